"""Read the `phrase` lines of an entry file."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import chain, product
from math import prod
from pathlib import Path
from typing import Any

from lark import Lark, Token, UnexpectedInput, UnexpectedToken

from xdgdict.errors import Place, SourceError, did_you_mean
from xdgdict.lexicon import government
from xdgdict.lexicon.entry import Slot
from xdgdict.lexicon.entry_files import FORMAT, PHRASE_LINE
from xdgdict.lexicon.ontology import ANY, Ontology
from xdgdict.lexicon.phrases.phrase import (
    COMMA,
    Blank,
    Gap,
    Kind,
    Phrase,
    Rendering,
    Wording,
    words_in,
)
from xdgdict.textfiles import source_lines

_GRAMMAR = r"""
pattern: "phrase" sequence [MARK]
sequence: (WORD | COMMA | choice | option | gap)+
choice: "(" sequence ("|" sequence)* ")"
option: "[" sequence ("|" sequence)* "]"
gap: "{" CLASS [":" [classes] ["NOT" "(" classes ")"]] "}"
classes: (CLASS | WORD) ("|" (CLASS | WORD))*
WORD: /[\p{Lu}\d'’][\p{Lu}\d'’_-]*(?!\p{L})/
CLASS.1: /\d{8}-[nvar]|[a-z][a-z\d_.'\/-]*/
COMMA: ","
MARK: /\?\??|[!.]/
%ignore /[ \t]+/
"""
# A translation, the example or a comment starts here, unless it is within braces.
_PART = re.compile(r"\{[^{}]*\}|(?<!\S)(?P<start>[a-z]{2,3}:|[\"“#])")
_EXAMPLE = re.compile(r"[\"“]([^\"“”]+)[\"”]")
_BLANK = re.compile(r"\{\s*([^\s:{}]+)\s*(?::\s*([^{}]*?)\s*)?\}")
_KANJI = "\u4e00-\u9fff々〆ヶ"
# A reading is that of the kanji before it, with any kana that end the word.
_READ = re.compile(rf"[{_KANJI}\d]+[\u3041-\u3096]*?[(（]([\u3041-\u30ff]+)[)）]")
_MOST_WORDINGS = 600

_FINNISH_FORMS = ("time", "existential")
_FINNISH_SETTINGS = ("negative", "impersonal")
_JAPANESE_FORMS = ("te", "stem", "past", "negative", "potential", "polite", "volitional", "tara")


class PhraseReader:
    """Reads one file. Phrases with mistakes are left out and listed in `mistakes`."""

    def __init__(self, path: Path, ontology: Ontology, origin: str) -> None:
        self.mistakes: list[SourceError] = []
        self._path, self._ontology, self._origin = path, ontology, origin

    def phrases(self) -> Iterator[Phrase]:
        for lines in self._groups():
            try:
                yield self._phrase(lines)
            except SourceError as mistake:
                self.mistakes.append(mistake)

    def _groups(self) -> list[list[Place]]:
        """Each phrase line with the indented lines that go on with it."""
        groups: list[list[Place]] = []
        is_open = False
        for line in source_lines(self._path, FORMAT):
            if PHRASE_LINE.match(line.text):
                groups.append([line])
                is_open = True
            elif is_open := is_open and line.text[:1].isspace() and _goes_on(line.text):
                groups[-1].append(line)
        return groups

    def _phrase(self, lines: Sequence[Place]) -> Phrase:
        (written, first), *parts = chain.from_iterable(map(_parts, lines))
        sequence, mark = _parsed(written, first).children
        gaps: dict[str, Gap] = {}
        wordings = tuple(dict.fromkeys(self._wordings(sequence, first, gaps)))
        _check_wordings(wordings, gaps, first)
        translations, example = {}, None
        for text, place in parts:
            if quoted := _EXAMPLE.fullmatch(text):
                example = quoted[1]
            elif text[0] in '"“':
                raise _mistake(place, "the example does not end", 'put it last, between two "')
            else:
                language, _, rest = text.partition(":")
                if language in translations:
                    raise _mistake(place, f"a second {language} translation", "keep one")
                place = replace(place, column=place.column + len(language) + 1)
                translations[language] = _rendering(rest, language, gaps, place)
        if not translations:
            raise _mistake(first, "the phrase has no translation", "add one, as in 'fi: kiitos'")
        place = replace(first, text="")
        return Phrase(wordings, str(mark or ""), translations, example, place, self._origin)

    def _wordings(self, tree: Any, line: Place, gaps: dict[str, Gap]) -> list[Wording]:
        if isinstance(tree, Token):
            return [tuple(words_in(tree))]
        if tree.data == "gap":
            return [(self._gap(tree, line, gaps),)]
        parts = [self._wordings(child, line, gaps) for child in tree.children]
        if tree.data != "sequence":
            return [*chain.from_iterable(parts), *[()] * (tree.data == "option")]
        if prod(map(len, parts)) > _MOST_WORDINGS:
            problem = f"the phrase has more than {_MOST_WORDINGS} wordings"
            raise _mistake(line, problem, "split it into several")
        return [tuple(chain.from_iterable(chosen)) for chosen in product(*parts)]

    def _gap(self, tree: Any, line: Place, gaps: dict[str, Gap]) -> Gap:
        name, wanted, unwanted = tree.children
        if not (wanted or unwanted) and name in gaps:
            return gaps[name]
        tokens = wanted.children if wanted else [] if unwanted else [name]
        kind: Kind = "noun"
        classes: tuple[str, ...] = ()
        if tokens in (["name"], ["quote"]):
            kind = "name" if tokens == ["name"] else "quote"
        else:
            classes = self._classes(tokens, line)
            above = self._ontology.ancestors(classes[0] if classes else ANY)
            kind = "verb" if "act" in above else "number" if "number" in above else "noun"
        excluded = self._classes(unwanted.children if unwanted else [], line)
        gap = Gap(Slot(str(name), classes or (ANY,), excluded), kind)
        if gaps.setdefault(str(name), gap) != gap:
            place = replace(line, column=name.column)
            raise _mistake(place, f"two slots are called {name!s}", "rename one")
        return gap

    def _classes(self, tokens: Sequence[Token], line: Place) -> tuple[str, ...]:
        resolve = self._ontology.resolve
        return tuple(resolve(str(t), replace(line, column=t.column or 1)) for t in tokens)


def _goes_on(text: str) -> bool:
    first = _PART.search(text)
    return bool(first and first["start"] and not text[: first.start()].strip())


def _parts(line: Place) -> Iterator[tuple[str, Place]]:
    """The pattern, each translation and the example, with their places."""
    starts, end = [0], len(line.text)
    resumes = 0
    for match in _PART.finditer(line.text):
        if not match["start"] or match.start() < resumes:
            continue
        if match["start"] == "#":
            end = match.start()
            break
        starts.append(match.start())
        if quoted := _EXAMPLE.match(line.text, match.start()):
            resumes = quoted.end()
    for start, stop in zip(starts, [*starts[1:], end], strict=True):
        if text := line.text[start:stop].rstrip():
            yield text, replace(line, column=start + 1)


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", start="pattern", regex=True)


def _parsed(pattern: str, line: Place) -> Any:
    try:
        return _parser().parse(pattern)
    except UnexpectedInput as error:
        ended = isinstance(error, UnexpectedToken) and error.token.type == "$END"
        column = len(pattern) + 1 if ended else error.column
        found = "end of the pattern" if ended else repr(pattern[column - 1 :].split()[0])
        advice = "write WORDS, (ONE|OTHER), [OPTIONAL] and {slots}, then 'fi:' or 'ja:'"
        raise _mistake(replace(line, column=column), f"unexpected {found}", advice) from None


def _check_wordings(wordings: Sequence[Wording], gaps: dict[str, Gap], line: Place) -> None:
    for wording in wordings:
        names = sorted(each.slot.role for each in wording if isinstance(each, Gap))
        if names != sorted(gaps):
            advice = "each wording must have each slot once; write another phrase for the rest"
            raise _mistake(line, "a slot is optional or repeated", advice)
        if not any(isinstance(each, str) and each != COMMA for each in wording):
            raise _mistake(line, "the phrase may have no word", "make one of its words required")


def _rendering(written: str, language: str, gaps: dict[str, Gap], place: Place) -> Rendering:
    place = replace(place, column=place.column + len(written) - len(written.lstrip()))
    body = written.strip().rstrip("?!.。？！")
    mark = written.strip()[len(body) :][:1].translate(str.maketrans("。？！", ".?!"))
    pieces: list[str | Blank] = []
    start = 0
    for match in _BLANK.finditer(body):
        at = replace(place, column=place.column + match.start())
        if match[1] not in gaps:
            advice = did_you_mean(match[1], gaps, "name one that the pattern has")
            raise _mistake(at, f"no slot {match[1]!r}", advice)
        form = _form(match[2] or "", language, gaps[match[1]].kind, at)
        pieces += [body[start : match.start()], Blank(match[1], form)]
        start = match.end()
    pieces = [piece for piece in [*pieces, body[start:]] if piece]
    if not pieces or any(isinstance(p, str) and {"{", "}"} & set(p) for p in pieces):
        problem = "a brace has no partner" if pieces else "the translation is empty"
        raise _mistake(place, problem, "write words, and slots as {x} or {x: form}")
    used = {piece.name for piece in pieces if isinstance(piece, Blank)}
    if unused := sorted(gaps.keys() - used):
        problem = f"the {language} translation leaves out the slot {unused[0]!r}"
        raise _mistake(place, problem, f"put {{{unused[0]}}} in it")
    text = (p if isinstance(p, Blank) else _READ.sub(_without_reading, p) for p in pieces)
    reading = (p if isinstance(p, Blank) else _READ.sub(r"\1", p) for p in pieces)
    return Rendering(tuple(text), tuple(reading), mark)


def _without_reading(match: re.Match[str]) -> str:
    return match[0][: -len(match[1]) - 2]


def _form(written: str, language: str, kind: Kind, place: Place) -> str:
    """Finnish cases get their English names. Other languages' forms are free text."""
    if language == "fi" and written and "/" not in written:
        first, *settings = written.split()
        for setting in settings:
            if setting not in _FINNISH_SETTINGS:
                advice = "write negative or impersonal; a postposition goes after the brace"
                raise _mistake(place, f"unexpected {setting!r}", advice)
        case = first if first in _FINNISH_FORMS else government.marker(first, language, place)
        if case == "infinitive" and kind != "verb":
            raise _mistake(place, "only a verb has an infinitive", "make the slot {act}")
        return " ".join([case, *settings])
    if language == "ja" and written.isascii():
        known = _JAPANESE_FORMS if kind == "verb" else ("time",) if kind == "noun" else ()
        for step in written.split():
            if step not in known:
                advice = f"write {', '.join(known) or 'a counter or a particle'}"
                raise _mistake(place, f"a {kind} has no Japanese form {step!r}", advice)
    return written


def _mistake(place: Place, problem: str, advice: str) -> SourceError:
    return SourceError("bad_entry", place, problem, advice)
