from dataclasses import replace

import pytest

from trailbridge.revisions import changes
from trailbridge.revisions.record import Issue
from trailbridge.takeoff.members import Hole, Member
from trailbridge.takeoff.order import Order
from trailbridge.takeoff.steel import Part, SteelDrawing

SQUARE = Member(200, 10, 200, (Hole(100, 100, 22),))
PLATES = {
    "square": SQUARE,
    "disc": replace(SQUARE, is_disc=True),
    "tapered": replace(SQUARE, outline=((0, 0), (200, 60), (200, 140), (0, 200))),
    "pointed": replace(SQUARE, outline=((0, 0), (200, 90), (200, 110), (0, 200))),
}


def issue(plate):
    order = Order([SteelDrawing("PL", "Plates", (Part(1, "Lug", plate, 4, "B"),))])
    return Issue(inputs={}, results={}, steel=changes.steel(order), sheets=[])


@pytest.mark.parametrize("old", PLATES)
def test_a_plate_cut_to_another_outline_is_new_steel(old):
    for new, plate in PLATES.items():
        found = changes.between(issue(PLATES[old]), issue(plate))["steel"]
        wanted = [] if new == old else [("add", 4), ("remove", 4)]
        assert [(each["change"], each["count"]) for each in found] == wanted
