import ctypes
import sys
import threading

import pytest

from core.model.generate import random_instance
from core.kernels.support import Kernels
from core.solvers import warmup
from core.solvers.driver import solve
from core.solvers.progress import Control
from core.solvers.search import Search
from core.solvers.settings import Settings
from core.solvers.threads import STACK_SIZE

SMALL = 512 * 1024


def own_stack_size():
    libc, attributes, size = ctypes.CDLL(None), ctypes.create_string_buffer(256), ctypes.c_size_t()
    libc.pthread_getattr_np(ctypes.c_ulong(threading.get_ident()), attributes)
    libc.pthread_attr_getstacksize(attributes, ctypes.byref(size))
    libc.pthread_attr_destroy(attributes)
    return size.value


@pytest.mark.skipif(sys.platform != "linux", reason="asks Linux for a thread's stack")
def test_compiling_and_searching_get_a_large_stack_and_the_hosts_setting_is_kept(monkeypatch):
    sizes, run = [], Search.run
    monkeypatch.setattr(Search, "run", lambda search: sizes.append(own_stack_size()) or run(search))
    warmup.warm_up("iig", Control())
    sizes.clear()
    before = threading.stack_size(SMALL)
    try:
        warmup.load_kernels("iig", Kernels.NARROW)
        solve(random_instance(20, 3, 2, 6, 1), Settings(algorithm="iig", iterations=2, threads=2))
    finally:
        left = threading.stack_size(before)
    assert [size >= STACK_SIZE for size in sizes] == [True] * 3
    assert left == SMALL
