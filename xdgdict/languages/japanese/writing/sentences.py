"""A whole sentence, or the meaning that an exercise is made from."""

import re

from xdgdict.errors import Error
from xdgdict.languages.interface import Written
from xdgdict.languages.japanese.generation.meaning import Meaning
from xdgdict.languages.japanese.generation.roles import OF_NOUNS, OF_PREDICATES, ROLES
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.particles import CASES
from xdgdict.languages.japanese.writing.clauses import clause
from xdgdict.languages.japanese.writing.draft import Draft, UnsureError, doubt
from xdgdict.languages.japanese.writing.evidence import (
    prefer_grammatical,
    prefer_usual,
    supports,
    word_doubts,
)
from xdgdict.languages.japanese.writing.spelling import forms_of, notes_of, said
from xdgdict.languages.japanese.writing.utterances import utterance
from xdgdict.languages.tree import Node, Tree, comma_doubts


def meaning_of(tree: Tree, lexicon: JapaneseLexicon) -> Meaning:
    """For an exercise, which accepts every translation that the English allows."""
    try:
        doubt("its grammar", tree.status == "partial")
        draft = Draft(lexicon, clause, is_lenient=True)
        for word in tree.words:
            prefer_grammatical(draft, word)
        *openings, meaning = utterance(draft, tree)
        doubt("the words before the sentence", openings)
        for concept in meaning.concepts:
            # A diagnosis explains only what an exercise file can say.
            known = (*ROLES[concept.role].marks, *CASES * (ROLES[concept.role].sort == "case"), "")
            is_taught = concept.features <= {*OF_PREDICATES, *OF_NOUNS}
            doubt(f"“{concept.english}” here", not is_taught or {*concept.particles} - {*known})
        return Meaning(meaning.root)
    except UnsureError as unsure:
        advice = "use a simpler sentence, or write the meaning as an exercise"
        cause = re.sub("^no rule for (.*)", r"“\1” here", str(unsure))
        raise Error("unclear_meaning", f"cannot make a meaning of {cause}; {advice}") from unsure


def draft_of(words: list[Node], lexicon: JapaneseLexicon) -> Draft:
    """For a translation. The words are weighed before any rule has moved them."""
    draft = Draft(lexicon, clause, is_lenient=False)
    for word in words:
        prefer_usual(draft, word)
        prefer_grammatical(draft, word)
    draft.supports = supports(words)
    return draft


def write(tree: Tree, lexicon: JapaneseLexicon) -> Written:
    draft = draft_of(tree.words, lexicon)
    doubts = [*tree.doubts, *comma_doubts(tree.root)]
    try:
        parts = [said(draft, meaning) for meaning in utterance(draft, tree)]
    except UnsureError as unsure:
        return Written({}, None, doubts=[*doubts, str(unsure)])
    except Error:
        return Written({}, None, doubts=doubts)
    phrases = [phrase for part in parts for phrase in part]
    forms = forms_of(draft, phrases)
    chosen = {node.index: lemma for node, lemma in draft.chosen.items()}
    if doubts := [*doubts, *word_doubts(draft)]:
        return Written(forms, None, doubts=doubts, chosen=chosen)
    stop = "。" * bool(tree.stop)
    text = "、".join("".join(each.text + each.mark for each in part) for part in parts)
    kana = "、".join(" ".join(each.kana + each.mark for each in part) for part in parts)
    kana = kana.replace("、 ", "、")
    return Written(
        forms, text + stop, kana + stop, chosen=chosen, notes=notes_of(draft, tree, phrases)
    )
