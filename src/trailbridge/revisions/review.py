"""Gives each sheet of a build its letter, by comparing it with the last issue."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from ezdxf.document import Drawing

from trailbridge.compose.composer import Clouding
from trailbridge.compose.plans import Entry
from trailbridge.drafting import clouds, style, tables
from trailbridge.drafting.flatten import flatten
from trailbridge.drafting.marks import Mark
from trailbridge.drafting.sheet import FreeArea
from trailbridge.drafting.tables import Block, Column, Table
from trailbridge.revisions import changes
from trailbridge.revisions.comparing import Difference, compare
from trailbridge.revisions.record import Issue, IssuedSheet, Record
from trailbridge.revisions.tracing import Tracing

INDEX = "INDEX"


class _Seen(NamedTuple):
    entry: Entry
    sheet: IssuedSheet  # as it would be recorded
    tracing: Tracing
    clouded: Difference | None
    revised: bool


@dataclass
class Review:
    """`design` has no sheets yet. If it has a letter, it is being issued."""

    record: Record
    design: Issue
    _seen: list[_Seen] = field(default_factory=list)
    _counts: Counter[tuple[str, str | None]] = field(default_factory=Counter)

    def __post_init__(self) -> None:
        self._issued = changes.keyed(self.record.last.sheets if self.record.last else ())
        self._issues = {each.revision: each for each in (*self.record.issues, self.design) if each.revision}

    @property
    def register(self) -> Block | None:
        issues = [*self.record.issues, *[self.drawn] * bool(self.design.revision)]
        rows = tables.rows(
            *(
                [each.revision, each.date, each.description, _affected(before, each)]
                for before, each in zip([None, *issues], issues, strict=False)
            )
        )
        columns = [
            Column(*each) for each in (("Rev.", 10), ("Date", 22), ("Description", 48), ("Sheets", 48))
        ]
        return Table("REGISTER OF REVISIONS", columns, rows, 2.2, layer=style.REGISTER) if rows else None

    def _lettered(self, entry: Entry, letter: str | None, changed: bool) -> Entry:
        if changed and self.record.last and not self.design.revision:
            words = (
                f"Changed since revision {letter}"
                if letter
                else f"Added since revision {self.record.last.revision}"
            )
            return replace(entry, revision=letter or entry.revision, date="", description=words, changed=True)
        issue = self._issues.get(self.design.revision if changed else letter or "")
        return (
            replace(entry, revision=issue.revision, date=issue.date, description=issue.description)
            if issue
            else entry
        )

    def reviewed(self, entry: Entry, tracing: Tracing) -> Entry:
        """With its revision. Pages come in order, but the index last."""
        was = self._issued.get((entry.number, entry.bank, self._counts[entry.number, entry.bank]))
        self._counts[entry.number, entry.bank] += 1
        clouded = compare(self.record.tracings[was.tracing], tracing) if was else None
        revised = not was or bool(clouded)
        entry = self._lettered(entry, was.revision if was else None, revised)
        # Every page of the index is reissued with the set, for its list and its register.
        if was and not revised and not (self.design.revision and entry.number == INDEX):
            sheet = was
            clouded = compare(self.record.tracings[was.before], tracing) if was.before else None
        else:
            sheet = IssuedSheet(
                number=entry.number,
                title=entry.title,
                bank=entry.bank,
                revision=self.design.revision,
                tracing=tracing.digest,
                before=was.tracing if was and revised else None,
            )
        self._seen.append(_Seen(entry, sheet, tracing, clouded, revised))
        return entry

    def of_the_whole(self, entry: Entry) -> Entry:
        """With the revision of the set itself, as far as it has been reviewed."""
        last = self.record.last
        return self._lettered(
            entry, last.revision if last else None, bool(self.design.revision) or self.differs()
        )

    def differs(self, but_the_index: bool = False) -> bool:
        """From the last issue. A new date alone is no difference."""
        if not (last := self.record.last):
            return True
        inputs = [
            each for each in changes.values(last.inputs, self.design.inputs) if each["key"] != changes.DATE
        ]
        seen = [each for each in self._seen if not (but_the_index and each.entry.number == INDEX)]
        withdrawn = (key for key in self._issued if key[0] != INDEX and key[2] >= self._counts[key[:2]])
        return bool(inputs) or any(each.revised for each in seen) or any(withdrawn)

    def _own(self, entry: Entry) -> _Seen | None:
        alike = (
            each for each in self._seen if (each.entry.number, each.entry.bank) == (entry.number, entry.bank)
        )
        return next((each for each in alike if self._page(each) == entry.page), None)

    def _page(self, seen: _Seen) -> int:
        """The others were numbered before the index was put in front of them."""
        return seen.entry.page + self._counts[INDEX, None] * (seen.entry.number != INDEX)

    def clouding(self, entry: Entry) -> Clouding | None:
        if not (own := self._own(entry)) or not own.clouded:
            return None
        return partial(_clouds, own.clouded, "*" if own.entry.changed else own.entry.revision)

    @property
    def drawn(self) -> Issue:
        return self.design.model_copy(
            update={"sheets": [each.sheet for each in sorted(self._seen, key=self._page)]}
        )

    @property
    def as_traced(self) -> Issue:
        """With each sheet as it is now, even where that is no different from the issued one."""
        sheets = [
            each.sheet.model_copy(update={"tracing": each.tracing.digest, "revision": ""})
            for each in sorted(self._seen, key=self._page)
        ]
        return self.design.model_copy(update={"sheets": sheets})

    @property
    def tracings(self) -> dict[str, Tracing]:
        return {each.tracing.digest: each.tracing for each in self._seen}


def _affected(old: Issue | None, new: Issue) -> str:
    def named(sheets: Iterable[IssuedSheet]) -> str:
        return ", ".join(
            dict.fromkeys(f"{e.number} {e.bank or ''}".strip() for e in sheets if e.number != INDEX)
        )

    if not old:
        return "All"
    now = {(each.number, each.bank) for each in new.sheets}
    revised = named(each for each in new.sheets if each.revision == new.revision)
    withdrawn = named(each for each in old.sheets if (each.number, each.bank) not in now)
    return INDEX + f", {revised}" * bool(revised) + f". Withdrawn: {withdrawn}" * bool(withdrawn)


def _clouds(found: Difference, letter: str, doc: Drawing, area: FreeArea) -> list[Mark]:
    texts, lines = [*found.new_texts, *found.old_texts], [*found.new_lines, *found.old_lines]
    return clouds.clouds(texts, lines, [each.bounds for each in found.redrawn], letter, flatten(doc), area)
