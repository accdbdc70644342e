"""Solve one sentence: its tree, and each word's meaning."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from xdgdict.errors import Error
from xdgdict.languages.english import grammar
from xdgdict.languages.english.grammar import SYNTAX, SyntaxCandidates
from xdgdict.languages.english.reading.flattening import Flattened, Member, flatten, slot_matcher
from xdgdict.languages.english.reading.meanings import Meanings
from xdgdict.languages.english.reading.options import Option, is_excluded, options_of
from xdgdict.languages.english.reading.phrases import Offer, borne_out, combinations
from xdgdict.languages.english.readings import Reading
from xdgdict.languages.english.scorer import scorer
from xdgdict.languages.english.tokens import Token
from xdgdict.languages.results import Status
from xdgdict.lexicon.entry import Slot
from xdgdict.lexicon.slots import SlotMatcher
from xdgdict.xdg.graphs import DEPENDENT, Match
from xdgdict.xdg.problem import Outcome
from xdgdict.xdg.solve import solve_best

SECONDS_A_SOLVE = 2.0


class SolvedWord(NamedTuple):
    """`options` are all those of the chosen reading; `chosen` is the solver's.

    A further word of an expression has `member_of` set, and is `chosen` as if alone.
    """

    token: Token
    reading: Reading
    head: int | None
    relation: str
    chosen: Option
    options: Sequence[Option]
    member_of: int | None


@dataclass(frozen=True)
class Analysis:
    sentence: SyntaxCandidates
    words: list[SolvedWord]
    status: Status
    roles: SlotMatcher[tuple[str, str]]
    phrases: Sequence[Offer] = ()

    def in_role(self, word: int, pos: str, role: str) -> list[Match]:
        return self.roles.realised(word, (pos, role))

    def fillings(self, word: int, option: Option) -> dict[Slot, Match] | None:
        """How the tree fills an option's slots; None if it leaves a required one empty."""
        filled = {}
        for slot in option.slots:
            for match in self.in_role(word, slot.owner_pos, slot.role):
                filler = self.words[match.binding[DEPENDENT]]
                fits = slot.accepts(filler.chosen.meaning.classes)
                if fits and filler.member_of is None and not is_excluded(slot, filler.options):
                    filled[slot] = match
                    break
            else:
                if not slot.optional:
                    return None
        return filled


# Some BLAS kernels raise this flag from the unused lanes of a short vector.
@np.errstate(invalid="ignore")
def analyse(
    tokens: Sequence[Token], meanings: Meanings, language: str, *, strict: bool = False
) -> Analysis:
    """Try the likely edges; failing that, unlikely and loose ones; out of time, loose alone."""
    lexicon = meanings.lexicon
    scores = scorer().score([token.plain for token in tokens])
    for attempt in ("likely",) if strict else ("likely", "loose", "only loose"):
        sentence = SyntaxCandidates(
            tokens,
            scores,
            lexicon.wordnet,
            strict=strict,
            beam=grammar.UNLIKELY if attempt == "loose" else grammar.LIKELY,
            loose=attempt != "likely",
        )
        seconds = SECONDS_A_SOLVE
        if attempt == "only loose":
            sentence.edges = dict.fromkeys(sentence.loose_edges(), 0.0)
            seconds = float("inf")  # there is nothing left to search
        options = options_of(sentence, meanings, language)
        offered = combinations(sentence, options, lexicon, language)
        flattened = flatten(sentence, options, lexicon.ontology, offered)
        outcome = solve_best(flattened.problem, seconds=seconds)
        if outcome.solutions:
            return _read(sentence, options, flattened, outcome)
    text = " ".join(token.text for token in tokens)
    advice = "check that subject and verb agree, or look it up without strict mode"
    raise Error("no_parse", f"no parse of {text!r} meets every principle; {advice}")


def _read(
    sentence: SyntaxCandidates,
    options: Sequence[Sequence[Option]],
    flattened: Flattened,
    outcome: Outcome,
) -> Analysis:
    [solution] = outcome.solutions
    roles = slot_matcher(sentence, sorted(solution.edges[SYNTAX]))
    tree = roles.edges
    choices = [
        offered[index] for offered, index in zip(flattened.choices, solution.entries, strict=False)
    ]
    member_of = {
        member: word
        for word, choice in enumerate(choices)
        if isinstance(choice, Option) and choice.expression
        for member in choice.expression.members
    }
    words = []
    for word, choice in enumerate(choices):
        offered = options[word]
        if len(sentence.readings[word]) > 1:
            offered = [option for option in offered if option.reading == choice.reading]
        if isinstance(choice, Member):
            alone = (o for o in offered if not o.expression and not o.needs_context)
            choice = max(alone, key=lambda option: option.weight)
        [edge] = tree.entering[word]
        head = None if edge.head == sentence.root else edge.head
        relation = grammar.relation_of(edge.label)
        token = sentence.tokens[word]
        words.append(
            SolvedWord(token, choice.reading, head, relation, choice, offered, member_of.get(word))
        )
    status: Status = "optimal" if outcome.complete else "feasible"
    if any(grammar.is_fallback(edge.label) for edge in tree.edges):
        status = "partial"
    chosen = flattened.phrases[solution.entries[sentence.root]]
    found = list(borne_out(chosen, [word.chosen for word in words])) if chosen else []
    return Analysis(sentence, words, status, roles, found)
