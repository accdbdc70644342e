"""Solutions as CoNLL-U."""

import re
from collections.abc import Iterator, Sequence

from xdgdict.tasks.workbench.graphs import Analysis, Arc


def conllu(solutions: Sequence[Analysis]) -> str:
    lines = []
    for number, analysis in enumerate(solutions, 1):
        for dimension, arcs in analysis.edges.items():
            lines += [
                f"# sent_id = {number}-{_escaped(dimension)}",
                f"# text = {' '.join(word.text for word in analysis.words)}",
                *_rows(analysis, dimension, arcs),
                "",
            ]
    return "".join(f"{line}\n" for line in lines)


def _rows(analysis: Analysis, dimension: str, arcs: Sequence[Arc]) -> Iterator[str]:
    """DEPS has every mother. HEAD and DEPREL are filled only where no word has two."""
    is_forest = len({arc.dependent for arc in arcs}) == len(arcs)
    for index, word in enumerate(analysis.words):
        mothers = [
            (str(arc.head + 1), _escaped(arc.label)) for arc in arcs if arc.dependent == index
        ]
        mothers = mothers or [("0", "root")]
        misc = {**word.entry.get("lex", {}), **word.attrs.get(dimension, {})}
        misc |= {"label": word.labels[dimension]} if dimension in word.labels else {}
        notes = (f"{_escaped(k)}={_escaped(v)}" for k, v in misc.items() if k != "word" and v)
        basic = mothers[0] if is_forest else ("_", "_")
        graph = "|".join(map(":".join, mothers))
        yield "\t".join([str(index + 1), word.text, *"____", *basic, graph, "|".join(notes) or "_"])


def _escaped(text: str) -> str:
    return re.sub(r"\s", r"\\s", text.replace("\\", "\\\\").replace("|", "\\p")) or "_"
