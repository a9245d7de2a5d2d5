"""How much IIG takes out of a schedule, on the classic shop and on a plant."""

import numpy as np

from core.kernels.state import Indices


def jobs_to_remove(sizes: Indices, beta: int) -> Indices:
    """How many jobs a removed product of each size loses: one in beta, rounded down.

    One always stays, or the product would be placed by its assembly time alone.
    """
    return np.clip(sizes - 1, 0, sizes // beta).astype(np.int32)
