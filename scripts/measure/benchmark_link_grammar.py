"""Time full lookups beside Link Grammar's parses, and a text beside one ten times as long.

python -m scripts.measure.benchmark_link_grammar SETS [--to fi] [--cold] [--library-defaults]

Needs Debian's link-grammar. The two take turns, sentence by sentence, and CPU time is counted.
A lookup runs from the text to the typed result, with forms and reasons. A parse runs from the
text to the best linkage, with nothing printed. Each sentence is timed once and is new to both.
Data about single words is warm from other sentences of the same kinds, unless --cold is given.
"""

import argparse
import ctypes
import statistics
import time
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

import xdgdict
from scripts.measure.benchmark_lookup import WARM_UP, texts

Task = Callable[[str], object]

_SENTENCES_A_TEXT = 10


class LinkGrammar:
    """Parses as `link-parser` does: up to 1,000 linkages, and if none, with words left out.

    The library's own defaults are 100 linkages and no second try.
    """

    def __init__(self, *, library_defaults: bool) -> None:
        try:
            self._library = library = ctypes.CDLL("liblink-grammar.so.5")
        except OSError as error:
            raise SystemExit(f"{error}; install Debian's link-grammar") from error
        for kind in (
            "dictionary_create_lang",
            "parse_options_create",
            "sentence_create",
            "linkage_create",
        ):
            getattr(library, kind).restype = ctypes.c_void_p
        self._dictionary = ctypes.c_void_p(library.dictionary_create_lang(b"en"))
        self._options = ctypes.c_void_p(library.parse_options_create())
        self._tries_again = not library_defaults
        library.parse_options_set_verbosity(self._options, 0)
        if not library_defaults:
            library.parse_options_set_linkage_limit(self._options, 1000)

    def parse(self, text: str) -> None:
        library = self._library
        sentence = ctypes.c_void_p(library.sentence_create(text.encode(), self._dictionary))
        count = self._linkages(sentence, 0, 0)
        if count <= 0 and self._tries_again:
            count = self._linkages(sentence, 1, library.sentence_length(sentence))
        if count > 0:
            best = library.linkage_create(ctypes.c_size_t(0), sentence, self._options)
            library.linkage_delete(ctypes.c_void_p(best))
        library.sentence_delete(sentence)

    def _linkages(self, sentence: ctypes.c_void_p, least_left_out: int, most_left_out: int) -> int:
        self._library.parse_options_set_min_null_count(self._options, least_left_out)
        self._library.parse_options_set_max_null_count(self._options, most_left_out)
        return int(self._library.sentence_parse(sentence, self._options))


def milliseconds(task: Task, text: str) -> float:
    started = time.process_time()
    task(text)
    return 1000 * (time.process_time() - started)


def compare(name: str, sentences: Sequence[str], lookup: Task, parse: Task) -> None:
    times = [(milliseconds(lookup, text), milliseconds(parse, text)) for text in sentences]
    print(f"{name} ({len(sentences)})")
    for average in (statistics.median, statistics.mean):
        ours, theirs = map(average, zip(*times, strict=True))
        figures = f"lookup {ours:.2f} ms, parse {theirs:.2f} ms, ratio {ours / theirs:.2f}"
        print(f"  {average.__name__}: {figures}")


def scale(sentences: Sequence[str], lookup: Task) -> None:
    """The long text is the short ones joined, and all its words are warm for both."""
    size = _SENTENCES_A_TEXT
    parts = [" ".join(sentences[start : start + size]) for start in range(0, 10 * size, size)]
    whole = " ".join(parts)
    lookup(whole)
    ratios = [
        milliseconds(lookup, whole) / statistics.mean(milliseconds(lookup, p) for p in parts)
        for _ in range(5)
    ]
    print(f"{10 * size} sentences take {statistics.median(ratios):.1f} times as long as {size}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", type=Path)
    parser.add_argument("--to", default="fi")
    parser.add_argument("--cold", action="store_true", help="warm up on one sentence only")
    parser.add_argument("--library-defaults", action="store_true", help="Link Grammar's")
    options = parser.parse_args()
    parse = LinkGrammar(library_defaults=options.library_defaults).parse
    lookup = partial(xdgdict.Dictionary().lookup, to=options.to)
    everyday = list(dict.fromkeys(texts(options.sets / "en-fi.jsonl")))
    web = list(dict.fromkeys(texts(options.sets / "en-heads.jsonl")))
    long = [text for text in web if 15 <= len(text.split()) <= 25]
    timed = {*everyday, *long}
    others = [text for text in web + texts(options.sets / "en-ja.jsonl") if text not in timed]
    parse(WARM_UP)
    for text in [WARM_UP] if options.cold else others:
        lookup(text)
    compare("everyday sentences", everyday, lookup, parse)
    compare("15 to 25 words", long, lookup, parse)
    scale(everyday, lookup)


if __name__ == "__main__":
    main()
