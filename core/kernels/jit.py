"""The decorators that compile kernels."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

from numba import types, version_info
from numba.core.registry import CPUDispatcher

from core.kernels.storing import KernelCache

Function = TypeVar("Function", bound=Callable[..., Any])
# Before that, llvmlite puts a function's attribute on its return value, where LLVM refuses `noinline`.
_CAN_FORBID_INLINING = version_info.short >= (0, 66)


class _Kernel(CPUDispatcher):
    def get_call_template(self, args: Any, kws: Any) -> Any:
        # numba would compile one more copy for every constant that a caller passes.
        return super().get_call_template([types.unliteral(argument) for argument in args], kws)


class _NotInlinedKernel(_Kernel):
    def add_overload(self, cres: Any) -> None:
        super().add_overload(cres)
        linked = cres.library._get_module_for_linking()
        linked.get_function(cres.fndesc.llvm_func_name).add_function_attribute("noinline")


def _compiled(function: Function, kind: type[_Kernel] = _Kernel, **options: object) -> Function:
    # Without numba's runtime a kernel cannot allocate, and counts no references to its arrays.
    common = {
        "nopython": True,
        "nogil": True,
        "_nrt": False,
        "error_model": "numpy",
        "no_cfunc_wrapper": True,
    }
    compiled = kind(function, targetoptions=common | options)
    compiled._cache = KernelCache(function)
    return cast(Function, compiled)


def kernel(function: Function) -> Function:
    """Compile a function that releases the GIL and allocates nothing."""
    return _compiled(function)


def inlined(function: Function) -> Function:
    """As `kernel`, for a small step of a hot loop that only other kernels call. LLVM inlines it."""
    return _compiled(function, forceinline=True, no_cpython_wrapper=True)


def not_inlined(function: Function) -> Function:
    """As `kernel`, for a long step. It is never copied into its callers, which compile much sooner for it."""
    return _compiled(function, _NotInlinedKernel if _CAN_FORBID_INLINING else _Kernel)


def source_inlined(function: Function) -> Function:
    """For a step with one caller, into which numba copies it before compiling.

    Each level of calls compiles all the code below it again, and this adds no level.
    """
    return _compiled(function, inline="always")
