"""Take a misspelt word for the one that was meant, and leave names and rare words alone."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from math import log

import lemminflect
from spellchecker import SpellChecker

from xdgdict.languages.english.tokens import Token
from xdgdict.languages.results import Token as ReportedToken
from xdgdict.languages.results import typo_note
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.lexicon.tables import Table

_MISSPELLINGS = Table("en.misspellings", str)
_LENGTHS = range(4, 21)
_LETTERS = "abcdefghijklmnopqrstuvwxyz"
_VOWELS = "aeiouy"
_KEY_ROWS = ("qwertyuiop", "asdfghjkl", "zxcvbnm")
_ALIKE = ("ck", "cs", "sz", "gj", "kq", "lr", "bv", "fv", "dt")
_CONSTANT = {"ph": "f", "f": "ph", "k": "ck", "ks": "x", "sh": "ti", "ee": "ea", "ea": "ee"}

# What each kind of slip costs, in nats.
_DOUBLING, _SWAP, _VOWEL, _LEFT_OUT, _SOUND, _NEAR_KEY, _EXTRA = 0.0, 0.5, 1.5, 1.0, 2.5, 3.5, 4.0
_DOUBLED, _EXTRA_VOWEL = 0.5, 2.5
# A word one slip away is the one meant if its log frequency, less the slip, reaches this.
# Short words need more, since nearly any short name is one slip from some word.
_LEAST_SCORE, _SURE_LENGTH, _A_LETTER_LESS = 3.5, 8, 1.75
# Between two everyday words the slip decides: "mony" is money, though "many" is commoner.
_EVERYDAY = 10.0
# A first word's capital says nothing, so it may be a name.
_CAPITAL = 2.5
_SECOND_SLIP, _LEAST_LENGTH_FOR_TWO = 1.0, 7


class Speller:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._is_known = lru_cache(maxsize=16384)(self._knows)
        self._nearest = lru_cache(maxsize=4096)(self._search)

    def respelt(self, tokens: Sequence[Token]) -> tuple[list[Token], dict[int, str]]:
        """The tokens as they were meant, and the words that changed by their places."""
        found: list[Token] = []
        changed = {}
        for place, token in enumerate(tokens):
            meant = None if _is_set_apart(place, tokens) else self._meant(token.plain, place)
            if meant:
                changed[len(found)] = meant
            found += _as(token, meant) if meant else [token]
        if changed and self._is_foreign(found):
            return list(tokens), {}
        return found, changed

    def _is_foreign(self, tokens: Sequence[Token]) -> bool:
        """Another language's words are no typos."""
        words = [t.plain for t in tokens if t.plain.isalpha() and t.plain.islower()]
        unknown = [word for word in words if len(word) in _LENGTHS and not self._is_known(word)]
        return len(unknown) > 1 and 3 * len(unknown) > len(words)

    def _meant(self, typed: str, place: int) -> str | None:
        is_first = place == 0 and typed.istitle()
        if not (typed.isascii() and typed.isalpha() and (typed.islower() or is_first)):
            return None
        word = typed.lower()
        meant = _MISSPELLINGS.get(word)
        if meant and self._lexicon.has_user_entries and self._has_entry(word):
            return None
        if not meant and len(word) in _LENGTHS and not self._is_known(word):
            nearest, score = self._nearest(word)
            needed = _LEAST_SCORE + _A_LETTER_LESS * max(_SURE_LENGTH - len(word), 0)
            meant = nearest if score >= needed + _CAPITAL * is_first else None
        return meant and (meant[0].upper() + meant[1:] if is_first else meant)

    def _has_entry(self, word: str) -> bool:
        return bool(self._lexicon.entries(word))

    def _knows(self, word: str) -> bool:
        """The list of frequencies is asked last, as it is slow to load."""
        if self._has_entry(word) or lemminflect.getAllLemmas(word):
            return True
        wordnet = self._lexicon.wordnet
        stems = dict.fromkeys([word, word.removesuffix("s")])
        if any(wordnet.senses(stem, part) for stem in stems for part in "nvar"):
            return True
        if wordnet.is_personal_name(word) or any(map(self._has_entry, stems)):
            return True
        return any(map(self._lexicon.long_tail.is_imported, stems)) or word in _frequencies()

    def _search(self, word: str) -> tuple[str, float]:
        slips = list(_slips(word))
        if len(word) >= _LEAST_LENGTH_FOR_TWO:
            easy = [(first, cost) for first, cost in slips if cost <= _SWAP]
            slips += [
                (second, cost + more + _SECOND_SLIP)
                for first, cost in easy
                for second, more in _slips(first)
                if more <= _VOWEL
            ]
        counts = _frequencies()
        found = ((log(counts[w]), cost, w) for w, cost in slips if w in counts)
        scored = [(min(usual, _EVERYDAY) - cost, usual - cost, w) for usual, cost, w in found]
        for _, score, candidate in sorted(scored, reverse=True):
            if self._has_entry(candidate) or lemminflect.getAllLemmas(candidate):
                return candidate, score
        return word, 0.0


def mark(tokens: Sequence[ReportedToken], changed: dict[int, str]) -> None:
    """Nobody else holds the tokens yet, so they are changed in place."""
    for place, meant in changed.items():
        note = "; ".join(filter(None, [typo_note(meant), tokens[place].note]))
        vars(tokens[place]).update(meant=meant, note=note)


def _is_set_apart(place: int, tokens: Sequence[Token]) -> bool:
    """A quoted word, a part of a contraction or an address, or a name that is being given."""
    token = tokens[place]
    before = [each.plain.lower() for each in tokens[max(place - 2, 0) : place]]
    if before[-1:] in (["called"], ["named"]) or before in (["name", "is"], ["name", "'s"]):
        return True
    after = tokens[place + 1] if place + 1 < len(tokens) else None
    is_followed = after is not None and after.start == token.end
    is_preceded = place > 0 and tokens[place - 1].end == token.start
    if after and is_followed and (after.plain[0].isalnum() or after.plain in "_/@"):
        return True
    if after and is_followed and is_preceded and after.plain in "\"'":
        return before[-1] == after.plain
    return is_preceded and (before[-1][-1].isalnum() or before[-1] in "_/@#.")


def _as(token: Token, meant: str) -> list[Token]:
    """A word that lacks only an apostrophe or a space is two tokens."""
    first, joint, second = meant.replace("'", " '").partition(" ")
    if not joint or not token.text.startswith(first):
        return [replace(token, plain=meant)]
    cut = token.start + len(first)
    return [
        Token(first, token.start, cut, first),
        Token(token.text[len(first) :], cut, token.end, second),
    ]


def _slips(word: str) -> Iterator[tuple[str, float]]:
    """The words that one slip would have made into this one, each with the slip's cost.

    People get the first letter right. A vowel at the end marks a foreign word, not a slip.
    """
    last = len(word) - 1
    for at, letter in enumerate(word):
        start, rest = word[:at], word[at + 1 :]
        is_foreign_end = at == last and letter in "aiou"
        if at and not is_foreign_end:
            yield start + letter * 2 + rest, _DOUBLING
            is_doubled = letter == word[at - 1]
            cost = _DOUBLED if is_doubled else _EXTRA_VOWEL if letter in _VOWELS else _EXTRA
            yield start + rest, cost
            for other in _LETTERS:
                if (cost_of_other := _substitution(letter, other)) is not None:
                    yield start + other + rest, cost_of_other
        if 0 < at < last and not (at + 1 == last and rest in "aiou"):
            yield start + rest[0] + letter + rest[1:], _SWAP
        if at < last:
            yield from ((start + letter + other + rest, _LEFT_OUT) for other in _LETTERS)
        for spelt, meant in _CONSTANT.items():
            if word.startswith(spelt, at):
                yield start + meant + word[at + len(spelt) :], _SOUND
    if word[-1] not in _VOWELS:
        yield word + "e", _LEFT_OUT
        yield from ((word + other, _EXTRA) for other in _LETTERS if other not in "aeious")
    if word.endswith(("ys", "yed")):
        yield word[: word.rindex("y")] + ("ies" if word[-1] == "s" else "ied"), _DOUBLING


@cache
def _substitution(typed: str, meant: str) -> float | None:
    if typed == meant:
        return None
    if typed in _VOWELS and meant in _VOWELS:
        return _VOWEL
    if typed + meant in _ALIKE or meant + typed in _ALIKE:
        return _SOUND
    is_near = any(typed + meant in row or meant + typed in row for row in _KEY_ROWS)
    return _NEAR_KEY if is_near else None


@cache
def _frequencies() -> dict[str, int]:
    return dict(SpellChecker().word_frequency.dictionary)
