"""What an entry of the catalog says of a file format. There is a record for each kind of content."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from core.model.instance import Instance
from core.model.messages import Message
from core.model.objectives import Objective
from core.model.result import Result
from core.model.support import Support

# A file's content, piece by piece. Text is written as UTF-8.
Pieces = Iterable[str | bytes]


@dataclass(frozen=True)
class Reader:
    """Reads instances from text, if it `recognises` it. `read` also takes the file's name."""

    recognises: Callable[[str], bool]
    read: Callable[..., Instance | Sequence[Instance]]
    # What the user is told whenever a file is read so.
    note: str = ""
    # It recognises a heading that no table has, so it is believed even of a file named as a table.
    has_heading: bool = False
    # `read` takes a third argument: a list, to which it adds its notes on this one file.
    adds_notes: bool = False


@dataclass(frozen=True)
class InstanceWriter:
    """`quirks` lists what else would not come back, beside the features that `support` lacks."""

    write: Callable[[Instance], Pieces]
    support: Support
    quirks: Callable[[Instance], Iterable[Message]] = lambda _: ()


@dataclass(frozen=True)
class Format:
    """`label` names it in dialogs, help and refusals. Files are saved under `suffix`."""

    label: Message
    suffix: str


@dataclass(frozen=True, kw_only=True)
class InstanceFormat(Format):
    """`known_as` names it where a file is in no known format; a `benchmark` is named by its authors alone.

    A `table` needs no reader, since all tables go through `TableFile`. It is text unless `binary`.
    """

    known_as: str
    reader: Reader | None = None
    writer: InstanceWriter | None = None
    table: bool = False
    binary: bool = False
    benchmark: bool = False
    also_opens: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class ScheduleFormat(Format):
    """`holds` says what was saved. An `export` is for people or other programs: it opens as no schedule."""

    write: Callable[[Result], Pieces]
    support: Support
    holds: Message
    export: bool = True


@dataclass(frozen=True, kw_only=True)
class ModelFormat(Format):
    """An instance's mathematical model, for other solvers."""

    write: Callable[[Instance, Objective], Pieces]
    support: Support


@dataclass(frozen=True)
class ChartFormat(Format):
    """Drawing takes Qt, so gui/charts/export makes the bytes."""
