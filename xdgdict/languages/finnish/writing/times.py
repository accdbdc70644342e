"""When and how long: each Finnish word for a time has its own case."""

from dataclasses import replace
from typing import NamedTuple

from xdgdict.languages.finnish.writing.draft import Draft, Setting, Words
from xdgdict.languages.finnish.writing.moments import moment_phrase
from xdgdict.languages.finnish.writing.nouns import TOTAL, noun_phrase
from xdgdict.languages.finnish.writing.pronouns import numeral_of
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import Table, WordList


class _Cases(NamedTuple):
    alone: str
    described: str
    repeated: str


_WEEKDAYS = WordList("fi.weekdays")
_CASES = Table("fi.time-cases", _Cases)
_DAYS = Table("fi.days", str)
_NEIGHBOURS = {"last": "viime", "next": "ensi"}
_MONTH = _Cases("inessive", "inessive", "")


def time_phrase(draft: Draft, node: Node, setting: Setting) -> Words | None:
    """None where the phrase does not tell a time in one of the ways known here."""
    if node in draft.moments:
        return moment_phrase(draft, node)
    preposition = node.preposition
    word = preposition.form if preposition else ""
    if node.form in _DAYS and not word:
        return draft.say(node, _DAYS[node.form])
    if not node.is_a("time") and node.source_lemma != "time":
        return None
    words: Words | None
    if word == "for" and node.tag == "NNS" and node.children == [preposition]:
        draft.doubt("a length of time", not node.is_a("duration"))
        words = noun_phrase(draft, node, "illative" if setting.negative else "partitive", setting)
    elif word in ("", "for") and _is_length(node):
        words = _length(draft, node, setting)
    elif word in ("", "in", "on", "at"):
        words = _point(draft, node, setting)
    else:
        return None
    if words:
        draft.skip(preposition)
    return words


def _is_length(node: Node) -> bool:
    return bool(node.child("nummod") or node.having("a", "an", "all", "a few", "many", "several"))


def _length(draft: Draft, node: Node, setting: Setting) -> Words:
    """A length of time has the case of an object: tunnin, kaksi tuntia, koko päivän."""
    # A command, a passive or a duty leaves it without an ending, as it does an object.
    plain = replace(
        setting, impersonal=setting.impersonal and setting.verb != "olla", negative=False
    )
    is_perfect = node.head and any(word.word_lemma == "have" for word in node.head.all("aux"))
    draft.doubt(
        "a length of time denied", setting.negative and not (is_perfect and node.preposition)
    )
    draft.doubt("one day", node.having("one") and not node.preposition)
    if node.source_lemma == "time" and node.tag == "NNS":
        [*count, _] = noun_phrase(draft, node, TOTAL, plain)
        return count + draft.say(node, "kertaa")
    draft.doubt("a length of time", not node.is_a("duration", "time-of-day", "season"))
    if whole := node.having("all"):
        return draft.say(whole, "koko") + noun_phrase(draft, node, "genitive", plain)
    siblings = node.head.children if node.head else []
    is_counted = any(n.form in ("once", "twice", "times") for n in (*siblings, node.head) if n)
    if not node.preposition and is_counted and node.having("a", "an"):
        return noun_phrase(draft, node, "inessive", plain)
    is_alone = not any(n.relation in ("obj", "obl:unmarked") for n in siblings if n is not node)
    is_length = node.preposition or numeral_of(node) or node.relation == "obj" or is_alone
    draft.doubt("a rate", not is_length)
    is_cut = node.head and any(word.word_form == "in" for word in node.head.members)
    draft.doubt("what in means", is_cut)  # come in ten minutes
    case = "illative" if setting.negative and node.preposition else TOTAL
    return noun_phrase(draft, node, case, plain)


def _point(draft: Draft, node: Node, setting: Setting) -> Words | None:
    noun = node.translation
    cases = _CASES.get(noun, _MONTH if noun.endswith("kuu") else None)
    if every := node.having("every", "each"):
        return draft.say(every, "joka") + noun_phrase(draft, node, "nominative", setting)
    if node.tag in ("NNS", "NNPS"):
        draft.skip(node.having("the"))
        return draft.say(node, cases.repeated) if cases and cases.repeated else None
    is_pointed_at = bool(node.having("this", "that", *_NEIGHBOURS))
    is_described = is_pointed_at or bool(node.child("amod", "nmod:poss"))
    if node.child("nummod") or node.having("a", "an") or not (node.preposition or node.children):
        return None
    if not cases:
        return None
    case = cases.described if is_described else cases.alone
    before, weekday = [], ""
    for child in draft.left(node, "amod", "compound", "nmod:unmarked"):
        if child.form in _NEIGHBOURS and not node.having("the"):
            before += draft.say(child, _NEIGHBOURS[child.form])
        elif child.form in _DAYS:
            before += draft.say(child, _DAYS[child.form])
        elif child.translation in _WEEKDAYS and not child.children:
            [weekday], case = draft.write(child), "essive"
    words = before + noun_phrase(draft, node, case, setting)
    words[-1] = weekday + "-" * (weekday[-1:] == words[-1][0]) + words[-1]
    if noun == "kuukausi" and is_pointed_at:
        words[-1:] = draft.say(node, "kuussa")
    return words
