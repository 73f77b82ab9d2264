"""What differs between two tracings of a sheet. A view, table or label that only moved does not."""

import itertools
import math
import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import shapely

from trailbridge.core.solids import Floats, Point2
from trailbridge.drafting.lettering import Ruler, width_mm
from trailbridge.drafting.marks import Text, lettered, segments_of
from trailbridge.revisions.tracing import Trace, Tracing, View

# Lines that follow the words, and change with them.
_ANNOTATION = ("LEADER", "DIMENSION", "MARK", "TABLE", "BORDER", "HATCH")
_SAME_MM = 0.25  # a line's own width, and more than the tracing's rounding
_SAMPLE_MM = 1.0
_FIGURE_STRAYS_MM = 60  # further than this, a figure in a view is of something else
_MOST_ALIKE = 6  # of things that may vote on a shift
_LEAST_VOTES = 3
_LONG = 30  # characters
Anchor = tuple[Hashable, Point2]


@dataclass
class Difference:
    """In the new sheet's coordinates."""

    new_texts: list[Text] = field(default_factory=list)
    old_texts: list[Text] = field(default_factory=list)
    new_lines: list[Floats] = field(default_factory=list)  # each of two points
    old_lines: list[Floats] = field(default_factory=list)
    redrawn: list[View] = field(default_factory=list)  # at another scale, or past comparing

    def __bool__(self) -> bool:
        return any(vars(self).values())

    def replaced(self, old: Text, new: Text) -> None:
        """The old words go to the new ones' place. Where only figures differ, those alone."""
        first, second = old.string.split(" "), new.string.split(" ")
        unlike = [n for n, pair in enumerate(zip(first, second, strict=False)) if pair[0] != pair[1]]
        at, align = new.at, new.align
        if unlike and _form(old.string) == _form(new.string):
            old = lettered(Ruler(), " ".join(first[n] for n in unlike), at, old.height)
            if len(new.string) > _LONG and not new.angle_deg:
                lead_mm = width_mm(" ".join([*second[: unlike[0]], ""]), new.height, new.bold) * new.squeeze
                at, align = (new.start[0] + lead_mm, at[1]), "left"
        self.old_texts.append(replace(old, at=at, align=align, angle_deg=new.angle_deg))
        self.new_texts.append(new)


def compare(old: Tracing, new: Tracing) -> Difference:
    found = Difference()
    if old.data == new.data:
        return found
    pairs, gone, found.redrawn = _paired(old.views[:-1], new.views[:-1])
    for before, after, shift in pairs:
        _compare_view(_shifted(before, shift), after, [(0, 0)], _FIGURE_STRAYS_MM, found)
    for view in _removed(gone, found.redrawn):
        _compare_view(view, View([], []), [(0, 0)], 0, found)
    before, after = old.views[-1], new.views[-1]
    _compare_view(before, after, _table_shifts(before.texts, after.texts), math.inf, found)
    return found


def _is_drawn(trace: Trace) -> bool:
    return not trace.layer.endswith(_ANNOTATION)


def _anchors(view: View) -> Iterator[Anchor]:
    for layer, points in filter(_is_drawn, view.lines):
        yield (
            (layer, len(points), *np.rint(np.ptp(points, axis=0)).tolist()),
            tuple(points.mean(axis=0).tolist()),
        )
    yield from ((each.string, each.at) for each in view.texts)


def _offsets(old: Iterable[Anchor], new: Iterable[Anchor]) -> Iterator[tuple[Hashable, Point2]]:
    """From each thing to each like it."""
    places: dict[Hashable, list[Point2]] = defaultdict(list)
    for key, at in old:
        places[key].append(at)
    for key, (x, y) in new:
        if len(places[key]) <= _MOST_ALIKE:
            yield from ((key, (x - x0, y - y0)) for x0, y0 in places[key])


def _commonest(offsets: Sequence[Point2]) -> tuple[int, Point2]:
    """The shift that most agree on, with their number."""
    if not offsets:
        return 0, (0.0, 0.0)
    ((cell, _),) = Counter((round(2 * x), round(2 * y)) for x, y in offsets).most_common(1)
    near = np.array([each for each in offsets if math.dist(each, np.divide(cell, 2)) < 0.45])
    x, y = np.median(near, axis=0).tolist()
    return len(near), (x, y)


def _paired(
    old: Sequence[View], new: Sequence[View]
) -> tuple[list[tuple[View, View, Point2]], list[View], list[View]]:
    """Each view with the one that it most resembles; then the old and the new that resemble none."""
    before, after = ([list(_anchors(view)) for view in views] for views in (old, new))
    trials = [
        (*_commonest([offset for _, offset in _offsets(first, second)]), n, m)
        for n, first in enumerate(before)
        for m, second in enumerate(after)
        if old[n].scale == new[m].scale
    ]
    left, right, pairs = dict(enumerate(old)), dict(enumerate(new)), []
    for votes, shift, n, m in sorted(trials, key=lambda each: (-each[0], math.hypot(*each[1]))):
        # One vote may be chance, unless it is for staying in place.
        if n in left and m in right and (votes > 1 or (votes and math.hypot(*shift) < 5)):
            pairs.append((left.pop(n), right.pop(m), shift))
    # A view that is just as it was may be too plain to vote.
    for n, m in itertools.product(list(left), list(right)):
        if n in left and m in right and _is_same(left[n], right[m]):
            del left[n], right[m]
    return pairs, list(left.values()), list(right.values())


def _is_same(old: View, new: View) -> bool:
    if not (old.lines and new.lines and old.scale == new.scale):
        return False
    x, y = (new.lines[0].points[0] - old.lines[0].points[0]).tolist()
    _compare_view(_shifted(old, (x, y)), new, [(0, 0)], _FIGURE_STRAYS_MM, found := Difference())
    return not found


def _removed(gone: Sequence[View], redrawn: Sequence[View]) -> list[View]:
    """Each redrawn view stands for the nearest old one."""
    left = list(gone)
    for view in redrawn[: len(gone)]:
        apart_mm = [math.dist(each.bounds.centre, view.bounds.centre) for each in left]
        left.pop(apart_mm.index(min(apart_mm)))
    return left


def _moved(text: Text, shift: Point2) -> Text:
    return replace(text, at=(text.at[0] + shift[0], text.at[1] + shift[1]))


def _shifted(view: View, shift: Point2) -> View:
    return View(
        [Trace(layer, points + shift) for layer, points in view.lines],
        [_moved(each, shift) for each in view.texts],
    )


def _table_shifts(old: Sequence[Text], new: Sequence[Text]) -> list[Point2]:
    """By which rows were pushed along. Figures that change places, or move without their words, are not."""
    shifts: list[Point2] = [(0.0, 0.0)]
    old, new = _unmatched(old, new, shifts[0])
    offsets = list(_offsets(*([(each.string, each.at) for each in texts] for texts in (old, new))))
    while (best := _commonest([offset for _, offset in offsets]))[0] >= _LEAST_VOTES:
        x, y = best[1]
        own = {key for key, offset in offsets if math.dist(offset, (x, y)) < 0.5}
        against = sum(math.dist(offset, (-x, -y)) < 0.5 for _, offset in offsets)
        if any(str(key)[:3].isalpha() for key in own) and 2 * against < best[0]:
            shifts.append((x, y))
        offsets = [each for each in offsets if math.dist(each[1], (x, y)) >= 0.5]
    return shifts


def _unmatched(
    old: Sequence[Text], new: Sequence[Text], shift: Point2, within_mm: float = _SAME_MM
) -> tuple[list[Text], list[Text]]:
    """Less each pair that reads the same and lies together."""
    waiting: dict[str, list[Text]] = defaultdict(list)
    for each in old:
        waiting[each.string].append(each)
    left = []
    for each in new:
        at, alike = (each.at[0] - shift[0], each.at[1] - shift[1]), waiting[each.string]
        nearest = min(alike, key=lambda other: math.dist(other.at, at), default=None)
        # A label names what it is of, wherever it lies. A bare figure does not.
        figured = within_mm == _SAME_MM or not each.string[:3].isalpha()
        if nearest and (math.dist(nearest.at, at) <= within_mm or not figured):
            alike.remove(nearest)
        else:
            left.append(each)
    return [each for alike in waiting.values() for each in alike], left


def _compare_view(
    old: View, new: View, shifts: Sequence[Point2], strays_mm: float, found: Difference
) -> None:
    # A note's number follows from the notes before it.
    gone, come = ([each for each in view.texts if _form(each.string) != "0."] for view in (old, new))
    kept: list[tuple[Text, Point2]] = []
    for shift in shifts:
        gone, rest = _unmatched(gone, come, shift)
        kept += [(each, shift) for each in set(come) - set(rest)]
        come = rest
    for each in list(come):
        shift = _shift_of_row(each, kept) if len(shifts) > 1 else shifts[0]
        same_place = (other for other in gone if math.dist(_moved(other, shift).at, each.at) <= _SAME_MM)
        if (replaced := next(same_place, None)) and replaced.align == each.align:
            gone.remove(replaced)
            come.remove(each)
            found.replaced(replaced, each)
    gone, come = _unmatched(gone, come, (0, 0), strays_mm)
    _reworded(gone, come, 3 if strays_mm == math.inf else strays_mm / 2, found)
    before, after = (_segments(view) for view in (old, new))
    found.old_lines += _beyond(before, after)
    found.new_lines += _beyond(after, before)


def _shift_of_row(text: Text, kept: Sequence[tuple[Text, Point2]]) -> Point2:
    """That of the nearest unchanged words before it in its row, which name the row."""
    row = (
        (other.at[0], shift)
        for other, shift in kept
        if abs(other.at[1] - text.at[1]) < text.height
        and other.at[0] < text.at[0]
        and other.string[:3].isalpha()
    )
    return max(row, default=(0, (0.0, 0.0)))[1]


def _reworded(gone: list[Text], come: list[Text], figure_strays_mm: float, found: Difference) -> None:
    """A label may take a new figure and a new place at once."""
    for each in come:
        form = _form(each.string)
        alike = (other for other in gone if _form(other.string) == form)
        nearest = min(alike, key=lambda other: math.dist(other.at, each.at), default=None)
        reach_mm = _FIGURE_STRAYS_MM if re.search(r"[^\W\d]|0:0", form) else figure_strays_mm
        if nearest and math.dist(nearest.at, each.at) <= reach_mm:
            gone.remove(nearest)
            found.replaced(nearest, each)
        else:
            found.new_texts.append(each)
    found.old_texts += gone


def _form(words: str) -> str:
    return re.sub(r"\d+", "0", words)


def _segments(view: View) -> Floats:
    return segments_of(each.points for each in view.lines if _is_drawn(each))


def _beyond(segments: Floats, others: Floats) -> list[Floats]:
    """The short pieces of these that lie on none of the others."""
    counts = np.ceil(np.hypot(*(segments[:, 1] - segments[:, 0]).T) / _SAMPLE_MM).astype(int).clip(1)
    own = np.repeat(np.arange(len(segments)), counts)
    nth = np.arange(len(own)) - np.repeat(np.cumsum(counts) - counts, counts)
    step = (segments[:, 1] - segments[:, 0])[own] / counts[own, None]
    starts = segments[own, 0] + step * nth[:, None]
    away = np.ones(len(own), dtype=bool)
    if len(others) and len(own):
        tree = shapely.STRtree(np.asarray(shapely.linestrings(others)))
        away[tree.query(np.asarray(shapely.points(starts + step / 2)), "dwithin", _SAME_MM)[0]] = False
    return list(np.stack([starts, starts + step], axis=1)[away])
