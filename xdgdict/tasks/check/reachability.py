"""Entries that can never win."""

from collections.abc import Iterator, Sequence

from xdgdict.errors import SourceError
from xdgdict.lexicon.entry import WrittenEntry
from xdgdict.lexicon.ontology import Ontology


def findings(
    entries: Sequence[WrittenEntry], everything: Sequence[WrittenEntry], ontology: Ontology
) -> Iterator[SourceError]:
    declared = {entry.word_class for entry in everything}
    declared.update(name for name, members in ontology.members.items() if members)
    empty = set(ontology.parents).difference(*map(ontology.ancestors, declared))
    first: dict[object, WrittenEntry] = {}
    for entry in everything:
        for key in _situations(entry):
            first.setdefault(key, entry)
    for entry in entries:
        for problem, advice in [*_empty_slots(entry, empty, ontology), *_shadows(entry, first)][:1]:
            yield SourceError("never_wins", entry.place, problem, advice)


def _situations(entry: WrittenEntry) -> list[object]:
    """Two entries with the same situation are always offered together, and equally."""
    # Only the slots tell entries with slots apart; the others differ in class or sense.
    meaning = (
        () if entry.needs_context and not entry.definition else (entry.word_class, entry.senses)
    )
    word = (entry.origin, entry.pos, entry.headword)
    return [(word, language, frozenset(entry.slots), meaning) for language in entry.translations]


def _shadows(entry: WrittenEntry, first: dict[object, WrittenEntry]) -> Iterator[tuple[str, str]]:
    for key in _situations(entry):
        if first[key] is not entry:
            problem = f"the entry at {first[key].place} always comes before this one"
            yield problem, "join their translations, or give this one other slots or senses"


def _empty_slots(
    entry: WrittenEntry, empty: set[str], ontology: Ontology
) -> Iterator[tuple[str, str]]:
    for slot in entry.slots:
        if all(key in empty for key in slot.classes):
            yield f"no word is in the class {slot.classes[0]!r}", "give the class members"
        elif not any(slot.accepts(ontology.ancestors(key)) for key in slot.classes):
            yield f"the slot {slot.role!r} excludes all that it asks for", "narrow its NOT"
