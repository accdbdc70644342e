"""Learn which English lemma a Japanese word has in its context, from Tatoeba's translations.

python -m scripts.train.japanese_lookup CORPORA

A candidate is right if the English sentence uses it. Several may be, so the likelihood of any
of them is maximised. One sentence in forty is held out.
"""

import argparse
from collections import Counter
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from scripts.corpora.parallel import remembered
from scripts.train import japanese_lookup_examples as examples
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.reading import chooser
from xdgdict.languages.japanese.reading.candidates import Candidates
from xdgdict.languages.japanese.reading.context import MOST_FEATURES
from xdgdict.learning.layers import Array, log_softmax
from xdgdict.learning.tables import Keys, keys_of, stored_table, word_vectors
from xdgdict.learning.weights import write_weights
from xdgdict.lexicon.lexicon import Lexicon

SIZE = 32
PRIOR_STEPS, PRIOR_DECAY = 300, 0.3
EPOCHS, BATCH, DROPOUT = 14, 4096, 0.5
PAIR_RATE, FEATURE_RATE, ENGLISH_RATE = 0.07, 0.015, 0.04
LEAST_PAIR_COUNT, LEAST_FEATURE_COUNT, SMALLEST_WEIGHT = 2, 14, 0.03

Indexes = NDArray[np.intp]


class Corpus(NamedTuple):
    """Candidates are numbered through all words; word w's run from starts[w] to starts[w + 1]."""

    starts: Indexes
    facts: list[Keys]
    worth: Array
    names: Keys
    vector_names: Keys
    words: Indexes
    right: list[examples.Right]
    features: Keys
    is_held_out: NDArray[np.bool_]


class Batch(NamedTuple):
    """`worth` and `features` have a row for each example; the rest for each likely candidate."""

    starts: Indexes
    prior: Array
    right: NDArray[np.bool_]
    worth: Array
    pairs: Any
    english: Any
    features: Any


def read(corpora: Path) -> Corpus:
    pairs = examples.translations(corpora)
    found = remembered("japanese-lookup", lambda: examples.occurrences([*pairs]))
    lexicon = Lexicon()
    candidates = Candidates(lexicon, JapaneseLexicon(lexicon))
    options = {headword: candidates.of(headword) for headword in dict.fromkeys(found.headwords)}
    right = examples.labels(found, [*map(examples.english_words, pairs.values())], options)
    rows = [row for row, item in enumerate(right) if item]
    used = {word: n for n, word in enumerate(dict.fromkeys(found.headwords[row] for row in rows))}
    each = [(options[word], n) for word in used for n in range(len(options[word].candidates))]
    return Corpus(
        np.cumsum([0, *(len(options[word].candidates) for word in used)]),
        [keys_of(item.facts(item.candidates[n])) for item, n in each],
        np.array([examples.worth(item, item.candidates[n]) for item, n in each], np.float32),
        keys_of(item.name(item.candidates[n]) for item, n in each),
        keys_of(name for item, n in each for name in chooser.vector_names(item, n)).reshape(-1, 3),
        np.array([used[found.headwords[row]] for row in rows]),
        [right[row] for row in rows],
        np.array(found.features, np.uint32).reshape(-1, MOST_FEATURES)[rows],
        np.array([*map(examples.is_held_out, pairs)])[found.sentences][rows],
    )


def ones(rows: Indexes, columns: Indexes, shape: tuple[int, int]) -> Any:
    return csr_array((np.ones(len(rows), np.float32), (rows, columns)), shape)


def indicators(known: Keys, keys: Keys, rows: Indexes, height: int) -> Any:
    """A matrix with a column for each known key, and ones where the rows have it."""
    columns = rows_among(known, keys).astype(np.intp)
    return ones(rows[columns > 0], columns[columns > 0] - 1, (height, len(known)))


def shares(scores: Array, starts: Indexes) -> Array:
    """The softmax of each run of scores."""
    sizes = np.diff(starts)
    odds: Any = np.exp(scores - np.maximum.reduceat(scores, starts[:-1]).repeat(sizes))
    result: Array = odds / np.add.reduceat(odds, starts[:-1]).repeat(sizes)
    return result


class Adagrad:
    def __init__(self, values: Array, rate: float) -> None:
        self.values, self._rate, self._squares = values, rate, np.ones_like(values)

    def descend(self, gradient: Array) -> None:
        self._squares += gradient * gradient
        self.values -= self._rate * gradient / np.sqrt(self._squares)


def fit_prior(corpus: Corpus) -> tuple[Keys, Array, Array]:
    """The facts, their weights, and each candidate's score."""
    seen = zip(corpus.words.tolist(), corpus.right, corpus.is_held_out.tolist(), strict=True)
    groups = Counter((word, right) for word, right, is_held_out in seen if not is_held_out)
    members = np.array([corpus.starts[word] + n for word, right in groups for n in right])
    member_starts = np.cumsum([0, *(len(right) for _, right in groups)])
    counts = np.maximum.reduceat(corpus.worth[members], member_starts[:-1]) * [*groups.values()]
    size = len(corpus.facts)
    by_word = np.bincount([word for word, _ in groups], counts, len(corpus.starts) - 1)
    totals, pulls = by_word.repeat(np.diff(corpus.starts)), counts.repeat(np.diff(member_starts))
    known = np.unique(np.concatenate([corpus.facts[i] for i in np.unique(members)]))
    rows = np.arange(size).repeat([*map(len, corpus.facts)])
    facts = indicators(known, np.concatenate(corpus.facts), rows, size)
    # A frequent word must not set the shared weights, which serve the rare ones.
    damping = np.minimum(1, (20 / np.maximum(totals, 1)) ** 0.5)
    weights = Adagrad(np.zeros(len(known), np.float32), 0.4)
    for _ in range(PRIOR_STEPS):
        scores = facts @ weights.values
        wanted = np.bincount(members, pulls * shares(scores[members], member_starts), size)
        errors = (totals * shares(scores, corpus.starts) - wanted) * damping
        weights.descend(facts.T @ errors.astype(np.float32) + PRIOR_DECAY * weights.values)
    return known, weights.values, facts @ weights.values


class ContextModel:
    def __init__(self, corpus: Corpus, scores: Array) -> None:
        self._corpus, self._scores = corpus, scores
        self._random = np.random.default_rng(0)
        spans = zip(corpus.starts[:-1], corpus.starts[1:], strict=True)
        self._likely = [a + chooser.likely_ones(log_softmax(scores[a:b])) for a, b in spans]
        rows = np.flatnonzero(~corpus.is_held_out)
        starts, candidates, right = self._spread(rows)
        hits = np.add.reduceat(right, starts[:-1], dtype=np.intp)
        rows_of_right = rows.repeat(np.diff(starts))[right]
        features = corpus.features[rows_of_right]
        pairs = chooser.pair_keys(corpus.names[candidates[right], None], features)[features > 0]
        self.pair_keys = _frequent(pairs, LEAST_PAIR_COUNT)
        rows = rows[(hits > 0) & (hits < np.diff(starts))]
        self.feature_keys = _frequent(corpus.features[rows].ravel(), LEAST_FEATURE_COUNT)[1:]
        names = corpus.vector_names[candidates[right]]
        self.english_keys = np.union1d(_frequent(names[:, :2], 3), _frequent(names[:, 2], 25))
        start = word_vectors()[self.english_keys][:, :SIZE]
        start += self._random.normal(0, 0.03, start.shape)
        self.pairs = Adagrad(np.zeros(len(self.pair_keys), np.float32), PAIR_RATE)
        self.english = Adagrad(start.astype(np.float32), ENGLISH_RATE)
        self.features = Adagrad(np.zeros((len(self.feature_keys), SIZE), np.float32), FEATURE_RATE)
        parts = np.array_split(self._random.permutation(rows), len(rows) // BATCH + 1)
        self._batches = [*map(self._batch, parts)]
        self._held_out = self._batch(np.flatnonzero(corpus.is_held_out))

    def fit(self) -> None:
        print(f"without context: held out {self._accuracy():.2f}")
        for epoch in range(EPOCHS):
            for number in self._random.permutation(len(self._batches)):
                self._learn(self._batches[number])
            print(f"epoch {epoch + 1}: held out {self._accuracy():.2f}", flush=True)

    def _spread(self, rows: Indexes) -> tuple[Indexes, Indexes, NDArray[np.bool_]]:
        """The examples' likely candidates in one run, and which of them are right."""
        corpus = self._corpus
        words = corpus.words[rows]
        starts = np.cumsum([0, *(len(self._likely[word]) for word in words)])
        candidates = np.concatenate([self._likely[word] for word in words])
        numbers = (candidates - corpus.starts[words].repeat(np.diff(starts))).tolist()
        owners = rows.repeat(np.diff(starts)).tolist()
        right = [n in corpus.right[row] for n, row in zip(numbers, owners, strict=True)]
        return starts, candidates, np.array(right)

    def _batch(self, rows: Indexes) -> Batch:
        corpus = self._corpus
        starts, candidates, right = self._spread(rows)
        features = corpus.features[rows]
        spread, size = features.repeat(np.diff(starts), axis=0), len(candidates)
        pairs = chooser.pair_keys(corpus.names[candidates, None], spread)[spread > 0]
        english = corpus.vector_names[candidates].ravel()
        return Batch(
            starts,
            self._scores[candidates],
            right,
            np.maximum.reduceat(corpus.worth[candidates] * right, starts[:-1]),
            indicators(self.pair_keys, pairs, spread.nonzero()[0], size),
            indicators(self.english_keys, english, np.arange(size).repeat(3), size),
            indicators(self.feature_keys, features[features > 0], features.nonzero()[0], len(rows)),
        )

    def _forward(self, batch: Batch) -> tuple[Array, Array, Array]:
        around = (batch.features @ self.features.values).repeat(np.diff(batch.starts), axis=0)
        vectors = batch.english @ self.english.values
        fits = np.einsum("ij,ij->i", around, vectors)
        return batch.prior + batch.pairs @ self.pairs.values + fits, around, vectors

    def _learn(self, whole: Batch) -> None:
        batch = whole._replace(pairs=self._thin(whole.pairs), features=self._thin(whole.features))
        scores, around, vectors = self._forward(batch)
        wanted = shares(np.where(batch.right, scores, -1e4), batch.starts)
        errors = (shares(scores, batch.starts) - wanted) * batch.worth.repeat(np.diff(batch.starts))
        size = len(errors)
        by_example = csr_array((errors, np.arange(size), batch.starts))
        self.pairs.descend(batch.pairs.T @ errors)
        self.features.descend(batch.features.T @ (by_example @ vectors))
        self.english.descend(batch.english.T @ (errors[:, None] * around))

    def _thin(self, matrix: Any) -> Any:
        kept = self._random.random(matrix.nnz, np.float32) >= DROPOUT
        data = matrix.data * kept / np.float32(1 - DROPOUT)
        return csr_array((data, matrix.indices, matrix.indptr), matrix.shape)

    def _accuracy(self) -> float:
        batch = self._held_out
        scores = self._forward(batch)[0]
        best = np.maximum.reduceat(scores, batch.starts[:-1]).repeat(np.diff(batch.starts))
        hits = np.maximum.reduceat(batch.right & (scores == best), batch.starts[:-1])
        return float(100 * np.average(hits, weights=batch.worth))


def _frequent(keys: Keys, least: int) -> Keys:
    known, counts = np.unique(keys, return_counts=True)
    return known[counts >= least]


def sparse_table(name: str, keys: Keys, weights: Array) -> dict[str, Any]:
    matters = np.abs(weights) >= SMALLEST_WEIGHT
    return stored_table(name, keys[matters], weights[matters])


def rows_among(known: Keys, keys: Keys) -> NDArray[np.int32]:
    """Each key's place among the known ones, counted from 1; 0 if it is not there."""
    places = np.minimum(known.searchsorted(keys), len(known) - 1)
    return np.where(known[places] == keys, places + 1, 0).astype(np.int32)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    corpus = read(parser.parse_args().corpora)
    facts, weights, scores = fit_prior(corpus)
    model = ContextModel(corpus, scores)
    model.fit()
    arrays = {
        **sparse_table("facts", facts, weights),
        **sparse_table("pairs", model.pair_keys, model.pairs.values),
        **stored_table("english", model.english_keys, model.english.values),
        **stored_table("features", model.feature_keys, model.features.values),
    }
    write_weights(chooser.WEIGHTS, arrays)


if __name__ == "__main__":
    main()
