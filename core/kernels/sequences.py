"""Steps on small arrays. numpy's own would allocate."""

from typing import Any

from numpy.typing import NDArray

from core.kernels.jit import inlined, kernel, not_inlined
from core.kernels.state import Indices


@kernel
def copy(source: NDArray[Any], target: NDArray[Any]) -> None:
    for index in range(len(source)):
        target[index] = source[index]


@kernel
def move(items: Indices, source: int, target: int) -> None:
    """Take out the item at `source`, and insert it so that it stands at `target`."""
    item = items[source]
    for index in range(source, target):
        items[index] = items[index + 1]
    for index in range(source, target, -1):
        items[index] = items[index - 1]
    items[target] = item


@inlined
def find(items: Indices, item: int) -> int:
    """The item's index. It must be there."""
    index = 0
    while items[index] != item:
        index += 1
    return index


@inlined
def same(left: Indices, right: Indices) -> bool:
    """Whether `right` begins with `left`."""
    index = 0
    while index < len(left) and left[index] == right[index]:
        index += 1
    return index == len(left)


@not_inlined
def sort_by(items: Indices, keys: NDArray[Any]) -> None:
    """Shell's sort, ascending by `keys[item]`."""
    gap = len(items)
    while gap > 1:
        gap = max(1, gap * 4 // 9)
        for last in range(gap, len(items)):
            item, place = items[last], last
            while place >= gap and keys[items[place - gap]] > keys[item]:
                items[place] = items[place - gap]
                place -= gap
            items[place] = item
