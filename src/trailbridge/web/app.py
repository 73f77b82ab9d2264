"""The page's routes: parse, call, answer."""

import io
import mimetypes
from functools import partial
from typing import Any, Literal

from flask import Blueprint, Flask, Response, current_app, request, send_file
from pydantic import BaseModel, ValidationError
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from trailbridge import api, standards, statuses
from trailbridge.core import bridgefile
from trailbridge.core.errors import TrailbridgeError
from trailbridge.core.resources import TEMPLATES, record_of
from trailbridge.core.textfile import MEGABYTE
from trailbridge.publish import cache
from trailbridge.survey.files import LIMIT_MB
from trailbridge.web import form, jobs, sets, surveys, uploads
from trailbridge.web.desk import ChangedOnDiskError, Desk, Opened
from trailbridge.web.draft import Draft
from trailbridge.web.guards import guard
from trailbridge.web.rewriting import rewritten
from trailbridge.web.words import told

Answer = dict[str, Any]
_OUT = "out"
_KINDS: dict[type, str] = {ChangedOnDiskError: "changed", uploads.UnsettledError: "unsettled"}
routes = Blueprint("page", __name__, url_prefix="/_page")


class Asked(BaseModel):
    """Whatever the page sends."""

    file: str = ""
    version: str | None = None
    edits: dict[str, form.Typed] = {}
    name: str = ""
    standard: str = ""
    description: str = ""
    date: str = ""


def create_app(desk: Desk, work: jobs.Jobs, port: int) -> Flask:
    # Windows takes these from its registry, where a script may be down as plain text.
    for ending, kind in ((".js", "text/javascript"), (".css", "text/css"), (".svg", "image/svg+xml")):
        mimetypes.add_type(kind, ending)
    app = Flask(__name__, static_url_path="/_page/static")
    app.config.update(MAX_CONTENT_LENGTH=bridgefile.LIMIT_MB * MEGABYTE, DESK=desk, JOBS=work)
    app.json.sort_keys = False  # type: ignore[attr-defined]
    guard(app, port)
    app.add_url_rule("/", "index", lambda: app.send_static_file("index.html"))
    app.register_blueprint(routes)
    app.register_error_handler(Exception, _refusal)
    return app


def _refusal(error: Exception) -> tuple[Answer, int]:
    if isinstance(error, TrailbridgeError):
        status = 409 if isinstance(error, ChangedOnDiskError) else 422
        return {"message": told(str(error), _desk().folder), "kind": _KINDS.get(type(error))}, status
    if isinstance(error, RequestEntityTooLarge):
        limits = (
            f"A survey or rate list may be {LIMIT_MB} MB at most, and a bridge file {bridgefile.LIMIT_MB} MB."
        )
        return {"message": limits}, 413
    if isinstance(error, HTTPException):
        return {"message": error.description}, error.code or 400
    if isinstance(error, ValidationError):
        return {"message": "That is not a request of this page. Reload it."}, 400
    return {"message": told(statuses.trouble(error)[1][0].removeprefix("error: "), _desk().folder)}, 500


def _desk() -> Desk:
    desk: Desk = current_app.config["DESK"]
    return desk


def _jobs() -> jobs.Jobs:
    work: jobs.Jobs = current_app.config["JOBS"]
    return work


def _asked() -> Asked:
    return Asked.model_validate(request.get_json())


def _draft(asked: Asked | None = None) -> Draft:
    asked = asked or _asked()
    return Draft(_desk(), _desk().opened(asked.file, asked.version), asked.edits)


def _for_the_form(bridge: Opened) -> Answer:
    draft = Draft(_desk(), bridge, {})
    return {
        "file": bridge.path.name,
        "version": bridge.version,
        "schema": draft.schema,
        "values": form.values(draft.schema, bridge.data),
        "surveyed": [*draft.standard.PLACED_KEYS, "site.high_flood_level"],  # what a survey can settle
        "limit_mb": LIMIT_MB,
    }


@routes.get("/font/<any(Regular, Bold):weight>")
def font(weight: str) -> Response:
    return send_file(TEMPLATES / "fonts" / f"Mukta-{weight}.ttf", "font/ttf")


@routes.get("/choices")
def choices() -> Answer:
    return {
        "folder": str(_desk().folder).encode(errors="replace").decode(),
        "bridges": [each.path.name for each in _desk().bridges()],
        "examples": list(uploads.examples()),
        "standards": {name: standards.standard(name).TITLE for name in standards.FOLDERS},
    }


@routes.post("/new")
def new() -> Answer:
    asked = _asked()
    return {"file": uploads.new_bridge(_desk(), asked.name, asked.standard)}


@routes.post("/example")
def example() -> Answer:
    return {"file": uploads.copy_example(_desk(), _asked().file)}


@routes.post("/open")
def open_bridge() -> Answer:
    return _for_the_form(_desk().opened(_asked().file))


@routes.post("/design")
def design() -> Answer:
    return _draft().answer()


@routes.post("/place")
def place() -> Answer:
    return {"edits": _draft().placed()}


@routes.post("/survey")
def survey() -> Answer:
    return surveys.as_read(_draft())


@routes.put("/upload")
def upload() -> Answer:
    """The body is the file, so the rest is in the address."""
    request.max_content_length = LIMIT_MB * MEGABYTE
    asked, query = Asked.model_validate_json(request.args["asked"]), request.args
    return {
        "name": uploads.take(_draft(asked), query["key"], asked.name, request.data, "regardless" in query)
    }


@routes.post("/save")
def save() -> Answer:
    bridge = (draft := _draft()).bridge
    return _for_the_form(_desk().save(bridge, rewritten(bridge.content, draft.data, bridge.path)))


@routes.post("/revisions")
def revisions() -> Answer:
    from trailbridge.revisions import record

    found = record.read(_desk().inside(record_of(_draft().bridge.path)))
    issues = [[each.revision, each.date, each.description] for each in found.issues]
    return {"issues": issues, "next": found.next_letter}


@routes.post("/start/<any(build, issue, compare):kind>")
def start(kind: Literal["build", "issue", "compare"]) -> Answer:
    """A set is made only from what is saved, so that the command makes the same one."""
    desk, asked = _desk(), _asked()
    path = (draft := _draft(asked)).bridge.path
    desk.inside(record_of(path))
    if kind == "compare":
        return _jobs().start(partial(jobs.compare, draft.stated()), kind=kind, stamp=draft.stamp()).status
    if desk.has_changed(draft.bridge):
        raise ChangedOnDiskError(f"{path.name} has changed on disk since the page opened it.")
    saved, out = Draft(desk, draft.bridge, {}), desk.folder / _OUT
    for each in (out / path.stem, out / cache.FOLDER / path.stem):
        desk.inside(each)
    keys = api.issue_keys(path, asked.description, asked.date or None) if kind == "issue" else None
    return (
        _jobs().start(partial(jobs.build, saved.stated(), out, keys), kind=kind, stamp=saved.stamp()).status
    )


@routes.get("/jobs/<name>")
def job(name: str) -> Answer:
    status, folder = _jobs().named(name).status, _desk().folder
    if "files" not in (result := dict(status.get("result", {}))):
        return status | {"message": told(status.get("message", ""), folder)}
    result["documents"] = sets.documents(result.pop("files"), result["pdf"])
    return status | {"result": result | {"warnings": [told(each, folder) for each in result["warnings"]]}}


@routes.post("/jobs/<name>/stop")
def stop(name: str) -> Answer:
    _jobs().named(name).stop()
    return {}


def _set(name: str) -> tuple[sets.Files, str]:
    result = _jobs().named(name).status.get("result", {})
    return result.get("files", {}), result.get("stem", "")


@routes.get("/jobs/<name>/pictures/<int:page>/<int:width_px>/<path:file>")
def picture(name: str, page: int, width_px: int, file: str) -> Response:
    content = sets.picture(_set(name)[0], file, page, width_px)
    return Response(content, mimetype="image/png", headers={"Cache-Control": "private, max-age=3600"})


@routes.get("/jobs/<name>/files/<path:file>")
def download(name: str, file: str) -> Response:
    saved_as, content = sets.download(*_set(name), file)
    return send_file(io.BytesIO(content), as_attachment=True, download_name=saved_as)
