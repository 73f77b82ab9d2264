"""A bridge as the form has it, saved or not, and all that the page shows of its design."""

import hashlib
import json
import re
import threading
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from trailbridge import building, named_files, standards, summaries
from trailbridge.core import bridgefile
from trailbridge.core.checks import VERDICTS, Check
from trailbridge.core.errors import InputError, TrailbridgeError
from trailbridge.core.resources import record_of
from trailbridge.core.side_view import SideView
from trailbridge.publish.cache import files_digest
from trailbridge.standards import json_schema
from trailbridge.web import form, invented
from trailbridge.web.desk import Desk, Opened
from trailbridge.web.rewriting import rewritten
from trailbridge.web.words import told

_PLACES = 3
_DESIGNING = threading.Lock()  # designs share their anchors' solids


@dataclass(frozen=True)
class Draft:
    desk: Desk
    bridge: Opened
    edits: Mapping[str, form.Typed]

    @cached_property
    def standard(self) -> standards.Standard:
        with building.naming(self.bridge.path):
            return standards.standard(self.bridge.data.get("standard"))

    @cached_property
    def schema(self) -> json_schema.Schema:
        _ = self.standard
        return json_schema.of_standard(self.bridge.data["standard"].strip().lower())

    @cached_property
    def data(self) -> dict[str, Any]:
        keys = {key: each for key, each in self.edits.items() if key != invented.KEY}
        return form.edited(self.schema, self.bridge.data, keys)

    @property
    def _accepts(self) -> bool:
        return self.edits.get(invented.KEY) == ""

    @property
    def invented(self) -> list[str]:
        if self._accepts or not invented.is_marked(self.bridge):
            return []
        now = form.values(self.schema, self.data)
        return invented.keys_in(now, self.schema, self.bridge)

    def content(self) -> bytes:
        """As it would be saved."""
        found = rewritten(self.bridge.content, self.data, self.bridge.path)
        return invented.accepted(found) if self._accepts else found

    def told(self, message: object) -> str:
        return told(str(message), self.desk.folder, self.bridge.path.name)

    def refuse_strays(self) -> None:
        if strays := self.desk.strays(self.data, self.bridge.path):
            raise InputError("\n".join(strays.values()))

    def stated(self) -> building.Stated:
        self.refuse_strays()
        return building.stated(self.bridge.path, self.data, list(self.bridge.warnings))

    def stamps(self) -> dict[str, str]:
        """Of all that a set is made from, so that the page can tell when what it shows is out of date."""
        self.refuse_strays()
        path, record = self.bridge.path, record_of(self.bridge.path)
        named = _digest(sorted(map(str, named_files.stamps(named_files.paths(self.data, path)).items())))
        return {
            "named": named,
            "stamp": _digest([path.name, self.data, named]),
            "record": files_digest([record] * self.desk.holds(record)),
        }

    def answer(self) -> dict[str, Any]:
        """With `problems` where there is no design; each has its field's key, if that can be told."""
        found: dict[str, Any] = {"changed_on_disk": self.desk.has_changed(self.bridge)}
        try:
            found |= {"invented": self.invented} | self.stamps()
            if problems := list(self._problems()):
                return found | {"problems": problems}
            with _DESIGNING:
                return found | {"problems": []} | self._results(self._designed())
        except TrailbridgeError as error:
            return found | {"problems": [{"key": self._key_in(str(error)), "text": self.told(error)}]}

    def placed(self) -> dict[str, form.Typed]:
        """The edits that stand it at the best place on its survey; or else the nearest that there is."""
        blank: dict[str, form.Typed] = dict.fromkeys(self.standard.PLACED_KEYS, "")
        if not blank or "site.survey" not in named_files.names(self.data):
            raise InputError("Placing the bridge needs a survey. Choose one under Site, or drop it here.")
        with _DESIGNING:
            bridge = Draft(self.desk, self.bridge, {**self.edits, **blank})._designed()
            # A near miss is stated nowhere, so that its message still says what blocks the site.
            fixed = {} if bridge.failures else self.standard.side_view(bridge.design).fixed
        return blank | {key: str(round(value, 6)) for key, value in fixed.items()}

    def _designed(self) -> building.Bridge:
        bridge = building.designed(self.stated())
        bridge.refuse_failing(draft=True)
        _ = bridge.rates, bridge.templates
        return bridge

    def _problems(self) -> Iterator[dict[str, Any]]:
        for key, kind, words in bridgefile.problems(self.standard.FILE, self.data):
            text = {"unknown": words, "missing": f"{key} is needed.", "wrong": f"{key}: {words}."}[kind]
            if kind == "missing" and (table := dict(form.fields(self.schema)).get(key, {})).get("required"):
                yield from ({"key": f"{key}.{e}", "text": f"{key}.{e} is needed."} for e in table["required"])
            else:
                yield {"key": key, "text": self.told(text), "unknown": kind == "unknown"}

    def _key_in(self, message: str) -> str | None:
        """The survey, for a fault in its file; or else the first that is named."""
        survey = named_files.names(self.bridge.data | vars(self).get("data", {})).get("site.survey")
        if survey and re.match(rf"{re.escape(survey)}[:,]", self.told(message)):
            return "site.survey"
        keys = dict(form.fields(self.schema))
        return next((each for each in re.findall(r"\b[a-z_]+\.[a-z_\d]+", message) if each in keys), None)

    def _results(self, bridge: building.Bridge) -> dict[str, Any]:
        return {
            "measured": bool(bridge.results.get("measured")),
            "passed": not bridge.failures,
            "figures": summaries.figures(bridge.results),
            "checks": list(map(self._check, bridge.checks)),
            "warnings": list(map(self.told, bridge.results["warnings"])),
            "view": _view(self.standard.side_view(bridge.design)),
        }

    def _check(self, check: Check) -> dict[str, Any]:
        return {
            "id": check.id,
            "title": check.title + f", {check.bank} bank" * bool(check.bank),
            "value": check.figure(check.value),
            "limit": check.bound,
            "source": check.source,
            "status": check.status,
            "verdict": VERDICTS[check.status],
            "message": "" if check.status == "pass" else self.told(check.message()),
        }


def _digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True, default=str).encode()).hexdigest()


def _view(view: SideView) -> dict[str, Any]:
    lines = [
        {**line._asdict(), "points": [(round(x, _PLACES), round(z, _PLACES)) for x, z in line.points]}
        for line in view.lines
    ]
    handles = [
        vars(each) | {"along": each.along and each.along._asdict(), "up": each.up and each.up._asdict()}
        for each in view.handles
    ]
    return {"lines": lines, "handles": handles, "surveyed": view.surveyed, "fixed": view.fixed}
