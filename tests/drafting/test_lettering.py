from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from trailbridge.drafting.lettering import Ruler, unprintable, width_mm


@given(st.text("Wim.Ø1 \n", max_size=80), st.floats(4, 60), st.booleans())
def test_wrapping_loses_no_letter_and_overruns_no_width(text, width, bold):
    lines = Ruler().wrap(text, width, 2.5, bold)
    assert "".join("".join(lines).split()) == "".join(text.split())
    assert max(width_mm(line, 2.5, bold) for line in lines) <= width + 1e-6


def test_lines_break_between_words_and_at_newlines():
    width = width_mm("stone stone", 2.5)
    assert Ruler().wrap("stone stone stone\nsand", width, 2.5) == ["stone stone", "stone", "sand"]


def test_a_field_is_measured_as_filled_and_never_broken():
    ruler = Ruler(lambda text: text.replace("{{ name }}", "Tokre Ghat"), holds_fields=True)
    assert ruler.width_mm("{{ name }}", 2.5) == width_mm("Tokre Ghat", 2.5)
    assert ruler.wrap("at {{ name }}", 5, 2.5) == ["at", "{{ name }}"]


def test_width_grows_with_height_and_weight():
    assert width_mm("Tokre", 5) == approx(2 * width_mm("Tokre", 2.5))
    assert width_mm("Tokre", 5, bold=True) > width_mm("Tokre", 5)


def test_characters_that_the_font_lacks_are_named():
    assert unprintable("Ø26 ⌀ φ Δ") == {"⌀", "φ", "Δ"}
