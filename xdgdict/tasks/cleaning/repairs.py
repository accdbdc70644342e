"""A diagnosis of the clean text, told of the text that was sent."""

from itertools import pairwise
from typing import TypeVar

import regex

from xdgdict.tasks.cleaning.cleaned import Cleaned
from xdgdict.tasks.diagnosis.results import Alternative, Diagnosis, Issue

_Repair = TypeVar("_Repair", Issue, Alternative)

# What only goes with the word that is replaced: its ruby, and a hyphen at a line's end.
_OF_THE_WORD = regex.compile(r"《[^》]*》|^[-‐\u00ad]\s*$|^\p{Cf}+$")


def as_sent(found: Diagnosis, text: Cleaned) -> Diagnosis:
    if text.text == text.sent:
        return found
    issues = [_moved(issue, text) for issue in found.issues]
    for issue in issues:
        vars(issue)["alternatives"] = [_moved(other, text) for other in issue.alternatives]
    corrected = found.corrected
    # The repairs of an exercise may overlap, or not add up to its correction.
    is_apart = all(one.end <= other.start for one, other in pairwise(issues))
    if is_apart and corrected == _repaired(text.text, found.issues):
        corrected = _repaired(text.sent, issues)
    return found.model_copy(update={"text": text.sent, "issues": issues, "corrected": corrected})


def _moved(issue: _Repair, text: Cleaned) -> _Repair:
    """Markup inside the span follows the replacement, so that a repair loses no closing tag."""
    start, end = text.span_as_sent(issue.start, issue.end)
    replacement = issue.replacement
    if replacement is not None:
        spans = text.spans[issue.start : issue.end].tolist()
        skipped = (text.sent[one[1] : other[0]] for one, other in pairwise(spans))
        replacement += "".join(_OF_THE_WORD.sub("", each) for each in skipped)
    return issue.model_copy(update={"start": start, "end": end, "replacement": replacement})


def _repaired(text: str, issues: list[Issue]) -> str:
    for issue in reversed(issues):
        text = text[: issue.start] + (issue.replacement or "") + text[issue.end :]
    return text
