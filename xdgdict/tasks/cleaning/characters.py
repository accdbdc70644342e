"""Characters that copying brings along, and the marks of footnotes and ruby."""

import unicodedata
from collections.abc import Iterator

import regex

from xdgdict.tasks.cleaning.cleaned import Change

_ODD = regex.compile(
    r"""(?P<line_end>\r\n?|[\v\f\x85\u2028])
      | (?P<unseen>\u00ad[ \t]*\r?\n[ \t]* | \u200d(?<=\p{L}.) | \x1b\[[\d;]*m
          | [\u00ad\u200b\u200c\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]+)
      | [\u2e80-\u2fd5\uf900-\ufad9\ufb00-\ufb06]""",
    regex.VERBOSE,
)
# PDFs give radicals for kanji that look like them. NFKC leaves these, or gives old forms.
_RADICALS = str.maketrans(
    "⺠⻁⻄⻆⻑⻗⻘⻝⻣⻤⻨⻩⻫⻭⻯⻲⼾⾭⿈⿊⿒⿆⿓⿔⿑",
    "民虎西角長雨青食骨鬼麦黄斉歯竜亀戸青黄黒歯麦竜亀斉",
)
_ASIDE = regex.compile(
    r"""# A raised number after a short word is a power: m², x³.
        (?<=\p{L}{3}|[\p{Han}\p{Hira}\p{Kana}.,;:!?)”"’。、」]) [⁰¹²³⁴-⁹]+(?:[,˒⁻][⁰¹²³⁴-⁹]+)*
      | (?<=[\p{L}.,;:)。、]) (?:[†‡]+ | ※\d{1,2} | [(（]注\d{0,2}[)）])
      | (?<=\S) [ ]? \[ (?:\^\w{1,20} | (?:note[ ]|注釈?[ ]?)?\d{1,3}(?:[,–-][ ]?\d{1,3})*
                         | citation[ ]needed | edit | 要出典 | 編集) \] (?![(:])
      | (?<=[.,\]]) \[[a-z]\]
      | (?=《) (?<=[\p{Han}々ヶ]|｜[^｜《\n]{1,30}) 《[\p{Hira}\p{Kana}ー・]{1,30}》
      | ｜(?=[^｜《\n]{1,30}《[\p{Hira}\p{Kana}ー・]{1,30}》)
      | ※?［＃[^］\n]{1,200}］""",
    regex.VERBOSE,
)
_MAY_HAVE_ASIDE = regex.compile(r"[⁰¹²³⁴-⁹†‡※注\[《［]")


def odd_characters(text: str) -> Iterator[Change]:
    for found in _ODD.finditer(text) if not text.isascii() or not text.isprintable() else ():
        if found.lastgroup:
            yield *found.span(), "\n" if found.lastgroup == "line_end" else ""
        else:
            yield *found.span(), unicodedata.normalize("NFKC", found[0].translate(_RADICALS))


def asides(text: str) -> Iterator[Change]:
    """Footnote marks, and ruby and notes as Aozora Bunko writes them."""
    for found in _ASIDE.finditer(text) if _MAY_HAVE_ASIDE.search(text) else ():
        yield *found.span(), ""
