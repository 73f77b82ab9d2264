import re
import socket
import urllib.request
from pathlib import Path
from queue import SimpleQueue

import driving
import pytest

from trailbridge import web
from trailbridge.core.errors import InputError
from trailbridge.web import serving

STATIC = Path(web.__file__).parent / "static"
GROUND = b"chainage,level\n-30,104\n0,100\n20,88\n50,88\n70,100\n100,104\n"


@pytest.mark.parametrize(
    "host", ["example.test", "example.test:8750", "127.0.0.1:8751", "127.0.0.1.test:8750"]
)
def test_another_host_name_is_refused(page, host):
    assert page.client.get("/", headers={"Host": host}).status_code == 403
    assert page.client.get("/_page/choices", headers={"Host": host}).status_code == 403


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://example.test"},
        {"Origin": "http://127.0.0.1:8751"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_another_sites_request_is_refused_and_writes_nothing(page, snapshot, headers):
    before = snapshot(page.folder)
    asked = {"name": "Stranger", "standard": "sstb"}
    assert page.client.post("/_page/new", json=asked, headers=headers).status_code == 403
    assert snapshot(page.folder) == before


def test_its_own_origin_is_taken_by_either_name(page):
    for host in ("127.0.0.1:8750", "localhost:8750"):
        headers = {"Host": host, "Origin": f"http://{host}", "Sec-Fetch-Site": "same-origin"}
        assert page.client.post("/_page/open", json=page.opened, headers=headers).status_code == 200


def test_a_link_from_elsewhere_may_lead_to_it_but_it_cannot_be_framed(page):
    response = page.client.get("/", headers={"Sec-Fetch-Site": "cross-site"})
    assert response.status_code == 200
    assert "frame-ancestors 'none'" in response.headers["Content-Security-Policy"]


def test_what_a_plain_form_could_send_is_refused(page):
    assert page.client.post("/_page/save", data="{}", content_type="text/plain").status_code == 415
    assert page.client.post("/_page/design", json={"edits": {"bridge.span": 3}}).status_code == 400


def test_no_asset_names_the_network_and_no_script_writes_markup():
    text = "".join(each.read_text(encoding="utf-8") for each in STATIC.iterdir())
    assert set(re.findall(r"(?:https?:)?//\w[\w.]*\.\w+[^\s\"']*", text)) == {"http://www.w3.org/2000/svg"}
    assert not re.search(r"innerHTML|outerHTML|insertAdjacentHTML|document\.write", text)


@pytest.mark.parametrize(
    "name", ["../outside.toml", "{}/outside.toml", "link.toml", "bars.csv", "a\0.toml", ""]
)
def test_only_a_bridge_file_of_the_folder_opens(page, tmp_path, name):
    (outside := tmp_path / "outside.toml").write_bytes((page.folder / "form-2.toml").read_bytes())
    (page.folder / "link.toml").symlink_to(outside)
    assert page.post("open", file=name.format(tmp_path)).status_code == 422


@pytest.mark.parametrize("key", ["site.survey", "estimate.rates", "templates.folder"])
@pytest.mark.parametrize(
    "name", [" ../secret.csv", "../secret.csv", "..\\secret.csv", "{}/secret.csv", "link.csv", "LINK.csv"]
)
def test_no_key_leads_out_of_the_folder(page, tmp_path, key, name):
    (tmp_path / "secret.csv").write_bytes(GROUND)
    (page.folder / "link.csv").symlink_to(tmp_path / "secret.csv")
    edits = {key: name.format(tmp_path)}
    (problem,) = page.ask("design", edits)["problems"]
    assert problem["key"] == key and "leads out" in problem["text"]
    for route in ("survey", "start/compare"):
        assert "leads out" in page.post(route, edits).json["message"]


def test_a_set_is_not_written_through_a_link(page, tmp_path):
    (tmp_path / "elsewhere").mkdir()
    (page.folder / "out").symlink_to(tmp_path / "elsewhere")
    assert "leads out" in page.post("start/build").json["message"]


@pytest.mark.parametrize(
    ("given", "kept"),
    [
        ("../../up.csv", "up.csv"),
        ("C:\\Users\\Ram\\Field Book.CSV", "field-book.csv"),
        ("run.bat", "run.txt"),
        ("form-2.toml", "form-2.txt"),
        ("con.csv", "con-bridge.csv"),
        ("नापी.csv", "नापी.csv"),
        ("bars.csv", "bars-2.csv"),
    ],
)
def test_an_upload_lands_in_the_folder_and_overwrites_nothing(page, tmp_path, snapshot, given, kept):
    before = snapshot(tmp_path)
    assert [page.upload(given, GROUND).json["name"] for _ in range(2)] == [kept, kept]
    assert snapshot(tmp_path) == before | {page.folder / kept: GROUND}


def test_an_upload_past_the_limit_is_refused_by_name(page, snapshot):
    before, response = (
        snapshot(page.folder),
        page.upload("big.csv", GROUND.ljust(20 * 2**20 + 1), regardless=1),
    )
    assert response.status_code == 413 and "20 MB" in response.json["message"]
    assert snapshot(page.folder) == before
    assert page.upload("big.csv", GROUND.ljust(20 * 2**20), regardless=1).status_code == 200


def test_a_port_in_use_gives_the_next_unless_it_was_asked_for(monkeypatch):
    with serving.listening(0) as taken:
        host, port = taken.getsockname()
        monkeypatch.setattr(serving, "FIRST_PORT", port)
        with serving.listening(None) as other:
            assert host == "127.0.0.1" and other.getsockname()[1] > port
        with pytest.raises(InputError, match=f"port {port} is in use"):
            serving.listening(port)


def test_the_command_tells_what_keeps_it_from_starting(cli, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        run = cli("serve", tmp_path, "--port", taken.getsockname()[1], "--no-browser")
    assert run.exit_code == 2 and "is in use. Choose another" in run.stderr
    run = cli("serve", tmp_path / "none.toml", "--no-browser")
    assert run.exit_code == 2 and "there is no such bridge file" in run.stderr


def test_the_command_opens_the_browser_at_the_address_that_it_prints(cli, page, monkeypatch):
    opened = SimpleQueue()
    monkeypatch.setattr("webbrowser.open", opened.put)
    monkeypatch.setattr("gc.freeze", int)
    monkeypatch.setattr(
        "waitress.server.BaseWSGIServer.run", lambda server: server.task_dispatcher.shutdown()
    )
    run = cli("serve", page.folder / "form-2.toml", "--port", 0)
    address = opened.get(timeout=10)
    assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\?bridge=form-2\.toml", address) and address in run.stdout


def test_waitress_serves_it(tmp_path):
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with driving.served(tmp_path) as address, direct.open(address) as response:
        assert response.headers["Server"] == "waitress" and b"Choose a bridge" in response.read()
