"""Invasive weeds with hybrid search, after Sang and others. docs/rivals.md lists what was chosen."""

import numpy as np
from numpy.typing import NDArray

from core.kernels.decoding import Encoding
from core.kernels.jit import kernel
from core.kernels.perturbation import perturb, value_under
from core.kernels.population import Population, load_member, store_member, worst_member
from core.kernels.shop import ShopData
from core.kernels.state import UNLIMITED, SearchState, halted
from core.solvers.construction import empty_population, improve_best, population_by_rules
from core.solvers.search import Search

_INITIAL_MOVES = 2


def run(search: Search, first_plants: int, plants: int, seeds: int, moves: int) -> None:
    encoding, colony = population_by_rules(search, min(first_plants, plants), _INITIAL_MOVES)
    # No more seeds than this can survive, so no more are kept.
    seedbed, source = empty_population(plants, encoding), empty_population(1, encoding)
    while search.count_iteration():
        counts = seed_counts(colony.values, seeds)
        sow(search.shop, encoding, colony, counts, moves, source, seedbed, search.state)
        improve_best(search, seedbed, encoding)
        colony = survivors(colony, seedbed)


def seed_counts(values: NDArray[np.int64], most: int) -> NDArray[np.int64]:
    """From 1 for the worst plant to `most` for the best, linear in the value."""
    span = values.max() - values.min()
    shares = (values.max() - values) / span if span else np.full(len(values), 0.5)
    return 1 + ((most - 1) * shares).astype(np.int64)


@kernel
def sow(
    shop: ShopData,
    encoding: Encoding,
    colony: Population,
    counts: NDArray[np.int64],
    moves: int,
    source: Population,
    seedbed: Population,
    state: SearchState,
) -> None:
    """Fill the seedbed with the best seeds. A seed that beats its plant becomes the `source` of the next."""
    seedbed.values[:] = UNLIMITED
    worst = 0
    for plant in range(len(counts)):
        load_member(colony, plant, encoding)
        store_member(source, 0, encoding, colony.values[plant], 0)
        for _ in range(counts[plant]):
            if halted(state):
                return
            load_member(source, 0, encoding)
            perturb(shop, encoding, moves, state)
            value = value_under(shop, encoding, max(seedbed.values[worst], source.values[0]), state)
            if value < source.values[0]:
                store_member(source, 0, encoding, value, 0)
            if value < seedbed.values[worst]:
                store_member(seedbed, worst, encoding, value, 0)
                worst = worst_member(seedbed.values)


def survivors(colony: Population, seedbed: Population) -> Population:
    """The best of both, as many as the seedbed has places. A seed wins a tie."""
    values = np.concatenate([seedbed.values, colony.values])
    kept = np.argsort(values, kind="stable")[: len(seedbed.values)]
    kept = kept[values[kept] < UNLIMITED]
    orders = np.concatenate([seedbed.orders, colony.orders])
    jobs = np.concatenate([seedbed.jobs, colony.jobs])
    return Population(orders[kept], jobs[kept], values[kept], np.zeros(len(kept), np.int64))
