"""Known counts and a small grammar, on both solvers."""

import pytest
from immutabledict import immutabledict

from xdgdict.errors import Error
from xdgdict.xdg import principles as p
from xdgdict.xdg.graphs import DEPENDENT, HEAD, Pattern, Step
from xdgdict.xdg.principles.order import in_order
from xdgdict.xdg.principles.valency import valency
from xdgdict.xdg.problem import Attribute, Edge, Entry, Lexical, Problem
from xdgdict.xdg.solve import SOLVERS, solve_all, solve_best

AGR = Attribute("syn", "agr", ("3sg", "other"))
PRINCIPLES = {
    "graph": p.Graph("syn", ["subj", "obj", "adv"]),
    "tree": p.Tree("syn"),
    "in": p.InValency("syn", Lexical("syn", "in")),
    "out": p.OutValency("syn", Lexical("syn", "out")),
    "agr": p.Agr(AGR, Lexical("syn", "agrs")),
    "agreement": p.Agreement("syn", frozenset({"subj"}), AGR, AGR),
    "order": p.Order("syn", in_order("subj ^ obj")),
}


def entry(into="", out="", agrs=AGR.domain, weight=0):
    features = {"in": valency(into), "out": valency(out), "agrs": frozenset(agrs)}
    return Entry({"syn": features}, weight)


LEXICON = {
    "Peter": entry("subj? obj?", agrs=["3sg"]),
    "spaghetti": entry("subj? obj?", agrs=["3sg"]),
    "eats": entry(out="subj obj adv*", agrs=["3sg"]),
    "eat": entry(out="subj obj adv*", agrs=["other"]),
    "today": entry("adv?"),
}


def sentence(text, without=""):
    principles = [principle for name, principle in PRINCIPLES.items() if name != without]
    return Problem([[LEXICON[word]] for word in text.split()], principles)


@pytest.fixture(params=SOLVERS)
def solver(request):
    return request.param


def count(problem, solver):
    outcome = solve_all(problem, solver=solver)
    assert outcome.complete
    return len(outcome.solutions)


def test_the_papers_sentence_has_one_tree(solver):
    [solution] = solve_all(sentence("Peter eats spaghetti today"), solver=solver).solutions
    assert solution.edges["syn"] == {(1, 0, "subj"), (1, 2, "obj"), (1, 3, "adv")}


@pytest.mark.parametrize(
    ("text", "without", "expected"),
    [
        ("Peter eat spaghetti", "", 0),
        ("Peter eat spaghetti", "agreement", 1),
        ("Peter eats spaghetti", "order", 2),
        ("Peter eats spaghetti", "graph", 0),
        ("Peter eats", "", 0),
    ],
)
def test_switching_a_principle_off(text, without, expected, solver):
    assert count(sentence(text, without), solver) == expected


def test_counts_from_combinatorics(solver):
    graph, nodes = p.Graph("d", ["x"]), [[Entry({})]] * 4
    assert count(Problem(nodes[:3], [graph]), solver) == 2**6
    assert count(Problem(nodes, [graph, p.Tree("d")]), solver) == 4**3
    assert count(Problem(nodes, [graph, p.Tree("d"), p.Projectivity("d")]), solver) == 30


@pytest.mark.parametrize(("mark", "expected"), [("!", 2), ("?", 3), ("*", 4), ("+", 3)])
def test_valency_marks(mark, expected, solver):
    nodes = [[entry(out=f"adv{mark}")], [entry()], [entry()]]
    assert count(Problem(nodes, [p.Graph("syn", ["adv"]), PRINCIPLES["out"]]), solver) == expected


def test_linking_lets_one_dimension_decide_another(solver):
    agent = Pattern((Step(HEAD, frozenset({"subj"}), DEPENDENT),))
    problem = sentence("Peter eats spaghetti", without="order")
    semantics = [
        p.Graph("sem", candidates={Edge(1, 2, "agent"): 5}),
        p.Linking("sem", "syn", immutabledict(agent=(agent,))),
    ]
    linked = Problem(problem.nodes, [*problem.principles, *semantics])
    [best] = solve_best(linked, solver=solver).solutions
    assert (best.weight, best.edges["syn"]) == (5, {(1, 2, "subj"), (1, 0, "obj")})


def test_best_takes_the_heaviest_entry_that_fits(solver):
    nodes = [[entry(weight=1), entry(out="obj", weight=9), entry(weight=2)]]
    [best] = solve_best(Problem(nodes, list(PRINCIPLES.values())), solver=solver).solutions
    assert best.entries == (2,)


def test_a_node_without_entries_has_no_solution(solver):
    assert count(Problem([[]], []), solver) == 0


@pytest.mark.parametrize(("limit", "complete"), [(3, False), (4, True)])
def test_a_limit_is_reported_only_when_it_cuts(limit, complete, solver):
    problem = Problem([[Entry({})]] * 2, [p.Graph("d", ["x"])])
    outcome = solve_all(problem, solver=solver, limit=limit)
    assert (len(outcome.solutions), outcome.complete) == (limit, complete)


def test_running_out_of_time_is_reported(solver):
    problem = Problem([[Entry({})]] * 6, [p.Graph("d", ["x"])])
    assert not solve_all(problem, solver=solver, seconds=0.01).complete


def test_unknown_solver():
    with pytest.raises(Error, match="choose cp-sat or python-constraint"):
        solve_all(sentence("today"), solver="oz")
