"""Files of format 1 open whole. Never edit those in format-1/."""

import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import xdgdict
from xdgdict.cli import main

FILES = Path(__file__).with_name("format-1")


@pytest.fixture(scope="module")
def mine():
    return xdgdict.Dictionary(entries=FILES)


def test_every_line_is_read_and_every_example_holds(capsys):
    assert main(["check", str(FILES)]) == 0
    counts = capsys.readouterr().out.strip().split(", ")
    assert {"7 entries", "3 examples", "5 patterns", "2 exercises", "2 frames"} <= set(counts)


def test_entries_and_classes(mine, word):
    def best(sentence, text, to):
        return word(sentence, text, mine, to=to).translations[0]

    tuning = best("She tweaks the zorble.", "tweaks", "fi")
    assert (tuning.lemma, tuning.governs, tuning.origin) == ("virittää", ["partitive"], "user")
    assert best("She tweaks the violin.", "tweaks", "ja").reading == "ちょうせいする"
    assert best("She tweaks the child.", "tweaks", "fi").lemma == "nipistää"
    assert best("a zorble", "zorble", "sv").lemma == "sorbel"


def test_patterns(mine, word):
    frying = word("玉ねぎを炒める", "炒める", mine, source="ja")
    assert frying.translations[0].lemma == "sizzle"


def test_exercises(mine):
    [exercise] = mine.exercises(exercise="lent-a-map").exercises
    assert (exercise.level, exercise.prompt) == (4, "The teacher lent my little sister that map.")
    answer = mine.diagnose("先生は妹にこのマップを貸してくれた", exercise="lent-a-map")
    assert answer.corrected == "先生は妹にそのマップを貸してくれた"


def test_frames(mine):
    [issue] = mine.diagnose("She tinkers on the violin.", lang="en").issues
    assert issue.replacement == "with"
    assert issue.message.startswith("One tinkers in the company of a thing.")


def test_suites():
    report = xdgdict.Grammar.load("english").test(FILES / "english.suite")
    assert [(case.expected, case.count) for case in report.cases] == [
        (2, 2),
        ("good", 1),
        ("bad", 0),
        (None, 1),
    ]


def test_imported_dictionaries(tmp_path, monkeypatch, word, capsys):
    monkeypatch.setenv("XDGDICT_DATA", str(tmp_path))
    (tmp_path / "dictionaries").mkdir()
    with closing(sqlite3.connect(tmp_path / "dictionaries" / "small.sqlite")) as database:
        database.executescript((FILES / "imported-dictionary.sql").read_text("utf-8"))
    assert main(["data", "list"]) == 0
    assert capsys.readouterr().out.split()[4:] == ["small", "da", "2", "Small", "CC0"]
    dictionary = xdgdict.Dictionary()
    for english, danish in (("dog", "hund"), ("oboe", "obo")):
        [found] = word(f"the {english}", english, dictionary, to="da").translations
        assert (found.lemma, found.origin) == (danish, "small")


def test_tables(mine):
    assert mine.lookup("I live in Helsinki.").translation == "Minä asun Helsingillä."
    assert mine.lookup("I live in Tampere.").translation == "Minä asun Tampereessa."
    assert "二枚" in mine.lookup("I bought two shirts.", to="ja").translation
    [issue] = mine.diagnose("友達を会いました。", lang="ja").issues
    assert issue.message == "Use に, not を: 会う points at 友達."
