"""What a bridge file states is used and checked, or refused with the nearest choice that works."""

import pytest

import trailbridge

SAND = 'ground = "sandy-soil"\n'
FOUR = '[cables]\nwalkway = "4x26"'


@pytest.mark.parametrize(
    ("left", "more", "reason", "nearest"),
    [
        ('ground = "clay"', "", "no anchor for clay", '"silty-soil"'),
        (
            SAND + 'topography = "slope"\ntower_height = 4.4',
            "",
            "on a soil slope is 2.4 m high",
            "works is 2.4",
        ),
        (SAND + "tower_height = 3.0", "", "2.4 or 3.4 or 4.4", "works is 3.4"),
        ('ground = "hard-rock"\ntower_height = 2.4', "", "on rock is 2.0 m high", "works is 2.0"),
        (SAND + 'anchor = "4F"', FOUR, "made for 2 walkway cables", 'works is "7F"'),
        ('ground = "hard-rock"\nanchor = "1HRD"', FOUR, "this bridge has 4", 'works is "2HRD"'),
        (SAND + 'anchor = "1HRS"', "", "does not suit this bank", 'works is "4F"'),
        ('ground = "soft-rock"\nanchor = "1HRS"', "", "does not suit this bank", 'works is "1FRS"'),
        (SAND + 'anchor = "6F"\ntower_height = 3.4', "", "behind a 4.4 m tower", 'works is "5F"'),
        (SAND + 'anchor = "16F"', "", "not a block type", "15F"),
        (SAND, "[windguys]\ncable_mm = 20", "windguys.cable_mm = 20", "26 or 32"),
        (SAND, "[windguys]\nsag = 30", "15 m at most", "usual sag is 6 m"),
        (SAND, "[windguys]\ntie_spacing = 0", "windguys.tie_spacing = 0", "more than 0"),
    ],
)
def test_refusals(checked, left, more, reason, nearest):
    with pytest.raises(trailbridge.InputError) as refusal:
        checked(60, 70, left, more=more)
    assert reason in str(refusal.value) and nearest in str(refusal.value)


@pytest.mark.parametrize(
    ("left", "check", "nearest"),
    [
        (SAND + 'anchor = "1F"', "left-block-sliding", "4F"),
        ('ground = "hard-rock"\nanchor = "1HRS"', "left-drum-shear", "2HRS"),
    ],
)
def test_a_stated_anchor_that_is_too_small_fails_the_named_check(checked, left, check, nearest):
    span_m, width = (90, 70) if "sand" in left else (66, 106)
    result = checked(
        span_m, width, left, more='[cables]\nwalkway = "2x32"' + '\nhandrail = "2x32"' * (width == 106)
    )
    assert check in [each["id"] for each in result.data["checks"] if each["status"] == "fail"]
    assert any(f'left.anchor = "{nearest}"' in each for each in result.failures)


@pytest.mark.parametrize(
    ("block", "drawing", "tower_m"), [("5F", "25Dcon", 3.4), ("9s", "49Dcon", 2.4), ("13F", "33Dcon", 4.4)]
)
def test_a_stated_anchor_is_kept_even_from_the_other_widths_table(checked, block, drawing, tower_m):
    result = checked(40, 70, f'{SAND}anchor = "{block}"')
    assert [result.data["left"][key] for key in ("drawing", "tower_height_m")] == [drawing, tower_m]


def test_four_stated_cables_bring_anchors_that_take_them(checked):
    data = checked(50, 70, SAND, more=FOUR).data
    assert [(data[side]["anchor"], data[side]["steel_drawing"]) for side in ("left", "right")] == [
        ("7F", "20D4"),
        ("2HRS", "60D4"),
    ]


def test_double_drums_are_ignored_with_a_warning_where_the_table_gives_a_deadman(checked):
    result = checked(100, 70, 'ground = "soft-rock"\ndrums = "double"')
    assert result.data["left"]["anchor"] == "2FRD" and "is ignored" in result.warnings[0]


def test_without_a_survey_the_ground_is_not_checked_but_the_anchors_are(checked):
    statuses = {each["id"]: each["status"] for each in checked(60, 70, SAND).data["checks"]}
    names = ("left-slope-line", "right-edge", "ground-clearance", "left-block-sliding", "right-rod-bond")
    assert [statuses[name] for name in names] == ["not-checked"] * 3 + ["pass"] * 2
