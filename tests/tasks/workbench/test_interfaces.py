"""The workbench's commands and routes."""

import json
import subprocess
import sys

import pytest

import xdgdict
from xdgdict.cli import main
from xdgdict.tasks.workbench.shipped import shipped_grammars

TEXT = shipped_grammars()["english"].read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def client():
    return xdgdict.create_app().test_client()


def test_the_command_the_route_and_python_agree(client, capsys):
    expected = xdgdict.Grammar.load("english").parse("she sees me near me", all=True).to_dict()
    assert main(["parse", "english", "--all", "she", "sees me near me", "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == expected
    for grammar in ("english", TEXT):
        request = {"grammar": grammar, "text": "she sees me near me", "all": True}
        assert client.post("/v1/parse", json=request).json == expected


@pytest.mark.parametrize(
    ("arguments", "status", "expected"),
    [
        ("parse english she sleeps", 0, "1  she     subj of 2  agent of 2"),
        ("parse english she sees birds near me", 0, "at least 1 solution; --all counts them"),
        (
            "parse english she sleep",
            0,
            "nearest:  1 *she*    2 *sleep*\n  syn:      subj of 2  -\n",
        ),
        ("parse english she sleep --conflict", 0, "These cannot all hold"),
        ("parse english she sleep --format svg", 0, ">*sleep*<"),
        ("parse english she sleeps --format conllu", 0, "# sent_id = 1-sem"),
        ("parse english she sleeps --format svg", 0, "<svg xmlns"),
        ("parse englihs she sleeps --json", 1, "unknown_grammar"),
        ("orderings english sleeps she --solver python-constraint", 0, "she sleeps\n\n1 ordering"),
        ("test finnish", 0, "9 passed"),
        ("test finnish --without questionFirst", 1, "Line 11 is marked bad and has 1 solution."),
        ("compare finnish --without before", 0, "1 of 9 sentences changed."),
    ],
)
def test_commands(arguments, status, expected, capsys):
    assert main(arguments.split()) == status
    assert expected in capsys.readouterr().out


def test_the_other_routes(client):
    request = {"grammar": "english", "suite": "good: she sleep", "without": ["agreement"]}
    assert client.post("/v1/test", json=request).json["ok"]
    request = {"grammar": "english", "text": "sleep I"}
    assert client.post("/v1/orderings", json=request).json["orderings"] == ["I sleep"]


def test_a_posted_grammar_reads_no_file(client, tmp_path):
    (tmp_path / "g.ul").write_text(TEXT)
    for grammar, code in [
        (str(tmp_path / "g.ul"), "unknown_grammar"),
        (f'\\input "{tmp_path / "g.ul"}"', "input_refused"),
    ]:
        response = client.post("/v1/parse", json={"grammar": grammar, "text": "I sleep"})
        assert (response.status_code, response.json["error"]["code"]) == (400, code)


LABELS = " ".join(f"l{number}" for number in range(100))


@pytest.mark.parametrize(
    ("grammar", "text", "code"),
    [
        ("english", "I " * 41, "text_too_long"),
        (TEXT + "defentry {dim lex {word: " + "(a|b)@" * 30 + "c}}", "I", "grammar_too_large"),
        (
            TEXT + f"usedim x defdim x {{deflabeltype {{{LABELS}}}"
            " useprinciple graph {dims {D: x}}}",
            "I " * 40,
            "problem_too_large",
        ),
    ],
    ids=["words", "alternatives", "edges"],
)
def test_limits_on_a_request(client, grammar, text, code):
    response = client.post("/v1/parse", json={"grammar": grammar, "text": text})
    assert (response.status_code, response.json["error"]["code"]) == (413, code)


@pytest.mark.parametrize("solver", ["cp-sat", "python-constraint"])
def test_a_formula_that_cannot_be_grounded_in_time_is_given_up(client, solver):
    variables = "A B C E F G H I J K"
    chain = " | ".join(f"edge({a} {b} D)" for a in variables.split() for b in "AK")
    grammar = f"""{TEXT} defprinciple p {{dims {{D}} constraints {{
        forall {variables}: [{variables}] ~= [{variables}] => {chain}}}}}
        usedim x defdim x {{useprinciple p {{dims {{D: syn}}}}}}"""
    request = {"grammar": grammar, "text": "I " * 10, "seconds": 0.2, "solver": solver}
    answer = client.post("/v1/parse", json=request).json
    assert (answer["count"], answer["complete"]) == (0, False)


def test_parse_needs_no_dictionary_and_other_commands_no_workbench():
    script = """if True:
        import sys
        from xdgdict.cli import main
        assert not [m for m in sys.modules if m.startswith(("xdgdict.xdg", "xdgdict.tasks"))]
        main(["parse", "english", "I sleep"])
        assert not [m for m in sys.modules if m.startswith(("xdgdict.lexicon", "nltk"))]
    """
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (result.returncode, result.stderr) == (0, "")
