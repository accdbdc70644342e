"""Turn a `useprinciple` into the engine's principles."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import Any

from immutabledict import immutabledict

from xdgdict.errors import SourceError, did_you_mean
from xdgdict.xdg import lattices as t
from xdgdict.xdg.grammar import Dimension, Use
from xdgdict.xdg.logic import formulas as f
from xdgdict.xdg.logic.evaluation import is_lexical, lexical_value
from xdgdict.xdg.principles import InValency, OutValency, Tree
from xdgdict.xdg.principles.valency import Valency
from xdgdict.xdg.problem import Derived, Principle
from xdgdict.xdg.ul.arguments import Arguments
from xdgdict.xdg.ul.constraints import rules
from xdgdict.xdg.ul.library import REFUSED, Found, find, names
from xdgdict.xdg.ul.syntax import Syntax
from xdgdict.xdg.ul.types import Types

_VALENCIES = ("valency", "in", "in1", "in2", "out", "valencyPW")


def short_name(principle: str) -> str:
    return principle.removeprefix("principle.")


def read_use(
    node: Syntax,
    home: str,
    defined: Mapping[str, Syntax],
    dimensions: Mapping[str, Dimension],
    types: Types,
) -> Use:
    """`defined` are the grammar's definitions, which go before the library's."""
    name = short_name(node.children[0].text)
    use = Use(name, home, f"{home}:{name}", node.line)
    found = Found(defined[name], []) if name in defined else find(name)
    if found is None and name in REFUSED:
        return replace(use, is_refused=True)
    if found is None:
        known = [each for each in names() if ("PW" in each) == ("PW" in name)]
        hint = did_you_mean(name[:80], [*defined, *known], "define it with defprinciple")
        raise node.children[0].error("unknown_principle", f"no principle {name!r}", hint)
    definition = found.definition
    try:
        given = replace(node, children=[*found.arguments, *node.children])
        arguments = Arguments(given, definition, dimensions, types)
        principles: list[Principle] = [*rules(definition.all("constraints")[0], arguments)]
        use = replace(
            use,
            mentions=frozenset(arguments.mentioned),
            features=arguments.features,
            misdeclared=() if "PW" in name else arguments.misdeclared,
        )
        if name not in defined:
            use = replace(use, kind=definition.children[0].text, argument=arguments.term)
        use = replace(use, principles=principles)
        if name in defined or (principles and use.kind != "graphPWConstraints"):
            return use
        return _built_in(use, definition, arguments)
    except SourceError as error:
        if error.place.file != definition.source.name or name in defined:
            raise
        problem = f"the principle {name} does not fit this grammar: {error.problem}"
        raise node.error(error.code, problem, error.suggestion) from None


def _built_in(use: Use, definition: Syntax, arguments: Arguments) -> Use:
    name = definition.children[0].text
    if name == "entries":
        return replace(use, counts_entries=True)
    dimension = arguments.dimension(definition.all("dims")[0].children[0])
    if name == "tree":
        return replace(use, principles=[Tree(dimension.name)])
    if name in _VALENCIES:
        labels = dimension.labels.values
        sides = [(InValency, "In"), (OutValency, "Out")]
        principles = [
            side(dimension.name, _valency(arguments, argument, definition), labels)
            for side, argument in sides
            if argument in arguments
        ]
        return replace(use, principles=principles)
    makes = None if name == "graphDist" else dimension.name
    return replace(
        use, makes=makes, counts=None if use.name.endswith("Constraints") else dimension.name
    )


def _valency(arguments: Arguments, name: str, where: Syntax) -> Derived:
    node = f.Constant(0)
    term, _ = arguments.term(name, node, node)
    if not is_lexical(term):
        raise where.error("bad_arguments", f"{name} must come from the entry, not from attrs")

    @cache
    def counts(value: Any) -> Valency:
        if isinstance(value, frozenset) and any(isinstance(each, tuple) for each in value):
            cards: dict[str, t.Card] = {}
            for label, mark in sorted(value):
                cards[label] = cards.get(label, t.MARKS["*"]) & t.MARKS[mark]
            return immutabledict(cards)
        if isinstance(value, frozenset):
            return immutabledict.fromkeys(sorted(value), t.MARKS["*"])
        return immutabledict(value.given if isinstance(value, t.Record) else value)

    return Derived(lambda entry: counts(lexical_value(term, {}, [entry])))
