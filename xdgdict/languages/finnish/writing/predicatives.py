"""What follows "be": nominative or partitive, by what it is said of."""

from xdgdict.languages.finnish.declension import Declension, decline
from xdgdict.languages.finnish.writing.adverbials import adverbial
from xdgdict.languages.finnish.writing.draft import Draft, Setting, Words
from xdgdict.languages.finnish.writing.modifiers import adjective_phrase, number
from xdgdict.languages.finnish.writing.nouns import is_open_amount, noun_phrase
from xdgdict.languages.finnish.writing.pronouns import (
    has_plural_lemma,
    is_personal,
    numeral_of,
    pronoun,
)
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import WordList

_ALWAYS_NOMINATIVE = WordList("fi.always-nominative")
_PLACE_WORDS = WordList("fi.english-place-adverbs")


def predicative(draft: Draft, node: Node, setting: Setting) -> Words:
    if node.form == "o'clock" and not node.preposition and (hour := node.child("nummod")):
        draft.skip(node)
        return number(draft, hour, Declension())
    doubt_subject(draft, node, setting)
    if node.pos in ("ADJ", "VERB") and not node.preposition:
        measure = _measure(draft, node, setting)
        return measure + adjective_phrase(draft, node, agreement(draft, node, setting), setting)
    if node.preposition or node.pos == "ADV" or node.entry_pos == "adv":
        draft.doubt("an idiom with be", node.pos == "ADV" and not _is_place_word(node))
        return adverbial(draft, node, None, setting)
    if node.form in ("what", "who"):
        return _question_word(draft, node, setting)
    draft.doubt("a number as a predicate", node.pos == "NUM" or numeral_of(node))
    draft.doubt("an idiom with be", node.having("what", "no") or node.form == "one")
    is_open = (is_open_amount(node) or _is_some_of(node, setting)) and not has_plural_lemma(node)
    is_divisible = node.tag == "NNS" or node.is_a("substance", "mass", "language", "money")
    draft.doubt("a bare noun", is_open and not is_divisible and not node.is_a("people"))
    case = "partitive" if is_open and is_divisible else "nominative"
    return noun_phrase(draft, node, case, setting)


def _question_word(draft: Draft, node: Node, setting: Setting) -> Words:
    """mikä tämä on, keitä he ovat"""
    is_several = setting.person.startswith("PL")
    is_of_pronoun = setting.subject is not None and setting.subject.pos == "PRON"
    draft.doubt("mikä or mitä", node.form == "what" and is_of_pronoun and setting.person != "SG3")
    case = "partitive" if is_several and node.form == "who" else "nominative"
    return draft.say(node, decline(pronoun(node) or "", "PRON", Declension(case, is_several)))


def _is_some_of(node: Node, setting: Setting) -> bool:
    """They are some of my friends, he ovat ystäviäni, but all of my parents."""
    is_of_people = setting.subject is not None and is_personal(setting.subject)
    is_owned = node.tag == "NNS" and node.child("nmod:poss") is not None
    return is_of_people and is_owned and not node.is_a("set")


def doubt_subject(draft: Draft, node: Node, setting: Setting) -> None:
    """In "it is cold" and "they are big", Finnish must know what is meant."""
    subject = setting.subject
    draft.doubt(
        "agreement with a number",
        subject and numeral_of(subject) and node.pos != "ADV" and not node.preposition,
    )
    if subject and subject.form == "it":
        is_ambient = node.is_a("ambient", "time") or node.pos == "NUM"
        draft.doubt("what it stands for", is_ambient or node.source_lemma in ("time", "o'clock"))
    elif subject and pronoun(subject) == "he" and node.pos == "ADJ":
        draft.doubt("they: people or things", not node.is_a("personal"))
    elif subject and subject.form == "that" and node.pos == "ADJ":
        is_for_people = node.is_a("personal") and not node.is_a("verdict") and node.form != "right"
        draft.doubt("a word for people", is_for_people)
    elif subject and subject.form == "what":
        draft.doubt("mikä or mitä", node.preposition)
    elif subject and is_personal(subject) and node.pos == "NOUN" and not node.preposition:
        draft.doubt("a figure of speech", not node.is_a("people"))


def agreement(draft: Draft, adjective: Node, setting: Setting) -> Declension:
    subject = setting.subject
    if "subj" in adjective.governs:
        return Declension()
    if (subject and subject.is_clause) or adjective.child("expl") or adjective.is_a("climatic"):
        return Declension(
            "nominative" if adjective.translation in _ALWAYS_NOMINATIVE else "partitive"
        )
    if setting.person.startswith("PL"):
        is_set = subject and (has_plural_lemma(subject) or subject.is_a("set"))
        is_whole = is_set and subject and not subject.is_a("people")
        return Declension("nominative" if is_whole else "partitive", plural=True)
    if subject is None or subject.is_a("people"):
        return Declension()
    if subject.form in ("it", "that", "this", "everything", "nothing"):
        is_verdict = adjective.is_a("verdict") or adjective.form.endswith("ing")
        is_verdict |= (
            subject.form.endswith("thing") and adjective.translation not in _ALWAYS_NOMINATIVE
        )
        return Declension("partitive" if is_verdict else "nominative")
    is_action = subject.translation.endswith("minen") or subject.is_a("sport", "game", "subject")
    is_bare = is_open_amount(subject)
    if is_action and is_bare:
        return Declension(
            "nominative" if adjective.translation in _ALWAYS_NOMINATIVE else "partitive"
        )
    is_mass = subject.is_a("mass") or (is_bare and subject.is_a("substance"))
    is_mass &= not subject.is_a("meal")
    return Declension("partitive" if is_mass else "nominative")


def _measure(draft: Draft, adjective: Node, setting: Setting) -> Words:
    """kaksi metriä pitkä"""
    for unit in draft.left(adjective, "obl:unmarked", "nmod:unmarked"):
        if unit.index < adjective.index and numeral_of(unit):
            return noun_phrase(draft, unit, "nominative", setting)
    return []


def _is_place_word(node: Node) -> bool:
    return node.is_expression or node.form in _PLACE_WORDS
