"""From a solved English sentence to a meaning tree, and from that to a Japanese sentence.

The rules cover simple clauses. Whatever they are unsure of ends the attempt.
"""

import re
from collections.abc import Mapping, Sequence

from xdgdict.errors import Error
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.tasks.generation.grammar import Grammar
from xdgdict.tasks.generation.meaning import Meaning, Situation
from xdgdict.tasks.generation.sentences import generate, written
from xdgdict.tasks.lookup.analysis import Analysis
from xdgdict.tasks.lookup.finnish import doubts
from xdgdict.tasks.lookup.finnish.tree import tree_of
from xdgdict.tasks.lookup.into_japanese.clauses import clause, sentence
from xdgdict.tasks.lookup.into_japanese.draft import Draft, UnsureError, doubt
from xdgdict.tasks.lookup.ranking import Ranked
from xdgdict.tasks.lookup.results import Token


def meaning_of(
    analysis: Analysis, ranked: Sequence[Ranked], tokens: Sequence[Token], lexicon: JapaneseLexicon
) -> Meaning:
    """For an exercise, which accepts every translation that the English allows."""
    try:
        doubt("its grammar", analysis.status == "partial")
        draft = Draft(lexicon, clause, is_lenient=True)
        return Meaning(sentence(draft, tree_of(analysis, ranked, tokens)))
    except UnsureError as unsure:
        advice = "use a simpler sentence, or write the meaning as an exercise"
        raise Error("unclear_meaning", f"cannot make a meaning of {unsure}; {advice}") from unsure


def phrase(
    analysis: Analysis, ranked: Sequence[Ranked], tokens: Sequence[Token], lexicon: JapaneseLexicon
) -> tuple[Mapping[tuple[int, str], str], str | None]:
    """A word's form is its phrase, with endings and particles."""
    root, draft = tree_of(analysis, ranked, tokens), Draft(lexicon, clause, is_lenient=False)
    try:
        meaning = Meaning(sentence(draft, root), Situation(style="polite"))
        [phrases] = generate(Grammar(meaning), 1)
    except (UnsureError, Error):
        return {}, None
    nodes = [(draft.nodes.get(placed.concept), placed.wording) for placed in phrases]
    forms = {(node.index, node.lemmas[0]): wording.text for node, wording in nodes if node}
    senses = (reason for node, _ in nodes if node for reason in doubts.of_sense(node))
    if any([*doubts.of_parse(analysis), *doubts.of_commas(root), *senses]):
        return forms, None
    has_stop = re.fullmatch("[.!?]+", analysis.words[-1].token.plain)
    return forms, written(phrases).text + "。" * bool(has_stop)
