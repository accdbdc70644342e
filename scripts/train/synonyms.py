"""Learn which of a word's written translations a context likes, from Tatoeba.

python -m scripts.train.synonyms CORPORA LANGUAGE

A translation counts as right where a human translation of the sentence uses it. The weights are
added to what the senses and the order of the entries already say, and read the encoder's state
of the word, so this is run after scripts.train.encoder.
"""

import argparse
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from math import exp, log
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn.utils.rnn import pad_sequence

from scripts.corpora.parallel import closeness, translated_words
from xdgdict.languages.english.reading import synonyms
from xdgdict.languages.english.reading.meanings import Meanings
from xdgdict.languages.english.reading.preferences import SENSE_WEIGHT, preferences
from xdgdict.languages.english.reading.senses import Evidence
from xdgdict.languages.english.readings import readings
from xdgdict.languages.english.scorer import WEIGHTS, Beam, scorer
from xdgdict.languages.english.tokens import sentences
from xdgdict.learning.layers import Array
from xdgdict.learning.tables import keys_of, stored_table
from xdgdict.learning.weights import write_weights
from xdgdict.lexicon.lexicon import Lexicon

MOST_SENTENCES = 70_000
_SIZE, _EPOCHS, _BATCH, _LEAST_USES = 48, 4, 512, 2
# Nothing is solved here, so an entry with slots counts as fitting this often.
_SLOTS_FILLED = 0.2
_DECAY, _BIAS_DECAY = 0.02, 0.003


class Choice(NamedTuple):
    """A word with its translations: how likely each already is, and which were used."""

    state: Array
    names: list[str]
    offsets: list[float]
    right: list[bool]


def choices_in(text: str, used: set[str], meanings: Meanings, language: str) -> Iterator[Choice]:
    for tokens in sentences(text):
        scores = scorer().score([token.plain for token in tokens])
        likeliest = readings(tokens, scores.tags(Beam(1, 1.0)), meanings.lexicon.wordnet)
        words = [reading for reading, *_ in likeliest]
        evidence = Evidence(scores, words)
        for word, reading in enumerate(words):
            inventory = meanings.of_word(reading, language)
            if not synonyms.is_learnable(inventory, language):
                continue
            odds: dict[str, float] = defaultdict(float)
            grades = {}
            for entry, liked in preferences(evidence, word, inventory, language)[1].items():
                fits = exp(liked.weight / SENSE_WEIGHT) * (_SLOTS_FILLED if entry.slots else 1)
                offered = entry.translations.get(language, ())
                for each, place in zip(offered, liked.translations, strict=True):
                    odds[name := synonyms.name_of(entry, each)] += fits * exp(place)
                    grades[name] = closeness(each.lemma, language, used)
            right = [grade == max(1, *grades.values()) for grade in grades.values()]
            if any(right) and not all(right):
                offsets = [log(each + 1e-4) for each in odds.values()]
                yield Choice(scores.states[word].astype(np.float16), [*odds], offsets, right)


class Likings(nn.Module):  # type: ignore[misc]
    """Row 0 serves the translations that were seen too seldom, and stays at zero."""

    def __init__(self, choices: Sequence[Choice]) -> None:
        super().__init__()
        uses = Counter(name for choice in choices for name in choice.names)
        self.names = [name for name, count in uses.items() if count >= _LEAST_USES]
        self._rows = {name: row for row, name in enumerate(self.names, 1)}
        self.projection = nn.Linear(len(choices[0].state), _SIZE, bias=False)
        self.vectors = nn.Embedding(len(self.names) + 1, _SIZE, 0, sparse=True)
        self.biases = nn.Embedding(len(self.names) + 1, 1, 0, sparse=True)
        nn.init.zeros_(self.vectors.weight)
        nn.init.zeros_(self.biases.weight)

    def forward(self, choices: Sequence[Choice]) -> tuple[Tensor, Tensor]:
        """The loss, and whether each best translation is a right one."""

        def table(
            rows: list[list[float]] | list[list[int]] | list[list[bool]], fill: float
        ) -> Tensor:
            return pad_sequence([*map(torch.tensor, rows)], batch_first=True, padding_value=fill)

        rows = table([[self._rows.get(name, 0) for name in each.names] for each in choices], 0)
        right = table([each.right for each in choices], 0)
        states = torch.from_numpy(np.stack([each.state for each in choices])).float()
        contexts = self.projection(nn.functional.dropout(states, 0.2, self.training))
        fits, biases = (self.vectors(rows) * contexts[:, None]).sum(-1), self.biases(rows)[..., 0]
        scores = fits + biases + table([each.offsets for each in choices], -1e4)
        losses = scores.logsumexp(-1) - scores.masked_fill(~right, -1e4).logsumexp(-1)
        penalty = (_DECAY * fits.square() + _BIAS_DECAY * biases.square()).sum() / 4
        return losses.sum() + penalty, right.gather(1, scores.argmax(-1, keepdim=True))


def learn(training: list[Choice], held_out: list[Choice]) -> Likings:
    torch.manual_seed(0)
    model = Likings(training)
    optimizers = [
        torch.optim.Adam(model.projection.parameters(), 1e-3),
        torch.optim.Adagrad([model.vectors.weight], 0.1, initial_accumulator_value=1.0),
        torch.optim.Adagrad([model.biases.weight], 0.4, initial_accumulator_value=1.0),
    ]
    for epoch in range(_EPOCHS + 1):
        for batch in torch.randperm(len(training)).split(_BATCH) if epoch else ():
            model.train()([training[row] for row in batch])[0].backward()
            for optimizer in optimizers:
                optimizer.step()
                optimizer.zero_grad()
        print(f"epoch {epoch}: {100 * model.eval()(held_out)[1].float().mean():.1f}", flush=True)
    return model


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("language", choices=["fi", "ja"])
    options = parser.parse_args()
    output = WEIGHTS / f"synonyms-{options.language}.npz"
    # The offsets are taken without the last run's weights, so a run can be repeated.
    output.unlink(missing_ok=True)
    torch.set_num_threads(1)
    words, meanings = translated_words(options.corpora, options.language), Meanings(Lexicon())
    training: list[Choice] = []
    held_out: list[Choice] = []
    for text in sorted(words, key=lambda text: zlib.crc32(text.encode()))[:MOST_SENTENCES]:
        found = choices_in(text, set().union(*words[text]), meanings, options.language)
        (training if zlib.crc32(text.encode()) % 40 else held_out).extend(found)
    model = learn(training, held_out)
    keys = keys_of(model.names)
    arrays = {"projection": model.projection.weight.detach().numpy().T.copy()}
    arrays |= stored_table("vectors", keys, model.vectors.weight.detach().numpy()[1:])
    arrays |= stored_table("biases", keys, model.biases.weight.detach().numpy()[1:, 0])
    write_weights(output, arrays)


if __name__ == "__main__":
    main()
