"""Learn which contexts go with which of the written translations, from Tatoeba.

python -m scripts.train.translations CORPORA LANGUAGE

A translation counts as right where a human translation of the sentence uses it.
"""

import argparse
import zlib
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, partial
from multiprocessing import Pool
from pathlib import Path

import numpy as np
import torch

from scripts.corpora.parallel import closeness, remembered, translated_words
from scripts.train.chooser_training import Example, Settings, Training
from xdgdict import resources
from xdgdict.languages.english.reading import preferences
from xdgdict.languages.english.reading.analysis import Analysis, analyse
from xdgdict.languages.english.reading.chooser import WEIGHTS, Candidates
from xdgdict.languages.english.reading.meanings import Meanings
from xdgdict.languages.english.reading.options import slot_reward
from xdgdict.languages.english.tokens import sentences
from xdgdict.learning.weights import write_weights
from xdgdict.lexicon.entry import Equivalent, WrittenEntry
from xdgdict.lexicon.lexicon import Lexicon, source_files
from xdgdict.lexicon.store import fingerprint

SETTINGS = Settings(epochs=4, sparse_rate=0.15, dense_rate=0.03, least_count=1)
MOST_SENTENCES = 110_000
_CHUNK = 200
# An entry's own example counts as several sentences, so that written entries stay in charge.
_EXAMPLE_WEIGHT = 3.0

# The candidates with the highest grade above 0 are the right ones.
Grade = Callable[[WrittenEntry, Equivalent], int]


def examples_in(text: str, grade: Grade, meanings: Meanings, language: str) -> list[Example]:
    return [
        example
        for tokens in sentences(text)
        for example in _examples(analyse(tokens, meanings, language), grade, meanings, language)
    ]


def _examples(
    analysis: Analysis, grade: Grade, meanings: Meanings, language: str
) -> Iterator[Example]:
    """One for each word where entries that fit the tree differ in being right."""
    lexicon = meanings.lexicon
    seen = preferences.Preferences(analysis.sentence, lexicon.wordnet, language)
    for index, word in enumerate(analysis.words):
        translated = [option for option in word.options if option.preferences]
        rivals = [option for option in translated if option.expression == word.chosen.expression]
        if word.member_of is not None or not rivals:
            continue
        inventory = rivals[0].inventory
        if not preferences.is_learnable(inventory, language):
            continue
        rewards = {
            entry: sum(slot_reward(slot, lexicon.ontology) for slot in filled)
            for entry, option in {option.meaning.entry: option for option in rivals}.items()
            if (filled := analysis.fillings(index, option)) is not None
        }
        rows = preferences.translation_rows(inventory, language)
        fitting = [row for row, (entry, _) in enumerate(rows) if entry in rewards]
        grades = np.array([grade(*rows[row]) for row in fitting])
        right = grades >= grades.max(initial=1)
        if right.any() and not right.all():
            [(senses, _)] = seen.scores([(index, inventory)])
            candidates = preferences.translation_candidates(inventory, language, senses)
            yield Example(
                Candidates._make(column[fitting] for column in candidates),
                seen.features(index),
                seen.surroundings([index])[0].astype(np.float16),
                right,
                np.array([rewards[rows[row][0]] for row in fitting], np.float32),
            )


@cache
def _meanings() -> Meanings:
    return Meanings(Lexicon())


def _of_pair(language: str, pair: tuple[str, set[str]]) -> list[Example]:
    def grade(_: WrittenEntry, equivalent: Equivalent) -> int:
        return closeness(equivalent.lemma, language, pair[1])

    return examples_in(pair[0], grade, _meanings(), language)


def _of_entry(language: str, shown: WrittenEntry) -> list[Example]:
    def grade(entry: WrittenEntry, _: Equivalent) -> int:
        return entry.place == shown.place

    found = examples_in(shown.example or "", grade, _meanings(), language)
    return [replace(example, weight=_EXAMPLE_WEIGHT) for example in found]


def gather(corpora: Path, language: str) -> tuple[list[Example], list[Example]]:
    """Examples to learn from, and those of one sentence in 40 to watch the progress on."""
    words = translated_words(corpora, language)
    texts = sorted(words, key=lambda text: zlib.crc32(text.encode()))[:MOST_SENTENCES]
    pairs = ((text, set().union(*words[text])) for text in texts)
    written = [e for e in Lexicon().all_entries() if e.example and language in e.translations]
    training: list[Example] = []
    held_out: list[Example] = []
    with Pool() as pool:
        found = pool.imap(partial(_of_pair, language), pairs, _CHUNK)
        for text, examples in zip(texts, found, strict=True):
            (training if zlib.crc32(text.encode()) % 40 else held_out).extend(examples)
        for examples in pool.imap(partial(_of_entry, language), written, _CHUNK):
            training += examples
    return training, held_out


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("language", choices=["fi", "ja"])
    options = parser.parse_args()
    output = WEIGHTS / f"{options.language}.npz"
    # The trees are solved without the last run's weights, so a run can be repeated.
    output.unlink(missing_ok=True)
    version = fingerprint(source_files([resources.ENTRIES])[1])
    examples, held_out = remembered(
        f"examples-{options.language}-{version}", lambda: gather(options.corpora, options.language)
    )
    torch.set_num_threads(1)
    training = Training(examples, preferences.TRANSLATION_PRIOR, SETTINGS)
    training.fit(held_out)
    write_weights(output, training.stored())


if __name__ == "__main__":
    main()
