"""Finnish word order: the English one, but for questions, small adverbs and "there is"."""

from xdgdict.languages.finnish.writing.draft import Draft, Piece, Words, words_of
from xdgdict.languages.finnish.writing.predicates import Predicate
from xdgdict.languages.tree import AUXILIARIES, SUBJECTS, Node
from xdgdict.lexicon.tables import WordList

_NEAR_THE_VERB = WordList("fi.near-the-verb")


def in_order(
    draft: Draft,
    predicate: Predicate,
    subject: Words,
    verbs: Words,
    pieces: list[Piece],
    *,
    is_polar: bool,
) -> Words:
    head = predicate.head
    core = [predicate.verb, *head.all("expl", *AUXILIARIES, *SUBJECTS)]
    start = 0 if predicate.tense == "imperative" else min(node.index for node in core)
    fronted = [piece for piece in pieces if piece.place < start]
    near = [piece for piece in pieces if piece.place >= start and _is_near_the_verb(piece, head)]
    rest = [piece for piece in pieces if piece not in fronted and piece not in near]
    may_front = head.question_word or head.relation == "acl:relcl"
    if head in draft.turned:
        thing = [piece for piece in pieces if piece.node.relation == "obj"]
        others = [piece for piece in pieces if piece not in thing]
        if others or predicate.negative or thing[0].node.pos == "PRON":
            return [*subject, *verbs, *words_of(thing), *words_of(others)]
        return [*words_of(thing), *verbs, *subject]  # kirjan kirjoitti Tom
    draft.doubt(
        "a fronted object", not may_front and any(p.node.relation == "obj" for p in fronted)
    )
    if not subject and not fronted and head.child("expl") and not head.child("csubj"):
        # The place or the time stands where the subject would: pöydällä on kirja.
        scene = [piece for piece in rest if piece.node.relation.startswith(("obl", "advmod"))][:1]
        draft.doubt(
            "there is, with no place",
            head.is_existential and not (scene or is_polar or predicate.negative),
        )
        subject, rest = words_of(scene), [piece for piece in rest if piece not in scene]
    if len(subject) > 2 and head.asks:
        subject, rest = [], [Piece(0, subject, head), *rest]  # mikä on maailman korkein vuori
    # en koskaan syö, but en ole koskaan
    is_long = predicate.negative and (predicate.perfect or predicate.lemma.startswith("olla"))
    split = 2 if is_long else 1
    start_words = [*verbs[:1], *subject] if is_polar else [*subject, *verbs[:1]]
    middle = [*start_words, *verbs[1:split], *words_of(near), *verbs[split:]]
    return [*words_of(fronted), *middle, *words_of(rest)]


def _is_near_the_verb(piece: Piece, head: Node) -> bool:
    if piece.node.relation != "advmod" or piece.node is head:
        return False
    return piece.node.index < head.index or piece.words[-1] in _NEAR_THE_VERB
