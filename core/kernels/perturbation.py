"""Ways to vary a complete encoding, which the rivals of IIG share. A halt leaves a valid encoding."""

from core.kernels.decoding import Encoding, decode
from core.kernels.insertion import decode_prefix, reinsert_job
from core.kernels.jit import inlined, not_inlined
from core.kernels.random_numbers import random_integer, shuffle
from core.kernels.sequences import copy, move
from core.kernels.shop import ShopData
from core.kernels.state import EVALUATIONS, Indices, SearchState, halted


@not_inlined
def randomise(shop: ShopData, encoding: Encoding, state: SearchState) -> None:
    """Shuffle the products, and each product's jobs."""
    shuffle(state, encoding.order)
    for product in range(len(encoding.order)):
        shuffle(state, encoding.jobs[shop.first_slot[product] : shop.first_slot[product + 1]])


@inlined
def _shift(items: Indices, state: SearchState) -> None:
    source = random_integer(state, len(items))
    move(items, source, (source + 1 + random_integer(state, len(items) - 1)) % len(items))


@not_inlined
def perturb(shop: ShopData, encoding: Encoding, moves: int, state: SearchState) -> None:
    """So many times, a random product and a random job move to another position, where there is one."""
    products = len(encoding.order)
    for _ in range(moves):
        if products > 1:
            _shift(encoding.order, state)
        if len(encoding.jobs) > products:
            product = random_integer(state, products)
            while encoding.size[product] == 1:
                product = random_integer(state, products)
            _shift(encoding.jobs[shop.first_slot[product] : shop.first_slot[product + 1]], state)


@not_inlined
def value_under(shop: ShopData, encoding: Encoding, limit: int, state: SearchState) -> int:
    """The value if that is under `limit`, or else some number from `limit` up, found sooner."""
    count = len(encoding.order)
    state[EVALUATIONS] += 1
    clock, bound = decode_prefix(shop, encoding, count, 0)
    return decode(shop, encoding, encoding.before_product, 0, count, count, clock, bound, limit)[1]


@not_inlined
def reinsert_jobs(shop: ShopData, encoding: Encoding, position: int, value: int, state: SearchState) -> int:
    """Each job of the product at a position moves to its best place in it."""
    count, product = len(encoding.order), encoding.order[position]
    clock, bound = decode_prefix(shop, encoding, count, position)
    visit_order = encoding.scratch[: encoding.size[product]]
    copy(encoding.jobs[shop.first_slot[product] : shop.first_slot[product + 1]], visit_order)
    for job in visit_order:
        if halted(state):
            break
        value = reinsert_job(shop, encoding, count, position, job, clock, bound, value, state)
    return value
