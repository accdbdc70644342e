"""Every kind of file, as editors save it and with arbitrary damage."""

import io
import re
import unicodedata
from contextlib import suppress
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

import xdgdict
from tests.input.strategies import texts_like
from xdgdict.errors import Place
from xdgdict.lexicon import pattern_files
from xdgdict.lexicon.entry_files import EntryReader
from xdgdict.lexicon.imports import importing
from xdgdict.lexicon.ontology import Ontology
from xdgdict.lexicon.tables import read_tables
from xdgdict.tasks.diagnosis.prepositions.frame_files import FrameReader
from xdgdict.textfiles import read_lines

GRAMMAR = """
defdim syn {
  deftype "label" {det} deflabeltype "label"
  defentrytype {in: valency("label") out: valency("label")}
  useprinciple "principle.graph" {dims {D: syn}}
  useprinciple "principle.valency" {dims {D: syn} args {In: _.D.entry.in Out: _.D.entry.out}}}
defdim lex {defentrytype {word: string}}
usedim syn usedim lex
defentry {dim lex {word: "ジャム"} dim syn {out: {det!}}}
defentry {dim lex {word: "この"} dim syn {in: {det!}}}
"""


def read_entries(path, dictionary):
    reader = EntryReader(path, dictionary._lexicon.ontology, "user")
    entries = [(e.headword, e.slots, e.translations, e.example) for e in reader.entries()]
    return entries, [mistake.problem for mistake in reader.mistakes]


def read_classes(path, dictionary):
    return Ontology(dictionary._lexicon.wordnet, [path]).resolve("spread", Place("", 1))


def read_patterns(path, dictionary):
    files = pattern_files.PatternFiles(dictionary._lexicon.wordnet, [path])
    return files.patterns, files.links, files.nouns, [each.problem for each in files.mistakes]


def read_frames(path, dictionary):
    reader = FrameReader(path, dictionary._lexicon.ontology)
    return list(reader.frames()), [mistake.problem for mistake in reader.mistakes]


def read_exercise(path, dictionary):
    return dictionary.generate(exercise=path)


def read_grammar(path, _):
    return xdgdict.Grammar.load(path).parse("この ジャム", seconds=1).solutions


def read_table(path, _):
    reader = read_tables([path], None)
    return [table.users for table in reader.tables.values()], [m.problem for m in reader.mistakes]


def read_suite(path, _, grammar=xdgdict.Grammar(GRAMMAR)):  # noqa: B008
    return [(case.expected, case.count) for case in grammar.test(path, seconds=1).cases]


def read_import(path, _):
    one_synset = SimpleNamespace(store=SimpleNamespace(rows=lambda _: [("07642933-n",)]))
    return importing._read(path, one_synset, "ja").rows


def read_input(path, _):
    lines = list(read_lines(io.BytesIO(path.read_bytes()), path.name))
    for error in (line for line in lines if isinstance(line, xdgdict.Error)):
        raise error
    return [unicodedata.normalize("NFKC", line) for line in lines]


READERS = {
    ".entries": (
        read_entries,
        'noun JAM food()  fi: hillo  ja: ジャム  "Buy jam."\n'
        "verb SPREAD action(obj: food)  fi: sipaista\n",
    ),
    ".classes": (read_classes, "# ジャム\nspread = jam.n.01\n"),
    ".patterns": (
        read_patterns,
        'let @at = [any]に\n塗る(ぬる)  [any]が [any]を @at = spread "パンに塗る"\n',
    ),
    ".frames": (
        read_frames,
        "[spread Subj:{PERSON} *Prep_in|at:{bread, FOOD} → Prep_on]\n"
        "  message: A surface, as with ジャム.\n  example: I spread jam [on] bread.\n",
    ),
    ".tables": (read_table, "[ja.positions]\nジャム 奥\n[ja.steps]\npast\n  | gone by\n"),
    ".ul": (read_grammar, GRAMMAR),
    ".fcfg": (read_grammar, '% start S\nS -> D[N=?n] N[N=?n]\nD -> "この"\nN[N=1] -> "ジャム"\n'),
    ".exercises": (
        read_exercise,
        "exercise jam\nlevel 1\nprompt I buy jam.\nmeaning 買う(かう) = buy\n"
        "  subject 私(わたし) = I\n  object ジャム = jam\nanswer 私はジャムを買います\n",
    ),
    ".suite": (read_suite, "format 1\n1: この ジャム\nbad: ジャム\n"),
    ".tab": (read_import, "# Mine\tjpn\turl\tCC0\n07642933-n\tjpn:lemma\tジャム\n"),
    ".txt": (read_input, "I like jam.\n\nジャムが好きです\n"),
}
SAVED = {
    "BOM": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "no last line end": lambda text: text.rstrip().encode(),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
    "non-breaking spaces": lambda text: text.replace(" ", "\u00a0").encode(),
    "curly quotes": lambda text: re.sub(r'"(.*?)"', r"“\1”", text).encode(),
}


@pytest.fixture(scope="module", params=READERS)
def kind(request, dictionary, tmp_path_factory):
    """A sample, and a function from a file's bytes to what is read of them."""
    reader, sample = READERS[request.param]
    path = tmp_path_factory.mktemp("files") / f"mine{request.param}"

    def read(data):
        path.write_bytes(data)
        # Lines are kept as they were written, to be shown in messages.
        return re.sub(r"Place\(.*?text='.*?'\)", "", repr(reader(path, dictionary)))

    listed = pattern_files.japanese_files
    with pytest.MonkeyPatch.context() as patch:
        # Reading the core's patterns again for each example would take minutes.
        if reader is read_patterns:
            patch.setattr(
                pattern_files,
                "japanese_files",
                lambda paths: (listed(paths)[0], [path] * (path in paths)),
            )
        yield sample, read


def test_a_file_reads_the_same_however_it_is_saved(kind):
    sample, read = kind
    clean = read(sample.encode())
    assert re.search(r"ジャム|塗る|spread|\(1, 1\)", clean)
    assert {how: read(save(sample)) for how, save in SAVED.items()} == dict.fromkeys(SAVED, clean)


def test_shift_jis_is_named(kind):
    sample, read = kind
    with pytest.raises(xdgdict.SourceError, match=r"mine\.\w+:\d+:\d+: .* looks like shift_jis"):
        read(sample.encode("cp932"))


@given(data=st.data())
def test_anything_is_read_or_refused_with_a_message(kind, data):
    sample, read = kind
    encodings = st.sampled_from(["utf-8", "utf-8", "utf-16", "cp932", "cp1252"])
    saved = st.builds(str.encode, texts_like(sample), encodings, st.just("replace"))
    with suppress(xdgdict.Error):
        assert read(data.draw(saved | st.binary()))
