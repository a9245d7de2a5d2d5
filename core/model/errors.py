"""The error that every kind of bad input ends in."""

from core.model.messages import Message


class InputError(ValueError):
    """Input that cannot be used. It names the place and the cause: each a `Message`, or a name as it is."""

    def __init__(self, cause: str, place: str = "") -> None:
        self.cause = cause
        self.place = place
        super().__init__(str(self.message))

    @property
    def message(self) -> str:
        """The whole of it, which can be translated."""
        return Message("{0}: {1}", self.place, self.cause) if self.place else self.cause

    def within(self, outer: str) -> "InputError":
        """The same error, placed inside something larger, such as a file."""
        return type(self)(self.cause, Message("{0}, {1}", outer, self.place) if self.place else outer)
