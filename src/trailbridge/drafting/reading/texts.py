"""TEXT, MTEXT and attributes, as paragraphs."""

import math
import re
from typing import Any

from ezdxf.lldxf.encoding import decode_mif_to_unicode, has_mif_encoding
from ezdxf.tools.text import caret_decode, plain_mtext

from trailbridge.drafting import dxftext
from trailbridge.drafting.marks import Align, Rect
from trailbridge.drafting.paragraphs import Paragraph

_ALIGNS: tuple[Align, ...] = ("left", "centre", "right")
_ABOVE = {0: 1.0, 1: 1.3, 2: 0.5, 3: 0.0}
_ALIGNED, _MIDDLE, _FIT = 3, 4, 5
# CAD escapes the braces that are typed. A program that writes MTEXT may not have.
_BARE_FIELD = re.compile(r"(?<!\\)\{\{([^{}\\]*)\}\}")
_STACKED = re.compile(r"(?<!\\)\\S([^;^/#]*)[/#^]([^;]*);")
_LEADING_CODES = re.compile(r"^(?:\{|\\[A-Za-z][^;\\]*;)*")


def _unstacked(found: re.Match[str]) -> str:
    """On one line, and apart from any figure before it: 1 1/2 must not read as 11/2."""
    upper, lower = found[1].strip(), found[2].strip()
    if upper and lower:
        return f" {upper}/{lower}"
    return {"1": "¹", "2": "²", "3": "³", "o": "°", "": lower}.get(upper, f"({upper})")


def font_of(entity: Any) -> str:
    """With any that an MTEXT names in its text."""
    name = entity.dxf.style
    found = entity.doc.styles.get(name) if entity.doc and name in entity.doc.styles else None
    family, _, bold = found.get_extended_font_data() if found else ("", False, False)
    inline = re.findall(r"\\[fF]([^;|]*)", entity.text) if entity.dxftype() == "MTEXT" else []
    return " ".join([found.dxf.font if found else "", family, "bold" * bold, *inline]).lower()


def _is_bold(entity: Any) -> bool:
    return bool(re.search(r"bold|bd\.ttf", font_of(entity)))


def _clean(text: str) -> str:
    text = decode_mif_to_unicode(text) if has_mif_encoding(text) else text
    # Bytes that the file's code page does not define come as surrogates, which no file could hold.
    return re.sub("[\ud800-\udfff]", "\ufffd", re.sub(r"[\0-\t\v-\x1f]", " ", text))


def of_text(entity: Any) -> Paragraph:
    data, ocs = entity.dxf, entity.ocs()
    halign, valign = data.halign, 2 if data.halign == _MIDDLE else data.valign
    stretched = halign in (_ALIGNED, _FIT) and data.hasattr("align_point")
    anchored = (halign or valign) and not stretched and data.hasattr("align_point")
    at, along = (
        ocs.to_wcs(data.align_point if anchored else data.insert),
        data.get("align_point", data.insert) - data.insert,
    )
    return Paragraph(
        _clean(dxftext.plain(re.sub(r"\^[A-Z]", " ", data.text))),
        (at.x, at.y),
        data.height or 2.5,
        "centre" if halign == _MIDDLE else _ALIGNS[halign if halign in (1, 2) else 0],
        _ABOVE.get(valign, 1.0),
        along.angle_deg if stretched and along else data.rotation,
        _is_bold(entity),
        squeeze=data.width or 1.0,
        stretch_mm=along.magnitude if stretched else 0,
    )


def of_mtext(entity: Any) -> Paragraph:
    data = entity.dxf
    raw = _BARE_FIELD.sub(
        r"\\{\\{\1\\}\\}", entity.all_columns_raw_content() if entity.has_columns else entity.text
    )
    raw = _STACKED.sub(_unstacked, raw.replace("^I", " "))
    raw = re.sub(r"\\U\+([0-9A-Fa-f]{4})", lambda code: chr(int(code[1], 16)), raw)
    source = _clean(str(plain_mtext(caret_decode(raw) if "^J" in raw else raw)))
    codes = _LEADING_CODES.findall(raw)[0]
    height = data.char_height or 2.5
    if sized := re.search(r"\\H(\d*\.?\d+)(x?);", codes):
        height = float(sized[1]) * (height if sized[2] else 1) or height
    row, column = divmod(min(max(data.attachment_point, 1), 9) - 1, 3)
    width, tall = data.get("width", 0), data.get("defined_height", 0)
    x0, y1 = -column * width / 2, row * tall / 2
    is_cell = bool(width and tall and "{{" in source)
    return Paragraph(
        source,
        (data.insert.x, data.insert.y),
        height,
        _ALIGNS[column],
        row / 2,
        math.fmod(entity.get_rotation(), 360),
        _is_bold(entity) or "|b1" in codes,
        wrap_mm=width,
        pitch=5 / 3 * data.line_spacing_factor,
        room=Rect(x0, y1 - tall, x0 + width, y1) if is_cell else None,
        is_cell=is_cell,
    )


def of_attribute(entity: Any) -> Paragraph:
    return of_mtext(entity.virtual_mtext_entity()) if entity.has_embedded_mtext_entity else of_text(entity)
