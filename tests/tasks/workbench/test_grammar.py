"""Parsing, explaining, generating and testing, through the Python API."""

import re
from xml.etree import ElementTree

import pytest

import xdgdict
from xdgdict import Grammar
from xdgdict.tasks.workbench.shipped import shipped_grammars

ENGLISH = Grammar.load("english")
FINNISH = Grammar.load("finnish")
AMBIGUOUS = "she sees a bird in the garden"


def tiny(uses, entries='defentry {dim lex {word: "w"}}', **options):
    text = f"""usedim d usedim lex defdim lex {{defentrytype {{word: string}}}}
      defdim d {{deflabeltype {{a b}} defattrstype {{agr: {{x y}}}}
                defentrytype {{agrs: iset({{x y}}) on: iset({{a b}})}}
                {" ".join(f"useprinciple {use} {{dims {{D: d}}}}" for use in uses.split())}}}"""
    return Grammar(text + entries, **options)


@pytest.mark.parametrize("name", shipped_grammars())
def test_shipped_grammars_pass_their_suites(name):
    report = Grammar.load(name).test(shipped_grammars()[name].with_suffix(".suite"))
    assert {case.verdict for case in report.cases} == {"pass"}


def test_a_solution_has_every_dimension():
    [solution] = ENGLISH.parse("she tries to sleep").solutions
    arcs = {d: {(a.head, a.dependent, a.label) for a in arcs} for d, arcs in solution.edges.items()}
    assert arcs == {
        "syn": {(1, 0, "subj"), (1, 3, "inf"), (3, 2, "to")},
        "sem": {(1, 0, "agent"), (3, 0, "agent"), (1, 3, "event")},
    }
    assert solution.words[0].attrs == {"syn": {"agr": "[third sg nom]"}}
    assert solution.words[1].entry["syn"]["out"] == "{inf! pp* subj!}"


def test_both_solvers_give_the_same_graphs():
    first, second = (
        ENGLISH.parse("she sees birds near me", all=True, solver=solver)
        for solver in ("cp-sat", "python-constraint")
    )
    assert first.count == 2
    assert [s.edges for s in first.solutions] == [s.edges for s in second.solutions]


@pytest.mark.parametrize(
    ("options", "expected"),
    [({}, (1, False, 1)), ({"all": True}, (2, True, 2)), ({"all": True, "show": 1}, (2, True, 1))],
)
def test_counting_and_listing(options, expected):
    parse = ENGLISH.parse(AMBIGUOUS, **options)
    assert (parse.count, parse.complete, len(parse.solutions)) == expected


@pytest.mark.parametrize("solver", ["cp-sat", "python-constraint"])
@pytest.mark.parametrize(
    ("uses", "expected"),
    [
        ("graph tree agr", 4),
        ("graph tree agr entries", 4 * 2 * 2),
        ("graph tree order", 4 * 2 * 2),
        ("graph1Constraints graph1Dist tree1", 4),
        ("graphConstraints tree", 1),
    ],
)
def test_solutions_are_counted_as_the_xdk_counts_them(uses, expected, solver):
    grammar = tiny(uses, "defentry {dim lex {word: w} dim d {agrs: {x} | {x y}}}")
    assert grammar.parse("w w", all=True, solver=solver).count == expected


def test_running_out_of_time_is_no_rejection():
    parse = ENGLISH.parse(AMBIGUOUS, seconds=1e-9)
    assert (parse.count, parse.complete, parse.why_not) == (0, False, None)
    assert not ENGLISH.test(f"bad: {AMBIGUOUS}", seconds=1e-9).ok


@pytest.mark.parametrize(
    ("grammar", "text", "expected"),
    [
        (
            ENGLISH,
            "she sleep",
            [
                "agr: 'she' allows [third sg nom]",
                "agr: 'sleep' allows [first|second pl|sg acc|nom] or [third pl acc|nom]",
                "agreement: 'sleep' and its subj 'she' must agree",
            ],
        ),
        (ENGLISH, "sleeps she", ["order2: 'sleeps' puts subj before \"^\""]),
        (
            ENGLISH,
            "sleeps",
            [
                "tree: one word is the root, and each other has one mother, with no cycle",
                "valency: 'sleeps' takes exactly one outgoing subj",
            ],
        ),
        (
            FINNISH,
            "tyttö soittaa viulua vanhaa",
            [
                "before: the attr 'vanhaa' comes before 'viulua'",
                "before: the attr 'vanhaa' comes before 'tyttö'",
            ],
        ),
    ],
)
def test_the_whole_conflict(grammar, text, expected):
    why_not = grammar.parse(text, conflict=True).why_not
    assert why_not.minimal
    assert sorted(f"{r.principle}: {r.message}" for r in why_not.conflict) == sorted(expected)


def test_unknown_words():
    why_not = ENGLISH.parse("the doog sleeps.").why_not
    assert why_not.unknown_words == ["doog", "sleeps."]
    assert "did you mean 'dog'" in why_not.message
    assert "put a space before '.'" in why_not.message


def test_switching_principles_off():
    assert ENGLISH.without("principle.agreement").parse("she sleep").count == 1
    assert "sem:dag" not in ENGLISH.without("sem:graph").principles
    assert "syn:valency" in ENGLISH.without("sem:valency").principles
    with pytest.raises(xdgdict.Error, match="did you mean 'agreement'"):
        ENGLISH.without("agrement")


def test_a_refused_principle_loads_and_can_be_switched_off():
    grammar = tiny("graph tree xTAG")
    with pytest.raises(xdgdict.Error, match="needs xTAG"):
        grammar.parse("w")
    assert grammar.without("xTAG").parse("w").count == 1


def test_a_principle_in_python():
    def short_edges(sentence):
        for head in range(len(sentence.words) - 3):
            yield ~sentence.edge("syn", head, head + 3, "pp"), "a pp is too far away"

    def singular(sentence):
        yield sentence.has(0, "syn.attrs.agr", lambda agr: "sg" in agr)

    grammar = ENGLISH.with_principle("short", short_edges).with_principle("singular", singular)
    assert grammar.parse(AMBIGUOUS, all=True).count == 1
    assert grammar.without("short").parse(AMBIGUOUS, all=True).count == 2
    assert grammar.parse("birds sleep", solver="python-constraint").count == 0
    assert "singular: its formula number 1" in grammar.parse("birds sleep").why_not.message
    with pytest.raises(xdgdict.Error, match="no label 'subject'"):
        ENGLISH.with_principle("p", lambda s: [s.edge("syn", 0, 1, "subject")]).parse("I sleep")


def test_generation():
    assert FINNISH.generate("tyttö soittaa mitä").orderings == [
        "mitä soittaa tyttö",
        "mitä tyttö soittaa",
    ]
    assert ENGLISH.generate("the the dog bird sees").orderings == [
        "the bird sees the dog",
        "the dog sees the bird",
    ]
    assert (
        FINNISH.generate("tyttö soittaa mitä", spell="lex.gloss").orderings[1] == "what plays girl"
    )
    assert "must agree" in ENGLISH.generate("sleep she").why_not.message


def test_a_suite_report():
    suite = f"% note\n3: {AMBIGUOUS}\n\nGood : she sleep\nbad: she sleeep\n* she\nI sleep\ngod: I"
    report = ENGLISH.test(suite)
    assert [(case.line, case.verdict) for case in report.cases] == [
        (2, "fail"),
        (4, "fail"),
        (5, "fail"),
        (7, "unchecked"),
        (8, "fail"),
    ]
    assert (report.ok, report.starred_lines) == (False, [6])
    assert report.cases[1].why_not.conflict


@pytest.mark.parametrize(
    ("suite", "code"),
    [("% none", "empty_suite"), ("format 2", "unknown_format"), ("2:", "empty_text")],
)
def test_bad_suites(suite, code):
    with pytest.raises(xdgdict.Error) as caught:
        ENGLISH.test(suite)
    assert caught.value.code == code


def test_comparison_and_coverage():
    comparison = ENGLISH.compare(ENGLISH.without("agreement"), "she sleeps\nshe sleep")
    changes = [(s.before, s.after, s.lost, s.gained) for s in comparison.sentences]
    assert changes == [(1, 1, 0, 0), (0, 1, 0, 1)]
    assert {"syn:government", "syn:projectivity"} <= set(comparison.coverage.idle)
    assert not {"syn:agr", "syn:agreement"} & set(comparison.coverage.idle)


def test_conllu():
    syntax, semantics, end = ENGLISH.parse("she tries to sleep").to_conllu().split("\n\n")
    assert syntax.splitlines()[:3] == [
        "# sent_id = 1-syn",
        "# text = she tries to sleep",
        "1\tshe\t_\t_\t_\t_\t2\tsubj\t2:subj\tagr=[third\\ssg\\snom]",
    ]
    assert semantics.splitlines()[2] == "1\tshe\t_\t_\t_\t_\t_\t_\t2:agent|4:agent\t_"
    assert not end


def test_svg_has_a_diagram_a_dimension_and_keeps_words_as_text():
    picture = ElementTree.fromstring(ENGLISH.parse(AMBIGUOUS, all=True).to_svg())
    assert [diagram[0].text for diagram in picture.findall("{*}g")] == [
        f"solution {number}: {dimension}" for number in (1, 2) for dimension in ("syn", "sem")
    ]
    odd = tiny("graph tree", 'defentry {dim lex {word: "<b>&"}}').parse("<b>&").to_svg()
    assert ElementTree.fromstring(odd).findall(".//{*}text")[1].text == "<b>&"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "latin-1", "utf-16"])
def test_files_in_any_encoding_and_in_parts(encoding, tmp_path):
    text = shipped_grammars()["finnish"].read_text(encoding="utf-8")
    head, lexicon = re.split("(?=defclass)", text, maxsplit=1)
    (tmp_path / "g.ul").write_text(head + '\\input "words.ul"', encoding, newline="\r\n")
    (tmp_path / "words.ul").write_text(lexicon, encoding)
    (tmp_path / "suite").write_text("1: tyttö soittaa viulua", encoding)
    [case] = Grammar.load(tmp_path / "g.ul").test(tmp_path / "suite").cases
    assert case.verdict == "pass"


def test_a_file_that_reads_itself(tmp_path):
    (tmp_path / "g.ul").write_text('\\input "g.ul"')
    with pytest.raises(xdgdict.SourceError, match="reads itself"):
        Grammar.load(tmp_path / "g.ul")


def test_a_stray_byte_does_not_turn_utf8_into_latin1(tmp_path):
    (tmp_path / "suite").write_bytes("1: tyttö soittaa\n% ä".encode() + b"\xe9")
    with pytest.raises(xdgdict.SourceError, match="suite:2:4: byte 0xE9 is not UTF-8"):
        FINNISH.test(tmp_path / "suite")
