"""Read an English verb group, and decide its Finnish tense, mood and modal verb."""

from dataclasses import dataclass

from xdgdict.languages.finnish.conjugation import Tense
from xdgdict.languages.finnish.declension import declines
from xdgdict.languages.finnish.lexemes import is_listed
from xdgdict.languages.finnish.writing.draft import Draft
from xdgdict.languages.finnish.writing.pronouns import NEGATIVE
from xdgdict.languages.tree import AUXILIARIES, SUBJECTS, Node
from xdgdict.lexicon.tables import Table, WordList

_OTHER_CLAUSES = ("ccomp", "advcl", "acl", "acl:relcl", "csubj", "parataxis", "discourse")
_PLAIN_AFTER_CAN = WordList("fi.plain-after-can")
_STATES = WordList("fi.passive-states")
_HABITS = WordList("fi.passive-habits")
_NEVER_NEGATED = Table("fi.never-negated", str)


@dataclass
class Predicate:
    """`verb` is the word that becomes the main verb: the clause's head, or its copula."""

    head: Node
    verb: Node
    lemma: str
    tense: Tense = "present"
    perfect: bool = False
    passive: bool = False
    ongoing: bool = False
    negative: bool = False
    modal: Node | None = None
    modal_lemma: str = ""
    have: Node | None = None
    is_state: bool = False  # a passive such as on kielletty

    @property
    def is_copular(self) -> bool:
        return self.verb is not self.head

    @property
    def subject_case(self) -> str:
        """A modal passes on the main verb's: minulla voi olla, but minun täytyy mennä."""
        governed = self.head.governs.get("subj")
        is_necessive = self.modal_lemma in ("täytyä", "pitää", "tarvita", "kannattaa")
        return governed or ("genitive" if is_necessive else "nominative")


def predicate_of(draft: Draft, head: Node, *, asking: bool = False) -> Predicate:
    auxiliaries = head.all(*AUXILIARIES)
    draft.skip(*auxiliaries)
    copula = _copula(head)
    verb = copula or head
    predicate = Predicate(head, verb, "olla" if copula else head.translation)
    predicate.negative = _is_negative(head)
    first = auxiliaries[0] if auxiliaries else head
    is_past = first.tag in ("VBD", "VBN") or (first.form, first.source_lemma) == ("'d", "have")
    predicate.tense = "past" if is_past else "present"
    for auxiliary in auxiliaries:
        word = auxiliary.word_lemma
        if word == "have":
            predicate.perfect, predicate.have = True, auxiliary
        elif word == "be" and auxiliary is not copula:
            predicate.ongoing |= verb.tag == "VBG" or auxiliary.form == "being"
            predicate.passive |= verb.tag in ("VBN", "VBD") and verb.entry_pos != "adj"
        elif word == "would":
            predicate.tense = "conditional"
        elif word not in ("do", "will", "be"):
            _read_modal(draft, predicate, auxiliary, asking)
    _adjust(draft, predicate, auxiliaries)
    return predicate


def _copula(head: Node) -> Node | None:
    """None where the Finnish for "be afraid" is a verb of its own."""
    is_verb = is_listed(head.verb, "VERB") and not declines(head.verb, "ADJ")
    if head.pos in ("ADJ", "VERB") and is_verb:
        return None
    if head.pos == "VERB" and head.entry_pos not in ("adj", "adv"):
        return None
    copulas = [c for c in head.all(*AUXILIARIES) if c.word_lemma == "be"]
    return copulas[-1] if copulas else None


def _is_negative(node: Node, *, is_top: bool = True) -> bool:
    for child in node.children:
        if child.relation in _OTHER_CLAUSES or (child.relation == "conj" and child.is_clause):
            continue
        if (
            child.form in NEGATIVE
            or child.translation.startswith("ei ")
            or child.source_lemma == "not"
        ):
            if is_top or child.relation != "advmod":
                return True
        elif (child.form, child.relation) == ("no", "det") or _is_negative(child, is_top=False):
            return True
    return is_top and (node.form in NEGATIVE or (node.form, node.verb) == ("unable", "pystyä"))


def _read_modal(draft: Draft, predicate: Predicate, modal: Node, asking: bool) -> None:
    word, lemma = modal.word_lemma, modal.translation
    if word == "could":
        is_past = predicate.negative and not asking
        predicate.tense = "past" if is_past else "conditional"
        cues = ("would", "'d", "wish", "maybe", "perhaps")
        is_unreal = any(word.form in cues for word in modal.root().descendants())
        # With no past in sight, "we could go" and "it could be" are about now.
        has_past = any(w.tag == "VBD" or w.form == "ago" for w in modal.root().descendants())
        is_now = not predicate.negative and not has_past and predicate.lemma not in _PLAIN_AFTER_CAN
        is_unreal |= is_now and (predicate.is_copular or _subject_is(modal, "you"))
        predicate.tense = "conditional" if is_unreal else predicate.tense
        is_clear = is_past or asking or is_unreal or _has_have(modal)
        draft.doubt("could: past or conditional", not is_clear)
    elif word in ("should", "ought"):
        predicate.tense = "conditional"
    elif (word == "must" and predicate.negative) or (word == "may" and asking):
        lemma = "saada"
    elif word in ("may", "might"):
        draft.doubt("may: leave or chance", predicate.negative or _subject_is(modal, "you"))
    elif word == "shall":
        return draft.doubt("shall", not asking)
    elif word not in ("can", "must"):
        draft.doubt("an auxiliary")
    is_able = word in ("can", "could") and not (asking and _subject_is(modal, "i", "we"))
    if is_able and predicate.lemma in _PLAIN_AFTER_CAN and not _has_have(modal):
        draft.doubt("could: past or conditional", predicate.tense == "conditional")
        return None
    is_request = asking and (word == "could" or _is_request(predicate.head))
    if lemma == "osata" and is_request:
        lemma = "voida"
    # täytyy olla is a guess as well as a duty, but less often after other verbs.
    is_guess = word == "must" and predicate.lemma in ("vitsailla", "tietää", "tuntea")
    draft.doubt("must: a duty or a guess", is_guess)
    predicate.modal, predicate.modal_lemma = modal, lemma
    return None


def _is_request(verb: Node) -> bool:
    """ "Can you speak more slowly?" does not ask about a skill."""
    cues = ("please", "more", "louder", "slower", "slowly", "again", "me", "us", "down", "up")
    return any(
        word.word_form in cues for node in verb.descendants() for word in (node, *node.members)
    )


def _has_have(modal: Node) -> bool:
    return bool(modal.head and any(a.source_lemma == "have" for a in modal.head.all("aux")))


def _subject_is(modal: Node, *forms: str) -> bool:
    return bool(modal.head and any(s.form in forms for s in modal.head.all(*SUBJECTS)))


def _adjust(draft: Draft, predicate: Predicate, auxiliaries: list[Node]) -> None:
    """Where Finnish does not follow the English tense or voice."""
    head, forms = predicate.head, [auxiliary.source_lemma for auxiliary in auxiliaries]
    if predicate.modal and predicate.perfect:
        is_unreal = predicate.modal.source_lemma in ("could", "should", "ought")
        draft.doubt("a guess about the past", not is_unreal)
        predicate.tense = "conditional" if is_unreal else "present"
    draft.doubt("the future perfect", predicate.perfect and "will" in forms)
    if head.word_form == "got" and predicate.perfect:
        predicate.perfect = False
        if head.child("obj") and not head.is_expression and not head.child("xcomp"):
            predicate.lemma, head.governs = "olla", {"subj": "adessive"}
        draft.doubt("have got", predicate.lemma not in ("olla", "täytyä"))
    if (
        (main := head.head)
        and head.relation == "ccomp"
        and head.having("to")
        and not head.question_word
    ):
        # haluan, että tulet; halusin, että tulisit
        is_distant = main.tag == "VBD" or main.having("did", "would", "'d")
        predicate.tense = "conditional" if is_distant else "present"
        draft.doubt("a clause with no subject", not head.child(*SUBJECTS))
        draft.skip(head.having("to"))
    subject = head.child("nsubj")
    is_price = predicate.is_copular and head.is_a("money") and head.child("nummod")
    if is_price and subject and not subject.is_a("money") and not head.preposition:
        predicate.lemma = "maksaa"
    if head.word_lemma in ("ought", "would"):
        predicate.tense = "conditional"
    if head.word_form == "born" or predicate.lemma == "syntyä":
        predicate.lemma, predicate.passive = "syntyä", False
    slots = head.entry.slots if head.entry else ()
    if (
        predicate.passive
        and any(slot.role == "passive" for slot in slots)
        and "obj" in head.governs
    ):
        # The entry may translate the passive itself: was injured is loukkaantui.
        marker = head.governs["obj"]
        predicate.passive = marker != "nominative"
        draft.doubt("a passive's own government", marker not in ("nominative", "partitive"))
    if predicate.passive and predicate.tense == "present" and len(auxiliaries) == 1:
        is_state, is_habit = head.translation in _STATES, head.translation in _HABITS
        is_repeated = head.having("every", "always", "often", "usually") or any(
            n.is_a("time") or n in draft.moments for n in head.all("obl", "obl:unmarked")
        )
        draft.doubt("a state or a habit", not (is_habit or (is_state and not is_repeated)))
        predicate.is_state = is_state
        predicate.perfect = is_state or not (is_habit or head.child("advmod", "obl"))
        predicate.have = auxiliaries[0]
    # Such verbs have no object to make a passive of: yllättyä, loukkaantua.
    draft.doubt("a passive", predicate.passive and head.verb.endswith(("tua", "tyä", "olla")))
    if predicate.negative and not predicate.modal:
        predicate.lemma = _NEVER_NEGATED.get(predicate.lemma, predicate.lemma)
    if _is_unreal_condition(head) and predicate.tense == "past":
        predicate.tense = "conditional"
    _doubt_group(draft, predicate, auxiliaries)


def _doubt_group(draft: Draft, predicate: Predicate, auxiliaries: list[Node]) -> None:
    head = predicate.head
    draft.doubt(
        "an idiom with afraid", head.form == "afraid" and head.child("ccomp") and head.having("i")
    )
    draft.doubt("had better", head.having("better") and head.having("'d", "had"))
    is_bare = not auxiliaries and head.tag in ("VBG", "VBN") and head.relation != "conj"
    is_governed = head.relation == "xcomp" or (head.child("mark") and not head.child(*SUBJECTS))
    draft.doubt("a verb with no tense", is_bare and not is_governed)
    has_be = any(word.word_lemma == "be" for word in auxiliaries)
    draft.doubt(f"what {head.form} means", has_be and head.tag in ("VB", "VBP", "VBZ"))
    draft.doubt(f"an idiom with {head.form}", head.pos == "ADJ" and head.child("obj"))
    draft.doubt("a verb left out", head.pos == "AUX" and not head.is_expression)
    is_proxy = head.source_lemma == "do" and not head.child("obj", "advmod", "obl")
    draft.doubt("a verb left out", is_proxy)
    draft.doubt("being", predicate.ongoing and predicate.lemma in ("olla", "saada"))
    is_abstract = any(s.is_a("abstract", "activity") for s in head.all("nsubj"))
    draft.doubt("an action as a predicate", predicate.ongoing and is_abstract and head.child("obj"))
    is_felt = head.is_a("verb.emotion") or head.child("ccomp")
    draft.doubt("a feeling, not a passive", predicate.passive and is_felt)
    draft.doubt("have with no object", head.source_lemma == "have" and not head.child("obj"))
    lasting = ("olla", "asua", "pitää", "luulla", "rakastaa")
    is_state = any(v.verb in lasting or v.child("cop") for v in head.all("xcomp"))
    draft.doubt("a state as a habit", head.source_lemma == "used to" and is_state)


def _is_unreal_condition(head: Node) -> bool:
    """ "If I knew, I would tell you" and "I wish I knew" are conditional throughout."""
    main = head.head
    if main is None:
        return False
    is_unreal = any(a.source_lemma in ("would", "could", "might") for a in main.all("aux"))
    return main.source_lemma == "wish" or bool(is_unreal and head.having("if"))
