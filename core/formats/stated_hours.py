"""Working time for the check of a schedule file. It counts day by day, and shares no code with the timing."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import time
from itertools import product

import numpy as np

from core.model.calendars import DAYS, Calendar
from core.model.clock import DAY, Clock
from core.model.instance import Instance
from core.model.times import Ticks


class Hours:
    """For how long each resource has worked by a moment, up to `last`. All times are in thousandths."""

    def __init__(self, instance: Instance, last: int) -> None:
        self._instance, clock = instance, instance.clock
        used = {*instance.factory_calendars, instance.assembly_calendar}
        self._days = {name: _Days(instance.calendars[name], clock, last) for name in used if name}
        self._stops: dict[int, dict[int | None, list[list[int]]]] = defaultdict(lambda: defaultdict(list))
        for stop in instance.downtime:
            span = clock.thousandths(stop.begin), clock.thousandths(stop.end, end_of_day=True)
            self._stops[stop.factory][stop.machine].append([min(max(0, each), last) for each in span])

    def of_assembly(self, moments: Ticks) -> Ticks:
        return self._in_shifts(self._instance.assembly_calendar, moments)

    def of_factory(self, factory: int, moments: Ticks) -> Ticks:
        """The last axis of `moments` is the machine."""
        calendar, stops = self._instance.factory_calendars[factory], self._stops[factory]
        in_shifts = self._in_shifts(calendar, moments)
        if not stops:
            return in_shifts
        # Downtime counts only where it falls in a shift.
        shared, worked = self._in_shifts(calendar, _rows(stops[None])), in_shifts.copy()
        for machine in range(self._instance.machines):
            lost = np.concatenate([shared, self._in_shifts(calendar, _rows(stops[machine]))])
            worked[..., machine] -= _Spans(lost).covered(in_shifts[..., machine])
        return worked

    def _in_shifts(self, calendar: str | None, moments: Ticks) -> Ticks:
        return self._days[calendar].worked(moments) if calendar else moments


class _Spans:
    """Stretches of time from 0 on, a row for each. Where they overlap, they count once."""

    def __init__(self, spans: Ticks) -> None:
        begins, ends = np.concatenate([[[0, 0]], spans[spans[:, 0].argsort()]]).T
        self._ends = np.maximum.accumulate(ends)
        self._begins = np.maximum(begins, np.append(0, self._ends[:-1]))
        self._totals = (self._ends - self._begins).cumsum()

    def covered(self, moments: Ticks) -> Ticks:
        """How much of the time before each moment lies in them."""
        last = self._begins.searchsorted(moments, "right") - 1
        return self._totals[last] - (self._ends[last] - moments).clip(0)


class _Days:
    """A day's hours follow from its weekday, and from whether it and the day before are holidays.

    That makes 28 kinds of day, which are laid end to end.
    """

    def __init__(self, calendar: Calendar, clock: Clock, last: int) -> None:
        assert clock.start

        def of(clock_time: time) -> int:
            return clock.of_seconds(3600 * clock_time.hour + 60 * clock_time.minute + clock_time.second)

        self._day = day = clock.of_seconds(DAY)
        self._offset = of(clock.start.time())
        spans = []
        kinds = product(range(7), (False, True), (False, True))
        for (kind, (weekday, works, worked_before)), shift in product(enumerate(kinds), calendar.shifts):
            midnight, begin, end = kind * day, of(shift.begin), of(shift.end)
            if works and DAYS[weekday] in shift.days:
                spans.append((midnight + begin, midnight + (end if begin < end else day)))
            if worked_before and DAYS[weekday - 1] in shift.days and end <= begin:
                spans.append((midnight, midnight + end))
        self._shifts = _Spans(_rows(spans))
        days = clock.start.toordinal() + np.arange(-1, (last + self._offset) // day + 1)
        working = ~np.isin(days, [holiday.toordinal() for holiday in calendar.holidays])
        self._midnights = day * (4 * ((days[1:] - 1) % 7) + 2 * working[1:] + working[:-1])
        before, after = (self._shifts.covered(self._midnights + shift) for shift in (0, day))
        self._earlier = (after - before).cumsum() - after

    def worked(self, moments: Ticks) -> Ticks:
        days, rest = np.divmod(moments + self._offset, self._day)
        worked: Ticks = self._earlier[days] + self._shifts.covered(self._midnights[days] + rest)
        return worked


def _rows(spans: Iterable[Iterable[int]]) -> Ticks:
    return np.array(spans, np.int64).reshape(-1, 2)
