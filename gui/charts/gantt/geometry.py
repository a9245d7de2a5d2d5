"""Where a schedule's rows and bars lie. No Qt here.

Across, the unit is the tick. Down, it is the row: a factory's machines are one unit apart, and a small gap
follows each factory.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.editing.moves import Fixed
from core.model.instance import Instance
from core.model.rules import NEVER
from core.model.schedule import Schedule
from core.model.working_time import WorkingTime


@dataclass(frozen=True)
class Operation:
    """The bar of a job on a machine."""

    job: int
    machine: int


@dataclass(frozen=True)
class Assembly:
    """The bar of a product's assembly."""

    product: int


Bar = Operation | Assembly
# A factory and its machine, or None and an assembly station.
Resource = tuple[int | None, int]


class Spot(NamedTuple):
    """A moment on a row, in the ticks of the shown schedule's instance."""

    resource: Resource
    time: int


@dataclass(frozen=True)
class Region:
    """The part of the chart that is in view."""

    start: float
    end: float
    top: float
    bottom: float


@dataclass(frozen=True)
class Row:
    """One machine's or station's bars, in time order. `items` are their jobs or products."""

    starts: NDArray[np.float64]
    ends: NDArray[np.float64]
    items: NDArray[np.int64]

    def between(self, start: float, end: float) -> "Row":
        """The bars that touch this stretch of time."""
        part = slice(self.ends.searchsorted(start), self.starts.searchsorted(end, "right"))
        return Row(self.starts[part], self.ends[part], self.items[part])

    def item_at(self, time: float, reach: float) -> int | None:
        """The bar at this time, else the nearest within reach. One with no length wins, as it lies on top."""
        near = self.between(time - reach, time + reach)
        if not len(near.items):
            return None
        distance = np.maximum(near.starts - time, time - near.ends)
        return int(near.items[np.lexsort((distance, near.starts < near.ends))[0]])


class Bars(NamedTuple):
    """The bars of several rows: row by row, and in time order. `rows` counts from the first of them."""

    starts: NDArray[np.float64]
    ends: NDArray[np.float64]
    items: NDArray[np.int64]
    rows: NDArray[np.int64]

    def part(self, chosen: NDArray[np.int64] | slice) -> "Bars":
        return Bars(self.starts[chosen], self.ends[chosen], self.items[chosen], self.rows[chosen])


_ROOM_FOR_DUE = 1.2
_NO_BARS = Bars(np.zeros(0), np.zeros(0), np.zeros(0, np.int64), np.zeros(0, np.int64))


class GanttGeometry:
    """A row for each machine of each factory, and apart from those a row for each of `stations`.

    `frozen` counts the products at the head of the order that are released to the floor. `due` has
    each product's due date: 0 if that lies before the chart, and infinity if there is none.
    """

    def __init__(self, schedule: Schedule, frozen: int = 0, horizon: float = 0.0) -> None:
        instance = schedule.instance
        self.schedule = schedule
        self.machines = instance.machines
        self.factories = instance.factories
        self.gap = max(0.35, 0.07 * self.machines) if self.machines > 1 else 0.0
        self.pitch = self.machines + self.gap
        self.height = self.factories * self.pitch - self.gap
        self.now = schedule.started.now if schedule.started else None
        self.due = np.where(instance.rules.due == NEVER, np.inf, instance.rules.due.clip(0))
        self.late = schedule.tardiness > 0
        end = max(int(schedule.assembly_end.max()), self.now or 0)
        # Due dates just past the end are worth the room. A schedule of all zeros still needs an axis.
        last_due = self.due[self.due <= _ROOM_FOR_DUE * end].max(initial=0)
        self.horizon = float(max(horizon or last_due, end) or instance.scale)
        order = np.array(schedule.solution.product_order)
        starts, ends = schedule.assembly_start.astype(float), schedule.assembly_end.astype(float)
        station_of = schedule.station_of[order]
        queues = (order[station_of == station] for station in range(instance.stations))
        self.stations = [Row(starts[products], ends[products], products) for products in queues]
        self.frozen = frozen
        self.fixed = Fixed(schedule, frozen)
        self.frozen_products = self.fixed.frozen_products
        self._lines = [np.array(jobs, np.int64) for jobs in schedule.solution.factories]
        self._times: dict[tuple[int, bool], NDArray[np.float64]] = {}
        self._frozen_until: dict[Resource, float] = {}
        self._skips = instance.uses(Instance.skips)
        self._stopped = {(stop.factory, stop.machine) for stop in instance.downtime}

    @property
    def whole(self) -> Region:
        return Region(0.0, self.horizon, 0.0, self.height)

    @property
    def first_assembly(self) -> float:
        """When the first assembly starts."""
        return float(self.schedule.assembly_start.min())

    def row(self, factory: int | None, machine: int) -> Row:
        """A `Resource`'s bars."""
        if factory is None:
            return self.stations[machine]
        starts, ends = self._times_in(factory)
        visits = ~np.isnan(starts[machine])
        return Row(starts[machine, visits], ends[machine, visits], self._lines[factory][visits])

    def hours_of(self, resource: Resource) -> WorkingTime:
        rules, (factory, machine) = self.schedule.instance.rules, resource
        return rules.assembly_time if factory is None else rules.machine_time(factory, machine)

    def downtime_of(self, resource: Resource) -> NDArray[np.int64]:
        """A row of begin and end for each downtime that stops it."""
        factory, machine = resource
        if factory is None or self._stopped.isdisjoint([resource, (factory, None)]):
            return np.zeros((0, 2), np.int64)
        stops = self.schedule.instance.rules.downtime(factory, machine)
        return stops[stops[:, 0] < stops[:, 1]]

    def due_in(self, region: Region) -> NDArray[np.int64]:
        """The products whose due marks are in view."""
        return np.flatnonzero((region.start <= self.due) & (self.due <= region.end))

    def route(self, job: int) -> list[Operation]:
        """The job's bars. It has none on a machine that it skips."""
        return [Operation(job, k) for k in np.flatnonzero(~self.schedule.instance.skips[job]).tolist()]

    def operations_in(
        self, region: Region, places: Sequence[tuple[int, int]], only: int | None, changeovers: bool = False
    ) -> Bars:
        """Those that touch the region's time, in these rows. They are of all products, or of `only` one.

        With `changeovers`, the bars are those before the operations.
        """
        parts, first_row = [_NO_BARS], 0
        for factory, group in groupby(places, lambda place: place[0]):
            machines, jobs = [machine for _, machine in group], self._lines[factory]
            starts, ends = times = self._times_in(factory, changeovers)
            if not (self._skips or changeovers):
                # Each job passes every machine, so the last one and the first bound the jobs in view.
                first = ends[machines[-1]].searchsorted(region.start)
                last = starts[machines[0]].searchsorted(region.end, "right")
                times, jobs = times[:, :, first:last], jobs[first:last]
            if only is not None:
                wanted = self.schedule.instance.product_of[jobs] == only
                times, jobs = times[:, :, wanted], jobs[wanted]
            starts, ends = times[:, machines]
            seen = (ends >= region.start) & (starts <= region.end)
            rows, turns = seen.nonzero()
            parts.append(Bars(starts[seen], ends[seen], jobs[turns], first_row + rows))
            first_row += len(machines)
        return Bars(*map(np.concatenate, zip(*parts, strict=True)))

    def assemblies_in(self, region: Region, only: int | None) -> Bars:
        """Those that touch the region's time, at every station."""
        parts = []
        for station, whole in enumerate(self.stations):
            row = whole.between(region.start, region.end)
            wanted = slice(None) if only is None else row.items == only
            products = row.items[wanted]
            parts.append(
                Bars(row.starts[wanted], row.ends[wanted], products, np.full_like(products, station))
            )
        return Bars(*map(np.concatenate, zip(*parts, strict=True)))

    def top_of(self, factory: int, machine: int = 0) -> float:
        return factory * self.pitch + machine

    def place_at(self, y: float) -> tuple[int, int] | None:
        """The factory and machine whose row holds `y`."""
        factory, machine = divmod(y, self.pitch)
        inside = 0 <= factory < self.factories and machine < self.machines
        return (int(factory), int(machine)) if inside else None

    def factories_in(self, region: Region) -> range:
        first = math.floor((region.top + self.gap) / self.pitch)
        return range(max(0, first), min(self.factories, math.ceil(region.bottom / self.pitch)))

    def places_in(self, region: Region, most: int | None = None) -> list[tuple[int, int]]:
        """The factory and machine of each row in view; an even sample where there are more than `most`."""
        span = region.bottom - region.top
        if most is not None and span > most:
            sample = (self.place_at(region.top + (line + 0.5) * span / most) for line in range(most))
            return [place for place in sample if place is not None]
        return [
            (factory, machine)
            for factory in self.factories_in(region)
            for machine in range(
                max(0, math.floor(region.top - self.top_of(factory))),
                min(self.machines, math.ceil(region.bottom - self.top_of(factory))),
            )
        ]

    def operation_at(self, time: float, y: float, reach: float = 0.0) -> Operation | None:
        place = self.place_at(y)
        if place is None:
            return None
        job = self.row(*place).item_at(time, reach)
        return None if job is None else Operation(job, place[1])

    def assembly_at(self, time: float, station: int, reach: float = 0.0) -> Assembly | None:
        product = self.stations[station].item_at(time, reach)
        return None if product is None else Assembly(product)

    def product_of(self, bar: Bar) -> int:
        return bar.product if isinstance(bar, Assembly) else int(self.schedule.instance.product_of[bar.job])

    def resource_of(self, bar: Bar) -> Resource:
        if isinstance(bar, Assembly):
            return None, int(self.schedule.station_of[bar.product])
        return int(self.schedule.factory_of[bar.job]), bar.machine

    def is_frozen(self, bar: Bar) -> bool:
        if isinstance(bar, Assembly):
            return bool(self.frozen_products[bar.product])
        return bool(self.fixed.frozen_jobs[bar.job])

    def has_started(self, bar: Bar) -> bool:
        return self.now is not None and self.times_of(bar)[0] < self.now

    def is_fixed(self, bar: Bar) -> bool:
        """Whether it cannot be moved. That goes for all of a job that has started."""
        return bool(
            self.fixed.products[bar.product] if isinstance(bar, Assembly) else self.fixed.jobs[bar.job]
        )

    def frozen_until(self, resource: Resource) -> float:
        """When its frozen work ends. 0 if it has none."""
        if resource not in self._frozen_until:
            row = self.row(*resource)
            frozen = self.frozen_products if resource[0] is None else self.fixed.frozen_jobs
            self._frozen_until[resource] = float(row.ends[frozen[row.items]].max(initial=0))
        return self._frozen_until[resource]

    def times_of(self, bar: Bar) -> tuple[int, int]:
        """A bar's exact start and end."""
        schedule = self.schedule
        if isinstance(bar, Assembly):
            return int(schedule.assembly_start[bar.product]), int(schedule.assembly_end[bar.product])
        return int(schedule.start[bar.job, bar.machine]), int(schedule.end[bar.job, bar.machine])

    def _times_in(self, factory: int, changeovers: bool = False) -> NDArray[np.float64]:
        """[start or end, machine, turn], with NaN where there is no bar.

        Built on first use, since few factories may ever be in view.
        """
        if (factory, changeovers) not in self._times:
            schedule, jobs = self.schedule, self._lines[factory]
            starts, ends = schedule.changeover_span if changeovers else (schedule.start, schedule.end)
            times = np.array([starts[jobs].T, ends[jobs].T], float, order="C")
            if changeovers or self._skips:
                absent = schedule.changeover[jobs] == 0 if changeovers else schedule.instance.skips[jobs]
                np.copyto(times, np.nan, where=absent.T)
            self._times[factory, changeovers] = times
        return self._times[factory, changeovers]
