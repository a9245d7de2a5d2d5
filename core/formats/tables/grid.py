"""The cells of a table, before they are given any meaning."""

from dataclasses import dataclass, field
from typing import NamedTuple

from core.model.errors import InputError
from core.model.limits import MAX_JOBS, MAX_OPERATIONS

# These count what is filled, and leave room for titles, totals, names and notes.
MAX_ROWS = MAX_JOBS + 1_000
MAX_CELLS = MAX_OPERATIONS + 10 * MAX_JOBS
MAX_COLUMNS = 256
# The header is among this many filled rows.
HEAD_ROWS = 100


class Duration(NamedTuple):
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
    notes: list[str] = field(default_factory=list)
    _cells: int = 0

    def add_row(self, number: int, cells: Cells) -> None:
        if cells:
            self.rows.setdefault(number, {}).update(cells)
            self.columns.update(cells)
            self._cells += len(cells)
            check_extent(len(self.rows), self._cells, len(self.columns))

    def set_cell(self, row: int, column: int, cell: Cell) -> None:
        if column in self.rows.get(row, ()):
            self.rows[row][column] = cell
        else:
            self.add_row(row, {column: cell})


def check_extent(rows: int, cells: int, columns: int = 0) -> None:
    for count, most, what, reason in (
        (rows, MAX_ROWS, "rows", f"{MAX_JOBS:,} jobs"),
        (cells, MAX_CELLS, "cells", f"{MAX_OPERATIONS:,} operations"),
        (columns, MAX_COLUMNS, "columns", "100 machines"),
    ):
        if count > most:
            raise InputError(f"the table has over {most:,} filled {what}; the limit is {reason}")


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
