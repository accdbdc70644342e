"""One use of a principle: which dimensions and arguments its definition is read with."""

from collections.abc import Mapping, Sequence

from xdgdict.errors import did_you_mean
from xdgdict.xdg import lattices as t
from xdgdict.xdg.grammar import Dimension
from xdgdict.xdg.logic import formulas as f
from xdgdict.xdg.logic.operations import set_of, tuple_of
from xdgdict.xdg.problem import Attribute, Derived, Lexical
from xdgdict.xdg.ul.classes import named_terms
from xdgdict.xdg.ul.syntax import Syntax
from xdgdict.xdg.ul.terms import Terms, choices, field_of
from xdgdict.xdg.ul.types import Types

Typed = tuple[f.Term, t.Type]


class Arguments:
    def __init__(
        self, use: Syntax, definition: Syntax, dimensions: Mapping[str, Dimension], types: Types
    ) -> None:
        self.types = types
        self._terms = Terms(types)
        self._dimensions = dimensions
        self._dims = {k: v for dims in use.all("dims") for k, v in named_terms(dims).items()}
        self._declared = [name.text for name in definition.all("dims")[0].children]
        self._use = use
        self.mentioned = {self.dimension(name).name for name in self._dims.values()}
        self.type_context: dict[str, t.Type] = {
            f"label({k})": self.dimension(v).labels for k, v in self._dims.items()
        }
        # The entries' features that are read, by dimension; "" stands for all.
        self.features: set[tuple[str, str]] = set()
        # Those that are a `set` where the principle wants an `iset` (True), or the reverse.
        self.misdeclared: list[tuple[str, str, bool]] = []
        self._given: dict[str, tuple[Syntax, t.Type]] = {}
        self._bind([p for signature in definition.all("signature") for p in signature.children])

    def __contains__(self, name: str) -> bool:
        return name in self._given

    def dimension(self, name: Syntax) -> Dimension:
        if name.kind == "variable_name":
            if name.text not in self._dims:
                where = self._use if name.text in self._declared else name
                hint = f"write dims {{{' '.join(f'{each}: …' for each in self._declared)}}}"
                raise where.error("bad_arguments", f"no dimension is given for {name.text}", hint)
            name = self._dims[name.text]
        if name.text not in self._dimensions:
            hint = choices(name.text, list(self._dimensions))
            raise name.error("unknown_dimension", f"no dimension {name.text!r}", hint)
        return self._dimensions[name.text]

    def term(self, name: str, mother: f.Term | None, daughter: f.Term | None) -> Typed:
        """An argument, with `^` and `_` in its paths standing for the two nodes."""
        term, type = self._given[name]
        return self._read(term, type, {"^": mother, "_": daughter}), type

    def feature(self, node: f.Term, steps: Sequence[Syntax]) -> Typed:
        """What follows the node in `V.D.entry.f`, `V.D.attrs.f`, `V.D.label` or `V.word`."""
        if [step.text for step in steps] == ["word"]:
            return f.Feature(node, Lexical("lex", "word")), t.STRING
        dimension, rest = self.dimension(steps[0]), steps[2:]
        aspect = steps[1].text if steps[1:] else ""
        if aspect == "label" and not rest:
            return f.Feature(node, dimension.node_label), dimension.labels
        if aspect not in ("entry", "attrs"):
            raise steps[:2][-1].error("bad_path", "after the dimension comes entry, attrs or label")
        type: t.Type = dimension.entry if aspect == "entry" else dimension.attrs
        if rest and isinstance(type, t.RecordType) and rest[0].text not in type.fields:
            keyword = "defentrytype" if aspect == "entry" else "defattrstype"
            problem = f"no {rest[0].text!r} in the {keyword} of {dimension.name}"
            hint = did_you_mean(rest[0].text[:80], type.fields, "declare it there")
            raise rest[0].error("unknown_name", problem, hint)
        for step in rest:
            if not isinstance(type, t.RecordType):
                raise step.error("bad_path", f"{type.name} has no features")
            type = field_of(type, step.text, step)
        names = [step.text for step in rest]
        if aspect == "attrs":
            return self._attribute(node, dimension.name, names, type, steps[-1]), type
        self.features.add((dimension.name, names[0] if names else ""))
        if not names:
            whole = f.Feature(node, Derived(lambda entry: entry.features[dimension.name]))
            return whole, type
        term: f.Term = f.Feature(node, Lexical(dimension.name, names[0]))
        for name in names[1:]:
            term = f.Select(term, f.Constant(name))
        return term, type

    def _attribute(
        self, node: f.Term, dimension: str, path: list[str], type: t.Type, where: Syntax
    ) -> f.Term:
        self.types.budget.spend(1)
        if not isinstance(type, t.RecordType):
            domain = self.types.values(type, where)
            return f.Feature(node, Attribute(dimension, ".".join(path), domain))
        fields = type.fields.items()
        return f.Fields(
            {key: self._attribute(node, dimension, [*path, key], v, where) for key, v in fields}
        )

    def _bind(self, parameters: Sequence[Syntax]) -> None:
        given = {k: v for args in self._use.all("args") for k, v in named_terms(args).items()}
        expected = {parameter.children[0].text: parameter.children for parameter in parameters}
        for name, term in given.items():
            if name not in expected:
                hint = choices(name, list(expected))
                raise term.error("bad_arguments", f"the principle has no argument {name}", hint)
        actual = {}
        for name, (_, signature, *default) in expected.items():
            if name not in given and not default:
                raise self._use.error("bad_arguments", f"the principle needs the argument {name}")
            term = given.setdefault(name, default[0]) if default else given[name]
            if term.kind == "path":
                actual[name] = self.feature(f.Constant(0), term.children[1:])[1]
            elif term.kind == "annotated":
                actual[name] = self.types.read(term.children[1], self.type_context)
            if name in actual:
                self._match(signature, actual[name])
        for name, (_, signature, *_) in expected.items():
            type = self.types.read(signature, self.type_context)
            if name in actual and not actual[name].fits(type):
                problem = f"{name} has the wrong type: it must be {_spelt(signature)}"
                raise given[name].error("bad_arguments", problem, self._labels_hint(signature))
            self._given[name] = given[name], actual.get(name, type)
            if name in actual:
                self._compare_sets(given[name], type, actual[name])

    def _labels_hint(self, signature: Syntax) -> str:
        for key, name in self._dims.items():
            if f"label({key})" in _spelt(signature) and not self.dimension(name).labels.values:
                return f"{name.text} has no labels, so give it a deflabeltype"
        return ""

    def _compare_sets(self, path: Syntax, wanted: t.Type, actual: t.Type) -> None:
        while isinstance(wanted, t.RecordType) and isinstance(actual, t.RecordType):
            key = next(key for key in wanted.fields if key in actual.fields)
            wanted, actual = wanted.fields[key], actual.fields[key]
        steps = path.children[1:] if path.kind == "path" else ()
        if (
            isinstance(wanted, t.SetType)
            and isinstance(actual, t.SetType)
            and wanted.intersects != actual.intersects
            and len(steps) > 2
            and steps[1].text == "entry"
        ):
            dimension = self.dimension(steps[0]).name
            self.misdeclared.append((dimension, steps[2].text, wanted.intersects))

    def _match(self, signature: Syntax, type: t.Type) -> None:
        """Learn what each `tv(T)` stands for from an argument whose type is known."""
        if signature.kind != "call" or len(signature.children) < 2:
            return
        name, inner = signature.children[0].text, signature.children[-1]
        if name == "tv":
            self.type_context.setdefault(f"tv({inner.text})", type)
        elif isinstance(type, t.SetType | t.ListType):
            self._match(inner, type.item)
        elif isinstance(type, t.RecordType) and type.fields:
            self._match(inner, next(iter(type.fields.values())))

    def _read(self, term: Syntax, type: t.Type, ends: Mapping[str, f.Term | None]) -> f.Term:
        children = term.children
        if not any(node.kind == "path" for node in term.walk()):
            value, *more = self._terms.read(term, type, {})
            if more:
                raise term.error("bad_arguments", "an argument cannot have alternatives")
            return f.Constant(None if value is t.CLASH else value)
        if term.kind == "path":
            if (node := ends[children[0].text]) is None:
                raise term.error("bad_arguments", "this argument must be the same for all words")
            value, actual = self.feature(node, children[1:])
            if not actual.fits(type):
                raise term.error(
                    "bad_arguments", f"this path does not lead to {type.name} that fits"
                )
            return value
        if term.kind == "annotated" or (term.kind == "group" and len(children) == 1):
            return self._read(children[0], type, ends)
        if term.kind == "braces" and isinstance(type, t.RecordType):
            self.types.budget.spend(type.parts)
            fields: dict[str, f.Term] = {k: f.Constant(v.top) for k, v in type.fields.items()}
            for key, field in named_terms(term).items():
                fields[key] = self._read(field, field_of(type, key, field), ends)
            return f.Fields(fields)
        if term.kind == "braces" and isinstance(type, t.SetType):
            return f.Call(set_of, [self._read(child, type.item, ends) for child in children])
        if term.kind == "brackets" and isinstance(type, t.ListType | t.TupleType):
            items = type.items if isinstance(type, t.TupleType) else [type.item] * len(children)
            if len(items) == len(children):
                pairs = zip(children, items, strict=True)
                return f.Call(tuple_of, [self._read(child, item, ends) for child, item in pairs])
        raise term.error("bad_arguments", f"expected {type.name}")


def _spelt(type: Syntax) -> str:
    if type.kind != "call":
        return type.text or "as declared"
    return f"{type.children[0].text}({' '.join(map(_spelt, type.children[1:]))})"
