"""Each word of Tatoeba's Japanese sentences, with its context and the English of its sentence."""

import re
import zlib
from array import array
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import permutations
from pathlib import Path

import lemminflect

from scripts.corpora.readers import rows
from xdgdict.languages.japanese.analyser import morphemes
from xdgdict.languages.japanese.phrases import phrases
from xdgdict.languages.japanese.reading.candidates import Candidate, Options, is_expression
from xdgdict.languages.japanese.reading.context import MOST_FEATURES, features
from xdgdict.languages.japanese.reading.expressions import expressions
from xdgdict.languages.japanese.reading.sentence import Headword, SegmentedSentence
from xdgdict.languages.word_sets import word_set
from xdgdict.learning.tables import feature_key

_HELD_OUT_ONE_IN = 40
_LEAST_LIFT = 2.5
_MOSTLY = 0.85
_LIGHT_WORDS = word_set("be do have to a an the of in it someone something")


@dataclass
class Occurrences:
    """Parallel lists. `parts` gives an expression's content words, as indexes into them."""

    headwords: list[Headword] = field(default_factory=list)
    sentences: list[int] = field(default_factory=list)
    features: "array[int]" = field(default_factory=lambda: array("I"))
    parts: dict[int, list[int]] = field(default_factory=dict)


def translations(corpora: Path) -> dict[str, str]:
    """Each Japanese sentence with all its English."""
    english: dict[str, str] = defaultdict(str)
    for japanese, translation, *_ in rows(corpora / "tatoeba-ja-en.tsv.gz"):
        english[japanese] += f"{translation} "
    return english


def is_held_out(japanese: str) -> bool:
    return zlib.crc32(japanese.encode()) % _HELD_OUT_ONE_IN == 0


def english_words(text: str) -> set[str]:
    return {lemma for word in re.findall(r"\w+", text.lower()) for lemma in _lemmas(word)}


@cache
def _lemmas(word: str) -> set[str]:
    return {
        word,
        *(lemma for of_pos in lemminflect.getAllLemmas(word).values() for lemma in of_pos),
    }


def occurrences(texts: list[str]) -> Occurrences:
    found = Occurrences()
    key, shared = cache(feature_key), cache(lambda headword: headword)
    for number, text in enumerate(texts):
        sentence = SegmentedSentence(phrases(morphemes(text)))
        row_of = {place: len(found.headwords) + i for i, place in enumerate(sentence.headwords)}
        words = list(sentence.headwords.items())
        for each in expressions(sentence):
            member_rows = [row_of[place] for place in each.members if place in row_of]
            found.parts[len(found.headwords) + len(words)] = member_rows
            words.append((each.carrier, each.headword))
        for place, headword in words:
            keys = [*map(key, features(sentence, place))]
            found.features.extend(keys + [0] * (MOST_FEATURES - len(keys)))
            found.headwords.append(shared(headword))
            found.sentences.append(number)
    return found


Right = tuple[int, ...]


def needed_words(english: str) -> frozenset[str]:
    """The words that a translation must have to count as using this lemma."""
    return frozenset(re.findall(r"\w+", english.lower().replace("one's", ""))) - _LIGHT_WORDS


def labels(
    found: Occurrences, english: Sequence[set[str]], options: Mapping[Headword, Options]
) -> list[Right]:
    """For each occurrence, the candidates that its translation uses; often none."""
    spread = Counter(word for words in english for word in words)
    chances = {word: count / len(english) for word, count in spread.items()}
    by_headword = defaultdict(list)
    for row, headword in enumerate(found.headwords):
        by_headword[headword].append(row)
    right: list[Right] = [()] * len(found.headwords)
    for headword, group in by_headword.items():
        used = _used(options[headword], [english[found.sentences[row]] for row in group], chances)
        for row, numbers in zip(group, used, strict=True):
            right[row] = numbers
    for row, parts in found.parts.items():
        literal = len(options[found.headwords[row]].candidates) - 1
        right[row] = _expression_label(right[row], literal, [bool(right[part]) for part in parts])
    return right


def _used(options: Options, english: list[set[str]], chances: Mapping[str, float]) -> list[Right]:
    by_word, light = defaultdict(list), []
    for number, candidate in enumerate(options.candidates):
        if needed := needed_words(candidate.english):
            by_word[min(needed, key=lambda word: chances.get(word, 0))].append((number, needed))
        elif candidate.english in ("be", "do", "have") and _is_main_meaning(candidate):
            light.append((number, candidate.english))
    keys = set(by_word)
    matches = [
        [(n, key) for key in keys & words for n, needed in by_word[key] if needed <= words]
        for words in english
    ]
    # A word that is hardly commoner here than anywhere else is there by chance.
    counts = Counter(key for matched in matches for key in {key for _, key in matched})
    real = {
        key
        for key, count in counts.items()
        if count / len(english) > min(_LEAST_LIFT * chances[key], 0.5)
    }
    parts = _mere_parts(options, Counter(n for matched in matches for n, _ in matched))
    return [
        tuple(sorted(n for n, key in matched if key in real and n not in parts))
        or tuple(n for n, word in light if word in words)
        for matched, words in zip(matches, english, strict=True)
    ]


def _mere_parts(options: Options, uses: Mapping[int, int]) -> set[int]:
    """Candidates that mostly occur inside a longer one: "department" in "department store"."""
    words = {n: needed_words(options.candidates[n].english) for n in uses}
    return {
        part
        for part, whole in permutations(uses, 2)
        if words[part] < words[whole] and uses[whole] >= _MOSTLY * uses[part]
    }


def _is_main_meaning(candidate: Candidate) -> bool:
    return any(meaning.word_rank == 0 and meaning.sense_rank < 3 for meaning in candidate.meanings)


def worth(options: Options, candidate: Candidate) -> float:
    """What an example counts for. A one-word gloss of JMdict's is the best kind of lemma."""
    if is_expression(options.headword):
        return 1
    if candidate.meanings and not candidate.is_derived:
        return (
            0.3
            if " " in candidate.english.removeprefix("be ") or not needed_words(candidate.english)
            else 1
        )
    # JMdict glosses 到着する with nouns, so its verbs come from elsewhere.
    if options.headword.use == "suru":
        return 0.3
    return 0.15 if candidate.pattern else 0.05


def _expression_label(used: Right, literal: int, parts_used: list[bool]) -> Right:
    """Word by word is right only where the translation has some of the words."""
    is_several = len(parts_used) > 1
    if any(parts_used):
        return (literal,) if is_several and all(parts_used) else (*used, literal)
    return used or (tuple(range(literal)) if is_several else ())
