"""Feature grammars through the commands, the route and `Grammar`."""

import json
import re
import shlex
from itertools import pairwise
from math import comb
from pathlib import Path

import nltk
import pytest

import xdgdict
from xdgdict.cfg import cache
from xdgdict.cli import main

AGREEMENT = """
S -> NP[NUM=?n] VP[NUM=?n]
NP[NUM=?n] -> N[NUM=?n]
VP[NUM=sg] -> 'sleeps' | "doesn't"
VP[NUM=pl] -> 'sleep'
N[NUM=sg] -> 'pöllö'
N[NUM=pl] -> 'owls'
"""
ENDLESS = "S[N=[S=?n]] -> S[N=?n]\nS[N=0] -> 'a'\n"
OMEGA = "S[V=<?f(?f)>] -> A[V=?f]\nA[V=<\\P.P(P)>] -> 'a'"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("XDGDICT_CACHE", str(tmp_path / "cache"))
    monkeypatch.chdir(tmp_path)
    Path("g.fcfg").write_text(AGREEMENT, encoding="utf-8")


@pytest.fixture(scope="module")
def client():
    """Made before the cache is moved, so that the dictionary is not compiled again."""
    return xdgdict.create_app().test_client()


def accepts(path, text):
    grammar = nltk.CFG.fromstring(Path(path).read_text(encoding="utf-8"))
    return any(nltk.ChartParser(grammar).parse(text.split()))


def test_the_manual(capsys):
    page = (Path(__file__).parents[2] / "docs/approximation.md").read_text(encoding="utf-8")
    [(name, text)] = re.findall(r"(?s)Save this as `(.+?)`:\n\n```\n(.+?)```", page)
    Path(name).write_text(text)
    sessions = re.findall(r"(?s)```console\n\$ xdgdict (.+?)\n(.+?)```", page)
    assert len(sessions) == 3
    for command, expected in sessions:
        assert main(shlex.split(command)) == 0
        assert capsys.readouterr().out == expected
    [example] = re.findall(r"(?s)```python\n(.+?)```", page)
    exec(example, {})


@pytest.mark.parametrize(
    ("options", "agrees"),
    [
        ("", True),
        ("--keep NUM", True),
        ("--restrict NUM", False),
        ("--restrict-lexicon NUM", False),
        ("--restrict-rules NUM", False),
        ("--limit 4", False),
    ],
)
def test_restrictors(options, agrees):
    assert main(["approximate", "g.fcfg", "-o", "g.cfg", *options.split()]) == 0
    assert accepts("g.cfg", "pöllö doesn't")
    assert accepts("g.cfg", "owls sleeps") != agrees
    assert not accepts("g.cfg", "sleep owls")


def test_a_corpus_decides_which_feature_is_kept():
    rules = ["S -> A[F=?x] A[F=?x] | B[G=?x] B[G=?x]"]
    rules += [f"A[F=v{n}] -> 'a{n}'\nB[G=v{n}] -> 'b{n}'" for n in range(5)]
    Path("two.fcfg").write_text("\n".join(rules))
    for seen, other in ("ab", "ba"):
        Path("corpus.txt").write_text(f"{seen}1 {seen}1 {seen}2\nunknown\n")
        main(["approximate", "two.fcfg", "-o", "g.cfg", "--corpus", "corpus.txt", "--limit", "8"])
        assert not accepts("g.cfg", f"{seen}3 {seen}4")
        assert accepts("g.cfg", f"{other}3 {other}4")


def test_the_limit_names_the_feature_to_restrict(capsys, caplog):
    words = "\n".join(f"A[WORD=w{n}, F=p] -> 'w{n}'" for n in range(30))
    Path("g.fcfg").write_text(f"S -> A[WORD=?w, F=p] A[WORD=?w]\n{words}")
    assert main(["approximate", "g.fcfg", "--keep", "*", "--limit", "20"]) == 1
    message = capsys.readouterr().err
    assert "limit of 20 rule instances" in message
    assert "categories: WORD (29 fewer); or raise --limit" in message
    assert main(["approximate", "g.fcfg", "--restrict", "WORD", "--limit", "20"]) == 0
    assert "Iteration 2: 3 categories, 2 rule instances" in caplog.text


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("approximate g.fcfg --restrict NUMB", "did you mean 'NUM'"),
        ("approximate g.fcfg -o g.fcfg", "the grammar itself"),
        ("approximate g.fcfg -o no/g.cfg", "cannot write"),
        ("approximate g.fcfg --corpus g.fcfg", "no line whose words"),
        ("orderings g.fcfg owls sleep --spell lex.gloss", "one spelling"),
        ("parse g.fcfg owls sleep --format svg", "shows dependencies"),
        ("parse g.fcfg owls sleep --seconds 0", "must be above 0"),
    ],
)
def test_bad_requests(command, message, capsys):
    assert main(command.split()) != 0
    assert message in capsys.readouterr().err


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("S -> A\nA[F=] -> 'a'", "g.fcfg:2:5: expected value"),
        ("S -> 'a", "g.fcfg:1:6: this quotation mark is never closed"),
        ("S A", "g.fcfg:1:3: expected ' -> '"),
        ("S -> A # why", "a comment needs a line of its own"),
        ("S -> [F=p]", "a category needs a name"),
        ("% begin S", "the only directive is %start"),
        ("S[V=<(>] -> 'a'", "expected logic expression"),
        ("# nothing", "has no productions"),
        ("S -> T", "accepts nothing"),
    ],
)
def test_bad_grammars(text, message, capsys):
    Path("g.fcfg").write_text(text)
    assert main(["approximate", "g.fcfg"]) == 1
    assert message in capsys.readouterr().err


def test_a_tree_that_need_not_be_projective_is_refused(capsys):
    Path("g.ul").write_text("usedim lex defdim lex {defentrytype {word: string}}")
    assert main(["approximate", "g.ul"]) == 1
    assert "both tree and projectivity" in capsys.readouterr().err


def test_the_cache_follows_the_content(monkeypatch):
    first = xdgdict.Grammar.load("g.fcfg").parse("owls sleep")
    Path("copy.fcfg").write_text(AGREEMENT, encoding="utf-16")
    with monkeypatch.context() as patch:
        patch.delattr(cache, "read_fcfg")
        assert xdgdict.Grammar.load("copy.fcfg").parse("owls sleep") == first
    Path("g.fcfg").write_text(AGREEMENT + "N -> 'sheep'", encoding="utf-8")
    assert xdgdict.Grammar.load("g.fcfg").parse("sheep sleep").count == 1
    for store in Path("cache").glob("fcfg-*"):
        store.write_bytes(b"damaged")
    assert xdgdict.Grammar.load("copy.fcfg").parse("owls sleep") == first


def test_a_posted_grammar_is_parsed_and_not_stored(client):
    answer = client.post("/v1/parse", json={"grammar": AGREEMENT, "text": "owls sleep"}).json
    assert (answer["count"], answer["complete"]) == (1, True)
    assert answer["solutions"][0]["tree"] == "(S (NP (N owls)) (VP sleep))"
    assert not list(Path("cache").glob("fcfg*"))
    refused = client.post("/v1/parse", json={"grammar": AGREEMENT, "text": "owls " * 41})
    assert (refused.status_code, refused.json["error"]["code"]) == (413, "text_too_long")


def test_trees_are_counted_without_being_built(capsys):
    Path("g.fcfg").write_text("S -> S S | 'a'")
    main(["parse", "g.fcfg", "a " * 30, "--all", "--show", "3", "--json"])
    answer = json.loads(capsys.readouterr().out)
    assert (answer["count"], answer["complete"]) == (comb(58, 29) // 30, True)
    assert len({solution["tree"] for solution in answer["solutions"]}) == 3
    one = xdgdict.Grammar.load("g.fcfg").parse("a a a")
    assert (one.count, one.complete) == (1, False)


def test_a_deep_tree():
    grammar = xdgdict.Grammar(
        "S -> 'a' A | 'b'\n" + "\n".join(map(" -> ".join, pairwise("ABCDEFGHIJS")))
    )
    [solution] = grammar.parse("a " * 100 + "b").solutions
    assert solution.tree.count("(") == 1101


@pytest.mark.parametrize(("text", "count"), [(ENDLESS, 59), (OMEGA, 0)])
def test_a_search_without_end_is_incomplete(text, count):
    parse = xdgdict.Grammar(text, trusted=False).parse("a", all=True)
    assert (parse.count, parse.complete, parse.why_not) == (count, False, None)


def test_running_out_of_time_loses_no_later_trees():
    grammar = xdgdict.Grammar(AGREEMENT)
    assert not grammar.parse("owls sleep", seconds=1e-9).complete
    assert grammar.parse("owls sleep").count == 1
    assert grammar.parse("owls sleeps").why_not


def test_a_suite():
    report = xdgdict.Grammar(AGREEMENT).test("1: owls sleep\ngood: owls sleeps\nbad: owl sleep")
    assert [case.verdict for case in report.cases] == ["pass", "fail", "fail"]
    assert report.cases[2].why_not.unknown_words == ["owl"]
