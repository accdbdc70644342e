"""Find the cheapest way to read an answer as the exercise's meaning."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from xdgdict.errors import Error
from xdgdict.languages.japanese.generation.grammar import Choice, Placed
from xdgdict.languages.japanese.generation.meaning import Concept, Meaning
from xdgdict.languages.japanese.generation.roles import ROLES
from xdgdict.languages.japanese.generation.situation import rivals
from xdgdict.languages.japanese.generation.wordings import Wording
from xdgdict.languages.japanese.grammar import SECONDS_A_SOLVE
from xdgdict.tasks.diagnosis.exercises.answers import Written
from xdgdict.tasks.diagnosis.exercises.repairs import Edit, Repair, repair
from xdgdict.tasks.diagnosis.exercises.scripts import Script
from xdgdict.tasks.diagnosis.exercises.vocabulary import Vocabulary
from xdgdict.xdg.solve import solve_best

# On the scale of `repairs.EDIT`. A word of the meaning is mended and moved before it is dropped.
_MOVE, _MISSING, _EXTRA, _EXTRA_OF_THE_MEANING = 1100, 1500, 1500, 3500
# Of two phrases whose links cross, the one that modifies a noun moves.
_MOVE_FROM_A_NOUN = 1050


@dataclass(frozen=True)
class Reading:
    """Nodes below `len(phrases)` are the written ones, and the others are missing.

    A written phrase that is not in the tree is extra.
    """

    script: Script
    meaning: Meaning
    phrases: Sequence[Written]
    tree: Mapping[int, Placed]
    edits: Mapping[int, tuple[Edit, ...]]

    def typed(self, node: int) -> str:
        return self.script.text[self.phrases[node].start : self.phrases[node].end]

    def is_written(self, node: int | None) -> bool:
        return node is not None and node < len(self.phrases)


def solve(script: Script, phrases: Sequence[Written], vocabulary: Vocabulary) -> Reading:
    grammar = vocabulary.grammar
    named = [vocabulary.concepts.get(p.spelling.word, []) if p.spelling else [] for p in phrases]
    # Only a concept whose word is scarce can be missing, or be meant by a word that is to spare.
    lacking = [
        concept
        for concept in grammar.wordings
        if sum(concept in phrase_concepts for phrase_concepts in named)
        < max(
            (len(phrase_concepts) for phrase_concepts in named if concept in phrase_concepts),
            default=1,
        )
    ]
    repairs = []
    for phrase, phrase_concepts in zip(phrases, named, strict=True):
        is_spare = not phrase_concepts or named.count(phrase_concepts) > len(phrase_concepts)
        partners = (c for c in _across_no(grammar.meaning, phrase_concepts) if c not in lacking)
        concepts = dict.fromkeys([*phrase_concepts, *(lacking if is_spare else partners)])
        repairs.append([r for c in concepts for r in _repairs(script, phrase, c, vocabulary)])
    nodes = [
        [
            Choice(_EXTRA_OF_THE_MEANING if phrase_concepts else _EXTRA),
            *(Choice(mended.cost, concept, wording) for concept, wording, mended in found),
        ]
        for phrase_concepts, found in zip(named, repairs, strict=True)
    ]
    nodes += [[Choice(0), *_supplied(concept, grammar.wordings[concept])] for concept in lacking]
    problem = grammar.problem(nodes, len(phrases), _move)
    solutions = solve_best(problem, seconds=SECONDS_A_SOLVE).solutions
    if not solutions:
        raise Error("no_parse", "no reading of the answer was found in time; shorten it")
    tree = grammar.read(nodes, solutions[0])
    edits = {n: repairs[n][p.choice - 1][2].edits for n, p in tree.items() if n < len(phrases)}
    return Reading(script, grammar.meaning, phrases, tree, edits)


def _across_no(meaning: Meaning, concepts: Sequence[Concept]) -> Iterator[Concept]:
    """Learners turn the two nouns of AのB round, so that each stands for the other."""
    for concept in concepts:
        yield from (child for child in concept.children if child.role == "of")
        if concept.role == "of":
            yield meaning.heads[concept]


def _move(concept: Concept) -> int:
    return _MOVE_FROM_A_NOUN if ROLES[concept.role].sort == "modifier" else _MOVE


def _repairs(
    script: Script, phrase: Written, concept: Concept, vocabulary: Vocabulary
) -> Iterator[tuple[Concept, Wording, Repair]]:
    """Wordings with one label and voice are alike to the solver, so the cheapest will do."""
    wordings = vocabulary.grammar.wordings[concept]
    same_word = [w for w in wordings if phrase.spelling and w.word == phrase.spelling.word]
    if not phrase.spelling and phrase.inflects and not wordings[0].inflection:
        return
    best: dict[object, tuple[Concept, Wording, Repair]] = {}
    for wording in wordings if not same_word or rivals(concept) else same_word:
        mended, key = repair(script, phrase, concept, wording), (wording.label, wording.voice)
        if key not in best or mended.cost < best[key][2].cost:
            best[key] = (concept, wording, mended)
    yield from best.values()


def _supplied(concept: Concept, wordings: Sequence[Wording]) -> list[Choice]:
    best = {(wording.label, wording.voice): wording for wording in reversed(wordings)}
    return [Choice(_MISSING + wording.rank, concept, wording) for wording in best.values()]


def with_lists_as_written(concept: Concept, order: Mapping[str, int]) -> Concept:
    """パンと卵 is 卵とパン: the last of a list to be written takes the role of the whole."""
    children = tuple(with_lists_as_written(child, order) for child in concept.children)
    unlisted = replace(concept, children=tuple(c for c in children if c.role != "and"))
    listed = [unlisted, *(child for child in children if child.role == "and")]
    last = max(listed, key=lambda each: order.get(each.word.lemma, -1))
    if last is unlisted or unlisted.word.lemma not in order:
        return concept if children == concept.children else replace(concept, children=children)
    demoted = replace(unlisted, role="and", particles=last.particles, features=last.features)
    others = [demoted, *(each for each in listed[1:] if each is not last)]
    return replace(
        unlisted, words=last.words, english=last.english, children=(*last.children, *others)
    )
