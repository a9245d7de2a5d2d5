"""The times in a table's cells, all in one unit."""

from core.formats.tables.findings import Findings
from core.formats.tables.grid import Cell, Duration, Grid, cell_text
from core.formats.tables.layout import Layout
from core.formats.tables.numbers import decimal_mark, number_in
from core.formats.tables.vocabulary import UNIT_SECONDS, Role
from core.model.errors import InputError
from core.model.limits import MAX_DECIMALS, MAX_TIME
from core.model.messages import quoted


class Times:
    def __init__(self, grid: Grid, layout: Layout, findings: Findings) -> None:
        self._findings = findings
        columns = {*layout.columns(Role.MACHINE), *layout.columns(Role.ASSEMBLY)}
        body = (cells for number, cells in grid.rows.items() if number > layout.last_header_row)
        self._mark = decimal_mark(cell for cells in body for c, cell in cells.items() if c in columns)
        # Where commas part the cells, a point is a decimal point unless the table shows otherwise.
        self._point_by_default = self._mark is None and grid.delimiter == ","
        stated = {column: unit for column, unit in layout.units.items() if column in columns}
        self._unit = next(iter(stated.values()), None)
        for column, unit in stated.items():
            if unit != self._unit:
                cause = f"it is in {unit}, but {findings.column(next(iter(stated)))} is in {self._unit}"
                findings.refuse(f"{cause}; use one unit", layout.last_header_row, column)
        # The first cell of each kind.
        self._plain: tuple[int, int, Cell] | None = None
        self._duration: tuple[int, int, Cell] | None = None

    def value(self, cell: Cell | None) -> float | None:
        """The cell's number if it has one, with nothing reported."""
        try:
            return None if cell is None else self._in_unit(self._number(cell))
        except InputError:
            return None

    def read(self, cell: Cell | None, row: int, column: int) -> float | None:
        """The cell's time, or None once its problem has been reported."""
        if cell is None:
            self._findings.refuse("the time is empty; use 0 where there is no work", row, column)
            return None
        try:
            number = self._number(cell)
            time = self._in_unit(number)
            if not 0 <= time <= MAX_TIME:
                if not -1e-9 < time < 0:
                    raise InputError("is negative" if time < 0 else f"is above the limit of {MAX_TIME:,}")
                time = 0.0
        except InputError as error:
            self._findings.refuse(f"{quoted(cell_text(cell))} {error.cause}", row, column)
            return None
        if time and isinstance(number, Duration):
            self._duration = self._duration or (row, column, cell)
        elif time and not self._plain:
            self._plain = row, column, cell
        if time.is_integer():
            return time
        rounded = round(time, MAX_DECIMALS)
        # Less than this is noise from binary arithmetic, as in 0.1 + 0.2.
        if abs(rounded - time) > 1e-9 + 1e-14 * time:
            place = f"{self._findings.place(row, column)}, {time:.12g} to {rounded:.13g}"
            self._findings.note("Rounded to three decimals", place)
        return rounded

    def finish(self) -> None:
        if self._duration is None:
            return
        row, column, cell = self._duration
        if self._plain and not self._unit:
            other = f"{self._findings.place(*self._plain[:2])} has {quoted(cell_text(self._plain[2]))}"
            self._findings.refuse(
                f"{quoted(cell_text(cell))} is a duration, but {other}, with no unit; write all times one "
                'way, or end a header with the unit, as in "Assembly (min)"',
                row,
                column,
            )
        example = f"{cell_text(cell)} is {self.value(cell):.6g}"
        self._findings.note(f"Durations were read in {self._unit or 'minutes'}, so {example}")

    def _number(self, cell: Cell) -> float | Duration:
        if self._point_by_default and isinstance(cell, str) and "," not in cell:
            return number_in(cell, ".")
        return number_in(cell, self._mark)

    def _in_unit(self, number: float | Duration) -> float:
        return (
            number.seconds / UNIT_SECONDS[self._unit or "minutes"] if isinstance(number, Duration) else number
        )
