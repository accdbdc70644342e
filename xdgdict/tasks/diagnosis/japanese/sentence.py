"""A sentence as the learner typed it and as it was read, with what the rules ask of it."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import accumulate

from xdgdict.languages.japanese.analyser import Morpheme
from xdgdict.languages.japanese.analysis import governed_words
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.phrases import FINITE, Phrase, phrases, spelt
from xdgdict.languages.japanese.roles import KnownPhrase
from xdgdict.languages.japanese.script import KANJI, has_japanese_script
from xdgdict.tasks.diagnosis.japanese.quoting import kana_lemma

_POLITE = {"ます", "です", "下さる"}


class Sentence:
    """The morphemes' offsets are into `text`. A `place` numbers a phrase, and `at` a morpheme.

    A piece of a very long sentence is not `is_whole`: its predicate may come later.
    """

    def __init__(
        self,
        text: str,
        morphemes: Sequence[Morpheme],
        lexicon: JapaneseLexicon,
        *,
        is_whole: bool = True,
    ) -> None:
        self.text, self.morphemes, self.lexicon, self.is_whole = text, morphemes, lexicon, is_whole
        self.phrases = phrases(morphemes)
        self.starts = [0, *accumulate(len(phrase.morphemes) for phrase in self.phrases)]
        self.is_romaji = not has_japanese_script(text)
        self.is_polite = any(m.normal in _POLITE for m in morphemes)

    @cached_property
    def words(self) -> list[KnownPhrase]:
        return governed_words(self.phrases, self.lexicon)

    def span(self, first: int, after: int) -> tuple[int, int]:
        """Of these morphemes in the text; for none, the point after the one before."""
        end = self.morphemes[after - 1].end
        return self.morphemes[first].start if first < after else end, end

    def content(self, place: int) -> tuple[int, int]:
        """The numbers of a phrase's first content morpheme, and of the one after its last."""
        first = self.starts[place] + len(self.phrases[place].opening)
        return first, first + len(self.phrases[place].content)

    def link(self, place: int) -> tuple[int, int]:
        """Likewise for its particles."""
        after = self.starts[place + 1] - len(self.phrases[place].marks)
        return after - len(self.phrases[place].particles), after

    def typed(self, first: int, after: int) -> str:
        """In the learner's spelling, or in kana for romaji."""
        if self.is_romaji:
            return "".join(m.reading for m in self.morphemes[first:after])
        return "".join(self.text[slice(*self.span(first, after))].split())

    def has_kanji(self, at: int) -> bool:
        return bool(KANJI.search(self.typed(at, at + 1)))

    def lemma(self, at: int) -> str:
        """The dictionary form, in the learner's spelling."""
        morpheme = self.morphemes[at]
        if morpheme.form == "*":
            return self.typed(at, at + 1)
        return (
            morpheme.lemma if self.typed(at, at + 1) == morpheme.surface else kana_lemma(morpheme)
        )

    def name(self, place: int) -> str:
        """What a message calls a phrase's word."""
        first, after = self.content(place)
        if first == after:
            return self.phrases[place].text
        return self.typed(first, after - 1) + self.lemma(after - 1)

    def is_attributive(self, place: int) -> bool:
        """Whether it is a verb or an adjective that describes a noun."""
        phrase = self.phrases[place]
        if not phrase.is_predicate or phrase.marks or place + 1 == len(self.phrases):
            return False
        is_plain = phrase.form in FINITE and not phrase.auxiliaries & _POLITE
        return phrase.link == "な" or (is_plain and not phrase.link)

    def governs(self, place: int) -> bool:
        """An adjective before a noun, or as an adverb, seldom takes the nouns before it."""
        phrase = self.phrases[place]
        if phrase.category == "verb" or place + 1 == len(self.phrases):
            return True
        is_adverb = phrase.link == "に" or (not phrase.link and phrase.form == "連用形")
        return phrase.is_predicate and not self.is_attributive(place) and not is_adverb

    def predicate_after(self, place: int) -> int | None:
        return next(filter(self.governs, range(place + 1, len(self.phrases))), None)

    def arguments(self, predicate: int) -> Iterator[int]:
        """The nouns between it and the predicate before, the nearest first."""
        for place in reversed(range(predicate)):
            if self.governs(place):
                return
            if self.phrases[place].category == "noun":
                yield place

    def marked(self, predicate: int, *links: str) -> int | None:
        """Its nearest noun with one of these links."""
        return next((p for p in self.arguments(predicate) if self.phrases[p].link in links), None)

    def reaching(self, at: int, form: str) -> int | None:
        """The number after the morphemes from `at` on that spell this form, if they do."""
        ends = range(at + 1, min(at + len(form), len(self.morphemes)) + 1)
        return next((end for end in ends if spelt(self.morphemes[at:end]) == form), None)


def is_animate(word: KnownPhrase) -> bool:
    return bool(word.classes & {"hum", "animal"})


def is_noun(phrase: Phrase) -> bool:
    return phrase.category == "noun" and not phrase.is_predicate
