"""Tell what kind of dictionary a file is, read it, and put it on the shelf."""

import re
from pathlib import Path

from langcodes import standardize_tag
from langcodes.tag_parser import LanguageTagError

from xdgdict.errors import Error
from xdgdict.lexicon.imports import freedict, lmf, shelf, tab
from xdgdict.lexicon.imports.glossary import Glossary, bad_import
from xdgdict.lexicon.store import log
from xdgdict.lexicon.wordnet import WordNet
from xdgdict.textfiles import decode, read_unpacked

_ENDINGS = re.compile(r"(\.(gz|xz|dz|tar|xml|tei|tab|tsv|txt|index|dict))+$")


def add(
    source: str, *, name: str | None = None, language: str | None = None, replace: bool = False
) -> shelf.Imported:
    """`source` is a file, or the id of a wordnet to download."""
    path = Path(source)
    name = name or re.sub(r"[^a-z0-9._-]+", "-", _ENDINGS.sub("", path.name.lower())).strip("-._")
    shelf.check_name(name, replace=replace)
    language = language and _code(language)
    wordnet = WordNet()
    log.info("Reading %s", source)
    if path.exists():
        glossary = _read(path, wordnet, language)
    else:
        with lmf.downloaded(source) as file:
            glossary = lmf.read(file, wordnet, language)
    if not glossary.rows:
        raise bad_import(f"{source} has no translations of English words or WordNet 3.0 synsets")
    language = language or (glossary.language and _code(glossary.language))
    if not language:
        raise bad_import(f"{source} does not say what language it is in; give it with --lang")
    return shelf.add(name, language, glossary)


def _read(path: Path, wordnet: WordNet, language: str | None) -> Glossary:
    if path.name.endswith(freedict.DICTD_ENDINGS):
        return freedict.read_dictd(path)
    if path.is_dir() or {".tar", ".tgz"}.intersection(path.suffixes):
        return lmf.read(path, wordnet, language)
    data = read_unpacked(path)
    start = data[:4000].replace(b"\0", b"")
    if b"<TEI" in start:
        return freedict.read_tei(path, data)
    if b"<?xml" in start or b"<LexicalResource" in start:
        return lmf.read(path, wordnet, language)
    return tab.read(path, decode(data, str(path)), wordnet)


def _code(language: str) -> str:
    """The shortest code: fin and fi-FI are fi."""
    try:
        return standardize_tag(language, macro=True).split("-")[0]
    except LanguageTagError as error:
        problem = f"{language!r} is no language code; give one such as sv with --lang"
        raise Error("unknown_language", problem) from error
