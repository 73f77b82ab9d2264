"""Times a drag on the page, in Chromium: from the pointer's move until the new results have been painted."""

import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from siting_speed import EXAMPLES, write_survey

sys.path.insert(0, str(EXAMPLES.parent / "tests" / "web"))
import driving

TARGET_MS = 100
MOVES = 100
SWING_PX = 50
BRIDGES = {
    "Tokre Ghat": "tokre-ghat",
    "The same, on 100,000 points": "dense",
    "B2P": "b2p-flood-plain",
    "Taplejung": "taplejung-50",
    "Rods": "rod-canyon",
}
# A task that is queued from an animation frame runs once that frame is painted.
STOPWATCH = """() => {
    window.answered = new Promise((done) => addEventListener("pointermove", ({ timeStamp }) => {
        const results = document.getElementById("results");
        new MutationObserver((_, watch) => {
            if (results.ariaBusy === "true") return;
            watch.disconnect();
            requestAnimationFrame(() => setTimeout(() => done(performance.now() - timeStamp)));
        }).observe(results, { attributes: true });
    }, { once: true, capture: true }));
}"""


def moves_ms(page, goes_on):
    """The right handle swings towards the river and back. No move is made until the last is answered."""
    (x, y), found = driving.grab(page, "right"), []
    while goes_on(found):
        page.evaluate(STOPWATCH)
        page.mouse.move(x - 4 - abs((2 * len(found) + SWING_PX) % (2 * SWING_PX) - SWING_PX), y)
        found.append(page.evaluate("window.answered"))
        assert page.locator("#figures dd").count(), page.inner_text("#messages")
    page.mouse.up()
    page.keyboard.press("Control+z")
    return found


def start_building(page):
    page.click("#build")
    page.wait_for_selector("#job-stop")
    page.click("#tab-profile")


def row(name, state, times_ms):
    p95_ms = statistics.quantiles(times_ms, n=20)[-1]
    figures = (len(times_ms), statistics.median(times_ms), p95_ms, max(times_ms))
    met = "Yes" if p95_ms < TARGET_MS else "No"
    print(f"| {name} | {state} | {' | '.join(f'{each:.0f}' for each in figures)} | {met} |", flush=True)


def main():
    if not driving.chromium():
        sys.exit("This benchmark needs Chromium.")
    print(f"| Bridge | Meanwhile | Moves | Median, ms | 95th percentile | Slowest | 95 % under {TARGET_MS} |")
    print("|---" * 7 + "|")
    with tempfile.TemporaryDirectory() as made, driving.launched() as browser:
        shutil.copytree(EXAMPLES, folder := Path(made), dirs_exist_ok=True)
        write_survey(folder, 100_000)
        text = (folder / "tokre-ghat.toml").read_text(encoding="utf-8")
        (folder / "dense.toml").write_text(text.replace("tokre-ghat-survey", "dense"), encoding="utf-8")
        for name, stem in BRIDGES.items():
            with driving.served(folder, f"{stem}.toml") as address:
                (page := browser.new_page(viewport=driving.SCREEN)).goto(address, wait_until="networkidle")
                driving.settled(page)
                row(name, "Nothing", moves_ms(page, lambda found: len(found) < MOVES))
                start_building(page)
                row(name, "A cold build", moves_ms(page, lambda _, page=page: page.is_visible("#job")))
                assert page.locator("#thumbnails button").count(), page.inner_text("#notice")
                page.close()


if __name__ == "__main__":
    main()
