"""A feature grammar: rules over feature structures that share variables."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from xdgdict.cfg.terms import NAME, Heap, Term

# What a rule's variables stand for so far: one record with a feature for each.
NO_BINDINGS: Term = ((),)


class Pattern(NamedTuple):
    """A category as a rule writes it. `variables` gives the node of each named variable."""

    name: str
    term: Term
    variables: tuple[tuple[str, int], ...] = ()

    def bound(self, heap: Heap, bindings: int) -> int:
        """Copy the pattern to the heap with its variables tied to the bindings there."""
        root, values = heap.add(self.term), heap.cells[bindings]
        for name, node in self.variables:
            if name in values:
                heap.cells[root + node] = values[name]
            else:
                values[name] = root + node
        return root


def flat_pattern(name: str, features: Mapping[str, str]) -> Pattern:
    """A category whose values are words, or variables written `?x`."""
    names = dict.fromkeys(v for _, v in sorted(features.items()) if v.startswith("?"))
    nodes = {variable: node for node, variable in enumerate(names, 1)}
    pairs = sorted((f, nodes.get(v, repr(v))) for f, v in {**features, NAME: name}.items())
    return Pattern(name, (tuple(pairs), *[None] * len(nodes)), tuple(nodes.items()))


class Rule(NamedTuple):
    """A daughter that is a string is a word."""

    mother: Pattern
    daughters: tuple[Pattern | str, ...]
    line: int = 0
    probability: float | None = None

    @property
    def word(self) -> str | None:
        """The word, if the rule is a lexical entry."""
        only = self.daughters[0] if len(self.daughters) == 1 else None
        return only if isinstance(only, str) else None

    @property
    def phrases(self) -> list[Pattern]:
        return [daughter for daughter in self.daughters if not isinstance(daughter, str)]


@dataclass(frozen=True)
class FeatureGrammar:
    start: Pattern
    rules: Sequence[Rule]
    switches: frozenset[str] = frozenset()  # the features written as +F or -F
    start_line: int = 1

    @cached_property
    def goal(self) -> Rule:
        """A rule above the start category, whose mother has no name."""
        return Rule(Pattern("", ((),)), (self.start,))

    @cached_property
    def lexicon(self) -> dict[str, list[int]]:
        """Every word, with the numbers of its lexical entries; it has none if only rules use it."""
        entries: dict[str, list[int]] = defaultdict(list)
        for number, rule in enumerate(self.rules):
            for word in rule.daughters:
                if isinstance(word, str):
                    entries[word] += [number] if rule.word is not None else []
        return dict(entries)

    @cached_property
    def phrasal(self) -> dict[int, Rule]:
        """The rules that are no lexical entries, by number."""
        return {number: rule for number, rule in enumerate(self.rules) if rule.word is None}

    @cached_property
    def atoms(self) -> list[str]:
        nodes = {node for pattern in self.patterns() for node in pattern.term if node}
        return sorted({value for node in nodes for _, value in node if isinstance(value, str)})

    @cached_property
    def skeleton(self) -> "FeatureGrammar":
        """The same rules with the categories' names only."""

        def bare(pattern: Pattern) -> Pattern:
            return flat_pattern(pattern.name, {})

        rules = (
            Rule(bare(mother), tuple(d if isinstance(d, str) else bare(d) for d in daughters))
            for mother, daughters, *_ in self.rules
        )
        return FeatureGrammar(bare(self.start), list(dict.fromkeys(rules)))

    def patterns(self) -> Iterator[Pattern]:
        yield self.start
        for rule in self.rules:
            yield rule.mother
            yield from rule.phrases
