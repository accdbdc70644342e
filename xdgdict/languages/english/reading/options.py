"""Each word's options in a sentence, weighed. Weights are natural logarithms."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from math import log

from xdgdict.languages.english.grammar import SyntaxCandidates
from xdgdict.languages.english.reading import expression_odds
from xdgdict.languages.english.reading.expressions import Occurrence, occurrences
from xdgdict.languages.english.reading.meanings import Inventory, Meaning, Meanings
from xdgdict.languages.english.reading.names import is_likely_name
from xdgdict.languages.english.reading.preferences import SENSE_WEIGHT, Preference, preferences
from xdgdict.languages.english.reading.senses import Evidence, SenseKey
from xdgdict.languages.english.reading.transitivity import misfits
from xdgdict.languages.english.readings import Reading
from xdgdict.languages.english.tokens import follows_title
from xdgdict.lexicon.entry import Slot, WrittenEntry
from xdgdict.lexicon.ontology import Ontology

# What a filled slot earns. A class earns more than `any` or NOT, and a deeper class more still.
_ANY_SLOT, _EXCLUSION, _CLASS_SLOT, _A_LEVEL = 2.2, 0.2, 4.0, 0.08
# A named preposition or a clause is itself a clue, whatever is in it.
_MARKED_SLOT = 1.5
_UNMARKED_ROLES = ("subj", "obj", "iobj", "head", "mod", "prep")
# "to" fits nearly any noun, so its slots must not pull one into a rare sense.
_FUNCTION_WORDS, _FUNCTION_WORDS_SHARE = ("prep", "aux"), 0.25
_NO_ENTRY, _NO_TRANSLATION, _EMPTY_SLOTS, _UNKNOWN_WORD = -3.0, -0.5, -2.5, -6.0
_LEAST_CHANCE = 1e-6
_NAME, _NEXT_GUESS = 2.0, -0.3
_LEAST_LEAD, _BEYOND_BOUNDS = -2.5, 0.12
_HABIT = 0.04
_USERS_LEAD = 0.5
_CARRIERS = {"n": ("NOUN", "PROPN"), "v": ("VERB",), "a": ("ADJ", "VERB")}


@dataclass(slots=True, eq=False)
class Option:
    """`preferences` scores each of the entry's translations; the best of them is 0.

    `pooled` is the part of `weight` that comes from other senses with the same first word.
    """

    reading: Reading
    meaning: Meaning
    inventory: Inventory
    weight: float
    preferences: Sequence[float] = ()
    pooled: float = 0.0
    expression: Occurrence | None = None

    @property
    def slots(self) -> tuple[Slot, ...]:
        return self.meaning.slots

    @property
    def members(self) -> tuple[int, ...]:
        return self.expression.members if self.expression else ()

    @property
    def is_written(self) -> bool:
        return self.meaning.entry is not None and not self.meaning.entry.is_imported

    @property
    def needs_context(self) -> bool:
        return self.meaning.needs_context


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


def options_of(sentence: SyntaxCandidates, meanings: Meanings, language: str) -> list[list[Option]]:
    lexicon = meanings.lexicon
    expressions = occurrences(sentence, lexicon, language)
    evidence = Evidence(sentence.scores, sentence.likeliest)

    def weighed(word: int, reading: Reading, inventory: Inventory) -> list[Option]:
        is_name = None
        if reading.pos == "PROPN" and any(not (m.entry or m.sense) for m in inventory.meanings):
            is_name = is_likely_name(word, sentence, lexicon.wordnet)
        chances, liked = preferences(evidence, word, inventory, language)
        for entry, cost in misfits(word, inventory, sentence).items():
            liked[entry] = liked[entry]._replace(weight=liked[entry].weight + cost)
        return _weighed(reading, inventory, chances, liked, is_name)

    def of_reading(word: int, reading: Reading) -> list[Option]:
        is_person = reading.pos == "PROPN" and follows_title(sentence.tokens, word)
        of_word = meanings.of_person if is_person else meanings.of_word
        options = weighed(word, reading, of_word(reading, language))
        for found in (found for found in expressions if found.head == word):
            words = (reading, *(sentence.likeliest[member] for member in found.members))
            lemma, part = found.lemma, found.wordnet_pos
            inventory = meanings.of_expression(reading, lemma, part, language, words)
            options += _as_expression(weighed(word, reading, inventory), found, sentence)
        if lexicon.has_user_entries:
            _put_users_first(options, lexicon.ontology)
        return options

    return [
        [*chain.from_iterable(of_reading(word, reading) for reading in readings)]
        for word, readings in enumerate(sentence.readings)
    ]


def _weighed(
    reading: Reading,
    inventory: Inventory,
    chances: Mapping[SenseKey, float],
    liked: Mapping[WrittenEntry, Preference],
    is_name: bool | None,
) -> list[Option]:
    """The likeliest option that needs no context weighs about 0, in every reading.

    `is_name` is None where no guessed name competes.
    """
    base = guess = 0.0 if inventory.is_known else _UNKNOWN_WORD
    # One side pays and neither gains, so that this does not favour the reading itself.
    if is_name:
        base -= _NAME
    elif is_name is not None:
        guess -= _NAME
    known = [meaning for meaning in inventory.meanings if meaning.entry or meaning.sense]
    senses = [log(chances.get((m.lemma, m.sense), 1) + _LEAST_CHANCE) for m in known]
    best_sense: dict[WrittenEntry | None, float] = {}
    for meaning, sense in zip(known, senses, strict=True):
        best_sense[meaning.entry] = max(sense, best_sense.get(meaning.entry, sense))
    options = []
    for meaning, sense in zip(known, senses, strict=True):
        if entry := meaning.entry:
            weight, _, pooled, translations = liked[entry]
            weight += pooled + sense - best_sense[entry] + _NO_TRANSLATION * (not translations)
            weight += _EMPTY_SLOTS * (entry.needs_context and not meaning.needs_context)
            options.append(Option(reading, meaning, inventory, weight, translations, pooled))
        else:
            weight = SENSE_WEIGHT * sense if liked else sense
            options.append(Option(reading, meaning, inventory, weight + _NO_ENTRY))
    habits = {o: liked[o.meaning.entry].habit if o.meaning.entry else 0.0 for o in options}
    free = [option for option in options if not option.meaning.needs_context] or options
    top = max((option.weight for option in free), default=0.0)
    top_sense = max((option.weight - habits[option] for option in free), default=0.0)
    for option, habit in habits.items():
        if option.meaning.needs_context:
            # A filled slot says more about this sentence than habits do, so they only break ties.
            option.weight = base + _bounded(option.weight - habit - top_sense) + _HABIT * habit
        else:
            option.weight += base - top
    guesses = (meaning for meaning in inventory.meanings if not (meaning.entry or meaning.sense))
    return options + [
        Option(reading, meaning, inventory, guess + _NEXT_GUESS * place)
        for place, meaning in enumerate(guesses)
    ]


def _bounded(lead: float) -> float:
    """Written entries stay in charge: only a sure encoder cancels a filled class or word slot."""
    return lead if lead > _LEAST_LEAD else _LEAST_LEAD + _BEYOND_BOUNDS * (lead - _LEAST_LEAD)


def _as_expression(
    options: Sequence[Option], expression: Occurrence, sentence: SyntaxCandidates
) -> Iterator[Option]:
    # A WordNet sense shares a written entry's odds only if that entry always fits.
    fitting = (o for o in options if o.is_written and o.preferences and not o.needs_context)
    always_fits = next(fitting, None)
    carriers = _CARRIERS.get(expression.wordnet_pos)
    for option in options:
        if option.is_written or carriers is None or option.reading.pos in carriers:
            if written := option if option.is_written else always_fits:
                entry = written.meaning.entry
                option.weight += expression_odds.of_written(expression, entry, sentence)
            else:
                option.weight += expression_odds.of_listed(expression, sentence)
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
