"""The steel deck panels, 08A, 09A and 10A. x runs along the panel, and z up from its walking surface."""

from dataclasses import dataclass
from functools import cache, cached_property

from trailbridge.core import solids
from trailbridge.core.solids import Body, Material
from trailbridge.standards.sstb.data import library
from trailbridge.takeoff.members import Hole, Member
from trailbridge.takeoff.steel import Bought, Part, SteelDrawing, welded

LAYOUT, PANEL = (library("walkway").table(key) for key in ("layout", "panel"))
WIDTH_MM = PANEL["width_mm"]
BAY_MM = LAYOUT["bay_mm"]
GAP_MM = LAYOUT["panel_gap_mm"]
HOLE_Y_MM = WIDTH_MM / 2 - PANEL["hole_gauge_mm"]
# Each panel's holes lie this far either side of a crossbeam's middle.
HOLE_X_MM = GAP_MM / 2 + PANEL["hole_from_end_mm"]
NUMBERS = {"standard": "08A", "half": "09A", "special": "10A"}


def angle(sizes: list[float], length_mm: float, holes: tuple[Hole, ...] = ()) -> Member:
    leg_mm, thickness_mm, kg_per_m = sizes
    return Member(leg_mm, thickness_mm, length_mm, holes, kg_per_m)


@dataclass(frozen=True)
class Panel:
    kind: str

    @property
    def number(self) -> str:
        return NUMBERS[self.kind]

    @property
    def length_mm(self) -> float:
        return PANEL[f"{self.kind}_mm"]

    @property
    def holes_mm(self) -> list[float]:
        """A special panel's last holes are drilled on site, once it is cut."""
        first_mm = PANEL["hole_from_end_mm"]
        middle_mm = BAY_MM - GAP_MM - first_mm
        return [first_mm, middle_mm, self.length_mm - first_mm][: 3 if self.kind == "standard" else 2]

    @cached_property
    def side(self) -> Member:
        holes = tuple(Hole(x_mm, PANEL["hole_gauge_mm"], PANEL["hole_mm"]) for x_mm in self.holes_mm)
        return angle(PANEL.value("side_angle"), self.length_mm, holes)

    @cached_property
    def tread(self) -> Member:
        return angle(PANEL.value("tread_angle"), self.length_mm)

    @cached_property
    def rib(self) -> Member:
        depth_mm, thickness_mm = PANEL.value("rib_flat")
        return Member(depth_mm, thickness_mm, WIDTH_MM - 2 * self.side.thickness_mm)

    @property
    def rib_spacing_mm(self) -> int:
        return PANEL.count("special_rib_spacing_mm" if self.kind == "special" else "rib_spacing_mm")

    @property
    def ribs_mm(self) -> list[float]:
        """One at each end, and the rest spaced from the middle crossbeam."""
        end_mm, first_mm = self.rib.thickness_mm / 2, int(BAY_MM - GAP_MM / 2) % self.rib_spacing_mm
        inner = range(first_mm, int(self.length_mm - GAP_MM), self.rib_spacing_mm)
        return [end_mm, *inner, self.length_mm - end_mm]

    @property
    def tread_gap_mm(self) -> float:
        treads = PANEL.count("treads")
        return (WIDTH_MM - 2 * self.side.width_mm - treads * self.tread.width_mm) / (treads + 1)

    @property
    def treads_mm(self) -> list[float]:
        """The y of each tread's heel."""
        first_mm = self.side.width_mm - WIDTH_MM / 2 + self.tread_gap_mm
        return [
            first_mm + n * (self.tread_gap_mm + self.tread.width_mm) for n in range(PANEL.count("treads"))
        ]

    @cached_property
    def bodies(self) -> tuple[Body, ...]:
        sides = solids.mirrored_pair(self.side.solid.translate((0, -WIDTH_MM / 2, 0)))
        treads = solids.union(self.tread.solid.translate((0, y_mm, 0)) for y_mm in self.treads_mm)
        z_mm = (-self.side.depth_mm, self.rib.width_mm - self.side.depth_mm)
        ribs = solids.union(
            solids.box(solids.about(x_mm, self.rib.thickness_mm), solids.about(0, self.rib.length_mm), z_mm)
            for x_mm in self.ribs_mm
        )
        named = (("sides", sides), ("treads", treads), ("ribs", ribs))
        return tuple(Body(name, Material.STEEL, solid) for name, solid in named)

    def steel(self, units: int) -> SteelDrawing:
        bolts = 2 * (2 if self.kind == "half" else 3)
        handed = (
            "" if self.holes_mm[1] == self.length_mm - self.holes_mm[0] else "1 as drawn, 1 opposite hand"
        )
        parts = (
            Part(1, "Side angle", self.side, 2, "B", True, handed),
            Part(2, "Tread", self.tread, len(self.treads_mm), "B", True),
            Part(3, "Rib", self.rib, len(self.ribs_mm), "B", True),
            Part(4, "Deck bolt", Bought("M10×75, lock nut, washer", PANEL["bolt_kg"]), bolts, "C", True),
        )
        whole = welded(f"{self.kind.capitalize()} panel", parts[:3])
        return SteelDrawing(self.number, f"Steel deck, {self.kind} panel", parts, units, weldments=(whole,))


@cache
def panel(kind: str) -> Panel:
    return Panel(kind)
