"""Which form of the word before it each auxiliary selects."""

from itertools import pairwise

from xdgdict.languages.japanese.analyser import Morpheme
from xdgdict.languages.japanese.phrases import FINITE, Phrase

_SELECTS = {
    **dict.fromkeys(("ます", "たい", "たがる", "た"), ("連用形",)),
    **dict.fromkeys(("れる", "られる", "せる", "させる", "ず"), ("未然形",)),
    **dict.fromkeys(("べし", "らしい"), FINITE),
}
# Politeness comes last: only tense, negation and a guess may follow it.
_AFTER_POLITENESS = ("た", "ず", "ない", "です", "まい")


def is_well_formed(phrase: Phrase) -> bool:
    """Whether the auxiliaries stand in a possible order, each on the form that it takes."""
    is_polite = False
    for before, morpheme in pairwise(phrase.words):
        if morpheme.tags[0] == "助詞":
            is_polite = False
        elif morpheme.tags[0] == "助動詞" or morpheme.tags[1] == "助動詞語幹":
            if (is_polite and morpheme.normal not in _AFTER_POLITENESS) or not _follows(
                morpheme, before
            ):
                return False
            is_polite |= morpheme.normal == "ます"
    return True


def _follows(morpheme: Morpheme, before: Morpheme) -> bool:
    if before.form == "*":
        return morpheme.normal not in ("ます", "たい")
    if morpheme.normal in _SELECTS:
        # An ichidan stem is both forms, and Sudachi may name either.
        is_stem = "一段" in before.conjugation and before.form.startswith(("未然形", "連用形"))
        return before.form.startswith(_SELECTS[morpheme.normal]) or is_stem
    if morpheme.normal == "です" and morpheme.surface != "でしょう":
        is_adjective = before.surface.endswith("い") and before.form.startswith(FINITE)
        return not before.form.startswith("命令形") and not (
            is_adjective and morpheme.surface == "でし"
        )
    return True
