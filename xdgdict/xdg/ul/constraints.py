"""Read the formulas of a `defprinciple`, for one use of it."""

import re
from collections.abc import Mapping, Sequence

from xdgdict.errors import did_you_mean
from xdgdict.xdg import lattices as t
from xdgdict.xdg.limits import DEEPEST
from xdgdict.xdg.logic import formulas as f
from xdgdict.xdg.logic import operations as op
from xdgdict.xdg.principles.rule import Rule, leading_variables
from xdgdict.xdg.ul.arguments import Arguments
from xdgdict.xdg.ul.inference import Inference
from xdgdict.xdg.ul.syntax import Syntax, parse_value

_PATHS = ("edge", "dom", "domeq")
_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")

Names = Mapping[str, f.Term]


def rules(constraints: Syntax, arguments: Arguments) -> list[Rule]:
    predicates = {let.children[0].text: let for let in constraints.all("let")}
    return [_Reader(arguments, predicates).rule(each) for each in constraints.all("constraint")]


class _Reader:
    def __init__(self, arguments: Arguments, predicates: Mapping[str, Syntax]) -> None:
        self._arguments = arguments
        self._predicates = predicates
        self._types = Inference(arguments.types)
        self._depth = 0

    def rule(self, constraint: Syntax) -> Rule:
        formula = self._formula(constraint.children[0], {})
        names = {variable.name: variable for variable in leading_variables(formula)[0]}
        says: list[str | f.Term] = []
        for text in constraint.children[1:]:
            for index, piece in enumerate(_PLACEHOLDER.split(text.text)):
                says.append(self._term(parse_value(piece, text), names) if index % 2 else piece)
        if not says:
            says.append(f"its constraint on line {constraint.line}")
            says += [part for name, v in names.items() for part in (f", {name} = ", v)]
        self._types.finish()
        return Rule(formula, says)

    def _formula(self, node: Syntax, names: Names) -> f.Formula:
        levels = len(node.children[0].children) if node.kind in ("forall", "exists") else 1
        self._depth += levels
        if self._depth > DEEPEST:
            problem = f"formulas and the predicates that they use nest more than {DEEPEST} deep"
            raise node.error("grammar_too_large", problem)
        self._arguments.types.budget.spend(10)
        formula = self._compound(node, names)
        self._depth -= levels
        return formula

    def _compound(self, node: Syntax, names: Names) -> f.Formula:
        kind, children = node.kind, node.children
        if kind in ("forall", "exists"):
            variables = [self._variable(each) for each in children[0].children]
            body = self._formula(children[1], {**names, **{v.name: v for v in variables}})
            for variable in reversed(variables):
                body = f.for_all(variable, body) if kind == "forall" else f.Exists(variable, body)
            return body
        if kind == "existsone":
            return f.Relation(op.equal, self._count(node, names, most=2), f.Constant("1"))
        if kind == "comparison":
            return self._comparison(node, names)
        if kind == "call":
            return self._predicate(node, names)
        if kind not in ("not", "both", "either", "implies", "iff"):
            raise node.error("bad_syntax", "expected a formula, such as edge(V W D) or a = b")
        parts = [self._formula(child, names) for child in children]
        if kind in ("both", "either"):
            return f.all_of(parts) if kind == "both" else f.any_of(parts)
        if kind == "not":
            return ~parts[0]
        return parts[0].implies(parts[1]) if kind == "implies" else f.Equivalent(*parts)

    def _comparison(self, node: Syntax, names: Names) -> f.Formula:
        left, right = self._term(node.children[0], names), self._term(node.children[2], names)
        name = node.children[1].children[0].text
        if name == "<":
            is_numeric = t.INT in (self._types.type_of(left), self._types.type_of(right))
            for side in (left, right):
                self._types.expect(side, t.INT if is_numeric else t.NODE)
            return f.Relation(op.is_less, left, right) if is_numeric else f.Precedes(left, right)
        if name in op.SET_RELATIONS:
            self._types.relate("sets", left, right)
            return f.Relation(op.SET_RELATIONS[name], left, right)
        is_membership = name in ("in", "notin")
        self._types.relate("in" if is_membership else "=", left, right)
        relation = f.Relation(op.is_in if is_membership else op.equal, left, right)
        return ~relation if name in ("notin", "~=") else relation

    def _predicate(self, node: Syntax, names: Names) -> f.Formula:
        name, *given = node.children
        if name.text in self._predicates:
            _, parameters, body = self._predicates[name.text].children
            if len(given) != len(parameters.children):
                raise node.error("bad_arguments", f"{name.text} takes {len(parameters.children)}")
            pairs = zip(parameters.children, given, strict=True)
            return self._formula(body, {p.text: self._term(value, names) for p, value in pairs})
        if name.text not in _PATHS:
            hint = did_you_mean(name.text, [*_PATHS, *self._predicates], "use edge, dom or domeq")
            raise name.error("unknown_name", f"no predicate {name.text!r}", hint)
        if len(given) not in ((3,) if name.text == "domeq" else (3, 4)):
            label = "" if name.text == "domeq" else ", a label if you like,"
            raise node.error("bad_arguments", f"{name.text} takes two nodes{label} and a dimension")
        dimension = self._arguments.dimension(given[-1])
        head, dependent = (self._fixed(each, names, t.NODE) for each in given[:2])
        labels = [self._fixed(each, names, dimension.labels) for each in given[2:-1]]
        if name.text == "edge":
            return f.HasEdge(dimension.name, head, dependent, *labels)
        path = f.Dominates(dimension.name, head, dependent, *labels)
        return path if name.text == "dom" else f.Relation(op.equal, head, dependent) | path

    def _variable(self, node: Syntax) -> f.Variable:
        name, *annotation = node.children
        variable = f.Variable(name.text)
        self._types.places[variable] = name
        for type in annotation:
            read, context = self._arguments.types.read, self._arguments.type_context
            self._types.known[variable] = t.NODE if type.text == "node" else read(type, context)
        return variable

    def _count(self, node: Syntax, names: Names, most: int | None = None) -> f.Term:
        variable = self._variable(node.children[0])
        body = self._formula(node.children[1], {**names, variable.name: variable})
        return f.Count(variable, body, most)

    def _fixed(self, node: Syntax, names: Names, type: t.Type | None = None) -> f.Term:
        term = self._term(node, names)
        if not term.is_fixed:
            hint = "bind one to the value, as in: exists X: X = … & …"
            raise node.error("bad_type", "expected a variable or a constant", hint)
        if type is not None:
            self._types.expect(term, type)
        return term

    def _term(self, node: Syntax, names: Names) -> f.Term:
        self._arguments.types.budget.spend(5)
        if node.kind in ("name", "variable_name") and node.text in names:
            self._arguments.types.budget.spend(names[node.text].size)
            return names[node.text]
        term, type = self._new_term(node, names)
        self._types.places.setdefault(term, node)
        if type is not None:
            self._types.known[term] = type
        return term

    def _new_term(self, node: Syntax, names: Names) -> tuple[f.Term, t.Type | None]:
        kind, children = node.kind, node.children
        if kind == "variable_name":
            if node.text not in self._arguments:
                hint = did_you_mean(node.text, names, "bind it with forall or exists")
                raise node.error("unknown_variable", f"no variable {node.text} here", hint)
            return self._arguments.term(node.text, None, None)
        if node.is_atom:
            return f.Constant(node.text), None
        if kind == "count":
            return self._count(node, names), t.INT
        if kind == "select":
            return self._selection(children, names)
        if kind == "call":
            return self._function(node, names)
        if kind == "operation":
            left, right = self._term(children[0], names), self._term(children[2], names)
            self._types.relate("sets", left, right)
            return f.Call(op.SET_FUNCTIONS[children[1].children[0].text], [left, right]), None
        items = [self._term(child, names) for child in children]
        return f.Call(op.set_of if kind == "braces" else op.tuple_of, items), None

    def _function(self, node: Syntax, names: Names) -> tuple[f.Term, t.Type | None]:
        name, *given = node.children
        if name.text in self._arguments and len(given) in (1, 2):
            nodes = [self._fixed(each, names, t.NODE) for each in given]
            return self._arguments.term(name.text, nodes[0], nodes[-1])
        terms = [self._term(each, names) for each in given]
        first = self._types.type_of(terms[0]) if terms else None
        if name.text == "pairs" and len(terms) == 1 and isinstance(first, t.ListType):
            item = first.item.item if isinstance(first.item, t.SetType) else first.item
            return f.Call(op.pairs, terms), t.SetType(t.TupleType([item, item]))
        if name.text == "pick" and len(terms) == 2 and isinstance(first, t.TupleType):
            self._types.expect(terms[1], t.SetType(t.INT))
            return f.Call(op.pick, terms), t.ListType(t.STRING)
        pair = first.item if isinstance(first, t.SetType) and len(terms) == 2 else None
        if name.text == "partners" and isinstance(pair, t.TupleType) and len(pair.items) == 2:
            self._types.expect(terms[1], pair.items[0])
            return f.Call(op.partners, terms), t.SetType(pair.items[1])
        functions = "pairs(list), pick(tuple positions) or partners(pairs first)"
        hint = f"use an argument with one or two nodes, {functions}"
        raise name.error("bad_arguments", f"cannot apply {name.text} like this", hint)

    def _selection(self, steps: Sequence[Syntax], names: Names) -> tuple[f.Term, t.Type | None]:
        first, *keys = steps
        if first.text in names:
            node = self._fixed(first, names, t.NODE)
            fixed = next((i for i, key in enumerate(keys) if key.text in names), len(keys))
            path, keys = keys[: max(fixed, 1)], keys[max(fixed, 1) :]
            term, type = self._arguments.feature(node, path)
            self._types.known[term], self._types.places[term] = type, first
        else:
            term = self._term(first, names)
        for key in keys:
            term = f.Select(term, self._fixed(key, names))
            self._types.places[term] = key
            self._types.relate("select", term, term)
        return term, None
