import json

import pytest

from trailbridge.survey.keys import SurveyKeys

TWO = "Upper\nch,a,b\n0,9,19\n4,5,15\n9,8,18\n\nLower\nch,a,b\n0,7,17\n5,3,13\n8,6,16\n"
FLAGS = ["--table", "lower", "--column", "level=B", "--units", "ft"]


def test_the_account_is_printed_with_the_profile(cli, bridge_file):
    run = cli("survey", bridge_file().with_name("tokre-ghat-abney.csv"))
    words = " ".join(run.stdout.split())
    expected = ("as Abney level", '"slope_distance": slope distance, in m', "Rows taken 4–19", "Left out 2–3")
    assert (run.exit_code, run.stderr) == (0, "")
    assert [each for each in (*expected, "Misclosure", "0.00 100.00 A") if each not in words] == []


def test_json_holds_the_profile_and_warnings_go_to_standard_error(cli, tmp_path):
    (tmp_path / "s.csv").write_text("ch,rl\n0,9\n9,8\n12,9\n4,5\n")
    run = cli("survey", tmp_path / "s.csv", "--json")
    assert json.loads(run.stdout)["profile"] == [[0, 9], [4, 5], [9, 8], [12, 9]]
    assert run.exit_code == 0 and "warning: s.csv, row 5" in run.stderr


def test_flags_and_keys_settle_a_survey_alike(cli, bridge_file, tmp_path):
    (tmp_path / "two.csv").write_text(TWO)
    keys = '"two.csv"\nsurvey_table = 2\nsurvey_columns = { level = 3 }\nsurvey_units = "ft"'
    by_flags = cli("survey", tmp_path / "two.csv", "--json", *FLAGS)
    by_keys = cli("survey", bridge_file({'"tokre-ghat-survey.csv"': keys}), "--json")
    expected = [[0, 5.1816], [1.524, 3.9624], [2.4384, 4.8768]]
    assert json.loads(by_flags.stdout)["profile"] == json.loads(by_keys.stdout)["profile"] == expected


@pytest.mark.parametrize(
    ("flags", "cause"),
    [([], "do not make a survey"), (FLAGS[2:], "2 tables"), (["--units", "yd"], '"yd": must be "m"')],
)
def test_what_is_unsettled_exits_2_and_prints_no_json(cli, tmp_path, flags, cause):
    (tmp_path / "two.csv").write_text(TWO)
    run = cli("survey", tmp_path / "two.csv", "--json", *flags)
    assert (run.exit_code, run.stdout) == (2, "") and cause in run.stderr


@pytest.mark.parametrize("key", SurveyKeys.model_fields)
def test_each_key_has_its_flag(cli, key):
    assert f"--{key.removeprefix('survey_').replace('columns', 'column')} " in cli("survey", "--help").stdout


def test_check_prints_the_placements_and_their_limits(cli, bridge_file):
    run = cli("check", bridge_file(name="tokre-ghat-auto.toml"))
    assert (run.stdout.count("Span "), run.stdout.count("saddle_chainage = ")) == (4, 6)
    assert run.stdout.count("limit: ") >= 3
