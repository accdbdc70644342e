"""Prepositional phrases and adverbs: which case or postposition says the same."""

from dataclasses import replace

from xdgdict.languages.finnish import places
from xdgdict.languages.finnish.declension import PERSONS, Declension, decline
from xdgdict.languages.finnish.endings import postposition_of
from xdgdict.languages.finnish.places import Direction
from xdgdict.languages.finnish.writing.draft import Draft, Setting, Words
from xdgdict.languages.finnish.writing.modifiers import adverb_phrase, intensifiers
from xdgdict.languages.finnish.writing.nouns import TOTAL, noun_phrase, object_case
from xdgdict.languages.finnish.writing.pronouns import antecedent, is_reflexive, pronoun
from xdgdict.languages.finnish.writing.times import time_phrase
from xdgdict.languages.finnish.writing.verbal_nouns import verbal_noun
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import WordList

_BEFORE_THE_NOUN = WordList("fi.prepositions")
_STATIC = WordList("fi.english-static-prepositions")
_DIRECTED = WordList("fi.english-directed-prepositions")
_PLAIN = WordList("fi.english-plain-prepositions")
_TANGIBLE = ("place", "thing", "waters", "meeting")
_SEEMING = (
    "",
    "näyttää",
    "tuntua",
    "kuulostaa",
    "maistua",
    "haista",
    "tuoksua",
    "vaikuttaa",
    "tuntea",
    "kohdella",
    "katsoa",
)
_SET_PHRASES = {("like", "this"): "näin", ("like", "that"): "noin", ("near", "here"): "lähellä"}
_INTRINSIC = ("away", "back", "up", "down", "out", "in", "far")


def adverbial(draft: Draft, node: Node, governor: Node | None, setting: Setting) -> Words:
    """An oblique or an adverb of a verb or an adjective."""
    preposition = node.preposition or (node.child("mark") if node.tag == "VBG" else None)
    if node.relation == "obl:unmarked" and is_reflexive(node):
        return draft.say(node, "itse")
    if node.form in ("all", "both") and not node.children and setting.person.startswith("PL"):
        draft.doubt(f"no rule for {node.form}", setting.impersonal or setting.negative)
        return draft.say(node, "kaikki" if node.form == "all" else "molemmat")
    if preposition and (preposition.form, node.form) in _SET_PHRASES and len(node.children) == 1:
        draft.skip(preposition)
        is_open = setting.verb in ("olla", *_SEEMING) or (governor and governor.child("obj"))
        draft.doubt("what like means", is_open and preposition.form == "like")
        return draft.say(node, _SET_PHRASES[preposition.form, node.form])
    if node.form == "where" and (noun := antecedent(node)):
        case = "illative" if places.is_movement(setting.verb) else "inessive"
        how = Declension(places.local_case(noun.translation or "x", case), noun.tag == "NNS")
        return draft.say(node, decline("joka", "PRON", how))
    if preposition and preposition.form == "to" and governor and governor.source_lemma == "prefer":
        draft.doubt("what is compared", "enemmän" not in governor.translation)
        than = draft.say(preposition, "kuin")
        return than + marked(draft, node, governor.governs.get("obj", TOTAL), setting)
    is_timely = preposition is None or preposition.form in ("for", "in", "on", "at")
    if is_timely and (words := time_phrase(draft, node, setting)):
        return words
    if preposition and governor and (marker := _governed(governor, preposition)):
        draft.skip(preposition)
        if (
            places.has_directions(node.translation)
            and node.pos == "ADV"
            and places.is_local(marker)
        ):
            return draft.write(
                node, lambda lemma: places.in_direction(lemma, places.direction_in(marker))
            )
        is_place = preposition.form in ("to", "from", "at", "in", "into") and _moves(setting)
        return marked(draft, node, _for_noun(draft, node, marker, is_place), setting, is_place)
    if preposition and preposition.form in ("than", "as") and _is_compared(node):
        return draft.say(preposition, "kuin") + _standard(draft, node, setting)
    if node.pos == "ADV" or node.entry_pos == "adv":
        return _adverb(draft, node, setting)
    if preposition is None and governor and governor.members and len(governor.governs) == 1:
        # The preposition is a part of the verb's expression: get out of bed.
        draft.doubt("two objects", governor.child("obj") or "subj" in governor.governs)
        return marked(draft, node, next(iter(governor.governs.values())), setting)
    if preposition is None:
        draft.doubt("a bare noun as an adverbial")
        return noun_phrase(draft, node, "nominative", setting)
    is_scene = preposition.form in ("in", "at") and node.is_a("place", "meeting")
    is_scene |= preposition.form in ("before", "after", "during", "because of")
    is_scene |= (
        preposition.form == "for"
        and _is_person(node)
        and not (setting.subject and _is_person(setting.subject))
    )
    draft.doubt("an ungoverned preposition", governor and governor.pos == "ADJ" and not is_scene)
    return _free(draft, node, preposition, setting)


def marked(
    draft: Draft, node: Node, marker: str, setting: Setting, is_place: bool = False
) -> Words:
    """A phrase in a case, with the postposition that the marker may name."""
    case, _, adposition = marker.partition(" ")
    if node.pos == "VERB":
        return verbal_noun(draft, node, case, setting) + adposition.split()
    if case == "infinitive":
        draft.doubt("a noun for an infinitive")
        case = TOTAL
    if case == TOTAL:
        case = object_case(node, setting)
    words = noun_phrase(draft, node, case, setting, is_place=is_place)
    if adposition in _BEFORE_THE_NOUN:
        return [adposition, *words]
    person = PERSONS.get(pronoun(node) or "")
    if adposition and person and case == "genitive" and len(words) == 1:
        owned = postposition_of(adposition, person)
        if node.preposition and node.preposition.translation == adposition:
            draft.say(node.preposition, owned)
        return [*words, owned] if person.endswith("3") else [owned]
    return words + adposition.split()


def _governed(governor: Node, preposition: Node) -> str | None:
    return preposition.governed_as or governor.governs.get(preposition.form)


def _moves(setting: Setting) -> bool:
    return places.is_movement(setting.verb) or setting.verb in ("olla", "asua", "käydä")


def _for_noun(draft: Draft, node: Node, marker: str, is_place: bool) -> str:
    """A verb's entry names one local case, but the noun decides between inner and outer."""
    if not (is_place and places.is_local(marker)):
        return marker
    if node.is_a("waters") and node.having("to", "at"):
        return places.outer_case(marker)  # järvelle, not into it
    if _is_person(node):
        draft.doubt("going to a person", marker == places.inner_case(marker))
        return marker
    return places.inner_case(marker) if node.is_a("city", "country", "building") else marker


def _is_person(node: Node) -> bool:
    return node.is_a("people") or pronoun(node) in PERSONS


def _is_compared(node: Node) -> bool:
    word = node.preposition
    return bool(word and (word.form == "than" or (node.head and node.head.all("advmod"))))


def _standard(draft: Draft, node: Node, setting: Setting) -> Words:
    """What follows "than" is like the subject, unless there is an object to be like."""
    clause = _clause_of(node)
    thing = clause.child("obj")
    if thing and thing.pos == node.pos == "NOUN" and not _is_person(node) and not _is_person(thing):
        draft.doubt("what is compared", thing.child("amod") or node.is_a("time", "quantity"))
        return marked(draft, node, clause.governs.get("obj", TOTAL), setting)
    draft.doubt("what is compared", setting.verb != "olla" and not _is_person(node))
    draft.doubt("what is compared", thing and (_is_person(thing) or not _is_person(node)))
    if node.pos == "ADV" or node.is_a("time"):
        draft.doubt("what is compared", not node.is_a("time"))
        return time_phrase(draft, node, setting) or adverb_phrase(draft, node, setting)
    return noun_phrase(draft, node, "nominative", setting)


def _clause_of(node: Node) -> Node:
    head = node.head or node
    return head if head.is_clause or head.head is None else _clause_of(head)


def _free(draft: Draft, node: Node, preposition: Node, setting: Setting) -> Words:
    """No verb governs the preposition, so its own entry gives the case."""
    case, _, word = preposition.governs.get("obj", "").partition(" ")
    word = word or preposition.translation
    english = preposition.form
    is_local = english in _STATIC or english in _DIRECTED
    is_chosen = preposition.has_filled_slots
    is_tangible = (antecedent(node) or node).is_a(*_TANGIBLE) or pronoun(node) in ("se", "tämä")
    is_plain = english in _PLAIN or (is_local and is_tangible)
    is_plain |= english == "with" and _is_person(node)
    is_plain |= (
        english == "in"
        and node.is_a("event", "text")
        and not node.is_clause
        and bool(node.child("det", "nmod:poss"))
    )
    is_plain |= english in _STATIC and english not in ("on", "at", "under") and node.is_a("group")
    if english == "like" and node.having("a", "an") and setting.verb not in _SEEMING:
        return draft.say(preposition, "kuin") + noun_phrase(draft, node, "nominative", setting)
    draft.doubt(f"what {english} means", not (is_chosen or is_plain) or not case)
    is_the_subject = (
        PERSONS.get(pronoun(node) or "") == setting.person and setting.person[-1] != "3"
    )
    draft.doubt("what with means", word == "kanssa" and (is_the_subject or not _is_person(node)))
    is_abstract = not (english in _STATIC or english == "with") and node.is_clause
    draft.doubt("an idiom with be", is_abstract and not node.is_a("city", "country", "people"))
    draft.doubt(
        "an idiom with be", node.is_clause and node.is_a("state", "feeling") and node.having("a")
    )
    draft.doubt("on a town", english == "on" and node.is_a("city", "country"))
    # "See Rome in a day" is within one.
    is_ahead = word == "kuluttua" and not (setting.negative or setting.is_past)
    is_ahead &= setting.subject is not None or not (node.head and node.head.having("to"))
    has_start = node.head is not None and any(n.having("from") for n in node.head.children)
    is_span = (english == "from" or (english == "to" and has_start)) and node.is_a(
        "weekday", "month"
    )
    is_told = (
        is_span
        or is_ahead
        or word in ("mennessä", "asti")
        or node.is_a("meeting", "meal")
        or (is_chosen and case == "translative")
    )
    draft.doubt("a time", node.is_a("time") and english not in _PLAIN and not is_told)

    direction = None
    if english in _STATIC and not node.is_a("time", "language"):
        direction = places.direction_of(setting.verb)
        direction = None if direction == Direction.AT else direction
        # One falls or stops into a place, or while in it.
        draft.doubt(
            "where or where to",
            setting.verb in ("kaatua", "pysähtyä") and not node.is_a("furniture", "road"),
        )
    elif english == "to" and setting.verb in ("olla", "käydä"):
        direction = Direction.AT
    if direction is not None:
        case, word = places.in_direction(case, direction), places.in_direction(word, direction)
    if english in ("in", "to", "from") and node.is_a("place") and not _is_person(node):
        case = places.inner_case(case)  # the Finnish noun decides, not the English one's class
    if english in ("to", "at") and node.is_a("waters"):
        case = places.outer_case(case)
    is_local &= not (node.head and node.head.translation == "kaukana")
    if preposition.translation:
        draft.say(preposition, word)
    draft.skip(preposition)
    marker = f"{case or 'nominative'} {word}".strip()
    return marked(draft, node, marker, setting, is_place=is_local and english != "into")


def _adverb(draft: Draft, node: Node, setting: Setting) -> Words:
    plain = replace(setting, impersonal=True, negative=False)
    is_spent = node.head and node.head.source_lemma == "spend" and not node.head.child("obj")
    draft.doubt("an adverb as an object", is_spent)
    for length in draft.left(node, "obl:unmarked", "nmod:unmarked"):
        if node.form in ("once", "twice") and (rate := time_phrase(draft, length, setting)):
            return draft.write(node) + rate
        if length.form in ("a little", "a bit") or (length.index > node.index and node.is_clause):
            continue
        draft.doubt("a measure", node.form != "ago")
        return noun_phrase(draft, length, "nominative", plain) + draft.write(node)
    place = node.translation.removeprefix("ei ")
    if not places.has_directions(place) or node.form in _INTRINSIC:
        return adverb_phrase(draft, node, setting)
    direction = Direction.TO if places.is_movement(setting.verb) else None
    is_manner = setting.verb in ("juosta", "kävellä", "ajaa", "lentää")
    draft.doubt("where or where to", is_manner and node.form == "here" and not setting.is_past)
    if direction is None and _leads_somewhere(node):
        direction = Direction.TO
    if word := node.preposition or (node.form == "where" and _stranded(node)):
        draft.skip(word)
        draft.doubt("a preposition before an adverb", word.form not in ("from", "to", "in", "at"))
        direction = {"from": Direction.FROM, "to": Direction.TO}.get(word.form, direction)
    if direction is None:
        direction = places.direction_of(setting.verb)
        is_open = node.has_filled_slots or setting.verb not in ("olla", "asua", "käydä", "")
        is_turned = places.in_direction(place, Direction.TO) == place and direction != Direction.TO
        draft.doubt("where or where to", is_open and is_turned)
    turn = direction

    def inflect(lemma: str) -> str:
        return places.in_direction(lemma.removeprefix("ei "), turn)

    return intensifiers(draft, node) + draft.write(node, inflect)


def _leads_somewhere(adverb: Node) -> bool:
    """As in "on the way here", or after a verb that takes a goal."""
    verb = adverb.head
    if verb is None or adverb.is_clause:
        return False
    is_on_the_way = any(
        n.translation == "matkalla" and n.index < adverb.index for n in (verb, *verb.children)
    )
    is_moving = verb.is_a("going", "putting") and verb.governs.get("to") in ("illative", "allative")
    return is_on_the_way or is_moving


def _stranded(node: Node) -> Node | None:
    """The "from" of "Where do you come from?"."""
    last = node.head.having("from", "to") if node.head else None
    return last if last and not last.children and last.relation != "mark" else None
