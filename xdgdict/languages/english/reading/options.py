"""Each word's options in a sentence, weighed. Weights are natural logarithms."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, repeat

from xdgdict.languages.english.grammar import SyntaxCandidates
from xdgdict.languages.english.reading.expressions import Occurrence, occurrences
from xdgdict.languages.english.reading.meanings import Inventory, Meaning, Meanings
from xdgdict.languages.english.reading.preferences import (
    Preferences,
    SenseScores,
    TranslationScores,
)
from xdgdict.languages.english.readings import Reading
from xdgdict.lexicon.entry import Slot, WrittenEntry
from xdgdict.lexicon.ontology import Ontology

# What a filled slot earns. A class earns more than `any` or NOT, and a deeper class more still.
_ANY_SLOT, _EXCLUSION, _CLASS_SLOT, _A_LEVEL = 2.2, 0.2, 4.0, 0.08
# A named preposition or a clause is itself a clue, whatever is in it.
_MARKED_SLOT = 1.5
_UNMARKED_ROLES = ("subj", "obj", "iobj", "head", "mod", "prep")
# "to" fits nearly any noun, so its slots must not pull one into a rare sense.
_FUNCTION_WORDS, _FUNCTION_WORDS_SHARE = ("prep", "aux"), 0.25
_WRITTEN_EXPRESSION, _A_MEMBER = 10.0, 3.0
_NO_ENTRY, _NO_TRANSLATION, _UNLISTED_SENSE, _UNKNOWN_WORD = -1.5, -0.5, -3.0, -6.0
_NAME, _NEXT_GUESS = 2.0, -0.3
_LEAST_LEAD, _MOST_LEAD, _BEYOND_BOUNDS = -3.0, 2.0, 0.25
_USERS_LEAD = 0.5
_CARRIERS = {"n": ("NOUN", "PROPN"), "v": ("VERB",), "a": ("ADJ", "VERB")}


@dataclass(slots=True, eq=False)
class Option:
    """`preferences` scores each of the entry's translations; the best of them is 0."""

    reading: Reading
    meaning: Meaning
    inventory: Inventory
    weight: float
    preferences: Sequence[float] = ()
    expression: Occurrence | None = None

    @property
    def slots(self) -> tuple[Slot, ...]:
        return self.meaning.entry.slots if self.meaning.entry else ()

    @property
    def members(self) -> tuple[int, ...]:
        return self.expression.members if self.expression else ()

    @property
    def is_written(self) -> bool:
        return self.meaning.entry is not None and not self.meaning.entry.is_imported

    @property
    def needs_context(self) -> bool:
        return self.meaning.entry is not None and self.meaning.entry.needs_context


def slot_reward(slot: Slot, ontology: Ontology) -> float:
    depth = min(map(ontology.depth, slot.classes))
    reward = _CLASS_SLOT + _A_LEVEL * depth if depth else _ANY_SLOT
    reward += _MARKED_SLOT * (slot.role not in _UNMARKED_ROLES)
    reward += _EXCLUSION * bool(slot.excluded)
    return reward * (_FUNCTION_WORDS_SHARE if slot.owner_pos in _FUNCTION_WORDS else 1)


def is_excluded(slot: Slot, options: Sequence[Option]) -> bool:
    """NOT goes by a word's likeliest meaning too, or any rare sense would get round it."""
    if not slot.excluded:
        return False
    likeliest = max((o for o in options if not o.needs_context), key=lambda option: option.weight)
    return not likeliest.meaning.classes.isdisjoint(slot.excluded)


def options_of(
    sentence: SyntaxCandidates, meanings: Meanings, preferences: Preferences, language: str
) -> list[list[Option]]:
    expressions = occurrences(sentence, meanings.lexicon, language)
    sources: list[tuple[int, Reading, Inventory, Occurrence | None]] = []
    for word, readings in enumerate(sentence.readings):
        for reading in readings:
            sources.append((word, reading, meanings.of_word(reading, language), None))
            for found in expressions:
                if found.head == word:
                    words = (reading, *(sentence.likeliest[i] for i in found.members))
                    lemma, part = found.lemma, found.wordnet_pos
                    inventory = meanings.of_expression(reading, lemma, part, language, words)
                    sources.append((word, reading, inventory, found))
    scores = preferences.scores([(word, inventory) for word, _, inventory, _ in sources])
    grouped: list[dict[Reading, list[Option]]] = [{} for _ in sentence.readings]
    for (word, reading, inventory, expression), own_scores in zip(sources, scores, strict=True):
        is_name = _is_name(word, inventory, preferences) if reading.pos == "PROPN" else None
        options = _weighed(reading, inventory, *own_scores, is_name)
        if expression:
            grouped[word][reading] += _as_expression(options, expression, preferences)
        else:
            grouped[word][reading] = options
    if meanings.lexicon.has_user_entries:
        for options in (options for own in grouped for options in own.values()):
            _put_users_first(options, meanings.lexicon.ontology)
    return [[*chain(*own.values())] for own in grouped]


def _is_name(word: int, inventory: Inventory, preferences: Preferences) -> bool | None:
    """None where no guessed name competes."""
    is_open = any(m.entry is None and m.synset is None for m in inventory.meanings)
    return preferences.context.is_likely_name(word) if is_open else None


def _weighed(
    reading: Reading,
    inventory: Inventory,
    senses: SenseScores,
    translations: TranslationScores,
    is_name: bool | None,
) -> list[Option]:
    """The likeliest option that needs no context weighs about 0, in every reading."""
    liking = {entry: max(scores) for entry, scores in translations.items() if scores}
    usual = None
    for entry, score in liking.items():
        if not entry.needs_context and (usual is None or score > liking[usual]):
            usual = entry
    top = liking[usual] if usual else max(liking.values(), default=0.0)
    base = guess = 0.0 if inventory.is_known else _UNKNOWN_WORD
    # One side pays and neither gains, so that this does not favour the reading itself.
    if is_name:
        base -= _NAME
    elif is_name is not None:
        guess -= _NAME
    of_entry: dict[WrittenEntry | None, tuple[float, float, Sequence[float]]] = {}
    for entry, scores in translations.items():
        best = liking.get(entry, top + _NO_TRANSLATION)
        best_sense = max(map(senses.get, entry.synsets, repeat(_UNLISTED_SENSE)), default=0.0)
        of_entry[entry] = base + _bounded(entry, best - top), best_sense, [s - best for s in scores]
    of_entry[None] = (base + _NO_ENTRY, of_entry[usual][1], ()) if usual else (base, 0.0, ())
    options = []
    for meaning in inventory.meanings:
        synset = meaning.synset
        if synset or meaning.entry:
            weight, best_sense, own = of_entry[meaning.entry]
            sense = senses.get(synset.id, _UNLISTED_SENSE) if synset else 0.0
            options.append(Option(reading, meaning, inventory, weight + sense - best_sense, own))
        else:
            options.append(Option(reading, meaning, inventory, guess))
            guess += _NEXT_GUESS
    return options


def _bounded(entry: WrittenEntry, lead: float) -> float:
    """Written entries stay in charge: a learned liking seldom cancels a class or word slot.

    Beyond the bounds a liking is only scaled down, so that it still orders entries.
    """
    least = _LEAST_LEAD if entry.needs_context else float("-inf")
    bounded = min(max(lead, least), _MOST_LEAD)
    return bounded + _BEYOND_BOUNDS * (lead - bounded)


def _as_expression(
    options: Sequence[Option], expression: Occurrence, preferences: Preferences
) -> Iterator[Option]:
    written = _WRITTEN_EXPRESSION + _A_MEMBER * (len(expression.members) - 1)
    # A WordNet sense shares the written entry's reward only if that entry always fits.
    always_fits = any(o.is_written and o.preferences and not o.needs_context for o in options)
    listed = written if always_fits else preferences.expression(expression)
    carriers = _CARRIERS.get(expression.wordnet_pos)
    for option in options:
        if option.is_written or carriers is None or option.reading.pos in carriers:
            option.weight += written if option.is_written else listed
            option.expression = expression
            yield option


def _put_users_first(options: Sequence[Option], ontology: Ontology) -> None:
    """Lift a user's entries over all that the others can earn, and no further than that."""
    best: dict[WrittenEntry | None, float] = {}
    for option in options:
        if (entry := option.meaning.entry) and entry.origin == "user" and entry.translations:
            best[entry] = max(option.weight, best.get(entry, option.weight))
    if not best:
        return
    # A user's word does not displace the core's longer expression: TAKE leaves "take off" alone.
    longest = max(len(option.members) for option in options if option.meaning.entry in best)
    lifted = [
        option
        for option in options
        if option.meaning.entry in best or (option.is_written and len(option.members) > longest)
    ]
    others = (
        option.weight + sum(slot_reward(slot, ontology) for slot in option.slots)
        for option in options
        if option not in lifted
    )
    lift = max(max(others, default=0) + _USERS_LEAD - min(best.values()), 0)
    for option in lifted:
        option.weight += lift
