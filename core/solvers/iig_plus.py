"""IIG+: IIG's population and greedy steps, with annealing that chooses factories where the station waits.

docs/algorithms.md explains it. An iteration is a fixed amount of work, and a child's effort grows with the
iterations so far, so the search suits any time limit without knowing it.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.kernels.annealing import MOVES_AN_ITERATION, Cooling, Trail, new_trail
from core.kernels.board import ITERATIONS, Board, Incumbent, Indices, must_end
from core.kernels.chance import below, shuffle, uniform
from core.kernels.decoding import Plan, delayed_products, new_plan
from core.kernels.greedy import greedy_steps
from core.kernels.jit import inlined, kernel, spliced
from core.kernels.layout import Layout, load_incumbent, new_layout, open_from
from core.kernels.population import tournament, worst_member
from core.kernels.sequences import copy, same, sort_by
from core.kernels.shop import Shop
from core.kernels.sweep import find_front, sweep
from core.solvers.catalog import ALGORITHMS
from core.solvers.search import Search

# In mean operation times: the slack that ends the front, and the temperatures.
_MARGIN = 1.5
_GREEDY_HEAT, _BRIEF_HEAT, _DEEP_HEAT, _COLD = 0.05, 0.03, 0.2, 0.003
# A child's temperature is drawn from this share of its kind's, up to the whole.
_MILDEST_BRIEF, _MILDEST_DEEP = 0.15, 0.3
_BRIEF_DISTANCE, _DEEP_DISTANCE = 8, 24
# At most: the share of effort for deep children, a child's greedy steps, and the pull of the order.
_DEEP_SHARE, _GREEDY_STEPS, _PULL = 0.8, 30, 12.0
# At most: one child's share of the iterations so far, and a brief one's moves per front job cubed.
_BRIEF_EFFORT, _DEEP_EFFORT, _BRIEF_MOVES = 0.05, 0.15, 0.02
# A founder's products are sorted by keys that are raised at random, by up to this share.
_NOISE = 0.3
# Members differ within their first products, which decide the most.
_HEAD = 3
# In children.
_PATIENCE = 150
# In iterations.
_SHARING_INTERVAL, _HEAD_START, _LEAST_EFFORT = 2000, 2000, 24

# The tallies of a pool: children since the restart, the least value among them and the child that had it,
# and the iterations that deep children have had.
_CHILDREN, _LEAST, _LAST_GAIN, _SPENT_DEEP = range(4)


class Pool(NamedTuple):
    """The population, a row of genes for each member, and what breeding it needs."""

    genes: Indices
    values: NDArray[np.int64]
    ages: NDArray[np.int64]
    tallies: NDArray[np.int64]
    # For each product: its assembly time, and the time for which it occupies all the factories.
    assembly: NDArray[np.float64]
    load: NDArray[np.float64]
    mean_operation: float
    keys: NDArray[np.float64]
    spare: Indices


def run(search: Search, omega: int, d: int) -> None:
    breeding = _Breeding(search, omega, d)
    while True:
        breeding.advance(_SHARING_INTERVAL)
        if search.must_end():
            return
        if search.share():
            breeding.welcome_best()


def head_start(search: Search) -> None:
    """A short run for another algorithm to start from. It leaves that half of any iteration limit."""
    defaults = {parameter.name: int(parameter.default) for parameter in ALGORITHMS["iig-plus"].parameters}
    limit = search.settings.iterations
    _Breeding(search, **defaults).advance(_HEAD_START if limit is None else min(_HEAD_START, limit // 2))


class _Breeding:
    def __init__(self, search: Search, omega: int, d: int) -> None:
        self._search, self._d = search, d
        shop, instance = search.shop, search.instance
        layout = self._layout = new_layout(shop)
        load_incumbent(layout, search.best, instance.product_of)
        self._plan = new_plan(shop, layout.order, layout.jobs)._replace(order=layout.order, jobs=layout.jobs)
        self._trail = new_trail(layout)
        load = np.bincount(instance.product_of, instance.ticks.sum(axis=1)) / (shop.machines * shop.factories)
        self._pool = Pool(
            genes=np.tile(layout.genes, (omega, 1)),
            values=np.full(omega, search.best_value, np.int64),
            ages=np.zeros(omega, np.int64),
            tallies=np.zeros(4, np.int64),
            assembly=shop.assembly.astype(np.float64),
            load=load,
            mean_operation=float(instance.ticks.mean()) or 1.0,
            keys=np.zeros_like(load),
            spare=layout.genes.copy(),
        )

    def advance(self, iterations: int) -> None:
        search = self._search
        until = search.iterations + iterations
        breed(
            search.shop,
            self._layout,
            self._plan,
            self._trail,
            self._pool,
            self._d,
            until,
            search.board,
            search.best,
        )

    def welcome_best(self) -> None:
        load_incumbent(self._layout, self._search.best, self._search.instance.product_of)
        accept(self._pool, self._layout, self._search.best_value, 0)


@inlined
def _start_afresh(shop: Shop, layout: Layout, pool: Pool, board: Board) -> None:
    """Products by a noisy blend of their assembly time and their load, and jobs in random order."""
    blend = uniform(board)
    for product in range(len(layout.order)):
        key = blend * pool.load[product] + (1 - blend) * pool.assembly[product]
        pool.keys[product] = key * (1 + _NOISE * uniform(board))
        shuffle(board, layout.jobs[shop.first[product] : shop.first[product + 1]])
    sort_by(layout.order, pool.keys)
    open_from(shop, layout, 0)


@spliced
def _improve(
    shop: Shop, layout: Layout, plan: Plan, trail: Trail, pool: Pool, d: int, board: Board, best: Incumbent
) -> int:
    """Turn the layout into a child, and return its value.

    A brief child is mild annealing, often after greedy steps. A deep one melts its parent and cools slowly,
    which pays the more, the more of the jobs are in the front.
    """
    unit, spent, products = pool.mean_operation, board[ITERATIONS], len(layout.order)
    founder = pool.tallies[_CHILDREN] < len(pool.values)
    front = find_front(shop, layout, _MARGIN * unit)
    share = front.jobs / len(layout.jobs)
    if not founder and pool.tallies[_SPENT_DEEP] < _DEEP_SHARE * share**2 * spent:
        effort = max(
            _LEAST_EFFORT, int(min(_DEEP_EFFORT * spent, float(front.jobs) ** 4 / MOVES_AN_ITERATION))
        )
        pool.tallies[_SPENT_DEEP] += effort
        heat, distance = _DEEP_HEAT * _MILDEST_DEEP ** uniform(board), _DEEP_DISTANCE
    else:
        enough = max(2.0, _BRIEF_MOVES * front.jobs**3 / MOVES_AN_ITERATION)
        effort = int(min(enough, max(_LEAST_EFFORT, _BRIEF_EFFORT * spent)))
        heat, distance = _BRIEF_HEAT * _MILDEST_BRIEF ** uniform(board), _BRIEF_DISTANCE
        steps = min(_GREEDY_STEPS, effort * MOVES_AN_ITERATION // (2 * front.products**2))
        if steps and (founder or below(board, 2)):
            temperature = _GREEDY_HEAT * unit * delayed_products(shop, front.products // 2, products)
            greedy_steps(shop, plan, pool.spare[:products], front.products, steps, d, temperature, board)
            open_from(shop, layout, 0)
            front = find_front(shop, layout, _MARGIN * unit)
    if shop.flowtime:
        sort_by(layout.order[front.products :], pool.assembly)
    cooling = Cooling(effort, heat * unit, _COLD * unit, _PULL ** ((1 - share) * uniform(board)))
    return sweep(shop, layout, trail, pool.spare, front, cooling, distance, board, best)


@inlined
def _store(pool: Pool, member: int, layout: Layout, value: int, age: int) -> None:
    copy(layout.genes, pool.genes[member])
    pool.values[member], pool.ages[member] = value, age


@kernel
def accept(pool: Pool, layout: Layout, value: int, age: int) -> None:
    """The child competes with the member that begins with the same products, or else with the worst."""
    rival = worst_member(pool.values)
    for member in range(len(pool.values)):
        if same(layout.order[:_HEAD], pool.genes[member]):
            rival = member
    if value <= pool.values[rival]:
        _store(pool, rival, layout, value, age)


@kernel
def breed(
    shop: Shop,
    layout: Layout,
    plan: Plan,
    trail: Trail,
    pool: Pool,
    d: int,
    until: int,
    board: Board,
    best: Incumbent,
) -> None:
    """Make children until the iterations reach `until`. The very first is made from `layout` as it is."""
    tallies = pool.tallies
    while board[ITERATIONS] < until and not must_end(board):
        child, parent = tallies[_CHILDREN], -1
        if child >= len(pool.values):
            parent = tournament(pool.values, pool.ages, board)
            copy(pool.genes[parent], layout.genes)
        elif board[ITERATIONS]:
            _start_afresh(shop, layout, pool, board)
        value = _improve(shop, layout, plan, trail, pool, d, board, best)
        if parent < 0:
            _store(pool, child, layout, value, 0)
        else:
            accept(pool, layout, value, pool.ages[parent])
        if child == 0 or value < tallies[_LEAST]:
            tallies[_LEAST], tallies[_LAST_GAIN] = value, child
        stalled = child - tallies[_LAST_GAIN] > max(_PATIENCE, child // 2)
        tallies[_CHILDREN] = 0 if stalled else child + 1
