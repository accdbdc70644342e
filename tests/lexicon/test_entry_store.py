import pytest

import xdgdict
from xdgdict.lexicon import entry_store
from xdgdict.lexicon.wordnet import WordNet


def test_only_changed_files_are_compiled_again(write, monkeypatch):
    wordnet, folder = WordNet(), write("noun DOG any()  koira", "a.entries")
    write("noun DOG any()  sv: hund", "b.entries")
    monkeypatch.setenv("XDGDICT_CACHE", str(folder / "cache"))
    monkeypatch.setattr("xdgdict.resources.BUNDLED", folder)
    read, reading = [], entry_store.read_entries
    monkeypatch.setattr(
        entry_store,
        "read_entries",
        lambda files, *more: read.extend(files) or reading(files, *more),
    )
    files = sorted(folder.glob("*.entries"))
    entry_store.EntryStore(wordnet, [], files)
    write("noun DOG any()  hurtta", "a.entries")
    store = entry_store.EntryStore(wordnet, [], files)
    assert [file.stem for file in read] == ["a", "b", "a"]
    words = [w.lemma for e in store.under("dog") for ws in e.translations.values() for w in ws]
    assert (words, store.languages()) == (["hurtta", "hund"], {"fi", "sv"})


def test_an_install_without_its_wordnet_says_so(tmp_path, monkeypatch):
    monkeypatch.setenv("XDGDICT_CACHE", str(tmp_path))
    monkeypatch.setattr("xdgdict.lexicon.store.COMPILED", tmp_path)
    monkeypatch.setattr("xdgdict.lexicon.wordnet.distributions", lambda name: [])
    with pytest.raises(xdgdict.Error, match="install xdgdict again"):
        WordNet()


def test_entries_typed_on_a_japanese_keyboard(write):
    folder = write('noun ZORB food（）　ja：団子（だんご）、餅（もち） "A zorb、 please"')
    [entry] = xdgdict.Dictionary(entries=folder).entries("zorb").entries
    words = [(word.lemma, word.reading) for word in entry.translations["ja"]]
    assert (words, entry.example) == ([("団子", "だんご"), ("餅", "もち")], "A zorb、 please")
