"""From a bridge file to all that its set is made from. Slow libraries are imported late, for `check`."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from trailbridge import standards
from trailbridge.core import bridgefile
from trailbridge.core.checks import Check, with_status
from trailbridge.core.errors import DesignError, InputError, NoFitError
from trailbridge.core.resources import beside, is_folder, record_of

if TYPE_CHECKING:
    from trailbridge.compose.office import Office
    from trailbridge.compose.plans import IndexSheet, Plan
    from trailbridge.publish.bench import Bench
    from trailbridge.publish.workbook import Tab
    from trailbridge.revisions.record import Record
    from trailbridge.revisions.review import Review
    from trailbridge.takeoff.job import Job

_PLACES = 4


@contextmanager
def naming(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


class Stated(NamedTuple):
    """A bridge file as it was read, or a row of a register. Its paths are relative to `path`."""

    path: Path
    file: Any
    warnings: list[str]

    @property
    def standard(self) -> standards.Standard:
        return standards.standard(self.file.standard)


def read(path: Path) -> Stated:
    return stated(path, *bridgefile.read_toml(path))


def stated(path: Path, data: dict[str, Any], warnings: list[str]) -> Stated:
    with naming(path):
        standard = standards.standard(data.get("standard"))
    return Stated(path, bridgefile.validated(standard.FILE, data, path), warnings)


def designed(source: Path | Stated) -> "Bridge":
    path, file, warnings = source = read(source) if isinstance(source, Path) else source
    standard = source.standard
    try:
        with naming(path):
            design = standard.design(file, path, warnings)
    except NoFitError as error:
        data = {"format": file.format, "standard": file.standard, "name": file.bridge.name}
        data |= _rounded(error.results)
        data |= {"checks": [each.as_json() for each in error.checks], "warnings": warnings}
        return Bridge(source, None, data, (f"{path}: {error}",))
    checks = standard.checks(design)
    failures = tuple(f"{path}: {each.message()}" for each in with_status(checks, "fail"))
    return Bridge(source, design, _rounded(standard.results(design)), failures, checks)


def _rounded(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _rounded(each) for key, each in value.items()}
    if isinstance(value, list):
        return [_rounded(each) for each in value]
    return round(float(value), _PLACES) if isinstance(value, float) else value


@dataclass(frozen=True)
class Bridge:
    source: Stated
    design: Any  # None where nothing fits the site
    results: dict[str, Any]
    failures: tuple[str, ...]
    checks: Sequence[Check] = ()

    @property
    def path(self) -> Path:
        return self.source.path

    @property
    def file(self) -> Any:
        return self.source.file

    @property
    def standard(self) -> standards.Standard:
        return self.source.standard

    def refuse_failing(self, draft: bool = False) -> None:
        if self.design is None:
            raise NoFitError(self.failures[0])
        if self.failures and not draft:
            raise DesignError("\n".join(self.failures))

    @cached_property
    def rates(self) -> Path | None:
        from trailbridge.survey.files import located

        with naming(self.path):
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
        with naming(self.path):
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
        if not is_folder(folder := beside(self.path, name)):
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

        return record.read(record_of(self.path))

    def review(self, record: "Record", **issued: str) -> "Review":
        """`issued` is the revision, date and description, if it is being issued."""
        from trailbridge.revisions import changes
        from trailbridge.revisions.record import Issue
        from trailbridge.revisions.review import Review

        inputs = changes.inputs(self.file, self.standard.ground(self.design))
        steel, results = changes.steel(self.costed[0].order), changes.results(self.results)
        return Review(record, Issue(inputs=inputs, results=results, steel=steel, sheets=[], **issued))

    @cached_property
    def bench(self) -> "Bench":
        from trailbridge.compose import fabrication
        from trailbridge.compose.frame import standard_frame
        from trailbridge.publish.bench import Bench

        # Before the slow drawing, so that a fault in the user's rates or stock is told at once.
        (job, estimate, _), _ = self.costed, self.templates
        with naming(self.path):
            index, plans, office = self._plans()
            frame = office.frame if office else standard_frame()
        pack, chapters = fabrication.plans(job, self.file.standard), self.standard.calculations(self.design)
        return Bench(self.results, index, plans, pack, frame, office, chapters, job, estimate)
