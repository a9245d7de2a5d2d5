from itertools import pairwise

from hypothesis import given

from core.compare.incumbents import MOST_INCUMBENTS, Incumbent, thin_out
from core.compare.runs import RunRecord
from core.model.instance import Instance
from core.model.limits import MAX_JOBS
from core.model.result import Result, Run
from core.model.schedule import Schedule, Solution
from tests.core.analysis.schedules import schedules


@given(schedules())
def test_an_incumbent_gives_its_schedule_back(schedule):
    assert Incumbent.of(0, 0, schedule.solution).schedule(schedule.instance) == schedule


def test_the_largest_numbers_fit_in_two_bytes():
    instance = Instance([[1]] * MAX_JOBS, range(MAX_JOBS), [0] * MAX_JOBS, 2)
    solution = Solution(range(MAX_JOBS), [[], range(MAX_JOBS)])
    incumbent = Incumbent.of(0, 0, solution)
    assert len(incumbent.packed) == 2 * (2 + 2 * MAX_JOBS)
    assert incumbent.schedule(instance).solution == solution


def test_thinning_keeps_both_ends_the_steep_start_and_an_even_spread():
    incumbents = []
    for step in range(6000):
        incumbents.append(Incumbent(step / 10, 10**6 // (step + 1) - step, b""))
        thin_out(incumbents)
        assert len(incumbents) <= MOST_INCUMBENTS
    seconds = [incumbent.seconds for incumbent in incumbents]
    assert seconds[:3] == [0, 0.1, 0.2]
    assert seconds[-1] == 599.9
    assert max(later - earlier for earlier, later in pairwise(seconds)) < 60


def test_a_record_gives_back_the_whole_result_and_each_earlier_one():
    instance = Instance([[5], [1]], [0, 1], [0, 0], 1)
    worse, better = (Schedule(instance, Solution(order, [order])) for order in ([0, 1], [1, 0]))

    def found(schedule, seconds, *history):
        run = Run(algorithm="iig", seed=1, iterations=9, seconds=seconds, history=history)
        return Result(schedule, lower_bound=6, run=run)

    record = RunRecord(1, found(worse, 0, (0, 11)))
    for seconds in (1, 2, 3):
        record.note(last := found(better, seconds, (0, 11), (0.5, 7)))
    assert [(incumbent.seconds, incumbent.value) for incumbent in record.incumbents] == [(0, 11), (0.5, 7)]
    assert record.result() == last
    assert record.result(record.incumbents[0]) == Result(worse, lower_bound=6)
