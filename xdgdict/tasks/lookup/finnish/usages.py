"""Uses of an entry for which human translators seldom took its words: mostly idioms.

scripts/train_finnish.py counts them. A line is a use, then how often the words were taken.
"""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from xdgdict.tasks.lookup.finnish.tree import SUBJECTS, Node
from xdgdict.textfiles import source_lines

SHUNNED = Path(__file__).with_name("shunned.txt")
FORMAT = 1

_FRAME = ("obj", "iobj", "xcomp", "ccomp", "nsubj:pass", "cop")
_PARTNERS = ("obj", "xcomp", "obl", "advmod", "amod")
_CONTENT = ("NOUN", "VERB", "ADJ", "ADV")


def usages(node: Node) -> Iterator[str]:
    """The entry; then, after a semicolon, its kinds of complement or a word that it is with."""
    entry = node.choice.entry if node.choice else None
    if entry is None or entry.origin != "core" or node.pos not in ("NOUN", "VERB", "ADJ"):
        return
    name = f"{entry.headword} > {entry.translations['fi'][0].lemma}"
    yield name
    yield f"{name}; {' '.join(kind for kind in _FRAME if node.child(kind)) or 'alone'}"
    for partner in node.all(*_PARTNERS, *SUBJECTS):
        if partner.relation == "obl" and partner.is_a("time"):
            continue
        is_empty_it = partner.form in ("it", "that") and partner.relation in ("obj", "nsubj")
        word = partner.preposition
        if partner.pos in _CONTENT or is_empty_it:
            yield f"{name}; {word.form if word else partner.relation} = {partner.english}"
        if word and word.relation == "case":
            yield f"{name}; {word.form}"
    if node.relation == "amod" and node.head:
        yield f"{name}; head = {node.head.english}"


@cache
def shunned() -> frozenset[str]:
    return frozenset(line.text.rpartition(" | ")[0] for line in source_lines(SHUNNED, FORMAT))
