"""What the fields of a plant may hold, apart from dates."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from functools import lru_cache
from numbers import Integral, Real
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from core.model.errors import InputError
from core.model.fields import NO_ROW, Field, Numbers, as_array
from core.model.frozen_map import FrozenMap
from core.model.kinds import Kind, called
from core.model.limits import MAX_CHANGEOVER_ENTRIES, MAX_FACTOR, MAX_JOBS, MAX_LABEL_LENGTH, MAX_LABELS
from core.model.messages import Message, listed, quoted
from core.model.names import check_name, is_writable
from core.model.times import FINEST_SCALE, coarsest_step, from_ticks, to_finest_ticks
from core.model.values import Array, Entries, PlaceOf, as_list, check_count, row_meant

if TYPE_CHECKING:
    from core.model.instance import Instance


class Switch(Entries[bool]):
    plain_type, default = object, False

    def checked_entry(self, entry: Any, instance: "Instance") -> bool:
        if not isinstance(entry, bool | np.bool_):
            raise InputError(Message("it must be true or false"))
        return bool(entry)


class Count(Entries[int]):
    """One whole number, from 1."""

    plain_type, default = int, 1

    def __init__(self, most: int) -> None:
        self._most = most

    def checked_entry(self, entry: Any, instance: "Instance") -> int:
        if isinstance(entry, bool) or not isinstance(entry, Integral) or not 1 <= int(entry) <= self._most:
            raise InputError(Message("it must be a whole number from {0:,} to {1:,}", 1, self._most))
        return int(entry)


class WholeNumbers(Array):
    default, dtype = 1, np.int64

    def __init__(self, least: int, most: int) -> None:
        self._least, self._most = least, most

    def checked_numbers(self, numbers: NDArray[np.float64], place_of: PlaceOf) -> Numbers:
        right = (numbers >= self._least) & (numbers <= self._most) & (numbers == np.rint(numbers))
        if not right.all():
            cause = Message("it must be a whole number from {0:,} to {1:,}", self._least, self._most)
            raise InputError(cause, place_of(int(right.argmin())))
        return numbers.astype(np.int64)


class Factors(Array):
    default = 1.0

    def checked_numbers(self, numbers: NDArray[np.float64], place_of: PlaceOf) -> NDArray[np.float64]:
        scaled = numbers.clip(-1, 2 * MAX_FACTOR) * FINEST_SCALE
        whole = np.rint(scaled)
        right = (whole >= 1) & (whole <= MAX_FACTOR * FINEST_SCALE) & (np.abs(scaled - whole) < 1e-9)
        if not right.all():
            cause = Message("a factor must be from 0.001 to {0:,}, with at most three decimals", MAX_FACTOR)
            raise InputError(cause, place_of(int(right.argmin())))
        return whole / FINEST_SCALE


class Skips(Array):
    """Whether each job passes each machine by. Its time there is 0, and JSON has null for it."""

    default, dtype, depends_on = False, np.bool_, ("times",)

    def checked(self, given: Any, field: Field[Any], instance: "Instance") -> NDArray[np.bool_]:
        skips = super().checked(given, field, instance)
        if (timed := skips & (instance.times > 0)).any():
            cause = Message("the job skips this machine, so it cannot have a time there")
            raise InputError(cause, field.place_of(instance, int(timed.argmax())))
        if (idle := skips.all(axis=1)).any():
            cause = Message("it skips every machine, and must visit at least one")
            raise InputError(cause, called("job", instance.job_names[idle.argmax()]))
        return skips

    def checked_numbers(self, numbers: NDArray[np.float64], place_of: PlaceOf) -> NDArray[np.bool_]:
        if not (right := (numbers == 0) | (numbers == 1)).all():
            raise InputError(Message("it must be true or false"), place_of(int(right.argmin())))
        return numbers == 1


class Families(Entries[tuple[str, ...]]):
    plain_type, default = list, ()

    def checked_entry(self, entry: Any, instance: "Instance") -> tuple[str, ...]:
        names = as_list(entry, ordered=True)
        check_count(len(names), MAX_JOBS, Message("families"))
        for number, name in enumerate(names, 1):
            check_name(name, Message("item {0}", number))
        if len(set(names)) < len(names):
            raise InputError(Message("{0} is listed twice", quoted(Counter(names).most_common(1)[0][0])))
        return tuple(names)


class FamilyNames(Entries[tuple[str | None, ...]]):
    depends_on = ("families",)

    def checked_entry(self, entry: Any, instance: "Instance") -> str:
        if not isinstance(entry, str) or entry not in instance.family_numbers:
            known = listed(instance.families) or Message("none")
            raise InputError(
                Message("there is no family {0}; the instance has {1}", quoted(str(entry)), known)
            )
        return entry


class Changeover:
    """One machine's. `np.asarray` gives its one time for any change of family, or its matrix [from, to]."""

    def __init__(self, thousandths: Numbers) -> None:
        thousandths.flags.writeable = False
        self.thousandths = thousandths
        self.step, self.longest = coarsest_step(thousandths), int(thousandths.max(initial=0))

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> NDArray[Any]:
        return np.asarray(self.thousandths / FINEST_SCALE, dtype)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Changeover) and np.array_equal(self.thousandths, other.thousandths)

    def __repr__(self) -> str:
        return f"Changeover({np.asarray(self).tolist()})"

    def between(self, before: Numbers, after: Numbers) -> Numbers:
        """In thousandths, for pairs of families."""
        return (
            self.thousandths[before, after] if self.thousandths.ndim else (before != after) * self.thousandths
        )


class Changeovers(Entries[tuple[Changeover | None, ...]]):
    plain_type, depends_on, checked_together = object, ("families",), True

    def checked(self, given: Any, field: Field[Any], instance: "Instance") -> Any:
        """They may also be given by the machines' names."""
        if isinstance(given, Mapping):
            try:
                by_number = {row_meant(name, instance, "machine"): entry for name, entry in given.items()}
            except InputError as error:
                raise error.within(f'"{field.key}"') from None
            given = [by_number.get(machine) for machine in range(instance.machines)]
        elif isinstance(given, Iterator):
            given = list(given)
        # Before any matrix is converted, so that the refusal is quick.
        sizes = (
            len(instance.families) ** 2 if _is_matrix(each) else each is not None
            for each in (given if np.iterable(given) else ())
        )
        try:
            check_count(sum(sizes), MAX_CHANGEOVER_ENTRIES, Message("changeover times"))
        except InputError as error:
            raise error.within(f'"{field.key}"') from None
        return super().checked(given, field, instance)

    def checked_entry(self, entry: Any, instance: "Instance") -> Changeover | None:
        families = instance.families
        if isinstance(entry, Changeover):
            if entry.thousandths.shape in ((), (len(families),) * 2):
                return entry
            entry = np.asarray(entry)
        if isinstance(entry, np.ndarray) and not entry.ndim:
            entry = entry.item()
        if _is_number(type(entry)):
            times = to_finest_ticks(_floats([entry]), lambda _: "")
            return Changeover(times.reshape(())) if times[0] else None
        if not _is_list(entry):
            raise InputError(
                Message("it must be one time, or a matrix with a row and a column for each family")
            )
        if len(entry) != len(families):
            raise InputError(
                Message("the matrix has {0:,} rows for {1:,} families", len(entry), len(families))
            )
        for name, row in zip(families, entry, strict=True):
            if not _is_list(row):
                raise InputError(Message("it must be a list of numbers"), Message("from {0}", name))
            if len(row) != len(families):
                cause = Message("there are {0:,} times for {1:,} families", len(row), len(families))
                raise InputError(cause, Message("from {0}", name))
            if not all(map(_is_number, set(map(type, row)))):
                after = next(k for k, time in enumerate(row) if not _is_number(type(time)))
                raise InputError(
                    Message("the time is not a number"), Message("from {0} to {1}", name, families[after])
                )

        def place_of(index: int) -> str:
            return Message("from {0} to {1}", *(families[k] for k in divmod(index, len(families))))

        return Changeover(to_finest_ticks(_floats(entry), place_of)) if families else None

    def plain(self, entry: Changeover | None, instance: "Instance") -> Any:
        if entry is None:
            return None
        distinct, places = np.unique(entry.thousandths.ravel(), return_inverse=True)
        times = as_array([from_ticks(ticks, FINEST_SCALE) for ticks in distinct.tolist()])
        return times[places].reshape(entry.thousandths.shape).tolist()


class Eligible(Entries[tuple[tuple[int, ...] | None, ...]]):
    """The factories that can make each job, by name or by number. None stands for all."""

    plain_type, refers_to = list, ("factory",)

    def checked_entry(self, entry: Any, instance: "Instance") -> tuple[int, ...]:
        numbers = _numbers_of(instance.factory_names)
        meant = (
            numbers[each] if type(each) is str and each in numbers else row_meant(each, instance, "factory")
            for each in as_list(entry)
        )
        factories = tuple(dict.fromkeys(meant))
        if not factories:
            raise InputError(Message("no factory can make it"))
        return factories

    def plain(self, entry: tuple[int, ...] | None, instance: "Instance") -> Any:
        return entry and [instance.factory_names[factory] for factory in entry]

    def renumbered(self, entries: Any, kind: Kind, numbers: Numbers) -> Any:
        new = numbers.tolist()
        if new == list(range(len(new))):
            return entries
        return as_array([each and tuple(new[old] for old in each if new[old] != NO_ROW) for each in entries])


class Labels(Entries[tuple[Mapping[str, str] | None, ...]]):
    """Text by heading."""

    plain_type = dict

    def checked_entry(self, entry: Any, instance: "Instance") -> Mapping[str, str] | None:
        if isinstance(entry, _CheckedLabels):
            return entry
        if not isinstance(entry, Mapping):
            raise InputError(Message("they must be given by heading"))
        check_count(len(entry), MAX_LABELS, Message("labels"))
        for heading, text in entry.items():
            check_name(heading)
            if not (isinstance(text, str) and len(text) <= MAX_LABEL_LENGTH and is_writable(text)):
                cause = Message(
                    "a label must be one line of text, of at most {0:,} characters", MAX_LABEL_LENGTH
                )
                raise InputError(cause, quoted(heading))
        return _CheckedLabels(entry) if entry else None


class _CheckedLabels(FrozenMap[str]):
    """Checking thousands of them again would be most of the cost of an edit."""


@lru_cache(1)
def _numbers_of(names: tuple[str, ...]) -> dict[str, int]:
    return {name: number for number, name in enumerate(names)}


def _is_list(given: object) -> bool:
    if isinstance(given, np.ndarray):
        return given.ndim > 0
    return isinstance(given, Sequence) and not isinstance(given, str | bytes)


def _is_matrix(given: object) -> bool:
    return given.thousandths.ndim > 0 if isinstance(given, Changeover) else _is_list(given)


def _is_number(kind: type) -> bool:
    return issubclass(kind, Real | Decimal) and kind not in (bool, np.timedelta64)


def _floats(numbers: Any) -> NDArray[np.float64]:
    try:
        return np.array(numbers, np.float64)
    except OverflowError:
        raise InputError(Message("the number is out of range")) from None
