"""Learn which contexts go with which WordNet sense, from SemCor and WordNet's glosses.

python -m scripts.train.senses CORPORA
"""

import argparse
import gzip
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from math import exp, log
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import numpy as np
import torch

from scripts.corpora.parallel import remembered
from scripts.corpora.readers import rows
from scripts.train.chooser_training import Example, Settings, Training
from scripts.train.meaning_vectors import Embedder
from xdgdict.languages.english.grammar import SyntaxCandidates
from xdgdict.languages.english.reading import preferences
from xdgdict.languages.english.reading.chooser import WEIGHTS
from xdgdict.languages.english.reading.expressions import in_wordnet
from xdgdict.languages.english.scorer import scorer
from xdgdict.languages.english.tokens import MAX_TOKENS, tokenize
from xdgdict.learning.layers import Array
from xdgdict.learning.tables import WORD_VECTORS, feature_key, keys_of, stored_table
from xdgdict.learning.weights import write_weights
from xdgdict.lexicon.wordnet import WordNet
from xdgdict.lexicon.wordnet_compiler import nltk_reader, synset_id

SETTINGS = Settings(epochs=3, sparse_rate=0.08, dense_rate=0.01)
_VECTOR_LENGTH = 2.0


@dataclass
class Evidence:
    examples: list[Example] = field(default_factory=list)
    held_out: list[Example] = field(default_factory=list)
    # By expression: its prior log odds, and whether each occurrence was meant as one.
    expressions: dict[str, tuple[float, list[bool]]] = field(default_factory=dict)


def parsed(text: str, wordnet: WordNet) -> SyntaxCandidates | None:
    tokens = tokenize(text)
    if not 0 < len(tokens) <= MAX_TOKENS:
        return None
    return SyntaxCandidates(tokens, scorer().score([token.plain for token in tokens]), wordnet)


def example(
    seen: preferences.Preferences, word: int, lemma: str, synset: str, counts: Any, wordnet: WordNet
) -> Iterator[Example]:
    """`counts` gives the frequency to assume for a sense."""
    senses = wordnet.senses(lemma, synset[-1])
    right = np.array([sense.synset.id == synset for sense in senses])
    if len(senses) > 1 and right.any():
        candidates = preferences.sense_candidates(lemma, senses, [counts(s) for s in senses])
        around = seen.surroundings([word])[0].astype(np.float16)
        yield Example(candidates, seen.features(word), around, right, np.zeros(len(right), "f"))


def read_semcor(corpora: Path, wordnet: WordNet) -> Evidence:
    evidence = Evidence()
    for document, lines in groupby(rows(corpora / "semcor.tsv.gz"), lambda row: row[0]):
        words = [
            (r[1], r[2].replace("_", " "), r[3].replace("_", " ").lower(), *r[4:]) for r in lines
        ]
        # WordNet's counts come from these texts; a document must not vouch for itself.
        in_text = Counter((word[2], word[5]) for word in words)
        examples = evidence.examples if zlib.crc32(document.encode()) % 20 else evidence.held_out
        for _, group in groupby(words, lambda word: word[0]):
            examples += _sentence_examples(list(group), in_text, evidence, wordnet)
    return evidence


def _sentence_examples(
    words: list[Any], in_text: Counter[Any], evidence: Evidence, wordnet: WordNet
) -> Iterator[Example]:
    sentence = parsed(" ".join(word[1] for word in words), wordnet)
    if sentence is None:
        return
    seen = preferences.Preferences(sentence, wordnet, "")
    lemma_at, start = {}, 0
    for _, form, lemma, tag, _, synset in words:
        places = [i for i, t in enumerate(sentence.tokens) if start <= t.start < start + len(form)]
        start += len(form) + 1
        if synset and places and tag != "NNP":
            lemma_at.update(dict.fromkeys(places, lemma))

            def counts(sense: Any, lemma: str = lemma) -> int:
                return int(max(sense.count - in_text[lemma, sense.synset.id], 0))

            head = places[-1 if synset.endswith("n") else 0]
            yield from example(seen, head, lemma, synset, counts, wordnet)
    for found in in_wordnet(sentence, wordnet):
        if found.head in lemma_at:
            name, prior = preferences.expression_name(found), preferences.expression_prior(found)
            outcomes = evidence.expressions.setdefault(name, (prior, []))[1]
            outcomes.append(lemma_at[found.head] == found.lemma)


def read_wordnet_examples(reader: Any, wordnet: WordNet) -> list[Example]:
    """Every sense has its examples, however rare, so they say nothing about frequency."""
    examples: list[Example] = []
    for synset in reader.all_synsets():
        key = synset_id(synset)
        lemmas = {name.lower() for name in synset.lemma_names()}
        lemmas = {lemma for lemma in lemmas if len(wordnet.senses(lemma, key[-1])) > 1}
        for text in synset.examples() if lemmas else ():
            sentence = parsed(text, wordnet)
            for word, reading in enumerate(sentence.likeliest if sentence else ()):
                if sentence and reading.lemmas[0] in lemmas:
                    seen = preferences.Preferences(sentence, wordnet, "")
                    examples += example(seen, word, reading.lemmas[0], key, lambda _: 0, wordnet)
    for each in examples:
        each.candidates.facts[:] = 0
    return examples


def read_tagged_glosses(corpora: Path, wordnet: WordNet) -> list[Example]:
    """The words of verb definitions that Princeton's annotators tagged with a sense."""
    with gzip.open(corpora / "wordnet-verb-glosses.xml.gz") as file:
        definitions = ElementTree.parse(file).iterfind(".//def")
    with nltk_reader() as (_, folder):
        index = (line.split() for line in (folder / "index.sense").read_text().splitlines())
        synsets = {key: f"{at}-{'nvara'[int(key.split('%')[1][0]) - 1]}" for key, at, *_ in index}
    examples: list[Example] = []
    for definition in definitions:
        words = []
        for word in (each for each in definition.iter() if each.tag in ("wf", "cf")):
            tag = word.find("id") if word.get("tag") == "man" else None
            key = "" if tag is None else tag.get("sk", "")
            form = "".join(word.itertext()).strip()
            words.append(("", form, key.partition("%")[0], "", key, synsets.get(key, "")))
        examples += _sentence_examples(words, Counter(), Evidence(), wordnet)
    return examples


def expression_weights(evidence: Evidence) -> dict[int, float]:
    weights = {}
    for name, (prior, outcomes) in evidence.expressions.items():
        share = (sum(outcomes) + 1 / (1 + exp(-prior))) / (len(outcomes) + 1)
        weights[feature_key(name)] = min(log(share / (1 - share)), 3.0) - prior
    return weights


def distil_vectors(corpora: Path, reader: Any) -> dict[int, Array]:
    """Write the word vectors, and return those of the senses of words that have one."""
    embedder = Embedder(corpora, reader)
    vectors = embedder.embed(embedder.words) * _VECTOR_LENGTH
    write_weights(WORD_VECTORS, stored_table("words", keys_of(embedder.words), vectors))
    synsets = list(reader.all_synsets())
    by_lemma = defaultdict(list)
    for row, synset in enumerate(synsets):
        for name in synset.lemma_names():
            by_lemma[name.lower(), synset_id(synset)[-1]].append(row)
    words = set(embedder.words)
    wanted = {
        row
        for (lemma, _), sense_rows in by_lemma.items()
        if len(sense_rows) > 1 and words.issuperset(lemma.split("_"))
        for row in sense_rows
    }
    vectors = embedder.synsets(synsets) * _VECTOR_LENGTH
    return {feature_key(synset_id(synsets[row])): vectors[row] for row in sorted(wanted)}


def gather(corpora: Path) -> tuple[dict[int, Array], Evidence, list[Example]]:
    wordnet = WordNet()
    with nltk_reader() as (reader, _):
        known = remembered("sense-vectors", lambda: distil_vectors(corpora, reader))
        glosses = remembered("gloss-examples", lambda: read_wordnet_examples(reader, wordnet))
    glosses += remembered("tagged-glosses", lambda: read_tagged_glosses(corpora, wordnet))
    return (
        known,
        Evidence(**remembered("semcor", lambda: vars(read_semcor(corpora, wordnet)))),
        glosses,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    known, evidence, glosses = gather(parser.parse_args().corpora)
    torch.set_num_threads(1)
    training = Training(evidence.examples + glosses, preferences.SENSE_PRIOR, SETTINGS, known)
    training.fit(evidence.held_out)
    stored = training.stored(expression_weights(evidence))
    write_weights(WEIGHTS / f"{preferences.SENSES}.npz", stored)


if __name__ == "__main__":
    main()
