"""Translations that their language's analyser does not know."""

import re
from collections.abc import Collection, Iterator, Sequence

from xdgdict.errors import SourceError
from xdgdict.languages.japanese.script import KANJI
from xdgdict.languages.registry import language_of
from xdgdict.lexicon.entry import NO_WORD, WrittenEntry

_KANA = re.compile(r"[\u3041-\u30ff〜]+")


def findings(entries: Sequence[WrittenEntry], skip: Collection[str]) -> Iterator[SourceError]:
    for entry in entries:
        for language, equivalents in entry.translations.items():
            for lemma, reading in ((each.lemma, each.reading) for each in equivalents):
                is_checked = language not in skip and lemma != NO_WORD
                if is_checked and not language_of(language).knows(lemma):
                    problem = f"the {language} analyser does not know {lemma!r}"
                    yield SourceError("unknown_lemma", entry.place, problem, "check its spelling")
                if language == "ja" and KANJI.search(lemma) and not _KANA.fullmatch(reading or ""):
                    problem, advice = f"{lemma} has no reading", f"write {lemma}(its kana)"
                    yield SourceError("no_reading", entry.place, problem, advice)
