"""A sentence's morphemes, sorted into words to look up and function words to explain."""

from collections.abc import Sequence
from typing import NamedTuple

from xdgdict.languages.japanese.analyser import Morpheme, hiragana
from xdgdict.languages.japanese.phrases import LIGHT_VERBS, Phrase, is_mark
from xdgdict.languages.japanese.reading.function_words import function_words

_USES = {
    "名詞": "noun",
    "代名詞": "pronoun",
    "動詞": "verb",
    "形容詞": "adjective",
    "形状詞": "na-adjective",
    "副詞": "adverb",
    "連体詞": "adnominal",
    "接続詞": "conjunction",
    "感動詞": "interjection",
    "接頭辞": "prefix",
    "接尾辞": "suffix",
    "固有名詞": "name",
    "数詞": "number",
}
# After a verb's stem these keep a meaning of their own: 読み始める.
_PHASE_VERBS = ("始める", "続ける", "終わる", "終える", "出す", "切る")
POLITE_PREFIX = "御"


class Headword(NamedTuple):
    """What is looked up. `use` is a part of speech, `suru` for 勉強 in 勉強する, or for an
    expression the uses of its parts."""

    lemma: str
    normal: str
    reading: str
    use: str


class SegmentedSentence:
    """A place is an index into `morphemes`."""

    def __init__(self, phrases: Sequence[Phrase]) -> None:
        self.phrases = phrases
        self.morphemes: list[Morpheme] = []
        self.phrase_of: list[int] = []
        self.places: list[range] = []
        self.heads: list[int] = []
        content = []
        for number, phrase in enumerate(phrases):
            start = len(self.morphemes)
            self.morphemes += phrase.morphemes
            self.phrase_of += [number] * len(phrase.morphemes)
            self.places.append(range(start, len(self.morphemes)))
            self.heads.append(start + phrase.morphemes.index(phrase.head))
            first = start + len(phrase.opening)
            content_places = range(first, first + len(phrase.content))
            content += [i for i in content_places if not (i > first and self._is_light(i))]
        meaningful = {i for i in content if self.morphemes[i].normal != POLITE_PREFIX}
        self.function_words = function_words(self.morphemes, meaningful)
        self.fixed = {
            place
            for word in self.function_words
            if word.places[1:] or word.places[0] in meaningful
            for place in word.places
        }
        content += [i for i, m in enumerate(self.morphemes) if m.normal in _PHASE_VERBS]
        self.headwords = {
            place: self._headword(place)
            for place in sorted(content)
            if place not in self.fixed and not is_mark(self.morphemes[place])
        }

    def phrase_at(self, place: int) -> Phrase:
        return self.phrases[self.phrase_of[place]]

    def _is_light(self, place: int) -> bool:
        return self.morphemes[place].normal in LIGHT_VERBS

    def _headword(self, place: int) -> Headword:
        word = headword_of(self.morphemes[place])
        is_verb = place + 1 in self.places[self.phrase_of[place]] and self._is_light(place + 1)
        return word._replace(use="suru") if is_verb and word.use == "noun" else word


def headword_of(morpheme: Morpheme) -> Headword:
    use = _USES.get(morpheme.tags[1]) or _USES.get(morpheme.tags[0], "noun")
    lemma = morpheme.surface if morpheme.form == "*" else morpheme.lemma
    return Headword(lemma, morpheme.normal, lemma_reading(morpheme, lemma), use)


def lemma_reading(morpheme: Morpheme, lemma: str) -> str:
    if morpheme.normal == "来る" and lemma in ("来る", "くる"):
        return "くる"
    stem = next(n for n in range(len(lemma), -1, -1) if morpheme.surface.startswith(lemma[:n]))
    ending = len(morpheme.surface) - stem
    return morpheme.reading[: len(morpheme.reading) - ending] + hiragana(lemma[stem:])
