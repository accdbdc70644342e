"""Find clock times, dates, years, prices and long numbers by the order of their words.

The parser joins such words in too many ways, so each run of them becomes one node.
"""

import re
from collections.abc import Callable, Sequence

from xdgdict.languages.finnish.numerals import cardinal
from xdgdict.languages.finnish.writing.draft import Draft, Moment
from xdgdict.languages.finnish.writing.editing import retranslate
from xdgdict.languages.tree import Node, Tree
from xdgdict.lexicon.tables import Table

_CARDINALS = Table("fi.english-cardinals", int)
_ORDINALS = Table("fi.english-ordinals", int)
_CURRENCIES = Table("fi.currencies", str)
_MONTHS = Table("fi.months", str)
_PREPOSITIONS = Table("fi.moment-prepositions", str)
_HALVES = ("am", "a.m.", "a.m", "pm", "p.m.", "p.m")
_MINUTES = (5, 10, 20, 25)
_DIGITAL = re.compile(r"([01]?\d|2[0-4]):[0-5]\d")
_YEAR = re.compile(r"1\d{3}|2[01]\d\d")
_DAY = re.compile(r"(\d\d?)(?:st|nd|rd|th)?")

# A moment, and the place after its last word.
Found = tuple[Moment, int] | None


def gather_figures(draft: Draft, tree: Tree) -> None:
    words = [word for word in tree.words if word.word_form != "-"]
    place = 0
    while place < len(words):
        place = _moment(draft, tree, words, place) or _long_number(draft, tree, words, place)
    for sign in tree.words:
        if sign.form in _CURRENCIES and sign.child("nummod"):
            retranslate(sign, _CURRENCIES[sign.form])
            sign.pos, sign.tag, sign.classes = "NOUN", "$", frozenset(["money", "unit"])


def _moment(draft: Draft, tree: Tree, words: list[Node], place: int) -> int | None:
    readers: Sequence[Callable[[list[Node], int], Found]] = (_date, _clock, _year)
    found = next(filter(None, (read(words, place) for read in readers)), None)
    if found is None:
        return None
    moment, end = found
    start = place - (_form(words, place - 1) == "the")
    if _form(words, start - 1) in _PREPOSITIONS:
        start -= 1
        moment.preposition = words[start]
    if top := _collapse(draft, tree, words[start:end]):
        draft.moments[top] = moment
        if top.relation in ("obj", "xcomp", "nmod", "advmod") and moment.preposition:
            top.relation = "nmod" if top.head and top.head.pos == "NOUN" else "obl"
        for part_of_day in (n for n in top.all("nmod", "nmod:unmarked") if n.is_a("time")):
            part_of_day.move_to(top if top.is_clause else top.head or top, "obl")
        if top.head in draft.moments and top.head.head:
            top.move_to(top.head.head, "obl")  # from nine to five
    return end


def _form(words: list[Node], place: int) -> str:
    return words[place].word_form if 0 <= place < len(words) else ""


def _cardinal(words: list[Node], place: int) -> tuple[int, int]:
    """A number under a hundred, or 0, and the place after it."""
    form = _form(words, place)
    if re.fullmatch("[0-9]{1,2}", form):
        return int(form), place + 1
    tens, _, units = form.partition("-")
    value = _CARDINALS.get(tens, 0) + _CARDINALS.get(units, 0)
    if value >= 20 and (more := _CARDINALS.get(_form(words, place + 1), 10)) < 10:
        return value + more, place + 2
    return value, place + 1


def _counts(words: list[Node], place: int) -> bool:
    """Whether the number before this place goes on, or counts something."""
    last = words[place - 1]
    is_counting = last.relation in ("nummod", "compound") or last.child("nmod", "conj")
    is_range = _form(words, place) in ("to", "until", "till", "in", "on")
    return _form(words, place) in ("of", "another") or bool(is_counting and not is_range)


def _clock(words: list[Node], place: int) -> Found:
    before = _form(words, place - 1)
    moment = Moment("clock")
    start = place + (_form(words, place) == "a")
    minutes, at = _cardinal(words, start)
    fraction = _form(words, start)
    link = at + (_form(words, at) == "minutes")
    is_usual = fraction in ("half", "quarter") or minutes in _MINUTES or link > at
    is_past = _form(words, link) == "past" and (0 < minutes < 30 or is_usual)
    is_to = _form(words, link) == "to" and is_usual and before in ("at", "is", "'s", "was")
    if is_past or (is_to and fraction != "half"):
        moment.minutes = {"half": 30, "quarter": 15}.get(fraction, minutes) * (1 if is_past else -1)
        moment.words = {"minutes": words[start], "link": words[link]}
        place = link + 1
    is_digital = bool(_DIGITAL.fullmatch(_form(words, place))) and not moment.minutes
    moment.number, end = _cardinal(words, place)
    if not is_digital and not 1 <= moment.number <= 12:
        return None
    moment.words["number"] = words[place]
    marks = end + (_form(words, end) == "o'clock")
    if _form(words, marks) in _HALVES:
        moment.words["half"] = words[marks]
        marks += 1
    is_sure = marks > end or is_digital
    is_span = before in ("from", "to") and _is_span_of_hours(words, place, before)
    is_likely = moment.minutes or is_span or before in ("at", "until", "till", "before", "after")
    is_likely = is_likely or (before in ("by", "around") and moment.number > 2)
    return (moment, marks) if is_sure or (is_likely and not _counts(words, end)) else None


def _is_span_of_hours(words: list[Node], place: int, before: str) -> bool:
    """As in "from nine to five"; "count from one to ten" goes up."""
    first = place if before == "from" else place - 2
    if _form(words, first - 1) != "from" or _form(words, first + 1) not in ("to", "until", "till"):
        return False
    hours = (_cardinal(words, first)[0], _cardinal(words, first + 2)[0])
    is_timed = any(word.word_lemma in ("open", "work", "closed", "last") for word in words)
    return all(hours) and not _counts(words, first + 3) and (is_timed or hours[0] > hours[1])


def _day(words: list[Node], place: int) -> tuple[int, int]:
    form = _form(words, place)
    if figure := _DAY.fullmatch(form):
        return int(figure[1]), place + 1
    if form in ("twenty", "thirty") and _form(words, place + 1) in _ORDINALS:
        return _CARDINALS[form] + _ORDINALS[_form(words, place + 1)], place + 2
    tens, _, units = form.rpartition("-")
    return (units in _ORDINALS) * (_CARDINALS.get(tens, 0) + _ORDINALS.get(units, 0)), place + 1


def _is_month(words: list[Node], place: int) -> bool:
    return _form(words, place) in _MONTHS and words[place].pos not in ("VERB", "AUX")


def _date(words: list[Node], place: int) -> Found:
    if _is_month(words, place):
        month, at = place, place + 1 + (_form(words, place + 1) == "the")
        day, end = _day(words, at)
        if not day:
            end = place + 1
    else:
        at, (day, end) = place, _day(words, place)
        month = end + (_form(words, end) == "of")
        if not day or not _is_month(words, month):
            return None
        end = month + 1
    moment = Moment("date", day, words={"month": words[month]})
    if day:
        moment.words["number"] = words[at]
    year = end + (_form(words, end) == ",")
    if _YEAR.fullmatch(_form(words, year)):
        moment.words["year"], end = words[year], year + 1
    return (moment, end) if day <= 31 and len(moment.words) > 1 else None


def _year(words: list[Node], place: int) -> Found:
    before = _form(words, place - 1)
    is_timed = before in ("in", "since", "until", "till", "before", "after", "by")
    if is_timed and _YEAR.fullmatch(_form(words, place)) and not _counts(words, place + 1):
        return Moment("year", words={"year": words[place]}), place + 1
    return None


def _long_number(draft: Draft, tree: Tree, words: list[Node], place: int) -> int:
    """As in "one hundred and twenty". Returns the place to go on from."""
    total = group = 0
    end = place
    while True:
        form = _form(words, end)
        is_linked = form == "and" and _form(words, end - 1) in ("hundred", "thousand")
        small, after = _cardinal(words, end + is_linked)
        if form == "hundred" and group < 10:
            group, end = max(group, 1) * 100, end + 1
        elif form == "thousand" and not total:
            total, group, end = max(group, 1) * 1000, 0, end + 1
        elif small and group % 100 == 0 and not form.isdigit():
            group, end = group + small, after
        else:
            break
    if total + group < 100 or end - place < 2:
        return place + 1
    run, noun = words[place:end], words[end] if end < len(words) else None
    if top := _collapse(draft, tree, run):
        if noun and noun.pos == "NOUN" and noun.head is top:
            draft.settled.add(noun.parse_doubt)
            noun.move_to(top.head, top.relation)
            tree.root = noun if tree.root is top else tree.root
            for child in list(top.children):
                child.move_to(noun, child.relation)
            top.move_to(noun, "nummod")
        retranslate(top, cardinal(total + group))
        top.form, top.pos = top.translation, "NUM"
    return end


def _collapse(draft: Draft, tree: Tree, run: list[Node]) -> Node | None:
    """The run's highest word, which takes over what depends on the others."""
    standing = [
        word for word in tree.root.descendants() if run[0].index <= word.index <= run[-1].index
    ]
    if any(word.part_of is not None and word.part_of < run[0].index for word in run):
        return None
    tops = [word for word in standing if word.head not in standing and word.relation != "case"]
    if not tops:
        return None
    top = tops[0]
    for word in standing:
        draft.settled.add(word.parse_doubt)
        for child in [child for child in word.children if child not in standing]:
            child.move_to(top, child.relation)
    for word in standing:
        if word is not top:
            word.move_to(None, "absorbed")
    return top
