import pytest

from trailbridge.core.checks import Check
from trailbridge.core.figures import plain
from trailbridge.core.units import Units, architectural
from trailbridge.drafting.style import scale_name

FEET = Units(imperial=True)


@pytest.mark.parametrize(
    ("inches", "words"),
    [
        (960, "80'-0\""),
        (12.5, "1'-0 1/2\""),
        (0.375, '3/8"'),
        (11.98, "1'-0\""),
        (7.0625, '7 1/16"'),
        (-48, "−4'-0\""),
        (-0.01, '0"'),
    ],
)
def test_feet_and_inches_go_to_a_sixteenth(inches, words):
    assert plain(architectural(25.4 * inches)) == plain(words)


def test_stock_is_named_in_inches_however_large():
    assert plain(FEET.section(50.8, 406.4, 9.525, 38.1)) == '2 × 16 × 3/8 × 1 1/2"'
    assert Units().section(50, 400) == "50×400"


def test_a_check_keeps_its_verdict_in_pounds():
    shown = FEET.check(Check("rod", "Rod", 44.482216, "≤", 40, "kN", ""))
    assert (shown.figure(shown.value), shown.status) == ("10000 lb", "fail")


def test_scales_have_their_usual_names():
    names = [plain(scale_name(each)) for each in (2, 8, 12, 48, 128, 240, 250)]
    assert names == [
        "1:2",
        '1 1/2" = 1\'-0"',
        '1" = 1\'-0"',
        '1/4" = 1\'-0"',
        '3/32" = 1\'-0"',
        "1\" = 20'",
        "1:250",
    ]
