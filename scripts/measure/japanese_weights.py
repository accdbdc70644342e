"""Fit the weights that corpus counts have beside the scorer, on held-out sentences.

python -m scripts.measure.japanese_weights CORPORA

It prints `_TRUST` of completion/links.py and `_WEIGHTS` of diagnosis/japanese/evidence.py.
"""

import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from scripts.corpora.japanese_examples import is_held_out, tatoeba
from scripts.measure.japanese import content_words
from xdgdict import Dictionary
from xdgdict.languages.japanese.analyser import morphemes
from xdgdict.languages.japanese.features import seen
from xdgdict.languages.japanese.scorer import scorer
from xdgdict.tasks.completion.choices import as_given
from xdgdict.tasks.completion.joining import phrase_of
from xdgdict.tasks.completion.links import MOST_WEIGHED, in_company
from xdgdict.tasks.diagnosis.japanese.evidence import clues
from xdgdict.tasks.diagnosis.japanese.sentence import Sentence, is_noun

_CASES = ("が", "を", "に", "で", "と", "から")

# For each rival link the scorer's log odds and the other evidence; and which rival is right.
Choice = tuple[list[list[float]], int]


def of_completion(sentence: Sentence) -> Iterator[Choice]:
    words = content_words(sentence.phrases)
    bare, odds = list(map(phrase_of, words)), scorer().odds(as_given(words))
    for place, phrase in enumerate(sentence.phrases[:-1]):
        links = dict(odds[place].links()[:MOST_WEIGHED])
        if is_noun(phrase) and phrase.link in links:
            rows = [[weight, *in_company(bare, place, link)] for link, weight in links.items()]
            yield rows, list(links).index(phrase.link)


def of_diagnosis(sentence: Sentence) -> Iterator[Choice]:
    phrases = sentence.phrases
    places = [place for place, p in enumerate(phrases[:-1]) if is_noun(p) and p.link in _CASES]
    odds = scorer().odds(list(map(seen, phrases)), places)
    for place in places:
        own = odds[place]
        rows = [[own.link(case), *clues(sentence, place, case, own)] for case in _CASES]
        yield rows, _CASES.index(phrases[place].link)


def fitted(choices: Sequence[Choice]) -> list[float]:
    """A conditional logit by Newton's method, scaled so that the scorer's weight is 1."""
    rows = np.array([rows for rows, _ in choices], float)
    right = rows[np.arange(len(rows)), [index for _, index in choices]]
    weights = np.eye(rows.shape[2])[0]
    for _ in range(15):
        scores = rows @ weights
        chances = np.exp(scores - np.logaddexp.reduce(scores, axis=1)[:, None])
        mean = (chances[:, :, None] * rows).sum(axis=1)
        spread = rows - mean[:, None]
        curvature = np.einsum("nk,nki,nkj->ij", chances, spread, spread) + np.eye(len(weights))
        weights += 0.5 * np.linalg.solve(curvature, (right - mean).sum(axis=0))
    return [round(float(weight / weights[0]), 2) for weight in weights[1:]]


if __name__ == "__main__":
    lexicon = Dictionary()._japanese
    texts = filter(is_held_out, tatoeba(Path(sys.argv[1])))
    sentences = [Sentence(text, morphemes(text), lexicon) for text in texts]
    for choices in (of_completion, of_diagnosis):
        print(choices.__name__, fitted([c for sentence in sentences for c in choices(sentence)]))
