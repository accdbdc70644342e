"""What the dictionary's entries say of a Japanese predicate, as patterns.

`verb PLAY act(any, against: any) ja: 対戦する + [と]` gives 対戦する a と slot.
"""

import pickle
import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from xdgdict.languages.japanese.particles import CASES, COMPOUND_CASES
from xdgdict.lexicon import entry as entries
from xdgdict.lexicon.entry import WrittenEntry
from xdgdict.lexicon.jmdict import hiragana
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.lexicon.ontology import ANY, Ontology, is_word_class
from xdgdict.lexicon.patterns import Filler, Pattern, Slot
from xdgdict.lexicon.store import Store, fingerprint

_OBJECT = "obj"
_NOT_NOUNS = ("xcomp", "ccomp")
# A slot for any noun would otherwise take the time and the scene of the action.
_NEVER_MEANT = {"と": frozenset(["tim", "loc/ins", "loc/pos", "open-area"])}
_TIMES = frozenset(["tim"])
_SUBJECT = Slot("が", "が", "[any]が", (Filler(ANY, 0, _TIMES),))


class EntryPatterns:
    """An entry names only the cases that English needs, so each pattern is `is_partial`."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._users = _by_word(lexicon.user_entries(), lexicon.ontology)
        version = f"{lexicon.version}-{fingerprint([Path(__file__)])}"
        self._core = Store("predicates-ja", version, self._compile)

    def of_users(self, word: str) -> list[Pattern]:
        """`word` is a spelling or a reading."""
        return self._users.get(word, [])

    def of_core(self, word: str) -> list[Pattern]:
        storable = word.encode(errors="replace").decode()
        rows = self._core.rows("SELECT patterns FROM predicates WHERE word = ?", (storable,))
        patterns: list[Pattern] = pickle.loads(rows[0][0]) if rows else []
        return patterns

    def _compile(self, database: sqlite3.Connection) -> None:
        core = (entry for entry in self._lexicon.all_entries() if entry.origin == "core")
        filed = _by_word(core, self._lexicon.ontology)
        database.execute("CREATE TABLE predicates (word TEXT PRIMARY KEY, patterns BLOB)")
        rows = ((word, pickle.dumps(patterns)) for word, patterns in filed.items())
        database.executemany("INSERT INTO predicates VALUES (?, ?)", rows)


def _by_word(written: Iterable[WrittenEntry], ontology: Ontology) -> dict[str, list[Pattern]]:
    filed: dict[str, dict[str, Pattern]] = defaultdict(dict)
    for entry in written:
        for pattern in patterns_of(entry, ontology):
            for word in (pattern.predicate, pattern.reading) * (pattern.slots != (_SUBJECT,)):
                filed[word].setdefault(pattern.text, pattern)
    return {word: list(patterns.values()) for word, patterns in filed.items()}


def patterns_of(entry: WrittenEntry, ontology: Ontology) -> Iterator[Pattern]:
    """One for each Japanese translation. Its first slot is the subject, if it names none."""
    if entry.pos not in ("verb", "adj"):
        return
    asked = {slot.role: slot for slot in entry.slots}
    for each in entry.translations.get("ja", ()):
        cases = {
            role: case
            for role, case in each.governs
            if case in (*CASES, *COMPOUND_CASES) and role not in _NOT_NOUNS
        }
        slots = [_slot(case, asked.get(role), ontology) for role, case in cases.items()]
        lemma, reading = each.lemma, hiragana(each.reading or each.lemma)
        if entry.pos == "adj" and lemma.endswith("な"):
            lemma, reading = lemma[:-1], reading[:-1]
        yield Pattern(
            lemma,
            reading,
            (lemma,),
            (*([] if "subj" in cases else [_SUBJECT]), *slots),
            (entry.headword.lower(),),
            entry.place,
            is_user=entry.origin == "user",
            is_transitive=cases.get(_OBJECT) == "を",
            is_partial=True,
        )


def _slot(case: str, asked: entries.Slot | None, ontology: Ontology) -> Slot:
    keys = [key for key in asked.classes if key != ANY] if asked else []
    if not asked or not keys:
        return Slot(case, case, f"[any]{case}", (Filler(ANY, 0, _NEVER_MEANT.get(case, _TIMES)),))
    excluded = frozenset(asked.excluded)
    fillers = tuple(Filler(key, 3 if is_word_class(key) else 2, excluded) for key in keys)
    return Slot(case, case, f"[{'|'.join(map(ontology.name, keys))}]{case}", fillers)
