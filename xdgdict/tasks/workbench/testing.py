"""Run a suite: check its marks, compare two grammars on it, and see what it exercises."""

from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager
from typing import Literal, NamedTuple

from xdgdict.errors import Error, SourceError
from xdgdict.tasks.workbench.feature_workspace import FeatureWorkspace
from xdgdict.tasks.workbench.mistakes import as_warnings
from xdgdict.tasks.workbench.results import (
    CaseResult,
    Change,
    Comparison,
    Coverage,
    Limit,
    PhraseStructure,
    SuiteReport,
)
from xdgdict.tasks.workbench.suites import Case, Expectation, Suite
from xdgdict.tasks.workbench.workspace import Workspace, limit_of
from xdgdict.xdg.limits import Limits
from xdgdict.xdg.problem import Outcome

# Solutions are counted this far beyond what a mark needs.
_SPARE_SOLUTIONS = 100


def run_suite(space: Workspace, suite: Suite, *, coverage: bool) -> SuiteReport:
    _check_size(suite, space.grammar.limits)
    outcomes = [_solve(space, case) for case in suite.cases]
    cases = []
    for case, outcome in zip(suite.cases, outcomes, strict=True):
        words = space.words(case.text)
        has_typo = any(word not in space.grammar.lexicon for word in words)
        result = _judged(case, len(outcome.solutions), limit_of(outcome), has_typo)
        why_not = space.why_not(words, outcome) if result.verdict == "fail" else None
        cases.append(result.model_copy(update={"why_not": why_not}))
    return _report(suite, cases, _coverage(space, suite, outcomes) if coverage else None)


def run_feature_suite(space: FeatureWorkspace, suite: Suite, seconds: float) -> SuiteReport:
    _check_size(suite, space.limits)
    cases, deadline = [], space.deadline()
    for case in suite.cases:
        why = case.expected not in (None, "bad", 0)
        with _located(case):
            parse = space.parse(
                case.text, all=True, show=0, seconds=seconds, deadline=deadline, why=why
            )
        has_typo = bool(parse.why_not and parse.why_not.unknown_words)
        result = _judged(case, parse.count, parse.limit, has_typo)
        why_not = parse.why_not if result.verdict == "fail" else None
        cases.append(result.model_copy(update={"why_not": why_not}))
    return _report(suite, cases, None)


def _check_size(suite: Suite, limits: Limits) -> None:
    if len(suite.cases) > (limit := limits.sentences):
        raise Error("text_too_long", f"the suite has over {limit:,} sentences; send it in parts")


def _judged(case: Case, count: int, limit: Limit | None, has_typo: bool) -> CaseResult:
    complete = limit is None
    return CaseResult(
        line=case.place.line,
        text=case.text,
        expected=case.expected,
        count=count,
        complete=complete,
        # A misspelt word or mark must not pass for a rejected or an unmarked sentence.
        verdict="fail" if has_typo else _verdict(case.expected, count, complete),
        why_not=None,
        limit=limit,
    )


def _report(suite: Suite, cases: list[CaseResult], coverage: Coverage | None) -> SuiteReport:
    ok = all(case.verdict in ("pass", "unchecked") for case in cases)
    return SuiteReport(
        ok=ok,
        cases=cases,
        starred_lines=suite.starred_lines,
        coverage=coverage,
        warnings=as_warnings(suite.warnings),
    )


class _Readings(NamedTuple):
    found: int
    complete: bool
    shapes: set[Hashable] | None  # the graphs or the bare trees, if all are known
    outcome: Outcome = Outcome()


def compare(
    first: Workspace | FeatureWorkspace,
    second: Workspace | FeatureWorkspace,
    suite: Suite,
    seconds: float,
) -> Comparison:
    """Between an XDG grammar and a feature grammar, only the counts are compared."""
    graphs = [s.grammar.graphs if isinstance(s, Workspace) else [] for s in (first, second)]
    shared = [name for name in graphs[0] if name in graphs[1]]
    befores, afters = (list(_readings(space, suite, shared, seconds)) for space in (first, second))
    changes = []
    for case, before, after in zip(suite.cases, befores, afters, strict=True):
        old, new = before.shapes, after.shapes
        lost = gained = None
        if old is not None and new is not None and type(first) is type(second):
            lost, gained = len(old - new), len(new - old)
        changes.append(
            Change(
                line=case.place.line,
                text=case.text,
                before=before.found,
                after=after.found,
                complete=before.complete and after.complete,
                lost=lost,
                gained=gained,
            )
        )
    coverage = Coverage(idle=[], undecided=[])
    if isinstance(first, Workspace):
        coverage = _coverage(first, suite, [each.outcome for each in befores])
    return Comparison(sentences=changes, coverage=coverage)


def _readings(
    space: Workspace | FeatureWorkspace, suite: Suite, dimensions: Sequence[str], seconds: float
) -> Iterator[_Readings]:
    shapes: set[Hashable]
    if isinstance(space, Workspace):
        for outcome in (_solve(space, case) for case in suite.cases):
            shapes = {tuple(each.edges[name] for name in dimensions) for each in outcome.solutions}
            known = shapes if outcome.complete else None
            yield _Readings(len(outcome.solutions), outcome.complete, known, outcome)
        return
    deadline = space.deadline()
    for case in suite.cases:
        with _located(case):
            parse = space.parse(
                case.text, all=True, show=_most(case), seconds=seconds, deadline=deadline, why=False
            )
        shapes = {each.tree for each in parse.solutions if isinstance(each, PhraseStructure)}
        has_all = parse.complete and len(parse.solutions) == parse.count
        yield _Readings(parse.count, parse.complete, shapes if has_all else None)


def _most(case: Case) -> int:
    return _SPARE_SOLUTIONS + (case.expected if isinstance(case.expected, int) else 0)


def _solve(space: Workspace, case: Case) -> Outcome:
    with _located(case):
        return space.solve(space.words(case.text), _most(case))


@contextmanager
def _located(case: Case) -> Iterator[None]:
    try:
        yield
    except Error as error:
        raise SourceError(error.code, case.place, error.message) from None


def _verdict(
    expected: Expectation, count: int, complete: bool
) -> Literal["pass", "fail", "undecided", "unchecked"]:
    if expected is None:
        return "unchecked"
    if expected == "good":
        return "pass" if count else "fail" if complete else "undecided"
    wanted = 0 if expected == "bad" else expected
    if complete:
        return "pass" if count == wanted else "fail"
    return "fail" if count > wanted else "undecided"


def _coverage(space: Workspace, suite: Suite, outcomes: Sequence[Outcome]) -> Coverage:
    # Short sentences go first: they are the quickest to show that a principle matters.
    sentences = [(space.words(c.text), o) for c, o in zip(suite.cases, outcomes, strict=True)]
    sentences.sort(key=lambda sentence: len(sentence[0]))
    idle: list[str] = []
    undecided: list[str] = []
    for use in space.grammar.uses:
        if use.principles or use.key in space.functions:
            relaxed, answers = space.without([use.key]), []
            for words, outcome in sentences:
                answers.append(_changes(relaxed, words, outcome))
                if answers[-1]:
                    break
            else:
                (undecided if None in answers else idle).append(use.key)
    return Coverage(idle=idle, undecided=undecided)


def _changes(relaxed: Workspace, words: Sequence[str], usual: Outcome) -> bool | None:
    if not usual.complete:
        return None
    try:
        outcome = relaxed.solve(words, len(usual.solutions))
    except Error:
        return None
    if outcome.complete:
        return len(outcome.solutions) != len(usual.solutions)
    return outcome.has_more or None
