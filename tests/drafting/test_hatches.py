import numpy as np
import pytest
import shapely

from trailbridge.core.solids import Material
from trailbridge.drafting.flatten import Area
from trailbridge.drafting.hatches import Family, families, segments

PATCH = shapely.box(0, 0, 40, 40)


def test_no_two_materials_share_a_hatch():
    assert len({repr(families(material)) for material in Material}) == len(Material)


@pytest.mark.parametrize(("dashes", "inked"), [((), 1), ((3, -1), 0.75)])
def test_ink_is_the_area_over_the_spacing(dashes, inked):
    strokes = shapely.linestrings(segments(Family(0, (0, 1), (0.7, 2), dashes), PATCH))
    assert shapely.length(shapely.intersection(strokes, PATCH)).sum() == pytest.approx(1600 / 2 * inked)


def test_a_hatch_keeps_a_piece_whose_outline_touches_another():
    square = np.array([(0, 0), (4, 0), (4, 4), (0, 4)], dtype=float)
    area = Area([square, np.add(square, (3.999, 1))], "HATCH", 0.13, [])
    assert area.shape().area == pytest.approx(32, abs=0.01)
