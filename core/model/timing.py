"""The timing rule: a task starts once it has arrived and the task before it has left."""

import numpy as np
from numpy.typing import NDArray

Ticks = NDArray[np.int64]


def queue_ends(arrivals: Ticks, durations: Ticks) -> Ticks:
    """When each task leaves one resource that takes them in order, along the last axis."""
    worked = durations.cumsum(axis=-1)
    return worked + np.maximum.accumulate(arrivals - worked + durations, axis=-1)


def line_ends(durations: Ticks, machines_free: Ticks | None = None) -> Ticks:
    """When each job leaves each machine of one factory. The jobs are the rows, in their order."""
    jobs, machines = durations.shape
    free = np.zeros(machines, np.int64) if machines_free is None else machines_free
    ends = np.empty_like(durations)
    # The rule is the same along jobs as along machines, so loop over the shorter side.
    if jobs <= machines:
        for job in range(jobs):
            ends[job] = free = queue_ends(free, durations[job])
    else:
        arrivals = np.zeros(jobs, np.int64)
        for machine in range(machines):
            ends[:, machine] = arrivals = queue_ends(
                np.maximum(arrivals, free[machine]), durations[:, machine]
            )
    return ends
