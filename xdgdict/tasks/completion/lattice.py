"""What was given for each phrase: a word in any script, or a recogniser's scored candidates."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from math import inf, log
from typing import Any, NamedTuple

import regex

from xdgdict.errors import Error
from xdgdict.languages.japanese.analyser import is_known, morphemes
from xdgdict.languages.japanese.kana import romaji
from xdgdict.languages.japanese.phrases import is_mark
from xdgdict.languages.japanese.script import KANJI
from xdgdict.languages.japanese.typed import spellings
from xdgdict.lexicon import jmdict
from xdgdict.tasks.text import check_text

MOST_WORDS = 30
MOST_CANDIDATES = 10
_LONGEST_WORD = 100
# Out of context a stem such as 送れ looks rarer than it is, so spellings' odds are softened.
_SPELLING = 0.6
# Kakigahara and Aizawa trust the recognised content words; here context may overturn a near tie.
_HEARD_WORD = 5.0
_PARTICLES_BY_SOUND = {"o": "を", "e": "へ"}
_BETWEEN_WORDS = regex.compile(r"[\s,、，\p{Extended_Pictographic}\p{Emoji_Modifier}\u200d\ufe0f]+")
_HIRAGANA = re.compile("[ぁ-ゖー]+")
_SHAPE = 'each phrase is {"words": {"genkou": 8}, "function_words": {"no": 2}}'


class Position(NamedTuple):
    """Log weights by spelling and by function word. Without the latter, any may be added."""

    words: Mapping[str, float]
    function_words: Mapping[str, float] | None = None


def positions_of(words: str | Sequence[str] | None, lattice: Any) -> list[Position]:
    if (words is None) == (lattice is None):
        raise Error("bad_request", "give either words or a lattice")
    return _from_lattice(lattice) if words is None else _from_words(words)


def _from_words(words: str | Sequence[str]) -> list[Position]:
    given = [words] if isinstance(words, str) else words
    if not isinstance(given, Sequence) or not all(isinstance(word, str) for word in given):
        raise Error("bad_words", "the words must be a list of strings")
    check_text(" ".join(given))
    found = [word for text in given for word in _BETWEEN_WORDS.split(text) if _is_word(word)]
    _check_length(len(found))
    # Someone who writes kanji has chosen kana where they use it.
    keeps_kana = any(map(KANJI.search, found))
    return [Position(_spelt(word, keeps_kana)) for word in found]


def _from_lattice(lattice: Any) -> list[Position]:
    if not isinstance(lattice, list | tuple):
        raise Error("bad_lattice", f"a lattice is a list of phrases; {_SHAPE}")
    _check_length(len(lattice))
    return [_position(phrase, number) for number, phrase in enumerate(lattice, 1)]


def _position(phrase: Any, number: int) -> Position:
    keys = set(phrase) if isinstance(phrase, Mapping) else set()
    if "words" not in keys or keys - {"words", "function_words"}:
        raise Error("bad_lattice", f"phrase {number} has the wrong fields; {_SHAPE}")
    words: dict[str, float] = {}
    for word, weight in _weights(phrase["words"], f"phrase {number}'s words").items():
        if not _is_word(word) or len(word.split()) > 1:
            raise Error("bad_lattice", f"{word!r} in phrase {number} is not one word")
        for spelling, chance in _spelt(word.strip()).items():
            words[spelling] = max(words.get(spelling, -inf), _HEARD_WORD * weight + chance)
    if phrase.get("function_words") is None:
        return Position(words)
    heard = _weights(phrase["function_words"], f"phrase {number}'s function_words")
    return Position(words, {_function_word(word): weight for word, weight in heard.items()})


def _weights(scores: Any, what: str) -> dict[str, float]:
    """Scores count only relative to each other."""
    if not isinstance(scores, Mapping) or not scores:
        raise Error("bad_lattice", f"{what} must give at least one word a score; {_SHAPE}")
    if len(scores) > MOST_CANDIDATES:
        raise Error(
            "lattice_too_large", f"{what} are {len(scores)}; the limit is {MOST_CANDIDATES}"
        )
    for word, score in scores.items():
        if word != "":
            check_text(word)
        if not isinstance(score, int | float) or not 0 < score < inf:
            raise Error("bad_lattice", f"the score of {word!r} in {what} must be a number over 0")
    best = log(max(scores.values()))
    return {word: log(score) - best for word, score in scores.items()}


def _check_length(count: int) -> None:
    if not count:
        raise Error("empty_text", "there are no words; give the content words of a sentence")
    if count > MOST_WORDS:
        advice = "send one sentence at a time"
        raise Error("too_many_words", f"{count} words, and the limit is {MOST_WORDS}; {advice}")


def _check_word(word: str) -> None:
    if len(word) > _LONGEST_WORD:
        advice = "put spaces between the words"
        raise Error("word_too_long", f"a word has {len(word)} characters; {advice}")


def _is_word(text: str) -> bool:
    _check_word(text)
    return any(character.isalnum() for character in text)


def _spelt(word: str, keeps_kana: bool = False) -> dict[str, float]:
    word = word.strip("。.?？!！")
    is_kept = keeps_kana and _HIRAGANA.fullmatch(word) and is_known(word)
    found = ([] if is_kept else spellings(word)) or [(word, 0.0)]
    # 何時 is only another way to write いつ.
    variants = {s for best in jmdict.words(found[0][0])[:1] for s in best.spellings} - {found[0][0]}
    usable = {
        spelling: _SPELLING * chance
        for spelling, chance in found
        if spelling not in variants and not all(map(is_mark, morphemes(spelling)))
    }
    if not usable:
        raise Error("bad_words", f"{word!r} is not a word")
    return usable


def _function_word(word: str) -> str:
    """In kana. As a particle, or the end of one, wa is は."""
    _check_word(word)
    word = unicodedata.normalize("NFKC", word).strip().lower()
    if word in _PARTICLES_BY_SOUND:
        return _PARTICLES_BY_SOUND[word]
    sounds = romaji.to_kana(word)
    return re.sub("わ$", "は", "".join(kana for kana, *_ in sounds)) if sounds else word
