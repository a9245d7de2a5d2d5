"""A job list for each factory, with Taillard's heads and tails. A vector holds eight positions of a line.

A job's head on a machine is when it ends there. Its tail is the time from its start there to the line's end.
With both, the makespan with one more job at some position takes one pass over the machines.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.kernels.jit import inlined, not_inlined
from core.kernels.shop import aligned_zeros
from core.kernels.simd import (
    LANES,
    broadcast,
    filled,
    first_lane,
    from_half,
    from_next,
    from_next_half,
    from_next_pair,
    from_pair,
    from_quartet,
    last_lane,
    load,
    maximum,
    minus,
    plus,
    store,
)
from core.kernels.state import Indices

Times = NDArray[np.int32]
# Positions behind a line's last job that count as jobs without work, so that whole vectors can be read.
_PADDING = 2 * LANES


class Lines(NamedTuple):
    machines: int
    # The distance between two rows of the arrays below, which are flat: [factory][machine][position].
    # Each factory's rows lie between two rows of zeros, and `_row` finds them.
    stride: int
    # The work before each position.
    sums: Times
    # Before position 0 stands the time at which the machine is first free.
    heads: Times
    tails: Times
    # Flat, [job][machine].
    times: Times
    jobs: Indices
    lengths: NDArray[np.int64]
    # For each factory: the first position whose heads are out of date, or -1 if heads and tails are right.
    changed: NDArray[np.int64]
    makespans: NDArray[np.int64]


def new_lines(times: Times, free: Times, jobs: Sequence[Sequence[int]]) -> Lines:
    """`free` is when each factory's machines can start. A line has room for about twice its share."""
    factories, machines = free.shape
    room = min(len(times), max(2 * len(times) // factories + LANES, *map(len, jobs)))
    stride = -(-room // LANES) * LANES + _PADDING + 3 * LANES
    sums, heads, tails = (aligned_zeros(factories * (machines + 2) * stride, times.dtype) for _ in range(3))
    heads.reshape(factories, -1, stride)[:, 1:-1, LANES - 1] = free
    listed = np.zeros((factories, room), np.int32)
    for factory, line in enumerate(jobs):
        listed[factory, : len(line)] = line
        work = np.zeros((machines, stride - LANES - 1), times.dtype)
        work[:, : len(line)] = times[list(line)].T
        sums.reshape(factories, -1, stride)[factory, 1:-1, LANES + 1 :] = work.cumsum(axis=1)
    lengths = np.array([len(line) for line in jobs], np.int64)
    changed, makespans = np.zeros((2, factories), np.int64)
    return Lines(machines, stride, sums, heads, tails, times.ravel(), listed, lengths, changed, makespans)


def finishing_times(lines: Lines) -> list[NDArray[np.int64]]:
    """For each line, when its jobs leave the last machine. The lines must have been retimed."""
    heads = lines.heads.reshape(len(lines.lengths), -1, lines.stride)[:, -2, LANES:]
    return [row[:length].astype(np.int64) for row, length in zip(heads, lines.lengths, strict=True)]


@inlined
def wide(number: int) -> int:
    """In 64 bits, so that a kernel that takes it is compiled only once."""
    return np.int64(number)  # type: ignore[return-value]


@inlined
def _row(lines: Lines, factory: int, machine: int) -> int:
    return (factory * (lines.machines + 2) + machine + 1) * lines.stride + LANES


@not_inlined
def insert(lines: Lines, factory: int, position: int, job: int) -> None:
    length, jobs = lines.lengths[factory], lines.jobs[factory]
    for later in range(length, position, -1):
        jobs[np.uint64(later)] = jobs[np.uint64(later - 1)]
    jobs[position] = job
    last = position + ((length + _PADDING - position) & -LANES)
    for machine in range(lines.machines):
        row, work = _row(lines, factory, machine), broadcast(lines.times, job * lines.machines + machine)
        for at in range(row + last, row + position - 1, -LANES):
            store(lines.sums, at + 1, plus(load(lines.sums, at), work))
    lines.lengths[factory] += 1
    _mark(lines, factory, position)


@not_inlined
def remove(lines: Lines, factory: int, position: int) -> int:
    """Take out the job at that position, and return it."""
    length, jobs = lines.lengths[factory], lines.jobs[factory]
    job = wide(jobs[position])
    for later in range(position, length - 1):
        jobs[np.uint64(later)] = jobs[np.uint64(later + 1)]
    for machine in range(lines.machines):
        row, work = _row(lines, factory, machine), broadcast(lines.times, job * lines.machines + machine)
        for at in range(row + position, row + length + _PADDING, LANES):
            store(lines.sums, at, minus(load(lines.sums, at + 1), work))
    lines.lengths[factory] -= 1
    _mark(lines, factory, position)
    return job


@inlined
def _mark(lines: Lines, factory: int, position: int) -> None:
    if not 0 <= lines.changed[factory] < position:
        lines.changed[factory] = position


@not_inlined
def retime(lines: Lines, factory: int) -> None:
    """Bring a line's heads, tails and makespan up to date.

    Less the work before it, a head is a running maximum along the line. So is a tail, from the other end.
    """
    if lines.changed[factory] < 0:
        return
    sums, heads, tails, length = lines.sums, lines.heads, lines.tails, lines.lengths[factory]
    first, last = lines.changed[factory] & -LANES, length & -LANES
    for machine in range(lines.machines):
        row = _row(lines, factory, machine)
        carried = minus(broadcast(heads, row + first - 1), broadcast(sums, row + first))
        for at in range(row + first, row + last + 1, LANES):
            idle = minus(load(heads, at - lines.stride), load(sums, at))
            idle = maximum(idle, from_pair(idle))
            idle = maximum(idle, from_quartet(idle))
            idle = maximum(idle, from_half(idle))
            store(heads, at, plus(maximum(idle, carried), load(sums, at + 1)))
            carried = maximum(carried, last_lane(idle))
        row = _row(lines, factory, lines.machines - 1 - machine)
        carried = filled(tails, 0)
        for at in range(row + last, row - 1, -LANES):
            path = plus(load(tails, at + lines.stride), load(sums, at + 1))
            path = maximum(path, from_next(path))
            path = maximum(path, from_next_pair(path))
            path = maximum(path, from_next_half(path))
            store(tails, at, minus(maximum(path, carried), load(sums, at)))
            carried = maximum(carried, first_lane(path))
    lines.makespans[factory] = heads[_row(lines, factory, lines.machines - 1) + length - 1]
    lines.changed[factory] = -1


@not_inlined
def try_positions(lines: Lines, factory: int, job: int, replaced: int, makespans: Times) -> None:
    """The line's makespan with the job at each position: before the one there, or in its place."""
    for position in range(0, lines.lengths[factory] + 1 - replaced, LANES):
        finish = longest = filled(makespans, 0)
        at = _row(lines, factory, 0) + position
        for machine in range(lines.machines):
            work = broadcast(lines.times, job * lines.machines + machine)
            finish = plus(maximum(finish, load(lines.heads, at - 1)), work)
            longest = maximum(longest, plus(finish, load(lines.tails, at + replaced)))
            at += lines.stride
        store(makespans, position, longest)
