"""Results in words, as the command line prints them."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from trailbridge.core.units import Units

_FIGURES = (
    ("span_m", "Span", "m"),
    ("level_difference_m", "Level difference", "m"),
    ("dead_load_sag_m", "Dead-load sag", "m"),
    ("lowest_level_m", "Lowest point", "m"),
    ("freeboard_m", "Freeboard", "m"),
    ("hoisting_level_m", "Hoisting level", "m"),
    ("max_tension_kn", "Greatest tension", "kN"),
    ("allowable_load_kg_per_m", "Allowable load", "kg/m"),
    ("cable_safety_factor", "Cable safety factor", ""),
)

_MOST_POINTS = 60
_WIDEST_COLUMN = 70


def figures(data: Mapping[str, Any]) -> list[tuple[str, str]]:
    """The main results, each with its name."""
    units, built = Units.of(data), data.get("measured") or {}
    rows = [
        (name + state * bool(built), f"{units.number(value, unit):.2f} {units.name(unit)}")
        for key, name, unit in _FIGURES
        for state, value in [
            (", as designed", data.get(key)) if built.get(key) is None else (", as built", built[key])
        ]
        if value is not None
    ]
    for cable in data.get("cables", ()):
        size = f"{cable['count']} Ø{cable['diameter_mm']:g}, each {cable['cutting_length_m']:.1f} m"
        rows.append((f"{cable['role'].capitalize()} cables", size))
    rows += [
        (f"{side.capitalize()} anchor", _anchor(data[side])) for side in ("left", "right") if side in data
    ]
    for role, name in (("main", "Sloping rods"), ("hanger", "Hangers")):
        if rods := [each for each in data.get("rods", ()) if each["role"] == role]:
            forces = ", ".join(units.amount(each["force_kn"], "kN").replace(",", "") for each in rods)
            rows.append((name, f"Ø{units.amount(rods[0]['diameter_mm'], 'mm', 1, 3)}: {forces}"))
    return rows


def design(data: Mapping[str, Any]) -> str:
    statuses = Counter(each["status"] for each in data["checks"])
    rows = [*figures(data), ("Checks", ", ".join(f"{count} {status}" for status, count in statuses.items()))]
    width = max(len(name) for name, _ in rows) + 2
    return "\n".join(
        [
            data["name"],
            *(f"  {name:<{width}}{value}".rstrip() for name, value in rows),
            *siting(data),
            *_cable_options(data),
        ]
    )


def _anchor(bank: Mapping[str, Any]) -> str:
    return str(bank["anchor"]) + f" ({bank['drawing']})" * bool(bank["drawing"] != bank["anchor"])


def _cable_options(data: Mapping[str, Any]) -> Iterator[str]:
    if options := data.get("cable_options"):
        yield "Cables from the stock, handrail + walkway. The first is used."
    for n, each in enumerate(options or (), 1):
        reels = ", ".join(f"{count or 'no'} of {rope}" for rope, count in each["reels"].items())
        yield (
            f"  {n}. {each['cables']}: factor {each['safety_factor']:.2f}, {each['length_m']:.1f} m, "
            f"{each['mass_kg']:.0f} kg; reels: {reels}" + "; not enough in stock" * (not each["in_stock"])
        )


def siting(data: Mapping[str, Any]) -> Iterator[str]:
    """The placements that were found, where the bridge file left that to the program."""
    if data.get("placements"):
        yield "Placements, lightest first. The first is used; to fix one, copy its keys to the bridge file."
    for n, each in enumerate(data.get("placements") or (), 1):
        yield f"  {n}. Span {each['span_m']:.2f} m, {each['mass_t']:.1f} t"
        for side in ("left", "right"):
            bank = each[side]
            yield (
                f"     {side:<6}saddle_chainage = {bank['saddle_chainage_m']:.2f}, "
                f"saddle_level = {bank['saddle_level_m']:.2f}, "
                f"tower_height = {bank['tower_height_m']:.1f} ({bank['anchor']})"
            )
        yield from (f"     limit: {limit}" for limit in each["limits"])


def survey(data: Mapping[str, Any]) -> str:
    # Imported late, so that --help stays quick.
    from trailbridge.survey.account import in_words

    lines = [data["file"], *(f"  {name:<18}{words}" for name, words in in_words(data))]
    if len(data["profile"]) <= _MOST_POINTS:
        lines += ["", f"  {'Chainage m':>12}{'Level m':>10}  Point"]
        points = zip(data["profile"], data["names"], strict=True)
        lines += [f"  {x_m:>z12.2f}{z_m:>z10.2f}  {name}".rstrip() for (x_m, z_m), name in points]
    return "\n".join(lines)


def difference(data: Mapping[str, Any], since: str) -> str:
    from trailbridge.revisions.tabled import listings

    lines = []
    for title, headings, rows in listings(data):
        # What to do on site means nothing between two builds.
        shown = [
            row[:4] if title == "Sheets" and not data["revision"] else row for row in (list(headings), *rows)
        ]
        widths = [
            max(len(cell) for cell in column if len(cell) <= _WIDEST_COLUMN)
            for column in zip(*shown, strict=True)
        ]
        lines += ["", title, *("  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in shown)]
    return "\n".join(
        [f"{'What' if lines else 'Nothing'} differs from {since}{':' if lines else '.'}", *lines]
    )


def _named(sheets: Iterable[Mapping[str, Any]]) -> str:
    return ", ".join(
        dict.fromkeys(each["number"] + f" ({each['bank']})" * bool(each["bank"]) for each in sheets)
    )


def issued(data: Mapping[str, Any], letter: str | None) -> str:
    if letter is None:
        return f"Nothing has changed since revision {data['sheets'][0]['revision']}, so nothing is recorded."
    own = [each for each in data["sheets"] if each["revision"] == letter]
    if letter == "A":
        return "Issued revision A. Keep the .revisions.json file with the bridge file."
    return f"Issued revision {letter}: {_named(own)}. Send change-notice.pdf with those sheets."


def unissued(data: Mapping[str, Any]) -> Iterator[str]:
    if changed := [each for each in data["sheets"] if each.get("changed")]:
        yield f"Changed since they were issued, and stamped so: {_named(changed)}."


def template(data: Mapping[str, Any]) -> str:
    def nearest(found: Mapping[str, str | None]) -> list[str]:
        return [name + (f": the nearest is {close}" if close else "") for name, close in found.items()]

    def placed(rect: list[float]) -> str:
        return f"{rect[2] - rect[0]:.0f} × {rect[3] - rect[1]:.0f} mm at {rect[0]:.0f}, {rect[1]:.0f}"

    parts = {
        "Drawn for": [f"{name} = {value}" for name, value in data["properties"].items()],
        "Fields": data["fields"] or ["none"],
        "Attributes, to map under [templates.attributes]": [
            f'{tag}: "{text}"' for tag, text in data["attributes"].items()
        ],
        "Slots": [f"{name}: {placed(each)}" for name, rects in data["slots"].items() for each in rects]
        or ["none"],
        "Unknown fields": nearest(data["unknown_fields"]),
        "Unknown slots": nearest(data["unknown_slots"]),
        "Free area": [f"{name}: {placed(rect)}" for name, rect in (data["free_area"] or {}).items()],
        "Added in a strip, since it has no field for them": data["added"],
        "Slots on offer": data["offered_slots"],
        "Fields on offer, with sample values": [
            f"{name:<36}{value}".rstrip() for name, value in data["offered_fields"].items()
        ],
    }
    lines = (line for title, rows in parts.items() if rows for line in (title, *(f"  {row}" for row in rows)))
    return "\n".join(
        [f"{data['file']}: a {data['kind']}" + f", for {data['number']}" * bool(data["number"]), *lines]
    )


def built(data: Mapping[str, Any], pdf: object, is_new: bool = True) -> list[str]:
    words = f"{data['name']}: {len(data['sheets'])} sheets in {pdf}" + ", up to date" * (not is_new)
    return [words, *siting(data), *unissued(data)]
