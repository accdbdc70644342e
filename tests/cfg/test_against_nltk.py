"""On random feature grammars, the trees are nltk's, and every approximation accepts them."""

import random
from collections import Counter
from itertools import product
from math import inf

import nltk
import pytest
from nltk.featstruct import SLASH, FeatDict, FeatList, FeatStruct, FeatStructReader
from nltk.sem.logic import Expression, Variable

import xdgdict
from xdgdict.cfg.allowance import Allowance
from xdgdict.cfg.approximation import context_free
from xdgdict.cfg.fcfg import read_fcfg
from xdgdict.cfg.fixpoint import Fixpoint, Restrictors, SpeedUps
from xdgdict.cfg.paths import telling_paths
from xdgdict.cfg.recogniser import Recogniser

NAMES, WORDS = "SABC", "abc"


def random_grammar(chance):
    """With agreement, nesting, slashes, empty rules and words inside rules.

    A rule leads only to later names unless it adds a word: on a cycle, which trees nltk
    gives depends on the order in which it met them.
    """

    def value(depth):
        if depth < 2 and chance.random() < 0.2:
            return features(depth + 1, least=1)
        return chance.choice(["p", "q", "?x", "?x", "?y"])

    def features(depth, least=0):
        listed = [f"{f}={value(depth)}" for f in chance.sample("FG", chance.randint(least, 2))]
        return f"[{', '.join(listed + chance.choice([[], [], [], ['+H'], ['-H']]))}]"

    def category(names):
        slash = chance.choice(["/A", "/?s", "/A[F=?x]"]) if chance.random() < 0.12 else ""
        return chance.choice(names) + features(0) + slash

    lines = [f"%start {chance.choice(['S', 'S', 'S[F=p]'])}"]
    lines += [f"{category(NAMES[1:])} -> '{word}'" for word in WORDS * 2]
    lines += [f"{category(NAMES[2:])} ->" for _ in range(chance.randint(0, 2))]
    for mother in "SSSAAB":
        later = NAMES[NAMES.index(mother) + 1 :]
        daughters = [category(later) for _ in range(chance.randint(1, 3))]
        if chance.random() < 0.3:
            daughters[1:] = [category(NAMES), f"'{chance.choice(WORDS)}'"]
            chance.shuffle(daughters)
        lines.append(f"{category(mother)} -> {' '.join(daughters)}")
    return "\n".join(lines)


def canonical(value, seen):
    """The same for structures that differ only in their variables' names."""
    if not isinstance(value, FeatStruct | Variable):
        return value
    if (key := value if isinstance(value, Variable) else id(value)) in seen:
        return ("again", seen[key])
    seen[key] = len(seen)
    if isinstance(value, FeatDict):
        items = (item for item in sorted(value.items()) if item != (SLASH, False))
        return tuple((str(feature), canonical(inner, seen)) for feature, inner in items)
    return tuple(canonical(v, seen) for v in value) if isinstance(value, FeatList) else "?"


def nltk_parser(text):
    return nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(text), max_time=None)


def nltk_trees(parser, words):
    def plain(tree):
        return tree if isinstance(tree, str) else (canonical(tree.label(), {}), *map(plain, tree))

    return [plain(tree) for tree in parser.parse(words)]


def our_trees(grammar, words):
    def plain(nodes, index):
        if (node := nodes[index]).category is None:
            return node.label
        daughters = (plain(nodes, n) for n, each in enumerate(nodes) if each.mother == index)
        return (canonical(FeatStructReader().fromstring(node.label), {}), *daughters)

    parse = grammar.parse(" ".join(words), all=True, show=10_000)
    assert parse.complete
    assert parse.count == len(parse.solutions)
    return [plain(solution.nodes, 0) for solution in parse.solutions]


def approximations(text, chance):
    """With everything kept, and with random restrictors and speed-ups."""
    grammar = read_fcfg(text, "random", Allowance())
    paths = telling_paths(grammar, Allowance())
    some = Restrictors(*(chance.sample(paths, len(paths) * 2 // 3) for _ in range(2)))
    for restrictors, speed_ups in [
        (Restrictors(paths, paths), SpeedUps(subsumption=False)),
        (some, SpeedUps(chance.random() < 0.5, chance.random() < 0.5)),
    ]:
        yield context_free(Fixpoint(grammar, restrictors, speed_ups, inf, Allowance()).run())


def check(seed):
    """Returns how many sentences had a tree."""
    chance = random.Random(seed)
    text = random_grammar(chance)
    theirs = nltk_parser(text)
    ours = xdgdict.Grammar(text)
    cfgs = list(approximations(text, chance))
    recognisers = [Recogniser(cfg) for cfg in cfgs]
    sentences = [words for length in (1, 2, 3) for words in product(WORDS, repeat=length)]
    chance.shuffle(sentences)
    # Few random sentences parse, so half are chosen among those that we say do.
    good = [words for words in sentences if ours.parse(" ".join(words), show=0).count]
    parsed = 0
    for words in good[:3] + sentences[:3]:
        expected = nltk_trees(theirs, words)
        assert Counter(our_trees(ours, words)) == Counter(expected), (text, words)
        if expected:
            parsed += 1
            assert all(each.chart([[word] for word in words]).accepts for each in recognisers)
    if good:
        written = nltk.CFG.fromstring(cfgs[1].lines())
        chart = nltk.ChartParser(written, max_time=None).chart_parse(good[0])
        assert any(chart.select(span=(0, len(good[0])), lhs=written.start(), is_complete=True))
    return parsed


def test_random_grammars():
    assert sum(map(check, range(16))) > 40


LOGIC = r"""
%start S
S[SEM=<?s(?v)>] -> NP[SEM=?s] VP[SEM=?v]
VP[SEM=<?v(?o)>] -> V[SEM=?v] NP[SEM=?o]
NP[SEM=<\P.all x.(cat(x) -> P(x))>] -> 'cats'
NP[SEM=<\P.exists x.(dog(x) & P(x))>] -> 'dogs'
V[SEM=<\X x.X(\y.see(x,y))>] -> 'see'
"""


def test_formulas_are_reduced_as_nltk_reduces_them():
    words = ["cats", "see", "dogs"]
    [tree] = nltk_parser(LOGIC).parse(words)
    grammar = xdgdict.Grammar(LOGIC)
    labels = {grammar.parse(" ".join(words)).solutions[0].nodes[0].label for _ in range(2)}
    assert labels == {"S[SEM=<all x.(cat(x) -> exists z1.(dog(z1) & see(x,z1)))>]"}
    assert Expression.fromstring(labels.pop()[7:-2]) == tree.label()["SEM"]


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("%start S\nS[V=(?a + x + ?b)] -> A[V=?a] A[V=?b]\nA[V=(p, q)] -> 'a'", 1),
        ("%start S\nS[V={?a + ?b}] -> A[V=?a] A[V=?b]\nA[V={p, q}] -> 'a'\nA[V={r}] -> 'a'", 4),
        ("S -> A[V=?a] A[V=?a]\nA[V=(p, q)] -> 'a'\nA[V=(p, r)] -> 'a'\nA[V=p] -> 'a'", 3),
        ("S -> A[V=<\\x.cat(x)>] A\nA[V=<\\y.cat(y)>] -> 'a'\nA[V=<\\y.dog(y)>] -> 'a'", 2),
        ("S[V=?b] -> A[V=[p, ?b]] 'a'\nA[V=[p, q]] -> 'a'\nA[V=[p]] -> 'a'\nA[V=[F=p]] -> 'a'", 1),
        ("S[V=?v] -> A[F=[X=1], G=?v] 'a'\nA[F=(1)[Y=2], G->(1)] -> 'a'", 1),
        ("S -> A[+F] 'a'\nA[F=1] -> 'a'\nA[F='1'] -> 'a'", 1),
        ("S -> A A\nS -> A A\nA -> 'a' | 'a'", 1),
        ("S[F=?x] -> A[F=?x] 'a'\nS[F=p] -> A[F=p] 'a'\nA[F=p] -> 'a'\nA -> 'a'", 3),
        ("S -> A[F=p] 'a'\nS -> A 'a'\nA[F=p] -> 'a'", 2),
        ("S -> S | 'a' 'a'", 2),
    ],
)
def test_kinds_of_value_and_rules_that_coincide(text, count):
    theirs = nltk_parser(text)
    expected = nltk_trees(theirs, ["a", "a"])
    assert len(expected) == count
    assert Counter(our_trees(xdgdict.Grammar(text), ["a", "a"])) == Counter(expected)
