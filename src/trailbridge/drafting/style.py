"""The drafting standard: scales, pens, lettering and spacing. Sizes are millimetres on paper."""

from typing import NamedTuple

from trailbridge.core.units import MM_PER_INCH, Unit, architectural

PAGE_MM = (420.0, 297.0)
SCALES = (1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 400, 500)
IMPERIAL_SCALES = (1, 2, 4, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 240, 360, 480)

TITLE_MM = 3.0
TEXT_MM = 2.5
NOTE_MM = 2.0
LEAST_TEXT_MM = 1.8
LINE_PITCH = 1.6  # of the capitals' height
CLEAR_MM = 0.5  # round any text


class Pen(NamedTuple):
    weight_mm: float
    linetype: str = "Continuous"


# Dashes are positive and gaps negative.
LINETYPES = {
    "TB_HIDDEN": (2.0, -1.0),
    "TB_CENTRE": (7.0, -1.0, 1.0, -1.0),
    "TB_PHANTOM": (5.0, -1.0, 0.5, -1.0, 0.5, -1.0),
}

_PENS = {
    "CUT": Pen(0.5),
    "SEEN": Pen(0.35),
    "FINE": Pen(0.18),
    "HIDDEN": Pen(0.25, "TB_HIDDEN"),
    "CENTRE": Pen(0.18, "TB_CENTRE"),
    "PHANTOM": Pen(0.25, "TB_PHANTOM"),
    "HATCH": Pen(0.13),
    "CONTOUR": Pen(0.13),
    "INDEX_CONTOUR": Pen(0.25),
    "CABLE": Pen(0.5),
    "BAR": Pen(0.5),
    "LINK": Pen(0.25),
    "DIMENSION": Pen(0.18),
    "LEADER": Pen(0.18),
    "MARK": Pen(0.25),
    "TEXT": Pen(0.25),
}
# What belongs to one site, and not to the standard drawing, goes on layers of its own.
SITE = "SITE-"
REVISION = "REVISION"  # clouds and their letters
REGISTER = "REGISTER"  # page numbers, letters and dates, which are no part of a sheet's content
STAMP = "STAMP"  # the warning across a sheet that is not to be built from
SLOT = "SLOT"  # the outlines and names of a template's slots
OTHER_LAYER = Pen(0.25)
LAYERS = {
    **_PENS,
    **{SITE + name: pen for name, pen in _PENS.items()},
    "TABLE": Pen(0.18),
    "BORDER": Pen(0.35),
    "FRAME": Pen(0.7),
    STAMP: Pen(0.25),
    REGISTER: Pen(0.18),
    REVISION: Pen(0.35),
    SLOT: Pen(0.13, "TB_HIDDEN"),
    "VIEWPORT": Pen(0.13),
}


def usual_scales(unit: Unit) -> tuple[int, ...]:
    return IMPERIAL_SCALES if unit == "ft" else SCALES


def scale_name(scale: int) -> str:
    if scale in SCALES or scale not in IMPERIAL_SCALES:
        return f"1:{scale}"
    if 12 * 32 % scale:
        return f"1\" = {scale // 12}'"
    # The one usual scale that is no whole number of sixteenths.
    return ('3/32"' if scale == 128 else architectural(12 * MM_PER_INCH / scale)) + " = 1'-0\""
