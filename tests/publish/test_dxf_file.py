import math
import os
import re
import subprocess
import sys

import pytest
from pytest import approx

from trailbridge.core.resources import TEMPLATES
from trailbridge.drafting import dxf

SCALES = (1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 400, 500)
SAVE_A_SHEET = """
import pathlib, sys
from trailbridge.drafting import dxf
from trailbridge.publish.dxf_file import save
doc = dxf.new_document()
doc.modelspace().add_hatch()
doc.modelspace().add_lwpolyline([(0, 0), (1, 1)])
save(doc, pathlib.Path(sys.argv[1]))
"""


@pytest.fixture
def docs(tokre_docs):
    return list(tokre_docs.values())


@pytest.fixture
def dimensions(docs):
    found = [each for doc in docs for each in doc.modelspace().query("DIMENSION")]
    assert len(found) > 100
    return found


def entities(doc):
    return [entity for block in doc.blocks for entity in block]


def test_units_are_millimetres(docs):
    assert {(doc.header["$INSUNITS"], doc.header["$MEASUREMENT"]) for doc in docs} == {(4, 1)}


def test_audit_finds_no_errors_and_makes_no_fixes(docs):
    audits = [doc.audit() for doc in docs]
    assert [each.message for audit in audits for each in (*audit.errors, *audit.fixes)] == []


def test_every_dimension_reads_what_it_measures(dimensions):
    for each in dimensions:
        style, turn = each.doc.dimstyles.get(each.dxf.dimstyle).dxf, math.radians(each.dxf.angle)
        run = each.dxf.defpoint3 - each.dxf.defpoint2
        measured = abs(run.x * math.cos(turn) + run.y * math.sin(turn)) * style.dimlfac
        before, after = each.dxf.text.split("<>")
        (shown,) = (text.dxf.text for text in each.get_geometry_block().query("TEXT"))
        assert float(shown.removeprefix(before).removesuffix(after)) == approx(
            measured, abs=0.501 * 10**-style.dimdec
        )


def test_dimension_styles_give_millimetres_or_metres(dimensions):
    assert {each.doc.dimstyles.get(each.dxf.dimstyle).dxf.dimlfac for each in dimensions} == {1, 0.001}


def test_no_dimension_is_inside_a_block(docs):
    blocks = [block for doc in docs for block in doc.blocks if not block.is_any_layout]
    assert blocks and not any(len(block.query("DIMENSION")) for block in blocks)


def test_only_portable_entities_are_used(docs):
    kinds = {entity.dxftype() for doc in docs for entity in entities(doc)}
    assert "TEXT" in kinds and not kinds & {"MULTILEADER", "MLEADER", "ACAD_TABLE", "MTEXT", "IMAGE"}


def test_every_layer_in_use_is_named_and_defined(docs):
    for doc in docs:
        used = {entity.dxf.layer for entity in entities(doc) if entity.dxftype() != "VIEWPORT"}
        assert used <= {layer.dxf.name for layer in doc.layers} - {"0"}


def test_a_linetypes_first_number_is_its_whole_length(docs):
    used = {doc.linetypes.get(layer.dxf.linetype) for doc in docs for layer in doc.layers}
    patterns = [each.pattern_tags.tags for each in used if each.dxf.name != "Continuous"]
    assert patterns
    for tags in patterns:
        assert tags.get_first_value(40) == approx(sum(abs(tag.value) for tag in tags.find_all(49)))


def test_pens_follow_the_drafting_standard(docs):
    pens = {layer.dxf.name: layer.dxf for doc in docs for layer in doc.layers}
    weights = {"CUT": 50, "SEEN": 35, "DIMENSION": 18, "LEADER": 18, "HATCH": 13}
    assert {name: pens[name].lineweight for name in weights} == weights
    assert len({pens[name].linetype for name in ("SEEN", "HIDDEN", "CENTRE")}) == 3


def test_all_text_is_in_a_bundled_font(docs):
    fonts = {doc.styles.get(text.dxf.style).dxf.font for doc in docs for text in doc.query("TEXT")}
    assert fonts and fonts <= {path.name for path in (TEMPLATES / "fonts").iterdir()}


def test_no_field_is_left_unfilled(docs):
    texts = [text.dxf.text for doc in docs for text in doc.query("TEXT")]
    assert [text for text in texts if re.search(r"\{\{|\}\}|<<|<%|<>", text)] == []


def test_each_file_has_one_a3_layout(docs):
    layouts = [[each.dxf_layout.dxf for each in doc.layouts if each.name != "Model"] for doc in docs]
    assert {(each.paper_width, each.paper_height) for (each,) in layouts} == {(420, 297)}


def test_views_are_at_usual_scales(docs):
    scales = {round(1 / port.get_scale(), 6) for doc in docs for port in dxf.viewports(doc)}
    assert scales and scales <= set(SCALES)


def test_paper_extents_are_the_sheet(docs):
    assert {(doc.header["$PEXTMIN"], doc.header["$PEXTMAX"]) for doc in docs} == {((0, 0, 0), (420, 297, 0))}


def test_model_extents_hold_the_drawing_and_the_file_opens_on_them(docs):
    for doc in docs:
        (x0, y0, _), (x1, y1, _) = doc.header["$EXTMIN"], doc.header["$EXTMAX"]
        points = [doc.viewports.get("*Active")[0].dxf.center]
        points += [line.dxf.start for line in doc.modelspace().query("LINE")]
        assert all(x0 <= point.x <= x1 and y0 <= point.y <= y1 for point in points), doc.filename


def test_a_sheet_has_the_same_bytes_in_every_process(tmp_path):
    for seed in "123":
        command = [sys.executable, "-c", SAVE_A_SHEET, tmp_path / seed]
        subprocess.run(command, env={**os.environ, "PYTHONHASHSEED": seed}, check=True)
    assert len({path.read_bytes() for path in tmp_path.iterdir()}) == 1
