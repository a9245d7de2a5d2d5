"""What differs between two plans: which orders became late or safe, and how many jobs moved."""

from collections.abc import Iterator

import numpy as np

from core.model.fields import NO_ROW, Numbers
from core.model.instance import Instance
from core.model.matching import Match, added
from core.model.messages import Message, counted, joined, listed
from core.model.replanning import on_clock
from core.model.schedule import Schedule
from core.model.times import FINEST_SCALE, Ticks


class PlanChanges:
    """The plans may be of different instances. Only what both have is compared.

    `moved_jobs` and `moved_assemblies` mark, by old number, what has another start or another place. The
    `delays` say how many thousandths later it starts.
    `late`, `safe` and `new` are products of the later plan.
    """

    def __init__(self, before: Schedule, after: Schedule, match: Match | None = None) -> None:
        self._before, self._after = before, after
        match = match or Match(before.instance, after.instance)
        jobs, products = match.jobs, match.products
        there = np.ix_(jobs, match.machines)
        visits = ~before.instance.skips & ~after.instance.skips[there] & (match.machines != NO_ROW)
        self._elsewhere = (jobs != NO_ROW) & (match.factories[before.factory_of] != after.factory_of[jobs])
        self.delays = self._delay(before.start, after.start[there]) * (visits & (jobs != NO_ROW)[:, None])
        self.assembly_delays = self._delay(before.assembly_start, after.assembly_start[products])
        self.assembly_delays *= products != NO_ROW
        self.moved_jobs = self.delays.any(axis=1) | self._elsewhere
        self.moved_assemblies = (products != NO_ROW) & (
            (self.assembly_delays != 0) | (before.station_of != after.station_of[products])
        )
        kept = products[products != NO_ROW]
        was, now = before.tardiness[products != NO_ROW] > 0, after.tardiness[kept] > 0
        self.late, self.safe = kept[now & ~was], kept[was & ~now]
        self.new = added(products, after.instance.products)

    def text(self, most: int = 4) -> Message:
        """Each list of orders has at most this many names."""
        return joined([*self._orders(most), self._moves()], " ")

    def _delay(self, before: Ticks, after: Ticks) -> Ticks:
        old, new = self._before.instance, self._after.instance
        carried = on_clock(before * (FINEST_SCALE // old.scale), old.clock, new.clock)
        return after * (FINEST_SCALE // new.scale) - carried

    def _orders(self, most: int) -> Iterator[Message]:
        def names(products: Numbers) -> Message:
            return listed([self._after.instance.product_names[each] for each in products.tolist()], most)

        if not self._after.instance.uses(Instance.due):
            return
        late = self._after.tardiness[self.new] > 0
        if len(self.late):
            yield Message("Became late: {0}.", names(self.late))
        if len(self.safe):
            yield Message("No longer late: {0}.", names(self.safe))
        if late.any():
            yield Message("New and late: {0}.", names(self.new[late]))
        if not late.all():
            yield Message("New and on time: {0}.", names(self.new[~late]))
        if not (len(self.late) or late.any()):
            yield Message("No order became late.")

    def _moves(self) -> Message:
        jobs, elsewhere = int(self.moved_jobs.sum()), int(self._elsewhere.sum())
        if elsewhere:
            return counted(
                jobs,
                "{0:,} job moved, to another factory.",
                "{0:,} jobs moved, {1:,} of them to another factory.",
                elsewhere,
            )
        if jobs:
            return counted(jobs, "{0:,} job moved.", "{0:,} jobs moved.")
        if assemblies := int(self.moved_assemblies.sum()):
            return counted(
                assemblies, "No job moved, but {0:,} assembly.", "No job moved, but {0:,} assemblies."
            )
        return Message("No job moved.")
