"""A problem in which constraints may be broken, each at a price.

A valency's upper bounds stay in force, so no more edges are offered than in parsing. A word that
no head has room for is left without one.
"""

from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from math import inf
from typing import Any, NamedTuple

from immutabledict import immutabledict

from xdgdict.xdg.circuit import FALSE, Literal
from xdgdict.xdg.cpsat import Encoding
from xdgdict.xdg.grammar import Part, Use, attributes_read, graphs_read
from xdgdict.xdg.lattices import Card
from xdgdict.xdg.limits import LOCAL
from xdgdict.xdg.logic import formulas as f
from xdgdict.xdg.logic.grounding import Grounder
from xdgdict.xdg.logic.operations import is_in
from xdgdict.xdg.logic.rewriting import simplified
from xdgdict.xdg.principles import InValency, OutValency, Tree
from xdgdict.xdg.principles.rule import Rule, leading_variables
from xdgdict.xdg.principles.tree import forbid_cycles
from xdgdict.xdg.principles.valency import Valency, ValencyPrinciple
from xdgdict.xdg.problem import Derived, Problem, value_in

# Any one fault costs less than any two. Among single faults, those that keep more of the sentence
# together cost less, and a governed value is blamed before the agreement that hands it on.
_GOVERNED, _BROKEN, _MISSING, _HEADLESS, _STRAY = 900, 1000, 1200, 1500, 1600
_STAND_IN = 1100  # a wrong word is likelier than an extra one and a lost one together
_GUIDE_DISCOUNT = 8
_COULD_BE_ROOT, _NEEDS_DEPENDENTS, _ONLY_ROOT = 200, 600, 400


class Instance(NamedTuple):
    """A rule for some values of its variables. Where the premises hold, `breach` must not."""

    use: Use
    rule: Rule
    bindings: f.Bindings
    premises: Sequence[Literal]
    breach: f.Formula
    broken: Literal


class Missing(NamedTuple):
    """A word has too few edges with a label."""

    use: Use
    valency: ValencyPrinciple
    node: int
    label: str


class Headless(NamedTuple):
    """A word is a second root of a tree."""

    use: Use
    dimension: str
    node: int


class Relaxation:
    """Rules that only tie a word to its own entry are kept, unless `everything` may break.

    Breaking the `guides` costs little: they only choose among analyses that are otherwise alike.
    """

    def __init__(
        self,
        problem: Problem,
        parts: Sequence[Part],
        guides: Container[Use],
        deadline: float,
        *,
        everything: bool,
    ) -> None:
        self._guides = guides
        self.encoding = Encoding(problem, deadline)
        self.instances: list[Instance] = []
        self.missing: dict[Missing, Literal] = {}
        self.headless: dict[Headless, Literal] = {}
        self._grounder = Grounder(self.encoding)
        self._parts = parts
        self._nodes = range(self.encoding.size)
        self._lateness: list[tuple[Literal, int]] = []
        self._prices: list[tuple[Literal, int]] = []
        # A stray word takes part in nothing, so that it is one fault and not one a principle.
        self._strays = [FALSE for _ in self._nodes]
        self.stand_ins: list[Literal] = []  # by node: it is stray, but meant for a missing edge
        self._second_roots: list[list[Literal]] = [[] for _ in self._nodes]
        trees = {p.dimension: use for use, p in parts if isinstance(p, Tree)}
        if trees:
            self._allow_strays()
        for dimension, use in trees.items():
            self._forest(use, dimension)
        for use, principle in parts:
            if isinstance(principle, ValencyPrinciple):
                self._valency(use, principle)
        self._limit_stand_ins()
        rules = [(use, p, _is_about_one_entry(p)) for use, p in parts if isinstance(p, Rule)]
        # The kept ones go first, since they spare literals for attributes.
        for use, rule, is_own in sorted(rules, key=lambda each: not each[2]):
            self._rule(use, rule, may_break=everything or not is_own)
        self.encoding.maximize((literal, -price) for literal, price in self._prices)

    def prefer_natural(self, values: Sequence[int]) -> None:
        """Among analyses as cheap as these values, reward short edges, and faults that come late.

        Without this, ties go to analyses that nobody would think of.
        """
        encoding = self.encoding
        encoding.linear(self._prices, (0, sum(values[x] * price for x, price in self._prices)))
        rewards = list(self._lateness)
        for name in encoding.offered if not encoding.problem.any_order else ():
            for (head, dependent, _), literal in encoding.graph(name).literal.items():
                rewards.append((literal, -encoding.size * max(abs(head - dependent) - 1, 0)))
        encoding.model.clear_objective()
        encoding.maximize(rewards)

    def _priced(self, price: int, node: int, use: Use | None = None) -> Literal:
        price //= _GUIDE_DISCOUNT if use in self._guides else 1
        self._prices.append((literal := self.encoding.boolean(), price))
        self._lateness.append((literal, node - self.encoding.size))
        return literal

    def _valencies(self, side: type[ValencyPrinciple], node: int) -> list[Valency]:
        """What the node's entries have on that side, on the first dimension that says."""
        principles = [p for _, p in self._parts if isinstance(p, side)][:1]
        entries = self.encoding.problem.nodes[node]
        return [value_in(entry, p.valency) for p in principles for entry in entries]

    def _surcharge(self, node: int) -> int:
        roots = self._likely_roots
        return _COULD_BE_ROOT * (node in roots) + _ONLY_ROOT * (roots == [node])

    @cached_property
    def _likely_roots(self) -> list[int]:
        return [node for node in self._nodes if not all(self._valencies(InValency, node))]

    def _allow_strays(self) -> None:
        for node in self._nodes:
            valencies = self._valencies(OutValency, node)
            needs = all(any(0 not in counts for counts in each.values()) for each in valencies)
            price = _STRAY + self._surcharge(node) + _NEEDS_DEPENDENTS * needs
            self.stand_ins.append(self._priced(_STAND_IN, node))
            ways = self._priced(price, node), self.stand_ins[node]
            self._strays[node] = self.encoding.any_of(ways)
        for name in self.encoding.offered:
            for edge, literal in self.encoding.graph(name).literal.items():
                self.encoding.clause(~literal, ~self._strays[edge.head])
                self.encoding.clause(~literal, ~self._strays[edge.dependent])

    def _limit_stand_ins(self) -> None:
        """One word at most, and only for a label that none of its entries could have."""
        self.encoding.at_most_one(self.stand_ins)
        entering = next((p for _, p in self._parts if isinstance(p, InValency)), None)
        gaps = {
            gap: literal
            for gap, literal in self.missing.items()
            if isinstance(gap.valency, OutValency) and gap.use not in self._guides
            if entering and gap.valency.dimension == entering.dimension
        }
        for gap, literal in gaps.items():
            self.encoding.clause(~literal, ~self._strays[gap.node])
        for node, stand_in in enumerate(self.stand_ins):
            roles = {label for each in self._valencies(InValency, node) for label in each}
            self.encoding.clause(
                ~stand_in, *(x for gap, x in gaps.items() if gap.label not in roles)
            )

    def _forest(self, use: Use, dimension: str) -> None:
        encoding, graph = self.encoding, self.encoding.graph(dimension)
        graph.is_tree = True  # what other encodings need of it: one mother at most, and no cycle
        graph.roots = [encoding.boolean() for _ in self._nodes]
        for node, main in enumerate(encoding.one_of(encoding.size)):
            root, stray = graph.roots[node], self._strays[node]
            second = self._priced(_HEADLESS + self._surcharge(node), node, use)
            encoding.exactly_one([root, *(graph.literal[edge] for edge in graph.entering[node])])
            encoding.exactly_one([~root, main, second, stray])
            self.headless[Headless(use, dimension, node)] = encoding.any_of((second, stray))
            self._second_roots[node].append(second)
        forbid_cycles(encoding, graph)

    def _valency(self, use: Use, principle: ValencyPrinciple) -> None:
        encoding, graph = self.encoding, self.encoding.graph(principle.dimension)
        at_most = Derived(lambda entry: _without_lower_bounds(value_in(entry, principle.valency)))
        replace(principle, valency=at_most).encode(encoding)
        lacking: dict[Missing, list[Literal]] = {}
        for node in self._nodes:
            excused = [self._strays[node]]
            if isinstance(principle, InValency):
                key = (each for each in self.headless if each[1:] == (principle.dimension, node))
                excused += [self.headless[each] for each in key]
            for valency, entries in encoding.groups(node, principle.valency).items():
                for label, counts in valency.items():
                    if counts == _without_lower_bounds(valency)[label]:
                        continue
                    if (fault := Missing(use, principle, node, label)) not in self.missing:
                        self.missing[fault] = self._priced(_MISSING, node, use)
                    at_node = principle.edges_at(graph)[node]
                    edges = [graph.literal[edge] for edge in at_node if edge.label == label]
                    unless = (~each for each in (self.missing[fault], *excused))
                    applies = encoding.all_of([encoding.chosen(node, entries), *unless])
                    allowed = [count for count in range(len(edges) + 1) if count in counts]
                    encoding.count(edges, allowed, applies)
                    lacking.setdefault(fault, []).append(self._lacks(node, entries, edges, counts))
        # A fault that is not there must not be paid for, since it could excuse a stand-in.
        for fault, ways in lacking.items():
            encoding.clause(~self.missing[fault], *ways)

    def _lacks(
        self,
        node: int,
        entries: Sequence[Literal],
        edges: Sequence[Literal],
        counts: Container[int],
    ) -> Literal:
        literal = self.encoding.boolean()
        self.encoding.clause(~literal, self.encoding.chosen(node, entries))
        self.encoding.count(edges, [n for n in range(len(edges) + 1) if n not in counts], literal)
        return literal

    def _rule(self, use: Use, rule: Rule, *, may_break: bool) -> None:
        """All instances that would be said in the same words are one fault."""
        leading = leading_variables(rule.formula)[0]
        named = {v for term in rule.says if isinstance(term, f.Term) for v in term.free}
        faults: dict[tuple[object, ...], Literal] = {}
        for bindings, premises, breach in self._instances(_breach(rule), {}, [], named):
            unless, broken = [~premise for premise in premises], FALSE
            nodes = [value for variable, value in bindings.items() if variable.domain is None]
            if may_break:
                if (key := tuple(bindings.get(v) for v in leading if v in named)) not in faults:
                    demand = breach.body if isinstance(breach, f.Not) else None
                    governs = isinstance(demand, f.Relation) and demand.function is is_in
                    price = _GOVERNED if governs else _BROKEN
                    faults[key] = self._priced(price, nodes[-1] if nodes else 0, use)
                unless += [broken := faults[key], *(self._strays[node] for node in nodes)]
                # What a rule says of roots must not charge for a second one again.
                if len(nodes) == len(leading) == 1:
                    unless += self._second_roots[nodes[0]]
            self._grounder.forbid(breach, bindings, unless)
            self.instances.append(Instance(use, rule, bindings, premises, breach, broken))

    def _instances(
        self,
        breach: f.Formula,
        bindings: f.Bindings,
        premises: list[Literal],
        wanted: set[f.Variable],
    ) -> Iterator[tuple[f.Bindings, list[Literal], f.Formula]]:
        if isinstance(breach, f.Exists) and not wanted <= bindings.keys():
            for inner in self._grounder.instances(breach, bindings):
                yield from self._instances(breach.body, inner, premises, wanted)
        elif isinstance(breach, f.And) and breach.parts:
            *first, last = breach.parts
            if (literals := self._grounder.literals(first, bindings)) is not None:
                yield from self._instances(last, bindings, premises + literals, wanted)
        else:
            yield bindings, premises, breach


@lru_cache(maxsize=256)
def _breach(rule: Rule) -> f.Formula:
    """A comparison that the rule demands stays innermost, so that each instance can show it."""
    variables, body = leading_variables(rule.formula)
    *premises, breach = f.conjuncts(simplified(body)) or [body]
    if not (isinstance(breach, f.Not) and isinstance(breach.body, f.Relation)):
        return rule.breach
    for variable in reversed(variables):
        inside = [part for part in premises if variable in part.free]
        premises = [part for part in premises if variable not in part.free]
        breach = f.Exists(variable, f.all_of([*inside, breach]))
    return f.all_of([*premises, breach])


def _is_about_one_entry(rule: Rule) -> bool:
    nodes = [each for each in leading_variables(rule.formula)[0] if each.domain is None]
    is_local = len(nodes) == 1 and not graphs_read(rule) and not rule.reads_order
    return is_local and bool(attributes_read(rule))


@lru_cache(maxsize=4096)
def _without_lower_bounds(valency: Valency) -> Valency:
    return immutabledict((label, _up_to(counts)) for label, counts in valency.items())


def _up_to(counts: Any) -> Card:
    if counts.open_from < inf:
        return Card(open_from=0)
    # No word has more edges of one label than the longest sentence has words.
    return Card(frozenset(range(min(max(counts.listed, default=0), LOCAL.words) + 1)))
