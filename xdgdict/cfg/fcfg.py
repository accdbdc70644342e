"""Read nltk's grammars: with features, by nltk's own reader, or plain, or with probabilities."""

import re
from collections.abc import Iterator
from typing import Any

from xdgdict.cfg import logic, terms
from xdgdict.cfg.allowance import Allowance
from xdgdict.cfg.rules import FeatureGrammar, Pattern, Rule, flat_pattern
from xdgdict.cfg.terms import Heap, Value
from xdgdict.errors import Error, Place, SourceError
from xdgdict.textfiles import split_lines, tidy

_LONGEST_LINE_SHOWN = 200
_CLOSING_QUOTES = {"'": "'", '"': '"', "‘": "’", "’": "’", "“": "”", "”": "”"}
_PRODUCTION = re.compile(r"""[\w-]+[^\s\[]*\s*(\[.*\]\S*\s*)?->""")
_PLAIN_NAME = re.compile(r"[\w/][\w/^<>-]*")
_PROBABILITY = re.compile(r"\[\s*((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)\s*\]")
_WORD = re.compile("|".join(f"{a}[^{b}]*{b}" for a, b in _CLOSING_QUOTES.items()))


def is_feature_grammar(text: str, suffix: str = "") -> bool:
    """Unless the file's name tells, its first line does: no UL grammar starts with a production."""
    if suffix.lower() in (".fcfg", ".pcfg", ".cfg", ".ul"):
        return suffix.lower() != ".ul"
    lines = (line.text for line in _lines(text, ""))
    first = next((line for line in lines if not line.startswith("%")), "")
    return bool(_PRODUCTION.match(first[:5000]))


def read_fcfg(text: str, name: str, allowance: Allowance) -> FeatureGrammar:
    lines = list(_lines(text, name))
    reader = _Reader(allowance, is_plain=_is_plain(lines))
    start, start_line, rules = None, 0, dict[object, Rule]()
    for place in lines:
        if directive := re.match(r"%\s*start\s+", place.text):
            start, start_line = reader.start(place, directive.end()), place.line
        elif place.text.startswith("%"):
            raise _error(place, 0, "the only directive is %start", "a comment starts with #")
        else:
            for rule in reader.rules(place):
                rules.setdefault((rule.mother, rule.daughters), rule)
    if not rules:
        raise Error("syntax_error", f"{name} has no productions, such as S -> NP VP")
    listed = list(rules.values())
    _check_probabilities(listed, lines)
    switches = frozenset(reader.switches)
    return FeatureGrammar(start or listed[0].mother, listed, switches, start_line or listed[0].line)


def _is_plain(lines: list[Place]) -> bool:
    """It has no features, and has probabilities or names such as NP<NUM-sg> and NP^2."""
    outside_words = "\n".join(_WORD.sub(" ", line.text) for line in lines)
    rest, probabilities = _PROBABILITY.subn(" ", outside_words)
    return not re.search(r"[\[?]", rest) and bool(probabilities or re.search(r"[<^]", rest))


def _check_probabilities(rules: list[Rule], lines: list[Place]) -> None:
    lacking = [rule.line for rule in rules if rule.probability is None]
    if 0 < len(lacking) < len(rules):
        place = next(line for line in lines if line.line == lacking[0])
        advice = "end each alternative with one, as in S -> NP VP [0.5]"
        raise _error(place, 0, "a rule here has no probability, and others have", advice)


def _lines(text: str, name: str) -> Iterator[Place]:
    """Lines that are no comments, joined where they end in a backslash."""
    parts: list[str] = []
    for number, line in enumerate([*split_lines(text), ""], 1):
        line = tidy(line).strip()
        if not parts and (not line or line.startswith("#")):
            continue
        parts.append(line.removesuffix("\\").rstrip())
        if not line.endswith("\\"):
            yield Place(name, number - len(parts) + 1, 1, " ".join(parts).strip())
            parts = []


def _error(place: Place, offset: int, problem: str, advice: str = "") -> SourceError:
    shown = place.text if len(place.text) <= _LONGEST_LINE_SHOWN else ""
    where = Place(place.file, place.line, offset + 1, shown)
    return SourceError("syntax_error", where, problem, advice)


class _Reader:
    def __init__(self, allowance: Allowance, *, is_plain: bool) -> None:
        from nltk import featstruct

        self._is_plain = is_plain
        self.switches: set[str] = set()
        self._allowance = allowance
        self._nltk = featstruct
        self._reader = featstruct.FeatStructReader()
        self._kinds = {
            featstruct.FeatList: terms.LIST,
            featstruct.FeatureValueTuple: terms.TUPLE,
            featstruct.FeatureValueConcat: terms.CONCATENATION,
            featstruct.FeatureValueSet: terms.SET,
            featstruct.FeatureValueUnion: terms.UNION,
        }

    def start(self, place: Place, offset: int) -> Pattern:
        pattern, end = self._category(place, offset)
        if end < len(place.text):
            raise _error(place, end, "expected one category after %start")
        return pattern

    def rules(self, place: Place) -> list[Rule]:
        # A name may hold hyphens, so nltk too needs the space in `S -> A`.
        mother, offset = self._category(place, 0)
        if not place.text.startswith("->", offset):
            raise _error(place, offset, "expected ' -> '")
        sides: list[list[Pattern | str]] = [[]]
        probabilities: dict[int, float] = {}
        offset = _past_spaces(place.text, offset + 2)
        while offset < len(place.text):
            if (mark := place.text[offset]) == "|":
                sides.append([])
                offset += 1
            elif number := _PROBABILITY.match(place.text, offset):
                if not self._is_plain:
                    raise _error(place, offset, "a grammar with features cannot have probabilities")
                if float(number[1]) > 1:
                    raise _error(place, offset, "a probability cannot be above 1")
                probabilities[len(sides) - 1], offset = float(number[1]), number.end()
            elif mark in _CLOSING_QUOTES:
                if (end := place.text.find(_CLOSING_QUOTES[mark], offset + 1)) < 0:
                    raise _error(place, offset, "this quotation mark is never closed")
                sides[-1].append(place.text[offset + 1 : end])
                offset = end + 1
            else:
                daughter, offset = self._category(place, offset)
                sides[-1].append(daughter)
            offset = _past_spaces(place.text, offset)
        numbered = enumerate(sides)
        return [Rule(mother, tuple(side), place.line, probabilities.get(n)) for n, side in numbered]

    def _category(self, place: Place, offset: int) -> tuple[Pattern, int]:
        self._allowance.spend()
        if self._is_plain:
            if not (plain := _PLAIN_NAME.match(place.text, offset)):
                advice = "a comment needs a line of its own" * place.text.startswith("#", offset)
                raise _error(place, offset, "expected a category", advice)
            return flat_pattern(plain[0], {}), _past_spaces(place.text, plain.end())
        try:
            structure, end = self._reader.read_partial(place.text, offset)
            name = structure.get(self._nltk.TYPE) if isinstance(structure, dict) else None
            if not isinstance(name, str):
                raise _error(place, offset, "a category needs a name, as in NP[NUM=?n]")
            return self._pattern(name, structure), _past_spaces(place.text, end)
        except ValueError as error:
            caret = re.search(r"\n    ( *)\^ Expected (.*)$", str(error))
            if not caret:
                raise _error(place, offset, "nltk cannot read this category") from None
            problem = f"expected {caret[2]}".replace("open bracket or identifier", "a category")
            at = len(caret[1])
            advice = "a comment needs a line of its own" if place.text[at : at + 1] == "#" else ""
            raise _error(place, at, problem, advice) from None
        except (RecursionError, TimeoutError, TypeError, AssertionError):
            raise _error(place, offset, "nltk cannot read this category") from None

    def _pattern(self, name: str, structure: Any) -> Pattern:
        heap, variables = Heap(), dict[str, int]()
        cells: dict[int, int] = {}

        def variable(name: str) -> int:
            if name not in variables:
                variables[name] = heap.new(None)
            return variables[name]

        def convert(value: Any) -> Value:
            if value is None or isinstance(value, str | int):
                return repr(int(value) if isinstance(value, int) else value)
            if isinstance(value, self._nltk.Variable):
                return variable(value.name)
            if id(value) not in cells:
                cell: dict[str, Value] = {}
                cells[id(value)] = heap.new(cell)
                cell |= contents(value)
            return cells[id(value)]

        def contents(value: Any) -> dict[str, Value]:
            if isinstance(value, dict):
                self.switches.update(str(f) for f, v in value.items() if isinstance(v, bool))
                # In nltk a category without a slash does not unify with one that has it.
                return {terms.SLASH: terms.FALSE} | {str(f): convert(v) for f, v in value.items()}
            if kind := self._kinds.get(type(value)):
                listed = sorted(value, key=repr) if isinstance(value, frozenset) else value
                return terms.sequence(kind, [convert(each) for each in listed])
            text = logic.formula(value)
            return {terms.KIND: text, **{n: variable(n) for n in logic.VARIABLE.findall(text)}}

        convert(structure)
        term = tuple(None if cell is None else tuple(sorted(cell.items())) for cell in heap.cells)
        return Pattern(name, term, tuple(sorted(variables.items())))


def _past_spaces(text: str, offset: int) -> int:
    while text[offset : offset + 1].isspace():
        offset += 1
    return offset
