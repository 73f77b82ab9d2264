"""What a bridge starts from: a blank file, or a copy of an example."""

from collections.abc import Iterator
from typing import Any

from trailbridge import named_files, standards
from trailbridge.core import bridgefile
from trailbridge.core.errors import InputError
from trailbridge.core.resources import EXAMPLES
from trailbridge.core.values import TEXT_LIMIT, one_line
from trailbridge.web.desk import Desk
from trailbridge.web.rewriting import rewritten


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
