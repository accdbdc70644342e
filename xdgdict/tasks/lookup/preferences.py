"""How much a word prefers each sense and translation before the solver has looked."""

from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from math import exp, log

import numpy as np

from xdgdict.languages.english.context import Context
from xdgdict.languages.english.grammar import Sentence
from xdgdict.lexicon.entry import NO_WORD, Equivalent, WrittenEntry
from xdgdict.lexicon.wordnet import Sense, WordNet
from xdgdict.tasks.lookup.chooser import Array, Candidates, Keys, chooser, keys_of, surroundings
from xdgdict.tasks.lookup.expressions import Occurrence
from xdgdict.tasks.lookup.meanings import Inventory

SENSES = "senses"
# The weights of a candidate's facts where nothing was learned, and where learning starts.
SENSE_PRIOR = np.array([1.0, 0.0, -0.5, 0.0], np.float32)
TRANSLATION_PRIOR = np.array([-1.0, -1.0, 0.0, 0.0, 0.0], np.float32)

_WRONG_CAPITALS = 3.0
# An entry's first word is the one to learn: a translator's habit must be clear to displace it.
_FIRST_WORDS_LEAD = 0.4
# A mere sequence of words that WordNet happens to list is seldom meant as one.
_EXPRESSION_PRIOR = {"n": 1.0, "a": 1.0, "particle": 2.0}
_UNLIKELY_EXPRESSION = -0.5


class Preferences:
    """Log-scale scores for the words of one sentence."""

    def __init__(self, sentence: Sentence, wordnet: WordNet, language: str) -> None:
        self.context = Context(sentence, wordnet)
        self._language = language
        self._features: dict[int, Keys] = {}
        self._situations: dict[str, Array] = {}

    def senses(self, word: int, inventory: Inventory) -> dict[str, float]:
        """By synset id; the best is 0."""
        senses = inventory.senses
        learned = [0.0] * len(senses)
        if len(senses) > 1:
            learned = self._scores(SENSES, SENSE_PRIOR, word, _sense_candidates_of(inventory))
        scores: dict[str, float] = {}
        for sense, score in zip(senses, learned, strict=True):
            miscased = sense.is_capitalised != (inventory.pos == "PROPN")
            scores.setdefault(sense.synset.id, score - _WRONG_CAPITALS * miscased)
        best = max(scores.values(), default=0)
        return {key: score - best for key, score in scores.items()}

    def translations(
        self, word: int, inventory: Inventory, senses: Mapping[str, float]
    ) -> dict[WrittenEntry, list[float]]:
        """A score for each translation of each entry, in the order written."""
        scores: dict[WrittenEntry, list[float]] = {entry: [] for entry in inventory.entries}
        rows = translation_rows(inventory, self._language)
        learned = written = [0.0] * len(rows)
        if len(rows) > 1:
            candidates = translation_candidates(inventory, self._language, senses)
            learned = written = (candidates.facts @ TRANSLATION_PRIOR).tolist()
            if is_learnable(inventory, self._language):
                learned = self._scores(self._language, TRANSLATION_PRIOR, word, candidates)
        for rank, (entry, _) in enumerate(rows):
            # A user's order is not second-guessed; ties go to the earlier line.
            score = learned[rank] if entry.origin == "core" else written[rank]
            score -= _FIRST_WORDS_LEAD * bool(scores[entry])
            if entry.is_imported:
                # Its entries come in no order of frequency, so the senses rank them.
                likeliest = max((senses.get(key, 0.0) for key in entry.synsets), default=0.0)
                score = likeliest - len(scores[entry])
            scores[entry].append(score - 0.01 * inventory.entries.index(entry))
        return scores

    def expression(self, found: Occurrence) -> float:
        """The log odds that words which WordNet lists together are meant together."""
        learned = chooser(SENSES)
        change = learned.sparse[keys_of([expression_name(found)])][0] if learned else 0
        return expression_prior(found) + float(change)

    def features(self, word: int) -> Keys:
        if word not in self._features:
            self._features[word] = keys_of(self.context.features(word))
        return self._features[word]

    @cached_property
    def surroundings(self) -> Array:
        return surroundings(self.context)

    def _scores(self, name: str, prior: Array, word: int, candidates: Candidates) -> list[float]:
        learned = chooser(name)
        if learned is None:
            return list((candidates.facts @ prior).tolist())
        if name not in self._situations:
            self._situations[name] = learned.situations(self.surroundings)
        scores = learned.scores(candidates, self.features(word), self._situations[name][word])
        return list(scores.tolist())


def expression_name(found: Occurrence) -> str:
    return f"expression {found.lemma} {found.wordnet_pos} {found.closeness}"


def expression_prior(found: Occurrence) -> float:
    by_kind = _EXPRESSION_PRIOR.get(found.wordnet_pos, _UNLIKELY_EXPRESSION)
    return _EXPRESSION_PRIOR.get(found.closeness, by_kind)


def sense_candidates(lemma: str, senses: Sequence[Sense], counts: Sequence[float]) -> Candidates:
    facts = [
        (log(count + 0.5), sense.number == 1, log(sense.number), sense.synset.is_instance)
        for sense, count in zip(senses, counts, strict=True)
    ]
    own = keys_of(f"{lemma} {sense.synset.id}" for sense in senses)
    topics = keys_of(sense.synset.topic for sense in senses)
    synsets = keys_of(sense.synset.id for sense in senses)
    return Candidates(np.array(facts, np.float32), synsets, np.stack([own, topics], 1), synsets)


@lru_cache(maxsize=2048)
def _sense_candidates_of(inventory: Inventory) -> Candidates:
    counts = [sense.count for sense in inventory.senses]
    return sense_candidates(inventory.lemma, inventory.senses, counts)


@lru_cache(maxsize=2048)
def translation_rows(inventory: Inventory, language: str) -> list[tuple[WrittenEntry, Equivalent]]:
    return [(e, each) for e in inventory.entries for each in e.translations.get(language, ())]


def is_learnable(inventory: Inventory, language: str) -> bool:
    """Parallel text cannot show when a word is rightly left out, or put as an ending."""
    rows = translation_rows(inventory, language)
    return not any(
        entry.is_imported or entry.pos in ("prep", "aux") or each.lemma == NO_WORD
        for entry, each in rows
    )


def translation_candidates(
    inventory: Inventory, language: str, senses: Mapping[str, float]
) -> Candidates:
    """Adds to the fixed facts how likely the entry's senses are here."""
    candidates = _fixed_translation_candidates(inventory, language)
    facts = candidates.facts.copy()
    odds = {key: exp(score) for key, score in senses.items()}
    total = sum(odds.values()) or 1.0
    likelihood = {
        entry: log(0.02 + sum(odds.get(key, 0.0) for key in entry.synsets) / total)
        for entry in inventory.entries
    }
    facts[:, 3] = [likelihood[entry] for entry, _ in translation_rows(inventory, language)]
    facts[:, 4] = facts[:, 3] * facts[:, 2]
    return candidates._replace(facts=facts)


@lru_cache(maxsize=2048)
def _fixed_translation_candidates(inventory: Inventory, language: str) -> Candidates:
    """Keys are made of what an entry says, so editing a file leaves other weights in place."""
    rows = translation_rows(inventory, language)
    plain = [entry for entry in inventory.entries if not entry.needs_context]
    facts = [
        (
            0 if entry.needs_context else min(plain.index(entry), 3),
            entry.translations[language].index(each),
            entry.needs_context,
            0,
            0,
        )
        for entry, each in rows
    ]
    pairs = keys_of(f"{entry.pos} {entry.headword} {each.lemma}" for entry, each in rows)
    lemmas = keys_of(each.lemma for _, each in rows)
    entries = keys_of(
        f"{entry.pos} {entry.headword} {[(s.role, s.classes) for s in entry.slots]} {each.lemma}"
        for entry, each in rows
    )
    return Candidates(np.array(facts, np.float32), entries, np.stack([pairs, lemmas], 1), pairs)
