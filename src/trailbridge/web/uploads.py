"""Files that come into the folder: a new bridge, an example, a survey or a rate list."""

import tempfile
from collections.abc import Iterator
from pathlib import Path, PureWindowsPath
from typing import Any

from trailbridge import named_files, standards
from trailbridge.core import bridgefile
from trailbridge.core.errors import InputError
from trailbridge.core.resources import EXAMPLES
from trailbridge.core.values import TEXT_LIMIT, one_line
from trailbridge.survey import reader
from trailbridge.survey.log import Log
from trailbridge.web import surveys
from trailbridge.web.desk import Desk
from trailbridge.web.draft import Draft
from trailbridge.web.rewriting import rewritten
from trailbridge.web.words import told

# A file is known by its content, so any other ending is replaced. None that is kept can be run.
_ENDINGS = {".csv", ".tsv", ".txt", ".dat", ".xyz", ".prn", ".xls", ".xlsx", ".xlsm", ".xlsb", ".ods", ".dxf"}


class UnsettledError(InputError):
    """A survey that may read, once the form says how."""


def examples() -> Iterator[dict[str, Any]]:
    for path in sorted(EXAMPLES.glob("*.toml"), key=lambda each: each.stem):
        data, _ = bridgefile.read_toml(path)
        about = path.read_text(encoding="utf-8").partition("\nformat")[0].replace("#", "")
        name, standard = data["bridge"]["name"], data["standard"]
        yield {"file": path.name, "name": name, "standard": standard, "about": one_line(about)}


def copy_example(desk: Desk, file: str) -> str:
    """With its survey. Returns the copy's name."""
    if (path := EXAMPLES / file) not in EXAMPLES.glob("*.toml"):
        raise InputError(f"There is no example {file}.")
    data, _ = bridgefile.read_toml(path)
    if name := named_files.names(data).get("site.survey"):
        survey = EXAMPLES / name
        data["site"]["survey"] = desk.add(survey.stem, survey.suffix, survey.read_bytes())
    return desk.add(path.stem, ".toml", rewritten(path.read_bytes(), data, path))


def new_bridge(desk: Desk, name: str, standard: str) -> str:
    if not 0 < len(name := one_line(name)) <= TEXT_LIMIT:
        raise InputError(f"Give the bridge a name, of {TEXT_LIMIT} characters at most.")
    data, _ = bridgefile.read_toml(path := standards.blank_file(standard))
    data["bridge"]["name"] = name
    return desk.add(name, ".toml", rewritten(path.read_bytes(), data, path))


def take(draft: Draft, key: str, name: str, content: bytes, regardless: bool) -> str:
    """Returns the name that it is kept under. What cannot be read is not kept, unless `regardless`."""
    given = PureWindowsPath(one_line(name))
    suffix = given.suffix.lower() if given.suffix.lower() in _ENDINGS else ".txt"
    if key == "estimate.rates":
        _try_rates(content, f"rates{suffix}")
    elif key != "site.survey":
        raise InputError(f"{key} takes no file.")
    elif not regardless:
        _try_survey(draft, content, given.name)
    return draft.desk.add(given.stem, suffix, content)


def _try_survey(draft: Draft, content: bytes, name: str) -> None:
    keys = surveys.keys_of(draft).model_copy(update={"survey_confirm": []})
    try:
        reader.survey_in(content, Log(Path(name), keys))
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
