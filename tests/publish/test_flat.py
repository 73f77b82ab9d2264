import ezdxf
import numpy as np
import pypdfium2
import pytest
from PIL import ImageFilter

from trailbridge.compose.plans import Entry, Page
from trailbridge.drafting import dxf
from trailbridge.drafting.flat import flat_copy
from trailbridge.publish.pdf import plot


def picture(doc, path):
    plot([Page(Entry("GA", "Trial", None, 1), doc)], path, "Trial")
    return (
        pypdfium2.PdfDocument(path.read_bytes())[0]
        .render(scale=2, grayscale=True)
        .to_pil()
        .crop((30, 30, 2350, 1660))
    )


@pytest.mark.parametrize("name", ["dxf/02-GA.dxf", "dxf/05-42Dcon-right.dxf", "dxf/09-02D.dxf"])
def test_a_flat_sheet_plots_as_the_sheet_does_from_plain_entities_in_model_space(tokre_docs, tmp_path, name):
    flat = flat_copy(tokre_docs[name])
    model = flat.modelspace()
    assert {each.dxftype() for each in model} == {"LINE", "LWPOLYLINE", "TEXT", "HATCH"}
    assert all(each.dxf.solid_fill for each in model.query("HATCH")) and not dxf.viewports(flat)
    assert {"CUT", "DIMENSION", "TEXT"} <= {each.dxf.layer for each in model} and not flat.audit().fixes
    dxf.paper(flat).add_viewport((210, 148.5), (420, 297), (210, 148.5), 297)
    first, second = (picture(doc, tmp_path / "a.pdf") for doc in (tokre_docs[name], flat))
    for one, other in ((first, second), (second, first)):
        unmatched = (np.array(one) < 100) & (np.array(other.filter(ImageFilter.MinFilter(3))) > 200)
        assert unmatched.sum() < 0.002 * (np.array(one) < 100).sum()


def test_the_flag_writes_flat_files_that_open_on_the_model_and_the_same_pdf(
    cli, bridge_file, only_sheets, tmp_path
):
    only_sheets()
    bridge = bridge_file({"Tokre Ghat": "टोक्रे घाट"})
    for flags in (["-o", tmp_path / "flat", "--flat"], ["-o", tmp_path / "usual"]):
        assert cli("build", bridge, *flags).exit_code == 0
    assert (
        len({(tmp_path / each / "tokre-ghat/tokre-ghat.pdf").read_bytes() for each in ("flat", "usual")}) == 1
    )
    doc = ezdxf.readfile(tmp_path / "flat/tokre-ghat/dxf/01-INDEX.dxf")
    assert (doc.header["$TILEMODE"], doc.header["$EXTMAX"]) == (1, (420, 297, 0))
    assert {each.dxf.text for each in doc.modelspace().query('TEXT[layer=="TEXT-UNICODE"]')} == {"टोक्रे घाट"}
    assert len(doc.modelspace().query('HATCH[layer=="TEXT"]')) == 2
