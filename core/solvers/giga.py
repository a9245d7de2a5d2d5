"""Groupthink iterated greedy, after Huang and others. docs/rivals.md lists what was chosen.

IIG descends from it, so the two share their steps.
"""

import math

import numpy as np
from numpy.typing import NDArray

from core.kernels.decoding import Encoding
from core.kernels.population import new_population
from core.kernels.state import Indices
from core.model.instance import Instance
from core.solvers.construction import sorted_encoding
from core.solvers.iig import iterate, start
from core.solvers.search import Search


def run(search: Search, omega: int, d: int, beta: int) -> None:
    encoding = sorted_encoding(search, search.best.order, -slopes(search.instance))
    group = new_population(omega, encoding)
    start(search, encoding, group)
    iterate(search.shop, encoding, group, d, jobs_by_size(encoding, beta), search.state, search.best)


def slopes(instance: Instance) -> NDArray[np.int64]:
    """Palmer's index of each job. It is high where the times rise along the route."""
    return instance.ticks @ np.arange(1 - instance.machines, instance.machines, 2)


def jobs_by_size(encoding: Encoding, beta: int) -> Indices:
    """How many jobs each product loses when it is removed: n / (s·beta), or all that it has."""
    return np.minimum(encoding.size, math.ceil(len(encoding.jobs) / (len(encoding.order) * beta))).astype(
        np.int32
    )
