"""The paper's encoding, and its value: each job goes to the factory where it finishes first.

A value is counted as that of assembling back to back from time 0, plus the cost of each wait of the
station. Waits only add, so the running total is a lower bound, and a candidate is abandoned as soon as
the total reaches the value to beat.
"""

from typing import NamedTuple

import numpy as np

from core.kernels.jit import inlined, kernel, not_inlined
from core.kernels.sequences import copy
from core.kernels.shop import FreeTimes, ShopData, aligned_zeros
from core.kernels.simd import (
    LANE_BITS,
    LANES,
    broadcast,
    filled,
    least_lane,
    load,
    maximum,
    minus,
    plus,
    store,
    where_equal,
)
from core.kernels.state import BEST, EVALUATIONS, UNLIMITED, Incumbent, Indices, SearchState


class Encoding(NamedTuple):
    """A product order and a job order inside each product, with the scratch space to work on them.

    Product p has the jobs `jobs[shop.first_slot[p]:][:size[p]]`. Jobs that are taken out wait behind those,
    as products that are taken out wait behind the `count` that a kernel is told to look at.
    """

    order: Indices
    jobs: Indices
    size: Indices
    # Room for a list of products or jobs.
    scratch: Indices
    # One number: the position from which the station is taken never to wait, so that decoding ends there.
    horizon: Indices
    # The machines' free times before the product, and before the job, that a move is trying.
    before_product: FreeTimes
    before_job: FreeTimes
    trial: FreeTimes
    spare: FreeTimes


def new_encoding(shop: ShopData, order: Indices, jobs: Indices) -> Encoding:
    """`jobs` lists them product by product. Both arrays are copied."""
    sizes = np.diff(shop.first_slot).astype(np.int32)
    saved = (aligned_zeros(len(shop.initial_free), shop.initial_free.dtype) for _ in range(4))
    scratch, horizon = np.zeros(len(jobs), np.int32), np.array([len(order)], np.int32)
    return Encoding(order.astype(np.int32), jobs.astype(np.int32), sizes, scratch, horizon, *saved)


@inlined
def copy_times(source: FreeTimes, target: FreeTimes) -> None:
    for index in range(0, len(source), LANES):
        store(target, index, load(source, index))


@inlined
def place_job(shop: ShopData, free_times: FreeTimes, job: int) -> tuple[int, int]:
    """Give a job to the factory where it finishes first. Returns that time and the factory."""
    machines, work_left = shop.machines, shop.work_left
    row = job * (machines + 1)
    best, best_block = UNLIMITED, 0
    for block in range((shop.factories + LANES - 1) // LANES):
        finish = filled(free_times, 0)
        for machine in range(machines):
            free = load(free_times, (block * machines + machine) * LANES)
            finish = maximum(finish, plus(free, broadcast(work_left, row + machine)))
        key = least_lane(finish)
        if key >> LANE_BITS < best >> LANE_BITS:
            best, best_block = key, block
    lane = best & (LANES - 1)
    reach = 0
    for machine in range(machines):
        index = (best_block * machines + machine) * LANES + lane
        reach = max(reach, free_times[index] + work_left[row + machine])
        free_times[index] = reach - work_left[row + machine + 1]
    return best >> LANE_BITS, best_block * LANES + lane


@inlined
def place_jobs(shop: ShopData, encoding: Encoding, free_times: FreeTimes, begin: int, end: int) -> int:
    """Place `encoding.jobs[begin:end]` in turn. Returns when the last of them is finished."""
    if shop.factories > LANES:
        ready = shop.station_free >> LANE_BITS
        for slot in range(begin, end):
            ready = max(ready, place_job(shop, free_times, encoding.jobs[np.uint64(slot)])[0])
        return ready
    # All factories fit one vector, so every outcome is kept and the winner's is blended in.
    machines, work_left, spare = shop.machines, shop.work_left, encoding.spare
    ready = shop.station_free
    for slot in range(begin, end):
        row = encoding.jobs[np.uint64(slot)] * (machines + 1)
        finish = filled(free_times, 0)
        for machine in range(machines):
            finish = maximum(
                finish, plus(load(free_times, machine * LANES), broadcast(work_left, row + machine))
            )
            store(spare, machine * LANES, minus(finish, broadcast(work_left, row + machine + 1)))
        key = least_lane(finish)
        winner = filled(free_times, key)
        for machine in range(machines):
            index = machine * LANES
            store(free_times, index, where_equal(finish, winner, load(spare, index), load(free_times, index)))
        ready = max(ready, key)
    return ready >> LANE_BITS


@inlined
def delayed_products(shop: ShopData, position: int, count: int) -> int:
    """How many times a wait before this position counts in the objective."""
    return 1 + shop.summed * (count - 1 - position)


@kernel
def back_to_back(shop: ShopData, order: Indices, count: int) -> int:
    """The value that the order would have if the station never waited."""
    value = 0
    for position in range(count):
        value += shop.assembly[order[position]] * delayed_products(shop, position, count)
    return value


@kernel
def decode(
    shop: ShopData,
    encoding: Encoding,
    free_times: FreeTimes,
    begin: int,
    end: int,
    count: int,
    clock: int,
    value: int,
    limit: int,
) -> tuple[int, int]:
    """Make and assemble the products at positions `begin` to `end` - 1 of `count`, from saved free times.

    Returns the station's clock and `value` plus the cost of waiting. Gives up once that reaches `limit`.
    """
    for position in range(begin, min(end, encoding.horizon[0])):
        if value >= limit:
            break
        product = np.uint64(encoding.order[np.uint64(position)])
        first = shop.first_slot[product]
        wait = max(0, place_jobs(shop, encoding, free_times, first, first + encoding.size[product]) - clock)
        value += wait * delayed_products(shop, position, count)
        clock += wait + shop.assembly[product]
    return clock, value


@not_inlined
def evaluate(shop: ShopData, encoding: Encoding, count: int, state: SearchState) -> int:
    """The objective's value for the first `count` products."""
    state[EVALUATIONS] += 1
    copy_times(shop.initial_free, encoding.trial)
    return decode(
        shop,
        encoding,
        encoding.trial,
        0,
        count,
        count,
        0,
        back_to_back(shop, encoding.order, count),
        UNLIMITED,
    )[1]


@not_inlined
def update_incumbent(
    shop: ShopData, encoding: Encoding, value: int, state: SearchState, best: Incumbent
) -> None:
    """Make a complete encoding the incumbent if it is better."""
    if value >= state[BEST]:
        return
    copy_times(shop.initial_free, encoding.trial)
    copy(encoding.order, best.order)
    placed = 0
    for product in encoding.order:
        for slot in range(shop.first_slot[product], shop.first_slot[product + 1]):
            job = encoding.jobs[slot]
            best.sequence[placed] = job
            best.factory_of[job] = place_job(shop, encoding.trial, job)[1]
            placed += 1
    state[BEST] = value
