import pytest

import trailbridge


@pytest.fixture
def stated(tmp_path):
    """Writes a bridge file with no survey. Each bank is its keys as TOML; `more` is added at the end."""

    def write(span_m, walkway_cm, left, right='ground = "hard-rock"', more="", rise_m=0.0):
        path = tmp_path / "stated.toml"
        path.write_text(
            f'format = 1\nstandard = "sstb"\n[bridge]\nname = "Trial"\nspan = {span_m}\n'
            f"walkway_cm = {walkway_cm}\n[site]\nhigh_flood_level = 85.0\n"
            f"[left]\nsaddle_level = 100.0\n{left}\n"
            f"[right]\nsaddle_level = {100 + rise_m}\n{right}\n{more}\n",
            encoding="utf-8",
        )
        return path

    return write


@pytest.fixture
def checked(stated):
    return lambda *arguments, **keys: trailbridge.check(stated(*arguments, **keys))
