"""JMdict's senses for a headword, and their glosses made into short English lemmas."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from xdgdict.languages.japanese.reading.sentence import Headword
from xdgdict.lexicon import jmdict
from xdgdict.lexicon.wordnet import WordNet

_MOST_WORDS = 4
_SHORT_CAUSATIVE = dict(zip("わかがたばまら", "うくぐつぶむる", strict=True))  # 手伝わす
_OUT_OF_USE = {"archaism", "obscure term", "obsolete term"}
_ASIDE = re.compile(r"\s*\((?:[^()]|\([^()]*\))*\)|\s*\.\.\.|[!?]")
_VERB = re.compile("^(Godan|Ichidan|Kuru|suru verb|su verb|irregular|noun or participle)")
# JMdict's parts of speech that each of Sudachi's may stand for.
_TAGS = {
    "noun": re.compile("noun|adjectival|adverb|pronoun|numeric|expr|'taru"),
    "pronoun": re.compile("pronoun|adverb"),
    "adnominal": re.compile("pre-noun|noun or verb acting"),
    "na-adjective": re.compile("adjectival|adverb|nouns which|'taru|noun or verb acting"),
    "adverb": re.compile("adverb|adjectival|expr|conjunction"),
    "conjunction": re.compile("conjunction|expr|adverb"),
    "interjection": re.compile("interjection|expr"),
    "prefix": re.compile("prefix|noun, used as a prefix"),
    "suffix": re.compile("suffix|noun, used as a suffix|counter|auxiliary adjective"),
}
# The ending of a gloss, and that of the word to try in its place: arrival, arrive.
_DERIVATIONS = {
    "suru": ("v", "ing/ ing/e ication/y ation/e ation/ ion/e ion/ sion/d sion/de ment/ al/e al/"),
    "adjective": ("r", "y/ily le/ly /ly"),
    "na-adjective": ("r", "y/ily le/ly ic/ically /ly"),
}


class Meaning(NamedTuple):
    """A sense, with its word's rank among the homographs and its own in that word."""

    word: jmdict.JMdictWord
    sense: jmdict.Sense
    word_rank: int
    sense_rank: int

    @property
    def definition(self) -> str:
        return "; ".join(self.sense.glosses)


def meanings(headword: Headword) -> list[Meaning]:
    """Those that fit the spelling and the part of speech, or else all."""
    found = [
        Meaning(word, sense, word_rank, sense_rank)
        for word_rank, word in enumerate(_words(headword))
        for sense_rank, sense in enumerate(word.senses)
    ]
    for fits in (_fits_use, _fits_spelling, lambda m, _: _OUT_OF_USE.isdisjoint(m.sense.notes)):
        found = [meaning for meaning in found if fits(meaning, headword)] or found
    return found


def read_so(headword: Headword) -> list[Meaning]:
    """Every sense of the words with this spelling and reading, however rare."""
    words = [*jmdict.words(headword.lemma), *jmdict.words(headword.normal)]
    if headword.reading:
        words = [word for word in words if is_read(word, headword)] or words
    return [
        Meaning(word, sense, word_rank, sense_rank)
        for word_rank, word in enumerate({word.id: word for word in words}.values())
        for sense_rank, sense in enumerate(word.senses)
    ]


def is_read(word: jmdict.JMdictWord, headword: Headword) -> bool:
    return headword.reading in map(jmdict.hiragana, word.readings)


def _words(headword: Headword) -> list[jmdict.JMdictWord]:
    written, normal = jmdict.words(headword.lemma), jmdict.words(headword.normal)
    if not normal and headword.use == "verb" and headword.normal[-2:-1] in _SHORT_CAUSATIVE:
        normal = jmdict.words(headword.normal[:-2] + _SHORT_CAUSATIVE[headword.normal[-2]])
    found = list({word.id: word for word in (*written, *normal)}.values())
    # Sudachi's reading and normal spelling are usually right, but a common word stays in the race.
    found.sort(
        key=lambda word: (not word.commonness, not is_read(word, headword), word not in normal)
    )
    has_common = any(word.commonness for word in found)
    likely = (
        word
        for word in found
        if word.commonness or not has_common or _is_meant(word, headword, normal)
    )
    adverbs = jmdict.words(headword.normal[:-1] + "く") if headword.use == "adjective" else []
    return [*list(likely)[:_MOST_WORDS], *adverbs[:1]]


def _is_meant(
    word: jmdict.JMdictWord, headword: Headword, normal: Sequence[jmdict.JMdictWord]
) -> bool:
    is_spelt = headword.normal in word.spellings or word.is_usually_kana
    is_spelt |= headword.use in ("prefix", "suffix")
    return word in normal and is_spelt and is_read(word, headword)


def _fits_use(meaning: Meaning, headword: Headword) -> bool:
    tags = meaning.sense.tags
    if headword.use == "suru":
        return any(map(_VERB.match, tags))
    if headword.use == "adjective":
        return any("(keiyoushi)" in tag or "(fukushi)" in tag for tag in tags)
    is_verb = any(_VERB.match(tag) and not tag.startswith("noun") for tag in tags)
    if headword.use == "verb":
        return is_verb
    if headword.use in _TAGS and not any(map(_TAGS[headword.use].match, tags)):
        return False
    return not (is_verb and headword.use == "noun") and "particle" not in tags


def _fits_spelling(meaning: Meaning, headword: Headword) -> bool:
    only = meaning.sense.only
    return not only or not {headword.lemma, headword.normal, headword.reading}.isdisjoint(only)


def short(gloss: str) -> str:
    """ "to put on (glasses, etc.)" becomes "put on"."""
    bare = _ASIDE.sub("", gloss).strip(" ,") or gloss.strip("()")
    return re.sub(r"^(?:to|an?|the) (?!(?:the|an?|little|few|lot)\b)", "", bare)


def derived(lemmas: Sequence[str], use: str, wordnet: WordNet) -> Iterator[tuple[str, str]]:
    """JMdict glosses 到着する as "arrival" and 早く under "quick": each with its verb or adverb."""
    pos, changes = _DERIVATIONS.get(use, ("", ""))
    tried = [
        (lemma, lemma.removesuffix(old) + new)
        for lemma in lemmas
        for old, new in (change.split("/") for change in changes.split())
        if lemma.endswith(old) and lemma.isalpha() and len(lemma) > len(old) + 2
    ]
    first = {lemma: word for lemma, word in reversed(tried) if wordnet.senses(word, pos)}
    return reversed(first.items())
