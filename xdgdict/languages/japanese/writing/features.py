"""A predicate's features: those of its auxiliaries, and those that English leaves unsaid.

A feature that generation does not know is the name of a construction.
"""

from xdgdict.languages.japanese.generation.meaning import Concept, Meaning
from xdgdict.languages.japanese.generation.situation import KURERU, giving_verbs, is_giving
from xdgdict.languages.japanese.writing.draft import Draft, doubt, doubt_word
from xdgdict.languages.japanese.writing.persons import is_actor, subject_of
from xdgdict.languages.tree import AUXILIARIES, Node
from xdgdict.lexicon.tables import WordList

_STATES = WordList("ja.verbs-of-state")
_OCCUPATIONS = WordList("ja.verbs-of-occupation")
_KINDNESSES = WordList("ja.verbs-of-kindness")
_SKILLS = WordList("ja.english-skills")
_PLANNED = WordList("ja.english-planned-verbs")
_UNWILLED = WordList("ja.english-unwilled-verbs")
_FUTURE = (
    "tomorrow",
    "tonight",
    "next",
    "soon",
    "later",
    "this evening",
    "this afternoon",
    "this weekend",
)
TENSES = {"past", "negative"}
ASKING = {"request", "asking", "asking-politely"}
# These are said to the listener, who need not be named.
DIRECTED = {*ASKING, "advice", "warning", "obligation", "forbidden", "permission", "needless"}


def tense(draft: Draft, node: Node) -> set[str]:
    auxiliaries = draft.take(node, *AUXILIARIES)
    is_past = any(each.tag == "VBD" for each in (*auxiliaries[:1], node))
    is_past &= not (auxiliaries and auxiliaries[0].tag in ("MD", "VBZ", "VBP"))
    features = {"past"} if is_past else set()
    negations = [each for each in node.children if each.source_lemma == "not"]
    doubt("a double negation", negations[1:])
    if draft.take_word(node, "not") or node.having("not yet", "not at all", "by no means"):
        features.add("negative")
    names = [each.source_lemma for each in auxiliaries]
    subject = subject_of(node)
    if subject and is_actor(subject) and node.pos == "VERB" and not node.is_inverted:
        is_advised = draft.take_word(node, "had better", said="ほうがいい")
        if is_advised or names == ["should", "have"]:
            draft.settled.update(auxiliaries)
            advice = "warning" if "negative" in features else "advice"
            return {advice} if is_advised else features | {"duty", "past"}
    for auxiliary in auxiliaries:
        draft.settle(auxiliary)
        name = auxiliary.source_lemma
        if auxiliary.relation == "aux:pass":
            features.add("passive")
        elif name == "be" and auxiliary.relation == "aux":
            if is_past or not _is_planned(node):
                features.add("progressive")
        elif name == "have":
            features = _perfect(draft, node, features, auxiliaries)
        elif name not in ("do", "be"):
            features = _modal(draft, node, auxiliary, features)
    return features


def _is_planned(node: Node) -> bool:
    """Whether "is doing" tells of the future."""
    times = node.all("advmod", "obl:unmarked")
    is_future = any(each.form.startswith(_FUTURE) for each in times)
    return is_future or (node.source_lemma in _PLANNED and not node.child("xcomp"))


def _perfect(draft: Draft, node: Node, features: set[str], auxiliaries: list[Node]) -> set[str]:
    doubt("a perfect after a modal", auxiliaries[0].source_lemma != "have")
    doubt("a past perfect", "past" in features)
    if node.source_lemma == "have" and node.word_form == "got":
        return features
    phrases = node.all("obl", "obl:unmarked", "advmod")
    prepositions = {each.preposition.form for each in phrases if each.preposition}
    kinds = {draft.kind_of(each) for each in phrases}
    is_visit = node.child("cop") and node.preposition and node.preposition.form == "to"
    if node.having("ever", "never", "before", "once") or is_visit or "frequency" in kinds:
        is_never = draft.take_word(node, "never", said="ことがありません")
        draft.take_word(node, "ever", said="ことがあります")
        return features | {"experience", *["negative"] * is_never}
    is_lasting = "since" in prepositions or "duration" in kinds or node.having("for a long time")
    if is_lasting or "negative" in features or node.tag == "VBG":
        return features | {"lasting"}
    doubt("this perfect", node.child("cop") or node.source_lemma in _UNWILLED)
    doubt("this perfect", node.having("always") or node.source_lemma in ("be", "have", "live"))
    return features | {"past"}


def _modal(draft: Draft, node: Node, modal: Node, features: set[str]) -> set[str]:
    name = {"ca": "can", "wo": "will", "'ll": "will", "'d": "would"}.get(modal.form, modal.form)
    subject = subject_of(node)
    person = subject.form if subject else ""
    is_negative, asks = "negative" in features, node.is_inverted
    is_open = bool(node.question_word)
    is_act = not node.child("cop", "aux:pass", "expl") and node.source_lemma not in _UNWILLED
    is_willed = is_act and subject is not None and is_actor(subject)
    if asks and person == "you" and not is_open and _is_request(node, name):
        return features | {"asking-politely" if name in ("could", "would") else "asking"}
    if asks and person in ("i", "we") and not is_open and name in ("can", "could", "may"):
        doubt_word(modal, is_negative or not is_act)
        return features | {"permission"}
    match name:
        case "will":
            doubt_word(modal, node.child("cop") and node.pos == "NOUN" and not node.preposition)
            is_guess = not asks and not is_willed and not is_negative and not node.head
            return features | {"conjecture"} if is_guess and person != "i" else features
        case "can" | "cannot" if is_willed or node.source_lemma in ("understand", "see", "hear"):
            doubt(
                "“can” that may be a permission",
                person == "you"
                and not (asks or is_negative)
                and node.source_lemma in ("go", "stay", "keep", "have"),
            )
            return features | {"potential"}
        case "could" if is_negative and is_willed and not asks and not node.child("advcl"):
            return features | {"potential", "past"}
        case "shall" if asks and person in ("i", "we") and not is_negative:
            return {"volitional"}
        case "should" | "ought" | "had better" if is_willed:
            if is_open and person in ("i", "we"):
                return features | {"guidance"}
            if person == "you" or asks or name == "had better":
                return {"warning" if is_negative else "advice"}
            return features | {"duty"}
        case "must not" | "must" if is_willed:
            return {"forbidden" if is_negative or name == "must not" else "obligation"}
        case "may" if person == "you" and is_act and not is_negative:
            return {"permission"}
        case "may" | "might" if not asks and person != "you":
            return features | {"possibility"}
    doubt(f"“{modal.form}”")
    return features


def _is_request(node: Node, modal: str) -> bool:
    is_begged = node.having("please") or (node.having("me") and node.source_lemma != "hear")
    if node.child("cop") or node.source_lemma in (*_UNWILLED, "see", "believe", "imagine"):
        return False
    if modal == "can":
        return bool(is_begged or node.source_lemma not in _SKILLS or node.child("advmod"))
    if modal == "will":
        return bool(is_begged or not node.child("obl:unmarked"))
    return modal in ("could", "would") and not node.child("advcl")


def with_favour(draft: Draft, concept: Concept) -> Concept:
    """English does not mark a favour. Japanese may, and must if it is done to the speaker."""
    has_receiver = concept.child("beneficiary", "recipient") or concept.is_named("手伝う", "助ける")
    if not has_receiver or is_giving(concept) or concept.features - TENSES:
        return concept
    if draft.is_lenient:
        return draft.marked(concept, optional=["favour"] * concept.word.is_verb)
    node = draft.nodes[concept]
    is_mine = any(each.form in ("me", "us") for each in node.all("obj", "iobj", "obl"))
    is_kind = concept.is_named(*_KINDNESSES) and KURERU in giving_verbs(Meaning(concept), concept)
    return draft.marked(concept, *["favour"] * (is_kind and is_mine))


def with_aspect(draft: Draft, concept: Concept, node: Node) -> Concept:
    is_finite = node.tag != "VB" or node.having("do", "does", "did")
    if not concept.word.is_verb or not is_finite or concept.features - {*TENSES, "possibility"}:
        return concept
    lemma, is_negative = concept.word.lemma, "negative" in concept.features
    if concept.is_named("ある", "いる") or (
        lemma == "知る" and (is_negative or node.source_lemma != "know")
    ):
        return concept
    is_present = "past" not in concept.features
    is_occupation = lemma in _OCCUPATIONS and not draft.is_lenient and is_present
    is_report = lemma == "言う" and is_present and node.child("ccomp")
    if lemma in _STATES or is_occupation or is_report:
        return draft.marked(concept, "progressive")
    is_habit = is_present or lemma in _OCCUPATIONS
    return draft.marked(concept, optional=["progressive"] * (is_habit and draft.is_lenient))
