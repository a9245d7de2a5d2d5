"""Working time as tables. A clock stands still while its resource is closed, and reads 0 at moment 0."""

from typing import TYPE_CHECKING

import numpy as np

from core.kernels.jit import inlined
from core.model.fields import Numbers
from core.model.times import Ticks
from core.model.working_time import WorkingTime

if TYPE_CHECKING:
    from core.kernels.plant.data import PlantData

# The clock that never stands still.
REAL_TIME = 0
FOREVER = 2**63 - 1
_BUCKETS_A_SPAN = 8


class ClockTables:
    """Collects clocks. Each is exact up to its horizon, and never stands still after that.

    `spans` has pairs: when a stretch of work opens, and the clock's reading then. `buckets` has pairs too:
    the span from which to look for a moment, and for a reading. `index` has three numbers for each clock:
    its first bucket, the bits of time in one bucket, and how many more buckets it has.
    """

    def __init__(self) -> None:
        self._numbers: dict[int, tuple[int, WorkingTime]] = {}
        self._spans: list[Ticks] = []
        self._buckets: list[Numbers] = []
        self._index: list[tuple[int, int, int]] = []
        self._span_count = self._bucket_count = 0
        self._add(np.zeros((0, 2), np.int64), 0)

    def number(self, hours: WorkingTime, horizon: int) -> int:
        if not hours:
            return REAL_TIME
        if id(hours) not in self._numbers:
            self._numbers[id(hours)] = len(self._index), hours
            self._add(hours.open_spans(0, horizon), horizon)
        return self._numbers[id(hours)][0]

    def pauses(self, clock: int) -> tuple[int, int]:
        """When the clock first stands still, and when it last starts again."""
        spans = self._spans[clock]
        return (int(spans[1, 1]), int(spans[-2, 0])) if len(spans) > 2 else (FOREVER, 0)

    def arrays(self) -> tuple[Ticks, Numbers, Numbers]:
        return np.vstack(self._spans).ravel(), np.vstack(self._buckets).ravel(), np.ravel(self._index)

    def _add(self, spans: Ticks, horizon: int) -> None:
        if not len(spans) or spans[-1, 1] < horizon:
            spans = np.vstack([spans, [horizon, horizon]])
        if spans[0, 0]:
            spans = np.vstack([[0, 0], spans])
        opens, readings = spans[:, 0], np.append(0, np.diff(spans[:-1]).cumsum())
        bits = (int(opens[-1]) // (_BUCKETS_A_SPAN * len(opens))).bit_length()
        edges = np.arange((opens[-1] >> bits) + 2) << bits
        found = np.column_stack([opens.searchsorted(edges, "right"), readings.searchsorted(edges, "left")])
        self._spans.append(np.vstack([np.column_stack([opens, readings]), [FOREVER, FOREVER]]))
        self._buckets.append(2 * (self._span_count + (found - 1).clip(0)))
        self._index.append((self._bucket_count, bits, len(edges) - 1))
        self._span_count += len(opens) + 1
        self._bucket_count += len(edges)


@inlined
def _bucket(index: Numbers, clock: int, time: int) -> int:
    return 2 * (index[3 * clock] + min(time >> index[3 * clock + 1], index[3 * clock + 2]))


@inlined
def worked(plant: "PlantData", clock: int, moment: int) -> int:
    """The clock's reading at a moment."""
    if clock == REAL_TIME:
        return moment
    spans, span = plant.spans, plant.buckets[_bucket(plant.clock_index, clock, moment)]
    while spans[span + 2] <= moment:
        span += 2
    return min(spans[span + 1] + moment - spans[span], spans[span + 3])


@inlined
def reached(plant: "PlantData", clock: int, reading: int) -> int:
    """The first moment at which the clock has this reading."""
    if clock == REAL_TIME:
        return reading
    spans, span = plant.spans, plant.buckets[_bucket(plant.clock_index, clock, reading) + 1]
    while spans[span + 3] < reading:
        span += 2
    return spans[span] + reading - spans[span + 1]
