"""Read entry files, checking each line against the ontology."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from lark import Token

from xdgdict.errors import Place, SourceError, did_you_mean
from xdgdict.lexicon import government
from xdgdict.lexicon.entry import ROLES, UNNAMED_ROLES, WORDNET_POS, Equivalent, Slot, WrittenEntry
from xdgdict.lexicon.entry_syntax import parse_line
from xdgdict.lexicon.ontology import ANY, Ontology
from xdgdict.lexicon.wordnet import WordNet
from xdgdict.textfiles import source_lines

FORMAT = 1
# These lines have a reader of their own, in `phrases`.
PHRASE_LINE = re.compile(r"\s*phrase\s")

_NO_COMPLEMENTS = ("subj", "head", "mod", "poss", "aux", "passive")
_LANGUAGE_LINE = re.compile(r"\s*language\s+([a-z]{2,3})\s*(#.*)?")
_LIKE_AN_ENTRY = re.compile(
    rf"\s*(({'|'.join(UNNAMED_ROLES)})\s|phrase\s+[A-Z({{[]|[A-Za-z]+\s+[A-Z]+\b.*[(（])"
)


class EntryReader:
    """Reads one file. Lines with mistakes are left out and listed in `mistakes`."""

    def __init__(self, path: Path, ontology: Ontology, origin: str) -> None:
        self.mistakes: list[SourceError] = []
        self._path = path
        self._ontology = ontology
        self._origin = origin
        self._language = "fi"

    def entries(self) -> Iterator[WrittenEntry]:
        above = None
        for lines in self._groups():
            try:
                is_entry = lines and not PHRASE_LINE.match(lines[0].text)
                above = self._entry(lines, above) if is_entry else None
            except SourceError as mistake:
                self.mistakes.append(mistake)
                above = None
            if above:
                yield above

    def _groups(self) -> Iterator[list[Place]]:
        """Each entry line with the lines that go on with it; an empty group for a blank."""
        group: list[Place] = []
        for line in source_lines(self._path, FORMAT):
            language = _LANGUAGE_LINE.fullmatch(line.text)
            goes_on = group and line.text and not language and not _LIKE_AN_ENTRY.match(line.text)
            if goes_on and (line.text[0].isspace() or group[-1].text.endswith((")", "）"))):
                group.append(line)
                continue
            if group:
                yield group
            group = [line] if line.text and not language else []
            if language:
                self._language = language[1]
            if not group:
                yield []
        yield group

    def _entry(self, lines: list[Place], above: WrittenEntry | None) -> WrittenEntry:
        line = lines[0]
        parts: list[Any] = parse_line(line, "entry").children
        pos, words, class_name, slots, tail = parts
        if pos not in UNNAMED_ROLES:
            advice = did_you_mean(pos.lower(), UNNAMED_ROLES, f"use {', '.join(UNNAMED_ROLES)}")
            raise _mistake(line, pos, f"unknown part of speech {str(pos)!r}", advice)
        entry = WrittenEntry(
            pos=str(pos),
            headword=" ".join(words.children).replace("_", " ").replace("’", "'").lower(),
            word_class=self._class(class_name, line),
            slots=self._slots(slots.children, pos, line),
            translations={},
            synsets=(),
            example=None,
            place=replace(line, text=""),
            origin=self._origin,
        )
        entry = self._with_tail(entry, tail, line)
        for more in lines[1:]:
            entry = self._with_tail(entry, parse_line(more, "tail"), more)
        same_word = above and (above.pos, above.headword) == (entry.pos, entry.headword)
        if above and same_word and not entry.translations:
            entry = replace(entry, translations=above.translations)
            if not entry.senses and above.word_class == entry.word_class:
                entry = replace(entry, synsets=above.synsets, new_senses=above.new_senses)
        return entry if entry.senses else replace(entry, synsets=self._implied_senses(entry))

    def _class(self, name: Token, line: Place) -> str:
        return self._ontology.resolve(str(name).replace("’", "'"), _at(line, name))

    def _slots(self, trees: list[Any], pos: str, line: Place) -> tuple[Slot, ...]:
        unnamed = iter(UNNAMED_ROLES[pos])
        slots = []
        for tree in trees:
            name, *fillers, optional = tree.children
            lists = {filler.data: filler for filler in fillers if filler is not None}
            wanted = lists["classes"].children if "classes" in lists else []
            unwanted = lists["excluded"].children[0].children if "excluded" in lists else []
            classes = tuple(self._class(token, line) for token in wanted) or (ANY,)
            if name is not None:
                role = _role(name, line)
            elif "preposition" in self._ontology.ancestors(classes[0]):
                role = "prep"
            elif not (role := next(unnamed, "")):
                problem = f"one unnamed slot too many for {pos!s}"
                raise _mistake(line, (wanted or unwanted)[0], problem, "name it, as in 'to: place'")
            excluded = tuple(self._class(token, line) for token in unwanted)
            slot = Slot(role, classes, excluded, optional is not None, str(pos))
            # Mozgovoy's `act(any)` asks for nothing, and commands have no subject.
            if not (role == "subj" and name is None and slot.accepts_anything):
                slots.append(slot)
        return tuple(dict.fromkeys(slots))

    def _with_tail(self, entry: WrittenEntry, tail: Any, line: Place) -> WrittenEntry:
        for part in filter(None, tail.children):
            if isinstance(part, Token):
                entry = replace(entry, example=part[1:-1])
            elif part.data == "senses":
                *names, definition = part.children
                pos, wordnet = WORDNET_POS.get(entry.pos, ""), self._ontology.wordnet
                keys = [sense_key(n, entry.headword, pos, wordnet, _at(line, n)) for n in names]
                entry = replace(
                    entry,
                    synsets=(*entry.synsets, *(key for key in keys if key[0] != "+")),
                    new_senses=(*entry.new_senses, *(key for key in keys if key[0] == "+")),
                    definition=definition[1:-1].strip() if definition else entry.definition,
                )
            else:
                language = self._language
                if part.data == "language":
                    language, part = part.children[0][:-1], part.children[1]
                more = tuple(_equivalent(tree, language, entry, line) for tree in part.children)
                known = entry.translations.get(language, ())
                entry = replace(entry, translations={**entry.translations, language: known + more})
        return entry

    def _implied_senses(self, entry: WrittenEntry) -> tuple[str, ...]:
        """The senses in the entry's class; where none is, a noun's first and others' all."""
        senses = self._ontology.wordnet.senses(entry.headword, WORDNET_POS.get(entry.pos, ""))
        every = [sense.synset.id for sense in senses]
        inside = [key for key in every if entry.word_class in self._ontology.ancestors(key)]
        if entry.pos == "name":
            named = [sense.synset.id for sense in senses if sense.is_capitalised]
            return tuple(key for key in named if key in inside)
        return tuple(inside or (every[:1] if entry.pos == "noun" else every))


def sense_key(name: str, headword: str, pos: str, wordnet: WordNet, place: Place) -> str:
    """The key of a sense that is written as `2`, `travel.v.02`, `01845720-v` or `+label`."""
    if name.startswith("+"):
        return f"{name}-{pos}"
    senses = wordnet.senses(headword, pos)
    if name.isdecimal():
        synset = next((s.synset for s in senses if s.number == int(name)), None)
    else:
        synset = wordnet.synset(str(name))
    if synset is None:
        advice = f"WordNet has {len(senses)} for {headword!r} as this part of speech"
        raise SourceError("unknown_sense", place, f"no sense {name!s}", advice)
    return synset.id


def _equivalent(tree: Any, language: str, entry: WrittenEntry, line: Place) -> Equivalent:
    lemma, reading, governs = tree.children
    # With no role named, the government is that of the last complement.
    complements = [slot.role for slot in entry.slots if slot.role not in _NO_COMPLEMENTS]
    usual = complements[-1] if complements else "obj"
    governed = tuple(
        (
            usual if role is None else _role(role, line),
            government.marker(str(marker), language, _at(line, marker)),
        )
        for role, marker in (item.children for item in (governs.children if governs else []))
    )
    return Equivalent(str(lemma), reading[1:-1] if reading else None, governed)


def _role(name: Token, line: Place) -> str:
    role = name.rstrip(": ")
    if role not in ROLES:
        advice = did_you_mean(role, ROLES, "use subj, obj, mod, head or a preposition")
        raise _mistake(line, name, f"unknown role {role!r}", advice)
    return role


def _at(line: Place, token: Token) -> Place:
    return replace(line, column=token.column or 1)


def _mistake(line: Place, token: Token, problem: str, advice: str) -> SourceError:
    return SourceError("bad_entry", _at(line, token), problem, advice)
