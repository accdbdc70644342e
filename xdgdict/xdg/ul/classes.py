"""Expand classes and `defentry`s into entries."""

from collections.abc import Iterator, Mapping
from itertools import product
from math import prod
from typing import Any, NamedTuple

from xdgdict.errors import did_you_mean
from xdgdict.xdg import lattices as t
from xdgdict.xdg.limits import DEEPEST, Budget
from xdgdict.xdg.ul.syntax import Syntax
from xdgdict.xdg.ul.terms import Argument, Scope, Terms, choices, resolved


class Setting(NamedTuple):
    """What one `dim` gives an entry. `owner` is the class that it stands in, if any."""

    record: t.Record
    owner: str


class Classes:
    """An entry is a record with a field for each dimension."""

    def __init__(
        self, definitions: Mapping[str, Syntax], type: t.RecordType, terms: Terms, budget: Budget
    ) -> None:
        self._definitions = definitions
        self._type = type
        self._terms = terms
        self._budget = budget
        self._open: list[str] = []
        self._variable = {
            name
            for name, definition in definitions.items()
            if any(node.kind == "variable_name" for node in definition.walk())
        }
        self._variable_uses = 0
        self._constant: dict[str, tuple[list[Any], dict[Setting, None]]] = {}
        self._settings: dict[Setting, None] = {}

    def entry(self, body: Syntax) -> tuple[list[Any], dict[Setting, None]]:
        """Its alternatives, and all that went into them."""
        self._settings = {}
        return self.expand(body, {}), self._settings

    def expand(self, node: Syntax, scope: Scope) -> list[Any]:
        self._budget.spend(1)
        if node.kind == "useclass":
            return self._use(node, scope)
        if node.kind == "dim":
            where = resolved(node.children[0], scope).term
            name, known = where.text, self._type.fields
            if name not in known:
                hint = choices(name, list(known))
                raise where.error("unknown_dimension", f"no dimension {name!r}", hint)
            values = self._terms.read(node.children[1], known[name], scope)
            records = [t.Record(self._type, {name: v} if v.given else {}) for v in values]
            owner = self._open[-1] if self._open else ""
            self._settings.update((Setting(record, owner), None) for record in records)
            return records
        parts = (self.expand(child, scope) for child in node.children)
        if node.kind == "either":
            return self._terms.alternatives(parts, node)
        return self._terms.meets(parts, self._type, node)

    def _use(self, call: Syntax, scope: Scope) -> list[Any]:
        name = resolved(call.children[0], scope).term.text
        if name not in self._definitions:
            hint = did_you_mean(name[:80], self._definitions)
            raise call.error("unknown_class", f"no class {name!r}", hint)
        if name in self._open:
            chain = " -> ".join([*self._open[self._open.index(name) :], name])
            raise call.error("recursive_definition", f"a class uses itself: {chain}")
        if len(self._open) > DEEPEST:
            raise call.error("grammar_too_large", f"classes nest more than {DEEPEST} deep")
        if name in self._constant:
            entries, settings = self._constant[name]
            self._budget.spend(len(settings) // 64)
            self._settings.update(settings)
            return entries
        _, parameters, body = self._definitions[name].children
        given = _arguments(call, name, [parameter.text for parameter in parameters.children])
        offered = [list(self._alternatives(term, scope)) for term in given.values()]
        # As in the XDK, a class also sees the parameters of the classes that use it.
        scopes = ({**scope, **dict(zip(given, one, strict=True))} for one in product(*offered))
        self._budget.spend(prod(map(len, offered)) * (10 + (len(scope) + len(given)) // 16))
        uses_before = self._variable_uses
        self._variable_uses += name in self._variable
        self._open.append(name)
        outer, self._settings = self._settings, {}
        entries = self._terms.alternatives((self.expand(body, inner) for inner in scopes), call)
        self._open.pop()
        if self._variable_uses == uses_before:
            self._constant[name] = entries, self._settings
        outer.update(self._settings)
        self._settings = outer
        return entries

    def _alternatives(self, term: Syntax, scope: Scope) -> Iterator[Argument]:
        """`Word: "a" | "b"` is two uses of the class, each with one word throughout."""
        self._budget.spend(1)
        term, scope = resolved(term, scope)
        if term.kind == "either" or (term.kind == "group" and len(term.children) == 1):
            for child in term.children:
                yield from self._alternatives(child, scope)
        else:
            yield Argument(term, scope)


def named_terms(items: Syntax) -> dict[str, Syntax]:
    """The `Name: term` pairs of a class's or a principle's arguments."""
    named = {}
    for item in items.children:
        if item.kind != "feature" or not item.children[0].is_atom:
            raise item.error("bad_syntax", "expected Name: value")
        name, term = item.children
        if name.text in named:
            raise name.error("duplicate_definition", f"{name.text} is given twice")
        named[name.text] = term
    return named


def _arguments(call: Syntax, name: str, parameters: list[str]) -> dict[str, Syntax]:
    given = named_terms(call.children[1]) if call.children[1:] else {}
    if missing := [parameter for parameter in parameters if parameter not in given]:
        raise call.error("bad_arguments", f"the class {name!r} needs {' and '.join(missing)}")
    return given
