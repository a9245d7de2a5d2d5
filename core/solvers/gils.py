"""Group iterated local search, after Huang, Pan and others. docs/rivals.md lists what was chosen."""

from core.kernels.decoding import Encoding, evaluate
from core.kernels.insertion import job_local_search, product_local_search
from core.kernels.jit import kernel
from core.kernels.perturbation import perturb
from core.kernels.population import Population, load_member, store_member, tournament
from core.kernels.shop import ShopData
from core.kernels.state import CURRENT, Incumbent, SearchState, next_iteration
from core.solvers.construction import population_by_neh, sorted_encoding
from core.solvers.iig import products_by_weight
from core.solvers.search import Search


def run(search: Search, omega: int, moves: int) -> None:
    instance = search.instance
    encoding = sorted_encoding(search, products_by_weight(instance)[::-1], instance.ticks.sum(axis=1))
    iterate(
        search.shop,
        encoding,
        population_by_neh(search, encoding, omega, moves),
        moves,
        search.state,
        search.best,
    )


@kernel
def iterate(
    shop: ShopData, encoding: Encoding, group: Population, moves: int, state: SearchState, best: Incumbent
) -> None:
    """Select, perturb, search locally and keep a gain, until the search must end."""
    products = len(encoding.order)
    while next_iteration(state):
        parent = tournament(group.values, group.ages, state)
        load_member(group, parent, encoding)
        perturb(shop, encoding, moves, state)
        value = product_local_search(
            shop, encoding, products, evaluate(shop, encoding, products, state), state, best
        )
        value = state[CURRENT] = job_local_search(shop, encoding, value, state, best)
        if value < group.values[parent]:
            store_member(group, parent, encoding, value, group.ages[parent])
