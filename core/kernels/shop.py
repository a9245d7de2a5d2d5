"""An instance as the kernels read it."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import DTypeLike, NDArray

from core.kernels.lanes import LANE_BITS, LANES
from core.kernels.width import needs_64_bits
from core.model.objectives import Objective
from core.model.remainder import Remainder

# When each machine of each factory is next free: flat, [block of LANES factories][machine][lane].
# An entry is (time << LANE_BITS) + lane, so one minimum finds the earliest factory and breaks ties.
Lines = NDArray[np.signedinteger[Any]]


class Shop(NamedTuple):
    machines: int
    factories: int
    # 1 for total flowtime, 0 for makespan.
    flowtime: int
    # Flat, [job][machine + 1], shifted like Lines: the job's work from that machine on.
    # It is padded, so that a vector can be loaded from any entry.
    work_left: Lines
    assembly: NDArray[np.int64]
    # Where each product's jobs begin when jobs are listed product by product, and then the number of jobs.
    first: NDArray[np.int64]
    # Lines before any job. Lanes past the last factory are busy for ever.
    idle: Lines
    # When the station is first free, shifted like Lines. No product counts as ready before then.
    station_free: int


def build_shop(rest: Remainder, objective: Objective) -> Shop:
    instance = rest.instance
    dtype: Any = np.int64 if needs_64_bits(rest.whole) else np.int32
    work_left = np.zeros((instance.jobs, instance.machines + 1), dtype)
    work_left[:, :-1] = instance.ticks[:, ::-1].cumsum(axis=1)[:, ::-1] << LANE_BITS
    never = int(rest.whole.ticks.sum()) + 1
    free = np.full((-(-instance.factories // LANES) * LANES, instance.machines), never, np.int64)
    free[: instance.factories] = rest.machines_free
    idle = (free.reshape(-1, LANES, instance.machines).transpose(0, 2, 1) << LANE_BITS) + np.arange(LANES)
    return Shop(
        machines=instance.machines,
        factories=instance.factories,
        flowtime=int(objective is Objective.FLOWTIME),
        work_left=np.concatenate([work_left.ravel(), np.zeros(LANES, dtype)]),
        assembly=instance.assembly_ticks.copy(),
        first=np.concatenate([[0], np.bincount(instance.product_of).cumsum()]),
        idle=idle.astype(dtype).ravel(),
        station_free=rest.station_free << LANE_BITS,
    )


def aligned_zeros(size: int, dtype: DTypeLike) -> NDArray[Any]:
    """An array that starts on a cache line, so that no vector straddles two."""
    width = np.dtype(dtype).itemsize
    padded = np.zeros(size + 128 // width, dtype)
    offset = -padded.ctypes.data % 64 // width
    return padded[offset : offset + size]
