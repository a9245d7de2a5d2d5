"""Getting the kernels of an algorithm and of the prover compiled and loaded before the clock starts.

Compiling happens in child processes that fill the cache, side by side. Here it would hold the GIL for seconds
at a time, and could not be stopped.
"""

import contextlib
import os
import subprocess
import sys
import threading
from pathlib import Path

from core.kernels import cache
from core.kernels.support import Kernels
from core.model.instance import Instance
from core.model.limits import MAX_TIME
from core.model.objectives import Objective
from core.solvers.progress import Control
from core.solvers.rule_of_thumb import rule_of_thumb
from core.solvers.settings import Settings
from core.solvers.threads import KernelThreads

# A bundle has no interpreter to start, so it starts itself with this argument. See packaging/launcher.py.
CHILD_FLAG = "--compile-kernels"
_POLL = 0.02
# What is compiled in one go: an algorithm or the prover, and the kind of its kernels.
_Part = tuple[str, Kernels]
_PROVER = ("prover", Kernels.WIDE)
_one_at_a_time = threading.Lock()
_loaded: set[_Part] = set()


def is_compiled(name: str, kind: Kernels = Kernels.NARROW) -> bool:
    """Whether the cache holds its kernels undamaged."""
    listed = cache.read(_list_name(name, kind))
    return listed is not None and all(cache.read(file) is not None for file in listed.decode().split())


def warm_up(algorithm: str, control: Control, kind: Kernels = Kernels.NARROW) -> None:
    """Return when the kernels are ready, or soon after `control.stop()`."""
    parts = [(algorithm, kind), _PROVER]
    while not _loaded.issuperset(parts) and not control.stopped:
        if not _one_at_a_time.acquire(timeout=_POLL):
            continue
        try:
            missing = [part for part in parts if part not in _loaded]
            # A child hands over its work through the cache, or not at all.
            if cache.has_room(cache.cache_folder()):
                _compile_in_children([part for part in missing if not is_compiled(*part)], control)
            for part in missing:
                if not control.stopped:
                    # If the child failed, this compiles here, and raises whatever is wrong.
                    load_kernels(*part)
        finally:
            _one_at_a_time.release()


def load_kernels(name: str, kind: Kernels) -> None:
    """Work on a toy instance, which loads or compiles every kernel that the algorithm or prover calls."""
    with KernelThreads(1, "compile") as thread:
        thread.submit(_load_kernels, name, kind).result()


def _load_kernels(name: str, kind: Kernels) -> None:
    from core.bounds import prover
    from core.kernels.storing import needed_files
    from core.solvers.search import Search

    if (name, kind) == _PROVER:
        prover.load_kernels()
    else:
        times = [
            [MAX_TIME if kind in (Kernels.WIDE, Kernels.WIDE_FLOW_SHOP) else 4, 2],
            [3, 5],
            [1, 6],
            [7, 1],
        ]
        if kind.is_flow_shop:
            instance = Instance(times, range(4), [0] * 4, 1)
            # Enough for IIG+'s first round, which calls them all.
            settings = Settings(algorithm=name, objective=Objective.MAKESPAN, iterations=100)
        else:
            releases = [1, 0, 0, 0] if kind is Kernels.PLANT else None
            instance = Instance(times, [0, 0, 1, 2], [2, 1, 3], 2, releases=releases)
            settings = Settings(algorithm=name, iterations=2)
        Search(rule_of_thumb(instance), settings, 0, Control()).run()
    _loaded.add((name, kind))
    if not is_compiled(name, kind):
        cache.write(_list_name(name, kind), "\n".join(needed_files()).encode())


def _list_name(name: str, kind: Kernels) -> str:
    return f"{name}-{kind}.ready"


def _compile_in_children(parts: list[_Part], control: Control) -> None:
    children = []
    try:
        for part in parts:
            with contextlib.suppress(OSError):
                children.append(_start_child(part))
        for child in children:
            while child.returncode is None and not control.stopped:
                with contextlib.suppress(subprocess.TimeoutExpired):
                    child.wait(_POLL)
    finally:
        for child in children:
            child.kill()
            child.wait()


def run_child(name: str, kind: str) -> None:
    """What a child process does: compile one part into the cache."""
    load_kernels(name, Kernels(kind))


def _start_child(part: _Part) -> subprocess.Popen[bytes]:
    name, kind = part
    script = f"import sys; from {__name__} import run_child; run_child(*sys.argv[1:])"
    start = [CHILD_FLAG] if getattr(sys, "frozen", False) else ["-c", script]
    return subprocess.Popen(
        [sys.executable, *start, name, kind],
        cwd=Path(__file__).parents[2],
        env=os.environ | {cache.CACHE_VARIABLE: str(cache.cache_folder().parent)},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        # Ctrl-C in a terminal is for the parent to act on.
        start_new_session=True,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )
