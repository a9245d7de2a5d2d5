"""The schedules that a run passed through, in bounded memory."""

from dataclasses import dataclass

import numpy as np

from core.model.instance import Instance
from core.model.packed import pack, unpack
from core.model.schedule import Schedule, Solution
from core.model.times import Time

MOST_MOMENTS = 48


@dataclass(frozen=True, slots=True)
class Moment:
    """A run's best schedule after `seconds`."""

    seconds: float
    value: Time
    packed: bytes

    @classmethod
    def of(cls, seconds: float, value: Time, solution: Solution) -> "Moment":
        return cls(seconds, value, pack(solution))

    def schedule(self, instance: Instance) -> Schedule:
        return unpack(self.packed, instance)


def thin_out(moments: list[Moment]) -> None:
    """Drop those whose neighbours lie closest together on the curve. The first and the last always stay."""
    while len(moments) > MOST_MOMENTS:
        points = np.array([(moment.seconds, moment.value) for moment in moments], float)
        extent = np.ptp(points, axis=0)
        gaps = (np.abs(points[2:] - points[:-2]) / np.where(extent, extent, 1)).sum(axis=1)
        del moments[1 + int(gaps.argmin())]
