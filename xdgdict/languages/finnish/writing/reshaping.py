"""Bring an English clause into the shape of its Finnish one, before any word is written."""

from xdgdict.languages.finnish.writing.draft import Draft
from xdgdict.languages.tree import SUBJECTS, Node

_SCENES = ("here", "there", "outside", "inside", "today", "yesterday", "tomorrow", "tonight")
_PLACING = ("in", "on", "at", "under", "near", "behind", "in front of", "next to", "between")


def reshape(draft: Draft, head: Node) -> bool:
    """Returns whether the clause is a suggestion: "let's go", "shall we go"."""
    _rejoin_preposition(head)
    for skill in head.all("ccomp", "xcomp") if head.verb == "osata" else ():
        if head.is_expression or (skill.having("how") and skill.having("to")):
            draft.skip(skill.having("how"))  # know how to swim: osata uida
            skill.move_to(head, "xcomp")
            head.governs["xcomp"] = "infinitive"
    infinitive, thing = head.child("xcomp"), head.child("obj")
    if infinitive and thing and infinitive.is_clause:
        if thing.index < head.index and not infinitive.child("obj"):
            thing.move_to(infinitive, "obj")  # what do you want to eat
        elif head.verb in ("haluta", "tahtoa"):
            thing.move_to(infinitive, "nsubj")
            infinitive.move_to(head, "ccomp")
    for errand in head.all("conj") if head.source_lemma in ("go", "come") else ():
        if errand.tag == "VB" and errand.index == head.index + 2 and errand.having("and"):
            draft.skip(errand.having("and"))  # go and ask: mene kysymään
            errand.move_to(head, "xcomp")
            head.governs["xcomp"] = "illative"
    for phrase in thing.all("nmod") if thing else ():
        role = phrase.preposition.form if phrase.preposition else "of"
        if thing and role != "of" and role in head.governs and role not in thing.governs:
            phrase.move_to(head, "obl")  # write a letter to Tom
    _lift_clauses(head, head)
    for phrase in [n for adverb in head.all("advmod") for n in adverb.all("obl")]:
        if phrase.having("than") or (phrase.is_a("time") and phrase.having("in")):
            phrase.move_to(head, "obl")  # faster than me, early in the morning
    for noun in head.all("xcomp") if "obj" in head.governs and not thing else ():
        if noun.pos == "NOUN" and noun.form.endswith("ing") and not noun.is_clause:
            noun.relation = "obj"
    for later in head.all("nmod:unmarked") if head.child("cop") else ():
        if later.index > head.index:
            later.relation = "obl:unmarked"  # it is Monday today
    if any(n.source_lemma in ("ask", "wonder", "know") for n in (head, *head.all("xcomp"))):
        for question in head.all("advcl"):
            if question.index > head.index and question.having("if", "whether"):
                is_unknown = head.having("not", "n't") or head.is_inverted
                is_open = head.source_lemma == "know" and (head.child("obj") or not is_unknown)
                draft.doubt("if: a question or a condition", is_open or head.having("would"))
                question.relation = "ccomp"
    is_wondering = head.source_lemma in ("know", "wonder") and not head.child(
        "obj", "ccomp", "xcomp"
    )
    for question in head.all("advcl") if is_wondering else ():
        if question.index > head.index and question.having("when"):
            question.relation = "ccomp"
    _make_active(draft, head)
    for it in head.all("expl"):
        if it.form == "it" and not head.child("csubj", "ccomp", "advcl", "xcomp"):
            it.relation = "nsubj"  # it stands for something after all
    _drop_empty_it(head)
    for standard in (n for word in (head, *head.children) for n in word.all("advcl")):
        _shorten_standard(draft, standard)
    if (there := head.child("expl")) and there.form == "there":
        for subject in head.all(*SUBJECTS):
            for place in subject.all("nmod"):
                if place.preposition and place.preposition.form in _PLACING:
                    place.move_to(head, "obl")
    shall, we = head.having("shall"), head.having("we")
    if shall and we and shall.index < we.index and we.relation == "nsubj":
        return True
    if (let := head.child("let")) is not None:
        draft.skip(let, *let.children)
    return let is not None


def _make_active(draft: Draft, verb: Node) -> None:
    """The Finnish passive has no agent: "was written by Tom" is "Tom wrote"."""
    agent, thing, was = verb.child("obl:agent"), verb.child("nsubj:pass"), verb.child("aux:pass")
    if not (agent and thing and was) or was.tag != "VBD" or verb.entry_pos != "verb":
        return
    is_own_passive = verb.entry and any(slot.role == "passive" for slot in verb.entry.slots)
    is_plain = thing.index < was.index and not verb.child("obj", "xcomp", "conj")
    if is_plain and not is_own_passive and not thing.asks and agent.is_a("people", "animal"):
        for word in (was, *agent.all("case")):
            word.move_to(None, "absorbed")
        agent.relation, thing.relation, verb.tag = "nsubj", "obj", "VBD"
        draft.turned.add(verb)


def without_let(root: Node) -> Node:
    """ "Let's go" is one Finnish verb, so "go" becomes the root."""
    verb, us = root.child("xcomp", "ccomp"), root.having("'s", "us")
    if root.word_form != "let" or not verb or root.child(*SUBJECTS):
        return root
    us = us or verb.having("'s")
    if root.source_lemma != "let's" and (us is None or us.form == "us"):
        return root
    verb.move_to(None, "root")
    for child in list(root.children):
        child.move_to(verb, child.relation)
    root.move_to(verb, "let")
    if us:
        us.move_to(root, "obj")
    return verb


def _shorten_standard(draft: Draft, clause: Node) -> None:
    """ "taller than I am" is "taller than I"."""
    than, subject = clause.having("than"), clause.child("nsubj")
    if than and subject and clause.source_lemma in ("be", "do") and len(clause.children) == 2:
        subject.move_to(clause.head, "obl")
        than.move_to(subject, "case")
        draft.skip(clause)


def _drop_empty_it(head: Node) -> None:
    """ "It is raining", and "it is cold" with a place or a time, have no subject in Finnish."""
    it = next((subject for subject in head.all("nsubj") if subject.form == "it"), None)
    has_scene = any(
        n.form in _SCENES or n.is_a("time") for n in head.all("advmod", "obl", "obl:unmarked")
    )
    is_weather = any(n.is_a("climatic") for n in (head, *head.all("xcomp")))
    is_day = head.is_a("weekday") and not head.preposition
    if it and (is_weather or is_day or (head.is_a("ambient") and has_scene)):
        it.relation = "expl"


def _lift_clauses(node: Node, head: Node) -> None:
    """A clause under an infinitive comes after the whole of this one."""
    for infinitive in node.all("xcomp", "csubj"):
        if infinitive.child(*SUBJECTS) or infinitive.index < head.index:
            continue
        for below in infinitive.all("ccomp", "advcl"):
            if below.child(*SUBJECTS, "expl"):
                below.move_to(head, below.relation)
        _lift_clauses(infinitive, head)


def _rejoin_preposition(head: Node) -> None:
    """What are you looking for?"""
    asked = next((n for n in head.all("obj", "obl") if n.index < head.index), None)
    stranded = [n for n in head.children if n.pos == "ADP" and not n.children]
    if asked and stranded and not asked.preposition:
        stranded[0].move_to(asked, "case")
        asked.move_to(head, "obl")
    elif asked and asked.preposition:
        asked.move_to(head, "obl")
