"""Find the words of a sentence that may form an expression, side by side or split."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from xdgdict.languages.english.grammar import SyntaxCandidates
from xdgdict.languages.english.readings import Reading
from xdgdict.languages.english.tokens import hyphenated_words, tokenize
from xdgdict.lexicon.entry import WORDNET_POS, WrittenEntry
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.lexicon.wordnet import WordNet

# The closeness of words that hyphens join, which asks nothing of the tree.
HYPHENATED = "hyphenated"

_LONGEST_GAP = 6
_IN_A_GAP = ("DET", "PRON", "NOUN", "PROPN", "ADJ", "NUM", "ADV", "CCONJ", "SYM")
_LONGEST_COMPOUND = 4
# After a verb these may be its particles, and then do not belong to a noun.
_PARTICLES = frozenset({"up", "down", "in", "out", "on", "off", "over", "around", "through", "by"})
_LINKING_WORDS = ("of", "in", "on", "for", "and", "to")
_OPENS_ADVERB = ("ADP", "ADV", "SCONJ")
_LIGHT = ("DET", "ADP", "PART", "PUNCT", "SCONJ", "CCONJ", "AUX", "PRON")
# In a headword these stand for any word of their kind: MAKE UP ONE'S MIND.
_PLACEHOLDERS = {
    "one's": {"my", "your", "his", "her", "its", "our", "their"},
    "oneself": {"myself", "yourself", "himself", "herself", "itself"}
    | {"ourselves", "yourselves", "themselves"},
}


class Occurrence(NamedTuple):
    """`head` carries the expression. `closeness` says how `members` must hang on it."""

    lemma: str
    wordnet_pos: str
    head: int
    members: tuple[int, ...]
    closeness: str

    @property
    def is_opaque(self) -> bool:
        """A mother-in-law is no mother and no law, so its words must not stand in for it."""
        return self.closeness == HYPHENATED and self.wordnet_pos == "n" and len(self.members) > 2


def occurrences(sentence: SyntaxCandidates, lexicon: Lexicon, language: str) -> list[Occurrence]:
    spellings = [
        {spelling for reading in of_word for spelling in (reading.form, *reading.lemmas)}
        for of_word in sentence.readings
    ]
    present = set[str]().union(*spellings)
    written = [
        _written_occurrence(entry, places, sentence)
        for start, of_word in enumerate(spellings)
        for entry in {
            entry: None
            for spelling in sorted(of_word)
            for entry, words in _expressions_among(lexicon.entries(spelling), language)
            if words <= present
        }
        for places in _places(entry, start, spellings, sentence)
    ]
    taken = {(found.lemma, found.head) for found in written}
    listed = [
        found
        for found in in_wordnet(sentence, lexicon.wordnet)
        if (found.lemma, found.head) not in taken
    ]
    return list(dict.fromkeys(written + listed))


@lru_cache(maxsize=4096)
def _expressions_among(
    entries: tuple[WrittenEntry, ...], language: str
) -> list[tuple[WrittenEntry, set[str]]]:
    """Each with the words that a sentence must have for it."""
    return [
        (entry, set(words) - _PLACEHOLDERS.keys())
        for entry in entries
        if len(words := headword_tokens(entry.headword)) > 1
        and (language in entry.translations or not entry.translations)
    ]


@lru_cache(maxsize=32768)
def headword_tokens(headword: str) -> tuple[str, ...]:
    return tuple(
        part
        for word in headword.split()
        for part in (
            [word] if word in _PLACEHOLDERS else [t.plain for t in tokenize(f"{word} x")][:-1]
        )
    )


def _places(
    entry: WrittenEntry, start: int, spellings: Sequence[set[str]], sentence: SyntaxCandidates
) -> list[tuple[int, ...]]:
    """Where the headword's tokens stand. Only a verb's may stand apart: "pick it up"."""
    first, *rest = headword_tokens(entry.headword)
    reach = 1 + _LONGEST_GAP * (entry.pos in ("verb", "aux"))
    inflects = entry.pos in ("verb", "aux", "noun", "adj")

    def stands_at(word: str, place: int) -> bool:
        reading = sentence.likeliest[place]
        is_short = reading.form in ("an", "n't") or reading.form[0] == "'"
        here = spellings[place] if inflects or is_short else {reading.form}
        return word in here or reading.form in _PLACEHOLDERS.get(word, ())

    found: list[tuple[int, ...]] = [(start,)] if stands_at(first, start) else []
    for word in rest:
        found = [
            (*places, place)
            for places in found
            for place in range(places[-1] + 1, min(places[-1] + 1 + reach, len(spellings)))
            if stands_at(word, place)
            and _may_part(sentence.likeliest[places[-1] + 1 : place], sentence.likeliest[place])
        ]
    return found


def _may_part(gap: Sequence[Reading], after: Reading) -> bool:
    """An object or modifiers may come between, but "have money to buy" has no HAVE TO."""
    allowed = ("ADV",) if after.tag == "TO" else _IN_A_GAP
    return all(
        word.pos in allowed or word.tag in ("POS", "HYPH") or word.form == "of" for word in gap
    )


def _written_occurrence(
    entry: WrittenEntry, places: tuple[int, ...], sentence: SyntaxCandidates
) -> Occurrence:
    head = _carrier(entry.pos, places, sentence)
    closeness = _closeness(places, sentence)
    if entry.pos in ("verb", "aux") and len(places) == 2:
        is_preposition = sentence.likeliest[places[1]].tag == "IN"
        stays = sentence.likeliest[places[1]].form not in _PARTICLES and places[1] == head + 1
        closeness = "near" if is_preposition and stays else "particle"
    members = tuple(place for place in places if place != head)
    return Occurrence(entry.headword, WORDNET_POS.get(entry.pos, ""), head, members, closeness)


def _closeness(places: tuple[int, ...], sentence: SyntaxCandidates) -> str:
    is_joined = (places[0], places[-1]) in hyphenated_words(sentence.tokens)
    return HYPHENATED if is_joined and len(places) == places[-1] - places[0] + 1 else "near"


def _carrier(pos: str, places: tuple[int, ...], sentence: SyntaxCandidates) -> int:
    if pos in ("verb", "aux"):
        return places[0]
    if pos in ("noun", "name"):
        linked = [p for p in places[1:-1] if sentence.likeliest[p].form in _LINKING_WORDS]
        if linked:
            return linked[0] - 1 - (sentence.likeliest[linked[0] - 1].form == "-")
        return _topmost([p for p in places[::-1] if sentence.likeliest[p].form != "-"], sentence)
    if pos == "pn":
        return _topmost(places, sentence)  # it is the one that fills a verb's slot
    content = [place for place in places if sentence.likeliest[place].pos not in _LIGHT]
    return _topmost(content or places, sentence)


def _topmost(places: Sequence[int], sentence: SyntaxCandidates) -> int:
    outward = (p for p in places if sentence.likeliest_edges[p].head not in places)
    return next(outward, places[0])


def in_wordnet(sentence: SyntaxCandidates, wordnet: WordNet) -> list[Occurrence]:
    finders = (_compounds, _hyphenated_nouns, _phrasal_verbs, _set_phrases)
    return [found for finder in finders for found in finder(sentence, wordnet)]


def _set_phrases(sentence: SyntaxCandidates, wordnet: WordNet) -> Iterator[Occurrence]:
    """Words side by side that may be a verb (take place) or an adverb (at all)."""
    words = sentence.likeliest
    for first, reading in enumerate(words):
        part = "v" if reading.pos == "VERB" else "r" if reading.pos in _OPENS_ADVERB else ""
        lemma = reading.lemmas[0] if part == "v" else reading.form
        for last in range(first + 1, min(first + 3, len(words))) if part else ():
            lemma += f" {words[last].form}"
            is_particle = sentence.likeliest_edges[last].label == "compound:prt"
            if not (is_particle and last == first + 1) and wordnet.has_phrase(lemma, part):
                yield _side_by_side(lemma, part, first, last, sentence)


def _compounds(sentence: SyntaxCandidates, wordnet: WordNet) -> Iterator[Occurrence]:
    words = sentence.likeliest
    for last, reading in enumerate(words):
        part = {"NOUN": "n", "PROPN": "n", "ADJ": "a", "VERB": "a"}.get(reading.pos, "")
        for first in range(max(last - _LONGEST_COMPOUND + 1, 0), last) if part else ():
            if words[first].pos in _LIGHT or (part == "a" and words[last - 1].form != "-"):
                continue
            before = [word.form for word in words[first:last]]
            for ending in dict.fromkeys([reading.lemmas[0], reading.form]):
                lemma = " ".join([*before, ending]).replace(" - ", "-").replace(" 's", "'s")
                if wordnet.has_phrase(lemma, part):
                    yield _side_by_side(lemma, part, first, last, sentence)


def _hyphenated_nouns(sentence: SyntaxCandidates, wordnet: WordNet) -> Iterator[Occurrence]:
    """Of three words or more, with the plural on either end: sons-in-law, merry-go-rounds."""
    words = sentence.likeliest
    for first, last in hyphenated_words(sentence.tokens):
        middle = "".join(word.form for word in words[first + 1 : last])
        starts, ends = ((words[end].lemmas[0], words[end].form) for end in (first, last))
        for lemma in dict.fromkeys(start + middle + end for start in starts for end in ends):
            if last - first >= _LONGEST_COMPOUND and wordnet.has_phrase(lemma, "n"):
                yield _side_by_side(lemma, "n", first, last, sentence)


def _side_by_side(
    lemma: str, part: str, first: int, last: int, sentence: SyntaxCandidates
) -> Occurrence:
    places = tuple(range(first, last + 1))
    head = _carrier({"v": "verb", "r": "adv"}.get(part, "noun"), places, sentence)
    return Occurrence(
        lemma, part, head, tuple(p for p in places if p != head), _closeness(places, sentence)
    )


def _phrasal_verbs(sentence: SyntaxCandidates, wordnet: WordNet) -> Iterator[Occurrence]:
    for head, particle, label in sentence.edges:
        if label == "compound:prt":
            lemma = f"{sentence.likeliest[head].lemmas[0]} {sentence.likeliest[particle].form}"
            if wordnet.has_phrase(lemma, "v"):
                yield Occurrence(lemma, "v", head, (particle,), "particle")
