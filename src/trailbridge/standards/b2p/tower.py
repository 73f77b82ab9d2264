"""T1: two RCC limbs and a sill, on a pad that is cast in the top tier, with a saddle for each cable.

x runs from the saddle towards the hill, and z up from the crown of the walkway saddle.
"""

import math
from dataclasses import dataclass
from functools import cache, cached_property

from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, Point2, Solid, about
from trailbridge.standards.b2p.data import HEAD, SADDLE, TIERS
from trailbridge.standards.suspended.data import HANDRAIL_MM
from trailbridge.takeoff.bars import Bar, bend_radius_mm
from trailbridge.takeoff.members import CurvedPlate, Member
from trailbridge.takeoff.placed_bars import PlacedBars, spaced
from trailbridge.takeoff.steel import Part, SteelDrawing, Weldment

PLATE = CurvedPlate(*SADDLE.value("plate_mm"), radius_mm=SADDLE["radius_mm"])  # type: ignore[misc]
GUIDE, LUG = Member(*SADDLE.value("guide_mm")), Member(*SADDLE.value("lug_mm"))
HALF_MM = HEAD["length_mm"] / 2
INNER_MM = HEAD["opening_mm"] / 2
OUTER_MM = INNER_MM + HEAD["limb_width_mm"]
HANDRAIL_Y_MM = (INNER_MM + OUTER_MM) / 2
TIER_TOP_MM = -TIERS["saddle_mm"]
BEAM_FOOT_MM = TIER_TOP_MM - HEAD["recess_mm"]
PAD_MM = HEAD.value("pad_mm")
_REACH_DEG = math.degrees(math.asin(HALF_MM / PLATE.radius_mm))
SHOULDER_MM = round(PLATE.centre[1] + math.sqrt(PLATE.radius_mm**2 - HALF_MM**2))  # where a hump begins
BAR_INSET_MM = HEAD["cover_mm"] + HEAD["link_mm"] + HEAD["bar_mm"] / 2
MARKS = {"Tower bar": 11, "Limb link": 12, "Guide pin": 13}


def _humped(crown_mm: float, foot_mm: float, y_mm: Point2) -> Solid:
    hump = solids.arc((0, crown_mm + PLATE.centre[1]), PLATE.radius_mm, 90 - _REACH_DEG, 90 + _REACH_DEG)
    return solids.prism_across([(-HALF_MM, foot_mm), (HALF_MM, foot_mm), *hump], y_mm)


@cache
def saddle(guided: bool) -> tuple[Body, ...]:
    """With its crown at the origin. A handrail saddle has guides, and a walkway saddle lies between pins."""
    z_mm = (PLATE.radius_mm - LUG.length_mm, PLATE.radius_mm)
    lug = solids.box(about(0, LUG.thickness_mm), about(0, LUG.width_mm), z_mm)
    lugs = solids.union(lug.rotate((0, way * SADDLE["lug_deg"], 0)) for way in (-1, 1))
    inside_mm = SADDLE["guide_gap_mm"] / 2
    guide = solids.box(
        about(0, GUIDE.length_mm), (inside_mm, inside_mm + GUIDE.thickness_mm), (0, GUIDE.width_mm)
    )
    made = [PLATE.solid, lugs.translate((0, 0, PLATE.centre[1])), *([solids.mirrored_pair(guide)] * guided)]
    return tuple(Body("saddle", Material.STEEL, each) for each in made)


@dataclass(frozen=True)
class TowerHead:
    walkway_cables: int
    drawing = "T1"
    outer_mm = OUTER_MM
    handrail_y_mm = HANDRAIL_Y_MM
    walkway_y_mm = HEAD["gauge_mm"] / 2
    pair_mm = HEAD["pair_mm"]
    crown_radius_mm = PLATE.radius_mm + PLATE.thickness_mm

    def _across_mm(self, count: int) -> list[float]:
        """So many in a row on each side, about the walkway cables' line."""
        row = [self.walkway_y_mm + (n - (count - 1) / 2) * self.pair_mm for n in range(count)]
        return sorted(side * each for each in row for side in (-1, 1))

    @property
    def cables_y_mm(self) -> list[float]:
        return self._across_mm(self.walkway_cables // 2)

    @property
    def pins_y_mm(self) -> list[float]:
        return self._across_mm(self.walkway_cables // 2 + 1)

    @cached_property
    def frame(self) -> Body:
        limbs = solids.mirrored_pair(_humped(HANDRAIL_MM, BEAM_FOOT_MM, (INNER_MM, OUTER_MM)))
        pad = solids.box(about(0, PAD_MM[0]), about(0, PAD_MM[1]), (BEAM_FOOT_MM, TIER_TOP_MM))
        return Body("tower", Material.RCC, pad + limbs + _humped(0, BEAM_FOOT_MM, about(0, 2 * INNER_MM)))

    @property
    def handrail_saddles(self) -> list[Body]:
        return [each.moved(0, side * HANDRAIL_Y_MM, HANDRAIL_MM) for side in (-1, 1) for each in saddle(True)]

    @property
    def saddles(self) -> list[Body]:
        return [
            *self.handrail_saddles,
            *(each.moved(0, y) for y in self.cables_y_mm for each in saddle(False)),
        ]

    @cached_property
    def bars(self) -> tuple[PlacedBars, PlacedBars, PlacedBars]:
        top_mm = HEAD["pin_standing_mm"] - PLATE.thickness_mm
        pins = tuple(((0.0, y, top_mm - HEAD["pin_mm"]), (0.0, y, top_mm)) for y in self.pins_y_mm)
        bars = _u_bars()
        pin = Bar(HEAD.count("bar_mm"), "00", (HEAD["pin_mm"],))
        return bars, _links(bars.lines[0][0][2]), PlacedBars("Guide pin", pin, pins)

    @property
    def parts(self) -> tuple[Part, ...]:
        plates = 2 + self.walkway_cables
        return (
            Part(1, "Saddle plate", PLATE, plates, "B", remark="Painted"),
            Part(2, "Cable guide", GUIDE, 4, "B", remark="Painted"),
            Part(3, "Saddle lug", LUG, 2 * plates, "B", remark="Cast in"),
            *(Part(MARKS[each.name], each.name, each.bar, len(each.lines), "R") for each in self.bars),
        )

    def steel(self, side: str) -> SteelDrawing:
        plain = (("Saddle plate", 1), ("Saddle lug", 2))
        made = (
            Weldment("Handrail saddle", 2, (*plain, ("Cable guide", 2))),
            Weldment("Walkway saddle", self.walkway_cables, plain),
        )
        return SteelDrawing(self.drawing, "Saddles and bars of the tower", self.parts, 1, side, made)


def _u_bars() -> PlacedBars:
    """Each runs down one limb's outer face and up the other's inner face, so that all four are alike."""
    size_mm, cut_mm = HEAD.count("bar_mm"), HEAD["bar_cut_mm"]
    width_mm = INNER_MM + OUTER_MM + size_mm
    leg_mm = (cut_mm - width_mm + bend_radius_mm(size_mm) + 2 * size_mm) / 2
    bar = Bar(size_mm, "21", (leg_mm, width_mm, leg_mm))
    y0, z0 = BAR_INSET_MM - OUTER_MM - size_mm / 2, BEAM_FOOT_MM + HEAD["cover_mm"]
    lines = tuple(
        tuple(
            (face * (HALF_MM - BAR_INSET_MM - size_mm * (way > 0)), way * (y0 + u), z0 + v)
            for u, v in bar.centre_line()
        )
        for face in (-1, 1)
        for way in (-1, 1)
    )
    return PlacedBars("Tower bar", bar, lines)


def _links(top_mm: float) -> PlacedBars:
    cover_mm = HEAD["cover_mm"]
    sides_mm = (2 * HALF_MM - 2 * cover_mm, OUTER_MM - INNER_MM - 2 * cover_mm)
    link = Bar(HEAD.count("link_mm"), "51", (*sides_mm, HEAD["link_hook_mm"]))
    levels_mm = spaced(TIER_TOP_MM, top_mm - 50, HEAD["link_spacing_mm"])
    lines = tuple(
        tuple((cover_mm - HALF_MM + u, side * (INNER_MM + cover_mm + v), z) for u, v in link.centre_line())
        for side in (-1, 1)
        for z in levels_mm
    )
    return PlacedBars("Limb link", link, lines, f"at {levels_mm[1] - levels_mm[0]:.0f}")


@cache
def tower_head(walkway_cables: int) -> TowerHead:
    return TowerHead(walkway_cables)
