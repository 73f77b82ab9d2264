"""Makes the pages of a set and its pack: from the cache where it can, and else on every core.

Sheets are laid out; then their pages are numbered and lettered, here; and then each is framed and plotted.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any, NamedTuple, TypeVar

from trailbridge.compose import composer, fabrication
from trailbridge.compose.composer import Clouding, Drawn
from trailbridge.compose.plans import Entry, StandardSheet
from trailbridge.core.crew import Crew, Task
from trailbridge.core.fingerprints import Fingerprints
from trailbridge.publish.bench import Bench, Printing, Stored, packed
from trailbridge.publish.cache import Cache, program_digest
from trailbridge.revisions.review import Review
from trailbridge.revisions.tracing import Tracing

T = TypeVar("T")


class Leaf(NamedTuple):
    """A numbered page, and where its document comes from."""

    entry: Entry
    source: tuple[int, int] | bytes  # a plan and one of its pages; or an index's own document
    clouding: Clouding | None = None


@dataclass
class Press:
    bench: Bench
    elsewhere: Callable[[], Bench]  # makes the same bench in a helper
    crew: Crew
    cache: Cache
    prints: Fingerprints
    _documents: dict[int, list[bytes]] = field(default_factory=dict)
    _layouts: dict[int, Stored] = field(default_factory=dict)

    def task(self, work: Callable[..., T], *given: Any) -> Task[T]:
        """`work` takes the bench first."""
        return Task(partial(work, self.bench, *given), partial(_on, self.elsewhere, work, *given))

    @cached_property
    def _keys(self) -> list[str | None]:
        """Of each plan: all that it depends on, but for the fields that it turns out to use."""
        results = self.bench.results
        common = program_digest(), self.bench.frame, composer.status(results, False), results.get("units")
        return [self.prints.of(common, plan) for plan in self.bench.all_plans]

    def _cached(self, key: str | None, bank: str | None) -> Stored | None:
        found: Stored | None = self.cache.get(key)
        return found if found and found["fields"] == self.bench.values(list(found["fields"]), bank) else None

    def _lay_out(self, wanted: Sequence[int], tracing: bool, afresh: bool = False) -> None:
        plans = self.bench.all_plans
        for n in () if afresh else wanted:
            found = self._cached(self._keys[n], plans[n].bank)
            if found and (all(found["tracings"]) or not tracing or n >= len(self.bench.plans)):
                self._layouts.setdefault(n, found)
        # Standard drawings take longest, and so go first.
        missing = sorted(
            (n for n in wanted if afresh or n not in self._layouts),
            key=lambda n: not isinstance(plans[n], StandardSheet),
        )
        tasks = [self.task(Bench.lay_out, n, tracing and n < len(self.bench.plans)) for n in missing]
        for n, (stored, documents) in zip(
            missing, self.crew.run("Laying out the sheets", tasks), strict=True
        ):
            self._documents[n] = documents
            if not afresh:
                self._layouts[n] = stored
                self.cache.put(self._keys[n], stored)

    def _leaves(self, wanted: Sequence[int]) -> list[Leaf]:
        plans, counts = self.bench.all_plans, {n: len(self._layouts[n]["tracings"]) for n in wanted}
        entries = composer.entries_of([(plans[n], counts[n]) for n in wanted])
        return list(map(Leaf, entries, ((n, page) for n in wanted for page in range(counts[n]))))

    def set_pages(self, review: Review | None, with_the_pack: bool = True) -> list[Leaf]:
        bench, own = self.bench, range(len(self.bench.plans))
        self._lay_out(range(len(bench.all_plans)) if with_the_pack else own, review is not None)
        for n in own:
            composer.warn_of(bench.plans[n], self._layouts[n]["remarks"], bench.office)
        leaves, blocks = self._leaves(own), composer.office_notes(bench.plans)
        if not review:
            return _indexed(
                *composer.index_pages(
                    bench.index, _entries(leaves), bench.frame, composer.unlettered, blocks
                ),
                leaves,
            )
        tracings = (Tracing(each.encode()) for n in own for each in self._layouts[n]["tracings"])
        entries = list(map(review.reviewed, _entries(leaves), tracings))
        blocks += filter(None, [review.register])
        index, entries = composer.index_pages(bench.index, entries, bench.frame, review.of_the_whole, blocks)
        for entry, drawn in zip(entries, index, strict=False):
            review.reviewed(entry, Tracing(bench.traced(entry, drawn).encode()))
        entries[: len(index)] = map(review.of_the_whole, entries[: len(index)])
        return [
            each._replace(clouding=review.clouding(each.entry)) for each in _indexed(index, entries, leaves)
        ]

    def pack_pages(self, pages: Sequence[Leaf], review: Review | None) -> list[Leaf]:
        """A sheet of the set keeps its letter and clouds. The pack's own take the set's letter."""
        bench, lettered = self.bench, review.of_the_whole if review else composer.unlettered
        numbers, own = fabrication.reprinted(bench.job), range(len(bench.plans), len(bench.all_plans))
        first, rest = (
            [each._replace(entry=lettered(each.entry)) for each in self._leaves(some)]
            for some in (own[:1], own[1:])
        )
        leaves = [*first, *(each for each in pages if each.entry.number in numbers), *rest] if own else []
        entries = [replace(each.entry, page=n) for n, each in enumerate(leaves, 1)]
        index = fabrication.index(bench.job, bench.results)
        return _indexed(*composer.index_pages(index, entries, bench.frame, lettered, []), leaves)

    def finished(
        self, wanted: Sequence[tuple[Leaf, Printing]], meanwhile: Sequence[Task[Any]]
    ) -> list[Stored]:
        keys = [self._key(leaf, printing) for leaf, printing in wanted]
        found = {n: self._cached(key, wanted[n][0].entry.bank) for n, key in enumerate(keys)}
        missing = [n for n, each in found.items() if each is None]
        sources = (wanted[n][0].source for n in missing)
        self._lay_out(
            sorted({each[0] for each in sources if isinstance(each, tuple)} - {*self._documents}),
            False,
            afresh=True,
        )
        tasks = [self.task(Bench.finish, self._document(wanted[n][0]), wanted[n][1]) for n in missing]
        done = self.crew.run("Plotting, and writing the lists", [*meanwhile, *tasks])
        for n, stored in zip(missing, done[len(meanwhile) :], strict=True):
            found[n] = stored
            self.cache.put(keys[n], stored)
        return list(filter(None, found.values()))

    def _key(self, leaf: Leaf, printing: Printing) -> str | None:
        if isinstance(leaf.source, bytes) or not (key := self._keys[leaf.source[0]]):
            return None
        return self.prints.of(key, self._layouts[leaf.source[0]]["fields"], leaf.source[1], printing)

    def _document(self, leaf: Leaf) -> bytes:
        return (
            leaf.source if isinstance(leaf.source, bytes) else self._documents[leaf.source[0]][leaf.source[1]]
        )


def _on(bench: Callable[[], Bench], work: Callable[..., T], *given: Any) -> T:
    return work(bench(), *given)


def _entries(leaves: Sequence[Leaf]) -> list[Entry]:
    return [each.entry for each in leaves]


def _indexed(index: Sequence[Drawn], entries: Sequence[Entry], leaves: Sequence[Leaf]) -> list[Leaf]:
    others = (leaf._replace(entry=entry) for leaf, entry in zip(leaves, entries[len(index) :], strict=True))
    return [*map(Leaf, entries, map(packed, index)), *others]
