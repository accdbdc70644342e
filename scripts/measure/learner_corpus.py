"""Read a learner corpus in the M2 format, and score repairs against its annotators' edits."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from scripts.corpora.readers import lines
from xdgdict.tasks.diagnosis.findings import Finding


@dataclass
class Annotated:
    """Each edit is kept as the sentence that it alone would give."""

    text: str
    edits: set[str] = field(default_factory=set)
    preposition_edits: set[str] = field(default_factory=set)

    def after(self, finding: Finding) -> str:
        return _squeezed(
            [self.text[: finding.start], finding.replacement, self.text[finding.end :]]
        )


def annotated(path: Path) -> Iterator[Annotated]:
    for line in lines(path):
        if line.startswith("S "):
            sentence, words = Annotated(line[2:]), line.split()[1:]
        elif line.startswith("A ") and "|||noop|||" not in line:
            span, kind, replacement, *_ = line[2:].split("|||")
            start, end = map(int, span.split())
            edited = _squeezed([*words[:start], replacement, *words[end:]])
            sentence.edits.add(edited)
            if kind.endswith(":PREP"):
                sentence.preposition_edits.add(edited)
        elif not line:
            yield sentence


def score(results: Iterable[tuple[Annotated, list[Finding]]]) -> str:
    """A repair that the annotators made under another label counts neither way."""
    total = Counter[str]()
    for sentence, findings in results:
        made = set(map(sentence.after, findings))
        total.update(
            right=len(made & sentence.preposition_edits),
            wrong=len(made - sentence.edits),
            wanted=len(sentence.preposition_edits),
        )
    right, made_in_all = total["right"], total["right"] + total["wrong"]
    return (
        f"precision {right / max(made_in_all, 1):.1%}, recall {right / total['wanted']:.1%},"
        f" F1 {2 * right / (made_in_all + total['wanted']):.1%}"
    )


def _squeezed(parts: list[str]) -> str:
    return "".join("".join(parts).lower().split())
