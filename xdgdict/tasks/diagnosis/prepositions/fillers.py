"""What a filler counts as: the special words of frames, and the classes of the ontology."""

import re
from functools import lru_cache

from xdgdict.languages.word_sets import word_set
from xdgdict.lexicon.ontology import Ontology, word_class
from xdgdict.tasks.diagnosis.prepositions.trees import Tree

ANY, PERSON = "ANY", "PERSON"
# Beside these, a word in capitals names a class of the ontology.
SPECIAL_WORDS = (ANY, PERSON, "NAME", "NUMBER", "YEAR", "DATE", "CLOCK", "GERUND", "VERB", "CLAUSE")
TIMES = frozenset({"YEAR", "DATE", "CLOCK", "time"})

_PEOPLE = word_set(
    """i me you he him she her we us they them who whom someone somebody anyone anybody everyone
    everybody nobody myself yourself himself herself ourselves yourselves themselves"""
)
_CLOCK_WORDS = word_set("o'clock oclock am pm a.m. p.m. a.m p.m")
_DAY = re.compile(r"[0-3]?\d(st|nd|rd|th)?")
_YEAR = re.compile(r"(1[0-9]|20)\d\d")
_CLOCK = re.compile(r"[0-2]?\d:[0-5]\d")
# The statistics know a filler by the first of these that it has, or else by its WordNet topic.
_KINDS = (
    *("DATE", "YEAR", "CLOCK", "NUMBER", "GERUND", "VERB", "CLAUSE", PERSON, "weekday", "month"),
    *("season", "duration", "country", "city", "school", "room", "building", "road", "waters"),
    *("transit", "vehicle", "clothing", "device", "furniture", "container", "language", "subject"),
    *("money", "text", "sport", "meeting", "organization", "illness", "NAME"),
)


class Fillers:
    def __init__(self, ontology: Ontology) -> None:
        self._ontology = ontology
        self._of_word = lru_cache(maxsize=32768)(self._word_classes)
        self._kind = lru_cache(maxsize=8192)(_kind_of)

    def classes(self, tree: Tree, index: int) -> frozenset[str]:
        """Special words and class keys. A word is taken in its commonest sense."""
        word = tree[index]
        if word.pos in ("VERB", "AUX") or tree.dependents(index, "mark"):
            if tree[tree.dependent(index, "nsubj", "nsubj:pass")].form:
                return frozenset({"CLAUSE"})
            return frozenset({"VERB" if word.tag in ("VB", "VBP") else "GERUND"})
        of_word = self._of_word(word.lemma, word.pos)
        if "NUMBER" in of_word or "month" in of_word or word.form in _CLOCK_WORDS:
            return self._as_time(tree, index) or of_word
        return of_word

    def kind(self, tree: Tree, index: int) -> str:
        return self._kind(self.classes(tree, index)) or tree[index].pos

    def name(self, tree: Tree, index: int) -> str:
        """How a frame writes the filler: its lemma, or the special word that stands for it."""
        word, kind = tree[index], self.kind(tree, index)
        if kind == "GERUND":
            return word.form
        return (
            kind if kind in SPECIAL_WORDS and (kind, word.pos) != (PERSON, "NOUN") else word.lemma
        )

    def _as_time(self, tree: Tree, index: int) -> frozenset[str] | None:
        word, before, after = tree[index], tree[index - 1], tree[index + 1]
        if _CLOCK.fullmatch(word.form) or {word.form, after.form} & _CLOCK_WORDS:
            return frozenset({"CLOCK"})
        if _YEAR.fullmatch(word.form) and not self._is_month(tree, index - 1):
            return frozenset({"YEAR", "NUMBER"})
        if self._is_month(tree, index):
            is_date = any(_DAY.fullmatch(near.form) for near in (before, after))
        else:
            month = index + 1 + (after.form == "of")
            is_date = bool(_DAY.fullmatch(word.form)) and (
                self._is_month(tree, month) or self._is_month(tree, index - 1)
            )
        return frozenset({"DATE"}) if is_date else None

    def _is_month(self, tree: Tree, index: int) -> bool:
        word = tree[index]
        return word.pos == "PROPN" and "month" in self._of_word(word.lemma, word.pos)

    def _word_classes(self, lemma: str, pos: str) -> frozenset[str]:
        ontology = self._ontology
        if pos == "NUM" or lemma[:1].isdigit():
            return frozenset({"NUMBER"})
        # The word's own class is left out: "year" is no YEAR.
        found = set(ontology.ancestors(word_class(lemma))) - {word_class(lemma)}
        if pos == "PRON" and lemma in _PEOPLE:
            return ontology.ancestors("people") | found | {PERSON}
        senses = ontology.wordnet.senses(lemma, "n") if pos in ("NOUN", "PROPN") else ()
        # Turkey is a country and turkey a bird.
        fitting = [sense for sense in senses if sense.is_capitalised == (pos == "PROPN")] or senses
        if fitting:
            found |= ontology.classes_of(fitting[0].synset)
        if pos == "PROPN" and not senses:
            found.add("NAME")
        is_named = pos == "PROPN" and found.isdisjoint(("place", "time", "language"))
        if "people" in found or (is_named and ontology.wordnet.is_personal_name(lemma)):
            found.add(PERSON)
        return frozenset(found)


def _kind_of(classes: frozenset[str]) -> str:
    topics = sorted(key for key in classes if key.startswith("noun."))
    return next((kind for kind in (*_KINDS, *topics) if kind in classes), "")
