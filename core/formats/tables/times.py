"""The times in a table's cells, all in one unit."""

import re

from core.formats.tables import vocabulary
from core.formats.tables.choices import Choices
from core.formats.tables.columns.headers import Header, parsed
from core.formats.tables.findings import Findings
from core.formats.tables.grid import Cell, Duration, Grid, cell_text
from core.formats.tables.layout import TableLayout
from core.formats.tables.numbers import decimal_mark, number_in
from core.formats.tables.vocabulary import TIMED, UNIT_SECONDS, Role
from core.model.errors import InputError
from core.model.limits import MAX_DECIMALS, MAX_TIME
from core.model.messages import Message, quoted

_WITH_UNIT = re.compile(r"(.*[0-9]) ?([^\W\d]+\.?)")
_ROUNDED = Message("Rounded to three decimals")
_UNITS = {
    "seconds": Message("seconds"),
    "minutes": Message("minutes"),
    "hours": Message("hours"),
    "days": Message("days of 24 hours"),
}
SYMBOLS = {"seconds": "s", "minutes": "min", "hours": "h", "days": "d"}


class Times:
    """Reads cells as times, with the table's decimal mark, and in one `unit` if any header names one."""

    def __init__(self, grid: Grid, layout: TableLayout, findings: Findings, choices: Choices) -> None:
        self._findings = findings
        columns = set(layout.columns(*TIMED))
        body = [cells for number, cells in grid.rows.items() if number > layout.last_header_row]
        self._mark = decimal_mark(cell for cells in body for c, cell in cells.items() if c in columns)
        # Where commas part the cells, a point is a decimal point unless the table shows otherwise.
        self._point_by_default = self._mark is None and grid.delimiter == ","
        self._meanings = {c: _meaning(layout, c) for c in layout.columns(*TIMED)}
        stated = {column: meaning.unit for column, meaning in self._meanings.items() if meaning.unit}
        units = set(stated.values())
        self._stated, self._on_clock = bool(units), choices.start is not None
        self.unit = _common_unit(units, choices)
        # A column that names no unit has that of the others, if they agree.
        self.written_unit = unstated = next(iter(units)) if len(units) == 1 else self.unit
        self._factors = {
            column: self.factor(meaning.unit or unstated) / (meaning.pieces or 1)
            for column, meaning in self._meanings.items()
        }
        self._note_units(stated, unstated, [] if layout.as_saved else layout.columns(Role.MACHINE))
        # A spreadsheet takes 12:15 for hours and minutes, whatever the header says.
        self._shifted = {
            column
            for column, meaning in self._meanings.items()
            if meaning.minutes_seconds and _are_hours_and_minutes([cells.get(column) for cells in body])
        }
        plain = all(not (m.pieces or m.minutes_seconds) for m in self._meanings.values())
        assembly = [c for c in layout.columns(Role.ASSEMBLY) if parsed(layout.header.get(c)).unit]
        # Where nothing was worked out from the headers, each is a machine's name as it stands.
        self.keeps_headers = (
            plain
            and set(self._factors.values()) <= {1}
            and all(vocabulary.unit_after(layout.header.get(column)) for column in assembly)
            and not layout.columns(Role.SETUP, Role.TIME)
        )
        # The first cell of each kind.
        self._plain: tuple[int, int, Cell] | None = None
        self._duration: tuple[int, int, Cell, float] | None = None

    def factor(self, unit: str | None) -> float:
        """From that unit to the table's."""
        return UNIT_SECONDS[unit] / UNIT_SECONDS[self.unit or "minutes"] if unit else 1

    def conversion(self, unit: str) -> Message:
        return Message("Converted from {0} to {1}", _UNITS[unit], _UNITS[self.unit or "minutes"])

    @property
    def any_per_piece(self) -> bool:
        return any(meaning.pieces for meaning in self._meanings.values())

    def is_per_piece(self, column: int) -> bool:
        return bool(self._meanings[column].pieces)

    def value(self, cell: Cell | None) -> float | None:
        """The cell's number if it has one, with nothing reported."""
        try:
            number = None if cell is None else self._number(cell)
        except InputError:
            return None
        return self._in_unit(number.seconds) if isinstance(number, Duration) else number

    def read(self, cell: Cell, row: int, column: int) -> float | None:
        """The cell's time, or None once its problem has been reported."""
        try:
            number = self._number(cell)
            if isinstance(number, Duration):
                time = self._of_duration(number, cell, column)
            else:
                time = number * self._factors[column]
            if not 0 <= time <= MAX_TIME:
                if not -1e-9 < time < 0:
                    raise InputError(
                        Message("is negative")
                        if time < 0
                        else Message("is above the limit of {0:,}", MAX_TIME)
                    )
                time = 0.0
        except InputError as error:
            self._findings.refuse_cell(cell, error.cause, row, column)
            return None
        if time and isinstance(number, Duration):
            self._duration = self._duration or (row, column, cell, time)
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
        row, column, cell, time = self._duration
        minutes_seconds = self._meanings[column].minutes_seconds
        if self._plain and not self._stated:
            other = Message(
                "{0} has {1}", self._findings.place(*self._plain[:2]), quoted(cell_text(self._plain[2]))
            )
            cause = Message(
                "is a duration, but {0}, with no unit; write all times one way, or end a header "
                'with the unit, as in "Assembly (min)"',
                other,
            )
            self._findings.refuse_cell(cell, cause, row, column)
        example = Message("{0} is {1:.6g}", cell_text(cell), time)
        self._findings.note(
            Message("Durations were read in {0}, so {1}", _UNITS[self.unit or "minutes"], example)
        )
        if _has_two_parts(cell) and not minutes_seconds:
            self._findings.note(Message('For minutes and seconds, end the header with "(mm:ss)"'))

    def _note_units(self, stated: dict[int, str], unstated: str | None, machines: list[int]) -> None:
        findings = self._findings
        mixed, partly = len(set(stated.values())) > 1, not stated.keys().isdisjoint(machines)
        for column, meaning in self._meanings.items():
            unit = stated.get(column, unstated)
            if unit and self.unit and unit != self.unit:
                findings.note(self.conversion(unit), findings.column, column)
            if (
                self.unit
                and column not in stated
                and not meaning.minutes_seconds
                and (mixed or (partly and column in machines))
            ):
                findings.note(
                    Message("With no unit, so read in {0}", _UNITS[unstated or self.unit]),
                    findings.column,
                    column,
                )
            if meaning.pieces > 1:
                findings.note(
                    Message("Divided by {0:,}, for one piece", meaning.pieces), findings.column, column
                )
        if self.unit and not stated and self._on_clock:
            findings.note(
                Message(
                    'No header has a unit, as "Saw (s)" does, so times were read in {0}', _UNITS[self.unit]
                )
            )

    def _of_duration(self, duration: Duration, cell: Cell, column: int) -> float:
        meaning = self._meanings[column]
        shifted = column in self._shifted if isinstance(cell, Duration) else _has_two_parts(cell)
        seconds = duration.seconds / 60 if meaning.minutes_seconds and shifted else duration.seconds
        return self._in_unit(seconds) / (meaning.pieces or 1)

    def _rounding(self, row: int, column: int, time: float, rounded: float) -> Message:
        return Message("{0}, {1:.12g} to {2:.13g}", self._findings.place(row, column), time, rounded)

    def _number(self, cell: Cell) -> float | Duration:
        if isinstance(cell, str) and not cell[-1].isdigit() and (found := _WITH_UNIT.fullmatch(cell[:60])):
            unit = vocabulary.unit_named(found[2])
            if unit and not isinstance(number := self._number(found[1]), Duration):
                return Duration(number * UNIT_SECONDS[unit])
        if self._point_by_default and isinstance(cell, str) and "," not in cell:
            return number_in(cell, ".")
        return number_in(cell, self._mark)

    def _in_unit(self, seconds: float) -> float:
        return seconds / UNIT_SECONDS[self.unit or "minutes"]


def _meaning(layout: TableLayout, column: int) -> Header:
    """In a saved table, a header is only a name, though a unit in brackets holds for all."""
    if layout.as_saved:
        return Header(unit=vocabulary.unit_after(layout.header.get(column)))
    return layout.meanings[column]


def _common_unit(units: set[str], choices: Choices) -> str | None:
    if choices.unit:
        return choices.unit
    if choices.start:  # A clock counts seconds or minutes.
        return "seconds" if units == {"seconds"} else "minutes"
    return "minutes" if "minutes" in units else min(units, key=UNIT_SECONDS.__getitem__, default=None)


def _has_two_parts(cell: Cell) -> bool:
    return isinstance(cell, str) and cell.count(":") + cell.count("：") == 1


def _are_hours_and_minutes(cells: list[Cell | None]) -> bool:
    seconds = [cell.seconds for cell in cells if isinstance(cell, Duration)]
    return all(each % 60 == 0 for each in seconds) and max(seconds, default=0) >= 3600
