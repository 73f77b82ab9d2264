"""Our own standard drawings: drawn as templates, and then filled."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ezdxf.document import Drawing

from trailbridge.compose import fields as field_tools
from trailbridge.compose.fields import Fields
from trailbridge.compose.frame import Frame
from trailbridge.compose.plans import StandardSheet
from trailbridge.compose.slots import take_slots
from trailbridge.core.units import Units
from trailbridge.drafting import dxf
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.marks import Figure, Text
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Block


def fields_for(results: Fields, bank: str | None) -> dict[str, Any]:
    """`level` is short for bank.levels_m, since a level mark has little room."""
    own = results[bank] if bank else None
    return {**results, **_sizes(results), "bank": own, "level": own and own.get("levels_m")}


def _sizes(results: Fields) -> dict[str, str]:
    """For a title block, in the set's own units."""
    if "span_m" not in results or "walkway_cm" not in results:
        return {}
    units, width_cm = Units.of(results), results["walkway_cm"]
    return {
        "span_text": units.length(results["span_m"]),
        "walkway_text": units.length(width_cm / 100) if units.imperial else f"{width_cm:.0f} cm",
    }


def filled(plan: StandardSheet, frame: Frame, fields: Fields) -> Sheet:
    template = draw_template(plan, frame, lambda text: field_tools.render(text, fields))
    sheet = fill_template(template.doc, frame, fields, plan.schedules)
    sheet.overflow += [_RunOn(each, template.ruler) for each in template.overflow]
    sheet.keep_clear_of(template)
    return sheet


def draw_template(plan: StandardSheet, frame: Frame, printed: Callable[[str], str]) -> Sheet:
    """`printed` gives each text as it will appear, so that room is left for it."""
    template = Sheet(frame.area, Ruler(printed, holds_fields=True))
    plan.draw(template)
    return template


def fill_template(
    doc: Drawing, frame: Frame, fields: Fields, schedules: Mapping[str, Sequence[Block]]
) -> Sheet:
    """Works from the DXF alone. Fields go first, so that nothing in a schedule is taken for one."""
    field_tools.fill([*doc.modelspace(), *dxf.paper(doc)], fields)
    sheet, slots = Sheet(frame.area, doc=doc), take_slots(dxf.paper(doc))
    for name, blocks in schedules.items():
        sheet.flow(slots.get(name, []), blocks)
    return sheet


@dataclass(frozen=True)
class _RunOn:
    """A part of a template that found no room on it, and is filled on a further page."""

    block: Block
    ruler: Ruler

    def take(self, width: float, height: float, ruler: Ruler) -> tuple[Figure | None, Block | None]:
        figure, rest = self.block.take(width, height, self.ruler)
        return figure and self._filled(figure), rest and replace(self, block=rest)

    def least_width_mm(self, ruler: Ruler) -> float:
        return self.block.least_width_mm(self.ruler)

    def _filled(self, figure: Figure) -> Figure:
        marks = [
            replace(e, string=self.ruler.printed(e.string)) if isinstance(e, Text) else e
            for e in figure.marks
        ]
        return Figure(marks, figure.scale, [(at, self._filled(each)) for at, each in figure.insets])
