"""Choose restrictors, run the iteration, and read the context-free grammar off its fixpoint."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from math import inf

from xdgdict.cfg.allowance import Allowance, ExhaustedError
from xdgdict.cfg.context_free import ContextFreeGrammar, Nonterminal, Production, Symbol
from xdgdict.cfg.fixpoint import Fixpoint, Restrictors, SpeedUps, TooLargeError
from xdgdict.cfg.paths import dotted
from xdgdict.cfg.rules import FeatureGrammar
from xdgdict.cfg.schemata import Category, Filler
from xdgdict.cfg.terms import FALSE, NAME, SLASH
from xdgdict.cfg.vectors import Path

LIMIT = 10_000
_MOST_ATTEMPTS = 16

# Told of each attempt: how many paths it kept, and whether it stayed within the limit.
Attempted = Callable[[int, bool], None]


def derived(
    grammar: FeatureGrammar,
    paths: Sequence[Path],
    ranked: Callable[[], Sequence[Path]],
    limit: int,
    allowance: Allowance,
    attempted: Attempted = lambda paths, fits: None,
) -> Fixpoint:
    """The fixpoint with as many of the best paths as the limit and the allowance leave room for.

    `ranked` sorts the paths, and is called only if not all fit. With no paths there is an
    instance for each rule at most, and that is always allowed.
    """

    searching = allowance.share(0.3)

    def attempt(chosen: list[Path], *, subsumption: bool) -> Fixpoint | None:
        settings = Restrictors(chosen, chosen), SpeedUps(subsumption=subsumption)
        fixpoint = None
        with suppress(TooLargeError):
            fixpoint = Fixpoint(grammar, *settings, limit, searching).run()
        attempted(len(chosen), fixpoint is not None)
        return fixpoint

    best, kept = None, list[Path]()
    with suppress(ExhaustedError):
        # Subsumption loses distinctions, so it is used only where the grammar needs it.
        best = attempt(list(paths), subsumption=False)
        pending = [] if best else [list(ranked())]
        for _ in range(_MOST_ATTEMPTS):
            if not pending:
                break
            more = pending.pop()
            if fixpoint := attempt(kept + more, subsumption=True):
                best, kept = fixpoint, kept + more
            elif half := len(more) // 2:
                pending += [more[half:], more[:half]]
    return best or Fixpoint(grammar, Restrictors([], []), SpeedUps(), inf, allowance).run()


def costliest_features(fixpoint: Fixpoint) -> list[tuple[str, int]]:
    """Features, each with the number of categories that restricting it would spare. Best first."""
    categories = {*fixpoint.categories(), *(each.mother for each in fixpoint.instances)}
    layout, spared = fixpoint.layout, {}
    for feature in sorted({feature for path in layout.paths for feature in path} - {NAME}):
        others = layout.mask(path for path in layout.paths if feature not in path)
        spared[dotted((feature,))] = len(categories) - len(
            {(c.name, c.code & others) for c in categories}
        )
    return sorted(spared.items(), key=lambda item: -item[1])


def context_free(fixpoint: Fixpoint) -> ContextFreeGrammar:
    """Only what can be reached from the start is kept."""
    standing_for = cache(fixpoint.standing_for)
    by_mother = defaultdict(list)
    for instance in fixpoint.instances:
        if all(filler.members for filler in instance.daughters):
            by_mother[standing_for(instance.mother)].append(instance)
    reached = [Category("", 0, 0)]
    numbers = {reached[0]: 0}
    choices: dict[tuple[Symbol, ...], int] = {}

    def symbol(member: Category | str) -> Symbol:
        if isinstance(member, str):
            return member
        if member not in numbers:
            numbers[member] = len(reached)
            reached.append(member)
        return numbers[member]

    @cache
    def choice(filler: Filler) -> int:
        return choices.setdefault(tuple(sorted(set(map(symbol, filler.members)))), len(choices))

    productions = []
    for number, category in enumerate(reached):
        for rule, _, daughters in by_mother[category]:
            productions.append(Production(number, tuple(map(choice, daughters)), rule))
        if words := fixpoint.words.get(category):
            productions.append(Production(number, (choice(Filler(0, 0, [*words])),)))
    nonterminals = [_nonterminal(category, fixpoint) for category in reached]
    return ContextFreeGrammar(nonterminals, list(choices), productions)


def _nonterminal(category: Category, fixpoint: Fixpoint) -> Nonterminal:
    layout = fixpoint.layout
    values = ((path, layout.values[n]) for path, n in sorted(layout.fields(category.code).items()))
    features = (
        (dotted(path).removesuffix(".type"), value)
        for path, value in values
        if value and (path[-1], value) != (SLASH, FALSE)
    )
    return Nonterminal(category.name, tuple(features))
