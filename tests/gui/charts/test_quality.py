import pytest

from core import Instance, Result
from core.solvers.rule_of_thumb import rule_of_thumb
from gui.charts.convergence.quality import quality_text


@pytest.mark.parametrize(
    ("bound", "text"),
    [(100, "optimal"), (80, "at most 25.00% above optimal"), (20, "no schedule can be below 20 min")],
)
def test_a_weak_bound_is_given_as_a_value(bound, text):
    schedule = rule_of_thumb(Instance([[100]], [0], [0], 1, time_unit="min"))
    assert quality_text(Result(schedule, lower_bound=bound)) == text
