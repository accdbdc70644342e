"""Diagnose an answer to an exercise: the fewest corrections that make it say the meaning."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from xdgdict.errors import Error
from xdgdict.languages.japanese.generation.meaning import Meaning
from xdgdict.languages.japanese.generation.roles import MAIN
from xdgdict.languages.japanese.generation.wordings import wordings
from xdgdict.tasks.diagnosis.exercises import explanations, moves
from xdgdict.tasks.diagnosis.exercises.answers import Written, cut
from xdgdict.tasks.diagnosis.exercises.exercise import Task
from xdgdict.tasks.diagnosis.exercises.repairs import LINK, WORD, Edit, repair
from xdgdict.tasks.diagnosis.exercises.scripts import Script
from xdgdict.tasks.diagnosis.exercises.solving import Reading, solve, with_lists_as_written
from xdgdict.tasks.diagnosis.exercises.vocabulary import vocabulary_of
from xdgdict.tasks.diagnosis.findings import Finding, repaired

MOST_CHARACTERS, MOST_PHRASES = 300, 30
KINDS = (
    "wrong_connective", "missing_connective", "wrong_inflection", "inappropriate_expression",
    "wrong_word", "missing_word", "extra_word", "false_modification", "modification_obstacle",
    "modification_crossover", "word_order",
)  # fmt: skip


class Judged(NamedTuple):
    """The errors, which may overlap, and the whole correction."""

    findings: list[Finding]
    corrected: str
    reading: Reading


def diagnose(text: str, task: Task) -> Judged:
    reading = _read(text, task)
    order = moves.final_order(reading)
    mended = {node: list(_of_phrase(reading, node)) for node in reading.edits}
    findings = list(_with_exchanges(reading, mended))
    findings += _missing(reading, order)
    findings += _extra(reading)
    findings.sort(key=lambda finding: (finding.start, finding.end))
    if not (moved := list(moves.findings(reading, order))):
        return Judged(findings, repaired(text, findings), reading)
    texts = {node: _rewritten(reading, node, mended.get(node, [])) for node in order}
    script, phrases = reading.script, reading.phrases
    whole = moves.joined(reading, order, texts, script.separator)
    whole = "".join(whole.split()) if script.has_kanji else whole
    stop = text[phrases[-1].end :].strip() or moves.last_stop(text)
    return Judged([*moved, *findings], text[: phrases[0].start] + whole + stop, reading)


def _read(text: str, task: Task) -> Reading:
    too_long = Error("text_too_long", "an answer is one sentence; this is far longer than that")
    if len(text) > MOST_CHARACTERS:
        raise too_long
    script = Script(text)
    phrases = cut(script, vocabulary_of(task))
    if not phrases:
        raise Error("empty_text", "the answer has no words")
    if len(phrases) > MOST_PHRASES:
        raise too_long
    places = {p.spelling.word.lemma: at for at, p in enumerate(phrases) if p.spelling}
    root = with_lists_as_written(task.meaning.root, places)
    if root is not task.meaning.root:
        task = replace(task, meaning=Meaning(root, task.meaning.situation))
    return solve(script, phrases, vocabulary_of(task))


def _parts(reading: Reading, node: int) -> Sequence[str]:
    """The node's wording in the learner's script, and in their spelling of its word."""
    wording = reading.tree[node].wording
    spelling = reading.phrases[node].spelling if reading.is_written(node) else None
    is_same = spelling and spelling.word == wording.word
    return reading.script.parts(wording, spelling.lemma if spelling and is_same else None)


def _of_phrase(reading: Reading, node: int) -> Iterator[Finding]:
    phrase, text = reading.phrases[node], reading.script.text
    for edit in reversed(reading.edits[node]):
        start, end = _span(phrase, edit)
        new = "".join(_parts(reading, node)[edit.first : edit.last + 1])
        if edit.first != WORD and start < end:
            # In romaji a part brings its own space, and takes it along when it goes.
            spaced = len(text[:start]) - len(text[:start].rstrip())
            start, new = (start, new.lstrip() if spaced else new) if new else (start - spaced, "")
        old = text[start:end].strip()
        kind, why = edit.kind, explanations.of_edit(reading, node, edit, old, new.strip())
        if edit.last != LINK and _is_only_in_another_style(reading, node):
            wording = reading.tree[node].wording
            kind, why = "inappropriate_expression", explanations.of_style(wording, old, new.strip())
        yield Finding(kind, start, end, new, *why)


def _with_exchanges(reading: Reading, mended: Mapping[int, list[Finding]]) -> Iterator[Finding]:
    """Two nouns that stand for each other around の are one error."""
    words = [phrase.spelling and phrase.spelling.word for phrase in reading.phrases]
    rest = {node: list(findings) for node, findings in mended.items()}
    for node, findings in rest.items():
        placed, after = reading.tree[node], rest.get(node + 1)
        if after and placed.head == node + 1 and [f.kind for f in findings] == ["wrong_word"]:
            meant = (reading.tree[node + 1].wording.word, placed.wording.word)
            if meant == (words[node], words[node + 1]):
                first, second = findings.pop(), after.pop(0)
                new = repaired(reading.script.text[: second.end], [first, second])[first.start :]
                why = explanations.of_exchange(reading, node)
                yield Finding("false_modification", first.start, second.end, new, *why)
        yield from findings


def _span(phrase: Written, edit: Edit) -> tuple[int, int]:
    spans = phrase.letters.spans
    end = spans[edit.end - 1][1]
    return (spans[edit.start][0] if edit.start < edit.end else end), end


def _is_only_in_another_style(reading: Reading, node: int) -> bool:
    meaning, concept = reading.meaning, reading.tree[node].concept
    if concept.role != MAIN or not meaning.situation.style:
        return False
    free = Meaning(meaning.root, replace(meaning.situation, style=None))
    repairs = (
        repair(reading.script, reading.phrases[node], concept, wording)
        for wording in wordings(free, concept, [])
    )
    return any(not mended.edits for mended in repairs)


def _missing(reading: Reading, order: Sequence[int]) -> Iterator[Finding]:
    gap = reading.script.separator
    for place, node in enumerate(order):
        if not reading.is_written(node):
            new = "".join(_parts(reading, node))
            following = next(filter(reading.is_written, order[place:]), None)
            at = reading.phrases[-1].end if following is None else reading.phrases[following].start
            spaced = new + gap if following is not None else gap * bool(place) + new
            why = explanations.of_missing(reading, node, new)
            yield Finding("missing_word", at, at, spaced, *why)


def _extra(reading: Reading) -> Iterator[Finding]:
    """An extra phrase takes along the space or comma after it, or before it at the end."""
    phrases = reading.phrases
    last = max(filter(reading.is_written, reading.tree), default=-1)
    for node, phrase in enumerate(phrases):
        if node not in reading.tree:
            start = phrases[node - 1].end if node > last and node else phrase.start
            end = phrases[node + 1].start if node < last else phrase.end
            yield Finding("extra_word", start, end, "", *explanations.of_extra(reading.typed(node)))


def _rewritten(reading: Reading, node: int, findings: Sequence[Finding]) -> str:
    if not reading.is_written(node):
        return "".join(_parts(reading, node))
    phrase = reading.phrases[node]
    return repaired(reading.script.text[: phrase.end], findings)[phrase.start :]
