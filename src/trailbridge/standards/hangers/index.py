"""INDEX: the bridge's data, the list of drawings, the general notes, and every check."""

from collections.abc import Sequence

from trailbridge.compose.fields import Fields
from trailbridge.compose.index_tables import bank_checks, drawing_list, pairs_table, span_checks
from trailbridge.compose.plans import Entry
from trailbridge.core.checks import Check
from trailbridge.drafting import style, tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Block


def draw(
    sheet: Sheet,
    entries: Sequence[Entry],
    fields: Fields,
    data: Sequence[tuple[str, str]],
    words: Sequence[Block],
    checks: Sequence[Check],
) -> None:
    names = [("Bridge", "name"), ("Number", "number"), ("District", "district"), ("River", "river")]
    site = pairs_table("BRIDGE AND DESIGN DATA", [*((name, fields[key]) for name, key in names), *data])
    warnings = [tables.notes("WARNINGS", fields["warnings"], style.TEXT_MM)] if fields["warnings"] else []
    rest = sheet.flow(sheet.area.main.columns(1, 1, gap=6), [site, drawing_list(entries)])
    rest = sheet.flow(rest[-1:], [*warnings, *words])
    rest = [*sheet.flow([sheet.area.side, *rest], [span_checks(checks)])][::-1]
    sheet.flow(rest, [bank_checks(checks)] if any(each.bank for each in checks) else [])
