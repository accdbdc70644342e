"""Parse a sentence with an XDG or feature grammar, or say why it has no parse."""

from __future__ import annotations

import argparse
import sys
from collections import Counter
from functools import partial
from typing import TYPE_CHECKING

import xdgdict
from xdgdict.cli.batch import add_batch_options, answer_all
from xdgdict.cli.table import table
from xdgdict.cli.workbench import (
    add_conflict_option,
    add_grammar_options,
    counted,
    grammar_of,
    nothing_found,
)
from xdgdict.errors import Error

if TYPE_CHECKING:
    from xdgdict.tasks.workbench.graphs import Analysis, Arc
    from xdgdict.tasks.workbench.results import PhraseStructure, WhyNot


def configure(parser: argparse.ArgumentParser) -> None:
    add_grammar_options(parser)
    parser.add_argument("text", nargs="*", metavar="TEXT", help="words, with spaces between them")
    parser.add_argument("--all", action="store_true", help="count every solution")
    parser.add_argument("--show", type=int, default=20, metavar="N", help="list N; default: 20")
    parser.add_argument("--format", choices=["text", "conllu", "svg"], default="text")
    add_conflict_option(parser)
    add_batch_options(parser)


def run(options: argparse.Namespace) -> int:
    if options.format != "text" and options.json:
        raise Error("usage", "give either --json or --format")
    if options.format == "svg" and options.input:
        raise Error("usage", "an SVG picture shows one sentence, so it cannot go with --input")
    answer = partial(
        grammar_of(options).parse,
        all=options.all,
        show=options.show,
        solver=options.solver,
        seconds=options.seconds,
        conflict=options.conflict,
    )
    if options.format == "text":
        return answer_all(options, options.text, answer, partial(show, is_all=options.all))
    return answer_all(options, options.text, answer, partial(_export, options))


def show(result: xdgdict.Parse, *, is_all: bool) -> str:
    if result.why_not:
        return "\n".join([f"No parse. {result.why_not.message}", *_nearest(result.why_not)])
    if not result.count:
        return nothing_found(result.limit, "a solution")
    ending = counted(result.count, "solution", complete=result.complete)
    if not result.complete:
        is_stopped = is_all or result.limit != "solutions"
        cause = "time ran out" if result.limit == "time" else "a size limit stopped the search"
        ending += f"; {cause}" if is_stopped else "; --all counts them"
    if len(result.solutions) < result.count:
        ending += f"; {len(result.solutions)} shown"
    return "\n\n".join([*map(_drawn, result.solutions), ending])


def _nearest(why_not: WhyNot) -> list[str]:
    """Two lines: the words, those at fault between stars, and under each its incoming edges."""
    if not (analysis := why_not.nearest) or not analysis.edges:
        return []
    named = [fault.dimension for fault in why_not.faults if fault.dimension in analysis.edges]
    dimension = named[0] if named else list(analysis.edges)[-1]
    faulty = {word for fault in why_not.faults for word in fault.words}
    above, below = ["  nearest:"], [f"  {dimension}:"]
    for index, word in enumerate(analysis.words):
        above.append(
            f"{index + 1} *{word.text}*" if index in faulty else f"{index + 1} {word.text}"
        )
        below.append(_mothers(analysis.edges[dimension], index))
    return table([[*above, ""], [*below, ""]]).splitlines()


def _mothers(arcs: list[Arc], index: int) -> str:
    return ", ".join(f"{a.label} of {a.head + 1}" for a in arcs if a.dependent == index) or "-"


def _export(options: argparse.Namespace, result: xdgdict.Parse) -> str:
    if not result.count:
        print(f"{result.text}: {show(result, is_all=True)}", file=sys.stderr)
    exported = result.to_svg() if options.format == "svg" else result.to_conllu()
    # Printing adds one line break, and a batch adds another.
    return exported.rstrip("\n") if options.input else exported.removesuffix("\n")


def _drawn(analysis: Analysis) -> str:
    from xdgdict.tasks.workbench.results import PhraseStructure

    return _outline(analysis) if isinstance(analysis, PhraseStructure) else _table(analysis)


def _outline(structure: PhraseStructure) -> str:
    """A line a node, indented under its mother; a word stands beside a mother that has no more."""
    daughters = Counter(node.mother for node in structure.nodes)
    lines, depths = list[str](), list[int]()
    for node in structure.nodes:
        depths.append(0 if node.mother is None else depths[node.mother] + 1)
        if node.category is None and daughters[node.mother] == 1:
            lines[-1] += f" {node.label!r}"
        else:
            lines.append("  " * depths[-1] + (node.resolved if node.category else repr(node.label)))
    if structure.probability is not None:
        lines.append(f"probability {structure.probability:.6g}")
    return "\n".join(lines)


def _table(analysis: Analysis) -> str:
    """A row a word; under each dimension its incoming edges, and its node label in brackets."""
    lexical = [word.entry.get("lex", {}) for word in analysis.words]
    features = list(dict.fromkeys(key for entry in lexical for key in entry if key != "word"))
    rows = [["", "word", *analysis.edges, *features]]
    for index, word in enumerate(analysis.words):
        row = [str(index + 1), word.text]
        for dimension, arcs in analysis.edges.items():
            label = f" [{word.labels[dimension]}]" if dimension in word.labels else ""
            row.append(_mothers(arcs, index) + label)
        rows.append([*row, *(lexical[index].get(key, "") for key in features)])
    return table(rows)
