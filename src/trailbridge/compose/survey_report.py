"""The survey's chapter of the calculations, whatever the standard."""

from collections.abc import Sequence

from trailbridge.compose.report import Chapter, Listing
from trailbridge.survey import account
from trailbridge.survey.reader import Survey

_MOST_ROWS = 300


def survey_chapter(survey: Survey) -> Chapter:
    data, working = account.as_data(survey), survey.log.working
    rows = [(name, words) for name, words in account.in_words(data) if name != "Misclosure"]
    listings = [_listing("Reduction", *working)] if working else []
    if survey.log.misclosures:
        closures = [
            [
                str(each.row),
                each.what.capitalize()[0] + each.what[1:],
                f"{each.value_m:+z.3f}",
                f"{each.limit_m:.3f}",
            ]
            for each in survey.log.misclosures
        ]
        words = "Each is a second measurement less the first. None is distributed. The limits are assumed."
        listings.append(_listing("Misclosures", words, ("Row", "Of", "Misclosure m", "Limit m"), closures))
    points = [
        [str(each.row), each.name, f"{each.chainage_m:z.2f}", f"{each.level_m:z.2f}"]
        for each in survey.profile.stations
    ]
    listings.append(
        _listing(
            "Profile",
            "The ground is straight between these points.",
            ("Row", "Point", "Chainage m", "Level m"),
            points,
        )
    )
    return Chapter("Survey", f"From {data['file']}.", ("Item", "As read"), rows, listings=listings)


def _listing(title: str, words: str, headings: Sequence[str], rows: Sequence[Sequence[str]]) -> Listing:
    if len(rows) > _MOST_ROWS:
        words += (
            f" These are the first {_MOST_ROWS} rows of {len(rows):,}; "
            "trailbridge survey --json gives the whole profile."
        )
    return Listing(title, words, headings, rows[:_MOST_ROWS])
