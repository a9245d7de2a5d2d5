"""How a schedule uses its time: what each product waits for, and how busy each resource is."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from core.model.schedule import Schedule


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
    """The assembly station."""


Resource = Machine | Station


class Utilisation:
    """The ticks for which each resource works, out of the makespan's."""

    def __init__(self, schedule: Schedule) -> None:
        instance = schedule.instance
        self.makespan = int(schedule.assembly_end.max())
        self._station = int(instance.assembly_ticks.sum())
        self._machines = np.array(
            [schedule.work[list(jobs)].sum(axis=0) for jobs in schedule.solution.factories]
        )

    def busy(self, resource: Resource) -> int:
        if isinstance(resource, Station):
            return self._station
        return int(self._machines[resource.factory, resource.machine])

    def share(self, resource: Resource) -> float:
        return self.busy(resource) / self.makespan if self.makespan else 0.0

    @property
    def bottleneck(self) -> Resource | None:
        """The busiest resource; None if there is no work. The station wins a tie, as it has no twin."""
        if not self.makespan:
            return None
        machine = Machine(*divmod(int(self._machines.argmax()), self._machines.shape[1]))
        return machine if self.busy(machine) > self._station else Station()
