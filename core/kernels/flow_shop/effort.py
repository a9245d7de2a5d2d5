"""Counting the flow shop's work in iterations, which take about as long as those of the other kernels."""

from core.kernels.jit import inlined
from core.kernels.state import SearchState, next_iteration

# Effort is counted in operations timed.
EFFORT_AN_ITERATION = 100_000


@inlined
def charge(effort: int, state: SearchState) -> tuple[int, int]:
    """Count the whole iterations in `effort`. Returns the rest, and their number or -1 to end the search."""
    counted = 0
    while effort >= EFFORT_AN_ITERATION:
        if not next_iteration(state):
            return effort, -1
        effort, counted = effort - EFFORT_AN_ITERATION, counted + 1
    return effort, counted
