"""Which job, product and factory of an instance is which in a changed copy of it."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence

import numpy as np

from core.model.fields import NO_ROW, Numbers
from core.model.instance import Instance, jobs_by_product
from core.model.kinds import Kind


class Match:
    """`jobs[old]` is that job's new number, or NO_ROW; likewise `products`, `machines` and `factories`.

    Things are matched by name. Of the rest, a product is known by its jobs, a job by its product and its
    times, and a machine or a factory by its place.
    """

    def __init__(self, old: Instance, new: Instance) -> None:
        self.old, self.new = old, new
        self.jobs = by_name(old.job_names, new.job_names)
        self.products = by_name(old.product_names, new.product_names)
        self.factories = by_name(old.factory_names, new.factory_names)
        if (self.jobs == NO_ROW).all() and old.same_problem(new):
            self.jobs, self.products = np.arange(new.jobs), np.arange(new.products)
        self.related = bool((self.jobs != NO_ROW).any())
        if self.related:
            self._pair_products_by_jobs()
            self._pair_jobs_by_times()
        self.machines = by_name(old.machine_names, new.machine_names)
        for pairs, count in ((self.factories, new.factories), (self.machines, new.machines)):
            before, after = _single(pairs, count)
            pairs[before[: len(after)]] = after[: len(before)]

    def numbers(self, kind: Kind) -> Numbers:
        return {
            "job": self.jobs,
            "product": self.products,
            "machine": self.machines,
            "factory": self.factories,
        }[kind]

    def _pair_products_by_jobs(self) -> None:
        before, after = _single(self.products, self.new.products)
        if not (len(before) and len(after)):
            return
        old_jobs, new_jobs = jobs_by_product(self.old), jobs_by_product(self.new)
        known = set(self.jobs.tolist()) - {NO_ROW}
        old_keys = ((p, frozenset(self.jobs[old_jobs[p]].tolist()) & known) for p in before.tolist())
        new_keys = ((p, frozenset(new_jobs[p]) & known) for p in after.tolist())
        pair_alike(self.products, (pair for pair in old_keys if pair[1]), new_keys)

    def _pair_jobs_by_times(self) -> None:
        old, new = self.old, self.new
        before, after = _single(self.jobs, new.jobs)
        if not (len(before) and len(after)):
            return
        owners = self.products[old.product_of]
        pair_alike(
            self.jobs,
            ((job, (int(owners[job]), old.times[job].tobytes())) for job in before.tolist()),
            ((job, (int(new.product_of[job]), new.times[job].tobytes())) for job in after.tolist()),
        )


def added(pairs: Numbers, count: int) -> Numbers:
    """Those of the `count` new numbers that nothing old has become."""
    fresh = np.ones(count, bool)
    fresh[pairs[pairs != NO_ROW]] = False
    return np.flatnonzero(fresh)


def by_name(old: Sequence[str], new: Sequence[str]) -> Numbers:
    """The number of each old name among the new ones, or NO_ROW."""
    if old == new:
        return np.arange(len(old))
    numbers = {name: number for number, name in enumerate(new)}
    return np.array([numbers.get(name, NO_ROW) for name in old], np.int64)


def _single(pairs: Numbers, count: int) -> tuple[Numbers, Numbers]:
    return np.flatnonzero(pairs == NO_ROW), added(pairs, count)


def pair_alike(
    pairs: Numbers, old: Iterable[tuple[int, Hashable]], new: Iterable[tuple[int, Hashable]]
) -> None:
    """Pair the numbers whose keys are equal, first with first."""
    waiting = defaultdict(list)
    for number, key in reversed(list(new)):
        waiting[key].append(number)
    for number, key in old:
        if waiting[key]:
            pairs[number] = waiting[key].pop()
