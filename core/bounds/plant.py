"""Lower bounds for plants, from each product's earliest finish and the load on machines and stations."""

import numpy as np
from numpy.typing import NDArray

from core.bounds.demand import Demand
from core.bounds.relaxation import Relaxation
from core.model.instance import Instance
from core.model.objectives import Bound
from core.model.past import Started
from core.model.schedule import Schedule
from core.model.times import Ticks

# A sum is bounded by this many of the busiest machines, at as many moments as these steps allow.
_BUSIEST = 6
_MOST_STEPS = 3 * 10**6
_FEWEST_MOMENTS, _MOST_MOMENTS = 32, 2048


def plant_bound(instance: Instance, fixed: Started, kinds: tuple[Bound, ...]) -> int:
    """The highest of these kinds, for the schedules that keep the fixed work."""
    relaxation = Relaxation(instance, fixed)
    zero = np.zeros(instance.products, np.int64)
    counted_from = {Bound.SUM_OF_ENDS: zero, Bound.SUM_PAST_DUE: instance.rules.due}
    return max(
        _last_end(relaxation)
        if kind is Bound.LAST_END
        else _sum_past(relaxation, counted_from[kind], instance.weights)
        for kind in kinds
    )


def fixed_work(schedule: Schedule, frozen: int) -> Started:
    """Its past, with the frozen work added as if that had started too."""
    instance, head = schedule.instance, schedule.head(frozen)
    fixed = Started(schedule.past, instance)
    jobs, products = [job for line in head.factories for job in line], list(head.product_order)
    fixed.operations[jobs], fixed.earliest[jobs] = ~instance.skips[jobs], schedule.start[jobs]
    fixed.assemblies[products], fixed.assembly_earliest[products] = True, schedule.assembly_start[products]
    fixed.factory_of[jobs] = schedule.factory_of[jobs]
    fixed.station_of[products] = schedule.station_of[products]
    return fixed


def _last_end(relaxation: Relaxation) -> int:
    end = int(relaxation.finishes.max())
    for demand in relaxation.demands:
        end = int(demand.accumulated().done(np.full(len(demand.loads), end)).max())
    return end


def _sum_past(relaxation: Relaxation, due: Ticks, weights: Ticks) -> int:
    """What each product costs on its own, plus for each later tick the weight that cannot be done yet."""
    alone = int((weights * (relaxation.finishes - due).clip(0)).sum())
    costs_from = np.maximum(relaxation.finishes, due)
    last = _last_end(relaxation)
    products = np.flatnonzero((weights > 0) & (costs_from < last))
    if not len(products):
        return alone
    costs_from, weights = costs_from[products], weights[products]
    moments = _moments(costs_from, last)
    costing = costs_from <= moments[:-1, None]
    undone = np.zeros(len(costing), np.int64)
    for demand, whole in _busiest([each.only(products) for each in relaxation.demands], int(moments[0])):
        left_out = _weight_left_out(demand.loads, weights, costing, whole.capacity(moments[1:] - 1))
        np.maximum(undone, left_out, out=undone)
    return alone + int((undone * np.diff(moments)).sum())


def _moments(costs_from: Ticks, last: int) -> Ticks:
    """Evenly spaced up to the last, and as far as there is room those at which a product begins to cost."""
    count = min(max(_MOST_STEPS // (_BUSIEST * len(costs_from)), _FEWEST_MOMENTS), _MOST_MOMENTS)
    first = int(costs_from.min())
    even = np.arange(first, last, -(-(last - first) // count))
    return np.unique(np.concatenate([even, costs_from[: count // 4], [last]]))


def _busiest(demands: list[Demand], first: int) -> list[tuple[Demand, Demand]]:
    """Those that take longest, each with the same as one load."""
    pairs = [(each, each.accumulated().only(np.array([-1]))) for each in demands]
    if len(pairs) > _BUSIEST:
        pairs.sort(key=lambda pair: -int(pair[1].done(np.array([first]))[0]))
    return pairs[:_BUSIEST]


def _weight_left_out(
    loads: Ticks, weights: Ticks, costing: NDArray[np.bool_], capacities: NDArray[np.float64]
) -> Ticks:
    """For each capacity, a knapsack of the products in its row of `costing`, which may be split."""
    order = np.flatnonzero(loads)
    order = order[np.argsort(loads[order] / weights[order])]
    taken = costing[:, order] * loads[order].astype(float)
    excess = (taken.cumsum(axis=1) - capacities[:, None]).clip(0, taken)
    # Weights are whole, so a part of one counts in full, once it is more than a rounding error.
    return np.ceil((excess * (weights[order] / loads[order])).sum(axis=1) - 1e-4).astype(np.int64)
