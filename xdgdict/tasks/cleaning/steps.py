"""Clean a text, step by step. Lookup and diagnosis both start here, in either language."""

from xdgdict.errors import Error
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.tasks.cleaning import characters, lines, markup
from xdgdict.tasks.cleaning.cleaned import Cleaned
from xdgdict.tasks.cleaning.documents import Document
from xdgdict.tasks.identification import is_english
from xdgdict.tasks.text import check_offset, check_text, has_content

_MAX_FILE_CHARACTERS, _MAX_DOCUMENT_CHARACTERS = 5_000_000, 300_000
# No sentence is solved that reaches further than this from one of its words.
_REACH = 700
# Emphasis in a link in emphasis.
_DEEPEST_MARKS = 3


def cleaned(given: str | Document, lexicon: Lexicon, *, at: int | None = None) -> Cleaned:
    """With `at`, only the surroundings of that offset are kept."""
    if isinstance(given, Document):
        check_text(given.text, most=_MAX_FILE_CHARACTERS)
    else:
        check_text(given)
        given = Document(given)
    text = _without_markup(given)
    if not has_content(text.text):
        raise Error("empty_text", "the text has nothing but markup; give a word or a sentence")
    if at is not None:
        check_offset(at, given.text)
        place = text.place_of(at)
        text = text.part(max(place - _REACH, 0), place + _REACH)
    if len(text.text) > _MAX_DOCUMENT_CHARACTERS:
        check_text(text.text, most=_MAX_DOCUMENT_CHARACTERS)
    laid_out = text
    for step in (*[markup.markdown_marks] * _DEEPEST_MARKS, characters.asides, lines.list_marks):
        text = text.changed(step(text.text))
    text = text.changed(lines.broken_words(text.text, lambda word: is_english(word, lexicon)))
    text = text.changed(lines.line_ends(text.text))
    return text if has_content(text.text) else laid_out


def _without_markup(document: Document) -> Cleaned:
    text = Cleaned.unchanged(document.text)
    text = text.changed(characters.odd_characters(text.text))
    if document.kind == "html":
        text = text.changed(markup.source_spacing(text.text))
    elif document.kind == "markdown":
        text = text.changed(markup.markdown_blocks(text.text))
    text = text.changed(markup.cues(text.text))
    untagged = text.changed(markup.tags(text.text, is_html=document.kind == "html"))
    # An entity may stand for a soft hyphen.
    return text if untagged is text else untagged.changed(characters.odd_characters(untagged.text))
