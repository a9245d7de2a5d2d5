import csv

import numpy as np
import pytest
from hypothesis import given, settings

from core.bounds import packing, prefixes
from core.bounds.prover import Prover, load_kernels
from core.bounds.quick import quick_bound
from core.formats.loading import load_instance
from core.model.generate import random_instance
from core.model.instance import Instance
from core.model.limits import MAX_TIME, MAX_TOTAL
from core.model.support import CLASSIC
from core.solvers.rule_of_thumb import rule_of_thumb
from tests import plain
from tests.drawn import objectives, shops

both_objectives = pytest.mark.parametrize("objective", CLASSIC.objectives)


def proven(instance, objective, best=MAX_TOTAL, steps=10**6):
    prover, bounds = Prover(instance, objective), []
    while not prover.done and len(bounds) < steps:
        prover.improve(best, 0)
        bounds.append(prover.bound)
    assert bounds == sorted(bounds)
    return prover.bound


@settings(max_examples=150)
@given(shops(jobs=5, factories=2) | shops(jobs=4, factories=5), objectives)
def test_no_bound_passes_the_optimum(instance, objective):
    assert (
        quick_bound(instance, objective) <= proven(instance, objective) <= plain.optimum(instance, objective)
    )


@pytest.mark.parametrize("seed", range(30))
def test_the_makespan_of_a_few_jobs_is_proven_exactly(seed):
    """Short assemblies make the order matter. One of length zero would leave it unenforced."""
    random = np.random.default_rng(seed)
    products = 2 + seed % 4
    times, assembly = random.integers(0, 30, (5, 4)), random.integers(1, 15, products)
    instance = Instance(times, np.arange(5) % products, assembly, 1 + seed % 2)
    assert proven(instance, "makespan") == plain.optimum(instance, "makespan")
    assert proven(instance, "flowtime") <= plain.optimum(instance, "flowtime")


@both_objectives
@pytest.mark.parametrize(
    "instance",
    [
        Instance(np.zeros((4, 3)), [0, 1, 1, 2], [0, 0, 0], 2),
        Instance([[5], [1], [3], [3]], [0, 1, 1, 2], [1, 0, 2], 1),
        Instance([[1, 9], [5, 5], [9, 1]], [0, 1, 1], [1, 1], 7),
        Instance(np.full((4, 3), MAX_TIME - 0.001), [0, 1, 2, 3], [MAX_TIME] * 4, 2),
    ],
    ids=["zeros", "one machine", "more factories than jobs", "largest times"],
)
def test_degenerate_instances_are_proven_exactly(instance, objective):
    assert proven(instance, objective) == plain.optimum(instance, objective)


@both_objectives
@pytest.mark.parametrize("products", [63, 64, 65, 130])
def test_more_products_than_the_search_is_deep(objective, products):
    """On one machine with no assembly, shortest first is optimal."""
    times = np.random.default_rng(products).integers(1, 99, products)
    instance = Instance(times[:, None], np.arange(products), np.zeros(products), 1)
    ends = np.sort(times).cumsum()
    assert proven(instance, objective, steps=100) == (ends.sum() if objective == "flowtime" else ends[-1])


def test_it_is_done_once_it_meets_a_known_schedule():
    instance = random_instance(60, 10, 3, 30, 1).replace(assembly_times=[1] * 30)
    prover, bound = Prover(instance, "flowtime"), quick_bound(instance, "flowtime")
    prover.improve(bound, 60)
    assert (prover.done, prover.bound) == (True, bound)


@pytest.mark.parametrize("folder", ["small", "industrial", "balanced"])
def test_no_bound_passes_a_reference(shared, folder):
    folder = shared / "benchmarks" / folder
    for row in csv.DictReader((folder / "reference.csv").read_text().splitlines()):
        instance, objective = load_instance(folder / row["file"]), row["objective"]
        first = rule_of_thumb(instance).value_ticks(objective)
        assert proven(instance, objective, first, steps=60 if instance.jobs > 20 else 400) <= int(
            row["reference"]
        ), row["file"]


def test_the_toy_instance_compiles_all_that_any_instance_needs():
    load_kernels()
    assert len(prefixes.search.signatures) == len(packing.pack.signatures) == 1
    proven(Instance(np.arange(12).reshape(3, 4).T, [0, 1, 1, 2], [1, 2, 3], 2), "makespan")
    assert len(prefixes.search.signatures) == len(packing.pack.signatures) == 1
