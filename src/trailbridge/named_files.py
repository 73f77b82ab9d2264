"""The other files that a bridge file names, and whether they have been saved since."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from trailbridge.core.errors import InputError
from trailbridge.core.resources import beside, is_folder, templates_in
from trailbridge.core.values import one_line
from trailbridge.survey.files import located

Stamps = dict[Path, tuple[int, int]]
_KEYS = (("site", "survey"), ("estimate", "rates"), ("templates", "folder"))


def names(data: Mapping[str, Any]) -> dict[str, str]:
    """By key, as the design takes them. The file need not be valid."""
    return {
        f"{table}.{key}": one_line(name)
        for table, key in _KEYS
        if isinstance(own := data.get(table), dict) and isinstance(name := own.get(key), str)
    }


def path_of(name: str, bridge: Path) -> Path:
    """Whether or not it is there."""
    try:
        return located(name, bridge)
    except InputError:
        return beside(bridge, name)


def paths(data: Mapping[str, Any], bridge: Path) -> list[Path]:
    return [path_of(name, bridge) for name in names(data).values()]


def stamps(named: Iterable[Path]) -> Stamps:
    """A folder stands for its templates."""
    found = {}
    for path in (each for one in named for each in (templates_in(one) if is_folder(one) else [one])):
        with suppress(OSError, ValueError):
            found[path] = ((status := path.stat()).st_mtime_ns, status.st_size)
    return found
