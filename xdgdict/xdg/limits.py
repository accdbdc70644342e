"""How large a grammar and its problems may grow."""

from dataclasses import dataclass

from xdgdict.errors import Error

DEEPEST = 60


@dataclass(frozen=True)
class Limits:
    characters: int
    entries: int
    values: int  # of one type
    steps: int  # of reading: terms visited, entries combined, members of sets built
    principles: int  # in use
    sentences: int  # of a suite
    words: int
    choices: int  # the entries of all the words of a sentence
    edges: int  # that the solver may choose from
    seconds: float

    def check_length(self, text: str, name: str) -> None:
        if len(text) > self.characters:
            size = f"{name} has {len(text):,} characters and the limit is {self.characters:,}"
            raise Error("grammar_too_large", size)


LOCAL = Limits(
    characters=20_000_000,
    entries=500_000,
    values=1_000_000,
    steps=100_000_000,
    principles=10_000,
    sentences=1_000_000,
    words=200,
    choices=200_000,
    edges=1_000_000,
    seconds=float("inf"),
)
POSTED = Limits(
    characters=200_000,
    entries=20_000,
    values=20_000,
    steps=1_000_000,
    principles=200,
    sentences=1_000,
    words=40,
    choices=2_000,
    edges=50_000,
    seconds=10,
)


class Budget:
    """The steps that reading one grammar has left."""

    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self._left = limits.steps

    def spend(self, steps: int) -> None:
        self._left -= steps
        if self._left < 0:
            limit = f"expanding the grammar takes over {self.limits.steps:,} steps"
            raise Error("grammar_too_large", f"{limit}; use fewer alternatives or smaller types")
