"""Make each word's row agree with the sentence that was written."""

import re
from collections.abc import Sequence

from xdgdict.languages.interface import Language, Written
from xdgdict.languages.results import Token, Translation

_BY_GRAMMAR = "the grammar of this sentence asks for it"


def show_written(tokens: Sequence[Token], written: Written, target: Language) -> None:
    """Nobody else holds the tokens yet, and copying them would cost more than making them."""
    for index, token in enumerate(tokens):
        if index in written.chosen:
            _put_first(token, written.chosen[index])
        if index in written.notes:
            vars(token)["note"] = written.notes[index]
        for each in token.translations:
            form = written.forms.get((index, each.lemma))
            vars(each).update(form=form and str(form), ending=form and target.ending_of(form))
        if written.text and _is_left_out(token, written.text):
            vars(token)["note"] = "the translation does without it, or shows it by an ending"


def _is_left_out(token: Token, text: str) -> bool:
    """A small word that a phrase entry or a writer has dropped without saying so."""
    if token.pos not in ("PRON", "DET") or token.note or not token.translations:
        return False
    best = token.translations[0]
    word = re.escape((best.form or best.lemma).lower())
    return not re.search(rf"(?<![a-zäö]){word}(?![a-zäö])", text.lower())


def _put_first(token: Token, lemma: str) -> None:
    others = [each for each in token.translations if each.lemma != lemma]
    chosen = next((each for each in token.translations if each.lemma == lemma), None)
    if chosen is None:
        chosen = Translation(lemma=lemma, score=0, origin="core", because=_BY_GRAMMAR)
    elif chosen is token.translations[0]:
        return
    ranked = [chosen, *others]
    scores = sorted((each.score for each in ranked), reverse=True) if others else [1.0]
    for each, score in zip(ranked, scores, strict=True):
        vars(each)["score"] = score
    if chosen.definition != token.definition:
        vars(token).update(synset=None, definition=chosen.definition)
    # A synonym from the same entry was chosen for that entry's reason.
    if not others or chosen.source != others[0].source:
        vars(chosen).update(because=_BY_GRAMMAR, decided_by=[], confidence=None)
    vars(token).update(translations=ranked, close_call=None, note=None)
