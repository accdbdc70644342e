import pytest

from xdgdict.languages.registry import language_of
from xdgdict.lexicon.lexicon import Lexicon


@pytest.fixture(scope="module")
def tree_of():
    reader = language_of("en").reader(Lexicon())
    return lambda text: next(reader.read(text, "fi", strict=False)).tree()


@pytest.mark.parametrize(
    "text", ["do you like sushi", "where is the bank", "who bought the car", "You swim?"]
)
def test_a_question_is_known_by_its_order_or_its_mark(tree_of, text):
    assert tree_of(text).is_question


@pytest.mark.parametrize(
    "text", ["you like sushi", "here is the key", "I know where he lives", "what a day"]
)
def test_these_ask_nothing(tree_of, text):
    assert not tree_of(text).is_question
