"""IIG+: IIG's population and greedy steps, with annealing that chooses factories where the station waits.

docs/algorithms.md explains it. Each child gets a short anneal or a long one. An iteration is a fixed amount
of work, and a child's effort grows with the iterations so far, so the search suits any time limit without
knowing it.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.kernels.annealing import MOVES_AN_ITERATION, Checkpoints, Cooling, new_checkpoints
from core.kernels.decoding import Encoding, delayed_products, new_encoding
from core.kernels.explicit import ExplicitSolution, load_incumbent, new_explicit_solution, unassign_from
from core.kernels.greedy import greedy_steps
from core.kernels.jit import inlined, kernel, source_inlined
from core.kernels.population import tournament, worst_member
from core.kernels.random_numbers import random_fraction, random_integer, shuffle
from core.kernels.sequences import copy, same, sort_by
from core.kernels.shop import ShopData
from core.kernels.state import ITERATIONS, Incumbent, Indices, SearchState, must_end
from core.kernels.windows import anneal_windows, find_critical_prefix
from core.solvers.catalog import ALGORITHMS
from core.solvers.flow_shop import FlowShopSearch
from core.solvers.plant_search import PlantSearch
from core.solvers.search import Search

# In mean operation times: the slack that ends the critical prefix, and the temperatures.
_MARGIN = 1.5
_GREEDY_TEMPERATURE, _SHORT_TEMPERATURE, _LONG_TEMPERATURE, _LAST_TEMPERATURE = 0.05, 0.03, 0.2, 0.003
# An anneal's first temperature is drawn from this share of its kind's, up to the whole.
_COOLEST_SHORT, _COOLEST_LONG = 0.15, 0.3
_SHORT_DISTANCE, _LONG_DISTANCE = 8, 24
# At most: the share of effort for long anneals, a child's greedy steps, and `Cooling.order_weight`.
_LONG_SHARE, _GREEDY_STEPS, _ORDER_WEIGHT = 0.8, 30, 12.0
# At most: one child's share of the iterations so far, and a short anneal's moves per critical job cubed.
_SHORT_EFFORT, _LONG_EFFORT, _SHORT_MOVES = 0.05, 0.15, 0.02
# Long anneals pay only with fewer jobs to a product than this.
_FEW_JOBS = 2
# An initial member's products are sorted by keys that are raised at random, by up to this share.
_NOISE = 0.3
# Members differ within their first products, which decide the most.
_DISTINCT_PRODUCTS = 3
# In children.
_PATIENCE = 150
# In iterations.
_SHARING_INTERVAL, _WARM_START, _LEAST_EFFORT = 2000, 2000, 24
# A flow shop's rounds: the first in iterations, the longest for each job squared, and its own search's share.
_FIRST_ROUND, _LONGEST_ROUND, _FLOW_SHOP_SHARE = 100, 30, 0.9

# A population's counters: children since the restart, the least value among them and the child that had it,
# and the iterations that long anneals have had.
_CHILDREN, _LEAST, _LAST_GAIN, _SPENT_LONG = range(4)


class ExplicitPopulation(NamedTuple):
    """A row of genes for each member, and what it takes to make new members."""

    genes: Indices
    values: NDArray[np.int64]
    ages: NDArray[np.int64]
    counters: NDArray[np.int64]
    # For each product: its assembly time, and the time for which it occupies all the factories.
    assembly: NDArray[np.float64]
    load: NDArray[np.float64]
    mean_operation: float
    keys: NDArray[np.float64]
    spare: Indices


def run(search: Search, omega: int, d: int) -> None:
    if search.is_plant:
        PlantSearch(search, omega, d).run()
        return
    algorithm = _IigPlus(search, omega, d)
    if search.kernels.is_flow_shop:
        _run_flow_shop(search, algorithm)
        return
    while True:
        algorithm.advance(_SHARING_INTERVAL)
        if search.must_end():
            return
        if search.share():
            algorithm.accept_incumbent()


def _run_flow_shop(search: Search, algorithm: "_IigPlus") -> None:
    """Rounds that double in length. The population gets what the flow shop's own search leaves of each."""
    flow_shop, length = FlowShopSearch(search), _FIRST_ROUND
    while not search.must_end():
        until = search.iterations + length
        flow_shop.advance(int(_FLOW_SHOP_SHARE * length))
        search.share()
        algorithm.accept_incumbent()
        algorithm.advance(max(1, until - search.iterations))
        length = min(2 * length, _FIRST_ROUND + _LONGEST_ROUND * search.instance.jobs**2)


def warm_start(search: Search) -> None:
    """A short run for another algorithm to start from. It leaves that half of any iteration limit."""
    defaults = {parameter.name: int(parameter.default) for parameter in ALGORITHMS["iig-plus"].parameters}
    limit = search.settings.iterations
    algorithm = PlantSearch(search, **defaults) if search.is_plant else _IigPlus(search, **defaults)
    algorithm.advance(_WARM_START if limit is None else min(_WARM_START, limit // 2))


class _IigPlus:
    def __init__(self, search: Search, omega: int, d: int) -> None:
        self._search, self._d = search, d
        shop, instance = search.shop, search.instance
        solution = self._solution = new_explicit_solution(shop)
        load_incumbent(solution, search.best, instance.product_of)
        self._encoding = new_encoding(shop, solution.order, solution.jobs)._replace(
            order=solution.order, jobs=solution.jobs
        )
        self._checkpoints = new_checkpoints(solution)
        load = np.bincount(instance.product_of, instance.ticks.sum(axis=1)) / (shop.machines * shop.factories)
        self._population = ExplicitPopulation(
            genes=np.tile(solution.genes, (omega, 1)),
            values=np.full(omega, search.best_value, np.int64),
            ages=np.zeros(omega, np.int64),
            counters=np.zeros(4, np.int64),
            assembly=shop.assembly.astype(np.float64),
            load=load,
            mean_operation=float(instance.ticks.mean()) or 1.0,
            keys=np.zeros_like(load),
            spare=solution.genes.copy(),
        )

    def advance(self, iterations: int) -> None:
        search = self._search
        until = search.iterations + iterations
        iterate(
            search.shop,
            self._solution,
            self._encoding,
            self._checkpoints,
            self._population,
            self._d,
            until,
            search.state,
            search.best,
        )

    def accept_incumbent(self) -> None:
        load_incumbent(self._solution, self._search.best, self._search.instance.product_of)
        accept(self._population, self._solution, self._search.best_value, 0)


@inlined
def _random_start(
    shop: ShopData, solution: ExplicitSolution, population: ExplicitPopulation, state: SearchState
) -> None:
    """Products by a noisy blend of their assembly time and their load, and jobs in random order."""
    blend = random_fraction(state)
    for product in range(len(solution.order)):
        key = blend * population.load[product] + (1 - blend) * population.assembly[product]
        population.keys[product] = key * (1 + _NOISE * random_fraction(state))
        shuffle(state, solution.jobs[shop.first_slot[product] : shop.first_slot[product + 1]])
    sort_by(solution.order, population.keys)
    unassign_from(shop, solution, 0)


@source_inlined
def _improve(
    shop: ShopData,
    solution: ExplicitSolution,
    encoding: Encoding,
    checkpoints: Checkpoints,
    population: ExplicitPopulation,
    d: int,
    state: SearchState,
    best: Incumbent,
) -> int:
    """Turn the solution into a child, and return its value.

    A short anneal is cool, and often follows greedy steps. A long one starts hot and cools slowly, which pays
    the more, the more of the jobs are in the critical prefix.
    """
    unit, spent, products = population.mean_operation, state[ITERATIONS], len(solution.order)
    is_initial = population.counters[_CHILDREN] < len(population.values)
    prefix = find_critical_prefix(shop, solution, _MARGIN * unit)
    share = prefix.jobs / len(solution.jobs)
    long_share = _LONG_SHARE * share**2 if len(solution.jobs) < _FEW_JOBS * products else 0.0
    if not is_initial and population.counters[_SPENT_LONG] < long_share * spent:
        effort = max(
            _LEAST_EFFORT, int(min(_LONG_EFFORT * spent, float(prefix.jobs) ** 4 / MOVES_AN_ITERATION))
        )
        population.counters[_SPENT_LONG] += effort
        hot, distance = _LONG_TEMPERATURE * _COOLEST_LONG ** random_fraction(state), _LONG_DISTANCE
    else:
        enough = max(2.0, _SHORT_MOVES * prefix.jobs**3 / MOVES_AN_ITERATION)
        effort = int(min(enough, max(_LEAST_EFFORT, _SHORT_EFFORT * spent)))
        hot, distance = _SHORT_TEMPERATURE * _COOLEST_SHORT ** random_fraction(state), _SHORT_DISTANCE
        steps = min(_GREEDY_STEPS, effort * MOVES_AN_ITERATION // (2 * prefix.products**2))
        if steps and (is_initial or random_integer(state, 2)):
            temperature = _GREEDY_TEMPERATURE * unit * delayed_products(shop, prefix.products // 2, products)
            greedy_steps(
                shop, encoding, population.spare[:products], prefix.products, steps, d, temperature, state
            )
            unassign_from(shop, solution, 0)
            prefix = find_critical_prefix(shop, solution, _MARGIN * unit)
    if shop.summed:
        sort_by(solution.order[prefix.products :], population.assembly)
    cooling = Cooling(
        effort, hot * unit, _LAST_TEMPERATURE * unit, _ORDER_WEIGHT ** ((1 - share) * random_fraction(state))
    )
    return anneal_windows(
        shop, solution, checkpoints, population.spare, prefix, cooling, distance, state, best
    )


@inlined
def _store(
    population: ExplicitPopulation, member: int, solution: ExplicitSolution, value: int, age: int
) -> None:
    copy(solution.genes, population.genes[member])
    population.values[member], population.ages[member] = value, age


@kernel
def accept(population: ExplicitPopulation, solution: ExplicitSolution, value: int, age: int) -> None:
    """The child competes with the member that begins with the same products, or else with the worst."""
    replaced = worst_member(population.values)
    for member in range(len(population.values)):
        if same(solution.order[:_DISTINCT_PRODUCTS], population.genes[member]):
            replaced = member
    if value <= population.values[replaced]:
        _store(population, replaced, solution, value, age)


@kernel
def iterate(
    shop: ShopData,
    solution: ExplicitSolution,
    encoding: Encoding,
    checkpoints: Checkpoints,
    population: ExplicitPopulation,
    d: int,
    until: int,
    state: SearchState,
    best: Incumbent,
) -> None:
    """Make children until the iterations reach `until`. The very first is made from `solution` as it is."""
    counters = population.counters
    while state[ITERATIONS] < until and not must_end(state):
        child, parent = counters[_CHILDREN], -1
        if child >= len(population.values):
            parent = tournament(population.values, population.ages, state)
            copy(population.genes[parent], solution.genes)
        elif state[ITERATIONS]:
            _random_start(shop, solution, population, state)
        value = _improve(shop, solution, encoding, checkpoints, population, d, state, best)
        if parent < 0:
            _store(population, child, solution, value, 0)
        else:
            accept(population, solution, value, population.ages[parent])
        if child == 0 or value < counters[_LEAST]:
            counters[_LEAST], counters[_LAST_GAIN] = value, child
        stalled = child - counters[_LAST_GAIN] > max(_PATIENCE, child // 2)
        counters[_CHILDREN] = 0 if stalled else child + 1
