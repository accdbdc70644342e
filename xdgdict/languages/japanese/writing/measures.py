"""Numbers, clock times, dates and amounts. Each becomes one node, however it was parsed."""

import re
from collections.abc import Sequence

from xdgdict.languages.japanese.generation.meaning import Lexeme
from xdgdict.languages.japanese.writing.draft import Draft, Measure, UnsureError, doubt
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import Table, derived

_PATTERNS = Table("ja.measures", tuple)
_NUMBERS = Table("ja.english-numbers", tuple)
_LARGER = Table("ja.larger-english-numbers", tuple)
_COUNTERS = Table("ja.counters", str)
_KANJI = dict(zip(map(str, range(1, 11)), "一二三四五六七八九十", strict=True))
_FIGURES = re.compile(r"(\d[\d,]{0,11}(?:\.\d+)?)(st|nd|rd|th)?|(\d\d?):(\d\d)")
_PARTS = ("word", "ordinal", "count")  # these mean nothing by themselves
_TIMES = ("clock", "date", "weekday", "month", "year", "relative", "duration")
HOW_MANY = "何"


def find_measures(draft: Draft, words: Sequence[Node]) -> None:
    items = _joined_numbers([_item(word) for word in words])
    for pattern, text, kind in _patterns():
        for start in range(len(items) - len(pattern), -1, -1):
            span = items[start : start + len(pattern)]
            if len(span) == len(pattern) and all(map(_matches, pattern, span)):
                parts = [
                    item for name, item in zip(pattern, span, strict=True) if name[0].isupper()
                ]
                filled = text
                for number, part in enumerate(parts, 1):
                    filled = filled.replace(f"${number}", part.text)
                whole = tuple(word for item in span for word in item.words)
                items[start : start + len(pattern)] = [Measure(kind, filled, whole)]
    for item in items:
        if item.kind not in _PARTS:
            _collapse(draft, item)


@derived
def _patterns() -> list[tuple[list[str], str, str]]:
    return [(pattern.split(), text, kind) for pattern, text, kind in _PATTERNS.rows()]


@derived
def _numbers() -> dict[str, tuple[str, str]]:
    found: dict[str, tuple[str, str]] = {}
    for figure, cardinal, ordinal, *_ in (*_NUMBERS.rows(), *_LARGER.rows()):
        if figure.isdecimal():
            found |= {cardinal: ("number", figure), ordinal: ("ordinal", figure)}
    return {word: known for word, known in found.items() if word}


def _item(word: Node) -> Measure:
    form, kind, text = word.word_form, "word", ""
    if found := _FIGURES.fullmatch(form):
        if found[3]:
            kind, text = "clock", f"{int(found[3])}時" + f"{int(found[4])}分" * (found[4] != "00")
        else:
            kind, text = "ordinal" if found[2] else "number", found[1].replace(",", "")
            is_year = re.fullmatch(r"1[0-9]{3}|20[0-9]{2}", form) and word.relation != "nummod"
            kind, text = ("year", text + "年") if is_year else (kind, text)
    elif form in _numbers() and (form != "one" or _is_one(word)):
        kind, text = _numbers()[form]
    return Measure(kind, text, (word,))


def _is_one(word: Node) -> bool:
    """Unlike the pronoun of "the red one"."""
    return word.pos == "NUM" and not word.child("det", "amod", "nmod")


def _joined_numbers(items: list[Measure]) -> list[Measure]:
    """Twenty-five and two hundred, which English writes in several words."""
    joined: list[Measure] = []
    for item in items:
        has_link = len(joined) > 1 and joined[-1].words[0].word_form in ("-", "and")
        last = joined[-1 - has_link] if joined else item
        is_spelt = item.kind in ("number", "ordinal") and item.words[0].word_form.isalpha()
        value = None
        if joined and is_spelt and last.kind == "number" and last.text.isdecimal():
            is_sum = has_link and joined[-1].words[0].word_form == "and"
            value = _combined(int(last.text), int(item.text), least=100 if is_sum else 20)
        elif is_spelt and last.words[0].word_form == "a" and int(item.text) >= 100:
            value = int(item.text)
        if value is None:
            joined.append(item)
        else:
            words = tuple(word for each in (*joined[-1 - has_link :], item) for word in each.words)
            joined[-1 - has_link :] = [Measure(item.kind, str(value), words)]
    return joined


def _combined(first: int, second: int, least: int) -> int | None:
    if second in (100, 1000, 10**6):
        rest = first % second
        return first - rest + rest * second if rest else None
    return first + second if first >= least and first % 10 ** len(str(second)) == 0 else None


def _matches(name: str, item: Measure) -> bool:
    if name.isupper():
        return name.lower() in (item.kind, "count" * (item.kind == "number"))
    word = item.words[0]
    if name[0].isupper() or item.kind not in ("word", "ordinal") or item.words[1:]:
        return False
    # A noun's pattern starts with a colon where the word has other uses: :may, :second.
    if name[0] == ":" and word.pos not in ("NOUN", "PROPN"):
        return False
    return not {word.word_form, word.word_lemma}.isdisjoint(name.lstrip(":").split("/"))


def _collapse(draft: Draft, measure: Measure) -> None:
    """The highest word takes the place of them all, and their other dependents."""
    words = measure.words
    nodes = [word for word in words if word.relation != "absorbed"]
    is_whole = all(member in words for node in nodes for member in node.members)
    if not is_whole or any(not _is_carried(word, nodes) for word in words):
        return
    if any(node.tag == "JJR" for node in nodes) and measure.kind == "age":  # two years older
        return
    top = min(nodes, key=lambda node: (_depth(node), node.relation in ("case", "det", "punct")))
    for node in nodes:
        if node is not top:
            for child in list(node.children):
                child.move_to(top, child.relation)
            node.move_to(None, "absorbed")
    top.form = " ".join(word.word_form for word in words)
    top.source_lemma, top.entry_doubts, top.governs = top.form, [], {}
    top.pos, top.tag = "NUM" if measure.kind == "number" else "NOUN", "NN"
    top.classes = frozenset(["time"] if measure.kind in _TIMES else ["quantity"])
    if top.relation in ("advmod", "obl:tmod", "obl:npmod") and measure.kind != "number":
        top.relation = "obl:unmarked"
    if HOW_MANY in measure.text or measure.text.startswith(("どの", "いくら")):
        top.tag = "WP"
    draft.measures[top] = measure
    draft.settled.add(top)


def _is_carried(word: Node, nodes: list[Node]) -> bool:
    return word in nodes or any(word in node.members for node in nodes)


def _depth(node: Node) -> int:
    return 1 + _depth(node.head) if node.head else 0


def lexeme(text: str) -> Lexeme:
    """Small numbers are written in kanji."""
    text = re.sub(r"([1-9]\d{0,3})0000(?![\d万])", r"\1万", text)
    if all(figure in _KANJI for figure in re.findall(r"[\d.]+", text)):
        text = re.sub(r"\d+", lambda figure: _KANJI[figure[0]], text)
    text = re.sub("日間(?=[前後以])", "日", text)
    reading = "".join(Lexeme.of(part).reading for part in re.split("(半)", text) if part)
    reading = reading.replace("いつ", "なんじ", text.startswith("何時"))
    return Lexeme(text, reading.replace("がついちにち", "がつついたち"))


def counted(number: str, counter: str) -> Lexeme:
    """The native numbers end at nine."""
    if counter == "つ" and not (number.isdecimal() and 0 < int(number) < 10):
        return lexeme("いくつ" if number == HOW_MANY else number + "個")
    doubt(f"the number {number}", "." in number)
    return lexeme(number + counter)


def counter_of(node: Node) -> str:
    for counter, counts in _COUNTERS.rows():
        if node.source_lemma.upper() in counts.split():
            return counter
    for counter, counts in _COUNTERS.rows():
        if node.is_a(*filter(str.islower, counts.split())):
            return counter
    raise UnsureError(f"how to count “{node.form}”")


def ordinal_of(node: Node) -> str | None:
    item = _item(node)
    return item.text if item.kind == "ordinal" else None
