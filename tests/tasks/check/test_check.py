import pytest

from xdgdict.tasks.check import check


def findings(folder):
    return [(finding.code, finding.place.line) for finding in check([folder]).findings]


def test_a_sound_file(write):
    report = check([write('verb PLAY act(any, oboe.n.01) puhaltaa "She plays the oboe."')])
    assert (report.findings, report.entries, report.examples) == ([], 1, 1)


def test_every_unreadable_line_is_reported(write):
    text = "noun DOG animl() koira\nnoun CAT animal() kissa\nnoun COW animal( lehmä\n"
    assert findings(write(text)) == [("unknown_class", 1), ("bad_entry", 3)]


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ("verb PLAY act(any, game) leikkiä", "never_wins"),
        ("verb PLAY act(any, child-game NOT(game)) leikkiä", "never_wins"),
        ("verb PLAY act(any, hollow) leikkiä", "never_wins"),
        ("noun DOG animal() koirra", "unknown_lemma"),
        ("noun DOG animal() ja: ヌヌギャゾ", "unknown_lemma"),
        ("noun DOG animal() ja: 犬", "no_reading"),
        ('verb PLAY act(any, instrument) soittaa "We play chess."', "example_fails"),
    ],
)
def test_findings(write, line, code):
    write("hollow < game", "mine.classes")
    assert findings(write(f"verb PLAY act(any, game) pelata\n{line}")) == [(code, 2)]
