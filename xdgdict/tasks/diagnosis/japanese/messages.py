"""Why a particle is wrong, in plain English, from the tree in which it is repaired."""

from xdgdict.languages.japanese.grammar import Tree
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.phrases import Phrase
from xdgdict.languages.japanese.roles import KnownPhrase
from xdgdict.lexicon.tables import Table
from xdgdict.tasks.diagnosis.findings import Feedback
from xdgdict.tasks.diagnosis.japanese.repair import MISSING_PARTICLE, WRONG_PARTICLE, Repair
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence

BECOMING = ("成る", "なる")
USES = Table("ja.particle-errors", Feedback)


def particle_repair(sentence: Sentence, tree: Tree, place: int, right: str) -> Repair:
    """`right` is the link of the tree, or another that would do."""
    solved = tree.phrases[place]
    assert solved.head is not None
    phrase, head = solved.word.phrase, tree.phrases[solved.head]
    (first, after), wrong = sentence.link(place), phrase.link
    # Of のが for のを, only the particle that differs is marked.
    if len(phrase.particles) > 1 and wrong[0] == right[:1] and len(right) > 1:
        first, wrong, right = first + 1, wrong[1:], right[1:]
    if (wrong, right) == ("", "を") and _starts_with_misspelt_wo(sentence.phrases[place + 1]):
        after, wrong = after + 1, "お"
    partner = next((pattern.partner for pattern in head.word.patterns if pattern.partner), None)
    use = use_of(solved.word, head.word, wrong, right, sentence.lexicon)
    word = sentence.typed(sentence.content(place)[0], sentence.link(place)[0])
    why = USES.filled(use, word=word, head=sentence.name(solved.head), partner=partner)
    kind, advice = WRONG_PARTICLE, f"Use {right}, not {wrong}"
    if not wrong:
        kind, advice = MISSING_PARTICLE, f"Add {right}"
    elif not right:
        advice = f"Leave out {wrong}"
    found = tree.slot_of(place) if right == solved.link else None
    source = found[0].pattern.place.file_and_line if found and found[0].pattern else None
    why = why._replace(message=f"{advice}: {why.message}.")
    return Repair(kind, sentence.span(first, after), right, why, source)


def _starts_with_misspelt_wo(phrase: Phrase) -> bool:
    """お typed for を reads as a prefix, which a verb takes only in forms such as お読みになる."""
    is_polite_form = phrase.auxiliaries & {"為る", "成る", "致す", "下さる", "為さる", "です"}
    is_prefixed = phrase.words[0].surface == "お" and phrase.category == "verb"
    return is_prefixed and not is_polite_form and not phrase.link.startswith("に")


def use_of(
    word: KnownPhrase, head: KnownPhrase, wrong: str, right: str, lexicon: JapaneseLexicon
) -> str:
    """The row of ja.particle-errors for the right particle between these words."""
    if not right:
        return "direct" if word.phrase.is_predicate else "relative time"
    case, classes, predicate = right[0], word.classes, head.phrase
    partner = any(pattern.partner for pattern in head.patterns)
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
        has_two = any([slot.case for slot in p.slots].count("が") > 1 for p in head.patterns)
        is_state = has_two or predicate.head.normal in ("分かる", "出来る", "要る")
        return "thing liked" if is_state and wrong == "を" else "subject"
    if case == "を":
        if is_place and is_transitive is False:
            return "path"
        return "transitive" if is_pair and is_transitive else "object"
    if case == "に" and predicate.head.normal in BECOMING:
        return "result"
    if case in ("に", "へ"):
        return "place or goal" if is_place else "time" if "tim" in classes else "target"
    if case == "で":
        return "place of action" if is_place else "means"
    return right if right in USES else "は"
