"""Keeps text as typed in a DXF, where ^, %% and \\U+ would otherwise be read as codes."""

import re

_CODES = {"c": "Ø", "d": "°", "p": "±", "%": "%", "u": "", "o": ""}


def escaped(text: str) -> str:
    text = re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text).replace("^", "^ ")
    return text.replace("%", "%%%") if "%%" in text else text


def plain(stored: str) -> str:
    text = re.sub(r"%%([cdpuo%])", lambda code: _CODES[code[1].lower()], stored, flags=re.IGNORECASE)
    return re.sub(r"\\U\+([0-9A-Fa-f]{4})", lambda code: chr(int(code[1], 16)), text.replace("^ ", "^"))
