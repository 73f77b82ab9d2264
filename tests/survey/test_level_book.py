import pytest

# By hand: collimation 101.20, then 98.15 from point 2, then 101.45 from point 4.
BOOK = """point,chainage,BS,IS,FS,RL
BM1,,1.20,,,100.00
A,0,,1.50,,
1,10,,2.80,,
2,20,0.55,,3.60,
3,30,,2.15,,
4,40,3.70,,0.40,
B,50,,1.05,,
BM1,,,,1.46,
"""
PROFILE = [[0, 99.7], [10, 98.4], [20, 97.6], [30, 96.0], [40, 97.75], [50, 100.4]]


def test_levels_come_from_the_collimation(read, near):
    found = read(BOOK)
    assert (found["kind"], found["profile"], found["warnings"]) == ("level book", near(PROFILE), [])
    assert found["left_out"] == [
        {"rows": [[2, 2], [9, 9]], "reason": "a benchmark, change point or check shot"}
    ]


def test_the_arithmetic_check_and_the_misclosure_are_reported(read):
    found = read(BOOK)
    assert "BS − FS = 5.450 − 5.460 = -0.010; last level − first = 99.990 − 100.000" in found["notes"][0]
    assert [(each["row"], each["value_m"]) for each in found["misclosures"]] == [(9, -0.01)]


@pytest.mark.parametrize(
    "text",
    [
        BOOK + "Total,,5.45,,5.46,\n",
        BOOK + ",,5.45,,5.46,\n",
        BOOK.replace(",,", ",-,"),
        BOOK.replace("2,20,0.55,,3.60,", "2,20,,,3.60,\n2,,0.55,,,"),
        BOOK.replace("2.15,,", "2.15,,96.00"),
        BOOK.replace(
            "point,chainage,BS,IS,FS,RL", "Punto,Progresiva,V. atrás,V. intermedia,V. adelante,Cota"
        ),
        BOOK.replace("point,chainage,BS,IS,FS,RL", "Station,Distance,B.S.,I.S.,F.S.,R.L."),
        BOOK.replace("BS,IS,FS", "V+,VI,V-"),
    ],
    ids=[
        "totals",
        "bare totals",
        "dashes",
        "change point on two rows",
        "booked level",
        "spanish",
        "stops",
        "signs",
    ],
)
def test_other_ways_to_keep_the_book(read, near, text):
    found = read(text)
    assert (found["profile"], found["warnings"]) == (near(PROFILE), [])


def test_a_poor_closure_warns(read):
    assert (
        "row 9: the return to BM1 miscloses by 0.050 m" in read(BOOK.replace("1.46", "1.50"))["warnings"][0]
    )


def test_an_open_line_says_that_nothing_checks_it(read):
    assert "does not close" in read(BOOK.replace("BM1,,,,1.46,\n", ""))["notes"][0]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("3.60", "2.60", "row 9: the return to BM1 miscloses by 0.990 m"),
        ("2.15,,", "2.15,,96.50", "row 6: the level is booked as 96.500, but the readings give 96.000"),
        ("1.46,\n", "1.46,\nTotal,,5.45,,5.64,\n", "row 10: the backsights and foresights are totalled as"),
        ("0.55", "", "row 6: there is no backsight"),
        ("3.60", "", "row 5: this backsight has no foresight"),
        ("2.80", "28.0", "row 4: a reading of 28 m is longer than a staff"),
        ("2.80", "", "row 4: there is no staff reading"),
        ("2.80", "water", 'row 4: intermediate is "water"'),
        ("100.00", "", "row 2: no level is given to start from"),
    ],
)
def test_a_misbooked_row_is_refused(refusal, old, new, message):
    assert message in refusal(BOOK.replace(old, new))


def test_a_sight_to_the_flood_mark_needs_no_chainage(read, near):
    found = read(BOOK.replace("3,30", "HFL,,,0.90,,\n3,30"))
    assert (found["high_flood_level_m"], found["profile"], found["warnings"]) == (97.25, near(PROFILE), [])


def test_a_booked_collimation_is_checked(read, refusal, near):
    book = BOOK.replace("RL", "RL,HI").replace("3.60,", "3.60,,98.15")
    assert read(book)["profile"] == near(PROFILE)
    assert "row 5: the collimation is booked as 98.150" in refusal(book.replace("3.60", "2.60"))
