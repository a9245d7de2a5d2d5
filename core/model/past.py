"""What had started when a plan was made anew."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from core.model.clock import Moment
from core.model.fields import NO_ROW, Numbers
from core.model.times import FINEST_SCALE, Ticks

if TYPE_CHECKING:
    from core.model.instance import Instance


@dataclass(frozen=True, eq=False)
class Past:
    """The work that started before `now` keeps its place and its start. Nothing else starts before `now`.

    `operations` has the rows (job, machine, factory, start), and `assemblies` the rows (product, station,
    start), both sorted. Starts are in thousandths.
    """

    now: Moment
    operations: Numbers
    assemblies: Numbers

    @classmethod
    def before(
        cls,
        now: Moment,
        instance: "Instance",
        start: Ticks,
        factory_of: Numbers,
        assembly_start: Ticks,
        station_of: Numbers,
    ) -> "Past":
        """Of these starts, in thousandths and indexed as a schedule's are, those before `now`."""
        limit = instance.clock.thousandths(now)
        jobs, machines = np.nonzero((start < limit) & ~instance.skips)
        products = np.flatnonzero(assembly_start < limit)
        return cls(
            now,
            np.column_stack([jobs, machines, factory_of[jobs], start[jobs, machines]]),
            np.column_stack([products, station_of[products], assembly_start[products]]),
        )

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Past):
            return NotImplemented
        rows = (self.operations, other.operations), (self.assemblies, other.assemblies)
        return self.now == other.now and all(np.array_equal(*pair) for pair in rows)

    def __hash__(self) -> int:
        return hash(self.now)

    def times(self, instance: "Instance") -> Ticks:
        """All its moments, in thousandths."""
        now = instance.clock.thousandths(self.now)
        return np.concatenate([[now], self.operations[:, -1], self.assemblies[:, -1]])


class Started:
    """A past spread over an instance's rows, in its ticks. Without one, nothing has started and `now` is 0.

    `operations[job, machine]` and `assemblies[product]` mark what has started. `earliest` and
    `assembly_earliest` hold its start, and `now` for the rest. For the rest, `factory_of` and `station_of`
    hold NO_ROW.
    """

    def __init__(self, past: Past | None, instance: "Instance") -> None:
        step = FINEST_SCALE // instance.scale
        self.now = max(0, instance.clock.thousandths(past.now) // step) if past else 0
        shape = instance.jobs, instance.machines
        self.operations, self.assemblies = np.zeros(shape, bool), np.zeros(instance.products, bool)
        self.earliest, self.assembly_earliest = np.full(shape, self.now), np.full(instance.products, self.now)
        self.factory_of, self.station_of = np.full(instance.jobs, NO_ROW), np.full(instance.products, NO_ROW)
        if past:
            jobs, machines, self.factory_of[past.operations[:, 0]], starts = past.operations.T
            self.operations[jobs, machines], self.earliest[jobs, machines] = True, starts // step
            products, self.station_of[past.assemblies[:, 0]], starts = past.assemblies.T
            self.assemblies[products], self.assembly_earliest[products] = True, starts // step
