"""Our plotter against ezdxf's own frontend, as pictures. WHOLE_LIBRARY asks for all of the example."""

import os

import ezdxf
import numpy as np
import pytest
from ezdxf.addons.drawing import Frontend, RenderContext, config
from ezdxf.addons.drawing.matplotlib import MatplotlibBackend
from ezdxf.fonts import fonts
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image, ImageFilter

from trailbridge.core.resources import TEMPLATES

DOTS_PER_MM = 5
NEAR_MM = 0.6
# In any square of this side, less ink may go unmatched than one digit has.
TILE_MM, STRAY_MM2 = 3, 0.8


def frontend_ink(path):
    fonts.font_manager.scan_folder(TEMPLATES / "fonts")
    doc = ezdxf.readfile(path)
    figure = Figure((420 / 25.4, 297 / 25.4), dpi=DOTS_PER_MM * 25.4)
    axes, canvas = figure.add_axes((0, 0, 1, 1)), FigureCanvasAgg(figure)
    black = config.Configuration(
        background_policy=config.BackgroundPolicy.WHITE,
        color_policy=config.ColorPolicy.BLACK,
        lineweight_scaling=72 / 25.4,  # or matplotlib takes millimetres for points
        line_policy=config.LinePolicy.SOLID,  # in a 1:25 viewport, its dashes come out 25 times too long
    )
    backend = MatplotlibBackend(axes, adjust_figure=False)
    Frontend(RenderContext(doc), backend, black).draw_layout(doc.paperspace(), finalize=False)
    axes.set(xlim=(0, 420), ylim=(0, 297))
    canvas.draw()
    return _ink(Image.fromarray(np.asarray(canvas.buffer_rgba())))


def our_ink(page):
    return _ink(page.render(scale=DOTS_PER_MM * 25.4 / 72).to_pil())


def _ink(picture):
    return np.asarray(picture.convert("L").resize((420 * DOTS_PER_MM, 297 * DOTS_PER_MM))) < 200


def stray_mm2(ink, other):
    """The most ink, in one tile, that has none of the other picture's near it."""
    reach, side = 2 * round(NEAR_MM * DOTS_PER_MM) + 1, TILE_MM * DOTS_PER_MM
    near = np.asarray(Image.fromarray(other.astype(np.uint8)).filter(ImageFilter.MaxFilter(reach))) > 0
    stray = (ink & ~near).reshape(297 // TILE_MM, side, 420 // TILE_MM, side)
    return stray.sum(axis=(1, 3)).max() / DOTS_PER_MM**2


@pytest.mark.parametrize("numbers", [None] if os.environ.get("WHOLE_LIBRARY") else [("42Dcon",)])
def test_each_plot_has_ink_where_the_other_has(tokre, numbers):
    for sheet in (each for each in tokre.data["sheets"] if not numbers or each["number"] in numbers):
        ours, theirs = our_ink(tokre.pdf[sheet["page"] - 1]), frontend_ink(tokre.folder / sheet["dxf"])
        assert max(stray_mm2(ours, theirs), stray_mm2(theirs, ours)) < STRAY_MM2, sheet["number"]
        # The sheet's number, rubbed out of the title block, is missed.
        ours[-30 * DOTS_PER_MM :, -60 * DOTS_PER_MM :] = False
        assert stray_mm2(theirs, ours) > STRAY_MM2
