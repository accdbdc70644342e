"""A meaning as an XDG problem, whose nodes choose among the wordings of its concepts.

On `sem` the chosen entries must form the meaning tree. Linking mirrors each of its edges on `syn`,
under a case that the head's voice allows. A written phrase also has an edge on `order` if it can
stay where it is: those edges follow `syn`, lead to later phrases, and do not cross.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from immutabledict import immutabledict

from xdgdict.errors import Error
from xdgdict.languages.japanese import roles as labels
from xdgdict.languages.japanese.generation.cases import Voice, labels_under
from xdgdict.languages.japanese.generation.meaning import Concept, Meaning
from xdgdict.languages.japanese.generation.roles import MAIN
from xdgdict.languages.japanese.generation.situation import is_understood
from xdgdict.languages.japanese.generation.wordings import Wording, wordings
from xdgdict.languages.japanese.slots import SEMANTICS, SYNTAX
from xdgdict.xdg import principles
from xdgdict.xdg.graphs import DEPENDENT, HEAD, Step
from xdgdict.xdg.graphs import Pattern as Shape
from xdgdict.xdg.principles.valency import MARKS, valency
from xdgdict.xdg.problem import Edge, Entry, Lexical, Principle, Problem, Solution

ORDER = "order"
WORDING = Lexical(SYNTAX, "wording")
# 私が猫が好きだ: of two が, the subject's comes first.
ORDERED = frozenset([(labels.OUTER_GA, "が")])

_NOTHING = valency("")
# A counter leaves its noun for the noun's verb: 卵を 二つ 買う.
_FLOATING = Shape(
    (Step("verb", None, HEAD), Step("verb", frozenset([labels.ADJUNCT]), DEPENDENT)),
)


class Choice(NamedTuple):
    """What a node can be, and at what cost. With no concept it is no part of the sentence."""

    cost: int
    concept: Concept | None = None
    wording: Wording | None = None


class Placed(NamedTuple):
    """A node that the solver used. `head` is its head on `syn`, and None for the main predicate."""

    choice: int
    concept: Concept
    wording: Wording
    head: int | None
    stays: bool


class Grammar:
    def __init__(self, meaning: Meaning) -> None:
        self.meaning = meaning
        self._names = {concept: str(number) for number, concept in enumerate(meaning.concepts)}
        self._features = lru_cache(maxsize=None)(self._features_of)
        self.wordings: dict[Concept, list[Wording]] = {}
        for concept in meaning.concepts:
            head = self.wordings[meaning.heads[concept]] if concept in meaning.heads else []
            voices = list(dict.fromkeys(wording.voice for wording in head))
            self.wordings[concept] = wordings(meaning, concept, voices)
            if not self.wordings[concept]:
                asked = ", ".join([*sorted(concept.features), f"the role {concept.role}"])
                raise Error("no_such_form", f"{concept.word.lemma} has no form for {asked}")

    def problem(
        self,
        nodes: Sequence[Sequence[Choice]],
        written: int = 0,
        move: Callable[[Concept], int] = lambda _: 0,
    ) -> Problem:
        """The first `written` nodes stand in a sentence, and `move` is the cost of moving one."""
        semantic, syntactic = self._edges(nodes)
        staying = {e: move(c) for e, c in syntactic.items() if e.dependent < min(written, e.head)}
        unwritten = frozenset(edge[:2] for edge in staying if edge.head >= written)
        same = immutabledict((edge.label, _direct(frozenset([edge.label]))) for edge in staying)
        rules: list[Principle] = [
            principles.Graph(SEMANTICS, candidates=semantic),
            principles.InValency(SEMANTICS, Lexical(SEMANTICS, "in")),
            principles.OutValency(SEMANTICS, Lexical(SEMANTICS, "out")),
            principles.Graph(SYNTAX, candidates=dict.fromkeys(syntactic, 0)),
            principles.InValency(SYNTAX, Lexical(SYNTAX, "in")),
            principles.Linking(SEMANTICS, SYNTAX, Lexical(SEMANTICS, "cases")),
            principles.Graph(ORDER, candidates=staying),
            principles.Linking(ORDER, SYNTAX, same),
            principles.ProjectivityExcept(ORDER, unwritten),
            principles.Order(ORDER, ORDERED),
        ]
        entries = [
            [
                self._entry(c, move(c.concept) if c.concept and node < written else 0)
                for c in choices
            ]
            for node, choices in enumerate(nodes)
        ]
        return Problem([*entries, [self._top]], rules)

    def read(self, nodes: Sequence[Sequence[Choice]], solution: Solution) -> dict[int, Placed]:
        staying = {edge.dependent for edge in solution.edges[ORDER]}
        placed = {}
        for head, node, _ in sorted(solution.edges[SYNTAX], key=lambda edge: edge.dependent):
            _, concept, wording = nodes[node][solution.entries[node]]
            assert concept
            assert wording
            above = None if head == len(nodes) else head
            placed[node] = Placed(solution.entries[node], concept, wording, above, node in staying)
        return placed

    def _edges(
        self, nodes: Sequence[Sequence[Choice]]
    ) -> tuple[dict[Edge, int], dict[Edge, Concept]]:
        holders: dict[Concept | None, dict[int, set[str]]] = defaultdict(lambda: defaultdict(set))
        for node, choices in enumerate(nodes):
            for _, concept, wording in choices:
                if wording:
                    holders[concept][node].add(wording.label)
        holders[None] = {len(nodes): set()}
        heads = self.meaning.heads
        semantic, syntactic = {}, {}
        for concept, name in self._names.items():
            for node, node_labels in holders[concept].items():
                for head in holders[heads.get(concept)].keys() - {node}:
                    semantic[Edge(head, node, name)] = 0
                for label in sorted(node_labels):
                    floats = concept.role == "amount" and label == labels.ADJUNCT
                    above = heads[heads[concept]] if floats else heads.get(concept)
                    for head in holders[above].keys() - {node}:
                        syntactic[Edge(head, node, label)] = concept
        return semantic, syntactic

    @cached_property
    def _top(self) -> Entry:
        """Stands after the sentence, and asks for its main predicate."""
        cases = immutabledict({"0": _direct(frozenset([MAIN]))})
        semantics = {"in": _NOTHING, "out": valency("0!"), "cases": cases}
        return Entry({SEMANTICS: semantics, SYNTAX: {"in": _NOTHING, "wording": None}})

    def _entry(self, choice: Choice, move: int) -> Entry:
        """A written phrase pays for a move, and its edge on `order` pays that back."""
        cost, concept, wording = choice
        if not concept or not wording:
            semantics = {"in": _NOTHING, "out": _NOTHING, "cases": _NOTHING}
            return Entry({SEMANTICS: semantics, SYNTAX: {"in": _NOTHING, "wording": None}}, -cost)
        syntax = {"in": immutabledict({wording.label: MARKS["!"]}), "wording": wording}
        return Entry(
            {SEMANTICS: self._features(concept, wording.voice), SYNTAX: syntax}, -cost - move
        )

    def _features_of(self, concept: Concept, voice: Voice) -> dict[str, Any]:
        names = self._names
        marks = {c: "?" if is_understood(self.meaning, c) else "!" for c in concept.children}
        return {
            "in": valency(names[concept]),
            "out": valency(" ".join(names[child] + mark for child, mark in marks.items())),
            "cases": immutabledict((names[c], tuple(self._shapes(c, voice))) for c in marks),
        }

    def _shapes(self, concept: Concept, voice: Voice) -> Iterator[Shape]:
        yield from _direct(labels_under(self.meaning, concept, voice))
        if concept.role == "amount":
            yield _FLOATING


def _direct(allowed: frozenset[str] | None) -> tuple[Shape]:
    return (Shape((Step(HEAD, allowed, DEPENDENT),)),)


@lru_cache(maxsize=256)
def grammar_of(meaning: Meaning) -> Grammar:
    return Grammar(meaning)
