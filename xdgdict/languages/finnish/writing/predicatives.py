"""What follows "be": nominative or partitive, by what it is said of."""

from xdgdict.languages.finnish.declension import Declension, decline
from xdgdict.languages.finnish.writing.adverbials import adverbial
from xdgdict.languages.finnish.writing.draft import Draft, Setting, Words
from xdgdict.languages.finnish.writing.modifiers import adjective_phrase, number
from xdgdict.languages.finnish.writing.moments import moment_phrase
from xdgdict.languages.finnish.writing.nouns import is_open_amount, noun_phrase
from xdgdict.languages.finnish.writing.pronouns import (
    has_plural_lemma,
    is_personal,
    numeral_of,
    pronoun,
)
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import Table, WordList

_ALWAYS_NOMINATIVE = WordList("fi.always-nominative")
_QUALITIES = Table("fi.qualities", str)
_PLACE_WORDS = WordList("fi.english-place-adverbs")


def predicative(draft: Draft, node: Node, setting: Setting) -> Words:
    if node in draft.moments:
        return moment_phrase(draft, node)
    if (owned := node.having("'s", "'")) and owned.tag == "POS":
        draft.skip(owned)
        draft.doubt(
            "no rule for 's", setting.subject is None or setting.subject.is_a("man", "woman")
        )
        return noun_phrase(draft, node, "genitive", setting)
    if _is_age(node, setting):
        [*about, years] = number(draft, node, Declension())
        return [*about, years + "-" * years.isdigit() + "vuotias"]
    if node.source_lemma in _QUALITIES and (what := node.having("what")):
        how = agreement(draft, node, setting)
        quality = decline(_QUALITIES[node.source_lemma], "ADJ", how)
        return draft.say(what, "minkä") + draft.say(node, quality)
    doubt_subject(draft, node, setting)
    if node.pos in ("ADJ", "VERB") and not node.preposition:
        if node.tag == "JJS" or node.having("most"):
            draft.skip(node.having("the"))
        measure = _measure(draft, node, setting)
        return measure + adjective_phrase(draft, node, agreement(draft, node, setting), setting)
    if node.preposition or node.pos == "ADV" or node.entry_pos == "adv":
        draft.doubt("an idiom with be", node.pos == "ADV" and not _is_place_word(node))
        return adverbial(draft, node, None, setting)
    if node.form in ("what", "who"):
        return _question_word(draft, node, setting)
    is_share = node.form == "one" and node.child("nmod", "amod")
    is_count = node.pos == "NUM" or (numeral_of(node) and not node.is_a("money"))
    draft.doubt("a number as a predicate", is_count and not is_share)
    draft.doubt("an idiom with be", node.having("what", "no"))
    is_open = (is_open_amount(node) or _is_some_of(node, setting)) and not has_plural_lemma(node)
    is_divisible = node.tag in ("NNS", "NNPS") or node.is_a(
        "substance", "mass", "language", "money"
    )
    draft.doubt("a bare noun", is_open and not is_divisible and not node.is_a("people"))
    case = "partitive" if is_open and is_divisible else "nominative"
    return noun_phrase(draft, node, case, setting)


def _is_age(node: Node, setting: Setting) -> bool:
    is_of_one = setting.subject and setting.subject.is_a("people") and setting.person[0] == "S"
    is_bare = node.pos == "NUM" and not node.child("nmod", "case", "det", "conj", "obl")
    return bool(is_of_one and is_bare and node.form != "one")


def _question_word(draft: Draft, node: Node, setting: Setting) -> Words:
    """mikä tämä on, keitä he ovat"""
    is_several = setting.person.startswith("PL")
    is_of_pronoun = setting.subject is not None and setting.subject.pos == "PRON"
    if node.form == "what" and setting.subject and setting.subject.form in ("these", "those"):
        return draft.say(node, decline("mikä", "PRON", Declension("partitive")))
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
        draft.doubt("mikä or mitä", node.preposition and not node.is_a("container", "food"))
    elif subject and is_personal(subject) and node.pos == "NOUN" and not node.preposition:
        draft.doubt("a figure of speech", not node.is_a("people") and node.entry_pos == "noun")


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
