"""The four kinds of thing that an instance lists, and the words for them."""

from typing import Literal

from core.model.messages import Message

Kind = Literal["job", "product", "machine", "factory"]
KINDS: tuple[Kind, ...] = ("job", "product", "machine", "factory")

SINGULAR: dict[Kind, Message] = {
    "job": Message("job"),
    "product": Message("product"),
    "machine": Message("machine"),
    "factory": Message("factory"),
}
PLURAL: dict[Kind, Message] = {
    "job": Message("jobs"),
    "product": Message("products"),
    "machine": Message("machines"),
    "factory": Message("factories"),
}


def called(kind: Kind, name: str | int) -> Message:
    """As in "job Shaft" or "job 3"."""
    return Message("{0} {1}", SINGULAR[kind], name)


def count_of(number: int, kind: Kind) -> Message:
    """As in "1 job" or "1,200 jobs"."""
    return Message("{0:,} {1}", number, (SINGULAR if number == 1 else PLURAL)[kind])
