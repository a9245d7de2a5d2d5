from itertools import product

from hypothesis import given, settings
from hypothesis import strategies as st

from core.model.instance import Instance
from core.model.schedule import Schedule, Solution
from gui.charts.gantt.geometry import Assembly, GanttGeometry, Operation, Region
from tests.gui.charts.schedules import dealt_schedule

shops = st.builds(
    lambda jobs, machines, factories, seed: dealt_schedule(
        jobs, machines, factories, (jobs + 1) // 2, shortest=0, longest=4, seed=seed
    ),
    *(st.integers(1, most) for most in (9, 4, 5, 1000)),
)


@settings(max_examples=40)
@given(shops, st.integers(0, 30), st.integers(0, 10))
def test_culling_keeps_exactly_the_bars_that_touch_the_view(schedule, start, span):
    geometry = GanttGeometry(schedule)
    for factory, machine in geometry.places_in(geometry.whole):
        assert geometry.row(factory, machine).between(start, start + span).items.tolist() == [
            job
            for job in schedule.solution.factories[factory]
            if schedule.end[job, machine] >= start and schedule.start[job, machine] <= start + span
        ]


@settings(max_examples=100)
@given(shops, st.integers(0, 30), st.integers(0, 10), st.data())
def test_the_bars_in_view_come_row_by_row_for_any_rows_and_product(schedule, start, span, data):
    geometry, instance = GanttGeometry(schedule), schedule.instance
    places = sorted(data.draw(st.sets(st.sampled_from(geometry.places_in(geometry.whole)))))
    only = data.draw(st.none() | st.integers(0, instance.products - 1))
    region = Region(start, start + span, 0, geometry.height)

    def in_view(bar, its_product):
        first, last = geometry.times_of(bar)
        return last >= region.start and first <= region.end and only in (None, its_product)

    assert list(zip(*geometry.operations_in(region, places, only), strict=True)) == [
        (*geometry.times_of(Operation(job, machine)), job, row)
        for row, (factory, machine) in enumerate(places)
        for job in schedule.solution.factories[factory]
        if in_view(Operation(job, machine), instance.product_of[job])
    ]
    assert list(zip(*geometry.assemblies_in(region, only), strict=True)) == [
        (*geometry.times_of(Assembly(number)), number, 0)
        for number in schedule.solution.product_order
        if in_view(Assembly(number), number)
    ]


@settings(max_examples=40)
@given(shops, st.integers(0, 200), st.integers(1, 100))
def test_the_rows_in_view_are_those_that_overlap_it(schedule, top, span):
    geometry = GanttGeometry(schedule)
    region = Region(0, 1, top / 10 + 0.013, (top + span) / 10 + 0.013)
    assert geometry.places_in(region) == [
        place
        for place in product(range(geometry.factories), range(geometry.machines))
        if region.top - 1 < geometry.top_of(*place) < region.bottom
    ]


@settings(max_examples=40)
@given(shops)
def test_every_bar_with_a_length_is_found_at_its_middle(schedule):
    geometry = GanttGeometry(schedule)
    for job, machine in zip(*schedule.instance.ticks.nonzero(), strict=True):
        middle = sum(geometry.times_of(Operation(job, machine))) / 2
        y = geometry.top_of(schedule.factory_of[job], machine) + 0.5
        assert geometry.operation_at(middle, y, 0.1) == Operation(job, machine)
    for number in schedule.instance.assembly_ticks.nonzero()[0]:
        assert geometry.assembly_at(sum(geometry.times_of(Assembly(number))) / 2, 0, 0.1) == Assembly(number)


def test_an_operation_of_no_length_can_be_pointed_at_between_its_neighbours():
    instance = Instance([[5], [0], [5]], [0, 0, 0], [1], 1)
    geometry = GanttGeometry(Schedule(instance, Solution([0], [[0, 1, 2]])))
    assert [geometry.operation_at(time, 0.5, 0.2).job for time in (4.7, 4.9, 5.1, 5.3)] == [0, 1, 1, 2]


def test_idle_time_gaps_and_empty_factories_hold_nothing():
    geometry = GanttGeometry(dealt_schedule(1, 2, 2, 1))
    assert geometry.operation_at(0.5, 0.5) == Operation(0, 0)
    for y in (-0.5, 1.5, 2.1, geometry.top_of(1) + 0.5, geometry.height + 1):
        assert geometry.operation_at(0.5, y) is None
    assert geometry.assembly_at(0.5, 0) is None


def test_more_rows_than_pixels_are_sampled_from_every_factory():
    geometry = GanttGeometry(dealt_schedule(100, 100, 100, 1))
    places = geometry.places_in(geometry.whole, most=300)
    assert len(places) <= 300
    assert {factory for factory, _ in places} == set(range(100))
