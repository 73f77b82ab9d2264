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
from trailbridge.core.errors import InputError, TrailbridgeError
from trailbridge.core.resources import TEMPLATES, record_of
from trailbridge.core.textfile import MEGABYTE
from trailbridge.publish import cache
from trailbridge.survey.files import LIMIT_MB
from trailbridge.web import form, invented, jobs, sets, starting, surveys, uploads, work
from trailbridge.web.desk import ChangedOnDiskError, Desk, Opened
from trailbridge.web.draft import Draft
from trailbridge.web.guards import guard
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


def create_app(desk: Desk, running: jobs.Jobs, port: int) -> Flask:
    # Windows takes these from its registry, where a script may be down as plain text.
    for ending, kind in ((".js", "text/javascript"), (".css", "text/css"), (".svg", "image/svg+xml")):
        mimetypes.add_type(kind, ending)
    app = Flask(__name__, static_url_path="/_page/static")
    app.config.update(MAX_CONTENT_LENGTH=bridgefile.LIMIT_MB * MEGABYTE, DESK=desk, JOBS=running)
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
    return {"message": told(statuses.message_of(error), _desk().folder)}, 500


def _desk() -> Desk:
    desk: Desk = current_app.config["DESK"]
    return desk


def _jobs() -> jobs.Jobs:
    running: jobs.Jobs = current_app.config["JOBS"]
    return running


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
        "values": form.values(draft.schema, bridge.data) | {invented.KEY: "yes" * invented.is_marked(bridge)},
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
        "examples": list(starting.examples()),
        "standards": {name: standards.standard(name).TITLE for name in standards.FOLDERS},
    }


@routes.post("/new")
def new() -> Answer:
    asked = _asked()
    return {"file": starting.new_bridge(_desk(), asked.name, asked.standard)}


@routes.post("/example")
def example() -> Answer:
    return {"file": starting.copy_example(_desk(), _asked().file)}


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
    query = request.args
    return {"name": uploads.take(_desk(), query["key"], query["name"], request.data, "regardless" in query)}


@routes.post("/save")
def save() -> Answer:
    draft = _draft()
    return _for_the_form(_desk().save(draft.bridge, draft.content()))


@routes.post("/revisions")
def revisions() -> Answer:
    from trailbridge.revisions import record

    found = record.read(_desk().inside(record_of(_draft().bridge.path)))
    issues = [[each.revision, each.date, each.description] for each in found.issues]
    return {"issues": issues, "next": found.next_letter}


@routes.post("/start/<any(build, issue, compare):kind>")
def start(kind: Literal["build", "issue", "compare"]) -> Answer:
    """A set is made only from what is saved, so that the command makes the same one."""
    draft = _draft(asked := _asked())
    _desk().inside(record_of(draft.bridge.path))
    task = (
        partial(work.compare, draft.stated())
        if kind == "compare"
        else _building(draft, asked, kind == "issue")
    )
    return _jobs().start(task, kind=kind, **draft.stamps()).status


def _building(draft: Draft, asked: Asked, issuing: bool) -> jobs.Work:
    desk, path, out = draft.desk, draft.bridge.path, draft.desk.folder / _OUT
    desk.refuse_changed(draft.bridge)
    if draft.content() != draft.bridge.content:
        raise InputError("The form has changes that are not saved. Try again.")
    if issuing and draft.invented:
        raise InputError(
            f"These are still as they were made up for a new bridge: {'; '.join(draft.invented)}. "
            "Change them, or say under Profile that they are right."
        )
    for each in (out / path.stem, out / cache.FOLDER / path.stem):
        desk.inside(each)
    try:
        keys = api.issue_keys(path, asked.description, asked.date or None) if issuing else None
    except InputError as error:
        raise InputError(draft.told(error)) from None
    return partial(work.build, draft.stated(), out, keys)


@routes.get("/jobs/<name>")
def job(name: str) -> Answer:
    status, folder = _jobs().named(name).status, _desk().folder
    if "files" not in (result := dict(status.get("result", {}))):
        return status | {"message": told(status.get("message", ""), folder)}
    result |= {"documents": sets.documents(result.pop("files"), result["pdf"]), "widths_px": sets.WIDTHS_PX}
    status = status | {"record": result.pop("record", status["record"])}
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
