"""Messages are written for a file and a command. These are the same ones, for a form."""

import os
import re
from pathlib import Path

_FOR_THE_FORM = (
    (r" \(or --[^)]*\)", ""),
    (r"see it with --draft", "see it in a draft"),
    (r"Add it under \[\w+\]", "Fill it in"),
    (r" with no quotes|, with no quotes| in quotes", ""),
    (r"a quoted length", "a length"),
    (r"must be quoted with its unit", "must have its unit"),
    (r"must be quoted, as", "must have its unit, as in"),
    (r"are listed by trailbridge survey", "are listed under Survey"),
    (r" Run trailbridge issue\.", ""),
    (r", or choose another folder with -o| or use -o", ""),
    (r"not a text file\. Save the survey as UTF-8 text", "not a text file, a workbook or a DXF"),
    (r"Run the command again", "Try again"),
)


def told(message: str, folder: Path, bridge: str = "") -> str:
    message = message.replace(f"{folder}{os.sep}", "")
    for pattern, words in _FOR_THE_FORM:
        message = re.sub(pattern, words, message)
    lines = (line.removeprefix(f"{bridge}: ") for line in message.split("\n"))
    return "\n".join(map(_as_a_sentence, lines))


def _as_a_sentence(line: str) -> str:
    """A key or a file's name keeps its case."""
    return line[0].upper() + line[1:] if re.match(r"[a-z]+ ", line) else line
