"""Read a meaning tree: `role word(reading) features = English`, a dependent indented further."""

import re
from collections.abc import Sequence
from dataclasses import replace

from xdgdict.errors import Place, SourceError, did_you_mean
from xdgdict.languages.japanese.generation import roles
from xdgdict.languages.japanese.generation.meaning import (
    MOST_CONCEPTS,
    Concept,
    Lexeme,
    is_inflected,
)
from xdgdict.languages.japanese.generation.roles import MAIN, ROLES
from xdgdict.languages.japanese.generation.wordings import is_predicate
from xdgdict.languages.japanese.inflection import Kind
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.script import KANJI

_LINE = re.compile(
    r"\s*(?P<role>[A-Za-z-]+)(?:\((?P<particles>[ぁ-ん一緒/-]+)\))?\s+"
    r"(?P<words>[^\s=]+)(?P<features>[^=]*)(?:=(?P<english>.*))?"
)
_WORD = re.compile(r"([\w・]{1,30})(?:\(([ぁ-ヿ]{1,40})\))?")
_MOST_OPTIONAL, _MOST_SYNONYMS = 3, 5
_UNDER_NOUNS = ("and", "which", "of", "quality", "amount")


def at(place: Place, offset: int) -> Place:
    return replace(place, column=offset + 1)


def read_tree(lines: Sequence[Place], lexicon: JapaneseLexicon) -> Concept:
    """The first line is the main predicate's."""
    if len(lines) > MOST_CONCEPTS:
        problem = f"a meaning has at most {MOST_CONCEPTS} words"
        raise SourceError("meaning_too_long", lines[MOST_CONCEPTS], problem, "split the exercise")
    return _subtree(lines, None, lexicon)


def read_spare(place: Place) -> Concept:
    found = _parsed(place)
    return Concept(MAIN, _words(found, place), (found["english"] or "").strip())


def _subtree(lines: Sequence[Place], head: Concept | None, lexicon: JapaneseLexicon) -> Concept:
    place, *below = lines
    concept = _concept(place, head, lexicon)
    groups: list[list[Place]] = []
    for line in below:
        if groups and _depth(line) > _depth(groups[-1][0]):
            groups[-1].append(line)
        elif groups and _depth(line) != _depth(groups[0][0]):
            problem = "this line is indented unlike those above it"
            raise SourceError("bad_indent", line, problem, "line it up with its sisters")
        else:
            groups.append([line])
    children = tuple(_subtree(group, concept, lexicon) for group in groups)
    return roles.with_demands(replace(concept, children=children))


def _depth(line: Place) -> int:
    text = line.text.expandtabs(4)
    return len(text) - len(text.lstrip())


def _parsed(place: Place) -> re.Match[str]:
    if found := _LINE.fullmatch(place.text):
        return found
    advice = "write a role, a word, features and English, as in: object 本(ほん) = book"
    raise SourceError("bad_line", place, "cannot read this line", advice)


def _concept(place: Place, head: Concept | None, lexicon: JapaneseLexicon) -> Concept:
    found = _parsed(place)
    role, words = found["role"].lower() if head else MAIN, _words(found, place)
    where = at(place, found.start("role"))
    if head and (role not in ROLES or role == MAIN):
        known = [name for name in ROLES if name != MAIN]
        advice = did_you_mean(role, known, f"use one of {', '.join(known)}")
        raise SourceError("unknown_role", where, f"unknown role {role!r}", advice)
    concept = Concept(role, words, (found["english"] or "").strip())
    is_form = (
        is_inflected(word.lemma) and re.search("(ます|ません|です|[たてだ])$", word.lemma)
        for word in words
    )
    if is_predicate(concept) and any(is_form):
        advice = "write the dictionary form, and features such as past after it"
        raise SourceError(
            "bad_word", at(place, found.start("words")), "this word is inflected", advice
        )
    if head and role not in _UNDER_NOUNS and not is_predicate(head) and role != "manner":
        problem = f"{head.word.lemma} is no predicate here, so it has no {role}"
        raise SourceError("bad_role", where, problem, f"a noun takes {', '.join(_UNDER_NOUNS)}")
    if head and role in _UNDER_NOUNS and head.word.kind not in (None, Kind.COPULA):
        problem = f"{head.word.lemma} is no noun, so it takes no {role!r}"
        raise SourceError("bad_role", where, problem, "indent the line under a noun")
    if found["particles"] and ROLES[role].sort != "case" and role not in ("and", "of", "manner"):
        problem = f"the role {role} has its own endings"
        raise SourceError("bad_role", where, problem, "take the particles off")
    if written := found["particles"]:
        particles = tuple(particle.strip("-") for particle in written.split("/"))
    else:
        particles = roles.usual_particles(role, words[0], head.word, lexicon) if head else ()
    return _with_features(replace(concept, particles=particles), found, place)


def _words(found: re.Match[str], place: Place) -> tuple[Lexeme, ...]:
    where = at(place, found.start("words"))
    written = [_WORD.fullmatch(word) for word in found["words"].split("/")]
    if not all(written) or len(written) > _MOST_SYNONYMS:
        advice = f"write up to {_MOST_SYNONYMS}, with readings in kana: 本(ほん)/書物(しょもつ)"
        raise SourceError("bad_word", where, f"cannot read the words {found['words']!r}", advice)
    words = [Lexeme.of(word[1], word[2]) for word in written if word]
    for word in words:
        ending = word.lemma[-1] if word.kind not in (None, Kind.COPULA) else ""
        if KANJI.search(word.reading) or not word.reading.endswith(ending):
            problem = f"{word.lemma} cannot be read {word.reading}"
            advice = "give the whole dictionary form and its reading, as in 読む(よむ)"
            raise SourceError("bad_reading", where, problem, advice)
    return tuple(words)


def _with_features(concept: Concept, found: re.Match[str], place: Place) -> Concept:
    known = [*roles.OF_NOUNS]
    if is_predicate(concept):
        known += [f for f in roles.OF_PREDICATES if concept.role == MAIN or f not in roles.MARKERS]
    needed, optional = set[str](), set[str]()
    for each in re.finditer(r"\S+", found["features"]):
        name = each[0].lower().removesuffix("?").replace("favor", "favour")
        where = at(place, found.start("features") + each.start())
        if name not in known:
            advice = did_you_mean(name, known, f"use {', '.join(known)}; English comes after =")
            problem = f"{concept.word.lemma} cannot have the feature {name!r} here"
            raise SourceError("unknown_feature", where, problem, advice)
        (optional if each[0].endswith("?") else needed).add(name)
        if len(optional) > _MOST_OPTIONAL or len((needed | optional) & {*roles.MODALITIES}) > 1:
            problem = f"a word has at most one modality and {_MOST_OPTIONAL} optional features"
            raise SourceError("too_many_features", where, problem)
    return replace(concept, features=frozenset(needed), optional=frozenset(optional))
