import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import xdgdict
from xdgdict.lexicon.tables import Table, Tables, WordList, core_tables
from xdgdict.tasks.check import check

ROOT = Path(__file__).parents[2]
PLACES, DAYS = WordList("fi.outer-places"), Table("fi.days", str)


@pytest.fixture
def tables(write):
    return lambda text: Tables([write(text, "mine.tables") / "mine.tables"])


def test_the_rules_name_every_table_and_no_other():
    code = "".join(path.read_text("utf-8") for path in (ROOT / "xdgdict").rglob("*.py"))
    named = re.findall(r'\b(?:Table|WordList)\(\s*"([^"]+)"', code)
    assert set(named) == set(core_tables().rows)


def test_a_users_rows_come_first_and_hold_only_while_in_use(tables):
    with tables("[fi.days]\ntoday | nyt\n-tonight\n[fi.outer-places]\nUusi_Kylä -tie").in_use():
        assert (DAYS["today"], DAYS["tomorrow"], "tonight" in DAYS) == ("nyt", "huomenna", False)
        assert ("Uusi Kylä" in PLACES, "tie" in PLACES, "Tampere" in PLACES) == (True, False, True)
        with ThreadPoolExecutor(1) as other:
            assert other.submit(DAYS.get, "today").result() == "tänään"
    assert (DAYS["today"], "tie" in PLACES) == ("tänään", True)


@pytest.mark.parametrize(
    "text",
    [
        "[fi.days] english | finnish\ntoday | juuri nyt",
        "［fi.days］\r\n　today｜juuri　nyt\r\n",
        "[fi.days]\ntoday\tjuuri nyt",
        "  [ fi.days ]  # mine\n\n  today\n  # why\n  |  juuri nyt  # now",
    ],
)
def test_ways_to_type_a_row(tables, text):
    with tables(text).in_use():
        assert DAYS["today"] == "juuri nyt"


MISTAKES = [
    ("Kontula", "bad_row", "in no table"),
    ("[fi.outer-place]", "unknown_table", "did you mean 'fi.outer-places'"),
    ("[fi.outer-places] Kontula", "bad_row", "below the heading"),
    ("[fi.outer-places]\nKontula | lla", "bad_row", "a list of words"),
    ("[fi.days]\ntoday|nyt", "bad_row", "has no finnish"),
    ("[fi.days]\ntoday | nyt | heti", "bad_row", "too many"),
    ("[fi.time-cases]\nvappu | essiv | essive", "unknown_value", "did you mean 'essive'"),
    ("[ja.counters]\n枚 | clothng", "unknown_class", "'clothng'"),
    ("[ja.steps]\npasst | gone", "unknown_key", "did you mean 'past'"),
    ("[ja.function-words]\nた | | | =passt", "unknown_key", "did you mean 'past'"),
    ("[ja.particle-errors]\ntime | {partner} | a | b", "unknown_placeholder", "{word} {head}"),
    ("[ja.particle-errors]\ntime | {word.x} | a | b", "unknown_placeholder", "{word.x}"),
    ("[ja.particle-errors]\ntime | a\n | b\n | {word", "unknown_placeholder", "{ is no"),
]


def test_check_reports_every_mistake_with_its_file_and_line(write):
    for number, (text, _, _) in enumerate(MISTAKES):
        folder = write(text, f"{number:02}.tables")
    findings = check([folder]).findings
    for number, (finding, (text, code, words)) in enumerate(zip(findings, MISTAKES, strict=True)):
        assert Path(finding.place.file).stem == f"{number:02}"
        assert (finding.place.line, finding.code) == (text.count("\n") + 1, code)
        assert words in finding.message


@pytest.mark.parametrize(
    ("text", "code"), [("[fi.dayz]", "unknown_table"), ("format 2", "unknown_format")]
)
def test_a_dictionary_refuses_a_file_that_it_cannot_read(write, text, code):
    with pytest.raises(xdgdict.SourceError) as raised:
        xdgdict.Dictionary(entries=write(text, "mine.tables"))
    assert raised.value.code == code


def test_every_task_reads_the_users_rows_and_other_dictionaries_do_not(write, dictionary):
    text = """
        [ja.steps]
        past | mennyt aika
        [ja.clause-links]
        て | liittyy verbiin {head}
        [ja.exercise-errors]
        extra word | {old} pois | Katso. | 猫です。
        [ja.question-words]
        猫
    """
    mine = xdgdict.Dictionary(entries=write(text, "mine.tables"))

    def answers(asked):
        return (
            asked.lookup("食べた", source="ja").to_json(),
            asked.complete(["起きる", "食べる"], count=20).to_json(),
            asked.diagnose("私は学校で猫が好きです", exercise="like-cats").to_json(),
            asked.complete(["それ", "猫"]).candidates[0].text,
        )

    marks = ("mennyt aika", "liittyy verbiin 食べる", "学校で pois", "ですか")
    for mark, with_rows, without in zip(marks, answers(mine), answers(dictionary), strict=True):
        assert (mark in with_rows, mark in without) == (True, False)


def test_the_manuals_example_passes_the_check(write):
    [example] = re.findall(
        "```tables\n(.*?)```", (ROOT / "docs/tables.md").read_text("utf-8"), re.S
    )
    report = check([write(example, "mine.tables")])
    assert (report.findings, report.table_rows) == ([], 3)
