"""The lower bound that needs no search. Importing this loads no numba."""

import numpy as np

from core.bounds.plant import fixed_work, plant_bound
from core.bounds.validity import CLASSIC_SUPPORT, PLANT_SUPPORT, WORKLOAD_SUPPORT, is_summed, valid_bounds
from core.model.instance import Instance
from core.model.objectives import Bound, Objective
from core.model.past import Past, Started
from core.model.remainder import Remainder
from core.model.schedule import Schedule
from core.model.times import Ticks

# Above this many steps, the factories are not told apart in finding when a job can be done.
_MOST_STEPS = 10**7


def quick_bound(instance: Instance, objective: Objective | str, past: Past | None = None) -> int | None:
    """No schedule that keeps the past has a lower value, in this instance's ticks. None if no bound holds."""
    objective = Objective(objective)
    bounds: list[int] = []
    if kinds := valid_bounds(WORKLOAD_SUPPORT, instance, objective):
        bounds += map(_whole_workload(instance).bound, kinds)
    if kinds := _plant_kinds(instance, objective, past):
        bounds.append(plant_bound(instance, Started(past, instance), kinds))
    return max(bounds, default=None)


def frozen_bound(schedule: Schedule, frozen: int, objective: Objective) -> int | None:
    """The same, for the schedules that keep this one's past and its first `frozen` products."""
    instance = schedule.instance
    if frozen == instance.products:
        return schedule.value_ticks(objective)  # There is no other.
    if kinds := _plant_kinds(instance, objective, schedule.past):
        return plant_bound(instance, fixed_work(schedule, frozen), kinds)
    kinds = valid_bounds(CLASSIC_SUPPORT, instance, objective)
    if not kinds:
        return None
    remainder = Remainder(schedule, frozen)
    workload = _whole_workload(remainder.instance)
    workload.wait_for(remainder.machines_free, remainder.station_free)
    return remainder.frozen_cost(objective) + max(map(workload.bound, kinds))


def _plant_kinds(instance: Instance, objective: Objective, past: Past | None) -> tuple[Bound, ...]:
    classic = past is None and not CLASSIC_SUPPORT.lacks(instance, objective)
    return () if classic else valid_bounds(PLANT_SUPPORT, instance, objective)


def _whole_workload(instance: Instance) -> "Workload":
    workload = Workload(instance)
    for machine in range(instance.machines):
        workload.add(machine)
    return workload


class Workload:
    """What each product asks of the machines. Products are renumbered, shortest assembly first.

    Machines are added one at a time, in route order, so that a large instance can be read in short steps.
    """

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        order = np.argsort(instance.assembly_ticks, kind="stable")
        self.assembly = instance.assembly_ticks[order]
        owners = np.argsort(order)[instance.product_of]
        # The jobs of product p are jobs[first[p] : first[p + 1]].
        self.jobs = np.argsort(owners)
        self.first = np.concatenate([[0], np.bincount(owners).cumsum()])
        self.lengths = instance.ticks.sum(axis=1)
        self.factories = min(instance.factories, instance.jobs)
        # [machine, product]
        self.loads = np.empty((instance.machines, instance.products), np.int64)
        # [machine, g]: the g shortest heads plus the g shortest tails.
        self.heads_and_tails = np.zeros((instance.machines, self.factories + 1), np.int64)
        # No product is ready before `ready_alone`, and no k + 1 products are before `ready_together[k]`.
        self.ready_alone = np.maximum.reduceat(self.lengths[self.jobs], self.first[:-1])
        self.ready_together = np.zeros(instance.products, np.int64)
        self._heads = np.zeros(instance.jobs, np.int64)
        self._tails = self.lengths[self.jobs]
        self._fewest = np.minimum(np.sort(np.diff(self.first)).cumsum(), self.factories)

    def add(self, machine: int) -> None:
        """Take in the next machine of the route."""
        times, first, factories = self.instance.ticks[self.jobs, machine], self.first[:-1], self.factories
        self._tails -= times
        loads = self.loads[machine] = np.add.reduceat(times, first)
        ready_alone = -(-loads // factories)
        for margin in (self._heads, self._tails):
            ready_alone += np.minimum.reduceat(margin, first)
            shortest = np.partition(margin, factories - 1)[:factories]
            self.heads_and_tails[machine, 1:] += np.sort(shortest).cumsum()
        work = self.heads_and_tails[machine, self._fewest] + np.sort(loads).cumsum()
        np.maximum(self.ready_together, -(-work // factories), out=self.ready_together)
        np.maximum(self.ready_alone, ready_alone, out=self.ready_alone)
        self._heads += times

    def wait_for(self, machines_free: Ticks, station_free: int) -> None:
        """Allow for earlier work, once all machines are added. The ready times then bound starts."""
        ticks = self.instance.ticks[self.jobs]
        work_left = ticks[:, ::-1].cumsum(axis=1)[:, ::-1]
        few = ticks.size * len(machines_free) <= _MOST_STEPS
        lines = machines_free if few else machines_free.min(axis=0, keepdims=True)
        done = np.min([(free + work_left).max(axis=1) for free in lines], axis=0)
        np.maximum(self.ready_alone, np.maximum.reduceat(done, self.first[:-1]), out=self.ready_alone)
        np.maximum(self.ready_alone, station_free, out=self.ready_alone)
        tails = (work_left - ticks).min(axis=0)
        for free, loads, tail in zip(np.sort(machines_free.T), self.loads, tails, strict=True):
            # The load fills the factories like water, from the one that is free first.
            load, taken = np.sort(loads).cumsum(), free.cumsum()
            used = (np.arange(1, len(free) + 1) * free - taken).searchsorted(load, "right")
            np.maximum(
                self.ready_together, -(-(taken[used - 1] + load) // used) + tail, out=self.ready_together
            )

    def bound(self, kind: Bound) -> int:
        """Call once all machines are added."""
        assembly, count = self.assembly, len(self.assembly)
        by_readiness = np.argsort(self.ready_alone)
        starts = np.maximum(self.ready_together, self.ready_alone[by_readiness])
        worked = assembly.cumsum()
        if not is_summed(kind):
            released = self.ready_alone[by_readiness] + assembly[by_readiness][::-1].cumsum()[::-1]
            return int(max(released.max(), (starts + worked[::-1]).max()))
        by_position = np.maximum(starts, starts[0] + worked - assembly).sum() + worked[-1]
        # What it costs to bring each product ahead of all those with shorter assemblies.
        overtaking = np.arange(1, count + 1) * assembly - worked
        by_first_product = (count * np.maximum(self.ready_alone, starts[0]) + overtaking).min() + worked.sum()
        return int(max(by_position, by_first_product))
