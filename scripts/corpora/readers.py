"""Readers for the corpora that the training scripts learn from."""

import gzip
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from xdgdict.languages.english.tokens import plain_form


@dataclass(frozen=True)
class Tree:
    """A treebank sentence. Heads count from 1; 0 is the root."""

    words: list[str]
    upos: list[str]
    xpos: list[str]
    heads: list[int]
    relations: list[str]
    comments: dict[str, str]


def lines(path: Path) -> Iterator[str]:
    with gzip.open(path, "rt", encoding="utf-8", errors="replace") as file:
        yield from (line.rstrip("\n") for line in file)


def rows(path: Path) -> Iterator[list[str]]:
    return (line.split("\t") for line in lines(path))


def trees(path: Path) -> Iterator[Tree]:
    comments: dict[str, str] = {}
    table: list[list[str]] = []
    for row in rows(path):
        if row[0].startswith("#"):
            name, _, value = row[0][2:].partition(" = ")
            comments[name] = value
        elif row[0].isdigit():
            table.append(row)
        elif not row[0] and table:
            _, words, _, upos, xpos, _, heads, relations, *_ = map(list, zip(*table, strict=True))
            if all(head.isdigit() for head in heads):
                plain = [plain_form(word) for word in words]
                yield Tree(plain, upos, xpos, list(map(int, heads)), relations, comments)
            comments, table = {}, []


def _masc(corpora: Path) -> Iterator[str]:
    for line in lines(corpora / "english-masc.txt.gz"):
        yield " ".join(word.rpartition("_")[0] for word in line.split())


def _tatoeba(corpora: Path) -> Iterator[str]:
    yield from {row[0]: None for row in rows(corpora / "tatoeba-en-fi.tsv.gz")}
    yield from {row[1]: None for row in rows(corpora / "tatoeba-ja-en.tsv.gz")}


def _semcor(corpora: Path) -> Iterator[str]:
    semcor: dict[tuple[str, str], list[str]] = {}
    for document, sentence, form, *_ in rows(corpora / "semcor.tsv.gz"):
        semcor.setdefault((document, sentence), []).append(form.replace("_", " "))
    yield from (" ".join(words) for words in semcor.values())


NATIVE_ENGLISH: dict[str, Callable[[Path], Iterator[str]]] = {
    "commonvoice": lambda corpora: lines(corpora / "english-commonvoice.txt.gz"),
    "onestop": lambda corpora: lines(corpora / "english-onestop.txt.gz"),
    "selfdialogue": lambda corpora: lines(corpora / "english-selfdialogue.txt.gz"),
    "masc": _masc,
    "tatoeba": _tatoeba,
    "semcor": _semcor,
}


def native_english(corpora: Path) -> Iterator[str]:
    """Running text from every English corpus whose licence allows shipping what it teaches."""
    for read in NATIVE_ENGLISH.values():
        yield from read(corpora)
