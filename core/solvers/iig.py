"""The improved iterated greedy (IIG) of Dong and Wang, step by step.

docs/algorithms.md lists our reading where the paper is silent.
"""

import numpy as np

from core.kernels.decoding import Encoding, evaluate, new_encoding, update_incumbent
from core.kernels.insertion import (
    decode_prefix,
    insert_product,
    job_local_search,
    product_local_search,
    reinsert_job,
    reinsert_product,
)
from core.kernels.jit import kernel, source_inlined
from core.kernels.perturbation import randomise
from core.kernels.population import (
    Population,
    has_member,
    load_member,
    new_population,
    store_member,
    tournament,
    worst_member,
)
from core.kernels.random_numbers import random_integer
from core.kernels.sequences import copy, find, move
from core.kernels.shop import ShopData
from core.kernels.state import CURRENT, Incumbent, Indices, SearchState, halted, next_iteration
from core.model.instance import Instance
from core.solvers.cds import cds_jobs, jobs_by_product
from core.solvers.destruction import jobs_to_remove
from core.solvers.plant_iig import PlantIig
from core.solvers.search import Search


def run(search: Search, omega: int, d: int, beta: int, random_start: int) -> None:
    jobs = jobs_by_product(search.instance) if random_start else cds_jobs(search)
    if search.is_plant:
        algorithm = PlantIig(search, jobs)
        algorithm.start(omega, products_by_weight(search.instance), bool(random_start))
        algorithm.iterate(d, beta)
        return
    encoding = new_encoding(search.shop, search.best.order, jobs)
    population = new_population(omega, encoding)
    start(search, encoding, population, bool(random_start))
    removals = jobs_to_remove(encoding.size, beta)
    iterate(search.shop, encoding, population, d, removals, search.state, search.best)


def products_by_weight(instance: Instance) -> Indices:
    """Descending by assembly time plus the total processing time of the product's jobs."""
    weights = instance.assembly_ticks.copy()
    np.add.at(weights, instance.product_of, instance.ticks.sum(axis=1))
    return np.argsort(-weights, kind="stable").astype(np.int32)


def share_of_jobs(encoding: Encoding, beta: int) -> Indices:
    """One in beta of each product's jobs, rounded up: what a removed product loses in plain IG."""
    return ((encoding.size + beta - 1) // beta).astype(np.int32)


@source_inlined
def construct(shop: ShopData, encoding: Encoding, heaviest_first: Indices, state: SearchState) -> int:
    """NEH from a random product. After each insertion, a neighbour of the new product is inserted anew."""
    products = len(encoding.order)
    copy(heaviest_first, encoding.order)
    move(encoding.order, random_integer(state, products), 0)
    for count in range(1, products):
        if halted(state):
            break
        product = encoding.order[count]
        value = insert_product(shop, encoding, count, state)
        position = find(encoding.order, product)
        after = position == 0 or (position < count and random_integer(state, 2) == 1)
        reinsert_product(shop, encoding, count + 1, position + 1 if after else position - 1, value, state)
    return evaluate(shop, encoding, products, state)


@kernel
def new_member(
    shop: ShopData, encoding: Encoding, heaviest_first: Indices, at_random: bool, state: SearchState
) -> int:
    """Both kinds of start are in one kernel, so that neither compiles on a run's clock."""
    if not at_random:
        return construct(shop, encoding, heaviest_first, state)
    randomise(shop, encoding, state)
    return evaluate(shop, encoding, len(encoding.order), state)


def start(search: Search, encoding: Encoding, population: Population, at_random: bool = False) -> None:
    """NEH or a random encoding for each member, then both local searches on the best of them."""
    shop, state, best = search.shop, search.state, search.best
    heaviest_first = products_by_weight(search.instance)
    for member in range(len(population.values)):
        value = state[CURRENT] = new_member(shop, encoding, heaviest_first, at_random, state)
        update_incumbent(shop, encoding, value, state, best)
        if search.halted():
            return
        store_member(population, member, encoding, value, 0)
    leader = int(population.values.argmin())
    load_member(population, leader, encoding)
    value = product_local_search(shop, encoding, len(encoding.order), population.values[leader], state, best)
    store_member(population, leader, encoding, job_local_search(shop, encoding, value, state, best), 0)


@kernel
def select(population: Population, state: SearchState) -> int:
    """The member from which the next child is made."""
    return tournament(population.values, population.ages, state)


@kernel
def destroy(shop: ShopData, encoding: Encoding, d: int, removals: Indices, state: SearchState) -> int:
    """Take out d random products, and from each its `removals` of jobs. Returns how many products remain."""
    products = len(encoding.order)
    remaining = products - max(1, min(d, products - 1))
    for count in range(products, remaining, -1):
        move(encoding.order, random_integer(state, count), count - 1)
        product = encoding.order[count - 1]
        first = shop.first_slot[product]
        for _ in range(removals[product]):
            size = encoding.size[product]
            move(encoding.jobs, first + random_integer(state, size), first + size - 1)
            encoding.size[product] -= 1
    return remaining


@kernel
def rebuild(shop: ShopData, encoding: Encoding, remaining: int, state: SearchState) -> int:
    """Insert each removed product at its best position, then its removed jobs at theirs.

    A halt leaves the encoding unfinished.
    """
    value = 0
    for count in range(remaining + 1, len(encoding.order) + 1):
        product = encoding.order[count - 1]
        value = insert_product(shop, encoding, count - 1, state)
        position = find(encoding.order, product)
        clock, bound = decode_prefix(shop, encoding, count, position)
        for slot in range(shop.first_slot[product] + encoding.size[product], shop.first_slot[product + 1]):
            if halted(state):
                return value
            encoding.size[product] += 1
            value = evaluate(shop, encoding, count, state)
            value = reinsert_job(
                shop, encoding, count, position, encoding.jobs[slot], clock, bound, value, state
            )
    return value


@kernel
def accept(population: Population, encoding: Encoding, value: int, age: int) -> None:
    """The child replaces the worst member if it is better and differs from every member."""
    worst = worst_member(population.values)
    if value < population.values[worst] and not has_member(population, encoding):
        store_member(population, worst, encoding, value, age)


@kernel
def iterate(
    shop: ShopData,
    encoding: Encoding,
    population: Population,
    d: int,
    removals: Indices,
    state: SearchState,
    best: Incumbent,
) -> None:
    """The paper's main loop, until the search must end."""
    while next_iteration(state):
        parent = select(population, state)
        load_member(population, parent, encoding)
        remaining = destroy(shop, encoding, d, removals, state)
        product_local_search(
            shop, encoding, remaining, evaluate(shop, encoding, remaining, state), state, best
        )
        value = rebuild(shop, encoding, remaining, state)
        if halted(state):
            return
        update_incumbent(shop, encoding, value, state, best)
        value = state[CURRENT] = job_local_search(shop, encoding, value, state, best)
        accept(population, encoding, value, population.ages[parent])
