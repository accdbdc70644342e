"""nltk's logic expressions as feature values. nltk is slow to import, so it is loaded late."""

import re
from collections.abc import Mapping
from functools import lru_cache
from itertools import count
from typing import Any

from xdgdict.cfg.allowance import Allowance, ExhaustedError

VARIABLE = re.compile(r"\?\w+")
# The names that nltk invents to avoid capture.
_INVENTED = re.compile(r"\b(z|F|e0)\d+\b")
_MOST_REDUCTION_STEPS = 20_000


class Formula(str):
    """The text `<…>` with its expression: nltk can build some that it cannot read back."""

    expression: Any


def formula(expression: Any) -> Formula:
    text = Formula(f"<{expression}>")
    text.expression = expression
    return text


def is_formula(kind: str) -> bool:
    return kind.startswith("<")


def expression_of(text: str) -> Any:
    return text.expression if isinstance(text, Formula) else _parsed(text[1:-1])


@lru_cache(maxsize=1024)
def _parsed(text: str) -> Any:
    from nltk.sem.logic import Expression

    return Expression.fromstring(text)


def renamed(text: str, names: Mapping[str, str]) -> str:
    """Rename variables, free or bound, all at once."""
    from nltk.sem.logic import Variable, VariableExpression

    def walk(part: Any) -> Any:
        if not hasattr(part, "variable"):
            return part.visit_structured(walk, part.__class__)
        variable = Variable(names.get(part.variable.name, part.variable.name))
        if hasattr(part, "term"):
            return part.__class__(variable, walk(part.term))
        return VariableExpression(variable)

    return formula(walk(expression_of(text))) if names else text


def nameless(text: str) -> str:
    """The same text for formulas that differ only in the names of bound variables."""

    def walk(part: Any, bound: tuple[Any, ...]) -> str:
        if not hasattr(part, "variable"):
            inside = part.visit(lambda each: walk(each, bound), " ".join)
        elif hasattr(part, "term"):
            inside = walk(part.term, (part.variable, *bound))
        else:
            return f"#{bound.index(part.variable)}" if part.variable in bound else str(part)
        return f"{type(part).__name__}({inside})"

    return walk(expression_of(text), ())


def substituted(text: str, values: Mapping[str, str], allowance: Allowance) -> str:
    """Put formulas in place of variables, and reduce the result."""
    from nltk.sem.logic import Variable

    expression = expression_of(text)
    for name, value in values.items():
        expression = expression.replace(Variable(name), expression_of(value), alpha_convert=True)
    result = formula(_reduced(expression, allowance))
    # nltk numbers new names by a global counter; an answer must not depend on earlier ones.
    taken = {
        found[0] for source in (text, *values.values()) for found in _INVENTED.finditer(source)
    }
    names: dict[str, str] = {}
    for found in _INVENTED.finditer(result):
        if found[0] not in taken and found[0] not in names:
            free = (f"{found[1]}{number}" for number in count(1))
            names[found[0]] = next(n for n in free if n not in taken and n not in names.values())
    return renamed(result, names)


def _reduced(expression: Any, allowance: Allowance) -> Any:
    """As nltk's `simplify`, but it can be stopped: a reduction need not end."""
    from nltk.sem.logic import AbstractVariableExpression, ApplicationExpression, LambdaExpression

    steps = count()

    def reduce(part: Any) -> Any:
        allowance.spend()
        if next(steps) > _MOST_REDUCTION_STEPS:
            raise ExhaustedError
        if isinstance(part, AbstractVariableExpression):
            return part
        part = part.visit_structured(reduce, part.__class__)
        if isinstance(part, ApplicationExpression) and isinstance(part.function, LambdaExpression):
            return reduce(part.function.term.replace(part.function.variable, part.argument))
        return part

    return reduce(expression)
