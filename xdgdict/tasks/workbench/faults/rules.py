"""Broken rules: agreement, government, word order, and any other in its own words."""

from collections.abc import Iterator
from typing import Any

from xdgdict.tasks.workbench.faults.finder import FaultFinder
from xdgdict.tasks.workbench.faults.wording import either
from xdgdict.tasks.workbench.results import Reason
from xdgdict.xdg.clashes import Clashes, Side
from xdgdict.xdg.grammar import Use
from xdgdict.xdg.logic import formulas as f
from xdgdict.xdg.logic.evaluation import is_lexical, lexical_value
from xdgdict.xdg.principles.order import SELF
from xdgdict.xdg.problem import Edge
from xdgdict.xdg.reference import below
from xdgdict.xdg.relaxation import Instance
from xdgdict.xdg.ul.writer import summarised, written

_ORDERS = ("order", "order1", "order2")
_GOVERNMENTS = ("government", "government1", "government1PW")


class RuleFaults(FaultFinder):
    def reasons(self) -> list[Reason]:
        nearest = self._nearest
        clashes = Clashes(nearest.kept if nearest.broken else [], self._entries)
        broken = (each for each in nearest.broken if not self._follows_from_headless(each))
        return sorted((self._broken(each, clashes) for each in broken), key=lambda r: r.words)

    def _follows_from_headless(self, instance: Instance) -> bool:
        """A phrase without a head splits whatever it stands in."""
        if instance.use.kind != "projectivity":
            return False
        [between] = (node for variable, node in instance.bindings.items() if variable.name == "X")
        return any(
            between in below(each.node, self._edges[each.dimension]) | {each.node}
            for each in self._nearest.headless
        )

    def _broken(self, instance: Instance, clashes: Clashes) -> Reason:
        use, bindings = instance.use, instance.bindings
        named = {variable.name: value for variable, value in bindings.items()}
        nodes = [value for variable, value in bindings.items() if variable.domain is None]
        if use.kind in _ORDERS and "K" in named and (reason := self._misplaced(use, named)):
            return reason
        if use.kind == "projectivity" and (reason := self._split(use, named)):
            return reason
        if use.kind == "agr":
            text = f"the entry of {self._word(named['V'])} allows no value at all"
            return self._reason(use, text, nodes, nodes)
        says = instance.rule.says
        text = "".join(s if isinstance(s, str) else self._term(s, bindings) for s in says)
        text = text if use.kind else f"this breaks {use.name}: {text}"
        if not (sides := clashes.sides(instance)):
            return self._reason(use, text, nodes, nodes[:2])
        one, other = sides
        sources = [side.source for side in sides if side.source is not None]
        if use.kind in _GOVERNMENTS:
            role = f"the {named['L']} of {self._word(named['V'])}"
            text = f"{self._has(one)}, but {_values(other)} is needed for {role}"
            text += self._swappable(use, Edge(named["V"], named["W"], named["L"]))
            nodes = [named["W"]]
        elif other.node is None:
            text += f", but {self._has(one)}"
        else:
            first, second = sorted(sides, key=lambda side: side.node or 0)
            text += f", but {self._has(first)} and {self._has(second)}"
        holders = [s.node if s.source is None else s.source for s in sides if s.node is not None]
        return self._reason(use, text, [*nodes, *sources], holders)

    def _swappable(self, use: Use, edge: Edge) -> str:
        """A sister that could change roles with the word may as well be the one at fault."""
        [dimension] = use.graphs_read
        for head, sister, label in sorted(self._edges[dimension]):
            if (
                head == edge.head
                and label != edge.label
                and label in self._roles(dimension, edge.dependent)
                and edge.label in self._roles(dimension, sister)
            ):
                return f", whose {label} is {self._word(sister)}"
        return ""

    def _has(self, side: Side) -> str:
        assert side.node is not None
        source = "" if side.source is None else f" with {self._word(side.source)}"
        return f"{self._word(side.node)}{source} is {_values(side)}"

    def _misplaced(self, use: Use, named: dict[str, Any]) -> Reason | None:
        head, early, late = named["V"], named["L"], named["K"]
        [dimension] = use.graphs_read
        place = (self._nearest.solution.order or range(len(self._words))).index
        for deep in (False, True):
            for first in self._field(dimension, head, early, deep=deep):
                for second in self._field(dimension, head, late, deep=deep):
                    if place(first) > place(second):
                        owner = "part of its" if deep else "its"
                        one, other = (
                            f"{owner} {early} {self._word(first)}",
                            f"{owner} {late} {self._word(second)}",
                        )
                        if first == head:
                            wish = f"{other} after itself"
                        else:
                            wish = f"{one} before {'itself' if second == head else other}"
                        text = f"wrong order: {self._word(head)} wants {wish}"
                        return self._reason(use, text, [first, second], [head])
        return None

    def _field(self, dimension: str, head: int, label: str, *, deep: bool) -> Iterator[int]:
        own = self._grammar.dimensions[dimension].node_label
        if label == self._nearest.solution.attributes.get((head, own), SELF):
            yield head
        for edge in sorted(self._edges[dimension]):
            if (edge.head, edge.label) == (head, label):
                yield edge.dependent
                yield from sorted(below(edge.dependent, self._edges[dimension])) if deep else ()

    def _split(self, use: Use, named: dict[str, Any]) -> Reason | None:
        [dimension], top, between = use.graphs_read, named["V"], named["X"]
        inside = below(top, self._edges[dimension]) | {top}
        for head, dependent, label in sorted(self._edges[dimension]):
            if head in inside and min(head, dependent) < between < max(head, dependent):
                ends = f"{self._word(head)} and its {label} {self._word(dependent)}"
                under = below(head, self._edges[dimension])
                span = range(min(head, dependent) + 1, max(head, dependent))
                others = [node for node in span if node not in under]
                text = f"wrong order: {' and '.join(map(self._word, others))}"
                text += f" may not stand between {ends}"
                return self._reason(use, text, [*others, dependent], [])
        return None

    def _term(self, term: f.Term, bindings: f.Bindings) -> str:
        if any(variable not in bindings for variable in term.free):
            is_node = isinstance(term, f.Variable) and term.domain is None
            return "a word" if is_node else "some value"
        if isinstance(term, f.Variable) and term.domain is None:
            return self._word(bindings[term])
        if isinstance(chosen := f.selected(term, bindings), f.Feature) and not is_lexical(chosen):
            slot = f.fixed_value(chosen.node, bindings), chosen.argument
            value = self._nearest.solution.attributes.get(slot)
        elif is_lexical(term):
            value = lexical_value(term, bindings, self._entries)
        else:
            return "what the grammar says"
        return summarised(value) if isinstance(value, frozenset) else written(value)


def _values(side: Side) -> str:
    said = either([" ".join(map(_atom, row)) for row in side.values])
    return f"{said} when {either([*map(_atom, side.when)])}" if side.when else said


def _atom(value: Any) -> str:
    return value if isinstance(value, str) else written(value)
