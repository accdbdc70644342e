"""What a clause starts with: an interjection, a conjunction, "please"."""

from xdgdict.languages.finnish.writing.draft import Draft, Words
from xdgdict.languages.finnish.writing.predicates import Predicate
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import Table, WordList

_CONJUNCTIONS = WordList("fi.english-conjunctions")
_INTERJECTIONS = WordList("fi.english-interjections")
_BEFORE_A_CLAUSE = Table("fi.conjunctions", str)


def opening(draft: Draft, head: Node) -> Words:
    words = []
    for word in draft.left(head, "discourse"):
        if word is head.children[0] and word.form in _INTERJECTIONS:
            words += [*draft.write(word), ","]
    conjunction = conjunction_of(head)
    for word in draft.left(head, "cc", "mark", "advmod"):
        if word.relation == "cc":
            draft.doubt("a conjunction", word.form not in ("and", "but"))
            words += draft.write(word)
        elif (word.form, word.relation) == ("that", "mark"):
            # The clause above writes it, since English may leave it out.
            draft.doubt("that", head.relation not in ("ccomp", "csubj"))
            draft.say(word, "että")
        elif word is conjunction:
            fixed = _BEFORE_A_CLAUSE.get(word.form)
            draft.doubt("so: a result or a purpose", word.form == "so" and head.child("aux"))
            words += draft.say(word, fixed) if fixed else draft.write(word)
        elif word.form == "when":
            words += draft.say(word, "milloin")
        elif word.form == "then" and follows_a_clause(head):
            draft.skip(word)
    return words


def conjunction_of(head: Node) -> Node | None:
    first = next((child for child in head.children if child.pos != "PUNCT"), None)
    is_joined = head.relation in ("advcl", "parataxis", "conj")
    return first if is_joined and first and first.form in _CONJUNCTIONS else None


def follows_a_clause(head: Node) -> bool:
    return any(other.index < head.index for other in head.all("advcl"))


def politeness(draft: Draft, predicate: Predicate, asking: bool) -> Words:
    """A question or a prohibition does without "please"."""
    please = predicate.head.having("please")
    if please is None or not (asking or predicate.tense == "imperative"):
        return []
    draft.skip(please)
    return [] if asking or predicate.negative else [*draft.say(please, "ole hyvä"), "ja"]
