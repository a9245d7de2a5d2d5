import numpy as np
import pytest

from core.model.errors import InputError
from core.model.generate import random_instance, random_plant
from core.model.instance import FIELDS


def test_times_cover_the_literatures_ranges():
    instance = random_instance(2000, 5, 3, 1500, seed=1)
    assert (instance.jobs, instance.machines, instance.factories, instance.products) == (2000, 5, 3, 1500)
    assert set(instance.times.flat) == set(range(1, 100))
    per_job = instance.assembly_times / np.bincount(instance.product_of)
    assert (per_job.min(), per_job.max()) == (1, 99)


def test_a_seed_gives_the_same_instance_in_every_release():
    instance = random_instance(3, 2, 1, 2, seed=1)
    drawn = instance.ticks.tolist(), instance.product_of.tolist(), instance.assembly_ticks.tolist()
    assert drawn == ([[97, 64], [43, 63], [87, 69]], [0, 0, 1], [40, 37])
    assert not instance.same_problem(random_instance(3, 2, 1, 2, seed=2))


@pytest.mark.parametrize(
    "arguments", [(2, 2, 1, 3, 1), (2, 2, 1, 0, 1), (10**12, 2, 1, 1, 1), (2, 2, 1, 1, -1)]
)
def test_impossible_requests_are_refused(arguments):
    with pytest.raises(InputError):
        random_instance(*arguments)


def test_a_plant_has_every_feature():
    plant = random_plant(30, 5, 3, 8, seed=1)
    assert set(plant.features) >= {field for field in FIELDS if field.version > 1}
    assert plant == random_plant(30, 5, 3, 8, seed=1) != random_plant(30, 5, 3, 8, seed=2)


@pytest.mark.parametrize("sizes", [(1, 1, 1, 1), (2, 100, 100, 2), (300, 1, 1, 1), (300, 2, 1, 300)])
def test_a_plant_of_any_shape_can_be_made(sizes):
    plant = random_plant(*sizes, seed=3)
    assert (plant.jobs, plant.machines, plant.factories, plant.products) == sizes
