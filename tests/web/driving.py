"""Runs the page in a real browser, for the tests, the benchmark and the manual's pictures."""

import os
import shutil
import signal
import subprocess
import sys
from contextlib import contextmanager

from playwright.sync_api import sync_playwright

SCREEN = {"width": 1366, "height": 768}
LONG_MS = 120_000


def chromium():
    names = (os.environ.get("CHROMIUM"), "chromium", "chromium-browser", "google-chrome")
    return next(filter(None, (shutil.which(each) for each in names if each)), None)


@contextmanager
def served(folder, *arguments):
    """Yields the address that the command prints."""
    command = [sys.executable, "-m", "trailbridge", "serve", *arguments, "--no-browser", "--port", "0"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server.stdout.readline().split()[-1]
        finally:
            server.send_signal(signal.SIGINT if os.name == "posix" else signal.SIGTERM)
            try:
                server.wait(10)
            finally:
                server.kill()


@contextmanager
def launched():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium(), args=["--disable-quic"])
        yield browser
        browser.close()


def settled(page):
    """Waits until all work is done, and the results are those of the form."""
    page.wait_for_selector("#job", state="hidden", timeout=LONG_MS)
    page.wait_for_selector("#results[aria-busy=false]", state="attached")


def field(page, key):
    return page.locator(f'[id="{key}"]')


def figure(page, name):
    return page.locator(f'#figures dt:text-is("{name}") + dd')


def grab(page, side):
    """Presses on a handle, and returns where."""
    box = page.locator(f"#handle-{side}").bounding_box()
    at = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.move(*at)
    page.mouse.down()
    return at


def drag(page, side, right_px, down_px=0):
    x, y = grab(page, side)
    page.mouse.move(x + right_px, y + down_px, steps=5)
    page.mouse.up()
    settled(page)
