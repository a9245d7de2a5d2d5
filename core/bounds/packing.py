"""Whether a few jobs can all be made within a time limit: a branch and bound that can be interrupted.

A job with a delay must end that much before the limit, and precede any job of its factory with a shorter one.
"""

from typing import NamedTuple

import numpy as np

from core.kernels.jit import inlined, kernel
from core.model.times import Ticks

# A set of jobs, or of factories, is the bits of one number.
MOST_JOBS = 40
UNDECIDED, FITS, REFUTED = range(3)
_JOBS, _FACTORIES, _STAMP, _DEPTH, WORK = range(5)
_MEMO_BITS = 17
_GOLDEN = 0x1E3779B97F4A7C15
_NEVER = 2**62
# One factory's jobs are taken to fit once this much work has failed to show otherwise.
_PATIENCE = 60_000


class Packing(NamedTuple):
    """The arrays of the search, which keep its place between calls of `pack`."""

    state: Ticks
    # [direction, job, machine], longest job first. Direction 1 is the route backwards.
    times: Ticks
    delays: Ticks
    # Rows of (stamp and set of jobs, a makespan that they cannot beat, one that they reach).
    memo: Ticks
    # The search over factories. [depth, job]: the factories that can still take it, or -1 once it is placed.
    options: Ticks
    # [depth]: the job being placed, its factory, and the factories left to try.
    job: Ticks
    factory: Ticks
    untried: Ticks
    # [factory]: its set of jobs, and their number.
    lines: Ticks
    sizes: Ticks
    # The search over one factory's orders.
    members: Ticks
    picks: Ticks
    completions: Ticks
    loads: Ticks


def new_packing(machines: int) -> Packing:
    def zeros(*shape: int) -> Ticks:
        return np.zeros(shape, np.int64)

    rows = MOST_JOBS + 2
    return Packing(
        state=zeros(5),
        times=zeros(2, rows, machines),
        delays=zeros(rows),
        memo=zeros(1 << _MEMO_BITS, 3),
        options=zeros(rows, rows),
        job=zeros(rows),
        factory=zeros(rows),
        untried=zeros(rows),
        lines=zeros(rows),
        sizes=zeros(rows),
        members=zeros(rows),
        picks=zeros(rows),
        completions=zeros(rows, machines),
        loads=zeros(rows, machines),
    )


def load_jobs(packing: Packing, times: Ticks, delays: Ticks, factories: int) -> None:
    """Set the jobs that the next searches are about."""
    order = np.argsort(-times.sum(axis=1) - delays, kind="stable")
    times = times[order]
    packing.delays[: len(times)] = delays[order]
    packing.times[0, : len(times)] = times
    packing.times[1, : len(times)] = times[:, ::-1]
    stamp = (packing.state[_STAMP] + 1) % (_NEVER >> MOST_JOBS)
    if not stamp:
        packing.memo[:] = 0
    packing.state[:_DEPTH] = len(times), min(factories, len(times)), stamp


def begin(packing: Packing) -> None:
    """Start afresh, for a limit that no job passes on its own."""
    packing.state[_DEPTH] = packing.job[0] = 0
    packing.options[0] = (1 << int(packing.state[_FACTORIES])) - 1
    packing.factory[0] = -1
    packing.untried[0] = 1
    packing.lines[:] = packing.sizes[:] = 0


@kernel
def pack(packing: Packing, limit: int, until: int) -> int:
    """Share out the jobs, always the one with the fewest factories left, until WORK reaches `until`."""
    state, options, lines, sizes = packing.state, packing.options, packing.lines, packing.sizes
    while state[WORK] < until:
        depth = state[_DEPTH]
        job, factory = packing.job[depth], packing.factory[depth]
        if factory >= 0:
            lines[factory] ^= 1 << job
            sizes[factory] -= 1
        factory = packing.factory[depth] = _take_emptiest(packing, depth)
        if factory < 0:
            if depth == 0:
                return REFUTED
            state[_DEPTH] -= 1
            continue
        lines[factory] |= 1 << job
        sizes[factory] += 1
        hardest, fewest = -1, _NEVER
        for other in range(state[_JOBS]):
            left = -1 if other == job else options[depth, other]
            if left > 0:
                if left >> factory & 1 and not _line_fits(packing, lines[factory] | 1 << other, limit):
                    left ^= 1 << factory
                count = _count_bits(left)
                if count < fewest:
                    hardest, fewest = other, count
                if count == 0:
                    break
            options[depth + 1, other] = left
        if hardest < 0:
            return FITS
        if fewest:
            state[_DEPTH] += 1
            packing.job[depth + 1] = hardest
            packing.factory[depth + 1] = -1
            packing.untried[depth + 1] = options[depth + 1, hardest]
    return UNDECIDED


@inlined
def _count_bits(bits: int) -> int:
    count = 0
    while bits:
        bits &= bits - 1
        count += 1
    return count


@inlined
def _take_emptiest(packing: Packing, depth: int) -> int:
    chosen, untried = -1, packing.untried[depth]
    for factory in range(packing.state[_FACTORIES]):
        if untried >> factory & 1:
            if chosen < 0 or packing.sizes[factory] < packing.sizes[chosen]:
                chosen = factory
            elif packing.sizes[factory] == 0:
                untried ^= 1 << factory  # Empty factories are all alike.
    packing.untried[depth] = untried ^ 1 << chosen if chosen >= 0 else 0
    return chosen


@inlined
def _line_fits(packing: Packing, jobs: int, limit: int) -> bool:
    memo, key = packing.memo, packing.state[_STAMP] << MOST_JOBS | jobs
    # Unsigned, so that the product may wrap.
    slot = np.int64(np.uint64(key) * np.uint64(_GOLDEN) >> np.uint64(64 - _MEMO_BITS))
    packing.state[WORK] += 8
    if memo[slot, 0] != key:
        memo[slot, 0], memo[slot, 1], memo[slot, 2] = key, 0, _NEVER
    if memo[slot, 1] <= limit < memo[slot, 2]:
        makespan = _sequence(packing, jobs, limit)
        memo[slot, 1 if makespan > limit else 2] = makespan
    return memo[slot, 1] <= limit


@inlined
def _is_next(packing: Packing, job: int, depth: int, count: int) -> bool:
    """Longest delay first, and so shortest first from the other end."""
    sign = -1 if depth & 1 else 1
    for index in range(depth, count):
        if sign * packing.delays[packing.members[index]] > sign * packing.delays[job]:
            return False
    return True


@inlined
def _sequence(packing: Packing, jobs: int, limit: int) -> int:
    """Order one factory's jobs from both ends in turn. A result above the limit is a lower bound."""
    times, members, picks, completions, loads = (
        packing.times,
        packing.members,
        packing.picks,
        packing.completions,
        packing.loads,
    )
    machines, count = times.shape[2], 0
    for machine in range(machines):
        completions[0, machine] = completions[1, machine] = _NEVER
        loads[0, machine] = 0
    for job in range(packing.state[_JOBS]):
        if jobs >> job & 1:
            members[count] = job
            count += 1
            head, tail = 0, packing.delays[job]
            for machine in range(machines):
                completions[0, machine] = min(completions[0, machine], head)
                completions[1, machine] = min(completions[1, machine], tail)
                loads[0, machine] += times[0, job, machine]
                head += times[0, job, machine]
                tail += times[1, job, machine]
    work, least, latest, depth = 2 * count * machines, _NEVER, 0, 0
    picks[0] = 0
    while depth >= 0:
        pick = picks[depth]
        if pick == count:
            depth -= 1
            if depth >= 0:
                pick = picks[depth] - 1
                members[depth], members[pick] = members[pick], members[depth]
            continue
        picks[depth] += 1
        job, backwards = members[pick], depth & 1
        if not _is_next(packing, job, depth, count):
            continue
        delay = packing.delays[job]
        end, span = delay * backwards, 0
        for machine in range(machines):
            # The next depth works from the other end, and so numbers the machines backwards.
            mirror, time = machines - 1 - machine, times[backwards, job, machine]
            end = completions[depth + 2, machine] = max(end, completions[depth, machine]) + time
            load = loads[depth + 1, mirror] = loads[depth, machine] - time
            span = max(span, end + load + completions[depth + 1, mirror])
        if not backwards:
            span = max(span, end + delay)
        work += machines + count + 4
        if span > limit:
            least = min(least, span)
        elif depth + 1 == count or work > _PATIENCE:
            least = max(span, latest) if depth + 1 == count else limit
            break
        else:
            latest = max(latest, span)
            members[depth], members[pick] = members[pick], members[depth]
            depth += 1
            picks[depth] = depth
    packing.state[WORK] += work
    return least
