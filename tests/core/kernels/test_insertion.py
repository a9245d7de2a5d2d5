from hypothesis import given

from core.kernels.insertion import (
    decode_prefix,
    insert_product,
    job_local_search,
    product_local_search,
    reinsert_job,
    reinsert_product,
)
from tests.core.kernels.encodings import Bench, insertions
from tests.drawn import objectives, seeds, shops


@given(shops(), objectives, seeds)
def test_a_product_moves_to_the_earliest_best_position_or_stays(instance, objective, seed):
    bench = Bench(instance, objective, seed)
    source = seed % instance.products
    expected = min([bench.order, *insertions(bench.order, bench.order[source])], key=bench.plain_value)
    value = reinsert_product(
        bench.shop, bench.encoding, instance.products, source, bench.value(), bench.state
    )
    assert (bench.order, value) == (expected, bench.plain_value(expected))


@given(shops(), objectives, seeds)
def test_a_waiting_product_joins_a_partial_order_at_its_best(instance, objective, seed):
    bench = Bench(instance, objective, seed)
    count, before = seed % instance.products, bench.order
    candidates = insertions(before[: count + 1], before[count])
    value = insert_product(bench.shop, bench.encoding, count, bench.state)
    assert bench.order[: count + 1] in candidates
    assert bench.order[count + 1 :] == before[count + 1 :]
    assert value == bench.plain_value(bench.order[: count + 1]) == min(map(bench.plain_value, candidates))


@given(shops(jobs=16), objectives, seeds)
def test_a_job_moves_to_the_earliest_best_place_in_its_product_or_stays(instance, objective, seed):
    bench = Bench(instance, objective, seed)
    job, count = seed % instance.jobs, instance.products
    product, jobs_of = instance.product_of[job], bench.jobs_of
    candidates = [
        [*jobs_of[:product], jobs, *jobs_of[product + 1 :]] for jobs in insertions(jobs_of[product], job)
    ]
    expected = min([jobs_of, *candidates], key=lambda candidate: bench.plain_value(jobs_of=candidate))
    position, value = bench.order.index(product), bench.value()
    clock, bound = decode_prefix(bench.shop, bench.encoding, count, position)
    value = reinsert_job(bench.shop, bench.encoding, count, position, job, clock, bound, value, bench.state)
    assert (bench.jobs_of, value) == (expected, bench.plain_value(jobs_of=expected))


@given(shops(), objectives, seeds)
def test_product_local_search_ends_where_no_insertion_helps(instance, objective, seed):
    bench = Bench(instance, objective, seed)
    value = product_local_search(
        bench.shop, bench.encoding, instance.products, bench.value(), bench.state, bench.best
    )
    neighbours = [order for product in bench.order for order in insertions(bench.order, product)]
    assert value == bench.plain_value() == min(map(bench.plain_value, neighbours))


@given(shops(jobs=20), objectives, seeds)
def test_job_local_search_keeps_the_products_and_never_ends_worse(instance, objective, seed):
    bench = Bench(instance, objective, seed)
    order, jobs_of, before = bench.order, bench.jobs_of, bench.value()
    value = job_local_search(bench.shop, bench.encoding, before, bench.state, bench.best)
    assert value == bench.plain_value() <= before
    assert (bench.order, list(map(sorted, bench.jobs_of))) == (order, list(map(sorted, jobs_of)))
