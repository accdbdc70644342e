"""JMdict's compounds and expressions among a sentence's morphemes: 中華料理, 一緒に, 気をつける."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from xdgdict.languages.japanese.analyser import Morpheme, hiragana
from xdgdict.languages.japanese.phrases import is_mark, spelt
from xdgdict.languages.japanese.reading.sentence import Headword, SegmentedSentence
from xdgdict.languages.japanese.reading.usages import is_listed
from xdgdict.languages.japanese.roles import surface_cases
from xdgdict.lexicon import jmdict

_MOST_MORPHEMES = 10
_MOST_PHRASES_APART = 3
_ADVERB_ENDINGS = ("と", "に", "で")
_A_ROW = str.maketrans("いきぎしちにびみり", "わかがさたなばまら")
_HIDING_A_CASE = ("", "は", "も", "さえ")


class Expression(NamedTuple):
    """`carrier` is the member that has the translation."""

    members: tuple[int, ...]
    carrier: int
    headword: Headword


def expressions(sentence: SegmentedSentence) -> list[Expression]:
    """All that the words could form, longest first. They may overlap."""
    found: dict[tuple[int, ...], Expression] = {}
    for start, headword in sentence.headwords.items():
        # 時に is no word in 3時に.
        if headword.use == "suffix" or (start and sentence.morphemes[start - 1].tags[1] == "数詞"):
            continue
        for members, spellings in (*_unbroken(sentence, start), *_split(sentence, start)):
            if members not in found and (made := _expression(sentence, members, spellings)):
                found[members] = made
    return sorted(found.values(), key=lambda each: -len(each.members))


Spelt = tuple[tuple[int, ...], list[str]]


def _endings(last: Morpheme) -> list[str]:
    return [last.surface, last.normal] if last.form == "*" else [last.lemma, last.normal]


def _unbroken(sentence: SegmentedSentence, start: int) -> Iterator[Spelt]:
    morphemes = sentence.morphemes
    text = morphemes[start].surface
    for end in range(start + 1, min(start + _MOST_MORPHEMES, len(morphemes))):
        last = morphemes[end]
        if is_mark(last) or end in sentence.fixed or not jmdict.begins_a_word(text):
            return
        # An auxiliary is taken as it stands (本当に, すみません), unless it is ない.
        is_frozen = last.tags[0] in ("助詞", "助動詞") and last.normal != "ない"
        endings = [last.surface] if is_frozen else [*_endings(last), last.surface]
        yield tuple(range(start, end + 1)), [text + ending for ending in endings]
        if negative := _plain_negative(morphemes[end : end + 3]):
            yield tuple(range(start, end + negative[1])), [text + negative[0]]
        text += last.surface


def _plain_negative(run: Sequence[Morpheme]) -> tuple[str, int] | None:
    """JMdict lists idioms with ない, where a text may have ありません, 立ちません or 立たず."""
    verb, ending = run[0], [morpheme.normal for morpheme in run[1:]]
    size = 3 if ending == ["ます", "ず"] else 2 if ending[:1] == ["ず"] else 0
    if verb.tags[0] != "動詞" or not size:
        return None
    if verb.normal in ("有る", "御座る"):
        return "ない", size
    is_godan = verb.conjugation.startswith("五段") and size == 3
    return verb.surface[:-1] + verb.surface[-1].translate(_A_ROW if is_godan else {}) + "ない", size


def _split(sentence: SegmentedSentence, start: int) -> Iterator[Spelt]:
    """A noun and its predicate, with another particle or other words between: 腹も すごく 立つ."""
    number, noun = sentence.phrase_of[start], sentence.phrase_at(start)
    if noun.category != "noun" or noun.tail or sentence.morphemes[start] is not noun.content[0]:
        return
    later = range(number + 1, min(number + 1 + _MOST_PHRASES_APART, len(sentence.phrases)))
    for other in later:
        predicate, verb = sentence.phrases[other], sentence.heads[other]
        if not predicate.is_predicate or verb not in sentence.headwords:
            continue
        for case in "がをに":
            hides = noun.link in _HIDING_A_CASE and case != "に"
            opening = spelt(noun.content) + case
            labels = {label[0] for label in surface_cases(case, predicate)} & {case, "が", "の"}
            if (hides or noun.link in labels) and jmdict.begins_a_word(opening):
                of_noun = range(start, start + len(noun.content) + (noun.link == case))
                yield (*of_noun, verb), [opening + ending for ending in _endings(predicate.head)]


def _expression(
    sentence: SegmentedSentence, members: tuple[int, ...], spellings: Sequence[str]
) -> Expression | None:
    parts = [sentence.morphemes[place] for place in members]
    content = [place for place in members if place in sentence.headwords]
    uses = [sentence.headwords[place].use for place in content]
    if uses == ["suru"]:
        return None
    is_compound = len(content) == len(members)
    sound = "".join(part.reading for part in parts)
    for spelling in spellings:
        word = _word(spelling, is_compound, sound)
        # 意外と is a word, though JMdict lacks it.
        if word or (parts[-1].surface in _ADVERB_ENDINGS and is_listed(spelling)):
            shape = [
                sentence.headwords[place].use if place in content else part.normal
                for place, part in zip(members, parts, strict=True)
            ]
            head = sentence.heads[sentence.phrase_of[content[-1]]]
            reading, normal = sound, spelling
            if word:
                reading = sound if sound in word.readings else hiragana(word.readings[0])
                normal = (*word.spellings, *word.readings)[0]
            headword = Headword(spelling, normal, reading, " ".join(shape))
            return Expression(members, head if head in content else content[-1], headword)
    return None


@lru_cache(maxsize=8192)
def _word(spelling: str, is_compound: bool, sound: str) -> jmdict.JMdictWord | None:
    """The entry, unless the morphemes only happen to spell it: したい is not 死体."""
    for word in jmdict.words(spelling):
        tags = [tag for sense in word.senses for tag in sense.tags]
        is_phrase = any(not tag.startswith("noun") for tag in tags)
        is_usual = spelling in word.spellings or word.is_usually_kana or "expr" in "".join(tags)
        # 今日は is a greeting only where it is read こんにちは, and 彼の is seldom あの.
        is_misread = spelling.endswith(("は", "の")) and sound not in word.readings
        if (is_compound or (is_phrase and is_usual)) and not is_misread:
            return word
    return None
