"""Shows how a call is going."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass


@dataclass(frozen=True)
class Progress:
    """The stage of a call, the share of it that is done if known, and any new line of the log."""

    stage: str = ""
    fraction: float | None = None
    log: str = ""


Listener = Callable[[Progress], object]


@contextmanager
def listening(choice: bool | Listener | None) -> Iterator[Listener]:
    """A listener for one call. With no choice, there is a line in a terminal or a notebook."""
    if callable(choice):
        yield choice
    elif _is_watched() if choice is None else choice:
        line = _Line()
        try:
            yield line.show
        finally:
            line.clear()
    else:
        yield lambda progress: None


def _in_notebook() -> bool:
    return "ipykernel" in sys.modules


def _is_watched() -> bool:
    return _in_notebook() or (sys.stderr is not None and sys.stderr.isatty())


class _Line:
    """One line that overwrites itself."""

    def __init__(self) -> None:
        # A notebook shows the error stream on red.
        self._stream = sys.stdout if _in_notebook() else sys.stderr
        self._text = ""

    def show(self, progress: Progress) -> None:
        share = "" if progress.fraction is None else f" {progress.fraction:.0%}"
        self._write(progress.stage + share)

    def clear(self) -> None:
        self._write("")

    def _write(self, text: str) -> None:
        if text != self._text:
            print(f"\r{text:{len(self._text)}}\r", end="", file=self._stream, flush=True)
            self._text = text
