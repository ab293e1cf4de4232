"""Coilsmith's messages as exceptions."""

from collections.abc import Sequence
from dataclasses import dataclass


class CoilsmithError(Exception):
    """Coilsmith could not be started, has ended, or has failed through no fault of the input."""


@dataclass(frozen=True)
class Mistake:
    """One fault in the input. What is not known is empty, or 0 for the line."""

    file: str
    line: int
    key: str
    cause: str

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return ": ".join(part for part in (place, self.key, self.cause) if part)


class InputError(CoilsmithError, ValueError):
    """Bad input, as with the command's exit code 2. A missed design is a run, not an error."""

    def __init__(self, mistakes: Sequence[Mistake]) -> None:
        super().__init__(mistakes)
        self.mistakes = list(mistakes)

    def __str__(self) -> str:
        return "\n".join(map(str, self.mistakes))
