"""The steps of the command line, for programs."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from trailbridge import standards
from trailbridge.core import bridgefile
from trailbridge.core.checks import with_status
from trailbridge.core.errors import DesignError, InputError, NoFitError
from trailbridge.core.resources import TEMPLATES
from trailbridge.core.values import one_line

if TYPE_CHECKING:
    from trailbridge.publish.workbook import Tab
    from trailbridge.takeoff.job import Job

StrPath = str | os.PathLike[str]
_PLACES = 4


@dataclass(frozen=True, kw_only=True)
class Result:
    data: dict[str, Any]  # what design.json or schedule.json holds
    failures: tuple[str, ...]  # a message for each check that fails
    pdf: Path | None = None  # where a set was written

    @property
    def passed(self) -> bool:
        return not self.failures

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(self.data["warnings"])


def new(file: StrPath, *, standard: str = "sstb") -> Path:
    """Writes a commented bridge file that builds as it is. Never overwrites."""
    standards.standard(standard)
    path, text = Path(file), (TEMPLATES / "new" / f"{standard}.toml").read_text(encoding="utf-8")
    if path.exists():
        raise InputError(f"{path} exists already, and is left as it is. Choose another name.")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8") as written:
            written.write(text)
    except OSError as error:
        raise InputError(f"{path} cannot be written ({error.strerror}). Choose another place.") from None
    return path


def check(bridge: StrPath) -> Result:
    """Designs and checks; draws nothing. A failing check is a result, and raises nothing."""
    path = Path(bridge)
    standard, design, result = _designed(path)
    if design is not None and (design.file.fabrication.stock or design.file.estimate.rates is not None):
        with _naming(path):
            _costed(standard, design, result.data, path)
    return result


def build(bridge: StrPath, out: StrPath = "out", *, draft: bool = False) -> Result:
    """Writes the set to `out`/<the file's stem>/. Unless it is a draft, a failure raises DesignError."""
    path = Path(bridge)
    standard, design, result = _designed(path)
    if design is None:
        raise NoFitError(result.failures[0])
    if result.failures and not draft:
        raise DesignError("\n".join(result.failures))
    from trailbridge.compose.composer import compose
    from trailbridge.publish.drawing_set import Contents, write_set

    target = Path(out) / path.stem
    with _naming(path):
        # Before the slow drawing, so that a fault in the user's rates or stock is told at once.
        job, estimate, warnings = _costed(standard, design, result.data, path, target)
        pages = list(compose(*standard.sheets(design, result.data), result.data, draft))
    contents = Contents(pages, standard.calculations(design), job, estimate, warnings)
    data = write_set(contents, result.data, target, path.stem, draft)
    return Result(data=data, failures=result.failures, pdf=target / data["pdf"])


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _costed(
    standard: standards.Standard, design: Any, results: dict[str, Any], path: Path, target: Path | None = None
) -> tuple["Job", list["Tab"], list[str]]:
    """The workshop's job, the estimate, and their warnings."""
    from trailbridge.publish import estimate_book
    from trailbridge.survey.files import located
    from trailbridge.takeoff.job import Job
    from trailbridge.takeoff.rates import Rates

    job, stated = Job(standard.order(design), design.file.fabrication), design.file.estimate
    listed = None if stated.rates is None else located(stated.rates, path, "estimate.rates")
    if listed and target and listed.resolve() == (target / estimate_book.FILE).resolve():
        raise InputError(
            f"the build would write over estimate.rates. Copy it out of {target}, and name the copy."
        )
    rates = Rates(listed, stated.currency)
    estimate = estimate_book.tabs(job, standard.works(design), rates, results["span_m"], stated.currency)
    return job, estimate, [*rates.close(), *job.warnings]


def schedule(bars: StrPath, out: StrPath = "out", **keys: Any) -> Result:
    """Writes a bar bending schedule to `out`/<the file's stem>/.

    The keys are the command's flags: `name`, `units`, `sheet`, `stock`, `kerf_mm` and `lap_diameters`.
    """
    from trailbridge.core.workshop import ScheduleKeys
    from trailbridge.publish.schedule import write_schedule
    from trailbridge.takeoff.bar_list import read_bars

    path = Path(bars)
    stated, target = bridgefile.validated(ScheduleKeys, keys, path), Path(out) / path.stem
    listed = read_bars(path, stated.units, stated.sheet)
    data = write_schedule(path, listed, stated.fabrication, stated.name or one_line(path.stem), target)
    return Result(data=data, failures=(), pdf=target / data["pdf"])


def read_survey(file: StrPath, **keys: Any) -> dict[str, Any]:
    """How a survey reads, with its profile. A bridge file stands for the survey that it names.

    The keys are those under [site], less their `survey_`, such as `table=2` or `units="ft"`.
    """
    from trailbridge.survey import account, files, reader
    from trailbridge.survey.keys import SurveyKeys

    path, stated = Path(file), {f"survey_{key}": value for key, value in keys.items()}
    if path.suffix.lower() == ".toml":
        site = _read(path)[1].site
        if site.survey is None:
            raise InputError(f"{path}: this bridge file names no survey. Add site.survey.")
        stated = site.model_dump(include=set(SurveyKeys.model_fields), exclude_unset=True) | stated
        path = files.located(site.survey, path)
    return account.as_data(reader.read_survey(path, bridgefile.validated(SurveyKeys, stated, path)))


def library(out: StrPath = "out", *, standard: str = "sstb") -> Path:
    """Writes every blank template as DXF, and the PDF catalogue, to `out`/<standard>/. Returns the PDF."""
    templates, target = standards.standard(standard).templates(), Path(out) / standard
    from trailbridge.publish.catalogue import write_catalogue

    return target / str(write_catalogue(standard, templates, target)["pdf"])


def _designed(path: Path) -> tuple[standards.Standard, Any, Result]:
    """The design is None where nothing fits the site."""
    standard, file, warnings = _read(path)
    try:
        with _naming(path):
            design = standard.design(file, path, warnings)
    except NoFitError as error:
        data = {"format": file.format, "standard": file.standard, "name": file.bridge.name}
        data |= {"checks": [each.as_json() for each in error.checks], "warnings": warnings}
        return standard, None, Result(data=data, failures=(f"{path}: {error}",))
    failures = tuple(f"{path}: {each.message()}" for each in with_status(standard.checks(design), "fail"))
    return standard, design, Result(data=_rounded(standard.results(design)), failures=failures)


def _read(path: Path) -> tuple[standards.Standard, Any, list[str]]:
    data, warnings = bridgefile.read_toml(path)
    with _naming(path):
        standard = standards.standard(data.get("standard"))
    return standard, bridgefile.validated(standard.FILE, data, path), warnings


def _rounded(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _rounded(each) for key, each in value.items()}
    if isinstance(value, list):
        return [_rounded(each) for each in value]
    return round(float(value), _PLACES) if isinstance(value, float) else value
