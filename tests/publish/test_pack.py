"""The fabricator's pack and the estimate. sweep.py checks their sums on many more bridges."""

import json
import re
import shutil

import agreement
import ezdxf
import openpyxl
import pytest
from agreement import rows, table

import trailbridge
from trailbridge import building
from trailbridge.compose import fabrication
from trailbridge.compose.frame import standard_frame
from trailbridge.drafting.lint import lint
from trailbridge.takeoff import packing


@pytest.fixture(scope="module")
def pack(tokre_set):
    return agreement.words_by_sheet(tokre_set / "fabrication", "fabrication.json")


@pytest.fixture
def job(bridge_file):
    def make(keys="", more=""):
        found = building.designed(bridge_file({"[left]": f"{more}[fabrication]\n{keys}\n[left]"}))
        return found.costed[0], found.results

    return make


def test_the_examples_files_agree(tokre_set):
    assert agreement.faults(tokre_set) == []


def test_the_agreement_fails_when_a_part_is_missing(tokre_set, tmp_path):
    steel = shutil.copytree(tokre_set, tmp_path / "set") / "fabrication/steel.csv"
    steel.write_text(re.sub(r"02D,6,.*\n", "", steel.read_text()))
    assert len([each for each in agreement.faults(tmp_path / "set") if "02D/6" in each or "C " in each]) >= 4


def test_the_pack_holds_its_sheets_numbered_afresh(pack):
    index, words = pack
    steel = ["02D", "08A", "09A", "10A", "60D2", "20D2"]
    assert list(words) == ["ORDER", "PARTS", *steel, "BBS", "BUY", "GALV", "CUT", "PACK"]
    assert re.findall(r"\d+ of \d+ ", words["02D"]) == [f"3 of {len(index['sheets'])} "]


def test_its_own_sheets_pass_the_lint_with_windguys_and_short_stock(job, pressed):
    made, results = job("section_stock = 2\nbar_stock = 3\nreel = 90", "[windguys]\n")
    pages = pressed(fabrication.index(made, results), fabrication.plans(made, "sstb"), results)
    assert [each for page in pages for each in lint(page.doc, standard_frame().area)] == []


def test_the_csv_files_start_with_the_fixed_columns(tokre_set):
    bars, steel = ((tokre_set / f"fabrication/{name}.csv").read_bytes() for name in ("bars", "steel"))
    assert bars.startswith(b"drawing,member,mark,diameter_mm,shape,count,length_mm,mass_kg")
    assert steel.startswith(b"drawing,part,description,count,unit_mass_kg,mass_kg,category,galvanized")


def test_each_plate_has_a_closed_profile_with_its_holes(tokre_set, pack):
    flats = [each for each in rows(tokre_set / "fabrication/steel.csv") if "Flat " in each["description"]]
    profiles = {each["part"]: each for each in pack[0]["profiles"]}
    assert len(flats) == len(profiles) == 12
    for flat in flats:
        own = profiles[f"{flat['drawing']}/{flat['part']}"]
        width, thickness, length = map(float, re.search(r"(\d+)x(\d+), (\d+)", flat["description"]).groups())
        doc = ezdxf.readfile(tokre_set / "fabrication" / own["dxf"])
        (outline,) = doc.modelspace().query("*[layer!='HOLES']")
        assert (own["count"], own["thickness_mm"], doc.units) == (
            int(flat["count"]),
            thickness,
            ezdxf.units.MM,
        )
        assert outline.closed and list(outline.vertices()) == [
            (0, 0),
            (length, 0),
            (length, width),
            (0, width),
        ]
        assert not doc.audit().has_errors
    (hole,) = ezdxf.readfile(tokre_set / "fabrication/profiles/02D-4-5mm.dxf").modelspace().query("CIRCLE")
    assert tuple(hole.dxf.center) == (20, 20, 0) and 10 < 2 * hole.dxf.radius < 13  # for an M10 J-bolt


def test_a_rebuild_removes_a_plate_that_is_no_longer_wanted(bridge_file, tmp_path, index_only):
    trailbridge.build(bridge_file({"[left]": "[windguys]\n[left]"}), tmp_path)
    profiles = tmp_path / "tokre-ghat/fabrication/profiles"
    (profiles / "mine.dxf").write_text("mine")
    assert list(profiles.glob("11A*"))
    trailbridge.build(bridge_file(), tmp_path)
    assert not list(profiles.glob("11A*")) and (profiles / "mine.dxf").exists()


@pytest.mark.parametrize("load_kg", [20, 40, 75])
def test_no_porter_is_overloaded_and_all_is_carried(job, load_kg):
    made, results = job(f"porter_load_kg = {load_kg}\nspare_percent = 0")
    assert all(each.mass_kg <= each.porters * load_kg + 1e-6 for each in made.loads)
    assert all(each.heavy == (each.mass_kg > load_kg + 1e-6) for each in made.loads)
    others_kg = sum(each["mass_kg"] for each in results["cables"]) + made.order.supplies[0].mass_kg
    assert sum(each.loads * each.mass_kg for each in made.loads) == pytest.approx(
        results["steel_kg"]["A"] + others_kg
    )


def test_a_long_piece_is_flagged_and_takes_two_porters(job):
    panels = [each for each in job("porter_length = 2.0")[0].loads if "panel" in each.items[0]]
    assert {(each.items[0][4:12], each.flag(), each.porters) for each in panels} == {
        ("Standard", "", 1),
        ("Half pan", "", 1),
        ("Special ", "LONG: 2.23 m", 2),
    }


def test_what_is_dipped_is_the_galvanized_steel_and_the_bolts_made_or_welded_in_the_shop(job):
    made, results = job()
    bolts_kg = 2 * results["deck"]["crossbeams"] * 0.108 + 4 * 0.07
    dipped_kg = sum(each.number * each.unit_kg for each in packing.dipped(made.order))
    assert dipped_kg == pytest.approx(results["steel_kg"]["g"] + bolts_kg)


def test_spares_are_rounded_up_and_nuts_are_counted_with_them(job):
    # 71 crossbeams take 284 nuts and 142 pins, and the panels 424 bolts.
    nuts = job()[0].order.nuts_and_washers(5)
    assert (nuts["M10 nut"], nuts["M12 lock nut"], nuts["M10 washer"]) == (284 + 15, 142 + 8, 424 + 22)


def test_stock_may_be_stated_for_all_sections_or_for_one(job):
    made, _ = job('section_stock = "20 ft"\nkerf_mm = 1.5\nstock = { "flat 30x5" = 5.5, "Cable 32" = 100 }')
    plans = {
        each.section: (each.stock_mm, each.kerf_mm, each.bars)
        for each in (*made.cutting.plans, *made.cutting.reels)
    }
    # 665 ribs of 332, 16 from a length.
    assert (plans["Flat 30×5"], plans["Flat 40×6"], plans["Cable Ø32"]) == (
        (5500, 2, 42),
        (6096, 2, 1),
        (100_000, 0, 2),
    )


def test_only_bars_may_be_lapped_when_stock_is_short(job):
    warnings = " ".join(job("section_stock = 2\nbar_stock = 3.2\nreel = 95")[0].warnings)
    assert "[20D2/21 (R)], 3300 mm, is longer than the 3200 mm stock. It would need 1 lap of 800" in warnings
    assert re.search(r"10A/1\], 2230 mm[^.]*\. Order it in one length", warnings)
    assert re.search(r"handrail\], 95500 mm[^.]*\. Order it in one length", warnings)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ('[fabrication]\nstock = { "Flat 35x5" = 5 }', 'no section "flat 35x5". Did you mean'),
        ("[fabrication]\nbar_stock = 12000", "fabrication.bar_stock = 12000: must be from 1 to 100 metres"),
        ('[estimate]\nrates = "absent.csv"', 'estimate.rates = "absent.csv": there is no file'),
    ],
)
@pytest.mark.parametrize("command", ["build", "check"])
def test_a_bad_key_is_refused_and_nothing_is_written(
    cli, bridge_file, tmp_path, monkeypatch, command, keys, message
):
    monkeypatch.chdir(tmp_path)
    run = cli(command, bridge_file({"[left]": f"{keys}\n[left]"}))
    assert (run.exit_code, (tmp_path / "out").exists()) == (2, False) and message in run.stderr


@pytest.mark.parametrize("name", ["estimate.xlsx", "fabrication/schedules.xlsx"])
def test_a_workbook_has_live_formulas_with_values_frozen_headings_and_a_page_set_up(tokre_set, name):
    live, stored = (openpyxl.load_workbook(tokre_set / name, data_only=each) for each in (False, True))
    for sheet in live:
        formulas = [cell.coordinate for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]
        assert formulas and None not in [stored[sheet.title][each].value for each in formulas]
        assert (sheet.freeze_panes, sheet.print_title_rows) == ("A4", "$1:$3")
        assert sheet.sheet_properties.pageSetUpPr.fitToPage and sheet.page_setup.fitToHeight == 0


def test_with_no_rates_nothing_is_priced(tokre_set):
    *items, by_span = (each for each in table(tokre_set / "estimate.xlsx", "Estimate") if each["Amount"])
    assert len(items) > 20 and {(each["Rate"], each["Amount"]) for each in items} == {(None, "unpriced")}
    assert "INCOMPLETE" in items[-1]["Item"] and by_span["Amount"] == "incomplete"


def test_the_estimates_materials_are_those_of_the_handbooks_mixes_and_of_qty(tokre):
    works = {}
    for each in table(tokre.folder / "estimate.xlsx", "Works"):
        works[each["Work"]] = works.get(each["Work"], 0) + (each["Total"] or 0)
    found = {each["Material"]: each["Total"] for each in table(tokre.folder / "estimate.xlsx", "Materials")}
    mixes = {
        "RCC 1:2:4": 320,
        "Plain concrete 1:3:6": 220,
        "Stone masonry 1:4": 114,
        "Stone masonry 1:6": 75,
        "Mortar 1:1": 1.02,
    }
    assert found["Cement"] == pytest.approx(sum(works[name] * kg for name, kg in mixes.items()))
    assert re.search(rf"bags \d+ \d+ {found['Cement, 50 kg a bag']} ", tokre.words["QTY"])
    assert float(re.search(r"Stone m³ \S+ \S+ (\S+)", tokre.words["QTY"])[1]) == pytest.approx(
        found["Stone"], abs=0.1
    )


@pytest.mark.parametrize("left_out", [None, "Sand"])
def test_a_filled_copy_of_the_estimate_is_a_rate_list(tokre_set, bridge_file, tmp_path, index_only, left_out):
    book, due = openpyxl.load_workbook(tokre_set / "estimate.xlsx", data_only=True), 0
    for n, (item, unit, quantity, rate, amount, *_) in enumerate(book["Estimate"].iter_rows(min_row=4)):
        if unit.value and amount.value == "unpriced" and item.value != left_out:
            rate.value, due = n + 0.5, due + (n + 0.5) * quantity.value
    book.save(tmp_path / "mine.xlsx")
    edits = {"[left]": '[estimate]\nrates = "mine.xlsx"\n[left]', "Tokre Ghat": "=1+1"}
    result = trailbridge.build(bridge_file(edits), tmp_path)
    (total,) = (
        e for e in table(result.pdf.parent / "estimate.xlsx", "Estimate") if e["Amount"] and not e["Unit"]
    )
    assert (total["Amount"], result.warnings) == (pytest.approx(due), ())
    assert ("INCOMPLETE, with 1 of" in total["Item"]) if left_out else total["Item"] == "Total"
    assert openpyxl.load_workbook(result.pdf.parent / "estimate.xlsx").active["A2"].data_type == "s"


def test_the_example_is_cut_from_as_few_lengths_as_its_bound(tokre_set):
    plans = json.loads((tokre_set / "fabrication/fabrication.json").read_text(encoding="utf-8"))["cutting"]
    assert [each["section"] for each in plans if each["bars"] != each["lower_bound"]] == []
