"""Japanese patterns that can be read, but cannot be what their writer meant."""

from collections.abc import Iterator, Sequence

from xdgdict.errors import SourceError
from xdgdict.languages import extras
from xdgdict.languages.japanese import analyser
from xdgdict.lexicon import jmdict
from xdgdict.lexicon.patterns import Pattern


def findings(checked: Sequence[Pattern], everything: Sequence[Pattern]) -> Iterator[SourceError]:
    predicates = {pattern.predicate for pattern in everything}
    earliest: dict[object, Pattern] = {}
    headings: dict[object, Pattern] = {}
    for pattern in checked:
        heading = pattern.predicate, pattern.reading
        earlier = earliest.setdefault((heading, frozenset(pattern.slots)), pattern)
        if earlier is not pattern:
            problem = f"{earlier.place.file}:{earlier.place.line} has the same slots"
            yield SourceError("never_wins", pattern.place, problem, "join the two, or narrow one")
        if headings.setdefault(heading, pattern) is pattern:
            if pattern.partner and pattern.partner not in predicates:
                problem, advice = f"{pattern.partner} has no pattern", "write one, spelt so first"
                yield SourceError("unknown_partner", pattern.place, problem, advice)
            if extras.is_installed("ja"):
                yield from _misspelt(pattern)


def _misspelt(pattern: Pattern) -> Iterator[SourceError]:
    for spelling in pattern.spellings:
        word, reading = spelling, pattern.reading
        if not jmdict.words(word):
            word, reading = word.removesuffix("する"), reading.removesuffix("する")
        known = jmdict.words(word)
        # A spelling in kana is a reading too: いい/良い/よい.
        if known and not any(jmdict.words(word, each) for each in (reading, *pattern.spellings)):
            problem = f"{word} is not read {reading}"
            advice = f"JMdict has {known[0].readings[0]}"
            yield SourceError("wrong_reading", pattern.place, problem, advice)
        elif not known and not analyser.is_known(word):
            problem = f"the ja analyser does not know {spelling!r}"
            yield SourceError("unknown_lemma", pattern.place, problem, "check its spelling")
