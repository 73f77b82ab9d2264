"""Seeded random B2P bridges, and the manual's rules worked again from their results alone."""

import math
import random

GROUNDS = [
    "silty-soil",
    "hard-rock",
    "gravelly-soil",
    "fractured-rock",
    "sandy-soil",
    "soft-rock",
    "weathered-rock",
]
SIZES = {
    "3/4 in": 19.05,
    "22 mm": 22,
    "1 in": 25.4,
    "26 mm": 26,
    "1 1/8 in": 28.575,
    "32 mm": 32,
    "1 1/2 in": 38.1,
}
UNITS = {"kN": 1, "t": 9.80665, "lb": 0.00444822, "kg": 0.00980665}


def sag_m(span_m):
    return span_m / 20 if span_m <= 80 else max(4, span_m / 22)


def low_point_m(span_m, h_m):
    return (4 * sag_m(span_m) - h_m) ** 2 / (16 * sag_m(span_m))


def _stock(chance):
    """The last is always enough."""
    ropes = []
    for name in [*chance.sample(sorted(SIZES), chance.randint(0, 3)), "1 1/2 in"]:
        unit, kn = chance.choice(sorted(UNITS)), chance.uniform(0.48, 0.66) * SIZES[name] ** 2
        ropes.append(f'{{ diameter = "{name}", breaking_load = "{kn / UNITS[unit]:.0f} {unit}" }}')
    return f"stock = [{', '.join(ropes)}]\n"


def _survey(chance, span_m, levels_m, flood_m):
    """Terraces that rise gently to the hills, with L and R on half of them."""
    named, rows = chance.random() < 0.5, []
    for name, at_m, way, level_m in zip("LR", (0, span_m), (-1, 1), levels_m, strict=True):
        rise_m = 40 * math.tan(math.radians(chance.choice([0, chance.uniform(0, 6), chance.uniform(6, 14)])))
        rows += [
            ("", at_m + 40 * way, level_m + rise_m),
            ("", at_m, level_m),
            ("", at_m - 6 * way, level_m - 0.1),
        ]
        rows += [(name, at_m - 2.2 * way, level_m)] * named
    rows += [("", span_m * share, flood_m - chance.uniform(0.2, 0.8)) for share in (0.47, 0.53)]
    return "point,chainage,level\n" + "".join(
        f"{name},{x:.2f},{z:.2f}\n" for name, x, z in sorted(rows, key=lambda e: e[1])
    )


def write_bridge(seed, folder):
    """The flood is set so that one, two or three tiers are needed. Half of the longer spans have a survey."""
    chance = random.Random(seed)
    span_m = {0: 120.0, 1: 20.0, 2: 60.0}.get(seed % 20, round(chance.uniform(20, 116), 1))
    left_m, setting = round(chance.uniform(50, 2500), 2), chance.choice(["flood-plain", "gorge"])
    h_m = math.floor(chance.uniform(0, span_m / 25) * 100) / 100
    levels_m = left_m, left_m + h_m * (-1) ** (seed // 2)
    lowest_m = min(levels_m) + 1.4 + seed % 3 - low_point_m(span_m, h_m)
    flood_m = min(lowest_m - (2 if setting == "flood-plain" else 5), min(levels_m)) - chance.uniform(0.1, 0.6)
    bridge = f'name = "Trial {seed}"\nnailers = {chance.choice(["true", "false"])}\n'
    bridge += chance.choice(["", "", "timber_kg_per_m3 = 850\n"])
    site = f'high_flood_level = {flood_m:.2f}\nsetting = "{setting}"\n'
    banks = [f'ground = "{each}"\n' for each in (GROUNDS[seed % 7], chance.choice(GROUNDS))]
    if seed % 2 and span_m > 45:
        (folder / f"survey-{seed}.csv").write_text(
            _survey(chance, span_m, levels_m, flood_m), encoding="utf-8"
        )
        site += f'survey = "survey-{seed}.csv"\n'
    else:
        bridge += f"span = {span_m}\n" + "plank_length = 2.0\n" * (span_m <= 60 and chance.random() < 0.5)
        banks = [
            f"{keys}ground_level = {level_m:.2f}\n" for keys, level_m in zip(banks, levels_m, strict=True)
        ]
    cables = _stock(chance) + chance.choice(["", "", "prestretched = true\n"])
    tables = {"bridge": bridge, "site": site, "left": banks[0], "right": banks[1], "cables": cables}
    path = folder / f"b2p-{seed}.toml"
    path.write_text(
        'format = 1\nstandard = "b2p"\n' + "".join(f"[{name}]\n{keys}" for name, keys in tables.items()),
        encoding="utf-8",
    )
    return path


def faults(data):
    span_m, banks = data["span_m"], (data["left"], data["right"])

    def is_lawful(tiers):
        low_m, high_m = sorted(bank["ground_level_m"] + n + 0.4 for bank, n in zip(banks, tiers, strict=True))
        freeboard_m = low_m - low_point_m(span_m, high_m - low_m) - data["high_flood_level_m"]
        return high_m - low_m <= span_m / 25 + 1e-6 and freeboard_m >= data["min_freeboard_m"] - 1e-6

    tiers = [bank["tiers"] for bank in banks]
    fewer = [(a, b) for a in (1, 2, 3) for b in (1, 2, 3) if a + b < sum(tiers)]
    ordered_m = 1.04 * (span_m + 14 + sum(bank["anchor_distance_m"] for bank in banks))
    masses_kg = [each["mass_kg"] for each in data["cable_options"] if each["in_stock"]]
    found = {
        "the tiers break a rule": not is_lawful(tiers),
        # On a survey, other tiers put the foundation's front on other ground.
        "fewer tiers would do": not data["surveyed"] and any(map(is_lawful, fewer)),
        "a cable is too short": any(each["cutting_length_m"] < ordered_m - 1e-6 for each in data["cables"]),
        "the cables are too weak": data["cable_safety_factor"] < 3,
        "lighter cables would do": masses_kg[0] > min(masses_kg),
        "a drum is on soil": any("D" in bank["drawing"] and "soil" in bank["ground"] for bank in banks),
        "the crossbeams are miscounted": not 0
        <= data["deck"]["crossbeams"] - data["deck"]["length_m"]
        < 2.01,
    }
    return [words for words, is_so in found.items() if is_so]
