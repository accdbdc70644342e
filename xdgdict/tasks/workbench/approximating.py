"""Write a grammar's context-free approximation, and log how the iteration goes."""

import logging
import os
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from io import BytesIO
from math import inf
from pathlib import Path

from xdgdict.cfg.allowance import Allowance
from xdgdict.cfg.approximation import context_free, costliest_features, derived
from xdgdict.cfg.dependencies import feature_grammar
from xdgdict.cfg.failures import ranked_paths
from xdgdict.cfg.fcfg import is_feature_grammar, read_fcfg
from xdgdict.cfg.fixpoint import Fixpoint, Restrictors, SpeedUps, TooLargeError
from xdgdict.cfg.paths import dotted, telling_paths
from xdgdict.cfg.rules import FeatureGrammar
from xdgdict.cfg.vectors import Path as FeaturePath
from xdgdict.cfg.xdg_heads import Projection
from xdgdict.errors import Error, did_you_mean
from xdgdict.tasks.workbench.shipped import grammar_path
from xdgdict.tasks.workbench.workspace import words_of
from xdgdict.textfiles import read_bytes, read_legacy_text, read_lines
from xdgdict.xdg.limits import LOCAL
from xdgdict.xdg.ul.reader import read

log = logging.getLogger("xdgdict")

EVERYTHING = "*"
_MOST_NAMED = 12


@dataclass(frozen=True)
class Restrictions:
    """Features, or dotted paths: those to `keep`, and those to delete from words and rules."""

    keep: Sequence[str] = ()
    lexicon: Sequence[str] = ()
    rules: Sequence[str] = ()

    @property
    def named(self) -> list[str]:
        return [*self.keep, *self.lexicon, *self.rules]


def approximate(
    source: str | os.PathLike[str], restrictions: Restrictions, corpus: Path | None, limit: int
) -> str:
    """The text of a grammar for `nltk.CFG.fromstring`."""
    grammar = _read(grammar_path(source))
    paths = telling_paths(grammar, Allowance())
    if restrictions.named:
        fixpoint = _restricted(grammar, _restrictors(grammar, paths, restrictions), limit)
    else:
        fixpoint = _derived(grammar, paths, _sentences(corpus, grammar) if corpus else [], limit)
    cfg = context_free(fixpoint)
    if not (lines := cfg.lines()):
        problem = f"the grammar accepts nothing: no words make {grammar.start.name.strip('*')}"
        raise Error("empty_language", f"{problem}; check its start category and its rules")
    nonterminals = len({line.partition(" ")[0] for line in lines})
    log.info(f"Fixpoint: {nonterminals:,} nonterminals, {len(lines):,} productions")
    return "".join(f"{line}\n" for line in ["# A context-free approximation, format 1", *lines])


def _read(path: Path) -> FeatureGrammar:
    text = read_legacy_text(path)
    if is_feature_grammar(text, path.suffix):
        LOCAL.check_length(text, str(path))
        return read_fcfg(text, str(path), Allowance())
    projection = Projection(read(text, str(path), path=path))
    left_out = f"; left out: {_some(projection.left_out)}" if projection.left_out else ""
    log.info(f"Using the dimension {projection.dimension}{left_out}")
    return feature_grammar(projection.heads())


def _sentences(corpus: Path, grammar: FeatureGrammar) -> list[list[str]]:
    sentences = []
    for line in read_lines(BytesIO(read_bytes(corpus)), str(corpus)):
        if isinstance(line, Error):
            raise line
        sentences.append(words_of(line, LOCAL))
    known = [words for words in sentences if all(word in grammar.lexicon for word in words)]
    if not known:
        raise Error("bad_corpus", f"{corpus} has no line whose words are all in the grammar")
    log.info(f"Corpus: the grammar has the words of {len(known):,} of {len(sentences):,} lines")
    return known


def _derived(
    grammar: FeatureGrammar, paths: list[FeaturePath], corpus: list[list[str]], limit: int
) -> Fixpoint:
    def attempted(kept: int, fits: bool) -> None:
        if kept < len(paths) or not fits:
            log.info(
                f"Keeping {kept} of {len(paths)} paths: {'fits' if fits else 'over the limit'}"
            )

    ranked = partial(ranked_paths, grammar, paths, corpus, Allowance())
    best = derived(grammar, paths, ranked, limit, Allowance(), attempted)
    if lost := [dotted(path) for path in paths if path not in best.restrictors.rules]:
        log.info(f"Kept: {','.join(map(dotted, best.restrictors.rules)) or 'the names only'}")
        log.info(f"Restricted, to stay within --limit {limit}: {_some(lost)}")
    return _iterated(Fixpoint(grammar, best.restrictors, best.speed_ups, inf, Allowance()))


def _restricted(grammar: FeatureGrammar, restrictors: Restrictors, limit: int) -> Fixpoint:
    for subsumption in (False, True):
        speed_ups = SpeedUps(subsumption=subsumption)
        fixpoint = Fixpoint(grammar, restrictors, speed_ups, limit, Allowance())
        try:
            return _iterated(fixpoint)
        except TooLargeError:
            log.info("Over the limit")
    costly = [f"{name} ({n:,} fewer)" for name, n in costliest_features(fixpoint)[:5] if n]
    advice = f"restrict features that multiply the categories: {', '.join(costly)}; or " * bool(
        costly
    )
    problem = f"iteration {fixpoint.iterations} passed the limit of {limit:,} rule instances"
    raise Error("approximation_too_large", f"{problem}; {advice}raise --limit")


def _iterated(fixpoint: Fixpoint) -> Fixpoint:
    def progress(state: Fixpoint) -> None:
        sizes = f"{len(state.categories()):,} categories, {len(state.instances):,} rule instances"
        log.info(f"Iteration {state.iterations}: {sizes}")

    if fixpoint.speed_ups.subsumption:
        log.info("Merging phrases by subsumption")
    return fixpoint.run(progress)


def _restrictors(
    grammar: FeatureGrammar, paths: list[FeaturePath], restrictions: Restrictions
) -> Restrictors:
    nodes = {node for pattern in grammar.patterns() for node in pattern.term if node}
    known = sorted({dotted((feature,)) for node in nodes for feature, _ in node})
    for feature in (part for name in restrictions.named for part in name.split(".")):
        if feature not in known and feature != EVERYTHING:
            hint = did_you_mean(feature[:80], known, f"it has {_some(known)}")
            raise Error("unknown_feature", f"the grammar has no feature {feature!r}; {hint}")

    def is_among(path: FeaturePath, names: Sequence[str]) -> bool:
        return any(name == EVERYTHING or f".{name}." in f".{dotted(path)}." for name in names)

    kept = [path for path in paths if is_among(path, restrictions.keep or [EVERYTHING])]
    deleted = (restrictions.lexicon, restrictions.rules)
    return Restrictors(*([path for path in kept if not is_among(path, each)] for each in deleted))


def _some(names: Sequence[str]) -> str:
    more = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + (f" and {more} more" if more > 0 else "")
