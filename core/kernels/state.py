"""The search state: one small array of counters and flags, which a compiled search and the driver share.

Compiled code sees neither Ctrl-C nor Qt. It calls `halted` every few milliseconds at most. When the driver
has set INTERRUPT, that calls back into Python, where the search publishes its best, pauses or learns to end.
"""

from typing import Any, NamedTuple

import numpy as np
from llvmlite import ir
from numba import types
from numba.extending import intrinsic
from numpy.typing import NDArray

from core.kernels.jit import inlined

SearchState = NDArray[np.int64]
Indices = NDArray[np.int32]

# BEST and CURRENT are objective values, and RANDOM is the generator's state.
INTERRUPT, CALLBACK, HALTED, ITERATIONS, ITERATION_LIMIT, EVALUATIONS, BEST, CURRENT, RANDOM = range(9)
# The value that breaks a tie with BEST, where the objective has one.
BEST_TIE = 9
# Wider than its fields, so that the states of two threads share no cache line.
STATE_SIZE = 32
UNLIMITED = 2**63 - 1


class Incumbent(NamedTuple):
    """The best solution so far. `sequence` lists the jobs in an order that every factory follows."""

    order: Indices
    sequence: Indices
    factory_of: Indices


@intrinsic
def _is_interrupted(_typing: Any, state: Any) -> Any:
    """Read INTERRUPT atomically, which keeps LLVM from lifting the read out of a loop."""

    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        data = context.make_array(state)(context, builder, arguments[0]).data
        return builder.load_atomic(builder.gep(data, [ir.IntType(64)(INTERRUPT)]), "monotonic", 8)

    return types.int64(state), generate


@intrinsic
def _call(_typing: Any, address: Any) -> Any:
    def generate(_context: Any, builder: Any, _signature: Any, arguments: Any) -> None:
        builder.call(builder.inttoptr(arguments[0], ir.FunctionType(ir.VoidType(), []).as_pointer()), [])

    return types.void(address), generate


@inlined
def halted(state: SearchState) -> bool:
    """Serve an interrupt if there is one, and say whether the search was stopped."""
    if _is_interrupted(state):
        _call(state[CALLBACK])
    return state[HALTED] != 0


@inlined
def must_end(state: SearchState) -> bool:
    """Whether the search was stopped or has spent its iterations."""
    return halted(state) or state[ITERATIONS] >= state[ITERATION_LIMIT]


@inlined
def next_iteration(state: SearchState) -> bool:
    """Count one more iteration, unless the search has to end."""
    if must_end(state):
        return False
    state[ITERATIONS] += 1
    return True
