"""The UL language: what terms mean, how mistakes are reported, and what is refused."""

import pytest

from xdgdict.errors import Error, SourceError
from xdgdict.xdg.limits import POSTED
from xdgdict.xdg.ul.reader import read
from xdgdict.xdg.ul.writer import quoted, summarised, written

HEAD = """usedim d usedim lex defdim lex {defentrytype {word: string}}
defdim d {deftype l {a b c} deftype agr tuple({m f} {sg pl}) deflabeltype l %s}
"""


def grammar(body, settings="defentrytype {f: valency(l)}"):
    return read(HEAD % settings + body, "g.ul", POSTED)


def values(type, *terms):
    """What the entries have as `f`, where each term is inherited from another class."""
    parts = " ".join(f"dim d {{f: {term}}}" for term in terms)
    compiled = grammar(f"defentry {{dim lex {{word: w}} {parts}}}", f"defentrytype {{f: {type}}}")
    return [entry.features["d"]["f"] for entry in compiled.lexicon["w"]]


@pytest.mark.parametrize(
    ("type", "terms", "expected"),
    [
        ("l", ["a", "a", "top"], ["a"]),
        ("l", ["a", "b"], ["top"]),
        ("l | {z}", ["a | z"], ["a", "z"]),
        ("bool", ["true"], ["true"]),
        ("int", ["007"], ['"7"']),
        ("ints", ["{1}", "{2}"], ['{"1" "2"}']),
        ("string", ["'x y'@«\"»@(p|q)"], ["'x y\"p'", "'x y\"q'"]),
        ("list(l)", ["[a a b]"], ["[a a b]"]),
        ("set(l)", [], ["{}"]),
        ("set(l)", ["{a}", "{b}"], ["{a b}"]),
        ("set(l)", ["bot"], ["{a b c}"]),
        ("set(ref(l))", ["{(a|b) c}"], ["{a c}", "{b c}"]),
        ("iset(l)", [], ["{a b c}"]),
        ("iset(l)", ["{a b} & {b c}"], ["{b}"]),
        ("iset(l)", ["bot"], ["{}"]),
        ("iset(l)", ["{a}::iset(l)"], ["{a}"]),
        ("iset(agr)", ["$ m & (sg|pl)"], ["{[m pl] [m sg]}"]),
        ("iset(agr)", ["($ m | pl)", "$ f"], ["{[f pl]}"]),
        ("set(agr)", ["$ ()"], ["{[f pl] [f sg] [m pl] [m sg]}"]),
        ("iset(agr)", ["($ m & sg) | f: ($ f & pl)"], ["{[m sg]}", "{[f pl]}"]),
        ("set(tuple(l l))", ["<c a b>", "{[c b]}"], ["<c a b>"]),
        ("valency(l)", ["{a b? c*}"], ["{a! b? c*}"]),
        ("valency(l)", ["{a? b*}", "{a! c+}"], ["{a! b* c+}"]),
        (
            "valency(l)",
            ["{a#{0 2} b#[2 infty] c#[1 3]}", "{a+}"],
            ["{a#{2} b#[2 infty] c#{1 2 3}}"],
        ),
        ("valency(l)", ["{a|b?}"], ["{a!}", "{b?}"]),
        ("valency(l)", ["{a: ? b: {3}}"], ["{a? b#{3}}"]),
        ("vec(l set(l))", ["{a: {b}}", "{a: {c} b: {a}}"], ["{a: {b c} b: {a}}"]),
        ("{x: {y: l z: {:}}}", ["{x: {y: a z: {:}}}"], ["{x: {y: a}}"]),
    ],
)
def test_terms_and_lattices_and_writing_them_back(type, terms, expected):
    found = values(type, *terms)
    assert list(map(written, found)) == expected
    assert [values(type, text)[0] for text in expected] == found


def test_any_text_can_be_quoted():
    text = "\"a\" 'b' «c» % d"
    assert values("string", quoted(text)) == [text]


def test_tuples_are_summarised():
    [agreements] = values("iset(agr)", "$ m | pl")
    assert summarised(agreements) == "[f pl] or [m pl|sg]"


def test_juxtaposition_binds_more_loosely_than_a_disjunction():
    lexicon = grammar("""
        defclass "a" {dim d {f: {a}}}  defclass "b" {dim d {f: {b}}}  /* a
        comment */ defclass "w" Word Label {dim lex {word: Word} "inner"}
        defclass "inner" {dim d {f: {Label?}}}  % sees its user's parameters
        defentry {"a" | useclass "b" "w" {Word: "x" | "y%" Label: c}}
        defentry {"w" {Word: "z" Label: a} & "a" | "w" {Word: "z" Label: b}}
    """).lexicon
    found = {w: [written(e.features["d"]["f"]) for e in entries] for w, entries in lexicon.items()}
    assert found == {"x": ["{a! c?}", "{b! c?}"], "y%": found["x"], "z": ["{a!}", "{b?}"]}


def test_an_error_shows_line_column_and_a_caret():
    with pytest.raises(SourceError) as caught:
        grammar("defentry {\r\n\tdim d {f: {a? ccc}}}")
    assert str(caught.value) == (
        "g.ul:4:16: no 'ccc' here; choose from a b c\n   dim d {f: {a? ccc}}}\n" + " " * 17 + "^"
    )


WORD = "dim lex {word: w}"
GRAPH = "useprinciple graph {dims {D: d}}"


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("defentry {", "ends too early"),
        ("defentry {dim d {f: {a, b}}}", "white space separates"),
        ('defentry {dim lex {word: "w}}', "close the string"),
        ("defentri {}", "unexpected 'defentri'; expected .*'defentry'"),
        ("defentry {dim e {}}", "no dimension 'e'"),
        ("usedim syn", "no dimension 'syn'"),
        ("defentry {dim lex {word: Mary}}", "put quotes around"),
        ("defentry {dim lex {word: {w}}}", "expected a string"),
        ("defentry {dim d {f: {a}}}", "has no word"),
        (f"defentry {{{WORD} dim lex {{word: v}}}}", "inherits two"),
        ("defclass noun {} defentry {nouns}", "did you mean 'noun'"),
        ("defclass noun W {} defentry {noun}", "needs W"),
        ("defclass noun {} defclass noun {}", "already defined on line 3"),
        ("defclass p {q} defclass q {p} defentry {p}", "uses itself: p -> q -> p"),
        ("defentry {dim d {f: {a}/{b}}}", "node sets"),
        ('\\input "other.ul"', "cannot read files"),
    ],
)
def test_mistakes_in_a_lexicon(body, message):
    with pytest.raises(SourceError, match=message):
        grammar(body)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("deftype t set(t)", "contains itself"),
        ("deftype t sett(l)", "did you mean 'set'"),
        ("deftype t iset(string)", "finite type"),
        ("defentrytype l", "the type of a record"),
        ('useprinciple "principle.tre" {}', "did you mean 'tree'"),
        ('useprinciple "principle.xyzzy" {}', "define it with defprinciple"),
        ("useprinciple tree {}", "no dimension is given for D"),
        ("useprinciple tree {dims {D: d}}", "d has no edges for tree"),
        (f"{GRAPH} useprinciple valency {{dims {{D: d}}}}", "g.ul:2:.*does not fit.*no 'in'"),
        (f"{GRAPH} useprinciple dag {{dims {{D: d}} args {{Conected: true}}}}", "'Connected'"),
        (f"{GRAPH} useprinciple dag {{dims {{D: d}} args {{Connected: _.lex.entry}}}}", "be bool"),
    ],
)
def test_mistakes_in_a_dimension(settings, message):
    with pytest.raises(SourceError, match=message):
        grammar("", settings)


def own(formula):
    settings = f"defentrytype {{f: set(l) g: agr}} {GRAPH} useprinciple p {{dims {{D: d}}}}"
    return f"defprinciple p {{dims {{D}} constraints {{{formula}}}}}", settings


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("forall V: edge(V W D)", "no variable W"),
        ("forall V W: edge(V W z D)", "no 'z' in this type"),
        ("forall V W: edges(V W D)", "did you mean 'edge'"),
        ("forall V W: edge(V W)", "takes two nodes"),
        ("forall X Y: X = Y", "type of X is not clear"),
        ("forall V W: edge(V W W D)", "expected a constant, not a node"),
        ("forall V: V in V.D.entry.f", "expected a constant, not a node"),
        ("forall V: V.D.entry.g = [m]", "of 2 parts"),
        ("forall V: a in V.D.entry.g", "expected a set"),
        ("forall V: V.D.entry.g subseteq V.D.entry.g", "cannot be compared"),
        ("forall V: V.D.entry.h = a", "no 'h' in the defentrytype of d"),
        ("forall V: V.D.entry.f", "expected a formula"),
        ('forall V: V < V says "{V W}"', "is not a term"),
    ],
)
def test_mistakes_in_a_formula(formula, message):
    with pytest.raises(SourceError, match=message):
        grammar(*own(formula))


def chain(template, length):
    return " ".join(template.format(n=n, m=n + 1) for n in range(length))


LABELS = "{" + chain("x{n}", 100) + "}"
EXPLOSIONS = {
    "disjunctions": (
        "defentry {dim d {" + chain("x{n}: a|b", 60) + "}}",
        f"defentrytype vec({LABELS} l)",
    ),
    "class arguments": (
        "defclass c {} defentry {c {" + chain("P{n}: a|b", 60) + "}}",
        "",
    ),
    "doubling classes": (
        chain("defclass c{n} P {{c{m} {{P: P}} c{m} {{P: P}}}}", 40)
        + " defclass c40 {} defentry {c0 {P: a}}",
        "",
    ),
    "doubling strings": (
        chain("defclass c{n} P {{c{m} {{P: P@P}}}}", 40)
        + " defclass c40 P {dim lex {word: P}} defentry {c0 {P: aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa}}",
        "",
    ),
    "deep classes": (chain("defclass c{n} {{c{m}}}", 500) + " defentry {c0}", ""),
    "deep brackets": ("defentry {dim d " + "(" * 5000 + ")" * 5000 + "}", ""),
    "a huge domain": ("", f"deftype x {LABELS} deftype t iset(tuple(x x x x x))"),
    "a huge generator": (
        "defentry {dim d {f: $ ()}}",
        f"deftype x {LABELS} defentrytype {{f: set(tuple(x x x x))}}",
    ),
    "doubling types": ("", chain("deftype t{n} tuple(t{m} t{m})", 50) + " deftype t50 l"),
    "a huge interval": ("defentry {dim d {f: {a#[0 999999999]}}}", "defentrytype {f: valency(l)}"),
    "doubling predicates": own(
        chain("let p{n}(V) = p{m}(V) & p{m}(V)", 25) + " let p25(V) = V < V forall V: p0(V)"
    ),
    "doubling terms": own(
        chain("let p{n}(X) = p{m}([X X])", 40) + " let p40(X) = X = X forall V::node: p0(V)"
    ),
    "many principles": ("", GRAPH * 300),
    "a recursive predicate": own("let p(V) = p(V) forall V: p(V)"),
    "a long text": ("%" * 300_000, ""),
}


@pytest.mark.parametrize("name", EXPLOSIONS)
def test_a_grammar_that_explodes_is_refused(name):
    with pytest.raises(Error) as caught:
        grammar(*EXPLOSIONS[name])
    assert caught.value.code == "grammar_too_large"
