"""Rules that work on restricted categories, each a name and a quick-check vector."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from xdgdict.cfg.rules import Pattern, Rule
from xdgdict.cfg.vectors import Layout, Vector


class Category(NamedTuple):
    name: str
    code: int
    mask: int


@dataclass(eq=False, slots=True)
class Filler:
    """The categories that bind a daughter's variables alike. They are combined as one."""

    code: int
    mask: int
    members: list[Category | str] = field(default_factory=list)


class Place:
    """A category in a rule. Its `moves` copy fields between a vector and the rule's variables."""

    def __init__(self, name: str, vector: Vector, moves: list[tuple[int, int]], ones: int) -> None:
        self.name = name
        self.code, self.mask = vector
        self._moves = moves
        self._ones = ones
        self.reads = sum({ones << source for source, _ in moves})
        self.known: dict[int, Filler | None] = {}
        self.old: list[Filler] = []
        self.new: list[Filler] = []

    def moved(self, source: int) -> Vector | None:
        """None if two fields that go to one variable differ."""
        code = mask = 0
        for start, end in self._moves:
            if value := source >> start & self._ones:
                if code >> end & self._ones not in (0, value):
                    return None
                code |= value << end
                mask |= self._ones << end
        return Vector(code, mask)

    def admit(self, category: Category) -> None:
        if (key := category.code & self.reads) not in self.known:
            bindings = self.moved(key)
            self.known[key] = filler = bindings and Filler(*bindings)
            self.new += [filler] if filler else []
        if filler := self.known[key]:
            filler.members.append(category)

    def expel(self, gone: set[Category]) -> None:
        for key, filler in list(self.known.items()):
            if filler:
                filler.members = [member for member in filler.members if member not in gone]
                if not filler.members:
                    del self.known[key]
        self.old = [filler for filler in self.old if filler.members]


class Schema:
    """A rule on vectors. Only variables that link two places are given a field."""

    def __init__(self, number: int, rule: Rule, layout: Layout, kept: int) -> None:
        self.number = number
        above = [(s, v) for s, v in layout.variables(rule.mother) if kept >> s & 1]
        below = [layout.variables(daughter) for daughter in rule.phrases]
        uses = Counter(variable for fields in below for _, variable in fields)
        uses.update({variable for _, variable in above})
        linking = [variable for variable, count in uses.items() if count > 1]
        shifts = {variable: place * layout.width for place, variable in enumerate(linking)}

        def place(daughter: Pattern | str) -> Place:
            if isinstance(daughter, str):
                word = Place("", Vector(0, 0), [], layout.ones)
                word.new.append(Filler(0, 0, [daughter]))
                return word
            moves = [(shift, shifts[v]) for shift, v in below.pop(0) if v in shifts]
            return Place(daughter.name, layout.vector(daughter.term), moves, layout.ones)

        self.daughters = [place(daughter) for daughter in rule.daughters]
        code, mask = layout.vector(rule.mother.term)
        moves = [(shifts[variable], shift) for shift, variable in above if variable in shifts]
        self.mother = Place(rule.mother.name, Vector(code & kept, mask & kept), moves, layout.ones)
        self.feeds: list[Place] | None = None
        self._mothers: dict[int, Category] = {}

    def mother_for(self, bindings: int) -> Category:
        mother = self.mother
        if (key := bindings & mother.reads) not in self._mothers:
            code, mask = mother.moved(key) or (0, 0)
            self._mothers[key] = Category(mother.name, mother.code | code, mother.mask | mask)
        return self._mothers[key]
