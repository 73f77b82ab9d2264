"""The steel of the windguys: 11A for each tie, and 50A for each end."""

from trailbridge.standards.sstb.crossbeam import BEAM
from trailbridge.standards.sstb.data import library
from trailbridge.standards.sstb.saddles import bar_parts, grip
from trailbridge.standards.sstb.windguys.anchors import ANCHORAGE, FLAT, PIN, WindguyAnchor
from trailbridge.standards.sstb.windguys.layout import TIE_ROPE, Windguys
from trailbridge.standards.suspended.cables import Rope
from trailbridge.takeoff.members import Hole, Member
from trailbridge.takeoff.steel import Bought, Part, SteelDrawing

CLAMP = library("windguys").table("clamp")
CLAMP_TITLE = "Windtie clamp and links"


def _drilled(key: str, places_mm: list[float], hole_mm: float) -> Member:
    width_mm, thickness_mm, length_mm = CLAMP.value(key)
    return Member(
        width_mm, thickness_mm, length_mm, tuple(Hole(x_mm, width_mm / 2, hole_mm) for x_mm in places_mm)
    )


PLATE = _drilled("plate_mm", CLAMP.value("holes_mm"), CLAMP["hole_mm"])
LINK = _drilled(
    "link_mm", [CLAMP["link_edge_mm"], CLAMP.value("link_mm")[2] - CLAMP["link_edge_mm"]], BEAM["pin_hole_mm"]
)


def _thimble(rope: Rope) -> Bought:
    return Bought(
        f"Thimble for Ø{rope.diameter_mm}", library("windguys").table("thimble_kg")[str(rope.diameter_mm)]
    )


def clamp_steel(rope: Rope, units: int) -> SteelDrawing:
    parts = (
        Part(1, "Clamp plate", PLATE, 2, "B", True),
        Part(2, "Link", LINK, 2, "B", True),
        Part(
            3,
            "Clamp bolt",
            Bought("M16×80 full thread, lock nut, washer", CLAMP["bolt_kg"]),
            len(PLATE.holes),
            "C",
            True,
        ),
        Part(
            4,
            "Link bolt",
            Bought("M12×60, lock nut, washer", CLAMP["link_bolt_kg"]),
            len(LINK.holes),
            "C",
            True,
        ),
        Part(5, "Thimble for the tie", _thimble(TIE_ROPE), 2, "D", True),
        Part(6, "Grip for the tie", grip(TIE_ROPE), 2 * TIE_ROPE.grips, "D", True),
        Part(7, "Stop on the windguy", grip(rope), 1, "D", True),
    )
    return SteelDrawing("11A", CLAMP_TITLE, parts, units)


def fork_parts() -> tuple[Part, ...]:
    return (
        Part(1, "Anchor flat", FLAT, 2, "B", True),
        Part(2, "Pin", PIN, 1, "B", True, "2 holes Ø9, each 12 mm from an end"),
        Part(3, "Split pin", Bought("Split pin 8×80", ANCHORAGE["split_pin_kg"]), 2, "C", True),
    )


def end_steel(anchor: WindguyAnchor, bank: str) -> SteelDrawing:
    thimble = Part(4, "Thimble for the windguy", _thimble(anchor.rope), 1, "D", True)
    parts = (
        *((*fork_parts(), thimble) if anchor.kind.form == "block" else ()),
        Part(5, "Grip for the windguy", grip(anchor.rope), anchor.rope.grips, "D", True),
        *bar_parts(anchor.bars),
    )
    return SteelDrawing(
        "50A", f"Windguy anchorage for one cable end, at a {anchor.kind.form}", parts, 2, bank
    )


def all_steel(guys: Windguys) -> tuple[SteelDrawing, ...]:
    return clamp_steel(guys.rope, 2 * len(guys.ties)), *(
        end_steel(end.anchor, end.site.side) for end in guys.ends
    )
