"""A noun with what modifies it."""

from collections.abc import Iterator
from dataclasses import replace

from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme
from xdgdict.languages.japanese.generation.roles import MAIN
from xdgdict.languages.japanese.writing.attributes import DETERMINERS, determiner, qualities
from xdgdict.languages.japanese.writing.draft import Draft, UnsureError, doubt, doubt_word
from xdgdict.languages.japanese.writing.measures import (
    HOW_MANY,
    counted,
    counter_of,
    lexeme,
    ordinal_of,
)
from xdgdict.languages.japanese.writing.noun_words import PRONOUNS, goes_unsaid, noun_words, pronoun
from xdgdict.languages.japanese.writing.persons import OWNERS, is_subjects
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import Table

_PORTIONS = Table("ja.portions", str)
_LINKS = Table("ja.noun-links", tuple)
_OF_A_KIND = ("place", "time", "language", "subject", "sport", "food", "substance", "vehicle")


def noun(draft: Draft, node: Node, role: str, particles: tuple[str, ...] | None = None) -> Concept:
    listed = draft.take(node, "conj") if role != MAIN else []
    if not listed:
        return _limited(draft, node, _single(draft, node, role, particles))
    # In Japanese the last of a list takes the particle.
    *others, last = listed
    link = "か" if last.having("or") else "と"
    doubt("a list", not draft.take_word(last, "and", "or", said=link))
    doubt(
        "a list",
        any(
            each.pos != "NOUN" and each.pos != node.pos
            for each in listed
            if each.pos != "PROPN" and each.pos != "PRON"
        ),
    )
    doubt("a choice", link == "か" and draft.is_question)
    draft.take_word(node, "both")
    before = [_single(draft, each, "and", (link,)) for each in (node, *others)]
    whole = _single(draft, last, role, particles)
    # After the particle, a count would be of the whole list.
    own = (_before(draft, c) if c.role == "amount" else c for c in whole.children)
    made = draft.changed(whole, replace(whole, children=(*before, *own)))
    return _limited(draft, node, made)


def _limited(draft: Draft, node: Node, concept: Concept) -> Concept:
    limit = draft.limited.pop(node, "")
    if limit == "も":
        return draft.marked(concept, "also")
    if limit == "しか":
        case = concept.particles[0] if concept.particles[0] not in ("が", "を") else ""
        return draft.changed(concept, replace(concept, particles=(case + limit,)))
    return concept


def _single(draft: Draft, node: Node, role: str, particles: tuple[str, ...] | None) -> Concept:
    if measure := draft.measures.get(node):
        doubt(
            f"the number “{node.form}” here", measure.kind == "number" and not _is_numbering(node)
        )
        draft.take_word(node, "the")
        return draft.concept(node, role, (lexeme(measure.text),), particles=particles)
    if node.form in PRONOUNS and not draft.is_lenient:
        return pronoun(draft, node, role, particles)
    storey = next(filter(ordinal_of, node.all("amod")), None)
    if node.source_lemma == "floor" and storey:
        draft.take_word(node, "the")
        draft.settle(node)
        draft.settle(storey, "階")
        word = counted(ordinal_of(storey) or "", "階")
        return draft.concept(node, role, (word,), particles=particles)
    if portion := _portion(draft, node, role, particles):
        return portion
    words = noun_words(draft, node, role)
    children = list(modifiers(draft, node))
    is_new = role == "object" or (node.head is not None and node.head.is_existential)
    is_new = is_new and (particles or ("を",))[0] in ("を", "が")
    is_own = is_new and role in ("subject", "object") and not node.having("the", "these", "those")
    children = [c if is_own or c.role != "amount" else _before(draft, c) for c in children]
    return draft.concept(node, role, words, children, particles)


def _is_numbering(node: Node) -> bool:
    """My room number is 5."""
    return any(each.source_lemma.endswith("number") for each in node.all("nsubj"))


def _before(draft: Draft, amount: Concept) -> Concept:
    """A count that cannot go to the verb: 三人の学生に."""
    return (
        amount
        if draft.is_lenient
        else draft.changed(amount, replace(amount, role="of", particles=("の",)))
    )


def _portion(
    draft: Draft, node: Node, role: str, particles: tuple[str, ...] | None
) -> Concept | None:
    """Two cups of tea is お茶を二杯."""
    stuff = next(
        (c for c in node.all("nmod") if c.preposition and c.preposition.form == "of"), None
    )
    if not stuff or node.source_lemma not in _PORTIONS:
        return None
    number = next((c for c in node.all("nummod") if draft.kind_of(c) == "number"), None)
    counter, is_asked = _PORTIONS[node.source_lemma], draft.take_word(node, "how many")
    is_more = draft.take_word(node, "another", said="もう")
    doubt_word(node, not (number or is_asked or is_more or draft.take_word(node, "a", "an")))
    doubt_word(node, not stuff.is_a("substance", "clothing", "text"))
    count = counted(
        draft.measures[number].text if number else HOW_MANY if is_asked else "1", counter
    )
    count = Lexeme("もう" * is_more + count.lemma, "もう" * is_more + count.reading)
    draft.used.update([*draft.take(stuff, "case"), *filter(None, [number])])
    draft.settle(node)
    whole, amount = noun(draft, stuff, role, particles), draft.concept(node, "amount", (count,))
    amount = amount if role in ("subject", "object") else _before(draft, amount)
    return draft.changed(whole, replace(whole, children=(amount, *whole.children)))


def modifiers(draft: Draft, node: Node) -> Iterator[Concept]:
    draft.take_word(node, "the", "a", "an", *["'s"] * (node.relation == "nmod:poss"))
    for each in draft.take(node, "acl:relcl", "acl"):
        yield draft.clause(draft, each, "quality")
    for owner in draft.take(node, "nmod:poss"):
        yield from _owner(draft, owner, node)
    for each in draft.left(node, "nmod"):
        # The rest belong to the clause, where the noun is its predicate.
        if each.preposition:
            yield _linked(draft, each, node)
    for each in draft.take(node, "det", "det:predet", "nummod", "amod", "compound"):
        if each.relation == "nummod" or draft.kind_of(each) == "number":
            doubt(f"the number “{each.form}”", draft.kind_of(each) != "number")
            count = counted(draft.measures[each].text, counter_of(node))
            yield draft.concept(each, "amount", (count,))
        elif each.form in DETERMINERS:
            yield from determiner(draft, each, node)
        elif each.relation == "compound" or each in draft.measures:
            is_clear = each.is_a(*_OF_A_KIND) or each.is_a("device") or draft.is_lenient
            doubt(f"“{each.form} {node.form}”", not is_clear or node.pos == "PROPN")
            yield noun(draft, each, "of")
        else:
            yield from qualities(draft, each, node)


def _owner(draft: Draft, owner: Node, node: Node) -> Iterator[Concept]:
    is_obvious = is_subjects(owner, node)
    doubt_word(owner, owner.pos == "PRON" and owner.form not in (*OWNERS, "whose"))
    if owner.form == "whose":
        yield draft.worded(owner, "of", "誰", "の")
    elif draft.is_lenient:
        owned = noun(draft, owner, "of")
        yield draft.marked(owned, *["understood"] * (is_obvious or owner.form in ("my", "your")))
    elif draft.take_word(node, "own", said="自分の"):
        doubt("“own” here", not is_obvious)
        yield draft.worded(owner, "of", "自分", "の")
    elif not is_obvious and not goes_unsaid(draft, owner, node):
        yield noun(draft, owner, "of")


def _linked(draft: Draft, other: Node, node: Node) -> Concept:
    """A noun after a preposition, before the noun that it tells of: 母への, 駅の近くの."""
    preposition, *more = draft.take(other, "case")
    doubt_word(preposition, more or node.pos == "PRON")
    is_role = node.is_a("people") and not other.is_a("people", "place", "group", "thing", "text")
    doubt_word(preposition, preposition.form == "of" and (is_role or node.is_a("portion")))
    if other.form == "mine" and preposition.form == "of":
        return draft.worded(other, "of", "私", "の")
    for english, classes, heads, link in _LINKS.rows():
        fits = other.is_a(*classes.split()) or classes == "any"
        if (
            english == preposition.source_lemma
            and fits
            and (heads == "any" or node.is_a(*heads.split()))
        ):
            # "A man of wealth", "the invention of the car": の says something else.
            is_vague = (
                english == "of"
                and other.pos == "NOUN"
                and not other.child("det", "nmod:poss", "amod")
            )
            doubt_word(
                preposition,
                is_vague and not other.is_a("living", "place", "thing") and not draft.is_lenient,
            )
            if (
                link == "の"
                and english == "in"
                and any(c.tag == "JJS" or c.having("most") for c in node.all("amod"))
            ):
                return noun(draft, other, "of", ("で",))
            draft.settle(preposition, link)
            return noun(draft, other, "of", (link,))
    raise UnsureError(f"no rule for {preposition.form}")
