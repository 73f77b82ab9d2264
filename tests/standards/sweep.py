"""Builds seeded random bridges, and finds what is wrong with their sets.

`python tests/standards/sweep.py STANDARD COUNT [FIRST] [FOLDER]` runs many; the tests run a few.
"""

import math
import random
import re
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import agreement
import b2p_bridges
import ezdxf
import hung_bridges
import pypdfium2

import trailbridge
from trailbridge.compose.frame import standard_frame
from trailbridge.drafting.lint import lint

GROUNDS = [
    "gravelly-soil",
    "hard-rock",
    "sandy-soil",
    "fractured-rock",
    "silty-soil",
    "soft-rock",
    "weathered-rock",
]


def _bank(chance, ground, saddle_m, steepest_deg):
    """Its keys, and its ground as (distance behind the saddle, level)."""
    on_rock = ground in ("hard-rock", "fractured-rock", "soft-rock")
    hill_deg = (
        chance.uniform(0, 28)
        if on_rock
        else chance.choice([chance.uniform(0, 8), chance.uniform(12, steepest_deg)])
    )
    tower_m = 2.0 if on_rock else 2.4 if hill_deg > 10 else chance.choice([2.4, 3.4, 4.4])
    keys = f'ground = "{ground}"\nsaddle_level = {saddle_m:.2f}\n'
    keys += f'drums = "{chance.choice(["single", "double"])}"\n' if on_rock else f"tower_height = {tower_m}\n"
    keys += "" if on_rock else f'topography = "{"slope" if hill_deg > 10 else "flat"}"\n'
    foot_m = saddle_m - tower_m + 1.1 + chance.uniform(0, 0.1)
    return keys, [(30, foot_m + 30.75 * math.tan(math.radians(hill_deg))), (-0.75, foot_m)]


def write_bridge(seed, folder):
    """Two in three have a survey, and one in three has windguys."""
    chance = random.Random(seed)
    span_m = {0: 120.0, 1: 15.0}.get(seed % 20, round(chance.uniform(15, 120), 1))
    rise_m = math.floor(chance.uniform(0, span_m / 25) * 100) / 100 * (-1) ** (seed // 2)
    # Under a steep hill the longest spans rightly fail, with no larger block to take.
    steepest_deg = 18 if span_m > 90 else 26
    left_m = round(chance.uniform(50, 2500), 2)
    left, left_ground = _bank(chance, GROUNDS[seed % 7], left_m, steepest_deg)
    right, right_ground = _bank(chance, chance.choice(GROUNDS), left_m + rise_m, steepest_deg)
    flood_m = min(left_m, left_m + rise_m) - span_m / 20 - chance.uniform(5.5, 8)
    site = f"high_flood_level = {flood_m:.2f}\n"
    if seed % 3 != 1 and span_m > 40:
        points = [("", -behind, level) for behind, level in left_ground] + [
            ("", span_m + behind, level) for behind, level in right_ground
        ]
        points += [("A", 4.8, left_ground[1][1] - 1.2), ("B", span_m - 4.8, right_ground[1][1] - 1.2)]
        points += [("", span_m * share, flood_m - chance.uniform(0.2, 0.8)) for share in (0.46, 0.54)]
        rows = "".join(f"{name},{chainage:.2f},{level:.2f}\n" for name, chainage, level in points)
        (folder / f"survey-{seed}.csv").write_text(f"point,chainage,level\n{rows}", encoding="utf-8")
        site += f'survey = "survey-{seed}.csv"\n'
    path = folder / f"bridge-{seed}.toml"
    bridge = f'name = "Trial {seed}"\nspan = {span_m}\nwalkway_cm = {(106, 70)[seed % 2]}\n'
    tables = {"bridge": bridge, "site": site, "left": f"saddle_chainage = 0.0\n{left}", "right": right}
    if chance.random() < 1 / 3:
        tables["windguys"] = f"cable_mm = {chance.choice([26, 32])}\n"
    text = "".join(f"[{name}]\n{keys}" for name, keys in tables.items())
    path.write_text(f'format = 1\nstandard = "sstb"\n{text}', encoding="utf-8")
    return path


def _printed_sums(data, words):
    """What the printed schedules total, against the printed parts and design.json."""
    steel_kg, figure = data["steel_kg"], r"(\d+\.\d\d)"
    rows = re.findall(
        rf"(\d+) {figure} {figure}(?= )",
        words["BBS"].partition("TOTALS BY")[0] + " " + words["BBS"].partition("(continued)")[2],
    )
    yield "the rows of BBS", sum(float(mass) for *_, mass in rows), steel_kg["R"]
    yield "the total of BBS", float(re.search(rf"All {figure}", words["BBS"])[1]), steel_kg["R"]
    yield (
        "the total of STEEL",
        float(re.search(rf"All(?: [\d.–]+){{5}} {figure}", words["STEEL"])[1]),
        steel_kg["A"],
    )
    sheets = " ".join(text for number, text in words.items() if number[0].isdigit())
    names = {"B": "Structural steel, raw", "C": "washers", "D": "thimbles", "R": "and rods"}
    # A B2P anchor's drawing has no totals of its own.
    for key, name in names.items() if data["standard"] == "sstb" else ():
        totals = re.findall(rf"{name} (?:\d+\.\d\d )?{figure} [A-Za-z] ", sheets)
        yield f"category {key} of the steel sheets", sum(map(float, totals)), steel_kg[key]
    yield "A", sum(steel_kg[key] for key in "BCDR") + 0.015 * steel_kg["g"], steel_kg["A"]


def faults(seed, folder, standard="sstb"):
    write = {
        "sstb": write_bridge,
        "b2p": b2p_bridges.write_bridge,
        "taplejung": hung_bridges.write_taplejung,
        "rod-suspension": hung_bridges.write_rod_suspension,
    }[standard]
    result = trailbridge.build(write(seed, folder), folder, draft=False)
    pdf, words, found = pypdfium2.PdfDocument(result.pdf.read_bytes()), {}, []
    for sheet, page in zip(result.data["sheets"], pdf, strict=True):
        text = " ".join(page.get_textpage().get_text_range().split())
        words[sheet["number"]] = f"{words.get(sheet['number'], '')}{text} "
        found += [
            f"{sheet['dxf']}: {each}"
            for each in lint(ezdxf.readfile(result.pdf.parent / sheet["dxf"]), standard_frame().area)
        ]
        # A ramp is too long for its isometric to be larger.
        text = text.replace("ISOMETRIC, CUT OPEN 1:200", "") if standard == "b2p" else text
        text = re.sub(r"ISOMETRIC 1:2\d\d", "", text) if standard == "taplejung" else text
        if re.search(r"\d", sheet["number"]) and (tiny := re.findall(r"1:[2-5]\d\d", text)):
            found.append(f"{sheet['dxf']}: a view has shrunk to {tiny[0]}")
        if (
            re.search(r"con$|^\d[GD]\d|^(?!P1)[A-Z]{1,2}\d", sheet["number"])
            and "continued" in sheet["title"]
        ):
            found.append(f"{sheet['dxf']}: a drawing runs on to a second page")
    if standard == "rod-suspension":
        return found + agreement.piece_faults(result.pdf.parent)
    found += agreement.faults(result.pdf.parent)
    found += b2p_bridges.faults(result.data) if standard == "b2p" else []
    sums = _printed_sums(result.data, words)
    return found + [
        f"{name}: {got:.2f} kg, not {wanted:.2f}" for name, got, wanted in sums if abs(got - wanted) > 0.06
    ]


def _report(standard, kept, seed):
    with tempfile.TemporaryDirectory() as temporary:
        try:
            found = faults(seed, Path(kept or temporary), standard)
        except Exception as error:
            found = [repr(error)]
    print(f"seed {seed}: {'; '.join(found) or 'ok'}", flush=True)
    return bool(found)


if __name__ == "__main__":
    standard, count, first, kept = (*sys.argv[1:], *("sstb", "200", "0", "")[len(sys.argv) - 1 :])
    Path(kept).mkdir(parents=True, exist_ok=True)
    with ProcessPoolExecutor() as pool:
        failed = sum(pool.map(partial(_report, standard, kept), range(int(first), int(first) + int(count))))
    print(f"{failed} of {count} sets have faults")
    sys.exit(bool(failed))
