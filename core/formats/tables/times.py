"""The times in a table's cells, all in one unit."""

from core.formats.tables.findings import Findings
from core.formats.tables.grid import Cell, Duration, Grid, cell_text
from core.formats.tables.layout import TableLayout
from core.formats.tables.numbers import decimal_mark, number_in
from core.formats.tables.vocabulary import UNIT_SECONDS, Role
from core.model.errors import InputError
from core.model.limits import MAX_DECIMALS, MAX_TIME
from core.model.messages import Message, quoted

_ROUNDED = Message("Rounded to three decimals")
_UNITS = {"seconds": Message("seconds"), "minutes": Message("minutes"), "hours": Message("hours")}


class Times:
    """Reads cells as times, with the table's decimal mark and unit."""

    def __init__(self, grid: Grid, layout: TableLayout, findings: Findings) -> None:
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
                cause = Message(
                    "it is in {0}, but {1} is in {2}",
                    _UNITS[unit],
                    findings.column(next(iter(stated))),
                    _UNITS[self._unit or unit],
                )
                findings.refuse(Message("{0}; use one unit", cause), layout.last_header_row, column)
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
            self._findings.refuse(Message("the time is empty; use 0 where there is no work"), row, column)
            return None
        try:
            number = self._number(cell)
            time = self._in_unit(number)
            if not 0 <= time <= MAX_TIME:
                if not -1e-9 < time < 0:
                    raise InputError(
                        Message("is negative")
                        if time < 0
                        else Message("is above the limit of {0:,}", MAX_TIME)
                    )
                time = 0.0
        except InputError as error:
            self._findings.refuse(Message("{0} {1}", quoted(cell_text(cell)), error.cause), row, column)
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
            self._findings.note(_ROUNDED, self._rounding, row, column, time, rounded)
        return rounded

    def finish(self) -> None:
        """Once all cells are read, report on durations, and on their mixture with plain numbers."""
        if self._duration is None:
            return
        row, column, cell = self._duration
        if self._plain and not self._unit:
            other = Message(
                "{0} has {1}", self._findings.place(*self._plain[:2]), quoted(cell_text(self._plain[2]))
            )
            self._findings.refuse(
                Message(
                    "{0} is a duration, but {1}, with no unit; write all times one way, or end a header "
                    'with the unit, as in "Assembly (min)"',
                    quoted(cell_text(cell)),
                    other,
                ),
                row,
                column,
            )
        example = Message("{0} is {1:.6g}", cell_text(cell), self.value(cell))
        self._findings.note(
            Message("Durations were read in {0}, so {1}", _UNITS[self._unit or "minutes"], example)
        )

    def _rounding(self, row: int, column: int, time: float, rounded: float) -> Message:
        return Message("{0}, {1:.12g} to {2:.13g}", self._findings.place(row, column), time, rounded)

    def _number(self, cell: Cell) -> float | Duration:
        if self._point_by_default and isinstance(cell, str) and "," not in cell:
            return number_in(cell, ".")
        return number_in(cell, self._mark)

    def _in_unit(self, number: float | Duration) -> float:
        return (
            number.seconds / UNIT_SECONDS[self._unit or "minutes"] if isinstance(number, Duration) else number
        )
