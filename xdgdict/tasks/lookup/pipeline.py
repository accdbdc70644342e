"""The one lookup: the source language reads each sentence, and the target language writes it."""

from xdgdict.errors import Error
from xdgdict.languages.interface import Language, Reader, ReadSentence
from xdgdict.languages.registry import language_of
from xdgdict.languages.results import Status
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.tasks.lookup.results import Lookup
from xdgdict.tasks.text import check_text

_WORST_FIRST: tuple[Status, ...] = ("partial", "feasible", "optimal")


def look_up(lexicon: Lexicon, text: str, source: str, to: str | None, *, strict: bool) -> Lookup:
    reader = reader_of(source, lexicon)
    to = reader.target(to)
    check_text(text)
    target = language_of(to)
    sentences = list(reader.read(text, to, strict=strict))
    written = [_write(sentence, target, lexicon) for sentence in sentences]
    whole = target.sentence_gap.join(filter(None, written)) if written and all(written) else None
    statuses = (sentence.status for sentence in sentences)
    fields = {
        "text": text,
        "from": source,
        "to": to,
        "status": min(statuses, key=_WORST_FIRST.index, default="optimal"),
        "translation": whole,
        "tokens": reader.with_unparsed(text, [t for each in sentences for t in each.tokens]),
        "fragments": [fragment for each in sentences for fragment in each.fragments],
    }
    return Lookup.model_validate(fields)


def reader_of(code: str, lexicon: Lexicon) -> Reader:
    reader = language_of(code).reader(lexicon) if isinstance(code, str) else None
    if reader is None:
        raise Error("unknown_language", f"cannot look up from {code!r}; choose en or ja")
    return reader


def _write(sentence: ReadSentence, target: Language, lexicon: Lexicon) -> str | None:
    """Give the sentence's tokens their forms, and return the whole unless it is in doubt."""
    if sentence.tree is None or not target.is_installed():
        return None
    forms, text = target.write(sentence.tree(), lexicon)
    for index, token in enumerate(sentence.tokens):
        for each in token.translations:
            # Nobody else holds the tokens yet, and copying them would cost more than making them.
            vars(each)["form"] = forms.get((index, each.lemma))
    return text
