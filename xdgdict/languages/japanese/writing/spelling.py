"""A meaning's phrases in writing and in kana, and what each English word became."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from xdgdict.languages.japanese.analyser import hiragana, morphemes
from xdgdict.languages.japanese.generation.grammar import Grammar
from xdgdict.languages.japanese.generation.meaning import Meaning
from xdgdict.languages.japanese.generation.roles import FIXED, ROLES
from xdgdict.languages.japanese.generation.sentences import generate, reading_of
from xdgdict.languages.japanese.generation.wordings import Wording
from xdgdict.languages.japanese.script import KANJI
from xdgdict.languages.japanese.writing.draft import Draft
from xdgdict.languages.tree import Node, Tree
from xdgdict.lexicon.tables import Table

_NOTES = Table("ja.word-notes", str)
_KATAKANA = re.compile("[ァ-ヴ][ァ-ヴー]*")
_WHAT = re.compile("^なに(?=です|でし|だ|の|と(?!$))")


class Said(NamedTuple):
    """One phrase. `mark` is the comma after it, if it has one."""

    node: Node | None
    text: str
    kana: str
    mark: str = ""


def said(draft: Draft, meaning: Meaning) -> list[Said]:
    root = meaning.root
    if FIXED in root.features and not root.children:
        wordings = [(root, Wording(root.word, root.role, 0))]
    else:
        [phrases] = generate(Grammar(meaning), 1)
        wordings = [(placed.concept, placed.wording) for placed in phrases]
    found = []
    for concept, wording in wordings:
        has_comma = ROLES[concept.role].sort == "clause" and concept.role not in (
            "quote",
            "purpose",
        )
        if wording.text:
            found.append(
                Said(draft.nodes.get(concept), wording.text, _kana(wording), "、" * has_comma)
            )
    return found


def _kana(wording: Wording) -> str:
    word = wording.word
    spelling = word.reading if re.search(r"\d", word.lemma) else word.kana
    first, *endings = wording.parts(spelling)
    rest = reading_of("".join(endings))
    if KANJI.search(rest):
        rest = "".join(m.reading if KANJI.search(m.surface) else m.surface for m in morphemes(rest))
    for run in _KATAKANA.findall(word.lemma):
        first = first.replace(hiragana(run), run, 1)
    return _WHAT.sub("なん", first + rest) if word.lemma == "何" else first + rest


def forms_of(draft: Draft, phrases: list[Said]) -> dict[tuple[int, str], str]:
    """A word's form is its phrase, with endings and particles."""
    texts = draft.said | {each.node: each.text for each in phrases if each.node}
    return {(word.index, word.translation): text for word, text in _shared(draft, texts)}


def _shared(draft: Draft, texts: dict[Node, str]) -> Iterator[tuple[Node, str]]:
    """Each word of a date or an amount shows the whole."""
    for node, text in texts.items():
        words = draft.measures[node].words if node in draft.measures else (node,)
        yield from ((word, text) for word in words)


def notes_of(draft: Draft, tree: Tree, phrases: list[Said]) -> dict[int, str]:
    """For the words whose rows would otherwise puzzle a reader of the sentence."""
    spoken = {each.node for each in phrases} | draft.said.keys()
    notes = {}
    for word in tree.words:
        is_unsaid = word.pos == "PRON" and word.lemmas and word in draft.used - spoken
        if is_unsaid and word.tag in ("PRP", "PRP$"):
            notes[word.index] = _NOTES["unsaid"]
        elif word in spoken and word.translation in _NOTES:
            notes[word.index] = _NOTES[word.translation]
    return notes
