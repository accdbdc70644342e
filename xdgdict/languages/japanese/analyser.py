"""Japanese text to morphemes, with Sudachi."""

import re
from collections.abc import Callable, Container, Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from xdgdict.languages.extras import require
from xdgdict.languages.japanese import numerals
from xdgdict.lexicon.jmdict import hiragana as hiragana

# Sudachi takes 48 KB at once, and its normalising can make a character 33 bytes long.
_PART = re.compile(r"(?s).{1,1000}\Z|.{1,999}[。！？\n]|.{1,999}[、を\s]|.{1,1000}")
# Sudachi prefers formal readings, where learners are taught the everyday ones.
_EVERYDAY = {
    ("私", "わたくし"): "わたし",
    ("明日", "あす"): "あした",
    ("一昨日", "いっさくじつ"): "おととい",
    ("明後日", "みょうごにち"): "あさって",
    ("言う", "ゆう"): "いう",
    ("他", "た"): "ほか",
    ("何時", "なんどき"): "なんじ",
    ("上手", "かみて"): "じょうず",
    ("下手", "しもて"): "へた",
    ("富士山", "ふじやま"): "ふじさん",
    ("日本", "にっぽん"): "にほん",
    ("日本人", "にっぽんじん"): "にほんじん",
    ("日本語", "にっぽんご"): "にほんご",
}
_KATAKANA_VERB = re.compile(
    "(?<![ァ-ー])([ァ-ー]{2,})(?=る|ら(?:な[いかく]|れ|せ)|り[また]|れ[ばるなま]|ろう|った|(って))"
)
_AFTER_TE = re.compile("って([いるたもみしおくは]|ま[すしせ]|ない|から|下さ|[。！]|$)")


@dataclass(frozen=True, slots=True)
class Morpheme:
    surface: str
    start: int
    end: int
    lemma: str  # the dictionary form, spelt as in the text
    normal: str  # one spelling for all variants: 掛ける for かける
    reading: str  # of the surface, in hiragana
    tags: tuple[str, ...]  # UniDic's four levels of part of speech
    conjugation: str  # such as 五段-マ行, or *
    form: str  # such as 連用形-一般, or *


@cache
def _dictionary() -> Any:
    require("ja")
    from sudachipy import Dictionary

    return Dictionary()


def sudachi_morphemes(text: str) -> list[Any]:
    # A tokenizer is cheap to make, and cannot be shared between threads.
    return list(_dictionary().tokenizer().tokenize(text))


def morphemes(text: str) -> list[Morpheme]:
    """Well-spelt text, less its spaces."""
    found = []
    for part in _PART.finditer(text):
        found += _with_katakana_verbs(part[0], part.start())
    for place, morpheme in enumerate(found):
        if morpheme.tags[1] == "数詞" or morpheme.surface == "何":
            found[place : place + 2] = _with_number_read(*found[place : place + 2])
    return found


def _analysed(text: str, offset: int) -> list[Morpheme]:
    return [_morpheme(m, offset) for m in sudachi_morphemes(text) if m.surface().strip()]


def _with_katakana_verbs(text: str, offset: int) -> list[Morpheme]:
    """Sudachi splits many verbs like ググって, so it is shown サボって in their place."""
    found = _analysed(text, offset)
    for match in _KATAKANA_VERB.finditer(text):
        start, end, lemma = offset + match.start(), offset + match.end(), match[1] + "る"
        is_split = any(m.end == end and m.form == "*" for m in found)
        if not is_split or (homographs(match[1]) and not homographs(lemma)):
            continue
        # って also quotes a noun.
        if match[2] and not (homographs(lemma) and _AFTER_TE.match(text, match.end())):
            continue
        verb, *rest = _analysed("をサボ" + text[match.end() :], end - 3)[1:]
        if verb.lemma == "サボる":
            surface = match[1] + verb.surface[2:]
            verb = replace(verb, surface=surface, lemma=lemma, normal=lemma)
            verb = replace(verb, start=start, reading=hiragana(surface))
            found = [*(m for m in found if m.end <= start), verb, *rest]
    return found


def is_counter(morpheme: Morpheme) -> bool:
    is_suffix = morpheme.tags[0] == "接尾辞" and morpheme.tags[1] == "名詞的"
    return is_suffix or morpheme.tags[2].startswith("助数詞") or morpheme.surface in ("日", "月")


def value(number: Morpheme) -> int | None:
    """A numeral's value, if it is a whole number that is read as one."""
    digits = number.normal
    return (
        int(digits) if re.fullmatch("0|[1-9][0-9]{0,15}", digits) else numerals.VALUES.get(digits)
    )


def _with_number_read(number: Morpheme, after: Morpheme | None = None) -> list[Morpheme]:
    rest = [after] if after else []
    amount = value(number)
    if after and is_counter(after) and (amount is not None or number.surface == "何"):
        said, reading = numerals.counted(amount, after.surface, after.reading)
        rest = [replace(after, reading=reading)]
    elif number.surface == "何":
        is_nan = after and after.surface[0] in "だでとなのてじ"
        said = [("何", "なん" if is_nan else "なに")]
    elif decimal := re.fullmatch(r"([0-9]{1,15})\.([0-9]+)", number.normal):
        said = numerals.decimal(int(decimal[1]), decimal[2])
    elif amount is None:
        return [replace(number, reading=number.reading.replace("すー", "すう")), *rest]
    else:
        said = numerals.pieces(amount)
    return [replace(number, reading="".join(sound for _, sound in said)), *rest]


def entries(
    lemmas_like: Callable[[Morpheme], Container[str]],
) -> Iterator[tuple[Morpheme, str]]:
    """The dictionary's forms, each with its lemma's reading.

    `lemmas_like` is shown one form for each part of speech, and says which lemmas are wanted in it.
    """
    wanted: dict[int, Container[str]] = {}
    for entry in _dictionary().entries():
        if (tags := entry.part_of_speech_id()) not in wanted:
            wanted[tags] = lemmas_like(_morpheme(entry))
        if entry.dictionary_form() in wanted[tags]:
            yield _morpheme(entry), hiragana(entry.dictionary_form_morpheme().reading_form())


def parts_of(compound: Morpheme) -> list[Morpheme]:
    """Its shortest words."""
    from sudachipy import SplitMode

    return [*map(_morpheme, _dictionary().tokenizer().tokenize(compound.surface, SplitMode.A))]


def homographs(spelling: str) -> list[Morpheme]:
    """The dictionary's entries that are written so."""
    return [_morpheme(m) for m in _dictionary().lookup(spelling)] if 0 < len(spelling) < 100 else []


def _morpheme(found: Any, offset: int = 0) -> Morpheme:
    *tags, conjugation, form = found.part_of_speech()
    said = found.surface(), hiragana(found.reading_form())
    words = found.dictionary_form(), found.normalized_form(), _EVERYDAY.get(said, said[1])
    span = said[0], offset + found.begin(), offset + found.end()
    return Morpheme(*span, *words, tuple(tags), conjugation, form)


def is_known(phrase: str) -> bool:
    # Sudachi builds numerals by rule, and marks them as out of its vocabulary.
    return all(not m.is_oov() or m.part_of_speech()[1] == "数詞" for m in sudachi_morphemes(phrase))
