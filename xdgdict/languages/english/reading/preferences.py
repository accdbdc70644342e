"""How much a word prefers each sense and translation before the solver has looked."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import compress, repeat
from math import exp, log

import numpy as np

from xdgdict.languages.english.context import Context
from xdgdict.languages.english.grammar import SyntaxCandidates
from xdgdict.languages.english.reading.chooser import Candidates, Prepared, chooser, surroundings
from xdgdict.languages.english.reading.expressions import Occurrence
from xdgdict.languages.english.reading.meanings import WORDS_KEPT, Inventory
from xdgdict.learning.layers import Array
from xdgdict.learning.tables import Keys, keys_of
from xdgdict.lexicon.entry import NO_WORD, Equivalent, WrittenEntry
from xdgdict.lexicon.wordnet import Sense, WordNet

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

# A word's place, and the inventory of one of its readings or expressions.
Asked = tuple[int, Inventory]
SenseScores = dict[str, float]
TranslationScores = Mapping[WrittenEntry, Sequence[float]]


class Preferences:
    """Log-scale scores for the words of one sentence, asked for together."""

    def __init__(self, sentence: SyntaxCandidates, wordnet: WordNet, language: str) -> None:
        self.context = Context(sentence, wordnet)
        self._language = language

    def scores(self, asked: Sequence[Asked]) -> list[tuple[SenseScores, TranslationScores]]:
        """Each synset's score, the best being 0, and those of each entry's translations."""
        language, words = self._language, [word for word, _ in asked]
        prepared = [_prepared(inventory, language) for _, inventory in asked]
        unsure = [*{word: None for word, own in zip(words, prepared, strict=True) if any(own)}]
        around = dict(zip(unsure, self.surroundings(unsure), strict=True)) if unsure else {}
        features = {word: self.features(word) for word in unsure}

        def learned(name: str, groups: Sequence[Prepared | None]) -> list[list[float] | None]:
            own, model = [*compress(words, groups)], chooser(name)
            if not (own and model):
                return [None] * len(groups)
            contexts = [features[word] for word in own], np.array([around[word] for word in own])
            found = iter(model.scores([*filter(None, groups)], *contexts))
            return [next(found) if group else None for group in groups]

        by_sense, by_translation = map(learned, (SENSES, language), zip(*prepared, strict=True))
        return [
            (senses := _by_synset(inventory, one), _by_entry(inventory, language, other, senses))
            for (_, inventory), one, other in zip(asked, by_sense, by_translation, strict=True)
        ]

    def expression(self, found: Occurrence) -> float:
        """The log odds that words which WordNet lists together are meant together."""
        learned = chooser(SENSES)
        change = learned.sparse[keys_of([expression_name(found)])][0] if learned else 0
        return expression_prior(found) + float(change)

    def features(self, word: int) -> Keys:
        return keys_of(self.context.features(word))

    def surroundings(self, words: Sequence[int]) -> Array:
        return surroundings(self.context, words)


def _by_synset(inventory: Inventory, learned: Sequence[float] | None) -> SenseScores:
    senses, is_name = inventory.senses, inventory.pos == "PROPN"
    if len(senses) <= 1:
        return {senses[0].synset.id: 0.0} if senses else {}
    scores: SenseScores = {}
    learned = learned or (_sense_candidates_of(inventory).facts @ SENSE_PRIOR).tolist()
    for sense, score in zip(senses, learned, strict=True):
        miscased = sense.is_capitalised != is_name
        scores.setdefault(sense.synset.id, score - _WRONG_CAPITALS * miscased)
    best = max(scores.values())
    return {key: score - best for key, score in scores.items()}


def _by_entry(
    inventory: Inventory, language: str, learned: Sequence[float] | None, senses: SenseScores
) -> TranslationScores:
    """Ties go to the earlier line, and a user's order is not second-guessed."""
    written = _as_written(inventory, language)
    model = chooser(language) if learned else None
    by_sense = _likelihoods(inventory, senses) if model else {}
    scores, end = {}, 0
    for place, (entry, own) in enumerate(written.items()):
        start, end, lead = end, end + len(own), _FIRST_WORDS_LEAD
        base = -0.01 * place
        if learned and model and entry.origin == "core":
            # The two facts that `translation_candidates` adds.
            *_, always, with_slots = model.fact_weights
            base += by_sense[entry] * (always + with_slots * entry.needs_context)
            own = learned[start:end]
        elif entry.is_imported:
            # Its entries come in no order of frequency, so the senses rank them.
            base += max((senses.get(key, 0.0) for key in entry.synsets), default=0.0)
            own, lead = range(0, -len(own), -1), 0
        scores[entry] = [base + (score - lead if i else score) for i, score in enumerate(own)]
    return scores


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


def _sense_candidates_of(inventory: Inventory) -> Candidates:
    counts = [sense.count for sense in inventory.senses]
    return sense_candidates(inventory.lemma, inventory.senses, counts)


@lru_cache(maxsize=WORDS_KEPT)
def _prepared(inventory: Inventory, language: str) -> tuple[Prepared | None, Prepared | None]:
    """Its senses and its translations, where a chooser has a choice among them."""
    senses = translations = None
    if len(inventory.senses) > 1 and (model := chooser(SENSES)):
        senses = model.prepared(_sense_candidates_of(inventory))
    has_choice = len(translation_rows(inventory, language)) > 1
    if has_choice and is_learnable(inventory, language) and (model := chooser(language)):
        translations = model.prepared(_fixed_translation_candidates(inventory, language))
    return senses, translations


@lru_cache(maxsize=WORDS_KEPT)
def _as_written(inventory: Inventory, language: str) -> TranslationScores:
    """What the order of the lines and of their words says."""
    rows, facts = translation_rows(inventory, language), _translation_facts(inventory, language)
    written = (facts @ TRANSLATION_PRIOR).tolist() if len(rows) > 1 else [0.0] * len(rows)
    scores: dict[WrittenEntry, list[float]] = {entry: [] for entry in inventory.entries}
    for (entry, _), score in zip(rows, written, strict=True):
        scores[entry].append(score)
    return scores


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
    facts, likelihood = candidates.facts, _likelihoods(inventory, senses)
    facts[:, 3] = [likelihood[entry] for entry, _ in translation_rows(inventory, language)]
    facts[:, 4] = facts[:, 3] * facts[:, 2]
    return candidates


def _likelihoods(inventory: Inventory, senses: Mapping[str, float]) -> dict[WrittenEntry, float]:
    odds = dict(zip(senses, map(exp, senses.values()), strict=True))
    total = sum(odds.values()) or 1.0
    return {
        entry: log(0.02 + sum(map(odds.get, entry.synsets, repeat(0.0))) / total)
        for entry in inventory.entries
    }


def _translation_facts(inventory: Inventory, language: str) -> Array:
    """The last two, which depend on the senses' likelihood, are left at 0."""
    plain = [entry for entry in inventory.entries if not entry.needs_context]
    facts = [
        (
            0 if entry.needs_context else min(plain.index(entry), 3),
            entry.translations[language].index(each),
            entry.needs_context,
            0,
            0,
        )
        for entry, each in translation_rows(inventory, language)
    ]
    return np.array(facts, np.float32)


def _fixed_translation_candidates(inventory: Inventory, language: str) -> Candidates:
    """Keys are made of what an entry says, so editing a file leaves other weights in place."""
    rows = translation_rows(inventory, language)
    pairs = keys_of(f"{entry.pos} {entry.headword} {each.lemma}" for entry, each in rows)
    lemmas = keys_of(each.lemma for _, each in rows)
    entries = keys_of(
        f"{entry.pos} {entry.headword} {[(s.role, s.classes) for s in entry.slots]} {each.lemma}"
        for entry, each in rows
    )
    facts = _translation_facts(inventory, language)
    return Candidates(facts, entries, np.stack([pairs, lemmas], 1), pairs)
