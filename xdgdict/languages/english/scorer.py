"""Probabilities for each word's tags, heads and relations, learned from treebanks.

A small bidirectional LSTM (see scripts/train/english.py) only proposes and weighs:
the solver chooses the tags and the tree.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from math import log
from pathlib import Path

import numpy as np

from xdgdict.languages.english.features import START, spelling_keys, without_shouting, word_key
from xdgdict.learning.layers import Array, log_softmax
from xdgdict.learning.weights import linear, lstm, read_weights
from xdgdict.xdg.problem import Edge

WEIGHTS = Path(__file__).with_name("scorer.npz")


@dataclass(frozen=True)
class Beam:
    """How much to keep: at most `width` choices, each with at least this probability."""

    width: int
    probability: float


@dataclass(frozen=True)
class Scores:
    """Log probabilities for one sentence. Row 0 of `as_head` is the root's."""

    scorer: "Scorer"
    tag: Array
    head: Array
    as_dependent: Array
    as_head: Array

    def tags(self, beam: Beam) -> list[list[tuple[str, str, float]]]:
        """For each word: universal tag, Penn tag and log probability, best first."""
        tags: list[list[tuple[str, str, float]]] = [[] for _ in self.tag]
        for word, tag, score in _kept(self.tag, beam):
            tags[word].append((*self.scorer.tags[tag], score))
        return tags

    def edges(self, beam: Beam) -> dict[Edge, float]:
        """Candidate edges, likeliest head first. The root is a node after the last word."""
        words, heads, head_scores = map(list, zip(*_kept(self.head, beam), strict=True))
        own, mother = self.as_dependent.take(words, 0), self.as_head.take(heads, 0)
        relations = self.scorer.relation(np.concatenate([own, mother, own * mother], axis=1))
        scores = log_softmax(relations) + np.array(head_scores, np.float32)[:, None]
        root = len(self.tag)
        edges = {}
        for arc, relation, score in _kept(scores, beam):
            label = self.scorer.relations[relation]
            if not heads[arc]:
                edges[Edge(root, words[arc], "root")] = head_scores[arc]
            elif heads[arc] - 1 != words[arc]:
                edges[Edge(heads[arc] - 1, words[arc], "dep" if label == "root" else label)] = score
        return edges


class Scorer:
    def __init__(self, path: Path) -> None:
        about, weights = read_weights(path)
        self.tags: list[tuple[str, str]] = [tuple(tag.split()) for tag in about["tags"]]
        self.relations: list[str] = about["relations"]
        self.incoming: dict[str, list[str]] = about["in"]
        self.outgoing: dict[str, list[str]] = about["out"]
        self._rows = {
            table: {key: row for row, key in enumerate(weights[f"{table}.keys"].tolist(), 1)}
            for table in ("vectors", "words", "spellings")
        }
        self._tables: dict[str, Array] = {name: weights[name] for name in (*self._rows, "treebank")}
        self._layers = lstm(weights)
        self._roles, self._arc, self._tag, self.relation = (
            linear(weights, name) for name in ("roles", "arc", "tag", "relation")
        )
        self._distance = weights["distance"]
        self._embedding = lru_cache(maxsize=8192)(self._embed)
        self._arc_priors = lru_cache(maxsize=128)(self._priors)

    def score(self, words: Sequence[str]) -> Scores:
        states = inputs = np.array([*map(self._embedding, [START, *without_shouting(words)])])
        for layer in self._layers:
            states = layer(states)
        roles = np.maximum(self._roles(states), 0).reshape(len(states), 4, -1)
        dependent, head, as_dependent, as_head = roles.transpose(1, 0, 2)
        arcs = self._arc(dependent[1:]) @ head.T + self._arc_priors(len(states))
        tags = self._tag(np.concatenate([states, inputs], axis=1)[1:])
        return Scores(self, log_softmax(tags), log_softmax(arcs), as_dependent[1:], as_head)

    def _embed(self, word: str) -> Array:
        tables, rows, key = self._tables, self._rows, word_key(word)
        vector, known = (tables[name][rows[name].get(key, 0)] for name in ("vectors", "words"))
        spellings = [rows["spellings"].get(each, 0) for each in spelling_keys(word)]
        spelling = tables["spellings"].take(spellings, 0).sum(axis=0) + tables["treebank"]
        return np.concatenate([vector + known, spelling])

    def _priors(self, size: int) -> Array:
        """What distance alone says of each word's heads. No word is its own."""
        places, reach = np.arange(size), len(self._distance) // 2
        distances = np.clip(places[None] - places[:, None], -reach, reach)
        priors: Array = self._distance[distances + reach]
        np.fill_diagonal(priors, -1e4)
        return priors[1:]


@cache
def scorer() -> Scorer:
    return Scorer(WEIGHTS)


def _kept(scores: Array, beam: Beam) -> list[tuple[int, int, float]]:
    """Row, column and score of what the beam keeps; each row keeps its best."""
    keep = scores >= np.minimum(scores.max(axis=1, keepdims=True), log(beam.probability))
    rows, columns = keep.nonzero()
    found = zip(rows.tolist(), columns.tolist(), scores[keep].tolist(), strict=True)
    ranked = sorted(found, key=lambda each: (each[0], -each[2]))
    width = beam.width
    return [each for i, each in enumerate(ranked) if i < width or ranked[i - width][0] != each[0]]
