"""The long work that the page can ask for. Each runs as a job."""

from pathlib import Path
from typing import Any

from trailbridge import summaries
from trailbridge.building import Stated
from trailbridge.core import crew
from trailbridge.core.resources import record_of
from trailbridge.core.schema import IssueKeys
from trailbridge.publish.cache import files_digest


def build(source: Stated, out: Path, told: IssueKeys | None, helpers: crew.Crew) -> dict[str, Any]:
    """A failing design is a draft. With `told`, the next revision is issued."""
    from trailbridge.producing import Build
    from trailbridge.publish import folder

    made = Build(source, out, helpers)
    is_draft = bool(made.bridge.failures)
    data, letter = made.issued(told, False) if told else (made.built(is_draft, False)[0], None)
    return {
        "files": folder.files_of(made.target),
        **({"record": files_digest([record_of(source.path)])} if told else {}),
        "stem": made.target.name,
        "pdf": data["pdf"],
        "draft": is_draft,
        "warnings": [*summaries.unissued(data), *data["warnings"]],
        "issued": summaries.issued(data, letter) if told else None,
    }


def compare(source: Stated, helpers: crew.Crew) -> dict[str, Any]:
    from trailbridge.producing import Build
    from trailbridge.revisions.tabled import listings

    found = Build(source, None, helpers).difference()
    return {"revision": found["revision"], "tables": [each._asdict() for each in listings(found)]}
