"""Watching and stopping long work from a terminal."""

import ctypes
import shutil
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TextIO

from core.cli.streams import discard
from core.solvers.progress import Control

# Ctrl-C, a batch system's two ways to end a job, a closed terminal, and Ctrl-Break on Windows.
_STOPPING = ("SIGINT", "SIGTERM", "SIGXCPU", "SIGHUP", "SIGBREAK")
_CTRL_CLOSE_EVENT = 2


class ProgressLine:
    """One line that rewrites itself. It stays silent unless the stream is a terminal."""

    def __init__(self, stream: TextIO | None) -> None:
        self._stream = stream if stream and stream.isatty() else None
        self._width = 0

    def show(self, *parts: str) -> None:
        """Empty parts are left out."""
        self._write("  ".join(filter(None, parts)))

    def clear(self) -> None:
        self._width += len("^C")
        self._write("", end="\r")

    def _write(self, text: str, end: str = "") -> None:
        if self._stream:
            # A line that wraps cannot be rewritten.
            line = text.ljust(self._width)[: shutil.get_terminal_size().columns - 1]
            self._width = len(line)
            try:
                print(f"\r{line}", end=end, file=self._stream, flush=True)
            except OSError:  # The terminal has gone, but the run can still be saved.
                discard(self._stream)
                self._stream = None


@contextmanager
def signals_stop(control: Control) -> Iterator[None]:
    """A signal to end the program ends the search instead. A second one cannot cut the save short."""
    numbers = [getattr(signal, name) for name in _STOPPING if hasattr(signal, name)]
    previous = {
        number: signal.signal(number, lambda *_: control.stop())
        for number in numbers
        # Under nohup, the run is meant to outlive its terminal.
        if not (number.name == "SIGHUP" and signal.getsignal(number) is signal.SIG_IGN)
    }
    try:
        with _closing_console_stops(control):
            yield
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)


@contextmanager
def _closing_console_stops(control: Control) -> Iterator[None]:
    """Windows ends the program once this event's handler returns, so it waits for the save."""
    if sys.platform != "win32":
        yield
        return
    saved = threading.Event()

    def handle(event: int) -> bool:
        if event != _CTRL_CLOSE_EVENT:
            return False
        control.stop()
        return saved.wait()

    handler = ctypes.WINFUNCTYPE(ctypes.c_int, ctypes.c_ulong)(handle)
    ctypes.windll.kernel32.SetConsoleCtrlHandler(handler, True)
    try:
        yield
    finally:
        saved.set()
        ctypes.windll.kernel32.SetConsoleCtrlHandler(handler, False)
