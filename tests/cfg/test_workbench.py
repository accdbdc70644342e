"""Why-not, resolved trees, orderings, comparison and probabilities for nltk's grammars."""

import random
from itertools import permutations
from pathlib import Path

import nltk
import pytest

import xdgdict
from tests.cfg.test_against_nltk import random_grammar
from xdgdict import Grammar
from xdgdict.cli import main

TEXT = """%start S[+FIN]
S[FIN=?f] -> NP[AGR=?a] VP[AGR=?a, FIN=?f]
NP[AGR=?a] -> Det[AGR=?a] N[AGR=?a]
VP[AGR=?a, FIN=?f] -> V[AGR=?a, FIN=?f] NP
Det[AGR=[NUM=sg]] -> 'a'
Det -> 'the'
N[AGR=[NUM=sg]] -> 'owl'
N[AGR=[NUM=pl]] -> 'owls'
V[AGR=[NUM=sg], +FIN] -> 'sees'
V[+FIN] -> 'saw'
V[-FIN] -> 'seen'
"""
GRAMMAR = Grammar(TEXT)
WEIGHTED = """S -> S S [0.3] | S 'a' [0.15] | A [0.25] | 'a' A [0.3]
A -> 'a' [0.7] | A A [0.3]"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("XDGDICT_CACHE", str(tmp_path / "cache"))
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "the owls sees a owl",
            "S -> NP VP cannot join 'the owls' and 'sees a owl': AGR.NUM is pl against sg (line 2)",
        ),
        (
            "the owl sees a owls",
            "NP -> Det N cannot join 'a' and 'owls': AGR.NUM is sg against pl (line 3)",
        ),
        (
            "a owls sees a owls",
            "NP -> Det N cannot join 'a' and 'owls': AGR.NUM is sg against pl (line 3)",
        ),
        (
            "a owl seen a owl",
            "the start category (line 1) does not fit the S 'a owl seen a owl':"
            " FIN must be true, not false",
        ),
        ("a owl sees", "after 'sees', VP -> V NP needs NP, but the sentence ends (line 4)"),
        ("a sees a owl", "after 'a', NP -> Det N needs N, and none begins at 'sees' (line 3)"),
        ("a owl saw a owl owl", "'owl' is left over: 'a owl saw a owl' is a whole S already"),
        ("owl", "no S begins with 'owl', only with Det"),
    ],
)
def test_why_not(text, expected):
    assert [fault.message for fault in GRAMMAR.parse(text).why_not.faults] == [expected]


def test_the_largest_phrases():
    why_not = GRAMMAR.parse("the owls sees a owl").why_not
    assert [(p.category, p.start, p.end) for p in why_not.phrases] == [("NP", 0, 2), ("VP", 2, 5)]
    assert why_not.message.endswith("\nThe largest phrases: NP 'the owls', VP 'sees a owl'")


def test_the_failure_that_matters_is_chosen():
    grammar = Grammar("S -> A[F=p] B 'x'\nS -> A B[G=p]\nA[F=q] -> 'a'\nB[G=q] -> 'b'")
    assert "G is p against q (line 2)" in grammar.parse("a b").why_not.message


def test_values_come_down_the_tree():
    nodes = GRAMMAR.parse("the owls saw a owl").solutions[0].nodes
    [verb] = (node for node in nodes if node.category == "V")
    assert (verb.label, verb.resolved) == ("V[+FIN]", "V[AGR=[NUM='pl'], +FIN]")


@pytest.mark.parametrize("seed", range(6))
def test_orderings_are_the_permutations_that_parse_and_the_others_have_a_reason(seed):
    grammar = Grammar(random_grammar(random.Random(seed)))
    for bag in ("ab", "aac", "abc", "bbcc"):
        parses = [grammar.parse(" ".join(row)) for row in sorted(set(permutations(bag)))]
        assert grammar.generate(" ".join(bag)).orderings == [p.text for p in parses if p.count]
        assert all(parse.count or parse.why_not.faults for parse in parses)


def test_orderings():
    assert GRAMMAR.generate("owls owl a the sees").orderings == ["a owl sees the owls"]
    assert "AGR.NUM" in GRAMMAR.generate("saw a a owls owl").why_not.message


def test_comparison():
    other = Grammar(TEXT.replace("VP[AGR=?a, FIN=?f]\n", "VP[FIN=?f]\n"))
    changes = GRAMMAR.compare(other, "a owl sees a owl\nthe owls sees a owl").sentences
    assert [(c.before, c.after, c.lost, c.gained) for c in changes] == [(1, 1, 0, 0), (0, 1, 0, 1)]


def test_the_likeliest_trees_come_first():
    trees = nltk.InsideChartParser(nltk.PCFG.fromstring(WEIGHTED)).parse(["a"] * 4)
    expected = sorted((tree.prob() for tree in trees), reverse=True)
    Path("g.pcfg").write_text(WEIGHTED)
    for grammar in (Grammar(WEIGHTED), Grammar.load("g.pcfg")):
        parse = grammar.parse("a a a a", all=True, show=15)
        assert parse.count == len(expected) > 15
        assert [each.probability for each in parse.solutions] == pytest.approx(expected[:15])
        assert len({each.tree for each in parse.solutions}) == 15
        assert grammar.parse("a a a a").solutions[0].probability == pytest.approx(expected[0])


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("S -> 'a' [0.5] | 'b'", "has no probability"),
        ("S -> 'a' [1.5]", "above 1"),
        ("S[F=p] -> 'a' [1.0]", "with features cannot have"),
    ],
)
def test_bad_probabilities(text, problem):
    with pytest.raises(xdgdict.SourceError, match=problem):
        Grammar(text)


@pytest.mark.parametrize(
    ("source", "good", "bad"),
    [("g.fcfg", "a owl sees the owls", "a owls saw a owl"), ("english", "she sleeps", "she sleep")],
)
def test_an_approximation_is_read_back(source, good, bad):
    Path("g.fcfg").write_text(TEXT)
    assert main(["approximate", source, "-o", "out.cfg"]) == 0
    written = Grammar.load("out.cfg")
    assert written.warnings == []
    changes = Grammar.load(source).compare(written, f"{good}\n{bad}").sentences
    assert [(change.before, change.after) for change in changes] == [(1, 1), (0, 0)]


def test_a_size_limit_is_not_called_time(capsys):
    Path("g.fcfg").write_text("S[V=<?f(?f)>] -> A[V=?f]\nA[V=<\\P.P(P)>] -> 'a'")
    Path("g.suite").write_text("good: a")
    assert Grammar.load("g.fcfg").parse("a").limit == "size"
    assert Grammar.load("g.fcfg").parse("a", seconds=1e-9).limit == "time"
    for command in (["parse", "g.fcfg", "a"], ["orderings", "g.fcfg", "a"], ["test", "g.fcfg"]):
        main(command)
        printed = capsys.readouterr().out.lower()
        assert "size" in printed
        assert "time" not in printed
