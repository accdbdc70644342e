import io
import json
import sys

import pytest
from wcwidth import wcswidth

from xdgdict.cli import main


@pytest.fixture
def run(capsys):
    def run(*arguments):
        return main([str(argument) for argument in arguments]), *capsys.readouterr()

    return run


def test_json_is_what_python_gets(run, dictionary):
    status, out, _ = run("lookup", "We", "play", "chess", "--to", "fi", "--json")
    assert (status, out) == (0, dictionary.lookup("We play chess").to_json() + "\n")


def test_the_table_lines_up_wide_characters(run):
    _, out, _ = run("lookup", "She plays the violin", "--to", "ja")
    header, *rows = out.splitlines()
    [why] = [row for row in rows if "why:" in row and "string instrument" in row]
    [violin] = [row for row in rows if row.startswith("violin")]
    assert "バイオリン" in violin
    assert (
        wcswidth(violin[: violin.index("a string")]) == why.index("why") == header.index("meaning")
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_input_answers_each_line_in_order(run, write, encoding):
    folder = write("one café\r\n\r\n" + "x" * 10_001 + "\r\ntwo", "in.txt", encoding)
    status, out, _ = run("lookup", "--json", "--input", folder / "in.txt")
    first, second, third = map(json.loads, out.splitlines())
    assert (first["text"], second["error"]["code"]) == ("one café", "text_too_long")
    assert (third["text"], status) == ("two", 1)


def test_a_line_in_a_bad_encoding_fails_alone(run, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"one\ncaf\xe9\ntwo\n")))
    answers = [json.loads(line) for line in run("lookup", "--json", "--input", "-")[1].splitlines()]
    assert [answer.get("text") for answer in answers] == ["one", None, "two"]
    assert "-:2:4: byte 0xE9 is not UTF-8" in answers[1]["error"]["message"]


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ([""], "empty_text"),
        ([], "usage"),
        (["dog", "--wrong"], "usage"),
        (["dog", "--to", "xx"], "unknown_language"),
        (["Peter eat spaghetti", "--strict"], "no_parse"),
        (["--input", "missing.txt"], "unreadable_file"),
        (["dog", "--entries", "missing"], "unreadable_file"),
    ],
)
def test_errors(run, arguments, code):
    status, out, _ = run("lookup", *arguments, "--json")
    error = json.loads(out)["error"]
    assert (status > 0, error["code"]) == (True, code)
    assert run("lookup", *arguments) == (status, "", f"xdgdict: {error['message']}\n")


def test_check_sets_the_exit_status(run, write):
    assert run("check", write("noun DOG animal() koira"))[0] == 0
    status, out, _ = run("check", write("noun DOG animl() koira"))
    assert (status, out.startswith("unknown_class: ")) == (1, True)


def test_a_code_page_is_read_when_named(run, write):
    path = write("Tom’s café", "in.txt", "cp1252") / "in.txt"
    assert "give --encoding=windows-1252" in run("lookup", "--input", path)[2]
    out = run("lookup", "--input", path, "--encoding=windows-1252", "--json")[1]
    assert json.loads(out)["text"] == "Tom’s café"


def test_jobs_change_nothing_in_the_output(run, tmp_path):
    lines = [b"We play chess", b"caf\xe9", b"x" * 10_001, *(b"%d dogs" % n for n in range(40))]
    (tmp_path / "in.txt").write_bytes(b"\n".join(lines))
    arguments = ["lookup", "--input", tmp_path / "in.txt"]
    assert run(*arguments, "--jobs", 2) == run(*arguments)
