"""A view, described in the model's own terms. It has no scale until a sheet finds room for it."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise

import numpy as np
import shapely
from shapely import LineString, Point, affinity
from shapely.geometry.base import BaseGeometry

from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, Point2, Solid
from trailbridge.core.units import Unit
from trailbridge.drafting import projection, requests, style
from trailbridge.drafting.marks import Rect
from trailbridge.drafting.projection import Camera, Scene
from trailbridge.drafting.requests import Drawn, Said, Side

Place = Sequence[float]  # (x, y, z) in the model, or (across, up) in the view
_GROUND = (Material.SOIL, Material.ROCK)
_OUTLINES = {Material.BACKFILL: "FINE", Material.STONE_FILL: "FINE", Material.STEEL: "SEEN"}


class View:
    def __init__(
        self,
        title: str,
        camera: Camera | None = None,
        *,
        unit: Unit = "mm",
        text_mm: float = style.TEXT_MM,
        window: Rect | None = None,
    ) -> None:
        self.title, self.camera, self.unit, self.text_mm = (
            title,
            camera or projection.side(),
            unit,
            text_mm,
        )
        self.window = window
        self.least_height_mm = 0.0  # on paper, within its dimensions: a low view leaves room for its words
        self.is_crowded = False  # its words are kept within its room from the first try
        self.drawn: list[Drawn] = []
        self.said: list[Said] = []
        self._prefix = ""

    def flat(self, place: Place) -> Point2:
        return self.camera.flat(place)

    def crop(self, corner: Place, opposite: Place) -> None:
        (x0, x1), (y0, y1) = map(sorted, zip(self.flat(corner), self.flat(opposite), strict=True))
        self.window = Rect(x0, y0, x1, y1)

    @contextmanager
    def site(self) -> Iterator[None]:
        """What is drawn inside belongs to the site: it has its own layers, and dimensions may cross it."""
        self._prefix = style.SITE
        yield
        self._prefix = ""

    # Solids

    def show(
        self,
        bodies: Iterable[Body],
        hidden: Iterable[Body] = (),
        behind: Iterable[Body] = (),
        layer: str = "SEEN",
    ) -> None:
        """The bodies' seen edges; dashed, the unseen edges of `hidden`. `behind` only hides."""
        turned = self._turned(bodies)
        scene = Scene([*turned, *self._turned(behind)])
        seen = scene.seen(projection.edges_of(turned))
        _, unseen = scene.split(projection.edges_of(self._turned(hidden)))
        self.geometry(seen, layer)
        self.geometry(projection.without(unseen, seen), "HIDDEN")

    def cut(
        self, bodies: Iterable[Body], at: Place, through: Iterable[Body] = (), beyond: bool = True
    ) -> None:
        """The section on the plane through `at`. Bodies in `through` lie off it, but are drawn over it."""
        bodies, depth_mm = list(bodies), float(self.camera.space([at])[0, 2])
        turned = self._turned(bodies)
        faces = [projection.tidy(solids.region(solid.slice(depth_mm))) for solid in turned]
        over = [(body, self.shadow([body])) for body in through]
        covered = shapely.union_all([area for _, area in over])
        if beyond:
            far = [solid.trim_by_plane((0, 0, -1), -depth_mm) for solid in turned]
            seen = Scene(far).seen(projection.edges_of(far))
            self.geometry(seen.difference(shapely.union_all([*faces, covered]).buffer(0.5)), "SEEN")
        for body, face in zip(bodies, faces, strict=True):
            self.area(face, body.material, under=covered)
        for body, area in over:
            self.area(area, body.material, "FINE")

    def cutaway(
        self, whole: Iterable[Body], halved: Iterable[Body], behind: Iterable[Body] = ()
    ) -> list[Body]:
        """A pictorial view, with the near half (y < 0) of `halved` taken off and the cut hatched.

        Returns the bodies as drawn. `behind` only hides.
        """
        whole, halved, behind = list(whole), list(halved), list(behind)
        drawn = [*whole, *(_half(body, 1) for body in halved)]
        self.show(drawn, behind=behind)
        nearer = self.shadow(_half(body, -1) for body in (*whole, *behind))
        (xx, xy), (zx, zy) = self.flat((1, 0, 0)), self.flat((0, 0, 1))
        for body in halved:
            face = projection.tidy(solids.region(projection.side().solid(body.solid).slice(0)))
            seen = affinity.affine_transform(face, (xx, zx, xy, zy, 0, 0)).difference(nearer)
            self.drawn.append(requests.Hatch(seen, body.material, self._prefix + "HATCH"))
        return drawn

    def area(
        self, area: BaseGeometry, material: Material, outline: str = "", under: BaseGeometry | None = None
    ) -> None:
        """Hatched and outlined, but for what lies `under` something else."""
        if area.is_empty:
            return
        rim = area.boundary
        if under is not None and not under.is_empty:
            area, rim = area.difference(under), rim.difference(under)
        along = area.boundary if material in _GROUND else None
        self.drawn.append(requests.Hatch(area, material, self._prefix + "HATCH", along))
        self.geometry(rim, outline or _OUTLINES.get(material, "SEEN" if self._prefix else "CUT"))

    def ground(self, area: BaseGeometry, kinds: Iterable[tuple[BaseGeometry, Material]]) -> None:
        """One stretch of ground, whose material differs from zone to zone."""
        for zone, material in kinds:
            self.drawn.append(
                requests.Hatch(area.intersection(zone), material, self._prefix + "HATCH", area.boundary)
            )
        self.geometry(area.boundary, "SEEN")

    def shadow(self, bodies: Iterable[Body]) -> BaseGeometry:
        return projection.tidy(solids.region(solids.union(self._turned(bodies)).project()))

    def _turned(self, bodies: Iterable[Body]) -> list[Solid]:
        return [self.camera.solid(body.solid) for body in bodies]

    # Lines

    def geometry(self, geometry: BaseGeometry, layer: str) -> None:
        if not geometry.is_empty:
            self.drawn.append(requests.Lines(geometry, self._prefix + layer))

    def line(self, places: Iterable[Place], layer: str = "SEEN") -> None:
        self.geometry(LineString([self.flat(place) for place in places]), layer)

    def rod(self, places: Sequence[Place], diameter_mm: float, layer: str = "CABLE") -> None:
        line = LineString([self.flat(place) for place in places] * (2 if len(places) == 1 else 1))
        shape = Point(line.coords[0]) if line.length < 1 else line
        if all(
            not isinstance(each, requests.Rod) or not shape.equals_exact(each.geometry, 1)
            for each in self.drawn
        ):
            self.drawn.append(requests.Rod(shape, diameter_mm, self._prefix + layer))

    def buried(
        self,
        lines: Iterable[Sequence[Place]],
        diameter_mm: float,
        within: Iterable[Body],
        dashed: bool = True,
        layer: str = "CABLE",
    ) -> None:
        """Cables that run in and out of bodies."""
        edges = np.array([pair for line in lines for pair in pairwise(self.camera.space(line))])
        seen, unseen = Scene(self._turned(within)).split(edges)
        self.drawn.append(requests.Rod(seen, diameter_mm, self._prefix + layer))
        if dashed:
            self.geometry(unseen, "HIDDEN")

    # Annotation

    def dims(
        self, side: Side, *places: Place, text: str | Sequence[str] = "<>", overall: bool = False
    ) -> None:
        """A chain, in the next tier out on that side. `text` holds <> for the figure: one, or one each."""
        patterns = (text,) if isinstance(text, str) else tuple(text)
        axis = 0 if side in ("top", "bottom") else 1
        points = sorted(
            {round(point[axis], 1): point for point in map(self.flat, places)}.values(), key=lambda p: p[axis]
        )
        if len(points) > 1:
            self.said.append(requests.Chain(side, tuple(points), patterns))
        if overall and len(points) > 2:
            self.said.append(requests.Chain(side, (points[0], points[-1]), ("<>",)))

    def dim(
        self,
        first: Place,
        second: Place,
        offset_mm: float = 0,
        text: str = "<>",
        angle_deg: float | None = None,
    ) -> None:
        """One dimension beside its points; along the line between them unless an angle is given."""
        (x0, y0), (x1, y1) = self.flat(first), self.flat(second)
        if angle_deg is None:
            angle_deg = 90 - (90 - math.degrees(math.atan2(y1 - y0, x1 - x0))) % 180
        self.said.append(requests.Between((x0, y0), (x1, y1), angle_deg, offset_mm, text))

    def label(self, text: str, *targets: Place, inside: bool = False) -> None:
        """A leader to whichever of the targets suits best: an arrow on an edge, or a dot inside an area."""
        self._say(text, targets, "area" if inside else "edge")

    def balloon(self, number: int, *targets: Place) -> None:
        self._say(str(number), targets, "balloon")

    def note(self, text: str, *targets: Place) -> None:
        """Words close beside a point, with a leader only if they must stand off."""
        self._say(text, targets, "note")

    def _say(self, text: str, targets: Iterable[Place], kind: requests.LabelKind) -> None:
        self.said.append(requests.Label(tuple(map(self.flat, targets)), text, kind, self._prefix))

    def level(self, place: Place, text: str) -> None:
        self.said.append(requests.Level(self.flat(place), text, self._prefix))

    def end_figure(self, place: Place, text: str) -> None:
        self.said.append(requests.EndFigure(self.flat(place), text))

    def section_mark(self, letter: str, place: Place, looking: Side) -> None:
        self.said.append(requests.SectionMark(letter, self.flat(place), looking))

    def pointer(self, text: str, place: Place, towards: Side) -> None:
        self.said.append(requests.Pointer(self.flat(place), towards, text))

    def band(
        self, headings: Sequence[str], columns: Iterable[tuple[Place, Sequence[str]]], needed: int = 0
    ) -> None:
        flat = [(self.flat(place), figures) for place, figures in columns]
        self.said.append(requests.Band(headings, flat, needed))


def _half(body: Body, way: int) -> Body:
    return Body(body.name, body.material, body.solid.trim_by_plane((0, way, 0), 0))
