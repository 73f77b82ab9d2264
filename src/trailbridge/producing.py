"""One build of a bridge: drawn with the cache and any helpers, and written, unless its set is up to date."""

import json
import uuid
from contextlib import nullcontext, suppress
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from trailbridge import building
from trailbridge.building import Stated
from trailbridge.core.crew import Crew
from trailbridge.core.errors import InputError
from trailbridge.core.fingerprints import Fingerprints
from trailbridge.core.resources import record_of, templates_in
from trailbridge.core.schema import IssueKeys
from trailbridge.publish import cache, folder

if TYPE_CHECKING:
    from trailbridge.publish.bench import Bench
    from trailbridge.publish.drawing_set import Contents
    from trailbridge.publish.press import Press
    from trailbridge.revisions.record import Record
    from trailbridge.revisions.review import Review

_PICTURES = (b"\x89PNG", b"\xff\xd8", b"GIF8", b"BM", b"II", b"MM")
_copies: dict[str, "Build"] = {}  # in a helper: the build that it is helping with


class Build:
    def __init__(self, source: Stated, out: Path | None = None, crew: Crew | None = None) -> None:
        """With no `out`, it can be drawn but not written."""
        self.out, self.crew, self._token = out, crew or Crew(), uuid.uuid4().hex
        self.crew.tell(partial(_get_ready, self._token, source))
        self._prints = Fingerprints()
        self.bridge = building.designed(source)
        self._cache = cache.Cache(out and out / cache.FOLDER / source.path.stem)

    @property
    def target(self) -> Path:
        assert self.out
        return self.out / self.bridge.path.stem

    @cached_property
    def digest(self) -> str | None:
        """Of all that the set is made from, but its record."""
        bridge = self.bridge
        files = [
            *(_office_files(bridge.templates) if bridge.templates else ()),
            *filter(None, [bridge.rates]),
        ]
        own = bridge.path.stem, bridge.file, bridge.design, bridge.results
        return self._prints.of(cache.program_digest(), cache.files_digest(files), *own)

    def built(self, draft: bool, flat: bool) -> tuple[dict[str, Any], bool]:
        """What design.json holds, and whether the set had to be written."""
        self.bridge.refuse_failing(draft)
        key = self.digest and self._prints.of(
            self.digest, cache.files_digest([record_of(self.bridge.path)]), draft, flat
        )
        if (seal := self._cache.get(key)) and seal == folder.seal_of(self.target):
            return json.loads((self.target / folder.INDEX).read_text(encoding="utf-8")), False
        record = self.bridge.record()
        contents = self.drawn(self.bridge.review(record) if record.last else None, draft)
        return self.written(contents, record, flat, key=key), True

    def issued(self, told: IssueKeys, flat: bool) -> tuple[dict[str, Any], str | None]:
        """What design.json holds, and the new letter. With nothing changed it only builds, and has none."""
        bridge = self.bridge
        bridge.refuse_failing()
        record = bridge.record()
        contents = self.drawn(
            review := bridge.review(record, revision=record.next_letter, **told.model_dump())
        )
        # The index always differs once its register is longer, so it is compared again without that.
        if not review.differs(but_the_index=True):
            plain = self.drawn(unissued := bridge.review(record))
            if not unissued.differs():
                return self.written(plain, record, flat), None
        record = record.issuing(review.drawn, review.tracings)
        return self.written(contents, record, flat, issuing=True), review.design.revision

    def difference(self) -> dict[str, Any]:
        """From the last issue."""
        from trailbridge.revisions import changes

        self.bridge.refuse_failing(draft=True)
        if not (record := self.bridge.record()).last:
            raise InputError(
                f"{self.bridge.path} has not been issued, so there is nothing to compare with. "
                "Run trailbridge issue."
            )
        self.drawn(review := self.bridge.review(record))
        return changes.between(record.issues[-1], review.drawn)

    @cached_property
    def _press(self) -> "Press":
        from trailbridge.publish.press import Press

        elsewhere = partial(_bench, self._token, self.bridge.source, self.digest)
        return Press(self.bridge.bench, elsewhere, self.crew, self._cache, self._prints)

    def drawn(self, review: "Review | None", draft: bool = False) -> "Contents":
        from trailbridge.publish.drawing_set import Contents

        press = self._press
        with building.naming(self.bridge.path):
            pages = press.set_pages(review, with_the_pack=self.out is not None)
        office = press.bench.office
        return Contents(
            press, pages, [*(office.warnings if office else ()), *self.bridge.costed[2]], draft, review
        )

    def written(
        self,
        contents: "Contents",
        record: "Record",
        flat: bool,
        issuing: bool = False,
        key: str | None = None,
    ) -> dict[str, Any]:
        """Returns what design.json holds, with a warning more for each edited file that was set aside."""
        from trailbridge.publish import drawing_set, estimate_book
        from trailbridge.revisions.record import saving

        path, rates, target, kept = self.bridge.path, self.bridge.rates, self.target, list[str]()
        if rates and rates.resolve() == (target / estimate_book.FILE).resolve():
            raise InputError(
                f"{path}: the build would replace estimate.rates. Copy it out of {target}, and name the copy."
            )
        together = partial(saving, record, record_of(path)) if issuing else nullcontext
        with folder.replacing(target, kept, together) as new, building.naming(path):
            data = drawing_set.write_set(contents, record, new, path.stem, flat)
            self._cache.put(key, folder.seal(new))
        self._cache.save()
        return data | {"warnings": [*data["warnings"], *kept]}


def _office_files(office: Path) -> list[Path]:
    """A logo is known by its content, whatever its name ends in."""

    def is_picture(path: Path) -> bool:
        with suppress(OSError), path.open("rb") as file:
            return file.read(4).startswith(_PICTURES)
        return False

    return [
        *{*templates_in(office), *(each for each in office.glob("*") if each.is_file() and is_picture(each))}
    ]


def forget_templates() -> None:
    """So that those that were edited are read again."""
    from trailbridge.compose.frame import standard_frame
    from trailbridge.core import notes

    standard_frame.cache_clear()
    notes.forget()


def _copy(token: str, source: Stated) -> Build:
    """Solids cannot be pickled, so a helper designs the bridge for itself."""
    if token not in _copies:
        _copies.clear()
        forget_templates()
        _copies[token] = Build(source)
    return _copies[token]


def _get_ready(token: str, source: Stated) -> None:
    _ = (copy := _copy(token, source)).digest, copy.bridge.bench


def _bench(token: str, source: Stated, digest: str | None) -> "Bench":
    if (copy := _copy(token, source)).digest != digest or not digest:
        raise RuntimeError("a file was saved since the build began, so this helper has another bridge")
    return copy.bridge.bench
