"""From a bridge file to its set. The slow libraries are imported late, so that `check` is quick."""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from trailbridge import standards
from trailbridge.core import bridgefile
from trailbridge.core.checks import with_status
from trailbridge.core.errors import DesignError, InputError, NoFitError

if TYPE_CHECKING:
    from trailbridge.compose.office import Office
    from trailbridge.compose.plans import IndexSheet, Plan
    from trailbridge.publish.drawing_set import Contents
    from trailbridge.publish.workbook import Tab
    from trailbridge.revisions.record import Record
    from trailbridge.revisions.review import Review
    from trailbridge.takeoff.job import Job

_PLACES = 4


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def read(path: Path) -> tuple[standards.Standard, Any, list[str]]:
    data, warnings = bridgefile.read_toml(path)
    with _naming(path):
        standard = standards.standard(data.get("standard"))
    return standard, bridgefile.validated(standard.FILE, data, path), warnings


def designed(path: Path) -> "Bridge":
    standard, file, warnings = read(path)
    try:
        with _naming(path):
            design = standard.design(file, path, warnings)
    except NoFitError as error:
        data = {"format": file.format, "standard": file.standard, "name": file.bridge.name}
        data |= _rounded(error.results)
        data |= {"checks": [each.as_json() for each in error.checks], "warnings": warnings}
        return Bridge(path, standard, file, None, data, (f"{path}: {error}",))
    failures = tuple(f"{path}: {each.message()}" for each in with_status(standard.checks(design), "fail"))
    return Bridge(path, standard, file, design, _rounded(standard.results(design)), failures)


def _rounded(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _rounded(each) for key, each in value.items()}
    if isinstance(value, list):
        return [_rounded(each) for each in value]
    return round(float(value), _PLACES) if isinstance(value, float) else value


@dataclass(frozen=True)
class Bridge:
    path: Path
    standard: standards.Standard
    file: Any
    design: Any  # None where nothing fits the site
    results: dict[str, Any]
    failures: tuple[str, ...]

    def refuse_failing(self, draft: bool = False) -> None:
        if self.design is None:
            raise NoFitError(self.failures[0])
        if self.failures and not draft:
            raise DesignError("\n".join(self.failures))

    @cached_property
    def rates(self) -> Path | None:
        from trailbridge.survey.files import located

        with _naming(self.path):
            return (
                None
                if (name := self.file.estimate.rates) is None
                else located(name, self.path, "estimate.rates")
            )

    @cached_property
    def costed(self) -> tuple["Job", list["Tab"], list[str]]:
        """The workshop's job, the estimate, and their warnings."""
        from trailbridge.publish import estimate_book
        from trailbridge.takeoff.job import Job
        from trailbridge.takeoff.rates import Rates

        job, currency, listed = (
            Job(self.standard.order(self.design), self.file.fabrication),
            self.file.estimate.currency,
            self.rates,
        )
        with _naming(self.path):
            rates, works = Rates(listed, currency), self.standard.works(self.design)
            estimate = estimate_book.tabs(
                job, works, rates, self.results["span_m"], currency, self.standard.CEMENT_BAG_KG
            )
            return job, estimate, [*rates.close(), *job.warnings]

    @cached_property
    def templates(self) -> Path | None:
        """The office's folder."""
        if (name := self.file.templates.folder) is None:
            if self.file.templates.attributes:
                raise InputError(f"{self.path}: templates.attributes needs templates.folder. Add it.")
            return None
        if not (folder := self.path.parent / str(name).replace("\\", "/")).is_dir():
            raise InputError(
                f'{self.path}: templates.folder = "{name}": there is no folder {folder}. '
                "Paths are relative to the bridge file."
            )
        return folder

    def _plans(self) -> tuple["IndexSheet", list["Plan"], "Office | None"]:
        """With the office's drawings in the place of ours."""
        from trailbridge.compose.office import Office, replacing

        index, plans = self.standard.sheets(self.design, self.results)
        if not self.templates:
            return index, list(plans), None
        office = Office(self.templates, self.file.templates.attributes)
        own = replacing(office, [index, *plans], self.results, self.standard.templates)
        return index, own, office

    def record(self) -> "Record":
        from trailbridge.revisions import record

        return record.read(record.path_of(self.path))

    def review(self, record: "Record", **issued: str) -> "Review":
        """`issued` is the revision, date and description, if it is being issued."""
        from trailbridge.revisions import changes
        from trailbridge.revisions.record import Issue
        from trailbridge.revisions.review import Review

        inputs = changes.inputs(self.file, self.standard.ground(self.design))
        steel, results = changes.steel(self.costed[0].order), changes.results(self.results)
        return Review(record, Issue(inputs=inputs, results=results, steel=steel, sheets=[], **issued))

    def drawn(self, review: "Review | None", draft: bool = False) -> "Contents":
        from trailbridge.compose.composer import compose
        from trailbridge.publish.drawing_set import Contents

        # Before the slow drawing, so that a fault in the user's rates or stock is told at once.
        (job, estimate, warnings), _ = self.costed, self.templates
        with _naming(self.path):
            index, plans, office = self._plans()
            pages = list(compose(index, plans, self.results, draft, history=review, office=office))
        chapters, warnings = (
            self.standard.calculations(self.design),
            [*(office.warnings if office else ()), *warnings],
        )
        return Contents(self.results, pages, chapters, job, estimate, warnings, draft, review)

    def written(
        self, contents: "Contents", record: "Record", out: Path, flat: bool, issuing: bool = False
    ) -> dict[str, Any]:
        """Returns what design.json holds, with a warning more for each edited file that was set aside."""
        from trailbridge.publish import drawing_set, estimate_book, folder
        from trailbridge.revisions.record import path_of, saving

        target, kept = out / self.path.stem, list[str]()
        if self.rates and self.rates.resolve() == (target / estimate_book.FILE).resolve():
            raise InputError(
                f"{self.path}: the build would replace estimate.rates. Copy it out of {target}, and "
                f"name the copy."
            )
        with folder.replacing(
            target, kept, partial(saving, record, path_of(self.path)) if issuing else nullcontext
        ) as new:
            data = drawing_set.write_set(contents, record, new, self.path.stem, flat)
        return data | {"warnings": [*data["warnings"], *kept]}
