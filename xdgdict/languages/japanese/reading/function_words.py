"""Find the rows of ja.function-words in a sentence: particles, endings and fixed runs of them."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from typing import NamedTuple

from xdgdict.languages.japanese.analyser import Morpheme
from xdgdict.languages.japanese.steps import explain
from xdgdict.lexicon.tables import Table, WordList, derived

_EDGE = Morpheme("", 0, 0, "", "", "", ("補助記号", "句点", "*", "*"), "*", "*")
_TABLE = Table("ja.function-words", tuple)
_HELPERS = WordList("ja.helper-verbs")

# Each sees the morphemes before and after the row's.
_CONDITIONS: dict[str, Callable[[Morpheme, Morpheme], bool]] = {
    "noun": lambda before, _: (
        before.form == "*" and {"句点", "読点", "副詞", "タリ"}.isdisjoint(before.tags)
    ),
    "predicate": lambda before, _: before.form != "*",
    "unconjoined": lambda before, _: not before.form.startswith("連用"),
    "past": lambda before, _: before.normal == "た",
    "volitional": lambda before, _: before.form == "意志推量形",
    "stem": lambda before, _: not before.form.startswith(("終止", "連体")),
    "te": lambda before, _: before.tags[0] == "助詞",
    "adjective": lambda before, _: before.conjugation in ("形容詞", "助動詞-ナイ", "助動詞-タイ"),
    "ichidan": lambda before, _: "一段" in before.conjugation or before.normal == "来る",
    "plain-verb": lambda before, _: before.tags[0] == "動詞" and before.surface == before.lemma,
    "polite-negative": lambda before, _: before.surface == "ん" and before.form != "*",
    "helped": lambda _, after: after.normal in _HELPERS,
    "unhelped": lambda _, after: after.normal not in _HELPERS,
    "untopical": lambda _, after: after.surface not in ("は", "も"),
    "last": lambda _, after: after.tags[1] in ("句点", "終助詞", "括弧閉"),
    "before-noun": lambda _, after: after.tags[0] in ("名詞", "接頭辞"),
    "before-comma": lambda _, after: after.tags[1] == "読点",
    "before-no": lambda _, after: after.normal == "の",
    "before-copula": lambda _, after: after.normal in ("だ", "です", "か"),
    "before-request": lambda _, after: after.normal in ("下さる", "呉れる", "欲しい"),
}


class Row(NamedTuple):
    """Each part is the spellings that it allows, and whether it may be left out."""

    parts: tuple[tuple[frozenset[str], bool], ...]
    conditions: tuple[str, ...]
    english: str
    note: str


class FunctionWord(NamedTuple):
    places: range
    english: str
    note: str


def function_words(morphemes: Sequence[Morpheme], content: Collection[int]) -> list[FunctionWord]:
    """A morpheme whose place is in `content` counts only as a part of a longer run."""
    found: list[FunctionWord] = []
    for start in range(len(morphemes)):
        if not found or start not in found[-1].places:
            fitting = (w for w in _at(start, morphemes) if w.places[1:] or start not in content)
            if word := next(fitting, None):
                found.append(word)
    return found


def _at(start: int, morphemes: Sequence[Morpheme]) -> Iterator[FunctionWord]:
    def at(place: int) -> Morpheme:
        return morphemes[place] if 0 <= place < len(morphemes) else _EDGE

    first = morphemes[start]
    for row in _starting_with(first.surface, first.normal):
        end = start
        for spellings, is_optional in row.parts:
            if at(end).surface in spellings or at(end).normal in spellings:
                end += 1
            elif not is_optional:
                break
        else:
            if all(
                name in first.tags or (name.isascii() and _CONDITIONS[name](at(start - 1), at(end)))
                for name in row.conditions
            ):
                yield FunctionWord(range(start, end), row.english, row.note)


def _starting_with(surface: str, normal: str) -> Iterator[Row]:
    rows = _rows()
    by_line = {**rows.get(surface, {}), **rows.get(normal, {})}
    return (by_line[line] for line in sorted(by_line))


@derived
def _rows() -> dict[str, dict[int, Row]]:
    """By first spelling and line."""
    rows: dict[str, dict[int, Row]] = defaultdict(dict)
    for number, (run, conditions, english, note) in enumerate(_TABLE.rows()):
        parts = tuple((frozenset(p.rstrip("?").split("|")), "?" in p) for p in run.split())
        note = explain(note[1:]) if note.startswith("=") else note
        for spelling in parts[0][0]:
            rows[spelling][number] = Row(parts, tuple(conditions.split()), english, note)
    return dict(rows)
