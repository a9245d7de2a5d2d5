from hypothesis import given

from core.analysis.utilisation import Machine, Station, Utilisation, product_times
from core.editing.edits import blank_instance
from core.model.instance import Instance
from core.model.schedule import Schedule, Solution
from tests.core.analysis.schedules import schedules, week_plan


def worked_example(assembly):
    instance = Instance([[2, 3], [1, 6], [1, 1]], [0, 1, 1], assembly, 3)
    return Schedule(instance, Solution([0, 1], [[0], [1, 2], []]))


def test_a_product_waits_while_the_station_is_taken():
    assert product_times(worked_example([4, 1])).tolist() == [[5, 5, 9, 0], [8, 9, 10, 1]]


def test_the_bottleneck_is_the_busiest_and_the_station_wins_a_tie():
    use = Utilisation(worked_example([4, 1]))
    assert (use.bottleneck, use.share(use.bottleneck), use.share(Station())) == (Machine(1, 1), 0.7, 0.5)
    assert use.share(Machine(2, 0)) == 0
    assert Utilisation(worked_example([4, 3])).bottleneck == Station()


def test_without_work_there_is_no_bottleneck():
    use = Utilisation(Schedule(blank_instance(), Solution([0, 1], [[0, 2], [1, 3]])))
    assert (use.bottleneck, use.share(Station())) == (None, 0)


def test_on_a_plant_changeovers_count_and_closed_time_does_not():
    use = Utilisation(week_plan())
    # The plan ends 155 minutes into the second shift, and the saw is down for an hour.
    assert (use.busy(Machine(0, 0)), use.available(Machine(0, 0))) == (330, 480 + 155 - 60)
    assert (use.busy(Station()), use.available(Station())) == (110, 2 * (480 + 155))
    assert use.bottleneck == Machine(0, 0)


@given(schedules())
def test_busy_times_are_the_sums_of_the_bars(schedule):
    use = Utilisation(schedule)
    busy = {Station(): int((schedule.assembly_end - schedule.assembly_start).sum())}
    for factory, jobs in enumerate(schedule.solution.factories):
        for k in range(schedule.instance.machines):
            busy[Machine(factory, k)] = sum(int(schedule.end[j, k] - schedule.start[j, k]) for j in jobs)
    assert {resource: use.busy(resource) for resource in busy} == busy
    assert all(0 <= use.share(resource) <= 1 for resource in busy)
    assert busy.get(use.bottleneck, 0) == max(busy.values())
