"""Flatten a sentence's options into an XDG problem.

Mozgovoy copies an entry for each superclass. Here one entry accepts all those labels, only
classes that some slot of the sentence asks for become labels, and of the options that the
principles cannot tell apart only the heaviest is kept.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import inf
from typing import NamedTuple

from immutabledict import immutabledict

from xdgdict.languages.english import roles
from xdgdict.languages.english.grammar import ROOT_FEATURES, SYNTAX, SyntaxCandidates
from xdgdict.languages.english.reading.expressions import HYPHENATED
from xdgdict.languages.english.reading.options import Option, is_excluded, slot_reward
from xdgdict.languages.english.reading.phrases import Combination, weight_of
from xdgdict.languages.english.readings import Reading
from xdgdict.lexicon.entry import Slot
from xdgdict.lexicon.ontology import Ontology
from xdgdict.lexicon.slots import SlotMatcher
from xdgdict.xdg import principles
from xdgdict.xdg.principles.valency import MARKS, Valency
from xdgdict.xdg.problem import Edge, Entry, Lexical, Problem

SEMANTICS = "sem"
_UNITS_A_NAT = 100
# A filled slot can overturn an attachment that is a few times likelier, but not a sure one.
_SYNTAX_WEIGHT = 4.0
_VALENCIES = (
    principles.InValency(SEMANTICS, Lexical(SEMANTICS, "in")),
    principles.OutValency(SEMANTICS, Lexical(SEMANTICS, "out")),
)

_Marked = frozenset[tuple[str, str]]
_Signature = tuple[Reading, _Marked, _Marked]
_NOTHING: _Marked = frozenset()


class Member(NamedTuple):
    """The choice of being a further word of someone else's expression."""

    reading: Reading


@dataclass(frozen=True)
class Flattened:
    problem: Problem
    choices: list[list[Option | Member]]
    phrases: Sequence[Combination]  # one for each of the root's entries


def slot_matcher(sentence: SyntaxCandidates, edges: Iterable[Edge]) -> SlotMatcher[tuple[str, str]]:
    """A role goes with the part of speech of the entry that has it."""
    return SlotMatcher(edges, lambda role: sentence.patterns(*role), sentence.root)


class _Semantics:
    """The slot dimension: an edge leads from each slot's owner to its filler."""

    def __init__(
        self, sentence: SyntaxCandidates, options: Sequence[Sequence[Option]], ontology: Ontology
    ) -> None:
        self._sentence = sentence
        self._options = options
        self._ontology = ontology
        self._matcher = slot_matcher(sentence, sentence.edges)
        self._labels: dict[tuple[int, str], str | None] = {}
        self.edges: dict[Edge, int] = {}
        self.patterns: dict[str, roles.Patterns] = {}
        self.asked: list[dict[str, Slot]] = [{} for _ in options]
        self.member_labels: list[list[str]] = [[] for _ in options]

    def demands(self, word: int) -> list[tuple[Option, _Marked]]:
        """The options that can be satisfied, with the labels and marks that each sends out."""
        found = []
        slots: tuple[Slot, ...] = ()
        expression = None
        sent: _Marked | None = _NOTHING
        for option in self._options[word]:
            # The senses of one entry stand together.
            if option.slots is not slots or option.expression is not expression:
                slots, expression = option.slots, option.expression
                sent = self._demands(word, option)
            if sent is not None:
                found.append((option, sent))
        return found

    def _demands(self, word: int, option: Option) -> _Marked | None:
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
                if expression.closeness != HYPHENATED:
                    self.patterns[label] = roles.member_patterns(expression.closeness)
                if label not in self.member_labels[member]:
                    self.member_labels[member].append(label)
                demands.append((label, "!"))
        return frozenset(demands)

    def phrase_demands(self, phrases: Combination) -> _Marked:
        """The root sends out an edge for each slot of the phrases that it stands for."""
        demands = []
        for gap, filler in (head for offer in phrases for head in offer.heads):
            label = f"phrase {filler}: {'|'.join(gap.slot.classes)} - {'|'.join(gap.slot.excluded)}"
            self.edges[Edge(self._sentence.root, filler, label)] = 0
            self.asked[filler][label] = gap.slot
            demands.append((label, "!"))
        return frozenset(demands)

    def _slot_label(self, word: int, slot: Slot) -> str | None:
        pos = slot.owner_pos
        if not self._matcher.matches(word, (pos, slot.role)):
            return None
        label = f"{pos} {slot.role}: {'|'.join(slot.classes)} - {'|'.join(slot.excluded)}"
        if (word, label) not in self._labels:
            self._labels[word, label] = None
            for filler in self._matcher.candidates(word, (pos, slot.role)):
                fits = any(slot.accepts(option.meaning.classes) for option in self._options[filler])
                if fits and not is_excluded(slot, self._options[filler]):
                    reward = _units(slot_reward(slot, self._ontology))
                    self.edges[Edge(word, filler, label)] = reward
                    self.asked[filler][label] = slot
                    self.patterns[label] = self._sentence.patterns(pos, slot.role)
                    self._labels[word, label] = label
        return self._labels[word, label]


def flatten(
    sentence: SyntaxCandidates,
    options: Sequence[Sequence[Option]],
    ontology: Ontology,
    phrases: Sequence[Combination],
) -> Flattened:
    semantics = _Semantics(sentence, options, ontology)
    demands = [semantics.demands(word) for word in range(len(options))]
    roots = [_root(each, semantics.phrase_demands(each)) for each in phrases]
    nodes: list[list[Entry]] = []
    choices: list[list[Option | Member]] = []
    for word, satisfiable in enumerate(demands):
        heaviest: dict[_Signature, Option | Member] = {}
        weights: dict[_Signature, float] = {}
        asked, taken = semantics.asked[word].items(), _NOTHING
        for option, sent in satisfiable:
            if asked:
                classes = option.meaning.classes
                taken = frozenset([(label, "*") for label, slot in asked if slot.accepts(classes)])
            signature = (option.reading, taken, sent)
            if option.weight > weights.get(signature, -inf):
                heaviest[signature], weights[signature] = option, option.weight
        for reading in sentence.readings[word]:
            for label in semantics.member_labels[word]:
                signature = (reading, frozenset([(label, "!")]), _NOTHING)
                heaviest[signature], weights[signature] = Member(reading), 0.0
        nodes.append(_entries(sentence, word, weights))
        choices.append(list(heaviest.values()))
    nodes.append(roots)
    syntax = {edge: _units(_SYNTAX_WEIGHT * score) for edge, score in sentence.edges.items()}
    rules = [
        *sentence.principles(syntax),
        principles.Graph(SEMANTICS, candidates=semantics.edges),
        *_VALENCIES,
        principles.Linking(SEMANTICS, SYNTAX, _Links(semantics.patterns)),
    ]
    return Flattened(Problem(nodes, rules), choices, phrases)


class _Links(immutabledict[str, roles.Patterns]):
    def __hash__(self) -> int:
        """Hashing every pattern would cost more than the one table of a problem needs."""
        return len(self)


def _root(phrases: Combination, sent: _Marked) -> Entry:
    weight = _units(weight_of(phrases))
    return Entry({SYNTAX: ROOT_FEATURES, SEMANTICS: _valencies(_NOTHING, sent)}, weight)


def _entries(
    sentence: SyntaxCandidates, word: int, weights: dict[_Signature, float]
) -> list[Entry]:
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
