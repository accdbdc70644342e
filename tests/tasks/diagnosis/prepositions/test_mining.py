import gzip

import pytest

import xdgdict
from xdgdict.cli import main
from xdgdict.tasks.diagnosis.prepositions import corpus

NATIVE = """He went shopping at the market. She went shopping at the store with her son.
He went shopping at the mall. He went shopping to the mall. We listened to the song.
Well, he went shopping to the market.
"""
LEARNER = "John went shopping to the markett with his\nfamily. We listened to the song.\n"


@pytest.fixture
def mine(write, capsys):
    def mine(learner, *options, native=NATIVE):
        folder = write(learner, "learner.txt")
        if native:
            (folder / "native.txt.gz").write_bytes(gzip.compress(native.encode()))
            options += ("--native", str(folder / "native.txt.gz"))
        assert main(["frames", "mine", "--learner", str(folder / "learner.txt"), *options]) == 0
        return [line for line in capsys.readouterr().out.splitlines() if line.startswith("[")]

    return mine


def test_the_papers_frame_is_mined(mine):
    """The sentence with a comma is not selected, and natives do go to the mall."""
    assert mine(LEARNER) == [
        "[go Subj:{PERSON} Prep_dobj:{shopping} *Prep_to:{market, store} → Prep_at"
        " (Prep_with:{family})]"
    ]


def test_without_optional_cases_the_extra_case_hides_the_error(mine):
    assert mine(LEARNER, "--no-optional-cases") == []


def test_comparing_frames_makes_the_nearest_case_optional(mine):
    native = "He worked in the garden. He worked with Tom in the garden."
    learner = "He worked under the tree on the garden."
    assert mine(learner, native=native) == []
    [frame] = mine(learner, native=f"{native} He worked.")
    assert frame == "[work Subj:{PERSON} *Prep_on:{garden} → Prep_in (Prep_under:{tree})]"


def test_mined_frames_correct_new_text(mine, tmp_path):
    mine(LEARNER, "--output", str(tmp_path / "class.frames"))
    result = xdgdict.Dictionary(entries=tmp_path).diagnose(
        "We went shopping to the store.", lang="en"
    )
    assert result.corrected == "We went shopping at the store."
    assert "class.frames" in result.issues[0].source


def test_the_shipped_statistics_are_the_default(mine):
    [frame] = mine("I listened music. I listened to the radio.", native=None)
    assert frame.startswith("[listen Subj:{PERSON} *Prep_dobj:{music")
    assert frame.endswith("→ Prep_to]")


def test_processes_find_the_same_frames(mine, monkeypatch):
    alone = mine(LEARNER * 3, "--jobs", "1")
    monkeypatch.setattr(corpus, "_CHARACTERS_A_BATCH", 200)
    assert mine(LEARNER * 3, "--jobs", "2") == alone != []


@pytest.mark.parametrize(
    ("data", "options", "complaint"),
    [
        (b"\n", [], "has no text"),
        (b"PK\x03\x04word", [], "save it as plain text"),
        (b"Fine.\nThe caf\xe9 is shut.", [], "essay.txt:2:8"),
        (b"\x1f\x8b\x08broken", [], "cannot read"),
        (b"Fine.", ["--output", "essay.txt"], "must be a .frames file"),
        (b"Fine.", ["--no-optional-cases"], "give --native too"),
    ],
)
def test_bad_input_is_named(tmp_path, capsys, data, options, complaint):
    (tmp_path / "essay.txt").write_bytes(data)
    assert main(["frames", "mine", "--learner", str(tmp_path), *options])
    assert complaint in capsys.readouterr().err
