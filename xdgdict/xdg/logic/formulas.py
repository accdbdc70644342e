"""Terms and formulas. They compare by identity, which makes them cheap keys for caches."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from immutabledict import immutabledict


class Expression:
    @property
    def children(self) -> Sequence[Expression]:
        return [value for value in vars(self).values() if isinstance(value, Expression)]

    @cached_property
    def free(self) -> tuple[Variable, ...]:
        """The variables that no quantifier inside binds."""
        inner = dict.fromkeys(variable for child in self.children for variable in child.free)
        bound = self.variable if isinstance(self, Exists | Count) else None
        return tuple(variable for variable in inner if variable is not bound)

    @cached_property
    def is_fixed(self) -> bool:
        """Its value follows from its variables' alone, whatever the analysis."""
        is_open = isinstance(self, Feature | Count | HasEdge | Dominates | Precedes | Exists)
        return not is_open and all(child.is_fixed for child in self.children)

    @cached_property
    def size(self) -> int:
        return 1 + sum(child.size for child in self.children)

    def walk(self) -> Iterator[Expression]:
        yield self
        for child in self.children:
            yield from child.walk()


class Term(Expression):
    """Stands for a node's number, a value, or None where the value is undefined."""


class Formula(Expression):
    def __invert__(self) -> Formula:
        return self.body if isinstance(self, Not) else Not(self)

    def __and__(self, other: Formula) -> Formula:
        return all_of([self, other])

    def __or__(self, other: Formula) -> Formula:
        return any_of([self, other])

    def implies(self, other: Formula) -> Formula:
        return ~(self & ~other)

    def __bool__(self) -> bool:
        raise TypeError("a formula has no truth value yet; join formulas with &, | and ~")


@dataclass(eq=False)
class Variable(Term):
    """Ranges over `domain`, or over the nodes where that is None."""

    name: str
    domain: tuple[Hashable, ...] | None = None

    @cached_property
    def free(self) -> tuple[Variable, ...]:
        return (self,)

    def values(self, size: int) -> Sequence[Hashable]:
        return range(size) if self.domain is None else self.domain


Bindings = dict[Variable, Any]


@dataclass(eq=False)
class Constant(Term):
    value: Any


@dataclass(eq=False)
class Feature(Term):
    """What a `Lexical`, `Derived` or `Attribute` argument is at a node."""

    node: Term
    argument: Any


@dataclass(eq=False)
class Select(Term):
    record: Term
    key: Term


@dataclass(eq=False)
class Call(Term):
    function: Callable[..., Any]
    arguments: Sequence[Term]

    @property
    def children(self) -> Sequence[Expression]:
        return self.arguments

    def apply(self, values: Sequence[Any]) -> Any:
        return None if None in values else self.function(*values)


class Fields(Call):
    """A record of terms. Selecting from it reads only the term that is selected."""

    def __init__(self, terms: Mapping[str, Term]) -> None:
        super().__init__(self._record, list(terms.values()))
        self.terms = terms

    def _record(self, *values: Any) -> Mapping[str, Any]:
        return immutabledict(zip(self.terms, values, strict=True))


@dataclass(eq=False)
class Count(Term):
    """How many values of the variable satisfy the body, in digits; `most` stands for more too."""

    variable: Variable
    body: Formula
    most: int | None = None


@dataclass(eq=False)
class HasEdge(Formula):
    dimension: str
    head: Term
    dependent: Term
    label: Term | None = None


@dataclass(eq=False)
class Dominates(Formula):
    """A path of one or more edges; `label` is that of the first."""

    dimension: str
    head: Term
    dependent: Term
    label: Term | None = None


@dataclass(eq=False)
class Precedes(Formula):
    first: Term
    second: Term


@dataclass(eq=False)
class Relation(Formula):
    function: Callable[[Any, Any], bool]
    left: Term
    right: Term

    def relates(self, left: Any, right: Any) -> bool:
        return left is not None and right is not None and self.function(left, right)


@dataclass(eq=False)
class Not(Formula):
    body: Formula


@dataclass(eq=False)
class And(Formula):
    parts: Sequence[Formula]

    @property
    def children(self) -> Sequence[Expression]:
        return self.parts


@dataclass(eq=False)
class Equivalent(Formula):
    left: Formula
    right: Formula


@dataclass(eq=False)
class Exists(Formula):
    variable: Variable
    body: Formula


def conjuncts(formula: Formula) -> Sequence[Formula]:
    return formula.parts if isinstance(formula, And) else [formula]


def all_of(formulas: Iterable[Formula]) -> Formula:
    parts = [part for formula in formulas for part in conjuncts(formula)]
    return parts[0] if len(parts) == 1 else And(parts)


def any_of(formulas: Iterable[Formula]) -> Formula:
    return ~all_of(~formula for formula in formulas)


def for_all(variable: Variable, body: Formula) -> Formula:
    return ~Exists(variable, ~body)


def fixed_value(term: Term, bindings: Bindings) -> Any:
    """The value of a term that `is_fixed`."""
    if isinstance(term, Variable):
        return bindings[term]
    if isinstance(term, Constant):
        return term.value
    if isinstance(term, Call):
        return term.apply([fixed_value(argument, bindings) for argument in term.arguments])
    assert isinstance(term, Select)
    chosen = selected(term, bindings)
    if not isinstance(chosen, Select):
        return fixed_value(chosen, bindings)
    return field_of(fixed_value(chosen.record, bindings), fixed_value(chosen.key, bindings))


def selected(term: Term, bindings: Bindings) -> Term:
    """The term with its selections from `Fields` carried out; keys are always fixed."""
    if not isinstance(term, Select):
        return term
    record = selected(term.record, bindings)
    if isinstance(record, Fields):
        return record.terms.get(fixed_value(term.key, bindings), _UNDEFINED)
    return term if record is term.record else Select(record, term.key)


def field_of(record: Any, key: Any) -> Any:
    return None if record is None else record.get(key)


_UNDEFINED = Constant(None)
