import pytest
from hypothesis import HealthCheck, settings

import xdgdict

# The same examples in every run. For a long and random one, use --hypothesis-profile=thorough.
_UNTIMED = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("thorough", max_examples=300, **_UNTIMED)
settings.register_profile("seeded", max_examples=15, derandomize=True, **_UNTIMED)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def no_imports(tmp_path_factory):
    """Tests neither see nor touch the dictionaries that their runner has imported."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDGDICT_DATA", str(tmp_path_factory.mktemp("data")))
        yield


@pytest.fixture(autouse=True)
def wide_terminal(monkeypatch):
    """Tables wrap at the terminal's width, which differs from runner to runner."""
    monkeypatch.setenv("COLUMNS", "120")


@pytest.fixture(scope="session")
def dictionary(no_imports):
    return xdgdict.Dictionary()


@pytest.fixture
def write(tmp_path):
    """Write a file of the user's, and return its folder."""

    def write(text, name="mine.entries", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path

    return write


@pytest.fixture(scope="session")
def word(dictionary):
    """The token for one word of a sentence."""

    def word(sentence, text, using=dictionary, **options):
        return next(t for t in using.lookup(sentence, **options).tokens if t.text == text)

    return word
