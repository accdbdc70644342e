"""Words by their sound: Sudachi's forms and JMdict's nouns, compiled into a store on first use."""

import sqlite3
from collections import defaultdict
from collections.abc import Container, Iterator
from contextlib import closing
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from importlib.metadata import version
from math import log
from pathlib import Path
from typing import NamedTuple

import regex

from xdgdict.languages.extras import require
from xdgdict.languages.japanese import numerals
from xdgdict.languages.japanese.analyser import Morpheme, entries, hiragana, is_counter
from xdgdict.languages.japanese.kana import romaji
from xdgdict.languages.japanese.kana.counts import PATH, Keys, counts, key, keys
from xdgdict.languages.japanese.script import KANJI
from xdgdict.lexicon import jmdict
from xdgdict.lexicon.store import Store, connect_read_only, fingerprint

_NOUN = ("名詞", "普通名詞", "一般", "*")

_WORDS_A_SOUND = 24
_READING = regex.compile("[ぁ-ゖ][ぁ-ゖー]*")
_SPELLING = regex.compile(r"[\p{Han}ぁ-ゖァ-ー々]+")
_PARTICLE_SOUNDS = {"は": "わ", "へ": "え", "を": "お"}
_MAY_END_IN_PARTICLE = ("助詞", "接続詞", "感動詞", "副詞")
# What a word counts for where the corpus lacks it.
_LISTED, _PER_PRIORITY_MARK, _UNLISTED = 0.1, 0.8, 0.005
_FOR_OTHER_READINGS = 0.1
_RARE_FORM = 0.001


class Entry(NamedTuple):
    morpheme: Morpheme
    keys: Keys
    within_group: float
    cost: float = 0.0  # of taking romaji that is not its exact reading for it


@lru_cache(maxsize=30_000)
def words(sound: str) -> tuple[Entry, ...]:
    """The likeliest words that have this `romaji.sound`, or that romaji may make seem to."""
    found = []
    query = "SELECT fields, within_group, cost FROM words WHERE sound = ?"
    for fields, within_group, cost in store().rows(query, (sound,)):
        surface, lemma, normal, reading, *tags, conjugation, form = fields.split("\t")
        morpheme = Morpheme(surface, 0, 0, lemma, normal, reading, tuple(tags), conjugation, form)
        found.append(Entry(morpheme, keys(morpheme), within_group, cost))
    return tuple(found)


@cache
def store() -> Store:
    require("ja")
    sources = fingerprint([Path(__file__), Path(romaji.__file__), PATH])
    return Store("kana", f"{sources}-{version('sudachidict-core')}", _build)


def _build(database: sqlite3.Connection) -> None:
    model = counts()
    by_sound: dict[str, dict[str, tuple[float, float, float]]] = defaultdict(dict)
    for m, prior in _vocabulary():
        if not (_READING.fullmatch(m.reading) and _SPELLING.fullmatch(m.surface)):
            continue
        word_keys = keys(m)
        if not model[word_keys.group]:
            continue
        is_regular = (
            m.surface.startswith(m.lemma[:-1]) and "ー" not in m.surface[len(m.lemma) - 1 :]
        )
        within_group = model.within_group(word_keys, prior, is_regular=is_regular or m.form == "*")
        rarity = -log(within_group * model.share(word_keys.group))
        fields = "\t".join(
            (m.surface, m.lemma, m.normal, m.reading, *m.tags, m.conjugation, m.form)
        )
        for sound, cost in _sounds(m).items():
            row = rarity + cost, within_group, cost
            by_sound[sound][fields] = min(row, by_sound[sound].get(fields, row))
    rows = (
        (sound, fields, *found[fields][1:])
        for sound, found in sorted(by_sound.items())
        for fields in sorted(found, key=found.__getitem__)[:_WORDS_A_SOUND]
    )
    database.execute("CREATE TABLE words (sound TEXT, fields TEXT, within_group REAL, cost REAL)")
    database.executemany("INSERT INTO words VALUES (?, ?, ?, ?)", rows)
    database.execute("CREATE INDEX by_sound ON words (sound)")


def _sounds(m: Morpheme) -> dict[str, float]:
    sounds = romaji.loose_sounds(m.reading)
    if m.tags[0] in _MAY_END_IN_PARTICLE and (said := _PARTICLE_SOUNDS.get(m.surface[-1])):
        sounds[romaji.sound(m.reading[:-1] + said)] = 0.0
    return sounds


@dataclass(frozen=True)
class _Lemmas:
    """Those listed and those that the corpus has."""

    listed: set[str]

    def __contains__(self, lemma: object) -> bool:
        return lemma in self.listed or counts()[key("lemma", str(lemma))] > 0


def _vocabulary() -> Iterator[tuple[Morpheme, float]]:
    """The forms of words that JMdict or the corpus has, each with its count from JMdict."""
    model = counts()
    priors, nouns = _listed()
    spellings = {spelling for spelling, _ in priors}
    counted, known = _Lemmas(set()), _Lemmas(spellings)

    def lemmas_like(m: Morpheme) -> Container[str]:
        if m.tags[0] in ("記号", "補助記号"):
            return ()
        if m.tags[0] in ("助詞", "助動詞") or m.tags[1] in ("固有名詞", "非自立可能"):
            return counted
        word_keys = keys(m)
        is_usual_form = model[word_keys.group] > _RARE_FORM * model[word_keys.family]
        return known if is_usual_form else counted if model[word_keys.group] else ()

    for m, reading in entries(lemmas_like):
        prior = _UNLISTED
        if m.tags[1] != "固有名詞":
            nouns.discard((m.lemma, reading))
            prior = priors.get((m.lemma, reading), _UNLISTED)
        if prior > _PER_PRIORITY_MARK and m.tags == _NOUN and KANJI.search(m.lemma):
            # The corpus has only the readings that Sudachi chose: べい for 米, and never こめ.
            prior += _FOR_OTHER_READINGS * model[key("lemma", m.lemma)]
        yield m, prior
        if is_counter(m) or m.tags[1] == "数詞":
            others = (replace(m, reading=other) for other in _readings_in_numbers(m))
            yield from ((other, 0.0) for other in others if model[keys(other).token])
    for noun, reading in sorted(nouns):
        yield Morpheme(noun, 0, 0, noun, noun, reading, _NOUN, "*", "*"), priors[noun, reading]


def _readings_in_numbers(m: Morpheme) -> list[str]:
    """Sudachi lacks some sound changes, such as びゃく in 三百."""
    if m.tags[1] != "数詞":
        return [numerals.counted(number, m.surface, m.reading)[1] for number in range(1, 5)]
    numbers = (*range(1, 11), 20, 300, 600, 3000)
    said = (numerals.counted(n, c, "こ")[0] for n in numbers for c in "個つ日")
    return [reading for pieces in said for kanji, reading in pieces if kanji == m.surface]


def _listed() -> tuple[dict[tuple[str, str], float], set[tuple[str, str]]]:
    """A count for each spelling and reading in JMdict, and those that are nouns' usual ones."""
    forms = (
        "SELECT idseq, text, coalesce(marks, 0) FROM {} LEFT JOIN"
        " (SELECT kid, count(*) AS marks FROM {} GROUP BY kid) ON kid = ID ORDER BY ID"
    )
    tagged = "SELECT idseq FROM Sense JOIN {} ON sid = ID WHERE text LIKE ?"
    kanji: dict[int, list[tuple[str, int]]] = defaultdict(list)
    kana: dict[int, list[tuple[str, int]]] = defaultdict(list)
    with closing(connect_read_only(jmdict.source())) as database:
        for table, names in ((kanji, ("Kanji", "KJP")), (kana, ("Kana", "KNP"))):
            for word, text, marks in database.execute(forms.format(*names)):
                table[word].append((text, marks))
        in_kana = {w for [w] in database.execute(tagged.format("misc"), [jmdict.KANA_ALONE])}
        is_noun = {w for [w] in database.execute(tagged.format("pos"), ["noun (common)%"])}
    priors: dict[tuple[str, str], float] = {}
    nouns = set()
    for word, readings in kana.items():
        for rank, (reading, reading_marks) in enumerate(readings):
            as_kana = [(reading, reading_marks)] * (word in in_kana or word not in kanji)
            for place, (spelling, marks) in enumerate(as_kana + kanji.get(word, [])):
                prior = _LISTED + _PER_PRIORITY_MARK * min(marks, reading_marks)
                pair = spelling, hiragana(reading)
                priors[pair] = max(priors.get(pair, 0), prior / (1 + place + rank) ** 2)
                if word in is_noun and place < 2 and rank == 0:
                    nouns.add(pair)
    return priors, nouns
