"""A looked-up sentence in Mozgovoy's terms: its tree, and each word's readings on that tree."""

from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field

from xdgdict.languages.english.reading.analysis import Analysis
from xdgdict.languages.english.reading.options import Option
from xdgdict.languages.english.reading.ranking import rank
from xdgdict.languages.english.reading.report import tokens_of
from xdgdict.lexicon.entry import GRAMMAR_ROLES, NO_WORD, Slot, WrittenEntry
from xdgdict.lexicon.ontology import Ontology
from xdgdict.xdg.graphs import DEPENDENT, Match


@dataclass(frozen=True)
class XdkReading:
    """`demands` are its slots by the daughter that must fill them; `missing` have no daughter."""

    translation: str
    classes: Set[str]
    demands: Mapping[int, Slot] = field(default_factory=dict)
    missing: Sequence[Slot] = ()


class XdkSentence:
    """As in Mozgovoy, a preposition heads its noun, and a final dot is no word but the root."""

    def __init__(self, analysis: Analysis, ontology: Ontology, language: str) -> None:
        self._analysis = analysis
        self._language = language
        self.words = analysis.words
        last = len(self.words) - 1
        if self.words[last].token.plain == ".":
            self.words = self.words[:last]
        self.heads = [w.head if w.head != len(self.words) else None for w in self.words]
        self.nouns: dict[int, int] = {}  # by preposition
        for index, word in enumerate(self.words):
            noun, is_preposition = (
                self.heads[index],
                (word.reading.pos, word.relation) == ("ADP", "case"),
            )
            if is_preposition and noun is not None and noun not in self.nouns.values():
                self.nouns[index] = noun
                self.heads[index], self.heads[noun] = self.heads[noun], index
        self._ranked = rank(analysis, ontology, language)
        self._tokens = list(tokens_of(analysis, self._ranked, ontology, 0))
        self._given = [list(self._given_readings(index)) for index in range(len(self.words))]

    def readings(self, index: int) -> list[XdkReading]:
        """Those that the lookup gave, and then those that the words around it rule out."""
        return [*self._given[index], *self._ruled_out(index)]

    def is_given(self, index: int, reading: XdkReading) -> bool:
        return reading in self._given[index]

    def _given_readings(self, index: int) -> Iterator[XdkReading]:
        """One for each entry, under its best translation."""
        choices = {choice.equivalent.lemma: choice for choice in self._ranked[index].choices}
        solved, translations = self.words[index].chosen.meaning, self._tokens[index].translations
        if not translations:
            yield XdkReading(NO_WORD, solved.classes)
        seen: set[WrittenEntry] = set()
        for translation in translations:
            text = _with_markers(translation.lemma, translation.governs)
            choice = choices.get(translation.lemma)
            if choice is None:
                yield XdkReading(text, solved.classes)
            elif choice.entry not in seen:
                # Other words' slots were filled by the sense that the solver chose.
                classes = choice.option.meaning.classes if seen else solved.classes
                seen.add(choice.entry)
                yield XdkReading(text, classes, self._demands(index, (choice.filled or {}).items()))

    def _ruled_out(self, index: int) -> Iterator[XdkReading]:
        word = self.words[index]
        rivals = (
            o for o in word.options if o.preferences and o.expression == word.chosen.expression
        )
        likeliest = {o.meaning.entry: o for o in sorted(rivals, key=lambda option: option.weight)}
        for option in sorted(likeliest.values(), key=word.options.index):
            reading = self._rival(index, option)
            demands = reading.demands.items()
            if reading.missing or not all(self._can_fill(place, slot) for place, slot in demands):
                yield reading

    def _rival(self, index: int, option: Option) -> XdkReading:
        entry = option.meaning.entry
        assert entry is not None
        found = {slot: self._analysis.in_role(index, entry.pos, slot.role) for slot in entry.slots}
        first = entry.translations[self._language][0]
        return XdkReading(
            _with_markers(first.lemma, [marker for _, marker in first.governs]),
            option.meaning.classes,
            self._demands(index, ((slot, match) for slot in found for match in found[slot][:1])),
            [slot for slot, matches in found.items() if not matches and not slot.optional],
        )

    def _demands(self, index: int, filled: Iterable[tuple[Slot, Match]]) -> dict[int, Slot]:
        """A tree cannot show a filler that is no daughter, as in a relative clause."""
        demands: dict[int, Slot] = {}
        for slot, match in filled:
            filler = match.binding[DEPENDENT]
            place = match.binding.get("p", filler)
            is_shown = place == filler or self.nouns.get(place) == filler
            if not slot.optional and is_shown and self.heads[place : place + 1] == [index]:
                demands.setdefault(place, slot)
        return demands

    def _can_fill(self, place: int, slot: Slot) -> bool:
        filler = self.nouns[place] if self.passes_on(place, slot) else place
        return any(slot.accepts(reading.classes) for reading in self._given[filler])

    def passes_on(self, place: int, slot: Slot) -> bool:
        """The slot is for what follows the preposition at this place."""
        return place in self.nouns and slot.role not in GRAMMAR_ROLES


def _with_markers(lemma: str, markers: Sequence[str]) -> str:
    return f"{lemma} + [{', '.join(markers)}]" if markers else lemma
