"""SIMD vectors of eight numbers, each in its own lane. LLVM lowers them to whatever the processor has.

`load`, `store` and `broadcast` index a flat array by element, with no bounds check.
"""

from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, register_model

LANE_BITS = 3
LANES = 1 << LANE_BITS

_INDEX = ir.IntType(32)
_Operation = Callable[[Any, Any, Any], Any]


class Vector(types.Type):
    """numba's type for a vector."""

    def __init__(self, dtype: Any) -> None:
        self.dtype = dtype
        super().__init__(f"Vector({dtype})")


@register_model(Vector)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, vector: Vector) -> None:
        super().__init__(manager, vector, ir.VectorType(manager[vector.dtype].get_value_type(), LANES))


def _element(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
    return builder.gep(data, [context.cast(builder, arguments[1], signature.args[1], types.intp)])


def _broadcast(builder: Any, scalar: Any) -> Any:
    blank = ir.Constant(ir.VectorType(scalar.type, LANES), ir.Undefined)
    first = builder.insert_element(blank, scalar, _INDEX(0))
    return builder.shuffle_vector(first, blank, ir.Constant(ir.VectorType(_INDEX, LANES), [0] * LANES))


@intrinsic
def load(_typing: Any, array: Any, index: Any) -> Any:
    """The eight elements from `index` on."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        pointer = context.get_value_type(signature.return_type).as_pointer()
        return builder.load(
            builder.bitcast(_element(context, builder, signature, arguments), pointer), align=4
        )

    return Vector(array.dtype)(array, index), generate


@intrinsic
def store(_typing: Any, array: Any, index: Any, vector: Any) -> Any:
    """Write a vector to the eight elements from `index` on."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        pointer = arguments[2].type.as_pointer()
        address = builder.bitcast(_element(context, builder, signature, arguments), pointer)
        builder.store(arguments[2], address, align=4)

    return types.void(array, index, vector), generate


@intrinsic
def broadcast(_typing: Any, array: Any, index: Any) -> Any:
    """One element of the array in every lane."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return _broadcast(builder, builder.load(_element(context, builder, signature, arguments)))

    return Vector(array.dtype)(array, index), generate


@intrinsic
def filled(_typing: Any, like: Any, value: Any) -> Any:
    """A number in every lane, as wide as the elements of the array `like`."""

    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return _broadcast(builder, context.cast(builder, arguments[1], value, like.dtype))

    return Vector(like.dtype)(like, value), generate


@intrinsic
def where_equal(_typing: Any, left: Any, right: Any, then: Any, otherwise: Any) -> Any:
    """`then` in the lanes where `left` and `right` agree, and `otherwise` in the others."""

    def generate(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return builder.select(builder.icmp_signed("==", *arguments[:2]), *arguments[2:])

    return then(left, right, then, otherwise), generate


def _shuffle(pattern: list[int]) -> Any:
    @intrinsic
    def rearrange(_typing: Any, vector: Any) -> Any:
        def generate(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            lanes = ir.Constant(ir.VectorType(_INDEX, LANES), pattern)
            return builder.shuffle_vector(arguments[0], arguments[0], lanes)

        return vector(vector), generate

    return rearrange


def _lane_by_lane(on_integers: _Operation | None, on_floats: _Operation) -> Any:
    @intrinsic
    def apply(_typing: Any, left: Any, right: Any) -> Any:
        operation = on_floats if isinstance(left.dtype, types.Float) else on_integers
        assert operation is not None
        return left(left, right), lambda _context, builder, _signature, pair: operation(builder, *pair)

    return apply


def _across_lanes(name: str) -> Any:
    @intrinsic
    def reduce(_typing: Any, vector: Any) -> Any:
        def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            shape = arguments[0].type
            function = cgutils.get_or_insert_function(
                builder.module,
                ir.FunctionType(shape.element, [shape]),
                f"llvm.vector.reduce.{name}.v{LANES}i{shape.element.width}",
            )
            return context.cast(builder, builder.call(function, arguments), vector.dtype, types.int64)

        return types.int64(vector), generate

    return reduce


plus = _lane_by_lane(ir.IRBuilder.add, ir.IRBuilder.fadd)
minus = _lane_by_lane(ir.IRBuilder.sub, ir.IRBuilder.fsub)
divided = _lane_by_lane(None, ir.IRBuilder.fdiv)
maximum = _lane_by_lane(
    lambda builder, a, b: builder.select(builder.icmp_signed(">", a, b), a, b),
    lambda builder, a, b: builder.select(builder.fcmp_ordered(">", a, b), a, b),
)
least_lane = _across_lanes("smin")
first_lane = _shuffle([0] * LANES)
last_lane = _shuffle([LANES - 1] * LANES)
# Taking `maximum` with each of these in turn gives a running maximum across the lanes.
from_pair = _shuffle([0, 0, 2, 2, 4, 4, 6, 6])
from_quartet = _shuffle([0, 1, 1, 1, 4, 5, 5, 5])
from_half = _shuffle([0, 1, 2, 3, 3, 3, 3, 3])
# The same from the last lane to the first.
from_next = _shuffle([1, 1, 3, 3, 5, 5, 7, 7])
from_next_pair = _shuffle([2, 2, 2, 3, 6, 6, 6, 7])
from_next_half = _shuffle([4, 4, 4, 4, 4, 5, 6, 7])
