"""A predicate's features: those of its auxiliaries, and those that English leaves unsaid."""

from xdgdict.languages.japanese.generation.meaning import Concept, Meaning
from xdgdict.languages.japanese.generation.situation import KURERU, giving_verbs, is_giving
from xdgdict.languages.japanese.writing.draft import Draft, doubt
from xdgdict.languages.tree import AUXILIARIES, Node
from xdgdict.lexicon.tables import WordList

_STATES = WordList("ja.verbs-of-state")
_OCCUPATIONS = WordList("ja.verbs-of-occupation")
_KINDNESSES = WordList("ja.verbs-of-kindness")
_SKILLS = WordList("ja.english-skills")


def tense(draft: Draft, node: Node) -> set[str]:
    auxiliaries = [each for each in node.children if each.relation in AUXILIARIES]
    draft.used.update(auxiliaries)
    is_past = any(each.tag == "VBD" for each in (*auxiliaries[:1], node))
    features = {"past"} if is_past else set()
    if draft.take_word(node, "not"):
        features.add("negative")
    subject = node.child("nsubj")
    asks = subject is not None and bool(auxiliaries) and auxiliaries[0].index < subject.index
    for auxiliary in auxiliaries:
        name = auxiliary.source_lemma
        if auxiliary.relation == "aux:pass":
            is_personal = any(each.is_a("people") for each in node.all("nsubj:pass"))
            doubt("this passive", not (node.child("obl:agent") and is_past and is_personal))
            features.add("passive")
        elif name == "be" and auxiliary.relation == "aux":
            doubt(
                "a plan for the future",
                node.source_lemma.split()[0] in ("go", "come", "leave", "get", "have"),
            )
            features.add("progressive")
        elif name == "can" and auxiliary.form != "could":
            doubt("“can” that may be a request", asks and node.source_lemma not in _SKILLS)
            features.add("potential")
        elif name == "must" and not node.child("cop") and not features:
            features.add("obligation")
        elif name == "may" and asks and subject and subject.form == "i":
            features.add("permission")
        elif name == "have" and not is_past and (node.having("ever") or node.having("never")):
            features |= {"experience", *["negative"] * bool(node.having("never"))}
            draft.take_word(node, "ever", "never")
        else:
            is_plain = name in ("do", "be") or (
                auxiliary.form in ("will", "'ll", "wo") and not asks
            )
            doubt(f"“{auxiliary.form}”", not is_plain)
    return features


def with_favour(draft: Draft, concept: Concept) -> Concept:
    """English does not mark a favour. Japanese may, and must if it is done to the speaker."""
    has_receiver = concept.child("beneficiary", "recipient") or concept.is_named("手伝う", "助ける")
    if not has_receiver or is_giving(concept) or concept.features - {"past", "negative"}:
        return concept
    if draft.is_lenient:
        return draft.marked(concept, optional=["favour"] * concept.word.is_verb)
    is_kind = concept.is_named(*_KINDNESSES) and KURERU in giving_verbs(Meaning(concept), concept)
    return draft.marked(concept, *["favour"] * is_kind)


def with_aspect(draft: Draft, concept: Concept, node: Node) -> Concept:
    if (
        not concept.word.is_verb
        or concept.role == "object"
        or concept.features - {"past", "negative"}
    ):
        return concept
    if node.having("will", "'ll", "wo") or concept.is_named("ある", "いる"):
        return concept
    lemma, is_negative = concept.word.lemma, "negative" in concept.features
    if lemma == "知る" and is_negative:
        return concept
    if lemma in _STATES or (lemma in _OCCUPATIONS and not draft.is_lenient):
        return draft.marked(concept, "progressive")
    is_habit = "past" not in concept.features or lemma in _OCCUPATIONS
    return draft.marked(concept, optional=["progressive"] * (is_habit and draft.is_lenient))
