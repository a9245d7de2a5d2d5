"""The schedule that exists before any search, and without compiled code."""

import heapq
import math

import numpy as np
from numpy.typing import NDArray

from core.kernels.support import KERNEL_SUPPORT
from core.model.fields import Numbers
from core.model.instance import Instance
from core.model.objectives import DEFAULT_OBJECTIVE, Objective
from core.model.schedule import Schedule, Solution
from core.model.times import FINEST_SCALE

# The first weeks stand for a calendar.
_SAMPLED_SECONDS = 28 * 86400


def rule_of_thumb(instance: Instance, objective: Objective = DEFAULT_OBJECTIVE) -> Schedule:
    """Each job goes to the factory with the least work so far.

    A classic shop takes the shortest assembly first. A plant takes the most urgent product that is released.
    """
    work = instance.ticks.sum(axis=1)
    rules = instance.rules
    if KERNEL_SUPPORT.lacks(instance, objective):
        order = as_released(instance, by_urgency(instance, objective))
    else:
        order = np.lexsort((np.bincount(instance.product_of, work), instance.assembly_ticks))
    sequence = np.lexsort((-work, rules.releases, np.argsort(order)[instance.product_of]))
    slowness = _slowness(instance).tolist()
    loads = sorted((_first_load(instance, factory), factory) for factory in range(instance.factories))
    lines: list[list[int]] = [[] for _ in loads]
    for job, amount in zip(sequence.tolist(), work[sequence].tolist(), strict=True):
        passed = []
        while instance.job_factories[job] and not rules.allowed[job, loads[0][1]]:
            passed.append(heapq.heappop(loads))
        load, factory = loads[0]
        lines[factory].append(job)
        heapq.heapreplace(
            loads, (load + (amount if slowness[factory] == 1 else amount * slowness[factory]), factory)
        )
        for each in passed:
            heapq.heappush(loads, each)
    return Schedule(instance, Solution(order.tolist(), lines))


def product_loads(instance: Instance) -> NDArray[np.float64]:
    """For how long each product occupies the whole plant: its factories, or if longer its stations."""
    work = np.bincount(instance.product_of, instance.ticks.sum(axis=1))
    making = work / (instance.machines * (1 / _slowness(instance)).sum())
    return np.maximum(making, instance.assembly_ticks / instance.stations)


def by_urgency(instance: Instance, objective: Objective) -> Numbers:
    """The earliest due date first, then the least load for its weight, if the objective reads these."""
    reads, loads = objective.definition.reads, product_loads(instance)
    weights = instance.weights if Instance.weights in reads else np.ones(instance.products)
    due = instance.rules.due * (Instance.due in reads)
    return np.lexsort((-weights / (loads + 1), due, weights == 0))


def as_released(instance: Instance, order: Numbers) -> Numbers:
    """The same order, but a product lets others pass until all its jobs are released."""
    released = np.zeros(instance.products, np.int64)
    np.maximum.at(released, instance.product_of, instance.rules.releases)
    coming = sorted(zip(released[order].tolist(), range(len(order)), strict=True), reverse=True)
    loads, clock = product_loads(instance)[order].tolist(), 0.0
    waiting: list[int] = []
    turns: list[int] = []
    while coming or waiting:
        if not waiting:
            clock = max(clock, coming[-1][0])
        while coming and coming[-1][0] <= clock:
            heapq.heappush(waiting, coming.pop()[1])
        turns.append(heapq.heappop(waiting))
        clock += loads[turns[-1]]
    return order[turns]


def _first_load(instance: Instance, factory: int) -> float:
    """A factory with a machine that is down for good gets only the jobs that it alone can make."""
    if not (instance.downtime and instance.start):
        return 0
    rules = instance.rules
    ends = (rules.downtime(factory, machine)[:, 1].max(initial=0) for machine in range(instance.machines))
    return math.inf if max(ends) >= rules.horizon else 0


def _slowness(instance: Instance) -> NDArray[np.float64]:
    """A factory that is slow, or is closed much of the time, fills up sooner."""
    slowness = instance.time_factors.mean(axis=1)
    if any(instance.factory_calendars):
        span = instance.clock.of_seconds(_SAMPLED_SECONDS) * instance.scale // FINEST_SCALE
        for factory in range(instance.factories):
            begin, end = instance.rules.shift_time(factory).worked(np.array([0, span]))
            slowness[factory] *= span / max(1, end - begin)
    return slowness
