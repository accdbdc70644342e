"""The slot matcher: which words can fill a slot of an English entry or a Japanese pattern.

It matches the shapes that the linking principle enforces, so the fillers that it offers the solver,
and those that it reads off a solved tree, are ones that the principle allows.
"""

from collections.abc import Callable, Hashable, Iterable, Set
from typing import Generic, TypeVar

from xdgdict.xdg.graphs import DEPENDENT, HEAD, EdgeIndex, Match, Pattern
from xdgdict.xdg.problem import Edge

Role = TypeVar("Role", bound=Hashable)


def admits(wanted: Iterable[str], excluded: Iterable[str], classes: Set[str]) -> bool:
    """Whether a word of these classes is one that a slot asks for."""
    return not classes.isdisjoint(wanted) and classes.isdisjoint(excluded)


class SlotMatcher(Generic[Role]):
    """`shapes` says how a language realises a role. A `root` node fills nothing."""

    def __init__(
        self,
        edges: Iterable[Edge],
        shapes: Callable[[Role], Iterable[Pattern]],
        root: int | None = None,
    ) -> None:
        self.edges = EdgeIndex(edges)
        self._shapes, self._root = shapes, root
        self._matches: dict[tuple[int, Role], list[Match]] = {}

    def matches(self, owner: int, role: Role) -> list[Match]:
        """Each way in which the edges may give a word this role, whatever its classes."""
        found = self._matches.get((owner, role))
        if found is None:
            found = self._matches[owner, role] = [
                match
                for shape in self._shapes(role)
                for match in self.edges.matches(shape, {HEAD: owner})
                if match.binding[DEPENDENT] not in (owner, self._root)
            ]
        return found

    def candidates(self, owner: int, role: Role) -> list[int]:
        """Among candidate edges: the words that may have the role, in their order."""
        return sorted({match.binding[DEPENDENT] for match in self.matches(owner, role)})

    def realised(self, owner: int, role: Role) -> list[Match]:
        """On a solved tree: the matches that no other edge spoils."""
        return [match for match in self.matches(owner, role) if not match.absent]
