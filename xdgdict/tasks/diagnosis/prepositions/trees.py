"""A sentence's dependency tree: the scorer's likeliest one, or the one that the solver chooses."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from xdgdict.languages.english.grammar import ROOT_FEATURES, SYNTAX, SyntaxCandidates, relation_of
from xdgdict.languages.english.readings import Reading
from xdgdict.languages.english.scorer import scorer
from xdgdict.languages.english.tokens import Token
from xdgdict.lexicon.wordnet import WordNet
from xdgdict.tasks.diagnosis.prepositions.spelling import respelt
from xdgdict.xdg.problem import Edge, Entry, Problem

_UNITS_A_NAT = 100
_SECONDS_A_SOLVE = 2.0


class TaggedWord(NamedTuple):
    """`form` and `lemma` are in lower case. The root's `head` is the sentence's length."""

    form: str
    lemma: str
    pos: str
    tag: str
    head: int
    relation: str


NO_WORD = TaggedWord("", "", "", "", -1, "")


class Tree:
    def __init__(self, words: Sequence[TaggedWord]) -> None:
        self.words = words
        self._dependents: list[list[int]] = [[] for _ in range(len(words) + 1)]
        for index, word in enumerate(words):
            self._dependents[word.head].append(index)

    def __getitem__(self, index: int | None) -> TaggedWord:
        """Beyond either end there is `NO_WORD`, so callers need not look before they step."""
        return self.words[index] if index is not None and 0 <= index < len(self.words) else NO_WORD

    def dependents(self, head: int, *relations: str) -> list[int]:
        """All of them, unless relations are named."""
        below = self._dependents[head]
        return [i for i in below if self.words[i].relation in relations] if relations else below

    def dependent(self, head: int, *relations: str) -> int | None:
        return next(iter(self.dependents(head, *relations)), None)


# Some BLAS kernels raise this flag from the unused lanes of a short vector.
@np.errstate(invalid="ignore")
def scored(tokens: Sequence[Token], wordnet: WordNet, *, respell: bool = True) -> SyntaxCandidates:
    if respell:
        tokens = [replace(token, plain=respelt(token.plain)) for token in tokens]
    return SyntaxCandidates(tokens, scorer().score([token.plain for token in tokens]), wordnet)


def likeliest_tree(sentence: SyntaxCandidates) -> Tree:
    """Each word's best head, whether or not they make a tree together."""
    return tree_of(sentence.likeliest, sentence.likeliest_edges.values())


def solved_tree(sentence: SyntaxCandidates) -> Tree | None:
    """The best tree that the principles allow; None if the likely edges hold none."""
    from xdgdict.xdg.solve import solve_best  # the miner's workers do without the solver

    nodes = [
        [
            Entry({SYNTAX: sentence.features(word, reading)}, round(score * _UNITS_A_NAT))
            for reading, score in readings.items()
        ]
        for word, readings in enumerate(sentence.readings)
    ]
    weights = {edge: round(score * _UNITS_A_NAT) for edge, score in sentence.edges.items()}
    problem = Problem([*nodes, [Entry({SYNTAX: ROOT_FEATURES})]], sentence.principles(weights))
    for solution in solve_best(problem, seconds=_SECONDS_A_SOLVE).solutions:
        choices = zip(sentence.readings, solution.entries, strict=False)
        return tree_of([list(offered)[index] for offered, index in choices], solution.edges[SYNTAX])
    return None


def tree_of(readings: Sequence[Reading], edges: Iterable[Edge]) -> Tree:
    entering = {edge.dependent: (edge.head, relation_of(edge.label)) for edge in edges}
    return Tree(
        [
            TaggedWord(reading.form, reading.lemmas[0], reading.pos, reading.tag, *entering[index])
            for index, reading in enumerate(readings)
        ]
    )
