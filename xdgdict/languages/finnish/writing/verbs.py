"""Write a verb group: en ole voinut tulla."""

from dataclasses import replace

from xdgdict.languages.finnish.conjugation import PASSIVE, Conjugation, conjugate, infinitive
from xdgdict.languages.finnish.declension import Declension, decline, is_plural
from xdgdict.languages.finnish.endings import asking, in_person
from xdgdict.languages.finnish.lexemes import is_listed
from xdgdict.languages.finnish.writing.draft import Draft, Inflect, Setting, Words
from xdgdict.languages.finnish.writing.predicates import Predicate
from xdgdict.languages.tree import Node


def finite_verbs(
    draft: Draft, predicate: Predicate, person: str, setting: Setting, *, is_polar: bool
) -> Words:
    """The verbs in order, without the rest of a multiword translation."""
    how = Conjugation(person, predicate.tense, predicate.perfect, predicate.negative)
    finite, lemma = predicate.verb, predicate.lemma
    if predicate.modal:
        finite, lemma = predicate.modal, predicate.modal_lemma
        if person == PASSIVE and predicate.subject_case == "genitive":
            how = replace(how, person="SG3")
    group = conjugate(lemma.partition(" ")[0], how)
    words = [word for word in group or [lemma] if word]
    if is_polar and words:
        words[0] = asking(words[0])
    is_first = len(words) == 1

    def inflect(phrase: str) -> str | None:
        verb, *rest = phrase.split()
        conjugated = conjugate(verb, how)
        main = conjugated and (
            asking(conjugated.main) if is_polar and is_first else conjugated.main
        )
        return main and " ".join([main, *tail(rest, verb, setting)])

    _record(draft, finite, lemma, inflect)
    draft.doubt(f"no form for {finite.form}", group is None)
    if group and group.auxiliary and predicate.have:
        draft.say(predicate.have, words[-2])
    for negation in draft.left(predicate.head, "advmod"):
        if negation.source_lemma == "not" and words:
            draft.say(negation, words[0])
    if predicate.modal:
        form = predicate.modal.governs.get("xcomp", "infinitive")
        is_from_entry = predicate.modal_lemma == predicate.modal.translation
        words += infinitive_verb(draft, predicate, form if is_from_entry else "infinitive", setting)
    return words


def infinitive_verb(draft: Draft, predicate: Predicate, form: str, setting: Setting) -> Words:
    def inflect(phrase: str) -> str | None:
        verb, *rest = phrase.split()
        inflected = infinitive(verb, form)
        return inflected and " ".join([inflected, *tail(rest, verb, setting)])

    _record(draft, predicate.verb, predicate.lemma, inflect)
    word = infinitive(predicate.lemma.partition(" ")[0], form)
    draft.doubt(f"no form for {predicate.verb.form}", word is None)
    return [word or predicate.lemma]


def _record(draft: Draft, node: Node, lemma: str, inflect: Inflect) -> None:
    """The grammar may have overruled the translation, which then gets no form."""
    if lemma == node.translation:
        draft.write(node, inflect)
        return
    draft.skip(node)
    if form := inflect(lemma):
        draft.forms[node.index, lemma] = draft.overruled[node] = form
        draft.lemmas[node] = lemma


def tail(words: Words, verb: str, setting: Setting) -> Words:
    """What follows the verb of a multiword translation; a noun there is its object."""
    if not words or not has_noun(words) or (verb, words) == ("tehdä", ["mieli"]):
        return [*words[:-1], *(in_person(last, setting.person) for last in words[-1:])]
    phrase = " ".join(words)
    is_adjective = verb == "olla" and is_listed(words[-1], "ADJ")
    if verb == "olla":
        is_several = is_adjective and setting.person.startswith("PL") and not setting.impersonal
        how = Declension("partitive", plural=True) if is_several else Declension()
    elif setting.negative or setting.ongoing:
        how = Declension("partitive")
    else:
        how = Declension("nominative" if setting.impersonal or is_plural(phrase) else "genitive")
    return [decline(phrase, "ADJ" if is_adjective else "NOUN", how) or phrase]


def has_noun(words: Words) -> bool:
    """Whether they end in a dictionary form that declines, and is no adverb too."""
    last = words[-1]
    return is_listed(last, "NOUN", "ADJ") and not is_listed(last, "ADV", "ADP", "VERB")
