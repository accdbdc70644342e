"""The learned weighing of a word's English lemmas. scripts/train/japanese_lookup.py learns it.

Facts about each candidate give its share in any context. The likely ones then divide their share
by context: a weight for each pair of candidate and feature, and the fit of their vectors.
"""

from collections.abc import Sequence
from functools import cache
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from xdgdict.languages.japanese.reading.candidates import Options
from xdgdict.learning.layers import Array, log_softmax
from xdgdict.learning.tables import MIXER, Keys, Table, keys_of
from xdgdict.learning.weights import read_weights

WEIGHTS = Path(__file__).with_name("weights.npz")
MOST_WEIGHED = 14

_LEAST_SHARE = 0.003


class Prepared(NamedTuple):
    """`prior` has each candidate's log share. The rest have a row for each of the `likely`."""

    prior: Array
    likely: NDArray[np.intp]
    names: Keys
    vectors: Array


def likely_ones(prior: Array) -> NDArray[np.intp]:
    best = np.argsort(-prior, kind="stable")[:MOST_WEIGHED]
    likely: NDArray[np.intp] = best[prior[best] >= min(np.log(_LEAST_SHARE), prior.max())]
    return likely


def pair_keys(names: Keys, features: Keys) -> Keys:
    return names * MIXER + features


def vector_names(options: Options, number: int) -> tuple[str, str, str]:
    """A candidate's vector is the sum of these three."""
    candidate = options.candidates[number]
    return candidate.english.lower(), options.kind(candidate), options.name(candidate)


class Chooser:
    def __init__(self) -> None:
        _, stored = read_weights(WEIGHTS)
        self._facts, self._pairs = Table(stored, "facts"), Table(stored, "pairs")
        self._english, self._features = Table(stored, "english"), Table(stored, "features")

    def prepared(self, options: Options) -> Prepared:
        """There must be a candidate."""
        facts = [options.facts(candidate) for candidate in options.candidates]
        weights = self._facts[keys_of(fact for of_candidate in facts for fact in of_candidate)]
        prior = log_softmax(np.add.reduceat(weights, [0, *accumulate(map(len, facts[:-1]))]))
        likely = likely_ones(prior)
        names = keys_of(options.name(options.candidates[i]) for i in likely)
        vectors = self._english[keys_of(name for i in likely for name in vector_names(options, i))]
        return Prepared(prior, likely, names, vectors.reshape(len(likely), 3, -1).sum(axis=1))

    def weigh(self, word: Prepared, features: Sequence[str]) -> tuple[Array, Array]:
        """Each candidate's log share, and what each feature adds to it."""
        keys = keys_of(features)
        evidence = np.zeros((len(word.prior), len(keys)), np.float32)
        added = self._pairs[pair_keys(word.names[:, None], keys)]
        added += word.vectors @ self._features[keys].T
        before = word.prior[word.likely]
        evidence[word.likely] = added - np.exp(log_softmax(before)) @ added
        shares = word.prior.copy()
        shares[word.likely] = log_softmax(before + added.sum(axis=1)) + np.logaddexp.reduce(before)
        return shares, evidence


@cache
def chooser() -> Chooser:
    return Chooser()
