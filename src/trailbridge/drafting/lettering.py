"""The bundled font: everything is measured with the faces that are plotted."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from reportlab.pdfbase.ttfonts import TTFont

from trailbridge.core.resources import TEMPLATES
from trailbridge.drafting import shaping

FONT_FILES = {False: "Mukta-Regular.ttf", True: "Mukta-Bold.ttf"}
ASCENT, DESCENT = 1.12, 0.3  # of the capitals' height
_VOWEL_SIGNS = (1.45, 0.45)  # which reach further
_WORD = re.compile(r"(?:\{\{.*?\}\}|[^ ])+")


def font_file(bold: bool) -> Path:
    return TEMPLATES / "fonts" / FONT_FILES[bold]


@cache
def font(bold: bool) -> TTFont:
    return TTFont(font_file(bold).stem, str(font_file(bold)))


def reach(text: str) -> tuple[float, float]:
    """Above and below the baseline."""
    return _VOWEL_SIGNS if shaping.has_devanagari(text) else (ASCENT, DESCENT)


def pitch(text: str, usual: float) -> float:
    return max(usual, sum(reach(text)))


def em_mm(height_mm: float) -> float:
    """The font size that gives capitals of this height."""
    return height_mm * 1000 / float(font(False).face.capHeight)


@lru_cache(maxsize=20_000)
def width_ems(text: str, bold: bool) -> float:
    return sum(
        shaping.width_ems(run, font_file(bold)) if shaped else float(font(bold).stringWidth(run, 1))
        for run, shaped in shaping.runs(text)
    )


def width_mm(text: str, height_mm: float, bold: bool = False) -> float:
    return width_ems(text, bold) * em_mm(height_mm)


def unprintable(text: str) -> set[str]:
    """Characters that the font lacks."""
    return {char for char in set(text) if ord(char) not in font(False).face.charToGlyph}


@dataclass(frozen=True)
class Ruler:
    """Measures text as it will be printed: on a template, that is with its fields filled."""

    printed: Callable[[str], str] = str
    holds_fields: bool = False

    def width_mm(self, text: str, height_mm: float, bold: bool = False) -> float:
        return width_mm(self.printed(text), height_mm, bold)

    def words(self, text: str) -> list[str]:
        """A field is one word, whatever spaces it holds, and so is what no-break spaces join."""
        return (
            _WORD.findall(text)
            if self.holds_fields
            else [each for each in re.split(r"[^\S\u00a0]+", text) if each]
        )

    def wrap(self, text: str, width_mm: float, height_mm: float, bold: bool = False) -> list[str]:
        """Lines no wider than the width. A word that is wider still is broken, never cut short."""

        def fits(line: str) -> bool:
            return self.width_mm(line, height_mm, bold) <= width_mm + 1e-6

        lines: list[str] = []
        for paragraph in text.split("\n"):
            line = ""
            for word in self.words(paragraph):
                if line and fits(f"{line} {word}"):
                    line = f"{line} {word}"
                    continue
                lines += [line] if line else []
                line = word
                while len(line) > 1 and not (self.holds_fields and "{{" in line) and not fits(line):
                    breaks = (n for n in range(len(line) - 1, 1, -1) if shaping.may_break(line, n))
                    cut = next((n for n in breaks if fits(line[:n])), 1)
                    lines.append(line[:cut])
                    line = line[cut:]
            lines.append(line)
        return [line.replace("\u00a0", " ") for line in lines]
