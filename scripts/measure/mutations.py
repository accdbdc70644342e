"""Wrong answers and reordered right ones, made from an exercise's most usual sentence."""

import random
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice, permutations

from xdgdict.languages.japanese.generation import situation
from xdgdict.languages.japanese.generation.grammar import Placed, grammar_of
from xdgdict.languages.japanese.generation.meaning import Lexeme
from xdgdict.languages.japanese.generation.roles import ROLES
from xdgdict.languages.japanese.generation.sentences import generate
from xdgdict.languages.japanese.generation.wordings import Wording
from xdgdict.languages.japanese.inflection import Kind
from xdgdict.tasks.diagnosis.exercises.exercise import Task

ORDER_KINDS = {"false_modification", "modification_obstacle", "modification_crossover"}
_PARTICLES = ("が", "を", "に", "で", "と", "から")
_UNLISTED = Lexeme("銀行", "ぎんこう")


class Mutations:
    def __init__(self, task: Task, seed: int = 0) -> None:
        self._grammar = grammar_of(task.meaning)
        self._random = random.Random(f"{task.id} {seed}")
        [self._phrases] = generate(self._grammar, 1)
        self._texts = [placed.wording.text for placed in self._phrases]
        self.sentence = "".join(self._texts)

    def wrong(self) -> Iterator[tuple[set[str], str]]:
        """One wrong answer of each kind that the sentence has room for, with the kinds."""
        by_kind: dict[str, list[str]] = {}
        for place, placed in enumerate(self._phrases):
            for kind, text in self._of_phrase(placed):
                texts = [*self._texts[:place], text, *self._texts[place + 1 :]]
                by_kind.setdefault(kind, []).append("".join(texts))
        yield from (({kind}, self._random.choice(choices)) for kind, choices in by_kind.items())
        yield from ((ORDER_KINDS, text) for text in islice(self._parted(), 1))
        if len(self._texts) > 1:
            *before, last, predicate = self._texts
            yield {"word_order"}, "".join([*before, predicate, last])

    def reordered(self, limit: int = 6) -> list[str]:
        """The main predicate's phrases in other orders."""
        blocks = self._blocks()
        orders = list(permutations("".join(self._texts[n] for n in block) for block in blocks))
        chosen = self._random.sample(orders, min(limit, len(orders)))
        return ["".join(order) + self._texts[-1] for order in chosen]

    def _blocks(self) -> list[list[int]]:
        blocks: list[list[int]] = [[]]
        root = self._phrases[-1].concept
        for place, placed in enumerate(self._phrases[:-1]):
            blocks[-1].append(place)
            if placed.concept in root.children:
                blocks.append([])
        return [block for block in blocks if block]

    def _of_phrase(self, placed: Placed) -> Iterator[tuple[str, str]]:
        concept, wording, meaning = placed.concept, placed.wording, self._grammar.meaning
        right = self._grammar.wordings[concept]

        def unless_right(kind: str, changed: Wording) -> Iterator[tuple[str, str]]:
            if all(changed.text != each.text for each in right):
                yield kind, changed.text

        if not wording.inflection and wording.particles:
            yield from unless_right("missing_connective", replace(wording, particles=""))
            for particle in _PARTICLES:
                yield from unless_right("wrong_connective", replace(wording, particles=particle))
        if wording.inflection and not wording.favour:
            ending = "ました" if wording.word.is_verb else "でした"
            ending = "かった" if wording.word.kind in (None, Kind.COPULA) else ending
            yield "wrong_inflection", wording.word.lemma + ending + "".join(wording.parts()[2:])
        if wording.favour:
            yield "wrong_inflection", wording.word.lemma + "".join(wording.parts()[1:])
            for verb in situation.GIVING:
                yield from unless_right("inappropriate_expression", replace(wording, favour=verb))
        for rival in situation.rivals(concept)[:3]:
            yield from unless_right("inappropriate_expression", replace(wording, word=rival))
        is_noun = ROLES[concept.role].sort == "case" and not wording.inflection
        if is_noun and wording.particles and not situation.is_understood(meaning, concept):
            yield "wrong_word", replace(wording, word=_UNLISTED).text
        if concept is not meaning.root and not situation.is_understood(meaning, concept):
            yield "missing_word", ""
        if concept is meaning.root:
            yield "extra_word", "銀行で" + wording.text

    def _parted(self) -> Iterator[str]:
        """A noun's modifier, then another phrase of the predicate, then the noun."""
        for block, other in permutations(self._blocks(), 2):
            first, stranger = self._phrases[block[0]].concept, self._phrases[other[-1]].concept
            is_of_noun = len(block) == 2 and first.role in ("of", "which", "quality")
            if is_of_noun and stranger.word.kind is None and ROLES[stranger.role].sort == "case":
                order = [block[0], *other, block[1]]
                rest = [place for place in range(len(self._texts)) if place not in order]
                yield "".join(self._texts[place] for place in order + rest)
