"""Where the shipped templates and drawing library are, and a bridge's own files."""

from contextlib import suppress
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data inside the package; a checkout keeps it at the top level.
_ROOT = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parent.parent

TEMPLATES = _ROOT / "templates"
DRAWING_LIBRARY = _ROOT / "drawing_library"
EXAMPLES = _ROOT / "examples"
_TEMPLATE_ENDINGS = (".dxf", ".dwg", ".png", ".jpg", ".jpeg", ".bmp", ".gif", ".tif", ".tiff")


def templates_in(folder: Path) -> list[Path]:
    """Not its other files, as an office's folder may be the bridge file's own, or hold lock files."""
    return [each for each in folder.glob("*") if each.suffix.lower() in _TEMPLATE_ENDINGS]


def beside(bridge: Path, name: str) -> Path:
    """What a bridge file names, with either kind of slash."""
    return bridge.parent / name.replace("\\", "/")


def is_folder(path: Path) -> bool:
    """A name that is too long for the system is none."""
    with suppress(OSError):
        return path.is_dir()
    return False


def record_of(bridge: Path) -> Path:
    return bridge.with_name(f"{bridge.stem}.revisions.json")
