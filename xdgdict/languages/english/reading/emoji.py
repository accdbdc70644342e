"""Emoji take no part in the parse, but a lookup lists every token of its text."""

from bisect import bisect

from xdgdict.languages.english.tokens import emoji_in
from xdgdict.languages.results import Token


def with_emoji(text: str, tokens: list[Token]) -> list[Token]:
    """Each hangs from the root of the sentence before it, as in Universal Dependencies."""
    starts = [token.start for token in tokens]
    added = []
    for emoji in emoji_in(text):
        root = max(bisect(starts, emoji.start) - 1, 0)
        if starts[root] == emoji.start:
            continue  # the text has nothing else
        while (head := tokens[root].head) is not None:
            root = head
        added.append(
            Token(
                text=emoji.text,
                start=emoji.start,
                end=emoji.end,
                lemma=emoji.plain,
                pos="SYM",
                head=root,
                relation="discourse",
                synset=None,
                definition=None,
                part_of=None,
                translations=[],
                note="an emoji",
            )
        )
    if not added:
        return tokens
    merged = sorted([*tokens, *added], key=lambda token: token.start)
    places = {token.start: place for place, token in enumerate(merged)}

    def moved(index: int | None) -> int | None:
        return None if index is None else places[starts[index]]

    def renumbered(token: Token) -> Token:
        translations = [
            each.model_copy(update={"decided_by": [*map(moved, each.decided_by)]})
            for each in token.translations
        ]
        links = {"head": moved(token.head), "part_of": moved(token.part_of)}
        return token.model_copy(update={**links, "translations": translations})

    return [*map(renumbered, merged)]
