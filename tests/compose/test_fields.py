import pytest

from trailbridge import InputError
from trailbridge.compose.fields import fill, render
from trailbridge.drafting import dxf

FIELDS = {"name": "Tokre Ghat", "span_m": 70.0, "sag_m": 3.325, "bank": {"anchor": "2S", "cables": 4}}


def test_lengths_print_to_two_places_with_halves_going_up():
    assert render("{{ span_m }} {{ sag_m }} {{ bank.cables }} {{ bank.anchor }}", FIELDS) == "70.00 3.33 4 2S"


@pytest.mark.parametrize("field", ["spam_m", "NAME", "bank.tower", "name | shout", "name + 1", "span_m / 0"])
def test_a_field_that_cannot_be_filled_is_an_error_that_names_it(field):
    with pytest.raises(InputError) as caught:
        render(f"See {{{{ {field} }}}}", FIELDS)
    assert field in str(caught.value)


def test_a_field_left_open_is_an_error():
    with pytest.raises(InputError, match="span_m"):
        render("{{ span_m", FIELDS)


def test_a_value_is_neither_filled_in_its_turn_nor_escaped_as_html():
    assert render("{{ name }}", {**FIELDS, "name": "{{ span_m }} <&>"}) == "{{ span_m }} <&>"


def test_filling_escapes_the_value_and_keeps_the_templates_own_codes():
    text = dxf.new_document().modelspace().add_text("%%c26 {{ name }}")
    fill([text], {"name": "a^b %%d"})
    assert text.dxf.text == "Ø26 a^ b %%%%%%d"


@pytest.mark.parametrize(
    ("field", "printed"),
    [
        ("(span_m * 3.281) | round(1)", "229.7"),
        ("'%.3f' | format(sag_m)", "3.325"),
        ("name[:5] | upper ~ ' ' ~ 7 * 7", "TOKRE 49"),
        ("'long' if span_m > 60 else 'short'", "long"),
        ("windguys.sag_m", "–"),
    ],
)
def test_a_field_may_be_an_expression(field, printed):
    assert render(f"{{{{ {field} }}}}", FIELDS | {"windguys": None}) == printed


@pytest.mark.parametrize(
    "field",
    [
        *("name.__class__", "name.upper()", "self", "lipsum", "bank", "name | attr('upper')"),
        *("9 ** 9 ** 9", "name * 999999999", "range(999999999) | length", "name | center(999999999)"),
        *("'%999999999d' | format(1)", "'%999999999d' % 1", "span_m | round(999999999)"),
        "name ~ " * 40 + "name",
        "long ~ long",
    ],
)
def test_a_field_cannot_reach_code_or_take_long_or_grow_large(field):
    with pytest.raises(InputError, match="cannot be filled"):
        render(f"{{{{ {field} }}}}", FIELDS | {"long": "x" * 2000})


def test_statements_are_only_text():
    text = "{% include 'other.txt' %} {% for n in name %}{# n #}"
    assert render(text + "{{ span_m }}", FIELDS) == text + "70.00"
