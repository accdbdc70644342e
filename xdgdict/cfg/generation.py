"""The orders of a bag of words that a feature grammar accepts."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from xdgdict.cfg.allowance import ExhaustedError
from xdgdict.cfg.replay import LONGEST_CHAIN
from xdgdict.cfg.rules import NO_BINDINGS
from xdgdict.cfg.unifier import Sign, State, Unifier

Words = tuple[str, ...]
# A row of words, the same as a bag, and how many phrases stand on one another over just these.
_Row = tuple[Words, int, int]


def orderings(unifier: Unifier, words: Sequence[str]) -> Iterator[Words]:
    """Builds every phrase that the bag has the words for. Raises `ExhaustedError` at a limit."""
    grammar, bag = unifier.grammar, Counter(words)
    # A bag is one number with a field for each word. Using one too often sets the field's top bit.
    width = len(words).bit_length() + 2
    unit = {word: 1 << width * place for place, word in enumerate(bag)}
    overflow = sum(unit.values()) << width - 1
    headroom = overflow - sum(unit[word] * (count + 1) for word, count in bag.items())
    agenda: list[tuple[State | Sign, _Row]] = []
    seen: set[tuple[State | Sign, Words]] = set()
    waiting: dict[str, dict[State, list[_Row]]] = defaultdict(dict)
    found: dict[str, dict[Sign, list[_Row]]] = defaultdict(dict)

    def add(what: State | Sign, row: _Row) -> None:
        if (what, row[0]) not in seen:
            unifier.allowance.spend(1 + len(row[0]))
            seen.add((what, row[0]))
            agenda.append((what, row))

    def join(state: State, lefts: list[_Row], sign: Sign, rights: list[_Row]) -> None:
        for left, used, left_chain in lefts:
            unifier.allowance.spend(len(rights) // 16)
            for right, more, right_chain in rights:
                if not (used + more + headroom) & overflow:
                    if not (after := unifier.advance(state, sign)):
                        return
                    chain = max(left_chain * (not right), right_chain * (not left))
                    add(after, (left + right, used + more, chain))

    for number in grammar.phrasal:
        add(unifier.state(number), ((), 0, 0))
    for word in bag:
        add(unifier.word(word), ((word,), unit[word], 0))
        for number in grammar.lexicon[word]:
            add(unifier.state(number, 1), ((word,), unit[word], 0))
    is_cut = False
    while agenda:
        what, row = agenda.pop()
        if isinstance(what, Sign):
            found[what.name].setdefault(what, []).append(row)
            for state, lefts in waiting[what.name].items():
                join(state, lefts, what, [row])
            is_whole = len(row[0]) == len(words) and what.name == grammar.start.name
            if is_whole and unifier.unified(grammar.start, NO_BINDINGS, what):
                yield row[0]
        elif not what.mother:
            waiting[what.wants].setdefault(what, []).append(row)
            for sign, rights in found[what.wants].items():
                join(what, [row], sign, rights)
        elif row[2] < LONGEST_CHAIN:
            add(what.mother, (row[0], row[1], row[2] + 1))
        else:
            is_cut = True
    if is_cut:
        raise ExhaustedError("size")
