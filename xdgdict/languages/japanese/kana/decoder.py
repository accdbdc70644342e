"""The likeliest words for a run of kana, by beam search."""

from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from heapq import nsmallest
from math import exp, inf, log, sqrt
from typing import NamedTuple

from xdgdict.languages.japanese.analyser import Morpheme, morphemes
from xdgdict.languages.japanese.kana.counts import START, Keys, counts, keys
from xdgdict.languages.japanese.kana.romaji import sound
from xdgdict.languages.japanese.kana.vocabulary import Entry, words

_NAME = ("名詞", "固有名詞", "人名", "一般")
_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
_SYLLABLE_ENDS = "ぁぃぅぇぉゃゅょー"
_LONGEST_WORD = 16
_LONGEST_UNKNOWN = 5
# Costs are in nats.
_MARGIN = 9.0
_ACROSS_SPACE = 7.0
_MISSING_SPACE = 3.0
_CAPITAL = 5.0
_UNKNOWN, _UNKNOWN_KANA = 5.0, 3.6
_NOT_ONE_WORD = 9.0
_SUFFIX = 2.0
_DRAWN_OUT = 5.0
_MID_SYLLABLE = 20.0


@dataclass(frozen=True)
class Kana:
    """Text to decode: hiragana and spaces, but for the `settled` morphemes.

    `hyphens` are the places of ー that may only part two words, as in Tanaka-san, and
    `capitals` are those where a capital letter suggests a name.
    """

    text: str
    settled: Sequence[Morpheme] = ()
    is_romaji: bool = False
    hyphens: frozenset[int] = frozenset()
    capitals: frozenset[int] = frozenset()


_Edge = tuple[int, Entry, float]  # where a word ends, the word, and the cost of its spelling


class _Path(NamedTuple):
    cost: float
    last: Keys
    topic: int  # the last content word
    morpheme: Morpheme | None = None
    span: tuple[int, int] = (0, 0)
    before: "_Path | None" = None

    def morphemes(self) -> list[Morpheme]:
        found = []
        path = self
        while path.morpheme and path.before:
            found.append(replace(path.morpheme, start=path.span[0], end=path.span[1]))
            path = path.before
        return found[::-1]


def decode(kana: Kana) -> list[Morpheme]:
    """A sentence's morphemes, with offsets into the kana."""
    return decode_with_cost(kana)[0]


def decode_with_cost(kana: Kana) -> tuple[list[Morpheme], float]:
    """The cost is in nats, and lower for a likelier sentence."""
    model, stop = counts(), _full_stop()
    is_spaced = len(kana.text.split()) > 1

    def missing_space(path: _Path, start: int, new: Morpheme) -> float:
        if not (is_spaced and path.morpheme and path.span[1] == start and _starts_word(new)):
            return 0.0
        is_bound = (
            path.morpheme.tags[0] in ("接頭辞", "補助記号") or path.morpheme.tags[1] == "数詞"
        )
        return 0.0 if is_bound else _MISSING_SPACE

    def finished(path: _Path) -> float:
        return path.cost - log(model.after(path.last, stop.keys, stop.within_group) + 0.003)

    best = min(_search(kana, START, missing_space, beam=5), key=finished)
    return best.morphemes(), finished(best)


def decode_word(kana: Kana) -> Iterator[tuple[list[Morpheme], float]]:
    """The ways to take the kana for one content word and its endings, each with its cost."""

    def second_word(path: _Path, _: int, new: Morpheme) -> float:
        if path.morpheme is None:
            return _NOT_ONE_WORD * (new.tags[0] in ("助詞", "助動詞", "接尾辞"))
        if new.tags[0] == "助詞":
            return _NOT_ONE_WORD * (new.surface not in ("て", "で", "ば", "たり", "だり", "ながら"))
        if path.morpheme.tags[1] == "数詞":
            return 0.0
        # A headword wins over a compound or a derived word that sounds the same.
        return _NOT_ONE_WORD * _starts_word(new) + _SUFFIX * (new.tags[0] == "接尾辞")

    return ((path.morphemes(), path.cost) for path in _search(kana, None, second_word, beam=24))


def _starts_word(m: Morpheme) -> bool:
    is_bound = m.tags[1] in ("非自立可能", "助動詞語幹")
    return not is_bound and m.tags[0] not in ("助詞", "助動詞", "接尾辞", "補助記号")


@cache
def _full_stop() -> Entry:
    return _settled(morphemes("。")[0])


def _settled(morpheme: Morpheme) -> Entry:
    word_keys = keys(morpheme)
    return Entry(morpheme, word_keys, counts().within_group(word_keys, prior=0.5))


def _search(
    kana: Kana, first: Keys | None, extra: Callable[[_Path, int, Morpheme], float], *, beam: int
) -> list[_Path]:
    """The best paths through the kana. With no `first` context, any word may start."""
    model = counts()
    settled = {m.start: m for m in kana.settled}
    reached: list[dict[tuple[int, int], _Path]] = [{} for _ in range(len(kana.text) + 1)]
    reached[0][0, 0] = _Path(0.0, first or START, 0)

    lowest = [inf] * len(reached)

    def offer(end: int, path: _Path) -> None:
        lowest[end] = min(lowest[end], path.cost)
        state = path.last.token, path.topic
        if state not in reached[end] or path.cost < reached[end][state].cost:
            reached[end][state] = path

    for start, character in enumerate(kana.text):
        paths = nsmallest(beam, reached[start].values(), key=lambda path: path.cost)
        paths = [path for path in paths if path.cost < paths[0].cost + _MARGIN]
        reached[start].clear()
        if not paths:
            continue
        if start in settled:
            edges = list(_settled_edges(kana, settled[start], settled))
        else:
            edges = [] if character.isspace() else list(_edges(kana, start, settled))
            if character.isspace() or start in kana.hyphens:
                for path in paths:
                    offer(start + 1, path)
        for end, (morpheme, word_keys, within_group, _), cost in edges:
            for path in paths:
                if first or path.morpheme:
                    chance = model.after(path.last, word_keys, within_group)
                else:
                    # Someone who gives a word alone may well give a rare form of it.
                    chance = (
                        sqrt(model.share(word_keys.group) * model.share(word_keys.family))
                        * within_group
                    )
                if first and word_keys.word:
                    chance *= model.affinity(path.topic, word_keys.word)
                total = path.cost + cost - log(chance)
                if total < lowest[end] + _MARGIN:
                    total += extra(path, start, morpheme)
                    topic = word_keys.word or path.topic
                    offer(end, _Path(total, word_keys, topic, morpheme, (start, end), path))
                elif total > lowest[end] + 2 * _MARGIN:
                    break  # the other paths cost more, and would hardly make up for it
    return list(reached[-1].values())


def _settled_edges(kana: Kana, settled_word: Morpheme, settled: Container[int]) -> Iterator[_Edge]:
    """A settled morpheme, and the words that it begins: アメリカ人 for アメリカじん."""
    yield settled_word.end, _settled(settled_word), 0.0
    for end in range(
        settled_word.end + 1, min(settled_word.end + _LONGEST_UNKNOWN, len(kana.text)) + 1
    ):
        if end - 1 in settled:
            return
        for entry, cost in _spelt(
            settled_word.reading + kana.text[settled_word.end : end], kana.is_romaji
        ):
            if entry.morpheme.surface[:-1].startswith(settled_word.surface):
                yield end, entry, cost


def _edges(kana: Kana, start: int, settled: Container[int]) -> Iterator[_Edge]:
    """Each word that can start here."""
    typed = unhyphenated = ""
    crossing = 0.0
    for at in range(start, min(start + _LONGEST_WORD, len(kana.text))):
        if at in settled:
            return
        if kana.text[at].isspace():
            crossing += _ACROSS_SPACE
            continue
        typed += kana.text[at]
        unhyphenated += kana.text[at] * (at not in kana.hyphens)
        end = at + 1
        is_whole = not kana.text[end : end + 1].strip() or end in settled or end in kana.hyphens
        found = _spelt(typed, kana.is_romaji)
        if typed != unhyphenated:
            found = found + [(e, cost + 1) for e, cost in _spelt(unhyphenated, kana.is_romaji)]
        if not crossing and (is_whole or len(typed) <= _LONGEST_UNKNOWN):
            cost = _UNKNOWN_KANA * len(typed) + _MID_SYLLABLE * (typed[0] in _SYLLABLE_ENDS)
            found = [*found, (_unknown(typed, kana.is_romaji), cost)]
        is_name = is_whole and start in kana.capitals
        for entry, cost in found:
            bonus = _CAPITAL if is_name and entry.morpheme.tags[1] == "固有名詞" else 0.0
            yield end, entry, cost + crossing - bonus


@lru_cache(maxsize=30_000)
def _spelt(typed: str, is_romaji: bool) -> list[tuple[Entry, float]]:
    found = []
    for entry in words(sound(typed)):
        reading = entry.morpheme.reading
        if reading == typed:
            found.append((entry, 0.0))
        # Kana is taken as it stands, but for a loanword's long vowels: こおひい.
        elif is_romaji or ("ー" in reading and len(reading) == len(typed)):
            found.append((entry, entry.cost))
    if not is_romaji and (short := typed.rstrip("ー")) not in (typed, ""):  # ただいまー
        found += [(entry, cost + _DRAWN_OUT) for entry, cost in _spelt(short, is_romaji)]
    return found


@lru_cache(maxsize=4096)
def _unknown(typed: str, is_romaji: bool) -> Entry:
    """Most words that no dictionary has are foreign names."""
    spelling = typed.translate(_KATAKANA) if is_romaji else typed
    morpheme = Morpheme(spelling, 0, 0, spelling, spelling, typed, _NAME, "*", "*")
    return Entry(morpheme, keys(morpheme), exp(-_UNKNOWN))
