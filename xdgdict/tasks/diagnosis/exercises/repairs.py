"""The edits that turn a written phrase into a wording, and what they cost."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from xdgdict.languages.japanese.generation import situation
from xdgdict.languages.japanese.generation.cases import ONLY_ACCEPTED
from xdgdict.languages.japanese.generation.endings import FINAL_MARKERS, MODALITIES
from xdgdict.languages.japanese.generation.meaning import Concept
from xdgdict.languages.japanese.generation.roles import MAIN, ROLES
from xdgdict.languages.japanese.generation.sentences import reading_of
from xdgdict.languages.japanese.generation.wordings import Wording
from xdgdict.languages.japanese.questions import RISING
from xdgdict.tasks.diagnosis.exercises.answers import PARTICLES, Written
from xdgdict.tasks.diagnosis.exercises.scripts import AS_PRONOUNCED, Script
from xdgdict.tasks.diagnosis.exercises.vocabulary import Parts, compared

WORD, FAVOUR, MODALITY, LINK = range(4)
# One correction costs about EDIT. What is added to it only breaks ties.
EDIT = 1000
_ANOTHER_WORD, _A_LETTER, _OTHER_STYLE, _UNUSUAL = 300, 8, 80, 60

_FAVOURS = {verb.lemma[:-1]: verb for verb in (*situation.GIVING, *situation.FORMAL)}
_FAVOUR = re.compile("|".join(_FAVOURS))
_MODALS = {
    spelt
    for alternatives in MODALITIES.values()
    for modality in alternatives
    for text in (modality.plain, modality.polite)
    for spelt in (reading_of(text), reading_of(text).translate(AS_PRONOUNCED))
}
_MODALITY = re.compile(f"(?:{'|'.join(sorted(_MODALS))}|(?<!ませ)んです|のです)$")
_LAST_PARTICLES = re.compile(
    "(?:(?<!な)が(?!ら)|から|ので|のに|けど|けれど|ときに?|こと|[かねよのとをはも])*$"
)
_POLITE = re.compile("ま[すせ]|まし[たてょ]|で[すし]")


class Edit(NamedTuple):
    """Letters `start` to `end` of the phrase become the wording's parts `first` to `last`."""

    kind: str
    start: int
    end: int
    first: int
    last: int


class Repair(NamedTuple):
    cost: int
    edits: tuple[Edit, ...]


def repair(script: Script, phrase: Written, concept: Concept, wording: Wording) -> Repair:
    spelling = phrase.spelling
    is_same = bool(spelling and spelling.word == wording.word)
    lemma = spelling.lemma if spelling and is_same else wording.word.lemma
    word, favour, modality, link = map(script.heard, compared(wording, lemma))
    if link == RISING and script.asks:
        link = ""
    wanted, text = (word, favour, modality, link), script.heard(phrase.letters.text)
    if is_same and text == "".join(wanted):
        return Repair(0, ())
    cuts = _cuts(text, phrase.root, wanted, wording)
    is_rival = bool(spelling and spelling.word in situation.rivals(concept))
    of_word = "" if is_same else "inappropriate_expression" if is_rival else "wrong_word"
    edits = tuple(_edits(text, cuts, wanted, concept, of_word))
    cost = EDIT * len(edits) + _ANOTHER_WORD * (of_word == "wrong_word")
    adds = any(e.kind == "missing_word" or e.first < e.last for e in edits)
    if wording.rank >= ONLY_ACCEPTED and adds:
        cost += EDIT  # what merely passes is not worth adding
    # A learner who wrote a verb of favour meant one: mend it if the meaning allows.
    cost += 2 * EDIT * (cuts[FAVOUR] < cuts[MODALITY] and not favour)
    cost += _A_LETTER * _distance(
        text[cuts[1] if of_word else 0 :], "".join(wanted[bool(of_word) :])
    )
    cost += _UNUSUAL if wording.rank >= ONLY_ACCEPTED else wording.rank // 3 + bool(wording.rank)
    is_plain = phrase.inflects and text[phrase.root :] and not _POLITE.search(text, phrase.root)
    if wording.inflection and bool(is_plain) == wording.is_polite:
        cost += _OTHER_STYLE
    return Repair(cost, edits)


def _distance(one: str, other: str) -> int:
    """The length of what differs, between a shared beginning and a shared end."""
    while one and one[:1] == other[:1]:
        one, other = one[1:], other[1:]
    while one and one[-1:] == other[-1:]:
        one, other = one[:-1], other[:-1]
    return min(max(len(one), len(other)), 9)


def _cuts(text: str, root: int, wanted: Parts, wording: Wording) -> tuple[int, ...]:
    """Where each of the four parts of a written phrase starts, and where the last ends."""
    if not wording.inflection:
        return 0, root, root, root, len(text)
    body = "".join(wanted[:LINK])
    if text.startswith(body) and PARTICLES.fullmatch(text, len(body)) and text[-1] not in "だす":
        link = len(body)
    elif wanted[LINK] and text[root:].endswith(wanted[LINK]):
        link = len(text) - len(wanted[LINK])
    else:
        link = _start(_LAST_PARTICLES, text, root, len(text))
    modality = _start(_MODALITY, text, root, link)
    is_request = "request" in wording.inflection.steps and text[:modality].endswith("ください")
    favour = modality if is_request else _start(_FAVOUR, text, root, modality)
    return 0, favour, modality, link, len(text)


def _start(pattern: re.Pattern[str], text: str, start: int, end: int) -> int:
    found = pattern.search(text, start, end)
    return found.start() if found else end


def _edits(
    text: str, cuts: tuple[int, ...], wanted: Parts, concept: Concept, of_word: str
) -> Iterator[Edit]:
    """`of_word` is the kind of error in the choice of the word itself, if there is one."""
    have = [text[start:end] for start, end in pairwise(cuts)]

    def edit(kind: str, first: int, last: int | None = None) -> Edit:
        last = first if last is None else last
        return Edit(kind, cuts[first], cuts[last + 1], first, last)

    kinds = {
        part: _kind(part, have, wanted, concept) for part in range(4) if have[part] != wanted[part]
    }
    if of_word:
        kinds[WORD] = of_word
    is_clause = ROLES[concept.role].sort == "clause" or concept.role == "quality"
    while kinds:
        last = max(kinds)
        kind = kinds.pop(last)
        # What is added, dropped or exchanged decides the form before it: 降ります, 降るでしょう.
        before = max((p for p in range(last) if have[p] and wanted[p]), default=WORD)
        decides = not (have[last] and wanted[last]) if last != LINK else is_clause
        if decides and last != WORD and kinds.get(before) == "wrong_inflection":
            del kinds[before]
            for part in range(before, last):
                kinds.pop(part, None)
            if last == LINK:
                kind = "wrong_inflection" if concept.role == "quality" else "wrong_connective"
            yield edit(kind, before, last)
        else:
            yield edit(kind, last)


def _kind(part: int, have: list[str], wanted: Parts, concept: Concept) -> str:
    old, new = have[part], wanted[part]
    if part == WORD:
        return "wrong_inflection"
    is_marker = concept.role == MAIN and (not old or old in FINAL_MARKERS)
    if part == LINK and not is_marker:
        return "wrong_connective" if old else "missing_connective"
    if not (old and new):
        return "extra_word" if old else "missing_word"
    if part != FAVOUR:
        return "wrong_word"
    is_same_verb = any(old.startswith(root) and new.startswith(root) for root in _FAVOURS)
    return "wrong_inflection" if is_same_verb else "inappropriate_expression"
