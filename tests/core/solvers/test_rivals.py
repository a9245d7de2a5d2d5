"""The operators that define each rival. test_driver.py runs them all from end to end."""

import math
from collections import Counter

import numpy as np
import pytest

from core.kernels.perturbation import perturb, value_under
from core.kernels.population import load_member
from core.kernels.state import UNLIMITED
from core.model.generate import random_instance
from core.model.instance import Instance
from core.solvers import cma, construction, giga, gils, hbbo, hdiwo, ig
from core.solvers.iig import share_of_jobs
from tests import plain
from tests.core.kernels.encodings import Bench, insertions

SHOP = random_instance(30, 4, 2, 10, 3)


@pytest.fixture(params=["flowtime", "makespan"])
def bench(request):
    return Bench(SHOP, request.param)


def plain_values(bench, population):
    values = []
    for member in range(len(population.values)):
        load_member(population, member, bench.encoding)
        assert sorted(bench.order) == list(range(SHOP.products))
        assert list(map(sorted, bench.jobs_of)) == plain.jobs_by_product(SHOP)
        values.append(bench.plain_value())
    return values


def random_population(bench, size):
    population = construction.empty_population(size, bench.encoding)
    for member in range(size):
        construction.add_member(bench.search, population, member, Bench(SHOP, seed=member).encoding)
    return population


def test_a_move_shifts_one_product_and_one_job(bench):
    for _ in range(50):
        order, jobs_of = bench.order, bench.jobs_of
        perturb(bench.shop, bench.encoding, 1, bench.state)
        (jobs,) = [pair for pair in zip(jobs_of, bench.jobs_of, strict=True) if pair[0] != pair[1]]
        for before, after in ((order, bench.order), jobs):
            assert after != before
            assert any(after in insertions(before, item) for item in before)


def test_a_value_is_exact_under_the_limit(bench):
    value = bench.plain_value()
    assert value_under(bench.shop, bench.encoding, value + 1, bench.state) == value
    assert value_under(bench.shop, bench.encoding, value - 50, bench.state) >= value - 50


def test_the_rules_give_shortest_assembly_and_earliest_readiness_first(bench, monkeypatch):
    monkeypatch.setattr(construction, "improve_best", lambda *_: None)
    _, population = construction.population_by_rules(bench.search, 5)
    assert population.values.tolist() == plain_values(bench, population)
    assert SHOP.assembly_ticks[population.orders[0]].tolist() == sorted(SHOP.assembly_ticks)
    load_member(population, 1, bench.encoding)
    ready = [bench.plain_value([product]) - SHOP.assembly_ticks[product] for product in bench.order]
    assert ready == sorted(ready)


def test_only_the_best_member_is_improved(bench):
    population = random_population(bench, 4)
    before = population.values.copy()
    construction.improve_best(bench.search, population, bench.encoding)
    assert np.flatnonzero(population.values < before).tolist() == [before.argmin()]
    assert population.values.tolist() == plain_values(bench, population)


@pytest.mark.parametrize(("loss", "heat", "chance"), [(0, 0.0, 1), (1, 0.0, 0), (10, 10.0, 1 / math.e)])
def test_ig_accepts_as_annealing_does(bench, loss, heat, chance):
    accepted = [ig.accepts(loss, heat, bench.state) for _ in range(3000)]
    assert np.mean(accepted) == pytest.approx(chance, abs=0.03)


@pytest.mark.parametrize("heat", [0.0, 1e6])
def test_ig_goes_on_from_a_worse_solution_only_when_warm(heat):
    values, current = [], random_population(Bench(SHOP), 1)
    for seed in range(30):
        one = Bench(SHOP, seed=seed, iterations=1)
        ig.iterate(
            one.shop, one.encoding, current, 4, share_of_jobs(one.encoding, 2), heat, one.state, one.best
        )
        values += plain_values(one, current)
    assert (values == sorted(values, reverse=True)) == (heat == 0)


def test_gils_improves_every_member_and_counts_its_turns():
    bench = Bench(SHOP, iterations=40)
    group = random_population(bench, 4)
    before = group.values.copy()
    gils.iterate(bench.shop, bench.encoding, group, 2, bench.state, bench.best)
    assert group.ages.sum() == 40
    assert (group.values < before).all()
    assert group.values.tolist() == plain_values(bench, group)


def test_giga_uses_palmers_slope_and_the_mean_product_size():
    assert giga.slopes(Instance([[1, 9, 4], [5, 1, 2]], [0, 0], [1], 1)).tolist() == [6, -6]
    encoding = Bench(Instance(np.ones((12, 1)), [0] + [1] * 3 + [2] * 8, [1, 1, 1], 1)).encoding
    assert [giga.jobs_by_size(encoding, beta).tolist() for beta in (1, 2)] == [[1, 3, 4], [1, 2, 2]]


def test_hdiwo_sows_seeds_linear_in_the_value():
    assert hdiwo.seed_counts(np.array([100, 150, 200]), 20).tolist() == [20, 10, 1]
    assert hdiwo.seed_counts(np.array([7, 7]), 20).tolist() == [10, 10]


def test_hdiwo_keeps_the_best_seeds_and_plants(bench):
    def sown(places):
        twin = Bench(SHOP, bench.objective)
        source, seedbed = (construction.empty_population(size, twin.encoding) for size in (1, places))
        hdiwo.sow(twin.shop, twin.encoding, colony, np.array([6, 3, 1]), 2, source, seedbed, twin.state)
        return seedbed

    colony = random_population(bench, 3)
    every, few = sown(20), sown(4)
    assert sorted(plain_values(bench, few)) == sorted(every.values)[:4]
    assert len(hdiwo.survivors(colony, every).values) == 13
    assert plain_values(bench, hdiwo.survivors(colony, few)) == sorted([*every.values, *colony.values])[:4]


def test_hbbo_migrates_from_better_habitats_to_worse(bench):
    for rank, shares in enumerate([[1, 0, 0], [3 / 8, 1 / 2, 1 / 8], [3 / 5, 2 / 5, 0]]):
        donors = Counter(hbbo.donor(rank, 3, bench.state) for _ in range(3000))
        assert [donors[other] / 3000 for other in range(3)] == pytest.approx(shares, abs=0.03)


def test_hbbo_relinks_to_an_order_between_the_two(bench):
    habitats, children = random_population(bench, 2), construction.empty_population(2, bench.encoding)
    for _ in range(20):
        hbbo.next_generation(bench.shop, bench.encoding, habitats, np.arange(2), 0.0, children, bench.state)
        guide, parent = habitats.orders
        assert (parent == guide).sum() < (children.orders[1] == guide).sum() < SHOP.products
        assert children.jobs[1].tolist() == habitats.jobs[1].tolist()
        assert children.values.tolist() == [UNLIMITED, plain_values(bench, children)[1]]


def test_hbbo_mutates_the_jobs_of_one_product(bench):
    habitats, children = random_population(bench, 2), construction.empty_population(2, bench.encoding)
    changed = set()
    for _ in range(20):
        hbbo.next_generation(bench.shop, bench.encoding, habitats, np.arange(2), 1.0, children, bench.state)
        assert children.orders[0].tolist() == habitats.orders[0].tolist()
        assert children.values.tolist() == plain_values(bench, children)
        changed.add(len(set(SHOP.product_of[children.jobs[0][children.jobs[0] != habitats.jobs[0]]])))
    assert max(changed) == 1


def test_cma_members_compete_with_their_neighbours_on_a_ring():
    assert [cma.winner(np.array([5, 7, 7, 7, 1]), member) for member in range(5)] == [4, 0, 2, 4, 4]


@pytest.mark.parametrize(("begin", "end"), [(0, 1), (3, 7), (9, 10), (0, 10)])
def test_a_cma_loser_learns_a_block_of_products_with_their_jobs(begin, end):
    pupil, teacher = Bench(SHOP, seed=1), Bench(SHOP, seed=2)
    block = teacher.order[begin:end]
    rest = [product for product in pupil.order if product not in block]
    jobs_of = [(teacher if product in block else pupil).jobs_of[product] for product in range(10)]
    cma.learn(pupil.shop, pupil.encoding, teacher.encoding.order, teacher.encoding.jobs, begin, end)
    assert (pupil.order, pupil.jobs_of) == (rest[:begin] + block + rest[begin:], jobs_of)


def test_cma_works_where_the_station_waits():
    bench = Bench(Instance([[1], [1], [50], [1]], range(4), [5] * 4, 1))
    bench.encoding.order[:] = range(4)
    found = {cma.critical_position(bench.shop, bench.encoding, bench.state) for _ in range(30)}
    assert found == {(0, bench.plain_value()), (2, bench.plain_value())}


def test_cma_gives_every_member_a_child(bench):
    ring, children = random_population(bench, 6), construction.empty_population(6, bench.encoding)
    cma.next_generation(bench.shop, bench.encoding, ring, 2, children, bench.state)
    assert children.values.tolist() == plain_values(bench, children)
    assert children.values.sum() < ring.values.sum()
