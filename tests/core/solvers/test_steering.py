import itertools

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from core import InputError, Instance, Objective, Result, Schedule, Settings, Solution, solve
from core.bounds.quick import frozen_bound
from core.editing import edits
from core.model.generate import random_instance
from core.model.result import Ending
from core.solvers.catalog import ALGORITHMS
from tests import plain
from tests.drawn import objectives, seeds, shops

HEURISTICS = [name for name, algorithm in ALGORITHMS.items() if not algorithm.own_threads]
TINY = shops(jobs=5, factories=3) | shops(jobs=3, factories=10)
# Only the first product has decimals, and only it needs 64 bits.
LOPSIDED = Instance([[10**9, 0.125], [3, 5], [1, 6], [7, 1]], [0, 1, 1, 2], [2, 1, 3], 1)


def scrambled(instance, seed):
    """Seed 0 keeps the products in their order."""
    random = np.random.default_rng(seed)
    order = random.permutation(instance.products) if seed else np.arange(instance.products)
    lines = [[] for _ in range(instance.factories)]
    for product in order:
        for job in random.permutation(np.flatnonzero(instance.product_of == product)):
            lines[random.integers(instance.factories)].append(job)
    return Schedule(instance, Solution(order, lines))


def best_behind(schedule, frozen, objective):
    """Brute force, in ticks."""
    instance, solution = schedule.instance, schedule.solution
    head, jobs_of = solution.product_order[:frozen], plain.jobs_by_product(instance)
    values = []
    for order in itertools.permutations(solution.product_order[frozen:]):
        for parts in itertools.product(*(itertools.permutations(jobs_of[p]) for p in order)):
            sequence = [job for part in parts for job in part]
            for split in itertools.product(range(instance.factories), repeat=len(sequence)):
                lines = [[j for j in line if instance.product_of[j] in head] for line in solution.factories]
                for job, factory in zip(sequence, split, strict=True):
                    lines[factory].append(job)
                values.append(plain.value_of(instance, head + order, lines, objective))
    return min(values)


def assert_kept(result, initial, frozen):
    found, products = result.schedule, list(initial.solution.product_order[:frozen])
    jobs = np.isin(initial.instance.product_of, products)
    assert result.frozen == frozen
    assert found.head(frozen) == initial.head(frozen)
    assert (found.start[jobs] == initial.start[jobs]).all()
    assert (found.assembly_start[products] == initial.assembly_start[products]).all()
    assert result.value <= initial.value(result.objective)


@settings(max_examples=200)
@given(TINY, objectives, seeds, st.integers(1, 3))
def test_the_frozen_bound_is_never_above_brute_force(instance, objective, seed, frozen):
    initial, frozen = scrambled(instance, seed), min(frozen, instance.products)
    assert frozen_bound(initial, frozen, objective) <= best_behind(initial, frozen, objective)


@pytest.mark.parametrize("algorithm", HEURISTICS)
@settings(max_examples=40)
@given(shops(), objectives, seeds, st.integers(0, 4), st.integers(1, 2))
@example(LOPSIDED, Objective.FLOWTIME, 0, 1, 1)
def test_frozen_work_stays_and_no_run_ends_worse(algorithm, instance, objective, seed, frozen, threads):
    initial, frozen = scrambled(instance, seed), min(frozen, instance.products)
    chosen = Settings(algorithm=algorithm, objective=objective, iterations=5, threads=threads)
    assert_kept(solve(instance, chosen, initial=initial, freeze=frozen), initial, frozen)


@pytest.mark.parametrize("algorithm", ["iig-plus", "exact"])
@settings(max_examples=50)
@given(TINY, objectives, seeds, st.integers(1, 2))
@example(LOPSIDED, Objective.FLOWTIME, 0, 1)
def test_it_finds_what_brute_force_finds_and_claims_no_more(algorithm, instance, objective, seed, frozen):
    if algorithm == "exact":
        pytest.importorskip("ortools")
    initial, frozen = scrambled(instance, seed), min(frozen, instance.products)
    chosen = Settings(algorithm=algorithm, objective=objective, iterations=300)
    result = solve(instance, chosen, initial=initial, freeze=frozen)
    best, optimum = best_behind(initial, frozen, objective), plain.optimum(instance, objective)
    assert_kept(result, initial, frozen)
    assert result.schedule.value_ticks(objective) == best
    assert result.lower_bound * instance.scale <= optimum
    assert result.lower_bound <= result.frozen_bound <= result.value
    assert best == optimum or result.run.ending is not Ending.OPTIMAL
    assert algorithm != "exact" or result.frozen_bound == result.value


@settings(max_examples=50)
@given(TINY, objectives, seeds, st.integers(1, 2))
def test_the_constraint_model_alone_finds_the_best_behind_frozen_work(instance, objective, seed, frozen):
    cp_model = pytest.importorskip("ortools.sat.python.cp_model")
    from core.exact.pairwise import PairwiseModel

    initial, frozen = scrambled(instance, seed), min(frozen, instance.products)
    model, cp, solver = PairwiseModel(instance, objective, frozen), cp_model.CpModel(), cp_model.CpSolver()
    list(model.build(cp, initial))
    model.tune(solver)
    solver.parameters.num_workers = 1
    solver.parameters.catch_sigint_signal = False
    assert solver.solve(cp) == cp_model.OPTIMAL
    assert solver.objective_value == best_behind(initial, frozen, objective)


def test_a_poor_frozen_schedule_is_never_called_optimal():
    instance = Instance([[50], [1]], [0, 1], [1, 1], 1)
    result = solve(instance, Settings(iterations=5), initial=scrambled(instance, 0), freeze=2)
    assert (result.value, result.frozen_bound, result.run.ending) == (103, 103, Ending.BEST_WITH_FROZEN)
    assert result.lower_bound <= 54
    thawed = result.with_frozen(1)
    assert (thawed.frozen_bound, thawed.run.ending, thawed.lower_bound) == (None, None, result.lower_bound)


def test_a_result_of_an_older_instance_brings_its_frozen_products():
    old = scrambled(random_instance(20, 3, 2, 6, 1), 1)
    snapshots, rush = [], edits.add_product(old.instance)
    result = solve(rush, Settings(iterations=50), initial=Result(old, frozen=2), on_progress=snapshots.append)
    assert (result.schedule.head(2), result.frozen) == (old.head(2), 2)
    assert result.schedule.solution.product_order[2] == 6
    assert {snapshot.best.frozen for snapshot in snapshots} == {2}


@pytest.mark.parametrize(
    ("algorithm", "options", "cause"),
    [
        ("iig", {"initial": None, "freeze": 1}, "no initial schedule"),
        ("iig", {"initial": "plan.json"}, "Schedule or a Result"),
        *(("iig", {"freeze": count}, "from 0 to 3") for count in (-1, 4, 1.5, True)),
        ("milp", {"freeze": 1}, "cannot keep frozen"),
    ],
)
def test_what_cannot_be_done_is_refused(algorithm, options, cause):
    with pytest.raises(InputError, match=cause):
        solve(LOPSIDED, Settings(algorithm=algorithm), **{"initial": scrambled(LOPSIDED, 0)} | options)
