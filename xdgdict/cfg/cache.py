"""Compiled feature grammars, stored as JSON under a hash of their text and of this package."""

import hashlib
import json
import sqlite3
from pathlib import Path
from typing import Any

from xdgdict.cfg.allowance import Allowance
from xdgdict.cfg.context_free import ContextFreeGrammar, Nonterminal, Production
from xdgdict.cfg.fcfg import read_fcfg
from xdgdict.cfg.parser import TwoStageParser
from xdgdict.cfg.recogniser import Recogniser
from xdgdict.cfg.rules import FeatureGrammar, Pattern, Rule

_GRAMMARS_KEPT = 32


def cached_parser(text: str, name: str) -> TwoStageParser:
    # The workbench needs nothing else of the lexicon, so other grammars do not load it.
    from xdgdict.lexicon.store import Store, fingerprint

    def build(database: sqlite3.Connection) -> None:
        parser = TwoStageParser.compile(read_fcfg(text, name, Allowance()), Allowance())
        database.execute("CREATE TABLE parser (json TEXT)")
        database.execute("INSERT INTO parser VALUES (?)", [_encoded(parser)])

    code = fingerprint(sorted(Path(__file__).parent.glob("*.py")))
    version = hashlib.sha256((code + text).encode()).hexdigest()[:32]
    store = Store("fcfg", version, build, kept=_GRAMMARS_KEPT)
    return _decoded(store.rows("SELECT json FROM parser")[0][0])


def _encoded(parser: TwoStageParser) -> str:
    grammar, cfg = parser.grammar, parser.recogniser.grammar
    parts: list[Any] = [grammar.start, grammar.rules, sorted(grammar.switches), grammar.start_line]
    parts.append(parser.quick_paths)
    return json.dumps(
        [*parts, cfg.nonterminals, cfg.choices, cfg.productions], separators=(",", ":")
    )


def _decoded(text: str) -> TwoStageParser:
    start, rules, switches, line, paths, nonterminals, choices, productions = json.loads(text)
    listed = [
        Rule(_pattern(mother), tuple(d if isinstance(d, str) else _pattern(d) for d in side), *rest)
        for mother, side, *rest in rules
    ]
    cfg = ContextFreeGrammar(
        [Nonterminal(name, _rows(features)) for name, features in nonterminals],
        _rows(choices),
        [Production(mother, tuple(daughters), rule) for mother, daughters, rule in productions],
    )
    grammar = FeatureGrammar(_pattern(start), listed, frozenset(switches), line)
    return TwoStageParser(grammar, _rows(paths), Recogniser(cfg))


def _pattern(data: list[Any]) -> Pattern:
    name, nodes, variables = data
    return Pattern(name, tuple(None if n is None else _rows(n) for n in nodes), _rows(variables))


def _rows(lists: list[list[Any]]) -> tuple[Any, ...]:
    return tuple(map(tuple, lists))
