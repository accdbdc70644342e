import io

import pytest

from xdgdict import Error
from xdgdict.charsets import encoding_named, likely_code_page
from xdgdict.textfiles import decode, read_legacy_text, read_lines


@pytest.mark.parametrize(
    ("text", "encoding", "named"),
    [
        ("it’s Tom’s", "cp1252", "windows-1252"),
        ("hännäkäs “ääliö”", "cp1252", "windows-1252"),
        ("Tomです", "cp932", "shift_jis"),
        ("noun DOG animal()  ja: 犬", "cp932", "shift_jis"),
        ("犬が好き", "euc_jp", "euc-jp"),
    ],
)
def test_the_message_names_a_code_page_that_reads_the_file(text, encoding, named):
    assert likely_code_page(text.encode(encoding)) == named
    assert text.encode(encoding).decode(encoding_named(named)) == text


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be", "iso2022_jp"])
def test_japanese_that_passes_for_ascii(encoding):
    stream = io.BytesIO("これはほんです\nあれもです\n".encode(encoding))
    assert list(read_lines(stream, "-")) == ["これはほんです", "あれもです"]


def test_long_input_keeps_its_lines():
    lines = [f"äiti {number}" for number in range(1000)]
    assert list(read_lines(io.BytesIO("\r\n".join(lines).encode()), "-")) == lines


def test_a_grammar_from_windows_keeps_its_quotes(tmp_path):
    (tmp_path / "g.ul").write_bytes("“don’t”".encode("cp1252"))
    assert read_legacy_text(tmp_path / "g.ul") == "“don’t”"


@pytest.mark.parametrize(("start", "kind"), [(b"{\\rtf1", "rich text"), (b"PK\3\4", "office")])
def test_documents_are_not_taken_for_text(start, kind):
    with pytest.raises(Error, match=kind):
        decode(start + b" dog", "essay")


@pytest.mark.parametrize("name", ["klingon", "punycode", "a\0"])
def test_only_character_sets_can_be_named(name):
    with pytest.raises(Error, match="there is no encoding"):
        encoding_named(name)
