"""Finite clauses, and the clauses that hang on them."""

from xdgdict.languages.finnish.conjugation import PASSIVE, negation_of
from xdgdict.languages.finnish.writing import openings, subjects
from xdgdict.languages.finnish.writing.complements import infinitive_clause, pieces
from xdgdict.languages.finnish.writing.draft import Draft, Setting, Words, words_of
from xdgdict.languages.finnish.writing.nouns import noun_phrase
from xdgdict.languages.finnish.writing.order import in_order
from xdgdict.languages.finnish.writing.predicates import Predicate, predicate_of
from xdgdict.languages.finnish.writing.pronouns import person_of
from xdgdict.languages.finnish.writing.questions import is_polar, is_tag
from xdgdict.languages.finnish.writing.reshaping import reshape
from xdgdict.languages.finnish.writing.verbs import finite_verbs
from xdgdict.languages.tree import SUBJECTS, Node

# What the parser takes for a clause after these is an object and an infinitive.
_CAUSING = ("make", "let", "have", "help", "like", "get")


def clause(draft: Draft, head: Node, shared: tuple[Predicate, Setting] | None = None) -> Words:
    """`shared` is the clause before "and", whose subject this one may have too."""
    is_suggestion = reshape(draft, head)
    draft.doubt("a greeting in a clause", head.entry_pos == "intj")
    draft.doubt(
        "a set phrase with a subject", any(m.parsed_relation == "nsubj" for m in head.members)
    )
    opening = openings.opening(draft, head)
    polar = is_polar(draft, head)
    asking = polar or bool(head.question_word)
    is_why_not = head.having("why") and head.having("do") and head.having("n't")
    draft.doubt("a suggestion or a question", is_why_not and head.having("we"))
    draft.is_question |= asking and head.head is None
    predicate = predicate_of(draft, head, asking=asking)
    subject = head.child(*SUBJECTS)
    if is_suggestion:
        person = "PL1"
        draft.doubt("a suggestion with a subject case", "subj" in head.governs)
    elif subject:
        person = "SG3" if subject.is_clause else person_of(subject)
    elif shared:
        _share(draft, predicate, shared[0])
        subject, person = shared[1].subject, shared[1].person
    else:
        person = _command(draft, predicate)
    is_passive = predicate.passive or is_suggestion
    agrees = predicate.subject_case == "nominative" and not head.is_existential
    agrees &= not (subject and subject.is_clause)
    agreed = PASSIVE if is_passive else person if agrees else "SG3"
    setting = Setting(
        verb=predicate.lemma.partition(" ")[0],
        subject=subject,
        person=person,
        negative=predicate.negative,
        asking=asking,
        impersonal=is_passive or not agrees or predicate.tense == "imperative",
        # Giving back or having on is whole, however English says it.
        ongoing=predicate.ongoing and " " not in predicate.lemma,
        negation=negation_of(agreed, predicate.tense),
        is_past=predicate.tense == "past",
    )
    verbs = finite_verbs(draft, predicate, agreed, setting, is_polar=polar)
    opening += openings.politeness(draft, predicate, asking)
    first, late = subjects.subject(draft, predicate, setting)
    placed = [*pieces(draft, predicate, setting), *late]
    words = in_order(draft, predicate, first, verbs, placed, is_polar=polar)
    if predicate.negative and opening == ["ja"] and setting.negation in words:
        words.remove(setting.negation)
        opening = draft.say(head.all("cc")[0], setting.negation + "kä")
        draft.skip(head.having("not", "n't"))
    before, after = _attached(draft, predicate, setting)
    return [*opening, *before, *words, *after]


def _share(draft: Draft, predicate: Predicate, first: Predicate) -> None:
    """In "will come and stay", the second verb has the first one's tense."""
    head = predicate.head
    is_bare = not head.child("aux") and predicate.verb.tag in ("VB", "VBG", "VBN", "VBP")
    if is_bare or first.tense == "imperative":
        predicate.tense, predicate.perfect = first.tense, first.perfect
    draft.doubt("a shared auxiliary", is_bare and (first.modal or first.negative or first.passive))
    draft.doubt("a shared subject", predicate.subject_case != first.subject_case)
    draft.doubt("a shared object", head.child("obj") and head.index == first.head.index + 2)


def _command(draft: Draft, predicate: Predicate) -> str:
    """The person of a clause that has no subject."""
    head = predicate.head
    is_command = predicate.verb.tag in ("VB", "VBP") and not head.child("expl")
    is_command &= all(word.source_lemma == "do" for word in head.all("aux"))
    if not is_command or head.relation not in ("root", "conj", "parataxis"):
        draft.doubt("a clause with no subject", not head.child("expl") or head.is_existential)
        return "SG3"
    predicate.tense = "imperative"
    is_involuntary = predicate.lemma in ("saada", "päästä", "nähdä") or "subj" in head.governs
    draft.doubt("a command", is_involuntary or predicate.passive or head.having("?"))
    return "PL2" if head.having("yourselves") else "SG2"


def _attached(draft: Draft, predicate: Predicate, setting: Setting) -> tuple[Words, Words]:
    """What comes before a clause and after it, set off by commas."""
    head = predicate.head
    before: Words = []
    after: Words = []
    for other in draft.left(head, "ccomp", "advcl", "conj", "vocative", "parataxis", "discourse"):
        if other.relation == "vocative":
            words = noun_phrase(draft, other, "nominative", setting)
        elif head.head is None and other.index > head.index and is_tag(other):
            draft.skip(*other.descendants())
            draft.is_question = True
            words = ["vai mitä"]
        elif other.relation == "conj" and other.is_clause:
            words = clause(draft, other, (predicate, setting))
            if other.having("and") and not other.child("expl", *SUBJECTS):
                after += words
                continue
        elif other.is_clause and other.relation != "discourse":
            words = _subordinate(draft, head, other)
        else:
            continue
        if other.index < head.index:
            before += [*words, ","]
        else:
            after += [",", *words]
    return before, after


def _subordinate(draft: Draft, head: Node, other: Node) -> Words:
    if other.relation != "ccomp":
        draft.doubt("a clause with no conjunction", not openings.conjunction_of(other))
        is_asked = head.is_a("speech", "thinking") and not head.child("obj", "ccomp", "xcomp")
        is_asked = is_asked and other.index > head.index
        draft.doubt("when: a time or a question", is_asked and other.having("when"))
        return clause(draft, other)
    draft.doubt("a quotation", other.index < head.index or head.having(","))
    draft.doubt("a clause as an object", head.pos == "NOUN" or head.source_lemma in _CAUSING)
    draft.doubt("a relative clause", any(thing.form.endswith("thing") for thing in head.all("obj")))
    asked = other.question_word
    draft.doubt("a question out of its clause", asked and asked.index < head.index)
    if asked and other.having("to") and not other.child(*SUBJECTS):
        # en tiedä, mitä tehdä
        doing = Setting(asking=True, impersonal=True)
        return words_of(infinitive_clause(draft, other, "infinitive", doing))
    is_question = asked or other.having("if", "whether")
    return [*([] if is_question else ["että"]), *clause(draft, other)]
