"""A solution that names each job's factory, and so can express every schedule.

Values are counted as in `decoding`. Here a job visits one factory only, so a vector holds eight machines.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.kernels.decoding import back_to_back, copy_times, delayed_products
from core.kernels.jit import inlined, not_inlined
from core.kernels.sequences import copy
from core.kernels.shop import FreeTimes, ShopData, aligned_zeros
from core.kernels.simd import (
    LANE_BITS,
    LANES,
    filled,
    from_half,
    from_pair,
    from_quartet,
    last_lane,
    load,
    maximum,
    minus,
    plus,
    store,
)
from core.kernels.state import BEST, UNLIMITED, Incumbent, Indices, SearchState

# In place of a factory: the job will take the one where it finishes first.
UNASSIGNED = -1


class ExplicitSolution(NamedTuple):
    """`order` and `jobs` are as in an Encoding. With `factory_of` they are views of one array, `genes`."""

    genes: Indices
    order: Indices
    jobs: Indices
    factory_of: Indices
    # How many entries follow, then three for each change to `genes`: its index, old value and new value.
    undo_log: Indices
    # When each machine is next free: flat, [factory][machine], each factory padded to whole vectors.
    free_times: FreeTimes
    initial_free: FreeTimes
    # By position, after `evaluate_explicit`: how long the product's jobs were ready before the station was.
    slack: NDArray[np.int64]


def new_explicit_solution(shop: ShopData) -> ExplicitSolution:
    products, jobs = len(shop.assembly), int(shop.first_slot[-1])
    genes = np.zeros(products + 2 * jobs, np.int32)
    initial_free, free_times = (
        aligned_zeros(shop.factories * _padded(shop.machines), shop.initial_free.dtype) for _ in range(2)
    )
    by_factory = (
        shop.initial_free.reshape(-1, shop.machines, LANES).transpose(0, 2, 1).reshape(-1, shop.machines)
    )
    initial_free.reshape(shop.factories, -1)[:, : shop.machines] = by_factory[: shop.factories] & -LANES
    order, by_product, factory_of = np.split(genes, [products, products + jobs])
    # One move, with the factories chosen after it, writes fewer than twice as many genes as there are.
    undo_log = np.zeros(1 + 3 * 2 * len(genes), np.int32)
    return ExplicitSolution(
        genes, order, by_product, factory_of, undo_log, free_times, initial_free, np.zeros(products, np.int64)
    )


def load_incumbent(solution: ExplicitSolution, best: Incumbent, product_of: NDArray[np.int64]) -> None:
    """Copy the incumbent into the solution."""
    solution.order[:] = best.order
    solution.jobs[:] = best.sequence[np.argsort(product_of[best.sequence], kind="stable")]
    solution.factory_of[:] = best.factory_of


def _padded(machines: int) -> int:
    return -(-machines // LANES) * LANES


@inlined
def line_start(shop: ShopData, factory: int) -> int:
    """Where a factory's machines begin in `ExplicitSolution.free_times`."""
    return factory * ((shop.machines + LANES - 1) & -LANES)


@inlined
def job_count(shop: ShopData, product: int) -> int:
    return shop.first_slot[np.uint64(product + 1)] - shop.first_slot[np.uint64(product)]


@inlined
def set_gene(solution: ExplicitSolution, index: int, gene: int) -> None:
    """Change a gene, so that `undo` can restore it."""
    undo_log = solution.undo_log
    used = undo_log[0]
    undo_log[np.uint64(used + 1)] = index
    undo_log[np.uint64(used + 2)] = solution.genes[np.uint64(index)]
    undo_log[np.uint64(used + 3)] = gene
    undo_log[0] = used + 3
    solution.genes[np.uint64(index)] = gene


@inlined
def assign(solution: ExplicitSolution, job: int, factory: int) -> None:
    """Give a job a factory, so that `undo` can restore the old one."""
    set_gene(solution, len(solution.order) + len(solution.jobs) + job, factory)


@inlined
def undo(solution: ExplicitSolution) -> None:
    """Restore every gene in the undo log, and empty it."""
    undo_log = solution.undo_log
    for entry in range(undo_log[0], 0, -3):
        solution.genes[np.uint64(undo_log[np.uint64(entry - 2)])] = undo_log[np.uint64(entry - 1)]
    undo_log[0] = 0


@inlined
def _earliest_factory(shop: ShopData, free_times: FreeTimes, job: int) -> int:
    row = job * (shop.machines + 1)
    best, least = 0, UNLIMITED
    for factory in range(shop.factories):
        start, finish = line_start(shop, factory), 0
        for machine in range(shop.machines):
            finish = max(
                finish, free_times[np.uint64(start + machine)] + shop.work_left[np.uint64(row + machine)]
            )
        if finish < least:
            best, least = factory, finish
    return best


@inlined
def time_product(shop: ShopData, solution: ExplicitSolution, product: int) -> int:
    """Take `solution.free_times` through a product's jobs. Returns when the last of them is finished."""
    free_times, work_left = solution.free_times, shop.work_left
    ready = shop.station_free
    for slot in range(shop.first_slot[np.uint64(product)], shop.first_slot[np.uint64(product + 1)]):
        job = solution.jobs[np.uint64(slot)]
        if solution.factory_of[np.uint64(job)] == UNASSIGNED:
            assign(solution, job, _earliest_factory(shop, free_times, job))
        start, row = line_start(shop, solution.factory_of[np.uint64(job)]), job * (shop.machines + 1)
        # A job's finish is the latest, over the machines so far, of when one is free plus the work left.
        carried = filled(free_times, 0)
        for machine in range(0, shop.machines, LANES):
            finish = plus(load(free_times, start + machine), load(work_left, row + machine))
            finish = maximum(finish, from_pair(finish))
            finish = maximum(finish, from_quartet(finish))
            finish = maximum(maximum(finish, from_half(finish)), carried)
            store(free_times, start + machine, minus(finish, load(work_left, row + machine + 1)))
            carried = last_lane(finish)
        ready = max(ready, free_times[np.uint64(start + shop.machines - 1)])
    return ready >> LANE_BITS


@not_inlined
def simulate(shop: ShopData, solution: ExplicitSolution, begin: int, end: int, clock: int) -> tuple[int, int]:
    """Make and assemble the products at some positions. Returns the clock and the cost of waiting."""
    wait_cost = 0
    for position in range(begin, end):
        product = solution.order[position]
        solution.slack[position] = clock - time_product(shop, solution, product)
        solution.undo_log[0] = 0
        wait = max(0, -solution.slack[position])
        wait_cost += wait * delayed_products(shop, position, len(solution.order))
        clock += wait + shop.assembly[product]
    return clock, wait_cost


@not_inlined
def evaluate_explicit(shop: ShopData, solution: ExplicitSolution) -> int:
    """The objective's value. Every unassigned job gets its factory."""
    products = len(solution.order)
    copy_times(solution.initial_free, solution.free_times)
    return back_to_back(shop, solution.order, products) + simulate(shop, solution, 0, products, 0)[1]


@not_inlined
def unassign_from(shop: ShopData, solution: ExplicitSolution, position: int) -> None:
    """Take their factories from the jobs of all products from a position on."""
    for product in solution.order[position:]:
        for slot in range(shop.first_slot[product], shop.first_slot[product + 1]):
            solution.factory_of[solution.jobs[slot]] = UNASSIGNED


@not_inlined
def update_incumbent_explicit(
    shop: ShopData, solution: ExplicitSolution, value: int, state: SearchState, best: Incumbent
) -> None:
    """Make an evaluated solution the incumbent if it is better."""
    if value >= state[BEST]:
        return
    copy(solution.order, best.order)
    copy(solution.factory_of, best.factory_of)
    placed = 0
    for product in solution.order:
        for slot in range(shop.first_slot[product], shop.first_slot[product + 1]):
            best.sequence[placed] = solution.jobs[slot]
            placed += 1
    state[BEST] = value
