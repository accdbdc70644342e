"""The English subject, in the case that the Finnish verb gives it."""

from dataclasses import replace

from xdgdict.languages.finnish.places import local_case
from xdgdict.languages.finnish.writing.adverbials import marked
from xdgdict.languages.finnish.writing.complements import infinitive_clause
from xdgdict.languages.finnish.writing.draft import Draft, Piece, Setting, Words
from xdgdict.languages.finnish.writing.nouns import TOTAL
from xdgdict.languages.finnish.writing.openings import follows_a_clause
from xdgdict.languages.finnish.writing.predicates import Predicate
from xdgdict.languages.finnish.writing.pronouns import INDEFINITE, is_personal, pronoun
from xdgdict.languages.finnish.writing.verbal_nouns import verbal_noun
from xdgdict.languages.tree import SUBJECTS, Node
from xdgdict.lexicon.tables import Table

_DAYS = Table("fi.days", str)


def subject(draft: Draft, predicate: Predicate, setting: Setting) -> tuple[Words, list[Piece]]:
    """Its words before the verb, or its pieces after it."""
    head = predicate.head
    draft.skip(*head.all("expl"))
    node = head.child(*SUBJECTS)
    if node is None:
        return [], []
    if node.is_clause:
        return _clausal(draft, head, node, setting)
    if head.is_existential:
        return [], [Piece(node.index, marked(draft, node, TOTAL, setting), node)]
    if predicate.passive:
        draft.doubt("a passive with an object", head.child("obj", "xcomp"))
        marker = head.governs.get("obj", TOTAL)
        is_plain = predicate.is_state and marker in (TOTAL, "partitive") and node.pos != "PRON"
        return marked(draft, node, "nominative" if is_plain else marker, setting), []
    moment = draft.moments.get(head)
    if node.form == "it" and moment and moment.kind == "clock" and not moment.preposition:
        return draft.say(node, "kello"), []
    if node.form in _DAYS and head.child("cop"):
        draft.doubt("a day as a subject", head.pos == "ADJ")
        return draft.say(node, _DAYS[node.form]), []
    # A definite number takes a plural verb: nämä kaksi koiraa ovat.
    draft.doubt("agreement with a number", node.child("nummod") and node.child("det", "nmod:poss"))
    case = predicate.subject_case
    if case == "adessive" and head.source_lemma == "have" and not node.is_a("people", "animal"):
        has_part = any(part.is_a("artifact") for part in head.all("obj"))
        is_whole = has_part and node.is_a("artifact", "place")
        is_whole |= node.form == "it" and any(part.is_a("room") for part in head.all("obj"))
        draft.doubt("what a thing has", node.pos != "PROPN" and not is_whole)
        case = local_case(node.translation, "inessive") if is_whole else case
    is_contained = head.preposition and head.is_a("container", "food")  # mitä laatikossa on
    if pronoun(node) in INDEFINITE and (setting.verb == "tapahtua" or is_contained):
        case = "partitive"
    words = marked(draft, node, case, setting)
    is_shown = case == "nominative" and len(words) == 1 and setting.person[-1] != "3"
    return [] if is_shown and is_personal(node) and _drops_pronoun(head, setting) else words, []


def _drops_pronoun(head: Node, setting: Setting) -> bool:
    """The verb's ending is enough; a learner sees the pronoun at the start of a statement."""
    is_first = head.head is None and not setting.asking and not follows_a_clause(head)
    return not is_first and not head.having("too", "also", "either")


def _clausal(draft: Draft, head: Node, node: Node, setting: Setting) -> tuple[Words, list[Piece]]:
    if node.child(*SUBJECTS):
        draft.doubt("a clause as a subject", not head.child("expl"))
        return [], [Piece(node.index, [",", "että", *draft.clause(draft, node)], node)]
    if node.index < head.index:
        return verbal_noun(draft, node, "nominative", setting), []
    # "It is easy to read" may be about a book.
    draft.doubt("what it stands for", all(c.relation == "mark" for c in node.children))
    draft.doubt("an action as a subject", not head.child("cop"))
    doing = replace(setting, subject=None, negative=False, impersonal=True)
    return [], infinitive_clause(draft, node, "infinitive", doing)
