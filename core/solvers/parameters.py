"""Definitions of the numbers that steer a run. The window and the command line are built from them."""

from contextlib import suppress
from dataclasses import dataclass
from numbers import Integral, Real

from core.model.errors import InputError
from core.model.messages import Message


@dataclass(frozen=True, kw_only=True)
class Parameter:
    """A number with a range. It is whole where `minimum` is an int."""

    name: str
    label: str
    help: str
    default: int | float
    minimum: int | float
    maximum: int | float

    @property
    def whole(self) -> bool:
        return isinstance(self.minimum, int)

    def checked(self, value: object) -> int | float:
        """The value as a plain number. Raises InputError if it is of the wrong kind or out of range."""
        if isinstance(value, Integral if self.whole else Real) and not isinstance(value, bool):
            number = int(value) if isinstance(value, Integral) else float(value)
            if self.minimum <= number <= self.maximum:
                return number
        facts = (self.minimum, self.maximum, repr(value))
        if self.whole:
            cause = Message("it must be a whole number from {0:,.15g} to {1:,.15g}, not {2}", *facts)
        else:
            cause = Message("it must be a number from {0:,.15g} to {1:,.15g}, not {2}", *facts)
        raise InputError(cause, self.name.replace("_", " "))


def as_number(text: str) -> int | float | str:
    """The number, or else the text, for `Parameter.checked` to refuse in its own words."""
    with suppress(ValueError):
        return int(text)
    with suppress(ValueError):
        return float(text)
    return text
