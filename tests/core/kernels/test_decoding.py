import numpy as np
import pytest
from hypothesis import given, settings

from core.kernels.decoding import evaluate, update_incumbent
from core.kernels.state import BEST, UNLIMITED
from core.model.instance import Instance
from tests import plain
from tests.core.kernels.encodings import Bench
from tests.drawn import objectives, seeds, shops


@settings(max_examples=300)
@given(shops(jobs=30, machines=9), objectives, seeds)
def test_every_prefix_has_the_plain_value(instance, objective, seed):
    bench = Bench(instance, objective, seed)
    for count in {0, instance.products // 2, instance.products}:
        assert evaluate(bench.shop, bench.encoding, count, bench.state) == bench.plain_value(
            bench.order[:count]
        )


@given(shops(jobs=30), seeds)
def test_each_job_goes_where_it_finishes_first_and_to_the_lowest_factory_on_ties(instance, seed):
    bench = Bench(instance, seed=seed)
    bench.state[BEST] = UNLIMITED
    update_incumbent(bench.shop, bench.encoding, bench.value(), bench.state, bench.best)
    sequence = bench.best.sequence.tolist()
    assert sequence == [job for product in bench.order for job in bench.jobs_of[product]]
    factories = [[j for j in sequence if bench.best.factory_of[j] == f] for f in range(instance.factories)]
    assert factories == plain.earliest_finish(instance, sequence)


@pytest.mark.parametrize("total", [2**27 - 2, 2**27 - 1, 2**27, 2**28, 10**9])
@pytest.mark.parametrize("factories", [1, 7, 9])
def test_times_at_the_edge_of_32_bits(total, factories):
    bench = Bench(Instance([[total - 1, 0], [0, 1]], [0, 1], [10**9, 10**9], factories))
    assert bench.value() == bench.plain_value() > 2**31


def test_the_largest_times_with_the_most_machines_and_factories():
    times = np.full((150, 100), 10**9) - np.random.default_rng(1).integers(0, 5000, (150, 100)) / 1000
    bench = Bench(Instance(times, np.arange(150) % 40, [10**9] * 40, 100))
    assert bench.value() == bench.plain_value()
