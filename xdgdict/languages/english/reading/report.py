"""Turn a solved sentence into the tokens of a lookup's result."""

from collections.abc import Iterator, Sequence

from xdgdict.languages.english.reading.analysis import Analysis, SolvedWord
from xdgdict.languages.english.reading.meanings import GRAMMAR_VERBS
from xdgdict.languages.english.reading.ranking import Choice, Ranked, has_word, rival_of
from xdgdict.languages.english.reading.reasons import Reasons
from xdgdict.languages.results import Token, Translation
from xdgdict.lexicon.entry import WORDNET_POS, Equivalent
from xdgdict.lexicon.ontology import Ontology

_SURE, _CLOSE = 0.75, 0.4


def tokens_of(
    analysis: Analysis, ranked: Sequence[Ranked], ontology: Ontology, offset: int
) -> Iterator[Token]:
    """`offset` is the number of tokens in the sentences before this one."""
    reasons = Reasons(analysis, ranked, ontology)
    for index, (word, ranking) in enumerate(zip(analysis.words, ranked, strict=True)):
        note = reasons.note(index)
        choices = [] if note else list(filter(has_word, ranking.choices))
        translations = [_translation(analysis, index, each, reasons, offset) for each in choices]
        if not note and (kept := _kept_as_it_is(analysis, index, ranking)):
            translations, choices = [kept], []
        # The sense shown is the first translation's, unless that leaves out an expression.
        is_translated = choices and choices[0].option.expression == word.chosen.expression
        option = choices[0].option if is_translated else word.chosen
        synset = option.meaning.synset if ranking.part_of is None else None
        definition = (
            option.inventory.definition(option.meaning) if ranking.part_of is None else None
        )
        rival = rival_of(choices) if choices else None
        yield Token(
            text=word.token.text,
            start=word.token.start,
            end=word.token.end,
            lemma=_lemma(word),
            pos=word.reading.pos,
            head=None if word.head is None else word.head + offset,
            relation=word.relation,
            synset=synset.id if synset else None,
            definition=definition,
            part_of=None if ranking.part_of is None else ranking.part_of + offset,
            translations=translations,
            close_call=choices.index(rival) if rival and _is_close(choices[0], rival) else None,
            note=note,
        )


def _is_close(best: Choice, rival: Choice) -> bool:
    is_sense = best.entry.pos in WORDNET_POS and best.entry.headword not in GRAMMAR_VERBS
    return is_sense and best.confidence < _SURE and rival.confidence >= _CLOSE * best.confidence


def _translation(
    analysis: Analysis, index: int, choice: Choice, reasons: Reasons, offset: int
) -> Translation:
    entry, option = choice.entry, choice.option
    because, deciding = reasons.because(index, choice)
    return Translation(
        lemma=choice.equivalent.lemma,
        form=None,
        reading=choice.equivalent.reading,
        governs=_governs(analysis, index, choice.equivalent, entry.pos),
        score=round(choice.score, 3),
        confidence=round(choice.confidence, 3),
        origin=entry.origin,
        because=because,
        decided_by=sorted({place + offset for place in deciding if place != index}),
        definition=option.inventory.definition(option.meaning),
        source=entry.source,
    )


def _governs(analysis: Analysis, index: int, equivalent: Equivalent, pos: str) -> list[str]:
    """What the complements in this sentence take; with none present, what an object would."""
    if not equivalent.governs:
        return []
    complements = [(role, marker) for role, marker in equivalent.governs if role != "subj"]
    present = [marker for role, marker in complements if analysis.in_role(index, pos, role)]
    return list(dict.fromkeys(present or [marker for role, marker in complements if role == "obj"]))


def _kept_as_it_is(analysis: Analysis, index: int, ranking: Ranked) -> Translation | None:
    """A name or a figure that no entry translates stands for itself."""
    word = analysis.words[index]
    meaning = word.chosen.meaning
    if word.reading.pos == "NUM" and not ranking.choices and word.token.plain[0].isdigit():
        return Translation(lemma=word.token.plain, score=1, origin="name", because="a number")
    if word.reading.pos != "PROPN" or word.chosen.preferences:
        return None
    if meaning.synset and (ranking.choices or not meaning.synset.is_instance):
        return None
    expression = word.chosen.expression
    places = sorted([index, *(expression.members if expression else ())])
    name = " ".join(analysis.words[place].token.plain for place in places)
    return Translation(lemma=name, score=1, origin="name", because="a name, kept as it is")


def _lemma(word: SolvedWord) -> str:
    meaning = word.chosen.meaning
    lemma = meaning.lemma if meaning.lemma in word.reading.lemmas else word.reading.lemmas[0]
    if word.reading.pos == "PROPN" and word.reading.form.startswith(lemma):
        return word.token.plain[: len(lemma)]
    return "I" if (lemma, word.reading.pos) == ("i", "PRON") else lemma
