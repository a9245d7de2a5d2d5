"""How a schedule uses its time: what each product waits for, and how busy each resource is."""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from core.model.schedule import Schedule
from core.model.working_time import WorkingTime


def product_times(schedule: Schedule) -> NDArray[np.int64]:
    """A row of ticks for each product: its jobs are ready, assembly starts and finishes, and it waited."""
    ready, start = schedule.ready, schedule.assembly_start
    return np.column_stack([ready, start, schedule.assembly_end, start - ready])


@dataclass(frozen=True)
class Machine:
    factory: int
    machine: int


@dataclass(frozen=True)
class Station:
    """The assembly stations, taken together."""


Resource = Machine | Station


class Utilisation:
    """The ticks for which each resource works or is changed over, out of those for which it is open.

    Both are counted up to the makespan.
    """

    def __init__(self, schedule: Schedule) -> None:
        instance, rules = schedule.instance, schedule.instance.rules
        self.makespan = int(schedule.assembly_end.max())

        @cache
        def length(hours: WorkingTime) -> int:
            return int(np.diff(hours.worked(np.array([0, self.makespan])))[0])

        self._station = int(instance.assembly_ticks.sum())
        self._station_open = instance.stations * length(rules.assembly_time)
        busy = schedule.work + schedule.changeover
        self._machines = np.array([busy[list(jobs)].sum(axis=0) for jobs in schedule.solution.factories])
        self._open = np.array(
            [length(rules.machine_time(*place)) for place in np.ndindex(self._machines.shape)]
        )
        self._open = self._open.reshape(self._machines.shape)

    def available(self, resource: Resource) -> int:
        if isinstance(resource, Station):
            return self._station_open
        return int(self._open[resource.factory, resource.machine])

    def busy(self, resource: Resource) -> int:
        if isinstance(resource, Station):
            return self._station
        return int(self._machines[resource.factory, resource.machine])

    def share(self, resource: Resource) -> float:
        return self.busy(resource) / max(1, self.available(resource))

    @property
    def bottleneck(self) -> Resource | None:
        """The busiest resource; None if there is no work. The station wins a tie, as it has no twin."""
        if not (self._station or self._machines.any()):
            return None
        shares = self._machines / self._open.clip(1)
        machine = Machine(*divmod(int(shares.argmax()), shares.shape[1]))
        return machine if self.share(machine) > self.share(Station()) else Station()
