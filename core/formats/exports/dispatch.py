"""Dispatch lists: what each machine and assembly station does on each day, in order."""

from collections.abc import Iterable, Iterator
from datetime import date, datetime, time, timedelta
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from core.formats.exports.columns import changeover_spans
from core.model.clock import DAY
from core.model.fields import NO_ROW, Numbers
from core.model.messages import Message, joined
from core.model.schedule import Schedule
from core.model.times import FINEST_SCALE, Ticks
from core.model.working_time import WorkingTime

# In place of a factory's index.
ASSEMBLY = -1


class Kind(IntEnum):
    """What an entry of a list stands for."""

    WORK = 0
    CHANGEOVER = 1
    DOWNTIME = 2


class Entry(NamedTuple):
    """A day's part of an operation, assembly, changeover or downtime, which runs from `start` to `end`.

    On this day it takes `work` ticks between `since` and `until`. `row` is the job, or at a station the
    product, and `turn` is its place in the resource's whole sequence, from 1.
    """

    kind: int
    row: int
    turn: int
    start: int
    end: int
    since: int
    until: int
    work: int


class DispatchList(NamedTuple):
    """`resource` is a machine of the factory, or a station. There is no `day` without a clock."""

    factory: int
    resource: int
    day: date | None
    # A row for each entry. A large plant has too many to hold as objects.
    table: Ticks

    def entries(self) -> Iterator[Entry]:
        return (Entry(*row.tolist()) for row in self.table)

    def place(self, schedule: Schedule) -> Message:
        instance = schedule.instance
        if self.factory != ASSEMBLY:
            names = instance.factory_names[self.factory], instance.machine_names[self.resource]
            return joined(names, " · ")
        if instance.stations > 1:
            return Message("Assembly station {0}", self.resource + 1)
        return Message("Assembly")


class Selection(NamedTuple):
    """The lists to hand out. None sets no limit."""

    factory: int | None = None
    first: date | None = None
    last: date | None = None

    def of(self, lists: Iterable[DispatchList]) -> list[DispatchList]:
        first, last = self.first or date.min, self.last or date.max
        return [
            each
            for each in lists
            if self.factory in (None, each.factory) and (each.day is None or first <= each.day <= last)
        ]


def dispatch_lists(schedule: Schedule) -> list[DispatchList]:
    """Factory by factory and then the assembly; within each, day by day. A day without work has no list."""
    instance, lists = schedule.instance, []
    for factory, line in enumerate(schedule.solution.factories):
        jobs = np.array(line, np.int64)
        for machine in range(instance.machines) if line else ():
            spans = _machine_spans(schedule, factory, machine, jobs[~instance.skips[jobs, machine]])
            hours = instance.rules.machine_time(factory, machine)
            lists += [DispatchList(factory, machine, *each) for each in _by_day(schedule, spans, hours)]
    order = np.array(schedule.solution.product_order)
    for station in np.unique(schedule.station_of).tolist():
        products = order[schedule.station_of[order] == station]
        spans = _spans(
            Kind.WORK, products, schedule.assembly_start[products], schedule.assembly_end[products]
        )
        days = _by_day(schedule, spans, instance.rules.assembly_time)
        lists += [DispatchList(ASSEMBLY, station, *each) for each in days]
    return sorted(lists, key=lambda each: (each.factory == ASSEMBLY, each.factory, each.day or date.min))


def _spans(kind: Kind, rows: Numbers, start: Ticks, end: Ticks) -> Ticks:
    """The first five fields of each entry."""
    return np.column_stack([np.full(len(rows), kind), rows, np.arange(1, len(rows) + 1), start, end])


def _machine_spans(schedule: Schedule, factory: int, machine: int, jobs: Numbers) -> Ticks:
    spans = _spans(Kind.WORK, jobs, schedule.start[jobs, machine], schedule.end[jobs, machine])
    if (changed := schedule.changeover[jobs, machine] > 0).any():
        times = changeover_spans(schedule, factory, jobs, np.full(len(jobs), machine))
        spans = np.concatenate([_spans(Kind.CHANGEOVER, jobs, *times)[changed], spans])
        spans = spans[spans[:, 2].argsort(kind="stable")]
    if not len(jobs):
        return spans
    stops = schedule.instance.rules.downtime(factory, machine)
    return np.concatenate([spans, _spans(Kind.DOWNTIME, np.full(len(stops), NO_ROW), *stops.T)])


def _by_day(schedule: Schedule, spans: Ticks, hours: WorkingTime) -> Iterator[tuple[date | None, Ticks]]:
    """Cuts the spans at midnight. Downtime is listed only where there is work around it."""
    instance = schedule.instance
    if not len(spans):
        return
    is_work = spans[:, 0] != Kind.DOWNTIME
    if instance.start is None:
        earliest, latest = 0, spans[is_work, 4].max()
        days, since, until = np.zeros(len(spans), np.int64), spans[:, 3].clip(0), spans[:, 4]
        kept = is_work | ((since < latest) & (until > earliest))
        spans, days, since, until = spans[kept], days[kept], since[kept], until[kept]
    else:
        spans, days, since, until = _cut_at_midnight(schedule, spans, int(spans[is_work, 4].max()))
    is_work, (start, end) = spans[:, 0] != Kind.DOWNTIME, spans[:, 3:].T
    before, after = hours.worked(since), hours.worked(until)
    since = np.where(is_work & (since > start), hours.resumed(before), since)
    until = np.where(is_work & (until < end) & (after > before), hours.reached(after), until)
    worked = is_work & ((after > before) | (start == end))
    kept = worked | (~is_work & np.isin(days, days[worked]))
    table, days = np.column_stack([spans, since, until, after - before])[kept], days[kept]
    order = np.lexsort((table[:, 5], days))
    numbers, firsts = np.unique(days[order], return_index=True)
    for number, part in zip(numbers.tolist(), np.split(table[order], firsts[1:]), strict=False):
        yield instance.start and instance.start.date() + timedelta(number), part


def _cut_at_midnight(schedule: Schedule, spans: Ticks, latest: int) -> tuple[Ticks, Numbers, Ticks, Ticks]:
    """A span for each day that it touches up to `latest`, that day's number, and the span's part of it."""
    start, clock = schedule.instance.start, schedule.instance.clock
    assert start
    step = FINEST_SCALE // schedule.instance.scale
    length = clock.of_seconds(DAY) // step
    offset = -clock.thousandths(datetime.combine(start, time())) // step
    begins, ends = spans[:, 3:].T
    first = ((begins + offset) // length).clip(0)
    last = (np.maximum(ends - 1, begins).clip(max=latest) + offset) // length
    counts = (last - first + 1).clip(0)
    of = np.repeat(np.arange(len(spans)), counts)
    days = first[of] + np.arange(len(of)) - (counts.cumsum() - counts)[of]
    midnight = days * length - offset
    return spans[of], days, np.maximum(begins[of], midnight), np.minimum(ends[of], midnight + length)
