"""Vectors for English words, distilled from WordLlama, in which Japanese glosses are compared.

python -m scripts.train.meaning_vectors CORPORA
"""

import argparse
import re
from collections import Counter
from collections.abc import Sequence
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

import numpy as np
from safetensors.numpy import load_file
from tokenizers import Tokenizer

from scripts.corpora.readers import native_english
from xdgdict.learning.layers import Array
from xdgdict.learning.tables import WORD_VECTORS, keys_of, stored_table
from xdgdict.learning.weights import write_weights
from xdgdict.lexicon.wordnet_compiler import nltk_reader

_FUNCTION_WORDS = 300
VECTOR_SIZE, _VECTOR_LENGTH = 96, 2.0


class Embedder:
    def __init__(self, corpora: Path, wordnet: Any) -> None:
        folder = Path(str(distribution("wordllama").locate_file("wordllama")))
        self._tokenizer = Tokenizer.from_file(
            str(folder / "tokenizers/l2_supercat_tokenizer_config.json")
        )
        [tokens] = load_file(folder / "weights/l2_supercat_256.safetensors").values()
        self._tokens = tokens.astype(np.float32)
        texts = [*native_english(corpora), *(s.definition() for s in wordnet.all_synsets())]
        counts = Counter(word for text in texts for word in re.findall(r"[a-z]+", text.lower()))
        lemmas = set(wordnet.all_lemma_names())
        self.words = [
            word
            for rank, (word, count) in enumerate(counts.most_common())
            if rank < _FUNCTION_WORDS or word in lemmas or count >= 40
        ]
        sample = _unit(self._sums(self.words[:20_000]))
        self._mean = sample.mean(axis=0)
        self._axes = np.linalg.svd(sample - self._mean, full_matrices=False)[2][:VECTOR_SIZE].T

    def embed(self, texts: Sequence[str]) -> Array:
        return _unit((_unit(self._sums(texts)) - self._mean) @ self._axes)

    def _sums(self, texts: Sequence[str]) -> Array:
        encoded = self._tokenizer.encode_batch(list(texts), add_special_tokens=False)
        return np.stack([self._tokens[each.ids].sum(axis=0) for each in encoded])


def _unit(vectors: Array) -> Array:
    result: Array = vectors / (np.linalg.norm(vectors, axis=1, keepdims=True) + 1e-9)
    return result


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    with nltk_reader() as (wordnet, _):
        embedder = Embedder(parser.parse_args().corpora, wordnet)
    vectors = embedder.embed(embedder.words) * _VECTOR_LENGTH
    write_weights(WORD_VECTORS, stored_table("words", keys_of(embedder.words), vectors))


if __name__ == "__main__":
    main()
