"""What a checker finds, and how much of it the learner is told."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xdgdict.lexicon.tables import Table
from xdgdict.tasks.diagnosis.results import Diagnosis, Issue

_SUBJECTS = Table("diagnosis.checked", str)
_SCOPE = Table("diagnosis.scope", str)


class Feedback(NamedTuple):
    """A row of a table of errors. The hint holds the answer back."""

    message: str
    hint: str
    example: str


@dataclass(frozen=True, slots=True)
class Finding:
    """`message` explains the repair; `hint` points towards it without giving it away."""

    kind: str
    start: int
    end: int
    replacement: str
    message: str
    hint: str
    example: str | None = None
    source: str | None = None


def diagnosis(
    text: str,
    lang: str,
    findings: Iterable[Finding],
    checked: Sequence[str],
    *,
    hint: bool = False,
    explain: bool = True,
) -> Diagnosis:
    """Of two findings that overlap, the one given first is kept."""
    kept: list[Finding] = []
    for finding in findings:
        if not any(_overlap(finding, other) for other in kept):
            kept.append(finding)
    kept.sort(key=_span)
    return reported(text, lang, kept, repaired(text, kept), checked, hint=hint, explain=explain)


def reported(
    text: str,
    lang: str,
    findings: list[Finding],
    corrected: str,
    checked: Sequence[str],
    *,
    hint: bool,
    explain: bool,
) -> Diagnosis:
    """Findings that may overlap, as those of a move do, come with their whole correction."""
    issues = [
        Issue(
            kind=finding.kind,
            start=finding.start,
            end=finding.end,
            replacement=None if hint else finding.replacement,
            message=finding.hint if hint else finding.message if explain else None,
            example=finding.example if explain and not hint else None,
            source=finding.source,
        )
        for finding in sorted(findings, key=_span)
    ]
    return Diagnosis(
        text=text,
        lang=lang,
        corrected=None if hint else corrected,
        issues=issues,
        checked=list(checked),
        scope=_scope(checked),
    )


def _scope(checked: Sequence[str]) -> str:
    *first, last = dict.fromkeys(_SUBJECTS[kind] for kind in checked)
    return _SCOPE.filled("checked", subjects=" and ".join(filter(None, [", ".join(first), last])))


def _span(finding: Finding) -> tuple[int, int]:
    return finding.start, finding.end


def _overlap(one: Finding, other: Finding) -> bool:
    is_same_span = (one.start, one.end) == (other.start, other.end)
    return is_same_span or (one.start < other.end and other.start < one.end)


def repaired(text: str, findings: Sequence[Finding]) -> str:
    """The findings are in order, and do not overlap."""
    for finding in reversed(findings):
        text = text[: finding.start] + finding.replacement + text[finding.end :]
    return text
