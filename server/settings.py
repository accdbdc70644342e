"""What the person who runs the service may choose, and the limits that are fixed."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from xdgdict.errors import Error

MAX_BODY_BYTES = 1_000_000
MAX_BATCH = 100
BODY_TOO_LARGE = Error("body_too_large", f"the body is over {MAX_BODY_BYTES:,} bytes")

_ORIGIN = re.compile(r"\*|[a-z][a-z-]*://([\w.-]+|\[[\da-fA-F:.]+\])(:\d+)?")


@dataclass(frozen=True)
class Settings:
    deadline: float = 20
    cache_megabytes: int = 16
    cors: Sequence[str] = ()
    log_requests: bool = False

    def __post_init__(self) -> None:
        if isinstance(self.cors, str):
            object.__setattr__(self, "cors", [self.cors])
        for origin in self.cors:
            # flask-cors would read most other strings as patterns, and allow too much.
            if not _ORIGIN.fullmatch(origin):
                form = "write it as https://school.example, with no path or final slash, or as *"
                raise Error("usage", f"{origin!r} is no origin; {form}")
