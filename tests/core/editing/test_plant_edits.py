from datetime import datetime

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.editing.cells import write_cells
from core.editing.downtime import write_downtime
from core.editing.naming import names_meant
from core.editing.shifts import PRESETS, day_spans, read_shifts, shifts_text, weekly_hours, with_hours
from core.editing.units import converted
from core.model.errors import InputError
from core.model.schedule import Schedule, Solution
from tests.filled import FULL


def open_hours(shifts):
    return {
        (day, hour) for day, begin, end in day_spans(shifts) for hour in range(begin // 3600, end // 3600)
    }


DRAGS = st.tuples(
    st.sets(st.integers(0, 6)), st.sets(st.integers(0, 24), min_size=2, max_size=2), st.booleans()
)


@given(st.sampled_from(list(PRESETS.values())), st.lists(DRAGS, max_size=4))
def test_dragging_opens_and_closes_just_the_marked_hours(shifts, drags):
    expected = open_hours(shifts)
    for days, ends, working in drags:
        shifts = with_hours(shifts, days, min(ends) * 3600, max(ends) * 3600, working=working)
        marked = {(day, hour) for day in days for hour in range(*sorted(ends))}
        expected = expected | marked if working else expected - marked
    assert (open_hours(shifts), weekly_hours(shifts)) == (expected, len(expected))
    assert read_shifts(shifts_text(shifts)) == shifts


def test_shifts_are_typed_loosely():
    shifts = read_shifts("monday to friday 6-14 2pm-10pm, sat,sun 22:30-6")
    assert shifts_text(shifts) == "Mon–Fri 06:00–14:00, 14:00–22:00; Sat–Sun 22:30–06:00"
    for wrong in ("6-14", "Mon", "Mon 6-25", "Someday 6-14"):
        with pytest.raises(InputError):
            read_shifts(wrong)


def test_another_unit_keeps_every_clock_time():
    exact = FULL.replace(time_factors=None)
    seconds, rounded, _ = converted(exact, "min", "s")
    solution = Solution([0, 1, 2], [[0], [1], [2, 3]])
    before, after = (Schedule(each, solution).assembly_end / each.scale for each in (exact, seconds))
    assert not rounded
    assert np.allclose(before * 60, after)
    assert converted(seconds, "s", "min").instance == exact
    assert converted(exact.replace(time_unit="s"), "s", "min").rounded


def test_a_downtime_that_is_moved_keeps_its_length():
    moved = write_downtime(FULL, {(1, 2): datetime(2027, 2, 1, 8)})
    assert moved.downtime[1].end == datetime(2027, 2, 1, 8, 4, 30)


def test_a_time_ends_a_skip():
    assert not write_cells(FULL, "job", {(3, 3): 0}).skips.any()


def test_a_name_may_hold_a_comma():
    assert names_meant("west; leeds, east,North", ["Leeds, East", "North", "West"]) == [
        "West",
        "Leeds, East",
        "North",
    ]
