"""How near the cutting plans come to their lower bounds, and how a schedule's cost grows with its rows.

Each schedule is one process from start to exit. Needs a Unix, for the memory figure.
"""

import json
import random
import sys
import tempfile
from pathlib import Path

from build_speed import EXAMPLES, TRAILBRIDGE, timed

BRIDGE = EXAMPLES / "tokre-ghat.toml"
ROWS = (200, 2000)
GREATEST_GROWTH = 11
LEGS = {"00": "{},,", "11": "{},400,", "21": "350,{},350", "51": "{},450,250", "75": "{},500,"}


def write_list(path, rows):
    chance, lines = random.Random(rows), ["member,mark,size,shape,each,A,B,C"]
    for mark in range(rows):
        shape = chance.choice(list(LEGS))
        legs = LEGS[shape].format(chance.randrange(400, 2000 if shape in ("51", "75") else 8000, 50))
        size, count = chance.choice([8, 10, 12, 16, 20, 25]), chance.randint(1, 40)
        lines.append(f"Member {mark // 10},{mark},{size},{shape},{count},{legs}")
    path.write_text("\n".join(lines))


def near_the_bound(name, index):
    plans = json.loads(index.read_text(encoding="utf-8"))["cutting"]
    bars, bound = (sum(each[key] for each in plans) for key in ("bars", "lower_bound"))
    print(f"{name}: {bars} lengths for a bound of {bound}, {100 * (bars / bound - 1):.2f} % over")
    return all(each["bars"] <= max(1.03 * each["lower_bound"], each["lower_bound"] + 1) for each in plans)


def main():
    with tempfile.TemporaryDirectory() as temporary:
        out, costs = Path(temporary), []
        timed(*TRAILBRIDGE, "build", BRIDGE, "-o", out)
        met = near_the_bound(BRIDGE.name, out / BRIDGE.stem / "fabrication" / "fabrication.json")
        for rows in ROWS:
            write_list(out / f"rows-{rows}.csv", rows)
            costs.append(timed(*TRAILBRIDGE, "schedule", out / f"rows-{rows}.csv", "-o", out))
            name = f"{rows} rows, {costs[-1][0]:.1f} s, {costs[-1][1]:.0f} MB"
            met &= near_the_bound(name, out / f"rows-{rows}" / "schedule.json")
    growth = costs[1][0] / costs[0][0]
    print(f"ten times the rows take {growth:.1f} times as long")
    return int(not met or growth > GREATEST_GROWTH)


if __name__ == "__main__":
    sys.exit(main())
