"""How likely each sense of a word is in its sentence, and which words made it so."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache, lru_cache
from math import log
from typing import NamedTuple

import numpy as np

from xdgdict.languages.english.reading.meanings import WORDS_KEPT, Inventory, Meaning
from xdgdict.languages.english.reading.topics import sense_topics, topic_words
from xdgdict.languages.english.readings import Reading
from xdgdict.languages.english.scorer import WEIGHTS, Scores
from xdgdict.learning.layers import Array
from xdgdict.learning.tables import Table, keys_of
from xdgdict.learning.weights import read_weights

SENSES = WEIGHTS / "senses.npz"
_WRONG_CAPITALS = 3.0
# How far each kind of evidence is believed. Fitted, so that the probabilities come true, on the
# examples and SemCor texts that training left out.
_WORD, _SENTENCE, _TOPIC, _FREQUENCY = 0.64, 0.82, 2.04, 0.77
# What the tag does not favour: the adjective in "it is closed", read as a verb.
_OTHER_HEADWORD = -1.0

# A headword, and one of its senses.
SenseKey = tuple[str, str | None]


class _Family(NamedTuple):
    """Senses whose scores were learned against each other."""

    keys: list[SenseKey]
    vectors: Array
    priors: Array


class Evidence:
    """What a sentence says of its words' senses. A row of `clues` is one word's part in that."""

    def __init__(self, scores: Scores, words: Sequence[Reading]) -> None:
        self.scores = scores
        topic = _TOPIC * topic_words([word.lemmas[0] for word in words])
        self.clues = np.hstack([_SENTENCE * scores.clues, topic])
        encoded = _WORD * scores.query + (_SENTENCE - _WORD) * scores.clues.sum(axis=0)
        self.queries = np.hstack([encoded, topic.sum(axis=0) - topic])


def key_of(meaning: Meaning) -> SenseKey:
    return meaning.lemma, meaning.sense


def sense_chances(evidence: Evidence, word: int, inventory: Inventory) -> dict[SenseKey, float]:
    chances: dict[SenseKey, float] = {}
    for place, family in enumerate(families_of(inventory)):
        share = np.exp(_OTHER_HEADWORD).item() if place else 1.0
        if len(family.keys) == 1:
            chances[family.keys[0]] = share
        else:
            fits = family.vectors @ evidence.queries[word] + family.priors
            odds = np.exp(fits - fits.max())
            chances.update(zip(family.keys, (odds * (share / odds.sum())).tolist(), strict=True))
    return chances


def support(
    evidence: Evidence, inventory: Inventory, sense: SenseKey, rival: SenseKey
) -> Sequence[float] | None:
    """What each word of the sentence adds to a sense's lead over another, in nats."""
    for family in families_of(inventory):
        if sense in family.keys and rival in family.keys:
            ahead, behind = (family.vectors[family.keys.index(key)] for key in (sense, rival))
            added: list[float] = (evidence.clues @ (ahead - behind)).tolist()
            return added
    return None


@cache
def _tables() -> tuple[Table, Table]:
    _, stored = read_weights(SENSES)
    return Table(stored, "vectors"), Table(stored, "priors")


@lru_cache(maxsize=WORDS_KEPT)
def families_of(inventory: Inventory) -> list[_Family]:
    """The word's own part of speech comes first."""
    own_pos = inventory.senses[0].synset.id[-1] if inventory.senses else None
    by_headword: dict[tuple[str, str], dict[SenseKey, None]] = defaultdict(dict)
    for meaning in inventory.meanings:
        if meaning.sense and not meaning.is_borrowed:
            by_headword[meaning.lemma, meaning.sense[-1]][key_of(meaning)] = None
    # "glasses" and "glass" were learned together, under the plural.
    nouns = sorted((each for each in by_headword if each[1] == "n"), key=lambda h: -len(h[0]))
    listed = {sense.synset.id for sense in inventory.senses}
    if len(nouns) == 2 and all(any(key in listed for _, key in by_headword[n]) for n in nouns):
        plural, singular = nouns[::-1] if nouns[0][0] == inventory.lemma else nouns
        by_headword[plural] |= by_headword.pop(singular)
    ordered = sorted(by_headword.items(), key=lambda each: each[0][1] != own_pos)
    return [_family(headword, [*keys], inventory) for (headword, _), keys in ordered]


@lru_cache(maxsize=WORDS_KEPT)
def _learned(names: tuple[str, ...], entries: tuple[str, ...]) -> tuple[Array, Array]:
    """One copy serves every form of a word, into every language."""
    vectors, priors = (table[keys_of(names)] for table in _tables())
    topics = sense_topics(entries)
    # A sense without examples is taken to be about what the others are about.
    if (is_known := topics.any(axis=1)).any():
        topics[~is_known] = topics[is_known].mean(axis=0)
    priors[~vectors.any(axis=1)] = np.nan
    return np.hstack([vectors, topics]), priors * _FREQUENCY


def _family(headword: str, keys: list[SenseKey], inventory: Inventory) -> _Family:
    defining = map(inventory.defining.get, keys)
    vectors, learned = _learned(
        tuple(f"{headword} {sense}" for _, sense in keys),
        tuple(f"{entry.headword} {entry.senses[0]}" if entry else "" for entry in defining),
    )
    priors = learned.copy()
    listed = {sense.synset.id: sense for sense in inventory.senses}
    for row, (_, key) in enumerate(keys):
        sense = listed.get(key or "")
        if np.isnan(priors[row]):
            # Written since the encoder was tuned, or borrowed from another headword.
            priors[row] = log((sense.count if sense else 0) + 0.5) / 2
        if sense and sense.is_capitalised != (inventory.pos == "PROPN"):
            priors[row] -= _WRONG_CAPITALS
    return _Family(keys, vectors, priors)
