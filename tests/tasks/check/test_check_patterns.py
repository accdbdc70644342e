import re

import pytest

from xdgdict import resources
from xdgdict.lexicon.pattern_files import PatternFiles
from xdgdict.lexicon.wordnet import WordNet
from xdgdict.tasks.check import check


def read(folder):
    return PatternFiles(WordNet(), [folder])


def test_the_core_and_the_manuals_examples_are_sound(write):
    manual = (resources.BUNDLED / "docs/patterns.md").read_text("utf-8")
    examples = "\n".join(re.findall(r"```patterns\n(.*?)```", manual, re.DOTALL))
    report = check([resources.ENTRIES / "japanese", write(examples, "mine.patterns")])
    assert report.findings == []
    assert report.patterns > 1000


def test_marks_may_be_typed_at_full_width(write):
    text = "蒸す（むす）　［food｜魚］を！　＝　steam、heat　“芋を蒸す”"
    pattern = read(write(text, "mine.patterns")).patterns[0]
    assert (pattern.text, pattern.english) == ("[food|魚]を 蒸す", ("steam", "heat"))
    assert (pattern.example, pattern.slots[0].required) == ("芋を蒸す", True)


@pytest.mark.parametrize(
    ("line", "code", "column"),
    [
        ("蒸す [food]を", "no_reading", 1),
        ("steam [food]を", "bad_pattern", 1),
        ("  [food]を", "bad_pattern", 1),
        ("むす [food]の", "bad_pattern", 10),
        ("むす [food]", "bad_pattern", 10),
        ("むす [food]は", "bad_pattern", 10),
        ("むす [food]を/に!", "bad_pattern", 10),
        ("むす [food", "bad_pattern", 4),
        ("むす [|]を", "bad_pattern", 5),
        ("むす [food|con/-x]を", "unknown_class", 10),
        ("むす @nothing", "bad_pattern", 4),
        ("むす polite [food]を", "bad_pattern", 4),
        ("むす [food]を = a = b", "bad_pattern", 16),
        ("let x = [food]を", "bad_pattern", 1),
        ("let @x", "bad_pattern", 1),
        ("link [hum]と[hum]", "bad_pattern", 1),
        ("nouns food", "bad_pattern", 1),
        ("nouns fod = 芋", "unknown_class", 7),
    ],
)
def test_a_mistake_has_its_place(write, line, code, column):
    [mistake] = read(write(line, "mine.patterns")).mistakes
    assert (mistake.code, mistake.place.column) == (code, column)


def test_findings(write):
    text = "蒸す(もす) [food]を\n  [food]を\nヌヌギャゾ pair:ゾギャヌ [any]が"
    found = [(f.code, f.place.line) for f in check([write(text, "mine.patterns")]).findings]
    assert found == [
        ("wrong_reading", 1),
        ("never_wins", 2),
        ("unknown_partner", 3),
        ("unknown_lemma", 3),
    ]
