"""Keeps a thread of plain Python from starving the others."""

import threading
import time

_BURST = 0.001
_REST = 0.004


class Pacing:
    """Call it between small steps of work, and it rests for most of the time.

    A thread that paints or calls numpy lets go of the GIL hundreds of times, and waits each time to get it
    back. Without rests it would hardly move until the work is over.
    """

    def __init__(self) -> None:
        self._hurried = threading.Event()
        self._due = 0.0

    def __call__(self) -> None:
        if time.perf_counter() >= self._due:
            self._hurried.wait(_REST)
            self._due = time.perf_counter() + _BURST

    def hurry(self) -> None:
        """Somebody waits for the work, so it rests no more."""
        self._hurried.set()
