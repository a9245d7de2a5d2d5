"""What is left to schedule behind frozen work."""

import numpy as np
from numpy.typing import NDArray

from core.model.draft import Draft
from core.model.instance import Instance
from core.model.objectives import Objective
from core.model.schedule import Schedule, Solution


def _part(whole: Instance, jobs: NDArray[np.int64], products: NDArray[np.int64]) -> Instance:
    """Whole products, in the ticks of the whole instance even if their own times have fewer decimals."""
    draft = Draft(whole)
    draft.take("job", jobs)
    part = draft.finish()
    vars(part).update(
        scale=whole.scale, ticks=whole.ticks[jobs], assembly_ticks=whole.assembly_ticks[products]
    )
    return part


class Remainder:
    """The products after the first `frozen` of a schedule, as an `instance` of their own. One must be left.

    Its jobs and products are numbered anew, but its clock is that of the `whole`: in ticks, a machine is free
    from `machines_free[factory, machine]`, and the station from `station_free`.

    That is all that frozen work leaves behind in a classic shop, but not in a plant. Unless it is `cut` off,
    the remainder is the whole, and whoever solves it keeps the `frozen` products in place.
    """

    def __init__(self, schedule: Schedule, frozen: int = 0, *, cut: bool = True) -> None:
        whole = self.whole = schedule.instance
        self.frozen = frozen
        frozen = self._cut = frozen if cut else 0
        self._head = head = schedule.head(frozen)
        self._products = np.setdiff1d(np.arange(whole.products), head.product_order)
        self._jobs = np.flatnonzero(np.isin(whole.product_of, self._products))
        self.instance = _part(whole, self._jobs, self._products) if frozen else whole
        self.machines_free = np.zeros((whole.factories, whole.machines), np.int64)
        for factory, line in enumerate(head.factories):
            if line:
                self.machines_free[factory] = schedule.end[line[-1]]
        ends = schedule.assembly_end[list(head.product_order)]
        self.station_free = int(ends.max(initial=0))
        self._ends = schedule.assembly_end

    def frozen_cost(self, objective: Objective) -> int:
        """What the frozen products add to the value of the remainder, in ticks."""
        costs = objective.definition.costs(self.whole, self._ends)[list(self._head.product_order)]
        return int(costs.sum()) if objective.definition.summed else 0

    def part_of(self, solution: Solution) -> Solution:
        """The remainder's part of a whole solution that begins with the frozen work."""
        if not self._cut:
            return solution
        lines = zip(self._head.factories, solution.factories, strict=True)
        return Solution(
            self._products.searchsorted(solution.product_order[self.frozen :]).tolist(),
            (self._jobs.searchsorted(line[len(head) :]).tolist() for head, line in lines),
        )

    def completed(self, part: Solution) -> Solution:
        """The frozen work, followed by a solution of the remainder."""
        if not self._cut:
            return part
        lines = zip(self._head.factories, part.factories, strict=True)
        return Solution(
            [*self._head.product_order, *self._products[list(part.product_order)].tolist()],
            ([*head, *self._jobs[list(line)].tolist()] for head, line in lines),
        )
