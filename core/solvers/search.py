"""One thread's search: everything that an algorithm is given."""

import ctypes
import importlib
import time
from collections.abc import Callable
from functools import cached_property

import numpy as np

from core.kernels import state as entries
from core.kernels.plant.data import PlantData, build_plant
from core.kernels.shop import ShopData, build_shop
from core.kernels.state import Incumbent
from core.kernels.support import Kernels, kernels_for
from core.model.instance import Instance
from core.model.remainder import Remainder
from core.model.schedule import Schedule, Solution
from core.solvers.catalog import ALGORITHMS
from core.solvers.exchange import IncumbentExchange
from core.solvers.progress import Control
from core.solvers.ranking import Ranking, ranking_of
from core.solvers.settings import Settings

_NAP = 0.01


class Search:
    """The algorithm writes to `state` and to the incumbent, `best`. Other threads read only the counters and
    `published`, which is the incumbent's ranking and solution as of the last interrupt.

    Behind frozen work, the instance and every solution, value and bound here are those of the `remainder`.
    Adding `frozen_cost` gives the value of the whole. Where it `is_plant`, the remainder is the whole, and
    every solution must keep the frozen work and the past of `first`.
    """

    def __init__(
        self,
        first: Schedule,
        settings: Settings,
        number: int,
        control: Control,
        exchange: IncumbentExchange | None = None,
        frozen: int = 0,
    ) -> None:
        self.first = first
        self.kernels = kernels_for(first.instance, settings.objective, bool(first.past))
        self.is_plant = self.kernels is Kernels.PLANT
        self.remainder = Remainder(first, frozen, cut=not self.is_plant)
        self.instance = self.remainder.instance
        self.settings = settings
        self.number = number
        self.frozen_cost = self.remainder.frozen_cost(settings.objective)
        self.published = (self._ranking(first), self.remainder.part_of(first.solution))
        self.best = _incumbent(self.instance, self.published[1])
        self.bound: int | None = None
        # The run's time so far, which the driver keeps up to date.
        self.seconds = 0.0
        # Work that the driver wants done on this thread, so that a run takes no more cores than it was given.
        self.background_task: Callable[[], None] | None = None
        self._control = control
        self._exchange = exchange
        self._callback = ctypes.CFUNCTYPE(None)(self._serve_interrupt)
        self.state = np.zeros(entries.STATE_SIZE, np.int64)
        self.state[entries.CALLBACK] = ctypes.cast(self._callback, ctypes.c_void_p).value or 0
        self.state[entries.ITERATION_LIMIT] = (
            entries.UNLIMITED if settings.iterations is None else settings.iterations
        )
        self.state[entries.BEST], self.state[entries.BEST_TIE] = self.published[0]
        self.state[entries.CURRENT] = self.best_value
        self.state[entries.RANDOM] = settings.seed + (number << 32)

    @cached_property
    def shop(self) -> ShopData:
        """For an algorithm that uses the kernels. One that does not is free of their limits."""
        return build_shop(self.remainder, self.settings.objective)

    @cached_property
    def plant(self) -> PlantData:
        """The same, for the plants' kernels."""
        return build_plant(self.first, self.remainder.frozen, self.settings.objective)

    @property
    def best_ranking(self) -> Ranking:
        return self.best_value, int(self.state[entries.BEST_TIE])

    @property
    def best_value(self) -> int:
        return int(self.state[entries.BEST])

    @property
    def current_value(self) -> int:
        return int(self.state[entries.CURRENT])

    @property
    def iterations(self) -> int:
        return int(self.state[entries.ITERATIONS])

    @property
    def evaluations(self) -> int:
        return int(self.state[entries.EVALUATIONS])

    def run(self) -> None:
        """Run the algorithm on this thread, until it ends."""
        try:
            module = importlib.import_module(ALGORITHMS[self.settings.algorithm].module)
            module.run(self, **self.settings.parameters)
        finally:
            self._publish()
            if self._exchange:
                self._exchange.leave(self.number)
            del self._callback  # It refers back to this object, and would keep its arrays alive.

    def interrupt(self) -> None:
        """Have the search update `published` and obey its control, within milliseconds."""
        self.state[entries.INTERRUPT] = 1

    def halted(self) -> bool:
        """The kernels' `halted`, for an algorithm's Python code."""
        if self.state[entries.INTERRUPT]:
            self._serve_interrupt()
        return bool(self.state[entries.HALTED])

    def must_end(self) -> bool:
        """Whether the search was stopped or has spent its iterations."""
        return self.halted() or self.iterations >= self.state[entries.ITERATION_LIMIT]

    def count_iteration(self) -> bool:
        """Count one more iteration, unless the search has to end."""
        if self.must_end():
            return False
        self.state[entries.ITERATIONS] += 1
        return True

    def best_solution(self) -> Solution:
        self._publish()
        return self.published[1]

    def whole_schedule(self, solution: Solution) -> Schedule:
        """The frozen work, followed by a solution of the remainder."""
        return self.first.with_solution(self.remainder.completed(solution))

    def offer(self, solution: Solution) -> None:
        """Keep a solution if it is the best so far."""
        ranking = self._ranking(self.whole_schedule(solution))
        self.state[entries.CURRENT] = ranking[0]
        if self.adopt(ranking, _incumbent(self.instance, solution)):
            self.published = (ranking, solution)

    def share(self) -> bool:
        """Exchange bests with the other threads. Returns whether `best` is now one of theirs."""
        if self._exchange is None:
            return False
        return self.adopt(*self._exchange.share(self.number, self.best_ranking, self.best, self.halted))

    def prove(self, bound: int) -> None:
        """Report that no schedule has a value below `bound`."""
        self.bound = bound if self.bound is None else max(self.bound, bound)

    def adopt(self, ranking: Ranking, incumbent: Incumbent) -> bool:
        """Keep a solution that has been timed already, if it is the best so far."""
        if ranking >= self.best_ranking:
            return False
        for target, source in zip(self.best, incumbent, strict=True):
            target[:] = source
        # The tie first, so that another thread never reads a ranking below the true one.
        self.state[entries.BEST_TIE], self.state[entries.BEST] = ranking[::-1]
        return True

    def _ranking(self, schedule: Schedule) -> Ranking:
        value, tie = ranking_of(schedule, self.settings.objective)
        return value - self.frozen_cost, tie

    def _serve_interrupt(self) -> None:
        self.state[entries.INTERRUPT] = 0
        self._publish()
        if self.background_task and not self._control.stopped:
            self.background_task()
        while self._control.paused and not self._control.stopped:
            time.sleep(_NAP)
        self.state[entries.HALTED] = self._control.stopped

    def _publish(self) -> None:
        if self.best_ranking < self.published[0]:
            factories = self.best.factory_of[self.best.sequence]
            lines = (self.best.sequence[factories == f].tolist() for f in range(self.instance.factories))
            self.published = (self.best_ranking, Solution(self.best.order.tolist(), lines))


def _incumbent(instance: Instance, solution: Solution) -> Incumbent:
    order = np.array(solution.product_order, np.int32)
    jobs = np.array([job for line in solution.factories for job in line], np.int32)
    factory_of = np.empty_like(jobs)
    factory_of[jobs] = np.repeat(np.arange(instance.factories), [len(line) for line in solution.factories])
    if instance.interleave:
        return Incumbent(order, jobs, factory_of)
    rank = np.argsort(order)[instance.product_of[jobs]]
    return Incumbent(order, jobs[np.argsort(rank, kind="stable")], factory_of)
