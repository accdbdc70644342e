"""Where a learner's error makes Sudachi find words that were not meant."""

import re
from collections.abc import Sequence
from dataclasses import replace

from xdgdict.languages.japanese.analyser import Morpheme, homographs, morphemes
from xdgdict.languages.japanese.kana.counts import counts, key
from xdgdict.languages.japanese.typed import read

# Old words such as 私か (ひそか) swallow the start of the next word.
_PRONOUN_AND_MORE = re.compile("[私僕彼君][ぁ-ゖ]")
_PRONOUNS = ("私たち", "僕たち", "僕ら", "彼ら", "君たち")


def as_meant(text: str, found: Sequence[Morpheme]) -> list[Morpheme]:
    for m in found:
        if _PRONOUN_AND_MORE.match(m.surface) and m.surface not in _PRONOUNS:
            found = _parted(text, m.start + 1) if m.tags[0] != "代名詞" else found
            break
    return [_as_a_noun(found, at) or _as_a_stem(found, at) for at in range(len(found))]


def _parted(text: str, cut: int) -> list[Morpheme]:
    """The text as read with a space at the cut."""
    found = (m for sentence in read(f"{text[:cut]} {text[cut:]}") for m in sentence)
    return [replace(m, start=m.start - (m.start > cut), end=m.end - (m.end > cut)) for m in found]


def _as_a_stem(found: Sequence[Morpheme], at: int) -> Morpheme:
    """The 洗い of 手を洗いから is no noun, since it has an object."""
    morpheme = found[at]
    is_between = 0 < at < len(found) - 1 and found[at - 1].surface in ("を", "へ", "に")
    if not is_between or morpheme.form != "*" or found[at + 1].surface not in ("から", "こと"):
        return morpheme
    stems = (m for m in homographs(morpheme.surface) if m.tags[0] == "動詞" and "連用" in m.form)
    stem = max(stems, key=lambda m: counts()[key("lemma", m.lemma)], default=morpheme)
    return replace(stem, start=morpheme.start, end=morpheme.end)


def _as_a_noun(found: Sequence[Morpheme], at: int) -> Morpheme | None:
    """The 国 of あさって国へ and the 魚 of 肉魚 are no suffixes."""
    morpheme = found[at]
    if (
        not at
        or morpheme.tags[0] != "接尾辞"
        or morpheme.surface not in ("国", "魚", "家", "車", "店")
    ):
        return None
    if morpheme.surface != "魚" and found[at - 1].normal not in ("あさって", "一昨日", "明後日"):
        return None
    return replace(morphemes(morpheme.surface + "を")[0], start=morpheme.start, end=morpheme.end)
