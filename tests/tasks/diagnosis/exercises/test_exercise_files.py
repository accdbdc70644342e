import json
import re
from pathlib import Path

import pytest

import xdgdict
from xdgdict.cli import main
from xdgdict.tasks.check import check

MANUAL = (Path(__file__).parents[4] / "docs" / "exercises.md").read_text("utf-8")
[EXAMPLE] = re.findall(r"```exercises\n(.*?)```", MANUAL, re.DOTALL)
SENTENCE = "先生が私の妹にその本を貸してくれました"


@pytest.fixture
def file(write):
    return write(EXAMPLE, "mine.exercises", "utf-16") / "mine.exercises"


def test_the_manuals_example_passes_the_check(file):
    report = check([file])
    assert (report.findings, report.exercises) == ([], 1)


def test_a_file_its_text_and_its_id_are_one_exercise(dictionary, file):
    mine = xdgdict.Dictionary(entries=file.parent)
    for using, exercise in [(dictionary, file), (dictionary, EXAMPLE), (mine, "lent-a-book")]:
        assert using.generate(exercise=exercise, limit=1).sentences[0].text == SENTENCE


def test_a_japanese_keyboard_may_type_it(dictionary):
    text = "meaning　会う（あう）　past＝meet\r\n　object　友達＝friend　＃ with に\r\n"
    assert dictionary.generate(exercise=text).sentences[0].text == "友達に会いました"


@pytest.mark.parametrize(
    ("text", "code", "line"),
    [
        ("format 2\nmeaning 読む", "unknown_format", 1),
        ("prompt I read.", "no_meaning", 1),
        ("meaning 読む\nobject 本", "bad_line", 2),
        ("meaning 読む\n  objetc 本", "unknown_role", 2),
        ("meaning 読む passed", "unknown_feature", 1),
        ("meaning 読みます", "bad_word", 1),
        ("meaning 読む(よ)", "bad_reading", 1),
        ("meaning 読む\n  of 私", "bad_role", 2),
        ("meaning 読む\n  object 本\n    subject 私", "bad_role", 3),
        ("meaning 読む\n    object 本\n  subject 私", "bad_indent", 3),
        ("empathy 母 > 父\nmeaning 読む", "unknown_word", 1),
        ("level easy\nmeaning 読む", "bad_value", 1),
        ("exercise a\nmeaning 読む\nexercise b\nmeaning 書く", "several_exercises", 3),
    ],
)
def test_a_mistake_is_shown_in_its_line(dictionary, text, code, line):
    with pytest.raises(xdgdict.SourceError) as raised:
        dictionary.exercises(exercise=text)
    assert (raised.value.code, raised.value.place.line) == (code, line)


def test_the_check_reports_every_exercise(write):
    blocks = [
        "a\nprompt Read.\nmeaning 読む\nanswer 読んだ",
        "a\nmeaning 読む",
        "b\nmeaning 高い desire",
    ]
    report = check([write("".join(f"exercise {b}\n" for b in blocks), "mine.exercises")])
    codes = [finding.code for finding in report.findings]
    assert codes == ["answer_fails", "repeated_exercise", "no_such_form"]


def test_the_commands(capsys, file):
    assert main(["diagnose", "--exercise", str(file), SENTENCE.replace("くれ", "あげ")]) == 0
    assert f"With these changes: {SENTENCE}" in capsys.readouterr().out
    assert main(["generate", "--meaning", "I like cats", "--limit", "1", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["sentences"] == [
        {"text": "私は猫が好きです", "reading": "わたしは ねこが すきです"}
    ]
    assert main(["exercises", "--exercise", str(file)]) == 0
    assert "本 (book) is near the listener." in capsys.readouterr().out


def test_the_routes_show_no_answer_and_read_no_file(dictionary, file):
    client = xdgdict.create_app(dictionary).test_client()
    listed = {each["id"]: each for each in client.get("/v1/exercises").json["exercises"]}
    assert set(listed["nurse-reads"]) == {"id", "level", "prompt", "words", "situation"}
    assert listed["nurse-reads"]["situation"]["empathy"] == ["息子", "保母さん"]
    words = [word["word"] for word in listed["this-book"]["words"]]
    assert words == ["あの", "面白い", "この", "その", "本"]
    assert (
        client.post("/v1/diagnose", json={"text": SENTENCE, "exercise": EXAMPLE}).json["issues"]
        == []
    )
    refused = client.post("/v1/generate", json={"exercise": str(file)})
    assert (refused.status_code, refused.json["error"]["code"]) == (404, "unknown_exercise")
