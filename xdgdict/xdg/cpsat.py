"""The main solver: a problem encoded for OR-Tools CP-SAT."""

import time
from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import Any

from ortools.sat.python import cp_model

from xdgdict.xdg.circuit import FALSE, TRUE, Circuit, Literal
from xdgdict.xdg.graphs import EdgeIndex
from xdgdict.xdg.problem import Attribute, Edge, Outcome, Problem, Solution, value_in, weighed

# Repeats come from attributes; past this many, ruling out the known solutions is cheaper.
_REPEATS_BEFORE_RESTART = 16


class GraphVariables(EdgeIndex):
    """One dimension's candidate edges as literals, and the relations derived from them."""

    def __init__(self, circuit: Circuit, edges: Sequence[Edge], size: int) -> None:
        super().__init__(edges)
        self._circuit = circuit
        self._size = size
        self.literal = {edge: circuit.boolean() for edge in edges}
        self.labelled: dict[tuple[int, int], list[Literal]] = defaultdict(list)
        for edge, literal in self.literal.items():
            self.labelled[edge.head, edge.dependent].append(literal)
        self._arcs: dict[tuple[int, int], Literal] = {}
        self._closure: list[list[Literal]] | None = None
        self.is_tree = False
        self.roots: list[Literal] = []  # by node, once the graph is a tree

    def arc(self, head: int, dependent: int) -> Literal:
        """There is an edge with any label."""
        if (head, dependent) not in self._arcs:
            join = self._circuit.any_of_exclusive if self.is_tree else self._circuit.any_of
            self._arcs[head, dependent] = join(self.labelled.get((head, dependent), []))
        return self._arcs[head, dependent]

    def dominates(self, upper: int, lower: int) -> Literal:
        """A path of one or more edges leads from `upper` to `lower`."""
        if self._closure is None:
            self._closure = self._transitive_closure()
        return self._closure[upper][lower]

    def _transitive_closure(self) -> list[list[Literal]]:
        # Warshall's layers: a recursive definition would let a cycle justify itself.
        nodes, circuit = range(self._size), self._circuit
        path = [[self.arc(a, b) for b in nodes] for a in nodes]
        for via in nodes:
            path = [
                [
                    circuit.any_of((path[a][b], circuit.all_of((path[a][via], path[via][b]))))
                    if via not in (a, b)
                    else path[a][b]
                    for b in nodes
                ]
                for a in nodes
            ]
        return path


class Encoding(Circuit):
    """What principles build on: literals for entries, edges and attributes."""

    def __init__(self, problem: Problem) -> None:
        super().__init__()
        self.problem = problem
        self.size = len(problem.nodes)
        self.offered = problem.edges()
        self.entries = [self.one_of(len(node)) for node in problem.nodes]
        self._graphs = {
            name: GraphVariables(self, list(edges), self.size)
            for name, edges in self.offered.items()
        }
        self._attributes: dict[tuple[int, Attribute], dict[Hashable, Literal]] = {}
        # Trees go first: other principles have cheaper encodings on a known tree.
        for principle in sorted(problem.principles, key=lambda p: not hasattr(p, "makes_tree")):
            principle.encode(self)

    def graph(self, dimension: str) -> GraphVariables:
        return self._graphs.get(dimension) or GraphVariables(self, [], self.size)

    def groups(self, node: int, argument: Any) -> dict[Any, list[Literal]]:
        """The node's entry literals, by the value that each gives a lexical argument."""
        groups: dict[Any, list[Literal]] = {}
        for entry, literal in zip(self.problem.nodes[node], self.entries[node], strict=True):
            groups.setdefault(value_in(entry, argument), []).append(literal)
        return groups

    def chosen(self, node: int, entries: Sequence[Literal]) -> Literal:
        """The node's entry is one of these."""
        return TRUE if len(entries) == len(self.entries[node]) else self.any_of_exclusive(entries)

    def cases(self, node: int, argument: Any) -> dict[Any, Literal]:
        """Each value that an argument can have at a node, and when it has it."""
        if not isinstance(argument, Attribute):
            groups = self.groups(node, argument)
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
        return weighed(self.problem, self.offered, entries, edges)

    def exclude(self, solution: Solution) -> None:
        differs = [~node[i] for node, i in zip(self.entries, solution.entries, strict=True)]
        for name, graph in self._graphs.items():
            chosen = solution.edges[name]
            differs += [~x if edge in chosen else x for edge, x in graph.literal.items()]
        self.clause(*differs)

    def reward_weights(self) -> None:
        rewards = [
            (literal, entry.weight)
            for node, literals in zip(self.problem.nodes, self.entries, strict=True)
            for entry, literal in zip(node, literals, strict=True)
        ]
        for name, graph in self._graphs.items():
            rewards += [(x, self.offered[name][edge]) for edge, x in graph.literal.items()]
        self.maximize(rewards)


def _solver(seconds: float) -> cp_model.CpSolver:
    solver = cp_model.CpSolver()
    parameters = solver.parameters
    # Several workers can hang on macOS, and processes scale better.
    parameters.num_workers = 1
    parameters.max_time_in_seconds = max(seconds, 0.0)
    # The signal handler is global: it would steal Ctrl-C and is not safe in threads.
    parameters.catch_sigint_signal = False
    # On problems of this size each of these costs more than it saves.
    parameters.cp_model_presolve = False
    parameters.cp_model_probing_level = 0
    parameters.symmetry_level = 0
    return solver


def best(problem: Problem, seconds: float) -> Outcome:
    encoding = Encoding(problem)
    encoding.reward_weights()
    solver = _solver(seconds)
    solver.parameters.linearization_level = 2
    status = solver.solve(encoding.model)
    if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        solution = encoding.read(list(solver.response_proto.solution))
        return Outcome([solution], complete=status == cp_model.OPTIMAL)
    return Outcome(complete=status == cp_model.INFEASIBLE)


class _Collector(cp_model.CpSolverSolutionCallback):
    def __init__(self, encoding: Encoding, room: float) -> None:
        super().__init__()
        self._encoding = encoding
        self._room = room
        self.repeats = 0
        self.found: dict[Solution, None] = {}

    def on_solution_callback(self) -> None:
        solution = self._encoding.read(list(self.response_proto.solution))
        self.repeats += solution in self.found
        self.found[solution] = None
        if len(self.found) > self._room or self.repeats > _REPEATS_BEFORE_RESTART:
            self.stop_search()


def every(problem: Problem, seconds: float, limit: int | None) -> Outcome:
    deadline = time.monotonic() + seconds
    room = float("inf") if limit is None else limit
    encoding = Encoding(problem)
    solutions: list[Solution] = []
    while True:
        solver = _solver(deadline - time.monotonic())
        solver.parameters.enumerate_all_solutions = True
        solver.parameters.linearization_level = 0
        collector = _Collector(encoding, room - len(solutions))
        status = solver.solve(encoding.model, collector)
        solutions += collector.found
        if len(solutions) > room:
            return Outcome(solutions[:limit], complete=False)
        if collector.repeats <= _REPEATS_BEFORE_RESTART:
            return Outcome(solutions, status in (cp_model.OPTIMAL, cp_model.INFEASIBLE))
        for solution in collector.found:
            encoding.exclude(solution)
