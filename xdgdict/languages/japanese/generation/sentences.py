"""Solve a meaning for its most usual wordings, and put each in its possible orders."""

from collections.abc import Iterator
from functools import partial

from xdgdict.errors import Error
from xdgdict.languages.japanese import roles as labels
from xdgdict.languages.japanese.generation.cases import ONLY_ACCEPTED
from xdgdict.languages.japanese.generation.grammar import ORDERED, WORDING, Choice, Grammar, Placed
from xdgdict.languages.japanese.generation.meaning import Concept
from xdgdict.languages.japanese.generation.order import Tree, linearised, usual_order
from xdgdict.languages.japanese.generation.results import GeneratedSentence
from xdgdict.languages.japanese.generation.roles import ROLES
from xdgdict.languages.japanese.generation.wordings import Wording
from xdgdict.languages.japanese.grammar import SECONDS_A_SOLVE
from xdgdict.xdg.solve import solve_ranked

_LEFT_OUT, _SWAPPED = 3, 5
_READINGS = str.maketrans({"思": "おも", "前": "まえ", "後": "あと", "一": "いっ", "緒": "しょ"})


def generate(grammar: Grammar, limit: int) -> list[list[Placed]]:
    """The phrases of each sentence, the most usual sentence first."""
    nodes = [
        [
            Choice(_cost_of_omitting(grammar, concept)),
            *(Choice(w.rank, concept, w) for w in _offered(possible)),
        ]
        for concept, possible in grammar.wordings.items()
    ]
    outcome = solve_ranked(grammar.problem(nodes), WORDING, limit, seconds=SECONDS_A_SOLVE)
    ranked = [
        (cost - solution.weight, [tree[node] for node in order])
        for solution in outcome.solutions
        for tree in [grammar.read(nodes, solution)]
        if _is_in_one_style(tree)
        for cost, order in _orders(tree)
    ]
    if not ranked:
        raise Error("no_sentence", "no sentence expresses this meaning; check its features")
    distinct: dict[str, list[Placed]] = {}
    for _, phrases in sorted(ranked, key=lambda pair: pair[0]):
        distinct.setdefault(written(phrases).text, phrases)
    return list(distinct.values())[:limit]


def _cost_of_omitting(grammar: Grammar, concept: Concept) -> int:
    """An owner who has been named already is not named again: 私は母に."""
    earlier = grammar.meaning.concepts[: grammar.meaning.concepts.index(concept)]
    return -1 if any(each.word == concept.word for each in earlier) else _LEFT_OUT


def _offered(wordings: list[Wording]) -> list[Wording]:
    return [wording for wording in wordings if wording.rank < ONLY_ACCEPTED] or wordings[:1]


def _is_in_one_style(tree: Tree) -> bool:
    polite = [placed.head for placed in tree.values() if placed.wording.is_polite]
    return not polite or None in polite


def _orders(tree: Tree) -> Iterator[tuple[int, list[int]]]:
    """The usual order, and those with two neighbouring case phrases exchanged."""
    usual = partial(usual_order, tree)
    yield 0, linearised(usual)
    [root] = usual(None)
    top = usual(root)
    for place in range(len(top) - 1):
        first, second = tree[top[place]], tree[top[place + 1]]
        is_fixed = (first.wording.label, second.wording.label) in ORDERED
        if not is_fixed and _is_free(first) and _is_free(second):
            swapped = [*top[:place], top[place + 1], top[place], *top[place + 2 :]]
            yield _SWAPPED, [*(n for each in swapped for n in linearised(usual, each)), root]


def _is_free(placed: Placed) -> bool:
    concept = placed.concept
    is_simple = not any(
        each.word.is_verb or each.role == "amount" for each in concept.descendants()
    )
    is_case = ROLES[concept.role].sort == "case" and concept.role != "result"
    return is_case and is_simple and not placed.wording.particles.endswith("は")


def reading_of(text: str) -> str:
    """In kana, where the only kanji are those of endings."""
    return text.translate(_READINGS)


def written(phrases: list[Placed]) -> GeneratedSentence:
    commas = [
        "、" * (p.wording.label == labels.CLAUSE and p.concept.role not in ("quote", "purpose"))
        for p in phrases
    ]
    wordings = [placed.wording for placed in phrases]
    text = "".join(w.text + comma for w, comma in zip(wordings, commas, strict=True))
    reading = " ".join("".join(w.parts(w.word.kana)) for w in wordings)
    return GeneratedSentence(text=text, reading=reading_of(reading))
