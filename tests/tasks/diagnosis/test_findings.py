from xdgdict.cli.diagnose import show
from xdgdict.tasks.diagnosis.findings import Finding, diagnosis

TEXT = "We went to there and listened music."
CHECKED = ["wrong_preposition", "missing_preposition"]
FINDINGS = [
    Finding("missing", 30, 30, "to ", "Listen needs to.", "A word is missing.", "Listen to me."),
    Finding("extra", 8, 11, "", "There needs no to.", "Look at the next word."),
    Finding("wrong", 8, 10, "at", "Loses to the one before.", ""),
]


def test_repairs_are_sorted_and_do_not_overlap():
    result = diagnosis(TEXT, "en", FINDINGS, CHECKED)
    assert [issue.kind for issue in result.issues] == ["extra", "missing"]
    assert result.corrected == "We went there and listened to music."
    assert "We went [to →] there" in show(result)
    assert "listened [→ to] music." in show(result)


def test_a_hint_gives_nothing_away():
    result = diagnosis(TEXT, "en", FINDINGS, CHECKED, hint=True)
    issue = result.issues[1]
    assert (result.corrected, issue.replacement, issue.example) == (None, None, None)
    assert issue.message == "A word is missing."


def test_corrections_alone():
    issue = diagnosis(TEXT, "en", FINDINGS, CHECKED, explain=False).issues[1]
    assert (issue.replacement, issue.message, issue.example) == ("to ", None, None)


def test_nothing_found_says_what_was_checked(dictionary):
    result = dictionary.diagnose("She go home.", lang="en")
    assert result.checked == ["wrong_preposition", "missing_preposition", "unnecessary_preposition"]
    assert show(result).startswith("Nothing found. Only prepositions were checked")
    assert "wrong_inflection" in dictionary.diagnose("本を読みます。", lang="ja").checked
