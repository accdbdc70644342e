"""Approximations of XDG grammars, checked against the solver, and their use on lattices."""

import random
from itertools import combinations, product

import pytest

import xdgdict
from xdgdict.cfg.dependencies import ROOT, Head, approximate_heads
from xdgdict.cfg.recogniser import Recogniser
from xdgdict.cfg.xdg_heads import Projection
from xdgdict.tasks.workbench.shipped import grammar_path
from xdgdict.xdg.principles.order import in_order
from xdgdict.xdg.principles.valency import valency
from xdgdict.xdg.ul.reader import read

HEADER = """usedim d usedim lex
defdim d {
  deftype l {x y "^"} deftype n {sg pl} deflabeltype l defattrstype {agr: n}
  defentrytype {in: valency(l) out: valency(l) order: set(tuple(l l)) on: iset(l)
                agrs: iset(n) agree: set(l) govern: vec(l iset(n))}
  %s}
defdim lex {defentrytype {word: string}}
"""
PRINCIPLES = ["graph", "tree", "valency", "projectivity", "agr", "agreement", "government"]
ORDERS = ['"order2" {dims {D: d}}', '"order" {dims {D: d} args {Order: [x z y]}}']


def recogniser_of(text):
    return Recogniser(approximate_heads(Projection(read(text, "test")).heads()))


def random_grammar(chance):
    def some(items):
        return " ".join(chance.sample(items, chance.randint(0, len(items))))

    uses = [*(f'"{name}" {{dims {{D: d}}}}' for name in PRINCIPLES), order := chance.choice(ORDERS)]
    text = HEADER % " ".join(f"useprinciple {use}" for use in uses)
    for word in "aabb":
        entering = chance.choice(["x?", "y?", "x? y?", "x!"])
        leaving = some([f"x{chance.choice('!?*')}", f"y{chance.choice('?*+')}"])
        text += f"""defentry {{dim lex {{word: {word}}} dim d {{
            in: {{{entering}}} out: {{{leaving}}} order: <{some(["x", "y", '"^"'])}>
            on: {{{chance.choice(["x", "y", '"^"', "x y"])}}} agree: {{{some(["x", "y"])}}}
            agrs: {{{chance.choice(["sg", "pl", "sg pl"])}}} govern: {{{some(["y: {pl}"])}}}}}}}"""
    return text if "order2" in order else text.replace('"^"', "z")


def test_valency_order_agreement_and_government_are_kept_exactly():
    verdicts = []
    for seed in range(16):
        text = random_grammar(chance := random.Random(seed))
        grammar, recogniser = xdgdict.Grammar(text), recogniser_of(text)
        for words in chance.sample([w for n in (2, 3, 4) for w in product("ab", repeat=n)], 6):
            verdicts.append(grammar.test(" ".join(words)).cases[0].count > 0)
            assert recogniser.chart(words).accepts == verdicts[-1], (text, words)
    assert 20 < sum(verdicts) < len(verdicts) - 20


@pytest.mark.parametrize(
    ("name", "good", "bad"),
    [
        ("english", "the dog tries to sleep", "the dog try to sleep"),
        ("finnish", "vanhaa viulua tyttö soittaa", "vanha viulua soittaa tyttöön"),
    ],
)
def test_shipped_grammars(name, good, bad):
    recogniser = recogniser_of(grammar_path(name).read_text(encoding="utf-8"))
    assert recogniser.chart([[word] for word in good.split()]).accepts
    assert not recogniser.chart([[word] for word in bad.split()]).accepts


def test_a_lattice_shows_its_useful_alternatives_and_its_constituents():
    heads = [
        Head("det", valency("det!")),
        Head("noun", valency("subj? obj?"), valency("det?"), in_order("det ^")),
        Head("verb", {}, valency("subj! obj?"), in_order("subj ^ obj")),
    ]
    recogniser = Recogniser(approximate_heads(heads))
    chart = recogniser.chart([{"det", "verb"}, {"noun", "det"}, {"verb", "unknown"}])
    assert chart.alternatives() == [{"det"}, {"noun"}, {"verb"}]
    spanning = {(0, 1): {"det"}, (0, 2): {"subj"}, (0, 3): {ROOT}}
    assert chart.constituents(spanning=True) == spanning

    broken = recogniser.chart([{"noun"}, {"verb"}, {"unknown"}, {"det"}, {"noun"}])
    assert not broken.accepts
    assert broken.alternatives() == [set()] * 5
    whole = {span for span, names in broken.constituents().items() if ROOT in names}
    assert whole == {(0, 1), (0, 2), (3, 5), (4, 5)}


def test_many_free_dependents_lose_counts_but_no_sentences():
    labels = [f"role{n}" for n in range(10)]
    heads = [Head(label, valency(label)) for label in labels]
    heads.append(Head("verb", {}, valency("role0! " + " ".join(f"{x}?" for x in labels[1:]))))
    cfg = approximate_heads(heads)
    assert len(cfg.productions) < 10_000
    recogniser = Recogniser(cfg)
    for pair in combinations(labels[1:6], 2):
        assert recogniser.chart([[word] for word in (*pair, "verb", "role0")]).accepts
        assert not recogniser.chart([[word] for word in (*pair, "verb")]).accepts
