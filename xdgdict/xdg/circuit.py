"""Boolean logic on a CP-SAT model, with constants folded away.

Literals are the model's own integers (`~x` negates) and go straight into its proto: for
problems this small, expression objects would cost more than solving does. So would
making a `CpModel`, whose module also imports pandas; hence the layer below it, and the pin
on ortools' minor version.
"""

import time
from collections.abc import Iterable, Sequence

from ortools.sat.python import cp_model_helper

from xdgdict.errors import Error
from xdgdict.xdg.problem import OutOfTimeError

Literal = int
TRUE: Literal = 0
FALSE: Literal = ~TRUE

MOST_CONSTRAINTS = 2_000_000

_BOOLEAN = cp_model_helper.IntegerVariableProto()
_BOOLEAN.domain.extend((0, 1))


class Circuit:
    def __init__(self, deadline: float = float("inf")) -> None:
        self._deadline = deadline
        self.model = cp_model_helper.CpModelProto()
        self._variables = self.model.variables
        self._constraints = self.model.constraints
        self._size = 0
        self._gates: dict[frozenset[Literal], Literal] = {}
        self.integer(1, 1)

    def check_limits(self) -> None:
        if time.monotonic() > self._deadline:
            raise OutOfTimeError
        if len(self._constraints) > MOST_CONSTRAINTS:
            needs = f"the principles need over {MOST_CONSTRAINTS:,} constraints on this sentence"
            raise Error("problem_too_large", f"{needs}; shorten it, or nest fewer quantifiers")

    def integer(self, least: int, most: int) -> int:
        self._variables.add().domain.extend((least, most))
        self._size += 1
        return self._size - 1

    def boolean(self) -> Literal:
        self._variables.append(_BOOLEAN)
        self._size += 1
        return self._size - 1

    def one_of(self, count: int) -> list[Literal]:
        """New literals of which exactly one is true."""
        if count == 1:
            return [TRUE]
        literals = [self.boolean() for _ in range(count)]
        self.exactly_one(literals)
        return literals

    def clause(self, *literals: Literal) -> None:
        if TRUE not in literals:
            self._constraints.add().bool_or.literals.extend([x for x in literals if x != FALSE])

    def exactly_one(self, literals: Sequence[Literal]) -> None:
        if list(literals) != [TRUE]:
            self._constraints.add().exactly_one.literals.extend(literals)

    def at_most_one(self, literals: Sequence[Literal]) -> None:
        if len(literals) > 1:
            self._constraints.add().at_most_one.literals.extend(literals)

    def linear(
        self, terms: Iterable[tuple[int, int]], bounds: Sequence[int], only_if: Literal = TRUE
    ) -> None:
        """Keep a sum of (variable, coefficient) terms within `bounds`: low, high, low, high…"""
        constraint = self._constraints.add()
        if only_if != TRUE:
            constraint.enforcement_literal.append(only_if)
        linear = constraint.linear
        for variable, coefficient in terms:
            linear.vars.append(variable)
            linear.coeffs.append(coefficient)
        linear.domain.extend(bounds)

    def count(self, literals: Sequence[Literal], counts: Sequence[int], only_if: Literal) -> None:
        """The number of true literals is one of `counts`, which are in rising order."""
        if sure := literals.count(TRUE):
            literals = [x for x in literals if x != TRUE]
            counts = [count - sure for count in counts if count >= sure]
        if not counts:
            self.clause(~only_if)
            return
        if counts[0] > 0:
            self.clause(~only_if, *literals)
        if counts[0] <= 1 and len(counts) == len(literals) + 1 - counts[0]:
            return
        if only_if == TRUE and counts[-1] == 1:
            self.at_most_one(literals)
            return
        negated = sum(x < 0 for x in literals)
        bounds: list[int] = []
        for count in (count - negated for count in counts):
            if bounds and bounds[-1] == count - 1:
                bounds[-1] = count
            else:
                bounds += (count, count)
        self.linear(((x, 1) if x >= 0 else (~x, -1) for x in literals), bounds, only_if)

    def all_of(self, literals: Iterable[Literal]) -> Literal:
        inputs = frozenset(literals) - {TRUE}
        if FALSE in inputs:
            return FALSE
        if len(inputs) <= 1:
            return next(iter(inputs), TRUE)
        if inputs not in self._gates:
            gate = self._gates[inputs] = self.boolean()
            self.clause(gate, *(~x for x in inputs))
            for literal in inputs:
                self.clause(~gate, literal)
        return self._gates[inputs]

    def any_of(self, literals: Iterable[Literal]) -> Literal:
        return ~self.all_of(~x for x in literals)

    def any_of_exclusive(self, literals: Sequence[Literal]) -> Literal:
        """`any_of` for literals that exclude each other; this form relaxes more tightly."""
        if len(literals) <= 1:
            return literals[0] if literals else FALSE
        key = frozenset(~x for x in literals)
        if key not in self._gates:
            none = self._gates[key] = self.boolean()
            self.exactly_one([none, *literals])
        return ~self._gates[key]

    def maximize(self, rewards: Iterable[tuple[Literal, int]]) -> None:
        costs: dict[int, int] = {}
        for literal, reward in rewards:
            variable, cost = (literal, -reward) if literal >= 0 else (~literal, reward)
            if variable != TRUE and cost:
                costs[variable] = costs.get(variable, 0) + cost
        if costs:
            self.model.objective.vars.extend(list(costs))
            self.model.objective.coeffs.extend(list(costs.values()))
