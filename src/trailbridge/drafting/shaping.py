"""Devanagari, whose letters join and change places, as HarfBuzz forms it."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import uharfbuzz
from ezdxf.path import Path as Outline

from trailbridge.core.solids import Floats

# Latin accents that Unicode has no single character for are placed in the same way.
_LETTER = "(?:[\u0900-\u097f\ua8e0-\ua8ff\u200c\u200d]|\\w[\u0300-\u036f]+)"
_RUN = re.compile(f"({_LETTER}+(?: +{_LETTER}+)*)")
_DEVANAGARI = re.compile("[\u0900-\u097f]")
_FEATURES = ("kern", "liga", "dlig")  # which the plotter has on for a run that it shapes, and for no other
_JOINERS = "\u094d\u200c\u200d"


def runs(text: str) -> Iterator[tuple[str, bool]]:
    """Each with whether it must be shaped."""
    return ((run, bool(n % 2)) for n, run in enumerate([text] if text.isascii() else _RUN.split(text)) if run)


def has_devanagari(text: str) -> bool:
    return not text.isascii() and bool(_DEVANAGARI.search(text))


def may_break(word: str, at: int) -> bool:
    """Not inside a syllable."""
    return (
        word[at - 1] not in _JOINERS and word[at] not in _JOINERS and unicodedata.category(word[at])[0] != "M"
    )


@cache
def _font(file: Path) -> Any:
    return uharfbuzz.Font(uharfbuzz.Face(file.read_bytes()))


def _shaped(run: str, file: Path) -> Any:
    buffer = uharfbuzz.Buffer()
    buffer.add_str(run)
    buffer.guess_segment_properties()
    uharfbuzz.shape(_font(file), buffer, dict.fromkeys(_FEATURES, bool(_RUN.fullmatch(run))))
    return buffer


def width_ems(run: str, file: Path) -> float:
    return float(sum(each.x_advance for each in _shaped(run, file).glyph_positions) / _font(file).face.upem)


class _Pen:
    """Of the kind that HarfBuzz draws with."""

    def __init__(self) -> None:
        self.rings: list[Outline] = []

    def moveTo(self, point: Any) -> None:
        self.rings.append(Outline(point))

    def lineTo(self, point: Any) -> None:
        self.rings[-1].line_to(point)

    def qCurveTo(self, control: Any, point: Any) -> None:
        self.rings[-1].curve3_to(point, control)

    def curveTo(self, first: Any, second: Any, point: Any) -> None:
        self.rings[-1].curve4_to(point, first, second)

    def closePath(self) -> None:
        self.rings[-1].close()


def outlines(run: str, file: Path) -> Iterator[list[Floats]]:
    """Each glyph's rings, in ems from the run's start."""
    font, buffer, x = _font(file), _shaped(run, file), 0
    for info, place in zip(buffer.glyph_infos, buffer.glyph_positions, strict=True):
        font.draw_glyph_with_pen(info.codepoint, pen := _Pen())
        rings = (np.array([each.xyz[:2] for each in ring.flattening(4, segments=2)]) for ring in pen.rings)
        yield [
            (each + np.array([x + place.x_offset, place.y_offset])) / font.face.upem
            for each in rings
            if len(each) > 3
        ]
        x += place.x_advance
