"""A projective dependency grammar as a feature grammar, and so as a context-free one.

A head takes its dependents from the inside out, those on the right first. Each stage of that is a
category, which knows how many dependents of each label may still come, and on which side.
"""

from __future__ import annotations

from collections.abc import Collection, Container, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product
from math import inf
from typing import NamedTuple

from xdgdict.cfg.allowance import Allowance
from xdgdict.cfg.approximation import LIMIT, context_free, derived
from xdgdict.cfg.context_free import ContextFreeGrammar
from xdgdict.cfg.paths import telling_paths
from xdgdict.cfg.rules import FeatureGrammar, Pattern, Rule, flat_pattern
from xdgdict.xdg.principles.order import SELF
from xdgdict.xdg.principles.valency import Valency

ROOT = "*root*"

_HIGHEST_COUNT = 3  # a valency's bounds are kept up to this
_COUNTS = range(256)
_MOST_STAGES = 300
_MOST_COPIES = 500

Order = frozenset[tuple[str, str]]


@dataclass(frozen=True)
class Head:
    """A word, or a class of words, with its valencies and order as the principles take them.

    It takes one of the `values` of each feature, or any if none are given. It shares the features
    in `agrees[label]` with its dependents of that label, and `governs[label]` limits theirs.
    """

    terminal: str
    entering: Valency
    leaving: Valency = field(default_factory=dict)
    order: Order = frozenset()
    values: Mapping[str, Collection[str]] = field(default_factory=dict)
    agrees: Mapping[str, Collection[str]] = field(default_factory=dict)
    governs: Mapping[str, Mapping[str, Collection[str]]] = field(default_factory=dict)


class _Room(NamedTuple):
    label: str
    least: int
    most: float
    left: bool = True
    right: bool = True


_Stage = tuple[_Room, ...]
_Moves = list[tuple[int, str, bool, int]]  # from a stage, with a label, on the left or not, to one


def approximate_heads(heads: Iterable[Head], limit: int = LIMIT) -> ContextFreeGrammar:
    """A phrase is named after each label that can enter it, and `ROOT` if it can stand alone."""
    grammar = feature_grammar(heads)
    paths = telling_paths(grammar, Allowance())
    return context_free(derived(grammar, paths, lambda: paths, limit, Allowance()))


def feature_grammar(heads: Iterable[Head]) -> FeatureGrammar:
    builder = _Builder(heads := list(heads))
    for head in heads:
        builder.add(head)
    return FeatureGrammar(flat_pattern(ROOT, {}), list(dict.fromkeys(builder.rules)))


class _Builder:
    def __init__(self, heads: list[Head]) -> None:
        self.rules: list[Rule] = []
        tests = (each for head in heads for each in (*head.agrees.values(), *head.governs.values()))
        features = sorted({feature for tested in tests for feature in tested})
        self._own = {feature: f"?{feature}" for feature in features}
        self._frames: dict[object, str] = {}
        self._governed: dict[object, str] = {}

    def add(self, head: Head) -> None:
        rooms = [_room(label, counts) for label, counts in sorted(head.leaving.items())]
        if None in rooms:
            return
        stage = tuple(room for room in rooms if room and room.most)
        labels = {SELF, *(room.label for room in stage)}
        order = frozenset(pair for pair in head.order if labels.issuperset(pair))
        dependents = {room.label: self._dependent(head, room.label) for room in stage}
        frame = (stage, order, roles := _roles(head.entering), *dependents.values())
        if frame not in self._frames:
            self._frames[frame] = name = f"_{head.terminal}{len(self._frames)}"
            self._add_frame(name, roles, dependents, *_automaton(stage, order))
        for values in _combinations({f: v for f, v in head.values.items() if f in self._own}):
            self.rules.append(
                Rule(flat_pattern(f"{self._frames[frame]}_0", values), (head.terminal,))
            )

    def _add_frame(
        self,
        name: str,
        roles: Iterable[str],
        dependents: Mapping[str, Pattern],
        moves: _Moves,
        finals: list[int],
    ) -> None:
        def stage(number: int) -> Pattern:
            return flat_pattern(f"{name}_{number}", self._own)

        for source, label, is_left, target in moves:
            pair = (dependents[label], stage(source))
            self.rules.append(Rule(stage(target), pair if is_left else pair[::-1]))
        phrase = flat_pattern(name, self._own)
        self.rules += [Rule(phrase, (stage(number),)) for number in finals]
        self.rules += [Rule(flat_pattern(role, self._own), (phrase,)) for role in roles]

    def _dependent(self, head: Head, label: str) -> Pattern:
        name = label
        for feature, values in sorted(head.governs.get(label, {}).items()):
            key = (inner := name, feature, frozenset(values))
            if key not in self._governed:
                self._governed[key] = f"_{label}_with{len(self._governed)}"
                for value in sorted(values):
                    features = {**self._own, feature: value}
                    mother = flat_pattern(self._governed[key], features)
                    self.rules.append(Rule(mother, (flat_pattern(inner, features),)))
            name = self._governed[key]
        return flat_pattern(name, {f: f"?{f}" for f in head.agrees.get(label, ())})


def _roles(entering: Valency) -> tuple[str, ...]:
    """In a tree a word has one incoming edge, or none."""
    needed = {label for label, counts in entering.items() if 0 not in counts}
    labels = [label for label in sorted(entering) if 1 in entering[label] and needed <= {label}]
    return (*labels, *([] if needed else [ROOT]))


def _room(label: str, counts: Container[int]) -> _Room | None:
    if not (allowed := [count for count in _COUNTS if count in counts]):
        return None
    most = allowed[-1] if allowed[-1] <= _HIGHEST_COUNT else inf
    return _Room(label, min(allowed[0], _HIGHEST_COUNT), most)


def _combinations(values: Mapping[str, Collection[str]]) -> Iterator[dict[str, str]]:
    """Features that would make too many copies of the word are left open."""
    chosen, copies = {}, 1
    for feature, options in sorted(values.items(), key=lambda item: len(item[1])):
        if (copies := copies * len(options)) <= _MOST_COPIES:
            chosen[feature] = sorted(options)
    return (dict(zip(chosen, each, strict=True)) for each in product(*chosen.values()))


@lru_cache(maxsize=1024)
def _automaton(rooms: _Stage, order: Order) -> tuple[_Moves, list[int]]:
    """The moves and the final stages. Free order doubles the stages with each counted label, so
    where they are too many, counts are given up, optional labels first, and at last the order.
    """
    first = _narrowed(rooms, order, SELF, is_left=False)
    if first is None:
        return [], []
    stages, moves = [first], []
    numbers = {first: 0}
    for number, stage in enumerate(stages):
        for label, is_left, after in _steps(stage, order):
            if after not in numbers:
                numbers[after] = len(stages)
                stages.append(after)
            moves.append((number, label, is_left, numbers[after]))
        if len(stages) > _MOST_STAGES:
            if not (counted := [room for room in rooms if room.least or room.most < inf]):
                return _automaton(rooms, frozenset())
            freed = min(counted, key=lambda room: room.least)
            return _automaton(
                tuple(_Room(r.label, 0, inf) if r is freed else r for r in rooms), order
            )
    return moves, [n for n, stage in enumerate(stages) if not any(room.least for room in stage)]


def _steps(stage: _Stage, order: Order) -> Iterator[tuple[str, bool, _Stage]]:
    for room, is_left in product(stage, (False, True)):
        if room.left if is_left else room.right:
            used = room._replace(least=max(room.least - 1, 0), most=room.most - 1)
            rooms = (used if other is room else other for other in stage)
            if (after := _narrowed(rooms, order, room.label, is_left)) is not None:
                yield room.label, is_left, after


def _narrowed(rooms: Iterable[_Room], order: Order, placed: str, is_left: bool) -> _Stage | None:
    """What may still come outside the word just placed; None if a needed dependent may not."""
    kept = []
    for room in rooms:
        is_open = room.most > 0 and (room.label, room.label) not in order
        left = is_open and room.left and (placed, room.label) not in order
        right = is_open and room.right and not is_left and (room.label, placed) not in order
        if left or right:
            kept.append(room._replace(left=left, right=right))
        elif room.least:
            return None
    return tuple(kept)
