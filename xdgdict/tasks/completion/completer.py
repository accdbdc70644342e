"""Complete sentences: offer each word its links, and let the solver choose them together."""

import time
from collections.abc import Iterator, Mapping, Sequence
from math import exp
from typing import NamedTuple

from xdgdict.errors import Error
from xdgdict.languages.japanese.analysis import governed_words
from xdgdict.languages.japanese.features import link_of
from xdgdict.languages.japanese.grammar import COMPLETING, Node, PhraseProblem, Tree
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.particles import stack
from xdgdict.languages.japanese.roles import LOOSE
from xdgdict.languages.japanese.scorer import scorer
from xdgdict.tasks.completion import links
from xdgdict.tasks.completion.choices import Wording, as_given, wordings
from xdgdict.tasks.completion.endings import (
    Ending,
    Options,
    ending,
    heard_endings,
    is_question_word,
)
from xdgdict.tasks.completion.joining import joined, phrase_of
from xdgdict.tasks.completion.lattice import Position
from xdgdict.tasks.completion.pruning import pruned
from xdgdict.tasks.completion.reasons import Reason, reason
from xdgdict.tasks.completion.results import Candidate, CompletedPhrase, Completion, Verb
from xdgdict.tasks.completion.verbs import VerbRanker

MOST_CANDIDATES = 20
_VERBS = 8
_MOST_TRIES = 8
_SECONDS = 3.0


class _Found(NamedTuple):
    weight: float
    words: Sequence[str]
    tree: Tree
    ending: Ending


class Completer:
    def __init__(self, lexicon: JapaneseLexicon) -> None:
        self._lexicon = lexicon
        self._verbs = VerbRanker(lexicon)

    def complete(self, positions: Sequence[Position], options: Options, count: int) -> Completion:
        if not isinstance(count, int) or not 1 <= count <= MOST_CANDIDATES:
            raise Error(
                "bad_count", f"the count must be from 1 to {MOST_CANDIDATES}, not {count!r}"
            )
        found = list(self._search(positions, options, count))
        # Pruning every lattice costs more than it saves: the likeliest wordings mostly work.
        if not any(each.tree.is_spanning for each in found):
            narrowed = pruned(positions, self._lexicon)
            if narrowed != positions:
                found = list(self._search(narrowed, options, count)) or found
        if not found:
            advice = "offer other function words, or leave them out to have them generated"
            raise Error("no_sentence", f"no function word offered can follow its word; {advice}")
        found.sort(key=lambda each: -each.weight)
        texts: dict[str, tuple[float, list[CompletedPhrase]]] = {}
        for each in found:
            phrases = self._phrases(each)
            text = "".join(phrase.text for phrase in phrases) + each.ending.mark
            texts.setdefault(text, (each.weight, phrases))
            if len(texts) == count:
                break
        shares = _shares([weight for weight, _ in texts.values()])
        candidates = [
            Candidate(text=text, score=share, phrases=phrases)
            for (text, (_, phrases)), share in zip(texts.items(), shares, strict=True)
        ]
        is_open = positions[-1].function_words is None
        verbs = self._omitted_verbs(found[0].words, options) if is_open else []
        return Completion(candidates=candidates, verbs=verbs)

    def _search(
        self, positions: Sequence[Position], options: Options, count: int
    ) -> Iterator[_Found]:
        """Complete the likeliest pairs of a wording and an ending, while there is time."""
        tries = _with_endings(wordings(positions), positions[-1].function_words, options)
        deadline = time.monotonic() + _SECONDS
        for weight, texts, end in sorted(tries, key=lambda each: -each[0])[:_MOST_TRIES]:
            for tree in self._trees(positions, texts, end, count):
                yield _Found(weight + tree.weight, texts, tree, end)
            if time.monotonic() > deadline:
                return

    def _trees(
        self, positions: Sequence[Position], texts: Sequence[str], end: Ending, count: int
    ) -> list[Tree]:
        judged = [*texts[:-1], end.judged]
        words = governed_words([phrase_of(text) for text in judged], self._lexicon)
        odds = scorer().odds(as_given(judged))
        offers = []
        for place, text in enumerate(texts[:-1]):
            if given := positions[place].function_words:
                offers.append(links.heard(text, given, odds[place]))
            else:
                is_asked = end.asks and is_question_word(text)
                offers.append(links.offered(text, words, place, odds[place], is_asked=is_asked))
        offers.append({link_of(words[-1].phrase): 0})
        if not all(offers):
            return []
        nodes = list(map(Node, words, odds, offers))
        trees = PhraseProblem(nodes, self._lexicon, COMPLETING, counts_cases=True).trees(count)
        # A phrase that is left loose escapes the count.
        return [tree for tree in trees if not _repeats_a_case(tree)] or trees[:1]

    def _phrases(self, found: _Found) -> list[CompletedPhrase]:
        phrases = []
        for place, (word, solved) in enumerate(zip(found.words, found.tree.phrases, strict=True)):
            is_last = solved.head is None
            made = found.ending.joined if is_last else joined(word, solved.link)
            why = (
                Reason(found.ending.because)
                if is_last
                else reason(found.tree, place, self._lexicon)
            )
            assert made is not None
            added = list(made.function_words)
            phrases.append(
                CompletedPhrase(word=word, text=made.text, function_words=added, **why._asdict())
            )
        return phrases

    def _omitted_verbs(self, texts: Sequence[str], options: Options) -> list[Verb]:
        last = phrase_of(texts[-1])
        if last.category != "noun" or last.is_predicate or is_question_word(texts[-1]):
            return []
        words = governed_words([phrase_of(text) for text in texts], self._lexicon)
        fits = self._verbs.rank(texts, words)[:_VERBS]
        verbs = []
        for fit, share in zip(fits, _shares([fit.weight for fit in fits]), strict=True):
            pattern = fit.pattern
            positions = [Position({word: 0}) for word in (*texts, pattern.predicate)]
            best = next(self._search(positions, options, 1))
            slots = (f"{noun.phrase.lemma} fits {slot.text}" for noun, slot in fit.slots)
            verbs.append(
                Verb(
                    verb=pattern.predicate,
                    reading=pattern.reading,
                    english=list(pattern.english),
                    score=share,
                    text="".join(phrase.text for phrase in self._phrases(best)) + best.ending.mark,
                    because=", ".join(slots),
                )
            )
        return verbs


def _with_endings(
    found: Sequence[Wording], heard: Mapping[str, float] | None, options: Options
) -> Iterator[tuple[float, Sequence[str], Ending]]:
    """Only the likeliest wording is refused for lacking the form; a homophone is passed over."""
    for wording in found:
        try:
            words = wording.words
            endings = heard_endings(words, heard) if heard else [(ending(words, options), 0)]
        except Error:
            if wording is found[0]:
                raise
            continue
        yield from ((wording.weight + weight, words, end) for end, weight in endings)


def _repeats_a_case(tree: Tree) -> bool:
    cases = [(particles := stack(solved.link)) and particles.case for solved in tree.phrases]
    loose = (
        case for case, solved in zip(cases, tree.phrases, strict=True) if solved.label == LOOSE
    )
    return any(case and cases.count(case) > 1 for case in loose)


def _shares(weights: Sequence[float]) -> list[float]:
    chances = [exp(weight - weights[0]) for weight in weights]
    return [round(chance / sum(chances), 4) for chance in chances]
