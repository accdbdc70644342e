"""A word's surroundings in the likeliest tree, as evidence for its meaning."""

from collections import defaultdict

from xdgdict.languages.english.grammar import Sentence
from xdgdict.languages.english.readings import WORDNET_POS
from xdgdict.lexicon.wordnet import WordNet

# What `Context.neighbours` lists for a word, in order.
NEIGHBOURHOODS = ("self", "head", "subject", "object", "dependents", "before", "after", "sentence")

_CONTENT = ("NOUN", "PROPN", "VERB", "ADJ", "ADV")
_SUBJECTS, _OBJECTS = ("nsubj", "obl:agent"), ("obj", "nsubj:pass")
_WINDOW = 6


class Context:
    def __init__(self, sentence: Sentence, wordnet: WordNet) -> None:
        self._words = sentence.likeliest
        self._edges = sentence.likeliest_edges
        self._wordnet = wordnet
        self.lemmas = [reading.lemmas[0] for reading in self._words]
        self._dependents: dict[int, list[int]] = defaultdict(list)
        for word in range(len(self._words)):
            self._dependents[self._edges[word].head].append(word)
        self._content = [i for i, reading in enumerate(self._words) if reading.pos in _CONTENT]

    def features(self, word: int) -> list[str]:
        def form(offset: int) -> str:
            place = word + offset
            return self._words[place].form if 0 <= place < len(self._words) else ""

        relation, head = self._relation(word), self._edges[word].head
        features = [
            "",
            f"tag {self._words[word].tag}",
            f"as {relation}",
            f"-1 {form(-1)}",
            f"+1 {form(1)}",
            f"-2 {form(-2)} {form(-1)}",
            f"+2 {form(1)} {form(2)}",
            f"ends {self._words[-1].form == '?'}",
        ]
        if head < len(self._words):
            features += (f"as {relation} of {kind}" for kind in self._kinds(head))
            features += (f"head has {self.lemmas[d]}" for d in self._auxiliaries(head) if d != word)
        labels = set()
        for dependent in self._dependents[word]:
            if self._words[dependent].pos != "PUNCT":
                label = self._relation(dependent)
                labels.add(label)
                features += (f"has {label} {kind}" for kind in ("", *self._kinds(dependent)))
        if labels.isdisjoint(_OBJECTS):
            features.append("no object")
        near = (i for i in self._content if 0 < abs(i - word) <= _WINDOW)
        return list(dict.fromkeys(features + [f"near {self.lemmas[i]}" for i in near]))

    def neighbours(self, word: int) -> list[list[int]]:
        head, dependents = self._edges[word].head, self._dependents[word]
        subjects = [d for d in dependents if self._edges[d].label in _SUBJECTS]
        objects = [d for d in dependents if self._edges[d].label in _OBJECTS]
        others = [d for d in dependents if d not in subjects + objects]
        size = len(self._words)
        return [
            [word],
            [head] * (head < size),
            subjects,
            objects,
            [d for d in others if self._words[d].pos != "PUNCT"],
            [word - 1] * (word > 0),
            [word + 1] * (word + 1 < size),
            [i for i in self._content if i != word],
        ]

    def is_likely_name(self, word: int) -> bool:
        """Whether a capitalised word is a name (Bill, at Apple) or not (the Ministry)."""
        labels = {self._edges[d].label for d in (word, *self._dependents[word])}
        if self._wordnet.is_personal_name(self.lemmas[word]):
            return "det" not in labels
        return word > 0 and labels.isdisjoint(("det", "compound", "amod"))

    def _relation(self, word: int) -> str:
        """With its preposition, which says more than the label does."""
        markers = (d for d in self._dependents[word] if self._edges[d].label in ("case", "mark"))
        return " ".join([self._edges[word].label, *(self.lemmas[d] for d in markers)])

    def _auxiliaries(self, word: int) -> list[int]:
        return [d for d in self._dependents[word] if self._words[d].pos in ("AUX", "PART")]

    def _kinds(self, word: int) -> list[str]:
        """The word, and the WordNet topic and broad class of its first sense."""
        reading = self._words[word]
        if reading.pos not in ("NOUN", "VERB"):
            return [self.lemmas[word], reading.pos]
        senses = self._wordnet.senses(self.lemmas[word], WORDNET_POS[reading.pos])
        if not senses:
            return [self.lemmas[word]]
        synset = senses[0].synset
        return [self.lemmas[word], synset.topic, *synset.ancestors[-7:-6]]
