"""Whether a capitalised word is a name (Bill, at Apple) or not (the Ministry)."""

from xdgdict.languages.english.grammar import SyntaxCandidates
from xdgdict.lexicon.wordnet import WordNet


def is_likely_name(word: int, sentence: SyntaxCandidates, wordnet: WordNet) -> bool:
    edges = sentence.likeliest_edges.values()
    labels = {label for head, dependent, label in edges if word in (head, dependent)}
    if wordnet.is_personal_name(sentence.likeliest[word].lemmas[0]):
        return "det" not in labels
    return word > 0 and labels.isdisjoint(("det", "compound", "amod"))
