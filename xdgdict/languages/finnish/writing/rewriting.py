"""Changes to a whole tree, before any clause of it is written."""

from xdgdict.languages.finnish.writing.draft import Draft
from xdgdict.languages.finnish.writing.editing import promote, retranslate, unspoken
from xdgdict.languages.finnish.writing.nouns import listed_starts
from xdgdict.languages.tree import AUXILIARIES, SUBJECTS, Node
from xdgdict.lexicon.tables import Table, WordList

_INVOLUNTARY = WordList("fi.english-involuntary-verbs")
_NO_OBJECTS = WordList("fi.english-adverbial-antecedents")
_TWINS = Table("fi.intransitives", lambda *cells: cells)
_SHARES = {"some": "osa", "most": "suurin osa"}
_SMALL_ADVERBS = ("too", "also", "either")


def rewritten(draft: Draft, root: Node) -> Node:
    """Returns the root, which may be another word."""
    words = {node.index: node for node in root.descendants()}
    for node in list(words.values()):
        before = words.get(node.index - 1)
        if node.source_lemma == "going to" or node.word_form == "gon":
            _future(draft, node)
        elif node.source_lemma == "used to" and node.verb in ("ennen", "aikaisemmin"):
            _former_state(node)
        elif node.form == "unable" and node.child("xcomp"):
            retranslate(node, "pystyä", {"xcomp": "illative"})
        elif node.relation == "acl:relcl":
            _relative_pronoun(draft, node)
        elif node.form in ("all", "both") and node.child("nmod"):
            _all_of(node)
        elif node.relation == "vocative" and before and before.form != ",":
            _name_with_no_comma(draft, node, before)
        elif node.entry_pos == "adv" and node.form == "what time" and node.relation == "obj":
            node.relation = "advmod"
        elif node.form in _SMALL_ADVERBS and node.head and node.index > node.head.index:
            _final_too(draft, node)
        elif node.form == "people" and (node.child("nummod") or node.having("how many")):
            retranslate(node, "ihminen")
        elif node.form == "lot" and node.having("a") and not node.having("of"):
            draft.skip(node.having("a"))
            retranslate(node, "paljon")
            node.form, node.entry_pos = "a lot", "adv"
        elif node.form == "married" and node.head and node.head.source_lemma == "get":
            _get_married(draft, node.head, node)
        elif node.relation == "compound":
            _owner_in_a_compound(node)
        elif node.form == "back" and node.translation == "takaisin" and _is_yet_to_be(node):
            retranslate(node, "palata", {})
            node.pos, node.entry_pos = "VERB", "verb"
            if right := node.having("right"):
                retranslate(right, "heti")
                right.form = "at once"
        elif node.form in _SHARES and any(n.having("of") for n in node.all("nmod")):
            retranslate(node, _SHARES[node.form], {"of": "elative"})
            node.pos, node.entry_pos, node.tag, node.form = "NOUN", "noun", "NN", "a share"
        elif node.form == "half" and node.head and node.head.is_a("duration", "unit"):
            _half(node, node.head)
        elif node.form == "old" and node.translation.endswith("vuotias"):
            retranslate(node, "vanha")
    root = root.root()
    for node in root.descendants():
        if node.pos == "VERB":
            _match_transitivity(node)
    return root


def _future(draft: Draft, going: Node) -> None:
    """aikoa is for what someone intends; a prediction is tulla tekemään."""
    verb, subject = going.child("xcomp"), going.child(*SUBJECTS)
    if verb is None:
        return
    draft.skip(verb.having("na"))
    is_meant = subject and subject.is_a("people") and subject.form not in ("it", "this", "that")
    is_meant = is_meant and not verb.child(*AUXILIARIES) and "subj" not in verb.governs
    if is_meant and verb.source_lemma not in _INVOLUNTARY and not verb.is_a("verb.emotion"):
        return retranslate(going, "aikoa", {"xcomp": "infinitive"})
    draft.doubt("a prediction made in the past", going.having("was", "were"))
    retranslate(going, "tulla", {"xcomp": "illative"})
    if verb.governs.get("subj") == "adessive":
        going.governs["subj"] = verb.governs.pop("subj")
    return None


def _get_married(draft: Draft, get: Node, married: Node) -> None:
    if married.relation == "xcomp" and not get.child("obj"):
        retranslate(get, "mennä naimisiin", {"to": "genitive kanssa"})
        for child in list(married.children):
            child.move_to(get, child.relation)
        draft.skip(married)


def _is_yet_to_be(node: Node) -> bool:
    return any(word.form == "be" for word in node.all("cop"))


def _half(half: Node, unit: Node) -> None:
    """puoli tuntia"""
    if half.index < unit.index and unit.having("a", "an") and not unit.child("nummod"):
        retranslate(half, "puoli")
        half.relation, half.pos = "nummod", "NUM"


def _owner_in_a_compound(part: Node) -> None:
    """ "My phone battery" is the battery of my phone, unless Finnish has one word for it."""
    noun = part.head
    if noun is None or part.children or noun.pos != "NOUN" or not noun.is_a("artifact"):
        return
    owner, is_whole = noun.child("nmod:poss"), part.is_a("room", "building", "device", "vehicle")
    if not is_whole or not (owner or noun.having("the")) or noun.child("amod", "nummod"):
        return
    if part.translation and not listed_starts(part, noun) and len(noun.all("compound")) == 1:
        if owner:
            owner.move_to(part, "nmod:poss")
        part.relation = "nmod:poss"


def _former_state(used: Node) -> None:
    """ "I used to live here" is "I lived here before"."""
    if verb := used.child("xcomp"):
        (verb.child(*AUXILIARIES) or verb).tag = "VBD"
        promote(verb, used, "advmod")
        retranslate(used, "ennen", {})
        used.pos, used.entry_pos = "ADV", "adv"


def _relative_pronoun(draft: Draft, clause: Node) -> None:
    """Finnish never leaves it out: kirja, jonka ostin."""
    noun, subject = clause.head, clause.child(*SUBJECTS)
    if noun is None or subject is None or subject.asks or subject.form == "that":
        return
    if any(word.index < subject.index and word.pos != "PUNCT" for word in _openers(clause)):
        return
    verb = clause
    while (inner := verb.child("xcomp")) and inner.pos == "VERB":
        verb = inner
    is_stranded = any(word.pos == "ADP" and not word.children for word in clause.children)
    lacks_object = verb.pos == "VERB" and not verb.child("obj", "ccomp", "xcomp", "aux:pass")
    if noun.source_lemma in _NO_OBJECTS or noun.is_a("time") or not (is_stranded or lacks_object):
        return
    unspoken("which", noun).move_to(clause, "obj")
    if noun.form == "what":
        is_asked = noun.head and noun.head.is_a("speech", "thinking")
        draft.doubt("what: a thing or a question", is_asked)
        noun.form, noun.tag = "it", "PRP"  # se, mitä


def _openers(clause: Node) -> list[Node]:
    return [word for word in clause.children if word.relation not in SUBJECTS]


def _all_of(whole: Node) -> None:
    """ "All of my friends" is "all my friends"."""
    noun = whole.child("nmod")
    if noun and noun.tag == "NNS" and (of := noun.having("of")):
        of.move_to(None, "absorbed")
        promote(noun, whole, "det:predet")
        whole.pos = "DET"


def _name_with_no_comma(draft: Draft, name: Node, before: Node) -> None:
    if before.pos == "NOUN" and name.pos == "PROPN" and before.entry_pos == "noun":
        draft.settled.add(name.parse_doubt)
        name.move_to(before, "appos")
    else:
        draft.doubt(
            f"where {name.form} belongs", before.entry_pos != "intj" and before.pos != "INTJ"
        )


def _final_too(draft: Draft, word: Node) -> None:
    clause = word.head
    while clause and clause.head and not clause.child(*SUBJECTS):
        clause = clause.head
    if clause and clause.is_clause and word.relation == "advmod":
        draft.settled.add(word.parse_doubt)
        word.move_to(clause, "advmod")
        retranslate(word, "myöskään" if word.form == "either" else "myös")


def _match_transitivity(verb: Node) -> None:
    """One English verb opens a door and opens by itself; Finnish has avata and avautua."""
    is_passive = verb.tag == "VBN" and not verb.having("has", "have", "had", "'ve")
    has_object = is_passive or verb.child("obj", "iobj", "xcomp", "ccomp", "aux:pass")
    is_attached = verb.relation in ("acl", "acl:relcl", "amod", "advcl", "conj")
    subject = verb.child("nsubj") or (verb.head.child("obj", "nsubj") if verb.head else None)
    if verb.translation in _TWINS and not has_object and not is_attached and subject:
        twin, of_whom = _TWINS[verb.translation]
        if of_whom == "anyone" or not subject.is_a("people"):
            retranslate(verb, twin, {})
