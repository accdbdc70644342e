"""Translate each word of a text in its context."""

from __future__ import annotations

import argparse
from functools import partial

import xdgdict
from xdgdict.cli.batch import add_batch_options, add_entries_option, add_whole_option, answer_texts
from xdgdict.cli.table import table

# Below this the context has decided against a translation, and showing it would mislead.
_LEAST_SCORE_SHOWN = 0.03
_WARNINGS = {
    "partial": "Part of this text breaks the grammar, so some words were read loosely.",
    "feasible": "Time ran out; this is the best reading found.",
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", nargs="*", metavar="TEXT")
    parser.add_argument(
        "--from", dest="source", default="auto", metavar="LANG", help="en, ja or auto (the default)"
    )
    parser.add_argument("--to", metavar="LANG", help="default: fi, or en for Japanese text")
    parser.add_argument("--at", type=int, metavar="N", help="read only the sentence at offset N")
    parser.add_argument("--strict", action="store_true", help="refuse ungrammatical sentences")
    parser.add_argument("--romaji", action="store_true", help="add romaji to Japanese sentences")
    add_entries_option(parser)
    add_batch_options(parser)
    add_whole_option(parser)


def run(options: argparse.Namespace) -> int:
    dictionary = xdgdict.Dictionary(entries=options.entries)
    answer = partial(
        dictionary.lookup,
        to=options.to,
        source=options.source,
        strict=options.strict,
        at=options.at,
        romaji=options.romaji,
    )
    return answer_texts(options, answer, show)


def show(result: xdgdict.Lookup) -> str:
    words = [token for token in result.tokens if token.pos != "PUNCT"] or result.tokens
    if result.focus is not None:
        focus = result.tokens[result.focus]
        words = [focus] if focus.part_of is None else [focus, result.tokens[focus.part_of]]
    rows = [("word", "translation", "meaning and reason"), *map(_row, words)]
    fragments = " | ".join(result.text[piece.start : piece.end] for piece in result.fragments)
    ending = [_sentences(result), _WARNINGS.get(result.status), fragments]
    warnings = [warning.message for warning in result.warnings]
    return "\n\n".join([*warnings, table(rows), *filter(None, ending)])


def _sentences(result: xdgdict.Lookup) -> str:
    """The translation; or each sentence's, with the reason and the parts where it has none."""
    if result.warnings or result.target == "en":
        return result.translation or ""
    if result.translation and not any(each.parts or each.reading for each in result.sentences):
        return result.translation
    lines = []
    for sentence in result.sentences:
        english = " ".join(result.text[sentence.start : sentence.end].split())
        named = f' "{english}"' if len(result.sentences) > 1 else ""
        lines.append(sentence.translation or f"Not translated{named}: {sentence.withheld}")
        if sentence.reading and sentence.reading != sentence.translation:
            lines.append(sentence.reading)
        if sentence.romaji:
            lines.append(sentence.romaji)
        for part in sentence.parts:
            english = " ".join(result.text[part.start : part.end].split())
            lines.append(
                f"  {english} → {part.translation}" + f" ({part.romaji})" * bool(part.romaji)
            )
    return "\n".join(lines)


def _row(token: xdgdict.Token) -> tuple[str, str, str]:
    typed = "".join(token.text.split())  # a word may run over a line's end
    word = typed if token.reading in (None, typed) else f"{typed} ({token.reading})"
    if not token.translations:
        return word, "-" if token.note else "?", token.note or token.definition or "no entry"
    best, *others = token.translations
    rival = token.translations[token.close_call] if token.close_call else None
    shown = (other for other in others if other.score >= _LEAST_SCORE_SHOWN and other is not rival)
    also = ", ".join(other.lemma for other in shown)
    from xdgdict.languages.results import ONLY_ENTRY  # not at start-up: pydantic is slow

    # Saying that a word has one entry tells a reader nothing.
    is_plain = best.because == ONLY_ENTRY or best.because in (token.note or "")
    definition = best.definition or token.definition
    headword = token.expression or (token.reading and token.lemma != token.text and token.lemma)
    lines = [
        f"{headword}: {definition}" if headword and definition else definition,
        best.ending and f'{best.ending.case}, {best.ending.suffix}, "{best.ending.meaning}"',
        token.note,
        not is_plain and f"why: {best.because}",
        rival
        and f"or, nearly as likely: {': '.join(filter(None, [rival.lemma, rival.definition]))}",
        also and f"also: {also}",
    ]
    return word, _headline(best), "\n".join(line for line in lines if line)


def _headline(translation: xdgdict.Translation) -> str:
    parts = [translation.lemma]
    if translation.reading:
        parts.append(f"({translation.reading})")
    if translation.governs:
        parts.append(f"+ [{', '.join(translation.governs)}]")
    if translation.form and translation.form != translation.lemma:
        parts.append(f"→ {translation.form}")
    return " ".join(parts)
