import pytest

from trailbridge.core.library import Entry


def test_a_marked_value_is_read():
    assert Entry("tower", {"height_mm": {"value": 1100, "published": "§3.3.5"}})["height_mm"] == 1100


@pytest.mark.parametrize("marks", [{}, {"published": "§3.3.5", "assumed": "usual"}])
def test_a_value_must_have_exactly_one_origin(marks):
    with pytest.raises(ValueError, match="tower: height_mm must be marked"):
        Entry("tower", {"height_mm": {"value": 1100, **marks}}).value("height_mm")
