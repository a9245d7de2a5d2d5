"""Random instances, drawn as the literature draws them."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike, NDArray

from core.model.errors import InputError
from core.model.instance import Instance
from core.model.limits import check_size
from core.model.messages import Message

_LONGEST_TIME = 99
_RAND_MAX = 32767


def random_instance(jobs: int, machines: int, factories: int, products: int, seed: int) -> Instance:
    """Times are uniform on 1…99, and assembling c jobs takes c…99c. Every product has a job.

    The same arguments give the same instance on any computer and in any release.
    """
    check_size(jobs, machines, factories)
    if not 1 <= products <= jobs:
        raise InputError(
            Message(
                "the number of products must be from 1 to the number of jobs ({0:,}), not {1:,}",
                jobs,
                products,
            )
        )
    if seed < 0:
        raise InputError(Message("the seed cannot be negative, as {0} is", seed))
    # NumPy keeps a bit generator's raw stream the same across releases, but not its distributions.
    bits = np.random.PCG64(seed)

    def below(limits: ArrayLike, count: int) -> NDArray[np.int64]:
        return (bits.random_raw(count) >> np.uint64(1)).astype(np.int64) % np.asarray(limits, np.int64)

    times = 1 + below(_LONGEST_TIME, jobs * machines).reshape(jobs, machines)
    owners = np.concatenate([np.arange(products), below(products, jobs - products)])
    product_of = owners[np.argsort(bits.random_raw(jobs), kind="stable")]
    sizes = np.bincount(product_of)
    assembly = sizes + below((_LONGEST_TIME - 1) * sizes + 1, products)
    name = f"Random {jobs}×{machines}, seed {seed}"
    return Instance(times, product_of, assembly, factories, name=name)


def sang_instance(jobs: int, machines: int, factories: int, products: int) -> Instance:
    """What the generator of Sang, Pan et al. gives with Microsoft's C library, quirks included."""
    draws = _microsoft_rand()
    times = [[next(draws) % _LONGEST_TIME + 1 for _ in range(machines)] for _ in range(jobs)]
    product_of = [job % products for job in range(jobs)]
    for job in range(1, jobs):
        choices = job + 1
        whole_rounds, rest = divmod(_RAND_MAX, choices)
        other = next(draw for draw in draws if draw // choices < whole_rounds or rest == job) % choices
        product_of[job], product_of[other] = product_of[other], product_of[job]
    assembly = [next(draws) % (_LONGEST_TIME * size) + size for size in np.bincount(product_of).tolist()]
    return Instance(
        times, product_of, assembly, factories, name=f"I_{jobs}_{machines}_{factories}_{products}_1"
    )


def _microsoft_rand() -> Iterator[int]:
    state = 0
    while True:
        state = (214013 * state + 2531011) % 2**32
        yield (state >> 16) & _RAND_MAX
