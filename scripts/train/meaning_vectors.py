"""Vectors for words and synsets, distilled from WordLlama so that lookups need not load it."""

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
from scripts.train.chooser_training import VECTOR_SIZE
from xdgdict.learning.layers import Array

_FUNCTION_WORDS = 300
_RELATIONS = """hypernyms hyponyms similar_tos verb_groups also_sees attributes part_holonyms
    part_meronyms topic_domains entailments causes"""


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

    def synsets(self, synsets: Sequence[Any]) -> Array:
        """A synset's words, definition and examples, with those of its relatives."""
        defined = self.embed(
            [" ".join([*_words(s), s.definition(), *s.examples()]) for s in synsets]
        )
        row_of = {synset: row for row, synset in enumerate(synsets)}
        around = np.zeros_like(defined)
        for row, synset in enumerate(synsets):
            related = [other for name in _RELATIONS.split() for other in getattr(synset, name)()]
            related += [
                d.synset() for x in synset.lemmas() for d in x.derivationally_related_forms()
            ]
            around[row] = defined[[row_of[other] for other in related]].sum(axis=0)
        return _unit(defined + 0.8 * _unit(around))

    def _sums(self, texts: Sequence[str]) -> Array:
        encoded = self._tokenizer.encode_batch(list(texts), add_special_tokens=False)
        return np.stack([self._tokens[each.ids].sum(axis=0) for each in encoded])


def _words(synset: Any) -> list[str]:
    return [name.replace("_", " ") for name in synset.lemma_names()]


def _unit(vectors: Array) -> Array:
    result: Array = vectors / (np.linalg.norm(vectors, axis=1, keepdims=True) + 1e-9)
    return result
