"""Runs on a Dask cluster."""

import logging
import os
import queue
import threading
from contextlib import suppress

from core import extras
from core.lab.work import RunReply, RunRequest, execute, failed_reply
from core.model.errors import InputError
from core.model.messages import Message

CONNECT_SECONDS = 10.0
_COUNT_INTERVAL = 1.0


class ClusterPool:
    """A `Pool` of Dask workers. Dask itself moves the run of a lost worker to another.

    Whatever waits on the network does so on a thread of its own, so that a stop is never held up.
    """

    def __init__(self, address: str) -> None:
        if not address.strip():  # Dask would start a cluster of its own.
            raise InputError(Message("its address is empty"), Message("scheduler"))
        extras.require("cluster", Message("a cluster"))
        import distributed

        _quieten_dask()
        self._place = Message("scheduler {0}", address)
        try:
            self._client = distributed.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except Exception as error:
            raise InputError(Message("it cannot be reached ({0})", str(error)), self._place) from error
        self.workers = 0
        self._under_way = 0
        self._arrivals: queue.SimpleQueue[RunReply | InputError] = queue.SimpleQueue()
        self._closed = threading.Event()
        threading.Thread(target=self._count_workers, daemon=True).start()

    @property
    def has_capacity(self) -> bool:
        # The spare requests keep workers busy while replies travel.
        return self._under_way < 2 * self.workers

    def submit(self, request: RunRequest) -> None:
        self._under_way += 1
        threading.Thread(target=self._follow, args=(request,), daemon=True).start()

    def collect(self, timeout: float) -> list[RunReply]:
        try:
            arrival = self._arrivals.get(timeout=timeout)
        except queue.Empty:
            return []
        if isinstance(arrival, InputError):
            raise arrival
        self._under_way -= 1
        return [arrival]

    def close(self) -> None:
        self._closed.set()
        with suppress(OSError):
            self._client.close(timeout=CONNECT_SECONDS)

    def _count_workers(self) -> None:
        try:
            while not self._closed.is_set():
                self.workers = sum(self._client.nthreads().values())
                self._closed.wait(_COUNT_INTERVAL)
        except BaseException as error:  # Cancelling is not an Exception.
            self._arrivals.put(self._broken(error))

    def _follow(self, request: RunRequest) -> None:
        from distributed import KilledWorker

        try:
            # Dask looks inside tuples and texts for the names of its tasks, but not inside a callable.
            self._arrivals.put(self._client.submit(_Task(request), pure=False).result())
        except KilledWorker:
            self._arrivals.put(failed_reply(request.number, Message("each worker that tried it died")))
        except BaseException as error:  # A run reports its own failure, so this is the cluster's.
            self._arrivals.put(self._broken(error))

    def _broken(self, error: BaseException) -> InputError:
        if isinstance(error, ImportError) or "deserializ" in str(error):
            cause = Message("DAPFSP Studio must be installed for the scheduler and for every worker")
        else:
            cause = Message(
                "the cluster no longer answers, or cannot run the program ({0})", type(error).__name__
            )
        return InputError(
            Message("{0}. The finished runs are kept; run the same command to go on", cause), self._place
        )


def _quieten_dask() -> None:
    """It logs a traceback for each connection that breaks, where the user needs one sentence."""
    if not os.environ.get("DAPFSP_DEBUG"):
        for handler in logging.getLogger("distributed").handlers:
            handler.setLevel(logging.CRITICAL)


class _Task:
    __name__ = "dapfsp"

    def __init__(self, request: RunRequest) -> None:
        self._request = request

    def __call__(self) -> RunReply:
        return execute(self._request)
