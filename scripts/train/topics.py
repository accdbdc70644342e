"""Give each written sense the mean vector of the words in its definition and examples.

python -m scripts.train.topics

It takes a minute and needs no corpus, so it is the quick way to make new examples count.
"""

import re
from collections import Counter, defaultdict
from functools import cache

import lemminflect
import numpy as np

from scripts.train.encoder.examples import written_examples
from xdgdict.languages.english.reading.topics import LEAST_RARITY, TOPICS, unit_vector
from xdgdict.learning.tables import keys_of, stored_table
from xdgdict.learning.weights import write_weights
from xdgdict.lexicon.entry import WORDNET_POS
from xdgdict.lexicon.lexicon import Lexicon

# A word that is this share of all words counts half.
_COMMON = 4e-4


@cache
def lemma_of(word: str) -> str:
    lemmas = lemminflect.getAllLemmas(word.lower())
    return str((lemmas.get("NOUN") or lemmas.get("VERB") or [word.lower()])[0])


def main() -> None:
    lexicon, vector_of = Lexicon(), cache(unit_vector)
    used: dict[tuple[object, ...], list[str]] = defaultdict(list)
    for lesson in written_examples(lexicon.wordnet)[0]:
        used[lesson.targets[0][1:]] += lesson.words
    counts = Counter(lemma_of(word) for words in used.values() for word in words)
    half = _COMMON * counts.total()
    rarity = defaultdict(lambda: 1.0, {word: half / (half + n) for word, n in counts.items()})
    topics = {}
    for entry in lexicon.all_entries():
        examples = used.get((entry.headword, WORDNET_POS.get(entry.pos), entry.senses))
        if entry.definition and examples:
            synsets = filter(None, map(lexicon.wordnet.synset, entry.synsets[:2]))
            texts = [entry.definition, *(" ".join([s.definition, *s.lemmas]) for s in synsets)]
            words = [*examples, *re.findall("[a-z]+", " ".join(texts).lower())]
            lemmas = sorted({lemma_of(word) for word in words if word.isalpha()} - {entry.headword})
            total = sum(vector_of(w) * rarity[w] * (rarity[w] > LEAST_RARITY) for w in lemmas)
            topics[f"{entry.headword} {entry.senses[0]}"] = total / (np.linalg.norm(total) + 1e-9)
    common = [word for word in counts if rarity[word] < 0.95]
    arrays = stored_table("senses", keys_of(topics), np.array([*topics.values()]))
    arrays |= stored_table("commonness", keys_of(common), 1 - np.array([rarity[w] for w in common]))
    write_weights(TOPICS, arrays)


if __name__ == "__main__":
    main()
