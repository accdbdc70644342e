"""Read pattern files: predicates, noun classes and the noun-の-noun table (docs/patterns.md)."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from xdgdict import resources
from xdgdict.errors import Place, SourceError, did_you_mean
from xdgdict.lexicon.jmdict import hiragana
from xdgdict.lexicon.lexicon import japanese_files
from xdgdict.lexicon.ontology import Ontology
from xdgdict.lexicon.patterns import NoLink, Pattern, Slot, StatedNoun
from xdgdict.lexicon.slot_syntax import SlotReader, mistake
from xdgdict.lexicon.wordnet import WordNet
from xdgdict.textfiles import source_lines

FORMAT = 1

# A Japanese keyboard types these marks at full width. Each stays one column.
_NARROW = str.maketrans("［］（）｜／！＝＋＠＃：，、“”～~", '[]()|/!=+@#:,,""〜〜')
_LINE = re.compile(r'([^="#]*)(?:=([^="#]*))?(?:"([^"]*)"\s*)?(?:#.*)?')
_PIECE = re.compile(r"(?:\[[^\[\]]*\]|[^\s+])+")
_WORD = re.compile(r"([^\[\]()@/]+(?:/[^\[\]()@/]+)*)(?:\(([ぁ-ヿ]+)\))?")
_KANA = re.compile(r"[ぁ-ヿ]+")
_LINK = re.compile(r"\s*link\s+N?\[([^\[\]]+)\][\s+]*の[\s+]*N?\[([^\[\]]+)\]\s*")
_MARKS = ("honorific", "humble", "intransitive", "pair:")


@dataclass(frozen=True, slots=True)
class _Line:
    """`left = right "example"`."""

    place: Place
    parts: re.Match[str]
    is_user: bool

    def at(self, offset: int) -> Place:
        return Place(self.place.file, self.place.line, offset + 1, self.place.text)

    def pieces(self, side: int) -> list[tuple[str, Place]]:
        found = _PIECE.finditer(self.parts.string, *self.parts.span(side))
        return [(match[0], self.at(match.start())) for match in found]


@dataclass(frozen=True, slots=True)
class _Heading:
    """A predicate, as a pattern without slots."""

    pattern: Pattern
    is_intransitive: bool


class PatternFiles:
    """The user's files and the core's. Lines with mistakes are left out and listed."""

    def __init__(self, wordnet: WordNet, user_paths: Sequence[Path]) -> None:
        core_classes, core = japanese_files([resources.ONTOLOGY, resources.ENTRIES])
        user_classes, users = japanese_files(user_paths)
        self.ontology = Ontology(wordnet, [*core_classes, *user_classes])
        self.patterns: list[Pattern] = []
        self.links: list[NoLink] = []
        self.nouns: list[StatedNoun] = []
        self.mistakes: list[SourceError] = []
        self._slot_reader = SlotReader(self.ontology)
        self._groups: dict[str, tuple[Slot, ...]] = {}
        self._heading: _Heading | None = None
        files = [list(self._lines(path, path in users)) for path in (*users, *core)]
        # Groups serve every file, and the user's are read last to replace the core's.
        for lines in sorted(files, key=lambda lines: any(line.is_user for line in lines)):
            self._read([line for line in lines if _keyword(line) == "let"])
        for lines in files:
            self._read([line for line in lines if _keyword(line) != "let"])
        self._join_pairs()
        self.mistakes.sort(key=lambda mistake: (mistake.place.file, mistake.place.line))

    def _lines(self, path: Path, is_user: bool) -> Iterator[_Line]:
        name = str(path) if is_user else path.relative_to(resources.BUNDLED).as_posix()
        for place in source_lines(path, FORMAT):
            place = Place(name, place.line, 1, place.text)
            parts = _LINE.match(place.text.translate(_NARROW))
            assert parts, "every part is optional"
            if stray := place.text[parts.end() :]:
                place = replace(place, column=parts.end() + 1)
                advice = 'a line ends: = meaning "example"'
                self.mistakes.append(mistake(place, f"unexpected {stray[0]!r}", advice))
            elif parts[0].partition("#")[0].strip():
                yield _Line(place, parts, is_user)

    def _read(self, lines: list[_Line]) -> None:
        readers = {"let": self._group, "link": self._link, "nouns": self._nouns}
        self._heading = None
        for line in lines:
            try:
                readers.get(_keyword(line), self._pattern)(line)
            except SourceError as error:
                self.mistakes.append(error)

    def _group(self, line: _Line) -> None:
        names = [name for name, _ in line.pieces(1)[1:]]
        if len(names) != 1 or names[0][0] != "@" or not line.pieces(2):
            raise mistake(line.place, "cannot read this group", "write: let @name = [hum]が")
        self._groups[names[0]] = self._slots(line.pieces(2))

    def _link(self, line: _Line) -> None:
        if line.parts[2] or not (link := _LINK.fullmatch(line.parts[1])):
            raise mistake(line.place, "cannot read this link", "write: link [hum]の[con]")
        first = self._slot_reader.noun(link[1], "の", line.at(link.start(1)))
        second = self._slot_reader.noun(link[2], "", line.at(link.start(2)))
        self.links.append(NoLink(first, second, line.place, line.parts[3]))

    def _nouns(self, line: _Line) -> None:
        classes = tuple(self.ontology.resolve(*piece) for piece in line.pieces(1)[1:])
        if not classes or not line.pieces(2):
            raise mistake(line.place, "cannot read these nouns", "write: nouns con/doc = 原稿")
        for text, place in line.pieces(2):
            for listed in filter(None, text.split(",")):
                spellings, reading = _word(listed, place)
                self.nouns += (StatedNoun(s, reading, classes, line.is_user) for s in spellings)

    def _pattern(self, line: _Line) -> None:
        pieces = line.pieces(1)
        first_slot = next(
            (n for n, (text, _) in enumerate(pieces) if text.startswith(("[", "N[", "@"))),
            len(pieces),
        )
        if first_slot:
            self._heading = None
            self._heading = _heading(pieces[:first_slot], line)
            if first_slot == len(pieces) and not line.parts[2]:
                return
        if not self._heading:
            advice = "start it, or a line above, with one such as 送る(おくる)"
            raise mistake(line.place, "this pattern has no predicate", advice)
        slots = self._slots([piece for piece in pieces[first_slot:] if piece[0] != "V"])
        has_object = any(slot.case == "を" for slot in slots)
        pattern = replace(
            self._heading.pattern,
            slots=slots,
            english=tuple(filter(None, map(str.strip, (line.parts[2] or "").split(",")))),
            place=line.place,
            example=line.parts[3],
            is_transitive=has_object and not self._heading.is_intransitive,
        )
        self.patterns.append(pattern)

    def _slots(self, pieces: list[tuple[str, Place]]) -> tuple[Slot, ...]:
        slots: list[Slot] = []
        for text, place in pieces:
            if text[0] == "@" and text not in self._groups:
                advice = did_you_mean(text, self._groups, f"declare it: let {text} = [hum]が")
                raise mistake(place, f"unknown group {text!r}", advice)
            slots += self._groups.get(text) or self._slot_reader.slots(text, place)
        return tuple(slots)

    def _join_pairs(self) -> None:
        """Only the intransitive verb of a pair names the other."""
        named = {p.partner: p.predicate for p in reversed(self.patterns) if p.partner}
        self.patterns = [
            replace(p, partner=named[p.predicate]) if p.predicate in named and not p.partner else p
            for p in self.patterns
        ]


def _keyword(line: _Line) -> str:
    return "".join(line.parts[1].split(maxsplit=1)[:1])


def _word(text: str, place: Place) -> tuple[list[str], str]:
    """`かける/掛ける` or `送る(おくる)`: the spellings, and the reading if it is given."""
    word = _WORD.fullmatch(unicodedata.normalize("NFKC", text))
    if not word or word[1].isascii() or not text.isprintable():
        advice = "write a Japanese word, with its reading in kana: 送る(おくる)"
        raise mistake(place, f"unexpected {text!r}", advice)
    return word[1].split("/"), hiragana(word[2] or "")


def _heading(pieces: list[tuple[str, Place]], line: _Line) -> _Heading:
    spellings, reading = _word(*pieces[0])
    reading = reading or hiragana(next(filter(_KANA.fullmatch, spellings), ""))
    if not reading:
        problem, advice = f"{spellings[0]} has no reading", f"write {spellings[0]}(its kana)"
        raise SourceError("no_reading", pieces[0][1], problem, advice)
    pattern = Pattern(spellings[0], reading, tuple(spellings), (), (), line.place, line.is_user)
    is_intransitive = False
    for mark, place in pieces[1:]:
        if mark == "honorific":
            pattern = replace(pattern, politeness="honorific")
        elif mark == "humble":
            pattern = replace(pattern, politeness="humble")
        elif mark == "intransitive":
            is_intransitive = True
        elif partner := re.fullmatch("pair:(.+)", mark):
            pattern, is_intransitive = replace(pattern, partner=partner[1]), True
        else:
            advice = f"write a slot such as [hum]が, or one of {', '.join(_MARKS)}VERB"
            raise mistake(place, f"unexpected {mark!r}", advice)
    return _Heading(pattern, is_intransitive)
