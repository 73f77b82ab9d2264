import pytest

import trailbridge


@pytest.fixture
def read(tmp_path):
    """Saves text or bytes as a survey, and gives the account of how it reads."""

    def run(content, name="survey.csv", **keys):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return trailbridge.read_survey(tmp_path / name, **keys)

    return run


@pytest.fixture
def refusal(read):
    """The message with which a survey is refused, from the file's name on."""

    def run(content, name="survey.csv", **keys):
        with pytest.raises(trailbridge.InputError) as caught:
            read(content, name, **keys)
        assert name in str(caught.value)
        return str(caught.value).partition(name)[2]

    return run


@pytest.fixture
def near():
    """A profile to compare with, to a tolerance in metres."""
    return lambda points, within_m=0.001: [pytest.approx(list(each), abs=within_m) for each in points]
