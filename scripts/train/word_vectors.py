"""Word vectors from neighbour counts (positive PMI, reduced by SVD)."""

from collections import Counter
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import svds

from xdgdict.languages.english.features import START, word_key
from xdgdict.languages.english.tokens import tokenize

MIN_COUNT = 3
CONTEXT_WORDS = 4000


def learn_vectors(texts: Iterable[str], size: int) -> tuple[list[int], NDArray[np.float32]]:
    """Return word keys and their vectors; row 0 is for unknown words and has no key."""
    stream: list[int] = []
    for text in texts:
        stream += [word_key(START), *(word_key(token.plain) for token in tokenize(text))]
    keys = [key for key, count in Counter(stream).most_common() if count >= MIN_COUNT]
    row_of = {key: row for row, key in enumerate(keys, 1)}
    words = np.array([row_of.get(key, 0) for key in stream])
    contexts = np.where(words < CONTEXT_WORDS, words, 0)
    # Each offset has its own columns: word order is what tells word classes apart.
    columns = [np.roll(contexts, by) + i * CONTEXT_WORDS for i, by in enumerate((-2, -1, 1, 2))]
    cells = (np.tile(words, len(columns)), np.concatenate(columns))
    counts = coo_matrix((np.ones(len(cells[0]), np.float32), cells)).tocsr().tocoo()
    word_totals = np.asarray(counts.sum(axis=1)).ravel()
    context_shares = np.asarray(counts.sum(axis=0)).ravel() ** 0.75
    context_shares /= context_shares.sum()
    expected = word_totals[counts.row] * context_shares[counts.col]
    counts.data = np.maximum(np.log(counts.data / expected), 0)
    matrix = counts.tocsr()
    lengths = np.sqrt(np.asarray(matrix.multiply(matrix).sum(axis=1))) + 1e-9
    left, singular, _ = svds(matrix.multiply(lengths**-0.5).tocsr(), k=size, random_state=0)
    vectors = left * np.sqrt(singular)
    vectors -= vectors.mean(axis=0)
    vectors *= 0.6 * np.sqrt(size) / np.linalg.norm(vectors, axis=1, keepdims=True)
    vectors[0] = 0
    return keys, vectors.astype(np.float32)
