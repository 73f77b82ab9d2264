"""Times builds, rebuilds and batches, each as a whole process, and prints them against their targets.

It takes about 25 minutes, or 6 with --one-bridge. It needs a Unix, for the memory figures.
"""

import argparse
import json
import multiprocessing
import os
import platform
import shutil
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
OTHERS = ("b2p-flood-plain", "taplejung-50", "rod-canyon")
TRAILBRIDGE = ("-m", "trailbridge")
ROUNDS = 5
LEVEL = "saddle_level = 100.55"
GROUNDS = ("hard-rock", "gravelly-soil", "fractured-rock", "sandy-soil")


class Run(NamedTuple):
    seconds: float
    mb: float = 0  # of its largest process


def timed(*arguments):
    started = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {' '.join(map(str, arguments))}")
    return Run(
        time.perf_counter() - started, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    )


def build(*arguments):
    return timed(*TRAILBRIDGE, "build", *arguments)


def cold(*arguments):
    shutil.rmtree("out", ignore_errors=True)
    return build(*arguments)


def summed_up(runs):
    return Run(statistics.median(each.seconds for each in runs), max(each.mb for each in runs))


def lower_the_right_saddle(by_m):
    text = (EXAMPLES / "tokre-ghat.toml").read_text(encoding="utf-8")
    assert LEVEL in text
    Path("tokre-ghat.toml").write_text(text.replace(LEVEL, f"saddle_level = {100.55 - by_m:.2f}"), "utf-8")


def one_round():
    """One of each, so that a machine that slows down slows them all."""
    lower_the_right_saddle(0)
    found = {"cold": cold("tokre-ghat.toml"), "same": build("tokre-ghat.toml")}
    found["stock"] = Run(in_a_new_process(stock_plot, Path("out/tokre-ghat")))
    lower_the_right_saddle(0.05)
    return found | {
        "level": build("tokre-ghat.toml"),
        "watch": watched(),
        "check": timed(*TRAILBRIDGE, "check", "tokre-ghat.toml"),
        "help": timed(*TRAILBRIDGE, "--help"),
        "ezdxf": timed("-c", "import ezdxf"),
        **{each: build(f"{each}.toml") for each in OTHERS},
    }


def watched():
    """From a save until the new PDF is in its place."""
    pdf, command = (
        Path("out/tokre-ghat/tokre-ghat.pdf"),
        [*TRAILBRIDGE, "build", "tokre-ghat.toml", "--watch"],
    )
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True}
    with subprocess.Popen([sys.executable, *command], **pipes) as process:
        next(line for line in process.stdout if line.startswith("Watching"))
        before, started = inode(pdf), time.perf_counter()
        lower_the_right_saddle(0.1)
        while inode(pdf) in (before, None):
            if time.perf_counter() > started + 120:
                sys.exit("--watch wrote no new PDF")
            time.sleep(0.01)
        seconds = time.perf_counter() - started
        next(line for line in process.stdout if line.startswith("Watching"))
        process.send_signal(signal.SIGTERM)
    return Run(seconds)


def inode(path):
    try:
        return path.stat().st_ino
    except FileNotFoundError:
        return None


def batch(count, jobs):
    """Twenty kinds of SSTB bridge, over and again with spans 0.1 m longer, so that each takes like work."""
    lines = [
        "bridge.name,bridge.span,bridge.walkway_cm,left.ground,right.ground,"
        "left.saddle_level,right.saddle_level,site.high_flood_level"
    ]
    for n in range(count):
        again, kind = divmod(n, 20)
        span_m, grounds = 32 + 4 * kind + again / 10, f"{GROUNDS[kind % 4]},{GROUNDS[kind // 5]}"
        lines.append(f"Bridge {n + 1},{span_m:.1f},{106 if kind % 3 else 70},{grounds},100,100.5,85")
    Path("register.csv").write_text("\n".join(lines), encoding="utf-8")
    return cold("register.csv", "--jobs", str(jobs))


def stock_plot(folder):
    """Seconds to plot every sheet to one PDF, less its imports and the reading of the DXF files."""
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
    with PdfPages("stock.pdf") as pdf:
        for doc in docs:
            figure = pyplot.figure(figsize=(420 / 25.4, 297 / 25.4))
            backend = MatplotlibBackend(figure.add_axes((0, 0, 1, 1)))
            Frontend(RenderContext(doc), backend).draw_layout(doc.paperspace())
            pdf.savefig(figure)
            pyplot.close(figure)
    return time.perf_counter() - started


def in_a_new_process(work, *given):
    """A child's peak memory counts this process's too, so this one must stay small."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(work, *given).result()


def row(work, measured, result, target, is_met):
    print(f"| {work} | {measured} | {result} | {target} | {'Yes' if is_met else 'No'} |", flush=True)
    return is_met


def share(work, run, whole_s, of, most):
    measured, ratio = f"{run.seconds:.2f} s; {of} {whole_s:.2f} s", run.seconds / whole_s
    return row(work, measured, f"{ratio:.2f}", f"{most:.2f} at most", ratio <= most)


def sheets_in(folder):
    return len(list(Path(folder, "dxf").glob("*.dxf")))


def one_bridge():
    build(
        *(f"{each}.toml" for each in ("tokre-ghat", *OTHERS))
    )  # fills the bytecode cache, as an installation does
    rounds = [one_round() for _ in range(ROUNDS)]
    runs = {key: summed_up([each[key] for each in rounds]) for key in rounds[0]}
    counts = [sheets_in(f"out/{each}") for each in OTHERS]
    lower_the_right_saddle(0)
    build("tokre-ghat.toml")
    folder, whole, ezdxf_s = Path("out/tokre-ghat"), runs["cold"], runs["ezdxf"].seconds
    yield share("Cold build of Tokre Ghat", whole, runs["stock"].seconds, "stock plot", 1 / 10)
    yield share("One bank's level changed", runs["level"], whole.seconds, "cold", 1 / 2)
    yield share("Nothing changed", runs["same"], whole.seconds, "cold", 1 / 5)
    yield share("`--watch`, from save to PDF", runs["watch"], whole.seconds, "cold", 1 / 3)
    yield share("`check`", runs["check"], ezdxf_s, "`import ezdxf`", 2)
    yield share("`--help`", runs["help"], ezdxf_s, "`import ezdxf`", 1)
    pdf_mb, sheet_s = (folder / "tokre-ghat.pdf").stat().st_size / 1e6, whole.seconds / sheets_in(folder)
    yield row("The set's PDF", f"{sheets_in(folder)} sheets", f"{pdf_mb:.2f} MB", "Under 1.5", pdf_mb < 1.5)
    yield row("Memory, Tokre Ghat", "Largest process", f"{whole.mb:.0f} MB", "Under 300", whole.mb < 300)
    for name, count in zip(OTHERS, counts, strict=True):
        own = runs[name]._replace(seconds=runs[name].seconds / count)
        yield share(f"A sheet of `{name}`, in {own.mb:.0f} MB", own, sheet_s, "of Tokre Ghat", 1)


def district():
    alone, paired, many = batch(20, 1), batch(20, 2), batch(200, 2)
    gain, times = alone.seconds / paired.seconds, f"{paired.seconds:.0f} s; `--jobs 1` {alone.seconds:.0f} s"
    yield row("20 bridges, `--jobs 2`", times, f"{gain:.2f} times as fast", "1.70 at least", gain >= 1.7)
    yield share("Each of 200 bridges", Run(many.seconds / 200), paired.seconds / 20, "each of 20", 1)
    measured, is_flat = f"{many.mb:.0f} MB; with 20, {paired.mb:.0f} MB", many.mb < min(300, 1.1 * paired.mb)
    yield row(
        "Memory, 200 bridges", measured, f"{many.mb / paired.mb:.2f}", "Under 1.10, and 300 MB", is_flat
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--one-bridge", action="store_true", help="leave out the batches")
    is_short = parser.parse_args().one_bridge
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | Measured | Result | Target | Met |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as home:
        os.chdir(shutil.copytree(EXAMPLES, Path(home, "examples")))
        for name in ("PYTHONDONTWRITEBYTECODE", "TRAILBRIDGE_JOBS"):
            os.environ.pop(name, None)
        os.environ["PYTHONPYCACHEPREFIX"] = str(Path(home, "bytecode"))
        met = [*one_bridge(), *(() if is_short else district())]
    print(f"\n{sum(met)} of {len(met)} targets are met.")


if __name__ == "__main__":
    main()
