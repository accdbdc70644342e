"""What an XDG grammar says of its projective tree, as heads.

Principles that heads cannot express are left out, which can only let more sentences in.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from xdgdict.cfg.dependencies import Head
from xdgdict.errors import Error
from xdgdict.xdg.grammar import CompiledGrammar, Use
from xdgdict.xdg.logic import formulas as f
from xdgdict.xdg.logic.evaluation import is_lexical, lexical_value
from xdgdict.xdg.logic.operations import pairs
from xdgdict.xdg.principles import InValency, OutValency, Tree
from xdgdict.xdg.principles.order import SELF
from xdgdict.xdg.principles.valency import MARKS
from xdgdict.xdg.problem import Attribute, Entry, value_in
from xdgdict.xdg.ul.writer import written

_MOTHER, _DAUGHTER = f.Constant(0), f.Constant(1)

# Gives a head what one principle says of its entry. A choice makes several heads.
_Refinement = Callable[[Head, Entry], list[Head]]


class Projection:
    """The first dimension that is a projective tree."""

    def __init__(self, grammar: CompiledGrammar) -> None:
        self._grammar = grammar
        self.dimension = _projective_tree(grammar)
        self._labels = grammar.dimensions[self.dimension].labels.values
        self._refinements: list[_Refinement] = []
        self.left_out: list[str] = []
        for use in grammar.uses:
            if refinement := self._refinement(use):
                self._refinements.append(refinement)
            elif use.is_refused or (use.principles and not _shapes(use, self.dimension)):
                self.left_out.append(use.key)

    def heads(self) -> Iterator[Head]:
        anything = dict.fromkeys(self._labels, MARKS["*"])
        for word, entries in self._grammar.lexicon.items():
            for entry in entries:
                heads = [Head(word, anything, anything)]
                for refine in self._refinements:
                    heads = [refined for head in heads for refined in refine(head, entry)]
                yield from heads

    def _refinement(self, use: Use) -> _Refinement | None:
        if use.argument is None or not use.graphs_read <= {self.dimension}:
            return None
        if any(isinstance(each, InValency | OutValency) for each in use.principles):
            return lambda head, entry: [_with_valencies(head, entry, use)]
        # Only order2 gives the label ^ the meaning that heads do.
        if use.kind == "order2" or (use.kind in ("order", "order1") and SELF not in self._labels):
            return _order(use)
        if use.kind == "agr":
            return _own_values(use)
        if use.kind in ("agreement", "agreement1"):
            return _agreement(use)
        return _government(use) if use.kind in ("government", "government1") else None


def _projective_tree(grammar: CompiledGrammar) -> str:
    for name in grammar.graphs:
        if len({use.kind == "projectivity" for use in grammar.uses if _shapes(use, name)}) == 2:
            return name
    problem = "no dimension of the grammar uses both tree and projectivity"
    raise Error("not_projective", f"{problem}, so its phrases need not be unbroken runs of words")


def _shapes(use: Use, dimension: str) -> bool:
    if use.kind == "projectivity":
        return use.graphs_read == {dimension}
    return Tree(dimension) in use.principles


def _with_valencies(head: Head, entry: Entry, use: Use) -> Head:
    for each in use.principles:
        if isinstance(each, InValency):
            head = replace(head, entering=value_in(entry, each.valency))
        elif isinstance(each, OutValency):
            head = replace(head, leaving=value_in(entry, each.valency))
    return head


def _order(use: Use) -> _Refinement | None:
    order, yields = (_lexical(use, name, _MOTHER) for name in ("Order", "Yields"))
    fields = (lambda entry: [SELF]) if use.kind == "order2" else _lexical(use, "On", _MOTHER)
    if not (order and yields and fields):
        return None

    def refine(head: Head, entry: Entry) -> list[Head]:
        if None in (listed := order(entry), yields(entry), fields(entry)):
            return [head]
        ordered = listed if use.kind == "order2" else pairs(listed)
        heads = []
        for word_field in sorted(fields(entry)):
            before = {(SELF, late) for early, late in ordered if early == word_field}
            after = {(early, SELF) for early, late in ordered if late == word_field}
            heads.append(replace(head, order=head.order | ordered | before | after))
        return heads

    return refine


def _own_values(use: Use) -> _Refinement | None:
    feature, allowed = _attribute(use, "Agr", _MOTHER, _MOTHER), _lexical(use, "Agrs", _MOTHER)
    if not (feature and allowed):
        return None
    return lambda head, entry: [
        replace(head, values=_limited(head.values, feature, allowed(entry)))
    ]


def _agreement(use: Use) -> _Refinement | None:
    feature, labels = _attribute(use, "Agr1", _MOTHER), _lexical(use, "Agree")
    if not (feature and labels and feature == _attribute(use, "Agr2", _DAUGHTER)):
        return None

    def refine(head: Head, entry: Entry) -> list[Head]:
        more = {
            label: {_name(feature), *head.agrees.get(label, ())} for label in labels(entry) or ()
        }
        return [replace(head, agrees={**head.agrees, **more})]

    return refine


def _government(use: Use) -> _Refinement | None:
    feature, wanted = _attribute(use, "Agr2", _DAUGHTER), _lexical(use, "Govern")
    if not (feature and wanted):
        return None

    def refine(head: Head, entry: Entry) -> list[Head]:
        governs = defaultdict(dict, head.governs)
        by_label = wanted(entry) or {}
        for label in head.leaving.keys() & by_label.keys():
            governs[label] = _limited(governs[label], feature, by_label[label])
        return [replace(head, governs=dict(governs))]

    return refine


def _limited(values: Mapping[str, Any], feature: Attribute, allowed: Any) -> dict[str, Any]:
    if allowed is None or len(allowed) == len(feature.domain):
        return dict(values)
    texts = {written(value) for value in allowed}
    return {**values, _name(feature): texts & values.get(_name(feature), texts)}


def _name(feature: Attribute) -> str:
    return f"{feature.dimension}_{feature.name}".replace(".", "_")


def _term(use: Use, name: str, daughter: f.Term) -> f.Term:
    assert use.argument
    return use.argument(name, _MOTHER, daughter)[0]


def _lexical(use: Use, name: str, daughter: f.Term = _DAUGHTER) -> Callable[[Entry], Any] | None:
    """An argument that the mother's entry settles."""
    term = _term(use, name, daughter)
    if not is_lexical(term) or any(part is _DAUGHTER for part in term.walk()):
        return None
    return lambda entry: lexical_value(term, {}, [entry])


def _attribute(use: Use, name: str, node: f.Term, daughter: f.Term = _DAUGHTER) -> Attribute | None:
    """An argument that is one attribute of the node."""
    term = _term(use, name, daughter)
    if isinstance(term, f.Feature) and term.node is node and isinstance(term.argument, Attribute):
        return term.argument
    return None
