"""The schedules that a run passed through, in bounded memory."""

from dataclasses import dataclass

import numpy as np

from core.model.instance import Instance
from core.model.packed import pack, unpack
from core.model.past import Past
from core.model.schedule import Schedule, Solution
from core.model.times import Time

MOST_INCUMBENTS = 48


@dataclass(frozen=True, slots=True)
class Incumbent:
    """A run's best schedule after `seconds`."""

    seconds: float
    value: Time
    packed: bytes

    @classmethod
    def of(cls, seconds: float, value: Time, solution: Solution) -> "Incumbent":
        return cls(seconds, value, pack(solution))

    def schedule(self, instance: Instance, past: Past | None = None) -> Schedule:
        return unpack(self.packed, instance, past)


def thin_out(incumbents: list[Incumbent]) -> None:
    """Drop those whose neighbours lie closest together on the curve. The first and the last always stay."""
    while len(incumbents) > MOST_INCUMBENTS:
        points = np.array([(incumbent.seconds, incumbent.value) for incumbent in incumbents], float)
        extent = np.ptp(points, axis=0)
        gaps = (np.abs(points[2:] - points[:-2]) / np.where(extent, extent, 1)).sum(axis=1)
        del incumbents[1 + int(gaps.argmin())]
