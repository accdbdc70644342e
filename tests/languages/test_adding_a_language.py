"""The made-up language of docs/adding-a-language.md, added from outside the package."""

import re
import sys
import tomllib
from pathlib import Path

import pytest

import xdgdict
from xdgdict.cli import main
from xdgdict.languages import registry
from xdgdict.tasks.check import check

PAGE = (Path(__file__).parents[2] / "docs/adding-a-language.md").read_text("utf-8")
ENTRIES, MODULE, REGISTERING, PROJECT = re.findall(r"```\w+\n(.*?)```", PAGE, re.DOTALL)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    (tmp_path / "tovan.entries").write_text(ENTRIES)
    (tmp_path / "tovan.py").write_text(MODULE)
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(registry, "_registered", {})
    yield tmp_path
    registry._installed.cache_clear()
    sys.modules.pop("tovan", None)


@pytest.fixture
def tovan():
    """The page's code, which asserts its own example."""
    names = {}
    exec(MODULE + REGISTERING, names)
    return names


def install(folder):
    """What pip writes for the page's pyproject.toml."""
    [(group, points)] = tomllib.loads(PROJECT)["project"]["entry-points"].items()
    metadata = folder / "tovan-1.dist-info"
    metadata.mkdir()
    (metadata / "METADATA").write_text("Name: tovan\nVersion: 1\n")
    (metadata / "entry_points.txt").write_text(f"[{group}]\nqaa = {points['qaa']}\n")


def forms(result):
    return {t.text: t.translations[0].form for t in result.tokens if t.translations}


def test_entries_alone_give_lemmas_and_no_forms():
    result = xdgdict.Dictionary(entries="tovan.entries").lookup("Dogs chase balls.", to="qaa")
    assert result.tokens[0].translations[0].lemma == "mur"
    assert (set(forms(result).values()), result.translation) == ({None}, None)


def test_words_are_inflected_by_role_and_by_what_an_entry_governs(tovan):
    result = tovan["dictionary"].lookup("The dog went to the park. Dogs chase balls.", to="qaa")
    assert result.translation == "Mur gardum ired. Muri polia vet."
    assert forms(result).items() >= {"park": "gardum", "balls": "polia"}.items()


def test_a_withheld_sentence_keeps_its_forms(tovan):
    result = tovan["dictionary"].lookup("The big dogs chased a ball.", to="qaa")
    assert (forms(result)["dogs"], result.translation) == ("muri", None)


def test_the_check_asks_the_language_about_spelling(tovan, folder, monkeypatch):
    monkeypatch.setattr(tovan["Tovan"], "knows", lambda self, lemma: lemma != "pol")
    [finding] = check([folder / "tovan.entries"]).findings
    assert (finding.code, finding.place.line) == ("unknown_lemma", 3)


def test_the_command_finds_an_installed_language(folder, capsys):
    install(folder)
    assert main(["lookup", "--entries", "tovan.entries", "--to", "qaa", "Dogs chase balls."]) == 0
    assert "Muri polia vet." in capsys.readouterr().out


def test_an_installed_language_that_cannot_be_loaded_is_named(folder):
    install(folder)
    (folder / "tovan.py").unlink()
    with pytest.raises(xdgdict.Error, match="cannot load tovan:Tovan"):
        xdgdict.Dictionary(entries="tovan.entries").lookup("dog", to="qaa")


def test_only_a_language_with_a_code_can_be_registered():
    with pytest.raises(xdgdict.Error, match="with a code"):
        xdgdict.register_language(xdgdict.Language())
