"""Reasons to distrust a Finnish sentence that lie in its choice of words."""

from collections.abc import Iterator

from xdgdict.languages.finnish.lexemes import listed
from xdgdict.languages.finnish.places import has_directions
from xdgdict.languages.finnish.writing.usages import AVOIDED, usages
from xdgdict.languages.tree import Node


def of_word(node: Node) -> Iterator[str]:
    if (node.text, node.pos) == ("us", "PROPN"):
        yield "the name us"
    if node.form in ("here", "there") and has_directions(node.translation):
        return  # the verb chooses among täällä, tänne and täältä
    if node.is_kept:
        # Finnish may have a name of its own for what WordNet knows and omorfi does not.
        # At the start of a sentence a surname may be a common word: Winter.
        kinds = ("=FIRST]", "=GEO]") if node.index == 0 else ("=PROPN]",)
        is_known = any(k in x.tags for x in listed(node.translation.split()[-1]) for k in kinds)
        if node.pos == "PROPN" and not is_known and node.may_be_common:
            yield f"the name {node.translation}"
        return
    is_first = node.index == min(word.index for word in node.root().descendants())
    is_titled = node.text.istitle() and not is_first and node.entry_pos == "noun"
    if is_titled and node.translation.islower() and not node.is_a("time", "language", "people"):
        yield f"the name {node.text}"  # the Spurs
    yield from node.sense_doubts()
    if any(use in AVOIDED for use in usages(node)):
        yield f"seldom translated so: {node.form}"
