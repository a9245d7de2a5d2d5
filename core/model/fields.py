"""How a field of an instance is declared. Edits, undo, carrying over, comparing and JSON follow from that."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import TYPE_CHECKING, Any, Generic, Self, TypeVar, overload

import numpy as np
from numpy.typing import NDArray

from core.model.kinds import Kind, called
from core.model.messages import Message

if TYPE_CHECKING:
    from core.model.instance import Instance

T = TypeVar("T")
Numbers = NDArray[np.int64]
# In place of a row's number: it has none before an edit, or none after it.
NO_ROW = -1


class Role(Enum):
    DATA = auto()  # Every instance has it, and all code supports it.
    LABEL = auto()  # It is shown, and never computed with.
    RULE = auto()  # It changes the timing or what is allowed, so code that does not support it must refuse.
    PASSIVE = auto()  # It counts only through a rule, or through an objective that reads it.


class Values(Generic[T]):
    """What a field's values may be, and their plain form, which JSON holds and the constructor takes too."""

    # The type of one entry in JSON. `float` stands for any number, and `object` leaves it to the check.
    plain_type: Any = str
    # The keys that its objects may have, and so on inwards. "*" stands for any.
    plain_keys: Mapping[str, Any] | None = None
    # The entry of a row that has not been given one.
    default: Any = None
    # The kinds whose numbers the entries hold, and the fields that they are checked against.
    refers_to: tuple[Kind, ...] = ()
    depends_on: tuple[str, ...] = ()

    def checked(self, given: Any, field: "Field[T]", instance: "Instance") -> T:
        """The form that is kept. `instance` has its names and the fields that were declared earlier."""
        raise NotImplementedError

    def rechecked(self, given: Any, known: T, field: "Field[T]", instance: "Instance") -> T:
        """The same, where the entries `known` have passed in an instance that is otherwise alike."""
        return self.checked(given, field, instance)

    def defaults(self, field: "Field[T]", shape: tuple[int, ...]) -> Any:
        return (self.default,) * shape[0] if shape else self.default

    def plain(self, entry: Any, instance: "Instance") -> Any:
        """One row's entry, or the field's only one, as JSON holds it."""
        return entry

    def renumbered(self, entries: Any, kind: Kind, numbers: Numbers) -> Any:
        """The entries, once each row of a kind in `refers_to` has become `numbers[row]` or NO_ROW."""
        raise NotImplementedError


@dataclass(eq=False, repr=False)
class Field(Generic[T]):
    """`Instance.x` is the declaration, which also stands for the feature, and `instance.x` is the value.

    The field has an entry for each row of the kinds in `per`, or else just one. `key` is its name in JSON,
    where it first appeared in `version`.
    """

    values: Values[T]
    per: tuple[Kind, ...]
    role: Role
    key: str
    label: Message
    version: int = 1
    # Words an entry's place in an error, where "job Shaft" would not say which of its values is meant.
    place: Callable[..., str] | None = None
    name: str = field(init=False)

    def __set_name__(self, _owner: type, name: str) -> None:
        self.name = name

    @overload
    def __get__(self, instance: None, owner: type) -> Self: ...
    @overload
    def __get__(self, instance: object, owner: type) -> T: ...
    def __get__(self, instance: object, owner: type) -> Any:
        if instance is None:
            return self
        raise AttributeError(self.name)  # An instance's own value hides the declaration.

    def __repr__(self) -> str:
        return f"Instance.{self.name}"

    def of(self, instance: "Instance") -> T:
        value: T = getattr(instance, self.name)
        return value

    def shape(self, instance: "Instance") -> tuple[int, ...]:
        return tuple(map(instance.count, self.per))

    def place_of(self, instance: "Instance", index: int = 0) -> str:
        """Names an entry in an error. The index runs through all the entries, row by row."""
        if not self.per:
            return self.place() if self.place else self.label
        rows = np.unravel_index(index, self.shape(instance))
        names = [instance.names(kind)[row] for kind, row in zip(self.per, rows, strict=True)]
        if self.place:
            return self.place(*names)
        row = called(self.per[0], names[0])
        row = Message("{0} on {1}", row, names[1]) if len(names) > 1 else row
        # A row has many optional fields of a plant, so its name alone would not say which is meant.
        return Message("{0}, {1}", row, f'"{self.key}"') if self.version > 1 else row


def equal(first: Any, second: Any) -> bool:
    """Whether two values of a field are the same."""
    if first is second:
        return True
    return np.array_equal(first, second) if isinstance(first, np.ndarray) else bool(first == second)


def as_array(entries: NDArray[Any] | Sequence[Any]) -> NDArray[Any]:
    """An entry that is a sequence itself stays one entry."""
    return entries if isinstance(entries, np.ndarray) else np.fromiter(entries, object, len(entries))
