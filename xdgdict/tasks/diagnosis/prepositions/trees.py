"""A sentence's dependency tree: each word's likeliest head and relation."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from xdgdict.languages.english.grammar import SyntaxCandidates, relation_of
from xdgdict.languages.english.readings import Reading
from xdgdict.languages.english.scorer import scorer
from xdgdict.languages.english.tokens import Token
from xdgdict.lexicon.wordnet import WordNet
from xdgdict.tasks.diagnosis.prepositions.spelling import respelt
from xdgdict.xdg.problem import Edge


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


def tree_of(readings: Sequence[Reading], edges: Iterable[Edge]) -> Tree:
    entering = {edge.dependent: (edge.head, relation_of(edge.label)) for edge in edges}
    return Tree(
        [
            TaggedWord(reading.form, reading.lemmas[0], reading.pos, reading.tag, *entering[index])
            for index, reading in enumerate(readings)
        ]
    )
