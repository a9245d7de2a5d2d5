"""The schedule that exists before any search, and without compiled code."""

import heapq

import numpy as np

from core.model.instance import Instance
from core.model.schedule import Schedule, Solution


def rule_of_thumb(instance: Instance) -> Schedule:
    """Shortest assembly first, and each job to the factory with the least work so far."""
    work = instance.ticks.sum(axis=1)
    order = np.lexsort((np.bincount(instance.product_of, work), instance.assembly_ticks))
    sequence = np.lexsort((-work, np.argsort(order)[instance.product_of]))
    rules = instance.rules
    # A slow factory fills up sooner.
    slowness = instance.time_factors.mean(axis=1).tolist()
    loads: list[tuple[float, int]] = [(0, factory) for factory in range(instance.factories)]
    lines: list[list[int]] = [[] for _ in loads]
    for job, amount in zip(sequence.tolist(), work[sequence].tolist(), strict=True):
        passed = []
        while instance.job_factories[job] and not rules.allowed[job, loads[0][1]]:
            passed.append(heapq.heappop(loads))
        load, factory = loads[0]
        lines[factory].append(job)
        heapq.heapreplace(
            loads, (load + (amount * slowness[factory] if rules.unlike_factories else amount), factory)
        )
        for each in passed:
            heapq.heappush(loads, each)
    return Schedule(instance, Solution(order.tolist(), lines))
