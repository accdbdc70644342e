"""The XDK's PW principles, above all where they differ from their twins."""

from itertools import product

import pytest

from xdgdict import Grammar
from xdgdict.xdg.ul.library import names

LABELS = """{x y n "^" det subj obj iobj prepc pobj1 pobj2 vf mf1 mf2 th rh bt1 bt2 pa1bt1 pa2bt2
  agm patm sameAs arg1 arg2 bar}"""
LINKS = "End DaughterEnd AboveEnd BelowStart BelowEnd Below1or2Start AboveBelow1or2Start"
GRAMMAR = f"""usedim d usedim e usedim lex defdim lex {{defentrytype {{word: string}}}}
defdim d {{deftype l {LABELS} deftype pairs set(tuple(l l)) deflabeltype l
  deftype marked set(tuple(l {{"!" "?" "+" "*"}})) deftype agr tuple({{nom acc}} {{sg}} {{m f}})
  defattrstype {{agr: agr pagr: {{at by}} truth: bool}}
  defentrytype {{in: marked out: marked order: pairs agrs: set(agr) agree: set(l)
    govern1: set(tuple(l agr)) pagrs: set({{at by}}) pobj1: set({{at by}}) pobj2: set({{at by}})
    blocks: set(l) lockDaughters: set(l) partialAgree: set(l) linkMother: set(l)
    {" ".join(f"link{name}: pairs" for name in LINKS.split())}}}
  useprinciple graph {{dims {{D: d}}}} %s}}
defdim e {{deflabeltype l defentrytype {{order: set(tuple(l l l l)) commas: set(tuple(l l l l))}}
  useprinciple graph {{dims {{D: e}}}}}}
defentry {{dim lex {{word: a}} %s}} defentry {{dim lex {{word: b}} %s}}
defentry {{dim lex {{word: c}}}}
"""
ACC_F = "dim d {agrs: {[acc sg f]} pagrs: {by}}"


def allows(uses, entry, edges, second=""):
    """`edges` are those on d, then after a `;` those on e; `axb` is an x-edge from a to b."""
    on = [each.split() for each in f"{edges};".split(";")]

    def exactly(sentence):
        for name, chosen in zip("de", on, strict=False):
            for (head, v), (dependent, w) in product(enumerate("abc"), repeat=2):
                labels = {each[1:-1] for each in chosen if (each[0], each[-1]) == (v, w)}
                if not labels:
                    yield ~sentence.edge(name, head, dependent)
                for label in LABELS.strip("{}").replace('"', "").split() if labels else ():
                    edge = sentence.edge(name, head, dependent, label)
                    yield edge if label in labels else ~edge

    third = "e" if uses in ("orderBlocksPW", "commasPW") else "d"
    dims = f"{{dims {{D: d D1: d D2: e D3: {third} ORD: e}}}}"
    used = " ".join(f"useprinciple {name} {dims}" for name in uses.split())
    grammar = Grammar(GRAMMAR % (used, entry, second)).with_principle("edges", exactly)
    return grammar.test("a b c").cases[0].count > 0


@pytest.mark.parametrize(
    ("uses", "entry", "allowed", "forbidden"),
    [
        ("graphPW", "", "axb ayb cxb", "axb ayb"),
        ("graphPW", "", "axb bxc cxb", "bxc cxb"),
        ("linkingEndPW", "linkEnd: {[x x] [x y]}", "axb; cxb ayb", "axb; cxb"),
        ("linkingDaughterEndPW", "linkDaughterEnd: {[x x] [x y]}", "axb; axb ayb", "axb; axb cyb"),
        ("linkingBelowStartPW", "linkBelowStart: {[x x] [x y]}", "axc; ayb bnc", "axc; anb byc"),
        ("linkingBelowEndPW", "linkBelowEnd: {[x y]}", "axc; anb byc", "axc; ayb bnc"),
        ("linkingAboveEndPW", "linkAboveEnd: {[x y]}", "axc; cyb bna", "axc; cnb bya"),
        ("linkingMotherPW", "linkMother: {x}", "axb; bya", "axb; ayb"),
        ("linkingEndDissPW", "", "amf2b; cobjb", "amf2b; aiobjb"),
        ("climbingPW", "", "axc; axb bxc", "axa; axb"),
        ("climbingSubgraphsPW", "", "axb axc; axb bxc", "axc; axb bxc"),
        ("disjointDaughtersPW", "", "axb ayc", "axb ayb"),
        ("lockingDaughtersDissPAPW", "lockDaughters: {x}", "axb ctha; cyb", "axb; cyb cagma"),
        ("lockingDaughtersDissIDPAPW", "lockDaughters: {x}", "axb; cagmb", "axb ctha; cyb"),
        ("orderPW", 'order: <"^" x y>', "axb ayc", "ayb axc"),
        ("orderDepsPW", "order: <x y>", "axa ayb", "aya axb"),
        ("order2dPW", 'order: <x "^">', "axb; bna", "axb; anb"),
        ("orderYields2dPW", 'order: <x "^">', "axb bxc; bna cna", "axb bxc; bna"),
        ("orderParsePW", "", "axb axc bxc", "axb bxc"),
        ("projective2dPW", "", "axb bxc; anb anc bnc", "bxa axc; anb anc bnc"),
        ("blockPW", "", "axa axb bxb cxc; ayb", "axa bxb cxc; ayb"),
        ("barsPW", "", "axa bxa cxb", "axa bxa"),
        ("sameAsPW", "", "asameAsb bsameAsa asameAsa bsameAsb", "asameAsb bsameAsa"),
    ],
)
def test_graphs(uses, entry, allowed, forbidden):
    assert allows(uses, f"dim d {{{entry}}}", allowed)
    assert not allows(uses, f"dim d {{{entry}}}", forbidden)


@pytest.mark.parametrize(
    ("uses", "entry", "allowed", "forbidden"),
    [
        ("orderBlocksPW", "order: {[x n y n]}", "axb ayc; bnb cnc", "axb ayc; bnc cnb"),
        ("commasPW", 'commas: {["^" n x n]}', "ana bnc; axb", "ana bnb; axb"),
    ],
)
def test_blocks(uses, entry, allowed, forbidden):
    assert allows(uses, f"dim e {{{entry}}}", allowed)
    assert not allows(uses, f"dim e {{{entry}}}", forbidden)


@pytest.mark.parametrize(
    ("uses", "entry", "label"),
    [
        ("agrPW agreementPW", "agree: {x} agrs: {[nom sg f]}", "x"),
        ("agrPW agreementDissPW", "agrs: {[nom sg f]}", "det"),
        ("agrPW government1PW", "govern1: {[x [nom sg f]]}", "x"),
        ("agrPW governmentDissPW", "", "subj"),
        ("agrPW governmentAcl01PW", "", "subj"),
        ("pAgrPW pGovernmentDissPW", "pobj1: {at}", "pobj1"),
    ],
)
def test_values_bind_listed_labels_and_an_empty_set_is_free(uses, entry, label):
    entry = f"dim d {{{entry}}}"
    assert not allows(uses, entry, f"a{label}b", ACC_F)
    assert allows(uses, entry, f"ayb a{label}c", ACC_F)


@pytest.mark.parametrize(
    ("out", "counts"),
    [("x", [1]), ('[x "?"]', [0, 1]), ("x*", [0, 1, 2]), ("x? x+", [1]), ("", [0])],
)
def test_a_valency_is_a_set_of_pairs_whose_marks_all_hold(out, counts):
    entry, second = f"dim d {{in: {{x?}} out: {{{out}}}}}", "dim d {in: {x?}}"
    graphs = ["", "axb", "axa axb"]
    assert [n for n, g in enumerate(graphs) if allows("valencyPW", entry, g, second)] == counts


LOGIC = """usedim d usedim n usedim lex defdim lex {defentrytype {word: string}}
defdim n {deflabeltype {bars} useprinciple graph {dims {D: n}} useprinciple barsPW {dims {D: n}}}
defdim d {deftype l {arg1 arg2 bar "^"} deflabeltype l defattrstype {truth: bool}
  defentrytype {in: valency(l) out: valency(l)}
  useprinciple graph {dims {D: d}} useprinciple tree {dims {D: d}}
  useprinciple valency {dims {D: d}} useprinciple projectivity {dims {D: d}}
  useprinciple order2 {dims {D: d} args {Order: <"^" arg1 arg2 bar>}}
  useprinciple %s {dims {D: d D1: d D2: n D3: d}}}
defentry {dim lex {word: impl} dim d {in: {arg1? arg2?} out: {arg1! arg2!}}}
defentry {dim lex {word: "0"} dim d {in: {arg1? arg2?}}}
defentry {dim lex {word: var} dim d {in: {arg1? arg2?} out: {bar!}}}
defentry {dim lex {word: "I"} dim d {in: {bar!} out: {bar?}}}"""


@pytest.mark.parametrize("name", ["pl", "plPW"])
def test_a_formula_parses_if_it_is_satisfiable(name):
    suite = """good: impl 0 0\nbad: impl impl 0 0 0
        good: impl impl var I var I I 0\nbad: impl impl var I var I 0"""
    grammar = Grammar(LOGIC % name)
    assert (grammar.without("n:graph") if name == "pl" else grammar).test(suite).ok


@pytest.mark.parametrize(
    "name", [n for n in names() if "PW" in n and n not in ("commasPW", "orderBlocksPW")]
)
def test_each_can_be_used(name):
    used = f"useprinciple {name} {{dims {{D: d D1: d D2: d D3: d ORD: e}}}}"
    assert any(name in key for key in Grammar(GRAMMAR % (used, "", "")).principles)
