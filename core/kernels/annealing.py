"""Simulated annealing on a window of an explicit solution's product order."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.kernels.decoding import copy_times, delayed_products
from core.kernels.explicit import ExplicitSolution, line_start, simulate, time_product, undo
from core.kernels.jit import inlined, not_inlined
from core.kernels.neighbourhood import Window, random_move
from core.kernels.random_numbers import random_fraction, random_integer
from core.kernels.shop import FreeTimes, ShopData, aligned_zeros
from core.kernels.simd import LANE_BITS, LANES, load, store
from core.kernels.state import EVALUATIONS, SearchState, halted, next_iteration

MOVES_AN_ITERATION = 250
WIDEST_WINDOW = 256
# The share of the cooling after which costs are the true ones.
_WEIGHTING_ENDS = 0.77


class Checkpoints(NamedTuple):
    """The times before each position of a window, so that a move is evaluated from where it begins."""

    free_times: FreeTimes
    clocks: NDArray[np.int64]
    wait_cost: NDArray[np.int64]


class Cooling(NamedTuple):
    """A geometric cooling schedule, from the temperature `hot` to `cold`."""

    iterations: int
    hot: float
    cold: float
    # How many times the order's own cost counts at first. Above 1, the order leads and the jobs follow.
    order_weight: float


def new_checkpoints(solution: ExplicitSolution) -> Checkpoints:
    positions = min(WIDEST_WINDOW, len(solution.order)) + 1
    free_times = aligned_zeros(positions * len(solution.free_times), solution.free_times.dtype)
    return Checkpoints(free_times, np.zeros(positions, np.int64), np.zeros(positions, np.int64))


@inlined
def _save(
    solution: ExplicitSolution, checkpoints: Checkpoints, step: int, clock: int, wait_cost: int
) -> None:
    for index in range(0, len(solution.free_times), LANES):
        store(
            checkpoints.free_times, step * len(solution.free_times) + index, load(solution.free_times, index)
        )
    checkpoints.clocks[np.uint64(step)], checkpoints.wait_cost[np.uint64(step)] = clock, wait_cost


@inlined
def _restore(solution: ExplicitSolution, checkpoints: Checkpoints, step: int) -> tuple[int, int]:
    for index in range(0, len(solution.free_times), LANES):
        store(
            solution.free_times, index, load(checkpoints.free_times, step * len(solution.free_times) + index)
        )
    return checkpoints.clocks[np.uint64(step)], checkpoints.wait_cost[np.uint64(step)]


@inlined
def _mean_free_time(shop: ShopData, free_times: FreeTimes) -> float:
    total = 0
    for factory in range(shop.factories):
        start = line_start(shop, factory)
        for machine in range(shop.machines):
            total += free_times[np.uint64(start + machine)] >> LANE_BITS
    return total / (shop.factories * shop.machines)


@inlined
def _reordering(shop: ShopData, solution: ExplicitSolution) -> int:
    """By how much the changes in the undo log have raised the flowtime of assembling back to back."""
    undo_log, products = solution.undo_log, len(solution.order)
    rise = 0
    for entry in range(1, undo_log[0], 3):
        position = undo_log[np.uint64(entry)]
        if position < products:
            old, new = np.uint64(undo_log[np.uint64(entry + 1)]), np.uint64(undo_log[np.uint64(entry + 2)])
            rise += (shop.assembly[new] - shop.assembly[old]) * (products - position)
    return rise


@inlined
def _lead(shop: ShopData, solution: ExplicitSolution, window: Window) -> float:
    """How long after the machines' mean free time the station can start on what follows, and never wait.

    `solution.free_times` must stand at the window's end. For a sum, the middle of the rest stands for it all.
    """
    products = len(solution.order)
    end = (window.end + products + 1) // 2 if shop.summed else products
    free = _mean_free_time(shop, solution.free_times)
    clock = simulate(shop, solution, window.end, end, 0)[0]
    for position in range(window.end, end):
        clock -= shop.assembly[solution.order[position]]
    return clock - free


@not_inlined
def anneal(
    shop: ShopData,
    solution: ExplicitSolution,
    checkpoints: Checkpoints,
    window: Window,
    cooling: Cooling,
    state: SearchState,
) -> None:
    """Try random moves while cooling. What follows the window is estimated, and never timed."""
    products, begin, end = len(solution.order), window.begin, window.end
    copy_times(solution.initial_free, solution.free_times)
    clock = simulate(shop, solution, 0, begin, 0)[0]
    _save(solution, checkpoints, 0, clock, 0)
    saved = begin
    clock, wait_cost = simulate(shop, solution, begin, end, clock)
    # The cost of waiting, in the window and behind it. The order's own cost is followed by differences.
    waiting = float(wait_cost)
    lead, delayed_behind = 0.0, 0
    if window.limit < products:
        free = _mean_free_time(shop, solution.free_times)
        lead, delayed_behind = _lead(shop, solution, window), delayed_products(shop, end, products)
        waiting += delayed_behind * max(0.0, free + lead - clock)
    for iteration in range(cooling.iterations):
        if not next_iteration(state):
            return
        progress = (iteration + 1) / cooling.iterations
        temperature = cooling.hot * (cooling.cold / cooling.hot) ** progress
        order_weight = shop.summed * cooling.order_weight ** max(0.0, 1 - progress / _WEIGHTING_ENDS)
        for _ in range(MOVES_AN_ITERATION):
            if halted(state):
                return
            changed = begin + random_integer(state, end - begin)
            if end < window.limit:
                # The last products have slack, so the first ones get more of the moves.
                changed = min(changed, begin + random_integer(state, end - begin))
            if not random_move(shop, solution, window, changed, state):
                continue
            state[EVALUATIONS] += 1
            # Drawing the threshold first lets a move be abandoned as soon as its cost passes it.
            allowed = (
                waiting
                - order_weight * _reordering(shop, solution)
                - temperature * math.log(random_fraction(state))
            )
            position = min(saved, changed)
            clock, wait_cost = _restore(solution, checkpoints, position - begin)
            while position < end and wait_cost <= allowed:
                if saved < position <= changed:
                    saved = position
                    _save(solution, checkpoints, position - begin, clock, wait_cost)
                product = solution.order[np.uint64(position)]
                wait = max(0, time_product(shop, solution, product) - clock)
                wait_cost += wait * delayed_products(shop, position, products)
                clock += wait + shop.assembly[np.uint64(product)]
                position += 1
            total = float(wait_cost)
            if delayed_behind and total <= allowed:
                total += delayed_behind * max(0.0, _mean_free_time(shop, solution.free_times) + lead - clock)
            if position == end and total <= allowed:
                waiting, saved = total, min(saved, changed)
                solution.undo_log[0] = 0
            else:
                undo(solution)
