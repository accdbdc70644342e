"""Mistakes with which a grammar still loads. Each check yields errors that nobody raises."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import chain, combinations, islice
from typing import Any

from xdgdict.errors import SourceError
from xdgdict.xdg import lattices as t
from xdgdict.xdg.grammar import CompiledGrammar, LexicalEntry
from xdgdict.xdg.logic import formulas as f
from xdgdict.xdg.logic.evaluation import is_lexical, lexical_value
from xdgdict.xdg.principles import InValency, OutValency, Tree
from xdgdict.xdg.principles.valency import ValencyPrinciple
from xdgdict.xdg.problem import Derived, Entry, value_in
from xdgdict.xdg.ul.classes import Setting
from xdgdict.xdg.ul.syntax import Syntax
from xdgdict.xdg.ul.uses import short_name
from xdgdict.xdg.ul.writer import briefly

# The features that library principles read by default, each with its usual reader.
_READERS = {
    "in": "valency",
    "out": "valency",
    "order": "order2",
    "on": "order",
    "agrs": "agr",
    "agree": "agreement",
    "govern": "government",
}
_AGREEMENTS = ("agreement", "agreement1", "partialAgreement")
_GOVERNMENTS = ("government", "government1")
_MOST_SETTINGS_COMPARED = 50
MOST_OF_A_KIND = 20


@dataclass(frozen=True)
class Written:
    """A grammar beside its text. `uses` are the `useprinciple`s of `grammar.uses`."""

    grammar: CompiledGrammar
    statements: Sequence[Syntax]
    uses: Sequence[Syntax]
    empty_generators: Iterable[Syntax]

    def named(self, kind: str) -> dict[str, Syntax]:
        return {each.children[0].text: each for each in self.statements if each.kind == kind}

    def entries(self) -> Iterator[tuple[str, LexicalEntry]]:
        lexicon = self.grammar.lexicon
        return ((word, entry) for word, entries in lexicon.items() for entry in entries)

    @cached_property
    def _defentries(self) -> dict[tuple[str, int], Syntax]:
        return {(s.source.name, s.line): s for s in self.statements if s.kind == "defentry"}

    def definition(self, entry: LexicalEntry) -> Syntax:
        return self._defentries[entry.file, entry.line]

    def valencies(self, side: type[ValencyPrinciple], dimension: str) -> list[ValencyPrinciple]:
        principles = (each for use in self.grammar.uses for each in use.principles)
        return [p for p in principles if isinstance(p, side) and p.dimension == dimension]

    def is_tree(self, dimension: str) -> bool:
        return any(Tree(dimension) in use.principles for use in self.grammar.uses)

    def declaration(self, dimension: str, feature: str) -> Syntax:
        definition = self.named("defdim")[dimension]
        within = [*definition.all("defentrytype"), *definition.all("deftype")]
        fields = (node for part in within for node in part.walk() if node.kind == "typed")
        return next((node for node in fields if node.children[0].text == feature), definition)


def mistakes(written: Written) -> Iterator[SourceError]:
    grammar = written.grammar
    checks = [_dimensions, _definitions, _set_kinds, _generators, _shapes, _spaces]
    # These read every entry for each principle, which the limit on steps must cover too.
    if len(grammar.uses) * sum(map(len, grammar.lexicon.values())) <= grammar.limits.steps // 2:
        checks += [_features, _agreement, _labels, _two_heads, _circular_orders]
    return chain.from_iterable(islice(check(written), MOST_OF_A_KIND) for check in checks)


def _dimensions(written: Written) -> Iterator[SourceError]:
    for name, node in written.named("defdim").items():
        if name not in written.grammar.dimensions and node.all("useprinciple"):
            problem = f"the dimension {name} is not in use, so none of its principles applies"
            yield node.error("unused_dimension", problem, f"add: usedim {name}")


def _definitions(written: Written) -> Iterator[SourceError]:
    uses = (use for node in written.named("defdim").values() for use in node.all("useprinciple"))
    used = {short_name(use.children[0].text) for use in uses}
    for name, node in written.named("defprinciple").items():
        if short_name(name) not in used:
            dims = " ".join(f"{each.text}: …" for each in node.all("dims")[0].children)
            advice = f'add to a defdim: useprinciple "{name}" {{dims {{{dims}}}}}'
            yield node.error("unused_principle", f"the principle {name} is never used", advice)


def _features(written: Written) -> Iterator[SourceError]:
    grammar = written.grammar
    if any(use.is_refused for use in grammar.uses):
        return  # what those read is not known
    read = {path for use in grammar.uses for path in use.features}
    for name, dimension in grammar.dimensions.items():
        for feature in (each for each in _READERS if each in dimension.entry.fields):
            if name == "lex" or not read.isdisjoint({(name, feature), (name, "")}):
                continue
            records: Iterator[Any] = (entry.features[name] for _, entry in written.entries())
            if any(feature in record.given for record in records):
                problem = f"entries set {feature} on {name}, but no principle reads it"
                reader = _reader_of(feature, dimension.entry.fields[feature])
                advice = f'add: useprinciple "{reader}" {{dims {{D: {name}}}}}'
                yield written.declaration(name, feature).error("unread_feature", problem, advice)


def _reader_of(feature: str, type: t.Type) -> str:
    if _READERS[feature] != "valency" or not isinstance(type, t.SetType):
        return _READERS[feature]
    return "valencyPW" if isinstance(type.item, t.TupleType) else "in"


def _set_kinds(written: Written) -> Iterator[SourceError]:
    for use in written.grammar.uses:
        # Either kind makes sense of a subset.
        for dimension, feature, needs_iset in (
            use.misdeclared if use.kind != "agreementSubset" else ()
        ):
            problem, kind = (
                ("a set: left out it allows nothing, and classes add to it", "iset")
                if needs_iset
                else ("an iset: left out it holds everything", "set")
            )
            advice = f"{use.name} expects {kind}(…)"
            where = written.declaration(dimension, feature)
            yield where.error("wrong_set_kind", f"{feature} is declared as {problem}", advice)


def _generators(written: Written) -> Iterator[SourceError]:
    for term in written.empty_generators:
        advice = "& needs both at once, so join two values of one kind with |"
        yield term.error("empty_set", "no value fits what follows this $", advice)


def _agreement(written: Written) -> Iterator[SourceError]:
    uses, node = written.grammar.uses, f.Constant(0)
    comparing = [use for use in uses if use.kind in (*_AGREEMENTS, *_GOVERNMENTS)]
    own = {a for use in uses if use not in comparing for a in use.attributes}
    for use, where in zip(uses, written.uses, strict=True):
        if use not in comparing or not use.argument or not written.grammar.lexicon:
            continue
        if (
            use.kind in _AGREEMENTS
            and is_lexical(labels := use.argument("Agree", node, node)[0])
            and not any(lexical_value(labels, {}, [entry]) for _, entry in written.entries())
        ):
            problem = f"{use.name} has nothing to check: no label is listed as agreeing"
            advice = "give it args {Agree: {…}}, or set agree in the heads' entries"
            yield where.error("idle_agreement", problem, advice)
        elif use.attributes and use.attributes.isdisjoint(own):
            home, name = min((each.dimension, each.name) for each in use.attributes)
            problem = f"{use.name} has nothing to check: no principle ties {name} to the entries"
            advice = f'add: useprinciple "agr" {{dims {{D: {home}}}}}'
            yield where.error("idle_agreement", problem, advice)


def _shapes(written: Written) -> Iterator[SourceError]:
    for name in written.grammar.graphs:
        readers = [use for use in written.grammar.uses if name in use.graphs_read]
        # A principle of the grammar's own, or one on two dimensions, may give the shape.
        is_free = all(
            use.kind not in ("", "tree", "dag") and len(use.graphs_read) == 1 for use in readers
        )
        if is_free and written.valencies(InValency, name):
            problem = f"{name} uses neither tree nor dag, so words need no head and may form cycles"
            advice = f'add: useprinciple "tree" {{dims {{D: {name}}}}}'
            yield written.named("defdim")[name].error("no_tree", problem, advice)


def _two_heads(written: Written) -> Iterator[SourceError]:
    for name in filter(written.is_tree, written.grammar.graphs):
        for side in written.valencies(InValency, name):
            for valency, (word, entry) in _first_with(written, side.valency).items():
                if (
                    len(needed := [label for label, counts in valency.items() if 0 not in counts])
                    > 1
                ):
                    problem = f"{word!r} must be both {needed[0]} and {needed[1]}"
                    problem += f", but in the tree {name} a word has one head"
                    advice = f"for either, write {{{needed[0]}? {needed[1]}?}}"
                    yield written.definition(entry).error("impossible_entry", problem, advice)


def _circular_orders(written: Written) -> Iterator[SourceError]:
    node = f.Constant(0)
    for use in written.grammar.uses:
        if use.kind != "order2" or not use.argument:
            continue
        if is_lexical(term := use.argument("Order", node, node)[0]):
            order = Derived(partial(_value_for, term))
            for pairs, (word, entry) in _first_with(written, order).items():
                for a, b in sorted((a, b) for a, b in pairs or () if a < b and (b, a) in pairs)[:1]:
                    problem = f"{word!r} puts {briefly(b)} both before and after {briefly(a)}"
                    advice = "an entry's order adds to that of its classes"
                    yield written.definition(entry).error("contradictory_entry", problem, advice)


def _value_for(term: f.Term, entry: Entry) -> Any:
    return lexical_value(term, {}, [entry])


def _first_with(written: Written, argument: Derived) -> dict[Any, tuple[str, LexicalEntry]]:
    """Each value of an argument, with the first entry that has it."""
    first: dict[Any, tuple[str, LexicalEntry]] = {}
    for word, entry in written.entries():
        first.setdefault(value_in(entry, argument), (word, entry))
    return first


def _spaces(written: Written) -> Iterator[SourceError]:
    for word, (entry, *_) in written.grammar.lexicon.items():
        if len(word.split()) > 1:
            problem = f"no sentence can have the word {word!r}, since spaces separate words"
            yield written.definition(entry).error("word_with_space", problem)


def _labels(written: Written) -> Iterator[SourceError]:
    for name in written.grammar.graphs:
        sides = [written.valencies(side, name) for side in (InValency, OutValency)]
        if not all(sides):
            continue
        entering, leaving = (_first_users(written, side[0]) for side in sides)
        for mine, theirs, role, lack in [
            (entering, leaving, "can be the {} of a word", "out"),
            (leaving, entering, "takes a dependent labelled {}", "in"),
        ]:
            for label, (word, entry, is_named) in mine.items():
                if is_named and label not in theirs:
                    problem = f"{word!r} {role.format(label)} on {name}"
                    problem += f", but no entry has {label} in its {lack}"
                    yield written.definition(entry).error("unmatched_label", problem)


def _first_users(
    written: Written, side: ValencyPrinciple
) -> dict[str, tuple[str, LexicalEntry, bool]]:
    """For each label an entry that allows it, and whether that entry singles it out."""
    users: dict[str, tuple[str, LexicalEntry, bool]] = {}
    for valency, (word, entry) in _first_with(written, side.valency).items():
        is_named = any(valency.get(label) != t.MARKS["*"] for label in side.labels)
        for label in valency:
            users.setdefault(label, (word, entry, is_named))
    return users


def contradictions(
    definition: Syntax, records: Sequence[t.Record], settings: Mapping[Setting, None]
) -> Iterator[SourceError]:
    """Features to which the entry and its classes, in `settings`, give values that cannot meet.

    Alternatives that come to an empty set are a way to filter, as long as the word has another.
    """
    by_word: dict[str, list[t.Record]] = {}
    for record in records:
        by_word.setdefault(record["lex"]["word"], []).append(record)
    found: dict[tuple[str, ...], str] = {}
    for word, entries in by_word.items():
        for path in sorted({path for entry in entries for path in entry.bottoms}):
            is_unset = any(_at(entry, path)[0] is t.CLASH for entry in entries)
            if is_unset or all(entry.bottoms for entry in entries):
                found.setdefault(path, word)
    for path, word in islice(found.items(), MOST_OF_A_KIND):
        given = [(s, *_at(s.record, path)) for s in settings]
        given = [each for each in given if each[1] is not None][:_MOST_SETTINGS_COMPARED]
        if any(path in setting.record.bottoms for setting, _, _ in given):
            continue  # written so on purpose
        values = [f"{briefly(value)} {_origin(setting)}" for setting, value, _ in given]
        for (first, (_, one, type)), (second, (_, other, _)) in combinations(enumerate(given), 2):
            if t.is_bottom(type, type.meet(one, other)):
                values = [values[first], values[second]]
                break
        if given:
            effect = "so it is left unset" if given[0][2].top is None else "so nothing fits it"
            problem = f"{word!r} has {'.'.join(path)} {' but '.join(values[:3])}, {effect}"
            advice = "an entry can narrow what it inherits, and cannot override it"
            yield definition.error("contradictory_entry", problem, advice)


def _at(record: t.Record, path: Sequence[str]) -> tuple[Any, t.Type]:
    """The value that is given at a path, or None, and its type."""
    value: Any = record
    type: Any = record.type
    for key in path:
        value, type = None if value is None else value.given.get(key), type.fields[key]
    return value, type


def _origin(setting: Setting) -> str:
    return f"from the class {setting.owner!r}" if setting.owner else "of its own"
