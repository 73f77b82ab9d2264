"""An office's folder of templates: its frame, and its own standard drawings."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from trailbridge.compose.fields import Fields, render
from trailbridge.compose.filling import fields_for
from trailbridge.compose.frame import Frame, frame_from, standard_frame
from trailbridge.compose.plans import IndexSheet, Plan, StandardSheet
from trailbridge.core.errors import InputError, nearest
from trailbridge.drafting.paragraphs import Paragraph
from trailbridge.drafting.reading import paging
from trailbridge.drafting.reading.opening import dwg_refused
from trailbridge.drafting.reading.paging import Template
from trailbridge.drafting.reading.things import Thing

FRAME = "frame"
_MOST_FAULTS = 10
_SUFFIXES = (".dxf", ".dwg")


def attribute_texts(attributes: Mapping[str, str]) -> dict[str, str]:
    """A bare name stands for its field."""
    return {
        tag.upper(): text if "{{" in text or not text else f"{{{{ {text} }}}}"
        for tag, text in attributes.items()
    }


def tags_in(template: Template) -> list[str]:
    return list(
        dict.fromkeys(each.tag for each in template.things if isinstance(each, Paragraph) and each.tag)
    )


@dataclass
class Office:
    folder: Path
    attributes: Mapping[str, str]
    warnings: list[str] = field(default_factory=list)
    _read: dict[Path, Template] = field(default_factory=dict)

    @cached_property
    def _files(self) -> dict[str, Path]:
        """By their stems, in small letters. A DXF stands before the DWG that it was saved from."""
        try:
            found = sorted(
                e for e in self.folder.iterdir() if e.suffix.lower() in _SUFFIXES and e.name[0] not in ".~"
            )
        except OSError as error:
            raise InputError(
                f"{self.folder}: the templates' folder cannot be read ({error.strerror})."
            ) from None
        return {each.stem.lower(): each for each in sorted(found, key=lambda e: e.suffix.lower() == ".dxf")}

    def _template(self, *stems: str) -> Template | None:
        path = next((self._files[each.lower()] for each in stems if each.lower() in self._files), None)
        if path and path not in self._read:
            if path.suffix.lower() == ".dwg":
                raise dwg_refused(path)
            self._read[path] = paging.read(path, attribute_texts(self.attributes), stems == (FRAME,))
            self.warn(path, *self._read[path].remarks)
        return self._read[path] if path else None

    def warn(self, path: Path, *remarks: str) -> None:
        """By its name alone, since warnings are part of the set."""
        self.warnings += [
            words for each in remarks if (words := f"Template {path.name}: {each}") not in self.warnings
        ]

    @cached_property
    def frame(self) -> Frame:
        found = self._template(FRAME)
        return frame_from(found) if found else standard_frame()

    def drawing(self, number: str, variant: Mapping[str, int], width_cm: int | None) -> Template | None:
        found = self._template(f"{number}-{width_cm}", number)
        recorded = found and found.properties.get("walkway_cm", "").strip()
        if found and recorded and "walkway_cm" in variant and recorded != str(variant["walkway_cm"]):
            raise InputError(
                f"{found.path}: it is drawn for a {recorded} cm walkway, and this bridge's is "
                f"{variant['walkway_cm']} cm. "
                f"Name it {number}-{recorded}.dxf, and start from the library's "
                f"{number}-{variant['walkway_cm']}.dxf."
            )
        return found

    @property
    def unused(self) -> list[Path]:
        return [path for path in self._files.values() if path not in self._read]

    def close(self, numbers: Sequence[str], site_only: Sequence[str]) -> None:
        """Once the set has taken what it needs. `numbers` are the names that a template may have."""
        for path in self.unused:
            self.warn(path, *_why_unused(path.stem, numbers, site_only))
        if not self._files:
            self.warnings.append(
                "templates.folder holds no DXF file, so the set has our own frame and drawings."
            )
        tags = {tag for each in self._read.values() for tag in tags_in(each)}
        for tag in (each.upper() for each in self.attributes if each.upper() not in tags):
            close = nearest(tag, sorted(tags))
            words = f"templates.attributes: no template of this set has an attribute {tag}."
            words += f" The nearest is {close}." if close else ""
            # It may be for a drawing that another bridge takes.
            if close or not self.unused:
                raise InputError(words)
            self.warnings.append(words)


def replacing(
    office: Office,
    plans: Sequence[IndexSheet | Plan],
    results: Fields,
    library: Callable[[], Sequence[StandardSheet]],
) -> list[Plan]:
    """The plans but the index, each with the office's drawing if there is one."""
    for tag, text in attribute_texts(office.attributes).items():
        try:
            render(text, all_fields(results))
        except InputError as error:
            raise InputError(f"templates.attributes.{tag}: {error}") from None
    refuse_unknown_fields(office.frame.cells, office.frame.path, results)
    found: list[Plan] = []
    for plan in (each for each in plans if not isinstance(each, IndexSheet)):
        if isinstance(plan, StandardSheet) and (
            own := office.drawing(plan.number, plan.variant, results.get("walkway_cm"))
        ):
            refuse_unknown_fields(own.things, own.path, results)
            office.warn(own.path, *_unlike(own, plan))
            plan = replace(plan, office=own)
        found.append(plan)
    blanks = library() if office.unused else []
    widths = {each.variant["walkway_cm"] for each in blanks if "walkway_cm" in each.variant}
    numbers = [
        each.number + ending for each in blanks for ending in ("", *(f"-{cm}" for cm in sorted(widths)))
    ]
    office.close(numbers, [each.number for each in plans if not isinstance(each, StandardSheet)])
    return found


def _unlike(own: Template, plan: StandardSheet) -> Iterator[str]:
    for name, value in {"number": plan.number, **plan.variant}.items():
        if own.properties.get(name, str(value)).strip() != str(value):
            yield f"it records {name} = {own.properties[name]}, and this bridge has {value}."


def all_fields(results: Fields) -> Fields:
    """As a sheet of the left bank has them."""
    sheet = {
        "number": "GA",
        "title": "General arrangement",
        "bank": "left",
        "page": 2,
        "count": 17,
        "scale": "1:250",
    }
    sheet |= {"status": "PRELIMINARY", "revision": "A", "date": "2027-01-31", "description": "First issue"}
    return fields_for(results, "left" if "left" in results else None) | {"sheet": sheet}


def refuse_unknown_fields(things: Sequence[Thing], path: Path | None, results: Fields) -> None:
    """Before the slow drawing, and all at once."""
    faults, fields = [], all_fields(results)
    for text in dict.fromkeys(
        each.source for each in things if isinstance(each, Paragraph) and each.has_fields
    ):
        try:
            render(text, fields)
        except InputError as error:
            faults.append(f"{path}: {error}")
    if faults:
        raise InputError("\n".join(list(dict.fromkeys(faults))[:_MOST_FAULTS]))


def _why_unused(stem: str, numbers: Sequence[str], site_only: Sequence[str]) -> Iterator[str]:
    if stem.upper() in site_only:
        yield f"it is not used, since {stem.upper()} is drawn anew for each site."
    elif stem.lower() not in {each.lower() for each in numbers}:
        close = nearest(stem, [FRAME, *numbers])
        yield "it is not used, since no drawing has that number." + (
            f" The nearest is {close}.dxf." if close else ""
        )
