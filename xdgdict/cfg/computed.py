"""Values that a rule computes from its variables: formulas, concatenations and unions."""

from xdgdict.cfg import logic
from xdgdict.cfg.allowance import Allowance
from xdgdict.cfg.terms import (
    CONCATENATION,
    KIND,
    SET,
    TUPLE,
    UNION,
    Heap,
    Value,
    members,
    sequence,
)

_RESULTS = {CONCATENATION: TUPLE, UNION: SET}


class NotAFormulaError(Exception):
    """A formula's variable is bound to another kind of value."""


def compute(heap: Heap, root: int, allowance: Allowance) -> None:
    """Work out every such value below the root, as far as its variables are bound."""
    seen: set[int] = set()

    def visit(value: Value) -> None:
        index = heap.find(value)
        if isinstance(index, str) or index in seen or not (cell := heap.cells[index]):
            return
        seen.add(index)
        for inner in cell.values():
            visit(inner)
        kind = cell.get(KIND, "")
        if logic.is_formula(kind):
            heap.cells[index] = _formula(heap, cell, allowance)
        elif kind in (CONCATENATION, UNION, SET):
            heap.cells[index] = _collection(heap, cell)
            allowance.spend(len(heap.cells[index]))

    visit(root)


def _formula(heap: Heap, cell: dict[str, Value], allowance: Allowance) -> dict[str, Value]:
    # While formulas are merged, an open variable is named after its cell.
    def by_cell(inner: dict[str, Value]) -> str:
        names = {name: f"?{heap.find(value)}" for name, value in inner.items() if name != KIND}
        return logic.renamed(inner[KIND], names)  # type: ignore[arg-type]

    values = {}
    for value in (heap.find(value) for name, value in cell.items() if name != KIND):
        if isinstance(value, int) and heap.cells[value] is None:
            continue
        if isinstance(value, str) or not logic.is_formula(heap.kind(value) or ""):
            raise NotAFormulaError
        values[f"?{value}"] = by_cell(heap.cells[value])
    text = logic.substituted(by_cell(cell), values, allowance)
    left = dict.fromkeys(name for name in logic.VARIABLE.findall(text) if name[1:].isdigit())
    names = {name: f"?v{place}" for place, name in enumerate(left)}
    return {KIND: logic.renamed(text, names), **{new: int(old[1:]) for old, new in names.items()}}


def _collection(heap: Heap, cell: dict[str, Value]) -> dict[str, Value]:
    def spliced(values: list[Value], kind: str) -> list[Value]:
        groups = (
            members(heap.cells[int(value)]) if heap.kind(value) == kind else [value]
            for value in values
        )
        return [heap.find(value) for group in groups for value in group]

    kind, values = str(cell[KIND]), [heap.find(value) for value in members(cell)]
    if kind in _RESULTS:
        values = spliced(values, kind)
        if not any(isinstance(value, int) and heap.cells[value] is None for value in values):
            kind = _RESULTS[kind]
            values = spliced(values, kind)
    if kind == SET:
        distinct = {
            repr(heap.freeze(v, bare=True) if isinstance(v, int) and heap.cells[v] else v): v
            for v in values
        }
        values = [distinct[key] for key in sorted(distinct)]
    return sequence(kind, values)
