"""What the fields of the classic shop may hold, and the two ways of keeping entries: arrays and tuples."""

import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from numbers import Integral
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from core.model.errors import InputError
from core.model.fields import NO_ROW, Field, Numbers, Values
from core.model.kinds import Kind, called, count_of
from core.model.messages import Message, joined, listed, quoted
from core.model.names import check_name, checked_names
from core.model.times import FINEST_SCALE, to_finest_ticks

if TYPE_CHECKING:
    from core.model.instance import Instance

T = TypeVar("T")
MAX_UNIT_LENGTH = 20
PlaceOf = Callable[[int], str]
_COLOR = re.compile("#[0-9a-fA-F]{6}")


class Array(Values[NDArray[Any]]):
    """Numbers, in a read-only array with an axis for each kind that the field is `per`."""

    plain_type: Any = float
    default: Any = 0.0
    dtype: ClassVar[type] = np.float64

    def checked(self, given: Any, field: Field[Any], instance: "Instance") -> NDArray[Any]:
        numbers, shape = as_numbers(given, field), field.shape(instance)
        if numbers.shape != shape:
            raise _wrong_count(field, numbers.shape, shape)
        return self.checked_numbers(numbers, lambda index: field.place_of(instance, index))

    def checked_numbers(self, numbers: NDArray[np.float64], place_of: PlaceOf) -> NDArray[Any]:
        raise NotImplementedError

    def defaults(self, field: Field[Any], shape: tuple[int, ...]) -> NDArray[Any]:
        return np.broadcast_to(np.array(self.default, self.dtype), shape)


class Entries(Values[T]):
    """Anything else: a tuple with an entry for each row, or the one entry of a field without rows."""

    # Whether `checked` has a rule for all the entries together. If not, only changed ones are checked again.
    checked_together = False

    def checked(self, given: Any, field: Field[Any], instance: "Instance") -> Any:
        try:
            entries = as_list(given, ordered=True) if field.per else [given]
        except InputError:
            raise InputError(Message("the {0} must be a list", field.label)) from None
        if field.per and (len(entries),) != field.shape(instance):
            raise _wrong_count(field, (len(entries),), field.shape(instance))
        return self._with_checked(entries, range(len(entries)), field, instance)

    def rechecked(self, given: Any, known: Any, field: Field[Any], instance: "Instance") -> Any:
        if self.checked_together or not (
            field.per and isinstance(given, np.ndarray) and given.shape == (len(known),)
        ):
            return self.checked(given, field, instance)
        entries = list(given)
        changed = [
            row for row, (entry, old) in enumerate(zip(entries, known, strict=True)) if entry is not old
        ]
        return self._with_checked(entries, changed, field, instance)

    def _with_checked(
        self, entries: list[Any], rows: Iterable[int], field: Field[Any], instance: "Instance"
    ) -> Any:
        for row in rows:
            entry = entries[row]
            try:
                entries[row] = None if entry is self.default is None else self.checked_entry(entry, instance)
            except InputError as error:
                raise error.within(field.place_of(instance, row)) from None
        return tuple(entries) if field.per else entries[0]

    def checked_entry(self, entry: Any, instance: "Instance") -> Any:
        raise NotImplementedError


class Times(Array):
    """In the user's unit, with up to three decimals."""

    def checked_numbers(self, numbers: NDArray[np.float64], place_of: PlaceOf) -> NDArray[np.float64]:
        return to_finest_ticks(numbers, place_of) / FINEST_SCALE


class Products(Array):
    """The number of each job's product. Every product has a job."""

    plain_type, default, dtype, refers_to = str, NO_ROW, np.int64, ("product",)

    def checked(self, given: Any, field: Field[Any], instance: "Instance") -> Numbers:
        numbers = super().checked(given, field, instance)
        unknown = ~np.isin(numbers, np.arange(instance.products))
        if unknown.any():
            job = int(unknown.argmax())
            cause = Message("there is no product number {0:g}", numbers[job])
            raise InputError(cause, field.place_of(instance, job))
        products = numbers.astype(np.int64)
        sizes = np.bincount(products, minlength=instance.products)
        if not sizes.all():
            raise InputError(
                Message("it has no jobs"), called("product", instance.product_names[sizes.argmin()])
            )
        return products

    def checked_numbers(self, numbers: NDArray[np.float64], place_of: PlaceOf) -> NDArray[np.float64]:
        return numbers

    def plain(self, entry: int, instance: "Instance") -> str:
        return instance.product_names[entry]

    def renumbered(self, entries: Numbers, kind: Kind, numbers: Numbers) -> Numbers:
        return np.where(entries == NO_ROW, NO_ROW, numbers[entries])


class Names(Values[tuple[str, ...]]):
    """All different. Without any, jobs are J1, J2, … and the other kinds likewise."""

    def checked(self, given: Any, field: Field[Any], instance: "Instance") -> tuple[str, ...]:
        return checked_names(given, instance.count(field.per[0]), field.per[0])

    def defaults(self, field: Field[Any], shape: tuple[int, ...]) -> tuple[str, ...]:
        return checked_names(None, shape[0], field.per[0])


class Text(Entries[str]):
    """One line, which may be empty."""

    default = ""

    def checked_entry(self, entry: Any, instance: "Instance") -> Any:
        if entry != "":
            check_name(entry)
        return entry


class TimeUnit(Text):
    def checked_entry(self, entry: Any, instance: "Instance") -> Any:
        check_time_unit(entry, "")
        return entry


class Colors(Entries[tuple[str | None, ...]]):
    """Written as #rrggbb, or None for an automatic one."""

    def checked_entry(self, entry: Any, instance: "Instance") -> str:
        if not (isinstance(entry, str) and _COLOR.fullmatch(entry)):
            raise InputError(Message("a colour is written as #rrggbb"))
        return entry


def check_time_unit(unit: object, place: str | None = None) -> None:
    place = Message("time unit") if place is None else place
    if isinstance(unit, str) and len(unit) > MAX_UNIT_LENGTH:
        raise InputError(Message("a time unit can have at most {0} characters", MAX_UNIT_LENGTH), place)
    if unit != "":
        check_name(unit, place)


def as_list(given: Any, ordered: bool = False) -> list[Any]:
    """Text and a dict would give their letters and keys, and a set has no order."""
    unordered = ordered and isinstance(given, set | frozenset)
    if not (unordered or isinstance(given, str | bytes | Mapping)):
        with suppress(TypeError):
            return list(given)
    raise InputError(Message("it must be a list"))


def row_meant(given: object, instance: "Instance", kind: Kind) -> int:
    """The number of the row that has this name or number."""
    names = instance.names(kind)
    if isinstance(given, str) and given in names:
        return names.index(given)
    if isinstance(given, Integral) and not isinstance(given, bool) and 0 <= int(given) < len(names):
        return int(given)
    cause = Message("there is no {0}; the instance has {1}", called(kind, quoted(str(given))), listed(names))
    raise InputError(cause)


def check_count(count: int, most: int, what: Message) -> None:
    if count > most:
        raise InputError(Message("there can be at most {0:,} {1}, not {2:,}", most, what, count))


def as_numbers(values: ArrayLike, field: Field[Any]) -> NDArray[np.float64]:
    """A copy, with the field's number of axes."""
    try:
        array = np.array(values, dtype=np.float64, order="C")
        if array.ndim == len(field.per):
            return array
    except (TypeError, ValueError, OverflowError):
        pass
    if len(field.per) == 1:
        raise InputError(Message("the {0} must be a list of numbers", field.label))
    raise InputError(Message("the {0} must be a table of numbers, with rows of one length", field.label))


def _wrong_count(field: Field[Any], given: tuple[int, ...], wanted: tuple[int, ...]) -> InputError:
    counts = (joined(map(count_of, shape, field.per), " × ") for shape in (wanted, given))
    return InputError(Message("there are {1}, but the {0} are given for {2}", field.label, *counts))
