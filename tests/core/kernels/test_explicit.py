import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from core.kernels.annealing import Cooling, anneal, new_checkpoints
from core.kernels.explicit import evaluate_explicit, new_explicit_solution, unassign_from
from core.kernels.greedy import greedy_steps
from core.kernels.neighbourhood import Window
from core.kernels.sequences import sort_by
from core.kernels.windows import find_critical_prefix
from core.model.instance import Instance
from tests import plain
from tests.core.kernels.encodings import Bench
from tests.drawn import objectives, seeds, shops


def random_solution(bench, seed=0):
    solution = new_explicit_solution(bench.shop)
    solution.order[:], solution.jobs[:] = bench.encoding.order, bench.encoding.jobs
    solution.factory_of[:] = np.random.default_rng(seed).integers(
        0, bench.instance.factories, len(solution.jobs)
    )
    return solution


def plain_value(bench, solution):
    first = bench.shop.first_slot
    jobs_of = [solution.jobs[first[p] : first[p + 1]].tolist() for p in range(len(solution.order))]
    assert [sorted(jobs) for jobs in jobs_of] == plain.jobs_by_product(bench.instance)
    assert sorted(solution.order) == list(range(len(solution.order)))
    factories = [[] for _ in range(bench.instance.factories)]
    for product in solution.order:
        for job in jobs_of[product]:
            assert solution.factory_of[job] >= 0
            factories[solution.factory_of[job]].append(job)
    return plain.value_of(bench.instance, solution.order.tolist(), factories, bench.objective)


@given(shops(machines=20), objectives, seeds)
def test_any_choice_of_factories_has_the_plain_value(instance, objective, seed):
    bench = Bench(instance, objective, seed)
    solution = random_solution(bench, seed)
    assert evaluate_explicit(bench.shop, solution) == plain_value(bench, solution)


@given(shops(machines=20), objectives, seeds)
def test_unassigned_jobs_go_where_they_finish_first(instance, objective, seed):
    bench = Bench(instance, objective, seed)
    solution = random_solution(bench, seed)
    unassign_from(bench.shop, solution, 0)
    assert evaluate_explicit(bench.shop, solution) == bench.plain_value() == plain_value(bench, solution)


@given(shops(), objectives, seeds)
def test_cold_annealing_never_makes_a_solution_worse(instance, objective, seed):
    # It would, if a saved state, an abandoned move or a change of order were counted wrongly.
    bench = Bench(instance, objective, seed)
    solution = random_solution(bench, seed)
    window = Window(0, instance.products, instance.products, 8)
    for _ in range(3):
        before = plain_value(bench, solution)
        anneal(
            bench.shop, solution, new_checkpoints(solution), window, Cooling(1, 1e-9, 1e-9, 1.0), bench.state
        )
        assert plain_value(bench, solution) <= before


@given(shops(), objectives, seeds, st.data())
def test_hot_annealing_keeps_a_solution_and_leaves_what_precedes_the_window(instance, objective, seed, data):
    bench = Bench(instance, objective, seed)
    solution = random_solution(bench, seed)
    begin = data.draw(st.integers(0, instance.products - 1))
    end = data.draw(st.integers(begin + 1, instance.products))
    window = Window(begin, end, data.draw(st.sampled_from([end, instance.products])), 24)
    early_jobs = np.isin(instance.product_of, solution.order[:begin])
    head = solution.order[:begin].tolist(), solution.factory_of[early_jobs].tolist()
    anneal(bench.shop, solution, new_checkpoints(solution), window, Cooling(2, 1e15, 1e15, 3.0), bench.state)
    assert evaluate_explicit(bench.shop, solution) == plain_value(bench, solution)
    assert (solution.order[:begin].tolist(), solution.factory_of[early_jobs].tolist()) == head


@given(shops(), objectives, seeds)
def test_cold_greedy_steps_never_make_an_order_worse(instance, objective, seed):
    bench = Bench(instance, objective, seed)
    before = bench.plain_value()
    greedy_steps(
        bench.shop, bench.encoding, bench.encoding.order.copy(), instance.products, 3, 5, 0.0, bench.state
    )
    assert sorted(bench.order) == list(range(instance.products))
    assert bench.value() == bench.plain_value() <= before


def test_the_critical_prefix_ends_one_product_after_the_last_that_is_nearly_late():
    bench = Bench(Instance([[10]] * 6, range(6), [12, 12, 50, 50, 50, 50], 1))
    solution = random_solution(bench)
    solution.order[:] = range(6)
    assert find_critical_prefix(bench.shop, solution, 5.0) == (4, 4)
    assert solution.slack.tolist() == [-10, 2, 4, 44, 84, 124]
    assert find_critical_prefix(bench.shop, solution, 1.0) == (2, 2)


@given(st.lists(st.integers(0, 9), max_size=60))
def test_sorting_by_keys(numbers):
    items, keys = np.arange(len(numbers), dtype=np.int32), np.array(numbers, float)
    sort_by(items, keys)
    assert keys[items].tolist() == sorted(numbers)
    assert sorted(items) == list(range(len(numbers)))
