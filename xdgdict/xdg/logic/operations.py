"""The relations and functions that formulas apply to values. Numbers are strings of digits."""

import operator
from collections.abc import Callable
from functools import lru_cache
from itertools import combinations
from typing import Any

from xdgdict.errors import Error

_LONGEST_ORDER = 500

equal = operator.eq


def is_in(item: Any, container: Any) -> bool:
    return item in container


def is_less(left: str, right: str) -> bool:
    return int(left) < int(right)


def tuple_of(*items: Any) -> tuple[Any, ...]:
    return items


def set_of(*items: Any) -> frozenset[Any]:
    return frozenset(items)


@lru_cache(maxsize=16)
def pairs(sequence: tuple[Any, ...]) -> frozenset[tuple[Any, Any]]:
    """Each item with each later one. An item that is a set stands for all its members."""
    groups = [item if isinstance(item, frozenset) else [item] for item in sequence]
    if len(groups) + sum(map(len, groups)) > 2 * _LONGEST_ORDER:
        raise Error("grammar_too_large", f"an order lists over {_LONGEST_ORDER} labels")
    return frozenset((a, b) for early, late in combinations(groups, 2) for a in early for b in late)


def pick(items: tuple[Any, ...], positions: frozenset[str]) -> tuple[Any, ...]:
    return tuple(item for position, item in enumerate(items, 1) if str(position) in positions)


def partners(pairs: frozenset[tuple[Any, Any]], first: Any) -> frozenset[Any]:
    return frozenset(second for each, second in pairs if each == first)


SET_RELATIONS: dict[str, Callable[[Any, Any], bool]] = {
    "subseteq": frozenset.issubset,
    "disjoint": frozenset.isdisjoint,
}
SET_FUNCTIONS: dict[str, Callable[[Any, Any], Any]] = {
    "union": operator.or_,
    "intersect": operator.and_,
    "minus": operator.sub,
}
