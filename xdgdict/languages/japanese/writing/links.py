"""The clauses under a clause, and what links each to it."""

from collections.abc import Iterator
from dataclasses import replace

from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme
from xdgdict.languages.japanese.writing.draft import Draft, doubt
from xdgdict.languages.japanese.writing.persons import is_actor, subject_of
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import Table, WordList

_CONJUNCTIONS = Table("ja.conjunctions", lambda *cells: cells)
_CLAUSE_OBJECTS = Table("ja.clause-objects", lambda *cells: cells)
_OUTINGS = Table("ja.outings", str)
# What the row of a conjunction shows where its role names the link.
_SHOWN = {
    "if": "たら", "when": "とき", "after": "てから", "before": "前に", "although": "が",
    "even-if": "ても", "while": "ながら",
}  # fmt: skip
_GOING = WordList("ja.verbs-of-going")
_FEELINGS = WordList("ja.feelings-with-a-cause")


def linked_clauses(draft: Draft, node: Node, head: Lexeme) -> Iterator[Concept]:
    for each in [c for c in node.children if c.relation.startswith("joined:")]:
        role = each.relation.removeprefix("joined:")
        yield draft.clause(draft, each, role, "ので" * (role == "because" and not draft.is_lenient))
    for each in draft.take(node, "advcl", "ccomp", "xcomp"):
        if each.relation == "xcomp" and node.source_lemma == "go" and each.form in _OUTINGS:
            yield draft.worded(each, "goal", _OUTINGS[each.form], "に")
            continue
        is_infinitive = each.having("to") in each.all("mark") and not each.child("nsubj")
        if head.lemma in _FEELINGS and (is_infinitive or each.relation == "ccomp"):
            draft.take_word(each, "to", "that", said="て")
            cause = draft.clause(draft, each, "then")
            is_kind = each.having("you") in each.all("nsubj") and not cause.features - {"past"}
            yield draft.marked(cause, *["favour"] * (is_kind and cause.word.is_verb))
        elif each.relation == "advcl":
            is_asked = (
                each.having("when", "if") and _CLAUSE_OBJECTS.get(head.lemma, "---")[2] != "-"
            )
            doubt(f"the clause of “{each.form}”", is_asked and not node.child("obj", "ccomp"))
            yield _purpose(draft, each, head) if is_infinitive else _circumstance(draft, each)
        else:
            yield _object(draft, each, node, head)
    for each in draft.take(node, "csubj"):
        draft.take_word(each, "to")
        doubt(
            "a clause as a subject",
            node.child("nsubj") or (node.pos == "NOUN" and not node.child("nmod:poss", "det")),
        )
        doubt("a clause as a subject", each.child("nsubj") or each.pos != "VERB")
        doubt("a clause as a subject", head.is_verb and head.lemma != "かかる")
        yield draft.clause(draft, each, *(("when", "のに") if head.is_verb else ("subject",)))


def _purpose(draft: Draft, node: Node, head: Lexeme) -> Concept:
    doubt(f"“to {node.form}” here", not head.is_verb or head.lemma in ("ある", "いる", "なる"))
    doubt(f"“to {node.form}” here", node.tag != "VB")
    is_errand = head.lemma in _GOING and not node.having("in order")
    draft.take_word(node, "to", "in order", said="に" if is_errand else "ために")
    made = draft.clause(draft, node, *(("purpose",) if is_errand else ("when", "ために")))
    doubt(f"“to {node.form}” here", made.features or not made.word.is_verb)
    return made


def _circumstance(draft: Draft, node: Node) -> Concept:
    marks = [c for c in draft.left(node, "mark", "advmod") if c.form in _CONJUNCTIONS]
    doubt(f"the clause of “{node.form}”", len(marks) != 1)
    english = marks[0].form
    role, link = _CONJUNCTIONS[english]
    is_past = any(each.tag == "VBD" for each in (node, *node.all("aux", "cop", "aux:pass")))
    doubt("a condition in the past", english == "if" and is_past)
    doubt(
        f"the clause of “{node.form}”",
        not subject_of(node) and not node.child("expl") and node.tag != "VBG",
    )
    if (
        english == "when"
        and not is_past
        and node.head
        and node.head.having("will", "'ll", "please")
    ):
        role = "if"
    elif (
        english == "when"
        and not is_past
        and node.pos == "VERB"
        and not any(map(is_actor, node.all("nsubj")))
    ):
        role, link = "when", "と"
    elif english == "while" and node.tag == "VBG" and not subject_of(node):
        role, link = "while", ""
    link = "" if draft.is_lenient and role != "when" else link
    draft.settle(marks[0], link or _SHOWN.get(role, ""))
    return draft.clause(draft, node, role, link)


def _object(draft: Draft, node: Node, verb: Node, head: Lexeme) -> Concept:
    """The entry names the link, or else the table does."""
    unsure = f"no rule for {node.form}"
    infinitive, that, question = (
        cell.strip("-") for cell in _CLAUSE_OBJECTS.get(head.lemma, "---")
    )
    if node.relation == "xcomp":
        doubt(unsure, any(word.asks for word in node.descendants()))
        link = infinitive or verb.governs.get("xcomp", "")
        doubt(unsure, (len(link) < 2 and not infinitive) or node.pos != "VERB")
        is_looking_back = verb.source_lemma == "forget" and node.tag == "VBG"
        doubt(unsure, is_looking_back or (verb.source_lemma == "stop" and node.having("to")))
        draft.take_word(node, "to", said=link)
        if link in ("のが", "のを"):
            inner = draft.clause(draft, node, "object")
            doubt(unsure, not inner.word.is_verb)
            return draft.changed(inner, replace(inner, particles=(link[1],)))
        return draft.clause(draft, node, "purpose", link)
    if head.lemma == "言う" and verb.source_lemma == "tell" and node.question_word:
        doubt(unsure)
    doubt(unsure, node.is_inverted or not (subject_of(node) or node.child("expl")))
    if draft.take_word(node, "if", "whether", said="かどうか") or node.question_word:
        doubt(unsure, not question or (node.question_word and node.question_word.form == "how"))
        return draft.clause(draft, node, "quote", "か" if node.question_word else "かどうか")
    doubt(unsure, node.having("what"))
    doubt(unsure, not that or any(word.asks for word in node.descendants()))
    for mark in node.all("mark"):
        if mark.form == "that":
            draft.settle(mark, that)
    return draft.clause(draft, node, "quote", "" if that == "と" else that)
