"""omorfi's transducers as flat arrays.

kfst makes an object of every arc, which takes over a second and 400 MB. Sorted once into the
cache, the same million arcs take 11 MB, and are searched where they lie.
"""

import lzma
import sqlite3
import struct
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache, partial
from importlib.util import find_spec
from pathlib import Path

import numpy as np

from xdgdict.errors import Error
from xdgdict.languages.extras import require
from xdgdict.lexicon.store import Store, fingerprint
from xdgdict.textfiles import read_bytes

# A state, and what was written on the way to it.
Walk = tuple[int, str]

_HEADER = struct.Struct("!4sHHII?")
_SPELLED = {"@0@": "", "@_SPACE_@": " "}
_NOTHING, _END = 0, -1


class Transducer:
    """Reads one symbol at a time, so that a word's stem is walked once for all its forms."""

    def __init__(self, name: str) -> None:
        require("fi")
        package = find_spec("pyomorfi")
        assert package is not None
        source = Path(package.origin or "").with_name(f"omorfi.{name}.kfst")
        version = fingerprint([source, Path(__file__)])
        store = Store(f"omorfi-{name}", version, partial(_compile, source))
        parts = dict(store.rows("SELECT name, data FROM parts"))
        self._symbols: list[str] = parts["symbols"].decode().split("\0")
        self._numbers = {symbol: number for number, symbol in enumerate(self._symbols)}
        self._first_arc = memoryview(parts["first_arc"]).cast("I")
        self._targets = memoryview(parts["targets"]).cast("I")
        self._inputs = memoryview(parts["inputs"]).cast("H")
        self._outputs = memoryview(parts["outputs"]).cast("H")
        self._finals = frozenset(memoryview(parts["finals"]).cast("I"))
        # Words of one paradigm end in the same states, so they share most of their steps.
        self._step = lru_cache(maxsize=65536)(self._walks_from)
        self._readable = lru_cache(maxsize=4096)(self._symbols_from)
        self.start: list[Walk] = [(0, "")]

    def read(self, walks: list[Walk], symbols: Iterable[str]) -> list[Walk]:
        """Where some walks can be just after reading the symbols."""
        for symbol in symbols:
            number = self._numbers.get(symbol)
            walks = self._moved(walks, number) if number else []
        return walks

    def next_symbols(self, walks: list[Walk]) -> set[str]:
        return set[str]().union(*(self._readable(state) for state, _ in walks))

    def results(self, walks: list[Walk]) -> list[str]:
        return list(dict.fromkeys(written for _, written in self._moved(walks, _END)))

    def _moved(self, walks: Iterable[Walk], number: int) -> list[Walk]:
        step = self._step
        return [
            (to, written + more) for state, written in walks for to, more in step(state, number)
        ]

    def _walks_from(self, state: int, number: int) -> tuple[Walk, ...]:
        """Any arcs that read nothing, then one that reads the symbol."""
        walks_here = (
            self._arcs(state, number) if number != _END else [(state, "")] * (state in self._finals)
        )
        silent = self._arcs(state, _NOTHING)
        return (*walks_here, *self._moved(silent, number)) if silent else tuple(walks_here)

    def _symbols_from(self, state: int) -> frozenset[str]:
        numbers = set(self._inputs[self._first_arc[state] : self._first_arc[state + 1]])
        direct = frozenset(self._symbols[number] for number in numbers - {_NOTHING})
        return direct.union(*(self._readable(to) for to, _ in self._arcs(state, _NOTHING)))

    def _arcs(self, state: int, number: int) -> list[Walk]:
        inputs, end = self._inputs, self._first_arc[state + 1]
        arc = bisect_left(inputs, number, self._first_arc[state], end)
        found = []
        while arc < end and inputs[arc] == number:
            found.append((self._targets[arc], self._symbols[self._outputs[arc]]))
            arc += 1
        return found


@cache
def transducer(name: str) -> Transducer:
    return Transducer(name)


def _compile(source: Path, database: sqlite3.Connection) -> None:
    try:
        parts = list(_parts(read_bytes(source)))
    except (ValueError, struct.error, lzma.LZMAError) as error:
        raise Error("store_failed", f"{source} is damaged; reinstall pyomorfi") from error
    database.execute("CREATE TABLE parts (name TEXT, data BLOB)")
    database.executemany("INSERT INTO parts VALUES (?, ?)", parts)


def _parts(kfst: bytes) -> Iterator[tuple[str, bytes]]:
    """A KFST file is a header, the symbols, then the arcs and final states, compressed."""
    magic, version, symbol_count, arc_count, final_count, is_weighted = _HEADER.unpack_from(kfst)
    if (magic, version) != (b"KFST", 0):
        raise ValueError("not a KFST file of version 0")
    *names, compressed = kfst[_HEADER.size :].split(b"\0", symbol_count)
    body = lzma.decompress(compressed)
    weight = [("weight", ">f8")] if is_weighted else []
    fields = [("source", ">u4"), ("target", ">u4"), ("input", ">u2"), ("output", ">u2")]
    arcs = np.frombuffer(body, np.dtype(fields + weight), arc_count)
    finals = np.frombuffer(body, np.dtype([("state", ">u4"), *weight]), final_count, arcs.nbytes)

    # In sorted order the empty symbol is 0, and its arcs come first in every state.
    spelled = [_SPELLED.get(name.decode(), name.decode()) for name in names]
    symbols = sorted(set(spelled))
    renumbered = np.array([symbols.index(symbol) for symbol in spelled], np.uint16)
    inputs = renumbered[arcs["input"]]
    order = np.lexsort((inputs, arcs["source"]))
    states = int(max(arcs["source"].max(), arcs["target"].max())) + 1
    first_arc = np.searchsorted(arcs["source"][order], np.arange(states + 1))
    yield "symbols", "\0".join(symbols).encode()
    yield "first_arc", first_arc.astype(np.uint32).tobytes()
    yield "targets", arcs["target"][order].astype(np.uint32).tobytes()
    yield "inputs", inputs[order].tobytes()
    yield "outputs", renumbered[arcs["output"][order]].tobytes()
    yield "finals", finals["state"].astype(np.uint32).tobytes()
