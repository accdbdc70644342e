"""Rearrange the English tree where Japanese builds the sentence in another way."""

from xdgdict.languages.japanese.writing.draft import Draft, doubt, doubt_word
from xdgdict.languages.japanese.writing.persons import stands_for, subject_of
from xdgdict.languages.tree import AUXILIARIES, Node

_JOINING = {"and": "then", "but": "although", "so": "because"}
_TIMES = ("clock", "date", "weekday", "month", "year", "relative")


def take_tag_question(draft: Draft, root: Node) -> bool:
    """The "isn't it?" that Japanese says with ね."""
    for tag in root.all("conj", "parataxis"):
        is_bare = {each.relation for each in tag.children} <= {"nsubj", "advmod", "punct"}
        subject = tag.child("nsubj")
        is_helper = tag.pos == "AUX" or tag.source_lemma in ("be", "do", "have")
        is_turned = subject and subject.pos == "PRON" and subject.index > tag.index
        if is_helper and is_bare and is_turned and subject_of(root):
            for word in tag.descendants():
                draft.settle(word)
            draft.said[tag] = "ね"
            return True
    return False


def last_clause_first(draft: Draft, first: Node) -> Node:
    """Of two joined clauses the second is the main one, and the first leads up to it."""
    results = (each for each in first.all("parataxis", "advcl") if each.having("so"))
    second = first.child("conj") or next((each for each in results if each.child("nsubj")), None)
    if not second or second in draft.used or not first.is_clause:
        return first
    if not (second.is_clause or second.pos == first.pos == "ADJ"):
        return first
    word = second.having("so") if second.child("nsubj") else None
    word = word if word and word.index < second.all("nsubj")[0].index else second.child("cc")
    doubt("so many clauses", first.all("conj")[1:] or second.child("conj"))
    doubt("clauses joined in this way", not word or word.form not in _JOINING)
    assert word
    draft.take_word(second, "and")
    draft.settle(word, {"and": "て", "but": "が", "so": "ので"}[word.form])
    subject, other = subject_of(first), subject_of(second)
    doubt("a command before a clause", other and not subject and not first.child("expl"))
    if other and subject and other.pos == "PRON" and stands_for(other.form, subject):
        draft.settle(other)
        other.move_to(None, "absorbed")
    elif not other and not second.child("expl", *AUXILIARIES):
        doubt(
            "clauses joined in this way",
            (first.tag == "VBD") != (second.tag in ("VBD", "VBN"))
            and not first.child("aux", "cop"),
        )
        doubt("a negation of two verbs", first.having("not", "n't", "never"))
        doubt("clauses joined in this way", word.form == "but" and first.child("aux"))
        doubt(
            "an object of two verbs",
            second.child("obj") and not first.child("obj", "obl") and "obj" in first.governs,
        )
        for helper in first.all(*AUXILIARIES):
            if helper.relation != "cop" or second.pos == "ADJ":
                helper.move_to(second, helper.relation)
    if subject and not subject_of(second) and not second.child("expl"):
        is_passive = second.child("aux:pass")
        subject.move_to(second, "nsubj:pass" if is_passive else "nsubj")
    if please := first.having("please"):
        please.move_to(second, please.relation)
    second.move_to(first.head, first.relation)
    first.move_to(second, "joined:" + _JOINING[word.form])
    return second


def raise_phrases(draft: Draft, node: Node) -> None:
    """Give a predicate the phrases that were parsed as its nouns', but that it governs."""
    holders = node.all("obj") + (node.all("nsubj") if node.is_existential else [])
    for thing in holders:
        for each in thing.all("nmod", "nmod:unmarked", "advmod"):
            english = each.preposition.source_lemma if each.preposition else ""
            is_time = draft.kind_of(each) in _TIMES and english != "of"
            is_where = node.is_existential and english not in ("of", "for", "with", "to", "about")
            is_where |= (
                thing.is_a("people") and english in ("in", "at", "near") and each.is_a("place")
            )
            if english in node.governs or is_time or (is_where and each.form != "only"):
                each.move_to(
                    node, "obl" if english else "advmod" if each.pos == "ADV" else "obl:unmarked"
                )
    for each in node.all("xcomp"):
        if each.pos == "NOUN" and each.form.endswith("ing") and node.source_lemma != "go":
            each.move_to(node, "obj")
    for each in node.all("obj"):
        if each.form in ("home", "here", "there") and not each.children:
            each.move_to(node, "advmod")
        elif each.tag == "VBG" and each.entry_pos == "verb":
            each.move_to(node, "xcomp")


def merge_into(draft: Draft, wrapper: Node, inner: Node) -> None:
    """The verb after "want to" or "have to" takes over its clause."""
    doubt_word(wrapper, inner.child("nsubj"))
    for child in [each for each in wrapper.children if each is not inner]:
        child.move_to(inner, child.relation)
    inner.move_to(wrapper.head, wrapper.relation)
    draft.settle(wrapper)
    draft.take_word(inner, "to")
