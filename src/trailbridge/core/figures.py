"""Numbers as people type them: any script's digits, any dash for a minus, either decimal mark."""

import re
import unicodedata
from typing import Literal

Mark = Literal["point", "comma"]

METRES_IN = {"m": 1.0, "cm": 0.01, "mm": 0.001, "km": 1000.0, "ft": 0.3048, "in": 0.0254}
UNIT_NAMES = {
    name: unit
    for unit, names in {
        "m": "m mt mts mtr mtrs meter meters metre metres metro metros masl msnm मि मी मिटर",
        "cm": "cm cms",
        "mm": "mm",
        "km": "km",
        "ft": "ft usft ftus sft feet foot pies pie pieds pied फिट '",
        "in": 'in inch inches "',
    }.items()
    for name in names.split()
}
_LOOKALIKES = str.maketrans(
    dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\u2014\uff0d", "-")
    | dict.fromkeys("\u2032\u2019\u2018\u00b4`", "'")
    | dict.fromkeys("\u2033\u201d\u201c", '"')
    | dict.fromkeys("\u00ba\u02da", "°")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", "")
    | {"\uff0e": ".", "\uff0c": ",", "\uff0b": "+", "\u066b": "."}
)
_SIMPLE = re.compile(r"(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d{1,2})?")
# In threes, or in twos before the last three, as in Nepal and India.
_GROUPED = re.compile(r"([1-9]\d{0,2}([,. '])(?:\d{2,3}\2)*\d{3})(?:(?!\2)[.,](\d+))?")
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


def plain(text: str) -> str:
    """In lower case, with ASCII digits, dashes and quotes, and single spaces."""
    if not text.isascii():
        text = "".join(str(unicodedata.decimal(char, char)) for char in text.translate(_LOOKALIKES))
    return " ".join(text.lower().split())


def reads_two_ways(digits: str) -> bool:
    """As 1,234 does: its mark may part the decimals or the thousands."""
    return _EITHER.fullmatch(digits) is not None


def decimal_mark(digits: str) -> Mark | None:
    """The mark that this number proves, if any."""
    last = max(digits.rfind("."), digits.rfind(","))
    if last < 0 or reads_two_ways(digits) or digits.count(digits[last]) > 1:
        return None
    return "point" if digits[last] == "." else "comma"


def magnitude(digits: str, mark: Mark = "point") -> float | None:
    """The value of plain, unsigned digits. `mark` settles only those that read two ways."""
    thousands = reads_two_ways(digits) and ("," if mark == "point" else ".") in digits
    if not thousands and _SIMPLE.fullmatch(digits):
        return float(digits.replace(",", "."))
    if found := _GROUPED.fullmatch(digits):
        return float(f"{found[1].replace(found[2], '')}.{found[3] or 0}")
    return None


def count_by_size(text: str) -> str:
    """Ropes, as 2x26: from "2 × 26 mm", "2xØ26", or "2 Ø26" as a sheet has it."""
    return re.sub(r"[x×]?ø|×", "x", re.sub(r"\s|mm", "", plain(text)))
