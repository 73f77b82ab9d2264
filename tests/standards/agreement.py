"""Whether a set's drawings, pack, CSV files, workbooks and design.json all tell of the same steel."""

import csv
import json
import re
from collections import Counter

import openpyxl
import pypdfium2

DRAWING = r"(?:\d\d[AD]\w{0,2}|\d[GD]\d{2,3}|T1|W\d\d|SD\d|CS\d|A[GR]1|[SFPA]1|HANG|RODS)"


def rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def table(path, name):
    """A sheet's stored values, under its headings."""
    headings, *lines = openpyxl.load_workbook(path, data_only=True)[name].iter_rows(
        min_row=3, values_only=True
    )
    return [dict(zip(headings, line, strict=True)) for line in lines]


def words_by_sheet(folder, index_name):
    index, words = json.loads((folder / index_name).read_text(encoding="utf-8")), {}
    for sheet, page in zip(
        index["sheets"], pypdfium2.PdfDocument((folder / index["pdf"]).read_bytes()), strict=True
    ):
        text = " ".join(page.get_textpage().get_text_range().split())
        words[sheet["number"]] = f"{words.get(sheet['number'], '')}{text} "
    return index, words


def _masses(folder, data, pack):
    """Each is a name, a mass, and what it should be."""
    steel_kg, steel = data["steel_kg"], rows(folder / "fabrication/steel.csv")
    book, cables_kg = folder / "fabrication/schedules.xlsx", sum(each["mass_kg"] for each in data["cables"])
    for key in "BCDR":
        own = [each for each in steel if each["category"] == key]
        yield f"{key} of steel.csv", sum(float(each["mass_kg"]) for each in own), steel_kg[key]
        yield f"{key} by count", sum(int(e["count"]) * float(e["unit_mass_kg"]) for e in own), steel_kg[key]
    for path in (book, folder / "estimate.xlsx"):
        for each in (each for each in table(path, "Steel") if each["Drawing"] == "Total"):
            yield f"{each['Category']} of {path.name}", each["Mass kg"], steel_kg[each["Category"]]
        yield f"cables of {path.name}", table(path, "Cables")[-1]["Mass kg"], cables_kg
    yield (
        "bars.csv",
        sum(float(each["mass_kg"]) for each in rows(folder / "fabrication/bars.csv")),
        steel_kg["R"],
    )
    yield (
        "cables.csv",
        sum(float(each["mass_kg"]) for each in rows(folder / "fabrication/cables.csv")),
        cables_kg,
    )
    yield "bars of the workbook", table(book, "Bar totals")[-1]["Mass kg"], steel_kg["R"]
    yield "A of ORDER", float(re.search(r"All the steel ([\d.]+)", pack["ORDER"])[1]), steel_kg["A"]
    yield (
        "PARTS",
        float(re.search(r"All ([\d.]+) Before", pack["PARTS"])[1]),
        sum(steel_kg[key] for key in "BCDR"),
    )
    sent_kg = float(re.search(r"porter loads ([\d.]+)", pack["ORDER"])[1])
    yield "the loads", table(book, "Loads")[-1]["Mass kg"], sent_kg
    carried = {
        each["To carry from the road"]: each["Mass kg"]
        for each in table(folder / "estimate.xlsx", "Transport")
    }
    yield "the estimate's transport", carried["Total"] - carried["Cement"], sent_kg


def _tag(part):
    return f"{part['drawing']}/{part['part']}" + (f" ({part['bank'][0].upper()})" if part["bank"] else "")


def _cutting(index, steel, data):
    wanted, cut = Counter(), Counter()
    for each in steel:
        if length := re.search(r"([\d.]+) long$", each["description"]):
            wanted[_tag(each), float(length[1])] += int(each["count"])
    wanted.update(
        {(each["role"], round(1000 * each["cutting_length_m"])): each["count"] for each in data["cables"]}
    )
    for plan in index["cutting"]:
        cut.update({(each["mark"], each["length_mm"]): each["count"] for each in plan["too_long"]})
        for pattern in plan["patterns"]:
            taken_mm = sum(
                each["count"] * (each["length_mm"] + plan["kerf_mm"]) for each in pattern["pieces"]
            )
            yield from [f"{plan['section']} is overfilled"] * (taken_mm - plan["kerf_mm"] > plan["stock_mm"])
            for each in pattern["pieces"]:
                cut[each["mark"], each["length_mm"]] += pattern["bars"] * each["count"]
        yield from [f"{plan['section']} wastes bars"] * (
            plan["bars"] > max(1.03 * plan["lower_bound"], plan["lower_bound"] + 1)
        )
    yield from (f"{each} is not cut as often as it is wanted" for each in (wanted - cut) + (cut - wanted))


def _called_out(steel, drawn, pack):
    marks = {f"{each['drawing']}/{each['part']}" for each in steel}
    bars = {each["part"] for each in steel if each["category"] == "R"}
    everywhere = " ".join(drawn.values())
    named = set(re.findall(rf"\b{DRAWING}/\d+", everywhere))
    yield from (f"{each} is called out, and is in no schedule" for each in named - marks)
    called = set(re.findall(r"Mark (\d+):", everywhere))
    yield from (f"bar mark {each} is either called out or scheduled, and not both" for each in called ^ bars)
    packed = {
        f"{n}/{part}"
        for n, parts in re.findall(rf"({DRAWING})/([\d+]+)", pack["PACK"])
        for part in parts.split("+")
    }
    yield from (f"{each} is either packed or scheduled, and not both" for each in packed ^ marks)
    for each in steel:
        name = each["description"].partition(":")[0]
        # A suspender is named by the marks that it serves.
        shown = re.findall(r"H\d+", name) or [name]
        if any(e not in drawn[each["drawing"]] for e in shown) or f"{_tag(each)} {name}" not in pack["PARTS"]:
            yield f"{name} is missing from {each['drawing']} or from PARTS"


def faults(folder):
    data, drawn = words_by_sheet(folder, "design.json")
    index, pack = words_by_sheet(folder / "fabrication", "fabrication.json")
    steel = rows(folder / "fabrication/steel.csv")
    masses = (
        f"{n}: {got:.2f} kg, not {due:.2f}"
        for n, got, due in _masses(folder, data, pack)
        if abs(got - due) > 0.011
    )
    return [*masses, *_cutting(index, steel, data), *_called_out(steel, drawn, pack)]


def piece_faults(folder):
    """For a set with no bars or cables, whose sheets may be in pounds."""
    data, _ = words_by_sheet(folder, "design.json")
    steel = rows(folder / "fabrication/steel.csv")
    masses = {key: sum(float(e["mass_kg"]) for e in steel if e["category"] == key) for key in "BCDR"}
    return [f"{key} of steel.csv" for key, kg in masses.items() if abs(kg - data["steel_kg"][key]) > 0.011]
