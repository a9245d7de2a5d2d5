from itertools import pairwise

from hypothesis import given

from core.analysis.critical_path import CriticalPath, Stretch, critical_path
from core.model.instance import Instance
from core.model.schedule import Schedule, Solution
from tests import plain
from tests.core.analysis.schedules import schedules


def test_a_worked_example():
    instance = Instance([[2, 9], [3, 1], [4, 4], [20, 5]], [0, 0, 1, 2], [10, 1, 2], 2)
    schedule = Schedule(instance, Solution([0, 1, 2], [[0, 1], [2, 3]]))
    stretches = (Stretch(0, (0,), 0, 2), Stretch(1, (0, 1), 2, 12))
    assert critical_path(schedule, 0) == CriticalPath(0, stretches, (Stretch(0, (0,), 12, 22),))
    assert critical_path(schedule, 1) == CriticalPath(0, stretches, (Stretch(0, (0, 1), 12, 23),))
    last = critical_path(schedule, 2)
    assert (last.factory, last.job, last.assemblies) == (1, 3, (Stretch(0, (2,), 29, 31),))


@given(schedules(factories=3))
def test_the_path_is_a_chain_of_work_that_adds_up_to_the_finish(schedule):
    instance, order, lines = schedule.instance, schedule.solution.product_order, schedule.solution.factories
    for turn, product in enumerate(order):
        path = critical_path(schedule, product)
        (assembly,) = path.assemblies
        assert [stretch.resource for stretch in path.stretches] == list(range(instance.machines))
        assert all(one.items[-1] == following.items[0] for one, following in pairwise(path.stretches))
        jobs = tuple(dict.fromkeys(job for stretch in path.stretches for job in stretch.items))
        assert jobs == lines[path.factory][: len(jobs)]
        assert instance.product_of[path.job] == assembly.items[0]
        ahead = turn + 1 - len(assembly.items)
        assert assembly.items == order[ahead : turn + 1]
        clock = 0
        for stretch in path.stretches:
            assert stretch.start == clock
            clock += sum(int(instance.ticks[job, stretch.resource]) for job in stretch.items)
            assert stretch.end == clock
        assert assembly.start == clock >= plain.value_of(instance, order[:ahead], lines, "makespan")
        clock += sum(int(instance.assembly_ticks[each]) for each in assembly.items)
        assert clock == plain.value_of(instance, order[: turn + 1], lines, "makespan")
