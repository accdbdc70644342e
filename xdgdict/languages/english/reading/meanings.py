"""The meanings that a reading can have: written entries, WordNet senses, or a guess."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from xdgdict.languages.english.readings import WORDNET_POS, Reading, verb_lemmas
from xdgdict.lexicon.entry import WORDNET_POS as WORDNET_POS_OF_ENTRY
from xdgdict.lexicon.entry import Slot, WrittenEntry
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.lexicon.ontology import ANY, word_class
from xdgdict.lexicon.wordnet import Sense, Synset

# How many readings keep their inventories in memory.
WORDS_KEPT = 6144
# For each universal tag, the parts of speech whose entries serve it. The first that has any
# is used: dictionaries and treebanks draw these lines differently ("today", "tired", "my").
ENTRY_POS = {
    "NOUN": ("noun", "pn", "name", "adv", "num", "adj", "intj"),
    "PROPN": ("name", "noun", "adj", "intj"),
    "VERB": ("verb", "aux", "adj", "prep"),
    "AUX": ("aux", "verb"),
    "ADJ": ("adj", "det", "num", "adv", "pn", "noun", "intj", "name"),
    "ADV": ("adv", "conj", "part", "adj", "det", "prep", "pn", "noun", "intj"),
    "PRON": ("pn", "det", "adv", "noun"),
    "DET": ("det", "pn", "adj", "adv"),
    "NUM": ("num", "noun", "pn"),
    "ADP": ("prep", "adv", "conj", "part"),
    "SCONJ": ("conj", "prep", "adv", "pn"),
    "CCONJ": ("conj", "det", "adv"),
    "PART": ("part", "adv", "prep"),
    "INTJ": ("intj", "adv", "adj", "noun", "verb"),
    "SYM": ("noun",),
}
_CLASS_OF_POS = {"VERB": "act", "AUX": "act", "ADJ": "property", "ADV": "manner", "NUM": "number"}
GRAMMAR_VERBS = ("be", "have", "do")
_OPEN_CLASSES = ("NOUN", "VERB", "ADJ", "ADV")
# Tags do not settle these ("I am bored", "she is Korean"), so both kinds of entry compete.
_RIVALS = {("VERB", "VBN"): "adj", ("VERB", "VBG"): "adj", ("PROPN", "NNP"): "adj"}
_RIVALS |= {("ADJ", "JJ"): "name"}
_DEGREES = ("JJR", "JJS", "RBR", "RBS")
_MAY_BE_LEMMAS = ("NNS", "NNPS", *_DEGREES)
_BORROWS_FROM = {"NOUN": "av", "PROPN": "a", "VERB": "an", "ADJ": "vrn", "ADV": "a", "NUM": "na"}
_BORROWS_FROM |= {"DET": "a", "PART": "r"}
_NAME_CLASSES = ("people", "place", "organization")
_TITLES = ("King", "Queen", "Saint", "St.", "Virgin", "Pope", "Prince", "Lord", "Lady")


@dataclass(frozen=True, slots=True, eq=False)
class Meaning:
    """An entry in one of its senses, a sense alone, or with neither a guess.

    `sense` is the synset's id or the key of a new sense. `slots` are the entry's, or none where
    it stands in for a sense that has no entry without slots.
    """

    lemma: str
    entry: WrittenEntry | None
    synset: Synset | None
    classes: frozenset[str]
    sense: str | None = None
    slots: tuple[Slot, ...] = ()
    needs_context: bool = False

    @property
    def is_borrowed(self) -> bool:
        """Whether its synset is another word's, as where EAGLE names that of "bald eagle"."""
        spelling = self.lemma.replace(" ", "_")
        return self.synset is not None and spelling not in map(str.lower, self.synset.lemmas)


@dataclass(frozen=True, slots=True, eq=False)
class Inventory:
    """All that is known of a word or an expression before its context is seen."""

    lemma: str
    pos: str
    entries: tuple[WrittenEntry, ...]
    senses: tuple[Sense, ...]
    meanings: tuple[Meaning, ...]
    # For each headword and sense, the entry that defines it for learners.
    defining: Mapping[tuple[str, str | None], WrittenEntry]
    is_known: bool = True  # as this part of speech, to the entries or to WordNet

    def kind_of(self, meaning: Meaning) -> object:
        """Equal for the meanings that a learner is shown as one sense."""
        defined = self.defining.get((meaning.lemma, meaning.sense))
        return defined.senses if defined else meaning.entry or meaning.sense

    def definition(self, meaning: Meaning) -> str | None:
        entry = meaning.entry
        if not (entry and entry.definition):
            entry = self.defining.get((meaning.lemma, meaning.sense))
        return entry.definition if entry else meaning.synset.definition if meaning.synset else None


class Meanings:
    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.of_word = lru_cache(maxsize=WORDS_KEPT)(self._of_word)
        self.of_expression = lru_cache(maxsize=WORDS_KEPT // 4)(self._of_expression)

    def _of_word(self, reading: Reading, language: str) -> Inventory:
        spellings = dict.fromkeys([reading.form, *reading.lemmas])
        written = [entry for spelling in spellings for entry in self._written(spelling)]
        entries = _serving(_in_language(written, language), reading)
        senses = self._senses(reading)
        is_known = bool(senses or written) or reading.pos not in _OPEN_CLASSES
        senses = senses or self._borrowed_senses(reading)
        entries += self._long_tail(reading, reading.lemmas[0], entries, senses, language)
        inventory = self._inventory(reading, reading.lemmas[0], entries, senses)
        return inventory if is_known else replace(inventory, is_known=False)

    def of_person(self, reading: Reading, language: str) -> Inventory:
        """Mr. Baker bakes nothing, so only the entries for people's names serve."""
        people = self.lexicon.ontology.ancestors("people")
        entries = [
            entry
            for entry in self.of_word(reading, language).entries
            if entry.pos == "name" and "people" in self.lexicon.ontology.ancestors(entry.word_class)
        ]
        if entries:
            return self._inventory(reading, reading.lemmas[0], entries, ())
        name = Meaning(reading.lemmas[0], None, None, people | {word_class(reading.form)})
        return Inventory(name.lemma, reading.pos, (), (), (name,), {})

    def _written(self, headword: str) -> list[WrittenEntry]:
        return [entry for entry in self.lexicon.entries(headword) if entry.headword == headword]

    def _listed(self, lemma: str, part: str) -> list[tuple[str, Sense]]:
        senses = self.lexicon.wordnet.senses(lemma, part)
        return [(lemma, sense) for sense in senses if not _is_namesake(sense, lemma)]

    def _senses(self, reading: Reading) -> list[tuple[str, Sense]]:
        if reading.pos == "AUX" and reading.lemmas[0] not in ("be", "get"):
            return []
        lemmas = [*reading.lemmas, *[reading.form] * (reading.tag in _MAY_BE_LEMMAS)]
        part = WORDNET_POS.get(reading.pos, "")
        return [found for lemma in dict.fromkeys(lemmas) for found in self._listed(lemma, part)]

    def _borrowed_senses(self, reading: Reading) -> list[tuple[str, Sense]]:
        """WordNet files "not" as an adverb, and "influencing" only under its verb."""
        if reading.lemmas[0] in ("a", "to", "'s"):
            return []
        for part in _BORROWS_FROM.get(reading.pos, ""):
            for lemma in verb_lemmas(reading.form) if part == "v" else reading.lemmas:
                if found := self._listed(lemma, part):
                    return found
        return []

    def _of_expression(
        self, reading: Reading, lemma: str, part: str, language: str, words: tuple[Reading, ...]
    ) -> Inventory:
        written = self._written(lemma)
        senses = [(lemma, sense) for sense in self.lexicon.wordnet.senses(lemma, part)]
        entries = [e for e in _in_language(written, language) if may_head(reading, e)]
        # An outside dictionary's compound must not hide written entries for all its words.
        of_words = (self.of_word(word, language).entries for word in words if word.pos != "PUNCT")
        if not all(any(e.translations and not e.is_imported for e in each) for each in of_words):
            entries += self._long_tail(reading, lemma, entries, senses, language)
        return self._inventory(reading, lemma, entries, senses)

    def _long_tail(
        self,
        reading: Reading,
        lemma: str,
        written: Sequence[WrittenEntry],
        senses: Sequence[tuple[str, Sense]],
        language: str,
    ) -> list[WrittenEntry]:
        """Outside dictionaries speak only where no written entry translates the word."""
        if any(entry.translations for entry in written) or reading.pos not in ENTRY_POS:
            return []
        synsets = [sense.synset for _, sense in senses]
        part = synsets[0].id[-1] if synsets else WORDNET_POS.get(reading.pos, "")
        pos = ENTRY_POS[reading.pos][0]
        return self.lexicon.long_tail.entries(lemma, pos, part, synsets, language)

    def _inventory(
        self,
        reading: Reading,
        lemma: str,
        entries: Sequence[WrittenEntry],
        senses: Sequence[tuple[str, Sense]],
    ) -> Inventory:
        ontology = self.lexicon.ontology
        # To fill in is still to FILL, but a hot dog is no DOG.
        is_compound = " " in lemma and reading.pos != "VERB"
        spellings = [lemma] if is_compound else [lemma, reading.form, *reading.lemmas]
        keys = [*map(word_class, spellings), _CLASS_OF_POS.get(reading.pos, ANY)]
        common = frozenset().union(*map(ontology.ancestors, keys))
        synsets = {sense.synset.id: sense.synset for _, sense in senses}
        meanings = []
        settled: set[str] = set()
        for entry in entries:
            classes = common | ontology.ancestors(entry.word_class)
            # An entry for "not" or "every" cannot name its senses: WordNet files them elsewhere.
            borrows = entry.pos not in WORDNET_POS_OF_ENTRY and reading.pos in _BORROWS_FROM
            covered = entry.senses or (tuple(synsets) if borrows else ())
            context = entry.slots, entry.needs_context
            for key in covered or [None]:
                synset = (synsets.get(key) or self.lexicon.wordnet.synset(key)) if key else None
                both = classes | ontology.classes_of(synset) if synset else classes
                meanings.append(
                    Meaning(entry.headword, entry, synset, _shared(both), key, *context)
                )
            if not entry.needs_context:
                settled.update(covered)
        for meaning in [*filter(_may_stand_in, meanings)]:
            if meaning.sense and meaning.sense not in settled:
                settled.add(meaning.sense)
                meanings.append(replace(meaning, slots=(), needs_context=False))
        meanings += [
            Meaning(
                spelling, None, synset, _shared(common | ontology.classes_of(synset)), synset.id
            )
            for spelling, sense in senses
            if (synset := sense.synset).id not in settled
        ]
        if " " not in lemma:
            meanings += self._guesses(reading, common, entries, [sense for _, sense in senses])
        defining: dict[tuple[str, str | None], WrittenEntry] = {
            (entry.headword, key): entry
            for entry in reversed(entries)
            if entry.definition and entry.origin == "core"
            for key in entry.senses
        }
        listed = tuple(sense for _, sense in senses)
        return Inventory(lemma, reading.pos, tuple(entries), listed, tuple(meanings), defining)

    def _guesses(
        self,
        reading: Reading,
        common: frozenset[str],
        entries: Sequence[WrittenEntry],
        senses: Sequence[Sense],
    ) -> list[Meaning]:
        """Every reading needs one meaning that asks nothing of its context."""
        lemma = reading.lemmas[0]
        if reading.pos == "PROPN":
            if any(e.pos == "name" and not (e.needs_context or e.is_imported) for e in entries):
                return []
            if not any(sense.is_capitalised for sense in senses):
                ancestors = self.lexicon.ontology.ancestors
                return [Meaning(lemma, None, None, common | ancestors(c)) for c in _NAME_CLASSES]
        if senses or any(not entry.needs_context for entry in entries):
            return []
        return [Meaning(lemma, None, None, common)]


@lru_cache(maxsize=4 * WORDS_KEPT)
def _shared(classes: frozenset[str]) -> frozenset[str]:
    """These sets are most of an inventory's memory, and each language and tag repeats them."""
    return classes


def may_head(reading: Reading, entry: WrittenEntry) -> bool:
    """Whether a word so read can carry an expression; most set phrases take any reading."""
    if entry.pos in ("noun", "name"):
        return reading.pos in ("NOUN", "PROPN")
    return entry.pos not in ("verb", "aux") or reading.pos in ("VERB", "AUX")


def _may_stand_in(meaning: Meaning) -> bool:
    """A core entry's slot is evidence for its sense, and never the only way to it.

    The slots of an expression or of a verb such as "be" are grammar, so they stay required.
    """
    entry = meaning.entry
    if not (entry and entry.origin == "core" and entry.pos in WORDNET_POS_OF_ENTRY):
        return False
    return " " not in entry.headword and entry.headword not in GRAMMAR_VERBS


def _in_language(entries: Iterable[WrittenEntry], language: str) -> list[WrittenEntry]:
    """An entry with no translation at all declares a class, which every language can use."""
    return [entry for entry in entries if language in entry.translations or not entry.translations]


def _serving(entries: Sequence[WrittenEntry], reading: Reading) -> list[WrittenEntry]:
    usual, *others = ENTRY_POS.get(reading.pos, ("",))
    entries = [entry for entry in entries if _may_serve(entry, reading)]
    for pos in (usual, *others):
        serving = [entry for entry in entries if entry.pos == pos]
        if any(entry.translations for entry in serving):
            # "better" has its own entries, and those of "good" would be wrong for it.
            irregular = [entry for entry in serving if entry.headword == reading.form]
            if reading.tag in _DEGREES and irregular:
                return irregular
            rival = _RIVALS.get((reading.pos, reading.tag)) if pos == usual else None
            return serving + [
                e for e in entries if e.pos == rival and _is_akin(e, serving, reading)
            ]
    return [entry for entry in entries if entry.pos == usual]


def _is_akin(rival: WrittenEntry, serving: Sequence[WrittenEntry], reading: Reading) -> bool:
    """Of names, only a language is the same word as an adjective: not so Green or Frank."""
    names = [entry for entry in (rival, *serving) if entry.pos == "name"]
    return reading.pos == "VERB" or any(entry.word_class == "language" for entry in names)


def _may_serve(entry: WrittenEntry, reading: Reading) -> bool:
    """As a verb, "saw" is not SAW and "closed" is not the adjective CLOSE."""
    if reading.pos != "VERB":
        return True
    is_verb = entry.pos in ("verb", "aux")
    return entry.headword in reading.lemmas if is_verb else entry.headword == reading.form


def _is_namesake(sense: Sense, lemma: str) -> bool:
    """A famous person whom the bare name seldom means: King John, but not Einstein."""
    synset = sense.synset
    if not (synset.is_instance and synset.topic == "noun.person"):
        return False
    full_names = [name.split("_") for name in synset.lemmas if "_" in name]
    is_surname = any(name[-1].lower() == lemma for name in full_names)
    is_titled = any(name[0] in _TITLES for name in full_names)
    return sense.number > 1 or is_titled or not is_surname or not sense.count
