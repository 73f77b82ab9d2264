import shutil
import time
from contextlib import closing

import pytest

from trailbridge.core.resources import EXAMPLES
from trailbridge.web.app import create_app
from trailbridge.web.desk import Desk
from trailbridge.web.jobs import Jobs

PORT = 8750


class Page:
    """Asks as the page's script does."""

    def __init__(self, folder, jobs):
        app = create_app(Desk(folder), jobs, PORT)
        app.config["SERVER_NAME"] = f"127.0.0.1:{PORT}"
        self.folder, self.client, self.opened = folder, app.test_client(), {}

    def open(self, file="tokre-ghat.toml"):
        self.opened = {"file": file}
        found = self.ask("open")
        self.opened["version"] = found["version"]
        return found

    def post(self, route, edits=None, **more):
        return self.client.post(f"/_page/{route}", json={**self.opened, "edits": edits or {}, **more})

    def ask(self, route, edits=None, **more):
        response = self.post(route, edits, **more)
        assert response.status_code == 200, response.json
        return response.json

    def upload(self, name, content, key="site.survey", **more):
        return self.client.put("/_page/upload", query_string={"name": name, "key": key, **more}, data=content)

    def finish(self, job):
        """With every stage that was seen on the way."""
        stages = []
        while job["state"] == "running":
            time.sleep(0.05)
            job = self.client.get(f"/_page/jobs/{job['id']}").json
            stages.append(job["stage"])
        return job | {"stages": list(dict.fromkeys(stages))}


@pytest.fixture
def page(tmp_path):
    """With the examples in its folder, and Tokre Ghat open."""
    with closing(Jobs()) as jobs:
        (found := Page(shutil.copytree(EXAMPLES, tmp_path / "bridges"), jobs)).open()
        yield found
