"""English for a compound or a name that JMdict lacks, from its parts."""

from xdgdict.languages.japanese.analyser import Morpheme, morphemes, parts_of
from xdgdict.languages.japanese.kana.romanising import as_in_passports
from xdgdict.languages.japanese.phrases import is_mark
from xdgdict.languages.japanese.reading.glosses import meanings, short
from xdgdict.languages.japanese.reading.sentence import headword_of
from xdgdict.lexicon import jmdict
from xdgdict.lexicon.tables import Table

_LONGEST_SPLIT = 24
_SUFFIXES = Table("ja.compound-endings", str)
_ENDINGS = Table("ja.name-endings", tuple)


def name_in_latin(name: Morpheme) -> str | None:
    """中央線 is the Chuo Line."""
    for ending, sounds, english in () if "人名" in name.tags else _ENDINGS.rows():
        for sound in sounds.split():
            stem = name.reading.removesuffix(sound)
            is_named = name.surface.endswith(ending) and stem not in ("", name.reading)
            if is_named and len(name.surface) > len(ending) + 1 and (own := as_in_passports(stem)):
                return english.format(name=own.title())
    latin = as_in_passports(name.reading)
    return latin.title() if latin else None


def _parts(compound: Morpheme) -> list[Morpheme]:
    """Sudachi keeps an unknown run of katakana whole: ハイブリッドバス."""
    parts, text = parts_of(compound), compound.surface
    is_whole = not parts[1:] and "固有名詞" not in compound.tags and _LONGEST_SPLIT > len(text) > 5
    for cut in range(len(text) - 2, 2, -1) if is_whole else ():
        halves = text[:cut], text[cut:]
        if all(map(jmdict.words, halves)):
            return [part for half in halves for part in morphemes(half)]
    return parts


def part_by_part(compound: Morpheme) -> tuple[str, str] | None:
    """The parts' first glosses in a row, and a definition that shows them."""
    parts, glosses = _parts(compound), []
    for part in parts if parts[1:] and not any(map(is_mark, parts)) else ():
        senses = [] if "固有名詞" in part.tags else meanings(headword_of(part))
        if not (gloss := short(senses[0].sense.glosses[0]) if senses else name_in_latin(part)):
            return None
        glosses.append(gloss)
    shown = " + ".join(
        f"{part.surface} ({gloss})" for part, gloss in zip(parts, glosses, strict=False)
    )
    if not glosses:
        return None
    if parts[-1].surface in _SUFFIXES:
        return _SUFFIXES.filled(parts[-1].surface, rest=" ".join(glosses[:-1])), shown
    return " ".join(glosses), shown
