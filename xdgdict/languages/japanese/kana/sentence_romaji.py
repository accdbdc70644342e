"""A written sentence in romaji: its kana gives the sounds, and its spelling the words."""

import re
from collections.abc import Sequence

from xdgdict.languages.japanese.analyser import Morpheme, hiragana, morphemes
from xdgdict.languages.japanese.kana.romanising import romanised

_PARTICLES = {"は": "wa", "へ": "e", "こんにちは": "konnichiwa", "こんばんは": "konbanwa"}
_MARKS = str.maketrans({"。": ".", "、": ",", "？": "?", "！": "!", "・": " "})
_UNSPELT = re.compile(r"[一-鿿々ヶ\d０-９.]+")


def romaji_of(text: str, kana: str) -> str:
    """Hepburn, with long vowels spelt as in kana: watashi wa toukyou ni ikimasu."""
    found = morphemes(text)
    sounds = _shared_out(found, hiragana("".join(kana.split()))) or [m.reading for m in found]
    words: list[str] = []
    for before, morpheme, sound in zip([None, *found], found, sounds, strict=False):
        if morpheme.tags[0] in ("助詞", "感動詞"):
            sound = _PARTICLES.get(morpheme.surface, sound)
        sound = (
            morpheme.surface
            if morpheme.surface.isascii() and sound.isalpha() and sound.isascii()
            else sound
        )
        if words and before and (_leans(before, morpheme) or words[-1].endswith("っ")):
            words[-1] += sound
        else:
            words.append(sound)
    return " ".join(word if word.isascii() else romanised(word) for word in words).translate(_MARKS)


def _shared_out(found: Sequence[Morpheme], kana: str) -> list[str] | None:
    """Each morpheme's stretch of the kana; of several ways, the one most like Sudachi's."""
    ways: dict[int, tuple[int, list[str]]] = {0: (0, [])}
    for morpheme in found:
        pattern = re.compile(".+".join(map(re.escape, _UNSPELT.split(hiragana(morpheme.surface)))))
        longer: dict[int, tuple[int, list[str]]] = {}
        for start, (odd, sounds) in ways.items():
            for end in range(start + 1, min(start + 8 * len(morpheme.surface), len(kana)) + 1):
                if pattern.fullmatch(sound := kana[start:end]):
                    way = odd + (sound != morpheme.reading), [*sounds, sound]
                    longer[end] = min(longer.get(end, way), way)
        ways = longer
    return ways[len(kana)][1] if len(kana) in ways else None


def _leans(before: Morpheme, morpheme: Morpheme) -> bool:
    """Whether it is written together with the morpheme before it."""
    kind, sort = morpheme.tags[:2]
    if kind in ("補助記号", "接尾辞") or before.tags[0] == "接頭辞" or before.tags[1] == "数詞":
        return kind != "助詞" and morpheme.lemma not in ("です", "さん")
    if kind == "助動詞":
        return morpheme.lemma not in ("です", "だ", "べし") or morpheme.normal == "た"
    return sort == "接続助詞" and morpheme.surface in ("て", "で", "ば", "ながら")
