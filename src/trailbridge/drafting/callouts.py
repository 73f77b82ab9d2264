"""Labels, balloons and level marks, each with the places where it might go."""

from itertools import product

import numpy as np
import shapely

from trailbridge.core.solids import Floats, Point2
from trailbridge.drafting import style
from trailbridge.drafting.lettering import ASCENT, DESCENT, Ruler
from trailbridge.drafting.marks import (
    Align,
    Circle,
    Fill,
    Mark,
    Rect,
    Stroke,
    Text,
    arrowhead,
    lettered,
    point_of,
)
from trailbridge.drafting.placement import Callout
from trailbridge.drafting.requests import Label, Level

_MOST_TARGETS = 4
_SHOULDER_MM = 1.8
_REACHES_MM = (5, 8, 11, 14.5, 18, 22, 27, 33, 41, 52, 66)
# A leader at 30° to 60° cannot be taken for an edge or a dimension.
_ANGLES = [
    (base + turn, cost)
    for base in (0, 90, 180, 270)
    for turn, cost in ((15, 3), (30, 0.5), (45, 0), (60, 0.5), (75, 3))
]
_LEVEL_SHIFTS_MM = (0, 3, 6, 9, 12, 16, 20, 25, 31, 38, 46, 56, 68, 82)
_STALKS_MM = (0, 3.5, 6, 9, 12, 16, 21, 26, 32, 39, 47, 56)
_TRIANGLE_MM = 2.0


def _boxes(x0: Floats, y0: Floats, width: float, height: float) -> Floats:
    corners = np.array(Rect(0, 0, width, height).grown(style.CLEAR_MM).corners)
    return np.asarray(np.stack([x0, y0], axis=1)[:, None] + corners)


def _rays(targets: Floats) -> tuple[Floats, Floats, Floats]:
    """Starts, ends and costs of straight leaders. The first target is slightly preferred."""
    picked = targets[
        np.unique(
            np.linspace(0, len(targets) - 1, _MOST_TARGETS, endpoint=len(targets) < 9).round().astype(int)
        )
    ]
    angles_deg, angle_costs = np.repeat(np.array(_ANGLES), len(_REACHES_MM), axis=0).T
    reaches = np.tile(_REACHES_MM, len(_ANGLES))
    rays = reaches[:, None] * np.stack(
        [np.cos(np.radians(angles_deg)), np.sin(np.radians(angles_deg))], axis=1
    )
    starts = np.repeat(picked, len(rays), axis=0)
    costs = np.add.outer(0.3 * np.arange(len(picked)), reaches + angle_costs).ravel()
    return starts, starts + np.tile(rays, (len(picked), 1)), costs


def _lines(
    lines: list[str], x: float, top: float, align: Align, height: float, ruler: Ruler, layer: str
) -> list[Text]:
    baselines = (top - height * (ASCENT + row * style.LINE_PITCH) for row in range(len(lines)))
    return [
        lettered(ruler, line, (x, y), height, align, layer=layer)
        for line, y in zip(lines, baselines, strict=True)
    ]


def _terminator(request: Label, tip: Point2, tail: Point2) -> list[Mark]:
    layer = request.prefix + "MARK"
    if request.kind == "area":
        return [Fill(shapely.Point(tip).buffer(0.55, quad_segs=3), layer)]
    return [] if request.kind == "note" else [arrowhead(tip, tail, layer)]


def _balanced(text: str, text_mm: float, ruler: Ruler, wrap_ems: float) -> list[str]:
    """As few lines as the width allows, of about equal length."""
    word_mm = max(ruler.width_mm(word, text_mm) for word in ruler.words(text))
    lines = ruler.wrap(text, max(wrap_ems * text_mm, word_mm), text_mm)
    even_mm = ruler.width_mm(text, text_mm) / len(lines)
    trials = (ruler.wrap(text, max(even_mm * slack, word_mm), text_mm) for slack in (1.0, 1.1, 1.2, 1.35))
    return next((each for each in trials if len(each) == len(lines)), lines)


def label(request: Label, scale: int, text_mm: float, ruler: Ruler, wrap_ems: float) -> Callout:
    lines = _balanced(request.text, text_mm, ruler, wrap_ems)
    width = max(ruler.width_mm(line, text_mm) for line in lines)
    height = text_mm * (ASCENT + DESCENT + (len(lines) - 1) * style.LINE_PITCH)
    targets = np.array(request.targets) / scale
    starts, elbows, costs = _rays(targets)
    way = np.sign(elbows[:, 0] - starts[:, 0])
    ends = elbows + np.outer(way, (_SHOULDER_MM, 0))
    lefts = ends[:, 0] + way * (style.CLEAR_MM + 0.25) - width * (way < 0)
    # The words run on away from the leader: up from a rising one, down from a falling one.
    middle_mm = text_mm * (DESCENT + 0.5)
    bottoms = np.where(
        elbows[:, 1] > starts[:, 1], ends[:, 1] - middle_mm, ends[:, 1] + text_mm * (ASCENT - 0.5) - height
    )
    leaders = np.stack([starts, elbows, ends], axis=1)
    if request.kind == "note":
        near = _beside(targets, width, height)
        leaders = np.concatenate([leaders, np.repeat(near[:, None, :2], 3, axis=1)])
        lefts, bottoms = np.append(lefts, near[:, 2]), np.append(bottoms, near[:, 3])
        costs, way = np.append(costs + 10, near[:, 4]), np.append(way, np.zeros(len(near)))

    def draw(choice: int) -> list[Mark]:
        align: Align = "centre" if not way[choice] else "left" if way[choice] > 0 else "right"
        x = float(lefts[choice] + width * (1 - way[choice]) / 2)
        marks: list[Mark] = [
            *_lines(lines, x, float(bottoms[choice]) + height, align, text_mm, ruler, request.prefix + "TEXT")
        ]
        if way[choice]:
            points = [point_of(each) for each in leaders[choice]]
            marks += [Stroke(points, request.prefix + "LEADER"), *_terminator(request, points[0], points[1])]
        return marks

    anchors = [point_of(targets[0])] if len(targets) == 1 and request.kind != "note" else []
    return Callout(_boxes(lefts, bottoms, width, height), leaders, costs, draw, anchors)


def _beside(targets: Floats, width: float, height: float) -> Floats:
    """Rows of (target x, target y, left, bottom, cost) for words that need no leader."""
    ways = ((0, 0), (0, 1), (0, -1), (1, 1), (-1, 1), (1, -1), (-1, -1), (1, 0), (-1, 0))
    return np.array(
        [
            (
                x,
                y,
                x - width / 2 + u * (width / 2 + gap),
                y - height / 2 + v * (height / 2 + gap),
                gap + order / 10,
            )
            for (x, y), (order, (u, v)), gap in product(targets, enumerate(ways), (0.9, 1.6, 2.4))
        ]
    )


def balloon(request: Label, scale: int, text_mm: float, ruler: Ruler) -> Callout:
    radius = max(text_mm * 1.05, ruler.width_mm(request.text, text_mm) / 2 + 1.1)
    starts, ends, costs = _rays(np.array(request.targets) / scale)
    centres = ends + (ends - starts) / np.linalg.norm(ends - starts, axis=1, keepdims=True) * radius

    def draw(choice: int) -> list[Mark]:
        tip, tail, (x, y) = (point_of(each[choice]) for each in (starts, ends, centres))
        return [
            Stroke([tip, tail], "LEADER"),
            arrowhead(tip, tail, "MARK", 1.6),
            Circle((x, y), radius, "MARK"),
            lettered(ruler, request.text, (x, y - text_mm / 2), text_mm, "centre"),
        ]

    boxes = _boxes(centres[:, 0] - radius, centres[:, 1] - radius, 2 * radius, 2 * radius)
    return Callout(boxes, np.stack([starts, ends], axis=1), costs, draw)


def _level_places(x: float) -> Floats:
    """Rows of (the triangle's x, the figure's side, up or down, the stalk's length, cost)."""
    options = [
        (
            x + side * shift,
            way,
            up,
            stalk,
            2.5 * shift + 2 * (way != side and shift > 0) + (5 + 2 * stalk) * (up < 0) + stalk,
        )
        for shift, side, way, up, stalk in product(_LEVEL_SHIFTS_MM, (1, -1), (1, -1), (1, -1), _STALKS_MM)
        if (shift or side > 0) and (shift < 32 or not stalk)
    ]
    return np.array(options)


def level(request: Level, scale: int, text_mm: float, ruler: Ruler) -> Callout:
    """A triangle standing on the level, or hanging from it. Its figure is beside it, or up a stalk."""
    x, y = request.point[0] / scale, request.point[1] / scale
    width, height = ruler.width_mm(request.text, text_mm), text_mm * (ASCENT + DESCENT)
    apex, way, up, stalk, costs = _level_places(x).T
    half, clear = _TRIANGLE_MM * 0.6, style.CLEAR_MM + 0.3
    shelf, beside = y + up * stalk, stalk == 0
    lefts = apex + way * (half * beside + 0.8) - width * (way < 0)
    bottoms = np.where(up > 0, shelf + clear, shelf - clear - height)
    # A triangle beside its figure shares its clear space, so that it too stands free of other lines.
    extra = (2 * half + 0.3) * beside
    boxes = _boxes(lefts - extra * (way > 0), bottoms, width, height)
    boxes[:, 1:3, 0] += extra[:, None]
    ends = apex + way * (width + 0.8) * ~beside
    # The triangle is traced as part of the leader, so that other words keep off it.
    base = y + up * _TRIANGLE_MM
    xs, ys = (x, apex, apex - half, apex + half, apex, apex, ends), (y, y, base, base, y, shelf, shelf)
    leaders = np.stack([np.column_stack(np.broadcast_arrays(*each)) for each in (xs, ys)], axis=2)

    def draw(choice: int) -> list[Mark]:
        tip, rise, layer = float(apex[choice]), float(up[choice]) * _TRIANGLE_MM, request.prefix + "MARK"
        triangle = [(tip, y), (tip - half, y + rise), (tip + half, y + rise)]
        # Held by the end at its mark, since a field is shorter once it is filled.
        leftwards = bool(way[choice] < 0)
        baseline = (float(lefts[choice]) + width * leftwards, float(bottoms[choice]) + DESCENT * text_mm)
        flag = (
            []
            if beside[choice]
            else [Stroke([point_of(each) for each in leaders[choice, -3:]], request.prefix + "LEADER")]
        )
        return [
            Stroke([(min(x, tip - half), y), (max(x, tip + half), y)], request.prefix + "FINE"),
            Stroke([*triangle, triangle[0]], layer),
            Fill(shapely.Polygon([*triangle[:2], (tip, y + rise)]), layer),
            lettered(
                ruler,
                request.text,
                baseline,
                text_mm,
                "right" if leftwards else "left",
                layer=request.prefix + "TEXT",
            ),
            *flag,
        ]

    return Callout(boxes, leaders, costs, draw)
