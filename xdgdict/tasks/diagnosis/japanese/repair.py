"""A repair of a sentence, and what the learner is told of it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from xdgdict.languages.japanese.script import KANJI
from xdgdict.lexicon.tables import Table
from xdgdict.tasks.diagnosis.findings import Feedback, Finding
from xdgdict.tasks.diagnosis.japanese.quoting import in_kana, in_romaji
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence

WRONG_PARTICLE, MISSING_PARTICLE, WRONG_FORM = (
    "wrong_connective",
    "missing_connective",
    "wrong_inflection",
)
WRONG_VERB, WRONG_COUNTER, WRONG_TENSE = "wrong_verb", "wrong_counter", "wrong_tense"
MISSING_NEGATIVE, MISSPELLING, VIEWPOINT = (
    "missing_negative",
    "misspelling",
    "inappropriate_expression",
)

OTHER_ERRORS = Table("ja.other-errors", Feedback)


@dataclass(frozen=True)
class Repair:
    """`replacement` takes the place of the sentence's text in `span`.

    `alternatives` would mend the same error, if something else was meant.
    """

    kind: str
    span: tuple[int, int]
    replacement: str
    why: Feedback
    source: str | None = None
    alternatives: tuple["Repair", ...] = ()

    def finding(self, sentence: Sentence) -> Finding:
        """The replacement is written as the learner writes: in kana or in romaji, if they do."""
        (start, end), text, replacement = self.span, sentence.text, self.replacement
        if KANJI.search(replacement) and not KANJI.search(text, start, end):
            replacement = in_kana(replacement)
        if sentence.is_romaji:
            replacement = " " * (start == end) + in_romaji(replacement)
            start -= not replacement and text[start - 1 : start] == " "
        others = tuple(other.finding(sentence) for other in self.alternatives)
        return Finding(self.kind, start, end, replacement, *self.why, self.source, others)


Rule = Callable[[Sentence], Iterator[Repair]]


def explained(
    kind: str, sentence: Sentence, between: tuple[int, int], right: str, mistake: str, **names: str
) -> Repair:
    """`right` for the morphemes `between` two numbers, with a row of ja.other-errors."""
    wrong = sentence.typed(*between)
    why = OTHER_ERRORS.filled(mistake, wrong=wrong, right=right, **names)
    return Repair(kind, sentence.span(*between), right, why)
