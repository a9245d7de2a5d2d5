"""Saving and loading compiled kernels, in place of numba's cache.

That one trusts a damaged file, and its index can name the wrong code after two processes wrote at once.
"""

import hashlib
import pickle
from collections.abc import Callable
from typing import Any

from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.serialize import dumps
from numba.core.sigutils import normalize_signature

from core.kernels import cache

_needed: set[str] = set()


def needed_files() -> list[str]:
    """The files of all the kernels that this process has loaded or compiled."""
    return sorted(_needed)


class KernelCache(NullCache):
    """One file for each processor and set of argument types."""

    def __init__(self, function: Callable[..., Any]) -> None:
        if function.__closure__:
            raise TypeError(f"{function.__qualname__} is a closure, and so cannot be cached as a kernel")
        self._function = function

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        target_context.refresh()
        name = self._file_name(sig, target_context.codegen())
        _needed.add(name)
        content = cache.read(name)
        if content is None:
            return None
        try:
            arguments, parts = pickle.loads(content)
        except Exception:  # Such as a class that has moved.
            return None
        # The file's name has only the types' names, which two classes can share.
        return CompileResult._rebuild(target_context, *parts) if arguments == _arguments(sig) else None

    def save_overload(self, sig: Any, cres: Any) -> None:
        # Such code holds addresses that are valid in this process only.
        if not cres.library.has_dynamic_globals:
            cache.write(self._file_name(sig, cres.codegen), dumps((_arguments(sig), cres._reduce())))

    def _file_name(self, sig: Any, codegen: Any) -> str:
        function = self._function
        types = [str(argument) for argument in _arguments(sig)]
        key = (function.__module__, function.__code__.co_code, types, codegen.magic_tuple())
        return f"{function.__name__}-{hashlib.sha256(repr(key).encode()).hexdigest()[:16]}.kernel"


def _arguments(sig: Any) -> tuple[Any, ...]:
    return tuple(normalize_signature(sig)[0])
