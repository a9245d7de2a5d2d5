"""When a resource works: its shifts, less holidays and downtime.

Work pauses while a resource is closed, so timing is done on a clock that stands still then. This module
converts between that clock, which counts working time, and the real one. All of it takes arrays of ticks.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import time
from functools import cache, lru_cache

import numpy as np

from core.model.calendars import DAYS, Calendar
from core.model.clock import DAY, Clock
from core.model.times import FINEST_SCALE, Ticks

# Far past the end of any allowed plan, and still a safe int64 in ticks.
_MOST_WEEKS = 10**6


class _Pauses:
    """Stretches of time that do not count. `spans` has a row for each, and they may overlap."""

    def __init__(self, spans: Ticks) -> None:
        self.begins, self.ends = _merged(spans).T
        self._paused = np.concatenate([[0], (self.ends - self.begins).cumsum()])
        self._at = self.begins - self._paused[:-1]
        # The end of the last pause that has begun, where there is one.
        self._latest = np.concatenate([[np.iinfo(np.int64).min], self.ends])

    def worked(self, times: Ticks) -> Ticks:
        begun = self.begins.searchsorted(times, "right")
        return np.maximum(times, self._latest[begun]) - self._paused[begun]

    def reached(self, work: Ticks) -> Ticks:
        return work + self._paused[self._at.searchsorted(work, "left")]

    def resumed(self, work: Ticks) -> Ticks:
        return work + self._paused[self._at.searchsorted(work, "right")]


class _Week:
    """Shifts that repeat for ever. Moment 0 lies `offset` after a Monday's beginning."""

    def __init__(self, shifts: Ticks, length: int, offset: int) -> None:
        # Sunday's night shift is there for the Monday, too.
        within = np.concatenate([shifts, shifts - length]).clip(0, length)
        self.pauses = _Pauses(_gaps(within, 0, length))
        self.length, self.offset = length, offset
        self._work = int(self.pauses.worked(np.array([length]))[0])

    def worked(self, times: Ticks) -> Ticks:
        weeks, rest = np.divmod(times + self.offset, self.length)
        return weeks * self._work + self.pauses.worked(rest)

    def reached(self, work: Ticks) -> Ticks:
        weeks, rest = np.divmod(work - 1, self._work)
        return self._begin(weeks) + self.pauses.reached(rest + 1)

    def resumed(self, work: Ticks) -> Ticks:
        weeks, rest = np.divmod(work, self._work)
        return self._begin(weeks) + self.pauses.resumed(rest)

    def _begin(self, weeks: Ticks) -> Ticks:
        return np.minimum(weeks, _MOST_WEEKS) * self.length - self.offset


@dataclass(frozen=True)
class WorkingTime:
    """Each layer takes its pauses out of the time that those before it leave. With none, it never closes.

    Only differences of working time have a meaning.
    """

    layers: tuple[_Week | _Pauses, ...] = ()

    def __bool__(self) -> bool:
        """Whether it ever closes."""
        return bool(self.layers)

    def worked(self, times: Ticks) -> Ticks:
        """The working time up to each moment."""
        for layer in self.layers:
            times = layer.worked(times)
        return times

    def reached(self, work: Ticks) -> Ticks:
        """The first moment with this much working time: when work that runs up to there ends."""
        for layer in reversed(self.layers):
            work = layer.reached(work)
        return work

    def resumed(self, work: Ticks) -> Ticks:
        """The last moment with this much working time: when work that runs from there starts."""
        for layer in reversed(self.layers):
            work = layer.resumed(work)
        return work

    def ended(self, begins: Ticks, work: Ticks) -> Ticks:
        """When work that may begin at these moments ends. Work of no length does not wait for a shift."""
        return np.where(work > 0, self.reached(self.worked(begins) + work), begins) if self else begins + work

    def without(self, closed: Ticks) -> "WorkingTime":
        """Closed also during these stretches of real time, a row for each."""
        return _without(self, closed.astype(np.int64).tobytes()) if len(closed) else self

    def open_spans(self, begin: int, end: int) -> Ticks:
        """A row for each stretch between two moments in which it works, in order."""
        closed, outer = [np.zeros((0, 2), np.int64)], WorkingTime()
        for layer in self.layers:
            if isinstance(layer, _Week):
                first, last = ((moment + layer.offset) // layer.length for moment in (begin, end))
                mondays = np.arange(first, last + 1) * layer.length - layer.offset
                weekly = np.column_stack([layer.pauses.begins, layer.pauses.ends])
                closed.append((mondays[:, None, None] + weekly).reshape(-1, 2))
            else:
                closed.append(np.column_stack([outer.resumed(layer.begins), outer.reached(layer.ends)]))
            outer = WorkingTime((*outer.layers, layer))
        return _gaps(np.concatenate(closed).clip(begin, end), begin, end)


# Most edits leave the hours as they were. They stay the same objects, so what is cached for them holds.
@lru_cache(maxsize=512)
def _without(hours: WorkingTime, closed: bytes) -> WorkingTime:
    return WorkingTime((*hours.layers, _Pauses(hours.worked(np.frombuffer(closed, np.int64).reshape(-1, 2)))))


@lru_cache(maxsize=128)
def calendar_time(calendar: Calendar, clock: Clock, scale: int) -> WorkingTime:
    assert clock.start
    start = clock.start

    def ticks(seconds: Ticks) -> Ticks:
        return seconds * clock.of_seconds(60) // 60 // (FINEST_SCALE // scale)

    def shifts_on(weekday: int) -> Ticks:
        """In seconds after that day's beginning."""
        shifts = (shift for shift in calendar.shifts if DAYS[weekday % 7] in shift.days)
        spans = [(_seconds(s.begin), _seconds(s.end) + DAY * (s.end <= s.begin)) for s in shifts]
        return np.array(spans, np.int64).reshape(-1, 2)

    @cache
    def lost_on(weekday: int, day_before_works: bool, day_after_works: bool) -> Ticks:
        """What a holiday takes away: its shifts, where no shift of a working day covers them."""
        works = {-1: day_before_works, 1: day_after_works}
        covered = [shifts_on(weekday + step) + step * DAY for step in works if works[step]]
        return _gaps(np.concatenate([_gaps(shifts_on(weekday), 0, 2 * DAY), *covered]), 0, 2 * DAY)

    week = np.concatenate([shifts_on(weekday) + weekday * DAY for weekday in range(7)])
    length, offset = ticks(np.array([7 * DAY, start.weekday() * DAY + _seconds(start.time())])).tolist()
    holidays = {(day - start.date()).days for day in calendar.holidays}
    lost = [
        lost_on((start.weekday() + day) % 7, day - 1 not in holidays, day + 1 not in holidays) + day * DAY
        for day in holidays
        if day >= -1
    ]
    closed = np.concatenate([np.zeros((0, 2), np.int64), *lost]) - _seconds(start.time())
    return WorkingTime((_Week(ticks(week), length, offset),)).without(ticks(closed))


def clock_times(calendars: Iterable[Calendar], clock: Clock) -> list[int]:
    """The times of day on which shifts depend, in thousandths."""
    times = [each for calendar in calendars for shift in calendar.shifts for each in (shift.begin, shift.end)]
    return [clock.of_seconds(_seconds(each)) for each in (*times, clock.start.time())] if clock.start else []


def _seconds(clock_time: time) -> int:
    return 3600 * clock_time.hour + 60 * clock_time.minute + clock_time.second


def _merged(spans: Ticks) -> Ticks:
    """The same time as sorted spans that do not touch."""
    spans = spans[spans[:, 0] < spans[:, 1]]
    if not len(spans):
        return spans
    begins, ends = spans[spans[:, 0].argsort()].T
    ends = np.maximum.accumulate(ends)
    apart = begins[1:] > ends[:-1]
    return np.column_stack([begins[np.append(True, apart)], ends[np.append(apart, True)]])


def _gaps(spans: Ticks, begin: int, end: int) -> Ticks:
    """What the spans leave free of the time between two moments."""
    edges = np.concatenate([[begin], _merged(spans.clip(begin, end)).ravel(), [end]]).reshape(-1, 2)
    return edges[edges[:, 0] < edges[:, 1]]
