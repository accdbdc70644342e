"""Read a term as a given type. `|` makes alternatives, so the result is a list of values."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations, product
from math import prod
from typing import Any, NamedTuple, TypeGuard

from xdgdict.errors import SourceError, did_you_mean
from xdgdict.xdg import lattices as t
from xdgdict.xdg.ul.syntax import Syntax
from xdgdict.xdg.ul.types import Types

_NUMBER = re.compile(r"[0-9]{1,9}")


class Argument(NamedTuple):
    """What a class's parameter stands for. It gets its type where the class uses it."""

    term: Syntax
    scope: Scope


Scope = Mapping[str, Argument]


class Terms:
    def __init__(self, types: Types) -> None:
        self._types = types
        self._budget = types.budget
        self._containing: dict[tuple[t.Type, str], frozenset[Any]] = {}
        self.empty_generators: dict[Syntax, None] = {}

    def read(self, term: Syntax, type: t.Type, scope: Scope) -> list[Any]:
        self._budget.spend(1)
        term, scope = resolved(term, scope)
        kind, children = term.kind, term.children
        if kind == "either":
            return self.alternatives((self.read(child, type, scope) for child in children), term)
        if kind in ("both", "group") or (kind == "braces" and isinstance(type, t.RecordType)):
            return self.meets((self.read(child, type, scope) for child in children), type, term)
        if kind == "annotated":
            declared = self._types.read(children[1])
            if not declared.fits(type):
                raise _mismatch(term, type, declared.name)
            return self.read(children[0], type, scope)
        if kind == "name" and term.text in ("top", "bot") and not _names(type, term.text):
            return [type.top if term.text == "top" else self._bottom(type, term)]
        if isinstance(type, t.RecordType):
            return self._field(term, type, scope)
        if isinstance(type, t.SetType):
            return self._set(term, type, scope)
        if isinstance(type, t.CardType):
            return self._card(term, scope)
        if kind == "brackets" and isinstance(type, t.ListType | t.TupleType):
            items = type.items if isinstance(type, t.TupleType) else [type.item] * len(children)
            if len(items) != len(children):
                problem = f"this tuple has {len(children)} parts, and its type {len(items)}"
                raise term.error("bad_value", problem)
            return list(self._sequences(term, items, scope))
        if _is_marked_pair(type) and (kind == "marked_label" or term.is_atom):
            return self._marked_pairs(term, type, scope)
        if not isinstance(type, t.AtomType):
            raise _mismatch(term, type)
        return [atom_of(type, text, term) for text in self._texts(term, type, scope)]

    def alternatives(self, lists: Iterable[list[Any]], where: Syntax) -> list[Any]:
        values: dict[Any, None] = {}
        for each in lists:
            self._afford(len(values) + len(each), where, steps=len(each))
            values.update(dict.fromkeys(each))
        return list(values)

    def meets(self, lists: Iterable[list[Any]], type: t.Type, where: Syntax) -> list[Any]:
        # Single values go first, so that they are met once and not once for each alternative.
        values, *others = sorted(lists, key=len) or [[type.top]]
        for each in others:
            pairs = len(values) * len(each)
            bulk = len(each) * sum(map(t.bulk, values)) + len(values) * sum(map(t.bulk, each))
            self._afford(pairs, where, steps=pairs + bulk // 128)
            values = list(dict.fromkeys(type.meet(a, b) for a in values for b in each))
        return values

    def _afford(self, alternatives: int, where: Syntax, steps: int) -> None:
        if alternatives > (limit := self._budget.limits.entries):
            problem = f"the alternatives here multiply to over {limit:,}"
            raise where.error("grammar_too_large", problem)
        self._budget.spend(steps)

    def _sequences(
        self, term: Syntax, types: Sequence[t.Type], scope: Scope
    ) -> Iterator[tuple[Any, ...]]:
        choices = [self.read(c, type, scope) for c, type in zip(term.children, types, strict=True)]
        for child, values in zip(term.children, choices, strict=True):
            if None in values or t.CLASH in values:
                raise child.error("bad_value", "a part of a set, list or tuple needs one value")
        count = prod(map(len, choices))
        self._afford(count, term, steps=count * len(choices))
        return product(*choices)

    def _marked_pairs(self, term: Syntax, type: t.TupleType, scope: Scope) -> list[Any]:
        """`subj?` is short for `[subj "?"]`, and a bare label has the mark `!`."""
        label, mark = (term, None) if term.is_atom else term.children
        if mark and mark.children[0].kind != "symbol":
            raise mark.error("bad_value", "a valency that is a set of pairs takes only ! ? + or *")
        sign = atom_of(type.items[1], mark.children[0].text if mark else "!", term)
        return [(name, sign) for name in self.read(label, type.items[0], scope)]

    def _texts(self, term: Syntax, type: t.Type, scope: Scope) -> Iterator[str]:
        if term.is_atom:
            yield term.text
        elif term.kind == "concatenation":
            for pieces in self._sequences(term, [t.STRING] * len(term.children), scope):
                self._budget.spend(sum(map(len, pieces)) // 16)
                yield "".join(pieces)
        else:
            raise _mismatch(term, type)

    def _bottom(self, type: t.Type, where: Syntax) -> Any:
        self._budget.spend(1)
        if isinstance(type, t.RecordType):
            return t.Record(type, {k: self._bottom(f, where) for k, f in type.fields.items()})
        if isinstance(type, t.SetType) and not type.intersects:
            self._types.values(type.item, where)
        return type.bottom

    def _field(self, term: Syntax, type: t.RecordType, scope: Scope) -> list[Any]:
        """`key: value`, or in a valency a label with or without a mark."""
        key, value = term.children if term.kind in ("feature", "marked_label") else (term, None)
        if value is None and not (term.is_atom or term.kind == "concatenation"):
            raise _mismatch(term, type)
        records = []
        for name in self.read(key, t.STRING, scope) if key.kind != "name" else [key.text]:
            field = field_of(type, name, resolved(key, scope).term)
            if term.kind != "feature" and field is not t.CARD:
                raise term.error("bad_value", f"{name!r} needs a value", f"write {name}: …")
            for one in [t.MARKS["!"]] if value is None else self.read(value, field, scope):
                records.append(t.Record(type, {} if one == field.top else {name: one}))
            self._afford(len(records), term, steps=1)
        return records

    def _set(self, term: Syntax, type: t.SetType, scope: Scope) -> list[Any]:
        item, size = type.item, len(term.children)
        if term.kind == "braces":
            return [frozenset(items) for items in self._sequences(term, [item] * size, scope)]
        if term.kind == "generator":
            if not (values := self._generated(term.children[0], item, scope)):
                self.empty_generators[term] = None
            return [values]
        if term.kind == "order" and isinstance(item, t.TupleType) and len(item.items) == 2:
            sets = []
            for sequence in self._sequences(term, [item.items[0]] * size, scope):
                self._budget.spend(size * size // 2)
                sets.append(frozenset(combinations(sequence, 2)))
            return sets
        raise _mismatch(term, type)

    def _generated(self, formula: Syntax, item: t.Type, scope: Scope) -> frozenset[Any]:
        formula, scope = resolved(formula, scope)
        if formula.kind in ("either", "both", "group", "generator"):
            sets = [self._generated(child, item, scope) for child in formula.children]
            self._budget.spend(1 + sum(map(len, sets)) // 16)
            if not sets:
                return frozenset(self._types.values(item, formula))
            return sets[0].union(*sets) if formula.kind == "either" else sets[0].intersection(*sets)
        if not formula.is_atom:
            problem = "after $ come constants, &, | and brackets"
            raise formula.error("bad_value", problem, "put brackets around the whole generator")
        name = formula.text
        if (item, name) not in self._containing:
            domains = item.items if isinstance(item, t.TupleType) else [item]
            known = [value for d in domains if isinstance(d, t.Domain) for value in d.values]
            atom_of(t.Domain(known), name, formula)
            values = self._types.values(item, formula)
            chosen = (v for v in values if v == name or (isinstance(v, tuple) and name in v))
            self._containing[item, name] = frozenset(chosen)
        return self._containing[item, name]

    def _card(self, term: Syntax, scope: Scope) -> list[Any]:
        term = term.children[0] if term.kind == "mark" else term
        if term.kind == "symbol":
            return [t.MARKS[term.text]]
        size = len(term.children)
        if term.kind == "braces":
            choices = self._sequences(term, [t.INT] * size, scope)
            return [t.Card(frozenset(map(int, counts))) for counts in choices]
        if term.kind != "brackets" or size != 2:
            raise _mismatch(term, t.CARD)
        cards = []
        for low, high in self._sequences(term, [t.STRING] * 2, scope):
            least = int(atom_of(t.INT, low, term.children[0]))
            if high == "infty":
                cards.append(t.Card(open_from=least))
            else:
                counts = range(least, int(atom_of(t.INT, high, term.children[1])) + 1)
                self._budget.spend(len(counts))
                cards.append(t.Card(frozenset(counts)))
        return cards


def resolved(term: Syntax, scope: Scope) -> Argument:
    while term.kind == "variable_name":
        if term.text not in scope:
            hint = did_you_mean(term.text, scope, "put quotes around a capitalised constant")
            raise term.error("unknown_variable", f"no parameter {term.text} here", hint)
        term, scope = scope[term.text]
    return Argument(term, scope)


def field_of(type: t.RecordType, name: str, where: Syntax) -> t.Type:
    if name not in type.fields:
        raise where.error("unknown_name", f"no {name!r} here", choices(name, list(type.fields)))
    return type.fields[name]


def atom_of(type: t.Type, text: str, where: Syntax) -> str:
    if isinstance(type, t.Domain) and text not in type.members:
        hint = _SELF_HINT if text == "^" else choices(text, type.values)
        raise where.error("unknown_name", f"no {text!r} in this type", hint)
    if isinstance(type, t.IntType):
        if not _NUMBER.fullmatch(text):
            raise where.error("bad_value", f"expected a number of up to 9 digits, not {text!r}")
        return str(int(text))
    return text


def choices(name: str, known: Sequence[str]) -> str:
    listed = " ".join(known[:12]) + (" …" if len(known) > 12 else "")
    return did_you_mean(str(name)[:80], known[:1000], f"choose from {listed}" if known else "")


def _names(type: t.Type, name: str) -> bool:
    return isinstance(type, t.Domain) and name in type.members


def _is_marked_pair(type: t.Type) -> TypeGuard[t.TupleType]:
    return isinstance(type, t.TupleType) and len(type.items) == 2 and _names(type.items[1], "!")


def _constant_hint(name: str, type: t.Type) -> str:
    """How a constant is written where a set or a tuple is wanted."""
    item = type.item if isinstance(type, t.SetType) else type
    if not isinstance(item, t.TupleType):
        return f"put it in braces: {{{name}}}" if item is not type else ""
    if item is type:
        return f"write all its parts in [ ]; the set of every tuple with {name} is $ {name}"
    return f"a $ is missing: $ {name} is the set of every tuple with {name}"


def _mismatch(term: Syntax, type: t.Type, found: str = "") -> SourceError:
    hints = {"bounds": "bounds belong to node sets, which are not read", "path": _PATH_HINT}
    if term.is_atom:
        hints[term.kind] = _constant_hint(term.text[:80], type)
    if isinstance(type, t.SetType):
        is_pair = isinstance(type.item, t.TupleType) and len(type.item.items) == 2
        order = ", and an order as <a b c>" if is_pair else ""
        member = "[a b]" if isinstance(type.item, t.TupleType) else "a b"
        hints["brackets"] = f"a set is written as {{{member}}}{order}"
    problem = f"expected {type.name}" + (f", not {found}" if found else "")
    return term.error("bad_value", problem, hints.get(term.kind, ""))


_SELF_HINT = 'add "^" to the labels: in an order it stands for the word itself'
_PATH_HINT = "a feature path can only be an argument of a principle"
