"""What is wrong with a table, and what was skipped or changed, each with its place."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from core.formats.tables.grid import Cell, Cells, cell_text, column_letter
from core.formats.tables.vocabulary import Role
from core.model.messages import Message, joined, quoted

_MOST_PROBLEMS = 1_000
_MOST_PLACES = 5


class Problem(NamedTuple):
    """Something that keeps a table from being imported."""

    place: str
    cause: str
    row: int | None = None
    column: int | None = None
    sheet: str = ""

    @property
    def message(self) -> str:
        return Message("{0}: {1}", self.place, self.cause) if self.place else self.cause

    def __str__(self) -> str:
        return str(self.message)


class Findings:
    """Collects the problems and notes while a table is read.

    A cure names an option of the command line, so the window goes without `cures`. `sheet` is given where
    two are read.
    """

    def __init__(self, header: Cells, cures: bool = True, sheet: str = "") -> None:
        self._header, self._cures, self._sheet = header, cures, sheet
        self._cures_of: dict[str, list[str]] = {}
        self._problems: list[Problem] = []
        self._noted: dict[str, list[str]] = {}
        self._times_noted: Counter[str] = Counter()
        self.count = 0

    def column(self, column: int) -> str:
        name = cell_text(self._header.get(column))
        letter = column_letter(column)
        return (
            Message("column {0} ({1})", letter, quoted(name)[1:-1]) if name else Message("column {0}", letter)
        )

    def place(self, row: int | None, column: int | None) -> str:
        parts: list[str] = [] if row is None else [row_place(row)]
        if self._sheet and (row, column) != (None, None):
            parts.insert(0, Message("sheet {0}", quoted(self._sheet)))
        return joined(parts if column is None else [*parts, self.column(column)])

    def option(self, column: int, *roles: Role) -> Message:
        """The cure that gives the column one of these roles."""
        name = " ".join(cell_text(self._header.get(column)).split())
        if not name or list(self._header.values()).count(self._header[column]) > 1:
            name = column_letter(column)
        options = [f'--column "{name[:200]}={role.value}"' for role in roles]
        return joined(options, Message(" or "))

    def refuse(self, cause: str, row: int | None = None, column: int | None = None, cure: str = "") -> None:
        """Record a problem. Reading goes on, so that all are found at once."""
        self.count += 1
        if self.count <= _MOST_PROBLEMS:
            cause = Message("{0}; use {1}", cause, cure) if cure and self._cures else cause
            self._problems.append(Problem(self.place(row, column), cause, row, column, self._sheet))

    def refuse_cell(self, cell: Cell, cause: str, row: int, column: int) -> None:
        """The cause reads on from the value."""
        self.refuse(Message("{0} {1}", quoted(cell_text(cell)), cause), row, column)

    def note(self, what: str, place: Callable[..., str] | None = None, *of: object, cure: str = "") -> None:
        """Places with the same `what` share one note. `place(*of)` is called only for those that it shows."""
        places = self._noted.setdefault(what, [])
        if cure and self._cures:
            self._cures_of.setdefault(what, []).append(cure)
        if place:
            self._times_noted[what] += 1
            if len(places) < _MOST_PLACES:
                places.append(place(*of))

    def problems(self) -> list[Problem]:
        """In the table's order."""
        listed = sorted(self._problems, key=lambda problem: (problem.row or 0, problem.column or 0))
        more = self.count - len(listed)
        return [*listed, Problem("", Message("and {0:,} more", more))] if more else listed

    def notes(self) -> list[str]:
        return list(map(self._sentence, self._noted))

    def _sentence(self, what: str) -> str:
        places, cure = (
            self._noted[what],
            joined(list(dict.fromkeys(self._cures_of.get(what, ())))[:_MOST_PLACES], " "),
        )
        text = (
            Message("{0}: {1}.", what, some_of(places, self._times_noted[what]))
            if places
            else Message("{0}.", what)
        )
        return Message("{0} To change that, use {1}.", text, cure) if cure else text


def row_place(row: int) -> Message:
    return Message("row {0}", row)


def some_of(places: Sequence[str], count: int | None = None) -> Message:
    """The first few, and how many more there are of `count`, or of them all."""
    more = (len(places) if count is None else count) - _MOST_PLACES
    first = joined(places[:_MOST_PLACES], Message("; "))
    return Message("{0}; and {1:,} more", first, more) if more > 0 else first
