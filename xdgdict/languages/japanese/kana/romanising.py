"""Hiragana to romaji."""

import re
from collections.abc import Mapping

from xdgdict.languages.japanese.kana.romaji import SYLLABLES

KUNREI = {kana: letters for letters, kana in reversed(SYLLABLES.items())}
_HEPBURN_ONLY = re.compile("shi|chi|tsu|fu|ji|(sh|ch|j)[aueo]")
HEPBURN = KUNREI | {kana: own for own, kana in SYLLABLES.items() if _HEPBURN_ONLY.fullmatch(own)}
HEPBURN |= {"ぢ": "ji", "づ": "zu", "を": "o", "てぃ": "ti", "でぃ": "di"}
_SYLLABLE = re.compile("|".join(sorted(KUNREI, key=len, reverse=True)))


def romanised(kana: str, table: Mapping[str, str] = HEPBURN) -> str:
    text = _SYLLABLE.sub(lambda found: found[0] if found[0] == "っ" else table[found[0]], kana)
    text = re.sub("ん(?=[aiueoy])", "n'", text).replace("ん", "n")
    return re.sub("(.)ー", r"\1\1", re.sub("っ([a-z]?)", r"\1\1", text))
