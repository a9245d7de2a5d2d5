"""The tuned kernels against plain numba loops that evaluate every candidate in full.

python -m tests.benchmarks.kernels sang81
"""

import sys
import time
from pathlib import Path
from statistics import geometric_mean

import numpy as np
from numba import njit

from core.formats.loading import load_instance
from core.kernels.decoding import evaluate
from core.kernels.insertion import reinsert_product
from core.kernels.sequences import copy, move
from core.solvers import iig
from tests.core.kernels.encodings import Bench

PLANS = 20
REPEATS = 5


@njit(inline="always")
def first_to_finish(times, job, free, ends, across):
    """In either nesting of the loops: which is faster depends on the shape."""
    if across:
        ends[:] = 0
        for machine in range(free.shape[1]):
            for factory in range(free.shape[0]):
                ends[factory] = max(ends[factory], free[factory, machine]) + times[job, machine]
    else:
        for factory in range(free.shape[0]):
            end = 0
            for machine in range(free.shape[1]):
                end = max(end, free[factory, machine]) + times[job, machine]
            ends[factory] = end
    best = 0
    for factory in range(1, len(ends)):
        if ends[factory] < ends[best]:
            best = factory
    return best


@njit(nogil=True)
def plain_value(times, assembly, first, ends, across, order, jobs, free):
    free[:] = 0
    clock = flowtime = 0
    for product in order:
        ready = 0
        for slot in range(first[product], first[product + 1]):
            job = jobs[slot]
            best = first_to_finish(times, job, free, ends, across)
            end = 0
            for machine in range(free.shape[1]):
                end = free[best, machine] = max(end, free[best, machine]) + times[job, machine]
            ready = max(ready, end)
        clock = max(clock, ready) + assembly[product]
        flowtime += clock
    return flowtime


@njit(nogil=True)
def plain_evaluations(data, orders, jobs, free):
    total = 0
    for order in orders:
        total += plain_value(*data, order, jobs, free)
    return total


@njit(nogil=True)
def tuned_evaluations(shop, encoding, state, orders):
    total = 0
    for order in orders:
        copy(order, encoding.order)
        total += evaluate(shop, encoding, len(order), state)
    return total


@njit(nogil=True)
def plain_insertions(data, orders, sources, jobs, free, trial):
    total = 0
    for index in range(len(orders)):
        best = 2**62
        for position in range(len(trial)):
            copy(orders[index], trial)
            move(trial, sources[index], position)
            best = min(best, plain_value(*data, trial, jobs, free))
        total += best
    return total


@njit(nogil=True)
def tuned_insertions(shop, encoding, state, orders, sources):
    total = 0
    for index in range(len(orders)):
        copy(orders[index], encoding.order)
        count = len(encoding.order)
        total += reinsert_product(
            shop, encoding, count, sources[index], evaluate(shop, encoding, count, state), state
        )
    return total


def speed_ratio(plain, tuned):
    """The tuned side's fastest repeat against the fastest of either plain nesting, taken in turns."""
    sides = (tuned, lambda: plain(False), lambda: plain(True))
    assert len({side() for side in sides}) == 1
    seconds = np.zeros((REPEATS, len(sides)))
    for repeat, side in np.ndindex(seconds.shape):
        begin = time.perf_counter()
        sides[side]()
        seconds[repeat, side] = time.perf_counter() - begin
    return seconds[:, 1:].min() / seconds[:, 0].min()


def measure(instance):
    bench, random = Bench(instance), np.random.default_rng(1)
    shop, encoding, state = bench.shop, bench.encoding, bench.state
    data = (instance.ticks.copy(), shop.assembly, shop.first_slot, np.zeros(instance.factories, np.int64))
    free = np.zeros((instance.factories, instance.machines), np.int64)
    shuffled = np.array([random.permutation(encoding.order) for _ in range(10 * PLANS)])
    # Insertions are timed where IIG makes them: in orders that its construction gives.
    built = np.empty_like(shuffled[:PLANS])
    for order in built:
        iig.construct(shop, encoding, iig.products_by_weight(instance), state)
        order[:] = encoding.order
    sources = random.integers(instance.products, size=PLANS)

    def insertion(orders):
        return speed_ratio(
            lambda across: plain_insertions(
                (*data, across), orders, sources, encoding.jobs, free, encoding.order.copy()
            ),
            lambda: tuned_insertions(shop, encoding, state, orders, sources),
        )

    evaluation = speed_ratio(
        lambda across: plain_evaluations((*data, across), shuffled, encoding.jobs, free),
        lambda: tuned_evaluations(shop, encoding, state, shuffled),
    )
    return evaluation, insertion(built), insertion(shuffled[:PLANS])


if __name__ == "__main__":
    ratios = [measure(load_instance(path)) for path in sorted(Path(sys.argv[1]).glob("*.txt"))]
    names = (
        "whole-solution evaluation",
        "product insertion, constructed orders",
        "product insertion, random orders",
    )
    for name, column in zip(names, zip(*ratios, strict=True), strict=True):
        print(f"{name}: {geometric_mean(column):.2f}x (from {min(column):.2f}x to {max(column):.2f}x)")
