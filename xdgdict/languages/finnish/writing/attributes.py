"""What follows a noun: a name, a phrase with a preposition, an infinitive."""

from xdgdict.languages.finnish.conjugation import PASSIVE, participle
from xdgdict.languages.finnish.writing.adverbials import adverbial, marked
from xdgdict.languages.finnish.writing.complements import infinitive_clause
from xdgdict.languages.finnish.writing.draft import Draft, Setting, Words, words_of
from xdgdict.languages.finnish.writing.nouns import TOTAL, noun_phrase
from xdgdict.languages.tree import SUBJECTS, Node
from xdgdict.lexicon.tables import WordList

_WITH_INFINITIVE = WordList("fi.nouns-with-an-infinitive")
_LEADING_TO = WordList("fi.english-nouns-of-direction")
_PLACING = WordList("fi.english-static-prepositions")
_VAGUE_THINGS = ("something", "anything", "nothing", "a lot", "much", "lots")


def attributes(draft: Draft, noun: Node, case: str, setting: Setting) -> Words:
    words: Words = []
    for child in draft.left(noun, "appos", "flat", "nummod", "nmod", "acl"):
        if child.index < noun.index:
            continue
        if child.relation == "nmod":
            words += _phrase(draft, noun, child)
        elif child.relation == "acl":
            words += _clause(draft, noun, child, setting)
        elif noun.pos == "NOUN" and child.index == noun.index + 1:
            # A person's name declines too: ystävälleni Annalle, but huoneessa 12.
            is_person = noun.is_a("people", "animal") and child.pos == "PROPN"
            if is_person or child.pos in ("PROPN", "NUM"):
                words += noun_phrase(draft, child, case if is_person else "nominative", setting)
    return words


def _phrase(draft: Draft, noun: Node, phrase: Node) -> Words:
    if phrase in draft.moments:
        return adverbial(draft, phrase, None, Setting())
    preposition = phrase.preposition
    word = preposition.form if preposition else ""
    if word == "with" and noun.is_a("room", "building") and not phrase.is_a("people"):
        draft.skip(preposition)
        having = marked(draft, phrase, TOTAL, Setting(impersonal=True))
        return [",", "joissa" if noun.tag == "NNS" else "jossa", "on", *having, ","]
    if word == "with" and noun.is_a("food", "drink") and phrase.is_a("food", "drink"):
        draft.skip(preposition)
        return marked(draft, phrase, "genitive kanssa", Setting())
    if word == "for" and phrase.is_a("duration", "time-of-day") and phrase.child("nummod", "det"):
        draft.skip(preposition)
        return marked(draft, phrase, "translative", Setting())
    is_free = word in ("from", "about", "without", "for") or word in _PLACING
    is_free |= word == "to" and (noun.source_lemma in _LEADING_TO or noun.is_a("vehicle"))
    is_free |= word == "with" and phrase.is_a("people") and not noun.is_a("people")
    if word in ("to", "until", "till") and noun.having("from") and phrase.is_a("weekday", "month"):
        draft.skip(preposition)
        return marked(draft, phrase, "illative", Setting())
    if word == "for" and phrase.is_a("time") and not phrase.is_a("meal"):
        return []
    is_worn = word == "in" and phrase.is_a("clothing")
    return adverbial(draft, phrase, None, Setting()) if is_free and not is_worn else []


def _clause(draft: Draft, noun: Node, verb: Node, setting: Setting) -> Words:
    to = verb.having("to")
    if verb.child(*SUBJECTS) or to is None:
        return []
    is_bare = verb.children == [to] and verb.pos == "VERB"
    if noun.form in _VAGUE_THINGS and is_bare:
        draft.skip(to)
        return draft.write(verb, lambda lemma: _to_be_done(lemma, "avaa"))
    if noun.translation in _WITH_INFINITIVE:
        doing = Setting(person=setting.person, subject=setting.subject, impersonal=True)
        return words_of(infinitive_clause(draft, verb, "infinitive", doing))
    if is_bare and noun.head and noun.head.source_lemma == "have" and verb.source_lemma == "do":
        draft.skip(to)
        return draft.write(verb, lambda lemma: _to_be_done(lemma, "avana"))
    return []


def _to_be_done(lemma: str, ending: str) -> str | None:
    """jotain juotavaa, työtä tehtävänä"""
    done = participle(lemma, PASSIVE)
    if done is None:
        return None
    return done[:-1] + (ending if done.endswith("u") else ending.replace("a", "ä"))
