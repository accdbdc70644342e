"""Cut an answer into phrases. The word list guides it, since a tokenizer is lost among errors."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from xdgdict.languages.japanese import typed
from xdgdict.languages.japanese.aligned import Aligned
from xdgdict.languages.japanese.inflection import Kind
from xdgdict.languages.japanese.kana import romaji
from xdgdict.languages.japanese.particles import HIERARCHY
from xdgdict.languages.japanese.phrases import phrases
from xdgdict.tasks.diagnosis.exercises.scripts import AS_PRONOUNCED, Script
from xdgdict.tasks.diagnosis.exercises.vocabulary import Spelling, Vocabulary

# Endings that may be written with kanji.
_IN_KANA = {
    "下さ": "くださ", "差し上げ": "さしあげ", "上げ": "あげ",
    "貰": "もら", "頂": "いただ", "思": "おも", "前に": "まえに", "後": "あと",
    "時": "とき", "一緒": "いっしょ", "事": "こと", "為": "ため",
    "出来": "でき", "無": "な", "過ぎ": "すぎ", "知れ": "しれ", "良い": "いい",
    "方": "ほう", "駄目": "だめ",
}  # fmt: skip
_WITH_KANJI = re.compile("|".join(_IN_KANA))
_ENDING = re.compile(f"(?:{_WITH_KANJI.pattern}|[ぁ-ゖ]){{0,24}}")
_LINKS = {
    "について",
    "によって",
    "のために",
    "といっしょに",
    "わ",
    "お",
    "え",
    "だ",
    "です",
    "のほう",
}
_PARTICLES = sorted(
    _LINKS.union(*HIERARCHY.values()) - {"さ", "きり", "もの"}, key=len, reverse=True
)
PARTICLES = re.compile(f"(?:{'|'.join(_PARTICLES)}|こと|ので|けど|とき){{0,3}}")

# What a phrase costs in the search for the likeliest cutting.
_PHRASE, _ODD_ENDING, _ODD_LETTER = 1.0, 0.7, 0.45
_UNLISTED, _UNLISTED_LETTER, _BROKEN_OFF, _STRAY = 2.5, 0.7, 1.5, 5.0
_AT_A_SPACE = 0.3


@dataclass(frozen=True)
class Written:
    """A phrase of the answer. Its first `root` letters are the word's, whatever its form.

    A word that is not on the list has no `spelling`.
    """

    letters: Aligned
    root: int
    spelling: Spelling | None = None
    inflects: bool = False
    is_right_somewhere: bool = False

    @property
    def start(self) -> int:
        return self.letters.spans[0][0]

    @property
    def end(self) -> int:
        return self.letters.spans[-1][1]


Candidate = tuple[int, float, Written]  # where it ends, and its cost


def cut(script: Script, vocabulary: Vocabulary) -> list[Written]:
    size = len(script.letters.text)
    candidates = [list(_listed(script, vocabulary, start)) for start in range(size)]
    right = [[c for c in starting_here if c[2].is_right_somewhere] for starting_here in candidates]
    if found := _cheapest(script, right):
        return found
    for start, candidate in _unlisted(script):
        candidates[start].append(candidate)
    for start, starting_here in enumerate(candidates):
        starting_here.append((start + 1, _STRAY, Written(script.letters.part(start, start + 1), 1)))
    return _cheapest(script, candidates)


def _cheapest(script: Script, candidates: list[list[Candidate]]) -> list[Written]:
    best: dict[int, tuple[float, list[Written]]] = {0: (0, [])}
    for start, starting_here in enumerate(candidates):
        if start not in best:
            continue
        so_far, before = best[start]
        for end, cost, phrase in starting_here:
            total = so_far + cost - _AT_A_SPACE * (start in script.spaces)
            if end not in best or total < best[end][0]:
                best[end] = (total, [*before, phrase])
    return best.get(len(candidates), (0, []))[1]


def _listed(script: Script, vocabulary: Vocabulary, start: int) -> Iterator[Candidate]:
    letters = script.letters
    pause = min((at for at in script.pauses if at > start), default=len(letters.text))
    for spelling in vocabulary.spellings:
        for after in _root_ends(script, spelling.root, start):
            right = _heard(vocabulary.phrases(spelling)) if script.is_romaji else None
            right = right or vocabulary.phrases(spelling)
            inflects = spelling.word.kind is not None or any("です" in each for each in right)
            ending = _ENDING.match(letters.text, after, max(pause, after))
            assert ending
            for end in range(after, ending.end() + 1):
                regular_letters = _regular(letters.part(start, end), spelling.root, after - start)
                rest = regular_letters.text[len(spelling.root) :]
                is_right = script.heard(regular_letters.text) in right
                is_cut_short = not rest and spelling.word.kind not in (
                    None,
                    Kind.COPULA,
                    Kind.ICHIDAN,
                )
                if is_right or (not is_cut_short and (inflects or PARTICLES.fullmatch(rest))):
                    cost = _PHRASE + (_ODD_ENDING * bool(rest) + _ODD_LETTER * (len(rest) or 1)) * (
                        not is_right
                    )
                    yield (
                        end,
                        cost,
                        Written(regular_letters, len(spelling.root), spelling, inflects, is_right),
                    )


@lru_cache(maxsize=1024)
def _heard(texts: frozenset[str]) -> frozenset[str]:
    return frozenset(text.translate(AS_PRONOUNCED) for text in texts)


def _root_ends(script: Script, root: str, start: int) -> Iterator[int]:
    text = script.letters.text
    if text.startswith(root, start):
        yield start + len(root)
    elif script.is_romaji and len(root) > 1:
        for sound in _sounds(root):
            is_near = sound[0] == romaji.sound(text[start])
            if is_near and romaji.sound(text[start : start + len(sound)]) == sound:
                yield start + len(sound)


@lru_cache(maxsize=4096)
def _sounds(root: str) -> list[str]:
    return list(romaji.loose_sounds(root))


def _regular(letters: Aligned, root: str, size: int) -> Aligned:
    """With the list's spelling of the root, and the ending in kana."""
    changes = [(_IN_KANA[m[0]], *m.span()) for m in _WITH_KANJI.finditer(letters.text, size)]
    if letters.text[:size] != root:
        changes.insert(0, (root, 0, size))
    return letters.rewritten(changes) if changes else letters


def _unlisted(script: Script) -> Iterator[tuple[int, Candidate]]:
    """The phrases that the general analyser finds, and their beginnings and ends."""
    starts = [start for start, _ in script.letters.spans]
    for phrase in (p for sentence in typed.read(script.text) for p in phrases(sentence)):
        cuts = [bisect_left(starts, m.start) for m in phrase.content]
        ends = [bisect_left(starts, m.end) for m in phrase.words]
        word_end, last = ends[len(phrase.content) - 1], ends[-1]
        inflects = phrase.category in ("verb", "i-adjective")
        for start in cuts:
            for end in ends:
                if start < end:
                    root = 1 if inflects else min(end, word_end) - start
                    written = Written(script.letters.part(start, end), root)
                    cost = _UNLISTED + _UNLISTED_LETTER * (end - start)
                    cost += _BROKEN_OFF * ((start != cuts[0]) + (end != last))
                    yield start, (end, cost, replace(written, inflects=inflects))
