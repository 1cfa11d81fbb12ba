"""What is raised, and what is warned of."""

import sys
import warnings
from types import FrameType
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._search import SearchResult


class LimitError(Exception):
    """The work was stopped, so there is no answer.

    `kind` is "time" or "memory" if a larger `timeout=` or `max_memory=` may help, and otherwise
    "fixed". After `search(improve=...)`, `result` has the best set so far; otherwise it is None.
    """

    def __init__(self, message: str, kind: str = "fixed") -> None:
        super().__init__(message)
        self.kind = kind
        self.result: SearchResult | None = None


class DoubtWarning(UserWarning):
    """The input is valid but may not be what was meant, or a part of the answer is missing."""


class WrongType(ValueError, TypeError):
    """Bad input of the kind for which Python's habit is a TypeError."""


def doubt(message: str) -> None:
    """Warns at the first line that is outside this package."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    warnings.warn(message, DoubtWarning, stacklevel=level)
