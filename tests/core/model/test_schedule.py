import numpy as np
import pytest
from hypothesis import given

from core.model.errors import InputError
from core.model.instance import Instance
from core.model.schedule import Schedule, Solution
from core.model.support import CLASSIC
from tests import plain
from tests.drawn import seeds, shops


@given(shops(jobs=20, machines=8), seeds)
def test_times_agree_with_the_plain_evaluator(instance, seed):
    random = np.random.default_rng(seed)
    order = random.permutation(instance.products).tolist()
    factories = [[] for _ in range(instance.factories)]
    for product in order:
        for job in random.permutation(plain.jobs_by_product(instance)[product]).tolist():
            factories[random.integers(instance.factories)].append(job)
    schedule = Schedule(instance, Solution(order, factories))
    assert dict(enumerate(schedule.end.tolist())) == plain.operation_ends(instance, factories)
    for objective in CLASSIC.objectives:
        assert schedule.value_ticks(objective) == plain.value_of(instance, order, factories, objective)


def test_an_operation_of_length_zero_waits_for_its_machine():
    schedule = Schedule(Instance([[1, 9], [1, 0]], [0, 1], [0, 0], 1), Solution([0, 1], [[0, 1]]))
    assert schedule.start[1].tolist() == [1, 10]


@pytest.mark.parametrize(
    ("order", "factories", "message"),
    [
        ([0, 0], [[0], [1, 2]], "product P1 appears 2 times"),
        ([0, 1], [[0, 1, 2]], "1 job lists for 2 factories"),
        ([0, 1], [[0], [1]], "job J3 is missing"),
        ([0, 1], [[0], [1, -1]], "no job number -1"),
        ([0, 1], [[2], [1, 0]], "factory F2: job J2 comes before J1, against the product order"),
    ],
)
def test_a_broken_rule_is_named(order, factories, message):
    with pytest.raises(InputError, match=message):
        Schedule(Instance([[1], [2], [3]], [0, 1, 1], [1, 1], 2), Solution(order, factories))
