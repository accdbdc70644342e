"""English text to the tokens of a lookup's result, and to a tree for a writer."""

from collections.abc import Iterator
from functools import partial

from xdgdict.errors import Error
from xdgdict.languages.english.reading.analysis import analyse
from xdgdict.languages.english.reading.common_words import prepare_common_words
from xdgdict.languages.english.reading.emoji import with_emoji
from xdgdict.languages.english.reading.meanings import Meanings
from xdgdict.languages.english.reading.ranking import rank
from xdgdict.languages.english.reading.report import tokens_of
from xdgdict.languages.english.reading.tree import tree_of
from xdgdict.languages.english.reading.typos import Speller, mark
from xdgdict.languages.english.tokens import sentences
from xdgdict.languages.interface import Reader, ReadSentence
from xdgdict.languages.results import Token
from xdgdict.lexicon.lexicon import Lexicon


class EnglishReader(Reader):
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self.meanings = Meanings(lexicon)
        self._speller = Speller(lexicon)

    def target(self, asked: str | None) -> str:
        to = "fi" if asked is None else asked
        if to not in self._lexicon.languages:
            known = " or ".join(sorted(self._lexicon.languages))
            advice = f"choose {known}, or see 'xdgdict data'"
            raise Error("unknown_language", f"no dictionary into {to!r}; {advice}")
        return to

    def read(self, text: str, to: str, *, strict: bool) -> Iterator[ReadSentence]:
        ontology, offset = self._lexicon.ontology, 0
        for typed in sentences(text):
            words, typos = self._speller.respelt(typed)
            analysis = analyse(words, self.meanings, to, strict=strict)
            ranked = rank(analysis, ontology, to)
            tokens = list(tokens_of(analysis, ranked, ontology, offset))
            mark(tokens, typos)
            phrases = [offer.found(offset) for offer in analysis.phrases]
            offset += len(tokens)
            tree = partial(tree_of, analysis, ranked, tokens)
            yield ReadSentence(tokens, analysis.status, tree, phrases=phrases)

    def prepare(self, to: str) -> None:
        prepare_common_words(self.meanings, to)

    def sentence_starts(self, text: str) -> list[int]:
        return [words[0].start for words in sentences(text)]

    def with_unparsed(self, text: str, tokens: list[Token]) -> list[Token]:
        return with_emoji(text, tokens)
