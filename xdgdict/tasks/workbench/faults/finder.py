"""What the wordings of a nearest analysis share."""

from collections.abc import Iterable, Sequence

from xdgdict.tasks.workbench.faults.wording import quoted
from xdgdict.tasks.workbench.results import Reason
from xdgdict.xdg.grammar import CompiledGrammar, Use
from xdgdict.xdg.nearest import Nearest
from xdgdict.xdg.principles import InValency
from xdgdict.xdg.principles.valency import Valency, ValencyPrinciple
from xdgdict.xdg.problem import Entry, value_in


class FaultFinder:
    def __init__(self, grammar: CompiledGrammar, words: Sequence[str], nearest: Nearest) -> None:
        self._grammar = grammar
        self._words = words
        self._nearest = nearest
        self._edges = nearest.solution.edges
        chosen = zip(words, nearest.solution.entries, strict=True)
        self._entries = [grammar.lexicon[word][index] for word, index in chosen]

    def _reason(self, use: Use, text: str, nodes: Iterable[int], entries: Iterable[int]) -> Reason:
        """`nodes` are at fault, and `entries` are the words whose entries to look at."""
        places = sorted({(self._entries[n].file, self._entries[n].line) for n in entries})
        lines = [str(n) if file == self._grammar.name else f"{n} of {file}" for file, n in places]
        # A principle of the grammar's own is named in the text.
        notes = [f"{use.name} on {use.home}"] if use.kind else []
        if lines:
            notes.append(f"{'lines' if lines[1:] else 'line'} {' and '.join(lines)}")
        return Reason(
            principle=use.name,
            dimension=use.home,
            line=use.line,
            words=sorted(set(nodes)),
            entry_lines=[line for _, line in places],
            message=f"{text} ({', '.join(notes)})" if notes else text,
        )

    def _word(self, node: int) -> str:
        return quoted(self._words, node)

    def _valency(self, side: type[ValencyPrinciple], dimension: str, entry: Entry) -> Valency:
        """Where no principle limits that side, any label will do."""
        for use in self._grammar.uses:
            for each in use.principles:
                if isinstance(each, side) and each.dimension == dimension:
                    valency: Valency = value_in(entry, each.valency)
                    return valency
        return dict.fromkeys(self._grammar.dimensions[dimension].labels.values, range(10**9))

    def _roles(self, dimension: str, node: int) -> list[str]:
        """The labels that can enter a word. Without dependents, any of its entries would do."""
        is_leaf = all(edge.head != node for edge in self._edges[dimension])
        entries = self._grammar.lexicon[self._words[node]] if is_leaf else [self._entries[node]]
        roles = {label for e in entries for label in self._valency(InValency, dimension, e)}
        return [each for each in self._grammar.dimensions[dimension].labels.values if each in roles]
