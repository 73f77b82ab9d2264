"""How a draft's survey is read, whether or not a bridge can be designed on it."""

from typing import Any

from trailbridge import named_files
from trailbridge.core import bridgefile
from trailbridge.core.errors import InputError
from trailbridge.survey import account, files, reader
from trailbridge.survey.keys import SurveyKeys
from trailbridge.web.draft import Draft

_MOST_ROWS, _MOST_WARNINGS = 500, 100


def keys_of(draft: Draft) -> SurveyKeys:
    site = own if isinstance(own := draft.data.get("site"), dict) else {}
    stated = {key: value for key, value in site.items() if key in SurveyKeys.model_fields}
    return bridgefile.validated(SurveyKeys, stated, draft.bridge.path)


def as_read(draft: Draft) -> dict[str, Any]:
    draft.refuse_strays()
    if not (name := named_files.names(draft.data).get("site.survey")):
        raise InputError("This bridge has no survey.")
    survey = reader.read_survey(files.located(name, draft.bridge.path), keys_of(draft))
    data, stations = account.as_data(survey), survey.profile.stations
    return {
        "file": name,
        "account": [(subject, draft.told(words)) for subject, words in account.in_words(data)],
        "warnings": list(map(draft.told, data["warnings"][:_MOST_WARNINGS])),
        "ground": [each[:3] for each in survey.ground.stations],
        "points": [each._asdict() for each in stations[:_MOST_ROWS]],
        "count": len(stations),
        **{key: data[key] for key in ("high_flood_level_m", "water_level_m")},
    }
