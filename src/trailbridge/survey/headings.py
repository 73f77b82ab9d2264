"""Tells what a column holds, and in which unit, from its heading."""

import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache
from typing import NamedTuple

from trailbridge.core.figures import UNIT_NAMES, plain
from trailbridge.survey.vocabulary import FILLERS, ROLES

_KNOWN = {
    heading: (role, rank)
    for role, ranks in ROLES.items()
    for rank, headings in enumerate(ranks)
    for heading in headings.split("|")
}
_UNITS = {
    **{name: unit for name, unit in UNIT_NAMES.items() if name.isalpha() and name != "in"},
    **dict.fromkeys(("gon", "gons", "grad", "grads", "gr", "g"), "gon"),
    **dict.fromkeys(("deg", "degree", "degrees", "degres", "°"), "degrees"),
    "dms": "d.mmss",
    "%": "%",
}
# Not read, but a column in them must not pass for metres.
_FOREIGN_UNITS = ("yd", "yds", "yards", "chains", "links", "dm", "rad", "radians", "mils")
PART_OF_ANGLE = re.compile(r"(?<!deg )(?<!deg[-,/])\b(?:min|mins|minutes|minutos)\W*$")
_ORIGIN = re.compile(r" (?:from|along|above|desde|sobre|depuis|au dessus) .*")

# Field books come first, since they also hold the columns of a plain list.
LAYOUTS: dict[str, tuple[set[str], ...]] = {
    "level book": ({"backsight", "foresight"},),
    "tacheometry": ({"vertical_angle", "top_hair", "bottom_hair"}, {"vertical_angle", "intercept"}),
    "Abney level": ({"vertical_angle", "slope_distance"}, {"vertical_angle", "chainage", "towards"}),
    "profile": ({"chainage", "level"}, {"interval", "level"}),
    "coordinates": ({"easting", "northing", "level"},),
}


class Meaning(NamedTuple):
    role: str | None
    rank: int = 0
    unit: str | None = None


def folded(text: str) -> str:
    """Plain, with no accents on Latin letters, and with no stops in abbreviations."""
    text = plain(text)
    if not text.isascii():
        text = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text))
    return re.sub(r"(?<=\b[a-z])[./](?=[a-z]\b)", "", text)


def unit_named(text: str) -> str | None:
    """The unit of a cell that holds nothing else, as in a row under the headings."""
    return _UNITS.get(re.sub(r"^(?:in|en) |[][().]", "", folded(text)).strip())


@lru_cache(maxsize=4096)
def meaning(heading: str) -> Meaning:
    if len(heading) > 100:
        return Meaning(None)
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z]{2})", " ", heading)
    text = folded(spaced).replace("(in)", " inches ").replace("(')", " ft ")
    text = re.sub(r"^v ?\(?([-+])\)?", lambda sign: "vplus" if sign[1] == "+" else "vminus", text)
    outside, inside = re.sub(r"[(\[].*?[)\]]", " ", text), " ".join(re.findall(r"[(\[](.*?)[)\]]", text))
    words, aside = (re.findall(r"[^\W_]+|[°%]", part) for part in (outside, inside))
    unit = next((_UNITS.get(each, each) for each in (*aside, *words[1:]) if _is_unit(each)), None)
    words = [each for n, each in enumerate(words) if not (n and (_is_unit(each) or each in ("in", "en")))]
    found = _looked_up(words) or (None if words else _looked_up(aside))
    found = found or _looked_up([each.removesuffix("s") if len(each) > 4 else each for each in words])
    if not found or PART_OF_ANGLE.search(text):
        return Meaning(None, 0, unit)
    # "Angle (corrected)" gives way to the observed one, and "Level (design)" is not the ground.
    if found[0] == "level" and re.search(
        r"design|water|flood|hfl|deck|proposed|formation|rasante|projet", text
    ):
        return Meaning(None, 0, unit)
    return Meaning(found[0], found[1] + ("correg" in text or "corrected" in text), unit)


def _is_unit(word: str) -> bool:
    return word in _UNITS or word in _FOREIGN_UNITS


def _looked_up(words: list[str]) -> tuple[str, int] | None:
    whole = " ".join(words)
    short = _ORIGIN.sub("", whole).split()
    bare = [word for word in short if word not in FILLERS]
    # A symbol may follow the words, as in "Slope distance d" or "Top hair l1".
    unlettered = bare[:-1] if len(bare) > 1 and re.fullmatch(r"\w\d?|\d+", bare[-1]) else bare
    trials = (whole, *(" ".join(each) for each in (short, bare, unlettered)))
    if found := next((_KNOWN[each] for each in trials if each in _KNOWN), None):
        return found
    # Two names for one thing, as in "Elevation RL" or "Cota / Level".
    each = [_KNOWN.get(word) for word in bare]
    return each[0] if each and all(one and each[0] and one[0] == each[0][0] for one in each) else None


def layout(roles: Collection[str]) -> str | None:
    """The kind of table that has these columns."""
    return next((name for name, sets in LAYOUTS.items() if any(each <= set(roles) for each in sets)), None)
