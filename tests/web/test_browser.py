import os
import shutil

import driving
import pypdfium2
import pytest
from driving import drag, field, figure, settled
from playwright.sync_api import expect

from trailbridge.core.resources import EXAMPLES

MARKUP = '<img src=x onerror="document.title=1"> & गाउँ'
pytestmark = pytest.mark.skipif(
    not driving.chromium() and not os.environ.get("NEEDS_BROWSER"),
    reason="the page was not tried in a browser, since there is no Chromium. Install it, or set CHROMIUM",
)
expect.set_options(timeout=20_000)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bridges")
    with driving.served(folder) as address, driving.launched() as browser:
        yield folder, address, browser


@pytest.fixture
def folder(site):
    shutil.copytree(EXAMPLES, site[0], dirs_exist_ok=True)
    return site[0]


@pytest.fixture
def visit(site, folder):
    """Any error in a script fails the test, as does a request to anywhere else."""
    _, address, browser = site
    page, faults = browser.new_page(viewport=driving.SCREEN), []
    page.on("pageerror", faults.append)
    page.on("request", lambda each: each.url.startswith(address) or faults.append(each.url))

    def visit(file=None):
        page.goto(address + (f"?bridge={file}" if file else ""))
        if file:
            settled(page)
        return page

    yield visit
    page.close()
    assert not faults


def drop(page, path):
    made = """([name, text]) => {
        const files = new DataTransfer();
        files.items.add(new File([text], name));
        return files;
    }"""
    files = page.evaluate_handle(made, [path.name, path.read_text(encoding="utf-8")])
    page.dispatch_event("#plot", "drop", {"dataTransfer": files})


def fits_the_screen(page):
    size = page.evaluate("[document.documentElement.scrollWidth, document.documentElement.scrollHeight]")
    return size == list(driving.SCREEN.values())


def test_from_a_survey_to_a_pdf_with_the_dragged_span(visit, folder):
    page = visit()
    page.fill("#new-name", "Lower ford")
    page.get_by_role("button", name="Create").click()
    expect(page.locator("#verdict")).to_contain_text("made up")

    drop(page, EXAMPLES / "tokre-ghat-abney.csv")
    expect(page.locator("#account")).to_contain_text("as Abney level")
    expect(field(page, "site.high_flood_level-error")).to_contain_text("is missing")
    field(page, "site.high_flood_level").fill("92.05")
    page.click("#survey-place")
    expect(field(page, "right.saddle_chainage")).to_have_value("67.25")
    settled(page)
    expect(figure(page, "Span")).to_have_text("68.00 m")

    drag(page, "right", -40)
    expect(page.locator("#messages .fail")).to_contain_text("Freeboard is 4.")
    expect(page.locator("#build")).to_have_text("Save and build a draft")
    drag(page, "right", 55)
    expect(page.locator("#verdict")).to_contain_text("checks pass")
    span = figure(page, "Span").inner_text()
    assert span == f"{float(field(page, 'right.saddle_chainage').input_value()) + 0.75:.2f} m" != "68.00 m"
    assert fits_the_screen(page)

    page.click("#build")
    expect(page.locator("#job-words")).to_contain_text("laying out")
    settled(page)
    with page.expect_download() as download:
        page.click("#get-pdf")
    content = download.value.path().read_bytes()
    assert (
        f"Span {span.removesuffix(' m')}" in pypdfium2.PdfDocument(content)[1].get_textpage().get_text_range()
    )
    assert content == (folder / "out/lower-ford/lower-ford.pdf").read_bytes() and fits_the_screen(page)
    look_through_the_sheets(page)

    field(page, "bridge.river").fill("Kali")
    expect(page.locator("#sheets-message")).to_contain_text("out of date")
    assert page.get_attribute("#get-pdf", "href") is None
    page.click("#undo")
    expect(page.locator("#get-pdf")).to_have_attribute("aria-disabled", "false")


def look_through_the_sheets(page):
    page.get_by_role("option", name="General arrangement").click()
    sheet = page.get_by_alt_text("General arrangement")
    whole = sheet.bounding_box()
    page.focus("#paper")
    for key in "+++":
        page.keyboard.press(key)
    near = sheet.bounding_box()
    page.keyboard.press("ArrowRight")
    assert near["width"] > 2 * whole["width"] and sheet.bounding_box()["x"] < near["x"]
    expect(sheet).to_have_js_property("naturalWidth", 4800)
    page.keyboard.press("PageDown")
    expect(page.get_by_role("option", selected=True, name="Setting out")).to_be_visible()


def tab_to(page, wanted):
    for _ in range(30):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.id") == wanted:
            return
    pytest.fail(f"Tab does not reach {wanted}")


def test_the_keys_alone_move_a_saddle_undo_and_save(visit, folder):
    page = visit("tokre-ghat.toml")
    tab_to(page, "skip")
    page.keyboard.press("Enter")
    tab_to(page, "handle-left")
    for key in ("Shift+ArrowLeft", "ArrowRight", "ArrowRight"):
        page.keyboard.press(key)
    expect(figure(page, "Span")).to_have_text("70.80 m")
    tab_to(page, "handle-right")
    page.keyboard.press("Shift+ArrowDown")
    expect(field(page, "right.saddle_level")).to_have_value("100.05")
    expect(page.locator("#messages")).to_contain_text("Freeboard is 4.")
    page.keyboard.press("Control+z")
    page.keyboard.press("Control+s")
    expect(page.locator("#saved")).to_have_text("Saved")
    text = (folder / "tokre-ghat.toml").read_text(encoding="utf-8")
    assert (
        "saddle_chainage = -1.3\n" in text and "saddle_level = 100.55\n" in text and "# designed_by" in text
    )


def test_a_saddle_comes_back_from_where_no_bridge_can_stand(visit):
    page = visit("tokre-ghat.toml")
    page.focus("#handle-right")
    for key, verdict in (("Shift+ArrowRight", "No design"), ("Shift+ArrowLeft", "checks pass")):
        for _ in range(8):
            page.keyboard.press(key)
        expect(page.locator("#verdict")).to_contain_text(verdict)
    expect(page.locator("#saved")).to_have_text("Saved")


def test_bad_input_is_told_in_place_and_the_form_keeps_it(visit, folder):
    page = visit("tokre-ghat.toml")
    field(page, "bridge.name").fill(MARKUP)
    field(page, "left.saddle_level").fill(MARKUP)
    expect(field(page, "left.saddle_level-error")).to_contain_text("It must be a number of metres")
    expect(page.locator("#figures")).to_be_empty()
    wrong = {"name": "<b>photo.png", "mimeType": "image/png", "buffer": b"\x89PNG\r\n\x1a\n\0\0"}
    field(page, "site.survey-file").set_input_files(wrong)
    expect(page.locator("#survey-messages")).to_contain_text("<b>photo.png was not taken")
    expect(field(page, "site.survey")).to_have_value("tokre-ghat-survey.csv")
    expect(field(page, "left.saddle_level")).to_have_value(MARKUP)
    expect(page.locator("#name")).to_have_text(MARKUP)
    assert not page.locator("img[src=x]").count() and not list(folder.glob("*photo*"))


def test_changes_on_disk_and_on_the_page_can_both_be_kept(visit, folder):
    page, path = visit("form-2.toml"), folder / "form-2.toml"
    field(page, "bridge.river").fill("Kali")
    path.write_text(theirs := path.read_text(encoding="utf-8").replace("84.0", "83.0"), encoding="utf-8")
    page.click("#save")
    expect(page.get_by_role("dialog").get_by_role("row", name="Span 84.0 83.0")).to_be_visible()
    assert path.read_text(encoding="utf-8") == theirs
    page.get_by_role("button", name="keep my changes").click()
    expect(figure(page, "Span")).to_have_text("83.00 m")
    page.click("#save")
    expect(page.locator("#saved")).to_have_text("Saved")
    assert path.read_text(encoding="utf-8") == theirs.replace("83.0\n", '83.0\nriver = "Kali"\n')


def test_a_rope_is_added_in_rows(visit):
    page = visit("b2p-flood-plain.toml")
    page.get_by_role("button", name="Ropes in stock: add a row").click()
    page.keyboard.type("32")
    expect(page.get_by_label("Breaking load, row 2")).to_have_attribute("aria-invalid", "true")
    page.get_by_label("Breaking load, row 2").fill("650 kN")
    page.get_by_role("button", name="Remove row 1").click()
    expect(figure(page, "Walkway cables")).to_contain_text("Ø32")


def test_a_revision_is_issued_and_a_change_from_it_is_shown(visit):
    page = visit()
    page.get_by_role("button", name="Canyon bridge").click()
    settled(page)
    page.click("#tab-revisions")
    page.fill("#description", MARKUP)
    page.keyboard.press("Enter")
    expect(page.locator("#history")).to_contain_text(MARKUP, timeout=driving.LONG_MS)
    expect(page.locator("#issue-next")).to_have_text("Save and issue revision B")
    field(page, "rods.right_deg").fill("44")
    page.get_by_role("button", name="Show the changes").click()
    expect(page.get_by_role("row", name="right rod's slope 45.00 44.00")).to_be_visible(
        timeout=driving.LONG_MS
    )


def test_windguys_that_are_switched_off_again_are_not_designed(visit):
    page = visit("form-2.toml")
    page.get_by_text("Windguys", exact=True).click()
    field(page, "windguys").check()
    field(page, "windguys.sag").fill("8")
    expect(figure(page, "Windguy cables")).to_be_visible()
    field(page, "windguys").uncheck()
    expect(figure(page, "Windguy cables")).to_be_hidden()
    expect(figure(page, "Span")).to_have_text("84.00 m")


def test_a_handle_of_an_old_design_does_not_undo_what_was_typed_since(visit):
    page = visit("tokre-ghat.toml")
    field(page, "site.water_level").fill("x")
    field(page, "right.saddle_chainage").fill("72")
    settled(page)
    page.focus("#handle-right")
    page.keyboard.press("ArrowUp")
    assert [field(page, f"right.saddle_{e}").input_value() for e in ("chainage", "level")] == ["72", "100.55"]


def test_another_survey_is_not_read_with_the_last_ones_keys(visit):
    page = visit("tokre-ghat.toml")
    page.click("#tab-survey")
    page.get_by_text("If it is read wrongly").click()
    field(page, "site.survey_units").select_option("ft")
    expect(page.locator("#account")).to_contain_text("in ft")
    drop(page, EXAMPLES / "tokre-ghat-abney.csv")
    expect(page.locator("#survey-messages")).to_contain_text("are cleared: Unit of length")
    expect(page.locator("#account")).to_contain_text("to 81.08 m")


def test_saving_does_not_disturb_what_is_being_typed(visit):
    page = visit("form-2.toml")
    field(page, "bridge.span").fill("80.")
    page.keyboard.press("Control+s")
    expect(page.locator("#saved")).to_have_text("Saved")
    page.keyboard.type("5")
    expect(figure(page, "Span")).to_have_text("80.50 m")
    for keys, span in (("Control+z", "80.00 m"), ("Control+y", "80.50 m")):
        page.keyboard.press(keys)
        expect(figure(page, "Span")).to_have_text(span)


def test_a_length_in_feet_stays_in_feet(visit):
    page = visit("rod-canyon.toml")
    page.focus("#handle-left")
    page.keyboard.press("ArrowLeft")
    expect(field(page, "left.anchor_setback")).to_have_value("2.33 ft")
