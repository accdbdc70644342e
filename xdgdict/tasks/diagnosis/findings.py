"""What a checker finds, and how much of it the learner is told."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from xdgdict.lexicon.tables import Table
from xdgdict.tasks.diagnosis.results import Alternative, Diagnosis, Issue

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
    alternatives: tuple["Finding", ...] = ()
    example_reading: str | None = None

    def moved(self, by: int) -> "Finding":
        others = tuple(other.moved(by) for other in self.alternatives)
        return replace(self, start=self.start + by, end=self.end + by, alternatives=others)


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
        if not any(overlap(finding, other) for other in kept):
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
            example_reading=finding.example_reading if explain and not hint else None,
            source=finding.source,
            alternatives=[
                Alternative(
                    start=other.start,
                    end=other.end,
                    replacement=other.replacement,
                    message=other.message if explain else None,
                )
                for other in finding.alternatives
                if not hint
            ],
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


def overlap(one: Finding, other: Finding) -> bool:
    is_same_span = (one.start, one.end) == (other.start, other.end)
    return is_same_span or (one.start < other.end and other.start < one.end)


def repaired(text: str, findings: Sequence[Finding]) -> str:
    """The findings are in order, and do not overlap."""
    for finding in reversed(findings):
        text = text[: finding.start] + finding.replacement + text[finding.end :]
    return text
