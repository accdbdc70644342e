"""How each morpheme is read, where Sudachi's reading is not the one to teach."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from xdgdict.languages.japanese.analyser import Morpheme, hiragana
from xdgdict.languages.japanese.phrases import spelt
from xdgdict.languages.japanese.reading.choices import Ranked
from xdgdict.languages.japanese.reading.glosses import Meaning, is_read
from xdgdict.languages.japanese.reading.quantities import Quantity
from xdgdict.languages.japanese.reading.sentence import SegmentedSentence, lemma_reading
from xdgdict.languages.japanese.reading.translations import Translated
from xdgdict.languages.japanese.script import KANJI

_KANA = re.compile("[ぁ-ゖー]+")
# Sudachi's dictionary prefers the formal readings.
_EVERYDAY = {"わたくし": "わたし", "にっぽん": "にほん", "あす": "あした", "ゆう": "いう"}
_RESPELT = re.compile("私|日本|明日|言う")


def readings(
    sentence: SegmentedSentence,
    text: str,
    ranked: Mapping[int, Ranked],
    translated: Mapping[int, Translated],
    units: Mapping[int, Quantity],
) -> list[str | None]:
    """In hiragana; None for marks and unknown words. Each is that of the sense that was chosen."""
    found = _analysed(sentence.morphemes, text)
    for unit in units.values():
        for member, sound in zip(reversed(unit.members), reversed(unit.readings), strict=False):
            morpheme = sentence.morphemes[member]
            is_by_sound = text[morpheme.start : morpheme.end] != morpheme.surface
            found[member] = found[member] if is_by_sound else sound
    for place, word in ranked.items():
        parts = [sentence.morphemes[i] for i in word.members]
        # What was typed by its sound keeps that.
        if not any(KANJI.search(text[part.start : part.end]) for part in parts):
            continue
        if text[parts[-1].end - 1] in "っッぇー":  # 寒っ
            continue
        sounds = [found[i] for i in word.members]
        is_whole = bool(word.members[1:]) or len(sentence.phrase_at(place).content) == 1
        if whole := _of_the_sense(word, parts, sounds, translated[place].meaning, is_whole):
            for member, own in zip(word.members, shared_out(whole, sounds), strict=True):
                found[member] = own
    return found


def _of_the_sense(
    word: Ranked,
    parts: Sequence[Morpheme],
    sounds: Sequence[str | None],
    meaning: Meaning | None,
    is_whole: bool,
) -> str | None:
    """The sound of the word as it stands, where its sense has another than Sudachi's."""
    headword, surface = word.options.headword, spelt(parts)
    if word.reading:
        return _inflected(headword.lemma, word.reading, surface)
    # JMdict does not give the sound of a word inside a compound.
    if not (meaning and is_whole and headword.lemma in meaning.word.spellings):
        return None
    if surface == headword.lemma:
        headword = headword._replace(reading="".join(sound or "" for sound in sounds))
    elif parts[1:]:
        return None
    if is_read(meaning.word, headword):
        return None
    return _inflected(headword.lemma, hiragana(meaning.word.readings[0]), surface)


def _inflected(lemma: str, reading: str, surface: str) -> str | None:
    """辛い, からい and 辛く give からく."""
    stem = next(n for n in range(len(lemma), -1, -1) if surface.startswith(lemma[:n]))
    sound = reading.removesuffix(lemma[stem:]) + surface[stem:]
    return sound if reading.endswith(lemma[stem:]) and _KANA.fullmatch(sound) else None


def dictionary_reading(
    morpheme: Morpheme, lemma: str, sound: str | None, meaning: Meaning | None
) -> str | None:
    """How a token's lemma is read: よむ for 読ん and for 読める."""
    if _KANA.fullmatch(hiragana(lemma)):
        return hiragana(lemma)
    if sound is None:
        return None
    found = lemma_reading(replace(morpheme, reading=sound), lemma)
    listed = [hiragana(reading) for reading in meaning.word.readings] if meaning else []
    # Alone, 会社 is not read がいしゃ, nor 寒い さむっ.
    if meaning and lemma in meaning.word.spellings and found not in listed:
        return listed[0]
    return found if _KANA.fullmatch(found) else next(iter(listed), None)


def _analysed(morphemes: Sequence[Morpheme], text: str) -> list[str | None]:
    found = [morpheme.reading for morpheme in morphemes]
    for place, current in enumerate(morphemes):
        after = morphemes[place + 1] if place + 1 < len(morphemes) else None
        written = text[current.start : current.end]
        if _KANA.fullmatch(hiragana(written)):
            found[place] = hiragana(written)
        elif written != current.surface:
            continue
        elif current.surface == "何" and current.tags[1] != "数詞":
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
