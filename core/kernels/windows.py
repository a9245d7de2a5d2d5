"""Finding the critical prefix of a solution, where effort pays, and annealing it window by window."""

import math
from typing import NamedTuple

from core.kernels.annealing import MOVES_AN_ITERATION, WIDEST_WINDOW, Checkpoints, Cooling, anneal
from core.kernels.decoding import delayed_products
from core.kernels.explicit import (
    ExplicitSolution,
    evaluate_explicit,
    job_count,
    unassign_from,
    update_incumbent_explicit,
)
from core.kernels.jit import inlined, not_inlined
from core.kernels.neighbourhood import Window
from core.kernels.sequences import copy
from core.kernels.shop import ShopData
from core.kernels.state import CURRENT, Incumbent, Indices, SearchState, must_end

_NARROWEST_JOBS = 30
_NARROWEST_PRODUCTS = 4


class CriticalPrefix(NamedTuple):
    """The size of the first part of the product order, behind which the station has jobs to spare."""

    products: int
    jobs: int


@not_inlined
def find_critical_prefix(shop: ShopData, solution: ExplicitSolution, margin: float) -> CriticalPrefix:
    """Up to the last product with less slack than `margin`, and one more. Evaluates the solution."""
    evaluate_explicit(shop, solution)
    products = len(solution.order)
    while products > 1 and solution.slack[products - 1] >= margin:
        products -= 1
    products = min(products + 1, len(solution.order))
    jobs = 0
    for position in range(products):
        jobs += job_count(shop, solution.order[position])
    return CriticalPrefix(products, jobs)


@inlined
def _reassign_suffix(shop: ShopData, solution: ExplicitSolution, spare: Indices, position: int) -> int:
    """From a position on, jobs keep their factories or all take the earliest, whichever is better."""
    kept = evaluate_explicit(shop, solution)
    if position == len(solution.order) or shop.factories == 1:
        return kept
    copy(solution.genes, spare)
    unassign_from(shop, solution, position)
    reassigned = evaluate_explicit(shop, solution)
    if reassigned > kept:
        copy(spare, solution.genes)
    return min(kept, reassigned)


@not_inlined
def anneal_windows(
    shop: ShopData,
    solution: ExplicitSolution,
    checkpoints: Checkpoints,
    spare: Indices,
    prefix: CriticalPrefix,
    cooling: Cooling,
    distance: int,
    state: SearchState,
    best: Incumbent,
) -> int:
    """Anneal the prefix in windows that overlap by half, and return the solution's value.

    More effort affords wider windows. The temperatures are for each product that a wait delays.
    """
    products = len(solution.order)
    jobs = max(_NARROWEST_JOBS, 3 * math.sqrt(cooling.iterations * MOVES_AN_ITERATION / prefix.jobs))
    width = min(WIDEST_WINDOW, max(_NARROWEST_PRODUCTS, int(jobs * prefix.products / prefix.jobs)))
    step = width // 2
    windows = 1 + (max(0, prefix.products - width) + step - 1) // step
    value = 0
    for number in range(windows):
        begin = number * step
        end = min(prefix.products, begin + width)
        window = Window(begin, end, products if end == prefix.products else end, distance)
        weight = delayed_products(shop, (begin + end) // 2, products)
        iterations = max(1, cooling.iterations // windows)
        share = Cooling(iterations, cooling.hot * weight, cooling.cold * weight, cooling.order_weight)
        anneal(shop, solution, checkpoints, window, share, state)
        value = state[CURRENT] = _reassign_suffix(shop, solution, spare, end)
        update_incumbent_explicit(shop, solution, value, state, best)
        if must_end(state):
            break
    return value
