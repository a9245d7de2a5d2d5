"""Threads with a stack that is large enough to compile and run kernels."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import ParamSpec, TypeVar

# LLVM recurses deeply, and a system's default can be as small as 512 KB: a QThread's, on macOS.
STACK_SIZE = 16 * 2**20
_starting = threading.Lock()

P = ParamSpec("P")
T = TypeVar("T")


class KernelThreads(ThreadPoolExecutor):
    """A thread pool whose threads have STACK_SIZE."""

    def submit(self, fn: Callable[P, T], /, *args: P.args, **kwargs: P.kwargs) -> Future[T]:
        # Threads start here. The size is one setting for the whole process, so a host program's is put back.
        with _starting:
            previous = threading.stack_size(STACK_SIZE)
            try:
                return super().submit(fn, *args, **kwargs)
            finally:
                threading.stack_size(previous)
