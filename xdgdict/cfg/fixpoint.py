"""The fixpoint iteration of Kiefer, Krieger and Siegel (2000).

A restricted category is a name and a quick-check vector, so unification and subsumption are a few
operations on integers. Rules are filled with the categories found so far until none is new.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from xdgdict.cfg.allowance import Allowance
from xdgdict.cfg.rules import FeatureGrammar
from xdgdict.cfg.schemata import Category, Filler, Place, Schema
from xdgdict.cfg.vectors import Layout, Path

# Failed combinations count too: this many tests weigh as much as one instance of a rule.
_TESTS_AN_INSTANCE = 1000


class Restrictors(NamedTuple):
    """The paths that words keep, and those that the mothers of rules keep."""

    lexicon: Sequence[Path]
    rules: Sequence[Path]


class SpeedUps(NamedTuple):
    new_daughters: bool = True
    rule_filter: bool = True
    subsumption: bool = True


class Instance(NamedTuple):
    rule: int
    mother: Category
    daughters: tuple[Filler, ...]


class TooLargeError(Exception):
    """The iteration has passed its limit."""


class Fixpoint:
    """After `run`, `instances` and `words` are the productions."""

    def __init__(
        self,
        grammar: FeatureGrammar,
        restrictors: Restrictors,
        speed_ups: SpeedUps,
        limit: float,
        allowance: Allowance,
    ) -> None:
        self.restrictors = restrictors
        self.speed_ups = speed_ups
        paths = list(dict.fromkeys([*restrictors.lexicon, *restrictors.rules]))
        self.layout = Layout(paths, grammar.atoms)
        self.words: dict[Category, list[str]] = defaultdict(list)
        self.instances: list[Instance] = []
        self.iterations = 0
        self.tests = 0  # comparisons of vectors, subsumption aside
        self._limit = limit
        self._allowance = allowance
        self._phrases: dict[str, dict[int, set[int]]] = defaultdict(lambda: defaultdict(set))

        kept, vectors = self.layout.mask(restrictors.lexicon), {}
        for rule in grammar.rules:
            if rule.word is not None:
                if rule.mother not in vectors:
                    vectors[rule.mother] = self.layout.vector(rule.mother.term)
                code, mask = vectors[rule.mother]
                self.words[Category(rule.mother.name, code & kept, mask & kept)].append(rule.word)
        kept = self.layout.mask(restrictors.rules)
        self._schemata = []
        self._places: dict[str, list[Place]] = defaultdict(list)
        for number, rule in [*grammar.phrasal.items(), (len(grammar.rules), grammar.goal)]:
            allowance.spend()
            self._schemata.append(schema := Schema(number, rule, self.layout, kept))
            for place in schema.daughters:
                if place.name:
                    self._places[place.name].append(place)

    def run(self, progress: Callable[[Fixpoint], None] | None = None) -> Fixpoint:
        for category in self.words:
            self._offer(category, self._places[category.name])
        while True:
            self._allowance.spend()
            self.iterations += 1
            if not self.speed_ups.new_daughters:
                self.instances.clear()
            mothers = {mother: schema for schema in self._schemata for mother in self._fill(schema)}
            added = self._add(mothers)
            if progress:
                progress(self)
            if not added:
                return self

    def categories(self) -> list[Category]:
        phrases = (
            Category(name, code, mask)
            for name, by_mask in self._phrases.items()
            for mask, codes in by_mask.items()
            for code in codes
        )
        return [*self.words, *phrases]

    def standing_for(self, category: Category) -> Category | None:
        """The category itself if it is in the set, or else the one that took its place."""
        name, code, mask = category
        if category in self.words or code in self._phrases[name].get(mask, ()):
            return category
        return self._more_general(category) if self.speed_ups.subsumption else None

    def _more_general(self, category: Category) -> Category | None:
        name, code, bits = category
        for mask, codes in self._phrases[name].items():
            if mask != bits and code & mask in codes:
                return Category(name, code & mask, mask)
        return None

    def _offer(self, category: Category, places: list[Place]) -> None:
        for place in self._fitting(category.code, category.mask, places):
            place.admit(category)

    def _fitting(self, code: int, mask: int, places: list[Place]) -> list[Place]:
        self._count(len(places))
        return [place for place in places if not (place.code ^ code) & place.mask & mask]

    def _fill(self, schema: Schema) -> Iterator[Category]:
        places = schema.daughters
        if not self.speed_ups.new_daughters or self.iterations == 1:
            rows = [[place.old + place.new for place in places]]
        else:
            # Each combination is met once: at its first new daughter.
            rows = [
                [*(p.old for p in places[:n]), place.new, *(p.old + p.new for p in places[n + 1 :])]
                for n, place in enumerate(places)
                if place.new
            ]
        for row in filter(all, rows):
            for bindings, daughters in self._combinations(row):
                mother = schema.mother_for(bindings)
                self.instances.append(Instance(schema.number, mother, daughters))
                if len(self.instances) > self._limit:
                    raise TooLargeError
                yield mother
        for place in places:
            place.old, place.new = place.old + place.new, []

    def _combinations(self, row: list[list[Filler]]) -> Iterator[tuple[int, tuple[Filler, ...]]]:
        pending: list[tuple[int, int, tuple[Filler, ...]]] = [(0, 0, ())]
        while pending:
            code, mask, chosen = pending.pop()
            if len(chosen) == len(row):
                yield code, chosen
                continue
            self._count(len(fillers := row[len(chosen)]))
            pending += [
                (code | filler.code, mask | filler.mask, (*chosen, filler))
                for filler in fillers
                if not (filler.code ^ code) & filler.mask & mask
            ]

    def _add(self, mothers: dict[Category, Schema]) -> bool:
        added = []
        # General categories go first, so that they keep out those that they subsume.
        for category in sorted(mothers, key=lambda each: each.mask.bit_count()):
            self._allowance.spend()
            if not self.standing_for(category):
                self._phrases[category.name][category.mask].add(category.code)
                added.append(category)
        if self.speed_ups.subsumption:
            for name in {category.name for category in added}:
                self._remove_subsumed(name)
        for category in added:
            self._offer(category, self._fed_by(mothers[category]))
        return bool(added)

    def _remove_subsumed(self, name: str) -> None:
        by_mask = self._phrases[name]
        gone: set[Category] = set()
        for mask, codes in by_mask.items():
            self._allowance.spend()
            gone.update(filter(self._more_general, (Category(name, c, mask) for c in codes)))
        for category in gone:
            by_mask[category.mask].remove(category.code)
            if not by_mask[category.mask]:
                del by_mask[category.mask]
        for place in self._places[name] if gone else ():
            place.expel(gone)

    def _fed_by(self, schema: Schema) -> list[Place]:
        """The rule filter: the places that some mother of this rule could fill."""
        mother = schema.mother
        if not self.speed_ups.rule_filter:
            return self._places[mother.name]
        if schema.feeds is None:
            schema.feeds = self._fitting(mother.code, mother.mask, self._places[mother.name])
        return schema.feeds

    def _count(self, tests: int) -> None:
        self._allowance.spend()
        self.tests += tests
        if self.tests > _TESTS_AN_INSTANCE * self._limit:
            raise TooLargeError
