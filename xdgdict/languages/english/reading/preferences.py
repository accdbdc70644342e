"""How much a word prefers each entry and translation before the solver has looked at slots."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from math import log
from typing import NamedTuple

from xdgdict.languages.english.reading.meanings import WORDS_KEPT, Inventory
from xdgdict.languages.english.reading.senses import Evidence, SenseKey, key_of, sense_chances
from xdgdict.languages.english.reading.synonyms import likings
from xdgdict.lexicon.entry import WORDNET_POS, WrittenEntry

# A nat of the encoder's belief in a sense, in the units that slots earn.
SENSE_WEIGHT = 2.5
# The same for what translators' habits add to an entry.
_LIKING_WEIGHT, _MOST_LIKING = 2.0, 3.5
# An entry's first word is the one to learn: a habit must be clear to displace it.
NEXT_WORD, _FIRST_WORDS_LEAD = -1.0, 0.4
_NEXT_LINE, _LATER_LINES = -SENSE_WEIGHT, 3
_LEAST_CHANCE = 1e-6
_SHARED_WORD = 0.85


class Preference(NamedTuple):
    """For one entry. `pooled` is what it gains from other senses that have the same first word.

    `habit` is the part of `weight` that comes from how often translators use its words.
    """

    weight: float
    habit: float
    pooled: float
    translations: Sequence[float]


class _Line(NamedTuple):
    """What is known of an entry in any context."""

    senses: frozenset[SenseKey]
    alike: frozenset[SenseKey]
    by_order: float
    translations: list[float]


def preferences(
    evidence: Evidence, word: int, inventory: Inventory, language: str
) -> tuple[Mapping[SenseKey, float], dict[WrittenEntry, Preference]]:
    """Each sense's probability, and what follows from those for each entry."""
    chances = sense_chances(evidence, word, inventory)
    liked = likings(evidence.scores, word, inventory, language)
    found = {}
    for entry, line in lines_of(inventory, language).items():
        weight, habit, pooled, translations = line.by_order, 0.0, 0.0, line.translations
        if line.senses:
            chance = sum(map(chances.__getitem__, line.senses)) + _LEAST_CHANCE
            weight += SENSE_WEIGHT * log(min(chance, 1))
            if line.alike:
                together = chance + sum(map(chances.__getitem__, line.alike))
                pooled = _SHARED_WORD * SENSE_WEIGHT * log(together / chance)
        if entry in liked:
            translations = [a + b for a, b in zip(translations, liked[entry], strict=True)]
            best = max(translations)
            translations = [each - best for each in translations]
            trust = _LIKING_WEIGHT if line.senses else SENSE_WEIGHT
            habit = trust * max(-_MOST_LIKING, min(best, _MOST_LIKING))
        found[entry] = Preference(weight + habit, habit, pooled, translations)
    return chances, found


@lru_cache(maxsize=WORDS_KEPT)
def lines_of(inventory: Inventory, language: str) -> dict[WrittenEntry, _Line]:
    """An entry with slots counts every sense that shares a definition with one of its own."""
    senses: dict[WrittenEntry, set[SenseKey]] = {entry: set() for entry in inventory.entries}
    for meaning in inventory.meanings:
        is_scored = meaning.sense and not meaning.is_borrowed
        if is_scored and meaning.entry and meaning.entry.pos in WORDNET_POS:
            defined = inventory.defining.get(key_of(meaning))
            keys = defined.senses if defined and not meaning.entry.definition else [meaning.sense]
            senses[meaning.entry].update((meaning.lemma, key) for key in keys)
    by_word: dict[str, set[SenseKey]] = defaultdict(set)
    for entry, own in senses.items():
        if entry.definition and language in entry.translations:
            by_word[entry.translations[language][0].lemma] |= own
    lines, earlier = {}, list[set[SenseKey]]()
    for place, (entry, own) in enumerate(senses.items()):
        words = entry.translations.get(language, ())
        alike = by_word[words[0].lemma] - own if words and own else set()
        # Where senses cannot tell entries apart, the earlier line is the commoner.
        rivals = sum(not (own and other) or own == other for other in earlier)
        by_order = _NEXT_LINE * min(rivals, _LATER_LINES) * (not entry.needs_context)
        if words and not entry.needs_context:
            earlier.append(own)
        lead = _FIRST_WORDS_LEAD * (entry.origin == "core")
        order = [NEXT_WORD * i - lead * bool(i) for i in range(len(words))]
        lines[entry] = _Line(frozenset(own), frozenset(alike), by_order - 0.01 * place, order)
    return lines
