"""Writes the manual's two pages of reference: the keys, from the schema, and the assumed values."""

import json
from pathlib import Path

from trailbridge import standards
from trailbridge.core.library import entry
from trailbridge.core.resources import DRAWING_LIBRARY
from trailbridge.standards import json_schema

DOCS = Path(__file__).resolve().parent
KINDS = {"string": "Text", "number": "A number", "integer": "A whole number", "boolean": "`true` or `false`"}
KEYS = """# The keys

`make sample` writes this page from the bridge file's schema. [The bridge file](bridge-file.md) has the rules
that hold for all keys. `right` has the same keys as `left`.
"""
ASSUMED = """# Assumed values

No source gives these. `make sample` lists them here from `drawing_library/`, and every set's
`calculations.pdf` lists its own. For the rod bridge, a pair of sizes is [millimetres, inches]. The workshop's
assumed values are [keys](keys.md#every-standard).
"""


def table(headings, rows):
    cells = ([str(each).replace("|", "\\|").replace("<", "&lt;") for each in row] for row in rows)
    return "\n".join(
        [
            f"| {' | '.join(headings)} |",
            "|---" * len(headings) + "|",
            *(f"| {' | '.join(e)} |" for e in cells),
        ]
    )


def written(value):
    return f"`{json.dumps(value, ensure_ascii=False)}`"


def value_of(node):
    kind, unit = node["type"] if isinstance(node["type"], str) else node["type"][0], node.get("x-unit", "")
    if "const" in node:
        return "`1`" if kind == "integer" else ", ".join(map(written, standards.FOLDERS))
    if "enum" in node:
        return ", ".join(map(written, node["enum"]))
    if kind == "object":
        return "A table"
    if kind == "array":
        return "A list of tables" if "properties" in node["items"] else "A list"
    if unit == "with its unit":
        return "Quoted, with its unit"
    kinds = KINDS[kind] if isinstance(node["type"], str) else "A number, or text"
    limits = f"{node['minimum']} to {node['maximum']}" if {"minimum", "maximum"} <= node.keys() else ""
    return " ".join(filter(None, (limits, unit))) or ("A path" if "x-path" in node else kinds)


def rows_of(schema, prefix=""):
    for name, node in schema["properties"].items():
        default = node.get("default")
        usual = "" if default in (None, "", [], {}) else written(default)
        absent = "Required" if name in schema.get("required", ()) else node.get("x-absent", usual)
        words = node.get("description", node["title"])
        if "properties" not in node:
            yield f"`{prefix}{name}`", value_of(node), words, absent
        elif "x-absent" in node or "description" in node:
            yield f"`[{name}]`", "A table", words, absent
        if "properties" in (inner := node.get("items", node)):
            yield from rows_of(inner, f"{prefix}{name}{'[n]' * (inner is not node)}.")


def keys():
    own = {
        name: [
            e for e in rows_of(json_schema.of_standard(name)) if not e[0].startswith(("`right", "`[right"))
        ]
        for name in standards.FOLDERS
    }
    first, second, *_ = own.values()
    common = [each for each in first if all(each in rows for rows in own.values())]
    surveyed = [
        e for e in first if e in second and e not in common and e[0].startswith(("`site", "`meas", "`[meas"))
    ]
    groups = {
        "Every standard": common,
        "SSTB and B2P": surveyed,
        **{
            name: [e for e in rows if e not in common and (e not in surveyed or rows not in (first, second))]
            for name, rows in own.items()
        },
    }
    headings = ("Key", "Value", "Meaning", "If absent")
    return KEYS + "".join(f"\n## {title}\n\n{table(headings, rows)}\n" for title, rows in groups.items())


def assumed():
    titles = {"suspended": "SSTB and B2P", **{folder: name for name, folder in standards.FOLDERS.items()}}
    found = ASSUMED
    for folder, title in titles.items():
        root = DRAWING_LIBRARY / folder
        files = sorted(each.relative_to(root).with_suffix("").as_posix() for each in root.rglob("*.toml"))
        rows = [
            (
                f"`{name.partition('/')[2]}`",
                text if len(text := json.dumps(value, ensure_ascii=False)) < 90 else "A table",
                why,
            )
            for file in files
            for name, value, why in entry(folder, file).marked("assumed")
        ]
        found += f"\n## {title}\n\n{table(('Name', 'Value', 'Why'), rows)}\n"
    return found


PAGES = {"keys.md": keys, "assumed.md": assumed}

if __name__ == "__main__":
    for page, text in PAGES.items():
        (DOCS / page).write_text(text(), encoding="utf-8", newline="\n")
