"""Whether a verb's sense suits its having an object, where the entries tell the two uses apart."""

from math import exp

from xdgdict.languages.english.grammar import SyntaxCandidates
from xdgdict.languages.english.reading.meanings import Inventory
from xdgdict.lexicon.entry import WrittenEntry

_MISFIT = -5.0
_OBJECTS = ("obj", "nsubj:pass")
_OTHER_COMPLEMENTS = ("ccomp", "xcomp", "aux:pass")
# Elsewhere the object may stand outside the clause: "the door that he opened".
_WHOLE_CLAUSES = ("root", "conj", "advcl", "ccomp")


def misfits(
    word: int, inventory: Inventory, sentence: SyntaxCandidates
) -> dict[WrittenEntry, float]:
    """What "he stood me up" takes from rising, and "her eyes opened" from opening a thing."""
    senses = [
        e for e in inventory.entries if e.definition and (e.pos, e.origin) == ("verb", "core")
    ]
    if not any(entry.slots for entry in senses):
        return {}
    labels = [(label, score) for (head, _, label), score in sentence.edges.items() if head == word]

    def chance(*wanted: str) -> float:
        return min(sum(exp(score) for label, score in labels if label in wanted), 1)

    is_whole = sentence.likeliest_edges[word].label in _WHOLE_CLAUSES
    lacks_object = is_whole * chance("nsubj") * (1 - chance(*_OBJECTS, *_OTHER_COMPLEMENTS))
    return {
        entry: _MISFIT * (lacks_object if entry.slots else chance(*_OBJECTS))
        for entry in senses
        if entry.slots or not _governs_object(entry)
    }


def _governs_object(entry: WrittenEntry) -> bool:
    words = (word for words in entry.translations.values() for word in words)
    return any(role == "obj" for word in words for role, _ in word.governs)
