"""The second solver: python-constraint searches, and the principles' definitions test.

It shares nothing with the CP-SAT encoding, so agreement between the two is evidence that
both are right. It visits every solution, which suits small problems only.
"""

import time
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import constraint

from xdgdict.xdg.problem import Attribute, Edge, Outcome, Problem, Solution, value_in, weighed


class EntryOf(NamedTuple):
    node: int


class HasEdge(NamedTuple):
    dimension: str
    edge: Edge


class AttributeOf(NamedTuple):
    node: int
    attribute: Attribute


Variable = EntryOf | HasEdge | AttributeOf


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

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.nodes = range(len(problem.nodes))
        self.offered = problem.edges()

    def edges(self, dimension: str, where: Callable[[Edge], bool] | None = None) -> list[HasEdge]:
        edges = self.offered.get(dimension, {})
        return [HasEdge(dimension, edge) for edge in edges if where is None or where(edge)]

    def argument(self, node: int, argument: Any) -> Variable:
        return AttributeOf(node, argument) if isinstance(argument, Attribute) else EntryOf(node)

    def domain(self, variable: Variable) -> list[Hashable]:
        if isinstance(variable, HasEdge):
            return [True, False]
        if isinstance(variable, AttributeOf):
            return list(variable.attribute.domain)
        return list(range(len(self.problem.nodes[variable.node])))


def below(node: int, edges: Iterable[Edge]) -> set[int]:
    """The nodes that a path of one or more edges leads to."""
    arcs = [(edge.head, edge.dependent) for edge in edges]
    reached: set[int] = set()
    while new := {d for h, d in arcs if h == node or h in reached} - reached:
        reached |= new
    return reached


class _OutOfTimeError(Exception):
    pass


def _solutions(problem: Problem, deadline: float) -> Iterator[Solution]:
    space = Space(problem)
    conditions = [c for principle in problem.principles for c in principle.conditions(space)]
    variables: list[Variable] = [EntryOf(node) for node in space.nodes]
    variables += [edge for dimension in space.offered for edge in space.edges(dimension)]
    variables += [variable for condition in conditions for variable in condition.reads]
    # The library sorts variables to break ties, so it gets their numbers.
    numbers = {variable: i for i, variable in enumerate(dict.fromkeys(variables))}
    if not all(map(space.domain, numbers)):
        return
    search = constraint.Problem(constraint.BacktrackingSolver())
    for variable, number in numbers.items():
        search.addVariable(number, space.domain(variable))
    for condition in conditions:
        reads = list(dict.fromkeys(condition.reads))

        def test(*values: Any, reads: list[Variable] = reads, of: Condition = condition) -> bool:
            if time.monotonic() > deadline:
                raise _OutOfTimeError
            return of.holds(Analysis(problem, dict(zip(reads, values, strict=True))))

        if reads:
            search.addConstraint(constraint.FunctionConstraint(test), [numbers[v] for v in reads])
        elif not test():
            return
    for values in search.getSolutionIter():
        if time.monotonic() > deadline:
            raise _OutOfTimeError
        analysis = Analysis(problem, {variable: values[i] for variable, i in numbers.items()})
        edges = {dimension: frozenset(analysis.edges(dimension)) for dimension in space.offered}
        yield weighed(problem, space.offered, [values[node] for node in space.nodes], edges)


def every(problem: Problem, seconds: float, limit: int | None) -> Outcome:
    found: dict[Solution, None] = {}
    try:
        for solution in _solutions(problem, time.monotonic() + seconds):
            if len(found) == limit and solution not in found:
                return Outcome(list(found), complete=False)
            found[solution] = None
    except _OutOfTimeError:
        return Outcome(list(found), complete=False)
    return Outcome(list(found))


def best(problem: Problem, seconds: float) -> Outcome:
    outcome = every(problem, seconds, None)
    ranked = sorted(outcome.solutions, key=lambda solution: -solution.weight)
    return Outcome(ranked[:1], outcome.complete)
