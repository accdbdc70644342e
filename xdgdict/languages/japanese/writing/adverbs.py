"""The adverbs of a clause, and the words that negate or limit it."""

from dataclasses import replace

from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme
from xdgdict.languages.japanese.inflection import Kind
from xdgdict.languages.japanese.particles import stack
from xdgdict.languages.japanese.writing.degrees import degrees
from xdgdict.languages.japanese.writing.draft import Draft, doubt, doubt_word
from xdgdict.languages.japanese.writing.persons import is_actor, subject_of
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import Table, WordList

_HARD = WordList("ja.english-hard-adverbs")
_ADVERBS = Table("ja.adverbs", lambda *cells: cells)
_NEGATORS = WordList("ja.english-negators")
_EARLY, _LATE = WordList("ja.early-adverbs"), WordList("ja.late-adverbs")
_NOUNS = ("nsubj", "obj", "obl")


def is_negated_within(draft: Draft, node: Node) -> bool:
    """By never, nobody, no money or only water: Japanese negates the predicate for each."""
    found = [each for each in node.children if each.form in _NEGATORS and each not in draft.used]
    nouns = node.all(*_NOUNS)
    for each in (*nouns, node):
        if each.having("no") and each.having("no") in each.all("det"):
            is_lacking = node.is_existential or node.source_lemma == "have"
            doubt("“no” here", not is_lacking or each is node)
            draft.take_word(each, "no", said="ない")
            found.append(each)
    for thing in node.all("obj") or node.all("nsubj")[: node.is_existential]:
        holders = (node, thing, *thing.all("nummod"))
        if not draft.is_lenient and any(draft.take_word(h, "only", said="しか") for h in holders):
            draft.limited[thing] = "しか"
            found.append(thing)
    doubt("a double negation", found[1:])
    return bool(found)


def take_also(draft: Draft, node: Node) -> None:
    """も goes on the subject, unless the English puts "too" after an object of "I"."""
    last = node.having("too", "either", "as well")
    word = node.having("also") or (last if last and last.index > node.index else None)
    if not word or word.children or word in draft.used:
        return
    subject, thing = subject_of(node), node.child("obj")
    target = thing if thing and (word.form == "also" or not subject) else subject
    doubt_word(word, not target or target.form == "it" or target in draft.limited)
    if target:
        draft.settle(word, "も")
        draft.prefer(word, "も")
        draft.limited[target] = "も"


def adverb(draft: Draft, node: Node, features: set[str]) -> Concept:
    is_negated = "negative" in features
    if node.form in _ADVERBS and not (draft.is_lenient and node.form not in _HARD):
        plain, negative, *_ = _ADVERBS[node.form]
        text = negative if is_negated else plain
        doubt_word(node, node.form == "again" and node.head and node.head.having("never"))
        if node.form == "never" and "past" in features:
            text = "一度も"
        if node.form == "again" and features & {"request", "asking", "asking-politely"}:
            text = "もう一度"
        doubt_word(
            node, text == "-" or (node.form == "yet" and not (is_negated or draft.is_question))
        )
        doubt_word(node, node.form in ("just", "then") and "past" not in features)
        doubt_word(node, node.form == "really" and {"negative", "past"} <= features)
        subject = subject_of(node.head) if node.head else None
        is_plural = subject and (
            subject.form in ("we", "they") or (subject.is_a("people") and subject.tag == "NNS")
        )
        doubt_word(node, node.form == "all" and not is_plural)
        doubt_word(node, node.form == "then" and subject and node.index < subject.index)
        doubt_word(node, node.form == "how" and not (subject and is_actor(subject)))
        return next_to_verb(draft, draft.worded(node, "manner", text))
    doubt(f"“{node.form}”", node.form in _HARD or node.entry_pos != "adv")
    is_comment = node.index == 0 and node.form.endswith("ly") and node.having(",")  # "Sadly, …"
    doubt(f"“{node.form}”", is_comment and not node.translation.endswith(("に", "ら", "は")))
    words = draft.words(node)
    doubt(
        f"“{node.form}”", stack(words[0].lemma) or words[0].kind not in (None, Kind.COPULA)
    )  # も for "as well"
    below = list(degrees(draft, node, is_negated=is_negated))
    classes = draft.lexicon.classes(words[0].lemma, words[0].reading)
    if "tim/rel" in classes and not below:
        return draft.concept(node, "time", words, particles=("",))
    # A form such as 早く is finished already.
    finished = (replace(word, kind=None) for word in words if word.kind is not Kind.COPULA)
    adverbs: tuple[Lexeme, ...] = tuple(finished) or words
    return next_to_verb(draft, draft.concept(node, "manner", adverbs, below))


def next_to_verb(draft: Draft, made: Concept) -> Concept:
    """How and how much come last, unlike when and how often."""
    word = made.word
    is_how = word.lemma in _LATE or (
        word.lemma.endswith(("く", "に", "て")) and word.lemma not in _EARLY
    )
    is_often = made in draft.nodes and draft.nodes[made].form == "often"
    if draft.is_lenient or word.kind or is_often or not is_how:
        return made
    return draft.changed(made, replace(made, role="result"))
