"""The nearest analysis of a rejected sentence, and the words for its faults."""

import random
import re

import pytest

from xdgdict import Grammar
from xdgdict.cli.parse import show
from xdgdict.tasks.workbench.shipped import shipped_grammars

ENGLISH, FINNISH, DUTCH = map(Grammar.load, ["english", "finnish", "dutch"])
TEXT = shipped_grammars()["english"].read_text(encoding="utf-8")
CASES = """usedim syn usedim lex defdim lex {defentrytype {word: string}}
defdim syn {deftype l {subj obj det} deftype agr tuple({nom acc dat} {m f}) deflabeltype l
  defattrstype {agr: agr} defentrytype {in: valency(l) out: valency(l) agrs: iset(agr)}
  useprinciple graph {dims {D: syn}} useprinciple tree {dims {D: syn}}
  useprinciple valency {dims {D: syn}} useprinciple projectivity {dims {D: syn}}
  useprinciple agr {dims {D: syn}} useprinciple agreement {dims {D: syn} args {Agree: {det}}}
  useprinciple government {dims {D: syn} args {Govern: {subj: ($ nom) obj: ($ acc)}}}}
defentry {dim lex {word: der} dim syn {in: {det!} agrs: $ (nom & m) | (dat & f)}}
defentry {dim lex {word: hund | mann} dim syn {in: {subj? obj?} out: {det!} agrs: $ m}}
defentry {dim lex {word: sieht} dim syn {out: {subj! obj!}}}
defentry {dim lex {word: nie} dim syn {agrs: {}}}"""


def said(grammar, text):
    return [re.sub(r" \([^(]*\)$", "", each.message) for each in grammar.parse(text).why_not.faults]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("she sleeps a bird", "'bird' finds no head: 'sleeps' takes no obj, and its subj is 'she'"),
        (
            "she sees me the dog",
            "'dog' finds no head: 'sees' already has its obj 'me' and its subj 'she'",
        ),
        ("she sleeps old", "'old' finds no head: 'sleeps' takes no amod"),
        ("she the", "'the' finds no head: it can only be det, which no word here takes"),
        ("she tries sleep", "'sleep', as the inf of 'tries', lacks its to"),
        ("she sees", "'sees' lacks its obj"),
        ("the dog sees bird", "'bird' lacks its det; 'the' is taken as the det of 'dog'"),
        ("she sees old", "'old' cannot be the obj that 'sees' needs: it can only be amod"),
        ("her sleeps", "'her' is acc, but nom is needed for the subj of 'sleeps'"),
        ("a dogs sleep", "'dogs' and its det 'a' must agree, but 'a' is sg and 'dogs' is pl"),
        ("sleeps she", "wrong order: 'sleeps' wants its subj 'she' before itself"),
        ("the", "'the' needs an incoming det edge, and no word here can give it one"),
    ],
)
def test_one_fault_is_one_line(text, expected):
    assert said(ENGLISH, text) == [expected]


def test_a_value_is_traced_to_the_word_that_has_it():
    [fault] = Grammar(CASES).parse("der hund sieht der mann").why_not.faults
    assert fault.message == (
        "'mann' with 'der' (word 4) is nom, but acc is needed for the obj of 'sieht'"
        ", whose subj is 'hund' (government on syn, line 8)"
    )
    assert (fault.words, fault.entry_lines, fault.line) == ([3, 4], [8], 7)


def test_a_value_that_clashes_only_beside_another_says_so():
    assert said(ENGLISH, "she sleep")[0].endswith("'she' is sg and 'sleep' is pl when third")


def test_a_wrong_form_is_blamed_and_not_its_head():
    assert said(ENGLISH, "she tries to sleeps")[0].startswith("'sleeps' cannot be the inf")


def test_an_entry_that_fits_nothing():
    assert said(Grammar(CASES), "nie") == ["the entry of 'nie' allows no value at all"]


def test_a_principle_of_the_grammar_is_named():
    assert said(FINNISH, "tyttö soittaa viulua vanhaa") == [
        "this breaks before: the attr 'vanhaa' comes before 'viulua'"
    ]


def test_only_the_first_dimension_that_fails_is_blamed():
    why_not = DUTCH.parse("omdat wij hond voeren").why_not
    assert [(fault.dimension, fault.words) for fault in why_not.faults] == [("id", [2])]
    assert list(why_not.nearest.edges) == ["id"]
    [fault] = DUTCH.parse("omdat de hond wij voeren").why_not.faults
    assert fault.dimension == "lp"


def test_an_entry_in_another_file_is_placed_there(tmp_path):
    (tmp_path / "g.ul").write_text(TEXT + '\\input "more.ul"')
    (tmp_path / "more.ul").write_text('\ndefentry {"verb" {Plain: nap Third: naps}}')
    message = Grammar.load(tmp_path / "g.ul").parse("naps").why_not.message
    assert message.endswith(f"line 2 of {tmp_path / 'more.ul'})")


@pytest.mark.parametrize("grammar", [ENGLISH, FINNISH, DUTCH], ids=["english", "finnish", "dutch"])
def test_any_jumble_has_faults_and_takes_five_lines_at_most(grammar):
    chance, words = random.Random(0), sorted(grammar._space.grammar.lexicon)
    texts = [" ".join(chance.choices(words, k=size)) for size in [*range(1, 7)] * 2]
    rejected = [parse for parse in map(grammar.parse, texts) if not parse.count]
    assert len(rejected) > 6
    for parse in rejected:
        assert parse.why_not.faults
        assert len(show(parse, is_all=False).splitlines()) <= 5
