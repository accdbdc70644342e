"""Casual and old spellings made standard before a lookup: やばっ, すっか, オワッタ, 觀た."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from xdgdict.languages.japanese import typed
from xdgdict.languages.japanese.aligned import Aligned
from xdgdict.languages.japanese.analyser import Morpheme, hiragana, homographs, morphemes
from xdgdict.lexicon import jmdict
from xdgdict.lexicon.tables import Table, WordList, derived

Change = tuple[str, int, int]

_OLD_KANJI = WordList("ja.old-kanji")
_CASUAL = Table("ja.casual-spellings", tuple)
_END = r"(?![ぁ-ゖァ-ヺー一-鿿])"
_CLIPPED = re.compile(f"[っッ]+{_END}")
_DRAWLED = re.compile(
    f"([けげせぜてでねべめれきちみりびぶむ一-鿿])([えぇぃーェ〜]+)(?=[なよぞぜわしのんっかけだ]|{_END})"
)
# The vowel before い is lost in the drawl, so each that it may have been is tried.
_UNDRAWLED = {
    "け": "かこ", "げ": "がご", "せ": "さそ", "ぜ": "ざず", "て": "たと", "で": "だど",
    "ね": "な", "べ": "ば", "め": "まも", "れ": "らろ", "き": "く", "ち": "つ", "み": "む",
    "り": "る", "び": "ぶ",
}  # fmt: skip
_KATAKANA = re.compile(
    "(?<![ァ-ー])[ァ-ー]{2,}(?:タ|テ|ナイ|ネー|マス|マセン|デス|イ|ル|ロ|ヨ|ネ|ダ)(?![ァ-ー])"
)
_SOUNDS = re.compile("[ぁ-ゖァ-ヺー]+")
_LONGEST_STEM = 5


def read(text: str) -> list[list[Morpheme]]:
    """Like `typed.read`. A word that was respelt keeps the sound that it was written with."""
    modern = text.translate(_modern_kanji())
    changes = _apart(
        [*_listed(modern), *_adjectives(modern), *_katakana_words(modern), *_thousands(modern)]
    )
    if not changes:
        return typed.read(modern)
    standard = Aligned(modern, [(at, at + 1) for at in range(len(text))]).rewritten(changes)
    return [
        [_as_written(morpheme, standard, modern) for morpheme in sentence]
        for sentence in typed.read(standard.text)
    ]


def _as_written(morpheme: Morpheme, standard: Aligned, text: str) -> Morpheme:
    moved = standard.as_typed(morpheme)
    written = text[moved.start : moved.end]
    if written == standard.text[morpheme.start : morpheme.end]:
        return moved
    if _SOUNDS.fullmatch(written):
        return replace(moved, reading=hiragana(written))
    is_clipped = _CLIPPED.search(written)
    return replace(moved, reading=moved.reading[:-1] + "っ") if is_clipped else moved


@derived
def _modern_kanji() -> dict[int, str]:
    return {ord(pair[0]): pair[1] for pair in reversed([*_OLD_KANJI]) if len(pair) == 2}


def _apart(changes: Sequence[Change]) -> list[Change]:
    kept: list[Change] = []
    for change in sorted(changes, key=lambda change: change[1]):
        if not kept or kept[-1][2] <= change[1]:
            kept.append(change)
    return kept


def _letter_by_letter(new: str, start: int, end: int) -> Iterator[Change]:
    """So that each morpheme of the new text has a span of its own."""
    last = min(len(new), end - start) - 1
    yield from ((new[n], start + n, start + n + 1) for n in range(last))
    yield new[last:], start + last, end


@derived
def _casual_patterns() -> list[tuple[str, re.Pattern[str], str]]:
    def any_of(cell: str) -> str:
        return "|".join(_END if each == "。" else re.escape(each) for each in cell.split())

    found = []
    for casual, standard, before, after in _CASUAL.rows():
        ends = ("(?<![ぁ-ゖ一-鿿])" if x == "。" else f"(?<={re.escape(x)})" for x in after.split())
        pattern = f"(?:{'|'.join(ends)}){re.escape(casual)}(?={any_of(before)})"
        found.append((casual, re.compile(pattern), standard))
    return found


def _listed(text: str) -> Iterator[Change]:
    for casual, pattern, standard in _casual_patterns():
        for match in pattern.finditer(text) if casual in text else ():
            yield from _letter_by_letter(standard, *match.span())


def _thousands(text: str) -> Iterator[Change]:
    """35、000 is one number."""
    return ((",", *match.span()) for match in re.finditer(r"(?<=\d)、(?=[0０]\d\d(?!\d))", text))


def _adjectives(text: str) -> Iterator[Change]:
    """寒っ and うめぇ, where what stands before is an adjective's stem."""
    for match in _CLIPPED.finditer(text):
        if _ends_an_adjective(text, match.start(), "い"):
            yield "い", *match.span()
    for match in _DRAWLED.finditer(text):
        at, is_kanji = match.start(), match[1] >= "一"
        # 見えない and 燃えよ are no drawl.
        if is_kanji and (match[2] == "え" and _is_word(match[1] + "える")):
            continue
        for last in match[1] if is_kanji else _UNDRAWLED.get(match[1], ""):
            if _ends_an_adjective(text, at, last + "い", shortest=0 if is_kanji else 1):
                yield from _letter_by_letter(last + "い", *match.span())
                break


def _is_word(spelling: str) -> bool:
    return any(word.commonness for word in jmdict.words(spelling))


def _ends_an_adjective(text: str, end: int, ending: str, shortest: int = 1) -> bool:
    for start in range(max(end - _LONGEST_STEM, 0), end - shortest + 1):
        spelling, before = text[start:end] + ending, text[max(start - 1, 0) : start]
        is_apart = (
            not re.match("[ぁ-ゖ]", before) or before in "はがもにてれゃで" or spelling[0] >= "一"
        )
        if not is_apart or (spelling[0] < "一" and (len(spelling) < 3 or before >= "一")):
            continue
        found = [*homographs(spelling), *homographs(hiragana(spelling))]
        is_adjective = any(m.tags[0] == "形容詞" and m.form.startswith("終止") for m in found)
        if is_adjective and _is_word(found[0].normal):
            return True
    return False


def _katakana_words(text: str) -> Iterator[Change]:
    """An inflected word in katakana, which no dictionary has as a loanword or a name."""
    for match in _KATAKANA.finditer(text):
        if all(homographs(m.surface) and m.tags[0] == "名詞" for m in morphemes(match[0])):
            continue
        if jmdict.words(match[0]):
            continue
        first, *rest = morphemes(hiragana(match[0]))
        is_grammar = all(m.tags[0] in ("助詞", "助動詞") or m.tags[1] == "非自立可能" for m in rest)
        if first.tags[0] in ("動詞", "形容詞") and is_grammar and _is_word(first.normal):
            yield from _letter_by_letter(hiragana(match[0]), *match.span())
