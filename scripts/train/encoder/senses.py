"""The senses that the encoder chooses among, and the vector that each is given.

A sense's vector is made from four descriptions by the untuned model: WordNet's gloss, the
corpus sentences that use the synset, the entry's definition, and the entry's example sentences.
While a sentence is being learned, its own text is left out of all counts and descriptions.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from math import log
from typing import Any, NamedTuple

import lemminflect
import torch
from torch import Tensor, nn
from torch.nn.functional import normalize

from scripts.train.encoder.lessons import Lesson, Target
from scripts.train.encoder.network import MEANING, WIDTH
from scripts.train.encoder.pretrained import Pretrained
from xdgdict.lexicon.wordnet import WordNet

Headword = tuple[str, str]
Remember = Callable[[str, Callable[[], Any]], Any]
# The weights that learning starts from, in the order of `Senses._facts`.
_FACT_WEIGHTS = (0.7, 0.2, -0.3, -3.0, -0.3, -0.5)
IS_CAPITALISED = 3


class Written(NamedTuple):
    """The senses that share an entry, with its definition."""

    senses: tuple[str, ...]
    definition: str


@dataclass
class Candidate:
    """`synset` and `entry` are rows of the tables of descriptions, 0 where there is none."""

    lemma: str
    sense: str
    synset: int = 0
    number: int = 1
    tagged: int = 0
    is_capitalised: bool = False
    entry: int = 0
    entry_place: int = 0
    entry_size: int = 1


class Asked(NamedTuple):
    """A row for each candidate of some targets. `target` says which one it belongs to."""

    target: Tensor
    lemma: Tensor
    synset: Tensor
    entry: Tensor
    uses: Tensor
    examples: Tensor
    facts: Tensor
    evenness: Tensor
    is_right: Tensor


class Senses:
    def __init__(
        self, written: dict[Headword, list[Written]], pretrained: Pretrained, remember: Remember
    ) -> None:
        self.candidates: dict[Headword, list[Candidate]] = defaultdict(list)
        self._synsets: dict[str, int] = {}
        self._plurals: dict[str, str | None] = {}
        glosses = self._read_wordnet(WordNet())
        of_several = [glosses[key] for key in self._synsets]
        definitions = self._add_written(written)
        if written:
            self._join_plurals()
        self.candidates = {
            headword: senses
            for headword, senses in self.candidates.items()
            if len(senses) > 1 and (senses[0].synset or headword in written)
        }
        for candidate in (each for senses in self.candidates.values() for each in senses):
            self._give_row(candidate)
        of_others = [glosses[key] for key in self._synsets][len(of_several) :]
        self._lemmas = {
            lemma: row for row, lemma in enumerate(sorted({h[0] for h in self.candidates}))
        }
        nothing = torch.zeros(1, WIDTH, dtype=torch.half)
        slow = remember("glosses", lambda: pretrained.of_texts(of_several))
        self.glosses = torch.cat([nothing, slow, pretrained.of_texts(of_others)])
        self.definitions = torch.cat([nothing, pretrained.of_texts(definitions)])
        self.lemmas = pretrained.of_texts([*self._lemmas])
        self._uses, self._examples = (
            torch.zeros(self.glosses.shape),
            torch.zeros(self.definitions.shape),
        )
        self._own: dict[tuple[str, str, int], Tensor] = {}
        self._own_counts: Counter[tuple[str, str, str]] = Counter()

    def has_choice(self, target: Target) -> bool:
        senses = [each.sense for each in self.candidates.get((target.lemma, target.pos), ())]
        return 0 < sum(sense in target.senses for sense in senses) < len(senses)

    def note_uses(self, lessons: Sequence[Lesson], vectors: Sequence[Tensor]) -> None:
        for lesson, rows in zip(lessons, vectors, strict=True):
            for target, vector in zip(lesson.targets, rows, strict=True):
                if row := self._synsets.get(target.senses[0]):
                    self._note(self._uses, ("use", lesson.source, row), vector)

    def note_counts(self, semcor: Sequence[Lesson]) -> None:
        """WordNet's counts come from these texts, and a text must not vouch for itself."""
        for lesson in semcor:
            self._own_counts.update((lesson.source, t.lemma, t.senses[0]) for t in lesson.targets)

    def note_examples(self, lessons: Sequence[Lesson], vectors: Sequence[Tensor]) -> None:
        for lesson, [vector] in zip(lessons, vectors, strict=True):
            [target] = lesson.targets
            own = self.candidates[target.lemma, target.pos]
            row = next(each.entry for each in own if each.sense == target.senses[0])
            if row:
                self._note(self._examples, ("example", lesson.source, row), vector)

    def asked(self, targets: Sequence[tuple[Target, str]]) -> Asked:
        """Each target comes with its source."""
        rows = [
            (number, target, source, candidate)
            for number, (target, source) in enumerate(targets)
            for candidate in self.candidates[target.lemma, target.pos]
        ]
        synsets = torch.tensor([candidate.synset for *_, candidate in rows])
        entries = torch.tensor([candidate.entry for *_, candidate in rows])
        uses, examples = self._uses[synsets], self._examples[entries]
        for row, (_, _, source, candidate) in enumerate(rows):
            if (own := self._own.get(("use", source, candidate.synset))) is not None:
                uses[row] -= own
            if (own := self._own.get(("example", source, candidate.entry))) is not None:
                examples[row] -= own
        return Asked(
            torch.tensor([number for number, *_ in rows]),
            torch.tensor([self._lemmas[target.lemma] for _, target, *_ in rows]),
            synsets,
            entries,
            uses,
            examples,
            torch.tensor([self._facts(*row[1:]) for row in rows]),
            torch.tensor([-log(candidate.entry_size) for *_, candidate in rows]),
            torch.tensor([candidate.sense in target.senses for _, target, _, candidate in rows]),
        )

    def _facts(self, target: Target, source: str, candidate: Candidate) -> tuple[float, ...]:
        own = self._own_counts.get((source, candidate.lemma, candidate.sense), 0)
        rivals = self.candidates[target.lemma, target.pos]
        is_passed_over = not candidate.entry and any(each.entry for each in rivals)
        return (
            log(max(candidate.tagged - own, 0) + 0.5),
            candidate.number == 1,
            log(candidate.number),
            candidate.is_capitalised,
            log(1 + candidate.entry_place),
            is_passed_over,
        )

    def _note(self, sums: Tensor, key: tuple[str, str, int], vector: Tensor) -> None:
        sums[key[-1]] += vector
        self._own[key] = self._own[key] + vector if key in self._own else vector

    def _read_wordnet(self, wordnet: WordNet) -> dict[str, str]:
        """Every gloss. A synset gets a row if one of its lemmas has other senses."""
        query = (
            "SELECT lemma, pos, synset, number, count, is_capitalised, lemmas, definition"
            " FROM senses JOIN synsets ON id = synset ORDER BY lemma, pos, number"
        )
        glosses = {}
        for lemma, pos, key, number, count, capitals, lemmas, gloss in wordnet.store.rows(query):
            self.candidates[lemma, pos].append(
                Candidate(lemma, key, 0, number, count, bool(capitals))
            )
            glosses[key] = f"{', '.join(lemmas.split()[:4]).replace('_', ' ')}: {gloss}"
        for own in self.candidates.values():
            if len(own) > 1 and not all(candidate.is_capitalised for candidate in own):
                for candidate in own:
                    self._give_row(candidate)
        return glosses

    def _give_row(self, candidate: Candidate) -> None:
        if not candidate.sense.startswith("+"):
            candidate.synset = self._synsets.setdefault(candidate.sense, len(self._synsets) + 1)

    def _join_plurals(self) -> None:
        """In a text, "glasses" may have the senses of "glass" too."""
        for (plural, pos), senses in self.candidates.items():
            singulars = (
                lemminflect.getAllLemmas(plural, "NOUN").get("NOUN", ()) if pos == "n" else ()
            )
            singular = next((lemma for lemma in singulars if lemma != plural), None)
            if (singular, pos) in self.candidates:
                listed = {candidate.sense for candidate in senses}
                others = self.candidates[singular or "", pos]
                senses += [each for each in others if each.sense not in listed]
                self._give_row(senses[0])
                self._plurals[plural] = singular

    def under_plurals(self, lesson: Lesson) -> Lesson:
        targets = [
            target._replace(lemma=form)
            if target.pos == "n"
            and self._plurals.get(form := lesson.words[target.word].lower()) == target.lemma
            else target
            for target in lesson.targets
        ]
        return replace(lesson, targets=targets)

    def _add_written(self, written: dict[Headword, list[Written]]) -> list[str]:
        definitions = []
        for (lemma, pos), entries in written.items():
            own = self.candidates[lemma, pos]
            for place, (senses, definition) in enumerate(entries):
                definitions.append(f"{lemma}: {definition}")
                listed = {candidate.sense for candidate in own}
                own += [
                    Candidate(lemma, sense, number=place + 2)
                    for sense in senses
                    if sense not in listed
                ]
                for candidate in own:
                    if candidate.sense in senses and not candidate.entry:
                        candidate.entry, candidate.entry_place = len(definitions), place
                        candidate.entry_size = len(senses)
        return definitions


class SenseVectors(nn.Module):  # type: ignore[misc]
    def __init__(self, senses: Senses) -> None:
        super().__init__()
        self._senses = senses
        self.described = nn.Linear(4 * WIDTH, MEANING, bias=False)
        self.of_synset = nn.Embedding(len(senses.glosses), MEANING, 0, sparse=True)
        self.of_entry = nn.Embedding(len(senses.definitions), MEANING, 0, sparse=True)
        self.facts = nn.Parameter(torch.tensor(_FACT_WEIGHTS))
        nn.init.zeros_(self.of_synset.weight)
        nn.init.zeros_(self.of_entry.weight)

    @torch.no_grad()  # type: ignore[untyped-decorator]
    def start_as_similarity(self, query: nn.Linear, clue: nn.Linear) -> None:
        """Before any learning, a sense scores by how near its descriptions are to the word."""
        glosses = self._senses.glosses.float()
        axes = torch.linalg.eigh(torch.cov(glosses.T))[1][:, -MEANING:].T
        self.described.weight.copy_(torch.cat([axes, axes / 2, axes / 2, axes], 1))
        query.weight.copy_(axes)
        query.bias.zero_()
        clue.weight.copy_(axes)

    def forward(self, asked: Asked) -> Tensor:
        senses = self._senses
        glosses, definitions = senses.glosses[asked.synset], senses.definitions[asked.entry]
        parts = torch.stack([glosses.float(), asked.uses, definitions.float(), asked.examples], 1)
        # What remains of a sum whose every term was taken away is rounding.
        parts = normalize(parts, dim=-1) * (parts.norm(dim=-1, keepdim=True) > 0.2)
        # Every description resembles the headword itself, which tells no two senses apart.
        lemma = senses.lemmas[asked.lemma].float()[:, None]
        parts = parts - lemma * (parts * lemma).sum(-1, keepdim=True)
        learned = self.of_synset(asked.synset) + self.of_entry(asked.entry)
        return self.described(parts.flatten(1)).float() + learned
