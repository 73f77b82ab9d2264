"""Fields: {{ name }} in a template's text, filled from the design's results.

A field is one Jinja expression, in the sandbox. It has no loops, calls or powers, so its time and its size
are bounded by its length.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache
from typing import Any

from ezdxf.entities import DXFGraphic, Text
from jinja2 import StrictUndefined, TemplateError, Undefined, nodes
from jinja2.runtime import Context
from jinja2.sandbox import SandboxedEnvironment

from trailbridge.core.errors import InputError, nearest
from trailbridge.core.values import NOTE_LIMIT, TEXT_LIMIT
from trailbridge.drafting import dxftext
from trailbridge.drafting.paragraphs import Paragraph
from trailbridge.drafting.reading.things import Thing

Fields = Mapping[str, Any]
FIELD = re.compile(r"\{\{(.*?)\}\}")
NOTHING = "–"
_PARTS = (
    *(nodes.Output, nodes.Name, nodes.Const, nodes.Getattr, nodes.Getitem, nodes.Slice, nodes.Filter),
    *(nodes.CondExpr, nodes.Compare, nodes.Operand, nodes.And, nodes.Or, nodes.Not, nodes.Concat),
    *(nodes.Add, nodes.Sub, nodes.Mul, nodes.Div, nodes.FloorDiv, nodes.Neg),
)
_FILTERS = ("abs", "capitalize", "default", "float", "int", "length", "lower", "title", "trim", "upper")
_MOST_PLACES = 6
_NOT_OFFERED = ("checks", "warnings", "placements", "cable_options", "ties", "misclosures", "format")
_FILLED: ContextVar[set[str] | None] = ContextVar("filled", default=None)


def _places(number: float, count: int = 0) -> str:
    if not 0 <= count <= _MOST_PLACES:
        raise ValueError(f"it may have 0 to {_MOST_PLACES} places")
    return f"{number + 1e-9:.{count}f}"


def _format(pattern: str, *values: Any) -> str:
    if len(pattern) > TEXT_LIMIT or "%" in re.sub(r"%[-+0]?\d?(\.\d)?[dfgs%]", "", pattern):
        raise ValueError("format takes a pattern such as '%.3f'")
    return pattern % values


class _Sandbox(SandboxedEnvironment):
    intercepted_binops = frozenset("*")

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if not all(isinstance(each, int | float | Undefined) for each in (left, right)):
            raise TypeError("only numbers can be multiplied")
        return left * right

    def getitem(self, obj: Any, argument: Any) -> Any:
        """Data alone, and never an attribute. What this bridge lacks has nothing in it."""
        try:
            return None if obj is None else obj[argument]
        except (LookupError, TypeError):
            return self.undefined(name=str(argument))

    def getattr(self, obj: Any, attribute: str) -> Any:
        return self.getitem(obj, attribute)


@cache
def _sandbox() -> _Sandbox:
    made = _Sandbox(undefined=StrictUndefined, autoescape=False, optimized=False)
    made.globals = {}
    made.filters = {name: made.filters[name] for name in _FILTERS} | {"round": _places, "format": _format}
    return made


@lru_cache(maxsize=2000)
def _parsed(field: str) -> nodes.Template:
    if len(field) > TEXT_LIMIT:
        raise ValueError(f"a field may be {TEXT_LIMIT} characters at most")
    tree = _sandbox().parse(f"{{{{ {field} }}}}")
    if not all(type(each) in _PARTS for each in tree.find_all(nodes.Node)):
        raise ValueError("a field holds only names, numbers, quoted words, + - * /, if and else, and filters")
    return tree


@lru_cache(maxsize=2000)
def _compiled(field: str) -> Callable[[Fields], Any]:
    _parsed(field)
    return _sandbox().compile_expression(field, undefined_to_none=False)


def _printed(value: Any) -> str:
    """Levels and lengths are given to two places."""
    if not isinstance(value, str | int | float | Undefined | None):
        raise ValueError("it holds several values: name one")
    text = NOTHING if value is None else _places(value, 2) if isinstance(value, float) else str(value)
    if len(text) > NOTE_LIMIT:
        raise ValueError(f"it comes to over {NOTE_LIMIT} characters")
    return text


@contextmanager
def noting() -> Iterator[set[str]]:
    """Gathers the names of the fields that are filled inside it."""
    token = _FILLED.set(filled := set[str]())
    try:
        yield (used := set[str]())
        used.update(name for field in filled for name in _names(field))
    finally:
        _FILLED.reset(token)


def held(name: str, fields: Fields) -> Any:
    """Its value; or, where the rest of the name is no key, that of its start."""
    value: Any = fields
    for key in name.split("."):
        if not isinstance(value, Mapping) or key not in value:
            break
        value = value[key]
    return None if value is fields else value


def _value(field: str, fields: Fields) -> str:
    if (filled := _FILLED.get()) is not None:
        filled.add(field)
    try:
        return _printed(_compiled(field)(fields))
    except (TemplateError, TypeError, ValueError, ArithmeticError, RecursionError, SyntaxError) as error:
        if isinstance(error, TypeError) and any(_is_lacking(each, fields) for each in _names(field)):
            return NOTHING
        lost = next((each for each in _names(field) if not is_known(each, fields)), None)
        cause = (
            f"there is no field {lost}. {instead_of(lost, fields)}" if lost else f"{str(error).rstrip('.')}."
        )
        raise InputError(f'"{{{{ {field[:TEXT_LIMIT]} }}}}" cannot be filled: {cause}') from None


def _is_lacking(name: str, fields: Fields) -> bool:
    """Whether it is a real name, for something that this bridge or sheet does not have."""
    value: Any = fields
    for key in name.split("."):
        value = value.get(key, "") if isinstance(value, Mapping) else value
    return value is None


def render(text: str, fields: Fields) -> str:
    """Values are printed as they are: a field inside one is not filled in its turn."""
    if "{{" not in text:
        return text
    if "{{" in FIELD.sub("", text):
        raise InputError(f'a field in "{text[:TEXT_LIMIT]}" is left open. End it with }}}} on the same line.')
    return FIELD.sub(lambda found: _value(found[1].strip(), fields), text)


def names(text: str) -> list[str]:
    """Those that its fields use, such as bank.anchor."""
    return [name for field in FIELD.findall(text) for name in _names(field.strip())]


def names_among(things: Iterable[Thing]) -> list[str]:
    """Those that a template's words use."""
    return [name for each in things if isinstance(each, Paragraph) for name in names(each.source)]


def _names(field: str) -> list[str]:
    def within(node: nodes.Node) -> Iterator[str]:
        if name := _dotted(node):
            yield name
        else:
            yield from (name for child in node.iter_child_nodes() for name in within(child))

    try:
        return list(within(_parsed(field)))
    except (TemplateError, ValueError, RecursionError):
        return []


def _dotted(node: nodes.Node) -> str | None:
    if isinstance(node, nodes.Getattr) and (owner := _dotted(node.node)):
        return f"{owner}.{node.attr}"
    if (
        isinstance(node, nodes.Getitem)
        and isinstance(node.arg, nodes.Const)
        and (owner := _dotted(node.node))
    ):
        return f"{owner}.{node.arg.value}"
    return node.name if isinstance(node, nodes.Name) else None


def is_known(name: str, fields: Fields) -> bool:
    value: Any = fields
    for key in name.split("."):
        value = {str(n): each for n, each in enumerate(value)} if isinstance(value, list) else value
        if value is None:
            return True
        if not isinstance(value, Mapping) or key not in value:
            return False
        value = value[key]
    return True


def offered(value: Any, name: str = "") -> Iterator[tuple[str, str]]:
    """Each name that holds one value, and that value as it is printed."""
    if isinstance(value, Mapping | list):
        for key, each in value.items() if isinstance(value, Mapping) else enumerate(value):
            yield from () if key in _NOT_OFFERED else offered(each, f"{name}.{key}" if name else str(key))
    else:
        yield name, _printed(value)


def nearest_name(name: str, fields: Fields) -> str | None:
    real = [each for each, _ in offered(fields)]
    same_end = (each for each in real if each.lower().endswith(f".{name.lower()}"))
    return nearest(name, real, 0.85) or next(same_end, None) or nearest(name, real, 0.5)


def instead_of(name: str, fields: Fields) -> str:
    close = nearest_name(name, fields)
    return f"The nearest is {close}." if close else "trailbridge template lists them all."


def fill(entities: Iterable[DXFGraphic], fields: Fields) -> None:
    for entity in entities:
        if isinstance(entity, Text) and "{{" in entity.dxf.text:
            entity.dxf.text = dxftext.escaped(render(dxftext.plain(entity.dxf.text), fields))
