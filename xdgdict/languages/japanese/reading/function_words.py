"""Find the rows of ja.function-words in a sentence: particles, endings and fixed runs of them."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from xdgdict.languages.japanese.analyser import Morpheme
from xdgdict.languages.japanese.phrases import FINITE
from xdgdict.languages.japanese.steps import explain
from xdgdict.lexicon.tables import Table, WordList, derived

_EDGE = Morpheme("", 0, 0, "", "", "", ("補助記号", "句点", "*", "*"), "*", "*")
_TABLE = Table("ja.function-words", tuple)
_HELPERS = WordList("ja.helper-verbs")
_QUESTION_WORDS = WordList("ja.question-words")
_MOST_JOINED = 6  # morphemes that one spelling of a row may cover

# Each sees the morphemes before and after the row's.
_CONDITIONS: dict[str, Callable[[Morpheme, Morpheme], bool]] = {
    "noun": lambda before, _: (
        before.form == "*" and {"句点", "読点", "副詞", "タリ"}.isdisjoint(before.tags)
    ),
    "predicate": lambda before, _: before.form != "*",
    "unconjoined": lambda before, _: not before.form.startswith("連用"),
    "past": lambda before, _: before.normal == "た",
    "volitional": lambda before, _: (
        before.form == "意志推量形" and before.normal not in ("だ", "です")
    ),
    "stem": lambda before, _: not before.form.startswith(FINITE),
    "te": lambda before, _: before.tags[1] == "接続助詞",
    "adjective": lambda before, _: before.conjugation in ("形容詞", "助動詞-ナイ", "助動詞-タイ"),
    "ichidan": lambda before, _: "一段" in before.conjugation or before.normal == "来る",
    "plain-verb": lambda before, _: before.tags[0] == "動詞" and before.form.startswith(FINITE),
    "polite-negative": lambda before, _: before.surface == "ん" and before.form != "*",
    "first": lambda before, _: before.tags[1] in ("句点", "括弧開"),
    "verb": lambda before, _: before.tags[0] == "動詞",
    "bare": lambda before, _: before.tags[0] in ("名詞", "動詞", "接尾辞"),
    "modified": lambda before, _: (
        before.form.startswith(FINITE) or before.surface == "の" or "連体詞" in before.tags
    ),
    "plain": lambda before, _: before.form.startswith(FINITE),
    "amount": lambda before, _: "数詞" in before.tags or before.tags[2].startswith("助数詞"),
    "question-word": lambda before, _: before.normal in _QUESTION_WORDS,
    "adverbial": lambda before, _: (
        before.surface.endswith("的") or not {"副詞", "形状詞", "形状詞的"}.isdisjoint(before.tags)
    ),
    "quoted": lambda before, _: before.surface in ("」", "”"),
    "grammar": lambda *_: True,
    "before-other": lambda _, after: after.tags[0] != "助動詞" and after.tags[1] != "句点",
    "before-proposal": lambda _, after: (
        after.form == "意志推量形" or after.normal in ("どう", "如何")
    ),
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
    """The longest run wins, and then the first row.

    A morpheme whose place is in `content` counts only in a longer run, or by a `grammar` row.
    """
    found: list[FunctionWord] = []
    spellings = [_spellings(morphemes, start) for start in range(len(morphemes))]
    for start in range(len(morphemes)):
        if not found or start not in found[-1].places:
            fitting = (
                FunctionWord(places, row.english, row.note)
                for places, row in _at(start, morphemes, spellings)
                if places[1:] or start not in content or "grammar" in row.conditions
            )
            if word := max(fitting, key=lambda word: len(word.places), default=None):
                found.append(word)
    return found


def _spellings(morphemes: Sequence[Morpheme], start: int) -> dict[str, int]:
    """What the rows could call the morphemes from here, each with the place after it."""
    first = morphemes[start]
    # Sudachi files these under だ, but they do not stand where it does.
    found = {first.surface if first.surface in ("で", "に", "な") else first.normal: start + 1}
    known, text = _known_spellings(), ""
    for end, morpheme in enumerate(morphemes[start : start + _MOST_JOINED], start + 1):
        if (text := text + morpheme.surface) in known:
            found[text] = end
    return found


def _at(
    start: int, morphemes: Sequence[Morpheme], spellings: Sequence[Mapping[str, int]]
) -> Iterator[tuple[range, Row]]:
    def at(place: int) -> Morpheme:
        return morphemes[place] if 0 <= place < len(morphemes) else _EDGE

    first, rows = morphemes[start], _rows()
    by_line = {line: row for each in spellings[start] for line, row in rows.get(each, {}).items()}
    for _, row in sorted(by_line.items()):
        end = start
        for allowed, is_optional in row.parts:
            here = spellings[end] if end < len(spellings) else {}
            if ends := [stop for spelling, stop in here.items() if spelling in allowed]:
                end = max(ends)
            elif not is_optional:
                break
        else:
            if all(
                name in first.tags or (name.isascii() and _CONDITIONS[name](at(start - 1), at(end)))
                for name in row.conditions
            ):
                yield range(start, end), row


@derived
def _known_spellings() -> frozenset[str]:
    rows = (row for by_line in _rows().values() for row in by_line.values())
    return frozenset(spelling for row in rows for allowed, _ in row.parts for spelling in allowed)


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
