import math

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from gui.charts.gantt.raster import scan

WIDTH = 12


@st.composite
def rows_of_bars(draw):
    """Left, right and row of each bar, in eighths of a pixel. They touch the line, and rows may be empty."""
    bars = []
    for row in sorted(draw(st.sets(st.integers(0, 4), min_size=1))):
        ends = sorted(draw(st.lists(st.integers(0, 8 * WIDTH), min_size=2, max_size=12)))
        ends = ends[: len(ends) // 2 * 2]
        ends[0] -= draw(st.sampled_from([0, 8 * WIDTH, 10**13]))
        ends[-1] += draw(st.sampled_from([0, 8 * WIDTH, 10**13]))
        bars += [(left / 8, right / 8, row) for left, right in zip(ends[::2], ends[1::2], strict=True)]
    return bars


def scanned(bars, narrowest_parted=math.inf):
    """Opacities and colours. A bar's colour is its number."""
    lefts, rights, rows = map(np.array, zip(*bars, strict=True))
    lines = scan(lefts, rights, rows, np.arange(len(bars), dtype=np.uint32), WIDTH, narrowest_parted)
    return (lines >> 24).tolist(), (lines & 0xFFFFFF).tolist()


@settings(max_examples=150)
@given(rows_of_bars())
def test_a_pixel_is_as_opaque_as_it_is_busy_in_the_colour_of_a_bar_that_touches_it(bars):
    opacities, colors = scanned(bars)
    assert len(opacities) == bars[-1][2] + 1
    for row, x in np.ndindex(len(opacities), WIDTH):
        busy = sum(max(0, min(right, x + 1) - max(left, x)) for left, right, r in bars if r == row)
        assert opacities[row][x] == int(255 * busy + 0.5)
        if busy:
            left, right, its_row = bars[colors[row][x]]
            assert its_row == row
            assert left - 1 <= x <= right


def test_a_wide_bar_leaves_its_last_pixel_clear_unless_it_runs_off_the_line():
    opacities, _ = scanned([(0.0, 4.0, 0), (4.0, 6.0, 0), (6.0, 99.0, 0)], narrowest_parted=3)
    assert opacities == [[255, 255, 255, 0] + [255] * 8]
