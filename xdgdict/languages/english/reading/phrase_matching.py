"""Find the stretches of a sentence that are worded as a phrase entry is."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from xdgdict.languages.english.grammar import SyntaxCandidates
from xdgdict.lexicon.phrases.phrase import COMMA, Gap, Phrase, Wording, in_full
from xdgdict.lexicon.phrases.phrasebook import Phrasebook
from xdgdict.lexicon.tables import WordList

_OPENERS = WordList("en.phrase-openers")
_LONGEST_FILLER = 10
_PAUSES = frozenset(",;:.!?-–—…")
_SMILEYS = (":)", ":-)", ";)", ";-)", ":(", ":-(", ":d", ":p")
# What is left of "dont" and "gonna" after the tokens are cut.
_SECOND_HALVES = {"nt": "not", "m": "am", "re": "are", "ve": "have", "ll": "will", "s": "'s"}
_SECOND_HALVES |= {"na": "to", "ta": "to"}
_FIRST_HALVES = {"wan": "want", "gon": "going"}


class Match(NamedTuple):
    """`places` are all its words, its fillers' too."""

    phrase: Phrase
    places: range
    fillers: tuple[tuple[Gap, range], ...]

    @property
    def own_words(self) -> list[int]:
        return [p for p in self.places if not any(p in span for _, span in self.fillers)]


class _Text(NamedTuple):
    """A sentence less its quotation marks and hyphens. Every pause is a comma in `words`."""

    words: list[str]
    places: list[int]
    marks: list[str]


def matches(sentence: SyntaxCandidates, phrasebook: Phrasebook, language: str) -> list[Match]:
    """A phrase reaches from one pause to another. Only an opener needs none after it."""
    text = _text_of(sentence)
    words = text.words
    opened = [
        size
        for size in (1, 2)
        if " ".join(words[:size]) in _OPENERS and words[size : size + 1] not in ([], [COMMA])
    ]
    starts = [0, *(i + 1 for i, word in enumerate(words[:-1]) if word == COMMA)]
    found = [
        match for start in starts for match in _from(text, start, len(words), phrasebook, language)
    ]
    for size in opened:
        if rest := list(_from(text, size, len(words), phrasebook, language)):
            found += [*_from(text, 0, size, phrasebook, language), *rest]
    return found


def _text_of(sentence: SyntaxCandidates) -> _Text:
    text = _Text([], [], [])
    tokens = sentence.tokens
    for place, (token, reading) in enumerate(zip(tokens, sentence.likeliest, strict=True)):
        word = reading.form
        is_joined = place > 0 and tokens[place - 1].end == token.start
        if word in ('"', "'") or (word == "-" and is_joined and place + 1 < len(tokens)):
            continue
        if is_joined and word in _SECOND_HALVES and text.words:
            word = _SECOND_HALVES[word]
            text.words[-1] = _FIRST_HALVES.get(text.words[-1], text.words[-1])
        if word == "'s" and text.words[-1:] == ["let"]:
            word = "us"
        elif word == "'s" and reading.lemmas[0] == "have":
            word = "has"
        is_pause = _PAUSES.issuperset(word) or word in _SMILEYS
        text.words.append(COMMA if is_pause else in_full(word))
        text.places.append(place)
        text.marks.append(word if is_pause else "")
    return text


def _from(
    text: _Text, start: int, limit: int, phrasebook: Phrasebook, language: str
) -> Iterator[Match]:
    words = text.words[:limit]
    if start >= limit or words[start] == COMMA:
        return
    for wording, phrase in phrasebook.starting(words[start:]):
        is_opening = start == 0 or words[start - 1] != COMMA
        if language not in phrase.translations or (wording[0] == COMMA and is_opening):
            continue
        for end, spans in _ends(wording, words, start):
            if phrase.may_end_with(_mark_after(text, end, phrase, limit)):
                fillers = tuple((gap, _places(text, span)) for gap, span in spans)
                yield Match(phrase, _places(text, range(start, end)), fillers)


def _mark_after(text: _Text, end: int, phrase: Phrase, limit: int) -> str:
    """In "You are tired, Tom?" the mark belongs to the words before the name too."""
    if limit < len(text.words):
        return COMMA
    is_last_but_a_word = len(text.words) - end <= 3
    return "".join(text.marks[end : None if is_last_but_a_word and phrase.mark else end + 1])


def _places(text: _Text, span: range) -> range:
    return range(text.places[span[0]], text.places[span[-1]] + 1)


def _ends(
    wording: Wording, words: Sequence[str], at: int
) -> Iterator[tuple[int, tuple[tuple[Gap, range], ...]]]:
    """Each way in which the wording reaches a pause, with its fillers."""
    for done, wanted in enumerate(wording):
        if isinstance(wanted, Gap):
            for end in range(at + 1, min(at + _LONGEST_FILLER, len(words)) + 1):
                if words[end - 1] == COMMA:
                    break
                for last, spans in _ends(wording[done + 1 :], words, end):
                    yield last, ((wanted, range(at, end)), *spans)
            return
        if at < len(words) and words[at] == wanted:
            at += 1
        elif wanted != COMMA:
            return
    if at == len(words) or words[at] == COMMA:
        yield at, ()
