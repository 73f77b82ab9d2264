"""The tables of an index: data, the list of drawings, and the checks."""

from collections.abc import Sequence

from trailbridge.compose.plans import Entry
from trailbridge.core.checks import VERDICTS, Check
from trailbridge.drafting import style, tables
from trailbridge.drafting.tables import Column, Row, Table

_TEXT_MM = 2.5


def pairs_table(title: str, pairs: Sequence[tuple[str, str]]) -> Table:
    return Table(
        title, [Column("", 1), Column("", 2)], tables.rows(*(pair for pair in pairs if pair[1])), _TEXT_MM
    )


def drawing_list(entries: Sequence[Entry]) -> Table:
    columns = [
        Column("Sheet", 12, "right", style.REGISTER),
        Column("Drawing", 21),
        Column("Title", 76),
        Column("Bank", 11),
        Column("Rev.", 10, "centre", style.REGISTER),
    ]
    rows = (
        [
            str(each.page),
            each.number,
            each.title + " (OFFICE'S DRAWING)" * bool(each.template),
            (each.bank or "").capitalize(),
            each.letter,
        ]
        for each in entries
    )
    return Table("LIST OF DRAWINGS", columns, tables.rows(*rows), _TEXT_MM)


def span_checks(checks: Sequence[Check]) -> Table:
    columns = [
        Column("Check", 44),
        Column("Value", 21, "right"),
        Column("Limit", 24, "right"),
        Column("Source", 17),
        Column("Result", 20),
    ]
    rows = [
        Row(
            [each.title, each.figure(each.value), each.bound, each.source, VERDICTS[each.status]],
            each.status in ("fail", "warning"),
        )
        for each in checks
        if not each.bank
    ]
    return Table("CHECKS OF THE SPAN", columns, rows)


def bank_checks(checks: Sequence[Check]) -> Table:
    by_title: dict[str, dict[str | None, Check]] = {}
    for check in (each for each in checks if each.bank):
        by_title.setdefault(check.title, {})[check.bank] = check

    def cell(check: Check | None) -> str:
        if check is None or check.value is None:
            return VERDICTS["not-checked"] if check else ""
        value, limit = (
            check.figure(number).removesuffix(check.unit).strip() for number in (check.value, check.limit)
        )
        return (
            f"{value} {check.sense} {limit} {VERDICTS[check.status]}"
            if check.status == "pass"
            else f"{value} {VERDICTS[check.status]}: limit {limit}"
        )

    rows = []
    for title, banks in by_title.items():
        unit = next(iter(banks.values())).unit
        breached = any(each.status in ("fail", "warning") for each in banks.values())
        rows.append(
            Row(
                [title + f", {unit}" * bool(unit), cell(banks.get("left")), cell(banks.get("right"))],
                breached,
            )
        )
    return Table(
        "CHECKS OF EACH BANK, AT THE WORSE LOAD CASE",
        [Column("Check", 54), Column("Left", 30), Column("Right", 30)],
        rows,
    )
