"""A whole sentence or phrase, and the forms of the words that no rule reached."""

import re

from xdgdict.languages.finnish.declension import Declension
from xdgdict.languages.finnish.writing import doubts
from xdgdict.languages.finnish.writing.adverbials import adverbial
from xdgdict.languages.finnish.writing.clauses import clause
from xdgdict.languages.finnish.writing.complements import infinitive_clause
from xdgdict.languages.finnish.writing.draft import Draft, Setting, Words, words_of
from xdgdict.languages.finnish.writing.modifiers import adjective_phrase
from xdgdict.languages.finnish.writing.nouns import noun_phrase
from xdgdict.languages.finnish.writing.reshaping import without_let
from xdgdict.languages.tree import AUXILIARIES, SUBJECTS, Node, Tree, comma_doubts

_THAT_NOT = re.compile(r"\bettä (en|et|ei|emme|ette|eivät)\b")


def drafted(tree: Tree) -> tuple[Draft, str]:
    """The best sentence that the rules can make, with their doubts about it."""
    root = without_let(tree.root)
    draft = Draft(clause)
    stop = tree.stop
    words = _phrase(draft, root, is_sentence=bool(stop))
    draft.doubt("a question in the order of a statement", "?" in stop and not draft.is_question)
    draft.doubt(
        "a fragment",
        stop
        and not root.is_clause
        and root.entry_pos != "intj"
        and not (root.is_expression and root.entry_pos == "adv"),
    )
    draft.doubt("nothing to translate", all(n.is_kept or not n.lemmas for n in root.descendants()))
    for node in root.descendants():
        if node in draft.used or node.form in (",", stop) or _is_hyphen(node):
            continue
        draft.doubt(f"no rule for {node.form} as {node.relation}")
        if node.lemmas:
            _phrase(draft, node, is_sentence=True)
    draft.doubts += tree.doubts
    draft.doubts += comma_doubts(root)
    draft.doubts += (reason for node in draft.written for reason in doubts.of_word(node))
    text = re.sub(r"( ,)+", ",", " " + " ".join(words)).strip(" ,")
    text = _THAT_NOT.sub(r"ett\1", text)
    if tree.words[0].text[0].isupper() and (stop or root.is_clause):
        text = text[:1].upper() + text[1:]
    return draft, text + stop


def _is_hyphen(node: Node) -> bool:
    return node.form == "-" and node.head is not None and node.head.pos == "NUM"


def _phrase(draft: Draft, node: Node, *, is_sentence: bool) -> Words:
    setting = Setting()
    if node.entry_pos == "intj":
        draft.skip(*(child for child in node.children if child.part_of == node.index))
        draft.is_question = node.form.startswith(("how", "what"))
        obliques = draft.left(node, "obl", "nmod") if node.governs else []
        return draft.write(node) + [w for o in obliques for w in adverbial(draft, o, node, setting)]
    if node.is_clause:
        is_finite = node.child(*SUBJECTS, "expl", "let") or node.tag in ("VBZ", "VBD")
        is_command = node.head is None and not node.having("to") and node.tag != "VBG"
        if is_finite or (is_command and (is_sentence or node.children)):
            return clause(draft, node)
        # A verb alone is a word to look up, not a command.
        draft.doubt("a participle", node.tag != "VB" and not node.child(*AUXILIARIES))
        return words_of(infinitive_clause(draft, node, "infinitive", Setting(impersonal=True)))
    if node.preposition or node.pos == "ADV" or node.entry_pos == "adv":
        return adverbial(draft, node, node.head, setting)
    if node.pos == "ADJ":
        return adjective_phrase(draft, node, Declension(), setting)
    if node.pos in ("NOUN", "PROPN", "PRON", "NUM"):
        return noun_phrase(draft, node, "nominative", setting)
    draft.doubt("a function word alone")
    return draft.write(node)
