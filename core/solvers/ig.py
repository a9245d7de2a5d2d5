"""Plain iterated greedy, after Ruiz and Stützle. docs/rivals.md lists what was chosen."""

import math

from core.kernels.decoding import Encoding, update_incumbent
from core.kernels.insertion import job_local_search, product_local_search
from core.kernels.jit import kernel
from core.kernels.population import Population, load_member, store_member
from core.kernels.random_numbers import random_fraction
from core.kernels.shop import ShopData
from core.kernels.state import CURRENT, Incumbent, Indices, SearchState, halted, next_iteration
from core.solvers.construction import population_by_neh, sorted_encoding
from core.solvers.iig import destroy, products_by_weight, rebuild, share_of_jobs
from core.solvers.search import Search


def run(search: Search, d: int, temperature: float) -> None:
    instance, shop = search.instance, search.shop
    encoding = sorted_encoding(search, products_by_weight(instance), -instance.ticks.sum(axis=1))
    current = population_by_neh(search, encoding, 1)
    scaled_temperature = temperature * temperature_unit(search)
    iterate(
        shop, encoding, current, d, share_of_jobs(encoding, 2), scaled_temperature, search.state, search.best
    )


def temperature_unit(search: Search) -> float:
    """A tenth of the mean operation time, for each product that a delay holds up on average."""
    delayed = (search.instance.products + 1) / 2 if search.shop.summed else 1
    return float(search.instance.ticks.mean()) / 10 * delayed


@kernel
def accepts(loss: int, scaled_temperature: float, state: SearchState) -> bool:
    """Always if nothing is lost, and otherwise with the chance exp(-loss / temperature)."""
    return loss <= -scaled_temperature * math.log(random_fraction(state))


@kernel
def iterate(
    shop: ShopData,
    encoding: Encoding,
    current: Population,
    d: int,
    removals: Indices,
    scaled_temperature: float,
    state: SearchState,
    best: Incumbent,
) -> None:
    """Destroy, rebuild, search locally and accept, until the search must end."""
    while next_iteration(state):
        load_member(current, 0, encoding)
        value = rebuild(shop, encoding, destroy(shop, encoding, d, removals, state), state)
        if halted(state):
            return
        update_incumbent(shop, encoding, value, state, best)
        value = product_local_search(shop, encoding, len(encoding.order), value, state, best)
        value = state[CURRENT] = job_local_search(shop, encoding, value, state, best)
        if accepts(value - current.values[0], scaled_temperature, state):
            store_member(current, 0, encoding, value, 0)
