import re
from pathlib import Path

import pytest

from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.tasks.check import check
from xdgdict.tasks.diagnosis.findings import diagnosis
from xdgdict.tasks.diagnosis.prepositions.checker import PrepositionChecker, core_frames
from xdgdict.tasks.diagnosis.prepositions.feedback import gives_away
from xdgdict.tasks.diagnosis.prepositions.frame_files import FrameReader
from xdgdict.tasks.diagnosis.prepositions.frames import spelt

MINE = """
[strum Subj:{PERSON} *Prep_at:{INSTRUMENT, -drum} -> Prep_on (Prep_with:{family})]
  message: Use on with a
    guitar.
[{pack, tidy} Prt:{up} Prep_with:{ANY}
    *Prep_at:{the frozen ANY} → Prep_across]  # two lines
"""


@pytest.fixture(scope="module")
def ontology():
    return Lexicon().ontology


@pytest.fixture(scope="module")
def diagnose(tmp_path_factory):
    path = tmp_path_factory.mktemp("frames") / "mine.frames"
    path.write_text(MINE.replace("\n", "\r\n"), "utf-16")
    checker = PrepositionChecker(Lexicon([path.parent]))
    return lambda text, **mode: diagnosis(text, "en", checker.findings(text), checker.kinds, **mode)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("She strums at the violin.", 2),
        ("She strums at the banjo with her family.", 2),
        ("She strums at the drum.", None),
        ("She strums at the concert.", None),
        ("The machine strums at the violin.", None),
        ("We packed up with Tom at the frozen lake.", 5),
        ("We packed with Tom at the frozen lake.", None),
        ("We packed up at the frozen lake.", None),
        ("We packed up with Tom at the lake.", None),
    ],
)
def test_every_part_of_a_frame_counts(diagnose, text, line):
    own = [i.source for i in diagnose(text).issues if "mine.frames" in (i.source or "")]
    assert [int(source.rpartition(":")[2]) for source in own] == [line] * bool(line)


def test_a_message_that_names_the_answer_is_no_hint(diagnose):
    text = "She strums at the violin."
    assert diagnose(text).issues[0].message.startswith("Use on with a guitar.")
    assert not gives_away(diagnose(text, hint=True).issues[0].message, "on")


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("go *Prep_to:{x} → Prep_at", ":1:1: expected '['"),
        ("[go Prep_to:{x}]", "one starred case, not 0"),
        ("[go *Prep_to:{x}]", ":1:5: * and → go together"),
        ("[go *Prep_too:{x} → Prep_at]", "did you mean 'to'"),
        ("[go *Prep_to:{WEEKDAI} → Prep_at]", ":1:15: unknown class 'weekdai'; did you mean"),
        ("[go *Prep_to:{} → Prep_at]", "no filler"),
        ("[go *Prep_to:{x} → Prep_to]", "changes nothing"),
        ("[go *Prep_to:{x} → Prep_at", "expected a case or ']'"),
        ("[go *Prep_to:{x} → Prep_at]\n  mesage: hello", ":2:3: expected 'message:'"),
        ("[go *Prep_to:{x} → Prep_at]\n  example: Go to x.", "must bracket"),
    ],
)
def test_mistakes_are_placed_and_named(write, ontology, text, complaint):
    reader = FrameReader(write(text, "mine.frames") / "mine.frames", ontology)
    assert list(reader.frames()) == []
    assert complaint in str(reader.mistakes[0])


def test_check_tries_the_examples(write):
    page = (Path(__file__).parents[4] / "docs/prepositions.md").read_text("utf-8")
    documented = "\n".join(re.findall(r"```frames\n(.*?)```", page, re.DOTALL))
    failing = "[hum *Prep_at:{tune} → Prep_to]\n  example: We hummed [to] the radio."
    report = check([write(f"{failing}\n{documented}", "mine.frames")])
    assert [(each.code, each.place.line) for each in report.findings] == [("example_fails", 1)]
    assert report.frames == report.examples > 1


def test_written_frames_have_their_own_hint_and_an_example(ontology):
    written = [frame for frame in core_frames(ontology) if "mined" not in frame.place.file]
    assert len({frame.message for frame in written}) >= 400
    assert all(frame.example for frame in written)
    assert not [
        frame.message
        for frame in written
        for correction in frame.corrections
        if "_" not in correction + frame.wrong.markers[0]
        and gives_away(frame.message, spelt(correction))
    ]
