"""Direct and indirect objects, and the rest of a multiword verb."""

from collections.abc import Iterator

from xdgdict.languages.finnish.declension import PERSONS
from xdgdict.languages.finnish.writing.adverbials import marked
from xdgdict.languages.finnish.writing.draft import Draft, Piece, Setting
from xdgdict.languages.finnish.writing.nouns import TOTAL, is_open_amount
from xdgdict.languages.finnish.writing.predicates import Predicate
from xdgdict.languages.finnish.writing.pronouns import pronoun
from xdgdict.languages.finnish.writing.times import time_phrase
from xdgdict.languages.finnish.writing.verbs import has_noun, tail
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import WordList

_OBJECT_CASES = (TOTAL, "partitive", "nominative")
_SPENDING = WordList("fi.english-verbs-of-spending")
_COUNTABLE = ("people", "place", "body-part")


def objects(draft: Draft, head: Node, setting: Setting) -> Iterator[Piece]:
    for node in draft.left(head, "obj", "iobj"):
        is_length = node.is_a("duration") and head.source_lemma not in _SPENDING
        words = time_phrase(draft, node, setting) if is_length else None
        if not words:
            marker = _marker(draft, head, node, setting)
            _doubt_object(draft, head, node, marker)
            words = marked(draft, node, marker, setting)
        yield Piece(node.index, words, node)


def _marker(draft: Draft, head: Node, node: Node, setting: Setting) -> str:
    marker = head.governs.get("obj", TOTAL)
    if node.relation == "iobj" and (head.child("obj") or "iobj" in head.governs):
        return head.governs.get("iobj", head.governs.get("to", "allative"))
    if node.relation == "iobj":
        draft.doubt("an indirect object alone", "obj" not in head.governs)
    else:
        draft.doubt("two objects", head.child("iobj") and marker not in _OBJECT_CASES)
    if marker == "nominative":
        draft.doubt("an object that becomes a subject", not setting.impersonal)
        return TOTAL
    return marker


def _doubt_object(draft: Draft, head: Node, node: Node, marker: str) -> None:
    draft.doubt("an adverb as an object", node.is_a("time") and node.entry_pos == "adv")
    draft.doubt(
        "a quotation", head.source_lemma == "say" and node.pos == "NOUN" and not node.children
    )
    draft.doubt("a preposition before an object", node.preposition)
    is_to_people = (
        head.is_a("speech", "perception", "verb.social")
        or head.verb in ("tuntea", "tavata")
        or marker not in _OBJECT_CASES
    )
    draft.doubt("them: people or things", pronoun(node) == "he" and not is_to_people)
    is_countable = node.tag == "NN" and node.is_a(*_COUNTABLE) and not node.is_a("substance")
    draft.doubt("an idiom with no article", is_countable and is_open_amount(node))
    has_none = (
        head.verb in ("mennä", "tulla", "käydä", "lähteä", "olla") and "subj" not in head.governs
    )
    has_none |= head.verb.endswith(("tua", "tyä"))
    draft.doubt("an object of a verb that has none", has_none and marker == TOTAL)


def rest_of_verb(
    draft: Draft, predicate: Predicate, placed: list[Piece], setting: Setting
) -> Iterator[Piece]:
    """A particle follows a short object, laita radio päälle; a noun follows the verb."""
    head = predicate.head
    owners = (PERSONS.get(pronoun(word) or "") for word in head.members if word.tag == "PRP$")
    draft.doubt("whose it is", any(owner != setting.person for owner in owners))
    verb, *rest = predicate.lemma.split() or [""]
    if not rest:
        return
    marker = head.governs.get("obj", TOTAL)
    has_possessive_suffix = rest[-1].endswith(("nsa", "nsä"))
    draft.doubt("a reflexive", has_possessive_suffix and (setting.negative or predicate.passive))
    if head.child("obj"):
        draft.doubt("a postposition", marker == "genitive" and not head.child("xcomp"))
        draft.doubt("two objects", has_noun(rest) and marker == TOTAL and verb != "olla")
    is_particle = not has_noun(rest) and marker in _OBJECT_CASES
    short = [
        piece.place for piece in placed if piece.node in head.all("obj") and len(piece.words) < 3
    ]
    place = max([head.index, *(short if is_particle else ())]) + 0.5
    yield Piece(place, tail(rest, verb, setting), head)
