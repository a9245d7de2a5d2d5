"""The work that the products ask of resources that can share it, as if it could be split at will."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from core.model.fields import Numbers
from core.model.rules import NEVER
from core.model.times import Ticks
from core.model.working_time import WorkingTime

# Speeds are floats. Overstating what a resource can do by this share outweighs all their rounding.
_GENEROUS = 1 + 1e-10


@dataclass(frozen=True)
class Demand:
    """Each resource has its `hours`, in which it does `speeds` ticks of the `loads` in a tick.

    A load is a product's, or that of a set of them. `[resource, load]`: it cannot begin there before its
    head, and is followed by at least its tail. Both are NEVER where the resource can take none of it.
    """

    hours: list[WorkingTime]
    speeds: NDArray[np.float64]
    loads: Ticks
    heads: Ticks
    tails: Ticks

    def only(self, chosen: Numbers) -> "Demand":
        return replace(
            self, loads=self.loads[chosen], heads=self.heads[:, chosen], tails=self.tails[:, chosen]
        )

    def accumulated(self) -> "Demand":
        """The load that can begin last, then the last two together, and so on up to all of them."""
        each = self.only(np.argsort(-self.heads.min(axis=0), kind="stable"))
        heads, tails = (np.minimum.accumulate(margin, axis=1) for margin in (each.heads, each.tails))
        return replace(self, loads=each.loads.cumsum(), heads=heads, tails=tails)

    def capacity(self, deadlines: Ticks) -> NDArray[np.float64]:
        """No more of a load than this can be done by its deadline, tail and all."""
        total = np.zeros(len(deadlines))
        for hours, speed, head, tail in zip(self.hours, self.speeds, self.heads, self.tails, strict=True):
            end = (deadlines - tail).clip(0)
            total += speed * (hours.worked(end) - hours.worked(np.minimum(head, end)))
        return total * _GENEROUS

    def done(self, at_least: Ticks) -> Ticks:
        """No load is done before this, tail and all. It is quicker the higher the known bounds are."""
        done = at_least.copy()
        short = np.flatnonzero(self.capacity(done) < self.loads)
        if len(short):
            done[short] = self.only(short)._bisected(done[short] + 1)
        return done

    def _bisected(self, at_least: Ticks) -> Ticks:
        # If all resources worked equally long, the load would be done between the first end and the last.
        able = self.heads < NEVER
        share = np.ceil(self.loads / ((self.speeds[:, None] * able).sum(axis=0) * _GENEROUS)).astype(np.int64)
        rows = zip(self.hours, self.heads * able, self.tails * able, strict=True)
        ends = np.array([hours.ended(head, share) + tail for hours, head, tail in rows])
        low, high = (
            np.maximum(at_least, ends.min(axis=0, where=able, initial=NEVER)),
            (ends * able).max(axis=0),
        )
        while (low < high).any():
            middle = low + (high - low).clip(0) // 2
            enough = (self.capacity(middle) >= self.loads) | (low >= high)
            low, high = np.where(enough, low, middle + 1), np.where(enough, middle, high)
        return low
