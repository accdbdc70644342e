import gzip
import sqlite3
import string
import tarfile
from contextlib import closing

import pytest
import wn

import xdgdict
from xdgdict.cli import main
from xdgdict.lexicon.imports import importing, shelf
from xdgdict.resources import data_directory

TAB = "# Mine\tswe\thttps://example.org\tCC0\n02084071-n\tswe:lemma\thund\n02084071-n\tswe:def\t0\tx\n"
LMF = """<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE LexicalResource SYSTEM "http://globalwordnet.github.io/schemas/WN-LMF-1.0.dtd">
<LexicalResource xmlns:dc="http://purl.org/dc/elements/1.1/">
  <Lexicon id="t" label="Test" language="sv" email="a@example.org" license="CC0" version="1">
    <LexicalEntry id="t-w">
      <Lemma writtenForm="hund" partOfSpeech="n"/><Sense id="t-w-1" synset="{id}"/>
    </LexicalEntry>
    <Synset id="{id}" ili="{ili}" partOfSpeech="n"/>
  </Lexicon>
</LexicalResource>
"""
BY_INDEX = LMF.format(id="t-1", ili="i46360")
TEI = """<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body><entry>
<form><orth>dog</orth></form><gramGrp><pos>n</pos></gramGrp>
<sense><cit type="trans"><quote>hund</quote></cit><cit type="example"><quote>a</quote></cit></sense>
</entry></body></text></TEI>"""


@pytest.fixture(autouse=True)
def data(tmp_path, monkeypatch):
    monkeypatch.setenv("XDGDICT_DATA", str(tmp_path / "data"))


@pytest.fixture
def add(write):
    def add(text, name="mine.tab", **options):
        return importing.add(str(write(text, name) / name), **options)

    return add


def translations(text, to="sv"):
    token = xdgdict.Dictionary().lookup(text, to=to).tokens[-1]
    return [(each.lemma, each.origin) for each in token.translations]


@pytest.mark.parametrize(
    ("text", "name"),
    [
        (TAB, "mine.tab"),
        (BY_INDEX, "mine.xml"),
        (LMF.format(id="t-02084071-n", ili=""), "mine.xml"),
        (TEI, "eng-swe.tei"),
    ],
    ids=["tab", "lmf", "lmf without an index", "tei"],
)
def test_a_new_language_needs_no_code(add, text, name):
    added = add(text, name)
    assert (added.language, added.translations) == ("sv", 1)
    assert translations("I feed the dogs") == [("hund", added.name)]


def test_dictd_senses_are_matched_to_wordnet(tmp_path):
    digits = string.ascii_uppercase + string.ascii_lowercase + string.digits + "+/"
    articles = [
        "dog /dɒɡ/ <v>\nförfölja\n",
        "dog /dɒɡ/ <n>\n1. klamp <c>\nmetal supports\n2. hund, jycke 2.\ndomesticated wolf\n",
    ]
    data, index = b"", ""
    for article in map(str.encode, articles):
        numbers = (digits[n // 64] + digits[n % 64] for n in (len(data), len(article)))
        index += "\t".join(["dog", *numbers]) + "\n"
        data += article
    (tmp_path / "freedict-eng-swe.dict.dz").write_bytes(gzip.compress(data))
    (tmp_path / "freedict-eng-swe.index").write_text(index)
    assert importing.add(str(tmp_path / "freedict-eng-swe.index")).translations == 4
    assert [lemma for lemma, _ in translations("I feed the dogs")][:2] == ["hund", "jycke"]


def test_an_id_is_fetched_through_wn(write, monkeypatch):
    folder = write(BY_INDEX, "omw-sv.xml")
    with tarfile.open(folder / "download", "w:xz") as archive:
        archive.add(folder / "omw-sv.xml", "omw-sv/omw-sv.xml")
    fetched, before = [], wn.config.database_path

    def download(*_, **__):
        fetched.append((folder / "download").rename(wn.config.downloads_directory / "download"))
        return fetched[0]

    monkeypatch.setattr(wn, "download", download)
    assert importing.add("omw-sv")[:3] == ("omw-sv", "sv", 1)
    assert fetched[0].is_relative_to(data_directory())
    assert (fetched[0].exists(), wn.config.database_path) == (False, before)


def test_every_spelling_of_a_tei_entry_is_kept(add):
    more = "<orth>dog</orth><orth>hound</orth><form><orth>doggy</orth></form>"
    add(TEI.replace("<orth>dog</orth>", more), "eng-swe.tei")
    assert all(translations(word) == translations("dog") != [] for word in ("hound", "doggy"))


def test_quoted_cells_are_read(add):
    add('"02084071-n"\t"swe:lemma"\t"hund"\n02084071-n\tswe:def\t0\t"a dog\n', "mine.tab")
    assert xdgdict.Dictionary().lookup("dog", to="sv").tokens[0].translations[0].lemma == "hund"


def test_imports_stand_behind_the_core(add):
    add("00071739-a\t\t\n02084071-n\thauva\n03838899-n\toboe\n", language="fin")
    assert translations("a dog", "fi")[0] == ("koira", "core")
    assert translations("an oboe", "fi") == [("oboe", "mine")]


def test_jmdict_backs_japanese():
    assert translations("an oboe", "ja")[0] == ("オーボエ", "jmdict")


@pytest.mark.parametrize(
    ("text", "name", "message"),
    [
        (TAB + "oops\n", "mine.tab", "mine.tab:4:1: this is no line"),
        ("", "mine.tab", "has no translations"),
        ("02084071-n\thund", "mine.tab", "give it with --lang"),
        ("99999999-n\thund", "mine.tab", "not WordNet 3.0's"),
        (BY_INDEX[:-60], "mine.xml", "not valid WN-LMF"),
        (TEI[:-9], "mine.tei", "not valid XML"),
        ("dog\tA\tB", "mine.index", "cannot read .*mine.dict.dz"),
    ],
    ids=range(7),
)
def test_a_bad_import_leaves_the_old_one(add, text, name, message):
    add(TAB)
    before = shelf.path_of("mine").read_bytes()
    with pytest.raises(xdgdict.Error, match=message):
        add(text, name, replace=True)
    assert shelf.path_of("mine").read_bytes() == before


def test_an_interrupted_import_leaves_the_old_one(add, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    add(TAB)
    monkeypatch.setattr(shelf, "write_rows", interrupt)
    with pytest.raises(KeyboardInterrupt):
        add(TAB.replace("hund", "jycke"), replace=True)
    assert [path.name for path in shelf.path_of("mine").parent.iterdir()] == ["mine.sqlite"]
    assert translations("a dog") == [("hund", "mine")]


def test_format_1_stays_readable_and_a_newer_one_is_named():
    shelf.path_of("old").parent.mkdir(parents=True)
    with closing(sqlite3.connect(shelf.path_of("old"))) as database:
        database.executescript("""
            PRAGMA user_version = 1;
            CREATE TABLE about (language, translations, title, licence);
            CREATE TABLE translations (key TEXT, pos TEXT, gloss TEXT, lemma TEXT, reading TEXT);
            INSERT INTO about VALUES ('sv', 1, '', '');
            INSERT INTO translations VALUES ('dog', 'n', '', 'hund', '');""")
        assert translations("a dog") == [("hund", "old")]
        database.execute("PRAGMA user_version = 2")
    with pytest.raises(xdgdict.Error, match="upgrade xdgdict"):
        xdgdict.Dictionary()


def test_the_commands(write, capsys):
    def run(*arguments):
        return main(["data", *arguments]), "".join(capsys.readouterr())

    file = str(write(TAB, "mine.tab") / "mine.tab")
    assert run("add", file) == (0, "Added mine: 1 translations for --to sv\n")
    assert "use --replace" in run("add", file)[1]
    assert "cannot name a dictionary" in run("add", file, "--name", "../out")[1]
    assert "neither a file nor a wordnet" in run("add", "missing.tab")[1]
    assert run("list")[1].splitlines()[1].split() == ["mine", "sv", "1", "Mine"]
    assert "did you mean 'mine'" in run("remove", "mien")[1]
    assert run("remove", "mine") == (0, "Removed mine\n")
    assert run("list") == (0, "No dictionaries are imported.\n")
