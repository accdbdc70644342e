"""The main solver: a problem encoded for OR-Tools CP-SAT."""

import time
from collections.abc import Hashable, Sequence
from itertools import combinations
from typing import Any

from ortools.sat.python import cp_model_helper as sat

from xdgdict.xdg.circuit import FALSE, TRUE, Circuit, Literal
from xdgdict.xdg.graph_variables import GraphVariables
from xdgdict.xdg.problem import (
    Attribute,
    Derived,
    Lexical,
    Outcome,
    OutOfTimeError,
    Problem,
    Solution,
    value_in,
    weighed,
)

# Repeats differ only in what does not count. Once they outnumber the new solutions by this
# many, ruling out the known solutions and starting again is cheaper.
_REPEATS_BEFORE_RESTART = 2
# Up to this size, setting up a linear relaxation takes longer than a search without one.
_FEW_VARIABLES = 100
_PROVED = (sat.CpSolverStatus.OPTIMAL, sat.CpSolverStatus.INFEASIBLE)


class Encoding(Circuit):
    """What principles build on: literals for entries, edges and attributes."""

    def __init__(self, problem: Problem, deadline: float = float("inf")) -> None:
        super().__init__(deadline)
        self.problem = problem
        self.size = len(problem.nodes)
        self.offered = problem.edges()
        self.entries = [self.one_of(len(node)) for node in problem.nodes]
        trees = {name for principle in problem.principles if (name := principle.tree())}
        self._graphs = {
            name: GraphVariables(self, list(edges), self.size, is_tree=name in trees)
            for name, edges in self.offered.items()
        }
        self._attributes: dict[tuple[int, Attribute], dict[Hashable, Literal]] = {}
        self._before = self._placement() if problem.any_order else {}
        self.shared: dict[Hashable, Any] = {}  # what principles have built and others may reuse
        # Trees go first: other principles have cheaper encodings on a known tree.
        for principle in sorted(problem.principles, key=lambda p: p.tree() is None):
            self.check_limits()
            principle.encode(self)
        self._counted = [
            (node, attribute, self.cases(node, attribute))
            for attribute in problem.distinct.attributes
            for node in range(self.size)
        ]

    def _placement(self) -> dict[tuple[int, int], Literal]:
        nodes = self.problem.nodes
        before = {
            (a, b): TRUE if nodes[a] == nodes[b] else self.boolean()
            for a, b in combinations(range(self.size), 2)
        }
        for a, b, c in combinations(range(self.size), 3):
            self.clause(~before[a, b], ~before[b, c], before[a, c])
            self.clause(before[a, b], before[b, c], ~before[a, c])
        return before

    def precedes(self, first: int, second: int) -> Literal:
        if first < second:
            return self._before.get((first, second), TRUE)
        return ~self._before.get((second, first), TRUE)

    def graph(self, dimension: str) -> GraphVariables:
        return self._graphs.get(dimension) or GraphVariables(self, [], self.size)

    def groups(self, node: int, argument: Any) -> dict[Any, list[Literal]]:
        """The node's entry literals, by the value that each gives a lexical argument."""
        entries, literals = self.problem.nodes[node], self.entries[node]
        if len(entries) == 1 or (entries and not isinstance(argument, (Lexical, Derived))):
            return {value_in(entries[0], argument): literals}
        groups: dict[Any, list[Literal]] = {}
        for entry, literal in zip(entries, literals, strict=True):
            groups.setdefault(value_in(entry, argument), []).append(literal)
        return groups

    def chosen(self, node: int, entries: Sequence[Literal]) -> Literal:
        """The node's entry is one of these."""
        return TRUE if len(entries) == len(self.entries[node]) else self.any_of_exclusive(entries)

    def cases(self, node: int, argument: Any) -> dict[Any, Literal]:
        """Each value that an argument can have at a node, and when it has it."""
        if not isinstance(argument, Attribute):
            groups = self.groups(node, argument)
            if len(groups) == 1:
                return dict.fromkeys(groups, TRUE)
            return {value: self.chosen(node, entries) for value, entries in groups.items()}
        if (node, argument) not in self._attributes:
            literals = self.one_of(len(argument.domain))
            self._attributes[node, argument] = dict(zip(argument.domain, literals, strict=True))
        return self._attributes[node, argument]

    def narrow(self, node: int, attribute: Attribute, values: Sequence[Hashable]) -> None:
        """Rule out an attribute's other values, before they get literals if possible."""
        if (node, attribute) in self._attributes:
            known = self._attributes[node, attribute]
            self.clause(*(known.get(value, FALSE) for value in values))
        else:
            literals = self.one_of(len(values))
            self._attributes[node, attribute] = dict(zip(values, literals, strict=True))

    def read(self, values: Sequence[int]) -> Solution:
        entries = [[values[x] for x in node].index(1) for node in self.entries]
        edges = {
            name: frozenset(edge for edge, x in graph.literal.items() if values[x])
            for name, graph in self._graphs.items()
        }
        attributes = {
            key: next(value for value, x in cases.items() if values[x])
            for key, cases in self._attributes.items()
        }
        return weighed(self.problem, self.offered, entries, edges, self._order(values), attributes)

    def _order(self, values: Sequence[int]) -> list[int]:
        if not self.problem.any_order:
            return []
        places = [0] * self.size
        for (first, second), literal in self._before.items():
            places[second if values[literal] else first] += 1
        return sorted(range(self.size), key=places.__getitem__)

    def exclude(self, solution: Solution) -> None:
        """Rule out the solution and all that the problem does not tell from it."""
        distinct, place = self.problem.distinct, solution.order.index
        differs = [~cases[solution.attributes[n, each]] for n, each, cases in self._counted]
        differs += [~x if place(a) < place(b) else x for (a, b), x in self._before.items()]
        if distinct.entries:
            differs += [~node[i] for node, i in zip(self.entries, solution.entries, strict=True)]
        for name, graph in self._graphs.items():
            if distinct.counts(name):
                chosen = solution.edges[name]
                # No tree holds another tree's edges and more.
                differs += [
                    ~x if edge in chosen else x
                    for edge, x in graph.literal.items()
                    if edge in chosen or not graph.is_tree
                ]
        self.clause(*differs)

    def decide_attributes_first(self) -> None:
        """Backtracking then varies the edges, which count, before it varies the attributes."""
        strategy = self.model.search_strategy.add()
        strategy.variables.extend([x for c in self._attributes.values() for x in c.values()])
        strategy.domain_reduction_strategy = (
            sat.DecisionStrategyProto.DomainReductionStrategy.SELECT_MAX_VALUE
        )

    def reward_weights(self) -> None:
        rewards = [
            (literal, entry.weight)
            for node, literals in zip(self.problem.nodes, self.entries, strict=True)
            for entry, literal in zip(node, literals, strict=True)
        ]
        for name, graph in self._graphs.items():
            rewards += [(x, self.offered[name][edge]) for edge, x in graph.literal.items()]
        self.maximize(rewards)


def _solve(
    encoding: Encoding,
    seconds: float,
    collector: "_Collector | None" = None,
    *,
    by_cores: bool = False,
    effort: float | None = None,
) -> Any:
    """Optimise or, given a collector, enumerate. Returns CP-SAT's response."""
    parameters = sat.SatParameters()
    # Several workers can hang on macOS, and processes scale better.
    parameters.num_workers = 1
    parameters.max_time_in_seconds = max(seconds, 0.0)
    # The signal handler is global: it would steal Ctrl-C and is not safe in threads.
    parameters.catch_sigint_signal = False
    # On problems of this size each of these costs more than it saves.
    parameters.cp_model_presolve = False
    parameters.cp_model_probing_level = 0
    parameters.symmetry_level = 0
    parameters.enumerate_all_solutions = collector is not None
    parameters.linearization_level = 0
    if effort is not None:
        parameters.max_deterministic_time = effort
    if collector is None:
        parameters.use_sat_inprocessing = False
        if by_cores or len(encoding.model.variables) <= _FEW_VARIABLES:
            parameters.optimize_with_core = True
        else:
            parameters.linearization_level = 2
    solver: Any = sat.SolveWrapper()
    solver.set_parameters(parameters)
    if collector:
        solver.add_solution_callback(collector)
    return solver.solve(encoding.model)


def best(problem: Problem, seconds: float) -> Outcome:
    encoding = Encoding(problem)
    encoding.reward_weights()
    response = _solve(encoding, seconds)
    is_solved = response.status in (sat.CpSolverStatus.OPTIMAL, sat.CpSolverStatus.FEASIBLE)
    solutions = [encoding.read(list(response.solution))] if is_solved else []
    return Outcome(solutions, complete=response.status in _PROVED)


def cheapest(
    encoding: Encoding, seconds: float, effort: float | None = None
) -> tuple[list[int], bool]:
    """Where few terms of the objective must be paid: the values, if any, and if they are best.

    `effort` is CP-SAT's deterministic time, which is the same on every machine.
    """
    response = _solve(encoding, seconds, by_cores=True, effort=effort)
    return list(response.solution), response.status in _PROVED


def ranked(problem: Problem, by: Any, count: int, seconds: float) -> Outcome:
    deadline = time.monotonic() + seconds
    encoding = Encoding(problem)
    encoding.reward_weights()
    values = [encoding.cases(node, by) for node in range(encoding.size)]
    solutions: list[Solution] = []
    while len(solutions) < count:
        response = _solve(encoding, deadline - time.monotonic())
        if response.status in (sat.CpSolverStatus.OPTIMAL, sat.CpSolverStatus.FEASIBLE):
            solutions.append(encoding.read(list(response.solution)))
        if response.status != sat.CpSolverStatus.OPTIMAL:
            return Outcome(solutions, complete=response.status in _PROVED)
        chosen = zip(values, problem.nodes, solutions[-1].entries, strict=True)
        encoding.clause(*(~literals[value_in(node[index], by)] for literals, node, index in chosen))
    return Outcome(solutions)


class _Collector(sat.SolutionCallback):
    def __init__(self, encoding: Encoding, room: float) -> None:
        super().__init__()
        self._encoding = encoding
        self._room = room
        self._repeats = 0
        self.found: dict[Hashable, Solution] = {}

    @property
    def is_stuck(self) -> bool:
        return self._repeats > _REPEATS_BEFORE_RESTART + len(self.found)

    def OnSolutionCallback(self) -> None:  # noqa: N802
        solution = self._encoding.read(self.Response().solution)  # type: ignore[no-untyped-call]
        identity = self._encoding.problem.distinct.identity(solution)
        self._repeats += identity in self.found
        self.found.setdefault(identity, solution)
        if len(self.found) > self._room or self.is_stuck:
            self.StopSearch()


def every(problem: Problem, seconds: float, limit: int | None) -> Outcome:
    deadline = time.monotonic() + seconds
    room = float("inf") if limit is None else limit
    try:
        encoding = Encoding(problem, deadline)
    except OutOfTimeError:
        return Outcome(complete=False)
    encoding.decide_attributes_first()
    solutions: list[Solution] = []
    while True:
        collector = _Collector(encoding, room - len(solutions))
        status = _solve(encoding, deadline - time.monotonic(), collector).status
        solutions += collector.found.values()
        if len(solutions) > room:
            return Outcome(solutions[:limit], complete=False, has_more=True)
        if not collector.is_stuck:
            return Outcome(solutions, status in _PROVED)
        for solution in collector.found.values():
            encoding.exclude(solution)
