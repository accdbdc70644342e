"""A predicate's patterns flattened into entries: which phrases could fill each slot, and how."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from immutabledict import immutabledict

from xdgdict.languages.japanese.roles import MODIFIER, KnownPhrase, surface_cases
from xdgdict.lexicon.patterns import Pattern, Slot
from xdgdict.lexicon.slots import SlotMatcher
from xdgdict.xdg.graphs import DEPENDENT, HEAD, Step
from xdgdict.xdg.graphs import Pattern as Shape
from xdgdict.xdg.principles.valency import MARKS
from xdgdict.xdg.problem import Edge

SYNTAX, SEMANTICS = "syn", "sem"

_PATTERNS_KEPT = 6
# The noun after a clause can stand for these: 読んだ本, 住む町, 働く店.
_GAPS = ("が", "を", "に", "で")
_OBLIQUE = ("へ", "から", "まで", "までに")
_ADD_AN_OBJECT = {"せる", "させる", "れる", "られる"}

# The labels that mark a slot, and whether the noun after the clause may fill it.
_Role = tuple[frozenset[str], bool]


class Filling(NamedTuple):
    """`label` tells a slot from those of the predicate's other patterns."""

    predicate: int
    filler: int
    slot: Slot
    specificity: int
    label: str

    @property
    def edge(self) -> Edge:
        return Edge(self.predicate, self.filler, self.label)


@dataclass(frozen=True)
class Frame:
    """A word read by one pattern, or by none. `rank` breaks ties by the order in the file."""

    word: KnownPhrase
    pattern: Pattern | None
    fillings: tuple[Filling, ...]
    rank: int

    @property
    def barred(self) -> set[str]:
        """A predicate takes no object if none of its patterns does; voice can add one."""
        word = self.word
        # In 彼を好きになる the object belongs to the whole expression.
        if word.phrase.category != "verb" and word.phrase.link.startswith("に"):
            return set()
        if any(slot.case == "を" for pattern in word.patterns for slot in pattern.slots):
            return set()
        may_have_one = not word.has_all_cases or word.phrase.auxiliaries & _ADD_AN_OBJECT
        return set() if may_have_one else {"を"}

    @cached_property
    def subject_standing(self) -> str | None:
        """Honorific agreement: the speaker does not honour themselves, nor humble a superior."""
        patterns = [self.pattern] if self.pattern else self.word.patterns
        kinds = {pattern.politeness for pattern in patterns}
        phrase = self.word.phrase
        is_prefixed = phrase.words[0].normal == "御" and phrase.category == "verb"
        if is_prefixed and phrase.auxiliaries & {"為る", "致す"}:
            return "humble"  # お持ちする, ご案内いたす
        if is_prefixed and phrase.auxiliaries & {"成る", "為さる"}:
            return "honorific"  # お持ちになる
        return kinds.pop() if len(kinds) == 1 else None

    @cached_property
    def features(self) -> dict[str, Any]:
        slots = {filling.label: filling.slot for filling in self.fillings}
        marks = {label: MARKS["!" if slot.required else "?"] for label, slot in slots.items()}
        cases = {label: _shapes(_role(slot, self.word)) for label, slot in slots.items()}
        return {"out": immutabledict(marks), "cases": immutabledict(cases)}


def frames_of(words: Sequence[KnownPhrase], edges: Collection[Edge]) -> list[list[Frame]]:
    matcher = SlotMatcher[_Role](edges, _shapes)
    return [_frames(place, words, matcher) for place in range(len(words))]


def _frames(place: int, words: Sequence[KnownPhrase], matcher: SlotMatcher[_Role]) -> list[Frame]:
    """The patterns that the candidate edges could fill best, and the entry without one."""
    word = words[place]
    frames = []
    for number, pattern in enumerate(word.patterns):
        fillings = tuple(_fillings(place, number, pattern, words, matcher))
        filled = {id(filling.slot) for filling in fillings}
        if filled and all(id(slot) in filled for slot in pattern.slots if slot.required):
            frames.append(Frame(word, pattern, fillings, min(number + 1, 9)))
    frames.sort(key=_promise, reverse=True)
    return [*frames[:_PATTERNS_KEPT], Frame(word, None, (), 0)]


def unlisted(edges: Collection[Edge], words: Sequence[KnownPhrase]) -> list[Edge]:
    """The edges with a case of direction that no pattern of the head has for such a noun."""

    def is_listed(edge: Edge) -> bool:
        head, classes = words[edge.head], words[edge.dependent].classes
        slots = (slot for pattern in head.patterns for slot in pattern.slots)
        of_case = (slot for slot in slots if edge.label in surface_cases(slot.case, head.phrase))
        return (
            not head.has_all_cases
            or not classes
            or any(s.fit(classes) is not None for s in of_case)
        )

    return [edge for edge in edges if edge.label in _OBLIQUE and not is_listed(edge)]


def _promise(frame: Frame) -> tuple[bool, int]:
    best = {f.label: f.specificity for f in sorted(frame.fillings, key=lambda f: f.specificity)}
    return bool(frame.pattern and frame.pattern.is_user), sum(1 + 2 * fit for fit in best.values())


def _fillings(
    place: int,
    number: int,
    pattern: Pattern,
    words: Sequence[KnownPhrase],
    matcher: SlotMatcher[_Role],
) -> Iterator[Filling]:
    for position, slot in enumerate(pattern.slots):
        for filler in matcher.candidates(place, _role(slot, words[place])):
            # A clause made a noun (泳ぐのが) has no class.
            specificity = slot.fit(words[filler].classes or frozenset(["any"]))
            if specificity is not None and (filler == place - 1 or not slot.adjacent):
                yield Filling(place, filler, slot, specificity, f"{number}.{position}")


def _role(slot: Slot, word: KnownPhrase) -> _Role:
    return surface_cases(slot.case, word.phrase), slot.case in _GAPS and not slot.adjacent


@lru_cache(maxsize=256)
def _shapes(role: _Role) -> tuple[Shape, ...]:
    cases, may_be_gap = role
    marked = Shape((Step(HEAD, cases, DEPENDENT),))
    as_gap = Shape((Step(DEPENDENT, frozenset([MODIFIER]), HEAD),), (Step(HEAD, cases, "other"),))
    return (marked, as_gap) if may_be_gap else (marked,)
