"""A template's text, which is laid out only once its fields are filled."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from trailbridge.core.errors import InputError
from trailbridge.core.solids import Point2
from trailbridge.drafting import style
from trailbridge.drafting.lettering import ASCENT, Ruler, pitch, reach
from trailbridge.drafting.marks import ALIGN_SHARE, Align, Rect, Text, enclosing, lettered

_SQUEEZES = (1.0, 0.9, 0.8, 0.7, 0.6)
_CELL_PITCH = 1.45


@dataclass(frozen=True)
class Paragraph:
    source: str
    at: Point2
    height: float
    align: Align = "left"
    above: float = 1.0  # the share of it, from its first capitals to its last baseline, that is above `at`
    angle_deg: float = 0.0
    bold: bool = False
    layer: str = "TEXT"
    squeeze: float = 1.0
    wrap_mm: float = 0.0
    stretch_mm: float = 0.0  # a length that its one line is fitted to
    pitch: float = 5 / 3
    room: Rect | None = None  # that it must keep within, along and across it from `at`
    is_cell: bool = False  # it is always set in the middle of its room
    tag: str = ""  # if it is an attribute

    @property
    def has_fields(self) -> bool:
        return "{{" in self.source

    @property
    def bounds(self) -> Rect:
        """Of its room, if it has one."""
        if self.room:
            return enclosing(Rect(*(at := self._placed(corner)), *at) for corner in self.room.corners)
        return enclosing([Rect(*self.at, *self.at), *(each.bounds for each in self.texts(self.source))])

    def texts(self, printed: str) -> list[Text]:
        """With `printed` in the place of its source."""
        lines = self._as_typed(printed)
        if self.room and (self.is_cell or not self._holds(self.room, lines)):
            lines = self._shrunk(printed, self.room)
        return [
            replace(each, at=self._placed(each.at), angle_deg=self.angle_deg)
            for each in lines
            if each.string.strip()
        ]

    def _placed(self, point: Point2) -> Point2:
        cos, sin = math.cos(math.radians(self.angle_deg)), math.sin(math.radians(self.angle_deg))
        return self.at[0] + point[0] * cos - point[1] * sin, self.at[1] + point[0] * sin + point[1] * cos

    def _set(
        self, lines: Sequence[str], first: Point2, height: float, step: float, squeeze: float
    ) -> list[Text]:
        made = (
            lettered(
                Ruler(), line, (first[0], first[1] - n * step), height, self.align, 0, self.bold, self.layer
            )
            for n, line in enumerate(lines)
        )
        return [replace(each, width=each.width * squeeze, squeeze=squeeze) for each in made]

    def _as_typed(self, text: str) -> list[Text]:
        ruler, lines, squeeze = Ruler(), text.split("\n"), self.squeeze
        if self.wrap_mm:
            # CAD does not break a word.
            longest = max((ruler.width_mm(each, self.height, self.bold) for each in text.split()), default=0)
            lines = ruler.wrap(text, max(self.wrap_mm / squeeze, longest), self.height, self.bold)
        if self.stretch_mm and text.strip():
            squeeze = self.stretch_mm / (ruler.width_mm(text, self.height, self.bold) or self.stretch_mm)
            squeeze = round(min(squeeze, 1 if self.has_fields else 3), 3)
        step = self.height * pitch(text, self.pitch)
        first = self.above * (self.height + (len(lines) - 1) * step) - self.height
        return self._set(lines, (0, first), self.height, step, squeeze)

    def _holds(self, room: Rect, lines: Sequence[Text]) -> bool:
        """One line is as high as the draughtsman chose."""
        used = enclosing(each.bounds for each in lines)
        return (
            room.x0 <= used.x0 + 1e-6
            and used.x1 <= room.x1 + 1e-6
            and (len(lines) == 1 or (room.y0 <= used.y0 and used.y1 <= room.y1))
        )

    def _shrunk(self, text: str, room: Rect) -> list[Text]:
        ruler, (over, under) = Ruler(holds_fields=text == self.source), reach(text)
        for height, squeeze in _sizes(self.height):
            lines, step = (
                ruler.wrap(text, room.width / squeeze, height, self.bold),
                height * pitch(text, _CELL_PITCH),
            )
            tall = height * (over + under) + (len(lines) - 1) * step
            # Vowel signs are sparse, so they may reach into the cell's padding.
            high = tall > room.height + 0.4 * (over > ASCENT)
            wide = (
                max(ruler.width_mm(line, height, self.bold) for line in lines) * squeeze > room.width + 1e-6
            )
            # Shrinking reads better than a word broken in two.
            whole = " ".join(lines).split() == text.split() or height <= style.LEAST_TEXT_MM
            if whole and not wide and not high:
                x, y = (
                    room.x0 + ALIGN_SHARE[self.align] * room.width,
                    room.centre[1] + tall / 2 - height * over,
                )
                return self._set(lines, (x, y), height, step, squeeze)
        raise InputError(
            f'"{text}" is too long for the title block\'s {self.source} cell, even in small letters. '
            f"Shorten it, or enlarge the cell: it leaves {room.width:.0f} × {room.height:.1f} mm on A3."
        )


def _sizes(largest_mm: float) -> Iterator[tuple[float, float]]:
    yield from (
        (round(float(each), 2), 1.0) for each in np.arange(largest_mm, style.LEAST_TEXT_MM + 0.01, -0.1)
    )
    yield from ((style.LEAST_TEXT_MM, squeeze) for squeeze in _SQUEEZES)
