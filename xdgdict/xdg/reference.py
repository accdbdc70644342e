"""The second solver: python-constraint searches, and the principles' definitions test.

It shares nothing with the CP-SAT encoding, so agreement between the two is evidence that
both are right. It visits every solution, which suits small problems only.
"""

import time
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import combinations
from typing import Any, NamedTuple

import constraint

from xdgdict.xdg.problem import (
    Attribute,
    Edge,
    Outcome,
    OutOfTimeError,
    Problem,
    Solution,
    value_in,
    weighed,
)


class EntryOf(NamedTuple):
    node: int


class HasEdge(NamedTuple):
    dimension: str
    edge: Edge


class AttributeOf(NamedTuple):
    node: int
    attribute: Attribute


class PlaceOf(NamedTuple):
    node: int
    # As a bare tuple of one number it would equal `EntryOf`.
    tag: str = "place"


Variable = EntryOf | HasEdge | AttributeOf | PlaceOf


class Analysis:
    """Values for some variables: those that the condition being tested reads."""

    def __init__(self, problem: Problem, values: Mapping[Variable, Any]) -> None:
        self._problem = problem
        self._values = values

    def edges(self, dimension: str) -> list[Edge]:
        return [
            variable.edge
            for variable, present in self._values.items()
            if present and isinstance(variable, HasEdge) and variable.dimension == dimension
        ]

    def has_edge(self, dimension: str, edge: Edge) -> bool:
        return bool(self._values[HasEdge(dimension, edge)])

    def place(self, node: int) -> int:
        return self._values[PlaceOf(node)] if self._problem.any_order else node

    def value(self, node: int, argument: Any) -> Any:
        if isinstance(argument, Attribute):
            return self._values[AttributeOf(node, argument)]
        return value_in(self._problem.nodes[node][self._values[EntryOf(node)]], argument)


class Condition(NamedTuple):
    """A test that is run as soon as the variables it reads have values."""

    reads: Sequence[Variable]
    holds: Callable[[Analysis], bool]


class Space:
    """The variables of a problem, for principles to name in their conditions."""

    def __init__(self, problem: Problem, deadline: float) -> None:
        self.problem = problem
        self._deadline = deadline
        self.nodes = range(len(problem.nodes))
        self.offered = problem.edges()

    def check_time(self) -> None:
        if time.monotonic() > self._deadline:
            raise OutOfTimeError

    def edges(self, dimension: str, where: Callable[[Edge], bool] | None = None) -> list[HasEdge]:
        self.check_time()
        edges = self.offered.get(dimension, {})
        return [HasEdge(dimension, edge) for edge in edges if where is None or where(edge)]

    def argument(self, node: int, argument: Any) -> Variable:
        return AttributeOf(node, argument) if isinstance(argument, Attribute) else EntryOf(node)

    def domain(self, variable: Variable) -> list[Hashable]:
        if isinstance(variable, HasEdge):
            return [True, False]
        if isinstance(variable, AttributeOf):
            return list(variable.attribute.domain)
        if isinstance(variable, PlaceOf):
            return list(self.nodes)
        return list(range(len(self.problem.nodes[variable.node])))


def below(node: int, edges: Iterable[Edge]) -> set[int]:
    """The nodes that a path of one or more edges leads to."""
    arcs = [(edge.head, edge.dependent) for edge in edges]
    reached: set[int] = set()
    while new := {d for h, d in arcs if h == node or h in reached} - reached:
        reached |= new
    return reached


def _placement(space: Space) -> Iterator[Condition]:
    for a, b in combinations(space.nodes, 2):
        are_twins = space.problem.nodes[a] == space.problem.nodes[b]

        def is_apart(now: Analysis, a: int = a, b: int = b, in_order: bool = are_twins) -> bool:
            return now.place(a) < now.place(b) if in_order else now.place(a) != now.place(b)

        yield Condition([PlaceOf(a), PlaceOf(b)], is_apart)


def _solutions(problem: Problem, deadline: float) -> Iterator[Solution]:
    space = Space(problem, deadline)
    conditions = [c for principle in problem.principles for c in principle.conditions(space)]
    variables: list[Variable] = [EntryOf(node) for node in space.nodes]
    variables += [edge for dimension in space.offered for edge in space.edges(dimension)]
    variables += [AttributeOf(n, a) for a in problem.distinct.attributes for n in space.nodes]
    if problem.any_order:
        variables += map(PlaceOf, space.nodes)
        conditions += _placement(space)
    variables += [variable for condition in conditions for variable in condition.reads]
    # The library sorts variables to break ties, so it gets their numbers.
    numbers = {variable: i for i, variable in enumerate(dict.fromkeys(variables))}
    if not all(map(space.domain, numbers)):
        return
    search = constraint.Problem(constraint.BacktrackingSolver())
    for variable, number in numbers.items():
        search.addVariable(number, space.domain(variable))
    for condition in conditions:
        space.check_time()
        reads = list(dict.fromkeys(condition.reads))

        def test(*values: Any, reads: list[Variable] = reads, of: Condition = condition) -> bool:
            space.check_time()
            return of.holds(Analysis(problem, dict(zip(reads, values, strict=True))))

        if reads:
            search.addConstraint(constraint.FunctionConstraint(test), [numbers[v] for v in reads])
        elif not test():
            return
    for values in search.getSolutionIter():
        space.check_time()
        analysis = Analysis(problem, {variable: values[i] for variable, i in numbers.items()})
        edges = {dimension: frozenset(analysis.edges(dimension)) for dimension in space.offered}
        entries = [values[node] for node in space.nodes]
        order = sorted(space.nodes, key=analysis.place) if problem.any_order else ()
        attributes = {
            (v.node, v.attribute): values[i]
            for v, i in numbers.items()
            if isinstance(v, AttributeOf)
        }
        yield weighed(problem, space.offered, entries, edges, order, attributes)


def every(problem: Problem, seconds: float, limit: int | None) -> Outcome:
    found: dict[Hashable, Solution] = {}
    try:
        for solution in _solutions(problem, time.monotonic() + seconds):
            identity = problem.distinct.identity(solution)
            if len(found) == limit and identity not in found:
                return Outcome(list(found.values()), complete=False, has_more=True)
            found.setdefault(identity, solution)
    except OutOfTimeError:
        return Outcome(list(found.values()), complete=False)
    return Outcome(list(found.values()))


def best(problem: Problem, seconds: float) -> Outcome:
    outcome = every(problem, seconds, None)
    ranked = sorted(outcome.solutions, key=lambda solution: -solution.weight)
    return Outcome(ranked[:1], outcome.complete)
