"""A repair on the morphemes as they were read, and its span in the text as it was typed."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from xdgdict.languages.japanese.analyser import Morpheme, morphemes
from xdgdict.languages.japanese.kana.romanising import romanised
from xdgdict.languages.japanese.phrases import spelt
from xdgdict.languages.japanese.script import KANJI_OR_KATAKANA, has_japanese_script
from xdgdict.lexicon.tables import Table
from xdgdict.tasks.diagnosis.findings import Feedback, Finding

_PARTICLE_SOUNDS = {"は": "wa", "を": "o", "へ": "e"}


OTHER_ERRORS = Table("ja.other-errors", Feedback)


@dataclass(frozen=True)
class Repair:
    """`replacement` takes the place of the morphemes from `first` up to `after`."""

    kind: str
    first: int
    after: int
    replacement: str
    message: str
    hint: str
    example: str
    source: str | None = None

    def applied(self, sentence: Sequence[Morpheme]) -> list[Morpheme]:
        """New morphemes all take the span of the old, so that later repairs find their place."""
        start, end = self._span(sentence)
        before = spelt(sentence[max(self.first - 3, 0) : self.first])
        context = morphemes(before + self.replacement + spelt(sentence[self.after :][:3]))
        new = [m for m in context if len(before) <= m.start < len(before + self.replacement)]
        if spelt(new) != self.replacement:
            new = morphemes(self.replacement)
        placed = (replace(morpheme, start=start, end=end) for morpheme in new)
        return [*sentence[: self.first], *placed, *sentence[self.after :]]

    def finding(self, sentence: Sequence[Morpheme], text: str) -> Finding:
        """The replacement is written as the learner writes: in kana or in romaji, if they do."""
        start, end = self._span(sentence)
        typed = text[start:end] or text[sentence[self.first - 1].start : end]
        replacement = self.replacement
        if not KANJI_OR_KATAKANA.search(typed):
            replacement = "".join(morpheme.reading for morpheme in morphemes(replacement))
        if not has_japanese_script(text[sentence[0].start : sentence[-1].end]):
            replacement = _PARTICLE_SOUNDS.get(replacement) or romanised(replacement)
            replacement = " " * (start == end) + replacement
            start -= not replacement and text[start - 1] == " "
        notes = self.message, self.hint, self.example, self.source
        return Finding(self.kind, start, end, replacement, *notes)

    def _span(self, sentence: Sequence[Morpheme]) -> tuple[int, int]:
        end = sentence[self.after - 1].end
        return sentence[self.first].start if self.first < self.after else end, end
