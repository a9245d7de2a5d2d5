"""A plant in which no product waits for another's work, unless that work has started or is frozen."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.bounds.demand import Demand
from core.model.fields import NO_ROW
from core.model.instance import Instance
from core.model.past import Started
from core.model.rules import NEVER
from core.model.times import Ticks
from core.model.working_time import WorkingTime

# Above this many steps, factories are timed in groups. A machine costs as much as several thousand jobs.
_MOST_STEPS = 8 * 10**6
_STEPS_A_MACHINE = 5_000


class _Stage(NamedTuple):
    """One machine of a group of factories. The arrays are by product, as in a `Demand`."""

    hours: WorkingTime
    speed: float
    heads: Ticks
    tails: Ticks
    # The work of the jobs that have no other factory, if the group is one.
    own_loads: Ticks


class Relaxation:
    """`fixed` marks the work that keeps its place. Other work follows it on each machine and station.

    No product is done before its entry in `finishes`. `demands` has the other work, with tails that run to
    the assembly's end. Changeovers are left out, since they only delay.
    """

    def __init__(self, instance: Instance, fixed: Started) -> None:
        self._instance, self._fixed = instance, fixed
        # Here the jobs are sorted by product, and a machine's entries lie together.
        jobs = self._jobs = np.argsort(instance.product_of, kind="stable")
        self._firsts = np.append(0, np.bincount(instance.product_of).cumsum()[:-1])
        self._visits, self._is_fixed, self._earliest = (
            each[jobs].T.copy() for each in (~instance.skips, fixed.operations, fixed.earliest)
        )
        self._home = fixed.factory_of[jobs]
        self._allowed = np.where(
            self._home[:, None] == NO_ROW,
            instance.rules.allowed[jobs],
            self._home[:, None] == np.arange(instance.factories),
        )
        self._no_choice = self._allowed.sum(axis=1) == 1
        arrivals, lines = zip(*map(self._time_group, _groups(instance)), strict=True)
        ready = np.maximum.reduceat(np.min(arrivals, axis=0), self._firsts)
        self.demands = []
        for demand in self._machine_demands(lines):
            ready = demand.done(ready)
            self.demands.append(demand)
        for demand in self.demands:
            np.add(demand.tails, instance.assembly_ticks, out=demand.tails, where=demand.tails < NEVER)
        self.finishes = self._assemble(ready)

    def _time_group(self, group: list[int]) -> tuple[Ticks, list[_Stage]]:
        """When each job could arrive from a factory that has the best of all these, and its machines."""
        instance, rules = self._instance, self._instance.rules
        allowed, works = self._allowed[:, group].any(axis=1), rules.least_work(self._jobs, group).T
        speeds = len(group) / instance.time_factors[group].min(axis=0)
        own = self._no_choice & (len(group) == 1 < instance.factories)
        transport = rules.transport[group].min()
        clock, tails, stages = rules.releases[self._jobs], works.sum(axis=0) + transport, []
        for machine, work in enumerate(works):
            hours, visits = _hours(instance, group, machine), self._visits[machine]
            begins, fixed = np.maximum(clock, self._earliest[machine]), self._is_fixed[machine]
            if (here := fixed & allowed).any():
                free = np.zeros(instance.factories, np.int64)
                np.maximum.at(free, self._home[here], hours.ended(begins[here], work[here]))
                begins = np.where(fixed, begins, np.maximum(begins, free[group].min()))
            clock, tails = np.where(visits, hours.ended(begins, work), clock), tails - work
            waiting = allowed & ~fixed & (work > 0)
            margins = self._least(begins, waiting), self._least(tails, waiting)
            stages.append(_Stage(hours, speeds[machine], *margins, self._sum(work, waiting & own)))
        return np.where(allowed, clock + transport, NEVER), stages

    def _machine_demands(self, lines: tuple[list[_Stage], ...]) -> Iterator[Demand]:
        for machine, stages in enumerate(zip(*lines, strict=True)):
            hours, speeds, heads, tails, own_loads = zip(*stages, strict=True)
            loads = self._sum(self._instance.ticks[self._jobs, machine], ~self._is_fixed[machine])
            yield Demand(list(hours), np.array(speeds), loads, np.array(heads), np.array(tails))
            for time, head, tail, own in zip(hours, heads, tails, own_loads, strict=True):
                if own.any():
                    yield Demand([time], np.ones(1), own, head[None], tail[None])

    def _assemble(self, ready: Ticks) -> Ticks:
        instance, fixed = self._instance, self._fixed.assemblies
        hours, work = instance.rules.assembly_time, instance.assembly_ticks
        begins = np.maximum(ready, self._fixed.assembly_earliest)
        free = np.zeros(instance.stations, np.int64)
        np.maximum.at(free, self._fixed.station_of[fixed], hours.ended(begins[fixed], work[fixed]))
        # Assemblies start in their order, so none starts before a fixed one.
        free, counts = np.unique(np.maximum(free, begins[fixed].max(initial=0)), return_counts=True)
        loads = np.where(fixed, 0, work)
        heads = np.where(loads > 0, np.maximum(begins, free[:, None]), NEVER)
        self.demands.append(
            Demand([hours] * len(free), counts.astype(float), loads, heads, np.zeros_like(heads))
        )
        return hours.ended(np.where(fixed, begins, np.maximum(begins, free[0])), work)

    def _least(self, values: Ticks, counted: NDArray[np.bool_]) -> Ticks:
        return np.minimum.reduceat(np.where(counted, values, NEVER), self._firsts)

    def _sum(self, values: Ticks, counted: NDArray[np.bool_]) -> Ticks:
        return np.add.reduceat(values * counted, self._firsts)


def _groups(instance: Instance) -> list[list[int]]:
    """The factories, told apart as finely as the size allows."""
    calendars = instance.factory_calendars
    keys: tuple[Callable[[int], Hashable], ...] = (
        lambda factory: factory,
        lambda factory: (calendars[factory], instance.time_factors[factory].tobytes()),
        lambda factory: calendars[factory],
    )
    for key in keys:
        groups = defaultdict(list)
        for factory in range(instance.factories):
            groups[key(factory)].append(factory)
        if len(groups) * instance.machines * (instance.jobs + _STEPS_A_MACHINE) <= _MOST_STEPS:
            return list(groups.values())
    return [list(range(instance.factories))]


def _hours(instance: Instance, group: list[int], machine: int) -> WorkingTime:
    """A time that covers that of the machine in each of these factories."""
    rules = instance.rules
    for times in ({rules.machine_time(each, machine) for each in group}, set(map(rules.shift_time, group))):
        if len(times) == 1:
            return times.pop()
    return WorkingTime()
