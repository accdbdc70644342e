"""Say in plain English why a word got a translation, or none."""

from collections.abc import Sequence

from xdgdict.languages.english.reading.analysis import Analysis
from xdgdict.languages.english.reading.options import Option
from xdgdict.languages.english.reading.ranking import Choice, Ranked, has_word, rival_of
from xdgdict.languages.english.reading.senses import Evidence, key_of, support
from xdgdict.languages.results import ONLY_ENTRY
from xdgdict.lexicon.entry import GRAMMAR_ROLES, Slot
from xdgdict.lexicon.ontology import ANY, Ontology, is_word_class
from xdgdict.lexicon.tables import Table, WordList
from xdgdict.xdg.graphs import DEPENDENT

_ROLE_NAMES = Table("en.role-names", str)
_CLASS_NAMES = Table("en.class-names", str)
_CONTENT = ("NOUN", "PROPN", "VERB", "ADJ", "ADV", "NUM")
# A word is named if it adds this many nats to a sense's lead, and half as much as the first.
_LEAST_SUPPORT, _WORDS_NAMED = 0.15, 2
# WordNet's names for other things make no sense outside it: a "going", a "causal agent".
_PLAIN_TOPICS = ("artifact", "animal", "body", "food", "location", "person", "plant", "substance")
_HALVES = ("ca", "wo", "sha", "n't", "n’t")
_PARTS_OF_SPEECH = frozenset({"act", "property", "manner", "number"})
_UNCOUNTED = WordList("en.uncounted-classes")


class Reasons:
    def __init__(self, analysis: Analysis, ranked: Sequence[Ranked], ontology: Ontology) -> None:
        self._words = analysis.words
        self._evidence = Evidence(analysis.sentence.scores, analysis.sentence.likeliest)
        self._ranked = ranked
        self._ontology = ontology

    def because(self, index: int, choice: Choice) -> tuple[str, list[int]]:
        """The reason, and the words that it rests on."""
        word, ranking = self._words[index], self._ranked[index]
        if choice.filled is None:
            needs = " and ".join(
                self._need(slot) for slot in choice.entry.slots if not slot.optional
            )
            return f"used where {needs}, which this sentence does not show", []
        clues, deciding = [], []
        for slot, match in choice.filled.items():
            slot, filler = self._innermost(slot, match.binding[DEPENDENT])
            clues.append(self._clue(slot, filler))
            deciding += [filler, match.binding[DEPENDENT], match.binding.get("p", filler)]
        if choice.option.expression:
            deciding += choice.option.expression.members
            clues.insert(0, f'the expression "{choice.entry.headword}"')
        elif self._is_untranslated_unit(index) and not clues:
            return f'word for word: "{word.chosen.meaning.lemma}" has no entry that fits', []
        if choice.entry.is_imported:
            clues.append(f"listed in {choice.entry.origin}; the word has no entry of its own")
        if clues:
            return "; ".join(clues), deciding
        for owner, slot in ranking.fills:
            classes = choice.option.meaning.classes
            is_decisive = any(not slot.accepts(c.option.meaning.classes) for c in ranking.choices)
            if is_decisive and slot.accepts(classes) and ANY not in slot.classes:
                key = next(key for key in slot.classes if key in classes)
                wanted = self._kind(key) if self._is_tellable(key) else "this sense"
                return f'"{self._words[owner].token.text}" asks for {wanted} here', [owner]
        return self._without_slot(index, choice)

    def _without_slot(self, index: int, choice: Choice) -> tuple[str, list[int]]:
        choices = self._ranked[index].choices
        best, kind_of = choices[0], choice.option.inventory.kind_of
        if kind_of(choice.option.meaning) != kind_of(best.option.meaning):
            return "another meaning", []
        if choice is not best:
            return "another word for the same meaning", []
        if self._words[index].chosen.meaning.entry is None:
            return "the nearest entry; the word may be used here in a sense that has none", []
        rival = rival_of(choices)
        other = rival.option if rival else self._other_sense(index, choice)
        if other is None:
            return ONLY_ENTRY, []
        if clues := self._deciding_words(index, choice.option, other):
            quoted = " and ".join(f'"{self._words[clue].token.text}"' for clue in clues)
            return f"{quoted} {'point' if len(clues) > 1 else 'points'} to this sense", clues
        entries = choice.option.inventory.entries
        usual = next((entry for entry in entries if not entry.needs_context), None)
        if usual is choice.entry:
            return "its commonest sense, and nothing here points to another", []
        return "the sense that best fits the sentence as a whole", []

    def _other_sense(self, index: int, choice: Choice) -> Option | None:
        """The likeliest sense with another translation, however unlikely it is."""
        inventory, lemma = choice.option.inventory, choice.equivalent.lemma
        others = (
            option
            for option in self._words[index].options
            if option.inventory is inventory and option.preferences and not option.needs_context
            if (entry := option.meaning.entry) and entry is not choice.entry
            if all(each.lemma != lemma for words in entry.translations.values() for each in words)
        )
        return max(others, key=lambda option: option.weight, default=None)

    def _deciding_words(self, index: int, option: Option, other: Option) -> list[int]:
        added = support(
            self._evidence, option.inventory, *map(key_of, (option.meaning, other.meaning))
        )
        if added is None:
            return []
        words = [i for i, word in enumerate(self._words) if word.reading.pos in _CONTENT]
        words = sorted((i for i in words if i != index), key=lambda i: -added[i])[:_WORDS_NAMED]
        return sorted(i for i in words if added[i] >= max(_LEAST_SUPPORT, added[words[0]] / 2))

    def note(self, index: int) -> str | None:
        """Why a word has no translation of its own."""
        ranking = self._ranked[index]
        if ranking.part_of is not None:
            return f'part of an expression with "{self._words[ranking.part_of].token.text}"'
        if ranking.governed_by:
            owner, marker = ranking.governed_by
            governor = self._ranked[owner].choices[0].equivalent.lemma
            return f"shown by {_marker(marker)} that {governor} takes"
        if ranking.choices and not has_word(ranking.choices[0]):
            markers = [_marker(marker) for _, marker in ranking.choices[0].equivalent.governs]
            return f"shown by {' and '.join(markers)}" if markers else "needs no word"
        return None

    def _is_untranslated_unit(self, index: int) -> bool:
        """A compound or phrasal verb; WordNet's "talk about" is as well read word for word."""
        found = self._words[index].chosen.expression
        return bool(found and (found.wordnet_pos == "n" or found.closeness == "particle"))

    def _innermost(self, slot: Slot, filler: int) -> tuple[Slot, int]:
        """A preposition that fills a slot is explained by the word that chose its own entry."""
        inner = self._ranked[filler].choices[:1] if slot.role == "prep" else []
        for inner_slot, match in (inner[0].filled or {}).items() if inner else ():
            after = Slot(self._words[filler].reading.form, inner_slot.classes, inner_slot.excluded)
            return after, match.binding[DEPENDENT]
        return slot, filler

    def _clue(self, slot: Slot, filler: int) -> str:
        word = self._words[filler]
        text, classes = word.token.text, word.chosen.meaning.classes
        if text.lower() in _HALVES or text[0] in "'’":
            text = word.reading.lemmas[0]
        key = max((key for key in slot.classes if key in classes), key=self._ontology.depth)
        role = _ROLE_NAMES.get(slot.role)
        if (slot.owner_pos, slot.role) == ("prep", "obj"):
            role = "the word after it"
        if slot.role == "prep":
            key = ANY
        if key == ANY and not _PARTS_OF_SPEECH.issuperset(slot.excluded):
            fact = "is not " + " or ".join(map(self._kind, slot.excluded))
        elif not self._is_tellable(key) or self._kind(key) == text.lower():
            return f'"{text}" is {role}' if role else f'"{text}" comes after "{slot.role}"'
        else:
            fact = f"is {self._kind(key)}"
        return f'{role}, "{text}", {fact}' if role else f'{text} {fact}, after "{slot.role}"'

    def _need(self, slot: Slot) -> str:
        role = (
            _ROLE_NAMES[slot.role] if slot.role in GRAMMAR_ROLES else f'what follows "{slot.role}"'
        )
        if ANY in slot.classes:
            return f"{role} is given"
        return f"{role} is {' or '.join(map(self._kind, slot.classes))}"

    def _is_tellable(self, key: str) -> bool:
        """Whether a class has a name that means something to a learner."""
        if key == ANY or is_word_class(key) or key in self._ontology.grammatical:
            return False
        synset = self._ontology.wordnet.synset(key) if key[0].isdigit() else None
        return not synset or synset.topic.removeprefix("noun.") in _PLAIN_TOPICS

    def _kind(self, key: str) -> str:
        if is_word_class(key):
            return f'"{key.lower()}"'
        if key in _CLASS_NAMES:
            return _CLASS_NAMES[key]
        name = self._ontology.name(key)
        name = name.split(".")[-1 if key.startswith(("noun.", "verb.")) else 0].split("/")[-1]
        plain = name.replace("_", " ").replace("child-game", "child's game").replace("-", " ")
        if "act" in self._ontology.ancestors(key):
            return f'a verb like "{plain}"' if key[0].isdigit() else f"a verb of {plain}"
        if name in _UNCOUNTED or key.startswith("property/"):
            return plain
        return f"{'an' if plain[0] in 'aeiou' else 'a'} {plain}"


def _marker(marker: str) -> str:
    case, _, postposition = marker.partition(" ")
    if not case.isascii():
        return f"the particle {marker}"
    return f"the {case}" + (f" + {postposition}" if postposition else "")
