"""SplitMix64, kept in the search state, so that a seed means the same with every numpy and processor."""

import numpy as np

from core.kernels.jit import inlined, kernel
from core.kernels.state import RANDOM, Indices, SearchState


@inlined
def _bits(state: SearchState) -> int:
    """32 random bits."""
    mixed = np.uint64(state[RANDOM]) + np.uint64(0x9E3779B97F4A7C15)
    state[RANDOM] = mixed
    mixed = (mixed ^ (mixed >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    mixed = (mixed ^ (mixed >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return np.int64(mixed >> np.uint64(32))  # type: ignore[return-value]


@inlined
def random_integer(state: SearchState, count: int) -> int:
    """A whole number from 0 to count - 1."""
    return (_bits(state) * count) >> 32


@inlined
def random_fraction(state: SearchState) -> float:
    """A number between 0 and 1, and never either."""
    return (_bits(state) + 0.5) / 2**32


@kernel
def shuffle(state: SearchState, items: Indices) -> None:
    for last in range(len(items) - 1, 0, -1):
        other = random_integer(state, last + 1)
        items[last], items[other] = items[other], items[last]
