"""D1: the deck's cross-section with its handrail, and a picture of how it goes together."""

import numpy as np

from trailbridge.drafting import projection, style
from trailbridge.drafting.fasteners import bolt
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.rod_suspension.design import RodDesign
from trailbridge.standards.rod_suspension.sheets import model
from trailbridge.standards.rod_suspension.sheets.common import notes, view_of


def draw(sheet: Sheet, design: RodDesign) -> None:
    left, right = sheet.area.main._replace(x1=sheet.area.side.x1).columns(1.3, 1)
    sheet.views(left, [[_section(design)]])
    picture, words = right._replace(y0=sheet.area.side.y0).rows(2.3, 1)
    sheet.views(picture, [[_isometric(design)]])
    sheet.flow([words], [notes("D1", design, text_mm=style.NOTE_MM)])
    sheet.tuck_legend()


def _section(design: RodDesign) -> View:
    framing, view = (
        design.framing,
        view_of(design, "SECTION AT A POST, TOWARDS A CROSSBEAM", projection.FRONT),
    )
    x_mm, at_mm, half = (-100, 900), 700, framing.width_mm / 2
    cut = [
        *model.plies(framing, x_mm),
        model.board(framing, 0),
        *model.posts(framing, 0),
        *model.rails(framing, x_mm),
    ]
    beyond = [
        model.crossbeam(framing, at_mm),
        *model.cleats(framing, at_mm),
        *model.bearing_plates(design, at_mm, framing.crossbeam_foot_mm),
    ]
    view.cut([*cut, *beyond, *model.hangers(design, at_mm, framing.post_top_mm + 120)], (0, 0, 0))
    for side in model.rail_sides(framing):
        for z in framing.post_bolts_mm:
            faces = (side * (half + framing["post_foot"]), z), (side * framing.inner_y_mm, z)
            bolt(view, *faces, framing["bolt"], (framing["washer"], framing["washer"]))
    for side in model.SIDES:
        view.line(
            [(side * framing.hanger_y_mm, z) for z in (framing.beam_foot_mm, framing.crossbeam_foot_mm)],
            "HIDDEN",
        )
    view.line([(0, framing.crossbeam_foot_mm - 60), (0, 250)], "CENTRE")
    _dimensions(view, design)
    _labels(view, design)
    return view


def _dimensions(view: View, design: RodDesign) -> None:
    framing = design.framing
    half, end, foot, top = (
        framing.width_mm / 2,
        framing.crossbeam_mm / 2,
        framing.crossbeam_foot_mm,
        framing.post_top_mm,
    )
    view.dims(
        "bottom",
        *((side * y, foot) for side in model.SIDES for y in (framing.hanger_y_mm, end)),
        overall=True,
    )
    view.dim((-half, 0), (half, 0), 12)
    for side in model.SIDES:
        view.dim((side * framing.inner_y_mm, framing.beam_foot_mm), (side * half, framing.beam_foot_mm), -9)
    view.dims(
        "left", (-end, foot), (-end, framing.beam_foot_mm), (-half, -framing["board_thickness"]), (-half, 0)
    )
    outer = half + framing["post_foot"]
    heights = [(outer, z) for z in (framing.beam_foot_mm, *framing.post_bolts_mm, 0)]
    view.dims(
        "right",
        *heights,
        (model.rail_y_mm(framing), framing["rail_height"]),
        (half + framing["post_head"], top),
        overall=True,
    )
    view.dims("top", (half, top), (half + framing["post_head"], top))


def _labels(view: View, design: RodDesign) -> None:
    framing, section = design.framing, design.units.section
    half, foot, hanger = framing.width_mm / 2, framing.beam_foot_mm, framing.hanger_y_mm
    board = section(framing["board_thickness"], framing["board_width"])
    view.label(
        f"Boards {board}, {section(framing['board_gap'])} apart",
        *((y, 0) for y in (-half / 2, half / 3, -half / 4)),
    )
    view.label(
        f"Beam: {framing.plies} plies {section(framing['ply'], framing['beam_depth'])}",
        *((-framing.inner_y_mm, foot * e) for e in (0.4, 0.55)),
    )
    view.label(
        f"Crossbeam {section(framing['crossbeam_width'], framing['crossbeam_depth'])}",
        (half / 4, foot - 250),
        (-half / 3, foot - 250),
        inside=True,
    )
    view.label(
        f"Post {section(framing['post_width'], framing['post_foot'])}, tapered above the deck",
        *((half, z) for z in (600, 450, 750)),
    )
    view.label(
        "Handrail F1/8, through the posts",
        (model.rail_y_mm(framing) - framing["rail_diameter"] / 2, framing["rail_height"]),
    )
    view.label(
        f"Hanger {design.hanger.name(design.units)}: see RODS", *((-hanger, z) for z in (800, 600, 1000))
    )
    view.label("2 bolts F1/5", *((framing.inner_y_mm - 30, z) for z in framing.post_bolts_mm[::-1]))
    view.label(
        "Cleat F1/2",
        *((side * (framing.inner_y_mm - framing["cleat_leg"]), foot + 10) for side in model.SIDES),
    )
    view.label(
        "Bearing plate F1/1",
        *(
            (side * (hanger - design.bearing.width_mm / 2), framing.crossbeam_foot_mm - 8)
            for side in model.SIDES
        ),
    )


def _isometric(design: RodDesign) -> View:
    framing, deck, view = (
        design.framing,
        design.deck,
        view_of(design, "ISOMETRIC, WITH BOARDS LEFT OFF", projection.isometric()),
    )
    at_mm, (x0, x1) = model.stretch(deck)
    pitch_mm, top_mm = framing["board_width"] + framing["board_gap"], framing.post_top_mm + 300
    boards = np.arange(x1 - framing["board_width"] / 2, at_mm + 500, -pitch_mm).tolist()
    posts = [x for x in deck.posts_mm if x0 < x < x1]
    braces = [each for each in deck.diagonals if x0 - 1 <= each.x_mm and each.x_mm + each.run_mm < x1]
    view.show(
        [
            *model.plies(framing, (x0, x1)),
            model.crossbeam(framing, at_mm),
            *model.cleats(framing, at_mm),
            *(model.board(framing, x) for x in boards),
            *(model.diagonal(framing, each) for each in braces),
            *(post for x in posts for post in model.posts(framing, x)),
            *model.rails(framing, (x0, x1)),
            *model.hangers(design, at_mm, top_mm),
        ]
    )
    half, foot = framing.width_mm / 2, framing.beam_foot_mm
    view.label("Nailed beam", (x0 + 300, -half, foot), (x1 - 300, -half, foot))
    view.label("Crossbeam", (at_mm, -framing.crossbeam_mm / 2, framing.crossbeam_foot_mm))
    view.label("Hanger", (at_mm, framing.hanger_y_mm, top_mm - 100))
    view.label("Handrail", (x0 + 100, model.rail_y_mm(framing), framing["rail_height"]))
    view.label("Boards", (x1, 0, 0), (x1, -half / 2, 0))
    corners = model.diagonal_corners(framing, braces[0])
    view.label(
        "Diagonal: see D2",
        (
            sum(x for x, _ in corners) / 4 + braces[0].way * braces[0].run_mm * 0.12,
            0.12 * framing.braced_mm,
            foot,
        ),
        inside=True,
    )
    return view
