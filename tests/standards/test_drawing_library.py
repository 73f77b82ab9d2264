import pytest

from trailbridge.core.library import entry
from trailbridge.core.resources import DRAWING_LIBRARY
from trailbridge.core.solids import MM3_PER_M3
from trailbridge.standards.sstb import catalogue, selection
from trailbridge.standards.sstb.sizing import duties, entries

FILES = sorted(
    path.relative_to(DRAWING_LIBRARY).with_suffix("").as_posix() for path in DRAWING_LIBRARY.rglob("*.toml")
)
TYPES = [(kind, width) for kind in selection.anchor_types().values() for width in selection.widths_cm(kind)]
each_type = pytest.mark.parametrize(
    ("kind", "width"), TYPES, ids=[f"{kind.block}-{width}" for kind, width in TYPES]
)


def marks(table):
    if "value" in table:
        return [[table[origin] for origin in ("published", "computed", "assumed") if origin in table]]
    return [each for inner in table.values() for each in marks(inner)]


@pytest.mark.parametrize("name", FILES)
def test_every_value_has_one_origin_and_a_reason(name):
    found = marks(entry(*name.split("/", 1)).data)
    assert found and all(len(reasons) == 1 and reasons[0] for reasons in found)


@pytest.mark.parametrize("name", FILES)
def test_published_values_cite_a_section_and_no_sized_one_is_published(name):
    published = entry(*name.split("/", 1)).marked("published")
    assert all("§" in why for _, _, why in published) and not ("/anchors/" in name and published)


@pytest.mark.parametrize("drawing", entries.drawings())
def test_sizing_again_gives_what_is_stored(drawing):
    stored = (DRAWING_LIBRARY / "sstb" / "anchors" / f"{drawing}.toml").read_text(encoding="utf-8")
    assert entries.library_text(drawing) == stored


@each_type
def test_a_stored_anchor_stands_every_row_that_names_it(kind, width):
    loads = duties.all_duties(kind, width)
    anchors = {duty.case.cables: catalogue.make_anchor(kind, width, duty.case.cables) for duty in loads}
    checks = [
        check
        for duty in loads
        for anchor in [anchors[duty.case.cables]]
        for check in catalogue.prove(anchor, [duty.case], duty.ground, duties.assumed_surface(anchor))
    ]
    assert checks and [check.message() for check in checks if check.status != "pass"] == []


@pytest.mark.parametrize(("kind", "width"), [each for each in TYPES if not each[0].on_rock])
def test_block_volumes_are_near_the_trial_sizing(kind, width):
    """That gave 9 to 12 m³ for each 100 kN, and 19 behind tall towers. docs/design.md has the outliers."""
    case = duties.all_duties(kind, width)[0].case
    volume_m3 = catalogue.make_anchor(kind, width, case.cables).envelope.volume() / MM3_PER_M3
    most = 23 if kind.block == "3F" else 12 if kind.tower_m == 2.4 else 19
    assert 8 <= volume_m3 / case.tension_kn * 100 <= most


@each_type
def test_an_anchors_parts_fill_it_without_overlap(kind, width):
    anchor = catalogue.make_anchor(kind, width, duties.all_duties(kind, width)[0].case.cables)
    whole_m3 = (anchor.envelope + anchor.pits).volume() / MM3_PER_M3
    assert sum(body.volume_m3 for body in anchor.block_bodies) == pytest.approx(whole_m3, rel=1e-6)
