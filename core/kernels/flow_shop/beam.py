"""Beam search for the order of one line, after Libralesso, Focke, Secardin and Jost (2022).

It builds forwards for flowtime, and from both ends for makespan. Times are floats, since they only rank the
partial orders: the caller times the finished one.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.kernels.flow_shop.effort import charge
from core.kernels.jit import inlined, kernel, not_inlined
from core.kernels.sequences import copy
from core.kernels.simd import LANES, broadcast, divided, filled, load, maximum, minus, plus, store
from core.kernels.state import EVALUATIONS, Indices, SearchState, halted

Floats = NDArray[np.float32]
FRONT, BACK = 0, 1
_UNPLACED = -1
_WIDEST, _LAYER_BYTES = 2**15, 2**25
# Effort: of keeping one order, in jobs tried, and of trying a job at both ends, against one.
_UPKEEP, _BOTH_ENDS = 100, 3


class Guide(NamedTuple):
    """How partial orders are ranked: by their value, and at first mostly by their idle time."""

    # Whether the value is the flowtime, and not the makespan.
    summed: bool
    idle_weight: float
    # An order whose makespan cannot be below this is dropped.
    limit: float


class Layer(NamedTuple):
    """The partial orders of one length, a row for each."""

    # [order, end, machine]: how far the jobs at that end reach into the schedule, and the idle time in that.
    busy: Floats
    idle: Floats
    flowtime: NDArray[np.float64]
    # [order, job]: its position, if it has one.
    positions: NDArray[np.int16]
    at_front: Indices


class Beam(NamedTuple):
    # [job, machine], and each machine's sum.
    times: Floats
    work: Floats
    # The jobs that some order of the layer still lacks, and their times: flat, [block][machine][lane].
    open_jobs: Indices
    open_times: Floats
    # For each end and open job: two figures of the order that it would extend there. See the `_try_` steps.
    first: Floats
    second: Floats
    # A heap of the best extensions, the worst on top: each one's rank, and its order, end and job.
    ranks: NDArray[np.float64]
    extensions: NDArray[np.int64]


def beam_effort(jobs: int, machines: int, guide: Guide) -> int:
    """About what a search takes for each order in its beam."""
    return jobs * (jobs * 3 // 5 + _UPKEEP) * machines * (1 if guide.summed else _BOTH_ENDS)


def widest_beam(jobs: int, machines: int) -> int:
    return min(_WIDEST, _LAYER_BYTES // (2 * jobs + 16 * machines), 1 << min(2 * jobs, 30))


def new_beam(times: NDArray[Any], free: NDArray[Any], width: int) -> tuple[Beam, Layer, Layer]:
    """`free` is when each machine can start."""
    jobs, machines = times.shape
    padded = -(-jobs // LANES) * LANES
    layers = [
        Layer(
            np.zeros((width, 2, machines), np.float32),
            np.zeros((width, 2, machines), np.float32),
            np.zeros(width),
            np.full((width, jobs), _UNPLACED, np.int16),
            np.zeros(width, np.int32),
        )
        for _ in range(2)
    ]
    layers[0].busy[0, FRONT] = layers[0].idle[0, FRONT] = free
    beam = Beam(
        times.astype(np.float32),
        times.sum(axis=0).astype(np.float32),
        np.arange(jobs, dtype=np.int32),
        np.zeros(padded * machines, np.float32),
        np.zeros((2, padded), np.float32),
        np.zeros((2, padded), np.float32),
        np.zeros(width),
        np.zeros(width, np.int64),
    )
    return beam, layers[0], layers[1]


@not_inlined
def _list_open_jobs(beam: Beam, layer: Layer, orders: int, count: int, level: int) -> int:
    """Drop the jobs that every order has placed. Returns how many are left."""
    machines, index = len(beam.work), 0
    while index < count:
        job, order = beam.open_jobs[index], 0
        while order < orders and layer.positions[order, job] != _UNPLACED:
            order += 1
        if order == orders:
            count -= 1
            job = beam.open_jobs[index] = beam.open_jobs[count]
        if order == orders or level == 0:
            at = (index & -LANES) * machines + index % LANES
            for machine in range(machines):
                beam.open_times[at + machine * LANES] = beam.times[job, machine]
        index += order < orders
    return count


@inlined
def _try_for_flowtime(beam: Beam, busy: Floats, count: int) -> None:
    """Each job's end if it comes next, and the idle time that it causes."""
    machines = len(beam.work)
    for block in range(0, count, LANES):
        finish = idle = filled(busy, 0)
        for machine in range(machines):
            free = broadcast(busy, machine)
            start = maximum(finish, free)
            idle = plus(idle, minus(start, free))
            finish = plus(start, load(beam.open_times, block * machines + machine * LANES))
        store(beam.first, block, finish)
        store(beam.second, block, idle)


@inlined
def _try_for_makespan(beam: Beam, layer: Layer, order: int, end: int, count: int) -> None:
    """For each job at that end: a bound on the makespan, and the machines' shares of idle time there."""
    machines = len(beam.work)
    here, there = (2 * order + end) * machines, (2 * order + 1 - end) * machines
    tick = filled(beam.work, 1)
    for block in range(0, count, LANES):
        finish = bound = shares = filled(beam.work, 0)
        for step in range(machines):
            machine = machines - 1 - step if end == BACK else step
            free = broadcast(layer.busy, here + machine)
            start = maximum(finish, free)
            finish = plus(start, load(beam.open_times, block * machines + machine * LANES))
            idle = plus(broadcast(layer.idle, here + machine), minus(start, free))
            rest = plus(broadcast(beam.work, machine), broadcast(layer.idle, there + machine))
            bound = maximum(bound, plus(idle, rest))
            shares = plus(shares, divided(idle, maximum(finish, tick)))
        store(beam.first, end * beam.first.shape[1] + block, bound)
        store(beam.second, end * beam.first.shape[1] + block, shares)


@inlined
def _sink(beam: Beam, size: int, rank: float, extension: int) -> None:
    """Replace the heap's top."""
    at = 0
    while 2 * at + 1 < size:
        child = 2 * at + 1
        child += beam.ranks[min(child + 1, size - 1)] > beam.ranks[child]
        if beam.ranks[child] <= rank:
            break
        beam.ranks[at], beam.extensions[at] = beam.ranks[child], beam.extensions[child]
        at = child
    beam.ranks[at], beam.extensions[at] = rank, extension


@not_inlined
def _keep(beam: Beam, size: int, rank: float, extension: int) -> int:
    """Put an extension on the heap, in place of the worst if it is full. Returns the heap's size."""
    if size == len(beam.ranks):
        _sink(beam, size, rank, extension)
        return size
    at = size
    while at and beam.ranks[(at - 1) // 2] < rank:
        parent = (at - 1) // 2
        beam.ranks[at], beam.extensions[at] = beam.ranks[parent], beam.extensions[parent]
        at = parent
    beam.ranks[at], beam.extensions[at] = rank, extension
    return size + 1


@not_inlined
def _extend(beam: Beam, layer: Layer, following: Layer, size: int, level: int, state: SearchState) -> None:
    """Empty the heap into the next layer, whose first order is then the best."""
    machines = len(beam.work)
    for child in range(size - 1, -1, -1):
        if halted(state):
            return
        extension = beam.extensions[0]
        _sink(beam, child, beam.ranks[child], beam.extensions[child])
        order, end, job = extension >> 17, (extension >> 16) & 1, extension & 0xFFFF
        copy(layer.positions[order], following.positions[child])
        finish = np.float32(0)
        for step in range(machines):
            machine = machines - 1 - step if end == BACK else step
            free = layer.busy[order, end, machine]
            start = max(finish, free)
            finish = following.busy[child, end, machine] = start + beam.times[job, machine]
            following.idle[child, end, machine] = layer.idle[order, end, machine] + (start - free)
            following.busy[child, 1 - end, machine] = layer.busy[order, 1 - end, machine]
            following.idle[child, 1 - end, machine] = layer.idle[order, 1 - end, machine]
        at_front = layer.at_front[order]
        following.positions[child, job] = (
            len(beam.times) - 1 - (level - at_front) if end == BACK else at_front
        )
        following.at_front[child] = at_front + 1 - end
        following.flowtime[child] = layer.flowtime[order] + finish


@inlined
def _rank_for_flowtime(
    beam: Beam, layer: Layer, order: int, count: int, level: int, guide: Guide
) -> tuple[int, float, float]:
    """Try the open jobs. Returns the end to extend, the order's part of the rank, and idle time's weight."""
    jobs, machines = beam.times.shape
    _try_for_flowtime(beam, layer.busy[order, FRONT], count)
    placed = (level + 1) / jobs
    weight = guide.idle_weight * (1 - placed) * (level + 1) / machines
    own = placed * layer.flowtime[order]
    for machine in range(machines):
        own += weight * layer.idle[order, FRONT, machine]
    return FRONT, own, weight


@inlined
def _rank_for_makespan(
    beam: Beam, layer: Layer, order: int, count: int, level: int, guide: Guide
) -> tuple[int, float, float]:
    """The same. It extends the end with the higher bounds, where a bad choice shows soonest."""
    jobs, machines = beam.times.shape
    for end in (FRONT, BACK):
        _try_for_makespan(beam, layer, order, end, count)
    lean = 0.0
    for index in range(count if level > 1 else 0):
        if layer.positions[order, beam.open_jobs[index]] == _UNPLACED:
            lean += min(guide.limit, beam.first[FRONT, index]) - min(guide.limit, beam.first[BACK, index])
    end = FRONT if lean > 0 else BACK if lean < 0 else level & 1
    own, weight = 0.0, guide.idle_weight * (1 - (level + 1) / jobs) * guide.limit
    for machine in range(machines):
        own += weight * layer.idle[order, 1 - end, machine] / max(1.0, layer.busy[order, 1 - end, machine])
    return end, own, weight


@kernel
def beam_search(
    beam: Beam, layer: Layer, following: Layer, guide: Guide, found: Indices, state: SearchState
) -> bool:
    """Write the best order to `found`. False if the search had to end, or no order kept the guide's limit."""
    jobs, machines = beam.times.shape
    orders, count, effort = 1, jobs, 0
    for level in range(jobs):
        count = _list_open_jobs(beam, layer, orders, count, level)
        placed, size, worst = (level + 1) / jobs, 0, np.inf
        for order in range(orders):
            effort += (count + _UPKEEP) * machines * (1 if guide.summed else _BOTH_ENDS)
            effort, counted = charge(effort, state)
            if counted < 0:
                return False
            state[EVALUATIONS] += jobs - level
            if guide.summed:
                end, own, weight = _rank_for_flowtime(beam, layer, order, count, level, guide)
            else:
                end, own, weight = _rank_for_makespan(beam, layer, order, count, level, guide)
            values, idle, positions = beam.first[end], beam.second[end], layer.positions[order]
            for index in range(count):
                rank, job = own + placed * values[index] + weight * idle[index], beam.open_jobs[index]
                if rank < worst and positions[job] == _UNPLACED and values[index] < guide.limit:
                    size = _keep(beam, size, rank, order << 17 | end << 16 | job)
                    if size == len(beam.ranks):
                        worst = beam.ranks[0]
        _extend(beam, layer, following, size, level, state)
        if size == 0 or halted(state):
            return False
        layer, following, orders = following, layer, size
    for job in range(jobs):
        found[layer.positions[0, job]] = job
    return True
