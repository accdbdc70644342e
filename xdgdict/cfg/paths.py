"""The feature paths at which a grammar's unifications can fail."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice

from xdgdict.cfg.allowance import Allowance
from xdgdict.cfg.rules import FeatureGrammar, Pattern
from xdgdict.cfg.terms import KIND, NAME
from xdgdict.cfg.vectors import Path, is_structure

# These two make every restrictor finite, so that the iteration always has a fixpoint.
DEEPEST = 4
_MOST_PATHS = 1000

_Links = dict[Path, set[Path]]


def telling_paths(grammar: FeatureGrammar, allowance: Allowance) -> list[Path]:
    """Paths that some rule tests, or whose values rules hand on to such a path. Shortest first."""
    filled: set[Path] = set()
    for pattern in set(grammar.patterns()):
        allowance.spend()
        filled.update(path for path, variable in _ends(pattern) if not variable)
    tested: set[Path] = set()
    compared: set[Path] = set()
    up: _Links = defaultdict(set)
    down: _Links = defaultdict(set)
    for rule in [*grammar.phrasal.values(), grammar.goal]:
        allowance.spend()
        sources = defaultdict(list)
        for daughter in rule.phrases:
            for path, variable in _ends(daughter):
                sources[variable].append(path)
        tested.update(sources.pop("", ()))
        compared.update(path for paths in sources.values() if len(paths) > 1 for path in paths)
        for target, variable in _ends(rule.mother):
            for source in sources.get(variable, ()):
                up[source].add(target)
                down[target].add(source)
    filled = _spread(filled, up, allowance)
    tested |= {path for path in filled if any(path[:n] in compared for n in range(1, DEEPEST + 1))}
    telling = _spread(tested, down, allowance) & filled
    return sorted(telling - {(NAME,)}, key=_shortest)[:_MOST_PATHS]


def dotted(path: Path) -> str:
    """As users write it: `AGR.NUM`, or `slash.type` for the name after a slash."""
    return ".".join(feature.strip("*") for feature in path)


def _ends(pattern: Pattern) -> Iterator[tuple[Path, str]]:
    """Each path that is written, with its variable's name, or "" where it has a value."""
    names = {node: name for name, node in pattern.variables}
    pending: list[tuple[Path, int]] = [((), 0)]
    for start, index in islice(pending, _MOST_PATHS):
        for feature, value in pattern.term[index] or ():
            path = (*start, feature)
            if isinstance(value, str):
                if feature != KIND:
                    yield path, ""
            elif value in names:
                yield path, names[value]
            elif is_structure(pattern.term, value):
                yield path, ""
                if len(path) < DEEPEST:
                    pending.append((path, value))


def _spread(paths: Iterable[Path], links: _Links, allowance: Allowance) -> set[Path]:
    """Add the paths that these become when their start is replaced by one linked to it."""
    found = set(paths)
    pending, most = sorted(found, key=_shortest), len(found) + _MOST_PATHS
    for path in islice(pending, most):
        allowance.spend()
        for cut in range(1, len(path) + 1):
            for start in sorted(links.get(path[:cut], ())):
                if len(moved := start + path[cut:]) <= DEEPEST and moved not in found:
                    found.add(moved)
                    pending.append(moved)
    return found


def _shortest(path: Path) -> tuple[int, Path]:
    return len(path), path
