"""Seeded random grammars for each principle: compiled to CP-SAT, and evaluated directly."""

import random
from dataclasses import replace
from itertools import permutations, product

import pytest

from xdgdict.xdg import principles as p
from xdgdict.xdg.principles.rule import Rule
from xdgdict.xdg.problem import Attribute, Distinct, Edge, Lexical, Problem
from xdgdict.xdg.solve import solve_all
from xdgdict.xdg.ul.library import library
from xdgdict.xdg.ul.reader import read

SEEDS = range(6)
USUAL = ["a", "b"]
LABELS = {"dutch": ["subj", "iobj", "obj"], "relative": ["rel", "rvf"], "order2": ["a", "b", '"^"']}
DIMS = {"D": "x", "D1": "x", "D2": "y", "D3": "y", "D4": "y"}
OTHER_DIMS = {"agreement1": {"D1": "y"}, "government1": {"D1": "y"}, "barriers.labels": {"D3": "x"}}
ARGUMENTS = {
    "dag": ["", "Connected: true", "DisjointDaughters: true"],
    "climbing": ["", "Subgraphs: false", "MotherCards: false"],
    "order": ["Order: [a b]", "Order: [b a] Yields: true"],
    "order1": ["Order: [{a} {b}] Yields: true", "Order: [{b} {} {a}]"],
    "order2": ["", "Yields: true"],
    "agreementSubset": ["Agr1: ^.D.entry.which Agr2: _.D.entry.key"],
    "partialAgreement": ["Projs: {1} Agr1: ^.D2.entry.own", "Projs: {2} Agr1: ^.D2.entry.own"],
    "government": ["", "Govern: {a: ^.D.entry.agrs}"],
    "csd": ["NounLabels: {a}", "NounLabels: {a b}"],
    "in": ["In: _.D.entry.which"],
    "in2": ["In: _.D.entry.which"],
}
COUNTING_ONLY = {"graph", "graphConstraints", "graphDist", "entries"}
SETS = ["which", "agree", "blocks", "attrib", "chorus", "lockDaughters", "exceptAbove", "key"]
OWN = [
    "forall V W: edge(V W D1) => [V.D2.attrs.pair] = [W.D2.attrs.pair] & V < W",
    "forall V: existsone W: edge(V W D1) | dom(W V D2)",
    "exists V: count(W: edge(V W D1)) < count(W: dom(V W a D2))",
    "forall V L: count(W: edge(V W L D1)) in V.D1.entry.out.L",
    "forall V W: edge(V W D1) => (dom(V W D2) <=> ~(V < W | edge(V W b D2)))",
    "forall V W: edge(V W D1) => V.D1.entry.which union {a} subseteq W.D1.entry.key",
    "forall V W: edge(V W D2) => V.D1.entry.which minus W.D1.entry.key ~= {}",
    "forall V W L: edge(V W L D1) => L notin V.D1.entry.which intersect W.D2.entry.key",
    'forall V W: edge(V W D1) & V.word = "w0" => [V.D1.attrs.cat W.D1.entry.own] = [n [m i i]]',
    "exists V L: V.D1.label = L & L in V.D1.entry.on & ~exists W: edge(W V L D1)",
    "forall V W: V.D1.attrs.some = V.D1.entry.which & (edge(V W D1) => a in V.D1.attrs.some)",
]


def some(rng, items, chance=0.5):
    return "{" + " ".join(item for item in items if rng.random() < chance) + "}"


def types():
    sets = " ".join(f"{name}: set(l)" for name in SETS)
    return f"""
      deflabeltype l
      defattrstype {{agr: t cat: {{n prels}} some: set(l) pair: {{x: {{i}} y: {{m f}}}}}}
      defentrytype {{{sets} on: iset(l) customs: iset(l) agrs: iset(t) own: t govern: vec(l iset(t))
        in: valency(l) out: valency(l) start: vec(l set(l)) end: vec(l set(l))
        cats: iset({{n prels}}) order: set(tuple(l l))}}"""


def features(rng, labels):
    def each(value):
        return "{" + " ".join(f"{label}{value()}" for label in labels) + "}"

    agrs = ["[m i i]", "[f i i]"]
    pairs = [f"[{a} {b}]" for a, b in product(labels, repeat=2)]
    return " ".join(
        [
            *(f"{name}: {some(rng, labels, 0.6)}" for name in SETS),
            *(f"{name}: {some(rng, labels, 0.8)}" for name in ("on", "customs")),
            *(f"{n}: {each(lambda: ': ' + some(rng, labels, 0.6))}" for n in ("start", "end")),
            *(f"{n}: {each(lambda: rng.choice('***??+!'))}" for n in ("in", "out")),
            f"agrs: {{{rng.choice([*agrs, ' '.join(agrs)] * 6 + [''])}}} own: {rng.choice(agrs)}",
            f"govern: {each(lambda: ': ' + some(rng, agrs, 0.7))} order: {some(rng, pairs, 0.3)}",
            f"cats: {{{rng.choice(['n', 'n', 'prels'])}}}",
        ]
    )


def random_grammar(name, rng, size, definition=""):
    labels = LABELS.get(name, USUAL)
    dims = " ".join(f"{k}: {v}" for k, v in (DIMS | OTHER_DIMS.get(name, {})).items())
    arguments = rng.choice(ARGUMENTS.get(name, [""]))
    uses = [f'useprinciple "{name}" {{dims {{{dims}}} args {{{arguments}}}}}']
    if "gree" in name or "govern" in name or name == "relative":
        home = "y" if name in ("agreement1", "government1", "partialAgreement") else "x"
        uses.append(f"useprinciple agr {{dims {{D: {home}}}}}")
    if name == "relative":
        uses.append("useprinciple agr {dims {D: x} args {Agr: _.D.attrs.cat Agrs: _.D.entry.cats}}")
    entries = [
        f'defentry {{dim lex {{word: "w{word}"}} dim x {{{features(rng, labels)}}}'
        f" dim y {{{features(rng, labels)}}}}}"
        for word in [*range(size), rng.randrange(size)]
    ]
    return f"""{definition} usedim x usedim y usedim lex
      defdim x {{{types()} useprinciple graph {{dims {{D: x}}}} {" ".join(uses)}}}
      defdim y {{{types()} useprinciple graph {{dims {{D: y}}}}}}
      defdim lex {{deftype l {{{" ".join(labels)}}} deftype t tuple({{m f}} {{i}} {{i}})
                  defentrytype {{word: string}}}}
      {" ".join(entries)}"""


def random_problem(name, seed, definition=""):
    """A few edges on each dimension, among which lies a tree; half are made to be trees."""
    rng = random.Random(f"{name} {seed}")
    any_order = seed % 6 == 5
    size = 3 if any_order or name.startswith("order") else rng.choice([3, 3, 4])
    grammar = read(random_grammar(name, rng, size, definition), "random")
    principles = [principle for use in grammar.uses for principle in use.principles]
    order = rng.sample(range(size), size)
    for dimension in sorted({d for use in grammar.uses for d in use.graphs_read}):
        arcs = [(rng.choice(order[max(i - 2, 0) : i]), order[i]) for i in range(1, size)]
        is_tree = rng.random() < 0.5 and name != "dag"
        extra = 2 if is_tree else 2 if name == "dag" else rng.randint(0, 1)
        arcs += [(order[0], order[-1]), *rng.sample([*product(range(size), repeat=2)], extra)]
        labels = grammar.dimensions[dimension].labels.values
        edges = {Edge(*arc, rng.choice(labels)): 0 for arc in arcs}
        principles += [p.Graph(dimension, candidates=edges), *[p.Tree(dimension)] * is_tree]
    nodes = [grammar.lexicon[f"w{word}"] for word in range(size)]
    distinct = replace(grammar.distinct, entries=seed % 2 == 0)
    return Problem(nodes, principles, distinct, any_order), grammar


def identities(problem, solver="cp-sat"):
    outcome = solve_all(problem, solver=solver)
    found = {problem.distinct.identity(solution) for solution in outcome.solutions}
    assert outcome.complete
    assert len(found) == len(outcome.solutions)
    return found


def check_agreement(name, definition=""):
    """Go on past the usual seeds until the principle has both allowed and ruled out something."""
    solvable = binding = False
    for seed in range(100):
        if seed not in SEEDS and solvable and binding:
            break
        problem, grammar = random_problem(name, seed, definition)
        found = identities(problem)
        assert found == identities(problem, "python-constraint"), seed
        solvable |= bool(found)
        if not binding:
            own = grammar.uses[1].principles
            others = [each for each in problem.principles if each not in own]
            binding = found != identities(replace(problem, principles=others))
    assert solvable
    assert binding


@pytest.mark.parametrize("name", sorted(library().keys() - COUNTING_ONLY - {"coindex"}))
def test_each_principle_of_the_library(name):
    check_agreement(name)


@pytest.mark.parametrize("formula", OWN)
def test_each_construct_of_the_logic(formula):
    check_agreement("own", f"defprinciple own {{dims {{D1 D2}} constraints {{{formula}}}}}")


def test_coindex():
    counts = set()
    for seed in range(14):
        rng = random.Random(seed)
        entries = (
            f"defentry {{dim lex {{word: w{word}}} dim x {{"
            + " ".join(f"{slot}: {{t: {{n: {some(rng, 'sp', 0.75)}}}}}" for slot in ("root", "a"))
            + f" coindex: {some(rng, ['[root t n a t n]'])}}}}}"
            for word in range(3)
        )
        text = f"""usedim x usedim lex defdim lex {{defentrytype {{word: string}}}}
          defdim x {{deflabeltype {{a}} deftype slot {{root a}}
            defattrstype vec(slot {{t: {{n: {{s p}}}}}})
            defentrytype {{root: {{t: {{n: iset({{s p}})}}}} a: {{t: {{n: iset({{s p}})}}}}
                           coindex: set(tuple(slot {{t}} {{n}} slot {{t}} {{n}}))}}
            useprinciple graph {{dims {{D: x}}}} useprinciple tree {{dims {{D: x}}}}
            useprinciple coindex {{dims {{D: x}}}}}} {" ".join(entries)}"""
        problem = read(text, "random").problem(["w0", "w1", "w2"])
        found = identities(problem)
        assert found == identities(problem, "python-constraint")
        counts.add(len(found))
    assert len(counts) > 2


AGR = Attribute("x", "agr", (("m", "i", "i"), ("f", "i", "i")))
TWINS = {
    "agreement": [
        p.Agr(AGR, Lexical("x", "agrs")),
        p.Agreement("x", Lexical("x", "agree"), AGR, AGR),
    ],
    "projectivity": [p.Projectivity("x")],
}


@pytest.mark.parametrize("name", TWINS)
def test_the_library_agrees_with_the_lookups_own_encodings(name):
    for seed in range(12):
        problem = replace(random_problem(name, seed)[0], any_order=False)
        others = [each for each in problem.principles if not isinstance(each, Rule)]
        assert identities(problem) == identities(replace(problem, principles=others + TWINS[name]))


@pytest.mark.parametrize("name", ["valency", "in", "order2", "linkingEnd"])
def test_the_parts_of_a_principle_say_what_it_says(name):
    for seed in range(6):
        problem, _ = random_problem(name, seed)
        parts, size = problem.principles, len(problem.nodes)
        for _ in range(2):
            parts = [part for whole in parts for part in whole.parts(size) or [whole]]
            split = replace(problem, principles=parts)
            assert (
                identities(split) == identities(problem) == identities(split, "python-constraint")
            )


@pytest.mark.parametrize("name", ["valency", "in"])
def test_leaving_out_impossible_edges_loses_no_solution(name):
    for seed in SEEDS:
        rng = random.Random(seed)
        text = random_grammar(name, rng, 2).replace("b*", "").replace("a?", "")
        grammar = read(text.replace("useprinciple graph {dims {D: y}}", ""), "random")
        pruned = grammar.problem(["w0", "w1"])
        loops = {Edge(node, node, label): 0 for node in (0, 1) for label in USUAL}
        whole = [p.Graph("x", USUAL, loops), *pruned.principles[1:]]
        assert identities(pruned) == identities(replace(pruned, principles=whole))


@pytest.mark.parametrize("solver", ["cp-sat", "python-constraint"])
def test_words_with_the_same_entries_keep_their_order(solver):
    grammar = read(random_grammar("entries", random.Random(0), 2), "random")
    nodes = [grammar.lexicon[word] for word in ("w0", "w1", "w0", "w1")]
    problem = Problem(nodes, [], Distinct(entries=False), any_order=True)
    orders = {solution.order for solution in solve_all(problem, solver=solver).solutions}
    assert orders == {
        o for o in permutations(range(4)) if o.index(0) < o.index(2) and o.index(1) < o.index(3)
    }
