"""IIG's destroy and rebuild, confined to the first products of the order."""

import math

from core.kernels.decoding import Encoding, evaluate
from core.kernels.insertion import insert_product, reinsert_product
from core.kernels.jit import not_inlined
from core.kernels.random_numbers import random_fraction, random_integer, shuffle
from core.kernels.sequences import copy, find, move
from core.kernels.shop import ShopData
from core.kernels.state import Indices, SearchState, halted, next_iteration


@not_inlined
def greedy_steps(
    shop: ShopData,
    encoding: Encoding,
    kept: Indices,
    reach: int,
    steps: int,
    d: int,
    temperature: float,
    state: SearchState,
) -> None:
    """Take out up to d of the first `reach` products, improve the rest, and put them back, `steps` times.

    `kept` is scratch space for the last order that was accepted.
    """
    order, products = encoding.order, len(encoding.order)
    encoding.horizon[0] = min(products, reach + 2)
    current = evaluate(shop, encoding, products, state)
    copy(order, kept)
    for _ in range(steps):
        if not next_iteration(state):
            break
        remaining = products - 1 - random_integer(state, min(d, max(1, reach - 1)))
        for count in range(products, remaining, -1):
            move(order, random_integer(state, min(reach, count)), count - 1)
        value = evaluate(shop, encoding, remaining, state)
        visit_order = encoding.scratch[: min(reach, remaining)]
        copy(order[: len(visit_order)], visit_order)
        shuffle(state, visit_order)
        for product in visit_order:
            if not halted(state):
                value = reinsert_product(shop, encoding, remaining, find(order, product), value, state)
        for count in range(remaining, products):
            if not halted(state):
                value = insert_product(shop, encoding, count, state)
        if not halted(state) and value <= current - temperature * math.log(random_fraction(state)):
            current = value
            copy(order, kept)
        copy(kept, order)
