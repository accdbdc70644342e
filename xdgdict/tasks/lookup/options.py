"""Each word's options in a sentence, weighed. Weights are natural logarithms."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from xdgdict.languages.english.grammar import Sentence
from xdgdict.languages.english.readings import Reading
from xdgdict.lexicon.entry import Slot
from xdgdict.lexicon.ontology import Ontology
from xdgdict.tasks.lookup.expressions import Occurrence, occurrences
from xdgdict.tasks.lookup.meanings import Inventory, Meaning, Meanings
from xdgdict.tasks.lookup.preferences import Preferences

# What a filled slot earns. A class earns more than `any` or NOT, and a deeper class more still.
_ANY_SLOT, _EXCLUSION, _CLASS_SLOT, _A_LEVEL = 1.5, 0.2, 4.0, 0.08
_PREPOSITION_SLOT = 1.5
_WRITTEN_EXPRESSION, _A_MEMBER, _LISTED_EXPRESSION = 5.5, 1.5, 2.0
_NO_ENTRY = 1.5
_NO_TRANSLATION = 0.5
_UNLISTED_SENSE = -3.0
_GUESSED_NAME, _NEXT_GUESS = 1.0, 0.3
_USERS_LEAD = 0.5


@dataclass(slots=True, eq=False)
class Option:
    """`preferences` scores each of the entry's translations; the best of them is 0."""

    reading: Reading
    meaning: Meaning
    weight: float
    preferences: Sequence[float] = ()
    expression: Occurrence | None = None

    @property
    def slots(self) -> tuple[Slot, ...]:
        return self.meaning.entry.slots if self.meaning.entry else ()


def slot_reward(slot: Slot, ontology: Ontology) -> float:
    depth = min(map(ontology.depth, slot.classes))
    reward = _CLASS_SLOT + _A_LEVEL * depth if depth else _ANY_SLOT
    # A named preposition is itself a clue, whatever follows it.
    is_marked = slot.role not in ("subj", "obj", "iobj", "head", "mod", "prep")
    return reward + _EXCLUSION * bool(slot.excluded) + _PREPOSITION_SLOT * is_marked


def options_of(
    sentence: Sentence, meanings: Meanings, preferences: Preferences, language: str
) -> list[list[Option]]:
    expressions = occurrences(sentence, meanings.lexicon, language)
    found = []
    for word, readings in enumerate(sentence.readings):
        own: list[Option] = []
        for reading in readings:
            options = list(
                _weighed(word, reading, meanings.of_word(reading, language), preferences)
            )
            for expression in (e for e in expressions if e.head == word):
                inventory = meanings.of_expression(reading, *expression[:2], language)
                options += _as_expression(
                    _weighed(word, reading, inventory, preferences), expression
                )
            _put_users_first(options, meanings.lexicon.ontology)
            own += options
        found.append(own)
    return found


def _weighed(
    word: int, reading: Reading, inventory: Inventory, preferences: Preferences
) -> Iterator[Option]:
    """The likeliest option that needs no context weighs about 0, in every reading."""
    senses = preferences.senses(word, inventory)
    translations = preferences.translations(word, inventory, senses)
    best_sense = {
        entry: max((senses.get(key, _UNLISTED_SENSE) for key in entry.synsets), default=0.0)
        for entry in inventory.entries
    }
    plain = [e for e, scores in translations.items() if scores and not e.needs_context]
    usual = max(plain, key=lambda entry: max(translations[entry]), default=None)
    top = max(translations[usual]) if usual else 0.0
    guesses = 0
    for meaning in inventory.meanings:
        entry, synset = meaning.entry, meaning.synset
        sense = senses.get(synset.id, _UNLISTED_SENSE) if synset else 0.0
        if entry is not None:
            scores = translations[entry]
            best = max(scores, default=top - _NO_TRANSLATION)
            weight = best - top + sense - best_sense[entry]
            yield Option(reading, meaning, weight, [score - best for score in scores])
        elif synset is not None:
            yield Option(reading, meaning, sense - (best_sense[usual] + _NO_ENTRY if usual else 0))
        else:
            is_name = reading.pos == "PROPN"
            yield Option(reading, meaning, _GUESSED_NAME * is_name - _NEXT_GUESS * guesses)
            guesses += 1


def _as_expression(options: Iterator[Option], expression: Occurrence) -> Iterator[Option]:
    weighed = list(options)
    is_written = any(option.preferences for option in weighed)
    for option in weighed:
        if option.meaning.entry or option.reading.pos in _HEADS.get(expression.wordnet_pos, ()):
            # A sense is no excuse for an expression whose entry does not fit.
            earns = is_written and (option.meaning.entry or _has_plain_entry(weighed))
            option.weight += _WRITTEN_EXPRESSION if earns else _LISTED_EXPRESSION
            option.weight += _A_MEMBER * (len(expression.members) - 1)
            option.expression = expression
            yield option


_HEADS = {"n": ("NOUN", "PROPN"), "v": ("VERB",), "a": ("ADJ", "VERB")}


def _has_plain_entry(options: Sequence[Option]) -> bool:
    return any(o.meaning.entry and not o.meaning.entry.needs_context for o in options)


def _put_users_first(options: Sequence[Option], ontology: Ontology) -> None:
    """Lift a user's entries over all that the others can earn, and no further than that."""
    users = [o for o in options if o.preferences and o.meaning.entry.origin == "user"]  # type: ignore[union-attr]
    if users:
        others = [
            option.weight + sum(slot_reward(slot, ontology) for slot in option.slots)
            for option in options
            if option not in users and not option.expression
        ]
        best = {o.meaning.entry: o.weight for o in sorted(users, key=lambda o: o.weight)}
        lift = max(others, default=0) + _USERS_LEAD - min(best.values())
        for option in users:
            option.weight += max(lift, 0)
