"""Rows of bars as pixels, whose cost is set by their number and not by that of the bars. No Qt here."""

import numpy as np
from numpy.typing import NDArray


def scan(
    lefts: NDArray[np.float64],
    rights: NDArray[np.float64],
    rows: NDArray[np.int64],
    rgb: NDArray[np.uint32],
    width: int,
    narrowest_parted: float,
) -> NDArray[np.uint32]:
    """A line of 0xAARRGGBB for each row, every pixel as opaque as its stretch is busy.

    The bars come row by row and in order, with their ends in pixels. A wide one leaves its last pixel clear.
    """
    count = int(rows[-1]) + 1
    wide = rights - lefts >= narrowest_parted
    # Cut to the line, the lengths add up without losing precision.
    lefts, rights = lefts.clip(0, width), rights.clip(0, width + 1)
    lengths = rights - lefts
    # For each edge between pixels, the last bar that has begun, or else the first of the row.
    begun = np.bincount(rows * (width + 1) + np.ceil(lefts).astype(np.int64), minlength=count * (width + 1))
    firsts = rows.searchsorted(np.arange(count))
    last = np.maximum(begun.cumsum().reshape(count, -1) - 1, firsts[:, None])
    ahead = rights[last] - np.arange(width + 1)
    worked = lengths.cumsum()[last] - ahead.clip(0, lengths[last])
    opacity = np.minimum(np.diff(worked) * 255 + 0.5, 255).astype(np.uint32)
    if wide.any():
        opacity[wide[last[:, :-1]] & (ahead[:, :-1] <= 1)] = 0
    opacity[np.bincount(rows) == 0] = 0
    return opacity << 24 | rgb[last[:, 1:]]
