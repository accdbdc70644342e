"""Where the sentence departs from its words' first translations."""

import re

from xdgdict.languages.finnish.analyser import lemmas
from xdgdict.languages.finnish.cases import ending_of
from xdgdict.languages.finnish.declension import PERSONS, Declined
from xdgdict.languages.finnish.writing.draft import Draft
from xdgdict.languages.interface import Written
from xdgdict.languages.tree import SUBJECTS, Node, Tree

_WORD = re.compile(r"\w+")


def written(tree: Tree, draft: Draft, text: str) -> Written:
    """Of a sentence in doubt, only what the grammar knows of its small words is told."""
    forms, chosen, notes = dict(draft.forms), {}, {}
    # että and ei are written as one word
    spaced = " ".join(_WORD.findall(text.lower())).replace("ette", "että e", 1)
    words = {*_WORD.findall(text.lower()), *spaced.split()}
    for node in tree.words:
        if draft.doubts and node.pos not in ("PRON", "SCONJ", "ADP"):
            continue
        form = draft.forms.get((node.index, node.translation))
        form = draft.overruled.get(node, form)
        if form and node.part_of is None and _is_in(form, words, node):
            forms.pop((node.index, node.translation), None)
            chosen[node.index] = lemma = _lemma_of(form, node, draft)
            forms[node.index, lemma] = form
        elif node.part_of is None and (note := draft.notes.get(node) or _note(node, draft)):
            notes[node.index] = note
    offered = None if draft.doubts else text
    return Written(forms, offered, doubts=draft.doubts, chosen=chosen, notes=notes)


def _is_in(form: str, words: set[str], node: Node) -> bool:
    """A noun or a number may be a part of a compound."""
    if node.pos in ("NOUN", "PROPN", "NUM", "ADJ"):
        return all(any(part in word for word in words) for part in _WORD.findall(form.lower()))
    return words.issuperset(_WORD.findall(form.lower()))


def _lemma_of(form: str, node: Node, draft: Draft) -> str:
    if node in draft.lemmas:
        return draft.lemmas[node]
    if node in draft.written or form == node.translation:
        return node.translation
    if isinstance(form, Declined) and form not in node.lemmas:
        return form.lemma
    possible = {form, *lemmas(form), *(each for each in node.lemmas if form.startswith(each))}
    return next((each for each in node.lemmas if each.removeprefix("ei ") in possible), str(form))


def _note(node: Node, draft: Draft) -> str | None:
    """How the sentence shows a word that it does not have."""
    head = node.head
    form = draft.forms.get((head.index, head.translation)) if head else None
    if node.relation == "case" and form and (ending := ending_of(form)):
        return f"shown by the {ending.case}: {ending.suffix} in {form}"
    if not node.translation:
        return None
    if node.relation == "nmod:poss" and isinstance(form, Declined) and form.how.possessor:
        return f"shown by the end of {form}"
    if node.relation in SUBJECTS and node.translation in PERSONS and node in draft.used:
        return "shown by the verb's ending"
    return None if draft.doubts else "the Finnish sentence does without it"
