"""Examples that do not choose their own entry."""

from collections.abc import Iterator, Sequence

from xdgdict.errors import SourceError
from xdgdict.languages.english.reading.analysis import analyse
from xdgdict.languages.english.reading.meanings import Meanings
from xdgdict.languages.english.reading.ranking import rank
from xdgdict.languages.english.tokens import sentences
from xdgdict.lexicon.entry import WrittenEntry
from xdgdict.lexicon.lexicon import Lexicon


def findings(entries: Sequence[WrittenEntry], lexicon: Lexicon) -> Iterator[SourceError]:
    meanings = Meanings(lexicon)
    for entry in entries:
        for language in entry.translations if entry.example else ():
            if instead := _instead(entry, meanings, language):
                problem = f'in {language}, "{entry.example}" does not choose this entry'
                yield SourceError("example_fails", entry.place, problem, instead)
                break


def _instead(entry: WrittenEntry, meanings: Meanings, language: str) -> str | None:
    """What the example gets in place of its entry, for the author to see why."""
    seen = []
    for tokens in sentences(entry.example or ""):
        analysis = analyse(tokens, meanings, language)
        ranked = rank(analysis, meanings.lexicon.ontology, language)
        for word, ranking in zip(analysis.words, ranked, strict=True):
            best = ranking.choices[0] if ranking.choices else None
            if best and best.entry.place == entry.place and best.filled is not None:
                return None
            head = "" if word.head is None else f" of {tokens[word.head].text}"
            is_rival = best and best.entry.headword.split()[0] == entry.headword.split()[0]
            got = (
                f" → {best.equivalent.lemma}, line {best.entry.place.line}"
                if best and is_rival
                else ""
            )
            if word.token.is_word:
                seen.append(f"{word.token.text} ({word.reading.pos} {word.relation}{head}{got})")
    return f"it was read as {' '.join(seen)}"
