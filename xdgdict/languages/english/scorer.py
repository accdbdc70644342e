"""Probabilities for each word's tags, heads and relations, learned from treebanks.

A small bidirectional LSTM (see scripts/train_english.py) only proposes and weighs:
the solver chooses the tags and the tree.
"""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from xdgdict.languages.english.features import START, spelling_keys, without_shouting, word_key
from xdgdict.xdg.problem import Edge

WEIGHTS = Path(__file__).with_name("scorer.npz")

Array = NDArray[np.float32]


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
        own, mother = self.as_dependent[words], self.as_head[heads]
        relations = self.scorer.layer("relation", np.hstack([own, mother, own * mother]))
        scores = _log_softmax(relations) + np.array(head_scores, np.float32)[:, None]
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
        with np.load(path) as file:
            stored = dict(file)
        about = json.loads(str(stored.pop("about")))
        self.tags: list[tuple[str, str]] = [tuple(tag.split()) for tag in about["tags"]]
        self.relations: list[str] = about["relations"]
        self.incoming: dict[str, list[str]] = about["in"]
        self.outgoing: dict[str, list[str]] = about["out"]
        self._rows = {
            table: {key: row for row, key in enumerate(stored[f"{table}.keys"].tolist(), 1)}
            for table in ("vectors", "words", "spellings")
        }
        self._weights: dict[str, Array] = {
            name: array * stored[f"{name}.scale"] if array.dtype == np.int8 else array
            for name, array in stored.items()
        }
        layers = sum(name.endswith("_reverse") and "bias_hh" in name for name in stored)
        self._layers = [self._take_lstm_layer(layer) for layer in range(layers)]

    def layer(self, name: str, inputs: Array) -> Array:
        return inputs @ self._weights[f"{name}.weight"].T + self._weights[f"{name}.bias"]

    def score(self, words: Sequence[str]) -> Scores:
        states = inputs = self._embed([START, *without_shouting(words)])
        for layer in self._layers:
            states = _run_lstm(states, *layer)
        roles = np.maximum(self.layer("roles", states), 0)
        dependent, head, as_dependent, as_head = np.split(roles, 4, axis=1)
        places = np.arange(len(states))
        reach = len(self._weights["distance"]) // 2
        distances = np.clip(places[None] - places[:, None], -reach, reach)
        arcs = self.layer("arc", dependent) @ head.T + self._weights["distance"][distances + reach]
        np.fill_diagonal(arcs, -1e4)
        tags = _log_softmax(self.layer("tag", np.hstack([states, inputs])[1:]))
        return Scores(self, tags, _log_softmax(arcs[1:]), as_dependent[1:], as_head)

    def _embed(self, words: Sequence[str]) -> Array:
        weights, rows = self._weights, self._rows
        keys = [word_key(word) for word in words]
        vector, known = (
            weights[t][[rows[t].get(k, 0) for k in keys]] for t in ("vectors", "words")
        )
        spellings = [[rows["spellings"].get(key, 0) for key in spelling_keys(w)] for w in words]
        spelling = weights["spellings"][spellings].sum(axis=1) + weights["treebank"]
        return np.hstack([vector + known, spelling])

    def _take_lstm_layer(self, layer: int) -> tuple[Array, Array, Array]:
        """Both directions stacked, with gates halved: sigmoid(x) is (1 + tanh(x / 2)) / 2."""

        def both(name: str) -> Array:
            sides = (f"lstm.{name}_l{layer}{side}" for side in ("", "_reverse"))
            array = np.stack([self._weights.pop(side) for side in sides])
            array = array.reshape(2, array.shape[1], -1).transpose(0, 2, 1)
            halves = np.repeat(np.array([0.5, 0.5, 1, 0.5], np.float32), array.shape[2] // 4)
            return np.ascontiguousarray(array * halves)

        return both("weight_ih"), both("weight_hh"), both("bias_ih") + both("bias_hh")


@cache
def scorer() -> Scorer:
    return Scorer(WEIGHTS)


def _run_lstm(inputs: Array, from_input: Array, from_state: Array, bias: Array) -> Array:
    size = from_state.shape[1]
    driven = np.stack([inputs, inputs[::-1]]) @ from_input + bias
    state = cell = np.zeros((2, 1, size), np.float32)
    states = np.empty((2, len(inputs), size), np.float32)
    for step in range(len(inputs)):
        raw = np.tanh(state @ from_state + driven[:, step : step + 1])
        gates = raw * 0.5 + 0.5
        fresh = gates[..., :size] * raw[..., 2 * size : 3 * size]
        cell = gates[..., size : 2 * size] * cell + fresh
        state = states[:, step : step + 1] = gates[..., 3 * size :] * np.tanh(cell)
    return np.hstack([states[0], states[1, ::-1]])


def _log_softmax(scores: Array) -> Array:
    shifted = scores - scores.max(axis=1, keepdims=True)
    result: Array = shifted - np.log(np.exp(shifted).sum(axis=1, keepdims=True))
    return result


def _kept(scores: Array, beam: Beam) -> list[tuple[int, int, float]]:
    """Row, column and score of what the beam keeps; each row keeps its best."""
    order = np.argsort(-scores, axis=1)[:, : beam.width]
    ranked = np.take_along_axis(scores, order, axis=1)
    keep = ranked >= np.log(beam.probability)
    keep[:, 0] = True
    rows = np.nonzero(keep)[0].tolist()
    return list(zip(rows, order[keep].tolist(), ranked[keep].tolist(), strict=True))
