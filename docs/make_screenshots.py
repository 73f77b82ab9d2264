"""Saves the manual's pictures of the page. It needs Chromium."""

import io
import shutil
import sys
import tempfile
from pathlib import Path

from PIL import Image

DOCS = Path(__file__).resolve().parent
sys.path.insert(0, str(DOCS.parent / "tests" / "web"))
import driving  # noqa: E402


def save(page, name):
    driving.settled(page)
    page.mouse.move(0, 0)
    page.wait_for_timeout(2000)  # for the pictures
    Image.open(io.BytesIO(page.screenshot())).convert("RGB").quantize(200).save(DOCS / name, optimize=True)


with tempfile.TemporaryDirectory() as folder, driving.launched() as browser:
    shutil.copytree(DOCS.parent / "examples", folder, dirs_exist_ok=True)
    with driving.served(folder, "tokre-ghat-auto.toml") as address:
        (page := browser.new_page(viewport=driving.SCREEN)).goto(address)
        save(page, "page-profile.png")
        page.click("#tab-survey")
        save(page, "page-survey.png")
        page.click("#build")
        page.get_by_role("option", name="General arrangement").click(timeout=driving.LONG_MS)
        save(page, "page-sheets.png")
