"""The times that a schedule file states, and the rules of timing that they must keep.

They are checked from the instance's own fields, apart from the code that times a `Schedule`.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from core.formats.stated_hours import Hours
from core.model.errors import InputError
from core.model.fields import NO_ROW, Numbers
from core.model.instance import Instance
from core.model.limits import MAX_YEARS
from core.model.messages import Message
from core.model.solution import Solution
from core.model.times import FINEST_SCALE, Ticks, Time, from_ticks, thousandths

Place = Callable[..., str]

# A field that is a rule of the shop belongs here only once this module, or `check_solution`, checks it.
CHECKED_RULES = (
    *(Instance.interleave, Instance.job_factories, Instance.skips, Instance.releases, Instance.transport),
    *(Instance.job_quantities, Instance.product_quantities, Instance.setup_times, Instance.time_factors),
    *(Instance.factory_calendars, Instance.assembly_calendar, Instance.downtime),
    *(Instance.changeovers, Instance.stations),
)


class BrokenRuleError(InputError):
    """A schedule file that can be read, but says something untrue or impossible."""


@dataclass(frozen=True, kw_only=True)
class Timetable:
    """In thousandths, indexed as a Schedule's are. A skipped operation has the factory NO_ROW and times 0."""

    factory_of: Numbers
    start: Ticks
    end: Ticks
    station_of: Numbers
    assembly_start: Ticks
    assembly_end: Ticks


def check_times(instance: Instance, solution: Solution, stated: Timetable) -> None:
    """Raise BrokenRuleError on the first rule that is broken. The solution has been checked."""

    def operation(job: int, machine: int) -> str:
        return Message("job {0} on {1}", instance.job_names[job], instance.machine_names[machine])

    def assembly(product: int) -> str:
        return Message("assembly of {0}", instance.product_names[product])

    _check_range(instance, stated.start, stated.end, operation)
    _check_range(instance, stated.assembly_start, stated.assembly_end, assembly)
    times = stated.start, stated.end, stated.assembly_start, stated.assembly_end
    hours = Hours(instance, max(int(each.max()) for each in times))
    arrival = np.zeros(instance.jobs, np.int64)
    for factory, line in enumerate(solution.factories):
        if line:
            arrival[list(line)] = _Line(instance, factory, np.array(line), stated, operation).check(hours)
    _check_assembly(instance, solution, stated, arrival, hours, assembly)


class _Line:
    """One factory's operations. The rows are its jobs, in their order."""

    def __init__(self, instance: Instance, factory: int, jobs: Numbers, stated: Timetable, place: Place):
        self._instance, self._factory, self._jobs = instance, factory, jobs
        self._stated_factory, self._start, self._end = (
            each[jobs] for each in (stated.factory_of, stated.start, stated.end)
        )
        self._visits = ~instance.skips[jobs]
        self._place = lambda row, machine: place(jobs[row], machine)

    def check(self, hours: Hours) -> Ticks:
        """Gives each job's arrival at assembly."""
        instance, factory, start, end = self._instance, self._factory, self._start, self._end
        if at := _first(self._visits & (self._stated_factory != factory)):
            here, listed = (instance.factory_names[k] for k in (self._stated_factory[at], factory))
            cause = Message("it is in factory {0}, but the job is listed for {1}", here, listed)
            raise BrokenRuleError(cause, self._place(*at))
        work, machine_free = self._work(), _latest_before(end)
        at_start, at_end = (hours.of_factory(factory, each) for each in (start, end))
        _check_lengths(start, end, at_end - at_start, work, self._place)
        releases = (instance.releases[job] for job in self._jobs.tolist())
        released = np.array([instance.clock.thousandths(each) if each else 0 for each in releases])
        for free, event in (
            (released[:, None], Message("the job is released")),
            (_latest_before(end.T).T, Message("the job leaves its previous machine")),
            (machine_free, Message("the machine finishes its previous job")),
        ):
            _check_waits(start, free * self._visits, event, self._place)
        if instance.uses(Instance.changeovers):
            self._check_changeovers(work, at_start - hours.of_factory(factory, machine_free))
        arrival: Ticks = end.max(axis=1) + thousandths(instance.transport)[factory]
        return arrival

    def _work(self) -> Ticks:
        instance, jobs = self._instance, self._jobs
        pieces = instance.job_quantities[jobs, None] * thousandths(instance.times[jobs])
        whole, part = np.divmod(pieces + thousandths(instance.setup_times[jobs]), FINEST_SCALE)
        factors = thousandths(instance.time_factors[self._factory])
        work: Ticks = whole * factors + (part * factors + FINEST_SCALE - 1) // FINEST_SCALE
        return work * self._visits

    def _check_changeovers(self, work: Ticks, idle: Ticks) -> None:
        """`idle` is the working time for which the machine has been free before each operation."""
        instance = self._instance
        names = (instance.job_families[job] for job in self._jobs.tolist())
        families = np.array([instance.family_numbers[name] if name else NO_ROW for name in names])
        for machine, changeover in enumerate(instance.changeovers):
            if changeover is None:
                continue
            rows = np.flatnonzero((families != NO_ROW) & (work[:, machine] > 0))
            before, after, table = families[rows[:-1]], families[rows[1:]], changeover.thousandths
            needed = table[before, after] if table.ndim else np.where(before == after, 0, table)
            had = idle[rows[1:], machine]
            if at := _first(had < needed):
                cause = Message(
                    "the changeover from {0} to {1} takes {2}, but the machine has only {3} for it",
                    *(instance.families[each[at]] for each in (before, after)),
                    *(as_time(each[at]) for each in (needed, had)),
                )
                raise BrokenRuleError(cause, self._place(rows[1:][at], machine))


def _check_assembly(
    instance: Instance, solution: Solution, stated: Timetable, arrival: Ticks, hours: Hours, place: Place
) -> None:
    start, end, order = stated.assembly_start, stated.assembly_end, np.array(solution.product_order)
    work = thousandths(instance.assembly_times) * instance.product_quantities
    _check_lengths(start, end, hours.of_assembly(end) - hours.of_assembly(start), work, place)
    ready, station_free, previous = np.zeros((3, instance.products), np.int64)
    np.maximum.at(ready, instance.product_of, arrival)
    for station in range(instance.stations):
        queue = order[stated.station_of[order] == station]
        station_free[queue[1:]] = end[queue[:-1]]
    previous[order[1:]] = start[order[:-1]]
    transported = instance.uses(Instance.transport)
    for free, event in (
        (ready, Message("its last job arrives") if transported else Message("its last job is done")),
        (station_free, Message("the station finishes the previous product")),
        (previous, Message("the previous product of the order starts")),
    ):
        _check_waits(start, free, event, place)


def _check_range(instance: Instance, start: Ticks, end: Ticks, place: Place) -> None:
    _check_waits(start, np.zeros_like(start), Message("the schedule begins"), place)
    if at := _first(end < start):
        cause = Message("it ends at {0}, before it begins at {1}", as_time(end[at]), as_time(start[at]))
        raise BrokenRuleError(cause, place(*at))
    if instance.start and (at := _first(end > instance.clock.last)):
        cause = Message("it ends at {0}, more than {1} years after the start", as_time(end[at]), MAX_YEARS)
        raise BrokenRuleError(cause, place(*at))


def _check_lengths(start: Ticks, end: Ticks, worked: Ticks, work: Ticks, place: Place) -> None:
    if at := _first(worked != work):
        times = as_time(start[at]), as_time(end[at]), as_time(work[at])
        if worked[at] == end[at] - start[at]:
            raise BrokenRuleError(Message("it runs from {0} to {1}, but takes {2}", *times), place(*at))
        cause = Message(
            "it runs from {0} to {1}, of which {3} is working time, but takes {2}",
            *times,
            as_time(worked[at]),
        )
        raise BrokenRuleError(cause, place(*at))


def _check_waits(start: Ticks, free: Ticks, event: str, place: Place) -> None:
    if at := _first(start < free):
        cause = Message("it starts at {0}, before {1} at {2}", as_time(start[at]), event, as_time(free[at]))
        raise BrokenRuleError(cause, place(*at))


def _latest_before(ends: Ticks) -> Ticks:
    """For each row, the latest end in the rows before it."""
    return np.concatenate([np.zeros_like(ends[:1]), np.maximum.accumulate(ends[:-1])])


def _first(wrong: NDArray[np.bool_]) -> tuple[int, ...]:
    return tuple(np.argwhere(wrong)[0]) if wrong.any() else ()


def as_time(fine: int | Ticks) -> Time:
    return from_ticks(int(fine), FINEST_SCALE)
