"""The dictionary object: load once, look up many times."""

import os
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from xdgdict.errors import Error
from xdgdict.languages.english.tokens import sentences
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.tasks.browse import Browser, WordClass, WordEntries
from xdgdict.tasks.diagnosis.checkers import Checkers
from xdgdict.tasks.diagnosis.results import Diagnosis
from xdgdict.tasks.exercises.results import Exercises
from xdgdict.tasks.generation.results import Generation
from xdgdict.tasks.lookup.analysis import Analysis, Status, analyse
from xdgdict.tasks.lookup.emoji import with_emoji
from xdgdict.tasks.lookup.meanings import Meanings
from xdgdict.tasks.lookup.paper_grammar import PaperGrammar
from xdgdict.tasks.lookup.phrasing import Phrased, phrased, whole_text
from xdgdict.tasks.lookup.ranking import rank
from xdgdict.tasks.lookup.report import tokens_of
from xdgdict.tasks.lookup.results import Lookup, Token
from xdgdict.tasks.text import check_text

if TYPE_CHECKING:
    from xdgdict.languages.japanese.lexicon import JapaneseLexicon
    from xdgdict.tasks.completion.completer import Completer
    from xdgdict.tasks.completion.results import Completion
    from xdgdict.tasks.exercises.catalogue import Catalogue
    from xdgdict.tasks.generation.meaning import Meaning
    from xdgdict.tasks.japanese_lookup.lookup import JapaneseLookup

StrPath = str | os.PathLike[str]

_WORST_FIRST: tuple[Status, ...] = ("partial", "feasible", "optimal")


class Dictionary:
    """The core dictionary, with the user's own entry and class files on top.

    `entries` names folders or single files. One object may serve several threads.
    """

    def __init__(self, *, entries: StrPath | Iterable[StrPath] = ()) -> None:
        paths = [entries] if isinstance(entries, str | os.PathLike) else entries
        self._lexicon = Lexicon([Path(path) for path in paths])
        self._meanings = Meanings(self._lexicon)
        self._browser = Browser(self._lexicon)
        self._checkers = Checkers(self._lexicon, lambda: self._japanese)

    def lookup(
        self, text: str, *, to: str | None = None, source: str = "en", strict: bool = False
    ) -> Lookup:
        """Translate each word of a text in its context.

        English goes into Finnish and Japanese into English, unless `to` names a language.
        With `strict`, a sentence that breaks a principle raises `Error` with the code
        `no_parse`; otherwise it is answered with the status `partial`.
        """
        if source == "ja":
            if to not in (None, "en"):
                raise Error("unknown_language", f"no dictionary from ja into {to!r}; choose en")
            return self._japanese_lookup.lookup(text, strict=strict)
        to = "fi" if to is None else to
        ontology = self._lexicon.ontology
        analyses = self._analyses(text, source, to, strict)
        tokens: list[Token] = []
        phrases: list[Phrased] = []
        for analysis in analyses:
            ranked = rank(analysis, ontology, to)
            own = list(tokens_of(analysis, ranked, ontology, len(tokens)))
            phrases.append(phrased(analysis, ranked, own, to, lambda: self._japanese))
            tokens += phrases[-1].tokens
        status = min((analysis.status for analysis in analyses), key=_WORST_FIRST.index)
        fields = {"text": text, "from": source, "to": to, "status": status}
        return Lookup.model_validate(
            {**fields, "translation": whole_text(phrases, to), "tokens": with_emoji(text, tokens)}
        )

    def diagnose(
        self,
        text: str,
        *,
        lang: str | None = None,
        exercise: StrPath | None = None,
        meaning: str | None = None,
        hint: bool = False,
        explain: bool = True,
    ) -> Diagnosis:
        """Find a learner's errors, each with its repair and the reason.

        With `hint` the repairs are held back and the messages only point towards them;
        without `explain` there are no messages. Given an `exercise` or a `meaning`, as for
        `generate`, the text is a Japanese answer to it.
        """
        if hint and not explain:
            raise Error("conflicting_options", "a hint is an explanation; ask for one or neither")
        check_text(text)
        if exercise is None and meaning is None:
            if lang is None:
                raise Error("unknown_language", "give the text's lang, an exercise or a meaning")
            return self._checkers.diagnose(text, lang, hint=hint, explain=explain)
        if lang not in (None, "ja"):
            raise Error("unknown_language", f"exercises are answered in ja, not {lang!r}")
        return self._exercises.diagnose(text, exercise, meaning, hint=hint, explain=explain)

    def generate(
        self, *, exercise: StrPath | None = None, meaning: str | None = None, limit: int = 10
    ) -> Generation:
        """Japanese sentences for an exercise, or for the `meaning` of an English sentence.

        As a string, `exercise` is an id or an exercise's text; a file is given as a `Path`.
        """
        return self._exercises.generate(exercise, meaning, limit)

    def exercises(
        self, *, exercise: StrPath | None = None, meaning: str | None = None
    ) -> Exercises:
        """Every exercise, or the one given as for `generate`, without its answer."""
        return self._exercises.listing(exercise, meaning)

    def complete(
        self,
        words: str | Sequence[str] | None = None,
        *,
        lattice: Sequence[Mapping[str, Mapping[str, float]]] | None = None,
        polite: bool | None = None,
        question: bool | None = None,
        past: bool | None = None,
        negative: bool | None = None,
        count: int = 5,
    ) -> "Completion":
        """Make Japanese sentences from content words, or from a recogniser's lattice.

        An ending left as None stays as the last word has it.
        """
        from xdgdict.tasks.completion.endings import Options
        from xdgdict.tasks.completion.lattice import positions_of

        options = Options(polite, question, past, negative)
        return self._completer.complete(positions_of(words, lattice), options, count)

    def entries(self, word: str) -> WordEntries:
        """A word's entries and senses. For a misspelt one, the `Error` has `suggestions`."""
        return self._browser.word(word)

    def word_class(self, name: str) -> WordClass:
        """A class by its name or path, or a synset, with its parents, children and members."""
        return self._browser.word_class(name)

    def flatten(self, sentence: str, *, to: str = "fi") -> str:
        """The paper's grammar for one sentence, in the XDK's notation."""
        analysis, *more = self._analyses(sentence, "en", to, strict=False)
        if more:
            raise Error("several_sentences", f"flatten takes one sentence, not {len(more) + 1}")
        return PaperGrammar(analysis, self._lexicon.ontology, to).text()

    @cached_property
    def _japanese(self) -> "JapaneseLexicon":
        """Imported and loaded on first use, so that English does not pay for it."""
        from xdgdict.languages.japanese.lexicon import JapaneseLexicon

        return JapaneseLexicon(self._lexicon)

    @cached_property
    def _completer(self) -> "Completer":
        from xdgdict.tasks.completion.completer import Completer

        return Completer(self._japanese)

    @cached_property
    def _exercises(self) -> "Catalogue":
        from xdgdict.tasks.exercises.catalogue import Catalogue

        return Catalogue(self._lexicon.user_paths, self._japanese, self._meaning_of)

    def _meaning_of(self, sentence: str) -> "Meaning":
        from xdgdict.tasks.lookup.into_japanese import meaning_of

        analysis, *more = self._analyses(sentence, "en", "ja", strict=False)
        if more:
            raise Error("several_sentences", f"a meaning is one sentence, not {len(more) + 1}")
        ranked = rank(analysis, self._lexicon.ontology, "ja")
        tokens = list(tokens_of(analysis, ranked, self._lexicon.ontology, 0))
        return meaning_of(analysis, ranked, tokens, self._japanese)

    @cached_property
    def _japanese_lookup(self) -> "JapaneseLookup":
        from xdgdict.tasks.japanese_lookup.lookup import JapaneseLookup

        return JapaneseLookup(self._lexicon, self._japanese)

    def _analyses(self, text: str, source: str, to: str, strict: bool) -> list[Analysis]:
        if source != "en":
            raise Error("unknown_language", f"cannot look up from {source!r}; choose en or ja")
        if to not in self._lexicon.languages:
            known = " or ".join(sorted(self._lexicon.languages))
            raise Error(
                "unknown_language",
                f"no dictionary into {to!r}; choose {known}, or see 'xdgdict data'",
            )
        check_text(text)
        return [analyse(tokens, self._meanings, to, strict=strict) for tokens in sentences(text)]


@cache
def _core_dictionary() -> Dictionary:
    return Dictionary()


def lookup(text: str, *, to: str | None = None, source: str = "en", strict: bool = False) -> Lookup:
    """`Dictionary.lookup` on the core dictionary, which is loaded on first use."""
    return _core_dictionary().lookup(text, to=to, source=source, strict=strict)
