"""A new bridge's figures are made up, as its first line says. Each stays so until changed or accepted."""

from collections.abc import Mapping

from trailbridge import standards
from trailbridge.core import bridgefile
from trailbridge.standards.json_schema import Schema
from trailbridge.web import form
from trailbridge.web.desk import Opened

KEY = "invented"  # of the form, and not of the file: it is made blank to accept them
_MARK = b" The figures are invented: put in your own."


def is_marked(bridge: Opened) -> bool:
    return _MARK in bridge.content


def accepted(content: bytes) -> bytes:
    return content.replace(_MARK, b"")


def keys_in(values: Mapping[str, form.Typed], schema: Schema, bridge: Opened) -> list[str]:
    """A list counts while it has any made-up row."""
    return [
        key
        for key, made_up in _figures(schema, bridge).items()
        if (
            values[key] == made_up if isinstance(made_up, str) else any(row in made_up for row in values[key])
        )
    ]


def _figures(schema: Schema, bridge: Opened) -> dict[str, form.Typed]:
    """Those of its standard's blank file, but for the name and for any that is the default."""
    blank, _ = bridgefile.read_toml(standards.blank_file(bridge.data["standard"]))
    stated = form.values(schema, blank)
    return {
        key: stated[key]
        for key, node in form.fields(schema)
        for table, _, name in [key.partition(".")]
        if name and stated[key] and key != "bridge.name" and blank[table][name] != node.get("default")
    }
