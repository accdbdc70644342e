import subprocess
import sys

import pytest

from xdgdict import Error
from xdgdict.lexicon.store import Store, fingerprint

RACER = """
import sys, time
from xdgdict.lexicon.store import Store

def build(database):
    print("built")
    database.execute("CREATE TABLE t (x)")
    time.sleep(1)
    database.execute("INSERT INTO t VALUES (7)")

print(Store("test", "1", build).rows("SELECT x FROM t"))
"""


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDGDICT_CACHE", str(tmp_path / "a cache"))
    return tmp_path / "a cache"


def stored(version, value):
    def build(database):
        database.execute("CREATE TABLE t (x)")
        database.execute("INSERT INTO t VALUES (?)", (1 / value,))

    return 1 / Store("test", version, build).rows("SELECT x FROM t")[0][0]


def test_built_once_and_again_when_a_source_changes(tmp_path):
    source = tmp_path / "source"
    source.write_text("one")
    assert [stored(fingerprint([source]), value) for value in (1, 2)] == [1, 1]
    source.write_text("two")
    assert stored(fingerprint([source]), 2) == 2


def test_a_failed_build_leaves_nothing(cache):
    with pytest.raises(ZeroDivisionError):
        stored("1", 0)
    assert [path for path in cache.iterdir() if path.suffix != ".lock"] == []
    assert stored("1", 4) == 4


def test_a_damaged_store_is_built_again(cache):
    stored("1", 1)
    path = cache / "test-1.sqlite"
    path.write_bytes(path.read_bytes()[:5000])
    assert stored("1", 2) == 2


def test_two_processes_build_once():
    command = [sys.executable, "-c", RACER]
    racers = [subprocess.Popen(command, stdout=subprocess.PIPE, text=True) for _ in range(2)]
    assert sorted(racer.communicate()[0] for racer in racers) == ["[(7,)]\n", "built\n[(7,)]\n"]


def test_old_stores_are_cleared_away(cache):
    for version in range(8):
        stored(str(version), 1)
    assert len(list(cache.glob("*.sqlite"))) == 4


def test_a_cache_that_cannot_be_made(cache):
    cache.write_text("a file is in the way")
    with pytest.raises(Error, match="set XDGDICT_CACHE"):
        stored("1", 1)


def test_a_store_that_came_with_the_package_needs_no_cache(cache, tmp_path, monkeypatch):
    stored("1", 1)
    monkeypatch.setattr("xdgdict.lexicon.store.COMPILED", cache.rename(tmp_path / "compiled"))
    assert (stored("1", 2), cache.exists()) == (1, False)
    assert stored("2", 2) == 2
