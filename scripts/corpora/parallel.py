"""English sentences with the words that their human translations use."""

import pickle
import re
import zlib
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import TypeVar

from scripts.corpora.readers import rows
from xdgdict.languages.finnish import analyser as finnish
from xdgdict.languages.japanese import analyser as japanese
from xdgdict.resources import cache_directory

T = TypeVar("T")

_JAPANESE_ENDING = re.compile("(する|な|だ|の|に)$")
_JAPANESE_FUNCTION_WORDS = ("助詞", "助動詞", "補助記号")


def remembered(name: str, compute: Callable[[], T]) -> T:
    """Keep a slow step's result in the cache; delete training/ there to redo it."""
    path = cache_directory() / "training" / f"{name}.pickle"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(pickle.dumps(compute()))
    result: T = pickle.loads(path.read_bytes())
    return result


def translated_words(corpora: Path, language: str) -> dict[str, list[set[str]]]:
    """For each English sentence and each word of its translations: form and possible lemmas."""

    def compute() -> dict[str, list[set[str]]]:
        words: dict[str, list[set[str]]] = defaultdict(list)
        if language == "fi":
            for english, translation, *_ in rows(corpora / "tatoeba-en-fi.tsv.gz"):
                words[english] += map(_finnish_word, re.findall(r"[\w-]+", translation))
        else:
            for translation, english, *_ in rows(corpora / "tatoeba-ja-en.tsv.gz"):
                words[english] += (
                    {m.dictionary_form(), m.normalized_form()}
                    for m in japanese.sudachi_morphemes(translation)
                )
        return dict(words)

    return remembered(f"words-{language}", compute)


def is_used(lemma: str, language: str, words: set[str]) -> bool:
    return lemma.lower() in words or all(part & words for part in _parts(lemma, language))


def used_among(lemmas: Iterable[str]) -> Callable[[set[str]], list[str]]:
    """Finds those of some Japanese lemmas that a translation's words have."""
    known = list(lemmas)
    return lambda words: [lemma for lemma in known if is_used(lemma, "ja", words)]


def is_held_out(english: str) -> bool:
    """One sentence in twenty is not counted, so that Japanese sentences can be measured on it."""
    return zlib.crc32(english.encode()) % 20 == 0


def closeness(lemma: str, language: str, words: set[str]) -> int:
    """2 where the very word is used, 1 where the words of a phrase are, and else 0."""
    is_one_word = lemma.lower() in words or _JAPANESE_ENDING.sub("", lemma) in words
    return 2 if is_one_word else int(is_used(lemma, language, words))


@cache
def _finnish_word(word: str) -> set[str]:
    return {lemma.lower() for lemma in (word, *finnish.lemmas(word))}


@cache
def _parts(lemma: str, language: str) -> list[set[str]]:
    """A phrase is used when all its content words are."""
    if language == "fi":
        words = lemma.lower().split()
        return [{word} for word in words if word != "olla"] or [{lemma}]
    stem = _JAPANESE_ENDING.sub("", lemma) or lemma
    return [
        {m.dictionary_form(), m.normalized_form()}
        for m in japanese.sudachi_morphemes(stem)
        if m.part_of_speech()[0] not in _JAPANESE_FUNCTION_WORDS
    ] or [{lemma}]
