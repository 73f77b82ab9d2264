"""Opens a template, and refuses one that is damaged or past the limits."""

import io
import logging
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ezdxf import recover
from ezdxf.document import Drawing
from ezdxf.lldxf.tagger import binary_tags_loader

from trailbridge.core import textfile
from trailbridge.core.errors import InputError

LIMIT_MB = 20
MOST_NESTED = 16
MOST_ENTITIES = 100_000  # with each block counted as often as it is inserted

# Real files often need mending, and ezdxf would print each thing that it mends.
logging.getLogger("ezdxf").addHandler(logging.NullHandler())


def opened(path: Path) -> Drawing:
    data = textfile.read_bytes(path, "template", LIMIT_MB)
    if re.match(rb"AC[12][.\d]{2,4}", data):
        raise dwg_refused(path)
    try:
        doc = _loaded(data.removeprefix(b"\xef\xbb\xbf"))
    except Exception as error:
        cause = " ".join(str(error).split())[:120] or type(error).__name__
        raise InputError(f"{path}: this DXF is damaged ({cause}). Save it again from CAD.") from None
    sizes: dict[str, tuple[int, int]] = {}
    for layout in doc.layouts:
        if _size(layout, doc, path, 0, sizes)[0] > MOST_ENTITIES:
            raise InputError(
                f"{path}: a template may hold {MOST_ENTITIES:,} entities at most, counting those in "
                f"its blocks."
            )
    return doc


def dwg_refused(path: Path) -> InputError:
    return InputError(
        f"{path}: this is a DWG file, which only CAD can read. "
        "In CAD, choose Save As and then DXF, of any version from R12 to 2018."
    )


def _loaded(data: bytes) -> Drawing:
    # Recovery would open a file that is cut short, with part of its drawing gone.
    if not re.search(rb"EOF[\s\0\x1a]*$", data[-1000:]):
        raise ValueError("it is cut short" if b"SECTION" in data[:2000] else "it is not a DXF at all")
    if data.startswith(b"AutoCAD Binary DXF"):
        return Drawing.load(binary_tags_loader(data))
    return recover.read(io.BytesIO(data))[0]


def block_name(entity: Any) -> str | None:
    """Of the block that it shows."""
    if entity.dxftype() == "INSERT":
        return str(entity.dxf.name)
    return entity.dxf.get("geometry") if entity.dxf.is_supported("geometry") else None


def _size(
    entities: Iterable[Any], doc: Drawing, path: Path, depth: int, known: dict[str, tuple[int, int]]
) -> tuple[int, int]:
    """Its entities, and how deep its blocks go."""
    count = deepest = 0
    for entity in entities:
        inner, levels = 0, 0
        if (name := block_name(entity)) and name in doc.blocks:
            if name not in known and depth < MOST_NESTED:
                known[name] = _size(doc.blocks[name], doc, path, depth + 1, known)
            if name not in known or depth + 1 + known[name][1] > MOST_NESTED:
                raise InputError(
                    f"{path}: blocks may be nested {MOST_NESTED} deep at most, and {name} is deeper, "
                    f"or holds "
                    "itself. Explode some of them."
                )
            inner, levels = known[name][0], known[name][1] + 1
        copies = max(entity.mcount, 1) if entity.dxftype() == "INSERT" else 1
        count, deepest = count + (1 + inner) * copies, max(deepest, levels)
    return count, deepest
