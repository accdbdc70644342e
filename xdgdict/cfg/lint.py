"""Mistakes with which a feature grammar still loads, as errors that nobody raises."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from xdgdict.cfg.rules import FeatureGrammar
from xdgdict.errors import Place, SourceError, did_you_mean

_MOST_OF_A_KIND = 20
_MOST_NAMES_COMPARED = 1000
_PROBABILITY_TOLERANCE = 0.01  # as in nltk

_Finding = tuple[str, int, str, str]  # a code, a line, the problem and advice


def mistakes(grammar: FeatureGrammar, file: str) -> list[SourceError]:
    checks = (
        _categories_without_rules,
        _unreachable,
        _lone_features,
        _variables,
        _spaces,
        _probabilities,
    )
    found = chain.from_iterable(islice(check(grammar), _MOST_OF_A_KIND) for check in checks)
    return [SourceError(code, Place(file, line), *words) for code, line, *words in found]


def _categories_without_rules(grammar: FeatureGrammar) -> Iterator[_Finding]:
    defined = dict.fromkeys(rule.mother.name for rule in grammar.rules)
    lines = {grammar.start.name: grammar.start_line}
    for rule in grammar.rules:
        for daughter in rule.phrases:
            lines.setdefault(daughter.name, rule.line)
    for name, line in lines.items():
        if name not in defined:
            quoting = f"if it is a word, write '{name}'" if name.islower() else "add one"
            advice = _similar(name, defined) or quoting
            yield "undefined_category", line, f"the category {name} has no rule", advice


def _unreachable(grammar: FeatureGrammar) -> Iterator[_Finding]:
    below: dict[str, set[str]] = defaultdict(set)
    lines: dict[str, int] = {}
    for rule in grammar.rules:
        below[rule.mother.name].update(daughter.name for daughter in rule.phrases)
        lines.setdefault(rule.mother.name, rule.line)
    if (start := grammar.start.name) not in lines:
        return
    used = {name for mother, names in below.items() for name in names - {mother}}
    for name, line in lines.items():
        if name != start and name not in used:
            # Its rules use the start category, so it was probably meant to be the start.
            advice = f"to start from it and not from {start}, add: %start {name}"
            problem = f"no other rule uses the category {name}"
            yield "unused_category", line, problem, advice if start in below[name] else ""


def _lone_features(grammar: FeatureGrammar) -> Iterator[_Finding]:
    """A misspelt feature clashes with nothing, so it lets everything through."""
    counts: Counter[str] = Counter()
    lines: dict[str, int] = {}
    for rule in grammar.rules:
        for pattern in (rule.mother, *rule.phrases):
            for feature, _ in chain.from_iterable(filter(None, pattern.term)):
                counts[feature] += 1
                lines[feature] = rule.line
    common = [feature for feature, count in counts.items() if count > 1]
    for feature in islice(counts, _MOST_NAMES_COMPARED):
        if counts[feature] == 1 and feature[0].isalpha() and (advice := _similar(feature, common)):
            yield "lone_feature", lines[feature], f"the feature {feature} occurs only here", advice


def _variables(grammar: FeatureGrammar) -> Iterator[_Finding]:
    """A variable that a rule has once, beside a value of the same name without the `?`."""
    for rule in grammar.phrasal.values():
        patterns = (rule.mother, *rule.phrases)
        counts = Counter(name for pattern in patterns for name, _ in pattern.variables)
        pairs = {pair for pattern in patterns for node in pattern.term for pair in node or ()}
        for feature, value in sorted(pairs, key=repr):
            if counts[variable := "?" + str(value).strip("'")] == 1 and isinstance(value, str):
                problem = f"{variable} has nothing to agree with"
                advice = f"did you mean {feature}={variable} for {feature}={variable[1:]}?"
                yield "idle_agreement", rule.line, problem, advice


def _spaces(grammar: FeatureGrammar) -> Iterator[_Finding]:
    for rule in grammar.rules:
        for word in rule.daughters:
            if isinstance(word, str) and len(word.split()) > 1:
                problem = f"no sentence can have the word {word!r}, since spaces separate words"
                yield (
                    "word_with_space",
                    rule.line,
                    problem,
                    f"write {' '.join(map(repr, word.split()))}",
                )


def _probabilities(grammar: FeatureGrammar) -> Iterator[_Finding]:
    sums: dict[str, float] = defaultdict(float)
    lines: dict[str, int] = {}
    for rule in grammar.rules:
        if rule.probability is not None:
            sums[rule.mother.name] += rule.probability
            lines.setdefault(rule.mother.name, rule.line)
    for name, total in sums.items():
        if abs(total - 1) > _PROBABILITY_TOLERANCE:
            problem = f"the probabilities of {name} add up to {total:g}, not 1"
            yield "probability_sum", lines[name], problem, ""


def _similar(name: str, known: Iterable[str]) -> str:
    """Names are short, so another case or two swapped letters must count as close too."""
    names = list(islice(known, _MOST_NAMES_COMPARED))
    alike = [each for each in names if sorted(each.lower()) == sorted(name.lower())]
    return f"did you mean {alike[0]!r}?" if alike else did_you_mean(name[:80], names)
