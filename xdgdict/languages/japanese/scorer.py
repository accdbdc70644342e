"""Probabilities for each phrase's particles and head, and for a word left out.

A small bidirectional LSTM over phrases (see scripts/train/japanese.py) only proposes and weighs:
the solver chooses.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import numpy as np

from xdgdict.languages.japanese.features import END, Seen, hidden_word
from xdgdict.learning.layers import Array, log_softmax
from xdgdict.learning.weights import linear, lstm, read_weights

WEIGHTS = Path(__file__).with_name("scorer.npz")
HIDDEN_LINK, RARE_LINK = 0, 1


@dataclass(frozen=True)
class Odds:
    """One phrase's log probabilities, by head (from the next phrase on) and link."""

    columns: dict[str, int]
    table: Array

    @cached_property
    def _of_links(self) -> list[float]:
        totals: list[float] = np.logaddexp.reduce(self.table, axis=0).tolist()
        return totals

    def link(self, link: str) -> float:
        """Of use only where the phrase's own link was hidden."""
        return self._of_links[self.columns.get(link, RARE_LINK)]

    def links(self) -> list[tuple[str, float]]:
        """Best first."""
        return sorted(((link, self.link(link)) for link in self.columns), key=lambda it: -it[1])

    def heads(self, link: str) -> list[float]:
        column = self.table[:, self.columns.get(link, RARE_LINK)]
        scores: list[float] = (column - self.link(link)).tolist()
        return scores


class Scorer:
    def __init__(self, path: Path) -> None:
        about, self._weights = read_weights(path)
        self.links = {link: column for column, link in enumerate(about["links"], RARE_LINK + 1)}
        self._lstm = lstm(self._weights)
        self._roles, self._pair, self._guess = (
            linear(self._weights, name) for name in ("roles", "pair", "guess")
        )

    def odds(self, phrases: Sequence[Seen], hiding: Collection[int] = ()) -> list[Odds]:
        """Each phrase in `hiding` is judged without its own link but with all the others'."""
        variants = [[it._replace(link=None) if i == unseen else it for i, it in enumerate(phrases)]
                    for unseen in (None, *hiding)]  # fmt: skip
        variant_of = {unseen: number for number, unseen in enumerate(hiding, 1)}
        encoded = np.concatenate(self._encode(variants), axis=2)
        roles = self._roles(encoded.reshape(-1, encoded.shape[2]))
        dependents, heads = np.split(roles.reshape(len(encoded), len(variants), -1), 2, axis=2)
        distance = self._weights["distance"]
        near = distance[np.minimum(np.arange(1, len(phrases) + 1), len(distance) - 1)]
        found = []
        for place in range(len(phrases)):
            variant = variant_of.get(place, 0)
            later = heads[place + 1 :, variant]
            pairs = np.maximum(dependents[place, variant] + later + near[: len(later)], 0)
            table = self._pair(pairs)
            found.append(Odds(self.links, log_softmax(table.ravel()).reshape(table.shape)))
        return found

    def fit(self, phrases: Sequence[Seen], place: int, words: Sequence[int]) -> list[float]:
        """The log probability of each word at a place, given the other phrases."""
        hidden = hidden_word(is_last=place == len(phrases) - 1)
        states, _ = self._encode([[*phrases[:place], hidden, *phrases[place + 1 :]]])
        scores = self._word_vectors @ self._guess(states[place])[0]
        scores = log_softmax(scores + self._weights["frequency"])
        # A word that was never learned is as unlikely as the rarer of those that were.
        scores[0] = np.quantile(scores[1::50], 0.25)
        chosen: list[float] = scores[self._rows("words", words)].tolist()
        return chosen

    @cached_property
    def _word_vectors(self) -> Array:
        weights = self._weights
        vectors: Array = weights["words"].copy()
        word_rows = self._rows("vectors", weights["words.keys"])
        vectors[weights["words.rows"]] += weights["vectors"][word_rows]
        return vectors

    def _rows(self, table: str, keys: Any) -> Any:
        """Row 0 stands for every unknown key."""
        known, wanted = self._weights[f"{table}.keys"], np.asarray(keys, np.uint32)
        places = np.minimum(np.searchsorted(known, wanted), len(known) - 1)
        return self._weights[f"{table}.rows"][places] * (known[places] == wanted)

    # Some BLAS kernels raise this flag from the unused lanes of a short vector.
    @np.errstate(invalid="ignore")
    def _encode(self, variants: Sequence[Sequence[Seen]]) -> tuple[Array, Array]:
        """States and inputs by place and variant. Variants differ only in their links."""
        weights, phrases = self._weights, [*variants[0], END]
        words = [it.word for it in phrases]
        word = sum(weights[table][self._rows(table, words)] for table in ("vectors", "words"))
        features = weights["features"][self._rows("features", [it.features for it in phrases])]
        shared = np.hstack([word, features.sum(axis=1)])[:, None].repeat(len(variants), axis=1)
        links = [
            [
                HIDDEN_LINK if it.link is None else self.links.get(it.link, RARE_LINK)
                for it in sequence
            ]
            for sequence in ([*variant, END] for variant in variants)
        ]
        states = inputs = np.concatenate([shared, weights["links"][np.transpose(links)]], axis=2)
        for layer in self._lstm:
            states = layer(states)
        return states, inputs


@cache
def scorer() -> Scorer:
    return Scorer(WEIGHTS)
