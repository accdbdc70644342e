"""Browse the dictionary and the ontology without a sentence."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from functools import cached_property

import lemminflect
from pydantic import Field

from xdgdict.errors import NotFoundError, Place, SourceError
from xdgdict.languages.english.tokens import plain_form
from xdgdict.languages.extras import require
from xdgdict.languages.japanese.script import has_japanese_script
from xdgdict.lexicon import jmdict
from xdgdict.lexicon.entry import WORDNET_POS, WrittenEntry
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.lexicon.ontology import ANY, is_word_class
from xdgdict.lexicon.wordnet import Synset
from xdgdict.result import Result
from xdgdict.tasks.identification import is_english
from xdgdict.tasks.text import check_text

_LONGEST_NAME = 80
_ENDINGS = ("助動詞", "助詞", "動詞")
# The first of these that JMdict's wording of a part of speech holds.
_JMDICT_POS = {"noun (": "noun", "adverb": "adv", "pronoun": "pn", "adjectiv": "adj"}
_JMDICT_POS |= {"particle": "part", "interjection": "intj", "conjunction": "conj", "verb": "verb"}


class EntrySlot(Result):
    role: str = Field(description="A relation, such as obj, or a preposition")
    classes: list[str] = Field(description="The word there must be in one of these")
    excluded: list[str] = Field(description="The word there must be in none of these")
    optional: bool = Field(description="Whether the entry fits without it")


class EntryTranslation(Result):
    lemma: str = Field(description="The dictionary form")
    reading: str | None = Field(description="In kana")
    governs: dict[str, str] = Field(description="The case or particle of each role")


class Entry(Result):
    pos: str = Field(description="The part of speech, as entry files write it")
    headword: str = Field(description="A word or an expression")
    reading: str | None = Field(default=None, description="The kana of a Japanese headword")
    word_class: str = Field(alias="class", description="The class that the word is in")
    slots: list[EntrySlot] = Field(description="What it asks of its context")
    translations: dict[str, list[EntryTranslation]] = Field(description="By language")
    synsets: list[str] = Field(description="The WordNet 3.0 senses that it stands for")
    definition: str | None = Field(default=None, description="Its meaning in plain words")
    example: str | None = Field(description="A sentence that uses it")
    origin: str = Field(description="core, user, jmdict or an import's name")
    source: str | None = Field(description="Its file and line")


class WordSense(Result):
    synset: str = Field(description="A WordNet 3.0 offset with n, v, a or r")
    name: str = Field(description="As in violin.n.01")
    definition: str = Field(description="WordNet's gloss")
    classes: list[str] = Field(description="The named classes that it is in, deepest first")


class WordEntries(Result):
    """The entries and WordNet senses of a word, of its lemmas, and of its expressions."""

    word: str = Field(description="As it was searched for")
    entries: list[Entry] = Field(description="Those of the word itself first")
    senses: list[WordSense] = Field(description="Its senses in WordNet")


class WordClass(Result):
    """A named class, or a WordNet synset as a class."""

    name: str = Field(description="As entries write it")
    path: str = Field(description="From any down to it, by first parents")
    definition: str | None = Field(description="A synset's gloss; null for a named class")
    parents: list[str] = Field(description="The classes just above it")
    children: list[str] = Field(description="The classes just below it")
    members: list[WordSense] = Field(description="The synsets that it is declared to hold")
    words: list[str] = Field(description="Headwords that are declared in this very class")


class Browser:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._ontology = lexicon.ontology

    def word(self, text: str) -> WordEntries:
        check_text(text)
        word = " ".join(plain_form(text).lower().replace("_", " ").split())
        if has_japanese_script(word):
            return self._japanese_word(text.strip())
        listed = (lemma for of_pos in lemminflect.getAllLemmas(word).values() for lemma in of_pos)
        entries: list[WrittenEntry] = []
        synsets: dict[str, Synset] = {}
        for lemma in dict.fromkeys([word, *listed]):
            written = [
                e for e in self._lexicon.entries(lemma) if f"{e.headword} ".startswith(f"{lemma} ")
            ]
            entries += sorted(written, key=lambda entry: entry.headword != lemma)
            for pos in ("noun", "verb", "adj", "adv"):
                of_pos = [s.synset for s in self._lexicon.wordnet.senses(lemma, WORDNET_POS[pos])]
                synsets |= {synset.id: synset for synset in of_pos}
                covered = {x for e in written if e.headword == lemma for x in e.translations}
                for language in sorted(self._lexicon.languages - covered) if of_pos else ():
                    entries += self._lexicon.long_tail.entries(
                        lemma, pos, WORDNET_POS[pos], of_pos, language
                    )
        if not entries and not synsets:
            raise NotFoundError(
                "unknown_word", f"no word {word[:_LONGEST_NAME]!r}", self._like(word)
            )
        senses = [self._sense(synset) for synset in synsets.values()]
        return WordEntries(word=word, entries=list(map(self._entry, entries)), senses=senses)

    def _japanese_word(self, word: str) -> WordEntries:
        """JMdict's senses, and the entries that have the word as a translation."""
        from xdgdict.languages.japanese.analyser import morphemes
        from xdgdict.languages.japanese.reading.reverse_index import ReverseIndex

        require("ja")
        word = unicodedata.normalize("NFKC", word)[:_LONGEST_NAME]
        first, *endings = morphemes(word)
        is_inflected = first.form != "*" and all(m.tags[0] in _ENDINGS for m in endings)
        lemmas = dict.fromkeys([word, *[first.lemma] * is_inflected])
        index = self._lexicon.derived(ReverseIndex)
        english = dict.fromkeys(row.english.lower() for lemma in lemmas for row in index.of(lemma))
        written = {
            entry: None
            for headword in english
            for entry in self._lexicon.entries(headword)
            if any(each.lemma in lemmas for each in entry.translations.get("ja", ()))
        }
        listed = [entry for lemma in lemmas for entry in _jmdict_entries(lemma)]
        if not written and not listed:
            close = [
                m.lemma for m in (first, *endings) if m.lemma != word and jmdict.words(m.lemma)
            ]
            raise NotFoundError("unknown_word", f"no word {word!r}", close[:3])
        keys = dict.fromkeys(key for entry in written for key in entry.synsets)
        synsets = filter(None, map(self._lexicon.wordnet.synset, keys))
        entries = [*listed, *map(self._entry, written)]
        return WordEntries(word=word, entries=entries, senses=list(map(self._sense, synsets)))

    def word_class(self, text: str) -> WordClass:
        check_text(text)
        ontology, name = self._ontology, text.strip().lower()[: _LONGEST_NAME * 3]
        try:
            key = None if is_word_class(name) else ontology.resolve(name, Place("", 0))
        except SourceError:
            key = None
        if key is None:
            last = name.rpartition("/")[2]
            close = [known for known in ontology.parents if known.endswith(f"/{last}")]
            close += get_close_matches(last, ontology.parents, cutoff=0.7)
            close += [sense.synset.name for sense in ontology.wordnet.senses(last, "n")[:3]]
            raise NotFoundError("unknown_class", f"no class {name!r}", close)
        synset = ontology.wordnet.synset(key)
        members = ontology.members.get(key, [])
        if synset:
            parents = [
                *self._names(synset.parents),
                *(c for c, ms in ontology.members.items() if key in ms),
            ]
            children = self._names(ontology.wordnet.children(key))
        else:
            parents = ontology.parents.get(key) or [ANY] * (key != ANY)
            children = [
                c for c, above in ontology.parents.items() if key in (above or [ANY]) and c != key
            ]
        held = filter(None, map(ontology.wordnet.synset, members))
        return WordClass(
            name=ontology.name(key),
            path="/".join(ontology.path(key)),
            definition=synset.definition if synset else None,
            parents=parents,
            children=children,
            members=list(map(self._sense, held)),
            words=sorted({*self._declared[key], *(m.lower() for m in members if is_word_class(m))}),
        )

    @cached_property
    def _declared(self) -> dict[str, set[str]]:
        """Headwords by the class that their entries name."""
        declared = defaultdict(set)
        for entry in self._lexicon.all_entries():
            declared[entry.word_class].add(entry.headword)
        return declared

    def _like(self, word: str) -> list[str]:
        """Everyday words come first; WordNet's are tried where none of them is close."""
        if len(word) > _LONGEST_NAME:
            return []
        headwords = self._lexicon.index_keys()
        # One swap ruins the likeness of a short word: dgo.
        swaps = (word[:i] + word[i + 1] + word[i] + word[i + 2 :] for i in range(len(word) - 1))
        swapped = [each for each in swaps if is_english(each, self._lexicon)]
        rarer = self._lexicon.wordnet.starting_with(word[:2])
        close = get_close_matches(word, headwords, cutoff=0.75) + get_close_matches(
            word, rarer, cutoff=0.8
        )
        return list(dict.fromkeys(swapped + close))

    def _names(self, keys: Iterable[str]) -> list[str]:
        return [self._ontology.name(key) for key in keys]

    def _sense(self, synset: Synset) -> WordSense:
        named = self._ontology.classes_of(synset).intersection(self._ontology.parents)
        classes = sorted(named, key=lambda key: (-self._ontology.depth(key), key))
        return WordSense(
            synset=synset.id, name=synset.name, definition=synset.definition, classes=classes
        )

    def _entry(self, entry: WrittenEntry) -> Entry:
        slots = [
            EntrySlot(
                role=slot.role,
                classes=self._names(slot.classes),
                excluded=self._names(slot.excluded),
                optional=slot.optional,
            )
            for slot in entry.slots
        ]
        translations = {
            language: [
                EntryTranslation(lemma=each.lemma, reading=each.reading, governs=dict(each.governs))
                for each in equivalents
            ]
            for language, equivalents in entry.translations.items()
        }
        fields = {"pos": entry.pos, "headword": entry.headword, "synsets": entry.synsets}
        fields |= {"class": self._ontology.name(entry.word_class), "origin": entry.origin}
        more = {"example": entry.example, "source": entry.source, "definition": entry.definition}
        return Entry.model_validate(
            {**fields, **more, "slots": slots, "translations": translations}
        )


def _jmdict_entries(lemma: str) -> Iterator[Entry]:
    for word in jmdict.words(lemma):
        for sense in word.senses:
            kind = sense.tags[0] if sense.tags else ""
            glosses = [EntryTranslation(lemma=g, reading=None, governs={}) for g in sense.glosses]
            fields: dict[str, object] = {
                "pos": next((pos for name, pos in _JMDICT_POS.items() if name in kind), "noun"),
                "headword": lemma if word.is_usually_kana else word.spellings[0],
                "reading": word.readings[0],
                "class": ANY,
                "slots": [],
                "translations": {"en": glosses},
                "synsets": [],
                "example": None,
                "origin": "jmdict",
                "source": None,
            }
            yield Entry.model_validate(fields)
