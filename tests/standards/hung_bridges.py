"""Seeded random bridges of the two suspension types, for the sweep. All of them should pass their checks."""

import random

GROUNDS = ["gravelly-soil", "hard-rock", "sandy-soil", "fractured-rock", "silty-soil"]


def toml(standard, **tables):
    """Keys whose value is None are left out."""

    def written(value):
        if isinstance(value, dict):
            return f"{{ {', '.join(f'{key} = {written(each)}' for key, each in value.items())} }}"
        return str(value).lower() if isinstance(value, bool) else repr(value)

    lines = ["format = 1", f'standard = "{standard}"']
    for name, keys in tables.items():
        lines += [
            f"[{name}]",
            *(f"{key} = {written(each)}" for key, each in keys.items() if each is not None),
        ]
    return "\n".join([*lines, ""])


def _saved(folder, seed, text):
    path = folder / f"bridge-{seed}.toml"
    path.write_text(text, encoding="utf-8")
    return path


def write_taplejung(seed, folder):
    chance = random.Random(seed)
    span_m = {0: 120.0, 1: 12.0}.get(seed % 20, round(chance.uniform(15, 110), 1))
    level_m, stone = round(chance.uniform(50, 2500), 2), 30 < span_m < 70 and chance.random() < 0.4
    levels = level_m, round(level_m + chance.uniform(-1, 1) * span_m / 40, 2)
    left, right = (
        {
            "ground": ground,
            "ground_level": each,
            "anchor_level": round(each + chance.uniform(-1, 0.3) * min(span_m / 30, 2), 2),
        }
        for ground, each in zip(
            (GROUNDS[seed % 5], chance.choice(GROUNDS[: 3 if span_m > 115 else None])), levels, strict=True
        )
    )
    bridge = {
        "name": f"Trial {seed}",
        "span": span_m,
        "walkway": ("hybrid", "two-stringer", "three-stringer")[seed % 3],
        "walkway_cm": chance.choice([50, 60] if seed % 3 == 1 else [60, 70, 80, 100]),
        "camber": round(chance.choice([0, -1, 1]) * span_m / 100, 2),
    }
    tables = {
        "site": {"high_flood_level": round(min(levels) - 7 - chance.uniform(0, 9), 2)},
        "cables": {"new": chance.random() < 0.5},
        "towers": {
            "saddle": "stone" if stone else "steel",
            "width": 4.5 if span_m > 90 else None,
            "backstay_deg": chance.choice([20, 25, 30] if span_m > 25 else [18]),
        },
    }
    return _saved(folder, seed, toml("taplejung", bridge=bridge, **tables, left=left, right=right))


def write_rod_suspension(seed, folder):
    """One in two is in feet."""
    chance, count = random.Random(seed), 2 + seed % 5
    unit, scale = ("ft", 1) if seed % 2 else ("m", 0.3)

    def length(feet):
        return f"{feet * scale:.1f} {unit}"

    bridge = {
        "name": f"Trial {seed}",
        "bays": [
            length(chance.choice([14, 16, 18, 20] if count < 6 else [12, 14, 16])) for _ in range(count)
        ],
        "deck_width": length(chance.choice([3, 4, 5])),
        "handrails": chance.choice([1, 2]),
    }
    left, right = ({"anchor_setback": length(chance.uniform(0, 6))} for _ in range(2))
    rods = {"lowest_joint": length(chance.uniform(8.3, 11))}
    if seed % 3:
        rods |= {"left_deg": chance.randint(30, 55), "right_deg": chance.randint(30, 55)}
    else:
        for each in (left, right):
            each["anchor_height"] = length(12 + count * chance.uniform(3.5, 5.5))
    loads = {"extra": [f"{chance.randint(0, 2)} kN" for _ in range(count - 1)] if seed % 4 == 2 else None}
    return _saved(
        folder, seed, toml("rod-suspension", bridge=bridge, loads=loads, rods=rods, left=left, right=right)
    )
