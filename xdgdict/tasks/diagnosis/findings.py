"""What a checker finds, and how much of it the learner is told."""

from collections.abc import Iterable
from dataclasses import dataclass

from xdgdict.tasks.diagnosis.results import Diagnosis, Issue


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
    text: str, lang: str, findings: Iterable[Finding], *, hint: bool = False, explain: bool = True
) -> Diagnosis:
    """Of two findings that overlap, the one given first is kept."""
    kept: list[Finding] = []
    for finding in findings:
        if not any(_overlap(finding, other) for other in kept):
            kept.append(finding)
    kept.sort(key=lambda finding: (finding.start, finding.end))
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
        for finding in kept
    ]
    corrected = None if hint else _repaired(text, kept)
    return Diagnosis(text=text, lang=lang, corrected=corrected, issues=issues)


def _overlap(one: Finding, other: Finding) -> bool:
    is_same_span = (one.start, one.end) == (other.start, other.end)
    return is_same_span or (one.start < other.end and other.start < one.end)


def _repaired(text: str, findings: list[Finding]) -> str:
    for finding in reversed(findings):
        text = text[: finding.start] + finding.replacement + text[finding.end :]
    return text
