"""Text in a regular spelling that remembers where each character was typed."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from xdgdict.languages.japanese.analyser import Morpheme
from xdgdict.languages.japanese.kana import romaji

Span = tuple[int, int]

_IRREGULAR = re.compile(
    "[ぁ-ヺｦ-ﾝ][\u3099-\u309cﾞﾟ]|[A-Za-zＡ-Ｚａ-ｚ][\u0300-\u036f]+|[｡-ﾝＡ-Ｚａ-ｚ]"
    "|(?P<unseen>[\u00ad\u200b\u2060\ufeff\U000e0100-\U000e01ef])"
    "|(?P<control>[\x00-\x08\x0e-\x1f\x7f])|(?P<broken>[\ud800-\udfff])"
)
_IN_PLACE_OF = {"unseen": "", "control": " ", "broken": "\ufffd"}
_COMBINING = str.maketrans("゛゜", "\u3099\u309a")
# A quotation does not end the sentence that holds it, unless nothing or another one follows.
_SENTENCE = re.compile(
    r"(?:「[^「」\n]{0,200}」(?!\s*「)|『[^『』\n]{0,200}』|[^。！？!?．.\n」]|[.．](?=[0-9０-９a-z])"
    r"|(?<=[A-Z])\.(?=[A-Z])"
    r"|」(?!\s*「)|[！？!?](?=って|と[言い聞思]))*[。！？!?．.]*[」』）)”\"]*"
)
_PUNCTUATION = str.maketrans(".,?!", "。、？！")
_ROMAJI_PUNCTUATION = re.compile(r"[.,?!](?![0-9A-Z])|[.,?!](?<![0-9A-Z].)")
_PARTING_HYPHEN = re.compile(r"(?<=\w)-(?=[a-z])")  # John-san, 3-ji


@dataclass(frozen=True)
class Aligned:
    text: str
    spans: Sequence[Span]

    def part(self, start: int, end: int) -> "Aligned":
        return Aligned(self.text[start:end], self.spans[start:end])

    def as_typed(self, morpheme: Morpheme) -> Morpheme:
        """The morpheme with offsets into the original."""
        start, end = self.spans[morpheme.start][0], self.spans[morpheme.end - 1][1]
        unmoved = (start, end) == (morpheme.start, morpheme.end)
        return morpheme if unmoved else replace(morpheme, start=start, end=end)

    def rewritten(self, changes: Sequence[tuple[str, int, int]]) -> "Aligned":
        """With each new text in place of its span. Changes come in order, and may share a span."""
        text, spans, done = [], list[Span](), 0
        for new, start, end in changes:
            text += [self.text[done:start], new]
            spans += self.spans[done:start]
            spans += [(self.spans[start][0], self.spans[end - 1][1])] * len(new)
            done = end
        return Aligned("".join(text) + self.text[done:], [*spans, *self.spans[done:]])


def regular(text: str) -> Aligned:
    """With kana composed and full-width, Latin letters narrow, and invisible characters gone."""
    changes = [(_regular(match), *match.span()) for match in _IRREGULAR.finditer(text)]
    return Aligned(text, [(at, at + 1) for at in range(len(text))]).rewritten(changes)


def _regular(match: re.Match[str]) -> str:
    if match.lastgroup:
        return _IN_PLACE_OF[match.lastgroup]
    # A mark that composes with nothing, as in あ゛, is dropped.
    return unicodedata.normalize("NFKC", match[0].translate(_COMBINING))[0]


def sentences(text: Aligned) -> Iterator[Aligned]:
    return (text.part(*match.span()) for match in _SENTENCE.finditer(text.text) if match[0].strip())


def in_kana(text: Aligned, words: Sequence[re.Match[str]]) -> Aligned:
    """With these romaji words in hiragana, and Japanese punctuation."""
    changes = [
        (kana, word.start() + start, word.start() + end)
        for word in words
        for kana, start, end in romaji.to_kana(word[0]) or ()
    ]
    marked = _ROMAJI_PUNCTUATION.sub(lambda mark: mark[0].translate(_PUNCTUATION), text.text)
    marked = _PARTING_HYPHEN.sub(" ", marked)
    return Aligned(marked, text.spans).rewritten(changes)
