"""How a draft's survey is read, whether or not a bridge can be designed on it."""

from contextlib import suppress
from typing import Any

from pydantic import TypeAdapter, ValidationError

from trailbridge import named_files
from trailbridge.core import bridgefile
from trailbridge.core.errors import InputError
from trailbridge.core.values import Metres
from trailbridge.survey import account, files, reader
from trailbridge.survey.keys import SurveyKeys
from trailbridge.web.draft import Draft

_MOST_ROWS, _MOST_WARNINGS = 500, 100
_LEVELS = ("high_flood_level", "water_level")


def _differs(stated: Any, level_m: float | None) -> bool:
    with suppress(ValidationError):
        return level_m is not None and abs(TypeAdapter(Metres).validate_python(stated) - level_m) > 0.011
    return False


def as_read(draft: Draft) -> dict[str, Any]:
    draft.refuse_strays()
    if not (name := named_files.names(draft.data).get("site.survey")):
        raise InputError("This bridge has no survey.")
    path, site = draft.bridge.path, draft.data["site"]
    keys = bridgefile.validated(SurveyKeys, {e: site[e] for e in site if e in SurveyKeys.model_fields}, path)
    survey = reader.read_survey(files.located(name, path), keys)
    data, stations = account.as_data(survey), survey.profile.stations
    return {
        "file": name,
        "account": [(subject, draft.told(words)) for subject, words in account.in_words(data)],
        "warnings": list(map(draft.told, data["warnings"][:_MOST_WARNINGS])),
        "ground": [each[:3] for each in survey.ground.stations],
        "points": [each._asdict() for each in stations[:_MOST_ROWS]],
        "count": len(stations),
        **{f"{key}_m": data[f"{key}_m"] for key in _LEVELS},
        "overruled": [key for key in _LEVELS if _differs(site.get(key), data[f"{key}_m"])],
    }
