"""The job order of Campbell, Dudek and Smith (CDS) inside each product."""

import numpy as np
from numpy.typing import NDArray

from core.kernels.jit import kernel
from core.kernels.sequences import copy
from core.kernels.state import Indices
from core.model.fields import Numbers
from core.model.instance import Instance
from core.model.times import Ticks
from core.solvers.search import Search


def jobs_by_product(instance: Instance) -> Indices:
    return np.argsort(instance.product_of, kind="stable").astype(np.int32)


def cds_jobs(search: Search) -> Indices:
    """All jobs, product by product. Each product has the best of its m - 1 orders by Johnson's rule."""
    instance = search.instance
    jobs = jobs_by_product(instance)
    flowtimes = np.full(instance.products, np.inf)
    ticks, first_slot = instance.ticks.copy(), np.append(0, np.bincount(instance.product_of).cumsum())
    head, tail = np.zeros((2, instance.jobs), np.int64)
    for machine in range(instance.machines - 1):
        if search.halted():
            break
        head += instance.ticks[:, machine]
        tail += instance.ticks[:, -1 - machine]
        # Johnson: jobs with the shorter head come first, by rising head; the others follow by falling tail.
        late = head >= tail
        johnson = np.lexsort((np.where(late, -tail, head), late, instance.product_of)).astype(np.int32)
        _keep_better(ticks, first_slot, johnson, jobs, flowtimes, np.zeros(instance.machines, np.int64))
    return jobs


@kernel
def _keep_better(
    ticks: Ticks, first_slot: Numbers, candidate: Indices, jobs: Indices, flowtimes: NDArray[np.float64], free: NDArray[np.int64]
) -> None:
    """Compare by the sum of the jobs' completion times in one empty factory. It can pass 2^63."""
    for product in range(len(flowtimes)):
        begin, end = first_slot[product], first_slot[product + 1]
        free[:] = 0
        flowtime = 0.0
        for job in candidate[begin:end]:
            done = 0
            for machine in range(len(free)):
                done = free[machine] = max(done, free[machine]) + ticks[job, machine]
            flowtime += done
        if flowtime < flowtimes[product]:
            flowtimes[product] = flowtime
            copy(candidate[begin:end], jobs[begin:end])
