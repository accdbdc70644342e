"""Properties that hold of every exercise in entries/."""

from collections import Counter

import pytest

from scripts.measure.mutations import ORDER_KINDS, Mutations
from xdgdict import resources
from xdgdict.languages.japanese.generation.grammar import grammar_of
from xdgdict.languages.japanese.generation.sentences import generate
from xdgdict.tasks.check import check
from xdgdict.tasks.diagnosis.exercises.scripts import Script


@pytest.fixture(scope="module")
def tasks(dictionary):
    return list(dictionary._exercises._tasks.values())


def test_they_pass_the_check():
    report = check([resources.ENTRIES / "exercises"])
    assert report.findings == []
    assert report.exercises >= 60


def test_what_is_generated_is_correct(dictionary, tasks):
    for task in tasks:
        sentences = dictionary.generate(exercise=task.id, limit=4).sentences
        last = sentences[-1].reading
        for text in [*(sentence.text for sentence in sentences), last, last.replace(" ", "")]:
            found = dictionary.diagnose(text, exercise=task.id)
            assert (found.issues, found.corrected) == ([], text)


def test_it_is_correct_in_romaji_too(dictionary, tasks):
    for task in tasks:
        [phrases] = generate(grammar_of(task.meaning), 1)
        text = " ".join("".join(Script("a").parts(placed.wording)) for placed in phrases)
        assert text.isascii()
        assert dictionary.diagnose(text, exercise=task.id).issues == [], text


def test_reorderings_raise_nothing(dictionary, tasks):
    for task in tasks:
        for text in Mutations(task).reordered():
            assert dictionary.diagnose(text, exercise=task.id).issues == [], text


def test_mutations_are_found_and_repaired(dictionary, tasks):
    seen = Counter()
    for task in tasks:
        for kinds, text in Mutations(task).wrong():
            found = dictionary.diagnose(text, exercise=task.id)
            assert kinds <= {issue.kind for issue in found.issues}, text
            assert dictionary.diagnose(found.corrected, exercise=task.id).issues == [], text
            for issue in found.issues:
                assert issue.message
                if len(found.issues) == 1 or kinds == ORDER_KINDS:
                    spliced = text[: issue.start] + issue.replacement + text[issue.end :]
                    assert dictionary.diagnose(spliced, exercise=task.id).issues == [], text
            seen.update(kinds)
    assert len(seen) == 11
    assert min(seen.values()) >= 8


def test_hints_keep_the_repair_back(dictionary, tasks):
    for task in tasks[::4]:
        for _, text in Mutations(task).wrong():
            told = dictionary.diagnose(text, exercise=task.id).issues
            hinted = dictionary.diagnose(text, exercise=task.id, hint=True)
            assert hinted.corrected is None
            for issue, hint in zip(told, hinted.issues, strict=True):
                assert (hint.replacement, hint.example) == (None, None)
                assert not issue.replacement or issue.replacement not in hint.message
