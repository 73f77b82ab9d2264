"""The steps of the command line, for programs."""

import datetime
import os
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from trailbridge import building, standards
from trailbridge.core import bridgefile
from trailbridge.core.errors import InputError
from trailbridge.core.schema import IssueKeys
from trailbridge.core.values import one_line

if TYPE_CHECKING:
    from trailbridge.core.crew import Crew
    from trailbridge.producing import Build

_MOST_JOBS = 8  # for one bridge, whose longest sheet is about an eighth of its work
StrPath = str | os.PathLike[str]


@dataclass(frozen=True, kw_only=True)
class Result:
    data: dict[str, Any]  # what design.json or schedule.json holds, or a difference
    failures: tuple[str, ...]  # a message for each check that fails
    pdf: Path | None = None  # where a set was written
    issued: str | None = None  # the letter of the revision that was recorded

    @property
    def passed(self) -> bool:
        return not self.failures

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(self.data["warnings"])


def new(file: StrPath, *, standard: str = "sstb") -> Path:
    """Writes a commented bridge file that builds as it is. Never overwrites."""
    path, text = Path(file), standards.blank_file(standard).read_text(encoding="utf-8")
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
    found = building.designed(Path(bridge))
    if found.design is not None and (found.file.fabrication.stock or found.rates):
        _ = found.costed
    _ = found.templates
    return Result(data=found.results, failures=found.failures)


def build(
    bridge: StrPath, out: StrPath = "out", *, draft: bool = False, flat: bool = False, jobs: int = 1
) -> Result:
    """Writes the set to `out`/<the file's stem>/. Unless it is a draft, a failure raises DesignError.

    More than one job spawns processes, so the calling script needs `if __name__ == "__main__":`.
    """
    with crew_of(jobs) as crew:
        from trailbridge.producing import Build

        made = Build(building.read(Path(bridge)), Path(out), crew)
        return result_of(made, made.built(draft, flat)[0])


def crew_of(jobs: int) -> "AbstractContextManager[Crew]":
    """This process takes one of the jobs."""
    from trailbridge.core import crew

    if not isinstance(jobs, int) or jobs < 1:
        raise InputError(f"jobs is {jobs!r}; it must be a whole number, 1 or more.")
    return crew.hired(min(jobs, _MOST_JOBS) - 1, partial(_load, "trailbridge.publish.drawing_set"))


def _load(module: str) -> None:
    import_module(module)


def result_of(made: "Build", data: dict[str, Any], issued: str | None = None) -> Result:
    return Result(data=data, failures=made.bridge.failures, pdf=made.target / data["pdf"], issued=issued)


def issue(
    bridge: StrPath, description: str, out: StrPath = "out", *, date: str | None = None, flat: bool = False
) -> Result:
    """Records the next revision, and builds it. With nothing changed it only builds, and `issued` is None."""
    from trailbridge.producing import Build

    told = issue_keys(Path(bridge), description, date)
    made = Build(building.read(Path(bridge)), Path(out))
    return result_of(made, *made.issued(told, flat))


def issue_keys(bridge: Path, description: str, date: str | None) -> IssueKeys:
    when = datetime.date.today().isoformat() if date is None else date
    return bridgefile.validated(IssueKeys, {"description": description, "date": when}, bridge)


def diff(bridge: StrPath) -> Result:
    """What differs from the last issue: the lists `inputs`, `results`, `sheets` and `steel`."""
    from trailbridge.producing import Build

    made = Build(building.read(Path(bridge)))
    data = made.difference() | {"warnings": made.bridge.results["warnings"]}
    return Result(data=data, failures=made.bridge.failures)


def schedule(bars: StrPath, out: StrPath = "out", *, flat: bool = False, **keys: Any) -> Result:
    """Writes a bar bending schedule to `out`/<the file's stem>/.

    The keys are the command's flags: `name`, `units`, `sheet`, `stock`, `kerf_mm` and `lap_diameters`.
    """
    from trailbridge.core.workshop import ScheduleKeys
    from trailbridge.publish.schedule import write_schedule
    from trailbridge.takeoff.bar_list import read_bars

    path = Path(bars)
    stated, target = bridgefile.validated(ScheduleKeys, keys, path), Path(out) / path.stem
    listed = read_bars(path, stated.units, stated.sheet)
    data = write_schedule(path, listed, stated.fabrication, stated.name or one_line(path.stem), target, flat)
    return Result(data=data, failures=(), pdf=target / data["pdf"])


def read_survey(file: StrPath, **keys: Any) -> dict[str, Any]:
    """How a survey reads, with its profile. A bridge file stands for the survey that it names.

    The keys are those under [site], less their `survey_`, such as `table=2` or `units="ft"`.
    """
    from trailbridge.survey import account, files, reader
    from trailbridge.survey.keys import SurveyKeys

    path, stated = Path(file), {f"survey_{key}": value for key, value in keys.items()}
    if path.suffix.lower() == ".toml":
        site = building.read(path).file.site
        if site.survey is None:
            raise InputError(f"{path}: this bridge file names no survey. Add site.survey.")
        stated = site.model_dump(include=set(SurveyKeys.model_fields), exclude_unset=True) | stated
        path = files.located(site.survey, path)
    return account.as_data(reader.read_survey(path, bridgefile.validated(SurveyKeys, stated, path)))


def library(out: StrPath = "out", *, standard: str = "sstb", flat: bool = False) -> Result:
    """Writes every blank template as DXF, and the PDF catalogue, to `out`/<standard>/."""
    templates, target = standards.standard(standard).templates(), Path(out) / standard
    from trailbridge.publish.catalogue import write_catalogue

    data = write_catalogue(standard, templates, target, flat)
    return Result(data=data, failures=(), pdf=target / data["pdf"])


def template(file: StrPath, out: StrPath = "out", *, bridge: StrPath | None = None) -> Result:
    """Lists a template's fields and slots, and plots it to `out`/<the file's stem>-preview.pdf.

    The values and the attributes' fields are those of `bridge`, or else of a sample.
    """
    from trailbridge.compose.inspection import inspected
    from trailbridge.publish.preview import write_preview

    path = Path(file)
    found = building.designed(Path(bridge) if bridge else standards.blank_file(_standard_of(path)))
    found.refuse_failing(draft=True)
    plans = found.standard.sheets(found.design, found.results)[1]
    data, pages = inspected(
        path, found.file.templates.attributes, found.results, plans, found.standard.templates
    )
    return Result(data=data, failures=(), pdf=write_preview(pages, Path(out) / f"{path.stem}-preview.pdf"))


def _standard_of(template: Path) -> str:
    """That which has a drawing of this name. A frame takes the first."""
    number = template.stem.lower().partition("-")[0]
    names = () if number == "frame" else standards.FOLDERS
    own = (
        name
        for name in names
        if any(each.number.lower() == number for each in standards.standard(name).templates())
    )
    return next(own, next(iter(standards.FOLDERS)))
