from trailbridge.survey.profile import Profile, Station

VALLEY = Profile(
    (Station(0, 10, "a"), Station(10, 0), Station(20, 6), Station(30, 0), Station(40, 20, "Peg B"))
)


def test_ground_is_straight_between_stations():
    assert [VALLEY.level_m(x) for x in (0, 2.5, 10, 15, 40)] == [10, 7.5, 0, 3, 20]


def test_the_end_gradients_carry_on_past_the_survey():
    assert (VALLEY.level_m(-2), VALLEY.level_m(42)) == (12, 24)
    assert [VALLEY.covers(x) for x in (-2, 0, 40, 42)] == [False, True, True, False]


def test_a_stretch_runs_in_the_direction_asked():
    assert VALLEY.between(5, 20) == [(5, 5), (10, 0), (20, 6)]
    assert VALLEY.between(20, 5) == [(20, 6), (10, 0), (5, 5)]


def test_pegs_are_found_in_either_case_and_with_the_word_peg():
    assert (VALLEY.peg("A").chainage_m, VALLEY.peg("B").chainage_m, VALLEY.peg("C")) == (0, 40, None)


def test_water_parts_round_an_island():
    assert VALLEY.below(3, 0, 40) == [(7, 15), (25, 31.5)]


def test_water_may_cover_a_whole_stretch_or_none_of_it():
    assert VALLEY.below(8, 10, 30) == [(10, 30)]
    assert VALLEY.below(-1, 0, 40) == []
