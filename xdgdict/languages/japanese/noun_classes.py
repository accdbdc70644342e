"""The ontology classes of a Japanese noun, from the best source that knows it."""

import re
import sqlite3
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from xdgdict.lexicon import jmdict
from xdgdict.lexicon.entry import WrittenEntry
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.lexicon.ontology import ANY, Ontology, word_class
from xdgdict.lexicon.patterns import GENERAL_FEATURES, UNKNOWN, StatedNoun, general_feature
from xdgdict.lexicon.store import Store, fingerprint

# A meaning is the keys that describe it together; a noun has a few.
Meanings = list[Sequence[str]]
# An English noun by its translation: Japanese word, reading, rank (0 is best), keys.
_NounRow = tuple[str, str, int, str]

_NUMBER = re.compile(r"[\d〇一二三四五六七八九十百千万億何数][\d〇一二三四五六七八九十百千万億,.]*")
_POLITE_PREFIX = re.compile(r"^[おご御](?=[一-鿿])")
# One or two kana end too many words by chance, unless the script changes before them.
_STARTS_A_PART = re.compile(r"[一-鿿]|(?<![ァ-ヿ])[ァ-ヿ]")
_NAME_TAGS = {"人名": "people", "地名": "loc/reg"}
_TAKES_SURU = "noun or participle which takes the aux. verb suru"
_MEANINGS_KEPT = 2
_LONGEST_PART = 8


class NounClasses:
    def __init__(self, lexicon: Lexicon, ontology: Ontology, stated: Iterable[StatedNoun]) -> None:
        self._lexicon = lexicon
        self._ontology = ontology
        self._stated: dict[str, list[StatedNoun]] = defaultdict(list)
        for noun in stated:
            self._stated[noun.word].append(noun)
        self._users = list(_noun_rows(lexicon.user_entries()))
        version = f"{lexicon.version}-{fingerprint([Path(__file__)])}"
        self._core = Store("nouns-ja", version, self._compile)

    def classes(self, lemma: str, reading: str, tags: Sequence[str]) -> frozenset[str]:
        word = unicodedata.normalize("NFKC", lemma.encode(errors="replace").decode())
        reading = jmdict.hiragana(reading)
        named = [[_NAME_TAGS[tag]] for tag in tags if tag in _NAME_TAGS]
        entry = _entry(word, reading)
        spellings = _spellings(word, entry)
        meanings = (
            self._said(spellings[:1] if named else spellings, reading)
            or self._counted(word)
            or (named if "人名" in tags else [])
            or self._looked_up(spellings, reading, entry) + named
            or self._by_last_part(word)
        )
        found = frozenset().union(*map(self._with_one_feature, meanings))
        return found | {ANY, lemma, *spellings} | (set() if found - {ANY} else {UNKNOWN})

    def _with_one_feature(self, keys: Sequence[str]) -> frozenset[str]:
        classes = frozenset().union(*map(self._ontology.ancestors, keys))
        others = set(GENERAL_FEATURES) - {general_feature(classes)}
        return frozenset(key for key in classes if key.partition("/")[0] not in others)

    def _said(self, spellings: Iterable[str], reading: str = "") -> Meanings:
        """What pattern files state. The user's lines replace the core's."""
        for spelling in spellings:
            lines = [
                noun
                for noun in self._stated.get(spelling, ())
                if not reading or noun.reading in ("", reading)
            ]
            if lines:
                winning = [noun for noun in lines if noun.is_user] or lines
                return [[key] for noun in winning for key in noun.classes]
        return []

    def _counted(self, word: str) -> Meanings:
        if not (number := _NUMBER.match(word)):
            return []
        # 3時半 and 12月25日 are what their last counter says.
        counter = _NUMBER.split(word.removesuffix("半"))[-1]
        if not counter:
            return [["number"]]
        return self._said([f"0{counter}"]) or ([["num"]] if number[0].isascii() else [])

    def _looked_up(
        self, spellings: list[str], reading: str, entry: jmdict.JMdictWord | None
    ) -> Meanings:
        meanings = self._translated(spellings, reading, entry) or self._glossed(entry)
        is_action = entry and _TAKES_SURU in entry.senses[0].tags
        return [*meanings, ["action"]] if is_action else meanings

    def _translated(
        self, spellings: list[str], reading: str, entry: jmdict.JMdictWord | None
    ) -> Meanings:
        """What the English entries that are translated by this word mean."""
        glosses = entry.senses[0].glosses if entry else ()
        usual = {word_class(re.sub(r" ?\(.*?\)", "", gloss)) for gloss in glosses}

        def rank(row: _NounRow) -> tuple[int, ...]:
            """バス translates BASS too, but JMdict and the named class say that it is a bus."""
            named, headword, *_ = row[3].split("|")
            is_unusual, is_unnamed = headword not in usual, named == ANY
            return is_unusual and is_unnamed, row[2], is_unusual, is_unnamed

        for spelling in spellings:
            rows = [row for row in self._users if row[0] == spelling]
            rows = rows or self._core.rows("SELECT * FROM nouns WHERE word = ?", (spelling,))
            if rows := [row for row in rows if not reading or row[1] in ("", reading)]:
                best = min(map(rank, rows))
                kept = [row for row in rows if rank(row) == best][:_MEANINGS_KEPT]
                return [row[3].split("|") for row in kept]
        return []

    def _glossed(self, entry: jmdict.JMdictWord | None) -> Meanings:
        """The WordNet sense that most of the first glosses share, or else the first one."""
        if not entry or not any("noun" in tag for tag in entry.senses[0].tags):
            return []
        glosses = [re.sub(r" ?\(.*?\)", "", g).strip().lower() for g in entry.senses[0].glosses[:4]]
        heads = [re.split(" (?:of|for|in|with|to|who|that) ", g)[0].split(" ")[-1] for g in glosses]
        for phrases in (glosses, heads):
            votes: Counter[str] = Counter()
            for phrase in phrases:
                for sense in self._lexicon.wordnet.senses(phrase, "n")[:4]:
                    votes[sense.synset.id] += 4 if sense.number == 1 else 3
            if votes:
                return [[votes.most_common(1)[0][0]]]
        return []

    def _by_last_part(self, word: str) -> Meanings:
        for cut in range(max(1, len(word) - _LONGEST_PART), len(word)):
            part = word[cut:]
            if meanings := self._said([f"〜{part}"]):
                return meanings
            if len(part) > 2 or _STARTS_A_PART.match(word, cut):
                entry = _entry(part, "")
                common = entry if entry and entry.commonness else None
                if meanings := self._said([part]) or self._looked_up([part], "", common):
                    return meanings
        return []

    def _compile(self, database: sqlite3.Connection) -> None:
        entries = (entry for entry in self._lexicon.all_entries() if entry.origin == "core")
        database.execute("CREATE TABLE nouns (word TEXT, reading TEXT, rank INTEGER, keys TEXT)")
        database.executemany("INSERT INTO nouns VALUES (?, ?, ?, ?)", _noun_rows(entries))
        database.execute("CREATE INDEX by_word ON nouns (word)")


def _noun_rows(entries: Iterable[WrittenEntry]) -> Iterator[_NounRow]:
    for entry in entries:
        if entry.pos in ("noun", "name") and (entry.synsets or entry.word_class != ANY):
            keys = "|".join([entry.word_class, word_class(entry.headword), *entry.synsets[:1]])
            for number, each in enumerate(entry.translations.get("ja", ())):
                rank = 2 * bool(number) + entry.needs_context
                yield each.lemma, jmdict.hiragana(each.reading or ""), rank, keys


def _entry(word: str, reading: str) -> jmdict.JMdictWord | None:
    """JMdict's likeliest word, a noun if there is one."""
    found = jmdict.words(word, reading) or jmdict.words(word) or jmdict.words(jmdict.hiragana(word))
    nouns = (each for each in found if any("noun" in tag for tag in each.senses[0].tags))
    return next(nouns, found[0] if found else None)


def _spellings(word: str, entry: jmdict.JMdictWord | None) -> list[str]:
    """The word, its usual spellings (眼鏡 for めがね), and each without お or ご."""
    found = [word]
    if entry:
        found += entry.spellings[:1] + entry.readings[: 2 * entry.is_usually_kana]
    return list(dict.fromkeys([*found, *(_POLITE_PREFIX.sub("", each) for each in found)]))
