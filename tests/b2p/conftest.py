from functools import partial

import pytest

import trailbridge

NAME = "b2p-flood-plain.toml"


@pytest.fixture
def b2p_file(bridge_file):
    """Writes the manual's example, with {old: new} text replaced."""
    return partial(bridge_file, name=NAME)


@pytest.fixture
def checked(b2p_file):
    return lambda edits=None: trailbridge.check(b2p_file(edits))


@pytest.fixture(scope="session")
def plain(tmp_path_factory, example_in, read_set):
    """One build of the manual's example."""
    folder = tmp_path_factory.mktemp("plain")
    return read_set(trailbridge.build(example_in(folder, name=NAME), folder).pdf.parent)
