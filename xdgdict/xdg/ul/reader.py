"""Read a grammar."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from xdgdict.errors import Error, Place, SourceError
from xdgdict.textfiles import read_legacy_text
from xdgdict.xdg import lattices as t
from xdgdict.xdg.grammar import CompiledGrammar, Dimension, LexicalEntry, Use
from xdgdict.xdg.limits import LOCAL, Budget, Limits
from xdgdict.xdg.ul import lint
from xdgdict.xdg.ul.classes import Classes
from xdgdict.xdg.ul.syntax import Syntax, parse
from xdgdict.xdg.ul.terms import Terms, choices
from xdgdict.xdg.ul.types import Types
from xdgdict.xdg.ul.uses import read_use, short_name


def read(text: str, name: str, limits: Limits = LOCAL, path: Path | None = None) -> CompiledGrammar:
    """Only a grammar that has a `path` can read other files."""
    budget = Budget(limits)
    try:
        statements = list(_statements(text, name, [path.resolve()] if path else [], budget))
        return _compiled(statements, name, budget)
    except RecursionError:
        raise Error("grammar_too_large", f"{name}: definitions nest too deeply") from None


def files_read(path: Path) -> set[Path]:
    """The other files that a grammar's own `\\input`s name; none if it cannot be read."""
    try:
        inputs = parse(read_legacy_text(path), str(path)).all("input")
        return {(path.parent / each.children[0].text).resolve() for each in inputs} - {
            path.resolve()
        }
    except (Error, ValueError):
        return set()


def _statements(text: str, name: str, reading: list[Path], budget: Budget) -> Iterator[Syntax]:
    budget.limits.check_length(text, name)
    for statement in parse(text, name).children:
        if statement.kind != "input":
            yield statement
            continue
        if not reading:
            problem = "a grammar given as text cannot read files"
            raise statement.error("input_refused", problem, "paste the file in")
        path = reading[-1].parent / statement.children[0].text
        try:
            included = read_legacy_text(path)
        except (Error, ValueError) as error:
            raise statement.error("unreadable_file", str(error)) from None
        if path.resolve() in reading:
            raise statement.error("recursive_definition", f"{path.name} reads itself")
        budget.spend(len(included))
        yield from _statements(included, str(path), [*reading, path.resolve()], budget)


def _compiled(statements: Sequence[Syntax], name: str, budget: Budget) -> CompiledGrammar:
    def all_of(kind: str) -> list[Syntax]:
        return [statement for statement in statements if statement.kind == kind]

    types, definitions = Types(budget), _by_name(all_of("defdim"))
    named_types = [each for node in definitions.values() for each in node.all("deftype")]
    for definition in named_types:
        types.define(*definition.children)
    for definition in named_types:
        types.read(definition.children[0])
    dimensions = {key: _dimension(node, types) for key, node in definitions.items()}
    used = _used(all_of("usedim"), dimensions, name)
    defined = {short_name(key): node for key, node in _by_name(all_of("defprinciple")).items()}
    limit = budget.limits.principles
    if len(used) + sum(len(definitions[home].all("useprinciple")) for home in used) > limit:
        raise Error("grammar_too_large", f"{name} uses over {limit:,} dimensions and principles")
    uses = [
        (node, use)
        for home in used
        for node in definitions[home].all("useprinciple")
        if (use := read_use(node, home, defined, dimensions, types)).mentions <= used.keys()
    ]
    _check_graphs(uses)
    entry_type = t.RecordType({key: dimension.entry for key, dimension in dimensions.items()})
    terms = Terms(types)
    classes = Classes(_by_name(all_of("defclass")), entry_type, terms, budget)
    lexicon, contradictions = _lexicon(all_of("defentry"), classes, budget.limits)
    numbered = _numbered(use for _, use in uses)
    grammar = CompiledGrammar(used, numbered, lexicon, budget.limits, name)
    written = lint.Written(grammar, statements, [node for node, _ in uses], terms.empty_generators)
    return replace(grammar, warnings=[*lint.mistakes(written), *contradictions])


def _by_name(definitions: Iterable[Syntax]) -> dict[str, Syntax]:
    named: dict[str, Syntax] = {}
    for definition in definitions:
        name = definition.children[0]
        if name.text in named:
            problem = f"{name.text!r} is already defined on line {named[name.text].line}"
            raise name.error("duplicate_definition", problem)
        named[name.text] = definition
    return named


def _dimension(node: Syntax, types: Types) -> Dimension:
    def declared(keyword: str, default: t.Type) -> t.Type:
        found = node.all(keyword)
        if len(found) > 1:
            raise found[1].error("duplicate_definition", f"a dimension has one {keyword}")
        type = types.read(found[0].children[0]) if found else default
        if isinstance(type, t.Domain) and not type.values:
            return default
        if not isinstance(type, default.__class__):
            raise found[0].children[0].error("bad_type", f"expected the type of {default.name}")
        return type

    labels = declared("deflabeltype", t.Domain([]))
    entry, attrs = (declared(key, t.RecordType({})) for key in ("defentrytype", "defattrstype"))
    assert isinstance(labels, t.Domain)
    assert isinstance(entry, t.RecordType)
    assert isinstance(attrs, t.RecordType)
    return Dimension(node.children[0].text, labels, entry, attrs)


def _used(
    statements: Sequence[Syntax], dimensions: Mapping[str, Dimension], file: str
) -> dict[str, Dimension]:
    used = {}
    for name in (statement.children[0] for statement in statements):
        if name.text not in dimensions:
            hint = choices(name.text, list(dimensions))
            raise name.error("unknown_dimension", f"no dimension {name.text!r}", hint)
        used[name.text] = dimensions[name.text]
    word = dimensions["lex"].entry.fields.get("word") if "lex" in dimensions else None
    if not used and isinstance(word, t.AtomType):
        hint = f"add: {'  '.join(f'usedim {name}' for name in dimensions)}"
        raise SourceError("missing_word", Place(file, 1), "no dimension is in use", hint)
    if not isinstance(word, t.AtomType):
        hint = "add: usedim lex  defdim lex { defentrytype {word: string} }"
        raise SourceError("missing_word", Place(file, 1), "entries need a word on lex", hint)
    return used


def _check_graphs(uses: Sequence[tuple[Syntax, Use]]) -> None:
    graphs = {use.makes for _, use in uses}
    for node, use in uses:
        if missing := sorted(use.graphs_read - graphs):
            hint = f'add useprinciple "principle.graph" {{dims {{D: {missing[0]}}}}}'
            raise node.error("missing_graph", f"{missing[0]} has no edges for {use.name}", hint)


def _numbered(uses: Iterable[Use]) -> list[Use]:
    seen: Counter[str] = Counter()
    numbered = []
    for use in uses:
        seen[use.key] += 1
        numbered.append(
            replace(use, key=f"{use.key}#{seen[use.key]}") if seen[use.key] > 1 else use
        )
    return numbered


def _lexicon(
    definitions: Sequence[Syntax], classes: Classes, limits: Limits
) -> tuple[dict[str, list[LexicalEntry]], list[SourceError]]:
    places: dict[t.Record, Syntax] = {}
    contradictions: list[SourceError] = []
    for definition in definitions:
        records, settings = classes.entry(definition.children[0])
        named = [record for record in records if record["lex"]["word"] is not None]
        if not named:
            problem = "this entry has no word, or inherits two"
            raise definition.error("missing_word", problem, 'give it dim lex {word: "…"} once')
        if len(contradictions) < lint.MOST_OF_A_KIND:
            contradictions += lint.contradictions(definition, named, settings)
        for record in named:
            places.setdefault(record, definition)
        if len(places) > limits.entries:
            raise definition.error(
                "grammar_too_large", f"there are over {limits.entries:,} entries"
            )
    lexicon: dict[str, list[LexicalEntry]] = {}
    for record, place in places.items():
        entry = LexicalEntry(record, line=place.line, file=place.source.name)
        lexicon.setdefault(record["lex"]["word"], []).append(entry)
    return lexicon, contradictions
