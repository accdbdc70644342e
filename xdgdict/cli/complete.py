"""Make Japanese sentences from content words, by adding particles and endings."""

from __future__ import annotations

import argparse
import json
from functools import partial
from pathlib import Path
from typing import Any

import xdgdict
from xdgdict.cli.batch import add_batch_options, add_entries_option, answer_all
from xdgdict.cli.table import table
from xdgdict.errors import Error, Place, SourceError
from xdgdict.textfiles import decode, read_bytes

_ENDINGS = {
    "polite": "です and ます; the default unless the last word is inflected",
    "question": "the default after a question word",
    "past": "the past tense",
    "negative": "negate the last word",
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("words", nargs="*", metavar="WORD", help="in Japanese script or romaji")
    parser.add_argument("--lattice", metavar="FILE", help="a recogniser's candidates, in JSON")
    for name, description in _ENDINGS.items():
        parser.add_argument(f"--{name}", action=argparse.BooleanOptionalAction, help=description)
    parser.add_argument("--count", type=int, default=5, help="how many sentences; default: 5")
    add_entries_option(parser)
    add_batch_options(parser)


def run(options: argparse.Namespace) -> int:
    endings = {name: getattr(options, name) for name in _ENDINGS}
    dictionary = xdgdict.Dictionary(entries=options.entries)
    complete = partial(dictionary.complete, count=options.count, **endings)
    if options.lattice is None:
        return answer_all(options, options.words, complete, show)
    if options.words or options.input is not None:
        raise Error("usage", "give words, --input FILE or --lattice FILE, but only one of them")
    result = complete(lattice=_read_lattice(options.lattice))
    print(result.to_json() if options.json else show(result))
    return 0


def _read_lattice(name: str) -> Any:
    """The file holds what the route takes as `lattice`, or the route's whole body."""
    try:
        found = json.loads(decode(read_bytes(Path(name)), name))
    except json.JSONDecodeError as error:
        place = Place(name, error.lineno, error.colno)
        raise SourceError("bad_lattice", place, f"this is not JSON: {error.msg}") from error
    except RecursionError as error:
        raise Error("bad_lattice", f"{name} nests too deeply to be a lattice") from error
    return found.get("lattice", found) if isinstance(found, dict) else found or []


def show(result: xdgdict.Completion) -> str:
    best = result.candidates[0]
    parts = [
        table([(f"{c.score:.2f}", c.text) for c in result.candidates]),
        table([(p.text, "\n".join(filter(None, [p.because, p.pattern]))) for p in best.phrases]),
    ]
    if result.verbs:
        rows = [(v.verb, ", ".join(v.english), v.text) for v in result.verbs]
        parts.append("With a verb:\n" + table(rows))
    return "\n\n".join(parts)
