"""A verb's objects, infinitives and adverbials, each as a piece that the clause will place."""

from dataclasses import replace

from xdgdict.languages.finnish import places
from xdgdict.languages.finnish.declension import Declension, declines
from xdgdict.languages.finnish.writing.adverbials import adverbial, marked
from xdgdict.languages.finnish.writing.draft import Draft, Piece, Setting, Words
from xdgdict.languages.finnish.writing.modifiers import adjective_phrase, conjunction
from xdgdict.languages.finnish.writing.nouns import TOTAL
from xdgdict.languages.finnish.writing.objects import objects, rest_of_verb
from xdgdict.languages.finnish.writing.predicates import Predicate, predicate_of
from xdgdict.languages.finnish.writing.predicatives import doubt_subject, predicative
from xdgdict.languages.finnish.writing.pronouns import person_of
from xdgdict.languages.finnish.writing.verbal_nouns import verbal_noun
from xdgdict.languages.finnish.writing.verbs import infinitive_verb
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import WordList

# The other verbs that govern the elative take a noun: pidän uimisesta, but lakkaan uimasta.
_CEASING = ("lakata", "estää", "kieltää", "kieltäytyä", "varoa", "välttää", "tulla", "palata")
_MAKING_INTO = WordList("fi.verbs-of-making-into")
_INFINITIVES = ("infinitive", "illative", "inessive", "adessive", "abessive")
# After these, an infinitive that the parser takes for a purpose is mostly something else.
_NO_AIM = (
    "have",
    "be",
    "take",
    "get",
    "want",
    "ask",
    "tell",
    "wait",
    "like",
    "give",
    "know",
    "find",
)
_OBLIQUES = ("obl", "obl:unmarked", "advmod", "nmod:unmarked")


def pieces(draft: Draft, predicate: Predicate, setting: Setting) -> list[Piece]:
    head = predicate.head
    found = []
    if predicate.is_copular:
        found.append(Piece(head.index, predicative(draft, head, setting), head))
    found += objects(draft, head, setting)
    for child in draft.left(head):
        if child.relation == "xcomp":
            found += _open_complement(draft, head, child, setting)
        elif child.relation == "advcl" and not child.child("nsubj", "nsubj:pass"):
            found += _subjectless(draft, head, child, setting)
        elif child.form == "just" and (predicate.perfect or predicate.tense == "past"):
            found.append(Piece(child.index, _just(draft, predicate, child), child))
        elif child.relation in _OBLIQUES and child not in draft.used and child.pos != "ADP":
            found.append(Piece(child.index, adverbial(draft, child, head, setting), child))
    return [*found, *rest_of_verb(draft, predicate, found, setting)]


def _just(draft: Draft, predicate: Predicate, word: Node) -> Words:
    """Of a finished deed it means "a moment ago", and otherwise "only"."""
    is_lasting = predicate.is_copular or predicate.ongoing or predicate.modal
    is_deed = not (is_lasting or predicate.head.child("xcomp", "ccomp"))
    draft.doubt("just: only or recently", predicate.negative or predicate.lemma == "haluta")
    return draft.say(word, "juuri" if is_deed else "vain")


def _open_complement(draft: Draft, head: Node, node: Node, setting: Setting) -> list[Piece]:
    """An infinitive, an -ing form, or an adjective or noun as in "look tired"."""
    marker = head.governs.get("xcomp")
    controller = head.child("obj", "iobj")
    if controller:
        setting = replace(setting, subject=controller, person=person_of(controller))
    if marker == "ablative" and node.pos == "ADJ" and not node.child("aux"):
        draft.skip(node.child("cop"), node.having("to"))  # seems to be happy
    if not node.is_clause or node.child("cop") in draft.used:
        return _result(draft, head, node, setting)
    if marker == "ablative" and node.pos == "VERB" and node.having("to") and not controller:
        return infinitive_clause(draft, node, "referative", setting)
    if node.tag == "VBG" and head.verb == "mennä" and not controller:
        marker = "illative"
    if marker is None:
        is_action = node.tag == "VBG" and not controller and head.pos == "VERB"
        takes_noun = "obj" in head.governs or head.verb in ("lopettaa", "aloittaa")
        draft.doubt("an ungoverned infinitive", not (is_action and takes_noun))
        marker = head.governs.get("obj", TOTAL) if is_action else "infinitive"
    draft.doubt("a passive in sense", node.tag == "VBG" and head.source_lemma in ("need", "want"))
    if marker in _INFINITIVES or (marker == "elative" and head.verb in _CEASING):
        is_stray = controller and "obj" not in head.governs and marker == "infinitive"
        draft.doubt("a second subject", is_stray)
        return infinitive_clause(draft, node, marker, setting)
    draft.doubt("an action as a noun", node.child("cop") or controller or marker == "ablative")
    draft.skip(node.having("to"))
    return [Piece(node.index, verbal_noun(draft, node, marker.split()[0], setting), node)]


def _result(draft: Draft, head: Node, node: Node, setting: Setting) -> list[Piece]:
    """näyttää väsyneeltä, tulla lääkäriksi"""
    marker = head.governs.get("xcomp", "")
    if not marker and head.verb == "tehdä" and head.governs.get("obj") == "elative":
        # teki hänestä kapteenin
        return [Piece(node.index, marked(draft, node, TOTAL, setting), node)]
    if not marker and head.verb in _MAKING_INTO and head.child("obj", "nsubj:pass"):
        marker = "translative"
    is_case = marker not in ("", "infinitive", "nominative", "partitive")
    is_case |= marker == "nominative" and "subj" in head.governs and node.tag == "NN"
    draft.doubt("a complement with no case", not is_case)
    if node.pos != "ADJ":
        return [Piece(node.index, marked(draft, node, marker or "nominative", setting), node)]
    doubt_subject(draft, node, setting)
    draft.doubt(f"no form for {node.form}", not declines(node.translation or "x", "ADJ"))
    # "Get tired" is väsyä, not tulla väsyneeksi.
    draft.doubt(
        "a verb of its own", head.verb == "tulla" and node.translation.endswith(("ut", "yt"))
    )
    how = Declension(marker if is_case else "nominative", setting.person.startswith("PL"))
    found = [Piece(node.index, adjective_phrase(draft, node, how, setting), node)]
    for oblique in draft.left(node, "obl", "obl:unmarked"):
        found.append(Piece(oblique.index, adverbial(draft, oblique, node, setting), oblique))
    return found


def _subjectless(draft: Draft, head: Node, node: Node, setting: Setting) -> list[Piece]:
    """As in "came to help", "thank you for coming" and "without saying"."""
    mark = node.child("mark", "case")
    if mark is None:
        return []
    if mark.form == "to" and node.tag != "VBG":
        marker = head.governs.get("xcomp", head.governs.get("to"))
        is_errand = head.verb in ("mennä", "tulla", "lähteä")
        is_own = setting.subject is not None and setting.subject.is_a("people")
        if head.pos == "ADJ" and is_own and head.having("too", "enough"):
            return infinitive_clause(draft, node, "illative", setting)
        if head.pos == "ADJ" and head.child("expl") and not head.child("csubj"):
            return infinitive_clause(draft, node, "infinitive", setting)
        if is_own and head.form in ("here", "there") and head.child("cop"):
            return infinitive_clause(draft, node, "inessive", setting)  # olen täällä auttamassa
        is_aim = head.pos == "VERB" and is_own and node.index > head.index and marker is None
        is_aim = is_aim and not head.child("aux:pass") and head.source_lemma not in _NO_AIM
        if is_aim and not is_errand and not places.is_movement(head.verb):
            aim = replace(setting, negative=False, impersonal=False)
            return infinitive_clause(draft, node, setting.person, aim)
        draft.doubt("a purpose", not is_errand and (marker is None or head.pos == "VERB"))
        form = "illative" if is_errand or places.is_movement(head.verb) else marker
        return infinitive_clause(
            draft, node, form if form in _INFINITIVES else "infinitive", setting
        )
    if mark.form in ("before", "after") and node.tag == "VBG" and not node.child("aux", "cop"):
        if mark.form == "before":
            words = draft.say(mark, "ennen") + verbal_noun(draft, node, "partitive", setting)
        else:
            words = verbal_noun(draft, node, "genitive", setting) + draft.say(mark, "jälkeen")
        return [Piece(node.index, words, node)]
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
    draft.skip(*(mark for mark in node.all("mark") if mark.source_lemma == "to"))
    is_plain = not (predicate.perfect or predicate.passive or predicate.modal or predicate.ongoing)
    is_plain &= predicate.verb.tag not in ("VBN", "VBD")
    draft.doubt("an infinitive with auxiliaries", not is_plain)
    if node.governs.get("xcomp") == "nominative":
        node.governs = {"xcomp": "translative"}  # hänestä tuli lääkäri, but haluaa tulla lääkäriksi
    draft.doubt("an infinitive with a subject case", "subj" in node.governs)
    draft.doubt("a denied infinitive", node.having("not", "never", "n't"))
    asked = (c for c in draft.left(node) if c.asks and node.head and c.index > node.head.index)
    draft.doubt("a question with an infinitive", any(asked) and node.relation != "ccomp")
    # What one stops or refuses to do is never finished, so its object is partitive.
    inner_setting = replace(
        setting, verb=predicate.lemma.partition(" ")[0], ongoing=form == "elative"
    )
    place = predicate.verb.index - 0.5
    found = [Piece(place, infinitive_verb(draft, predicate, form, inner_setting), predicate.verb)]
    found += pieces(draft, predicate, inner_setting)
    for other in draft.left(node, "conj"):
        if other.tag == node.tag and not other.child("nsubj", "aux"):
            found.append(Piece(other.index - 0.75, conjunction(draft, other, setting), other))
            found += infinitive_clause(draft, other, form, setting)
    return found
