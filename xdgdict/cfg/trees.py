"""Count the trees in a chart without building them, and build any one by its number."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence
from heapq import nsmallest
from math import inf, log, prod
from typing import NamedTuple

from xdgdict.cfg.allowance import Allowance
from xdgdict.cfg.replay import Constituent, Item
from xdgdict.cfg.unifier import Unifier

# Empty rules can square the count at each level. This many still fit a reader's float.
MOST_TREES = 10**300
_STEPS_A_BRANCH = 10

# Items of rules that have come to the same instance. Their trees count once.
_Edge = frozenset[Item]
_NO_EDGES: frozenset[_Edge] = frozenset()


class _Goal(NamedTuple):
    """The trees of a constituent, or the rows of daughters of an edge.

    `above` are the edges over the same words that it lies in. A tree may not repeat one, or
    a rule such as A -> A would give no end of trees.
    """

    what: Constituent | _Edge
    above: frozenset[_Edge]


# One way to meet a goal: by meeting all of these.
_Option = tuple[_Goal, ...]


class Branch(NamedTuple):
    """A tree is a list of these, each after its mother and its sisters to the left."""

    constituent: Constituent
    mother: int | None
    rule: int | None  # None for a word


class Trees:
    def __init__(self, roots: Sequence[Constituent], unifier: Unifier, allowance: Allowance):
        self._unifier = unifier
        self._allowance = allowance
        self._edges: dict[Constituent, list[_Edge]] = {}
        self._options: dict[_Goal, list[_Option]] = {}
        self._counts: dict[_Goal, int] = {}
        self._roots: list[_Option] = [
            (_Goal(root, _NO_EDGES),) for root in sorted(roots, key=_order)
        ]
        self._count_all()
        self.count = self._sum(self._roots)

    def tree(self, number: int, allowance: Allowance) -> list[Branch]:
        branches: list[Branch] = []
        pending: list[tuple[list[_Option], int, Constituent | None, int | None]]
        pending = [(self._roots, number, None, None)]
        while pending:
            allowance.spend(_STEPS_A_BRANCH)
            options, number, constituent, mother = pending.pop()
            for option in options:
                if number < (size := self._product(option)):
                    break
                number -= size
            if constituent:
                edge = option[0].what if option else None
                rule = min(i.state.rule for i in edge) if isinstance(edge, frozenset) else None
                branches.append(Branch(constituent, mother, rule))
                mother = len(branches) - 1
            for goal in reversed(option):
                number, remainder = divmod(number, self._counts[goal])
                daughter = goal.what if isinstance(goal.what, Constituent) else None
                pending.append((self._options[goal], remainder, daughter, mother))
        return branches

    def likeliest(self, most: int, allowance: Allowance) -> list[int]:
        """The numbers of the trees whose rules' probabilities have the greatest products."""
        best: dict[_Goal, list[tuple[float, int]]] = {}  # costs, each with its tree's number

        def ranked(options: list[_Option], of_constituent: bool) -> list[tuple[float, int]]:
            candidates, offset = [], 0
            for option in options:
                rows = [(self._cost(option) if of_constituent else 0.0, 0)]
                for goal in option:
                    # A pair with this many better pairs before it cannot be among the best.
                    rows = [
                        (cost + more, number * self._counts[goal] + digit)
                        for place, (cost, number) in enumerate(rows, 1)
                        for more, digit in best[goal][: most // place]
                    ]
                allowance.spend(len(rows) // _STEPS_A_BRANCH)
                candidates += [(cost, offset + number) for cost, number in rows]
                offset += self._product(option)
            return nsmallest(most, candidates)

        for goal in self._counts:  # each stands after its parts
            best[goal] = ranked(self._options[goal], isinstance(goal.what, Constituent))
        return [number for _, number in ranked(self._roots, False)]

    def _cost(self, option: _Option) -> float:
        if not option or isinstance(edge := option[0].what, Constituent):
            return 0.0
        probability = self._unifier.grammar.rules[min(i.state.rule for i in edge)].probability
        return -log(probability) if probability else inf

    def _sum(self, options: list[_Option]) -> int:
        return min(sum(map(self._product, options)), MOST_TREES)

    def _product(self, option: _Option) -> int:
        return prod(self._counts[goal] for goal in option)

    def _count_all(self) -> None:
        """With a stack of its own, since a long sentence nests deeper than Python allows."""
        pending = [root for (root,) in self._roots]
        while pending:
            if (goal := pending[-1]) not in self._options:
                self._options[goal] = options = self._expand(goal)
                self._allowance.spend(len(options) * (len(goal.above) + 1))
                pending += [part for each in options for part in each if part not in self._counts]
            elif pending.pop() not in self._counts:
                self._allowance.spend()
                self._counts[goal] = self._sum(self._options[goal])

    def _expand(self, goal: _Goal) -> list[_Option]:
        what, above = goal
        if isinstance(what, Constituent):
            edges = (edge for edge in self._edges_of(what) if edge not in above)
            return [(_Goal(edge, above | {edge}),) for edge in edges] if what.items else [()]
        earlier: dict[Constituent, list[Item]] = defaultdict(list)
        for item in what:
            for before, daughter in item.ways:
                earlier[daughter].append(before)
        return [
            (
                _Goal(frozenset(earlier[last]), above if last.start == last.end else _NO_EDGES),
                _Goal(last, above if last.start == earlier[last][0].start else _NO_EDGES),
            )
            for last in sorted(earlier, key=_order)
        ] or [()]

    def _edges_of(self, constituent: Constituent) -> list[_Edge]:
        if constituent not in self._edges:
            items = sorted(constituent.items, key=lambda item: item.state.rule)
            same: dict[Hashable, list[Item]] = defaultdict(list)
            for item in items:
                same[self._unifier.instance(item.state) if len(items) > 1 else None].append(item)
            self._edges[constituent] = [frozenset(group) for group in same.values()]
        return self._edges[constituent]


def _order(constituent: Constituent) -> tuple[int, int, str]:
    """Any order would do that is the same in every run."""
    rule = min((item.state.rule for item in constituent.items), default=0)
    return constituent.start, rule, repr(constituent.sign.term)
