import pytest

# The edit, the exit status, the cause and the mend.
CASES = {
    "mistyped key": ({"high_flood": "high_flod"}, 2, "site.high_flod_level", "mean site.high_flood_level?"),
    "mistyped table": ({"[right]": "[rigth]"}, 2, "rigth is not a known key", "mean right?"),
    "mistyped value": ({"hard-rock": "hard rock"}, 2, 'left.ground = "hard rock"', 'nearest is "hard-rock"'),
    "text for a number": ({"100.80": '"high"'}, 2, 'left.saddle_level = "high"', "number of metres"),
    "number for text": ({'"Tokre Ghat"': "7"}, 2, "bridge.name = 7", "text in quotes"),
    "quoted choice": ({"_cm = 70": '_cm = "70"'}, 2, 'walkway_cm = "70"', "70 or 106, with no quotes"),
    "missing key": ({"high_flood_level = 92.05": ""}, 2, "high_flood_level is missing", "under [site]"),
    "missing survey": ({"tokre-ghat-survey": "absent"}, 2, 'site.survey = "absent.csv"', "Correct the name"),
    "later format": ({"format = 1": "format = 2"}, 2, "format = 2", "must be 1"),
    "unknown standard": ({'"sstb"': '"sstv"'}, 2, 'standard = "sstv"', '"sstb"'),
    "clay": ({"gravelly-soil": "clay"}, 2, 'right.ground = "clay"', "firmer ground"),
    "span over 120 m": ({"= 69.5": "= 125.0"}, 2, "125.5 m, and the standard ends at 120 m", "5.5 m closer"),
    "saddles swapped": ({"= 69.5": "= -10.0"}, 2, "right.saddle_chainage = -10", "must be the greater"),
    "long text": ({"Tokre Ghat": "n" * 201}, 2, "bridge.name", "200 characters at most"),
    "large file": ({"[site]": "#" * 2**20 + "\n[site]"}, 2, "larger", "1 MB at most"),
    # The lowest point is at 97.17.
    "too little freeboard": ({"= 92.05": "= 93.0"}, 1, "4.17 m; it must be at least 5.00 m", "by 0.83 m"),
    # 104.0 − 100.8, against 70 / 25.
    "level difference": ({"= 100.55": "= 104.0"}, 1, "3.20 m; it must be at most 2.80 m", "by 0.40 m"),
}


@pytest.mark.parametrize("case", CASES)
def test_build_names_the_file_cause_and_mend_and_writes_nothing(cli, bridge_file, tmp_path, case):
    edit, status, cause, mend = CASES[case]
    run = cli("build", bridge_file(edit), "-o", tmp_path / "out")
    assert (run.exit_code, run.stdout, (tmp_path / "out").exists()) == (status, "", False)
    assert [part for part in ("tokre-ghat.toml", cause, mend) if part not in run.stderr] == [], run.stderr


@pytest.mark.parametrize("case", CASES)
def test_check_gives_the_same_cause_and_status(cli, bridge_file, case):
    edit, status, cause, _ = CASES[case]
    run = cli("check", bridge_file(edit))
    assert run.exit_code == status and cause in run.stderr


def test_a_missing_bridge_file_prints_no_json(cli, tmp_path):
    run = cli("check", tmp_path / "absent.toml", "--json")
    assert (run.exit_code, run.stdout) == (2, "")
    assert "absent.toml: there is no such bridge file" in run.stderr


def test_a_bad_survey_is_named_with_its_row_and_value(cli, bridge_file):
    survey = (bridge := bridge_file()).with_name("tokre-ghat-survey.csv")
    survey.write_text(survey.read_text().replace("102.40", "1O2.40"))
    run = cli("check", bridge)
    assert run.exit_code == 2 and 'tokre-ghat-survey.csv, row 3: level is "1O2.40"' in run.stderr


def test_draft_does_not_excuse_bad_input(cli, bridge_file, tmp_path):
    run = cli("build", bridge_file({"= 69.5": "= 125.0"}), "-o", tmp_path / "out", "--draft")
    assert (run.exit_code, (tmp_path / "out").exists()) == (2, False)


def test_a_file_with_no_site_table_is_told_the_key_that_it_lacks(cli, tmp_path):
    banks = "".join(f'[{side}]\nground = "hard-rock"\nsaddle_level = 100\n' for side in ("left", "right"))
    text = f'format = 1\nstandard = "sstb"\n[bridge]\nname = "A"\nspan = 40\nwalkway_cm = 70\n{banks}'
    (tmp_path / "a.toml").write_text(text, encoding="utf-8")
    assert "high_flood_level is missing" in cli("check", tmp_path / "a.toml").stderr
