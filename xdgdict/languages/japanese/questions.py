"""What makes a sentence a question, whether it is generated from a meaning or completed."""

from xdgdict.lexicon.tables import WordList

QUESTION_WORDS = WordList("ja.question-words")
# Ends a question that has no か.
RISING = "？"


def question_marker(*, is_polite: bool) -> str:
    """The usual one. A final だ is dropped before it."""
    return "か" if is_polite else RISING
