"""Why each phrase has its function words."""

from typing import NamedTuple

from xdgdict.languages.japanese import roles
from xdgdict.languages.japanese.features import CONTINUATIVE
from xdgdict.languages.japanese.grammar import Tree
from xdgdict.languages.japanese.lexicon import JapaneseLexicon

UNJOINED = "no rule joins it to the rest; this is only its commonest use"
_JOINS = {
    "ても": "ても joins it to {head}: even if, or may",
    "ては": "ては joins it to {head}: if, with an unwelcome result",
    "て": "the te form joins it to {head}: and, or and then",
    "ば": "ば joins it to {head}: if",
    "たら": "たら joins it to {head}: if, or when",
    "と": "と joins it to {head}: when, or the end of a quotation",
    "ながら": "ながら joins it to {head}: while",
    "な": "な joins it to the noun {head}",
    CONTINUATIVE: "in this form it modifies {head}",
}


class Reason(NamedTuple):
    because: str
    pattern: str | None = None
    source: str | None = None


def reason(tree: Tree, place: int, lexicon: JapaneseLexicon) -> Reason:
    own = tree.phrases[place]
    assert own.head is not None
    word, link = own.word.phrase.lemma, own.link
    head = tree.phrases[own.head].word.phrase.lemma
    if own.word.phrase.particles:
        return Reason("given with its function words")
    if own.label == roles.LOOSE:
        return Reason(UNJOINED)
    if (found := tree.slot_of(place)) and (pattern := found[0].pattern):
        slot = found[1].slot
        because = (
            f"{word} ({lexicon.feature(own.word.classes)}) fills the {slot.case} slot of {head}"
        )
        if not link.startswith(own.label[:1]) and own.label in ("が", "を", "に"):
            because += f"; {link} stands for {own.label}" if link else f"; {own.label} is dropped"
        filled = sorted(found[0].fillings, key=lambda filling: filling.filler)
        used = " ".join([*(filling.slot.text for filling in filled), pattern.predicate])
        return Reason(because, used, pattern.place.file_and_line)
    if line := own.no_link:
        return Reason(f"の joins {word} to {head}", line.text, line.place.file_and_line)
    rule = next((rule for start, rule in _JOINS.items() if link.startswith(start)), None)
    if rule and own.word.phrase.is_predicate:
        return Reason(rule.format(head=head))
    if not link.removeprefix(CONTINUATIVE):
        return Reason(f"it needs no function word before {head}")
    if own.label == roles.THEME:
        return Reason(f"{link} makes it the theme of the sentence")
    return Reason(f"{link} is usual between {word} and {head}, by learned statistics")
