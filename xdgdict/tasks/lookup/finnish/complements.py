"""A verb's objects, infinitives and adverbials, each as a piece that the clause will place."""

from collections.abc import Iterator
from dataclasses import replace

from xdgdict.languages.finnish import places
from xdgdict.languages.finnish.declension import PERSONS, Declension
from xdgdict.tasks.lookup.finnish.adverbials import adverbial, marked
from xdgdict.tasks.lookup.finnish.draft import Draft, Piece, Setting, Words
from xdgdict.tasks.lookup.finnish.modifiers import adjective_phrase, conjunction
from xdgdict.tasks.lookup.finnish.nouns import TOTAL, is_open_amount
from xdgdict.tasks.lookup.finnish.predicates import Predicate, predicate_of
from xdgdict.tasks.lookup.finnish.predicatives import doubt_subject, predicative
from xdgdict.tasks.lookup.finnish.pronouns import person_of, pronoun
from xdgdict.tasks.lookup.finnish.times import time_phrase
from xdgdict.tasks.lookup.finnish.tree import Node
from xdgdict.tasks.lookup.finnish.verbal_nouns import verbal_noun
from xdgdict.tasks.lookup.finnish.verbs import has_noun, infinitive_verb, tail

# The other verbs that govern the elative take a noun: pidän uimisesta, but lakkaan uimasta.
_CEASING = ("lakata", "estää", "kieltää", "kieltäytyä", "varoa", "välttää", "tulla", "palata")
_INFINITIVES = ("infinitive", "illative", "inessive", "adessive", "abessive")
_OBJECT_CASES = (TOTAL, "partitive", "nominative")
# After other verbs, a length of time says how long.
_SPENDING = ("have", "give", "take", "need", "spend", "waste", "lose", "want", "get", "save")
_COUNTABLE = ("people", "place", "body-part")
_OBLIQUES = ("obl", "obl:unmarked", "advmod", "nmod:unmarked")


def pieces(draft: Draft, predicate: Predicate, setting: Setting) -> list[Piece]:
    head = predicate.head
    found = []
    if predicate.is_copular:
        found.append(Piece(head.index, predicative(draft, head, setting), head))
    owners = (PERSONS.get(pronoun(m) or "") for m in head.members if m.tag == "PRP$")
    draft.doubt("whose it is", any(owner != setting.person for owner in owners))
    found += _objects(draft, head, setting)
    for child in draft.left(head):
        if child.relation == "xcomp":
            found += _open_complement(draft, head, child, setting)
        elif child.relation == "advcl" and not child.child("nsubj", "nsubj:pass"):
            found += _subjectless(draft, head, child, setting)
        elif child.form == "just" and (predicate.perfect or predicate.tense == "past"):
            found.append(Piece(child.index, _just(draft, predicate, child), child))
        elif child.relation in _OBLIQUES and child not in draft.used and child.pos != "ADP":
            found.append(Piece(child.index, adverbial(draft, child, head, setting), child))
    verb, *rest = predicate.lemma.split() or [""]
    if rest:
        # A particle follows a short object: laita radio päälle.
        is_particle = not has_noun(rest) and head.governs.get("obj", TOTAL) in _OBJECT_CASES
        short = [p.place for p in found if p.node.relation == "obj" and len(p.words) < 3]
        place = max([head.index, *(short if is_particle else ())]) + 0.5
        draft.doubt(
            "a postposition", head.governs.get("obj") == "genitive" and not head.child("xcomp")
        )
        is_own = rest[-1].endswith(("nsa", "nsä"))
        draft.doubt("a reflexive", is_own and (setting.negative or predicate.passive))
        found.append(Piece(place, tail(rest, verb, setting), head))
        draft.doubt("two objects", has_noun(rest) and _has_plain_object(head) and verb != "olla")
    return found


def _just(draft: Draft, predicate: Predicate, word: Node) -> Words:
    """Of a finished deed it means "a moment ago", and otherwise "only"."""
    is_lasting = predicate.is_copular or predicate.ongoing or predicate.modal
    is_deed = not (is_lasting or predicate.head.child("xcomp", "ccomp"))
    draft.doubt("just: only or recently", predicate.negative or predicate.lemma == "haluta")
    return draft.say(word, "juuri" if is_deed else "vain")


def _has_plain_object(head: Node) -> bool:
    return bool(head.child("obj")) and head.governs.get("obj", TOTAL) == TOTAL


def _objects(draft: Draft, head: Node, setting: Setting) -> Iterator[Piece]:
    direct = head.child("obj")
    for node in draft.left(head, "obj", "iobj"):
        is_length = node.is_a("duration") and head.english not in _SPENDING
        draft.doubt("an adverb as an object", node.is_a("time") and node.entry_pos == "adv")
        if is_length and (words := time_phrase(draft, node, setting)):
            yield Piece(node.index, words, node)
            continue
        marker = head.governs.get("obj", TOTAL)
        if node.relation == "iobj" and (direct or "iobj" in head.governs):
            marker = head.governs.get("iobj", head.governs.get("to", "allative"))
        elif node.relation == "iobj":
            draft.doubt("an indirect object alone", "obj" not in head.governs)
        elif head.child("iobj"):
            draft.doubt("two objects", marker not in (TOTAL, "partitive"))
        if marker == "nominative":
            marker = TOTAL
            draft.doubt("an object that becomes a subject", not setting.impersonal)
        is_people = head.is_a("speech", "perception", "verb.social")
        is_unknown = pronoun(node) == "he" and marker in _OBJECT_CASES and not is_people
        draft.doubt("them: people or things", is_unknown)
        is_countable = node.tag == "NN" and node.is_a(*_COUNTABLE) and not node.is_a("substance")
        draft.doubt("an idiom with no article", is_countable and is_open_amount(node))
        draft.doubt("a preposition before an object", node.preposition)
        draft.doubt("an object of be", head.verb == "olla" and not head.governs)
        draft.doubt("an object of a verb that has none", marker == TOTAL and _is_intransitive(head))
        yield Piece(node.index, marked(draft, node, marker, setting), node)


def _is_intransitive(head: Node) -> bool:
    return head.verb in ("mennä", "tulla", "käydä", "lähteä") or head.verb.endswith(("tua", "tyä"))


def _open_complement(draft: Draft, head: Node, node: Node, setting: Setting) -> list[Piece]:
    """An infinitive, an -ing form, or an adjective or noun as in "look tired"."""
    marker = head.governs.get("xcomp")
    controller = head.child("obj", "iobj")
    if controller:
        setting = replace(setting, subject=controller, person=person_of(controller))
    if marker == "ablative" and node.pos == "ADJ" and not node.child("aux"):
        draft.skip(node.child("cop"), node.having("to"))  # seems to be happy
    if not node.is_clause or node.child("cop") in draft.used:
        is_case = marker not in (None, "infinitive", "nominative", "partitive")
        is_case |= marker == "nominative" and "subj" in head.governs and node.tag == "NN"
        draft.doubt("a complement with no case", not is_case)
        if node.pos != "ADJ":
            return [Piece(node.index, marked(draft, node, marker or "nominative", setting), node)]
        doubt_subject(draft, node, setting)
        draft.doubt(
            "a verb of its own", head.verb == "tulla" and node.finnish.endswith(("ut", "yt"))
        )
        is_several = setting.person.startswith("PL")
        how = Declension(marker if marker and is_case else "nominative", is_several)
        adjective = Piece(node.index, adjective_phrase(draft, node, how, setting), node)
        obliques = draft.left(node, "obl", "obl:unmarked")
        return [
            adjective,
            *(Piece(o.index, adverbial(draft, o, node, setting), o) for o in obliques),
        ]
    if marker is None:
        is_action = node.tag == "VBG" and not controller and head.pos == "VERB"
        takes_noun = "obj" in head.governs or head.verb in ("lopettaa", "aloittaa")
        draft.doubt("an ungoverned infinitive", not (is_action and takes_noun))
        marker = head.governs.get("obj", TOTAL) if is_action else "infinitive"
    draft.doubt("a passive in sense", node.tag == "VBG" and head.english in ("need", "want"))
    if marker in _INFINITIVES or (marker == "elative" and head.verb in _CEASING):
        draft.doubt(
            "a second subject", controller and "obj" not in head.governs and marker == "infinitive"
        )
        return infinitive_clause(draft, node, marker, setting)
    draft.doubt("an action as a noun", node.child("cop") or controller or marker == "ablative")
    draft.skip(node.having("to"))
    return [Piece(node.index, verbal_noun(draft, node, marker.split()[0], setting), node)]


def _subjectless(draft: Draft, head: Node, node: Node, setting: Setting) -> list[Piece]:
    """ "came to help", "thank you for coming", "without saying" """
    mark = node.child("mark", "case")
    if mark is None:
        return []
    if mark.form == "to" and node.tag != "VBG":
        marker = head.governs.get("xcomp", head.governs.get("to"))
        is_errand = head.verb in ("mennä", "tulla", "lähteä")
        draft.doubt("a purpose", not is_errand and (marker is None or head.pos == "VERB"))
        form = "illative" if is_errand or places.is_movement(head.verb) else marker
        return infinitive_clause(
            draft, node, form if form in _INFINITIVES else "infinitive", setting
        )
    marker = head.governs.get(mark.form) or mark.governs.get("obj")
    if marker in ("abessive", "infinitive") or (marker == "elative" and head.verb in _CEASING):
        draft.skip(mark)
        denied = replace(setting, negative=True) if marker == "abessive" else setting
        return infinitive_clause(draft, node, marker or "", denied)
    draft.doubt("an action after a preposition", mark.form not in head.governs)
    return [Piece(node.index, adverbial(draft, node, head, setting), node)]


def infinitive_clause(draft: Draft, node: Node, form: str, setting: Setting) -> list[Piece]:
    """Its object is denied, or left without an ending, by the verb above it."""
    predicate = predicate_of(draft, node)
    draft.skip(*(mark for mark in node.all("mark") if mark.english == "to"))
    is_plain = not (predicate.perfect or predicate.passive or predicate.modal or predicate.ongoing)
    is_plain &= predicate.verb.tag not in ("VBN", "VBD")
    draft.doubt("an infinitive with auxiliaries", not is_plain)
    if node.governs.get("xcomp") == "nominative":
        node.governs = {"xcomp": "translative"}  # hänestä tuli lääkäri, but haluaa tulla lääkäriksi
    draft.doubt("an infinitive with a subject case", "subj" in node.governs)
    draft.doubt("a denied infinitive", node.having("not", "never", "n't"))
    draft.doubt(
        "an indirect question",
        any(
            c.tag in ("WRB", "WP") and node.head and c.index > node.head.index
            for c in draft.left(node)
        ),
    )
    # What one stops or refuses to do is never finished, so its object is partitive.
    own = replace(setting, verb=predicate.lemma.partition(" ")[0], ongoing=form == "elative")
    place = predicate.verb.index - 0.5
    found = [Piece(place, infinitive_verb(draft, predicate, form, own), predicate.verb)]
    found += pieces(draft, predicate, own)
    for other in draft.left(node, "conj"):
        if other.tag == node.tag and not other.child("nsubj", "aux"):
            found.append(Piece(other.index - 0.75, conjunction(draft, other, setting), other))
            found += infinitive_clause(draft, other, form, setting)
    return found
