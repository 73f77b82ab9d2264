"""Against the manual's own figures, and sums done by hand."""

import csv
import math
from itertools import pairwise
from pathlib import Path

import pytest
from pytest import approx

from trailbridge.mechanics.cable import Parabola
from trailbridge.standards.b2p import catalogue
from trailbridge.standards.b2p.deck import Deck, Decking
from trailbridge.standards.b2p.fixings import twist_mm
from trailbridge.standards.b2p.input import Stock
from trailbridge.standards.b2p.kinds import all_kinds
from trailbridge.standards.b2p.ropes import rope
from trailbridge.standards.b2p.span import Span, design_sag_m
from trailbridge.standards.b2p.tower import tower_head
from trailbridge.standards.suspended.cables import CableGroup, CableSet


def stocked(diameter, load="100 kN", clamps="drop-forged"):
    return rope(Stock.model_validate({"diameter": diameter, "breaking_load": load}), clamps)


def cables(handrail, count, walkway):
    return CableSet(CableGroup("handrail", 2, handrail), CableGroup("walkway", count, walkway))


def test_every_legible_cell_of_the_low_point_chart():
    lines = (Path(__file__).parent / "low-point-chart.csv").read_text(encoding="utf-8").splitlines()
    (_, *spans), *rows = csv.reader(lines[2:])
    cells = [
        (float(span), float(h), float(f)) for h, *row in rows for span, f in zip(spans, row, strict=True) if f
    ]
    wrong = [
        (span, h) for span, h, f in cells if abs(Parabola(span, design_sag_m(span), h).dip_m - f) > 0.0051
    ]
    assert len(cells) > 415 and wrong == []


@pytest.mark.parametrize(
    ("deck_cm", "span_m", "sag_m"),
    [(70, 100, 4.55), (75, 92, 4.18), (80, 85, 4.0), (85, 82, 4.0), (90, 79, 3.95)],
)
def test_the_look_up_tools_spans_give_a_factor_of_3(deck_cm, span_m, sag_m):
    span = Span(
        span_m, 0, deck_cm, cables(stocked("26 mm", "90000 lb"), 2, stocked("32 mm", "130000 lb")), 0.3
    )
    assert span.sag_m == approx(sag_m, abs=0.005)
    assert 440_000 * 0.00444822 / span.max_tension_kn == approx(3, rel=0.03)


def test_the_examples_six_ropes_reach_about_64_m():
    six = cables(thin := stocked("26 mm", "68343 lb"), 4, thin)
    assert Span(64, 0, 100, six, 0.4).safety_factor == approx(3, rel=0.03)


def test_the_example_of_2_10(checked):
    data = (result := checked()).data
    left, right = data["left"], data["right"]
    assert result.passed and (left["saddle_level_m"], right["saddle_level_m"], data["dead_load_sag_m"]) == (
        101.4,
        103.4,
        3,
    )
    assert (data["low_point_m"], data["freeboard_m"], data["hoisting_sag_m"]) == approx(
        (2.08, 2.82, 2.4), abs=0.005
    )
    assert [(each["count"], each["diameter_mm"]) for each in data["cables"]] == [(2, 26), (4, 26)]
    assert (left["drawing"], right["drawing"], left["tower_front_chainage_m"]) == ("1G60", "1G60", 1.4)


def test_the_examples_tension_by_hand(checked):
    load = (3 + 50 / 60) + (0.41 + 0.15 * 30 / 36) + 6 * 2.84 * 0.00981
    sag = 60 * math.sqrt(3 / 8 * (1.00325 * (1 + 8 / 3 * 0.05**2) - 1))
    tension = load * 60**2 / (8 * sag) * math.hypot(1, (4 * sag + 2) / 60)
    data = checked().data
    assert (data["max_tension_kn"], data["cable_safety_factor"]) == approx(
        (tension, 6 * 304 / tension), rel=0.01
    )


def test_each_cable_is_as_long_as_those_of_3_6(checked):
    assert [each["cutting_length_m"] for each in checked().data["cables"]] == approx(
        [391.04 / 4] * 2, abs=0.05
    )


def test_the_dead_load_is_that_of_the_parts():
    kg = Decking(cables(thin := stocked("26 mm"), 4, thin), True, 3000).kg_per_m
    assert (kg["Planks"], kg["Crossbeams and nailers"]) == approx(
        (0.196 / 0.0098, 0.082 / 0.0098 + 4), abs=0.05
    )
    assert kg["Suspenders and J-bolts"] == approx(2 * 1.8 * 0.395 + 4 * (0.18 * 0.888 + 0.03), abs=0.02)


def test_heavy_timber_makes_the_manuals_own_loading_govern():
    six = cables(thick := stocked("32 mm"), 4, thick)
    span = Span(120, 0, 100, six, Decking(six, True, 3000, 1200).kn_per_m)
    assert span.full_kn_per_m == approx(3.11 + (1200 * 0.074 + 8.6 + 6 * 4.3) * 0.00981, abs=0.01)


def test_the_rope_that_is_weakest_for_its_size_sets_the_factor():
    span = Span(60, 0, 100, cables(stocked("26 mm", "200 kN"), 4, stocked("26 mm", "450 kN")), 0.4)
    assert span.safety_factor == approx(6 * 200 / span.max_tension_kn)


@pytest.mark.parametrize(
    ("diameter", "kind", "count", "spacing_mm", "torque"),
    [
        ("1/2 in", "drop-forged", 3, 76, 65),
        ("9/16 in", "drop-forged", 3, 86, 95),
        ("20 mm", "drop-forged", 4, 133, 225),
        ("1 in", "drop-forged", 5, 152, 225),
        ("26 mm", "drop-forged", 6, 172, 225),
        ("26 mm", "malleable", 7, 172, 130),
        ("1 1/4 in", "drop-forged", 7, 191, 360),
        ("1 3/8 in", "malleable", 10, 209, 200),
        ("1 3/4 in", "drop-forged", 8, 267, 590),
    ],
)
def test_clamps_are_those_of_3_1(diameter, kind, count, spacing_mm, torque):
    found = stocked(diameter, clamps=kind)
    assert (found.grips, found.grip_spacing_mm, found.torque_ft_lb) == (count, spacing_mm, torque)


def test_the_bars_have_the_counts_and_cut_lengths_of_3_2():
    def listed(placed):
        return [(len(each.lines), each.bar.diameter_mm, each.bar.length_mm) for each in placed]

    bars = {
        kind.size or kind.drawing: listed(catalogue.make_anchor(kind, catalogue.usual_cables(kind)).bars)
        for kind in all_kinds()
    }
    assert bars["1G60"] == bars["3G60"] == [(4, 20, 2900), (11, 10, 2200)]
    assert bars["2G120"] == [(8, 20, 2900), (11, 10, 3350)]
    assert bars["small"] == [(16, 25, 1500), (8, 10, 3400), (8, 10, 5250)]
    assert bars["medium"] == [(20, 25, 1500), (8, 10, 4150), (8, 10, 5900)]
    assert bars["large"][0][:2] == (40, 25) and [each[2] for each in bars["large"][1:]] == [4150, 5900]
    assert listed(tower_head(4).bars[::2]) == [(4, 16, 4500), (6, 16, 200)]


@pytest.mark.parametrize("size", ["12 mm", "26 mm", "45 mm"])
def test_a_suspender_of_1_8_m_leaves_a_turn_and_a_half_at_each_end(size):
    assert twist_mm(cables(each := stocked(size, "50 kN"), 2, each)) > 1.5 * math.pi * 16


@pytest.mark.parametrize("board_mm", [2000, 3000])
def test_planks_cover_the_deck_and_join_on_crossbeams_out_of_step(board_mm):
    decking = Decking(cables(thin := stocked("26 mm"), 2, thin), True, board_mm)
    for length_mm in range(19_300, 23_400, 70):
        deck = Deck(decking, length_mm)
        bays = [b - a for a, b in pairwise(deck.crossbeams_mm)]
        joints = [set(row[1:-1]) for row in deck.joints_mm]
        assert (
            min(bays) >= 400 and max(bays) <= 1000 and all(each.length_mm <= board_mm for each in deck.planks)
        )
        assert sum(each.number * each.length_mm for each in deck.planks) == 5 * length_mm
        assert all(each <= set(deck.crossbeams_mm) for each in joints)
        assert not any(a & b - {deck.crossbeams_mm[-2]} for a, b in pairwise(joints))


def test_the_level_to_which_the_cables_must_settle_gives_a_factor_of_3(checked):
    """T = 608 kN needs a full-load sag of 3.46, which 0.325 % of stretch gives from 2.75."""
    assert checked().data["highest_settled_level_m"] == approx(
        101.4 - (4 * 2.75 - 2) ** 2 / (16 * 2.75), abs=0.02
    )
