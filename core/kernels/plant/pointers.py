"""Records whose arrays are bare pointers, and steps on those."""

from typing import Any

from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from core.kernels.jit import inlined
from core.model.fields import Numbers


@intrinsic
def pointers(_typing: Any, record: Any) -> Any:
    """The same named tuple, in which an array has no length and no negative indices.

    An array is seven words and a pointer is one, so the steps that take it compile and run much sooner.
    """
    kinds = [types.CPointer(kind.dtype) if isinstance(kind, types.Array) else kind for kind in record]
    result = types.BaseTuple.from_types(kinds, record.instance_class)

    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        values = [
            context.make_array(kind)(context, builder, value).data if isinstance(kind, types.Array) else value
            for kind, value in zip(record, cgutils.unpack_tuple(builder, arguments[0]), strict=True)
        ]
        return context.make_tuple(builder, result, values)

    return result(record), generate


@inlined
def copy_items(source: Numbers, begin: int, target: Numbers, to: int, count: int) -> None:
    for index in range(count):
        target[to + index] = source[begin + index]


@inlined
def move_item(items: Numbers, source: int, target: int) -> None:
    """Take out the item at `source`, and insert it so that it stands at `target`."""
    item, step = items[source], 1 if source < target else -1
    while source != target:
        items[source] = items[source + step]
        source += step
    items[target] = item
