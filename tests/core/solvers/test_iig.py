from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.kernels.population import load_member, new_population, store_member
from core.model.generate import random_instance
from core.model.instance import Instance
from core.solvers import iig
from core.solvers.cds import cds_jobs
from core.solvers.destruction import jobs_to_remove
from tests import plain
from tests.core.kernels.encodings import Bench, insertions
from tests.drawn import objectives, seeds, shops


def johnson(ticks, jobs, machines):
    def key(job):
        head, tail = sum(ticks[job][:machines]), sum(ticks[job][-machines:])
        return (0, head) if head < tail else (1, -tail)

    return sorted(jobs, key=key)


@given(shops(jobs=15, machines=6))
def test_cds_keeps_the_johnson_order_with_the_least_flowtime(instance):
    def flowtime(jobs):
        return sum(ends[-1] for ends in plain.operation_ends(instance, [jobs]).values())

    expected = []
    for jobs in plain.jobs_by_product(instance):
        orders = [johnson(instance.ticks.tolist(), jobs, k) for k in range(1, instance.machines)]
        expected += min(orders, key=flowtime, default=jobs)
    assert cds_jobs(Bench(instance).search).tolist() == expected


def test_products_are_weighed_by_assembly_and_processing():
    instance = Instance([[1, 1], [5, 5], [2, 2], [3, 3]], [0, 1, 2, 2], [20, 1, 2], 2)
    assert iig.products_by_weight(instance).tolist() == [0, 2, 1]


@given(shops(), objectives, seeds)
def test_construction_orders_every_product(instance, objective, seed):
    bench = Bench(instance, objective, seed)
    value = iig.new_member(bench.shop, bench.encoding, iig.products_by_weight(instance), False, bench.state)
    assert sorted(bench.order) == list(range(instance.products))
    assert value == bench.plain_value()


def test_construction_finds_shortest_assembly_first_when_nothing_else_takes_time():
    bench = Bench(Instance(np.zeros((6, 2)), range(6), [5, 3, 9, 1, 7, 2], 2))
    iig.new_member(bench.shop, bench.encoding, iig.products_by_weight(bench.instance), False, bench.state)
    assert bench.order == [3, 5, 1, 0, 4, 2]


def test_the_start_fills_the_population_and_improves_only_its_best():
    instance = random_instance(60, 5, 2, 20, 3)
    bench, twin = Bench(instance), Bench(instance)
    weights = iig.products_by_weight(instance)
    built = [iig.new_member(twin.shop, twin.encoding, weights, False, twin.state) for _ in range(6)]
    population = new_population(6, bench.encoding)
    iig.start(bench.search, bench.encoding, population)
    leader = built.index(min(built))
    assert np.flatnonzero(population.values != built).tolist() == [leader]
    assert bench.search.best_value == population.values[leader] < built[leader]


def test_a_random_start_draws_every_plan_equally_often():
    bench = Bench(Instance(np.ones((4, 2)), [0, 0, 1, 2], [1, 2, 3], 2))
    weights, drawn = iig.products_by_weight(bench.instance), Counter()
    for _ in range(2400):
        value = iig.new_member(bench.shop, bench.encoding, weights, True, bench.state)
        drawn[*bench.order, *bench.jobs_of[0]] += 1
    assert value == bench.plain_value()
    assert list(drawn.values()) == pytest.approx([200] * 12, abs=50)


def test_the_random_start_parameter_replaces_cds_neh(monkeypatch):
    instance = random_instance(60, 5, 2, 20, 3)
    started = []
    monkeypatch.setattr(
        iig, "iterate", lambda _shop, _plan, population, *_: started.append(population.values)
    )
    for parameters in ({}, {"random_start": 0}, {"random_start": 1}):
        Bench(instance, parameters=parameters).search.run()
    default, built, drawn = map(sorted, started)
    assert default == built
    assert built[-1] < drawn[1]


def test_selection_takes_the_better_or_the_younger_with_equal_chance():
    bench = Bench(random_instance(4, 2, 2, 2, 1))
    population = new_population(3, bench.encoding)
    population.values[:] = [1, 2, 3]
    population.ages[:] = ages = [10**6, 0, 10**5]
    chosen = Counter(iig.select(population, bench.state) for _ in range(6000))
    assert [chosen[member] for member in range(3)] == pytest.approx([2000, 3000, 1000], abs=150)
    assert (population.ages - ages).tolist() == [chosen[member] for member in range(3)]


@given(shops(jobs=20), objectives, seeds, st.integers(1, 9), st.integers(1, 3))
def test_destroy_and_rebuild(instance, objective, seed, d, beta):
    bench = Bench(instance, objective, seed)
    order, jobs_of = bench.order, bench.jobs_of
    remaining = iig.destroy(
        bench.shop, bench.encoding, d, jobs_to_remove(bench.encoding.size, beta), bench.state
    )
    removed = bench.order[remaining:]
    assert len(removed) == (min(d, instance.products - 1) or 1)
    assert bench.order[:remaining] == [product for product in order if product not in removed]
    for product, (before, after) in enumerate(zip(jobs_of, bench.jobs_of, strict=True)):
        assert len(before) - len(after) == (
            min(len(before) // beta, len(before) - 1) if product in removed else 0
        )
        assert after == [job for job in before if job in after]

    last_job = int(bench.encoding.jobs[bench.shop.first_slot[removed[-1] + 1] - 1])
    lost_a_job = len(bench.jobs_of[removed[-1]]) < len(jobs_of[removed[-1]])
    value = iig.rebuild(bench.shop, bench.encoding, remaining, bench.state)
    assert list(map(sorted, bench.jobs_of)) == plain.jobs_by_product(instance)
    assert value == bench.plain_value()
    others = bench.jobs_of
    for jobs in insertions(others[removed[-1]], last_job) if lost_a_job else []:
        others[removed[-1]] = jobs
        assert value <= bench.plain_value(jobs_of=others)


@pytest.mark.parametrize(
    ("beta", "removed"), [(1, [0, 0, 1, 2, 3, 4]), (2, [0, 0, 1, 1, 2, 2]), (3, [0, 0, 0, 1, 1, 1])]
)
def test_a_removed_product_keeps_a_job(beta, removed):
    assert jobs_to_remove(np.arange(6, dtype=np.int32), beta).tolist() == removed


def test_a_child_replaces_the_worst_only_if_better_and_new():
    instance = random_instance(12, 2, 2, 4, 1)
    plans = [Bench(instance, seed=seed).encoding for seed in range(4)]
    population = new_population(3, plans[0])
    for member, value in enumerate([10, 30, 20]):
        store_member(population, member, plans[member], value, 0)
    iig.accept(population, plans[3], 30, 7)
    iig.accept(population, plans[0], 10, 7)
    assert population.values.tolist() == [10, 30, 20]
    iig.accept(population, plans[3], 29, 7)
    assert (population.values.tolist(), population.ages.tolist()) == ([10, 29, 20], [0, 7, 0])
    load_member(population, 1, plans[0])
    assert plans[0].jobs.tolist() == plans[3].jobs.tolist()
