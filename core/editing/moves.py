"""Moving one job or one product by hand: where it may go, and the schedule that results.

`frozen` counts the products at the head of the order that can be neither moved nor overtaken.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.model.schedule import Schedule, Solution


class Place(NamedTuple):
    """`position` counts the other jobs that come first in the factory, or the other products at the station.

    The station's `factory` is None.
    """

    factory: int | None
    position: int


class ProductMove:
    """A product takes another turn at the station. Its jobs keep their factories, and follow it there."""

    def __init__(self, schedule: Schedule, product: int, frozen: int = 0) -> None:
        self.schedule, self.product = schedule, product
        self._frozen = frozen
        self.home = Place(None, schedule.solution.product_order.index(product))
        self._others = np.delete(schedule.solution.product_order, self.home.position)

    def others(self, factory: int | None = None) -> NDArray[np.int64]:
        """The products among which it is placed."""
        return self._others

    def positions(self, factory: int | None = None) -> list[int]:
        """The legal positions. A frozen product has none."""
        return [] if self.home.position < self._frozen else list(range(self._frozen, len(self._others) + 1))

    def to(self, place: Place) -> Schedule:
        if place.factory is not None or place.position not in self.positions():
            raise ValueError(f"product {self.product} may not go to {place}")
        instance = self.schedule.instance
        order = np.insert(self._others, place.position, self.product)
        rank = np.argsort(order)[instance.product_of].tolist()
        lines = [sorted(line, key=rank.__getitem__) for line in self.schedule.solution.factories]
        return self.schedule.with_solution(Solution(order.tolist(), lines))


class JobMove:
    """A job goes to any factory, among its product's jobs or where the product's turn comes.

    A product's only job may go between any two products, and its product moves no further than it must.
    """

    def __init__(self, schedule: Schedule, job: int, frozen: int = 0) -> None:
        self.schedule, self.job = schedule, job
        instance, solution = schedule.instance, schedule.solution
        self.product = int(instance.product_of[job])
        factory = int(schedule.factory_of[job])
        self.home = Place(factory, solution.factories[factory].index(job))
        self._frozen = frozen
        self._alone = np.count_nonzero(instance.product_of == self.product) == 1
        self._rank = np.argsort(solution.product_order)[instance.product_of]
        self._lines = [np.array(line, np.int64) for line in solution.factories]
        self._lines[factory] = np.delete(self._lines[factory], self.home.position)

    def others(self, factory: int | None) -> NDArray[np.int64]:
        """The jobs among which it is placed in this factory."""
        assert factory is not None
        return self._lines[factory]

    def positions(self, factory: int | None) -> list[int]:
        """The legal positions in this factory. A frozen product's job has none."""
        rank = self._rank[self.job]
        if factory is None or rank < self._frozen:
            return []
        ranks = self._rank[self._lines[factory]]
        if self._alone:
            opens_product = (np.diff(ranks, prepend=-1) > 0) & (ranks >= self._frozen)
            return [*np.flatnonzero(opens_product).tolist(), len(ranks)]
        return list(range(ranks.searchsorted(rank), ranks.searchsorted(rank, "right") + 1))

    def to(self, place: Place) -> Schedule:
        factory, position = place
        if factory is None or position not in self.positions(factory):
            raise ValueError(f"job {self.job} may not go to {place}")
        lines = [line.tolist() for line in self._lines]
        lines[factory].insert(position, self.job)
        order = list(self.schedule.solution.product_order)
        rank, ranks = self._rank[self.job], self._rank[self._lines[factory]]
        # The product moves only if the job has passed a job of another product.
        turn = min(max([rank, *ranks[:position][-1:]]), *ranks[position:][:1], len(order))
        order.insert(turn, order.pop(rank))
        return self.schedule.with_solution(Solution(order, lines))


Move = JobMove | ProductMove
