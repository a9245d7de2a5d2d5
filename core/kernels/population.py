"""A set of complete encodings, one to a row."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.kernels.decoding import Encoding
from core.kernels.jit import inlined, kernel
from core.kernels.random_numbers import random_integer
from core.kernels.sequences import copy, same
from core.kernels.state import Indices, SearchState


class Population(NamedTuple):
    """Member k has `orders[k]`, `jobs[k]` and the objective value `values[k]`."""

    orders: Indices
    jobs: Indices
    values: NDArray[np.int64]
    # How many iterations have gone into each member and its ancestors.
    ages: NDArray[np.int64]


def new_population(size: int, encoding: Encoding) -> Population:
    return Population(
        np.zeros((size, len(encoding.order)), np.int32),
        np.zeros((size, len(encoding.jobs)), np.int32),
        np.zeros(size, np.int64),
        np.zeros(size, np.int64),
    )


@kernel
def load_member(population: Population, member: int, encoding: Encoding) -> None:
    """Copy a member into the encoding."""
    copy(population.orders[member], encoding.order)
    copy(population.jobs[member], encoding.jobs)


@kernel
def store_member(population: Population, member: int, encoding: Encoding, value: int, age: int) -> None:
    """Overwrite a member with the encoding."""
    copy(encoding.order, population.orders[member])
    copy(encoding.jobs, population.jobs[member])
    population.values[member] = value
    population.ages[member] = age


@kernel
def has_member(population: Population, encoding: Encoding) -> bool:
    for member in range(len(population.values)):
        if same(population.orders[member], encoding.order) and same(population.jobs[member], encoding.jobs):
            return True
    return False


@inlined
def tournament(values: NDArray[np.int64], ages: NDArray[np.int64], state: SearchState) -> int:
    """Of two members, with equal chance the better or the one with fewer iterations."""
    one = random_integer(state, len(values))
    other = (one + 1 + random_integer(state, len(values) - 1)) % len(values)
    measure = values if random_integer(state, 2) else ages
    chosen = one if measure[one] <= measure[other] else other
    ages[chosen] += 1
    return chosen


@inlined
def worst_member(values: NDArray[np.int64]) -> int:
    worst = 0
    for member in range(len(values)):
        if values[member] > values[worst]:
            worst = member
    return worst
