"""What a line's end means: the end of a heading or an item, or only the edge of the page."""

from collections.abc import Callable, Iterator
from itertools import pairwise

import regex

from xdgdict.languages import extras
from xdgdict.languages.japanese.analyser import morphemes
from xdgdict.languages.japanese.script import has_japanese_script
from xdgdict.tasks.cleaning.cleaned import BREAK, Change

_MARKS = regex.compile(
    r"""^[^\S\n]*(?: \#{1,6}[ ]+(?=\S)(?:.*?(?P<heading_end>(?:[ ]\#{1,6})?[ ]?\n))?
                   | [-*+–][ \t]+(?:\[[ xX]\][ ])?(?=\S) | -(?=\p{Lu}\p{Ll}|I\b)
                   | [•◦‣▪●○■□◆◇▶►・①-⑳\uf0b7][^\S\n]*(?=[^\s・●○])
                   | (?P<number>\d{1,2}[.)][ \t]+|[(（]\d{1,2}[)）][ ]?|\d{1,2}[．）])(?=[^\s\d])
                   | [-=*_]{3,}[ ]*$ )""",
    regex.VERBOSE | regex.MULTILINE,
)
_HEADING_MARK = regex.compile(r"\s*#+ +")
_BROKEN_WORD = regex.compile(
    r"[-‐](?<=(\p{Latin}{1,40}).)(?P<gap>[ \t]*\n[ \t]*| )(?=(\p{Latin}{1,40}))"
)
_LINE = regex.compile(r"\S(?:.*\S)?")
_STOPPED = regex.compile(r"[.!?。！？．][\"'”’)）」』]*$")
_RUNS_ON = regex.compile(
    r"(?:[,;&(—–-]|\b(?:a|an|the|of|to|in|on|at|by|for|from|with|and|or|but|as|that|is|are|was|"
    r"were|my|his|her|our|their|your))$"
)
# No name starts so, and in the middle of a sentence these have no capital.
_OPENER = regex.compile(
    r"[\"“]?(?:We|You|He|She|It|They|Th(?:e|is|at|ere|ese|ose)|An?|My|Our|Wh(?:at|ere|en|y|o)|How"
    r"|In|On|At|If|For|But|And|So|Do|Are|Is|Can|Let|Please|Yes|No)\b"
)
_POLITE_END = regex.compile("(?:です|ます|でした|ました|ません|ましょう|ください)[かねよ]?$")
_AFTER_POLITE_END = regex.compile(
    "(?:が|から|けど|ので|し|と|か|ね|よ|でした)*[、。？！」）]|でした"
)
# A line that is this much of the longest near it was ended by the page's edge.
_FULL_ENGLISH, _FULL_JAPANESE, _NARROWEST_JAPANESE = 0.7, 0.9, 15
_LINES_NEAR, _CHARACTERS_ANALYSED = 3, 10


def list_marks(text: str) -> Iterator[Change]:
    """The marks of items and headings go, and each starts a sentence."""
    marks = list(_MARKS.finditer(text))
    # A lone number may be the end of a sentence that wrapped.
    is_numbered = sum(bool(mark["number"]) for mark in marks) > 1
    for mark in marks:
        if mark["heading_end"] and (hashes := _HEADING_MARK.match(text, mark.start())):
            yield *hashes.span(), BREAK
            yield *mark.span("heading_end"), BREAK
        elif is_numbered or not mark["number"] or not text[: mark.start()][-2:].strip(".:\n"):
            yield *mark.span(), BREAK


def broken_words(text: str, is_word: Callable[[str], bool]) -> Iterator[Change]:
    """The hyphen of "govern-ment" goes with the line's end, and that of "well-known" stays."""
    for found in _BROKEN_WORD.finditer(text) if "-" in text or "‐" in text else ():
        first, gap, second = found.groups()
        is_whole = is_word(f"{first}{second}".lower())
        is_compound = is_word(first.lower()) and is_word(second.lower())
        if "\n" not in gap:
            # Some viewers copy a line's end as a space; but "pre- and post-war" is as written.
            if is_whole and not is_compound:
                yield *found.span(), ""
        elif is_whole and not is_word(f"{first}-{second}".lower()):
            yield *found.span(), ""
        elif second not in ("and", "or") or text.startswith("-", found.end(3)):
            keeps_hyphen = is_whole or is_compound or second[0].isupper()
            yield *found.span("gap" if keeps_hyphen else 0), ""


def line_ends(text: str) -> Iterator[Change]:
    lines = list(_LINE.finditer(text)) if "\n" in text else []
    for number, (line, following) in enumerate(pairwise(lines)):
        gap = line.end(), following.start()
        if text.count("\n", *gap) > 1 or _STOPPED.search(line[0][-6:]):
            continue
        near = [each[0] for each in lines[max(number - _LINES_NEAR, 0) : number + _LINES_NEAR + 1]]
        if has_japanese_script(line[0]) and has_japanese_script(following[0]):
            if _japanese_goes_on(line[0], following[0], near):
                yield *gap, ""
        elif _english_ends(line[0], following[0], max(map(len, near))):
            yield *gap, BREAK


def _english_ends(line: str, following: str, width: int) -> bool:
    first = following.lstrip("\"“'‘([")[:1]
    if not first or first.islower() or _RUNS_ON.search(line[-8:]):
        return False
    if line.endswith(":") or _OPENER.match(following):
        return True
    words = line.split()
    is_title = all(not word[0].islower() or len(word) <= 3 for word in words)
    had_room = len(line) + len(following.split()[0]) < _FULL_ENGLISH * width
    return had_room or (is_title and not first.isdigit() and not line.isupper())


def _japanese_goes_on(line: str, following: str, near: list[str]) -> bool:
    """Chat and lyrics end their sentences with the line, and a page wraps anywhere."""
    if _POLITE_END.search(line[-8:]):
        return bool(_AFTER_POLITE_END.match(following))
    if line[-1] in "、，「（" or following[0] in "、。，」）ーっゃゅょ":
        return True
    is_full = len(line) >= max(_NARROWEST_JAPANESE, _FULL_JAPANESE * max(map(len, near)))
    if is_full and any("。" in each for each in near):
        return True
    if not extras.is_installed("ja"):
        return False
    tail = line[-_CHARACTERS_ANALYSED:]
    words = morphemes(tail + following[:_CHARACTERS_ANALYSED])
    before = [word for word in words if word.start < len(tail)]
    if not before or len(before) == len(words) or before[-1].end > len(tail):
        return bool(before)
    last, first = before[-1], words[len(before)]
    if first.tags[0] in ("助詞", "助動詞", "接尾辞"):
        return True
    if last.tags[0] == "助詞":
        return last.tags[1] != "終助詞"
    return last.tags[0] in ("接頭辞", "連体詞") or (first.lemma, last.tags[0]) == ("する", "名詞")
