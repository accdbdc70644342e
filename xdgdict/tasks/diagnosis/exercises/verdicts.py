"""Weigh what an exercise finds against what free checking finds.

An exercise knows the meaning but only its own words; free checking knows the language.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from xdgdict.errors import Error
from xdgdict.languages.japanese.analyser import Morpheme
from xdgdict.languages.japanese.generation.grammar import Placed, grammar_of
from xdgdict.languages.japanese.generation.sentences import generate, written
from xdgdict.languages.japanese.phrases import spelt
from xdgdict.languages.japanese.typed import read
from xdgdict.lexicon import jmdict
from xdgdict.lexicon.tables import WordList
from xdgdict.tasks.diagnosis.exercises.diagnosis import Judged, diagnose
from xdgdict.tasks.diagnosis.exercises.exercise import Task
from xdgdict.tasks.diagnosis.exercises.explanations import why
from xdgdict.tasks.diagnosis.exercises.repairs import FAVOUR, MODALITY
from xdgdict.tasks.diagnosis.findings import Finding, repaired
from xdgdict.tasks.diagnosis.japanese.quoting import Quoter

UNEXPECTED = "unexpected_answer"
_GUESSING = WordList("ja.guessing-adverbs")
_KNOWN_HELPERS = WordList("ja.helpers-that-exercises-judge")
# Of these, free checking names the rule, where the exercise can only name the form.
_BETTER_EXPLAINED_FREELY = ("wrong_inflection", "wrong_word", "extra_word")
_MOST_SLIPS = 2


def verdict(
    text: str, task: Task, check_freely: Callable[[str], Iterable[Finding]]
) -> tuple[list[Finding], str]:
    """The errors, which may overlap, and the whole correction."""
    judged = diagnose(text, task)
    if not judged.findings:
        return [], judged.corrected
    free = sorted(check_freely(text), key=lambda finding: finding.start)
    morphemes = [morpheme for sentence in read(text) for morpheme in sentence]
    readings = {
        word.lemma: word.kana for concept in task.meaning.concepts for word in concept.words
    }
    quoter = Quoter(text, morphemes, readings)
    mended = repaired(text, free)
    is_another = "".join(mended.split()) != "".join(judged.corrected.split())
    unknown = _unknown(judged, morphemes)
    is_simpler = unknown is not None or len(free) < len(judged.findings)
    if free and is_another and is_simpler and _passes(mended, task):
        return [replace(finding, alternatives=()) for finding in free], mended
    if unknown is None or (free and not (unknown and is_another)):
        found = [_explained(text, quoter.finding(each), free) for each in judged.findings]
        return found, judged.corrected
    expected = _expected(judged, task)
    row = "unexpected word" if unknown else "unexpected answer"
    reason = why(row, word=unknown, expected=expected.strip())
    return [quoter.finding(Finding(UNEXPECTED, 0, len(text), expected, *reason)), *free], expected


def _passes(text: str, task: Task) -> bool:
    try:
        return not diagnose(text, task).findings
    except Error:
        return False


def _expected(judged: Judged, task: Task) -> str:
    """The correction, unless mending words that it does not know has made a muddle."""
    if _passes(judged.corrected, task):
        return judged.corrected
    return written(next(iter(generate(grammar_of(task.meaning), 1)))).text


def _explained(text: str, finding: Finding, free: Sequence[Finding]) -> Finding:
    is_removal = finding.kind == "wrong_connective" and not finding.replacement
    if finding.kind in _BETTER_EXPLAINED_FREELY or is_removal:
        for other in free:
            if repaired(text, [other]) == repaired(text, [finding]):
                return replace(other, kind=finding.kind, alternatives=())
    return finding


def _unknown(judged: Judged, morphemes: Sequence[Morpheme]) -> str | None:
    """A word that the exercise cannot judge, "" for such a construction, or else None."""
    reading = judged.reading
    text = reading.script.text
    if _adds_a_participant(judged):
        return None
    for node, phrase in enumerate(reading.phrases):
        inside = [m for m in morphemes if phrase.start < m.end and m.start < phrase.end]
        words = [m for m in inside if m.tags[0] not in ("助詞", "助動詞", "補助記号")]
        if not phrase.spelling and words and not _means_otherwise(words, reading.tree.get(node)):
            return text[words[0].start : phrase.end if words[-1].form != "*" else words[-1].end]
        if reading.edits.get(node) and phrase.spelling and phrase.inflects:
            root_end = phrase.letters.spans[phrase.root - 1][1]
            wanted = reading.tree[node].wording.text
            # The かっ of 学生かった is no helper: one follows a particle or a verb.
            helpers = (
                m
                for before, m in pairwise(inside)
                if m in words
                and m.start >= root_end
                and m.normal not in _KNOWN_HELPERS
                and before.tags[0] in ("助詞", "助動詞", "動詞")
            )
            if any(m.surface not in wanted and m.reading not in wanted for m in helpers):
                return ""
    return "" if _is_built_otherwise(judged) or _only_shades(judged, morphemes) else None


def _means_otherwise(words: Sequence[Morpheme], placed: Placed | None) -> bool:
    """A noun for a noun, where JMdict's glosses of the two share no word: お茶 for 水."""
    if not placed or placed.wording.word.kind or any(m.form != "*" for m in words):
        return False
    given, wanted = _gloss_words(spelt(words)), _gloss_words(placed.wording.word.lemma)
    return bool(given) and given.isdisjoint(wanted)


def _gloss_words(noun: str) -> set[str]:
    senses = (sense for word in jmdict.words(noun)[:2] for sense in word.senses[:1])
    return {w for sense in senses for gloss in sense.glosses for w in gloss.split() if len(w) > 2}


def _adds_a_participant(judged: Judged) -> bool:
    """A right answer with a further noun and case says more than the prompt, whatever the noun."""
    [first, *more] = judged.findings
    extra = judged.reading.script.text[first.start : first.end].strip(" 、")
    return not more and first.kind == "extra_word" and len(extra) > 1 and extra[-1] in "でにとへを"


def _only_shades(judged: Judged, morphemes: Sequence[Morpheme]) -> bool:
    """A favour that the prompt leaves unsaid, a softening が, or たぶん without でしょう."""
    if len(judged.findings) > 1:
        return False
    [finding], reading = judged.findings, judged.reading
    edits = [edit for found in reading.edits.values() for edit in found]
    old = reading.script.text[finding.start : finding.end].strip()
    is_favour = finding.kind == "extra_word" and any(edit.last == FAVOUR for edit in edits)
    is_softened = old in ("が", "けど") and finding.end == reading.phrases[-1].end
    is_guess = finding.kind == "missing_word" and any(edit.last == MODALITY for edit in edits)
    return is_favour or is_softened or (is_guess and any(m.surface in _GUESSING for m in morphemes))


def _is_built_otherwise(judged: Judged) -> bool:
    """象の鼻は長い for 象は鼻が長い, or りんご三つを: particles that make another sound tree."""
    reading = judged.reading
    slips = [f for f in judged.findings if f.kind.endswith("connective")]
    for node, phrase in enumerate(reading.phrases[:-1]):
        after = reading.tree.get(node + 1)
        is_noun = phrase.spelling and not phrase.spelling.word.kind
        if is_noun and reading.edits.get(node) and after and not after.wording.word.kind:
            link = phrase.letters.text[phrase.root :]
            is_counted = (
                not link and after.concept.role == "amount" and bool(reading.edits.get(node + 1))
            )
            if is_counted or (
                link == "の"
                and reading.tree[node].concept.role
                in ("theme", "time", "place", "location", "source")
            ):
                return True
    return len(slips) > _MOST_SLIPS and all(f.start < f.end for f in slips)
