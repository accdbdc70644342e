"""Make the rows of a phrase's words agree with the phrase's translation."""

from collections.abc import Sequence

from xdgdict.languages.interface import FoundPhrase, Language
from xdgdict.languages.results import Token, Translation, typo_note
from xdgdict.lexicon.phrases.phrase import Blank

_CONTENT = ("NOUN", "PROPN", "VERB", "ADJ", "ADV", "INTJ", "NUM")
_GAP = "…"
# A less likely translation that happens to be in the phrase may be there for another word.
_MOST_TRIED = 6


def show_in_rows(
    tokens: Sequence[Token], found: FoundPhrase, target: Language
) -> dict[tuple[int, str], str]:
    """A word whose translation is in the phrase keeps it. The others become one expression.

    Returns the forms. Nobody else holds the tokens yet, so they are changed in place.
    """
    rendering = found.entry.translations[target.code]
    text, reading = _shown(rendering.text), _shown(rendering.reading)
    filled = {place for _, span in found.fillers.values() for place in span}
    own = [p for p in found.places if p not in filled and tokens[p].pos != "PUNCT"]
    named = f'the phrase "{_english(tokens, found.places, filled)}"'
    forms = {}
    for place in own:
        tried = tokens[place].translations[:_MOST_TRIED]
        present = ((each, form) for each in tried if (form := target.form_in(each.lemma, text)))
        if first := next(present, None):
            forms[place, first[0].lemma] = first[1]
            _put_first(tokens[place], first[0], named)
    kept = [place for place, _ in forms]
    carried = [place + found.offset for place in kept]
    others = [p for p in own if p not in kept and tokens[p].part_of not in carried]
    missing = [p for p in others if tokens[p].translations or not tokens[p].note]
    content = [place for place in missing if tokens[place].pos in _CONTENT]
    if kept and not content:
        # A pronoun that an ending stands for contradicts nothing.
        for place in (place for place in missing if tokens[place].pos != "PRON"):
            _absorb(tokens[place], carried[0], named)
        if text not in forms.values():
            _set_note(tokens[kept[0]], f"in {named}: {text}")
        return forms
    carrier = (content or missing or others)[0]
    whole = Translation(
        lemma=text,
        reading=reading if reading != text else None,
        score=1,
        confidence=1,
        origin=found.entry.origin,
        because=named,
        decided_by=[place + found.offset for place in own if place != carrier],
        source=found.entry.place.file_and_line,
    )
    for place in others:
        _absorb(tokens[place], carrier + found.offset, named)
    vars(tokens[carrier]).update(translations=[whole], part_of=None)
    _set_note(tokens[carrier], None)
    return forms | {(carrier, text): text}


def show_as_name(token: Token, name: str) -> None:
    """In "my name is Rose" the word is no flower."""
    kept = Translation(lemma=name, score=1, origin="name", because="a name, kept as it is")
    if token.pos != "PUNCT" and [each.lemma for each in token.translations] != [name]:
        vars(token).update(translations=[kept], synset=None, definition=None, close_call=None)


def _shown(pieces: Sequence[str | Blank]) -> str:
    def shown(piece: str | Blank) -> str:
        if isinstance(piece, str):
            return piece
        if "/" in piece.form:
            return piece.form.partition("/")[0]
        return _GAP + ("" if piece.form.isascii() else piece.form)

    return "".join(map(shown, pieces))


def _english(tokens: Sequence[Token], places: range, filled: set[int]) -> str:
    text = ""
    for place in places:
        if place not in filled or place - 1 not in filled:
            is_apart = text and tokens[place].start > tokens[place - 1].end
            text += " " * bool(is_apart) + (_GAP if place in filled else tokens[place].text)
    return text


def _put_first(token: Token, chosen: Translation, because: str) -> None:
    best, *_ = translations = token.translations
    if chosen is best:
        vars(token)["close_call"] = None
        return
    others = [each for each in translations if each is not chosen]
    scores = sorted((each.score for each in translations), reverse=True)
    for each, score in zip([chosen, *others], scores, strict=True):
        vars(each)["score"] = score
    if chosen.definition != best.definition:
        vars(token).update(synset=None, definition=chosen.definition)
        vars(chosen)["confidence"] = 1.0
    vars(chosen).update(because=because, decided_by=[])
    vars(token).update(translations=[chosen, *others], close_call=None)


def _absorb(token: Token, carrier: int, named: str) -> None:
    vars(token).update(translations=[], synset=None, definition=None, close_call=None)
    vars(token)["part_of"] = carrier
    _set_note(token, f"part of {named}")


def _set_note(token: Token, note: str | None) -> None:
    typo = token.meant and typo_note(token.meant)
    vars(token)["note"] = "; ".join(filter(None, [typo, note])) or None
