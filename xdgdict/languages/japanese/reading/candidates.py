"""A headword's English lemmas: JMdict's glosses, its patterns' English and the English entries."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.reading.glosses import Meaning, derived, is_read, meanings, short
from xdgdict.languages.japanese.reading.reverse_index import ReversedEntry, ReverseIndex
from xdgdict.languages.japanese.reading.sentence import Headword
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.lexicon.patterns import Pattern, Slot

# An expression's further candidate: its words taken one by one.
LITERAL = ""
WORD_ITSELF = 3  # the specificity of a slot that names the word

_LONGEST_LEMMA = 4
_GRAMMAR = ("conj", "prep", "aux", "part")
_KATAKANA = re.compile("[ァ-ー]+")
# Entries write a word as it is used: 勉強する, 静かな, 本当の.
_ENDINGS = {
    "suru": ("する",),
    "noun": ("", "な", "の", "だ"),
    "na-adjective": ("", "な", "の", "だ", "に"),
    "adverb": ("", "と", "に"),
}


@dataclass
class Candidate:
    """`meanings` are the senses that have it as a gloss, or as the source of a derived one."""

    english: str
    meanings: list[Meaning] = field(default_factory=list)
    gloss_rank: int | None = None
    is_derived: bool = False
    entry: ReversedEntry | None = None
    pattern: Pattern | None = None


@dataclass(frozen=True, eq=False)
class Options:
    headword: Headword
    meanings: Sequence[Meaning]
    candidates: Sequence[Candidate]

    def facts(self, candidate: Candidate) -> list[str]:
        """What the chooser knows of a candidate in any context."""
        word, entry = self.headword, candidate.entry
        use = "expression" if is_expression(word) else word.use
        facts = [self.name(candidate), f"spelt {word.lemma} {word.reading} {self.name(candidate)}"]
        if candidate.english == LITERAL:
            first, size = self.meanings[0], min(word.use.count(" "), 4)
            facts += [f"literal {word.use}", f"literal {size} {first.word.commonness > 0}"]
            facts.append(f"literal entry {any(each.entry for each in self.candidates)}")
            return facts + [f"literal {what}" for what in (*first.sense.tags, *first.sense.notes)]
        sources = [bool(each) for each in (candidate.meanings, entry, candidate.pattern)]
        facts += [
            f"english {candidate.english}",
            f"size {min(candidate.english.count(' '), 3)} {use}",
            f"sources {sources} {candidate.is_derived} {use}",
        ]
        if entry:
            facts += [f"entry {entry.rank}", f"{use} as {entry.pos}"]
        if candidate.pattern:
            facts.append(f"pattern {candidate.pattern.english.index(candidate.english)}")
        for first in candidate.meanings[:1]:
            facts += [
                f"sense {min(first.word_rank, 2)} {min(first.sense_rank, 6)}",
                f"gloss {min(candidate.gloss_rank or 0, 4)} {first.sense_rank == 0}",
                f"senses {min(len(candidate.meanings), 3)}",
                f"read {is_read(first.word, word)} {word.normal in first.word.spellings}",
                f"{use} as {''.join(first.sense.tags[:1])}",
                *(f"note {note}" for note in first.sense.notes[:1]),
            ]
        return facts

    def name(self, candidate: Candidate) -> str:
        """The same for every spelling of the word."""
        return f"{self.headword.normal} {self.headword.use} {candidate.english}"

    def kind(self, candidate: Candidate) -> str:
        """Shared by candidates that suit the same forms, as all adverbs suit 早く."""
        pos = candidate.entry.pos if candidate.entry else candidate.is_derived
        return f"kind {self.headword.use} {pos if candidate.english else 'literal'}"


def is_expression(headword: Headword) -> bool:
    return " " in headword.use


def names_words(slot: Slot) -> bool:
    return slot.required and all(filler.specificity == WORD_ITSELF for filler in slot.fillers)


class Candidates:
    def __init__(self, lexicon: Lexicon, japanese: JapaneseLexicon) -> None:
        self._wordnet, self._japanese = lexicon.wordnet, japanese
        self._by_japanese = ReverseIndex(lexicon)

    def of(self, headword: Headword) -> Options:
        senses = meanings(headword)
        found: dict[str, Candidate] = {}

        def candidate(english: str) -> Candidate:
            return found.setdefault(english.lower(), Candidate(english))

        for meaning in senses:
            for rank, gloss in enumerate(meaning.sense.glosses):
                is_first = not found
                if (english := short(gloss)).count(" ") < _LONGEST_LEMMA or is_first:
                    known = candidate(english)
                    known.gloss_rank = known.gloss_rank if known.meanings else rank
                    known.meanings += [] if meaning in known.meanings[-1:] else [meaning]
        for gloss, english in derived([*found], headword.use, self._wordnet):
            if english not in found:
                source = found[gloss]
                found[english] = Candidate(english, source.meanings, source.gloss_rank, True)
        has_senses = bool(found)
        for row in self._entries(headword):
            # A reader would take "bank" in its commonest sense, and not in the one that fits.
            is_misleading = has_senses and row.sense > 0 and row.origin != "user"
            if row.english.lower() in found or not is_misleading:
                known = candidate(row.english)
                known.entry = known.entry or row
        # "Lock" is no meaning of かける without 鍵.
        for pattern in self.patterns(headword):
            for english in () if any(map(names_words, pattern.slots)) else pattern.english:
                known = candidate(english)
                known.english, known.pattern = english, known.pattern or pattern
        if _KATAKANA.fullmatch(headword.lemma) and (headword.use == "name" or not found):
            for name in map(short, self._by_japanese.names(headword.lemma)):
                if candidate(name).english != name:
                    found[name.lower()] = Candidate(name)  # Henry, and not the unit henry
        if is_expression(headword) and senses:
            candidate(LITERAL)
        return Options(headword, senses, [*found.values()])

    def patterns(self, headword: Headword) -> Sequence[Pattern]:
        if headword.use not in ("verb", "suru", "adjective", "na-adjective"):
            return ()
        ending = "する" * (headword.use == "suru")
        known = (self._japanese.patterns(x + ending) for x in (headword.lemma, headword.normal))
        return next(filter(None, known), ())

    def _entries(self, headword: Headword) -> Iterator[ReversedEntry]:
        for spelling in dict.fromkeys([headword.lemma, headword.normal]):
            forms = [spelling + ending for ending in _ENDINGS.get(headword.use, ("",))]
            if headword.use == "adjective":
                forms.append(spelling[:-1] + "く")
            rows = (row for form in forms for row in self._by_japanese.of(form))
            # "That" may be put into Japanese as こと, but is no meaning of that noun.
            yield from (row for row in rows if headword.use != "noun" or row.pos not in _GRAMMAR)
