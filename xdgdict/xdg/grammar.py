"""A grammar that has been read, and the problems that it sets."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from xdgdict.errors import Error, SourceError, did_you_mean
from xdgdict.xdg.lattices import Domain, RecordType
from xdgdict.xdg.limits import Limits
from xdgdict.xdg.logic import formulas as f
from xdgdict.xdg.principles import Graph, InValency, OutValency, Tree
from xdgdict.xdg.principles.rule import Rule
from xdgdict.xdg.principles.valency import ValencyPrinciple
from xdgdict.xdg.problem import Attribute, Distinct, Edge, Entry, Principle, Problem


@dataclass(frozen=True, slots=True)
class LexicalEntry(Entry):
    line: int = 0
    file: str = ""


@dataclass(frozen=True)
class Dimension:
    name: str
    labels: Domain
    entry: RecordType
    attrs: RecordType

    @cached_property
    def node_label(self) -> Attribute:
        """The field that a word takes among its own daughters. No path can spell its name."""
        return Attribute(self.name, "", self.labels.values)


@dataclass(frozen=True, eq=False)
class Use:
    """One `useprinciple`. `key` names it: `syn:agr`, and for a second one `syn:agr#2`."""

    name: str
    home: str
    key: str
    line: int | None
    principles: Sequence[Principle] = ()
    mentions: frozenset[str] = frozenset()
    makes: str | None = None  # the dimension that gets edges
    counts: str | None = None  # the dimension whose edges tell solutions apart
    counts_entries: bool = False
    is_refused: bool = False
    features: Collection[tuple[str, str]] = ()  # these two as `Arguments` has them
    misdeclared: Sequence[tuple[str, str, bool]] = ()
    kind: str = ""  # the library's principle that it is, or is a variant of
    # For a library principle: an argument's term, given its name, a mother and a daughter.
    argument: Callable[[str, f.Term, f.Term], tuple[f.Term, object]] | None = None

    @cached_property
    def graphs_read(self) -> set[str]:
        return {name for principle in self.principles for name in graphs_read(principle)}

    @cached_property
    def attributes(self) -> set[Attribute]:
        rules = (each for each in self.principles if isinstance(each, Rule))
        return {attribute for rule in rules for attribute in attributes_read(rule)}


class Part(NamedTuple):
    use: Use
    principle: Principle


@dataclass(frozen=True)
class CompiledGrammar:
    dimensions: Mapping[str, Dimension]
    uses: Sequence[Use]
    lexicon: Mapping[str, Sequence[LexicalEntry]]
    limits: Limits
    name: str = ""  # of the file
    warnings: Sequence[SourceError] = ()

    @cached_property
    def graphs(self) -> list[str]:
        return [name for name in self.dimensions if any(use.makes == name for use in self.uses)]

    @cached_property
    def distinct(self) -> Distinct:
        """The XDK counts the choices that its search branches on, and no others."""
        read = {attribute for use in self.uses for attribute in use.attributes}
        return Distinct(
            entries=any(use.counts_entries for use in self.uses),
            dimensions=frozenset(use.counts for use in self.uses if use.counts),
            attributes=tuple(
                d.node_label for d in self.dimensions.values() if d.node_label in read
            ),
        )

    def without(self, names: Iterable[str]) -> CompiledGrammar:
        """Switch off principles by name or key. A graph takes with it all that read its edges."""
        off: set[Use] = set()
        for given in names:
            name = given.replace("principle.", "")
            found = {use for use in self.uses if name in (use.name, use.key)}
            if not found:
                known = list(dict.fromkeys(use.name for use in self.uses))
                close = did_you_mean(name, [*known, *(use.key for use in self.uses)])
                hint = close or f"it uses {', '.join(known)}"
                raise Error("unknown_principle", f"the grammar uses no {given!r}; {hint}")
            off |= found
        graphs = {use.makes for use in self.uses if use not in off}
        return replace(
            self, uses=[u for u in self.uses if u not in off and u.graphs_read <= graphs]
        )

    def check_supported(self) -> None:
        if refused := list(dict.fromkeys(use.name for use in self.uses if use.is_refused)):
            problem = f"the grammar needs {', '.join(refused)}, which xdgdict does not implement"
            advice = "write a defprinciple of that name, or switch it off"
            raise Error("unsupported_principle", f"{problem}; {advice}")

    def problem(self, words: Sequence[str], *, any_order: bool = False) -> Problem:
        principles = [principle for use in self.uses for principle in use.principles]
        distinct = Distinct(False, frozenset()) if any_order else self.distinct
        nodes = [self.lexicon[word] for word in words]
        if sum(map(len, nodes)) > self.limits.choices:
            size = f"these words have over {self.limits.choices:,} entries between them"
            raise Error("problem_too_large", size)
        graphs = self.graph_principles(nodes, self.graphs, principles)
        return Problem(nodes, [*graphs, *principles], distinct, any_order)

    def graph_principles(
        self, nodes: Sequence[Sequence[Entry]], names: Iterable[str], others: Sequence[Principle]
    ) -> list[Graph]:
        """Offer every edge that the valencies among the other principles leave possible."""
        graphs, room = [], self.limits.edges
        for name in names:
            edges = {}
            for edge in _possible_edges(nodes, self.dimensions[name], others):
                edges[edge] = 0
                if len(edges) > room:
                    size = f"these words allow over {self.limits.edges:,} edges"
                    raise Error("problem_too_large", f"{size}; use fewer words, labels or both")
            room -= len(edges)
            graphs.append(Graph(name, candidates=edges))
        return graphs


def attributes_read(rule: Rule) -> set[Attribute]:
    features = (part for part in rule.formula.walk() if isinstance(part, f.Feature))
    return {each.argument for each in features if isinstance(each.argument, Attribute)}


def graphs_read(principle: Principle) -> set[str]:
    if isinstance(principle, Rule):
        parts = principle.formula.walk()
        return {part.dimension for part in parts if isinstance(part, f.HasEdge | f.Dominates)}
    return {principle.dimension} if isinstance(principle, Tree | ValencyPrinciple) else set()


def _possible_edges(
    nodes: Sequence[Sequence[Entry]], dimension: Dimension, principles: Sequence[Principle]
) -> Iterator[Edge]:
    def open_labels(side: type[ValencyPrinciple], node: int) -> set[str]:
        of_side = (p for p in principles if isinstance(p, side) and p.dimension == dimension.name)
        return set(dimension.labels.values).difference(
            *(p.barred(node, nodes[node]) for p in of_side)
        )

    is_tree = Tree(dimension.name) in principles
    entering = [open_labels(InValency, node) for node in range(len(nodes))]
    for head in range(len(nodes)):
        leaving = open_labels(OutValency, head)
        for dependent, labels in enumerate(entering):
            if head != dependent or not is_tree:
                yield from (Edge(head, dependent, label) for label in sorted(leaving & labels))
