"""Flatten a sentence's options into an XDG problem.

The paper copies an entry for each superclass. Here one entry accepts all those labels, only
classes that some slot of the sentence asks for become labels, and of the options that the
principles cannot tell apart only the heaviest is kept.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from immutabledict import immutabledict

from xdgdict.languages.english import roles
from xdgdict.languages.english.grammar import ROOT_FEATURES, SYNTAX, Sentence
from xdgdict.languages.english.readings import Reading
from xdgdict.lexicon.entry import Slot
from xdgdict.lexicon.ontology import Ontology
from xdgdict.tasks.lookup.options import Option, is_excluded, slot_reward
from xdgdict.xdg import principles
from xdgdict.xdg.graphs import DEPENDENT, HEAD, EdgeIndex, Match
from xdgdict.xdg.principles.valency import MARKS, Valency
from xdgdict.xdg.problem import Edge, Entry, Lexical, Problem

SEMANTICS = "sem"
_UNITS_A_NAT = 100
# A filled slot can overturn an attachment that is a few times likelier, but not a sure one.
_SYNTAX_WEIGHT = 4.0


class Member(NamedTuple):
    """The choice of being a further word of someone else's expression."""

    reading: Reading


@dataclass(frozen=True)
class Flattened:
    problem: Problem
    choices: list[list[Option | Member]]


class RoleFinder:
    """Finds the words that can have a role, among some edges."""

    def __init__(self, sentence: Sentence, edges: EdgeIndex) -> None:
        self._sentence = sentence
        self.edges = edges
        self._patterns: dict[tuple[str, str], roles.Patterns] = {}
        self._matches: dict[tuple[int, str, str], list[Match]] = {}

    def patterns(self, pos: str, role: str) -> roles.Patterns:
        if (pos, role) not in self._patterns:
            self._patterns[pos, role] = roles.patterns_for(pos, role, self._sentence.landmarks)
        return self._patterns[pos, role]

    def matches(self, word: int, pos: str, role: str) -> list[Match]:
        if (word, pos, role) not in self._matches:
            self._matches[word, pos, role] = [
                match
                for pattern in self.patterns(pos, role)
                for match in self.edges.matches(pattern, {HEAD: word})
                if match.binding[DEPENDENT] not in (word, self._sentence.root)
            ]
        return self._matches[word, pos, role]


class _Semantics:
    """The slot dimension: an edge leads from each slot's owner to its filler."""

    def __init__(
        self, sentence: Sentence, options: Sequence[Sequence[Option]], ontology: Ontology
    ) -> None:
        self._options = options
        self._ontology = ontology
        self._finder = RoleFinder(sentence, EdgeIndex(sentence.edges))
        self._labels: dict[tuple[int, str, Slot], str | None] = {}
        self.edges: dict[Edge, int] = {}
        self.patterns: dict[str, roles.Patterns] = {}
        self.asked: list[dict[str, Slot]] = [{} for _ in options]
        self.member_labels: list[list[str]] = [[] for _ in options]

    def demands(self, word: int, option: Option) -> frozenset[tuple[str, str]] | None:
        """The labels and marks that an option sends out; None if it cannot be satisfied."""
        demands = []
        for slot in option.slots:
            if label := self._slot_label(word, slot):
                demands.append((label, "?" if slot.optional else "!"))
            elif not slot.optional:
                return None
        if expression := option.expression:
            for member in expression.members:
                label = f"{expression.closeness} {member}"
                self.edges[Edge(word, member, label)] = 0
                self.patterns[label] = roles.member_patterns(expression.closeness)
                if label not in self.member_labels[member]:
                    self.member_labels[member].append(label)
                demands.append((label, "!"))
        return frozenset(demands)

    def _slot_label(self, word: int, slot: Slot) -> str | None:
        pos = slot.owner_pos
        if (word, pos, slot) not in self._labels:
            label = f"{pos} {slot.role}: {'|'.join(slot.classes)} - {'|'.join(slot.excluded)}"
            places = {m.binding[DEPENDENT] for m in self._finder.matches(word, pos, slot.role)}
            fillers = [
                filler
                for filler in sorted(places)
                if any(slot.accepts(option.meaning.classes) for option in self._options[filler])
                and not is_excluded(slot, self._options[filler])
            ]
            for filler in fillers:
                self.edges[Edge(word, filler, label)] = _units(slot_reward(slot, self._ontology))
                self.asked[filler][label] = slot
                self.patterns[label] = self._finder.patterns(pos, slot.role)
            self._labels[word, pos, slot] = label if fillers else None
        return self._labels[word, pos, slot]


def flatten(
    sentence: Sentence, options: Sequence[Sequence[Option]], ontology: Ontology
) -> Flattened:
    semantics = _Semantics(sentence, options, ontology)
    demands = [[semantics.demands(word, o) for o in own] for word, own in enumerate(options)]
    nodes: list[list[Entry]] = []
    choices: list[list[Option | Member]] = []
    for word, own in enumerate(options):
        heaviest: dict[_Signature, Option | Member] = {}
        weights: dict[_Signature, float] = {}
        for option, sent in zip(own, demands[word], strict=True):
            if sent is not None:
                classes = option.meaning.classes
                asked = semantics.asked[word].items()
                taken = frozenset((label, "*") for label, slot in asked if slot.accepts(classes))
                signature = (option.reading, taken, sent)
                if option.weight > weights.get(signature, float("-inf")):
                    heaviest[signature], weights[signature] = option, option.weight
        for reading in sentence.readings[word]:
            for label in semantics.member_labels[word]:
                signature = (reading, frozenset([(label, "!")]), frozenset())
                heaviest[signature], weights[signature] = Member(reading), 0.0
        nodes.append(_entries(sentence, word, weights))
        choices.append(list(heaviest.values()))
    nodes.append([Entry({SYNTAX: ROOT_FEATURES, SEMANTICS: _valencies(frozenset(), frozenset())})])
    syntax = {edge: _units(_SYNTAX_WEIGHT * score) for edge, score in sentence.edges.items()}
    rules = [
        *sentence.principles(syntax),
        principles.Graph(SEMANTICS, candidates=semantics.edges),
        principles.InValency(SEMANTICS, Lexical(SEMANTICS, "in")),
        principles.OutValency(SEMANTICS, Lexical(SEMANTICS, "out")),
        principles.Linking(SEMANTICS, SYNTAX, _Links(semantics.patterns)),
    ]
    return Flattened(Problem(nodes, rules), choices)


_Marked = frozenset[tuple[str, str]]
_Signature = tuple[Reading, _Marked, _Marked]


class _Links(immutabledict[str, roles.Patterns]):
    def __hash__(self) -> int:
        """Hashing every pattern would cost more than the one table of a problem needs."""
        return len(self)


def _entries(sentence: Sentence, word: int, weights: dict[_Signature, float]) -> list[Entry]:
    readings = sentence.readings[word]
    syntax = {reading: sentence.features(word, reading) for reading in readings}
    return [
        Entry(
            {SYNTAX: syntax[reading], SEMANTICS: _valencies(taken, sent)},
            _units(weight + _SYNTAX_WEIGHT * readings[reading]),
        )
        for (reading, taken, sent), weight in weights.items()
    ]


@lru_cache(maxsize=1024)
def _valencies(taken: _Marked, sent: _Marked) -> dict[str, Valency]:
    return {
        side: immutabledict((label, MARKS[mark]) for label, mark in sorted(marked))
        for side, marked in (("in", taken), ("out", sent))
    }


def _units(nats: float) -> int:
    return round(nats * _UNITS_A_NAT)
