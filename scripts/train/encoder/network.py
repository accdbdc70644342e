"""The encoder in torch: all-MiniLM-L6-v2, with a head for each thing that a lookup asks of it."""

import hashlib
from pathlib import Path
from typing import NamedTuple

import torch
from safetensors.torch import load_file
from torch import Tensor, nn
from torch.nn.functional import dropout, gelu, relu

from xdgdict.languages.english.pieces import SHAPES

WIDTH, LAYERS, ATTENTION_HEADS, VOCABULARY, POSITIONS = 384, 6, 12, 30522, 512
ARC, LABEL, MEANING, MAX_DISTANCE = 192, 96, 160, 12
_PRETRAINED_SHA256 = "53aa51172d142c89d9012cce15ae4d6cc0ca6895895114379cacb4fab128d9db"


class Layer(nn.Module):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.attention, self.mixed = nn.Linear(WIDTH, 3 * WIDTH), nn.Linear(WIDTH, WIDTH)
        self.wide, self.narrow = nn.Linear(WIDTH, 4 * WIDTH), nn.Linear(4 * WIDTH, WIDTH)
        self.first_norm, self.last_norm = nn.LayerNorm(WIDTH, 1e-12), nn.LayerNorm(WIDTH, 1e-12)

    def forward(self, states: Tensor, mask: Tensor | None) -> Tensor:
        split = self.attention(states).unflatten(-1, (3 * ATTENTION_HEADS, -1)).transpose(1, 2)
        query, key, value = split.split(ATTENTION_HEADS, 1)
        # On sentences, torch's fused attention takes four times as long to learn with.
        fits = query @ key.transpose(2, 3) * (WIDTH // ATTENTION_HEADS) ** -0.5
        fits = fits if mask is None else fits.masked_fill(~mask, -1e4)
        attended = (fits.softmax(-1) @ value).transpose(1, 2).flatten(2)
        states = self.first_norm(states + self.mixed(attended))
        return self.last_norm(states + self.narrow(gelu(self.wide(states))))


class Body(nn.Module):  # type: ignore[misc]
    """The pretrained model has no capitals, so each piece is also told its word's shape."""

    def __init__(self, pretrained: Path) -> None:
        super().__init__()
        file = pretrained / "model.safetensors"
        if hashlib.sha256(file.read_bytes()).hexdigest() != _PRETRAINED_SHA256:
            raise SystemExit(f"{file} is not the published all-MiniLM-L6-v2")
        self.pieces = nn.Embedding(VOCABULARY, WIDTH).requires_grad_(False)
        self.shapes = nn.Embedding(SHAPES, WIDTH)
        self.positions = nn.Parameter(torch.zeros(POSITIONS, WIDTH))
        self.norm = nn.LayerNorm(WIDTH, 1e-12)
        self.layers = nn.ModuleList(Layer() for _ in range(LAYERS))
        self.load_state_dict(_renamed(load_file(file)))

    def forward(self, pieces: Tensor, shapes: Tensor, mask: Tensor | None = None) -> list[Tensor]:
        """The states after each layer."""
        places = self.positions[: pieces.shape[1]]
        states = [self.norm(self.pieces(pieces) + self.shapes(shapes) + places)]
        for layer in self.layers:
            states.append(layer(states[-1], mask))
        return states[1:]


class Words(NamedTuple):
    """Each word's state for syntax and for meaning. Row 0 stands for the root."""

    syntax: Tensor
    meaning: Tensor


class Network(nn.Module):  # type: ignore[misc]
    def __init__(self, pretrained: Path, tags: int, relations: int) -> None:
        super().__init__()
        self.body = Body(pretrained)
        self.tag = nn.Linear(WIDTH, tags)
        self.roles = nn.Linear(WIDTH, 2 * ARC + 2 * LABEL)
        self.arc = nn.Linear(ARC, ARC)
        self.distance = nn.Parameter(torch.zeros(2 * MAX_DISTANCE + 1))
        self.relation = nn.Linear(3 * LABEL, relations)
        self.joint = nn.Linear(2 * WIDTH, 1)
        self.query, self.clue = nn.Linear(WIDTH, MEANING), nn.Linear(WIDTH, MEANING, bias=False)

    def words(self, pieces: Tensor, shapes: Tensor, starts: Tensor, mask: Tensor | None) -> Words:
        """Syntax reads the lower layers too, which leaves the top one freer to keep meaning."""
        *_, fourth, fifth, last = self.body(pieces, shapes, mask)
        firsts = starts[..., None].expand(-1, -1, WIDTH)
        both = ((fourth + fifth + last) / 2, last)
        return Words(*(dropout(each.gather(1, firsts), 0.12, self.training) for each in both))

    def arcs(self, syntax: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        """Each word's scores for its heads, and its vectors as a dependent and as a head."""
        roles = dropout(relu(self.roles(syntax)), 0.1, self.training)
        dependent, head, as_dependent, as_head = roles.split([ARC, ARC, LABEL, LABEL], -1)
        places = torch.arange(syntax.shape[1])
        distances = (places[None] - places[:, None]).clamp(-MAX_DISTANCE, MAX_DISTANCE)
        arcs = (self.arc(dependent) @ head.transpose(1, 2)).float()
        arcs = (arcs + self.distance[distances + MAX_DISTANCE]).masked_fill(distances == 0, -1e4)
        return arcs[:, 1:], as_dependent[:, 1:], as_head

    def joints(self, meaning: Tensor) -> Tensor:
        """The log odds that each word makes one unit with the word before it."""
        return self.joint(torch.cat([meaning[:, :-1], meaning[:, 1:]], -1))[..., 0].float()


def _renamed(published: dict[str, Tensor]) -> dict[str, Tensor]:
    positions = published["embeddings.position_embeddings.weight"]
    weights = {
        "pieces.weight": published["embeddings.word_embeddings.weight"],
        "shapes.weight": torch.zeros(SHAPES, WIDTH),
        "positions": positions + published["embeddings.token_type_embeddings.weight"][0],
    }
    sources = {
        "attention": [f"attention.self.{part}" for part in ("query", "key", "value")],
        "mixed": ["attention.output.dense"],
        "first_norm": ["attention.output.LayerNorm"],
        "wide": ["intermediate.dense"],
        "narrow": ["output.dense"],
        "last_norm": ["output.LayerNorm"],
    }
    for kind in ("weight", "bias"):
        weights[f"norm.{kind}"] = published[f"embeddings.LayerNorm.{kind}"]
        for layer in range(LAYERS):
            for name, parts in sources.items():
                found = [published[f"encoder.layer.{layer}.{part}.{kind}"] for part in parts]
                weights[f"layers.{layer}.{name}.{kind}"] = torch.cat(found)
    return weights
