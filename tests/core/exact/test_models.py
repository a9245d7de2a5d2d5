"""Both models on their own: from a poor start, and with no other bound to end the search."""

import numpy as np
import pytest
from hypothesis import assume, example, given, settings

pytest.importorskip("ortools")

from ortools.sat.python import cp_model

from core.exact.limits import MAX_BIG_M, horizon
from core.exact.linear_model import LinearModel
from core.exact.milp import Milp
from core.exact.pairwise import PairwiseModel
from core.model.instance import Instance
from core.model.objectives import Objective
from core.model.schedule import Schedule, Solution
from core.solvers.cp_sat import solve_model
from core.solvers.progress import Control
from core.solvers.rule_of_thumb import rule_of_thumb
from core.solvers.search import Search
from core.solvers.settings import Settings
from tests import plain
from tests.drawn import objectives, seeds, shops

pytestmark = pytest.mark.parametrize(
    "model_of", [PairwiseModel, lambda *problem: LinearModel(Milp(*problem))], ids=["exact", "milp"]
)


def any_schedule(instance, seed):
    random = np.random.default_rng(seed)
    order, lines = random.permutation(instance.products), [[] for _ in range(instance.factories)]
    for product in order:
        for job in random.permutation(plain.jobs_by_product(instance)[product]):
            lines[random.integers(instance.factories)].append(job)
    return Schedule(instance, Solution(order, lines))


@settings(max_examples=80)
@given(shops(jobs=5, factories=3) | shops(jobs=3, factories=6), objectives, seeds)
@example(Instance([[0, 0]] * 3 + [[5, 1]], [0, 0, 0, 1], [4, 2], 1), Objective.FLOWTIME, 0)
@example(Instance([[3, 0], [0, 0], [0, 4], [0, 0]], [0, 1, 2, 3], [0] * 4, 1), Objective.FLOWTIME, 1)
def test_it_finds_and_proves_what_brute_force_finds(model_of, instance, objective, seed):
    assume(model_of is PairwiseModel or horizon(instance) <= MAX_BIG_M)
    search = Search(any_schedule(instance, seed), Settings(objective=objective), 0, Control())
    solve_model(search, model_of(instance, objective))
    assert search.bound == search.best_value == plain.optimum(instance, objective)


@settings(max_examples=40)
@given(shops(), objectives, seeds)
def test_any_schedule_is_a_whole_and_feasible_hint(model_of, instance, objective, seed):
    start, model, cp = any_schedule(instance, seed), model_of(instance, objective), cp_model.CpModel()
    list(model.build(cp, start))
    assert len(cp.proto.solution_hint.vars) == len(cp.proto.variables)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.catch_sigint_signal = False
    solver.parameters.fix_variables_to_their_hinted_value = True
    assert solver.solve(cp) == cp_model.OPTIMAL
    assert Schedule(instance, model.solution(solver.value)).value(objective) <= start.value(objective)


@pytest.mark.parametrize("products", [[0, 0, 0, 0], [0, 1, 2, 3]])
def test_zero_times_allow_no_cycles(model_of, products):
    instance = Instance([[0]] * 4, products, [0] * len(set(products)), 1)
    model, cp, found = model_of(instance, Objective.MAKESPAN), cp_model.CpModel(), set()
    list(model.build(cp, rule_of_thumb(instance)))
    cp.clear_objective()

    class Collect(cp_model.CpSolverSolutionCallback):
        def on_solution_callback(self):
            found.add(model.solution(self.value))

    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.catch_sigint_signal = False
    solver.parameters.enumerate_all_solutions = True
    assert solver.solve(cp, Collect()) == cp_model.OPTIMAL
    assert {Schedule(instance, solution).makespan for solution in found} == {0}


def test_schedules_and_bounds_arrive_along_the_way(model_of, monkeypatch):
    instance = Instance(np.random.default_rng(1).integers(1, 99, (7, 3)), np.arange(7) % 3, [9, 20, 5], 2)
    search = Search(any_schedule(instance, 1), Settings(), 0, Control())
    bounds, values = [], []
    monkeypatch.setattr(search, "prove", bounds.append)
    monkeypatch.setattr(
        search, "offer", lambda found: values.append(Schedule(instance, found).total_flowtime)
    )
    solve_model(search, model_of(instance, Objective.FLOWTIME))
    assert 0 < min(bound for bound in bounds if bound) < max(bounds) == min(values) < max(values)
