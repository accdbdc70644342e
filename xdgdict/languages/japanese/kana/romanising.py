"""Kana to romaji."""

import re
from collections.abc import Mapping

from xdgdict.languages.japanese.kana.romaji import SYLLABLES
from xdgdict.lexicon.jmdict import hiragana

KUNREI = {kana: letters for letters, kana in reversed(SYLLABLES.items())}
_HEPBURN_ONLY = re.compile("shi|chi|tsu|fu|ji|(sh|ch|j)[aueo]")
HEPBURN = KUNREI | {
    kana: latin for latin, kana in SYLLABLES.items() if _HEPBURN_ONLY.fullmatch(latin)
}
HEPBURN |= {"ぢ": "ji", "づ": "zu", "を": "o", "てぃ": "ti", "でぃ": "di"}
_SYLLABLE = re.compile("|".join(sorted(KUNREI, key=len, reverse=True)))


def romanised(kana: str, table: Mapping[str, str] = HEPBURN) -> str:
    """Long vowels are spelt as in kana: とうきょう is toukyou, and コーヒー koohii."""
    text = _SYLLABLE.sub(lambda m: m[0] if m[0] == "っ" else table[m[0]], hiragana(kana))
    text = re.sub("ん(?=[aiueoy])", "n'", text).replace("ん", "n")
    return re.sub("(.)ー", r"\1\1", re.sub("っ([a-z]?)", r"\1\1", text)).replace("cch", "tch")


def as_in_passports(name: str) -> str | None:
    """With no mark for a long o or u: さとう is sato. None if Hepburn cannot spell it."""
    latin = romanised(name.replace("ー", "")).replace("'", "")
    is_spelt = re.fullmatch("[a-wyz]+", latin)
    return re.sub("(?<=o)[ou](?![aeiou])|(?<=u)u", "", latin) if is_spelt else None
