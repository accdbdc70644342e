"""A changed text that knows where each of its characters stood in the text that was sent."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

# A span, and what takes its place.
Change = tuple[int, int, str]
# It ends a sentence in every language.
BREAK = "\n\n"


@dataclass(frozen=True, eq=False)
class Cleaned:
    """`spans` has a row for each character of `text`: its start and end in `sent`."""

    sent: str
    text: str
    spans: NDArray[np.int32]

    @classmethod
    def unchanged(cls, sent: str) -> "Cleaned":
        starts = np.arange(len(sent), dtype=np.int32)
        return cls(sent, sent, np.stack([starts, starts + 1], axis=1))

    def part(self, start: int, end: int) -> "Cleaned":
        return Cleaned(self.sent, self.text[start:end], self.spans[start:end])

    def changed(self, changes: Iterable[Change]) -> "Cleaned":
        """The changes come in order, and none has an empty span."""
        texts, spans, done = [], [], 0
        for start, end, new in changes:
            texts += [self.text[done:start], new]
            spans.append(self.spans[done:start])
            if new:
                spans.append(np.array([self.span_as_sent(start, end)] * len(new), np.int32))
            done = end
        if not texts:
            return self
        text = "".join(texts) + self.text[done:]
        return Cleaned(self.sent, text, np.concatenate([*spans, self.spans[done:]]))

    def span_as_sent(self, start: int, end: int) -> tuple[int, int]:
        """An empty span keeps to the character before it."""
        if start == end:
            place = int(self.spans[start - 1, 1] if start else self.spans[0, 0])
            return place, place
        return int(self.spans[start, 0]), int(self.spans[end - 1, 1])

    def place_of(self, offset: int) -> int:
        """Where an offset into `sent` falls in `text`; just before, if it was cleaned away."""
        return max(bisect_right(self.spans[:, 0], offset) - 1, 0)
