"""The timing rules: a task starts once it has arrived, the one before has left, and its resource works."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.model.fields import NO_ROW, Numbers
from core.model.instance import Instance
from core.model.past import Started
from core.model.times import Ticks
from core.model.working_time import WorkingTime

Mask = NDArray[np.bool_]


class Operations(NamedTuple):
    """Each is indexed [job, machine]. Where a job skips a machine, it starts and ends as it arrives."""

    start: Ticks
    end: Ticks
    work: Ticks
    changeover: Ticks


def queue_ends(arrivals: Ticks, durations: Ticks) -> Ticks:
    """When each task leaves one resource that takes them in order and never closes, along the last axis."""
    worked = durations.cumsum(axis=-1)
    return worked + np.maximum.accumulate(arrivals - worked + durations, axis=-1)


def line_ends(durations: Ticks, machines_free: Ticks | None = None) -> Ticks:
    """When each job would leave each machine, counting nothing but work. The jobs are the rows, in order."""
    ends, arrivals = np.empty_like(durations), np.zeros(len(durations), np.int64)
    for machine, free in enumerate([0] * durations.shape[1] if machines_free is None else machines_free):
        ends[:, machine] = arrivals = queue_ends(np.maximum(arrivals, free), durations[:, machine])
    return ends


def time_factory(instance: Instance, factory: int, jobs: Numbers, started: Started | None) -> Operations:
    """The operations of these jobs, in this order. Their rows are the jobs' places in it."""
    rules = instance.rules
    # A machine's entries lie together, which is several times quicker.
    work = rules.work(jobs, factory).T.copy()
    start, end, changeover = np.empty_like(work), np.empty_like(work), np.zeros_like(work)
    visits = ~instance.skips[jobs].T if instance.uses(Instance.skips) else None
    arrivals = rules.releases[jobs]
    for machine in range(instance.machines):
        turns = slice(None) if visits is None else visits[machine]
        earliest, begun, changing = arrivals[turns], None, None
        if started:
            earliest = np.maximum(earliest, started.earliest[jobs[turns], machine])
            begun = started.operations[jobs[turns], machine]
        if instance.changeovers[machine]:
            changeover[machine] = _changeovers(instance, machine, jobs, work[machine])
            changing = changeover[machine, turns]
        if visits is not None:
            start[machine] = end[machine] = arrivals
        hours = rules.machine_time(factory, machine)
        start[machine, turns], end[machine, turns] = _time_queue(
            earliest, work[machine, turns], hours, changing, begun
        )
        arrivals = end[machine]
    return Operations(start.T, end.T, work.T, changeover.T)


def time_assembly(
    instance: Instance, order: Numbers, ready: Ticks, started: Started | None
) -> tuple[Ticks, Ticks, Numbers]:
    """The start, end and station of each assembly, in `order`. Each takes the station that is free first."""
    hours, work, earliest = instance.rules.assembly_time, instance.assembly_ticks[order], ready[order]
    begun, stations = np.zeros(len(order), bool), np.full(len(order), NO_ROW)
    if started:
        earliest = np.maximum(earliest, started.assembly_earliest[order])
        begun, stations = started.assemblies[order], started.station_of[order]
    if instance.stations == 1:
        return *_time_queue(earliest, work, hours, None, begun), np.zeros_like(stations)
    # In working time, which is the same for every station.
    clock = int(hours.worked(np.zeros(1, np.int64))[0])
    free, last = [clock] * instance.stations, [NO_ROW] * instance.stations
    rows = []
    for turn, (arrival, length, station) in enumerate(
        zip(hours.worked(earliest).tolist(), work.tolist(), stations.tolist(), strict=True)
    ):
        station = free.index(min(free)) if station == NO_ROW else station
        clock = max(clock, arrival, free[station])
        rows.append((clock, station, last[station]))
        free[station], last[station] = clock + length, turn if length else last[station]
    begins, stations, before = np.array(rows).T
    end = hours.reached(begins + work)
    possible = np.maximum(earliest, np.where(before == NO_ROW, 0, end[before]))
    start = np.maximum.accumulate(np.where((work > 0) & ~begun, hours.resumed(begins), possible))
    return start, np.where(work > 0, end, start), stations


def _time_queue(
    earliest: Ticks, work: Ticks, hours: WorkingTime, changeover: Ticks | None, begun: Mask | None
) -> tuple[Ticks, Ticks]:
    """The starts and ends on one resource. A changeover comes before its task, and does not wait for it."""
    arrivals = hours.worked(earliest)
    if changeover is None:
        ends = queue_ends(arrivals, work)
    else:
        ends = queue_ends(arrivals - changeover, changeover + work)
    if not hours:
        return ends - work, ends
    # Work of no length takes its turn, but does not wait for a shift.
    end = np.maximum.accumulate(np.where(work > 0, hours.reached(ends), earliest))
    start = np.where(work > 0, hours.resumed(ends - work), end)
    if begun is not None and begun.any():
        # What has begun keeps its start, even if the resource has turned out to be closed then.
        free = np.append(0, end[:-1])
        if changeover is not None:
            free = changeover_ends(free, changeover, hours)
        start = np.where(begun, np.maximum(earliest, free), start)
    return start, end


def changeover_ends(begins: Ticks, changeover: Ticks, hours: WorkingTime) -> Ticks:
    return np.where(changeover > 0, hours.reached(hours.worked(begins) + changeover), begins)


def _changeovers(instance: Instance, machine: int, jobs: Numbers, work: Ticks) -> Ticks:
    """A job without a family or without work there needs none, and leaves the machine set as it was."""
    families = instance.rules.family_of[jobs]
    setting = np.flatnonzero((families != NO_ROW) & (work > 0))
    changeover = np.zeros_like(work)
    changeover[setting[1:]] = instance.rules.changeovers(
        machine, families[setting[:-1]], families[setting[1:]]
    )
    return changeover
