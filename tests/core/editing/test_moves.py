import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.editing.moves import Fixed, JobMove, Place, ProductMove, next_place, place_in
from core.model.instance import Instance
from core.model.schedule import Schedule, Solution
from tests import plain
from tests.core.analysis.schedules import plant_schedule, schedules, week_plan


def without(items, item):
    return [other for other in items if other != item]


def follows(instance, order, lines):
    ranks = [[order.index(instance.product_of[job]) for job in line] for line in lines]
    return all(line == sorted(line) for line in ranks)


def check(before, after, frozen):
    instance, order, lines = after.instance, after.solution.product_order, after.solution.factories
    for objective in ("flowtime", "makespan"):
        assert after.value_ticks(objective) == plain.value_of(instance, order, lines, objective)
    head = list(before.solution.product_order[:frozen])
    assert list(order[:frozen]) == head
    jobs = np.isin(instance.product_of, head)
    assert (after.end[jobs] == before.end[jobs]).all()
    assert (after.assembly_end[head] == before.assembly_end[head]).all()


@given(schedules(jobs=8, factories=3), st.data())
def test_a_job_may_go_exactly_where_brute_force_finds_room(schedule, data):
    instance, order = schedule.instance, list(schedule.solution.product_order)
    job, frozen = data.draw(st.integers(0, instance.jobs - 1)), data.draw(st.integers(0, len(order)))
    product, move = instance.product_of[job], JobMove(schedule, job, frozen)
    rest, turn = without(order, product), order.index(product)
    alone = len(plain.jobs_by_product(instance)[product]) == 1
    turns = [] if turn < frozen else range(frozen, len(order)) if alone else [turn]
    orders = [[*rest[:k], product, *rest[k:]] for k in sorted(turns, key=lambda k: abs(k - turn))]
    for factory, line in enumerate(schedule.solution.factories):
        for position in range(len(without(line, job)) + 1):
            lines = [without(each, job) for each in schedule.solution.factories]
            lines[factory].insert(position, job)
            fitting = [each for each in orders if follows(instance, each, lines)]
            assert (position in move.positions(factory)) == bool(fitting)
            if fitting:
                after = move.to(Place(factory, position))
                assert after.solution == Solution(fitting[0], lines)
                check(schedule, after, frozen)
    assert turn < frozen or move.to(move.home) == schedule


@given(schedules(jobs=8, factories=3), st.data())
def test_a_product_takes_its_jobs_along_and_passes_nothing_frozen(schedule, data):
    instance, order = schedule.instance, schedule.solution.product_order
    product, frozen = data.draw(st.sampled_from(order)), data.draw(st.integers(0, len(order)))
    move = ProductMove(schedule, product, frozen)
    assert list(move.positions()) == ([] if product in order[:frozen] else list(range(frozen, len(order))))
    for position in move.positions():
        after = move.to(Place(None, position))
        assert after.solution.product_order[position] == product
        assert without(after.solution.product_order, product) == without(order, product)
        for jobs in plain.jobs_by_product(instance):
            for old, new in zip(schedule.solution.factories, after.solution.factories, strict=True):
                assert [job for job in old if job in jobs] == [job for job in new if job in jobs]
        check(schedule, after, frozen)


def test_on_a_plant_no_legal_move_touches_started_or_frozen_work():
    tried = 0
    for seed in range(70):
        schedule = plant_schedule(seed)
        instance, frozen = schedule.instance, seed % 5 // 3
        fixed = Fixed(schedule, frozen)
        moves = [(ProductMove(schedule, k, frozen), [None]) for k in range(instance.products)]
        moves += [(JobMove(schedule, k, frozen), range(instance.factories)) for k in range(instance.jobs)]
        for move, factories in moves:
            places = [Place(factory, k) for factory in factories for k in move.positions(factory)]
            stays = fixed.jobs[move.job] if isinstance(move, JobMove) else fixed.products[move.product]
            assert places == [] if stays else move.to(move.home) == schedule, seed
            for after in map(move.to, places):
                afresh = Schedule(instance, after.solution, past=schedule.past)
                assert after == afresh
                assert (after.start == afresh.start).all(), seed
                assert (after.assembly_end == afresh.assembly_end).all(), seed
                assert after.keeps_past, seed
                assert after.head(frozen) == schedule.head(frozen), seed
                assert (after.assembly_end == schedule.assembly_end)[fixed.products].all(), seed
                tried += 1
    assert tried > 1000


def test_interleaved_jobs_go_anywhere_in_a_factory_that_can_make_them():
    schedule = week_plan()
    post, hinge = JobMove(schedule, 0), JobMove(schedule, 2)
    assert (post.positions(0), post.positions(1), hinge.positions(0)) == ([0, 1], [], [0, 1, 2])
    assert hinge.to(Place(0, 0)).solution == Solution([0, 1], [[2, 0, 1], []])
    assert (next_place(post, -1), next_place(post, 1), place_in(post, 1)) == (None, Place(0, 1), None)
    assert ProductMove(schedule, 1).to(Place(None, 0)).solution == Solution([1, 0], [[1, 0], [2]])


def test_an_illegal_place_is_refused():
    schedule = Schedule(Instance([[1]] * 3, [0, 1, 1], [1, 1], 1), Solution([0, 1], [[0, 1, 2]]))
    for move, place in ((JobMove(schedule, 2), Place(0, 0)), (ProductMove(schedule, 1, 1), Place(None, 0))):
        with pytest.raises(ValueError, match="may not go"):
            move.to(place)
