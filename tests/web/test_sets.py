import io
import json
import zipfile

from PIL import Image

import trailbridge


def get(page, job, path):
    return page.client.get(f"/_page/jobs/{job['id']}/{path}")


def unzipped(response):
    with zipfile.ZipFile(io.BytesIO(response.data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_the_page_gives_the_same_bytes_as_the_command(page, tokre_set):
    job = page.finish(page.ask("start/build"))
    names = json.loads((tokre_set / ".generated.json").read_text())
    wanted = {f"tokre-ghat/{name}": (tokre_set / name).read_bytes() for name in names}
    assert len(wanted) > 25 and unzipped(get(page, job, "files/all.zip")) == wanted
    assert all((page.folder / "out" / name).read_bytes() == each for name, each in wanted.items())
    pack = {name.replace("/", "-", 1): each for name, each in wanted.items() if "/fabrication/" in name}
    assert unzipped(get(page, job, "files/pack.zip")) == pack
    assert {"Laying out the sheets", "Plotting, and writing the lists"} <= set(job["stages"])
    assert job["stamp"] == page.ask("design")["stamp"] != page.ask("design", {"bridge.river": "K"})["stamp"]

    # What is on show does not change with the disk.
    (page.folder / "out/tokre-ghat/tokre-ghat.pdf").write_bytes(b"later")
    assert get(page, job, "files/tokre-ghat.pdf").data == wanted["tokre-ghat/tokre-ghat.pdf"]
    pages = job["result"]["documents"][0]["pages"]
    assert len(pages) == 17 and pages[1]["title"].startswith("GA")
    picture = Image.open(io.BytesIO(get(page, job, "pictures/2/1800/tokre-ghat.pdf").data))
    assert picture.size == (1800, 1273) and picture.convert("L").getextrema() == (0, 255)
    for path in (
        "pictures/18/240/tokre-ghat.pdf",
        "pictures/1/99999/tokre-ghat.pdf",
        "files/..%2Ftokre-ghat.toml",
    ):
        assert get(page, job, path).status_code == 422


def test_one_job_runs_at_a_time_and_it_can_be_stopped(page):
    job = page.ask("start/build")
    assert "still running" in page.post("start/build").json["message"]
    assert page.ask("design")["passed"]
    page.ask(f"jobs/{job['id']}/stop")
    assert "stopped" in page.finish(job)["message"] and not (page.folder / "out/tokre-ghat").exists()


def test_a_failing_design_is_not_issued(page):
    page.opened["version"] = page.ask("save", {"site.high_flood_level": "95"})["version"]
    job = page.finish(page.ask("start/issue", description="For construction"))
    assert job["state"] == "failed" and "Freeboard is 2.17 m" in job["message"]
    assert page.ask("revisions") == {"issues": [], "next": "A"}
    assert "must be a date" in page.post("start/issue", description="A", date="soon").json["message"]


def test_a_revision_is_issued_and_compared_as_the_command_does(page):
    page.open("rod-canyon.toml")
    before = page.ask("design")["record"]
    job = page.finish(page.ask("start/issue", description="<i>First</i>", date="2027-01-31"))
    assert job["result"]["issued"].startswith("Issued revision A")
    assert job["record"] == page.ask("design")["record"] != before
    assert page.ask("revisions") == {"issues": [["A", "2027-01-31", "<i>First</i>"]], "next": "B"}
    assert trailbridge.diff(page.folder / "rod-canyon.toml").data["sheets"] == []
    found = page.finish(page.ask("start/compare", {"rods.right_deg": "44"}))["result"]
    tables = {each["title"]: each["rows"] for each in found["tables"]}
    assert tables["Inputs"] == [["rods.right_deg", "45.00", "44.00"]] and "GA" in [
        e[0] for e in tables["Sheets"]
    ]
