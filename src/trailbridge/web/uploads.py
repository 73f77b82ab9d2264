"""Takes a survey or a rate list into the folder, once it has been read."""

import tempfile
from pathlib import Path, PureWindowsPath

from trailbridge.core.errors import InputError
from trailbridge.core.values import one_line
from trailbridge.survey import reader
from trailbridge.survey.keys import SurveyKeys
from trailbridge.survey.log import Log
from trailbridge.web.desk import Desk
from trailbridge.web.words import told

# A file is known by its content, so any other ending is replaced. None that is kept can be run.
_ENDINGS = {".csv", ".tsv", ".txt", ".dat", ".xyz", ".prn", ".xls", ".xlsx", ".xlsm", ".xlsb", ".ods", ".dxf"}


class UnsettledError(InputError):
    """A survey that may read, once the form says how."""


def take(desk: Desk, key: str, name: str, content: bytes, regardless: bool) -> str:
    """Returns the name that it is kept under. What cannot be read is not kept, unless `regardless`."""
    given = PureWindowsPath(one_line(name))
    suffix = given.suffix.lower() if given.suffix.lower() in _ENDINGS else ".txt"
    if key == "estimate.rates":
        _try_rates(content, f"rates{suffix}")
    elif key != "site.survey":
        raise InputError(f"{key} takes no file.")
    elif not regardless:
        _try_survey(content, given.name)
    return desk.add(given.stem, suffix, content)


def _try_survey(content: bytes, name: str) -> None:
    try:
        reader.survey_in(content, Log(Path(name), SurveyKeys()))
    except InputError as error:
        raise (UnsettledError if "site.survey_" in str(error) else InputError)(str(error)) from None


def _try_rates(content: bytes, name: str) -> None:
    from trailbridge.takeoff.rates import Rates

    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / name).write_bytes(content)
        try:
            Rates(path).close()
        except InputError as error:
            raise InputError(told(str(error), Path(folder), name)) from None
