"""あげる and くれる against the viewpoint that the sentence itself shows."""

from collections.abc import Iterator

from xdgdict.languages.japanese import roles
from xdgdict.languages.japanese.grammar import Solved, Tree
from xdgdict.tasks.diagnosis.japanese.repair import VIEWPOINT, Repair, explained
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence

GIVING = ("上げる", "呉れる")
_SPEAKER, _FAMILY, _OTHER = range(3)


def empathy_repairs(sentence: Sentence, tree: Tree) -> Iterator[Repair]:
    start = 0
    for place, solved in enumerate(tree.phrases):
        phrase = solved.word.phrase
        for offset, morpheme in enumerate(phrase.morphemes):
            if morpheme.tags[0] != "動詞" or morpheme.normal not in GIVING:
                continue
            is_auxiliary = morpheme in phrase.tail
            giver = _closeness(tree, place, ("が",))
            receiver = _closeness(tree, place, ("に", "を") if is_auxiliary else ("に",))
            span = start + offset, start + offset + 1
            ending = morpheme.surface[2:]
            if giver is None and receiver == _SPEAKER:
                giver = _OTHER
            if giver is None or receiver is None or ending == "ろ" or _changes_roles(solved):
                continue
            if (
                morpheme.normal == "上げる"
                and receiver < giver
                and (is_auxiliary or _gives(tree, place))
            ):
                yield explained(VIEWPOINT, sentence, span, "くれ" + ending, "あげる for くれる")
            if (
                morpheme.normal == "呉れる"
                and giver == _SPEAKER
                and receiver > giver
                and not is_auxiliary
            ):
                yield explained(VIEWPOINT, sentence, span, "あげ" + ending, "くれる for あげる")
        start += len(phrase.morphemes)


def _closeness(tree: Tree, predicate: int, labels: tuple[str, ...]) -> int | None:
    """How far from the speaker the closest person in these roles stands."""
    found = []
    for place, solved in enumerate(tree.phrases):
        if solved.head == predicate and solved.label in labels and "hum" in solved.word.classes:
            owners = [p.word for p in tree.phrases if p.head == place and p.label == roles.GENITIVE]
            is_mine = any(owner.standing == "humble" for owner in owners)
            is_kin = "relative" in solved.word.classes
            if solved.word.standing == "humble":
                found.append(_SPEAKER)
            # A giver who may be close, such as a bare 母, is given the benefit of the doubt.
            elif (is_mine or is_kin) if labels == ("が",) else (is_mine and is_kin):
                found.append(_FAMILY)
            else:
                found.append(_OTHER)
    return min(found, default=None)


def _changes_roles(solved: Solved) -> bool:
    phrase = solved.word.phrase
    is_plea = phrase.form == "命令形" or "下さる" in phrase.auxiliaries
    return is_plea or bool(phrase.auxiliaries & {"させる", "られる", "貰う"})


def _gives(tree: Tree, predicate: int) -> bool:
    """Not あげる as in raising a hand or a voice."""
    objects = (p.word for p in tree.phrases if p.head == predicate and p.label == "を")
    is_raised = any(word.classes & {"body-part", "sound"} for word in objects)
    return not is_raised and "上" not in tree.phrases[predicate].word.phrase.text
