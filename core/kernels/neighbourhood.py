"""The annealing's neighbourhood: small random changes to an explicit solution. Each can be undone."""

from typing import NamedTuple

import numpy as np

from core.kernels.explicit import UNASSIGNED, ExplicitSolution, assign, job_count, set_gene
from core.kernels.jit import inlined
from core.kernels.random_numbers import random_integer
from core.kernels.shop import ShopData
from core.kernels.state import SearchState

# In a hundred moves. The rest move products, as do those that find nothing to change.
_JOB_SWAPS, _JOB_MOVES, _TAIL_SWAPS = 55, 20, 4
# In a hundred product moves: how many are swaps, and how many leave the product's jobs unassigned.
_PRODUCT_SWAPS, _REASSIGNMENTS = 30, 50


class Window(NamedTuple):
    """The positions `begin` to `end` - 1 of the product order, on which the moves work."""

    begin: int
    end: int
    # Products are exchanged with the positions up to here: `end`, or all of them if the rest never wait.
    limit: int
    # How far a product moves at most.
    distance: int


@inlined
def _any_slot(shop: ShopData, product: int, state: SearchState) -> int:
    return shop.first_slot[np.uint64(product)] + random_integer(state, job_count(shop, product))


@inlined
def _shift(solution: ExplicitSolution, source: int, target: int) -> None:
    gene = solution.genes[np.uint64(source)]
    step = 1 if target > source else -1
    while source != target:
        set_gene(solution, source, solution.genes[np.uint64(source + step)])
        source += step
    set_gene(solution, target, gene)


@inlined
def _exchange(solution: ExplicitSolution, one: int, other: int) -> None:
    gene = solution.genes[np.uint64(one)]
    set_gene(solution, one, solution.genes[np.uint64(other)])
    set_gene(solution, other, gene)


@inlined
def _exchange_factories(solution: ExplicitSolution, one_slot: int, other_slot: int) -> None:
    factories = len(solution.order) + len(solution.jobs)
    _exchange(
        solution,
        factories + solution.jobs[np.uint64(one_slot)],
        factories + solution.jobs[np.uint64(other_slot)],
    )


@inlined
def _swap_jobs(
    shop: ShopData, solution: ExplicitSolution, window: Window, position: int, state: SearchState
) -> bool:
    """Two jobs that are made at about the same time take each other's place."""
    products = len(solution.order)
    near = min(window.end - position, 2 + shop.factories * products // len(solution.jobs))
    other_position = position + random_integer(state, near)
    one = _any_slot(shop, solution.order[np.uint64(position)], state)
    other = _any_slot(shop, solution.order[np.uint64(other_position)], state)
    if other_position == position and one != other:
        _exchange(solution, products + one, products + other)
    elif solution.factory_of[solution.jobs[one]] == solution.factory_of[solution.jobs[other]]:
        return False
    _exchange_factories(solution, one, other)
    return True


@inlined
def _move_job(shop: ShopData, solution: ExplicitSolution, position: int, state: SearchState) -> bool:
    """A job goes to any factory, and any place among its product's jobs."""
    product = solution.order[np.uint64(position)]
    source, target = _any_slot(shop, product, state), _any_slot(shop, product, state)
    job, factory = solution.jobs[np.uint64(source)], random_integer(state, shop.factories)
    if source == target and factory == solution.factory_of[np.uint64(job)]:
        return False
    assign(solution, job, factory)
    _shift(solution, len(solution.order) + source, len(solution.order) + target)
    return True


@inlined
def _swap_factory_tails(
    shop: ShopData, solution: ExplicitSolution, window: Window, position: int, state: SearchState
) -> bool:
    """Two factories exchange all their jobs from one job on."""
    start = _any_slot(shop, solution.order[np.uint64(position)], state)
    one, other = solution.factory_of[solution.jobs[start]], random_integer(state, shop.factories)
    if one == other:
        return False
    for later in range(position, window.end):
        product = solution.order[np.uint64(later)]
        for slot in range(
            start if later == position else shop.first_slot[product], shop.first_slot[product + 1]
        ):
            job = solution.jobs[np.uint64(slot)]
            factory = solution.factory_of[np.uint64(job)]
            if factory == one:
                assign(solution, job, other)
            elif factory == other:
                assign(solution, job, one)
    return True


@inlined
def _sort_into_suffix(shop: ShopData, solution: ExplicitSolution, window: Window, position: int) -> None:
    """Put a product that has left the window in its place: there, shortest assembly first is best."""
    order, target = solution.order, position
    assembly = shop.assembly[order[position]]
    while target + 1 < len(order) and shop.assembly[order[target + 1]] < assembly:
        target += 1
    if target == position:
        while target > window.end and shop.assembly[order[target - 1]] > assembly:
            target -= 1
    _shift(solution, position, target)


@inlined
def _move_product(
    shop: ShopData, solution: ExplicitSolution, window: Window, position: int, state: SearchState
) -> bool:
    """A product moves forwards or backwards, or swaps places with another."""
    span = min(window.distance, window.limit - 1 - position)
    if span < 1:
        return False
    other = position + 1 + random_integer(state, span)
    early, late = solution.order[np.uint64(position)], solution.order[np.uint64(other)]
    kind = random_integer(state, 100)
    # `left` is where a product stands that has just left the window, if `other` lies behind it.
    moved, left = late, other
    if kind < _PRODUCT_SWAPS:
        _exchange(solution, position, other)
        for offset in range(min(job_count(shop, early), job_count(shop, late))):
            _exchange_factories(solution, shop.first_slot[early] + offset, shop.first_slot[late] + offset)
    elif kind & 1:
        moved = early
        _shift(solution, position, other)
    else:
        left = window.end
        _shift(solution, other, position)
    if shop.factories > 1 and random_integer(state, 100) < _REASSIGNMENTS:
        for slot in range(shop.first_slot[moved], shop.first_slot[moved + 1]):
            assign(solution, solution.jobs[np.uint64(slot)], UNASSIGNED)
    if other >= window.end and shop.summed:
        _sort_into_suffix(shop, solution, window, left)
    return True


@inlined
def random_move(
    shop: ShopData, solution: ExplicitSolution, window: Window, position: int, state: SearchState
) -> bool:
    """Change something at a position or behind it. Returns False if nothing could change."""
    kind = random_integer(state, 100)
    if kind < _JOB_SWAPS:
        moved = _swap_jobs(shop, solution, window, position, state)
    elif kind < _JOB_SWAPS + _JOB_MOVES:
        moved = _move_job(shop, solution, position, state)
    else:
        moved = kind < _JOB_SWAPS + _JOB_MOVES + _TAIL_SWAPS and _swap_factory_tails(
            shop, solution, window, position, state
        )
    return moved or _move_product(shop, solution, window, position, state)
