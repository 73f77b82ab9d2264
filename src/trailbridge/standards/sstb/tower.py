"""The tower: two masonry limbs with RCC cores, joined by an RCC beam (§6.6.2).

x runs from the saddle towards the hill, and z up from the crown of the walkway saddle.
"""

import math
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from trailbridge.core import solids
from trailbridge.core.library import Entry
from trailbridge.core.solids import Body, Material, Point2, Solid, about
from trailbridge.standards.sstb.data import library
from trailbridge.standards.suspended.data import HANDRAIL_MM
from trailbridge.standards.suspended.site import saddle_height_m
from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.placed_bars import PlacedBars, spaced

MASONRY, FOOTING, RCC, SADDLE = (
    library("tower").table(key) for key in ("masonry", "footing", "rcc", "saddle")
)
RADIUS_MM = SADDLE["radius_mm"]
PLATE_MM: float = SADDLE.value("plate_mm")[1]
BASE_TOP_MM = MASONRY["base_top_mm"]
PATH_MM = MASONRY["path_mm"]
BACK_MM = MASONRY["back_mm"]
SPRINGING_MM = HANDRAIL_MM - PLATE_MM - RADIUS_MM
PAIR_MM = SADDLE["guide_gap_mm"] + SADDLE.value("guide_mm")[1]  # between two cables on one saddle
BEAM_Z_MM = (RCC["beam_top_mm"] - RCC["beam_depth_mm"], RCC["beam_top_mm"])


@dataclass(frozen=True)
class TowerHead:
    """What is the same for all bridges of one width: everything from the beam up."""

    walkway_cm: int
    crown_radius_mm = RADIUS_MM + PLATE_MM
    pair_mm = PAIR_MM

    @property
    def sizes(self) -> Entry:
        return library("tower").table(f"walkway_{self.walkway_cm}")

    @property
    def drawing(self) -> str:
        return f"20Dcon{self.walkway_cm}"

    @property
    def inner_mm(self) -> float:
        """From the axis to a limb's inner face."""
        return self.sizes["opening_mm"] / 2

    @property
    def outer_mm(self) -> float:
        return self.inner_mm + MASONRY["limb_width_mm"]

    @property
    def core_outer_mm(self) -> float:
        return self.inner_mm + RCC["core_width_mm"]

    @property
    def handrail_y_mm(self) -> float:
        return self.inner_mm + RCC["core_width_mm"] / 2

    @property
    def walkway_y_mm(self) -> float:
        return self.sizes["cable_gauge_mm"] / 2

    @cached_property
    def bodies(self) -> tuple[Body, ...]:
        limb_y = (self.inner_mm, self.outer_mm)
        beam = solids.box(about(0, RCC["beam_length_mm"]), (-self.outer_mm, self.outer_mm), BEAM_Z_MM)
        core_z = (BEAM_Z_MM[1], SPRINGING_MM)
        core = solids.box(about(0, RCC["core_length_mm"]), (self.inner_mm, self.core_outer_mm), core_z)
        hump = solids.prism_across(solids.arc((0, SPRINGING_MM), RADIUS_MM, 0, 180), limb_y)
        limb = solids.box(about(0, 2 * RADIUS_MM), limb_y, (BASE_TOP_MM, SPRINGING_MM))
        frame = beam + self._sill() + solids.mirrored_pair(core + hump)
        return solids.carved(
            [
                Body("frame", Material.RCC, frame),
                Body("limbs", Material.MASONRY_1_4, solids.mirrored_pair(limb)),
            ]
        )

    @cached_property
    def limbs(self) -> tuple[Body, ...]:
        """All that stands above the walkway saddles."""
        return tuple(
            Body(each.name, each.material, each.solid.trim_by_plane((0, 0, 1), 0)) for each in self.bodies
        )

    def _sill(self) -> Solid:
        """The low hump between the limbs that carries the walkway saddles."""
        centre_mm = -PLATE_MM - RADIUS_MM
        reach_deg = math.degrees(math.asin(RCC["beam_length_mm"] / 2 / RADIUS_MM))
        crown = solids.arc((0, centre_mm), RADIUS_MM, 90 - reach_deg, 90 + reach_deg, reach_deg / 8)
        return solids.prism_across(crown, (-self.inner_mm, self.inner_mm))

    @cached_property
    def bars(self) -> tuple[PlacedBars, ...]:
        return self._beam_bars(), self._beam_links(), self._core_bars(), self._core_links()

    def _beam_bars(self) -> PlacedBars:
        length_mm = self.sizes["beam_bar_mm"]
        lines = tuple(
            ((x, -length_mm / 2, z), (x, length_mm / 2, z))
            for x in _bar_row(about(0, RCC["beam_length_mm"]), RCC.count("bars_a_face"))
            for z in _bar_row(BEAM_Z_MM, 2)
        )
        return PlacedBars("Beam bar", Bar(RCC.count("bar_mm"), "00", (length_mm,)), lines)

    def _beam_links(self) -> PlacedBars:
        link = link_in(RCC["beam_length_mm"], RCC["beam_depth_mm"])
        x0, z0 = RCC["cover_mm"] - RCC["beam_length_mm"] / 2, BEAM_Z_MM[0] + RCC["cover_mm"]
        reach_mm = self.sizes["beam_bar_mm"] / 2 - 50
        places = spaced(-reach_mm, reach_mm, RCC["link_spacing_mm"])
        lines = tuple(tuple((x0 + u, y, z0 + v) for u, v in link.centre_line()) for y in places)
        return PlacedBars("Beam link", link, lines, f"at {places[1] - places[0]:.0f}")

    def _core_bars(self) -> PlacedBars:
        """Their feet rest on the beam's bottom bars and point to the axis; the two rows lap."""
        diameter_mm = RCC.count("bar_mm")
        foot_mm = _bar_row(BEAM_Z_MM, 2)[0] + diameter_mm / 2
        height_mm = math.floor((RCC["bar_top_mm"] - foot_mm) / 25) * 25
        bar = Bar(diameter_mm, "11", (height_mm, RCC["bar_foot_mm"]))
        lines = tuple(
            tuple((x, side * (y + diameter_mm / 2 - v), foot_mm + u) for u, v in bar.centre_line())
            for side in (-1, 1)
            for y in _bar_row((self.inner_mm, self.core_outer_mm), 2)
            for x in _bar_row(about(0, RCC["core_length_mm"]), RCC.count("bars_a_face"))
        )
        return PlacedBars("Core bar", bar, lines)

    def _core_links(self) -> PlacedBars:
        link = link_in(RCC["core_length_mm"], RCC["core_width_mm"])
        x0, y0 = RCC["cover_mm"] - RCC["core_length_mm"] / 2, self.inner_mm + RCC["cover_mm"]
        places = spaced(BEAM_Z_MM[1] + 50, RCC["bar_top_mm"] - 100, RCC["link_spacing_mm"])
        lines = tuple(
            tuple((x0 + u, side * (y0 + v), z) for u, v in link.centre_line())
            for side in (-1, 1)
            for z in places
        )
        return PlacedBars("Core link", link, lines, f"at {places[1] - places[0]:.0f}")


def link_in(length_mm: float, width_mm: float) -> Bar:
    """For concrete of this section."""
    cover_mm = 2 * RCC["cover_mm"]
    return Bar(RCC.count("link_mm"), "51", (length_mm - cover_mm, width_mm - cover_mm, RCC["link_hook_mm"]))


def _bar_row(faces_mm: Point2, count: int) -> list[float]:
    inset_mm = RCC["cover_mm"] + RCC["link_mm"] + RCC["bar_mm"] / 2
    return [float(each) for each in np.linspace(faces_mm[0] + inset_mm, faces_mm[1] - inset_mm, count)]


@cache
def tower_head(walkway_cm: int) -> TowerHead:
    return TowerHead(walkway_cm)


@dataclass(frozen=True)
class Tower:
    """A head on its masonry base and concrete footing."""

    head: TowerHead
    height_m: float
    on_rock: bool
    front_mm: float  # the base's face at the ground, ahead of the saddle
    toe_mm: float  # the buried footing, ahead of that face
    footing_width_mm: float
    footing_mm: float  # its thickness
    back_mm = BACK_MM

    @property
    def ground_mm(self) -> float:
        return -round(saddle_height_m(self.height_m) * 1000)

    @property
    def foundation_mm(self) -> float:
        return self.footing_top_mm - self.footing_mm

    @property
    def footing_top_mm(self) -> float:
        return self.ground_mm - (0 if self.on_rock else FOOTING["soil_cover_mm"])

    @property
    def face(self) -> list[Point2]:
        """The base's front, from the footing up. On a tall tower it is battered."""
        foot = [(-self.front_mm, z_mm) for z_mm in (self.footing_top_mm, self.ground_mm)]
        return list(dict.fromkeys([*foot, (-MASONRY["front_mm"], BASE_TOP_MM)]))

    @property
    def toe_x_mm(self) -> float:
        return -self.front_mm - self.toe_mm

    @cached_property
    def bodies(self) -> tuple[Body, ...]:
        width = about(0, 2 * self.head.outer_mm)
        base = solids.prism_across(
            [*self.face, (BACK_MM, BASE_TOP_MM), (BACK_MM, self.footing_top_mm)], width
        )
        footing_z = (self.foundation_mm, self.footing_top_mm)
        footing = solids.box((self.toe_x_mm, BACK_MM), about(0, self.footing_width_mm), footing_z)
        frame, limbs = self.head.bodies
        return (
            frame,
            Body("masonry", Material.MASONRY_1_4, base - frame.solid + limbs.solid),
            Body("footing", Material.CONCRETE, footing),
        )

    @cached_property
    def paving(self) -> Body:
        """Fills the entrance up to the path once the sag is set."""
        z_mm, head = (BASE_TOP_MM, PATH_MM), self.head
        between = solids.box((-RADIUS_MM, RADIUS_MM), about(0, 2 * head.inner_mm), z_mm)
        behind = solids.box((RADIUS_MM, BACK_MM), about(0, 2 * head.outer_mm), z_mm)
        return Body("paving", Material.CONCRETE, between + behind - head.bodies[0].solid)
