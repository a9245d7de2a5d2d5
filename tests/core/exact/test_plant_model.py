"""The constraint model on its own, from a random schedule, against every schedule there is."""

import random

import pytest

from core import Instance, Objective
from core.model.schedule import Schedule, Solution
from tests.enumeration import every_schedule, steered
from tests.stepping import FEATURES

cp_model = pytest.importorskip("ortools.sat.python.cp_model")

from core.exact.pairwise import PairwiseModel  # noqa: E402

TAKEN = [each for each in FEATURES if each not in ("shifts", "downtime")]


def solved(first, objective, frozen=0, breaking_tie=False):
    model, cp = PairwiseModel(first.instance, objective, frozen, breaking_tie), cp_model.CpModel()
    list(model.build(cp, first))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    model.tune(solver)
    assert solver.solve(cp) == cp_model.OPTIMAL
    best = first.with_solution(model.solution(solver.value))
    assert solver.objective_value == best.ranking(objective)[breaking_tie]
    solver.parameters.fix_variables_to_their_hinted_value = True
    assert solver.solve(cp) == cp_model.OPTIMAL
    return best


def check(first, frozen):
    head = first.head(frozen)
    rivals = [each for each in every_schedule(first.instance, first.past) if each.head(frozen) == head]
    for objective in Objective:
        best = solved(first, objective, frozen)
        if objective.definition.tie_break:
            best = solved(best, objective, frozen, breaking_tie=True)
        assert best.keeps_past
        assert best.head(frozen) == head
        assert best.ranking(objective) == min(each.ranking(objective) for each in rivals)


def check_mixed(seed, jobs=4):
    check(*steered(seed, random.Random(seed).sample(TAKEN, 8), jobs))


@pytest.mark.parametrize("feature", TAKEN)
def test_each_feature_alone(feature):
    for seed in range(3):
        check(*steered(f"{feature}{seed}", [feature, "due"]))


@pytest.mark.parametrize("seed", range(30))
def test_mixed_features(seed):
    check_mixed(seed)


def in_file_order(instance):
    return Schedule(instance, Solution(range(instance.products), [range(instance.jobs)]))


def test_jobs_that_meet_on_different_machines_keep_one_order():
    times = [[1, None, 9], [9, 1, None], [None, 9, 1]]
    check(in_file_order(Instance(times, [0, 1, 2], [0] * 3, 1, interleave=True, releases=[0, 1, 0])), 0)


def test_an_assembly_of_no_length_waits_for_a_station():
    instance = Instance([[0]] * 4, range(4), [9, 9, 0, 5], 1, stations=2, releases=[0, 0, 1, 2])
    check(in_file_order(instance), 0)
    check(in_file_order(instance), 2)


def test_a_changeover_may_be_quicker_by_way_of_another_family():
    table = [[0, 1, 50], [50, 0, 1], [50, 50, 0]]
    fields = {"families": list("abc"), "job_families": ["c", "b", None, "a"], "changeovers": [table]}
    assert (
        solved(in_file_order(Instance([[1]] * 4, [0] * 4, [0], 1, **fields)), Objective.MAKESPAN).makespan
        == 6
    )
