"""Open Multilingual Wordnet tab files, and plain tables of synset and lemma."""

import re
from dataclasses import replace
from pathlib import Path

from xdgdict.errors import Place, SourceError
from xdgdict.lexicon.imports.glossary import Glossary, Row, bad_import, synset_key
from xdgdict.lexicon.wordnet import WordNet
from xdgdict.textfiles import split_lines, tidy

_KIND = re.compile(r"(?:([a-z]{2,3}):)?(lemma|def|exe)(:\w+)?")
_QUOTED = re.compile(r'"(?:[^"]|"")*"')
_SHAPE = "write a synset, a tab and a word, as in 02084071-n<TAB>koira"


def read(path: Path, text: str, wordnet: WordNet) -> Glossary:
    glossary = Glossary(None, [])
    languages = set()
    known = {key for [key] in wordnet.store.rows("SELECT id FROM synsets")}
    unknown = 0
    for number, line in enumerate(split_lines(text), 1):
        first, *cells = _cells(line)
        if first.startswith("#") and len(cells) >= 3 and not glossary.rows:
            glossary = replace(
                glossary, language=cells[0], title=first[1:].strip(), licence=cells[2]
            )
        if first.startswith("#") or not any([first, *cells]):
            continue
        key = synset_key(first)
        kind = _KIND.fullmatch(cells[0]) if cells else None
        words = cells[1:] if kind else cells
        if not key or not words:
            place = Place(str(path), number, 1, line[:80])
            raise SourceError("bad_import", place, "this is no line of a wordnet table", _SHAPE)
        if kind and kind[1]:
            languages.add(kind[1])
        unknown += key not in known
        if key in known and words[0] and (not kind or (kind[2] == "lemma" and not kind[3])):
            glossary.rows.append(Row(key, "", "", words[0].replace("_", " ")))
    if unknown > len(glossary.rows):
        raise bad_import(
            f"most synsets in {path} are not WordNet 3.0's; is it for another version?"
        )
    if len(languages) > 1:
        raise bad_import(f"{path} mixes the languages {sorted(languages)}; split it")
    return replace(glossary, language=languages.pop() if languages else glossary.language)


def _cells(line: str) -> list[str]:
    """Spreadsheets put cells in quotes. A lone quote, as in a definition, is only a character."""
    cells = [tidy(cell).strip() for cell in line.split("\t")]
    return [
        cell[1:-1].replace('""', '"').strip() if _QUOTED.fullmatch(cell) else cell for cell in cells
    ]
