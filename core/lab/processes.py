"""Runs in processes on this computer.

The standard pools will not do: a dead worker breaks or hangs them, and workers outlive a killed parent.
"""

import multiprocessing
import os
import queue
import signal
import sys
import threading
import time
from collections import Counter, deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection, wait

from core.lab.work import RunReply, RunRequest, execute, failed_reply
from core.model.errors import InputError
from core.model.messages import Message
from core.solvers.progress import Control

# A worker may die through no fault of its run, so the run gets a second one.
_ATTEMPTS = 2
_MOST_FAILED_STARTS = 3
# Seconds for a run to stop, and to end any compiler that it started.
_GRACE = 2.0
# Windows waits on at most 63 things at once, and Python needs some of them.
_MOST_ON_WINDOWS = 61


def usable_cores() -> int:
    """The logical cores that this process may run on."""
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class _Worker:
    def __init__(self) -> None:
        # Spawned, since a fork of a process with threads or Qt in it is not safe.
        context = multiprocessing.get_context("spawn")
        requests, self.requests = context.Pipe(duplex=False)
        self.replies, replies = context.Pipe(duplex=False)
        self.process = context.Process(target=_serve, args=(requests, replies), daemon=True)
        with requests, replies, _ctrl_c_held_back():
            self.process.start()
        self.ready = False
        self.request: RunRequest | None = None

    def end(self, timeout: float) -> int | None:
        """Returns the exit code."""
        self.requests.close()
        self.process.join(timeout)
        self.process.kill()
        self.process.join()
        self.replies.close()
        code = self.process.exitcode
        self.process.close()
        return code


class ProcessPool:
    """A `Pool` of local processes. It starts workers as requests come, and replaces those that die."""

    def __init__(self, workers: int) -> None:
        self.workers = min(workers, _MOST_ON_WINDOWS) if sys.platform == "win32" else workers
        self._started: list[_Worker] = []
        self._waiting: deque[RunRequest] = deque()
        self._deaths: Counter[int] = Counter()
        self._failed_starts = 0

    @property
    def has_capacity(self) -> bool:
        return self._pending() < self.workers

    def submit(self, request: RunRequest) -> None:
        self._waiting.append(request)

    def collect(self, timeout: float) -> list[RunReply]:
        self._dispatch()
        readable = wait([worker.replies for worker in self._started], timeout)
        replies = [self._receive(worker) for worker in list(self._started) if worker.replies in readable]
        return [reply for reply in replies if reply]

    def close(self) -> None:
        for worker in self._started:
            worker.requests.close()
        deadline = time.monotonic() + _GRACE
        while self._started:
            worker = self._started.pop()
            worker.end(max(0, deadline - time.monotonic()) if worker.request else 0)

    def _pending(self) -> int:
        return len(self._waiting) + sum(worker.request is not None for worker in self._started)

    def _dispatch(self) -> None:
        while len(self._started) < self._pending():
            try:
                self._started.append(_Worker())
            except OSError as error:
                raise InputError(
                    Message("a worker process cannot be started ({0}); try fewer workers", str(error))
                ) from error
        for worker in self._started:
            if self._waiting and worker.ready and worker.request is None:
                worker.request = self._waiting.popleft()
                with suppress(OSError):  # It has died, as its other pipe will show.
                    worker.requests.send(worker.request)

    def _receive(self, worker: _Worker) -> RunReply | None:
        try:
            reply: RunReply | None = worker.replies.recv()
        except (EOFError, OSError):
            return self._remove_dead(worker)
        worker.ready, worker.request = True, None
        self._failed_starts = 0
        return reply

    def _remove_dead(self, worker: _Worker) -> RunReply | None:
        self._started.remove(worker)
        code = worker.end(_GRACE)
        self._failed_starts += not worker.ready
        if self._failed_starts >= _MOST_FAILED_STARTS * self.workers:
            raise InputError(Message("the worker processes end as they start, with exit code {0}", code))
        if worker.request is None:
            return None
        self._deaths[worker.request.number] += 1
        if self._deaths[worker.request.number] >= _ATTEMPTS:
            return failed_reply(
                worker.request.number,
                Message("each worker that tried it died, the last with exit code {0}", code),
            )
        self._waiting.appendleft(worker.request)
        return None


@contextmanager
def _ctrl_c_held_back() -> Iterator[None]:
    """A child inherits the mask, so Ctrl-C cannot hit it with a traceback while it imports."""
    if sys.platform == "win32":
        yield
        return
    resource_tracker.ensure_running()  # Its first start clears the mask.
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(requests: Connection, replies: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to act on.
    inbox: queue.SimpleQueue[RunRequest | None] = queue.SimpleQueue()
    control = Control()

    def listen() -> None:
        """The pipe closes when the parent ends, even if it is killed."""
        with suppress(EOFError, OSError):
            while True:
                inbox.put(requests.recv())
        control.stop()
        inbox.put(None)
        time.sleep(_GRACE)
        os._exit(0)

    threading.Thread(target=listen, daemon=True).start()
    with suppress(OSError):
        replies.send(None)
        while request := inbox.get():
            replies.send(execute(request, control))
