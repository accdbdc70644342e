"""Phrase entries that are misspelt, hidden by an earlier one, or missed by their example."""

from collections.abc import Collection, Iterator, Sequence

from xdgdict.errors import SourceError
from xdgdict.languages.english.reading.reader import EnglishReader
from xdgdict.languages.japanese.script import KANJI
from xdgdict.languages.registry import language_of
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.lexicon.phrases.phrase import COMMA, Gap, Phrase
from xdgdict.tasks.lookup.phrases import written_with_phrases


def findings(
    phrases: Sequence[Phrase], lexicon: Lexicon, skip: Collection[str]
) -> Iterator[SourceError]:
    yield from _hidden(phrases)
    for phrase in phrases:
        yield from _misspelt(phrase, skip)
        languages = (code for code in phrase.translations if phrase.example and code not in skip)
        for language in languages:
            if why := _why_not(phrase, language, lexicon):
                problem = f'in {language}, "{phrase.example}" does not use this phrase'
                yield SourceError("example_fails", phrase.place, problem, why)
                break


def _hidden(phrases: Sequence[Phrase]) -> Iterator[SourceError]:
    first: dict[object, Phrase] = {}
    for phrase in phrases:
        winners = [
            first.setdefault((_shape(wording), phrase.mark, language), phrase)
            for wording in phrase.wordings
            for language in phrase.translations
        ]
        if phrase not in winners:
            problem = f"the phrase at {winners[0].place.file_and_line} fits wherever this one does"
            yield SourceError("never_wins", phrase.place, problem, "remove one, or reword it")


def _shape(wording: Sequence[object]) -> tuple[object, ...]:
    """What a wording matches, whatever its slots are called."""
    return tuple(
        (each.kind, each.slot.classes, each.slot.excluded) if isinstance(each, Gap) else each
        for each in wording
        if each != COMMA
    )


def _misspelt(phrase: Phrase, skip: Collection[str]) -> Iterator[SourceError]:
    for language, rendering in phrase.translations.items():
        texts = [p if isinstance(p, str) else p.form * ("/" in p.form) for p in rendering.text]
        for word in " ".join(texts).replace("/", " ").split() if language not in skip else ():
            if not language_of(language).knows(word):
                problem = f"the {language} analyser does not know {word!r}"
                yield SourceError("unknown_lemma", phrase.place, problem, "check its spelling")
        kana = "".join(piece for piece in rendering.reading if isinstance(piece, str))
        if language == "ja" and (kanji := KANJI.search(kana)):
            problem, advice = f"{kanji[0]} has no reading", "put its kana after it: 駅(えき)"
            yield SourceError("no_reading", phrase.place, problem, advice)


def _why_not(phrase: Phrase, language: str, lexicon: Lexicon) -> str | None:
    why = "its words, its last mark or a filler's class do not fit"
    reader = lexicon.derived(EnglishReader)
    for sentence in reader.read(phrase.example or "", language, strict=False):
        places = [found.entry.place for found in sentence.phrases]
        if phrase.place in places:
            if written_with_phrases(sentence, language_of(language), lexicon):
                return None
            why = "the phrase fits, but a filler or the rest has no sure translation"
        elif places:
            why = f"the phrase at {places[0].file_and_line} is chosen"
    return why
