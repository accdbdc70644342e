"""Short lists of words in rules."""


def word_set(text: str) -> frozenset[str]:
    """Words apart by spaces; an underscore is the space inside an expression."""
    return frozenset(word.replace("_", " ") for word in text.split())
