import csv
from decimal import Decimal

import numpy as np
import pytest

from core import Instance, Objective
from core.bounds import relaxation
from core.bounds.earliest import earliest_finishes, never_on_time
from core.bounds.quick import frozen_bound, quick_bound
from core.formats.loading import load_instance
from tests.enumeration import every_schedule, plant_of, steered
from tests.stepping import FEATURES, Stepper, tiny_plant

WEEKDAYS = {"shifts": [{"days": ["mon", "tue", "wed", "thu", "fri"], "from": "08:00", "to": "16:00"}]}


def check_free(instance):
    schedules = every_schedule(instance)
    assert (earliest_finishes(instance) <= np.min([each.assembly_end for each in schedules], axis=0)).all()
    for objective in Objective:
        assert 0 <= quick_bound(instance, objective) <= min(each.value_ticks(objective) for each in schedules)


def check_steered(seed, features=None):
    first, frozen = steered(seed, features)
    instance, others = first.instance, every_schedule(first.instance, first.past)
    finishes = earliest_finishes(instance, first.past)
    assert (finishes <= np.min([each.assembly_end for each in others], axis=0)).all()
    kept = [each for each in others if each.head(frozen) == first.head(frozen)]
    for objective in Objective:
        assert quick_bound(instance, objective, first.past) <= min(s.value_ticks(objective) for s in others)
        assert frozen_bound(first, frozen, objective) <= min(s.value_ticks(objective) for s in kept)


@pytest.mark.parametrize("feature", FEATURES)
def test_the_bounds_hold_for_each_feature(feature):
    for seed in range(3):
        check_free(plant_of(tiny_plant(f"{feature}{seed}", 4, [feature])))
        check_steered(f"{seed}{feature}", [feature])


@pytest.mark.parametrize("seed", range(25))
def test_the_bounds_hold_for_mixed_features(seed):
    check_free(plant_of(tiny_plant(seed, 4)))
    check_steered(seed + 100)


@pytest.mark.parametrize("seed", range(12))
def test_they_hold_where_factories_are_timed_in_groups(seed, monkeypatch):
    monkeypatch.setattr(relaxation, "_MOST_STEPS", 0)
    check_free(plant_of(tiny_plant(seed, 4)))
    check_steered(seed + 200)


@pytest.mark.parametrize("seed", range(40))
def test_with_one_job_the_bounds_are_the_optima(seed):
    data = tiny_plant(seed, 1)
    instance, optima = plant_of(data), Stepper(data).optima()
    for objective in Objective:
        assert quick_bound(instance, objective) == optima[objective] * instance.scale


def test_the_bounds_are_below_the_known_optima(shared):
    folder = shared / "benchmarks" / "tiny_plants"
    for row in csv.DictReader((folder / "reference.csv").read_text().splitlines()):
        instance = load_instance(folder / row["file"])
        assert quick_bound(instance, row["objective"]) <= Decimal(row["reference"]) * instance.scale


def test_a_products_jobs_share_unlike_factories():
    # The quick factory does four jobs while the slow one does two.
    instance = Instance([[10]] * 6, [0] * 6, [5], 2, time_factors=[[1], [2]])
    assert earliest_finishes(instance).tolist() == [45 * instance.scale]
    only_slow = instance.replace(job_factories=[["F2"]] * 4 + [None] * 2)
    assert earliest_finishes(only_slow).tolist() == [85 * instance.scale]


def test_the_products_that_cannot_be_on_time_are_named_worst_first():
    instance = Instance(
        [[60], [600], [1000], [2000]],
        [0, 1, 2, 3],
        [0] * 4,
        1,
        start="2027-01-08T08:00",
        time_unit="min",
        calendars={"days": WEEKDAYS},
        factory_calendars=["days"],
        due=[60, "2027-01-10", "2027-01-10", None],
    )
    named = [(product, instance.clock.text_at(end, 1)) for product, end in never_on_time(instance).items()]
    assert named == [(2, "2027-01-12 08:40"), (1, "2027-01-11 10:00")]
    assert never_on_time(instance.replace(due=None)) == {}


def test_a_queue_counts_as_well_as_each_product_alone():
    instance = Instance(
        [[10]] * 3, [0, 1, 2], [0] * 3, 1, due=[10] * 3, weights=[2, 1, 1], releases=[0, 0, 5]
    )
    assert never_on_time(instance) == {2: 15}
    assert quick_bound(instance, "makespan") == 30
    assert quick_bound(instance, "tardiness") == 30
