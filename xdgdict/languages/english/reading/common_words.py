"""Fill the caches of words with the commonest, so that forked workers share one copy."""

from collections.abc import Iterator

import lemminflect

from xdgdict.languages.english.reading.meanings import Meanings
from xdgdict.languages.english.reading.preferences import lines_of
from xdgdict.languages.english.reading.senses import families_of
from xdgdict.languages.english.readings import Reading, reading_of
from xdgdict.lexicon.wordnet import WordNet

# Their forms in two languages take about two thirds of the caches.
_LEMMAS = 700
_COMMONEST = "SELECT lemma, pos FROM senses GROUP BY 1, 2 ORDER BY sum(count) DESC LIMIT ?"
_TAGS = {
    "n": ("NOUN", ("NN", "NNS")),
    "v": ("VERB", ("VB", "VBP", "VBZ", "VBD", "VBG", "VBN")),
    "a": ("ADJ", ("JJ",)),
    "r": ("ADV", ("RB",)),
}


def prepare_common_words(meanings: Meanings, language: str) -> None:
    for reading in _common_readings(meanings.lexicon.wordnet):
        inventory = meanings.of_word(reading, language)
        lines_of(inventory, language)
        families_of(inventory)


def _common_readings(wordnet: WordNet) -> Iterator[Reading]:
    """The commonest come last, so that they are the last to be pushed out."""
    for lemma, part in reversed(wordnet.store.rows(_COMMONEST, (_LEMMAS,))):
        pos, tags = _TAGS[part]
        forms = lemminflect.getAllInflections(lemma, pos)
        for tag in tags:
            for form in forms.get(tag, forms.get("VBD", ()) if tag == "VBN" else ())[:1]:
                yield reading_of(form, pos, tag, wordnet)
