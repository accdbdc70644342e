"""The markup of HTML, Markdown and subtitles. A block's edge becomes a blank line."""

import html
from collections.abc import Iterator

import regex

from xdgdict.tasks.cleaning.cleaned import BREAK, Change

_BLOCKS = frozenset(
    """address article aside blockquote body button caption dd details div dl dt figcaption figure
    footer form h1 h2 h3 h4 h5 h6 header hr html label li main nav ol option p pre section summary
    table tbody td tfoot th thead title tr ul""".split()  # noqa: SIM905
)
# c, v and lang are WebVTT's.
_INLINE = frozenset(
    """a abbr b bdi big br c cite code del dfn em font i img ins kbd lang link mark meta q rb ruby
    s small span strike strong sub sup time tt u v var wbr""".split()  # noqa: SIM905
)
_HTML = regex.compile(
    r"""<!--.*?--> | <[!?](?:doctype|xml)[^<>]*> | <[\d:.]{9,12}>
      | <(?P<hidden>script|style|head|svg|template|noscript)(?:\s[^<>]*)?>.*?</(?P=hidden)\s*>
      | <r[tp](?:\s[^<>]*)?>[^<]*(?:</r[tp]>)?
      | <sup(?:\s[^<>]*)?>(?:<[^<>]*>|[\d\[\]*†, ]|&\#9[13];){1,40}?</sup>
      | </?(?P<name>[a-z][a-z\d:-]*)(?:[\s./](?:"[^"<]*"|'[^'<]*'|[^<>]){0,2000}+)?>
      | (?P<entity>&(?:[a-z][a-z\d]{1,30}|\#\d{1,7}|\#x[\da-f]{1,6});)""",
    regex.VERBOSE | regex.IGNORECASE | regex.DOTALL,
)
_SOURCE_SPACE = regex.compile(r"\s{2,}|[^\S ]")
_SPACE_IN_JAPANESE = regex.compile(
    r"(?<=[\p{Han}\p{Hira}\p{Kana}ー、。])\s+(?=[\p{Han}\p{Hira}\p{Kana}])"
)

_TIME = r"(?:\d{1,3}:)?\d\d?:\d\d[.,]\d{1,3}"
_GAP = r"(?:\A\s*+|\n\s{0,40}\n)"
_CUES = regex.compile(
    rf"""(?: \AWEBVTT.*(?:\n(?!.*-->).+)*
           | {_GAP}(?:NOTE|STYLE|REGION)\b.*(?:\n.+)*
           | (?:{_GAP}(?:(?!.*-->).+\n)? | \n(?:\d+[ ]*\n)? | (?<=\n)(?:.+\n)?)
             [ ]*{_TIME}[ ]*-->[ ]*{_TIME}.*
         )+ \s* | (?P<position>\{{\\[^{{}}\n]{{1,40}}\}})""",
    regex.VERBOSE,
)
_TIMING = regex.compile(rf"{_TIME} *-->|\AWEBVTT")

_MARKDOWN_BLOCKS = regex.compile(
    r"""\A---[ \t]*\n(?:.*\n){1,100}?---[ \t]*$
      | ^[ ]*(?P<fence>```|~~~).*\n(?:.*\n)*?[ ]*(?P=fence).*
      | ^[ ]*\[[^\]\n]+\]:[ ]+(?:<|https?:|[./\#]).* | ^[ |:-]*-{3}[ |:-]*$
      | (?<=^[ ]*\|.*)\| | ^[ ]*\|""",
    regex.VERBOSE | regex.MULTILINE,
)
_TARGET = r"\]\((?:[^()\s]|\([^()\s]*\)){1,500}+(?:[ ]\"[^\"\n]*\")?\)"
_MARKDOWN = regex.compile(
    rf"""!\[[^\[\]\n]*{_TARGET} | ^[ ]*(?:>[ ]?)+(?=[ ]|$|(?<=[ ]))
      | (?P<open>\[)[^\[\]]{{1,300}}(?P<close>{_TARGET})
      | (?<![A-Za-z\d*_\\])(?P<open>\*{{1,3}}|_{{1,3}}|~~|`)(?![\s*_])(?:[^\n]|\n(?!\n)){{1,300}}?
        (?<![\s*_])(?P<close>(?P=open))(?![A-Za-z\d])""",
    regex.VERBOSE | regex.MULTILINE,
)
_MAY_BE_MARKDOWN = regex.compile(r"[*_`~>]|\]\(")


def tags(text: str, *, is_html: bool = False) -> Iterator[Change]:
    """Unless the text `is_html`, what HTML does not know stays, as in "Dear <name>"."""
    for found in _HTML.finditer(text) if "<" in text or "&" in text else ():
        name = (found["name"] or "").lower()
        if found["entity"]:
            yield *found.span(), html.unescape(found[0])
        elif name in _BLOCKS:
            yield *found.span(), BREAK
        elif name == "br":
            yield found.start(), found.end() + text.startswith("\n", found.end()), "\n"
        elif is_html or not name or name in _INLINE:
            yield *found.span(), ""


def source_spacing(text: str) -> Iterator[Change]:
    """In an HTML file, only tags end lines."""
    for found in _SOURCE_SPACE.finditer(text):
        yield *found.span(), "" if _SPACE_IN_JAPANESE.match(text, found.start()) else " "


def cues(text: str) -> Iterator[Change]:
    """A cue's number and times become a line's end, since a sentence may go on in the next."""
    for found in _CUES.finditer(text) if _TIMING.search(text) else ():
        yield *found.span(), "" if found["position"] else "\n"


def markdown_blocks(text: str) -> Iterator[Change]:
    """Front matter, code, link targets and the rules of tables."""
    return ((*found.span(), BREAK) for found in _MARKDOWN_BLOCKS.finditer(text))


def markdown_marks(text: str) -> Iterator[Change]:
    """Emphasis, links, images and the marks of quotation."""
    for found in _MARKDOWN.finditer(text) if _MAY_BE_MARKDOWN.search(text) else ():
        for group in ("open", "close") if found["open"] else (0,):
            yield *found.span(group), ""
