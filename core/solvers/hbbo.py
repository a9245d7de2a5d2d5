"""Hybrid biogeography-based optimisation, after Lin and Zhang. docs/rivals.md lists what was chosen."""

import numpy as np
from numpy.typing import NDArray

from core.kernels.decoding import Encoding, evaluate
from core.kernels.jit import kernel, source_inlined
from core.kernels.perturbation import perturb, reinsert_jobs, value_under
from core.kernels.population import Population, load_member, store_member
from core.kernels.random_numbers import random_fraction, random_integer, shuffle
from core.kernels.sequences import copy, find, same
from core.kernels.shop import ShopData
from core.kernels.state import UNLIMITED, Indices, SearchState, halted
from core.solvers.construction import empty_population, improve_best, population_by_rules, replace_members
from core.solvers.search import Search

_ESCAPE_MOVES = 2


def run(search: Search, omega: int, mutation: float) -> None:
    encoding, habitats = population_by_rules(search, omega)
    children = empty_population(omega, encoding)
    while search.count_iteration():
        ranking = np.argsort(habitats.values, kind="stable")
        next_generation(search.shop, encoding, habitats, ranking, float(mutation), children, search.state)
        improve_best(search, children, encoding)
        changed, elite = children.values < UNLIMITED, ranking[0]
        changed[elite] = children.values[elite] <= habitats.values[elite]
        replace_members(habitats, children, changed)


@kernel
def donor(rank: int, habitats: int, state: SearchState) -> int:
    """The rank of the habitat from which this one takes immigrants, or its own if it takes none.

    From the best habitat to the worst, immigration rises from 0 to 1 and emigration falls, both linearly.
    """
    if random_integer(state, habitats - 1) >= rank:
        return rank
    while True:
        other = random_integer(state, habitats)
        if other != rank and random_integer(state, habitats) >= other:
            return other


@source_inlined
def relink(shop: ShopData, encoding: Encoding, guide: Indices, state: SearchState) -> int:
    """Swap products into the guide's positions one by one, and keep the best order between the two ends.

    Returns its value, or UNLIMITED if there is none.
    """
    order, products = encoding.order, len(encoding.order)
    kept, least = encoding.scratch[:products], UNLIMITED
    copy(order, kept)
    start = random_integer(state, products)
    for step in range(products):
        position = (start + step) % products
        if order[position] != guide[position]:
            order[find(order, guide[position])] = order[position]
            order[position] = guide[position]
            if same(order, guide) or halted(state):
                break
            value = value_under(shop, encoding, least, state)
            if value < least:
                least = value
                copy(order, kept)
    copy(kept, order)
    return least


@source_inlined
def mutate(shop: ShopData, encoding: Encoding, state: SearchState) -> int:
    """A random product's jobs are shuffled, and then each is inserted at its best place."""
    position = random_integer(state, len(encoding.order))
    product = encoding.order[position]
    shuffle(state, encoding.jobs[shop.first_slot[product] : shop.first_slot[product + 1]])
    return reinsert_jobs(
        shop, encoding, position, evaluate(shop, encoding, len(encoding.order), state), state
    )


@kernel
def next_generation(
    shop: ShopData,
    encoding: Encoding,
    habitats: Population,
    ranking: NDArray[np.int64],
    mutation: float,
    children: Population,
    state: SearchState,
) -> None:
    """Migration, then mutation. A habitat that has neither leaves its child's place empty."""
    children.values[:] = UNLIMITED
    for rank in range(len(ranking)):
        if halted(state):
            return
        habitat, value = ranking[rank], UNLIMITED
        load_member(habitats, habitat, encoding)
        source = donor(rank, len(ranking), state)
        if source != rank:
            value = relink(shop, encoding, habitats.orders[ranking[source]], state)
            if value == UNLIMITED:
                # Without this, all habitats would soon have one product order for ever.
                perturb(shop, encoding, _ESCAPE_MOVES, state)
                value = evaluate(shop, encoding, len(encoding.order), state)
        if random_fraction(state) < mutation and not halted(state):
            value = mutate(shop, encoding, state)
        store_member(children, habitat, encoding, value, 0)
