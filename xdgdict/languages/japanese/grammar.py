"""The Japanese grammar: a sentence's phrases, each with a choice of links, as an XDG problem.

Lookup, completion and diagnosis differ only in the links that they offer. On `syn` the phrases
form a head-final projective tree under valency. On `sem` an edge leads from a pattern's slot to
its filler, and linking requires the slot's case on `syn`.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from immutabledict import immutabledict

from xdgdict.languages.japanese import roles
from xdgdict.languages.japanese.auxiliaries import is_well_formed
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.roles import LOOSE, KnownPhrase
from xdgdict.languages.japanese.scorer import Odds
from xdgdict.languages.japanese.slots import SEMANTICS, SYNTAX, Filling, Frame, frames_of, unlisted
from xdgdict.lexicon.patterns import NoLink, Pattern
from xdgdict.xdg import principles
from xdgdict.xdg.graphs import DEPENDENT, HEAD, Step
from xdgdict.xdg.graphs import Pattern as Shape
from xdgdict.xdg.principles.valency import MARKS, Valency
from xdgdict.xdg.problem import Attribute, Edge, Entry, Lexical, Principle, Problem, Solution
from xdgdict.xdg.solve import solve_ranked

POINTS_A_NAT = 100
SECONDS_A_SOLVE = 2.0
_HEADS_KEPT, _HEAD_BEAM = 3, 4.5
_LOOSE_COST, _UNLIKE_COST = 9.0, 3.0
_AT_MOST_ONCE = {"が", "を", "で", roles.GENITIVE_SUBJECT, roles.DETERMINER, roles.COMPOUND}
_ONCE_IF_COUNTED = frozenset(["に", "へ", "から", "まで", "までに", "より"])
_ORDER = frozenset(
    [(roles.OUTER_GA, "が"), *((roles.OPENER, x) for x in roles.OF_PREDICATES if x != roles.OPENER)]
)
_LINK = Lexical(SYNTAX, "link")
_STANDINGS = ("humble", "honorific")
_OWN_STANDING = Attribute(SYNTAX, "standing", _STANDINGS)
_SUBJECT_STANDING = Attribute(SYNTAX, "subject standing", _STANDINGS)


def _step(head: str, label: str, dependent: str) -> Step:
    return Step(head, frozenset([label]), dependent)


# What else must hold of a head for it to have these dependents.
_SUPPORT = immutabledict(
    {
        roles.OUTER_GA: (
            Shape((_step(HEAD, roles.OUTER_GA, DEPENDENT), _step(HEAD, "が", "inner"))),
        ),
        roles.GENITIVE_SUBJECT: (
            Shape(
                (
                    _step(HEAD, roles.GENITIVE_SUBJECT, DEPENDENT),
                    _step("noun", roles.MODIFIER, HEAD),
                ),
                (_step(HEAD, "が", "other"), _step(HEAD, "を", "other")),
            ),
        ),
    }
)


@dataclass(frozen=True)
class Rewards:
    """In nats: for a filled slot by its specificity, and for a line of the の table by its own.

    `whole` is shared among a pattern's slots, so that one that is filled whole counts most.
    `unlisted` is a cost, for a case that no pattern of the predicate has for the noun.
    """

    slot: tuple[float, float, float, float] = (0.2, 0.5, 1.0, 2.0)
    link: float = 0.1
    whole: float = 0.0
    unlisted: float = 0.0
    user: float = 4.0


# Where particles are to be chosen. The scorer has learned most of what the patterns say, so they
# only tip close choices.
COMPLETING = Rewards(slot=(0.0, 0.2, 0.6, 0.9), link=0.05, whole=2.0, unlisted=1.0)


class Node(NamedTuple):
    """A word, and the links that it may have with their log probabilities."""

    word: KnownPhrase
    odds: Odds
    links: Mapping[str, float]


@dataclass(frozen=True)
class Solved:
    """What the solver chose for one phrase. `fillings` are those of its own pattern's slots."""

    word: KnownPhrase
    link: str
    head: int | None
    label: str
    pattern: Pattern | None
    fillings: tuple[Filling, ...]
    no_link: NoLink | None


@dataclass(frozen=True)
class Tree:
    phrases: list[Solved]
    weight: float
    is_optimal: bool

    @property
    def is_spanning(self) -> bool:
        return all(
            solved.label != LOOSE and is_well_formed(solved.word.phrase) for solved in self.phrases
        )

    def fragments(self) -> list[range]:
        """The longest runs of phrases that the grammar joins; one if it spans the sentence."""
        runs: list[range] = []
        for place, solved in reversed(list(enumerate(self.phrases))):
            if runs and solved.label != LOOSE and solved.head in runs[-1]:
                runs[-1] = range(place, runs[-1].stop)
            else:
                runs.append(range(place, place + 1))
        return runs[::-1]

    def slot_of(self, place: int) -> tuple[Solved, Filling] | None:
        """The predicate whose slot the phrase fills with its own particle, if any."""
        filled = ((solved, f) for solved in self.phrases[place + 1 :] for f in solved.fillings)
        return next((found for found in filled if found[1].filler == place), None)


class PhraseProblem:
    """Text is read as it stands. Where particles are chosen, `counts_cases` keeps a predicate from
    having two of a case that it takes once.
    """

    def __init__(
        self,
        nodes: Sequence[Node],
        lexicon: JapaneseLexicon,
        rewards: Rewards,
        *,
        counts_cases: bool = False,
    ) -> None:
        self._counts_cases = counts_cases
        self._nodes, self._lexicon, self._rewards = nodes, lexicon, rewards
        self._words = [node.word for node in nodes]
        self._roles = [
            {link: node.word.roles(link, node.odds) for link in node.links} for node in nodes
        ]
        self._accepted = [{link: node.word.accepts(link) for link in node.links} for node in nodes]
        if counts_cases:
            for word, of_links, accepted in zip(
                self._words, self._roles, self._accepted, strict=True
            ):
                _count_cases(word, of_links, accepted)
        self._edges: dict[Edge, float] = {}
        for place in range(len(nodes) - 1):
            self._offer_edges(place)
        self._frames = frames_of(self._words, self._edges)
        if rewards.unlisted:
            for edge in unlisted(self._edges, self._words):
                self._edges[edge] -= rewards.unlisted
        self._choices = [
            [(link, frame) for link in node.links for frame in frames]
            for node, frames in zip(nodes, self._frames, strict=True)
        ]

    def trees(self, count: int = 1, *, seconds: float = SECONDS_A_SOLVE) -> list[Tree]:
        """The best trees that differ in their links. There is always one."""
        outcome = solve_ranked(self.problem(), _LINK, count, seconds=seconds)
        solutions = outcome.solutions or [self._fragments()]
        return [self._read(solution, outcome.complete) for solution in solutions]

    def problem(self) -> Problem:
        fillings = {
            filling.edge: self._reward(frame, filling)
            for frames in self._frames
            for frame in frames
            for filling in frame.fillings
        }
        rules: list[Principle] = [
            principles.Graph(SYNTAX, candidates=_in_points(self._edges)),
            principles.Tree(SYNTAX),
            principles.Projectivity(SYNTAX),
            principles.InValency(SYNTAX, Lexical(SYNTAX, "in")),
            principles.OutValency(SYNTAX, Lexical(SYNTAX, "out")),
            principles.Linking(SYNTAX, SYNTAX, _SUPPORT),
            principles.Order(SYNTAX, _ORDER),
            principles.Graph(SEMANTICS, candidates=_in_points(fillings)),
            principles.OutValency(SEMANTICS, Lexical(SEMANTICS, "out")),
            principles.Linking(SEMANTICS, SYNTAX, Lexical(SEMANTICS, "cases")),
            principles.OneLabel(SEMANTICS),
        ]
        if any(frame.subject_standing for frames in self._frames for frame in frames):
            rules += [
                principles.Agr(_OWN_STANDING, Lexical(SYNTAX, "standing")),
                principles.Agr(_SUBJECT_STANDING, Lexical(SYNTAX, "subject standing")),
                principles.Agreement(SYNTAX, frozenset("が"), _SUBJECT_STANDING, _OWN_STANDING),
            ]
        nodes = [
            [self._entry(place, *choice) for choice in choices]
            for place, choices in enumerate(self._choices)
        ]
        return Problem(nodes, rules)

    def _offer_edges(self, place: int) -> None:
        """An edge is weighed as under the likeliest link that allows its label."""
        node = self._nodes[place]
        for rank, link in enumerate(sorted(node.links, key=lambda link: -node.links[link])):
            scores = dict(enumerate(node.odds.heads(link), place + 1))
            scores.pop(len(self._nodes))
            likely = sorted(scores, key=lambda head: -scores[head])[:_HEADS_KEPT]
            best = scores[likely[0]]
            if not rank:
                # Edges to the next phrase never cross, so these alone make a tree.
                for head in {likely[0], place + 1}:
                    self._edges[Edge(head, place, LOOSE)] = (
                        max(scores[head] - best, -2) - _LOOSE_COST
                    )
            for label, cost in self._roles[place][link].items():
                takers = [
                    h
                    for h in scores
                    if any(label in labels for labels in self._accepted[h].values())
                ]
                takers = sorted(takers, key=lambda head: -scores[head])[:_HEADS_KEPT]
                for head in takers:
                    is_likely = scores[head] > best - _HEAD_BEAM or head == takers[0]
                    if is_likely and (label != roles.COMPOUND or head == place + 1):
                        weight = max(scores[head] - best, -_HEAD_BEAM) - cost
                        edge = Edge(head, place, label)
                        self._edges.setdefault(edge, weight + self._by_classes(edge))

    def _no_link(self, edge: Edge) -> NoLink | None:
        if edge.label != roles.GENITIVE:
            return None
        first, second = self._words[edge.dependent].classes, self._words[edge.head].classes
        return self._lexicon.no_link(first, second) if first and second else None

    def _by_classes(self, edge: Edge) -> float:
        """The の table's reward, or the cost of listing a person with a thing: 友達と 映画を."""
        if edge.label == roles.COORDINATE:
            first, second = ("hum" in self._words[place].classes for place in edge[:2])
            return -_UNLIKE_COST * (first != second)
        line = self._no_link(edge)
        return self._rewards.link * (1 + line.specificity) if line else 0

    def _reward(self, frame: Frame, filling: Filling) -> float:
        is_user = bool(frame.pattern and frame.pattern.is_user)
        rewards = self._rewards
        share = 1 / max(len(frame.pattern.slots), 2) if frame.pattern and filling.specificity else 0
        extra = rewards.whole * share + rewards.user * is_user
        return rewards.slot[filling.specificity] + extra

    def _entry(self, place: int, link: str, frame: Frame) -> Entry:
        word = self._words[place]
        once = _ONCE_IF_COUNTED - word.repeated_cases if self._counts_cases else frozenset()
        syntax = {
            "link": link,
            "in": _valency(frozenset([*self._roles[place][link], LOOSE])),
            "out": _valency(frozenset(self._accepted[place][link] - frame.barred), once),
            "standing": _standings(word.standing),
            "subject standing": _standings(frame.subject_standing),
        }
        features = {SYNTAX: syntax, SEMANTICS: frame.features}
        return Entry(features, round(POINTS_A_NAT * self._nodes[place].links[link]) - frame.rank)

    def _fragments(self) -> Solution:
        """What is left when time runs out: each phrase alone, with its likeliest link."""
        entries = [
            max(
                range(len(choices)),
                key=lambda i: (not choices[i][1].pattern, node.links[choices[i][0]]),
            )
            for node, choices in zip(self._nodes, self._choices, strict=True)
        ]
        loose = frozenset(Edge(place + 1, place, LOOSE) for place in range(len(entries) - 1))
        return Solution(tuple(entries), {SYNTAX: loose, SEMANTICS: frozenset()}, 0)

    def _read(self, solution: Solution, is_optimal: bool) -> Tree:
        incoming = {edge.dependent: edge for edge in solution.edges[SYNTAX]}
        phrases = []
        for place, (word, index) in enumerate(zip(self._words, solution.entries, strict=True)):
            link, frame = self._choices[place][index]
            filled = tuple(f for f in frame.fillings if f.edge in solution.edges[SEMANTICS])
            edge = incoming.get(place)
            head, label = (edge.head, edge.label) if edge else (None, "root")
            label = {roles.SECOND_DE: "で", roles.SECOND_NI: "に"}.get(label, label)
            line = self._no_link(edge) if edge else None
            phrases.append(Solved(word, link, head, label, frame.pattern, filled, line))
        return Tree(phrases, solution.weight / POINTS_A_NAT, is_optimal)


def _in_points(weights: Mapping[Edge, float]) -> dict[Edge, int]:
    return {edge: round(POINTS_A_NAT * weight) for edge, weight in weights.items()}


def _standings(standing: str | None) -> frozenset[Any]:
    return frozenset([standing] if standing else _STANDINGS)


def _count_cases(
    word: KnownPhrase, of_links: Mapping[str, roles.Costs], accepted: Mapping[str, set[str]]
) -> None:
    """A に that fills no place of the verb gets a label of its own, and a second が needs leave."""
    for costs in of_links.values():
        if "に" in costs and not word.is_participant:
            costs[roles.SECOND_NI] = costs.pop("に")
    for labels in accepted.values():
        if "に" in labels:
            labels.add(roles.SECOND_NI)
        if "が" not in word.repeated_cases:
            labels.discard(roles.OUTER_GA)


@lru_cache(maxsize=1024)
def _valency(labels: frozenset[str], once: frozenset[str] = frozenset()) -> Valency:
    return immutabledict((x, MARKS["?" if x in _AT_MOST_ONCE | once else "*"]) for x in labels)
