"""The class hierarchy: WordNet's synsets, with named classes over and beside them.

A class is known by a key: its declared name, a synset id, a WordNet topic (`noun.food`),
or a word in capitals, which is the class of that word alone.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from xdgdict.errors import Place, SourceError, did_you_mean
from xdgdict.lexicon.class_files import Declaration, Mention, read_classes
from xdgdict.lexicon.wordnet import SYNSET_ID, SYNSET_NAME, Synset, WordNet

ANY = "any"
# A named word is more specific than any class; a topic is about as broad as `artifact`.
WORD_DEPTH = 30
_TOPIC_DEPTH = 4
_GRAMMAR_FILES = ("finnish.classes", "function.classes")


def word_class(word: str) -> str:
    return word.upper().replace("_", " ")


def is_word_class(key: str) -> bool:
    return key == key.upper()


class Ontology:
    def __init__(self, wordnet: WordNet, files: Iterable[Path]) -> None:
        self.wordnet = wordnet
        self.parents: dict[str, list[str]] = {ANY: []}
        self.members: dict[str, list[str]] = defaultdict(list)
        self._holders: dict[str, list[str]] = defaultdict(list)
        self.ancestors = lru_cache(maxsize=4096)(self._ancestors)
        self.depth = lru_cache(maxsize=4096)(self._depth)
        declarations = [declaration for path in files for declaration in read_classes(path)]
        # The classes that only a language's grammar asks about, whose names tell a reader nothing.
        self.grammatical: set[str] = set()
        for name in (declaration.name for declaration in declarations):
            if name.text not in self.parents and Path(name.place.file).name in _GRAMMAR_FILES:
                self.grammatical.add(name.text)
            self._declare_name(name.text)
        for declaration in declarations:
            self._declare_relations(declaration)
        self.ancestors.cache_clear()

    def resolve(self, path: str, place: Place) -> str:
        """The key of the class that a name or a path such as `any/people/profession` means."""
        if is_word_class(path):
            return word_class(path)
        parts = path.split("/")
        for cut in range(len(parts)):
            if key := self.find("/".join(parts[cut:])):
                break
        else:
            last = replace(place, column=place.column + len(path) - len(parts[-1]))
            problem = f"unknown class {parts[-1]!r}"
            raise SourceError("unknown_class", last, problem, self._advice(parts[-1]))
        if cut:
            upper = self.resolve("/".join(parts[:cut]), place)
            if upper not in self.ancestors(key):
                problem = f"{'/'.join(parts[cut:])!r} is not under {parts[cut - 1]!r}"
                raise SourceError("bad_path", place, problem, f"write {'/'.join(self.path(key))}")
        return key

    def find(self, name: str) -> str | None:
        if name in self.parents:
            return name
        if SYNSET_ID.fullmatch(name) or SYNSET_NAME.fullmatch(name):
            synset = self.wordnet.synset(name)
            return synset.id if synset else None
        return name if name in _TOPICS else None

    def path(self, key: str) -> list[str]:
        """From `any` down to a class, by first parents."""
        if key == ANY:
            return [ANY]
        return [*self.path((self.parents.get(key) or [ANY])[0]), self.name(key).split("/")[-1]]

    def name(self, key: str) -> str:
        synset = self.wordnet.synset(key) if SYNSET_ID.fullmatch(key) else None
        return synset.name if synset else key

    def classes_of(self, synset: Synset) -> frozenset[str]:
        """Its own ancestors and topic, and the named classes that hold one of those."""
        in_wordnet = frozenset([ANY, synset.topic, *synset.ancestors])
        holders = [name for key in in_wordnet & self._holders.keys() for name in self._holders[key]]
        return in_wordnet.union(*map(self.ancestors, holders))

    def _ancestors(self, key: str) -> frozenset[str]:
        """A class and every class that includes it."""
        found = {key, ANY}
        if SYNSET_ID.fullmatch(key) and (synset := self.wordnet.synset(key)):
            return self.classes_of(synset)
        waiting = list(found)
        while waiting:
            lower = waiting.pop()
            for upper in (*self.parents.get(lower, ()), *self._holders.get(lower, ())):
                if upper not in found:
                    found.add(upper)
                    waiting.append(upper)
        return frozenset(found)

    def _depth(self, key: str) -> int:
        """How specific a class is: more than its parents, and as its broadest member."""
        if key == ANY:
            return 0
        if key in self.parents:
            broadest = min((self.depth(member) for member in self.members.get(key, ())), default=0)
            below_parents = 1 + max(map(self.depth, self.parents[key]), default=0)
            return max(min(broadest, WORD_DEPTH // 2), below_parents)
        if is_word_class(key):
            return WORD_DEPTH
        synset = self.wordnet.synset(key)
        return synset.depth if synset else _TOPIC_DEPTH

    def _declare_name(self, name: str) -> None:
        """`property/bald` is a class of its own, under `property`."""
        if name not in self.parents:
            upper = name.rpartition("/")[0]
            self.parents[name] = [upper] if upper else []
            if upper:
                self._declare_name(upper)

    def _declare_relations(self, declaration: Declaration) -> None:
        name = declaration.name.text
        for parent in declaration.parents:
            self._include(name, self._named(parent), parent)
        for member in declaration.members:
            key = self.resolve(member.text, member.place)
            if key in self.parents:
                self._include(key, name, member)
            else:
                self.members[name].append(key)
                self._holders[key].append(name)
                self.ancestors.cache_clear()

    def _named(self, parent: Mention) -> str:
        key = self.resolve(parent.text, parent.place)
        if key not in self.parents:
            problem = f"the parent {parent.text!r} is not a named class"
            raise SourceError("bad_class", parent.place, problem, "put members after '='")
        return key

    def _include(self, lower: str, upper: str, mention: Mention) -> None:
        if lower in self.ancestors(upper):
            problem = f"{lower!r} would be its own ancestor"
            raise SourceError("class_cycle", mention.place, problem, "remove one of the links")
        self.parents[lower].append(upper)
        self.ancestors.cache_clear()

    def _advice(self, name: str) -> str:
        lemma = name.partition(".")[0]
        if paths := [known for known in self.parents if known.endswith(f"/{name}")]:
            return f"did you mean {paths[0]!r}?"
        advice = f"declare it in a .classes file, or write {lemma.upper()} for the word itself"
        if self.wordnet.senses(lemma.replace("_", " "), "n"):
            advice = f"write {lemma}.n.01 for WordNet's class, or {lemma.upper()} for the word"
        return advice if "." in name else did_you_mean(name, self.parents, advice)


_NOUN_TOPICS = """act animal artifact attribute body cognition communication event feeling food
    group location motive object person phenomenon plant possession process quantity relation
    shape state substance time"""
_VERB_TOPICS = """body change cognition communication competition consumption contact creation
    emotion motion perception possession social stative weather"""
_TOPICS = {
    *(f"noun.{topic}" for topic in _NOUN_TOPICS.split()),
    *(f"verb.{topic}" for topic in _VERB_TOPICS.split()),
    *("adj.all", "adj.pert", "adj.ppl", "adv.all"),
}
