"""When a Gantt chart's rows are closed, and the pieces into which that cuts their bars. No Qt here."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from core.model.rules import NEVER
from core.model.working_time import WorkingTime
from gui.charts.gantt.geometry import Bars, GanttGeometry, Region, Resource

Spans = NDArray[np.float64]


def closed_spans(hours: WorkingTime, region: Region, shortest: float) -> Spans:
    """A row for each stretch in view in which a resource does not work, if it is long enough to see."""
    if not hours:
        return np.zeros((0, 2))
    # A power of two, so that panning and a run's next schedule find them in the cache.
    spans = _closed_until(hours, min(2 ** int(region.end + 1).bit_length(), NEVER))
    spans = spans[spans[:, 1].searchsorted(region.start, "right") : spans[:, 0].searchsorted(region.end)]
    return spans[spans[:, 1] - spans[:, 0] >= shortest]


def closed_in_rows(
    geometry: GanttGeometry, rows: Sequence[Resource], region: Region, shortest: float
) -> tuple[Spans, NDArray[np.int64]]:
    """The closed spans of all these rows, and for each its row's number among them."""
    hours = [geometry.hours_of(row) for row in rows]
    spans = {key: closed_spans(each, region, shortest) for key, each in {id(h): h for h in hours}.items()}
    parts = [spans[id(each)] for each in hours]
    return np.concatenate([np.zeros((0, 2)), *parts]), np.arange(len(parts)).repeat(list(map(len, parts)))


def cut_at_pauses(bars: Bars, closed: Spans, rows: NDArray[np.int64]) -> tuple[Bars, Bars, NDArray[np.int64]]:
    """The pieces in which work goes on, the pauses between them, and for each piece the number of its bar."""
    numbers = np.arange(len(bars.items))
    if not (len(closed) and len(numbers)):
        return bars, bars.part(slice(0)), numbers
    # Laid end to end, the rows can be searched as one.
    length = max(bars.ends.max(), closed.max()) + 1
    met = (bars.rows * length + bars.starts).searchsorted(rows * length + closed[:, 1]) - 1
    paused = (met >= 0) & (bars.rows[met] == rows) & (bars.ends[met] > closed[:, 1])
    met, (begins, ends) = met[paused], closed[paused].T
    begins = np.maximum(begins, bars.starts[met])
    numbers = np.insert(numbers, met, met)
    starts = np.insert(bars.starts, met + 1, ends)
    pieces = Bars(starts, np.insert(bars.ends, met, begins), bars.items[numbers], bars.rows[numbers])
    return pieces, Bars(begins, ends, bars.items[met], bars.rows[met]), numbers


@lru_cache(maxsize=256)
def _closed_until(hours: WorkingTime, end: int) -> Spans:
    edges = np.concatenate([[0], hours.open_spans(0, end).ravel(), [end]]).reshape(-1, 2)
    return edges[edges[:, 0] < edges[:, 1]].astype(float)
