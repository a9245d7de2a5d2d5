"""The competitive memetic algorithm, after Deng, Wang and others. docs/rivals.md lists what was chosen."""

import numpy as np
from numpy.typing import NDArray

from core.kernels.decoding import Encoding, decode
from core.kernels.insertion import decode_prefix, reinsert_product
from core.kernels.jit import kernel, source_inlined
from core.kernels.perturbation import perturb, reinsert_jobs
from core.kernels.population import Population, load_member, store_member
from core.kernels.random_numbers import random_integer
from core.kernels.sequences import copy, find
from core.kernels.shop import ShopData
from core.kernels.state import EVALUATIONS, UNLIMITED, Indices, SearchState, halted
from core.solvers.construction import empty_population, improve_best, population_by_rules, replace_members
from core.solvers.search import Search


def run(search: Search, omega: int, moves: int) -> None:
    encoding, ring = population_by_rules(search, omega)
    children = empty_population(omega, encoding)
    while search.count_iteration():
        next_generation(search.shop, encoding, ring, moves, children, search.state)
        improve_best(search, children, encoding)
        replace_members(ring, children, children.values <= ring.values)


@kernel
def winner(values: NDArray[np.int64], member: int) -> int:
    """The best of a member and its two neighbours on the ring. The member wins a tie."""
    best = member
    for neighbour in ((member - 1) % len(values), (member + 1) % len(values)):
        if values[neighbour] < values[best]:
            best = neighbour
    return best


@kernel
def learn(shop: ShopData, encoding: Encoding, order: Indices, jobs: Indices, begin: int, end: int) -> None:
    """Take over a teacher's products at some positions, with their job orders. The rest stay in order."""
    products = len(order)
    taught = encoding.scratch[:products]
    taught[:] = 0
    for product in order[begin:end]:
        taught[product] = 1
        for slot in range(shop.first_slot[product], shop.first_slot[product + 1]):
            encoding.jobs[slot] = jobs[slot]
    others = 0
    for position in range(products):
        if not taught[encoding.order[position]]:
            encoding.order[others] = encoding.order[position]
            others += 1
    for position in range(products - 1, end - 1, -1):
        encoding.order[position] = encoding.order[position - (end - begin)]
    copy(order[begin:end], encoding.order[begin:end])


@source_inlined
def critical_position(shop: ShopData, encoding: Encoding, state: SearchState) -> tuple[int, int]:
    """One of the positions at which the station waits, at random, and the encoding's value."""
    count = len(encoding.order)
    clock, value = decode_prefix(shop, encoding, count, 0)
    chosen = waits = 0
    for position in range(count):
        before = value
        clock, value = decode(
            shop, encoding, encoding.before_product, position, position + 1, count, clock, value, UNLIMITED
        )
        if value > before:
            waits += 1
            if random_integer(state, waits) == 0:
                chosen = position
    return chosen, value


@kernel
def next_generation(
    shop: ShopData, encoding: Encoding, ring: Population, moves: int, children: Population, state: SearchState
) -> None:
    """A loser learns and a winner explores. Then a critical product and its jobs are inserted anew."""
    children.values[:] = UNLIMITED
    products = len(encoding.order)
    for member in range(len(ring.values)):
        if halted(state):
            return
        load_member(ring, member, encoding)
        teacher = winner(ring.values, member)
        if teacher == member:
            perturb(shop, encoding, moves, state)
        else:
            one, other = random_integer(state, products), random_integer(state, products)
            learn(
                shop, encoding, ring.orders[teacher], ring.jobs[teacher], min(one, other), max(one, other) + 1
            )
        position, value = critical_position(shop, encoding, state)
        state[EVALUATIONS] += 1
        product = encoding.order[position]
        value = reinsert_product(shop, encoding, products, position, value, state)
        value = reinsert_jobs(shop, encoding, find(encoding.order, product), value, state)
        store_member(children, member, encoding, value, 0)
