"""English verbs that Japanese says with an ending of the next verb: want to, have to, let's."""

from xdgdict.languages.japanese.writing.draft import Draft, doubt, doubt_word
from xdgdict.languages.japanese.writing.features import TENSES
from xdgdict.languages.japanese.writing.persons import is_actor, subject_of
from xdgdict.languages.japanese.writing.reshaping import merge_into
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import Table

_WRAPPERS = Table("ja.english-wrappers", lambda *cells: cells)


def unwrapped(draft: Draft, node: Node, features: set[str]) -> Node:
    """The verb that carries the clause. `features` gains what the wrapper meant."""
    if node.form in ("ok", "okay", "all right"):
        return _permitted(draft, node, features)
    inner = node.child("xcomp")
    if not inner or not inner.is_clause or node.source_lemma not in _WRAPPERS:
        return node
    feature, shown = _WRAPPERS[node.source_lemma]
    subject, other = subject_of(node), node.child("obj")
    is_own = not subject or subject.form in ("i", "we") or draft.is_question or bool(node.head)
    doubt_word(node, other and (feature != "desire" or not is_own or not is_actor(other)))
    if node.source_lemma == "going to":
        features.discard("progressive")
        is_willed = subject and is_actor(subject) and not inner.child("cop")
        feature = feature if is_willed else "conjecture"
        doubt_word(node, not is_willed and "past" in features)
    elif feature == "desire":
        feature = "wanted" if other else "desire" if is_own else "others-desire"
    elif feature == "obligation" and "negative" in features:
        features.remove("negative")
        feature = "needless"
    elif feature == "volitional":
        doubt_word(node, inner.having("not") or features)
    elif feature == "formerly":
        doubt_word(node, features - {"past"} or draft.is_lenient)
        features |= {"past", "lasting"}
    if feature in ("obligation", "duty", "needless", "potential", "attempt", "decision"):
        doubt_word(node, subject and not is_actor(subject))
    doubt("so many auxiliaries", features - {*TENSES, "lasting", "progressive"})
    doubt("so many auxiliaries", inner.child("aux", "aux:pass") or inner.having("not"))
    doubt_word(node, node.source_lemma == "try" and not inner.having("to"))
    merge_into(draft, node, inner)
    draft.said[node] = shown
    if other:
        other.move_to(inner, "iobj")
        inner.governs = inner.governs | {"iobj": "に"}
    if copula := inner.child("cop"):
        doubt_word(
            copula, copula not in draft.used and feature != "formerly" and inner.pos != "NOUN"
        )
        if copula not in draft.used and feature != "formerly":  # to want to be is なりたい
            features.add(feature)
            return _becoming(inner, copula)
        draft.settle(copula)
    features.add(feature)
    if feature == "formerly":
        features.remove(feature)
        node.move_to(inner, "advmod")
        node.form, node.source_lemma = "formerly", "formerly"
        draft.used.remove(node)
    return inner


def _becoming(state: Node, copula: Node) -> Node:
    doubt_word(copula, state.preposition)
    copula.move_to(state.head, state.relation)
    for child in state.all("nsubj", "aux", "advmod", "advcl", "obl", "obl:unmarked", "punct"):
        child.move_to(copula, child.relation)
    state.move_to(copula, "xcomp")
    for mark in state.all("mark"):
        mark.move_to(copula, "mark")
    copula.source_lemma, copula.entry_pos = "become", "verb"
    return copula


def _permitted(draft: Draft, node: Node, features: set[str]) -> Node:
    """Is it OK to sit here?"""
    inner = node.child("csubj", "advcl")
    if not inner or features or not draft.is_question or not inner.having("to", "if"):
        return node
    if not node.having("it") or any(each.form != "i" for each in inner.all("nsubj")):
        return node
    for word in (node.having("it"), *inner.all("nsubj", "mark")):
        if word:
            draft.settle(word)
            word.move_to(None, "absorbed")
    merge_into(draft, node, inner)
    draft.said[node] = "もいい"
    features.add("permission")
    return inner
