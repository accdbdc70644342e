"""Read *.frames files. The notation, after Nagata et al., is in docs/prepositions.md."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from xdgdict.errors import Place, SourceError, did_you_mean
from xdgdict.lexicon.ontology import Ontology
from xdgdict.tasks.diagnosis.prepositions.cases import BARE, PREPOSITIONS, is_marker
from xdgdict.tasks.diagnosis.prepositions.fillers import ANY, SPECIAL_WORDS
from xdgdict.tasks.diagnosis.prepositions.frames import (
    ErrorFrame,
    Filler,
    FillerSet,
    FrameCase,
    Term,
)
from xdgdict.textfiles import source_lines

FORMAT = 1

_HEAD = re.compile(r"\s*\[\s*(?:(?P<pos>verb|noun|adj)\s+)?(?P<heads>\{[^{}]*\}|[\w'-]+(?![\w:]))")
_CASE = re.compile(
    r"""\s*(?P<open>\()?\s*(?P<star>\*\*?)?(?P<label>[\w|]+)\s*:\s*\{(?P<fillers>[^{}]*)\}
        (?:\s*(?:→|->)\s*(?P<correction>[\w|]+))?(?(open)\s*\))""",
    re.VERBOSE,
)
_END = re.compile(r"\s*\]\s*(#.*)?$")
_FIELD = re.compile(r"\s*(\w+)\s*:\s*(.*)")
_EXAMPLE = re.compile(r"[^\[\]]*\[[^\[\]]*\][^\[\]]*")
_SHAPE = "write [arrive *Prep_to:{ANY} → Prep_at]"


class FrameReader:
    """Reads on after a mistake, and keeps it in `mistakes`."""

    def __init__(self, path: Path, ontology: Ontology) -> None:
        self._path = path
        self._ontology = ontology
        self.mistakes: list[SourceError] = []

    def frames(self) -> Iterator[ErrorFrame]:
        for first, *rest in self._blocks():
            try:
                yield _with_fields(self._frame(first), rest)
            except SourceError as mistake:
                self.mistakes.append(mistake)

    def _blocks(self) -> list[list[Place]]:
        """Each frame's line, with the lines under it. A frame may be broken over several lines."""
        blocks: list[list[Place]] = []
        for line in source_lines(self._path, FORMAT):
            text = line.text.strip()
            if text.startswith("[") or (text and not blocks):
                blocks.append([line])
            elif text and _is_open(blocks[-1]) and not text.startswith(("message:", "example:")):
                blocks[-1][0] = replace(blocks[-1][0], text=f"{blocks[-1][0].text} {text}")
            elif text:
                blocks[-1].append(line)
        return blocks

    def _frame(self, line: Place) -> ErrorFrame:
        head = _HEAD.match(line.text)
        if not head or not (heads := _listed(head["heads"].strip("{}"))):
            raise _mistake(line, 0, "expected '[' and a head word", _SHAPE)
        subject, cases = None, []
        particles: tuple[str, ...] = ()
        wrong: list[tuple[FrameCase, tuple[str, ...]]] = []
        at = head.end()
        while not _END.match(line.text, at):
            case = _CASE.match(line.text, at)
            if not case:
                raise _mistake(line, at, "expected a case or ']'", _SHAPE)
            if bool(case["star"]) != bool(case["correction"]):
                raise _mistake(line, at, "* and → go together", _SHAPE)
            if case["label"] == "Subj" and not case["star"]:
                subject = self._fillers(line, case)
            elif case["label"] == "Prt" and not case["star"]:
                particles = _listed(case["fillers"].lower())
            else:
                markers = _markers(line, case, "label")
                starred_case = FrameCase(
                    markers, self._fillers(line, case), bool(case["open"]), case["star"] == "**"
                )
                if case["star"]:
                    wrong.append((starred_case, _corrections(line, case, markers)))
                else:
                    cases.append(starred_case)
            at = case.end()
        if len(wrong) != 1:
            raise _mistake(line, 0, f"a frame has one starred case, not {len(wrong)}", _SHAPE)
        heads = tuple(name if name == ANY else name.lower() for name in heads)
        pos = head["pos"] or ("" if ANY in heads else "verb")
        return ErrorFrame(pos, heads, subject, particles, tuple(cases), *wrong[0], line)

    def _fillers(self, line: Place, case: re.Match[str]) -> FillerSet:
        included: list[Filler] = []
        excluded: list[Filler] = []
        for text in _listed(case["fillers"]):
            place = replace(line, column=line.text.index(text, case.start("fillers")) + 1)
            terms = tuple(self._term(name, place) for name in text.lstrip("-=").split())
            if not terms:
                raise SourceError("bad_frame", place, f"expected a word after {text!r}")
            filler = Filler(terms, text.lstrip("-").startswith("="))
            (excluded if text.startswith("-") else included).append(filler)
        if not included:
            raise _mistake(line, case.start("fillers"), "the case has no filler", "add ANY")
        return FillerSet(tuple(included), tuple(excluded))

    def _term(self, name: str, place: Place) -> Term:
        if name in SPECIAL_WORDS:
            return Term(name, is_class=True)
        if not name.isupper() or len(name) == 1:
            return Term(name.lower())
        try:
            return Term(self._ontology.resolve(name.lower(), place), is_class=True)
        except SourceError as error:
            known = [*SPECIAL_WORDS, *map(str.upper, self._ontology.parents)]
            advice = did_you_mean(name, known, f"write {name.lower()} for the word itself")
            raise SourceError(error.code, place, error.problem, advice) from error


def _is_open(block: list[Place]) -> bool:
    return len(block) == 1 and "]" not in block[0].text


def _listed(text: str) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, text.split(","))))


def _markers(line: Place, case: re.Match[str], group: str) -> tuple[str, ...]:
    label, at = case[group], case.start(group)
    if not label.startswith("Prep_"):
        raise _mistake(line, at, f"{label!r} cannot stand here", "write Subj, Prt or Prep_in")
    markers = tuple(name.removeprefix("Prep_").lower() for name in label.split("|"))
    for marker in markers:
        if not is_marker(marker):
            advice = did_you_mean(marker, [*BARE, *sorted(PREPOSITIONS)])
            raise _mistake(line, at, f"unknown preposition {marker!r}", advice)
    return markers


def _corrections(line: Place, case: re.Match[str], markers: tuple[str, ...]) -> tuple[str, ...]:
    corrections = _markers(line, case, "correction")
    if any(old == new or {old, new} <= {*BARE} for old in markers for new in corrections):
        raise _mistake(line, case.start("correction"), "the correction changes nothing", "")
    return corrections


def _with_fields(frame: ErrorFrame, lines: list[Place]) -> ErrorFrame:
    """A line that names no field goes on with the one above."""
    fields: dict[str, str] = {}
    for line in lines:
        field = _FIELD.fullmatch(line.text)
        if field and field[1] in ("message", "example"):
            if field[1] in fields:
                raise _mistake(line, 0, f"the frame has a second {field[1]}", "")
            fields[field[1]] = field[2]
        elif fields and not (field and did_you_mean(field[1], ["message", "example"])):
            fields[[*fields][-1]] += f" {line.text.strip()}"
        else:
            raise _mistake(line, 0, "expected 'message:', 'example:' or a frame", "")
    if "example" in fields and not _EXAMPLE.fullmatch(fields["example"]):
        advice = "write 'We arrived [at] the hotel.', or [] where none belongs"
        raise _mistake(lines[-1], 0, "the example must bracket its right preposition", advice)
    return replace(frame, message=fields.get("message", ""), example=fields.get("example", ""))


def _mistake(line: Place, at: int, problem: str, advice: str) -> SourceError:
    column = len(line.text) - len(line.text[at:].lstrip()) + 1
    return SourceError("bad_frame", replace(line, column=column), problem, advice)
