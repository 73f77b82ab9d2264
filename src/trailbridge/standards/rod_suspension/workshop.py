"""The steel of the bridge, drawing by drawing, and its bill of works. All of it is stainless."""

import math
from collections.abc import Iterable
from itertools import groupby

from trailbridge.core.units import KG_PER_LB, Units
from trailbridge.standards.rod_suspension.data import (
    ANCHOR,
    STEEL_KG_PER_MM3,
    rounded_up,
    stock_mm,
)
from trailbridge.standards.rod_suspension.deck import Framing
from trailbridge.standards.rod_suspension.design import RodDesign
from trailbridge.standards.rod_suspension.joints import bearing_plate
from trailbridge.takeoff.members import Hole, Member
from trailbridge.takeoff.order import Order, Supply
from trailbridge.takeoff.quantities import Work
from trailbridge.takeoff.steel import Bought, Category, Part, Shape, SteelDrawing, welded

_Listed = tuple[str, Shape, int, Category]
_GROUT_KG_PER_MM3 = 2 * 2e-6  # twice its density, for what is spilt and lost in cracks
_NAIL_KG, _SPIKE_KG = 0.016, 0.045
_NAILS_AT_A_JOINT = 12


def _numbered(listed: Iterable[_Listed]) -> tuple[Part, ...]:
    return tuple(Part(n, *each) for n, each in enumerate(listed, 1))


def _threaded(
    kind: str, diameter_mm: float, length_mm: float, units: Units, more: str, plates_kg: float = 0
) -> Bought:
    """A head, nuts and round washers weigh about four diameters of the shank."""
    mass_kg = STEEL_KG_PER_MM3 * math.pi / 4 * diameter_mm**2 * (length_mm + 4 * diameter_mm) + plates_kg
    size = units.section(diameter_mm, rounded_up(length_mm, 1, 10, units))
    return Bought(f"{kind} {size}{more}", mass_kg, length_mm, stainless=True)


def cleat(framing: Framing) -> Member:
    leg, thickness, length = framing["cleat_leg"], framing["cleat_thickness"], framing["crossbeam_width"]
    holes = tuple(
        Hole(x, framing["cleat_gauge"], framing["bolt_hole"], upright)
        for upright in (False, True)
        for x in (length / 4, 3 * length / 4)
    )
    kg_per_m = 1000 * STEEL_KG_PER_MM3 * thickness * (2 * leg - thickness)
    return Member(leg, thickness, length, holes, kg_per_m, framing.units.imperial)


def sill_bolt_mm(design: RodDesign) -> tuple[float, float]:
    """Its diameter and length."""
    anchor, above_mm = design.anchor, design.framing["crossbeam_depth"] + design.bearing.thickness_mm
    diameter_mm = stock_mm(ANCHOR, "bolts", design.units)[0]
    return diameter_mm, rounded_up(
        anchor["least_depth"] + anchor["pad"] + above_mm + 2.5 * diameter_mm, 1, 10, design.units
    )


def sill_plate(design: RodDesign) -> Member:
    return bearing_plate(design.bearing.width_mm, sill_bolt_mm(design)[0], design.units)


def rods(design: RodDesign) -> SteelDrawing:
    units, main, hanger = design.units, design.main, design.hanger
    listed: list[_Listed] = []
    for n, length_mm in enumerate(design.pin_to_pin_mm, 1):
        words = f"Rod {main.name(units)}, two forks, {units.size(length_mm)} pin to pin"
        listed.append((f"R{n}", Bought(words, main.mass_kg(length_mm, 2), length_mm, True), 1, "B"))
    for each in design.hangers:
        length_mm = design.pin_to_end_mm(each)
        words = (
            f"Rod {hanger.name(units)}, fork, washer, nut and lock nut, {units.size(length_mm)} pin to end"
        )
        listed.append((each.mark, Bought(words, hanger.mass_kg(length_mm, 1), length_mm, True), 1, "B"))
    return SteelDrawing("RODS", "Rods and hangers of one side", _numbered(listed), 2)


def joints(design: RodDesign) -> SteelDrawing:
    listed: list[_Listed] = [
        (f"Plate J{n + 1}", design.plates.plate(n), 1, "B") for n in range(len(design.hangers))
    ]
    return SteelDrawing("P1", "Joint plates of one side", _numbered(listed), 2)


def rock_anchor(design: RodDesign) -> SteelDrawing:
    anchor = design.anchor
    bolt = _threaded("Threaded rod", anchor.bolt_mm, anchor.bolt_length_mm, design.units, ", 2 nuts, washer")
    parts = _numbered(
        [("Anchor plate", anchor.plate, 1, "B"), ("Lug", anchor.lug, 1, "B"), ("Anchor bolt", bolt, 4, "C")]
    )
    return SteelDrawing(
        "A1", "Rock anchor", parts, 4, weldments=(welded("Anchor plate with lug", parts[:2]),)
    )


def fittings(design: RodDesign) -> SteelDrawing:
    framing, deck, units = design.framing, design.deck, design.units
    cleats, posts, size = 2 * len(deck.supports_mm), framing.rails * len(deck.posts_mm), framing["bolt"]

    def bolt(grip_mm: float, washers: int) -> Bought:
        more = f", nut, {washers} plate washer{'s' * (washers > 1)} {units.section(framing['washer'])}"
        return _threaded(
            "Bolt",
            size,
            grip_mm + 2.5 * size,
            units,
            more,
            washers * STEEL_KG_PER_MM3 * 6 * framing["washer"] ** 2,
        )

    pipe_mm = framing["plank_length"]
    pipe = Bought(
        f"Pipe 1 1/2 in, schedule 40, {units.size(pipe_mm)} long, with a splice",
        framing.rail_kg_per_m * pipe_mm / 1000,
        pipe_mm,
        True,
    )
    listed: list[_Listed] = [
        ("Bearing plate", design.bearing, cleats - 4, "B"),
        ("Cleat", cleat(framing), cleats, "B"),
        ("Cleat's bolt to the beam", bolt(framing.beam_mm + framing["cleat_thickness"], 1), 2 * cleats, "C"),
        (
            "Cleat's bolt to the crossbeam",
            bolt(framing["crossbeam_depth"] + framing["cleat_thickness"], 1),
            2 * cleats,
            "C",
        ),
        ("Post's bolt", bolt(framing.beam_mm + framing["post_foot"], 2), 2 * posts, "C"),
        (
            "Diagonal's screw",
            _threaded("Lag screw", size, framing["screw_length"], units, ", washer"),
            2 * framing.plies * len(deck.diagonals),
            "C",
        ),
        ("Sill bolt", _threaded("Threaded rod", *sill_bolt_mm(design), units, ", 2 nuts, washer"), 4, "C"),
        ("Handrail", pipe, framing.rails * deck.rail_pieces, "B"),
        ("Sill plate", sill_plate(design), 4, "B"),
    ]
    return SteelDrawing("F1", "Deck fittings", _numbered(listed))


def drilled_mm(design: RodDesign) -> float:
    return 16 * design.anchor.depth_mm + 4 * design.anchor["least_depth"]


def supplies(design: RodDesign) -> list[Supply]:
    framing, deck, anchor, units = design.framing, design.deck, design.anchor, design.units
    joints_count = sum(len(each) - 2 for each in deck.joints_mm)
    nails = 2 * (
        (framing.plies - 1) * 3 * deck.length_mm / framing["nail_spacing"] + _NAILS_AT_A_JOINT * joints_count
    )
    pads_mm3 = anchor["pad"] * (
        4 * anchor["plate"] ** 2 + 2 * framing["crossbeam_width"] * framing.crossbeam_mm
    )
    grout_kg = _GROUT_KG_PER_MM3 * (pads_mm3 + math.pi / 4 * anchor.drill_mm**2 * drilled_mm(design))
    each_kg = KG_PER_LB if units.imperial else 1

    def by_mass(name: str, detail: str, mass_kg: float) -> Supply:
        return Supply(
            name, f"{detail}, by the {units.name('kg')}", math.ceil(mass_kg / each_kg), each_kg, coiled=False
        )

    return [
        by_mass("Nails", f"Stainless, ring shank, {units.section(framing['nail'])}", 1.1 * nails * _NAIL_KG),
        by_mass(
            "Spikes",
            f"Stainless, ring shank, {units.section(framing['spike'])}",
            1.1 * 4 * deck.boards * _SPIKE_KG,
        ),
        by_mass("Grout", "Non-shrink, dry", grout_kg),
    ]


def order(design: RodDesign) -> Order:
    steel = [fittings(design), joints(design), rock_anchor(design), rods(design)]
    return Order(steel, (), supplies(design), design.units)


def works(design: RodDesign) -> list[Work]:
    timber = groupby(design.deck.timber, lambda each: each.name)
    return [
        Work(
            "Anchors and sills",
            "Drilling in rock",
            "m",
            dict.fromkeys(("left", "right"), drilled_mm(design) / 2000),
        ),
        Work("Rods and deck", "Bridge erection", "m", {None: design.span_m}),
        *(
            Work(
                "Deck",
                f"Timber: {name.lower()}",
                "m³",
                {None: sum(each.volume_m3 for each in own)},
                bought=True,
            )
            for name, own in timber
        ),
    ]
