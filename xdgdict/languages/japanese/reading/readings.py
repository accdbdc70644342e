"""How each morpheme is read, where Sudachi's reading is not the one to teach."""

import re
from collections.abc import Sequence

from xdgdict.languages.japanese.analyser import Morpheme

_KANA = re.compile("[ぁ-ゖー]+")
# Sudachi's dictionary prefers the formal readings.
_EVERYDAY = {"わたくし": "わたし", "にっぽん": "にほん", "あす": "あした", "ゆう": "いう"}
_RESPELT = re.compile("私|日本|明日|言う")


def readings(morphemes: Sequence[Morpheme], text: str) -> list[str | None]:
    """In hiragana; None for marks and unknown words. What was typed by its sound keeps that."""
    found = [morpheme.reading for morpheme in morphemes]
    for place, current in enumerate(morphemes):
        after = morphemes[place + 1] if place + 1 < len(morphemes) else None
        if text[current.start : current.end] != current.surface:
            continue
        if current.surface == "何" and current.tags[1] != "数詞":
            is_short = (
                after and re.match("[だでとなのて]", after.surface) and after.tags[0][0] == "助"
            )
            found[place] = "なん" if is_short else "なに"
        elif _RESPELT.match(current.surface):
            formal = "^(" + "|".join(_EVERYDAY) + ")"
            found[place] = re.sub(formal, lambda match: _EVERYDAY[match[0]], current.reading)
    return [
        reading if _KANA.fullmatch(reading) and current.tags[0] != "補助記号" else None
        for current, reading in zip(morphemes, found, strict=True)
    ]


def shared_out(whole: str, parts: Sequence[str | None]) -> Sequence[str | None]:
    """A compound's reading among its parts, where all but one already agree: たんじょう び."""
    known = [part or "" for part in parts]
    for odd in range(len(known)):
        before, after = "".join(known[:odd]), "".join(known[odd + 1 :])
        middle = whole[len(before) : len(whole) - len(after)]
        if middle and before + middle + after == whole:
            return [*parts[:odd], middle, *parts[odd + 1 :]]
    return parts
