"""Why a particle is wrong, in plain English, from the tree in which it is repaired."""

from xdgdict.languages.japanese.grammar import Solved, Tree
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.phrases import Phrase
from xdgdict.lexicon.tables import Table
from xdgdict.tasks.diagnosis.findings import Feedback
from xdgdict.tasks.diagnosis.japanese.repair import Repair

_USES = Table("ja.particle-errors", Feedback)


def particle_repair(tree: Tree, place: int, start: int, lexicon: JapaneseLexicon) -> Repair:
    """`start` is the number of morphemes before the phrase."""
    solved = tree.phrases[place]
    assert solved.head is not None
    phrase, head = solved.word.phrase, tree.phrases[solved.head]
    after = start + len(phrase.morphemes) - len(phrase.marks)
    first, wrong, right = after - len(phrase.particles), phrase.link, solved.link
    # Of のが for のを, only the particle that differs is marked.
    if len(phrase.particles) > 1 and wrong[0] == right[:1] and len(right) > 1:
        first, wrong, right = first + 1, wrong[1:], right[1:]
    if (wrong, right) == ("", "を") and _starts_with_misspelt_wo(
        tree.phrases[place + 1].word.phrase
    ):
        after, wrong = after + 1, "お"
    partner = next((pattern.partner for pattern in head.word.patterns if pattern.partner), None)
    use = _use(solved, head, wrong, right, partner, lexicon)
    word = phrase.lemma if not phrase.tail else phrase.text.removesuffix(phrase.link)
    why = _USES.filled(use, word=word, head=head.word.phrase.lemma, partner=partner)
    kind, advice = "wrong_connective", f"Use {right}, not {wrong}"
    if not wrong:
        kind, advice = "missing_connective", f"Add {right}"
    elif not right:
        advice = f"Leave out {wrong}"
    found = tree.slot_of(place)
    pattern = found[0].pattern if found else None
    return Repair(
        kind,
        first,
        after,
        right,
        f"{advice}: {why.message}.",
        why.hint,
        (pattern and pattern.example) or why.example,
        pattern.place.file_and_line if pattern else None,
    )


def _starts_with_misspelt_wo(phrase: Phrase) -> bool:
    """お typed for を reads as a prefix, which a verb takes only in forms such as お読みになる."""
    is_polite_form = phrase.auxiliaries & {"為る", "成る", "致す", "下さる", "為さる", "です"}
    is_prefixed = phrase.words[0].surface == "お" and phrase.category == "verb"
    return is_prefixed and not is_polite_form and not phrase.link.startswith("に")


def _use(
    solved: Solved,
    head: Solved,
    wrong: str,
    right: str,
    partner: str | None,
    lexicon: JapaneseLexicon,
) -> str:
    if not right:
        return "direct" if solved.word.phrase.is_predicate else "relative time"
    case, classes, predicate = right[0], solved.word.classes, head.word.phrase
    is_place = "loc" in classes
    is_transitive = lexicon.transitivity(predicate.lemma)
    is_pair = (
        partner
        and {wrong, right} == {"が", "を"}
        and not predicate.auxiliaries & {"れる", "られる", "有る"}
    )
    if case == "が":
        if is_pair and is_transitive is False:
            return "intransitive"
        cases = [slot.case for slot in head.pattern.slots] if head.pattern else []
        is_state = cases.count("が") > 1 or predicate.head.normal in ("分かる", "出来る", "要る")
        return "thing liked" if is_state and wrong == "を" else "subject"
    if case == "を":
        if is_place and is_transitive is False:
            return "path"
        return "transitive" if is_pair and is_transitive else "object"
    if case == "に":
        return "place or goal" if is_place else "time" if "tim" in classes else "target"
    if case == "で":
        return "place of action" if is_place else "means"
    return right if right in _USES else "は"
