"""What the patterns and the corpus say for a particle, beside the scorer's odds."""

from math import log

from xdgdict.languages.japanese.roles import KnownPhrase, surface_cases
from xdgdict.languages.japanese.scorer import Odds
from xdgdict.languages.japanese.usage import noun_name, predicate_name, seen
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence, is_noun

_CASES = ("が", "を", "に", "で", "と", "へ", "から")
# Of each clue, in nats: see scripts/measure/japanese_weights.py.
_WEIGHTS = (0.1, 1.5, 0.3, -0.8)


def support(sentence: Sentence, place: int, link: str, odds: Odds) -> float:
    """In nats."""
    return sum(
        w * clue for w, clue in zip(_WEIGHTS, clues(sentence, place, link, odds), strict=True)
    )


def clues(sentence: Sentence, place: int, link: str, odds: Odds) -> tuple[float, ...]:
    """Of the noun with this case under the predicate that the scorer then gives it."""
    word, case = sentence.words[place], _case(link)
    if not (head := _head(sentence, place, link, odds)):
        return (0.0,) * len(_WEIGHTS)
    noun, predicate = noun_name(word.phrase), predicate_name(head.phrase)
    together = seen("case", noun, case, predicate)
    is_unheard_of = not seen("predicate", case, predicate)
    return log(1 + together), bool(together), _fits(word, case, head), is_unheard_of


def is_unlisted(sentence: Sentence, place: int, link: str, odds: Odds) -> bool:
    """Whether neither the predicate's patterns nor the corpus have this noun with this case."""
    head = _head(sentence, place, link, odds)
    _, is_attested, fits, _ = clues(sentence, place, link, odds)
    return bool(head and head.patterns) and not fits and not is_attested


def _case(link: str) -> str:
    return link[:-1] if link in ("には", "では") else link


def _head(sentence: Sentence, place: int, link: str, odds: Odds) -> KnownPhrase | None:
    heads = odds.heads(link)[:-1]
    if not is_noun(sentence.phrases[place]) or _case(link) not in _CASES or not heads:
        return None
    return sentence.words[place + 1 + heads.index(max(heads))]


def _fits(word: KnownPhrase, case: str, head: KnownPhrase) -> bool:
    slots = (slot for pattern in head.patterns for slot in pattern.slots)
    of_case = (slot for slot in slots if case in surface_cases(slot.case, head.phrase))
    return any(slot.fit(word.classes) is not None for slot in of_case)
