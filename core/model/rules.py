"""An instance's rules in whole ticks, as the timing, the bounds and the searches need them."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from core.model.clock import Clock, Moment
from core.model.errors import InputError
from core.model.fields import NO_ROW, Numbers
from core.model.limits import MAX_TOTAL
from core.model.messages import Message
from core.model.times import FINEST_SCALE, Ticks, coarsest_step, thousandths
from core.model.working_time import WorkingTime, calendar_time, clock_times

if TYPE_CHECKING:
    from core.model.instance import Instance

# The due date of a product that has none.
NEVER = 2**62


class Rules:
    """`scale` ticks make one unit. It is the least power of ten, from `least_scale`, that keeps times whole.

    `ticks[job, machine]` is an operation's work before a factory's factor, and `assembly_ticks[product]` an
    assembly's. No earliest schedule ends after `horizon`.
    """

    def __init__(self, instance: "Instance", least_scale: int = 1) -> None:
        self._instance = instance
        self.unlike_factories = instance.uses(type(instance).time_factors)
        work, assembly = _work(instance)
        clock = instance.clock
        releases = self._moments(instance.releases, False, 0).clip(0)
        due = self._moments(instance.due, True, NEVER)
        transport = thousandths(instance.transport)
        begins = self._moments([stop.begin for stop in instance.downtime], False, 0)
        stops = np.column_stack(
            [begins, self._moments([stop.end for stop in instance.downtime], True, 0)]
        ).clip(0)
        shifts = np.array(clock_times(instance.calendars.values(), clock), np.int64)
        step = min(
            1 if self.unlike_factories else FINEST_SCALE // least_scale,
            *map(coarsest_step, (work, assembly, releases, due[due < NEVER], transport, stops, shifts)),
            *(each.step for each in instance.changeovers if each),
        )
        self._step, self.scale = step, FINEST_SCALE // step
        self.ticks, self.assembly_ticks = work // step, assembly // step
        self.releases, self.transport, self._stops = releases // step, transport // step, stops // step
        self.due = np.where(due < NEVER, due // step, NEVER)
        for array in (self.ticks, self.assembly_ticks, self.releases, self.transport, self.due):
            array.flags.writeable = False
        self.horizon = self._horizon()
        self.check_totals(self.horizon)

    def check_totals(self, horizon: int) -> None:
        """Refuse unless every objective's value stays exact in a schedule that ends by then."""
        overdue = max(0, -int(self.due.min()))
        if (horizon + overdue) * max(1, int(self._instance.weights.sum())) >= MAX_TOTAL or horizon >= NEVER:
            raise _too_large(self._instance)

    def work(self, jobs: Numbers, factories: int | Numbers) -> Ticks:
        """A row for each job: its operations' work in a factory, rounded up to a whole tick."""
        if not self.unlike_factories:
            return self.ticks[jobs]
        return _stretched(self.ticks[jobs], self._factors[factories])

    def least_work(self, jobs: Numbers, factories: list[int]) -> Ticks:
        """The same, with each operation in the quickest of these factories."""
        if not self.unlike_factories:
            return self.ticks[jobs]
        return _stretched(self.ticks[jobs], self._factors[factories].min(axis=0))

    @cached_property
    def allowed(self) -> NDArray[np.bool_]:
        """`[job, factory]`: whether the factory can make the job."""
        instance = self._instance
        kinds = {each: number for number, each in enumerate(dict.fromkeys(instance.job_factories))}
        rows = np.zeros((len(kinds), instance.factories), bool)
        for factories, number in kinds.items():
            rows[number, list(factories) if factories else slice(None)] = True
        return rows[np.fromiter(map(kinds.__getitem__, instance.job_factories), np.int64, instance.jobs)]

    @cached_property
    def family_of(self) -> Numbers:
        """Each job's family's number, or NO_ROW."""
        numbers = self._instance.family_numbers
        return np.array([NO_ROW if name is None else numbers[name] for name in self._instance.job_families])

    def changeovers(self, machine: int, before: Numbers, after: Numbers) -> Ticks:
        """The work of setting a machine from each family to the next."""
        changeover = self._instance.changeovers[machine]
        return changeover.between(before, after) // self._step if changeover else np.zeros_like(after)

    def machine_time(self, factory: int, machine: int) -> WorkingTime:
        """When a machine works. Machines that work at the same times share one object."""
        times = self._machine_times
        return times[factory, machine] if (factory, machine) in times else times[factory, None]

    def shift_time(self, factory: int) -> WorkingTime:
        """When a factory's machines would work without downtime."""
        return self._calendar_times[self._instance.factory_calendars[factory]]

    @property
    def assembly_time(self) -> WorkingTime:
        """When the stations work."""
        return self._calendar_times[self._instance.assembly_calendar]

    def downtime(self, factory: int, machine: int | None) -> Ticks:
        """A row for each downtime that stops a machine, or with None the whole factory."""
        rows = self._stops_at
        return self._stops[
            [*rows.get((factory, None), ()), *(() if machine is None else rows.get((factory, machine), ()))]
        ]

    @cached_property
    def _factors(self) -> Ticks:
        return thousandths(self._instance.time_factors)

    @cached_property
    def _calendar_times(self) -> dict[str | None, WorkingTime]:
        instance = self._instance
        used = {*instance.factory_calendars, instance.assembly_calendar}
        return {
            name: calendar_time(instance.calendars[name], instance.clock, self.scale)
            if name
            else WorkingTime()
            for name in used
        }

    @cached_property
    def _stops_at(self) -> dict[tuple[int, int | None], list[int]]:
        rows = defaultdict(list)
        for row, stop in enumerate(self._instance.downtime):
            rows[stop.factory, stop.machine].append(row)
        return dict(rows)

    @cached_property
    def _machine_times(self) -> dict[tuple[int, int | None], WorkingTime]:
        places = {*self._stops_at, *((factory, None) for factory in range(self._instance.factories))}
        return {place: self.shift_time(place[0]).without(self.downtime(*place)) for place in places}

    def _moments(self, moments: Iterable[Moment | None], end_of_day: bool, absent: int) -> Ticks:
        return _in_thousandths(self._instance.clock, tuple(moments), end_of_day, absent)

    def _horizon(self) -> int:
        instance = self._instance
        slowest = int(self._factors.max()) if self.unlike_factories else FINEST_SCALE
        work = int(self.ticks.sum()) * slowest // FINEST_SCALE + self.ticks.size * self.unlike_factories
        changing = instance.jobs * sum(each.longest for each in instance.changeovers if each) // self._step
        waiting = max(int(self.releases.max()), int(self._stops.max(initial=0))) + int(self.transport.max())
        horizon = work + changing + waiting + int(self.assembly_ticks.sum())
        if horizon >= NEVER:
            raise _too_large(instance)
        if instance.start is None:
            return horizon
        last = instance.clock.last // self._step
        return last if instance.assembly_calendar or any(instance.factory_calendars) else min(horizon, last)


# Most edits leave thousands of dates as they were.
@lru_cache(maxsize=8)
def _in_thousandths(clock: Clock, moments: tuple[Moment | None, ...], end_of_day: bool, absent: int) -> Ticks:
    known = {each: absent if each is None else clock.thousandths(each, end_of_day) for each in set(moments)}
    ticks = np.fromiter(map(known.__getitem__, moments), np.int64, len(moments))
    ticks.flags.writeable = False
    return ticks


def _work(instance: "Instance") -> tuple[Ticks, Ticks]:
    """The operations' and the assemblies', in thousandths."""
    work, assembly = thousandths(instance.times), thousandths(instance.assembly_times)
    if any(instance.uses(getattr(type(instance), name)) for name in ("job_quantities", "setup_times")):
        work = (work * instance.job_quantities[:, None] + thousandths(instance.setup_times)) * ~instance.skips
    assembly = assembly * instance.product_quantities
    if work.sum(dtype=float) + assembly.sum(dtype=float) >= NEVER:
        raise _too_large(instance)
    return work, assembly


def _stretched(ticks: Ticks, factors: Ticks) -> Ticks:
    whole, part = np.divmod(ticks, FINEST_SCALE)
    return whole * factors - (-part * factors // FINEST_SCALE)


def _too_large(instance: "Instance") -> InputError:
    """Where quantities multiply the times, one of them may be at fault, so the longest work is named."""
    fields, place = type(instance), ""
    if instance.uses(fields.job_quantities) or instance.uses(fields.product_quantities):
        work = instance.times * instance.job_quantities[:, None]
        assembly = instance.assembly_times * instance.product_quantities
        field, longest = (
            (fields.times, work) if work.max() > assembly.max() else (fields.assembly_times, assembly)
        )
        place = field.place_of(instance, int(longest.argmax()))
    return InputError(
        Message(
            "the times are so large that the total flowtime could pass 2^63 and stop being exact; "
            "use a larger time unit or fewer decimals"
        ),
        place,
    )
