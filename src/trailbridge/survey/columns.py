"""Works out a table's columns: from a row of headings, or, with none, from the numbers themselves."""

from collections.abc import Sequence
from itertools import pairwise

from trailbridge.survey.cells import figure, is_figure
from trailbridge.survey.grid import Row
from trailbridge.survey.headings import folded, layout, meaning, unit_named
from trailbridge.survey.keys import SurveyKeys
from trailbridge.survey.table import Column

STATED = -1  # the rank of a column that the user names
_SAMPLE_ROWS = 300


def values(rows: Sequence[Row], at: int) -> list[float]:
    """Good for order and overlap only: the unit and the decimal mark are not settled yet."""
    found = (figure(row.cell(at)) for row in rows)
    return [
        each._replace(settled=True).value()
        if "," not in each.digits or "." not in each.digits
        else each.value()
        for each in found
        if each
    ]


def in_order(numbers: Sequence[float]) -> bool:
    steps = [b - a for a, b in pairwise(numbers)]
    return all(step >= 0 for step in steps) or all(step <= 0 for step in steps)


def _counts_up(numbers: Sequence[float]) -> bool:
    return all(abs(b - a) == 1 and a == int(a) for a, b in pairwise(numbers))


def headed(headings: Sequence[str], under: Sequence[Row], keys: SurveyKeys) -> list[Column]:
    columns = [_column(at, heading, keys) for at, heading in enumerate(headings)]
    if sum(each.role is not None for each in columns) < 2:
        return columns
    if under and any(map(unit_named, under[0].cells)) and not any(map(is_figure, under[0].cells)):
        columns = [each._replace(unit=each.unit or unit_named(under[0].cell(each.at))) for each in columns]
    return _by_company(columns, under[:_SAMPLE_ROWS])


def _column(at: int, heading: str, keys: SurveyKeys) -> Column:
    found = meaning(heading)
    for role, stated in keys.survey_columns.items():
        named = folded(stated) == folded(heading) if isinstance(stated, str) else stated == at + 1
        if named and heading and not is_figure(heading):
            return Column(at, heading, role, STATED, found.unit)
    return Column(at, heading, *found)


def _by_company(columns: list[Column], rows: Sequence[Row]) -> list[Column]:
    """Some headings take their meaning from the others: Station, Distance, X and Y."""
    columns = [_among_hairs(before, each) for before, each in pairwise([columns[0], *columns])]
    if any(each.role == "vertical_angle" for each in columns):
        columns = [
            each._replace(role="station") if folded(each.heading).strip(".") == "est" else each
            for each in columns
        ]
    roles = {each.role for each in columns if each.role}
    kind, new = layout(roles), {}
    if kind == "Abney level" and "towards" not in roles and layout(roles - {"vertical_angle"}):
        new = {"vertical_angle": ""}  # reduced already, and it cannot be reduced again
    elif kind == "Abney level" and "slope_distance" not in roles:
        new = {"chainage": "slope_distance"} if _named(columns, "chainage", "distance", "distancia") else {}
    elif kind is None and "easting" in roles and _named(columns, "easting", "x"):
        flat = "northing" in roles and "level" not in roles and _named(columns, "northing", "y")
        new = {"easting": "chainage", "northing": "level" if flat else "northing"}
    elif kind is None and "chainage" in roles and _named(columns, "northing", "y"):
        new = {"northing": "level"}
    elif kind is None and roles >= {"offset", "level"} and "station" not in roles:
        new = {"offset": "chainage"}  # one section across the river
    columns = [each._replace(role=new.get(each.role or "", each.role) or None) for each in columns]
    if kind in ("Abney level", "tacheometry") and "vertical_angle" not in new:
        return columns
    return [_station(each, columns, rows) if each.role == "station" else each for each in columns]


def _among_hairs(before: Column, column: Column) -> Column:
    """In Spanish, HI after HS and HM is the hilo inferior."""
    lower = before.role == "middle_hair" and folded(before.heading)[:2] + folded(column.heading)[:2] == "hmhi"
    return column._replace(role="bottom_hair") if lower else column


def _named(columns: Sequence[Column], role: str, *headings: str) -> bool:
    return any(
        each.role == role and folded(each.heading).split()[0].split("(")[0].split("_")[0] in headings
        for each in columns
    )


def _station(column: Column, columns: Sequence[Column], rows: Sequence[Row]) -> Column:
    """Outside a sheet of sights, a station is either a point's name or its chainage."""
    cells = [cell for row in rows if (cell := row.cell(column.at))]
    numbers, roles = values(rows, column.at), {each.role for each in columns}
    if sum("+" in cell[1:] and is_figure(cell) for cell in cells) > len(cells) / 2:
        return column._replace(role="chainage", rank=0)
    placed = roles & {"chainage", "interval"} or roles >= {"easting", "northing"}
    if len(numbers) <= len(cells) / 2 or (placed and _like_names(numbers)) or "easting" in roles:
        return column._replace(role="point", rank=1)
    return column._replace(role="chainage", rank=1)


def _like_names(numbers: Sequence[float]) -> bool:
    return all(each == int(each) and each >= 0 for each in numbers) and (
        _counts_up(numbers) or max(numbers) <= 2 * len(numbers)
    )


def unheaded(rows: Sequence[Row], keys: SurveyKeys) -> list[Column]:
    """Two columns of numbers are chainage and level. With more, the user must say."""
    numeric = [row for row in rows[:_SAMPLE_ROWS] if sum(map(is_figure, row.cells)) > 1]
    width = max((len(row.cells) for row in numeric), default=0)
    roles = {stated - 1: role for role, stated in keys.survey_columns.items() if isinstance(stated, int)}
    full = [at for at in range(width) if len(values(numeric, at)) >= 0.8 * len(numeric)]
    if len(full) == 3 and _counts_up(values(numeric, full[0])):
        full = full[1:]
    if not layout(roles.values()) and len(full) == 2:
        first, second = (in_order(values(numeric, at)) for at in full)
        roles = dict(zip(full[::-1] if second and not first else full, ("chainage", "level"), strict=True))
    spare = [at for at in range(width) if at not in roles and any(row.cell(at) for row in numeric)]
    if spare and roles and "point" not in roles.values():
        roles[spare[0]] = "point" if spare[0] < min(roles) else "remarks"
    return [Column(at, role=roles.get(at)) for at in range(max([width, *(at + 1 for at in roles)]))]


def side_by_side(columns: list[Column]) -> list[list[Column]]:
    """A row of headings that holds a whole table twice over is two tables."""
    groups: list[list[Column]] = [[]]
    for n, column in enumerate(columns):
        so_far, rest = ({each.role for each in part if each.role} for part in (groups[-1], columns[n:]))
        again = any(each[2:4] == column[2:4] for each in groups[-1] if each.role)
        if again and layout(so_far) and layout(rest) == layout(so_far):
            groups.append([])
        groups[-1].append(column)
    return groups
