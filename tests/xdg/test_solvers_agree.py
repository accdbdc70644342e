"""Seeded random grammars: the CP-SAT encoding against the principles' definitions."""

import random
from itertools import permutations

import pytest
from immutabledict import immutabledict

from xdgdict.xdg import principles as p
from xdgdict.xdg.graphs import DEPENDENT, HEAD, Pattern, Step
from xdgdict.xdg.principles import tree
from xdgdict.xdg.principles.valency import MARKS
from xdgdict.xdg.problem import Attribute, Edge, Entry, Lexical, Problem, value_in
from xdgdict.xdg.solve import solve_all, solve_best, solve_ranked

LABELS = ["a", "b"]
AGR = Attribute("syn", "agr", (1, 2))
COUNTS = [*MARKS.values(), *[MARKS["*"], MARKS["?"]] * 6, frozenset({0, 2})]
OPTIONAL = [
    p.Tree("syn"),
    p.InValency("syn", Lexical("syn", "in")),
    p.OutValency("syn", Lexical("syn", "out")),
    p.Agr(AGR, Lexical("syn", "agrs")),
    p.Agreement("syn", Lexical("syn", "agree"), AGR, AGR),
    p.Order("syn", Lexical("syn", "order")),
    p.Projectivity("syn"),
    p.ProjectivityExcept("syn", frozenset({(0, 2)})),
    p.Linking("sem", "syn", Lexical("sem", "link")),
    p.OutValency("sem", Lexical("sem", "out")),
    p.OneLabel("sem"),
]


def some(rng, items, chance=0.5):
    return [item for item in items if rng.random() < chance]


def random_pattern(rng):
    def step():
        head, dependent = rng.sample([HEAD, DEPENDENT, "other"], 2)
        return Step(head, rng.choice([None, frozenset("a"), frozenset("b")]), dependent)

    return Pattern(
        tuple(step() for _ in range(rng.randint(1, 2))),
        tuple(step() for _ in range(rng.randint(0, 1))),
        (("other", frozenset(some(rng, range(4), 0.8))),),
    )


def random_entry(rng):
    def valency():
        return immutabledict({label: rng.choice(COUNTS) for label in some(rng, LABELS, 0.85)})

    syn = {
        "in": valency(),
        "out": valency(),
        "agrs": frozenset(rng.choice([[1], [2], [1, 2]])),
        "agree": frozenset(some(rng, LABELS)),
        "order": frozenset(some(rng, permutations([*LABELS, "^"], 2), 0.2)),
    }
    link = {label: (random_pattern(rng), random_pattern(rng)) for label in some(rng, LABELS, 0.8)}
    sem = {"out": valency(), "link": immutabledict(link)}
    return Entry({"syn": syn, "sem": sem}, rng.randint(-5, 5))


def random_problem(seed, principles=None):
    rng = random.Random(seed)
    size = rng.randint(2, 4)
    edges = [Edge(h, d, label) for h, d in permutations(range(size), 2) for label in LABELS]
    chosen = some(rng, OPTIONAL, 0.6) if principles is None else principles
    counts = {"syn": 11 if OPTIONAL[0] in chosen else 5, "sem": 2}
    graphs = [
        p.Graph(name, candidates={e: rng.randint(-5, 5) for e in rng.sample(edges, count)})
        for name, count in ((name, min(count, len(edges))) for name, count in counts.items())
    ]
    nodes = [[random_entry(rng) for _ in range(rng.choice([1, 1, 2]))] for _ in range(size)]
    everything = [*graphs, *chosen]
    rng.shuffle(everything)
    return Problem(nodes, everything)


def agreed_solutions(problem):
    expected = solve_all(problem, solver="python-constraint")
    found = solve_all(problem)
    assert expected.complete
    assert found.complete
    assert len(found.solutions) == len(expected.solutions)
    assert set(found.solutions) == set(expected.solutions)
    best = solve_best(problem).solutions
    assert set(best) <= set(expected.solutions)
    assert [s.weight for s in best] == sorted(s.weight for s in expected.solutions)[-1:]
    return found.solutions


def test_random_sets_of_principles():
    solvable = [bool(agreed_solutions(random_problem(seed))) for seed in range(250)]
    assert 75 < sum(solvable) < 225


@pytest.mark.parametrize("principle", OPTIONAL, ids=lambda each: type(each).__name__)
def test_each_principle_alone(principle):
    for seed in range(25):
        agreed_solutions(random_problem(seed, [principle]))


def test_trees_in_which_some_edges_have_no_rival():
    solvable = 0
    for seed in range(150):
        rng = random.Random(seed)
        problem = random_problem(seed, [OPTIONAL[0], *some(rng, OPTIONAL[1:], 0.3)])
        placed = rng.sample(range(len(problem.nodes)), len(problem.nodes))
        edges = {
            Edge(rng.choice(placed[:place]), node, rng.choice(LABELS)): rng.randint(-5, 5)
            for place, node in enumerate(placed[1:], 1)
            for _ in range(rng.choice([1, 1, 2]))
        }
        rules = [
            p.Graph("syn", candidates=edges) if "syn" in each.edges(len(placed)) else each
            for each in problem.principles
        ]
        solvable += bool(agreed_solutions(Problem(problem.nodes, rules)))
    assert 30 < solvable < 140


def test_trees_by_depth_numbering(monkeypatch):
    monkeypatch.setattr(tree, "_CYCLE_SEARCH_STEPS_A_NODE", 0)
    assert sum(len(agreed_solutions(random_problem(s, [p.Tree("syn")]))) for s in range(15)) > 50


def test_ranked_solutions_are_the_best_for_each_choice_of_values():
    by, several = Lexical("syn", "agrs"), 0
    for seed in range(60):
        problem = random_problem(seed, [p.Tree("syn")])
        best = {}
        for solution in solve_all(problem).solutions:
            chosen = zip(problem.nodes, solution.entries, strict=True)
            values = tuple(value_in(node[index], by) for node, index in chosen)
            best[values] = max(best.get(values, solution.weight), solution.weight)
        ranked = [solution.weight for solution in solve_ranked(problem, by, 3).solutions]
        assert ranked == sorted(best.values(), reverse=True)[:3]
        several += len(ranked) > 1
    assert several > 10
