"""The cells of a table, before they are given any meaning."""

from dataclasses import dataclass, field
from typing import NamedTuple

from core.model.errors import InputError
from core.model.limits import MAX_JOBS, MAX_MACHINES, MAX_OPERATIONS
from core.model.messages import Message

# These count what is filled, and leave room for titles, totals, names and notes.
MAX_ROWS = MAX_JOBS + 1_000
MAX_OPERATION_ROWS = 10 * MAX_JOBS
MAX_CELLS = MAX_OPERATIONS + 10 * MAX_JOBS
MAX_COLUMNS = 256
# The header is among this many filled rows.
HEAD_ROWS = 100


class Duration(NamedTuple):
    """A cell that is a length of time on a clock, such as 1:30:00."""

    seconds: float


class Unusable(NamedTuple):
    """A cell that cannot be a time. A date or a percentage can still be a name; one that `failed` cannot."""

    text: str
    cause: str
    failed: bool = False


Cell = str | int | float | Duration | Unusable
Cells = dict[int, Cell]


@dataclass
class Grid:
    """`rows[row][column]` for the filled cells alone. Rows count from 1 and columns from 0."""

    sheet: str = ""
    encoding: str = ""
    delimiter: str = ""
    rows: dict[int, Cells] = field(default_factory=dict)
    columns: set[int] = field(default_factory=set)
    hidden_rows: list[int] = field(default_factory=list)
    hidden_columns: set[int] = field(default_factory=set)
    # Whether the file has the marks of one that this program saved.
    saved_here: bool = False
    most_rows: int = MAX_ROWS
    notes: list[str] = field(default_factory=list)
    _cells: int = 0

    def add_row(self, number: int, cells: Cells) -> None:
        if cells:
            self.rows.setdefault(number, {}).update(cells)
            self.columns.update(cells)
            self._cells += len(cells)
            check_extent(len(self.rows), self._cells, len(self.columns), self.most_rows)

    def set_cell(self, row: int, column: int, cell: Cell) -> None:
        if column in self.rows.get(row, ()):
            self.rows[row][column] = cell
        else:
            self.add_row(row, {column: cell})


def check_extent(rows: int, cells: int, columns: int = 0, most_rows: int = MAX_ROWS) -> None:
    """Refuse a table with more filled rows, cells or columns than any allowed instance needs."""
    if rows > most_rows:
        raise InputError(
            Message("the table has over {0:,} filled rows; the limit is {1:,} jobs", most_rows, MAX_JOBS)
        )
    if cells > MAX_CELLS:
        raise InputError(
            Message(
                "the table has over {0:,} filled cells; the limit is {1:,} operations",
                MAX_CELLS,
                MAX_OPERATIONS,
            )
        )
    if columns > MAX_COLUMNS:
        raise InputError(
            Message(
                "the table has over {0:,} filled columns; the limit is {1} machines",
                MAX_COLUMNS,
                MAX_MACHINES,
            )
        )


def cell_text(cell: Cell | None) -> str:
    """The cell much as a spreadsheet shows it."""
    if isinstance(cell, Duration):
        minutes, seconds = divmod(round(abs(cell.seconds)), 60)
        return f"{'-' * (cell.seconds < 0)}{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    if isinstance(cell, Unusable):
        return cell.text
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return "" if cell is None else str(cell)


def column_letter(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)
