"""UL text to syntax trees whose nodes know their place."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import lark

from xdgdict.errors import Place, SourceError
from xdgdict.textfiles import split_lines
from xdgdict.xdg.limits import DEEPEST

_WIDEST_LINE_SHOWN = 200
_BRACES_AND_STATEMENTS = re.compile(
    r"""%.*|/\*[\s\S]*?(?:\*/|\Z)|"[^"]*"|'[^']*'|([{}])|\b(def(?:dim|class|entry|principle))\b"""
)
_TERMINALS = {"NAME": "a name", "STRING": "a string", "MARK": "a mark", "$END": "the end"}


@dataclass(frozen=True)
class Source:
    name: str
    text: str

    def place(self, offset: int) -> Place:
        start = self.text.rfind("\n", 0, offset) + 1
        line = self.text[start:].partition("\n")[0]
        shown = line if len(line) <= _WIDEST_LINE_SHOWN else ""
        return Place(self.name, self.text.count("\n", 0, offset) + 1, offset - start + 1, shown)


@dataclass(frozen=True, eq=False, slots=True)
class Syntax:
    """`kind` is a rule of ul.lark, or for a leaf `name`, `variable_name`, `string` or `symbol`."""

    kind: str
    children: Sequence[Syntax]
    text: str
    source: Source
    offset: int
    line: int

    def error(self, code: str, problem: str, suggestion: str = "") -> SourceError:
        return SourceError(code, self.source.place(self.offset), problem, suggestion)

    @property
    def is_atom(self) -> bool:
        return self.kind in ("name", "variable_name", "string")

    def all(self, kind: str) -> list[Syntax]:
        return [child for child in self.children if child.kind == kind]

    def walk(self) -> Iterator[Syntax]:
        yield self
        for child in self.children:
            yield from child.walk()


def parse(text: str, name: str) -> Syntax:
    source = Source(name, "\n".join(split_lines(unicodedata.normalize("NFC", text))))
    try:
        return _converted(_parser().parse(source.text, start="file"), source, None, 0)
    except lark.UnexpectedInput as error:
        raise _explained(error, source) from None


def parse_value(text: str, within: Syntax) -> Syntax:
    """A term of a formula that is written inside a string."""
    try:
        return _converted(_parser().parse(text, start="value"), within.source, within, 0)
    except lark.UnexpectedInput:
        raise within.error("bad_syntax", f"{{{text}}} is not a term") from None


@cache
def _parser() -> lark.Lark:
    return lark.Lark(
        Path(__file__).with_name("ul.lark").read_text(encoding="utf-8"),
        parser="lalr",
        start=["file", "value"],
        propagate_positions=True,
        maybe_placeholders=False,
    )


def _converted(
    tree: lark.Tree[lark.Token] | lark.Token, source: Source, at: Syntax | None, depth: int
) -> Syntax:
    where = tree if isinstance(tree, lark.Token) else tree.meta
    offset, line = getattr(where, "start_pos", 0), getattr(where, "line", 1)
    position = (at.offset, at.line) if at else (offset, line)
    if isinstance(tree, lark.Token):
        if tree.type == "STRING":
            return Syntax("string", (), tree[1:-1], source, *position)
        kind = "variable_name" if tree[0].isupper() else "name"
        return Syntax(kind if tree.type == "NAME" else "symbol", (), str(tree), source, *position)
    if depth > DEEPEST:
        problem = f"brackets and operators nest more than {DEEPEST} deep"
        raise SourceError("grammar_too_large", source.place(position[0]), problem)
    children = [_converted(child, source, at, depth + 1) for child in tree.children]
    node = Syntax(str(tree.data), children, "", source, *position)
    return _regrouped(node) if node.kind in ("either", "both") else node


def _regrouped(chain: Syntax) -> Syntax:
    """`f: a | b` offers two values, and `f: a | g: b` two features."""
    runs: list[list[Syntax]] = []
    for child in chain.children:
        if runs and runs[-1][0].kind == "feature" and not _starts_with_key(child):
            runs[-1].append(child)
        else:
            runs.append([child])
    parts = []
    for first, *more in runs:
        if more:
            key, value = first.children
            first = replace(first, children=[key, replace(chain, children=[value, *more])])
        parts.append(first)
    return parts[0] if len(parts) == 1 else replace(chain, children=parts)


def _starts_with_key(node: Syntax) -> bool:
    is_wrapper = node.kind in ("group", "both", "either") and bool(node.children)
    return node.kind == "feature" or (is_wrapper and _starts_with_key(node.children[0]))


def _unclosed(source: Source, end: int) -> str:
    """Names a definition whose braces are still open where the next begins, or the text ends."""
    depth, opened = 0, None
    for found in _BRACES_AND_STATEMENTS.finditer(source.text, 0, end):
        if found[2] and depth > 0:
            break
        opened = found if found[2] else opened
        depth += {"{": 1, "}": -1}.get(found[1], 0)
    else:
        opened = opened if depth > 0 and end == len(source.text) else None
    return (
        f"the {opened[2]} on line {source.place(opened.start()).line} lacks a }}" if opened else ""
    )


def _explained(error: lark.UnexpectedInput, source: Source) -> SourceError:
    offset = error.pos_in_stream or 0
    if not isinstance(error, lark.UnexpectedToken):
        character = source.text[offset]
        hints = {
            ",": "white space separates items",
            **dict.fromkeys("\"'«“”„‘’", "close the string"),
        }
        hint = hints.get(character, "put quotes around a name that holds it")
        return SourceError("bad_syntax", source.place(offset), f"unexpected {character!r}", hint)
    end = len(source.text) if error.token.type == "$END" else offset + len(error.token)
    unclosed = _unclosed(source, end)
    if error.token.type == "$END":
        place = source.place(error.token.end_pos or 0)
        return SourceError(
            "bad_syntax", place, "the grammar ends too early", unclosed or "close each bracket"
        )
    patterns = {terminal.name: terminal.pattern.value for terminal in _parser().terminals}
    expected = sorted(_TERMINALS.get(name) or repr(patterns[name]) for name in error.expected)
    hint = f"expected {' or '.join(expected)}" if len(expected) <= 8 else "check the brackets"
    if source.text[:offset].rstrip().endswith("^"):
        hint = 'as a label, "^" needs quotes'
    hint = unclosed or hint
    return SourceError("bad_syntax", source.place(offset), f"unexpected {error.token[:40]!r}", hint)
