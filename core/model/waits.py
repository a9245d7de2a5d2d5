"""What each operation and assembly of a schedule waited for."""

from enum import IntEnum
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from core.model.fields import NO_ROW, Numbers
from core.model.times import Ticks
from core.model.timing import changeover_ends

if TYPE_CHECKING:
    from core.model.schedule import Schedule


class Wait(IntEnum):
    """What came last before work could start; of several, the first listed here.

    If it started later still, its resource was closed.
    """

    JOB = 1  # The job's previous operation, or the arrival of the product's last job.
    RESOURCE = 2  # The previous work on its machine or station.
    CHANGEOVER = 3  # The changeover that followed the previous work.
    ORDER = 4  # The start of the previous product's assembly, at another station.
    RELEASE = 5
    PAST = 6  # The start that it had in the earlier plan, or else that plan's end at `now`.
    NOTHING = 0


class Waits:
    """Each array is worked out when it is first asked for. `Schedule` describes them."""

    def __init__(self, schedule: "Schedule") -> None:
        # Not the schedule itself, which would then be freed only by the garbage collector.
        self._instance, self._solution, self._started = schedule.instance, schedule.solution, schedule.started
        self._end, self._changeover, self._ready = schedule.end, schedule.changeover, schedule.ready
        self._assembly_start, self._assembly_end = schedule.assembly_start, schedule.assembly_end
        self._station_of = schedule.station_of

    @cached_property
    def job_before(self) -> Numbers:
        before = np.full(self._end.shape, NO_ROW)
        for line in self._solution.factories:
            jobs = np.array([*line, NO_ROW], np.int64)
            visits = ~self._instance.skips[jobs[:-1]]
            latest = np.maximum.accumulate(np.where(visits, np.arange(len(line))[:, None], -1))
            before[jobs[1:-1]] = np.where(visits[1:], jobs[latest[:-1]], NO_ROW)
        return before

    @cached_property
    def product_before(self) -> Numbers:
        order, before = np.array(self._solution.product_order), np.full(self._instance.products, NO_ROW)
        for station in range(self._instance.stations):
            products = order[self._station_of[order] == station]
            before[products[1:]] = products[:-1]
        return before

    @cached_property
    def machine_free(self) -> Ticks:
        before = self.job_before
        return np.where(before == NO_ROW, 0, np.take_along_axis(self._end, before, axis=0))

    @cached_property
    def changeover_end(self) -> Ticks:
        ends = self.machine_free.copy()
        for factory, line in enumerate(self._solution.factories):
            jobs = np.array(line, np.int64)
            free, changeover = ends[jobs].T.copy(), self._changeover[jobs].T.copy()
            for machine in np.flatnonzero(changeover.any(axis=1)).tolist():
                hours = self._instance.rules.machine_time(factory, machine)
                free[machine] = changeover_ends(free[machine], changeover[machine], hours)
            ends[jobs] = free.T
        return ends

    @cached_property
    def operations(self) -> tuple[NDArray[np.int8], Ticks]:
        visits, releases = ~self._instance.skips, self._instance.rules.releases[:, None]
        arrivals = np.column_stack([releases, self._end[:, :-1]])
        follows = self.job_before != NO_ROW
        waited, moments = _last(
            (Wait.JOB, visits.cumsum(axis=1) > visits, arrivals),
            (Wait.RESOURCE, follows & (self._changeover == 0), self.machine_free),
            (Wait.CHANGEOVER, self._changeover > 0, self.changeover_end),
            (Wait.RELEASE, releases > 0, releases),
            *([(Wait.PAST, visits, self._started.earliest)] if self._started else []),
        )
        return waited * visits, moments

    @cached_property
    def assemblies(self) -> tuple[NDArray[np.int8], Ticks]:
        order, before = list(self._solution.product_order), self.product_before
        previous_start, always = np.zeros_like(self._ready), np.ones(len(order), bool)
        previous_start[order[1:]] = self._assembly_start[order[:-1]]
        return _last(
            (Wait.JOB, always, self._ready),
            (Wait.RESOURCE, before != NO_ROW, self._assembly_end[before]),
            (Wait.ORDER, always, previous_start),
            *([(Wait.PAST, always, self._started.assembly_earliest)] if self._started else []),
        )


def _last(*causes: tuple[Wait, NDArray[np.bool_], Ticks]) -> tuple[NDArray[np.int8], Ticks]:
    """Of the causes that apply, the one whose moment is latest, and that moment."""
    waited, latest = np.zeros(causes[0][1].shape, np.int8), np.full(causes[0][1].shape, -1)
    for cause, applies, moments in causes:
        later = applies & (moments > latest)
        np.putmask(waited, later, cause)
        np.copyto(latest, moments, where=later)
    return waited, latest.clip(0)
