"""The grammar object: read once, parse many times."""

from __future__ import annotations

import os
from collections.abc import Sequence
from copy import copy
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from xdgdict.cfg.fcfg import is_feature_grammar
from xdgdict.errors import Error, SourceError
from xdgdict.tasks.workbench import testing
from xdgdict.tasks.workbench.analyses import listed
from xdgdict.tasks.workbench.feature_workspace import FeatureWorkspace
from xdgdict.tasks.workbench.mistakes import as_warnings
from xdgdict.tasks.workbench.python_principles import Constraints
from xdgdict.tasks.workbench.results import (
    Comparison,
    GrammarWarning,
    Orderings,
    Parse,
    SuiteReport,
)
from xdgdict.tasks.workbench.shipped import grammar_path
from xdgdict.tasks.workbench.suites import Suite, read_suite
from xdgdict.tasks.workbench.workspace import Workspace, limit_of
from xdgdict.textfiles import read_legacy_text
from xdgdict.xdg.grammar import Use
from xdgdict.xdg.lattices import AtomType
from xdgdict.xdg.limits import LOCAL, POSTED, Limits
from xdgdict.xdg.solve import check_solver
from xdgdict.xdg.ul.reader import read

MOST_SOLUTIONS = 100_000

_Warned = TypeVar("_Warned", Parse, Orderings, SuiteReport)


class Grammar:
    """An XDG grammar in the XDK's language, UL, or one of nltk's, which has no principles.
    One object may serve several threads.

    A grammar given as text reads no files. Unless it is `trusted`, it is held to the limits
    that the server sets on posted grammars.
    """

    def __init__(self, text: str, *, trusted: bool = True) -> None:
        self._kind = _workspace(text, "the grammar", LOCAL if trusted else POSTED)

    @classmethod
    def load(cls, source: str | os.PathLike[str]) -> Grammar:
        """Read a file, or the shipped grammar of that name."""
        path, grammar = grammar_path(source), cls.__new__(cls)
        grammar._kind = _workspace(read_legacy_text(path), str(path), LOCAL, path)
        return grammar

    @property
    def _space(self) -> Workspace:
        if not isinstance(self._kind, Workspace):
            problem = "a feature grammar has no principles to switch off, add or cover"
            raise Error("needs_xdg_grammar", problem)
        return self._kind

    @property
    def principles(self) -> list[str]:
        """The principles in use, each as `dimension:name`."""
        return (
            [use.key for use in self._kind.grammar.uses]
            if isinstance(self._kind, Workspace)
            else []
        )

    @property
    def warnings(self) -> list[GrammarWarning]:
        """What is probably not as its author meant. The results carry these too."""
        return as_warnings(_mistakes(self._kind))

    def without(self, *principles: str) -> Grammar:
        """A copy with these switched off: `agr` on every dimension, or only `syn:agr`."""
        return self._with(self._space.without(principles)) if principles else copy(self)

    def with_principle(self, name: str, constraints: Constraints) -> Grammar:
        """A copy with a principle of your own.

        `constraints` is called for each sentence, and yields formulas that must hold, each
        alone or paired with the words in which to explain a failure.
        """
        space = self._space
        if name in self.principles:
            raise Error("bad_principle", f"the grammar already has a principle {name!r}")
        grammar = replace(space.grammar, uses=[*space.grammar.uses, Use(name, "", name, None)])
        return self._with(Workspace(grammar, {**space.functions, name: constraints}))

    def parse(
        self,
        text: str,
        *,
        all: bool = False,
        show: int = 20,
        solver: str = "cp-sat",
        seconds: float = 60,
        conflict: bool = False,
    ) -> Parse:
        """Find one solution, or count `all` and list `show` of them; with none, say why.

        With `conflict`, the reason also has all the constraints that cannot hold together.
        """
        if show < 0:
            raise Error("bad_option", f"show must be 0 or more, not {show}")
        if isinstance(kind := self._kind, FeatureWorkspace):
            check_solver(solver)
            return self._warned(
                kind.parse(text, all=all, show=show, seconds=seconds, deadline=kind.deadline())
            )
        space = self._space.started(solver, seconds)
        words = space.words(text)
        outcome = space.solve(words, MOST_SOLUTIONS if all else 1)
        return Parse(
            text=text,
            count=len(outcome.solutions),
            complete=outcome.complete,
            solutions=[*listed(space.grammar, words, outcome.solutions, show)],
            why_not=space.why_not(words, outcome, conflict=conflict),
            limit=limit_of(outcome),
            warnings=self.warnings,
        )

    def generate(
        self,
        text: str,
        *,
        spell: str = "lex.word",
        solver: str = "cp-sat",
        seconds: float = 60,
        conflict: bool = False,
    ) -> Orderings:
        """Every order of the words that has a solution, written with the feature `spell`."""
        if isinstance(self._kind, FeatureWorkspace):
            check_solver(solver)
            if spell != "lex.word":
                raise Error("needs_xdg_grammar", "a feature grammar's words have one spelling")
            return self._warned(self._kind.generate(text, seconds=seconds, most=MOST_SOLUTIONS))
        space = self._space.started(solver, seconds)
        dimension, _, feature = spell.partition(".")
        known = space.grammar.dimensions.get(dimension)
        if spell != "lex.word" and not (
            known and isinstance(known.entry.fields.get(feature), AtomType)
        ):
            raise Error("bad_option", f"{spell!r} is no string feature; write dimension.feature")
        words = space.words(text)
        outcome = space.solve(words, MOST_SOLUTIONS, any_order=True, by_entry=spell != "lex.word")
        orderings = set()
        for solution in outcome.solutions:
            entries = [space.grammar.lexicon[words[n]][solution.entries[n]] for n in solution.order]
            orderings.add(" ".join(filter(None, (e.features[dimension][feature] for e in entries))))
        return Orderings(
            text=text,
            count=len(orderings),
            complete=outcome.complete,
            orderings=sorted(orderings),
            why_not=space.why_not(words, outcome, any_order=True, conflict=conflict),
            limit=limit_of(outcome),
            warnings=self.warnings,
        )

    def test(
        self,
        suite: str | Path,
        *,
        coverage: bool = False,
        solver: str = "cp-sat",
        seconds: float = 60,
    ) -> SuiteReport:
        """Check a suite, given as text or as a `Path`. `seconds` is for each sentence."""
        if isinstance(self._kind, FeatureWorkspace) and not coverage:
            check_solver(solver)
            return self._warned(testing.run_feature_suite(self._kind, _suite(suite), seconds))
        space = self._space.started(solver, seconds)
        return self._warned(testing.run_suite(space, _suite(suite), coverage=coverage))

    def compare(
        self, other: Grammar, suite: str | Path, *, solver: str = "cp-sat", seconds: float = 60
    ) -> Comparison:
        """What changes for each sentence of a suite between this grammar and the other."""
        check_solver(solver)
        first, second = (
            kind.started(solver, seconds) if isinstance(kind, Workspace) else kind
            for kind in (self._kind, other._kind)
        )
        return testing.compare(first, second, _suite(suite), seconds)

    def _warned(self, result: _Warned) -> _Warned:
        return result.model_copy(update={"warnings": self.warnings + result.warnings})

    def _with(self, space: Workspace) -> Grammar:
        grammar = copy(self)
        grammar._kind = space
        return grammar


def mistakes_in(path: Path) -> Sequence[SourceError]:
    """A file's warnings, each with its place. A feature grammar is not compiled for this."""
    text = read_legacy_text(path)
    kind = _workspace(text, str(path), LOCAL, path, stored=False)
    return _mistakes(kind)


def _mistakes(kind: Workspace | FeatureWorkspace) -> Sequence[SourceError]:
    return kind.grammar.warnings if isinstance(kind, Workspace) else kind.mistakes


def _workspace(
    text: str, name: str, limits: Limits, path: Path | None = None, *, stored: bool = True
) -> Workspace | FeatureWorkspace:
    limits.check_length(text, name)
    if not is_feature_grammar(text, path.suffix if path else ""):
        return Workspace(read(text, name, limits, path))
    return FeatureWorkspace(text, name, limits, is_file=stored and path is not None)


def _suite(source: str | Path) -> Suite:
    if isinstance(source, Path):
        return read_suite(read_legacy_text(source), str(source))
    return read_suite(source, "the suite")
