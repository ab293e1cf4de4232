"""The one Coilsmith process of this Python, and the messages to and from it.

A message is a line of JSON and then the bytes of its arrays. Only a thread of its own reads them,
so Ctrl+C, which reaches the main thread, cannot leave one half read.
"""

import atexit
import io
import json
import os
import queue
import subprocess
import sys
import threading
import weakref
from collections import deque
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import IO, Any, TypeAlias, cast

import numpy as np
from numpy.typing import NDArray

from . import _launcher
from ._errors import CoilsmithError, InputError, Mistake
from ._progress import Listener, Progress, listening

Array: TypeAlias = NDArray[np.float64]
PathLike: TypeAlias = str | os.PathLike[str]
Tree: TypeAlias = dict[str, Any]

_PROTOCOL = 1
# Windows does not interrupt a wait for Ctrl+C, so waits are short.
_WAIT_SECONDS = 0.1
# A little more than the process gives a study to withdraw its jobs.
_GRACE_SECONDS = 25


class Process:
    """A running ``coilsmith serve``. Calls from several threads take turns."""

    def __init__(self, home: Path | None) -> None:
        # In a group of its own, it is spared the terminal's Ctrl+C and keeps its operators.
        apart: Tree = {"start_new_session": True}
        if sys.platform == "win32":
            apart = {"creationflags": subprocess.CREATE_NO_WINDOW}
        command = [*_launcher.command(home), "serve"]
        pipe = subprocess.PIPE
        try:
            self._child = subprocess.Popen(
                command, bufsize=0, stdin=pipe, stdout=pipe, stderr=pipe, **apart
            )
        except OSError as error:
            raise CoilsmithError(f"{' '.join(command)} did not start: {error}") from error
        self._input = cast(IO[bytes], self._child.stdin)
        self._messages: queue.SimpleQueue[Tree | None] = queue.SimpleQueue()
        self._last_words: deque[str] = deque(maxlen=20)
        self._turn = threading.Lock()
        self._caller: int | None = None
        self._count = 0
        self._released: deque[int] = deque()
        self._relay = threading.Thread(target=self._relay_errors, daemon=True)
        self._relay.start()
        threading.Thread(target=self._read, daemon=True).start()
        try:
            greeting = self._next()
            if greeting["protocol"] != _PROTOCOL:
                raise CoilsmithError(
                    f"this package cannot talk to Coilsmith {greeting['version']}; "
                    "install the one in its python folder"
                )
        except BaseException:
            self.let_go()
            raise
        self.scratch = Path(greeting["scratch"])

    @property
    def pid(self) -> int:
        return self._child.pid

    @property
    def alive(self) -> bool:
        return not self._input.closed and self._child.poll() is None

    def call(
        self, op: str, fields: Mapping[str, Any], numbers: Array | None = None
    ) -> tuple[Any, int]:
        """The result of a request, and the number under which the process holds what it made."""
        if self._caller == threading.get_ident():
            raise CoilsmithError("a progress function cannot call Coilsmith")
        with self._turn, listening(_progress) as listener:
            self._count += 1
            number = self._count
            released = [self._released.popleft() for _ in range(len(self._released))]
            try:
                self._caller = threading.get_ident()
                self._send({**fields, "op": op, "id": number, "release": released}, numbers)
                reply = self._await(number, listener)
            except BaseException:
                # The next request queues behind this one, and passes over what is left of it.
                self.release(number)
                with suppress(CoilsmithError):
                    self._send({"op": "cancel", "id": number}, None)
                raise
            finally:
                self._caller = None
        if "error" in reply:
            raise _exception(reply["error"], fields.get("file") if "text" in fields else None)
        return reply["result"], number

    def release(self, number: int) -> None:
        """Has the next request free an object. The garbage collector may call this at any time."""
        self._released.append(number)

    def let_go(self) -> None:
        """Ends the process's input. It then cancels its work, clears up and exits."""
        self._input.close()

    def close(self) -> None:
        self.let_go()
        try:
            self._child.wait(_GRACE_SECONDS)
        except subprocess.TimeoutExpired:
            self._child.kill()
            self._child.wait()

    def _send(self, fields: Tree, numbers: Array | None) -> None:
        data = b"" if numbers is None else numbers.astype("<f8", copy=False).tobytes()
        rest = memoryview(json.dumps({**fields, "numbers": len(data) // 8}).encode() + b"\n" + data)
        try:
            while rest:
                rest = rest[self._input.write(rest) :]
        except BaseException as error:
            # Nothing could make sense of what follows half a message.
            self.let_go()
            if isinstance(error, OSError | ValueError):
                raise self._ended() from error
            raise

    def _await(self, number: int, listener: Listener) -> Tree:
        state = Progress()
        while True:
            message = self._next()
            if message["id"] != number:
                continue
            if "result" in message or "error" in message:
                return message
            if "stage" in message:
                state = Progress(message["stage"])
            elif "fraction" in message:
                state = replace(state, fraction=message["fraction"])
            listener(replace(state, log=message.get("log", "")))

    def _next(self) -> Tree:
        while True:
            with suppress(queue.Empty):
                message = self._messages.get(timeout=_WAIT_SECONDS)
                if message is None:
                    self.let_go()
                    raise self._ended()
                return message

    def _ended(self) -> CoilsmithError:
        self._relay.join(1)
        with suppress(subprocess.TimeoutExpired):
            self._child.wait(1)
        return CoilsmithError("\n".join(["The Coilsmith process has ended.", *self._last_words]))

    def _read(self) -> None:
        with io.BufferedReader(cast(io.RawIOBase, self._child.stdout)) as stream:

            def with_array(node: Tree) -> Any:
                if "$array" not in node:
                    return node
                array = np.empty(node["shape"], node["$array"])
                if array.size and stream.readinto(array.data.cast("B")) < array.nbytes:
                    raise EOFError
                return array

            try:
                for line in stream:
                    if line.startswith(b'{"'):
                        self._messages.put(json.loads(line, object_hook=with_array))
                    else:
                        # Java's own warnings come on standard output.
                        self._pass_on(line)
            except (EOFError, ValueError, MemoryError) as error:
                self._last_words.append(f"A message could not be read: {error!r}")
            finally:
                self._messages.put(None)

    def _relay_errors(self) -> None:
        with io.BufferedReader(cast(io.RawIOBase, self._child.stderr)) as stream:
            for line in stream:
                self._pass_on(line)

    def _pass_on(self, line: bytes) -> None:
        text = line.decode(errors="replace").rstrip()
        if not text.startswith("WARNING: Using incubator modules"):
            self._last_words.append(text)
            with suppress(OSError, ValueError):
                print(text, file=sys.stderr)


class Handle:
    """A run or a problem that a process holds for as long as this lives."""

    def __init__(self, process: Process, number: int) -> None:
        self.process = process
        self.number = number
        weakref.finalize(self, process.release, number)

    def call(
        self, op: str, fields: Mapping[str, Any], numbers: Array | None = None
    ) -> tuple[Any, int]:
        return self.process.call(op, {**fields, "of": self.number}, numbers)


def _exception(error: Tree, unwritten: str | None) -> Exception:
    if error["kind"] != "input":
        return (MemoryError if error["kind"] == "memory" else CoilsmithError)(error["message"])
    # The user never saw the TOML that a dict became, so its file and lines would only confuse.
    instead = {unwritten: "", "--set": "set"}
    return InputError(
        [
            Mistake(instead[each["file"]], 0, each["key"], each["cause"])
            if each["file"] in instead
            else Mistake(**each)
            for each in error["errors"]
        ]
    )


_home: Path | None = None
_progress: bool | Listener | None = None
_current: Process | None = None
_starting = threading.Lock()


def current() -> Process:
    """The process, which is started if there is none or the last one has ended."""
    global _current
    with _starting:
        if _current is not None and not _current.alive:
            _current.close()
            _current = None
        if _current is None:
            _current = Process(_home)
        return _current


def close() -> None:
    """Ends the Coilsmith process, which frees its memory. The next call starts another."""
    global _current
    with _starting:
        ending, _current = _current, None
    if ending is not None:
        ending.close()


def configure(*, home: PathLike | None = None, progress: bool | Listener | None = None) -> None:
    """Changes what is given, for all later calls.

    home: the folder of an installation or a checkout, in place of the one that is found.
    progress: whether to show a line of progress, or a function that is given each Progress.
    """
    global _home, _progress
    if progress is not None:
        _progress = progress
    if home is not None and Path(home).absolute() != _home:
        close()
        _home = Path(home).absolute()


def _after_fork() -> None:
    """A forked Python must neither talk to its parent's process nor keep it alive."""
    global _current, _starting
    if _current is not None:
        _current.let_go()
    _current, _starting = None, threading.Lock()


atexit.register(close)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=_after_fork)
