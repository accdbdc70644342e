"""Read type expressions. Named types are shared by all dimensions, and may be used early."""

from collections.abc import Mapping
from typing import Any

from xdgdict.errors import did_you_mean
from xdgdict.xdg import lattices as t
from xdgdict.xdg.limits import DEEPEST, Budget
from xdgdict.xdg.ul.syntax import Syntax

_BUILT_IN = {"string": t.STRING, "int": t.INT, "bool": t.BOOL, "card": t.CARD}
_ARITIES = {"set": 1, "iset": 1, "list": 1, "valency": 1, "ref": 1, "label": 1, "tv": 1, "vec": 2}

# What `label(D)` and `tv(T)` stand for in one use of a principle, under those very spellings.
Context = Mapping[str, t.Type]


class Types:
    def __init__(self, budget: Budget) -> None:
        self.budget = budget
        self._definitions: dict[str, Syntax] = {}
        self._named: dict[str, t.Type] = {}
        self._open: list[str] = []

    def define(self, name: Syntax, definition: Syntax) -> None:
        if name.text in self._definitions:
            raise name.error("duplicate_definition", f"the type {name.text!r} is defined twice")
        self._definitions[name.text] = definition

    def read(self, node: Syntax, context: Context | None = None) -> t.Type:
        result = self._read(node, context or {})
        if result.parts > self.budget.limits.values:
            problem = f"this type has over {self.budget.limits.values:,} parts"
            raise node.error("grammar_too_large", problem)
        return result

    def values(self, type: t.Type, where: Syntax) -> tuple[Any, ...]:
        """All the values of a type, if they are few enough to list."""
        limit = self.budget.limits.values
        if isinstance(type, t.RecordType | t.ListType | t.CardType | t.StringType | t.IntType):
            raise where.error("bad_type", f"a finite type is needed here, not {type.name}")
        if type.size > limit:
            problem = f"this needs every value of a type that has over {limit:,}"
            raise where.error("grammar_too_large", problem)
        self.budget.spend(int(type.size) * type.parts // 4)
        return type.values

    def _read(self, node: Syntax, context: Context) -> t.Type:
        if node.kind == "name" and node.text in _BUILT_IN:
            return _BUILT_IN[node.text]
        if node.kind == "name" and node.text == "ints":
            return t.SetType(t.INT)
        if node.is_atom:
            return self._by_name(node)
        if node.kind == "domain":
            return t.Domain([constant.text for constant in node.children])
        if node.kind == "either":
            domains = [self._domain(child, context) for child in node.children]
            return t.Domain([constant for domain in domains for constant in domain.values])
        if node.kind == "record":
            fields: dict[str, t.Type] = {}
            for key, value in (field.children for field in node.children):
                if key.text in fields:
                    raise key.error("duplicate_definition", f"{key.text!r} is listed twice")
                fields[key.text] = self.read(value, context)
            return t.RecordType(fields)
        return self._constructed(node, context)

    def _constructed(self, node: Syntax, context: Context) -> t.Type:
        name, *arguments = node.children
        if name.text == "tuple":
            return t.TupleType([self.read(argument, context) for argument in arguments])
        if name.text not in _ARITIES:
            suggestion = did_you_mean(name.text, [*_ARITIES, "tuple"])
            raise name.error("unknown_type", f"no type constructor {name.text!r}", suggestion)
        if len(arguments) != _ARITIES[name.text]:
            problem = f"{name.text} takes {_ARITIES[name.text]}, not {len(arguments)} types"
            raise name.error("bad_type", problem)
        first = arguments[0]
        if name.text in ("label", "tv"):
            spelling = f"{name.text}({first.text})"
            if spelling not in context:
                hint = "give a feature path, or annotate the value with :: and a type"
                raise node.error("unknown_type", f"{spelling} is not known here", hint)
            return context[spelling]
        if name.text in ("vec", "valency"):
            field = self.read(arguments[1], context) if name.text == "vec" else t.CARD
            return t.RecordType(dict.fromkeys(self._domain(first, context).values, field))
        item = self.read(first, context)
        if name.text == "ref":
            return item
        if name.text == "list":
            return t.ListType(item)
        if name.text == "iset":
            self.values(item, first)  # its top lists them all
        return t.SetType(item, intersects=name.text == "iset")

    def _domain(self, node: Syntax, context: Context) -> t.Domain:
        domain = self.read(node, context)
        if not isinstance(domain, t.Domain):
            raise node.error("bad_type", f"a list of constants is needed here, not {domain.name}")
        self.budget.spend(len(domain.values))
        return domain

    def _by_name(self, node: Syntax) -> t.Type:
        name = node.text
        if name not in self._definitions:
            suggestion = did_you_mean(name, [*self._definitions, *_BUILT_IN])
            raise node.error("unknown_type", f"no type {name!r}", suggestion)
        if name in self._open:
            raise node.error("recursive_definition", f"the type {name!r} contains itself")
        if len(self._open) > DEEPEST:
            raise node.error("grammar_too_large", f"types nest more than {DEEPEST} deep")
        if name not in self._named:
            self._open.append(name)
            self._named[name] = self.read(self._definitions[name])
            self._open.pop()
        return self._named[name]
