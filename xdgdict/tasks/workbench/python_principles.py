"""Principles written in Python: a function of the sentence that yields formulas."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from xdgdict.errors import Error, did_you_mean
from xdgdict.xdg.grammar import CompiledGrammar
from xdgdict.xdg.logic import formulas as f
from xdgdict.xdg.principles.rule import Rule
from xdgdict.xdg.problem import Attribute, Lexical


class SentenceFormulas:
    """Makes formulas about `words`, which are named by index. Join them with `&`, `|` and `~`."""

    def __init__(self, grammar: CompiledGrammar, words: Sequence[str]) -> None:
        self._grammar = grammar
        self.words = tuple(words)

    def edge(
        self, dimension: str, head: int, dependent: int, label: str | None = None
    ) -> f.Formula:
        return f.HasEdge(dimension, *self._path(dimension, head, dependent, label))

    def dominates(
        self, dimension: str, upper: int, lower: int, label: str | None = None
    ) -> f.Formula:
        """A path of one or more edges, the first of which has the label."""
        return f.Dominates(dimension, *self._path(dimension, upper, lower, label))

    def precedes(self, first: int, second: int) -> f.Formula:
        return f.Precedes(self._node(first), self._node(second))

    def has(self, word: int, path: str, test: Callable[[Any], bool]) -> f.Formula:
        """The value at a path such as `syn.entry.agrs` or `syn.attrs.agr` passes the test."""
        value = f.Feature(self._node(word), self._argument(path))
        return f.Relation(lambda found, _: bool(test(found)), value, f.Constant(True))

    def all(self, formulas: Iterable[f.Formula]) -> f.Formula:
        return f.all_of(formulas)

    def any(self, formulas: Iterable[f.Formula]) -> f.Formula:
        return f.any_of(formulas)

    def _argument(self, path: str) -> Lexical | Attribute:
        known: dict[str, Any] = {}
        for name, dimension in self._grammar.dimensions.items():
            known |= {f"{name}.entry.{key}": Lexical(name, key) for key in dimension.entry.fields}
            for key, type in dimension.attrs.fields.items():
                is_listable = type.size <= self._grammar.limits.values
                if is_listable and path == f"{name}.attrs.{key}":
                    return Attribute(name, key, type.values)
        _check(path, known, "feature")
        argument: Lexical = known[path]
        return argument

    def _path(
        self, dimension: str, upper: int, lower: int, label: str | None
    ) -> tuple[f.Term, f.Term, f.Term | None]:
        _check(dimension, self._grammar.graphs, "graph")
        if label is not None:
            _check(label, self._grammar.dimensions[dimension].labels.values, "label")
        return self._node(upper), self._node(lower), None if label is None else f.Constant(label)

    def _node(self, index: int) -> f.Term:
        if index not in range(len(self.words)):
            raise Error("bad_principle", f"no word {index!r} in a sentence of {len(self.words)}")
        return f.Constant(index)


Constraints = Callable[[SentenceFormulas], Iterable[f.Formula | tuple[f.Formula, str]]]


def rules_of(function: Constraints, sentence: SentenceFormulas) -> list[Rule]:
    rules = []
    for number, item in enumerate(function(sentence), 1):
        formula, says = item if isinstance(item, tuple) else (item, f"its formula number {number}")
        if not isinstance(formula, f.Formula):
            raise Error("bad_principle", f"a principle yields formulas, not {formula!r}")
        rules.append(Rule(formula, [says]))
    return rules


def _check(name: str, known: Iterable[str], kind: str) -> None:
    if name not in known:
        hint = did_you_mean(str(name), known, f"choose from {' '.join(known)}")
        raise Error("bad_principle", f"no {kind} {name!r}; {hint}")
