from decimal import Decimal

import numpy as np
import pytest

from gui.charts.convergence.curves import (
    MOST_POINTS,
    Trace,
    percent_gained,
    readable_scale,
    staircase,
)

NONE = np.empty((0, 2))


def test_the_gain_is_a_share_of_the_start():
    assert percent_gained(200, Decimal("150.5")) == 24.75
    assert percent_gained(0, 0) == 0


def test_a_long_trace_stays_small_and_covers_the_run_evenly():
    trace = Trace()
    for tenth in range(100_000):
        trace.add(tenth / 10, tenth)
    times = trace.points()[:, 0]
    assert MOST_POINTS // 2 <= len(times) <= MOST_POINTS
    assert np.diff([0, *times, 10_000]).max() < 100


def test_the_best_value_holds_until_the_next_improvement():
    corners = staircase([(0, 9), (2, Decimal("7.5"))], 5, Decimal("7.5"))
    assert corners.tolist() == [[0, 9], [2, 9], [2, 7.5], [5, 7.5], [5, 7.5]]


def test_a_long_history_is_thinned_but_keeps_its_ends():
    corners = staircase([(step, 50_000 - step) for step in range(50_000)], 60_000, 1)
    assert len(corners) <= 4 * MOST_POINTS + 1
    assert corners[[0, -3, -1]].tolist() == [[0, 50_000], [49_999, 1], [60_000, 1]]


@pytest.mark.parametrize("bound", [None, 1, 900, 990, 1000])
@pytest.mark.parametrize("start", [1050, 1100, 9000])
@pytest.mark.parametrize("stray", [1030, 1200, 80_000])
def test_everything_is_in_view_and_nothing_flattens_the_best_value(bound, start, stray):
    best = staircase([(0, start), (0.1, 1050), (3, 1020), (6, 1000)], 10, 1000)
    scale = readable_scale(best, np.array([(second, stray) for second in range(10)]), bound)
    bottom, top = scale.view
    heights = scale.heights(sorted({bound or 1000, 1000, 1020, 1050, start, stray}))
    assert (np.diff([bottom, *heights, top]) > 0).all()
    assert scale.heights([1000, 1020, 1050]).tolist() == [1000, 1020, 1050]
    assert top - bottom < 4 * (1050 - 1000)


def test_what_is_near_stays_true_to_scale():
    scale = readable_scale(staircase([(0, 1100), (0.1, 1050), (6, 1000)], 10, 1000), NONE, 980)
    assert scale.heights([980, 1100]).tolist() == [980, 1100]


@pytest.mark.parametrize("value", [0, 5, 10**18])
def test_a_flat_curve_gets_room_on_both_sides(value):
    low, high = readable_scale(staircase([(0, value)], 0, value), NONE, None).view
    assert low < value < high
