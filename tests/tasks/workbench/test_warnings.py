"""Mistakes with which a grammar loads."""

import json

import pytest

import xdgdict
from xdgdict import Grammar
from xdgdict.cli import main
from xdgdict.tasks.workbench.shipped import shipped_grammars

SOUND = """usedim syn usedim lex defdim lex {defentrytype {word: string}}
defdim syn {deftype l {subj obj} deftype agr tuple({first third} {sg pl}) deflabeltype l
  defattrstype {agr: agr}
  defentrytype {in: valency(l) out: valency(l) agrs: iset(agr) agree: set(l) finite: bool}
  useprinciple graph {dims {D: syn}} useprinciple valency {dims {D: syn}}
  useprinciple tree {dims {D: syn}} useprinciple agr {dims {D: syn}}
  useprinciple agreement {dims {D: syn}} }
defclass verb {dim syn {out: {subj!} agree: {subj} finite: true agrs: $ third}}
defentry {dim lex {word: owls} dim syn {in: {subj?} agrs: $ pl}}
defentry {dim lex {word: hoot} verb}
"""
ENGLISH = shipped_grammars()["english"].read_text(encoding="utf-8")
FEATURES = "S -> NP[NUM=?n] VP[NUM=?n]\nNP[NUM=sg] -> 'Aino'\nVP[NUM=sg] -> 'sings'\n"


@pytest.mark.parametrize("text", [SOUND, FEATURES, *shipped_grammars()])
def test_a_sound_grammar_has_none(text):
    assert (Grammar(text) if " " in text else Grammar.load(text)).warnings == []


@pytest.mark.parametrize(
    ("text", "old", "new", "code", "line", "words"),
    [
        (SOUND, "usedim syn", "", "unused_dimension", 2, "add: usedim syn"),
        (SOUND, "} verb", "} verb dim syn {finite: false}", "contradictory_entry", 10,
         "syn.finite true from the class 'verb' but false of its own"),
        (SOUND, "} verb", "} verb dim syn {agrs: $ first}", "contradictory_entry", 10,
         "nothing fits"),
        (SOUND, "} verb", "} verb dim syn {out: {subj#{2}}}", "contradictory_entry", 10,
         "out.subj"),
        (SOUND, "defclass", "defprinciple p {dims {D} constraints {}} defclass", "unused_principle",
         8, 'useprinciple "p"'),
        (SOUND, "useprinciple agreement {dims {D: syn}}", "", "unread_feature", 4, '"agreement"'),
        (SOUND, "agree: {subj}", "", "idle_agreement", 7, "no label"),
        (SOUND, "useprinciple agr {dims {D: syn}}", "", "idle_agreement", 7, 'useprinciple "agr"'),
        (SOUND, "{subj?}", "{subj? obj?}", "unmatched_label", 9, "no entry has obj in its out"),
        (SOUND, "{subj!}", "{subj! obj?}", "unmatched_label", 10, "no entry has obj in its in"),
        (SOUND, "agrs: iset", "agrs: set", "wrong_set_kind", 4, "agr expects iset"),
        (SOUND, "agree: set", "agree: iset", "wrong_set_kind", 4, "agreement expects set"),
        (SOUND, "$ pl", "$ pl & sg", "empty_set", 9, "with |"),
        (SOUND, "useprinciple tree {dims {D: syn}}", "", "no_tree", 2, 'useprinciple "tree"'),
        (SOUND, "{subj?}", "{subj obj}", "impossible_entry", 9, "a word has one head"),
        (SOUND, "word: owls", 'word: "barn owls"', "word_with_space", 9, "'barn owls'"),
        (ENGLISH, '"sleeps"}', '"sleeps"} dim syn {order: <"^" subj>}', "contradictory_entry", 103,
         'subj both before and after "^"'),
        (FEATURES, "'Aino'", "'Aino Aalto'", "word_with_space", 2, "write 'Aino' 'Aalto'"),
        (FEATURES, "VP[NUM=?n]", "VP[NUM=n]", "idle_agreement", 1, "did you mean NUM=?n"),
        (FEATURES, "\nVP", "\nVp", "undefined_category", 1, "did you mean 'Vp'"),
        (FEATURES, "'Aino'", "aino", "undefined_category", 2, "write 'aino'"),
        (FEATURES, "S ->", "%start T\nS ->", "undefined_category", 1, "T has no rule"),
        (FEATURES, "S ->", "NP -> 'we'\nS ->", "unused_category", 2, "%start S"),
        (FEATURES, "NP[NUM=sg]", "NP[NMU=sg]", "lone_feature", 2, "did you mean 'NUM'"),
        ("S -> 'a' [0.5] | 'b' [0.5]", "0.5", "0.4", "probability_sum", 1, "0.8"),
    ],
    ids=lambda value: str(value)[:20],
)  # fmt: skip
def test_a_mistake_is_named_with_its_line(text, old, new, code, line, words):
    [warning] = [w for w in Grammar(text.replace(old, new)).warnings if w.code == code]
    assert warning.line == line
    assert warning.message.startswith(f"the grammar:{line}: ")
    assert words in warning.message


@pytest.mark.parametrize("more", ["agrs: {}", "agrs: ($ first) | ($ third)"])
def test_an_empty_set_that_is_meant_is_no_contradiction(more):
    assert Grammar(SOUND.replace("} verb", f"}} verb dim syn {{{more}}}")).warnings == []


@pytest.mark.parametrize(
    ("old", "new", "advice"),
    [
        ("$ pl", "pl & third", r"a \$ is missing: \$ pl"),
        ("$ pl", "{pl}", r"every tuple with pl is \$ pl"),
        ("agree: {subj}", "agree: subj", r"braces: \{subj\}"),
        ("$ pl", "[third pl]", r"a set is written as \{\[a b\]\}"),
        ("$ third}}", "$ third}", "the defclass on line 8 lacks a }"),
        ("} verb}", "} verb", "the defentry on line 10 lacks a }"),
        ("agree: {subj}", "agree: {^ subj}", "needs quotes"),
        ("defattrstype {agr: agr}", "", "no 'agr' in the defattrstype of syn"),
        ("deflabeltype l", "", "give it a deflabeltype"),
        ("usedim syn usedim lex", "", "add: usedim lex  usedim syn"),
    ],
)
def test_a_newcomers_error_says_what_to_write(old, new, advice):
    with pytest.raises(xdgdict.SourceError, match=advice):
        Grammar(SOUND.replace(old, new))


def test_the_commands_show_them(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "g.ul").write_text(SOUND.replace("usedim syn", "") + '\\input "words.ul"')
    (tmp_path / "words.ul").write_text("defentry {dim lex {word: we}}")
    (tmp_path / "g.suite").write_text("good: owls hoot")
    for command in (["parse", "g.ul", "owls"], ["test", "g.ul"], ["orderings", "g.ul", "owls"]):
        assert main(command) == 0
        assert capsys.readouterr().err.startswith("warning: g.ul:2: the dimension syn is not")
        assert main([*command, "--json"]) == 0
        [warning] = json.loads(capsys.readouterr().out)["warnings"]
        assert (warning["code"], warning["file"]) == ("unused_dimension", "g.ul")
    (tmp_path / "broken.fcfg").write_text("S -> 'a")
    assert main(["check", "."]) == 1
    printed = capsys.readouterr().out
    assert "unused_dimension: g.ul:2:1" in printed
    assert "syntax_error: broken.fcfg:1:6" in printed
    assert printed.endswith("3 grammars, 2 findings\n")


def test_a_node_set_in_a_suite_is_passed_over():
    report = Grammar(SOUND).test("good: owls hoot Grammars/owls.nodeset.ul")
    assert report.ok
    assert [(each.code, each.line) for each in report.warnings] == [("node_set_ignored", 1)]
