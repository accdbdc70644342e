"""Solve a problem, for every solution or for the best, with either solver."""

from importlib import import_module
from types import ModuleType

from xdgdict.errors import Error
from xdgdict.xdg.problem import Lexical, Outcome, Problem

SOLVERS = {"cp-sat": "xdgdict.xdg.cpsat", "python-constraint": "xdgdict.xdg.reference"}


def solve_all(
    problem: Problem, *, solver: str = "cp-sat", seconds: float = 60, limit: int | None = None
) -> Outcome:
    """Return every distinct choice of entries and edges that the principles allow."""
    outcome: Outcome = _backend(solver).every(problem, seconds, limit)
    return outcome


def solve_best(problem: Problem, *, solver: str = "cp-sat", seconds: float = 60) -> Outcome:
    """Return the solution of greatest weight, or none."""
    outcome: Outcome = _backend(solver).best(problem, seconds)
    return outcome


def solve_ranked(problem: Problem, by: Lexical, count: int, *, seconds: float = 60) -> Outcome:
    """Return the best solutions in order, any two differing in some node's value of `by`."""
    outcome: Outcome = _backend("cp-sat").ranked(problem, by, count, seconds)
    return outcome


def check_solver(solver: str) -> None:
    if solver not in SOLVERS:
        raise Error("unknown_solver", f"no solver {solver!r}; choose {' or '.join(SOLVERS)}")


def _backend(solver: str) -> ModuleType:
    check_solver(solver)
    return import_module(SOLVERS[solver])
