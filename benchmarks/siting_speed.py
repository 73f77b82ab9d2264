"""Times the reading of a survey, and the placing of a bridge on it, as the survey grows.

Each size runs in a new process, so that nothing is cached. Imports are not counted. Needs a Unix, for the
memory figure, which is the peak less what the imports took.
"""

import json
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
SIZES = (1000, 10_000, 100_000)
RUNS = 5
GREATEST_S = 0.3


def write_survey(folder, points):
    """Tokre Ghat, levelled at that many places to the millimetre."""
    x, z = np.loadtxt(EXAMPLES / "tokre-ghat-survey.csv", delimiter=",", skiprows=1, usecols=(1, 2)).T
    along = np.linspace(x[0], x[-1], points)
    rows = np.stack([along, np.interp(along, x, z)], axis=1)
    np.savetxt(folder / "dense.csv", rows, "%.4f,%.3f", header="chainage,level", comments="")


def peak_mb():
    return (
        resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    )


def measure(folder):
    from trailbridge.core.bridgefile import read_toml
    from trailbridge.standards.sstb.input import SstbFile
    from trailbridge.standards.sstb.placing.outcome import placed
    from trailbridge.survey.reader import read_survey

    file = SstbFile.model_validate(read_toml(EXAMPLES / "tokre-ghat-auto.toml")[0])
    before_mb, started = peak_mb(), time.perf_counter()
    survey = read_survey(folder / "dense.csv")
    read = time.perf_counter()
    design = placed(file, survey, (None, None))
    assert len(design.placements) == 3
    print(json.dumps([read - started, time.perf_counter() - read, peak_mb() - before_mb]))


def main():
    found = {}
    print(f"{'points':>8}{'read s':>9}{'site s':>9}{'MB':>6}    medians of {RUNS}")
    for points in SIZES:
        with tempfile.TemporaryDirectory() as folder:
            write_survey(Path(folder), points)
            runs = [
                json.loads(subprocess.check_output([sys.executable, __file__, folder])) for _ in range(RUNS)
            ]
        read_s, site_s, mb = found[points] = [statistics.median(each) for each in zip(*runs, strict=True)]
        print(f"{points:8}{read_s:9.3f}{site_s:9.3f}{mb:6.0f}")
    (small_read_s, small_site_s, small_mb), (read_s, site_s, mb) = found[SIZES[-2]], found[SIZES[-1]]
    growth = max((read_s + site_s) / (small_read_s + small_site_s), mb / small_mb)
    print(f"the last tenfold of points multiplies time or memory by {growth:.1f} at most")
    return int(found[SIZES[0]][1] >= GREATEST_S or growth > SIZES[-1] / SIZES[-2])


if __name__ == "__main__":
    sys.exit(measure(Path(sys.argv[1])) if sys.argv[1:] else main())
