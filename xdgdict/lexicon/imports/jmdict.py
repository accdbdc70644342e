"""JMdict by its glosses, to give Japanese for English words. Comes with the `ja` extra."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from xdgdict.lexicon.imports import glossary
from xdgdict.lexicon.imports.glossary import Row
from xdgdict.lexicon.jmdict import KANA_ALONE, source
from xdgdict.lexicon.store import Store, connect_read_only, fingerprint

NAME = "jmdict"

_NOT_FOR_LEARNERS = re.compile("archai|obscure|obsolete|slang|derogatory|vulgar|sensitive|dated")
_POS = (("adverb", "r"), ("adjectiv", "a"), ("noun", "n"))
_LONGEST_HEADWORD = 3


def store() -> Store:
    version = fingerprint([Path(__file__), Path(glossary.__file__)])
    return Store(NAME, version, lambda database: glossary.write_rows(database, _rows()))


def _rows() -> Iterator[Row]:
    with closing(connect_read_only(source())) as database:

        def grouped(query: str) -> dict[int, list[str]]:
            groups = defaultdict(list)
            for key, text in database.execute(query):
                groups[key].append(text)
            return groups

        kanji = grouped("SELECT idseq, text FROM Kanji ORDER BY ID")
        kana = grouped("SELECT idseq, text FROM Kana ORDER BY ID")
        frequent = grouped("SELECT idseq, KNP.text FROM KNP JOIN Kana ON kid = ID")
        senses = grouped("SELECT idseq, ID FROM Sense ORDER BY ID")
        glosses = grouped("SELECT sid, text FROM SenseGloss WHERE lang = 'eng'")
        kinds, notes = grouped("SELECT sid, text FROM pos"), grouped("SELECT sid, text FROM misc")
    ranked = []
    for word, of_word in senses.items():
        for sense_rank, sense in enumerate(map(int, of_word)):
            if any(map(_NOT_FOR_LEARNERS.search, notes[sense])):
                continue
            reading = kana[word][0]
            lemma = reading if KANA_ALONE in notes[sense] else (kanji[word] or kana[word])[0]
            gloss = "; ".join(glosses[sense])
            for gloss_rank, text in enumerate(glosses[sense]):
                english = re.sub(r" ?\([^)]*\)", "", text).strip().lower()
                pos = "v" if english.startswith("to ") else _pos(kinds[sense])
                english = english.removeprefix("to ")
                if english.count(" ") < _LONGEST_HEADWORD:
                    cost = 2 * sense_rank + gloss_rank - 2 * min(len(frequent[word]), 3)
                    row = Row(english, pos, gloss, lemma, reading * (reading != lemma))
                    ranked.append((cost, row))
    return (row for _, row in sorted(ranked, key=lambda pair: pair[0]))


def _pos(kinds: list[str]) -> str:
    if any("genitive" in kind for kind in kinds):
        return ""  # with の it serves as an adjective too
    return next((pos for start, pos in _POS if kinds and kinds[0].startswith(start)), "")
