"""A whole sentence or phrase, and the forms of the words that no rule reached."""

import re

from xdgdict.languages.finnish.declension import Declension
from xdgdict.languages.finnish.writing import doubts
from xdgdict.languages.finnish.writing.adverbials import adverbial
from xdgdict.languages.finnish.writing.attributes import attributes
from xdgdict.languages.finnish.writing.clauses import clause
from xdgdict.languages.finnish.writing.complements import infinitive_clause
from xdgdict.languages.finnish.writing.draft import Draft, Setting, Words, words_of
from xdgdict.languages.finnish.writing.figures import gather_figures
from xdgdict.languages.finnish.writing.modifiers import adjective_phrase
from xdgdict.languages.finnish.writing.moments import moment_phrase
from xdgdict.languages.finnish.writing.nouns import noun_phrase
from xdgdict.languages.finnish.writing.reshaping import without_let
from xdgdict.languages.finnish.writing.rewriting import rewritten
from xdgdict.languages.tree import AUXILIARIES, SUBJECTS, Node, Tree, comma_doubts

_AND_NOT = re.compile(r", ((?:en|et|emme|ette|älä)kä)\b")
_THAT_NOT = re.compile(r"\bettä (en|et|ei|emme|ette|eivät)\b")


def drafted(tree: Tree) -> tuple[Draft, str]:
    """The best sentence that the rules can make, with their doubts about it."""
    draft = Draft(clause, attributes)
    quote = _unquote(tree)
    stop = tree.stop or "?" * tree.is_question
    gather_figures(draft, tree)
    root = rewritten(draft, without_let(tree.root))
    words = _phrase(draft, root, is_sentence=bool(stop))
    draft.doubt("a question in the order of a statement", "?" in stop and not draft.is_question)
    draft.doubt(
        "a fragment",
        stop
        and not root.is_clause
        and not _is_plain_fragment(draft, root, stop)
        and root.entry_pos != "intj"
        and not (root.is_expression and root.entry_pos == "adv"),
    )
    is_unchanged = all(n.is_kept or not n.lemmas for n in root.descendants())
    draft.doubt("nothing to translate", is_unchanged and not (draft.moments or draft.doubts))
    for node in root.descendants():
        if node in draft.used or node.form in (",", stop) or _is_hyphen(node):
            continue
        draft.doubt(f"no rule for {node.form}")
        if node.lemmas:
            _phrase(draft, node, is_sentence=True)
    draft.doubts += (doubt for doubt in tree.doubts if doubt not in draft.settled)
    draft.doubts += comma_doubts(root)
    draft.doubts += (reason for node in draft.written for reason in doubts.of_word(node))
    text = re.sub(r"( ,)+", ",", " " + " ".join(words)).strip(" ,")
    text = _AND_NOT.sub(r" \1", text)
    text = _THAT_NOT.sub(r"ett\1", text)
    if tree.words[0].text[0].isupper() and (stop or root.is_clause):
        text = text[:1].upper() + text[1:]
    return draft, quote + text + stop + quote


def _unquote(tree: Tree) -> str:
    """Take the marks off a sentence that is quoted whole, and return the Finnish one."""
    first, last = tree.words[0], tree.words[-1]
    is_quoted = first.text in '"“' and last.text in '"”' and len(tree.words) > 2
    if not is_quoted or first.children or last.children:
        return ""
    for mark in (first, last):
        mark.move_to(None, "absorbed")
    tree.words = tree.words[1:-1]
    return "”"


def _is_plain_fragment(draft: Draft, root: Node, stop: str) -> bool:
    """ "Two tickets to Oulu." is one; "Nice try!" may be a set phrase."""
    if root.having("what") and root.having("a", "an"):
        return stop != "?"
    is_marked = root.child("det", "nummod", "case", "nmod:poss") or root in draft.moments
    return bool(is_marked) and stop == "." and not root.having("no", "some", "any")


def _is_hyphen(node: Node) -> bool:
    return node.form == "-" and node.head is not None and node.head.pos == "NUM"


def _phrase(draft: Draft, node: Node, *, is_sentence: bool) -> Words:
    setting = Setting()
    if node in draft.moments and not node.is_clause:
        return moment_phrase(draft, node)
    if node.entry_pos == "intj":
        draft.skip(*(child for child in node.children if child.part_of == node.index))
        draft.is_question = node.form.startswith(("how", "what"))
        obliques = draft.left(node, "obl", "nmod") if node.governs else []
        words = draft.write(node)
        words += (word for each in obliques for word in adverbial(draft, each, node, setting))
        for name in draft.left(node, "vocative"):
            words += [",", *noun_phrase(draft, name, "nominative", setting)]
        return words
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
