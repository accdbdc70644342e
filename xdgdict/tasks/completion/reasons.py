"""Why each phrase has its function words."""

from typing import NamedTuple

from xdgdict.languages.japanese import roles
from xdgdict.languages.japanese.features import CONTINUATIVE
from xdgdict.languages.japanese.grammar import Tree
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.particles import CASES
from xdgdict.lexicon.tables import Table

UNJOINED = "no rule joins it to the rest; this is only its commonest use"
_JOINS = Table("ja.clause-links", str)


class Reason(NamedTuple):
    because: str
    pattern: str | None = None
    source: str | None = None


def reason(tree: Tree, place: int, lexicon: JapaneseLexicon) -> Reason:
    solved = tree.phrases[place]
    assert solved.head is not None
    word, link = solved.word.phrase.lemma, solved.link
    head = tree.phrases[solved.head].word.phrase.lemma
    if solved.word.phrase.particles:
        return Reason("given with its function words")
    if solved.label == roles.LOOSE:
        return Reason(UNJOINED)
    if (found := tree.slot_of(place)) and (pattern := found[0].pattern):
        slot = found[1].slot
        because = (
            f"{word} ({lexicon.feature(solved.word.classes)}) fills the {slot.case} slot of {head}"
        )
        if not link.startswith(solved.label[:1]) and solved.label in ("が", "を", "に"):
            because += (
                f"; {link} stands for {solved.label}" if link else f"; {solved.label} is dropped"
            )
        filled = sorted(found[0].fillings, key=lambda filling: filling.filler)
        used = " ".join([*(filling.slot.text for filling in filled), pattern.predicate])
        return Reason(because, used, pattern.place.file_and_line)
    if line := solved.no_link:
        return Reason(f"の joins {word} to {head}", line.text, line.place.file_and_line)
    if link.startswith(("こと", "の")) and len(link) > 1 and solved.label in CASES:
        return Reason(f"{link[:-1]} makes {word} a noun, which takes {link[-1]} before {head}")
    start = next((start for start in _JOINS if link.startswith(start)), None)
    if start and solved.word.phrase.is_predicate:
        return Reason(_JOINS.filled(start, head=head))
    if not link.removeprefix(CONTINUATIVE):
        return Reason(f"it needs no function word before {head}")
    if solved.label == roles.THEME:
        return Reason(f"{link} makes it the theme of the sentence")
    return Reason(f"{link} is usual between {word} and {head}, by learned statistics")
