import pytest

from core import Instance
from core.analysis.lateness import due_text, duration_text, earliest_text, lateness
from core.model.schedule import Schedule, Solution

CLOCK = {"start": "2027-01-04T00:00", "time_unit": "min"}


def queued(**fields):
    instance = Instance([[1000], [1000], [1130]], [0, 1, 2], [0, 0, 0], 1, **fields)
    return Schedule(instance, Solution([0, 1, 2], [[0, 1, 2]]))


def test_without_due_dates_there_is_nothing_to_say():
    assert lateness(queued()) is None


def test_late_products_come_worst_first_in_dates():
    found = lateness(queued(due=[1000, "2027-01-05T08:00", "2027-01-04"], **CLOCK))
    assert list(found.late.items()) == [(2, 1690), (1, 80)]
    assert found.headline == "2 of 3 products late, the worst by 1 d 4 h"
    assert found.about(2) == "P3: 1 d 4 h late (due 2027-01-04, done 2027-01-06 04:10)"
    assert found.about(1) == "P2: 1 h 20 min late (due 2027-01-05 08:00, done 2027-01-05 09:20)"


def test_without_a_clock_the_figures_are_numbers():
    schedule = queued(due=[None, 1999.5, None], weights=[1, 0, 1], time_unit="h")
    assert lateness(schedule).headline == "1 of 3 products late, by 0.5 h"
    assert earliest_text(schedule.instance, 1, 20000) == "P2: due 1999.5, not done before 2000"
    assert due_text(schedule.instance, 0) == ""
    assert lateness(queued(due=[1000, None, None])).headline == "no product is late"


@pytest.mark.parametrize(
    ("seconds", "text"),
    [(0, "0 min"), (0.5, "under 1 s"), (59, "59 s"), (3599, "59 min"), (3600, "1 h"), (86_460, "1 d")],
)
def test_a_duration_is_never_rounded_to_nothing(seconds, text):
    instance = Instance([[0.5]], [0], [0], 1, start="2027-01-04T00:00", time_unit="s")
    assert duration_text(instance, int(seconds * instance.scale)) == text
