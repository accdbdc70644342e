"""The rows of ja.words: how a word is read and glossed where the sentence shows it."""

from collections.abc import Iterator
from typing import NamedTuple

from xdgdict.languages.japanese.analyser import Morpheme
from xdgdict.languages.japanese.grammar import Tree
from xdgdict.languages.japanese.phrases import is_mark, spelt
from xdgdict.languages.japanese.reading.sentence import Headword, SegmentedSentence
from xdgdict.lexicon.tables import Table, derived

_WORDS = Table("ja.words", tuple)
_REACH = 4  # morphemes that `after` and `before` can spell


class Usage(NamedTuple):
    """`clue` is the place of the word that the row asked for."""

    reading: str
    english: tuple[str, ...]
    is_conditional: bool
    clue: int | None = None


class _Row(NamedTuple):
    usage: Usage
    after: frozenset[str]
    before: frozenset[str]
    company: frozenset[str]


def usage(
    word: Headword, members: tuple[int, ...], sentence: SegmentedSentence, tree: Tree
) -> Usage | None:
    rows = _rows()
    for row in rows.get(word.lemma) or rows.get(word.normal, []):
        if row.after and row.after.isdisjoint(_side(sentence, members[0] - 1, -1)):
            continue
        if row.before and row.before.isdisjoint(_side(sentence, members[-1] + 1, 1)):
            continue
        if not row.company:
            return row.usage
        for place, names in _company(sentence, tree, members[-1]):
            if place not in members and not row.company.isdisjoint(names):
                return row.usage._replace(clue=place)
    return None


def is_listed(spelling: str) -> bool:
    return spelling in _rows()


@derived
def _rows() -> dict[str, list[_Row]]:
    rows: dict[str, list[_Row]] = {}
    for words, reading, english, *cells in _WORDS.rows():
        lemmas = tuple(lemma.strip() for lemma in english.split(",") if lemma.strip())
        conditions = (frozenset(cell.split()) for cell in cells)
        row = _Row(Usage(reading, lemmas, any(cells)), *conditions)
        for word in words.split():
            rows.setdefault(word, []).append(row)
    return rows


def _side(sentence: SegmentedSentence, nearest: int, step: int) -> set[str]:
    """All that a row may call what stands on one side of the word."""
    morphemes = sentence.morphemes
    if not 0 <= nearest < len(morphemes):
        return {"。"}
    found = {*_names(morphemes[nearest]), *morphemes[nearest].tags}
    found |= {"。"} if is_mark(morphemes[nearest]) else set()
    for far in range(nearest, nearest + step * _REACH, step):
        found.add(spelt(morphemes[max(min(nearest, far), 0) : max(nearest, far) + 1]))
    return found


def _names(morpheme: Morpheme) -> set[str]:
    return {morpheme.surface, morpheme.lemma, morpheme.normal}


def _company(sentence: SegmentedSentence, tree: Tree, place: int) -> Iterator[tuple[int, set[str]]]:
    """Tied phrases with their classes and particles, then every other word by itself."""
    number = sentence.phrase_of[place]
    for other, solved in enumerate(tree.phrases):
        if solved.head == number or tree.phrases[number].head == other:
            names = {*solved.word.classes, *_names(solved.word.phrase.head)}
            if solved.head == number:
                names |= {solved.label, *(name + solved.label for name in names)}
            yield sentence.heads[other], names
    for other in sentence.headwords:
        yield other, _names(sentence.morphemes[other])
