import unicodedata

import pytest

from xdgdict import Error, SourceError
from xdgdict.lexicon.entry import Equivalent, Slot
from xdgdict.lexicon.lexicon import Lexicon


def mine(folder, word):
    return [entry for entry in Lexicon([folder]).entries(word) if entry.origin == "user"]


def test_format_1_in_full(write):
    [entry] = mine(
        write(
            "format 1\nlanguage sv\n"
            "verb GIVE UP act(people?, game|TEA NOT(sport), for: violin.n.01)  ge upp, sluta\n"
            "    fi: luopua + [obj: elatiivi, genetiivi vuoksi]  ja: 諦める(あきらめる) + [を]\n"
            '    @1,01845720-v  "Give it up, #1!"  # a comment\n'
        ),
        "give",
    )
    assert (entry.pos, entry.headword, entry.word_class) == ("verb", "give up", "act")
    assert entry.slots == (
        Slot("subj", ("people",), optional=True),
        Slot("obj", ("game", "TEA"), ("sport",)),
        Slot("for", ("04536866-n",)),
    )
    assert entry.translations == {
        "sv": (Equivalent("ge upp"), Equivalent("sluta")),
        "fi": (Equivalent("luopua", None, (("obj", "elative"), ("for", "genitive vuoksi"))),),
        "ja": (Equivalent("諦める", "あきらめる", (("for", "を"),)),),
    }
    assert (entry.synsets, entry.example) == (("02303331-v", "01845720-v"), "Give it up, #1!")


def test_a_blank_line_ends_the_sharing_of_a_translation(write):
    text = "noun BAT animal() lepakko\nnoun BAT bird()\n\nnoun BAT tool()\n"
    assert [bool(entry.translations) for entry in mine(write(text), "bat")] == [True, True, False]


def test_the_class_picks_the_senses(write):
    [entry] = mine(write("noun BAT animal() lepakko"), "bat")
    assert entry.synsets == ("02139199-n",)


@pytest.mark.parametrize(
    ("line", "column", "message"),
    [
        ("verb PLAY act(any, instrumnet) soittaa", 20, "did you mean 'instrument'"),
        ("verb PLAY act(any, oboe) soittaa", 20, "write oboe.n.01 .* or OBOE"),
        ("noun EAGLE bird(bald) kotka", 17, "did you mean 'property/bald'"),
        ("vreb PLAY act(any) soittaa", 1, "did you mean 'verb'"),
        ("verb play act(any) soittaa", 6, "expected a word in capitals"),
        ("verb PLAY act(any soittaa", 19, r"expected '\)' or ','"),
        ("verb PLAY act(any, wiht: any) x", 20, "did you mean 'with'"),
        ("verb PLAY act(any) x + [ilatiivi]", 25, "did you mean 'illatiivi'"),
        ("verb PLAY act(any) x + [illatiivi", 34, "unexpected end of line"),
        ("verb PLAY act(any) x @99", 23, "WordNet has 35"),
        ("noun DOG animal(any, any) koira", 22, "one unnamed slot too many"),
    ],
)
def test_a_mistake_names_its_place_and_a_way_out(write, line, column, message):
    folder = write(f"# mine\n\n{line}\n")
    with pytest.raises(SourceError, match=message) as caught:
        Lexicon([folder])
    assert str(caught.value).startswith(f"{folder / 'mine.entries'}:3:{column}: ")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_files_as_editors_save_them(write, encoding):
    text = unicodedata.normalize("NFD", "noun\u00a0DOG\tanimal()  hännäkäs  “A dog.” \r\n")
    [entry] = mine(write(text, encoding=encoding), "dog")
    assert (entry.translations["fi"][0].lemma, entry.example) == ("hännäkäs", "A dog.")


def test_a_code_page_is_not_guessed(write):
    with pytest.raises(SourceError, match=r":2:21: byte 0xE4 is not UTF-8; save the file as"):
        Lexicon([write("\nnoun DOG animal()  hännäkäs", encoding="cp1252")])


def test_folders_without_entries(tmp_path):
    with pytest.raises(Error, match=r"has no \*.entries"):
        Lexicon([tmp_path])
    with pytest.raises(Error, match="there is no folder or file"):
        Lexicon([tmp_path / "missing"])
