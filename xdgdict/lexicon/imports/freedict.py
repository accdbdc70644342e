"""FreeDict dictionaries from English: as dictd files (Debian's packages) or as TEI."""

import re
import string
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from xdgdict.lexicon.imports.glossary import Glossary, Row, bad_import
from xdgdict.textfiles import decode, read_unpacked, split_lines

DICTD_ENDINGS = (".index", ".dict.dz", ".dict")

_DIGITS = string.ascii_uppercase + string.ascii_lowercase + string.digits + "+/"
_PAIR = re.compile(r"(?<![a-z])([a-z]{3})-([a-z]{3})(?![a-z])")
_POS = {"n": "n", "pn": "n", "v": "v", "vt": "v", "vi": "v", "adj": "a", "adv": "r"}
_HEADWORD = re.compile(r"(.*?)(?: /| <|$)")
_TAG = re.compile(r"<(\w+)")
_ASIDE = re.compile(r"<[^>]*>|\[[^\]]*\]|\{[^}]*\}|\([^)]*\)| \d+\.$")


def read_dictd(path: Path) -> Glossary:
    stem = next(path.name.removesuffix(end) for end in DICTD_ENDINGS if path.name.endswith(end))
    language = _target_language(path)
    index, packed, plain = (path.with_name(stem + ending) for ending in DICTD_ENDINGS)
    data = read_unpacked(plain if plain.exists() and not packed.exists() else packed)
    spans: dict[tuple[int, int], str] = {}
    for number, line in enumerate(split_lines(decode(read_unpacked(index), str(index))), 1):
        if line:
            word, start, size = _index_line(line, len(data), f"{index}:{number}")
            spans.setdefault((start, size), word)
    articles = [(word, decode(data[a : a + n], str(path))) for (a, n), word in spans.items()]
    title = next(
        (text for word, text in articles if word.replace("-", "") == "00databaseshort"), ""
    )
    # Some dictionaries file "bank note" under "bank"; its longer pronunciation gives it away.
    articles.sort(key=lambda article: len(article[1].partition("\n")[0].partition(" <")[0]))
    rows = [row for word, text in articles if word[:2] != "00" for row in _article_rows(text)]
    return Glossary(language, rows, title.strip().rpartition("\n")[2].strip())


def read_tei(path: Path, data: bytes) -> Glossary:
    try:
        root = ElementTree.fromstring(data)
    except ElementTree.ParseError as error:
        raise bad_import(f"{path} is not valid XML: {error}") from error
    rows = []
    for entry in root.iterfind(".//{*}entry"):
        spellings = ("".join(orth.itertext()) for orth in entry.iterfind("{*}form//{*}orth"))
        words = [*filter(None, dict.fromkeys(each.strip().lower() for each in spellings))]
        pos = _POS.get(entry.findtext(".//{*}gramGrp/{*}pos", ""), "")
        for sense in entry.iterfind(".//{*}sense"):
            gloss = " ".join(each.text or "" for each in sense.iterfind(".//{*}def"))
            quotes = (q.text for q in sense.iterfind("{*}cit[@type='trans']/{*}quote") if q.text)
            rows += [Row(word, pos, gloss, quote.strip()) for quote in quotes for word in words]
    return Glossary(_target_language(path), rows, root.findtext(".//{*}title", "").strip())


def _target_language(path: Path) -> str | None:
    pair = _PAIR.search(path.name)
    if pair and pair[1] != "eng" and pair[2] == "eng":
        raise bad_import(f"{path.name} translates into English; add eng-{pair[1]} instead")
    return pair[2] if pair and pair[1] == "eng" else None


def _index_line(line: str, data_size: int, place: str) -> tuple[str, int, int]:
    word, *numbers = line.split("\t")[:3]
    if len(numbers) != 2 or not set("".join(numbers)) <= set(_DIGITS):
        raise bad_import(f"{place}: this is no line of a dictd index")
    start, size = (sum(_DIGITS.index(c) << 6 * i for i, c in enumerate(n[::-1])) for n in numbers)
    if start + size > data_size:
        raise bad_import(f"{place}: the index points past the end of the dictionary")
    return word, start, size


def _article_rows(article: str) -> Iterator[Row]:
    """After the headword come senses, numbered if several: translations, then any gloss."""
    heading, *lines = article.rstrip().split("\n")
    senses: list[list[str]] = []
    for line in lines:
        number = f"{len(senses) + 1}. "
        if line.startswith(number) or not senses:
            senses.append([line.removeprefix(number)])
        elif not line.startswith(" "):
            senses[-1].append(line)
    word = _HEADWORD.findall(heading)[0].strip().lower()
    tags = (_POS[tag] for tag in _TAG.findall(heading) if tag in _POS)
    pos = next(tags, "")
    for translations, *gloss in senses:
        for lemma in re.split("[,;]", _ASIDE.sub("", translations)):
            if lemma.strip():
                yield Row(word, pos, " ".join(gloss), " ".join(lemma.split()))
