"""Unification that goes on past a clash, for showing what a rule or a tree comes to."""

from collections.abc import Sequence
from typing import NamedTuple

from xdgdict.cfg.allowance import Allowance
from xdgdict.cfg.rules import NO_BINDINGS, FeatureGrammar
from xdgdict.cfg.terms import KIND, Heap, Term, Value
from xdgdict.cfg.trees import Branch
from xdgdict.cfg.vectors import Path


class Clash(NamedTuple):
    path: Path
    wanted: Term | str  # a string is an atom
    found: Term | str


def merge(heap: Heap, wanted: Value, found: Value) -> list[Clash]:
    """Unify all that can be unified. Where the two clash, each keeps its own value."""
    clashes = []
    pending: list[tuple[Path, Value, Value]] = [((), wanted, found)]
    for path, first, second in pending:
        one, other = heap.find(first), heap.find(second)
        if one != other and _is_record(heap, one) and _is_record(heap, other):
            kept, merged = heap.cells[int(one)], heap.cells[int(other)]
            heap.cells[int(other)] = one
            pending += [((*path, f), kept.setdefault(f, v), v) for f, v in merged.items()]
        elif not heap.unify(one, other):
            clashes.append(Clash(path, _frozen(heap, one), _frozen(heap, other)))
    return clashes


def resolved(grammar: FeatureGrammar, tree: Sequence[Branch], allowance: Allowance) -> list[Term]:
    """Each node's category with what its mother and sisters add to it; nothing for a word."""
    heap, daughters = Heap(), [list[int]() for _ in tree]
    roots = [heap.add(branch.constituent.sign.term or NO_BINDINGS) for branch in tree]
    for index, branch in enumerate(tree):
        if branch.mother is not None:
            daughters[branch.mother].append(roots[index])
    merge(heap, roots[0], heap.add(grammar.start.term))
    for root, below, branch in zip(roots, daughters, tree, strict=True):
        if branch.rule is not None and (rule := grammar.rules[branch.rule]).phrases:
            bindings = heap.add(NO_BINDINGS)
            for pattern, daughter in zip(rule.daughters, below, strict=True):
                if not isinstance(pattern, str):
                    merge(heap, daughter, pattern.bound(heap, bindings))
            # A formula that the rule computes differs from its pattern, and stays as it is.
            merge(heap, root, rule.mother.bound(heap, bindings))
    terms = []
    for root, branch in zip(roots, tree, strict=True):
        terms.append(_informative(heap, root, branch.constituent.sign.term))
        allowance.spend(len(terms[-1]))
    return terms


def _informative(heap: Heap, root: int, own: Term) -> Term:
    """Without the features that a rule mentions and nothing gives a value."""
    if not own:
        return ()
    had = dict(own[0] or ())

    def is_open(value: Value) -> bool:
        return isinstance(found := heap.find(value), int) and heap.cells[found] is None

    cell = heap.cells[int(heap.find(root))]
    return heap.freeze(heap.new({f: v for f, v in cell.items() if f in had or not is_open(v)}))


def _is_record(heap: Heap, value: Value) -> bool:
    return (
        isinstance(value, int) and heap.cells[value] is not None and KIND not in heap.cells[value]
    )


def _frozen(heap: Heap, value: Value) -> Term | str:
    found = heap.find(value)
    return found if isinstance(found, str) else heap.freeze(found)
