"""Best-position insertion of products and jobs, and the local searches made of it.

Each function takes the encoding's value and returns the new one. An item stays where it is unless another
position is strictly better, and then takes the earliest of the best. A halt leaves a valid encoding.
"""

from core.kernels.decoding import (
    Encoding,
    back_to_back,
    copy_times,
    decode,
    delayed_products,
    evaluate,
    place_jobs,
    update_incumbent,
)
from core.kernels.jit import not_inlined
from core.kernels.random_numbers import shuffle
from core.kernels.sequences import copy, find, move
from core.kernels.shop import ShopData
from core.kernels.state import EVALUATIONS, UNLIMITED, Incumbent, SearchState, halted


@not_inlined
def reinsert_product(
    shop: ShopData, encoding: Encoding, count: int, source: int, value: int, state: SearchState
) -> int:
    """Move the product at `source` to its best position among the first `count`."""
    order = encoding.order
    product = order[source]
    move(order, source, 0)
    # `bound` holds the waits of the `saved` products that `encoding.before_product` has been taken through.
    bound = back_to_back(shop, order, count)
    copy_times(shop.initial_free, encoding.before_product)
    saved = clock = 0
    best = source
    for position in range(count):
        if position:
            passed = order[position]
            order[position - 1], order[position] = passed, product
            bound += shop.summed * (shop.assembly[passed] - shop.assembly[product])
        if position == source or bound >= value or halted(state):
            continue
        clock, bound = decode(
            shop, encoding, encoding.before_product, saved, position, count, clock, bound, UNLIMITED
        )
        saved = position
        copy_times(encoding.before_product, encoding.trial)
        candidate = decode(shop, encoding, encoding.trial, position, count, count, clock, bound, value)[1]
        if candidate < value:
            value, best = candidate, position
    state[EVALUATIONS] += count - 1
    move(order, count - 1, best)
    return value


@not_inlined
def insert_product(shop: ShopData, encoding: Encoding, count: int, state: SearchState) -> int:
    """Insert the product that waits at `count` among those before it."""
    # Its place by assembly time is often the best, and a good first value abandons the others early.
    guess = 0
    for position in range(count):
        guess += shop.assembly[encoding.order[position]] <= shop.assembly[encoding.order[count]]
    move(encoding.order, count, guess)
    return reinsert_product(
        shop, encoding, count + 1, guess, evaluate(shop, encoding, count + 1, state), state
    )


@not_inlined
def decode_prefix(shop: ShopData, encoding: Encoding, count: int, position: int) -> tuple[int, int]:
    """Take `encoding.before_product` up to a position. Returns the station's clock and the bound there."""
    copy_times(shop.initial_free, encoding.before_product)
    bound = back_to_back(shop, encoding.order, count)
    return decode(shop, encoding, encoding.before_product, 0, position, count, 0, bound, UNLIMITED)


@not_inlined
def reinsert_job(
    shop: ShopData,
    encoding: Encoding,
    count: int,
    position: int,
    job: int,
    clock: int,
    bound: int,
    value: int,
    state: SearchState,
) -> int:
    """Move a job to its best place in the product at `position`, up to which `decode_prefix` has gone."""
    if bound >= value:
        return value
    product = encoding.order[position]
    first = shop.first_slot[product]
    end = first + encoding.size[product]
    source = best = first + find(encoding.jobs[first:end], job)
    move(encoding.jobs, source, first)
    copy_times(encoding.before_product, encoding.before_job)
    ready = clock
    for slot in range(first, end):
        if slot > first:
            encoding.jobs[slot - 1], encoding.jobs[slot] = encoding.jobs[slot], job
            ready = max(ready, place_jobs(shop, encoding, encoding.before_job, slot - 1, slot))
        if slot == source or halted(state):
            continue
        copy_times(encoding.before_job, encoding.trial)
        start = max(ready, place_jobs(shop, encoding, encoding.trial, slot, end))
        with_wait = bound + (start - clock) * delayed_products(shop, position, count)
        done = start + shop.assembly[product]
        candidate = decode(
            shop, encoding, encoding.trial, position + 1, count, count, done, with_wait, value
        )[1]
        if candidate < value:
            value, best = candidate, slot
    state[EVALUATIONS] += end - first - 1
    move(encoding.jobs, end - 1, best)
    return value


@not_inlined
def product_local_search(
    shop: ShopData, encoding: Encoding, count: int, value: int, state: SearchState, best: Incumbent
) -> int:
    """Each product in random order moves to its best position, until a pass improves nothing."""
    visit_order = encoding.scratch[:count]
    before = UNLIMITED
    while value < before:
        before = value
        copy(encoding.order[:count], visit_order)
        shuffle(state, visit_order)
        for product in visit_order:
            if halted(state):
                return value
            value = reinsert_product(shop, encoding, count, find(encoding.order, product), value, state)
            if count == len(encoding.order):
                update_incumbent(shop, encoding, value, state, best)
    return value


@not_inlined
def job_local_search(
    shop: ShopData, encoding: Encoding, value: int, state: SearchState, best: Incumbent
) -> int:
    """Product by product, each job in random order moves to its best place in its product."""
    count = len(encoding.order)
    clock, bound = decode_prefix(shop, encoding, count, 0)
    for position in range(count):
        if bound >= value:
            break  # The station never waits from here on, so no job order matters.
        product = encoding.order[position]
        visit_order = encoding.scratch[: encoding.size[product]]
        copy(encoding.jobs[shop.first_slot[product] : shop.first_slot[product + 1]], visit_order)
        shuffle(state, visit_order)
        for job in visit_order:
            if halted(state):
                return value
            value = reinsert_job(shop, encoding, count, position, job, clock, bound, value, state)
            update_incumbent(shop, encoding, value, state, best)
        clock, bound = decode(
            shop, encoding, encoding.before_product, position, position + 1, count, clock, bound, UNLIMITED
        )
    return value
