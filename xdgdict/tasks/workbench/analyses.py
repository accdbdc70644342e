"""A solver's solution as a result."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from xdgdict.tasks.workbench.graphs import Analysis, Arc, ParsedWord
from xdgdict.xdg.grammar import CompiledGrammar
from xdgdict.xdg.problem import Solution
from xdgdict.xdg.ul.writer import summarised, written

_LONGEST_SET = 200
MOST_CHARACTERS_LISTED = 5_000_000


def listed(
    grammar: CompiledGrammar, words: Sequence[str], solutions: Sequence[Solution], most: int
) -> list[Analysis]:
    """They are sorted: the order in which a solver finds them means nothing."""
    ordered = sorted(solutions, key=lambda s: ([sorted(e) for e in s.edges.values()], s.entries))
    analyses, room = [], MOST_CHARACTERS_LISTED
    for solution in ordered[:most]:
        analyses.append(analysis_of(grammar, words, solution))
        if (room := room - len(analyses[-1].to_json())) < 0:
            break
    return analyses


def analysis_of(grammar: CompiledGrammar, words: Sequence[str], solution: Solution) -> Analysis:
    attrs: list[dict[str, dict[str, str]]] = [{} for _ in words]
    labels: list[dict[str, str]] = [{} for _ in words]
    for (node, attribute), value in solution.attributes.items():
        if attribute in grammar.distinct.attributes:
            labels[node][attribute.dimension] = _text(value)
        else:
            attrs[node].setdefault(attribute.dimension, {})[attribute.name] = _text(value)
    parsed = []
    for node, (word, index) in enumerate(zip(words, solution.entries, strict=True)):
        chosen = grammar.lexicon[word][index]
        records: dict[str, Any] = {name: chosen.features[name] for name in grammar.dimensions}
        entry = {name: {k: _text(v) for k, v in r.given.items()} for name, r in records.items()}
        parsed.append(
            ParsedWord(
                text=word, line=chosen.line, entry=entry, attrs=attrs[node], labels=labels[node]
            )
        )
    edges = {
        name: [Arc(head=head, dependent=node, label=label) for head, node, label in sorted(chosen)]
        for name, chosen in solution.edges.items()
    }
    return Analysis(words=parsed, edges=edges)


@lru_cache(maxsize=1024)
def _text(value: Any) -> str:
    """A string or constant as it is, a long set in brief, and anything else in UL."""
    if isinstance(value, frozenset) and len(text := written(value)) > _LONGEST_SET:
        return text if text.startswith("<") else summarised(value)
    return value if isinstance(value, str) else written(value)
