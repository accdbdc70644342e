"""A word's surroundings in the likeliest tree, as evidence for its meaning."""

from collections import defaultdict

from xdgdict.languages.english.grammar import SyntaxCandidates
from xdgdict.languages.english.readings import WORDNET_POS
from xdgdict.lexicon.wordnet import WordNet

# What `Context.neighbours` lists for a word, in order.
NEIGHBOURHOODS = ("self", "head", "subject", "object", "dependents", "before", "after", "sentence")

_CONTENT = ("NOUN", "PROPN", "VERB", "ADJ", "ADV")
_SUBJECTS, _OBJECTS = ("nsubj", "obl:agent"), ("obj", "nsubj:pass")
_WINDOW = 6


class Context:
    def __init__(self, sentence: SyntaxCandidates, wordnet: WordNet) -> None:
        self._words = sentence.likeliest
        self._edges = sentence.likeliest_edges
        self._wordnet = wordnet
        self.lemmas = [reading.lemmas[0] for reading in self._words]
        self._padded_forms = ["", "", *(reading.form for reading in self._words), "", ""]
        self._dependents: dict[int, list[int]] = defaultdict(list)
        for word in range(len(self._words)):
            self._dependents[self._edges[word].head].append(word)
        self._content = [i for i, reading in enumerate(self._words) if reading.pos in _CONTENT]

    def features(self, word: int) -> list[str]:
        two_before, before, _, after, two_after = self._padded_forms[word : word + 5]
        relation, head = self._relation(word), self._edges[word].head
        features = [
            "",
            f"tag {self._words[word].tag}",
            f"as {relation}",
            f"-1 {before}",
            f"+1 {after}",
            f"-2 {two_before} {before}",
            f"+2 {after} {two_after}",
            f"ends {self._words[-1].form == '?'}",
        ]
        if head < len(self._words):
            features += [f"as {relation} of {kind}" for kind in self._kinds(head)]
            features += [f"head has {self.lemmas[d]}" for d in self._auxiliaries(head) if d != word]
        labels = set()
        for dependent in self._dependents[word]:
            if self._words[dependent].pos != "PUNCT":
                label = self._relation(dependent)
                labels.add(label)
                features += [f"has {label} {kind}" for kind in ("", *self._kinds(dependent))]
        if labels.isdisjoint(_OBJECTS):
            features.append("no object")
        features += [
            f"near {self.lemmas[i]}" for i in self._content if 0 < abs(i - word) <= _WINDOW
        ]
        return list(dict.fromkeys(features))

    def neighbours(self, word: int) -> list[list[int]]:
        head, size = self._edges[word].head, len(self._words)
        subjects, objects, others = [], [], []
        for dependent in self._dependents[word]:
            if (label := self._edges[dependent].label) in _SUBJECTS:
                subjects.append(dependent)
            elif label in _OBJECTS:
                objects.append(dependent)
            elif self._words[dependent].pos != "PUNCT":
                others.append(dependent)
        return [
            [word],
            [head] * (head < size),
            subjects,
            objects,
            others,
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
        relation = self._edges[word].label
        for dependent in self._dependents[word]:
            if self._edges[dependent].label in ("case", "mark"):
                relation += f" {self.lemmas[dependent]}"
        return relation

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
