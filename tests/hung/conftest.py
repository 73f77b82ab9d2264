import hung_bridges
import pytest

import trailbridge

# The Taplejung report's example 3, and what the chapter's bridges have in common.
BANK = {"ground": "gravelly-soil", "ground_level": 100.0}
BASES = {
    "taplejung": {
        "bridge": {"name": "Example 3", "span": 50.0, "sag": 3.0},
        "site": {"high_flood_level": 92.0},
        "loads": {"dead_kg_per_m": 35, "full_kg_per_m": 200},
        "cables": {"main": "4x19"},
        "towers": {"height": 4.6},
        "left": BANK,
        "right": BANK,
    },
    "rod-suspension": {
        "bridge": {"name": "Canyon", "span": "40 ft", "bay": "20 ft", "deck_width": "4 ft"},
        "loads": {"total": "70 psf"},
    },
}


@pytest.fixture
def hung_file(tmp_path):
    """Writes a standard's base bridge, with these keys changed. None takes a key out."""

    def write(standard, **changes):
        base, path = BASES[standard], tmp_path / "bridge.toml"
        tables = {name: base.get(name, {}) | changes.get(name, {}) for name in base | changes}
        path.write_text(hung_bridges.toml(standard, **tables), encoding="utf-8")
        return path

    return write


@pytest.fixture
def cabled(hung_file):
    return lambda **changes: trailbridge.check(hung_file("taplejung", **changes))


@pytest.fixture
def rodded(hung_file):
    def check(feet=40, **changes):
        changes["bridge"] = {"span": f"{feet} ft"} | changes.get("bridge", {})
        return trailbridge.check(hung_file("rod-suspension", **changes))

    return check
