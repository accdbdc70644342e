"""Uses of an entry for which human translators seldom took its words: mostly idioms.

scripts/train/finnish.py counts them.
"""

from collections.abc import Iterator

from xdgdict.languages.tree import SUBJECTS, Node
from xdgdict.lexicon.tables import Table

AVOIDED = Table("fi.avoided-uses", str)

_FRAME = ("obj", "iobj", "xcomp", "ccomp", "nsubj:pass", "cop")
_PARTNERS = ("obj", "xcomp", "obl", "advmod", "amod")
_CONTENT = ("NOUN", "VERB", "ADJ", "ADV")


def usages(node: Node) -> Iterator[str]:
    """The entry; then, after a semicolon, its kinds of complement or a word that it is with."""
    entry = node.entry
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
            yield f"{name}; {word.form if word else partner.relation} = {partner.source_lemma}"
        if word and word.relation == "case":
            yield f"{name}; {word.form}"
    if node.relation == "amod" and node.head:
        yield f"{name}; head = {node.head.source_lemma}"
