"""The numbers behind the convergence chart. No Qt here."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from core.model.times import Time

MOST_POINTS = 400
# The share of a run, at its start, whose values may be compressed.
_OPENING = 0.05
# The most room that what lies above and below the best value's steps may take, as a share of theirs.
_ROOM_ABOVE, _ROOM_BELOW = 0.8, 0.35

Points = NDArray[np.float64]


def percent_gained(start: Time, value: Time) -> float:
    """How much lower the value is than at the start, in percent of the start."""
    return float(100 * (start - value) / start) if start else 0.0


def tick_text(value: float, spacing: float) -> str:
    """In full, with as many decimals as ticks this far apart need."""
    return f"{value:z,.{max(0, -math.floor(math.log10(spacing)))}f}"


class Trace:
    """Values over time, in bounded memory: the longer the run, the farther apart the points that it keeps."""

    def __init__(self) -> None:
        self._points: list[tuple[float, float]] = []
        self._interval = 0.0

    def add(self, seconds: float, value: Time) -> None:
        if self._points and seconds <= self._points[-1][0] + self._interval:
            return
        self._points.append((seconds, float(value)))
        if len(self._points) > MOST_POINTS:
            self._points = self._points[::2]
            self._interval = (seconds - self._points[0][0]) / len(self._points)

    def points(self) -> Points:
        return np.array(self._points).reshape(-1, 2)


def staircase(history: Sequence[tuple[float, Time]], seconds: float, value: Time) -> Points:
    """The corners of the best value's curve, which ends at `value` after `seconds`."""
    stride = max(1, math.ceil(len(history) / MOST_POINTS))
    # The last improvements are the ones far enough apart to be seen, so none of those is left out.
    recent = max(0, len(history) - MOST_POINTS)
    kept = [*history[:recent:stride], *history[recent:]] or [(0.0, value)]
    times, values = np.array([*kept, (max(seconds, kept[-1][0]), value)], float).T
    return np.column_stack([times.repeat(2)[1:], values.repeat(2)[:-1]])


@dataclass(frozen=True)
class ValueScale:
    """True to scale from `low` to `high`, and compressed from there out to `least` and `most`."""

    least: float
    low: float
    high: float
    most: float
    room_below: float = 0.0
    room_above: float = 0.0

    def heights(self, values: ArrayLike) -> Points:
        """Where values are drawn. Between `low` and `high`, a value is its own height."""
        values = np.asarray(values, float)
        above = _squeezed(values - self.high, self.most - self.high, self.room_above)
        below = _squeezed(self.low - values, self.low - self.least, self.room_below)
        return values.clip(self.low, self.high) + above - below

    @property
    def true_span(self) -> tuple[float, float]:
        """The heights between which round values can be marked."""
        return self.low if self.room_below else 0, self.high if self.room_above else math.inf

    @property
    def far_ends(self) -> dict[float, str]:
        """The height and label of each compressed band's far end."""
        ends = ((self.least, self.room_below), (self.most, self.room_above))
        return {
            float(self.heights(value)): f"{value:,.3f}".rstrip("0").rstrip(".")
            for value, room in ends
            if room
        }

    @property
    def view(self) -> tuple[float, float]:
        bottom, top = self.low - self.room_below, self.high + self.room_above
        margin = 0.05 * (top - bottom)
        return bottom - margin, top + margin


def readable_scale(best: Points, current: Points, bound: Time | None) -> ValueScale:
    """A scale that shows everything, yet lets no far start, current value or bound flatten the best value."""
    low = float(best[-1, 1])
    high = float(best[best[:, 0] >= _OPENING * best[-1, 0], 1][0])
    most = float(max(best[0, 1], current[:, 1].max(initial=0)))
    least = low if bound is None else min(low, float(bound))
    if high == low:
        # The best value has settled, so the room goes to whatever else there is.
        high = float(np.median(current[:, 1])) if len(current) else low
        high = high if high > low else most
    span = high - low or low - least or max(1.0, 0.01 * high)
    low, high = low - 0.1 * span, max(high, low) + 0.1 * span
    below, above = _ROOM_BELOW * span, _ROOM_ABOVE * span
    # What nearly fits is not worth compressing.
    if low - least <= 2 * below:
        low = least = min(low, least)
        below = 0.0
    if most - high <= 2 * above:
        high = most = max(high, most)
        above = 0.0
    return ValueScale(least, low, high, most, below, above)


def _squeezed(distances: Points, farthest: float, room: float) -> Points:
    if not room:
        return np.zeros_like(distances)
    return room * np.log1p(distances.clip(0) / room) / math.log1p(farthest / room)
