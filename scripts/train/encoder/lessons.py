"""The sentences that the encoder learns from, each with what is known about it."""

import random
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import lemminflect

from scripts.corpora.readers import Tree, rows, trees
from xdgdict.languages.english.tokens import MAX_TOKENS, tokenize
from xdgdict.lexicon.entry import WORDNET_POS
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.lexicon.wordnet_compiler import nltk_reader, synset_id

UNLABELLED = -100
_UNIVERSAL_TAGS = {"n": "NOUN", "v": "VERB", "a": "ADJ", "r": "ADV"}


class Target(NamedTuple):
    """A word that is used in one of `senses`."""

    word: int
    lemma: str
    pos: str
    senses: tuple[str, ...]


@dataclass
class Lesson:
    """`source` names the text that it is from. Only running text shows how common a sense is."""

    words: list[str]
    source: str = ""
    is_running_text: bool = False
    targets: list[Target] = field(default_factory=list)
    joints: list[int] = field(default_factory=list)
    tags: list[str] = field(default_factory=list)
    heads: list[int] = field(default_factory=list)
    relations: list[str] = field(default_factory=list)


def is_held_out(source: str, one_in: int) -> bool:
    return zlib.crc32(source.encode()) % one_in == 0


def web_treebank(corpora: Path) -> list[Lesson]:
    return [
        _of_tree(tree, tree.comments["sent_id"].rpartition("-")[0])
        for tree in trees(corpora / "ud-english-ewt-train.conllu.gz")
        if len(tree.words) <= MAX_TOKENS
    ]


def spoken_treebanks(corpora: Path) -> list[Lesson]:
    adults = (
        tree
        for tree in trees(corpora / "ud-english-childes.conllu.gz")
        if "Child" not in tree.comments["speaker_role"] and len(tree.words) > 3
    )
    spoken = (*adults, *trees(corpora / "ud-english-eslspok.conllu.gz"))
    return [_of_tree(tree, "") for tree in spoken if len(tree.words) <= MAX_TOKENS]


def _of_tree(tree: Tree, source: str) -> Lesson:
    tags = [f"{upos} {xpos}" for upos, xpos in zip(tree.upos, tree.xpos, strict=True)]
    return Lesson(tree.words, source, tags=tags, heads=tree.heads, relations=tree.relations)


def as_typed(lesson: Lesson) -> Lesson:
    """Sometimes drop the capitals or the final stop, as people do when they look a thing up."""
    if random.random() < 0.1:
        lesson = replace(lesson, words=[word.lower() for word in lesson.words])
    last = len(lesson.words)
    if (
        random.random() < 0.25
        and last > 1
        and lesson.words[-1] in ".?!"
        and last not in lesson.heads
    ):
        names = ("words", "joints", "tags", "heads", "relations")
        lesson = replace(lesson, **{name: getattr(lesson, name)[:-1] for name in names})
    return lesson


def semcor(corpora: Path) -> Iterator[Lesson]:
    for (document, _), lines in groupby(rows(corpora / "semcor.tsv.gz"), lambda row: row[:2]):
        lesson = Lesson([], document, is_running_text=True)
        for *_, form, lemma, tag, _, synset in lines:
            words, start = _words_of(form), len(lesson.words)
            lesson.words += words
            if synset and tag != "NNP":
                carrier = start + (len(words) - 1) * synset.endswith("n")
                lemma = lemma.replace("_", " ").lower()
                lesson.targets.append(Target(carrier, lemma, synset[-1], (synset,)))
            # Names are joined whatever they are, so they teach nothing.
            joined = int("_" in form) if tag != "NNP" else UNLABELLED
            lesson.joints += [0, *[joined] * len(words)][: len(words)]
        if has_only_verbs(lesson):
            lesson.joints = []
        if lesson.targets and len(lesson.words) <= MAX_TOKENS:
            yield lesson


def has_only_verbs(lesson: Lesson) -> bool:
    return lesson.source.startswith("brownv")


def wordnet_examples() -> Iterator[Lesson]:
    with nltk_reader() as (reader, _):
        for synset in reader.all_synsets():
            key = synset_id(synset)
            for text in synset.examples():
                words = [token.plain for token in tokenize(text)]
                for name in synset.lemma_names():
                    lemma = name.replace("_", " ").lower()
                    word = place_of(lemma, key[-1], words)
                    if word is not None and len(words) <= MAX_TOKENS:
                        yield Lesson(words, text, targets=[Target(word, lemma, key[-1], (key,))])
                        break


def entry_examples(lexicon: Lexicon) -> Iterator[Lesson]:
    """The sentence that shows an entry's slots, for every sense that shares its definition."""
    entries = [entry for entry in lexicon.all_entries() if entry.pos in WORDNET_POS]
    alike = {(e.headword, key): e.senses for e in entries if e.definition for key in e.senses}
    for entry in entries:
        pos, words = (
            WORDNET_POS[entry.pos],
            [token.plain for token in tokenize(entry.example or "")],
        )
        senses = {
            same: None for key in entry.senses for same in alike.get((entry.headword, key), [key])
        }
        if senses and (word := place_of(entry.headword, pos, words)) is not None:
            yield Lesson(
                words, str(entry.place), targets=[Target(word, entry.headword, pos, (*senses,))]
            )


def place_of(lemma: str, pos: str, words: list[str]) -> int | None:
    """Where a headword stands, in any form. A verb's first word carries it, another's last."""
    forms = _forms(lemma.split()[0 if pos == "v" else -1], pos)
    return next((i for i, word in enumerate(words) if word.lower() in forms), None)


@cache
def _forms(lemma: str, pos: str) -> set[str]:
    tag = _UNIVERSAL_TAGS[pos]
    listed = lemminflect.getAllInflections(lemma, tag) or lemminflect.getAllInflectionsOOV(
        lemma, tag
    )
    regular = (lemma + "s", lemma + "es") if pos == "n" else ()
    return {lemma, *regular}.union(*listed.values())


@cache
def _words_of(form: str) -> list[str]:
    text = form.replace("_", " ").replace("``", '"').replace("''", '"')
    return [text] if text[:1] == "'" else [token.plain for token in tokenize(f"{text} x")][:-1]
