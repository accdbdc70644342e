"""Words that find no head, and heads that lack a dependent."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from xdgdict.tasks.workbench.faults.finder import FaultFinder
from xdgdict.tasks.workbench.faults.wording import either, said_count
from xdgdict.tasks.workbench.results import Reason
from xdgdict.xdg.lattices import ZERO
from xdgdict.xdg.principles import InValency, OutValency
from xdgdict.xdg.principles.valency import ValencyPrinciple
from xdgdict.xdg.problem import Edge, value_in
from xdgdict.xdg.reference import below
from xdgdict.xdg.relaxation import Headless, Missing

_MOST_ENTRIES_COMPARED = 2000


class AttachmentFaults(FaultFinder):
    def reasons(self) -> list[Reason]:
        nearest, reasons = self._nearest, []
        missing = list(nearest.missing)
        # A word that is left out is so on every dimension.
        headless = {each.node: each for each in reversed(nearest.headless)}
        for node in sorted(headless, key=lambda node: (node != nearest.stand_in, node)):
            fault = headless[node]
            gap = next((each for each in missing if self._is_meant_for(fault, each)), None)
            if gap:
                missing = [each for each in missing if each is not gap]
            reasons.append(self._misfit(fault, gap) if gap else self._headless(fault))
        reasons += map(self._missing, missing)
        return reasons

    def _is_meant_for(self, fault: Headless, gap: Missing) -> bool:
        return (
            isinstance(gap.valency, OutValency)
            and gap.valency.dimension == fault.dimension
            and gap.node not in {fault.node} | below(fault.node, self._edges[fault.dimension])
            and gap.label not in self._roles(fault.dimension, fault.node)
        )

    def _misfit(self, fault: Headless, gap: Missing) -> Reason:
        roles = self._roles(fault.dimension, fault.node)
        can = f"it can only be {either(roles)}" if roles else "its entry allows no incoming edge"
        text = f"{self._word(fault.node)} cannot be the {gap.label} that {self._word(gap.node)}"
        return self._reason(gap.use, f"{text} needs: {can}", [fault.node], [fault.node, gap.node])

    def _headless(self, fault: Headless) -> Reason:
        use, dimension, node = fault
        valencies = (u for u in self._grammar.uses for p in u.principles if _counts(p, dimension))
        cause, nodes = self._why_no_head(dimension, node)
        text = f"{self._word(node)} finds no head: {cause}"
        return self._reason(next(valencies, use), text, [node], nodes)

    def _why_no_head(self, dimension: str, node: int) -> tuple[str, list[int]]:
        edges, roles = self._edges[dimension], self._roles(dimension, node)
        others = set(range(len(self._words))) - below(node, edges) - {node}
        if not roles:
            attached = {e.dependent for e in edges} | {each.node for each in self._nearest.headless}
            roots = "".join(f", and {self._word(n)} is the root" for n in others - attached)
            return f"its entry allows no incoming edge{roots}", [node]
        takes = {n: self._valency(OutValency, dimension, self._entries[n]) for n in others}
        heads = sorted((n for n in others if takes[n]), key=lambda n: (abs(n - node), n))
        taken = [(head, role) for head in heads for role in roles if role in takes[head]]
        rivals = [e for head, role in taken for e in self._filling(dimension, head, role)]
        rivals.sort(key=lambda edge: abs(edge.dependent - node))
        lacking = self._likeliest_lack(dimension, heads[:1] if rivals else heads, roles)
        if lacking and (not rivals or rivals[0].head == lacking[0]):
            head, role = lacking
            full = (
                f", and its {rivals[0].label} is {self._word(rivals[0].dependent)}"
                if rivals
                else ""
            )
            if rivals or not taken:
                return f"{self._word(head)} takes no {role}{full}", [head]
        if rivals:
            head = rivals[0].head
            has = [f"its {e.label} {self._word(e.dependent)}" for e in rivals if e.head == head]
            return f"{self._word(head)} already has {' and '.join(has[:2])}", [head]
        if taken:
            head, role = taken[0]
            return f"as the {role} of {self._word(head)} it would break other principles", [node]
        return f"it can only be {either(roles)}, which no word here takes", [node]

    def _filling(self, dimension: str, head: int, role: str) -> list[Edge]:
        """The head's edges with the label, if they leave no room for another."""
        edges = [e for e in sorted(self._edges[dimension]) if (e.head, e.label) == (head, role)]
        counts = self._valency(OutValency, dimension, self._entries[head])[role]
        return [] if len(edges) + 1 in counts else edges

    def _likeliest_lack(
        self, dimension: str, heads: Sequence[int], roles: Sequence[str]
    ) -> tuple[int, str] | None:
        """A head and a label that it does not take, though entries like its own do."""
        lexicon = [entry for entries in self._grammar.lexicon.values() for entry in entries]
        known = Counter(
            frozenset(self._valency(OutValency, dimension, entry))
            for entry in lexicon[:: 1 + len(lexicon) // _MOST_ENTRIES_COMPARED]
        )
        for head in heads:
            own = set(self._valency(OutValency, dimension, self._entries[head]))
            likeness = {
                role: max((len(own & each) for each in known if role in each), default=0.5)
                for role in roles
                if role not in own
            }
            if likeness and likeness[role := max(likeness, key=likeness.__getitem__)]:
                return head, role
        return None

    def _missing(self, fault: Missing) -> Reason:
        use, valency, node, label = fault
        edges = self._edges[valency.dimension]
        found = sum(edge.label == label and valency.node_of(edge) == node for edge in edges)
        counts: Any = value_in(self._entries[node], valency.valency).get(label, ZERO)
        if isinstance(valency, InValency) and not found:
            text = f"needs an incoming {label} edge, and no word here can give it one"
        elif not found and 1 in counts:
            text = f"lacks its {label}{self._taken_elsewhere(valency.dimension, node, label)}"
        else:
            side = "incoming" if isinstance(valency, InValency) else "outgoing"
            text = f"takes {said_count(counts)} {side} {label}, and has {found or 'none'}"
        # Of a word with several entries, the head tells which reading is meant.
        mothers = [edge for edge in edges if edge.dependent == node]
        reading = ""
        if len(mothers) == 1 and len(self._grammar.lexicon[self._words[node]]) > 1:
            reading = f", as the {mothers[0].label} of {self._word(mothers[0].head)},"
        return self._reason(use, f"{self._word(node)}{reading} {text}", [node], [node])

    def _taken_elsewhere(self, dimension: str, head: int, label: str) -> str:
        """Where the nearest word went that could have filled the gap."""
        edges = self._edges[dimension]
        for other, node, role in sorted(edges, key=lambda e: (abs(e.dependent - head), e)):
            is_above = head in below(node, edges) | {node}
            if other != head and not is_above and label in self._roles(dimension, node):
                return f"; {self._word(node)} is taken as the {role} of {self._word(other)}"
        return ""


def _counts(principle: object, dimension: str) -> bool:
    return isinstance(principle, ValencyPrinciple) and principle.dimension == dimension
