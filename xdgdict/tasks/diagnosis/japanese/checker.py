"""Find a sentence's errors one at a time, reading it again after each repair."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from xdgdict.languages.japanese.analyser import Morpheme
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.phrases import FINITE, Phrase, phrases
from xdgdict.languages.japanese.typed import read
from xdgdict.tasks.diagnosis.findings import Finding, overlap, repaired
from xdgdict.tasks.diagnosis.japanese import repair as kinds
from xdgdict.tasks.diagnosis.japanese.connections import connection_repairs
from xdgdict.tasks.diagnosis.japanese.connectives import solved_repairs
from xdgdict.tasks.diagnosis.japanese.counters import counter_repairs
from xdgdict.tasks.diagnosis.japanese.existence import existence_repairs
from xdgdict.tasks.diagnosis.japanese.forms import form_repairs
from xdgdict.tasks.diagnosis.japanese.government import government_repairs
from xdgdict.tasks.diagnosis.japanese.misreadings import as_meant
from xdgdict.tasks.diagnosis.japanese.nouns import noun_repairs
from xdgdict.tasks.diagnosis.japanese.object_verbs import object_verb_repairs
from xdgdict.tasks.diagnosis.japanese.polarity import polarity_repairs
from xdgdict.tasks.diagnosis.japanese.quoting import Quoter
from xdgdict.tasks.diagnosis.japanese.repair import Rule
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence
from xdgdict.tasks.diagnosis.japanese.spelling import spelling_repairs
from xdgdict.tasks.diagnosis.japanese.stacking import stacking_repairs
from xdgdict.tasks.diagnosis.japanese.tense import tense_repairs
from xdgdict.tasks.diagnosis.japanese.topics import topic_repairs
from xdgdict.tasks.diagnosis.japanese.transitivity import transitivity_repairs

_MOST_REPAIRS = 6
# The scorer's time grows with the square of a sentence's length, so a longer one is cut up.
_LONGEST_SENTENCE, _LONGEST_PIECE = 24, 12

# Words are mended before the rules that go by their meaning see them.
_RULES: tuple[Rule, ...] = (
    form_repairs,
    connection_repairs,
    stacking_repairs,
    spelling_repairs,
    topic_repairs,
    counter_repairs,
    existence_repairs,
    object_verb_repairs,
    transitivity_repairs,
    government_repairs,
    noun_repairs,
    solved_repairs,
    polarity_repairs,
    tense_repairs,
)


class JapaneseChecker:
    kinds = (
        kinds.WRONG_PARTICLE, kinds.MISSING_PARTICLE, kinds.WRONG_FORM, kinds.WRONG_VERB,
        kinds.VIEWPOINT, kinds.WRONG_COUNTER, kinds.WRONG_TENSE, kinds.MISSING_NEGATIVE,
        kinds.MISSPELLING,
    )  # fmt: skip

    def __init__(self, lexicon: JapaneseLexicon) -> None:
        self._lexicon = lexicon

    def findings(self, text: str) -> Iterator[Finding]:
        for whole in read(text):
            pieces = list(_pieces(phrases(whole)))
            for piece in pieces:
                start, end = piece[0].start, piece[-1].end
                moved = [replace(m, start=m.start - start, end=m.end - start) for m in piece]
                sentence = self._sentence(text[start:end], moved, is_whole=len(pieces) == 1)
                for finding in self._in_sentence(sentence):
                    yield Quoter(sentence.text, moved).finding(finding.moved(start))

    def _sentence(self, text: str, found: Sequence[Morpheme], *, is_whole: bool) -> Sentence:
        return Sentence(text, as_meant(text, found), self._lexicon, is_whole=is_whole)

    def _in_sentence(self, sentence: Sentence) -> list[Finding]:
        text, made = sentence.text, list[Finding]()
        for _ in range(_MOST_REPAIRS):
            proposed = (repair.finding(sentence) for rule in _RULES for repair in rule(sentence))
            finding = next(filter(None, (_in_the_original(each, made) for each in proposed)), None)
            if not finding:
                break
            made = sorted([*made, finding], key=lambda each: (each.start, each.end))
            mended = repaired(text, made)
            found = [morpheme for part in read(mended) for morpheme in part]
            sentence = self._sentence(mended, found, is_whole=sentence.is_whole)
        return made


def _in_the_original(finding: Finding, made: Sequence[Finding]) -> Finding | None:
    """None for a second repair of one place, which would only undo the first."""
    growth = shift = 0
    for earlier in made:
        start = earlier.start + growth
        now = replace(earlier, start=start, end=start + len(earlier.replacement))
        is_at_an_edge = now.start <= finding.end and finding.start <= now.end
        if overlap(finding, now) or (
            is_at_an_edge and (now.start == now.end or finding.start == finding.end)
        ):
            return None
        growth += len(earlier.replacement) - (earlier.end - earlier.start)
        shift = growth if now.end <= finding.start else shift
    # Between a finding and its alternative, an earlier repair may have moved the text.
    return replace(
        finding.moved(-shift),
        alternatives=tuple(
            filter(None, (_in_the_original(other, made) for other in finding.alternatives))
        ),
    )


def _pieces(sentence: Sequence[Phrase]) -> Iterator[list[Morpheme]]:
    """Cut where a sentence seems to end without its full stop, or else where a clause does."""
    start = 0
    while start < len(sentence):
        end = len(sentence)
        if end > _LONGEST_SENTENCE:
            places = range(start, min(start + _LONGEST_PIECE, end))
            stop = next((place for place in places if _is_polite_end(sentence[place])), None)
            if stop is not None:
                end = stop + 1
            elif end - start > _LONGEST_PIECE:
                end = 1 + max(
                    places[3:], key=lambda place: (_ends_a_clause(sentence[place]), place)
                )
        yield [morpheme for phrase in sentence[start:end] for morpheme in phrase.morphemes]
        start = end


def _is_polite_end(phrase: Phrase) -> bool:
    return bool(phrase.auxiliaries & {"ます", "です", "下さる"})


def _ends_a_clause(phrase: Phrase) -> int:
    is_finished = phrase.is_predicate and bool(phrase.link or phrase.form in FINITE)
    return phrase.has_comma + 2 * is_finished + (phrase.category == "verb")
