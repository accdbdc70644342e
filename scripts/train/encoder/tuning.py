"""One stage of tuning: its losses, its schedule and its checkpoints."""

import random
import time
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import torch
from torch import Tensor, nn
from torch.nn.functional import binary_cross_entropy_with_logits, cross_entropy

from scripts.train.encoder.batches import Batch, batch_of, batches, groups, padded
from scripts.train.encoder.lessons import UNLABELLED, Lesson, as_typed
from scripts.train.encoder.network import LABEL, Network, Words
from scripts.train.encoder.senses import Asked, Senses, SenseVectors
from xdgdict.languages.english.pieces import MASK, Splitter

_BATCH_PIECES, _WARM_UP, _STEPS_A_CHECKPOINT = 420, 100, 400
_MASKED = 0.04
# Trees have a label for every word, and the other lessons for one word in three or in fifteen.
_SENSE_WEIGHT, _EXAMPLE_WEIGHT = 2.0, 4.0


@dataclass(frozen=True)
class Labels:
    tags: list[str]
    relations: list[str]

    @classmethod
    def common_in(cls, treebank: Sequence[Lesson]) -> "Labels":
        tags = Counter(tag for lesson in treebank for tag in lesson.tags)
        relations = Counter(name for lesson in treebank for name in lesson.relations)
        return cls(*(sorted(k for k, n in each.items() if n >= 8) for each in (tags, relations)))


@dataclass(frozen=True)
class Stage:
    """`rounds` are gone through in order. The rate falls from `rate` to `last_rate`."""

    rounds: list[list[Lesson]]
    held_out: dict[str, list[Lesson]]
    rate: float
    last_rate: float
    checkpoint: Path


class Student(nn.Module):  # type: ignore[misc]
    def __init__(self, pretrained: Path, labels: Labels, senses: Senses) -> None:
        super().__init__()
        self.labels, self.senses = labels, senses
        self.splitter = Splitter(pretrained / "tokenizer.json")
        self.network = Network(pretrained, len(labels.tags), len(labels.relations))
        self.vectors = SenseVectors(senses)
        self.vectors.start_as_similarity(self.network.query, self.network.clue)

    def forward(self, batch: Batch) -> Iterator[tuple[str, Tensor, Tensor]]:
        """For each thing that the lessons teach: its name, its loss and which answers are right."""
        pieces = batch.pieces
        if self.training and batch.lessons[0].heads:
            pieces = pieces.masked_fill(
                (torch.rand(pieces.shape) < _MASKED) & (pieces > MASK), MASK
            )
        words = self.network.words(pieces, batch.shapes, batch.starts, batch.mask)
        if batch.lessons[0].heads:
            yield from self._syntax(batch, words)
            return
        joints = padded(
            [each.joints for each in batch.lessons], UNLABELLED, batch.starts.shape[1] - 1
        )
        if (known := joints != UNLABELLED).any():
            odds, joined = self.network.joints(words.meaning)[known], joints[known].float()
            loss = binary_cross_entropy_with_logits(odds, joined, reduction="sum")
            yield "joints", loss, (odds > 0) == joined
        yield from self._senses(batch, words)

    def _syntax(self, batch: Batch, words: Words) -> Iterator[tuple[str, Tensor, Tensor]]:
        network, lessons = self.network, batch.lessons
        heads = padded([each.heads for each in lessons], UNLABELLED)
        arcs, own, as_head = network.arcs(words.syntax)
        is_padding = ~batch.is_word
        is_padding[:, 0] = False
        mother = as_head.gather(1, heads.clamp(min=0)[..., None].expand(-1, -1, LABEL))
        relations = network.relation(torch.cat([own, mother, own * mother], -1))
        for name, scores, right in (
            ("tags", network.tag(words.syntax[:, 1:]), self._numbered(lessons, "tags")),
            ("heads", arcs.masked_fill(is_padding[:, None], -1e4), heads),
            ("relations", relations, self._numbered(lessons, "relations")),
        ):
            loss = cross_entropy(scores.float().flatten(0, 1), right.flatten(), reduction="sum")
            yield name, loss, (scores.argmax(-1) == right)[right != UNLABELLED]

    def _numbered(self, lessons: Sequence[Lesson], kind: str) -> Tensor:
        numbers = {label: number for number, label in enumerate(getattr(self.labels, kind))}
        rows = [[numbers.get(x, UNLABELLED) for x in getattr(each, kind)] for each in lessons]
        return padded(rows, UNLABELLED)

    def _senses(self, batch: Batch, words: Words) -> Iterator[tuple[str, Tensor, Tensor]]:
        found = [
            (row, target, lesson)
            for row, lesson in enumerate(batch.lessons)
            for target in lesson.targets
            if self.senses.has_choice(target)
        ]
        if not found:
            return
        asked = self.senses.asked([(target, lesson.source) for _, target, lesson in found])
        rows, places = [row for row, *_ in found], [target.word + 1 for _, target, _ in found]
        is_word = batch.is_word[..., None]
        clues = self.network.clue((words.meaning * is_word).sum(1) / is_word.sum(1))
        queries = self.network.query(words.meaning[rows, places]).float() + clues[rows].float()
        is_running = torch.tensor([lesson.is_running_text for *_, lesson in found])
        how_common = (asked.facts * self.vectors.facts).sum(-1)
        priors = torch.where(is_running[asked.target], how_common, asked.evenness)
        scores = (queries[asked.target] * self.vectors(asked)).sum(-1) + priors
        chance = _chance_of_right(scores, asked, len(found))
        weights = torch.where(is_running, _SENSE_WEIGHT, _EXAMPLE_WEIGHT)
        yield "senses", -(weights * chance.log()).sum(), _is_best_right(scores, asked, len(found))


def _chance_of_right(scores: Tensor, asked: Asked, targets: int) -> Tensor:
    best = torch.full([targets], -1e4).scatter_reduce(0, asked.target, scores.detach(), "amax")
    odds, zeros = (scores - best[asked.target]).exp(), torch.zeros(targets)
    right = zeros.index_add(0, asked.target, odds * asked.is_right)
    return right / zeros.index_add(0, asked.target, odds) + 1e-7


def _is_best_right(scores: Tensor, asked: Asked, targets: int) -> Tensor:
    return _chance_of_right(scores.detach() * 1000, asked, targets) > 0.5


def tune(student: Student, stage: Stage) -> None:
    """Goes on from the stage's checkpoint, if it has one."""
    random.seed(0)
    steps = [step for lessons in stage.rounds for step in _steps(lessons, student.splitter)]
    optimizers = _optimizers(student)
    done = 0
    if stage.checkpoint.exists():
        done, weights, states = torch.load(stage.checkpoint)
        student.load_state_dict(weights)
        for optimizer, state in zip(optimizers, states, strict=True):
            optimizer.load_state_dict(state)
    started = time.monotonic()
    for step in range(done, len(steps)):
        student.train()
        torch.manual_seed(step)
        rate = stage.rate + (stage.last_rate - stage.rate) * step / len(steps)
        for batch in steps[step]:
            with torch.autocast("cpu", torch.bfloat16):
                losses = [loss for _, loss, _ in student(batch)]
            if losses:
                torch.autograd.backward(torch.stack(losses).sum() / _BATCH_PIECES)
        nn.utils.clip_grad_norm_(student.network.parameters(), 3.0)
        for optimizer in optimizers:
            for group in optimizer.param_groups:
                group["lr"] = rate * group["pace"] * min(1, (step + 1) / _WARM_UP)
            optimizer.step()
            optimizer.zero_grad()
        if (step + 1) % _STEPS_A_CHECKPOINT == 0 or step + 1 == len(steps):
            draft = stage.checkpoint.with_suffix(".draft")
            torch.save(
                (step + 1, student.state_dict(), [o.state_dict() for o in optimizers]), draft
            )
            draft.replace(stage.checkpoint)
            figures = {name: accuracy(student, each) for name, each in stage.held_out.items()}
            seconds = time.monotonic() - started
            print(f"step {step + 1} of {len(steps)}, {seconds:.0f} s: {figures}", flush=True)


def _steps(lessons: Sequence[Lesson], splitter: Splitter) -> list[list[Batch]]:
    """Two batches to a step, so that most steps see both trees and senses."""
    typed = [*map(as_typed, lessons)]
    kinds = [each for each in typed if each.heads], [each for each in typed if not each.heads]
    spread = [
        (place / len(own), group)
        for own in (groups(kind, splitter, _BATCH_PIECES) for kind in kinds)
        for place, group in enumerate(own)
    ]
    ordered = [batch_of(group) for _, group in sorted(spread, key=lambda each: each[0])]
    return [ordered[start : start + 2] for start in range(0, len(ordered), 2)]


def _optimizers(student: Student) -> list[torch.optim.Optimizer]:
    """`pace` multiplies the stage's rate: what starts from nothing must learn faster."""
    paces = {"network.body.shapes": 4, "network.body": 1, "network.query": 2, "network.clue": 2}
    paces |= {"vectors.described": 2, "vectors.facts": 15, "network.distance": 50, "network": 8}
    by_pace = defaultdict(list)
    for name, weights in student.named_parameters():
        pace = next((pace for start, pace in paces.items() if name.startswith(start)), None)
        if pace and weights.requires_grad:
            by_pace[pace].append(weights)
    dense = [{"params": weights, "pace": pace} for pace, weights in by_pace.items()]
    tables = [student.vectors.of_synset.weight, student.vectors.of_entry.weight]
    return [
        torch.optim.AdamW(dense, betas=(0.9, 0.98), fused=True),
        torch.optim.SGD([{"params": tables, "pace": 1000}]),
    ]


def accuracy(student: Student, lessons: Sequence[Lesson]) -> str:
    answers: dict[str, list[bool]] = defaultdict(list)
    student.eval()
    with torch.no_grad(), torch.autocast("cpu", torch.bfloat16):
        for batch in batches(lessons, student.splitter):
            for name, _, is_right in student(batch):
                answers[name] += is_right.tolist()
    return ", ".join(f"{name} {100 * sum(each) / len(each):.1f}" for name, each in answers.items())
