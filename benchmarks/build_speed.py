"""Times a build against ezdxf's stock backend plotting the same sheets, and each standard against SSTB.

Each is one process from start to exit, except that the stock backend is charged only for plotting:
not for its imports, nor for reading the DXF files. Needs a Unix, for the memory figure.
"""

import json
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BRIDGE = ROOT / "examples" / "tokre-ghat.toml"
OTHERS = [ROOT / "examples" / f"{each}.toml" for each in ("b2p-flood-plain", "taplejung-50", "rod-canyon")]
RUNS = 3
GREATEST_SHARE = 0.25
GREATEST_MB = 300


def timed(*arguments):
    """Seconds, and peak megabytes."""
    started = time.perf_counter()
    command = [sys.executable, "-m", "trailbridge", *map(str, arguments)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{arguments[0]} failed")
    bytes_per_unit = 1 if sys.platform == "darwin" else 1024
    return time.perf_counter() - started, usage.ru_maxrss * bytes_per_unit / 1e6


def summed_up(runs):
    return statistics.median(seconds for seconds, _ in runs), max(mb for _, mb in runs)


def stock_plot(folder):
    """Seconds to plot every sheet to one PDF, with the same font and the backend's defaults."""
    import ezdxf
    import matplotlib

    matplotlib.use("Agg")
    from ezdxf.addons.drawing import Frontend, RenderContext
    from ezdxf.addons.drawing.matplotlib import MatplotlibBackend
    from ezdxf.fonts import fonts
    from matplotlib import pyplot
    from matplotlib.backends.backend_pdf import PdfPages

    fonts.font_manager.scan_folder(ROOT / "templates" / "fonts")
    index = json.loads((folder / "design.json").read_text(encoding="utf-8"))
    docs = [ezdxf.readfile(folder / sheet["dxf"]) for sheet in index["sheets"]]
    started = time.perf_counter()
    with PdfPages(folder / "stock.pdf") as pdf:
        for doc in docs:
            figure = pyplot.figure(figsize=(420 / 25.4, 297 / 25.4))
            backend = MatplotlibBackend(figure.add_axes((0, 0, 1, 1)))
            Frontend(RenderContext(doc), backend).draw_layout(doc.paperspace())
            pdf.savefig(figure)
            pyplot.close(figure)
    return time.perf_counter() - started, len(docs)


def main():
    with tempfile.TemporaryDirectory() as out:
        rounds = [[timed("build", each, "-o", out) for each in (BRIDGE, *OTHERS)] for _ in range(RUNS)]
        (build_s, peak_mb), *others = map(summed_up, zip(*rounds, strict=True))
        counts = [len(list((Path(out) / each.stem / "dxf").iterdir())) for each in OTHERS]
        folder = Path(out) / BRIDGE.stem
        pdf_kb = (folder / f"{BRIDGE.stem}.pdf").stat().st_size / 1000
        stock_s, sheets = stock_plot(folder)
    print(
        f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}, {sheets} sheets"
    )
    print(f"whole build, median of {RUNS}   {build_s:6.1f} s")
    print(f"stock backend, plot only   {stock_s:6.1f} s")
    print(f"share                      {build_s / stock_s:6.3f}    at most {GREATEST_SHARE}")
    print(f"peak memory                {peak_mb:6.0f} MB under {GREATEST_MB}")
    print(f"the set's PDF              {pdf_kb:6.0f} kB")
    print(f"each sheet                 {build_s / sheets:6.2f} s")
    is_worse = False
    for path, count, (other_s, other_mb) in zip(OTHERS, counts, others, strict=True):
        print(f"each of {path.stem:19}{other_s / count:6.2f} s  of {count}, in {other_mb:.0f} MB")
        is_worse |= other_s / count > build_s / sheets or other_mb > peak_mb
    return int(build_s > GREATEST_SHARE * stock_s or peak_mb >= GREATEST_MB or is_worse)


if __name__ == "__main__":
    sys.exit(main())
