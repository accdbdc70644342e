import pytest

from scripts.train.encoder.examples import read_examples, written_examples
from xdgdict import SourceError
from xdgdict.lexicon.entry import WORDNET_POS
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.lexicon.wordnet import WordNet


def test_every_example_shows_a_sense_that_has_an_entry():
    lexicon = Lexicon()
    learned, held_out = written_examples(lexicon.wordnet)
    defined = {
        (entry.headword, WORDNET_POS.get(entry.pos), key)
        for entry in lexicon.all_entries()
        if entry.definition
        for key in entry.senses
    }
    targets = [lesson.targets[0] for lesson in learned + held_out]
    assert {(t.lemma, t.pos, key) for t in targets for key in t.senses} <= defined
    assert len(learned) >= 25_000
    assert len(held_out) == pytest.approx(len(targets) / 10, rel=0.1)


def test_an_example_is_found_in_any_form(write):
    path = write("verb TAKE OFF @+fly\n  The plane took off.\n", "a.examples") / "a.examples"
    [lesson] = read_examples(path, WordNet())
    assert lesson.targets == [(2, "take off", "v", ("+fly-v",))]


@pytest.mark.parametrize(
    ("text", "code", "line"),
    [
        ("A bank.\n", "bad_example", 1),
        ("noun BANK @1\n  We sat by the river.\n", "bad_example", 2),
        ("noun BANK @77\n", "unknown_sense", 1),
    ],
)
def test_a_mistake_names_its_line(write, text, code, line):
    with pytest.raises(SourceError) as caught:
        list(read_examples(write(text, "a.examples") / "a.examples", WordNet()))
    assert (caught.value.code, caught.value.place.line) == (code, line)
