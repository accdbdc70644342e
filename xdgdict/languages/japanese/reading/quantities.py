"""A number with its counter as one unit: 6本, 4月, 20歳, 第3回, 3分の1."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from xdgdict.languages.japanese.analyser import Morpheme, morphemes, value
from xdgdict.languages.japanese.phrases import spelt
from xdgdict.languages.japanese.reading.sentence import SegmentedSentence
from xdgdict.lexicon.tables import Table, derived

_COUNTERS = Table("ja.quantities", tuple)
_NUMBERS: Table[tuple[str, ...]] = Table("ja.english-numbers", lambda *cells: cells)
_LONGEST_COUNTER = 3
_WITH_ITS_COUNTER = re.compile("([0-9０-９]+|[二三四五六七八九](?=[人つ]))(\\D+)")
_ORDINAL_ENDINGS = {1: "st", 2: "nd", 3: "rd"}


class Quantity(NamedTuple):
    """`readings` are those of the last members, where they are irregular."""

    members: range
    english: str
    definition: str
    readings: Sequence[str] = ()


class _Amount(NamedTuple):
    """`value` is None for 3.5, 何 and 数百."""

    value: int | None
    figure: str


def quantities(sentence: SegmentedSentence) -> dict[int, Quantity]:
    """By the place of the morpheme that carries the translation."""
    found: dict[int, Quantity] = {}
    done = 0
    for place in range(len(sentence.morphemes)):
        if place >= done and (unit := next(_at(sentence.morphemes, place), None)):
            heads = [head for head in sentence.heads if head in unit.members]
            found[heads[-1] if heads else place] = unit
            done = unit.members.stop
    return found


def _at(words: Sequence[Morpheme], place: int) -> Iterator[Quantity]:
    first = words[place]
    start = place - (place > 0 and words[place - 1].surface == "第")
    before = spelt(words[max(start - 3, 0) : start])
    if place and words[place - 1].tags[1] == "数詞":  # the end of 何百万
        return
    if first.tags[1] == "数詞" or first.surface in ("何", "数"):
        amount, joined = _amount(first), ""
    elif first.tags[0] == "名詞" and (match := _WITH_ITS_COUNTER.fullmatch(first.surface)):
        amount, joined = _amount(morphemes(match[1])[0]), match[2]
    else:
        return
    after = words[place + 1 : place + 2 + _LONGEST_COUNTER]
    if spelt(after[:2]) == "分の" and after[2:] and after[2].tags[1] == "数詞":
        readings = [first.reading.replace("じゅっ", "じゅう"), "ぶん", "の", after[2].reading]
        if amount.value is not None:
            readings[0] = morphemes(str(amount.value))[0].reading
        fraction = f"{after[2].normal}/{first.normal}"
        yield Quantity(
            range(place, place + 4), fraction, "a fraction, lower number first", readings
        )
    for size in range(min(_LONGEST_COUNTER, len(after)), -1, -1):
        counter, members = joined + spelt(after[:size]), range(start, place + size + 1)
        rest = spelt(words[members.stop : members.stop + 3])
        is_ordinal = start < place or counter.endswith("目")
        if row := _row(
            amount, counter if counter in _rows() else counter.removesuffix("目"), before, rest
        ):
            one, several, definition, reading = row
            english = _english(amount, one, several or one, rest, is_ordinal=is_ordinal)
            is_read = len(reading.split()) <= len(members) and not is_ordinal
            yield Quantity(members, english, definition, reading.split() if is_read else ())
    if start < place:
        yield Quantity(range(start, place + 1), _ordinal(amount), "an ordinal number")


def _amount(number: Morpheme) -> _Amount:
    if (whole := value(number)) is not None:
        return _Amount(whole, _NUMBERS[str(whole)][0] if str(whole) in _NUMBERS else _figure(whole))
    return _Amount(
        None, _NUMBERS[number.surface][0] if number.surface in _NUMBERS else number.normal
    )


def _figure(whole: int) -> str:
    return f"{whole:,}" if whole >= 10_000 else str(whole)


@derived
def _rows() -> dict[str, list[Sequence[str]]]:
    rows: dict[str, list[Sequence[str]]] = {}
    for counters, *cells in _COUNTERS.rows():
        for counter in counters.split():
            rows.setdefault(counter, []).append(cells)
    return rows


def _row(amount: _Amount, counter: str, before: str, rest: str) -> Sequence[str] | None:
    for one, several, definition, numbers, after, followed, reading in _rows().get(counter, ()):
        if (
            _is_among(amount, numbers)
            and before.endswith((*after.split(),) or "")
            and rest.startswith((*followed.split(),) or "")
        ):
            return one, several, definition, reading
    return None


def _is_among(amount: _Amount, numbers: str) -> bool:
    if bounds := re.fullmatch("([0-9]+)(?:-([0-9]+))?", numbers):
        lowest, highest = int(bounds[1]), int(bounds[2] or bounds[1])
        return amount.value is not None and lowest <= amount.value <= highest
    return not numbers or (numbers in _NUMBERS and _NUMBERS[numbers][0] == amount.figure)


def _english(amount: _Amount, one: str, several: str, rest: str, *, is_ordinal: bool) -> str:
    figure = amount.figure
    if (
        rest.startswith(("も", "か"))
        and not rest.startswith("から")
        and figure == _NUMBERS["何"][0]
    ):
        figure = _NUMBERS["何" + rest[0]][0]
    if is_ordinal and "{n}" in one:
        figure = _ordinal(amount)
    elif is_ordinal and "{n}" in several:
        one = several.removesuffix("s")  # not "twice"
        figure = _ordinal(amount)
    month = _NUMBERS[str(amount.value)][2] if str(amount.value) in _NUMBERS else ""
    template = one if amount.value == 1 or is_ordinal else several
    digits = amount.figure if amount.value is None else str(amount.value)
    return template.format(n=figure, nth=_ordinal(amount), digits=digits, month=month)


def _ordinal(amount: _Amount) -> str:
    if amount.value is None:
        return _NUMBERS["何"][1] if amount.figure == _NUMBERS["何"][0] else amount.figure
    if str(amount.value) in _NUMBERS and (word := _NUMBERS[str(amount.value)][1]):
        return str(word)
    is_teen = amount.value // 10 % 10 == 1
    return f"{amount.value}{'th' if is_teen else _ORDINAL_ENDINGS.get(amount.value % 10, 'th')}"
