"""Moving one job or one product by hand: where it may go, and the schedule that results.

Frozen and started work can be neither moved nor overtaken. `frozen` counts the frozen products, which are at
the head of the order.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.model.fields import NO_ROW
from core.model.schedule import Schedule, Solution


class Place(NamedTuple):
    """`position` counts the other jobs that come first in the factory, or the other products in the order.

    A product's `factory` is None.
    """

    factory: int | None
    position: int


class Fixed:
    """Which `jobs` and `products` stay put, because they have started or are among the frozen ones."""

    def __init__(self, schedule: Schedule, frozen: int) -> None:
        self.frozen_products = np.argsort(schedule.solution.product_order) < frozen
        self.frozen_jobs = np.zeros(schedule.instance.jobs, bool)
        for line in schedule.head(frozen).factories if frozen else ():
            self.frozen_jobs[list(line)] = True
        self.jobs, self.products = self.frozen_jobs, self.frozen_products
        if started := schedule.started:
            self.jobs = self.jobs | (started.factory_of != NO_ROW)
            self.products = self.products | started.assemblies

    def length(self, line: NDArray[np.int64]) -> int:
        """How many of these jobs, from the first, nothing may pass."""
        return int(np.flatnonzero(self.jobs[line]).max(initial=-1)) + 1


class ProductMove:
    """A product takes another turn at assembly.

    Its jobs keep their factories, and there they pass the jobs of the products that it passes.
    """

    def __init__(self, schedule: Schedule, product: int, frozen: int = 0) -> None:
        self.schedule, self.product = schedule, product
        self.home = Place(None, schedule.solution.product_order.index(product))
        self._others = np.delete(schedule.solution.product_order, self.home.position)
        self._lines = [np.array(line, np.int64) for line in schedule.solution.factories]
        self._fixed = Fixed(schedule, frozen)
        self._positions = [] if self._fixed.products[product] else self._legal_positions()

    def others(self, factory: int | None = None) -> NDArray[np.int64]:
        """The products among which it is placed."""
        return self._others

    def positions(self, factory: int | None = None) -> list[int]:
        """The legal positions. A fixed product has none."""
        return self._positions

    def to(self, place: Place) -> Schedule:
        if place.factory is not None or place.position not in self.positions():
            raise ValueError(f"product {self.product} may not go to {place}")
        instance, home = self.schedule.instance, self.home.position
        passed = np.zeros(instance.products, bool)
        passed[self._others[min(home, place.position) : max(home, place.position)]] = True
        lines = []
        for line in self._lines:
            head, rest = np.split(line, [self._fixed.length(line)])
            products = instance.product_of[rest]
            turns, own = np.arange(len(rest), dtype=float), products == self.product
            if len(met := np.flatnonzero(passed[products])):
                limits = (None, met[0] - 0.5) if place.position < home else (met[-1] + 0.5, None)
                turns[own] = turns[own].clip(*limits)
            lines.append(head.tolist() + rest[turns.argsort(kind="stable")].tolist())
        order = np.insert(self._others, place.position, self.product)
        return self.schedule.with_solution(Solution(order.tolist(), lines))

    def _legal_positions(self) -> list[int]:
        instance = self.schedule.instance
        first, last = int(self._fixed.products.sum()), len(self._others)
        rank = np.argsort(self.schedule.solution.product_order)[instance.product_of]
        # Where factories follow the product order, a fixed job holds its product's turn too.
        for line in () if instance.interleave else self._lines:
            ranks, length = rank[line], self._fixed.length(line)
            if length and len(own := np.flatnonzero(ranks == self.home.position)):
                if ahead := min(length, own[0]):
                    first = max(first, int(ranks[ahead - 1]) + 1)
                if own[0] < length and own[-1] + 1 < len(line):
                    last = min(last, int(ranks[own[-1] + 1]) - 1)
        return list(range(first, last + 1))


class JobMove:
    """A job goes to a factory that can make it, among its product's jobs or where the product's turn comes.

    Where products interleave, it goes anywhere there. A product's only job may go between any two products,
    and its product moves no further than it must.
    """

    def __init__(self, schedule: Schedule, job: int, frozen: int = 0) -> None:
        self.schedule, self.job = schedule, job
        instance, solution = schedule.instance, schedule.solution
        self.product = int(instance.product_of[job])
        factory = int(schedule.factory_of[job])
        self.home = Place(factory, solution.factories[factory].index(job))
        self._fixed = Fixed(schedule, frozen)
        self._alone = np.count_nonzero(instance.product_of == self.product) == 1
        self._rank = np.argsort(solution.product_order)[instance.product_of]
        self._lines = [np.array(line, np.int64) for line in solution.factories]
        self._lines[factory] = np.delete(self._lines[factory], self.home.position)

    def others(self, factory: int | None) -> NDArray[np.int64]:
        """The jobs among which it is placed in this factory."""
        assert factory is not None
        return self._lines[factory]

    def positions(self, factory: int | None) -> list[int]:
        """The legal positions in this factory. A fixed job has none."""
        instance = self.schedule.instance
        if factory is None or self._fixed.jobs[self.job] or not instance.rules.allowed[self.job, factory]:
            return []
        rank, ranks = self._rank[self.job], self._rank[self._lines[factory]]
        legal = np.ones(len(ranks) + 1, bool)
        if not instance.interleave:
            before, after = np.append(-1, ranks), np.append(ranks, instance.products)
            legal = before < after if self._alone else (before <= rank) & (rank <= after)
        legal[: self._fixed.length(self._lines[factory])] = False
        if factory == self.home.factory:
            legal[self.home.position] = True
        return list(np.flatnonzero(legal).tolist())

    def to(self, place: Place) -> Schedule:
        factory, position = place
        if factory is None or position not in self.positions(factory):
            raise ValueError(f"job {self.job} may not go to {place}")
        if place == self.home:
            return self.schedule
        lines = [line.tolist() for line in self._lines]
        lines[factory].insert(position, self.job)
        order = list(self.schedule.solution.product_order)
        rank, ranks = self._rank[self.job], self._rank[self._lines[factory]]
        before, after = max(ranks[:position][-1:], default=-1), min(ranks[position:][:1], default=len(order))
        # The product moves only if the job has passed a job of another product.
        if self._alone and before < after:
            turn = max(min(max(rank, before), after), self._fixed.products.sum())
            order.insert(turn, order.pop(rank))
        return self.schedule.with_solution(Solution(order, lines))


Move = JobMove | ProductMove


def next_place(move: Move, step: int) -> Place | None:
    """The nearest legal place before (-1) or after (1) its own, if there is one."""
    factory, home = move.home
    beyond = [position for position in move.positions(factory) if (position - home) * step > 0]
    return Place(factory, beyond[0 if step > 0 else -1]) if beyond else None


def place_in(move: JobMove, factory: int) -> Place | None:
    """The legal place in another factory at which the job would start nearest to when it does now."""
    schedule, positions = move.schedule, move.positions(factory)
    if not positions:
        return None
    # A job that skips the first machine can start before those ahead of it.
    free = np.maximum.accumulate(np.append(0, schedule.end[move.others(factory), 0]))
    return Place(factory, positions[int(np.abs(free[positions] - schedule.start[move.job, 0]).argmin())])
