"""The examples in the workbench's manual are true."""

import re
from itertools import product
from pathlib import Path

import pytest

from xdgdict import Grammar
from xdgdict.cli import main
from xdgdict.xdg.ul.library import library

DOCS = Path(__file__).parents[3] / "docs"
PRINCIPLES, TUTORIAL = (
    (DOCS / name).read_text(encoding="utf-8") for name in ("principles.md", "workbench.md")
)
EXAMPLES = re.findall(r"(?m)^\| `([\w.]+)`.*\| (?:`(.+)` )?\| `(.+)` \| `(.+)` \|$", PRINCIPLES)
LABELS = ["x", "y", "z", "subj", "iobj", "obj", "rel", "rvf", "^"]
GRAMMAR = """usedim one usedim two usedim lex
defdim one {deflabeltype l defattrstype {cat: {n prels} agr: tuple(num num num)}
  useprinciple graph {dims {D: one}}
  useprinciple "%s" {dims {D: one D1: one D2: two D3: one D4: one} args {%s}}}
defdim two {deflabeltype l useprinciple graph {dims {D: two}}}
defdim lex {deftype l {x y z subj iobj obj rel rvf "^"} deftype num {sg pl}
  defentrytype {word: string num: num nums: set(num) agr: tuple({first third} num)}}
defentry {dim lex {word: a num: sg nums: {sg} agr: [first sg]}}
defentry {dim lex {word: b num: sg nums: {sg} agr: [third sg]}}
defentry {dim lex {word: c num: pl nums: {sg pl} agr: [third pl]}}"""


def is_allowed(grammar, example):
    def exactly_these_edges(sentence):
        words = list(enumerate(sentence.words))
        for dimension, edges in zip(["one", "two"], [*example.split(";"), ""], strict=False):
            for (head, a), (dependent, b), label in product(words, words, LABELS):
                edge = sentence.edge(dimension, head, dependent, label)
                yield edge if f"{a} -{label}-> {b}" in edges else ~edge

    text = " ".join(sorted(set(re.findall(r"\b[abc]\b", example))))
    report = grammar.with_principle("example", exactly_these_edges).test(text)
    return report.cases[0].count > 0


@pytest.mark.parametrize(("name", "arguments", "allowed", "forbidden"), EXAMPLES)
def test_a_principles_example(name, arguments, allowed, forbidden):
    grammar = Grammar(GRAMMAR % (name, arguments))
    assert is_allowed(grammar, allowed)
    assert not is_allowed(grammar, forbidden)


def test_every_principle_has_an_example():
    in_prose = {"graph", "graphConstraints", "graphDist", "entries", "coindex"}
    assert {name for name, *_ in EXAMPLES} == library().keys() - in_prose


def test_the_tutorial(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for name, text in re.findall(r"(?s)Save this as `(.+?)`:\n\n```\n(.+?)```", TUTORIAL):
        Path(name).write_text(text)
    sessions = re.findall(r"(?s)```console\n\$ xdgdict (.+?)\n(.+?)```", TUTORIAL)
    assert len(sessions) == 6
    for command, expected in sessions:
        assert main(command.split()) == 0
        assert capsys.readouterr().out == expected


def test_both_ways_to_require_a_verb_as_the_root():
    first = re.search(r"(?s)`first.ul`:\n\n```\n(.+?)```", TUTORIAL)[1]
    section = TUTORIAL.partition("### Require a verb")[2].partition("###")[0]
    valency, principle = re.findall(r"(?s)```\n(.+?)```", section)
    use = re.search(r"`(useprinciple .+?)`", section)[1]
    with_principle = first.replace(
        "defentrytype {in", f"{use} defentrytype {{finite: bool in"
    ).replace("{out: {subj!", "{finite: true out: {subj!")
    assert Grammar(first).parse("Aino").count == 1
    for text in (first.replace("in: {subj? obj?}", valency), with_principle + principle):
        assert Grammar(text).test("bad: Aino\n1: Aino reads books").ok
        assert len(Grammar(text).parse("Aino reads books cats").why_not.faults) == 1


@pytest.mark.parametrize("page", [PRINCIPLES, TUTORIAL], ids=["principles", "workbench"])
def test_python_examples(page):
    [example] = re.findall(r"(?s)```python\n(.+?)```", page)
    assert "assert" in example
    exec(example, {})
