"""Find a sentence's errors one at a time, reading it again after each repair."""

from collections.abc import Iterator, Sequence

from xdgdict.languages.japanese.analyser import Morpheme
from xdgdict.languages.japanese.analysis import pieces
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.phrases import Phrase, phrases
from xdgdict.languages.japanese.typed import read
from xdgdict.tasks.diagnosis.findings import Finding
from xdgdict.tasks.diagnosis.japanese.connectives import best_change
from xdgdict.tasks.diagnosis.japanese.empathy import empathy_repairs
from xdgdict.tasks.diagnosis.japanese.forms import form_repairs
from xdgdict.tasks.diagnosis.japanese.messages import particle_repair
from xdgdict.tasks.diagnosis.japanese.repair import Repair

_MOST_REPAIRS = 6


class JapaneseChecker:
    kinds = (
        "wrong_connective",
        "missing_connective",
        "wrong_inflection",
        "inappropriate_expression",
    )

    def __init__(self, lexicon: JapaneseLexicon) -> None:
        self._lexicon = lexicon

    def findings(self, text: str) -> Iterator[Finding]:
        for sentence in read(text):
            for piece in pieces(phrases(sentence)):
                yield from self._in_piece([m for phrase in piece for m in phrase.morphemes], text)

    def _in_piece(self, sentence: Sequence[Morpheme], text: str) -> Iterator[Finding]:
        spans = set()
        for _ in range(_MOST_REPAIRS):
            repair = next(form_repairs(sentence, text), None) or self._by_the_solver(
                phrases(sentence)
            )
            if not repair:
                return
            finding = repair.finding(sentence, text)
            # A second repair of one place would only undo the first.
            if (finding.start, finding.end) in spans:
                return
            spans.add((finding.start, finding.end))
            yield finding
            sentence = repair.applied(sentence)

    def _by_the_solver(self, sentence: Sequence[Phrase]) -> Repair | None:
        tree, change = best_change(sentence, self._lexicon)
        if not change:
            return next(empathy_repairs(tree), None)
        start = sum(len(phrase.morphemes) for phrase in sentence[: change.place])
        return particle_repair(tree, change.place, start, self._lexicon)
