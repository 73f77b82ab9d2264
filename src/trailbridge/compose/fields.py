"""Fields: {{ name }} in a template's text, filled from the design's results."""

from collections.abc import Callable, Iterable, Mapping
from functools import cache, lru_cache
from typing import Any

from ezdxf.entities import DXFGraphic, Text
from jinja2 import StrictUndefined, Template, TemplateError
from jinja2.sandbox import SandboxedEnvironment

from trailbridge.core.errors import InputError
from trailbridge.drafting import dxftext

Fields = Mapping[str, Any]


def _printed(value: Any) -> Any:
    """Levels and lengths are given to two places."""
    return f"{value + 1e-9:.2f}" if isinstance(value, float) else value


@cache
def _environment() -> SandboxedEnvironment:
    return SandboxedEnvironment(undefined=StrictUndefined, finalize=_printed, autoescape=False)


@lru_cache(maxsize=2000)
def _template(text: str) -> Template:
    return _environment().from_string(text)


def render(text: str, fields: Fields) -> str:
    """Values are printed as they are: a field inside one is not filled in its turn."""
    if "{{" not in text:
        return text
    try:
        return _template(text).render(fields)
    except (TemplateError, TypeError, ArithmeticError) as error:
        raise InputError(f'the template text "{text}" cannot be filled: {error}.') from None


def fill(entities: Iterable[DXFGraphic], fields: Fields) -> None:
    rewrite(entities, lambda text: render(text, fields))


def rewrite(entities: Iterable[DXFGraphic], printed: Callable[[str], str]) -> None:
    for entity in entities:
        if isinstance(entity, Text) and "{{" in entity.dxf.text:
            entity.dxf.text = dxftext.escaped(printed(dxftext.plain(entity.dxf.text)))
