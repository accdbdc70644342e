"""Bounds on work. Steps bound memory and are the same on every machine; the deadline is not."""

from __future__ import annotations

import time
from dataclasses import dataclass
from math import inf
from typing import Literal

Limit = Literal["time", "size"]


class ExhaustedError(Exception):
    """An allowance has run out."""

    def __init__(self, limit: Limit = "size") -> None:
        self.limit: Limit = limit


@dataclass(slots=True)
class Allowance:
    deadline: float = inf  # by time.monotonic
    steps: float = inf

    def spend(self, steps: int = 1) -> None:
        self.steps -= steps
        if self.is_spent:
            raise ExhaustedError("size" if self.steps < 0 else "time")

    @property
    def is_spent(self) -> bool:
        return self.steps < 0 or time.monotonic() > self.deadline

    def share(self, part: float) -> Allowance:
        """A separate allowance that ends after this part of the time that is left."""
        now = time.monotonic()
        return Allowance(now + (self.deadline - now) * part, self.steps)
