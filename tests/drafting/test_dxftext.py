import pytest
from hypothesis import given
from hypothesis import strategies as st

from trailbridge.drafting.dxftext import escaped, plain


@pytest.mark.parametrize(
    ("typed", "stored"),
    [
        ("a^J", "a^ J"),
        ("%%c", "%%%%%%c"),
        ("1.5 %", "1.5 %"),
        (r"\U+0041", r"\U+005CU+0041"),
        (r"{A\PB}", r"{A\PB}"),  # codes in MTEXT only
    ],
)
def test_what_cad_would_read_as_a_code_is_escaped(typed, stored):
    assert escaped(typed) == stored


@given(
    st.lists(st.sampled_from(["%", "%%", "^", " ", "c", "u", "\\", "U+0041", "M+", "P", "{"])).map("".join)
)
def test_escaped_text_reads_back_as_typed(typed):
    assert plain(escaped(typed)) == typed


def test_codes_typed_in_cad_are_read():
    assert plain(r"%%C26 at 35%%d %%p5 \U+00D7") == "Ø26 at 35° ±5 ×"
