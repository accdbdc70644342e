"""The dictionary object: load once, look up many times."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, cached_property, wraps
from pathlib import Path
from typing import TYPE_CHECKING, Concatenate, ParamSpec, TypeVar

from xdgdict.errors import Error
from xdgdict.languages.japanese.generation.results import Generation
from xdgdict.learning.threads import one_blas_thread
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.result import Notice
from xdgdict.tasks.browse import Browser, WordClass, WordEntries
from xdgdict.tasks.cleaning.documents import Document
from xdgdict.tasks.cleaning.repairs import as_sent
from xdgdict.tasks.cleaning.steps import cleaned
from xdgdict.tasks.diagnosis.checkers import Checkers
from xdgdict.tasks.diagnosis.exercises.results import Exercises
from xdgdict.tasks.diagnosis.results import Diagnosis
from xdgdict.tasks.identification import (
    AUTO,
    WRONG_LANGUAGE,
    identified,
    language_code,
    line_around,
)
from xdgdict.tasks.lookup.pipeline import look_up, reader_of
from xdgdict.tasks.lookup.results import Lookup
from xdgdict.tasks.pairs import Languages, languages_of
from xdgdict.tasks.text import check_text

if TYPE_CHECKING:
    from xdgdict.languages.japanese.generation.meaning import Meaning
    from xdgdict.languages.japanese.lexicon import JapaneseLexicon
    from xdgdict.tasks.completion.completer import Completer
    from xdgdict.tasks.completion.results import Completion
    from xdgdict.tasks.diagnosis.exercises.catalogue import Catalogue

StrPath = str | os.PathLike[str]


_P = ParamSpec("_P")
_T = TypeVar("_T")
_Method = Callable[Concatenate["Dictionary", _P], _T]


def _with_its_tables(method: _Method[_P, _T]) -> _Method[_P, _T]:
    """Without this, rules would read the core's tables and not the user's rows."""

    @wraps(method)
    def answering(self: "Dictionary", /, *args: _P.args, **kwargs: _P.kwargs) -> _T:
        with self._lexicon.tables.in_use(), one_blas_thread():
            return method(self, *args, **kwargs)

    return answering


class Dictionary:
    """The core dictionary, with the user's own entry and class files on top.

    `entries` names folders or single files. One object may serve several threads.
    """

    def __init__(self, *, entries: StrPath | Iterable[StrPath] = ()) -> None:
        paths = [entries] if isinstance(entries, str | os.PathLike) else entries
        self._lexicon = Lexicon([Path(path) for path in paths])
        self._browser = Browser(self._lexicon)
        self._checkers = Checkers(self._lexicon, lambda: self._japanese)

    @_with_its_tables
    def lookup(
        self,
        text: str | Document,
        *,
        to: str | None = None,
        source: str = AUTO,
        strict: bool = False,
        at: int | None = None,
        romaji: bool = False,
    ) -> Lookup:
        """Translate each word of a text in its context.

        English goes into Finnish and Japanese into English, unless `to` names a language.
        With `strict`, a sentence that breaks a principle raises `Error` with the code
        `no_parse`; otherwise it is answered with the status `partial`.
        With `at`, only the sentence that holds that offset is read.
        With `romaji`, each Japanese translation in `sentences` also comes in Latin letters.
        """
        clean = shown = cleaned(text, self._lexicon, at=at)
        if at is not None:
            shown = clean.part(*line_around(clean.text, clean.place_of(at)))
        source, to, warnings = self._direction(shown.text, source, to)
        is_foreign = any(warning.code == WRONG_LANGUAGE for warning in warnings)
        return look_up(
            self._lexicon,
            clean,
            source,
            to,
            strict=strict,
            at=at,
            warnings=warnings,
            is_foreign=is_foreign,
            romaji=romaji,
        )

    def languages(self) -> Languages:
        """The pairs, and what each can do with the extras that are installed."""
        return languages_of(self._lexicon)

    @_with_its_tables
    def diagnose(
        self,
        text: str | Document,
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
        clean = cleaned(text, self._lexicon)
        lang = lang and language_code(lang, self._lexicon)
        if exercise is None and meaning is None:
            if lang is None:
                raise Error("unknown_language", "give the text's lang, an exercise or a meaning")
            lang, warnings = identified(clean.text, lang, self._lexicon)
            found = self._checkers.diagnose(clean.text, lang, hint=hint, explain=explain)
            return as_sent(found, clean).model_copy(update={"warnings": warnings})
        if lang not in (None, AUTO, "ja"):
            raise Error("unknown_language", f"exercises are answered in ja, not {lang!r}")
        found = self._exercises.diagnose(clean.text, exercise, meaning, hint=hint, explain=explain)
        return as_sent(found, clean)

    @_with_its_tables
    def generate(
        self, *, exercise: StrPath | None = None, meaning: str | None = None, limit: int = 10
    ) -> Generation:
        """Japanese sentences for an exercise, or for the `meaning` of an English sentence.

        As a string, `exercise` is an id or an exercise's text; a file is given as a `Path`.
        """
        return self._exercises.generate(exercise, meaning, limit)

    @_with_its_tables
    def exercises(
        self, *, exercise: StrPath | None = None, meaning: str | None = None
    ) -> Exercises:
        """Every exercise, or the one given as for `generate`, without its answer."""
        return self._exercises.listing(exercise, meaning)

    @_with_its_tables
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

    @_with_its_tables
    def flatten(self, sentence: str, *, to: str = "fi") -> str:
        """One English sentence's entries as a grammar in the XDK's notation."""
        from xdgdict.tasks.lookup.xdk_grammar import xdk_grammar

        return xdk_grammar(self._lexicon, sentence, to)

    @_with_its_tables
    def _prepare(self) -> None:
        """For the service: seconds of work, after which its workers share the common words."""
        for to in sorted(self._lexicon.languages & {"fi", "ja"}):
            reader_of("en", self._lexicon).prepare(to)

    def _direction(self, text: str, named: str, to: str | None) -> tuple[str, str, list[Notice]]:
        lexicon = self._lexicon
        named, to = language_code(named, lexicon), to and language_code(to, lexicon)
        source, warnings = identified(text, named, lexicon, usual="ja" if to == "en" else "en")
        # Whoever leaves the source open names the target that they want for English.
        if named == AUTO and source == "ja" and to in lexicon.languages - {"en"}:
            problem = f"The text is Japanese, which is translated into English, not into {to}."
            to, warnings = None, [*warnings, Notice(code="other_target", message=problem)]
        return source, reader_of(source, lexicon).target(to), warnings

    @cached_property
    def _japanese(self) -> "JapaneseLexicon":
        """Imported and loaded on first use, so that English does not pay for it."""
        from xdgdict.languages.japanese.lexicon import JapaneseLexicon

        return self._lexicon.derived(JapaneseLexicon)

    @cached_property
    def _completer(self) -> "Completer":
        from xdgdict.tasks.completion.completer import Completer

        return Completer(self._japanese)

    @cached_property
    def _exercises(self) -> "Catalogue":
        from xdgdict.tasks.diagnosis.exercises.catalogue import Catalogue

        return Catalogue(self._lexicon.user_paths, self._japanese, self._meaning_of)

    def _meaning_of(self, sentence: str) -> "Meaning":
        from xdgdict.languages.japanese.writing.sentences import meaning_of

        check_text(sentence)
        read, *more = reader_of("en", self._lexicon).read(sentence, "ja", strict=False)
        if more:
            raise Error("several_sentences", f"a meaning is one sentence, not {len(more) + 1}")
        assert read.tree is not None
        return meaning_of(read.tree(), self._japanese)


@cache
def _core_dictionary() -> Dictionary:
    return Dictionary()


def lookup(
    text: str | Document,
    *,
    to: str | None = None,
    source: str = AUTO,
    strict: bool = False,
    at: int | None = None,
    romaji: bool = False,
) -> Lookup:
    """`Dictionary.lookup` on the core dictionary, which is loaded on first use."""
    return _core_dictionary().lookup(
        text, to=to, source=source, strict=strict, at=at, romaji=romaji
    )
