"""Japanese in a message, in a script that this learner can read."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

import regex

from xdgdict.languages.japanese.analyser import Morpheme, morphemes
from xdgdict.languages.japanese.kana.romanising import romanised
from xdgdict.languages.japanese.script import KANJI, has_japanese_script
from xdgdict.tasks.diagnosis.findings import Finding

# A rule that knows a word's reading gives it so: 開く(あく).
_WORD = regex.compile(r"([\p{Han}\p{Hiragana}\p{Katakana}ー]+)(?:\(([ぁ-ゖァ-ー]+)\))?")
_AS_SAID = {"は": "wa", "を": "o", "へ": "e"}


def kana_lemma(morpheme: Morpheme) -> str:
    if not KANJI.search(morpheme.lemma):
        return morpheme.lemma
    if morpheme.conjugation == "カ行変格":
        return "くる"
    root = regex.sub("[ぁ-ゖ]+$", "", morpheme.lemma)
    ending = len(morpheme.surface) - len(root)
    return morpheme.reading[: len(morpheme.reading) - ending] + morpheme.lemma[len(root) :]


def in_kana(text: str) -> str:
    """Katakana stays as it is."""
    return "".join(m.reading if KANJI.search(m.surface) else m.surface for m in morphemes(text))


def in_romaji(text: str) -> str:
    said = (_AS_SAID.get(m.surface) or romanised(m.reading or m.surface) for m in morphemes(text))
    return (
        "".join(said) if _AS_SAID.keys() & set(text) and len(text) < 4 else romanised(in_kana(text))
    )


class Quoter:
    """`read` are the morphemes of the learner's `text`, which have kanji where it may not."""

    def __init__(
        self, text: str, read: Iterable[Morpheme], readings: Mapping[str, str] | None = None
    ) -> None:
        self._readings = readings or {}
        self._is_romaji = not has_japanese_script(text)
        self._kanji = set(KANJI.findall(text))
        self._avoided = {
            spelling: kana
            for m in read
            if not self._kanji.issuperset(KANJI.findall(m.surface))
            for spelling, kana in ((m.lemma, kana_lemma(m)), (m.surface, m.reading))
        }

    def finding(self, finding: Finding) -> Finding:
        example = finding.example or ""
        is_legible = self._kanji.issuperset(KANJI.findall(example)) and not self._is_romaji
        return replace(
            finding,
            message=self.message(finding.message),
            hint=self.message(finding.hint),
            example_reading=None if is_legible or not example else self._read_out(example),
            alternatives=tuple(map(self.finding, finding.alternatives)),
        )

    def message(self, text: str) -> str:
        return _WORD.sub(lambda found: self._word(found[1], found[2]), text)

    def _word(self, word: str, reading: str | None) -> str:
        if self._kanji.issuperset(KANJI.findall(word)) and not self._is_romaji:
            return word
        kana = reading or self._readings.get(word) or self._avoided.get(word) or in_kana(word)
        if self._is_romaji:
            return in_romaji(kana)
        return kana if word in self._avoided or not self._kanji else f"{word} ({kana})"

    def _read_out(self, example: str) -> str:
        if not self._is_romaji:
            return in_kana(example)
        said = (
            " " * (m.tags[0] not in ("助動詞", "接尾辞") and m.surface not in ("て", "だ"))
            + (_AS_SAID.get(m.surface) or m.reading or m.surface)
            for m in morphemes(example)
            if m.tags[0] != "補助記号"
        )
        return romanised("".join(said)).strip()
