"""How the rivals of IIG build a population and improve its best. A halt leaves a valid encoding."""

import numpy as np
from numpy.typing import NDArray

from core.kernels.decoding import Encoding, evaluate, new_encoding, update_incumbent
from core.kernels.insertion import (
    decode_prefix,
    insert_product,
    job_local_search,
    product_local_search,
    reinsert_job,
)
from core.kernels.perturbation import perturb, randomise
from core.kernels.population import Population, load_member, new_population, store_member
from core.kernels.state import CURRENT, UNLIMITED, Indices
from core.solvers.search import Search


def empty_population(size: int, encoding: Encoding) -> Population:
    """A place with no member has the value UNLIMITED."""
    population = new_population(size, encoding)
    population.values[:] = UNLIMITED
    return population


def sorted_encoding(search: Search, order: Indices, job_keys: NDArray[np.int64]) -> Encoding:
    """Inside each product, the jobs ascend by their keys."""
    jobs = np.lexsort((job_keys, search.instance.product_of)).astype(np.int32)
    return new_encoding(search.shop, order, jobs)


def insert_jobs(search: Search, encoding: Encoding) -> NDArray[np.int64]:
    """NEH inside each product: its jobs, in turn, go where it is ready soonest if it is made first.

    Returns those times.
    """
    shop, state = search.shop, search.state
    ready = np.zeros(len(encoding.order), np.int64)
    alone = encoding._replace(order=encoding.order.copy(), size=np.zeros_like(encoding.size))
    for product in range(len(ready)):
        alone.order[0] = product
        for slot in range(shop.first_slot[product], shop.first_slot[product + 1]):
            if search.halted():
                return ready
            alone.size[product] += 1
            value = evaluate(shop, alone, 1, state)
            clock, bound = decode_prefix(shop, alone, 1, 0)
            value = reinsert_job(shop, alone, 1, 0, alone.jobs[slot], clock, bound, value, state)
            ready[product] = value - shop.assembly[product]
    return ready


def insert_products(search: Search, encoding: Encoding) -> None:
    """NEH: each product in turn goes to its best position among those before it."""
    for count in range(1, len(encoding.order)):
        if search.halted():
            return
        insert_product(search.shop, encoding, count, search.state)


def add_member(search: Search, population: Population, member: int, encoding: Encoding) -> None:
    """Evaluate the encoding and store it as that member, and as the incumbent if it is better."""
    value = search.state[CURRENT] = evaluate(search.shop, encoding, len(encoding.order), search.state)
    update_incumbent(search.shop, encoding, value, search.state, search.best)
    store_member(population, member, encoding, value, 0)


def improve_best(search: Search, population: Population, encoding: Encoding) -> None:
    """The best member gets the product local search, then the job local search until it gains nothing."""
    shop, state, best = search.shop, search.state, search.best
    member = int(population.values.argmin())
    before = int(population.values[member])
    if before == UNLIMITED:
        return
    load_member(population, member, encoding)
    update_incumbent(shop, encoding, before, state, best)
    value = product_local_search(shop, encoding, len(encoding.order), before, state, best)
    before = UNLIMITED
    while value < before and not search.halted():
        before, value = value, job_local_search(shop, encoding, value, state, best)
    store_member(population, member, encoding, value, 0)
    state[CURRENT] = value


def population_by_neh(search: Search, encoding: Encoding, size: int, moves: int = 0) -> Population:
    """One member by NEH on the encoding's jobs and products, and perturbed copies of it."""
    population = empty_population(size, encoding)
    add_member(search, population, 0, encoding)
    insert_jobs(search, encoding)
    insert_products(search, encoding)
    add_member(search, population, 0, encoding)
    for member in range(1, size):
        if search.halted():
            break
        load_member(population, 0, encoding)
        perturb(search.shop, encoding, moves, search.state)
        add_member(search, population, member, encoding)
    improve_best(search, population, encoding)
    return population


def population_by_rules(search: Search, size: int, moves: int | None = None) -> tuple[Encoding, Population]:
    """One member by shortest assembly first, and one by earliest readiness.

    The others are copies of these two, perturbed by `moves`, or without that random.
    """
    shop, state = search.shop, search.state
    by_assembly = np.argsort(shop.assembly, kind="stable").astype(np.int32)
    encoding = sorted_encoding(search, by_assembly, search.instance.ticks.sum(axis=1))
    population = empty_population(size, encoding)
    by_readiness = np.argsort(insert_jobs(search, encoding), kind="stable")
    for member in range(size):
        if member == 1:
            encoding.order[:] = by_readiness
        elif member and moves is None:
            randomise(shop, encoding, state)
        elif member and moves:
            load_member(population, member % 2, encoding)
            perturb(shop, encoding, moves, state)
        add_member(search, population, member, encoding)
        if search.halted():
            break
    improve_best(search, population, encoding)
    return encoding, population


def replace_members(population: Population, children: Population, chosen: NDArray[np.bool_]) -> None:
    """The chosen children replace the members in the same places."""
    population.orders[chosen] = children.orders[chosen]
    population.jobs[chosen] = children.jobs[chosen]
    population.values[chosen] = children.values[chosen]
