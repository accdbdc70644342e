"""The one lookup: the source language reads each sentence, and the target language writes it."""

from collections.abc import Sequence
from functools import partial

from xdgdict.errors import Error
from xdgdict.languages.interface import FoundPhrase, Language, Reader, ReadSentence, Written
from xdgdict.languages.registry import language_of
from xdgdict.languages.results import Fragment, Status, Token
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.result import Notice
from xdgdict.tasks.cleaning.cleaned import Cleaned
from xdgdict.tasks.lookup.parts import parts_of
from xdgdict.tasks.lookup.phrases import written_with_phrases
from xdgdict.tasks.lookup.results import Lookup, Part, Sentence
from xdgdict.tasks.lookup.rows import show_written
from xdgdict.tasks.lookup.withheld import explained

_WORST_FIRST: tuple[Status, ...] = ("partial", "feasible", "optimal")
# Characters on each side of an offset in which its sentence is sought first.
_REACH = 300

# From this many tokens on, a translation is also given piece by piece.
_LONG = 14

_WORDS_ONLY = "Between these languages, words are translated but sentences are not."
_NOT_INSTALLED = "Writing sentences needs the {} extra, which is not installed."


def look_up(
    lexicon: Lexicon,
    text: Cleaned,
    source: str,
    to: str,
    *,
    strict: bool,
    at: int | None = None,
    warnings: Sequence[Notice] = (),
    is_foreign: bool = False,
    romaji: bool = False,
) -> Lookup:
    """A text that `is_foreign` is in another language, so its unknown words are not names."""
    reader, target = reader_of(source, lexicon), language_of(to)
    if at is not None:
        text = text.part(*_sentence_around(reader, text.text, text.place_of(at)))
    read = [each for each in reader.read(text.text, to, strict=strict) if each.tokens]
    if is_foreign:
        for token in (token for each in read for token in each.tokens):
            vars(token)["translations"] = [t for t in token.translations if t.origin != "name"]
        written = [Written({}, None, withheld=warnings[0].message)] * len(read)
    else:
        written = [_write(each, target, lexicon) for each in read]
    sentences = [
        _sentence(*pair, text, target, lexicon) for pair in zip(read, written, strict=True)
    ]
    for sentence in sentences if romaji else ():
        _romanise([sentence, *sentence.parts], target)
    translations = [each.text or "" for each in written]
    tokens = reader.with_unparsed(text.text, [t for each in read for t in each.tokens])
    fragments = [fragment for each in read for fragment in each.fragments]
    if text.text != text.sent:
        pieces: list[Token | Fragment] = [*tokens, *fragments]
        for piece in pieces:
            start, end = text.span_as_sent(piece.start, piece.end)
            vars(piece).update(start=start, end=end)
        for token in tokens:
            vars(token)["text"] = text.sent[token.start : token.end]
    fields = {
        "text": text.sent,
        "from": source,
        "to": to,
        "status": min((each.status for each in read), key=_WORST_FIRST.index, default="optimal"),
        "translation": (all(translations) and target.sentence_gap.join(translations)) or None,
        "tokens": tokens,
        "fragments": fragments,
        "sentences": sentences,
        "focus": None if at is None else _focus(tokens, at),
        "warnings": warnings,
    }
    return Lookup.model_validate(fields)


def reader_of(code: str, lexicon: Lexicon) -> Reader:
    reader = language_of(code).reader(lexicon) if isinstance(code, str) else None
    if reader is None:
        raise Error("unknown_language", f"cannot look up from {code!r}; choose en, ja or auto")
    return reader


def _sentence_around(reader: Reader, text: str, at: int) -> tuple[int, int]:
    """Only as much text is split as it takes to see a sentence on both sides."""
    reach = _REACH
    while True:
        left, right = max(at - reach, 0), min(at + reach, len(text))
        starts = [left + start for start in reader.sentence_starts(text[left:right])]
        before, after = [s for s in starts[1:] if s <= at], [s for s in starts[1:] if s > at]
        if (before or left == 0) and (after or right == len(text)):
            return max(before, default=0), min(after, default=len(text))
        reach *= 4


def _focus(tokens: Sequence[Token], at: int) -> int | None:
    return next((i for i, token in enumerate(tokens) if token.start <= at < token.end), None)


def _sentence(
    read: ReadSentence, written: Written, text: Cleaned, target: Language, lexicon: Lexicon
) -> Sentence:
    parts = []
    if read.tree and not written.withheld and (not written.text or len(read.tokens) >= _LONG):
        for places, part in parts_of(read.tree(), partial(target.write, lexicon=lexicon)):
            if any(_cuts_into(places, phrase) for phrase in read.phrases):
                continue
            first, last = read.tokens[places[0]], read.tokens[places[-1]]
            start, end = text.span_as_sent(first.start, last.end)
            translation = part.text or ""
            parts.append(Part(start=start, end=end, translation=translation, reading=part.reading))
    start, end = text.span_as_sent(read.tokens[0].start, read.tokens[-1].end)
    return Sentence(
        start=start,
        end=end,
        translation=written.text or None,
        reading=written.reading if written.text else None,
        withheld=None if written.text else written.withheld or explained(written.doubts),
        parts=parts,
    )


def _romanise(pieces: Sequence[Sentence | Part], target: Language) -> None:
    for piece in pieces:
        if piece.translation and piece.reading:
            vars(piece)["romaji"] = target.romanised(piece.translation, piece.reading)


def _cuts_into(places: range, phrase: FoundPhrase) -> bool:
    """Word for word, a set phrase comes out wrong."""
    filled = {place for _, span in phrase.fillers.values() for place in span}
    return any(place in phrase.places and place not in filled for place in places)


def _write(sentence: ReadSentence, target: Language, lexicon: Lexicon) -> Written:
    """Give the sentence's tokens their forms, and return the whole unless it is in doubt."""
    if sentence.tree is None or type(target).write is Language.write:
        return Written({}, None, withheld=_WORDS_ONLY)
    if not target.is_installed():
        return Written({}, None, withheld=_NOT_INSTALLED.format(target.code))
    written = written_with_phrases(sentence, target, lexicon)
    written = written or target.write(sentence.tree(), lexicon)
    show_written(sentence.tokens, written, target)
    return written
