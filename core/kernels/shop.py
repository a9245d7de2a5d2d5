"""An instance as the kernels read it."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import DTypeLike, NDArray

from core.kernels.simd import LANE_BITS, LANES
from core.kernels.support import KERNEL_SUPPORT
from core.kernels.width import needs_64_bits
from core.model.messages import Message
from core.model.objectives import Objective
from core.model.remainder import Remainder

# When each machine of each factory is next free: flat, [block of LANES factories][machine][lane].
# An entry is (time << LANE_BITS) + lane, so one minimum finds the earliest factory and breaks ties.
FreeTimes = NDArray[np.signedinteger[Any]]


class ShopData(NamedTuple):
    """The work that is left to schedule, in ticks."""

    machines: int
    factories: int
    # 1 if the value is the sum of the assemblies' ends, and 0 if it is the last of them.
    summed: int
    # Flat, [job][machine + 1], shifted like FreeTimes: the job's work from that machine on.
    # It is padded, so that a vector can be loaded from any entry.
    work_left: FreeTimes
    assembly: NDArray[np.int64]
    # Where each product's jobs begin when jobs are listed product by product, and then the number of jobs.
    first_slot: NDArray[np.int64]
    # The free times before any job. Lanes past the last factory are busy for ever.
    initial_free: FreeTimes
    # When the station is first free, shifted like FreeTimes. No product counts as ready before then.
    station_free: int


def build_shop(remainder: Remainder, objective: Objective) -> ShopData:
    """Raises InputError on a feature or an objective that the kernels do not know."""
    KERNEL_SUPPORT.check(remainder.whole, objective, Message("the compiled search"))
    instance = remainder.instance
    dtype: Any = np.int64 if needs_64_bits(remainder.whole) else np.int32
    work_left = np.zeros((instance.jobs, instance.machines + 1), dtype)
    work_left[:, :-1] = instance.ticks[:, ::-1].cumsum(axis=1)[:, ::-1] << LANE_BITS
    never = int(remainder.whole.ticks.sum()) + 1
    free = np.full((-(-instance.factories // LANES) * LANES, instance.machines), never, np.int64)
    free[: instance.factories] = remainder.machines_free
    initial_free = (free.reshape(-1, LANES, instance.machines).transpose(0, 2, 1) << LANE_BITS) + np.arange(
        LANES
    )
    return ShopData(
        machines=instance.machines,
        factories=instance.factories,
        summed=int(objective.definition.summed),
        work_left=np.concatenate([work_left.ravel(), np.zeros(LANES, dtype)]),
        assembly=instance.assembly_ticks.copy(),
        first_slot=np.concatenate([[0], np.bincount(instance.product_of).cumsum()]),
        initial_free=initial_free.astype(dtype).ravel(),
        station_free=remainder.station_free << LANE_BITS,
    )


def aligned_zeros(size: int, dtype: DTypeLike) -> NDArray[Any]:
    """An array that starts on a cache line, so that no vector straddles two."""
    width = np.dtype(dtype).itemsize
    padded = np.zeros(size + 128 // width, dtype)
    offset = -padded.ctypes.data % 64 // width
    return padded[offset : offset + size]
