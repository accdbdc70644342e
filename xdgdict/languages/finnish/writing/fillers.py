"""The filler of a phrase entry's slot, in the case or form that the entry asks for."""

from dataclasses import replace

from xdgdict.languages.finnish import places
from xdgdict.languages.finnish.analyser import lemmas
from xdgdict.languages.finnish.writing import doubts, pronouns
from xdgdict.languages.finnish.writing.adverbials import marked
from xdgdict.languages.finnish.writing.attributes import attributes
from xdgdict.languages.finnish.writing.clauses import clause
from xdgdict.languages.finnish.writing.complements import infinitive_clause
from xdgdict.languages.finnish.writing.draft import Draft, Setting, Words, words_of
from xdgdict.languages.finnish.writing.figures import gather_figures
from xdgdict.languages.finnish.writing.nouns import TOTAL
from xdgdict.languages.finnish.writing.times import time_phrase
from xdgdict.languages.interface import Filled
from xdgdict.languages.tree import Node, Tree

_INNER = ("inessive", "illative", "elative")


def fill(node: Node, form: str) -> Filled | None:
    if "/" in form:
        return Filled(form.split("/")[_is_several(node)].strip(), None, {})
    draft = Draft(clause, attributes)
    case, *flags = form.split() or ["infinitive" if node.pos == "VERB" else "nominative"]
    setting = Setting(negative="negative" in flags, impersonal="impersonal" in flags)
    words = _words(draft, node, case, setting)
    is_whole = all(each in draft.used or each.form == "-" for each in node.descendants())
    senses = (reason for each in draft.written for reason in doubts.of_word(each))
    if not words or not is_whole or draft.doubts or any(senses):
        return None
    return Filled(" ".join(words).replace(" ,", ",").strip(" ,"), None, draft.forms)


def _words(draft: Draft, node: Node, case: str, setting: Setting) -> Words | None:
    if case == "time":
        words = sorted(node.descendants(), key=lambda word: word.index)
        gather_figures(draft, Tree(node, words, "optimal", []))
        said = time_phrase(draft, node, setting)
        return said or (draft.write(node) if node.entry_pos == "adv" else None)
    if node.pos == "VERB" and case in ("infinitive", "illative", "inessive", "abessive"):
        node.tag = "VB"
        return words_of(infinitive_clause(draft, node, case, setting))
    if case == "existential":
        case, setting = TOTAL, replace(setting, impersonal=True)
    is_place = case in _INNER and places.is_local(case)
    return marked(draft, node, case, setting, is_place)


def _is_several(node: Node) -> bool:
    if pronouns.numeral_of(node):
        return False
    is_plural = pronouns.is_plural_in_english(node) or pronouns.has_plural_lemma(node)
    return is_plural or node.child("conj") is not None


def form_in(lemma: str, text: str) -> str | None:
    words = [word.strip(",") for word in text.split()]
    found = [
        next((word for word in words if part == word or part in lemmas(word)), "")
        for part in lemma.split()
    ]
    return " ".join(found) if all(found) else None
