"""Wordnets in WN-LMF, read and downloaded by the wn library."""

import sys
import tarfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from lzma import LZMAError
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from xml.parsers.expat import ExpatError

from xdgdict.errors import Error
from xdgdict.lexicon.imports.glossary import Glossary, Row, bad_import, synset_key
from xdgdict.lexicon.wordnet import WordNet
from xdgdict.resources import data_directory

_OFFSET_LENGTH = len("02084071-n")
# wn checks a file with assertions and plain look-ups, and unpacks it with the standard library.
_DAMAGE = (AssertionError, KeyError, ValueError, EOFError, OSError, ExpatError, LZMAError)


@contextmanager
def downloaded(project: str) -> Iterator[Path]:
    """The file is kept in the data folder, and only while it is being imported."""
    import wn
    from wn.util import ProgressBar, ProgressHandler

    config = wn.config  # type: ignore[attr-defined]
    try:
        config.get_project_info(project)
    except wn.Error as error:
        problem = f"{project!r} is neither a file nor a wordnet that wn knows, such as omw-fi"
        raise Error("unreadable_file", problem) from error
    progress = ProgressBar if sys.stderr.isatty() else ProgressHandler
    with ExitStack() as cleanup:
        try:
            data_directory().mkdir(parents=True, exist_ok=True)
            folder = cleanup.enter_context(
                TemporaryDirectory(prefix=".download-", dir=data_directory())
            )
            # Asking for wn's data_directory would create it.
            cleanup.callback(setattr, config, "data_directory", config.database_path.parent)
            config.data_directory = Path(folder)
            path = wn.download(project, add=False, progress_handler=progress)
        except Exception as error:  # wn lets its HTTP client's errors through
            advice = "check the network, or fetch the file yourself and add that"
            problem = f"cannot download {project}: {error}"
            raise Error("download_failed", f"{problem}; {advice}") from error
        yield path


def read(path: Path, wordnet: WordNet, language: str | None) -> Glossary:
    """`language` picks one wordnet out of a collection."""
    import wn
    from langcodes import standardize_tag
    from wn import lmf, project

    try:
        lexicons: list[Any] = [
            lexicon
            for package in project.iterpackages(path)
            if package.type == "wordnet"
            for lexicon in lmf.load(package.resource_file(), progress_handler=None)["lexicons"]
        ]
        found = {standardize_tag(each["language"]).split("-")[0]: each for each in lexicons[::-1]}
    except (wn.Error, tarfile.TarError, *_DAMAGE) as error:
        cause = error.__cause__ or error
        raise bad_import(f"{path} is not valid WN-LMF: {cause or type(cause).__name__}") from error
    if language not in found and len(found) != 1:
        raise bad_import(f"{path} has wordnets for {sorted(found)}; choose one with --lang")
    code = language if language in found else next(iter(found))
    lexicon = found[code]
    return Glossary(code, list(_rows(lexicon, wordnet)), lexicon["label"], lexicon["license"])


def _rows(lexicon: Any, wordnet: WordNet) -> Iterator[Row]:
    synsets = {synset["id"]: synset for synset in lexicon.get("synsets", ())}
    links = _links(synsets, wordnet)
    senses = [
        (rank, sense["synset"], entry["lemma"]["writtenForm"])
        for entry in lexicon.get("entries", ())
        if not entry.get("external")
        for rank, sense in enumerate(entry.get("senses", ()))
        if sense.get("synset") in links
    ]
    # A word whose first sense this is names the synset better than one whose fifth it is.
    for _, synset, lemma in sorted(senses, key=lambda sense: sense[0]):
        yield Row(links[synset], "", "", lemma)


def _links(synsets: dict[str, Any], wordnet: WordNet) -> dict[str, str]:
    """The WordNet 3.0 synset of each, by interlingual index or, failing that, by its id."""
    # The index numbers WordNet 3.0's synsets in this order, from i1.
    order = "SELECT id FROM synsets ORDER BY instr('arvn', substr(id, -1)), id"
    by_index = {f"i{n}": key for n, [key] in enumerate(wordnet.store.rows(order), 1)}
    links = {name: by_index[s["ili"]] for name, s in synsets.items() if s.get("ili") in by_index}
    if links:
        return links
    known = set(by_index.values())
    keys = {name: synset_key(name[-_OFFSET_LENGTH:]) for name in synsets}
    return {name: key for name, key in keys.items() if key and key in known}
