"""The due dates and releases in a table's cells."""

from collections.abc import Mapping
from datetime import date, datetime

from core.editing.date_text import Written
from core.formats.tables import dates
from core.formats.tables.choices import Choices
from core.formats.tables.columns import words as known
from core.formats.tables.columns.evidence import rough_number
from core.formats.tables.findings import Findings
from core.formats.tables.grid import Cell, Cells, Duration, Unusable, cell_text
from core.formats.tables.layout import TableLayout
from core.formats.tables.times import Times
from core.formats.tables.vocabulary import Role, is_dash
from core.model.errors import InputError
from core.model.limits import MAX_DECIMALS, MAX_MOMENT
from core.model.messages import Message, quoted


class Moments:
    """Without a start, the columns that hold dates are `unused`."""

    def __init__(
        self,
        layout: TableLayout,
        rows: Mapping[int, Cells],
        times: Times,
        findings: Findings,
        choices: Choices,
    ) -> None:
        self._layout, self._times, self._findings, self._start = layout, times, findings, choices.start
        # By column, each different cell that is a date.
        self._dates: dict[int, dict[Cell, Written]] = {}
        for column in layout.columns(Role.DUE, Role.RELEASE):
            cells = dict.fromkeys(
                each[column] for each in rows.values() if column in each and not is_dash(each[column])
            )
            self._dates[column] = self._dates_among(list(cells), column)
        self._factors = {column: self._factor(column) for column, found in self._dates.items() if not found}
        self.unused = [] if self._start else [column for column, found in self._dates.items() if found]
        for column in self.unused:
            what = Message("With no start, these dates are only labels")
            findings.note(what, findings.column, column, cure='--start "YYYY-MM-DD HH:MM"')
        typed = [each for found in self._dates.values() for each in found.values()] if self._start else []
        shown = dates.order_shown(typed)
        self.needs_order = shown is None
        self._order = choices.date_order if shown is None else shown and (choices.date_order or shown)
        self._report_order(shown, rows)

    def read(self, cell: Cell, row: int, column: int) -> date | float | None:
        """None once its problem has been reported."""
        try:
            if self._dates[column]:
                return self._date(cell, column)
            number = self._times.value(cell)
            if number is None or isinstance(cell, Duration) or ":" in cell_text(cell):
                raise InputError(
                    cell.cause
                    if isinstance(cell, Unusable) and cell.failed
                    else Message("is neither a number nor a date")
                )
            number *= self._factors[column]
            if not abs(number) <= MAX_MOMENT:
                raise InputError(Message("is above the limit of {0:,}", MAX_MOMENT))
        except InputError as error:
            self._findings.refuse_cell(cell, error.cause, row, column)
            return None
        return round(number, MAX_DECIMALS)

    def _factor(self, column: int) -> float:
        """A number is in its header's unit, or else in that of the times as they are written."""
        unit = self._layout.meanings[column].unit or self._times.written_unit
        if unit and unit != self._times.unit:
            self._findings.note(self._times.conversion(unit), self._findings.column, column)
        return self._times.factor(unit)

    def _dates_among(self, cells: list[Cell], column: int) -> dict[Cell, Written]:
        found = {cell: typed for cell in cells if (typed := dates.typed_date(cell))}
        serials = {
            cell: typed
            for cell in cells
            if cell not in found and (typed := dates.serial_date(rough_number(cell) or 0))
        }
        meaning = self._layout.meanings[column]
        if (
            serials
            and (found or len(serials) == len(cells))
            and (meaning.has(known.DATE) or not meaning.timed)
        ):
            what = Message("Numbers were read as the dates that a spreadsheet stores so")
            self._findings.note(what, self._findings.column, column)
            found |= serials
        return found

    def _date(self, cell: Cell, column: int) -> date | None:
        if cell not in self._dates[column]:
            raise InputError(cell.cause if isinstance(cell, Unusable) and cell.failed else dates.NO_DATE)
        typed = self._dates[column][cell]
        if self._start is None or (typed.swappable and self._order is None):
            return None
        if typed.year is None:
            self._findings.note(Message("A date without a year was read as the one nearest to the start"))
        moment = dates.moment_of(typed, self._order or "dmy", self._start)
        if isinstance(moment, datetime) and moment.second and self._times.unit != "seconds":
            self._findings.note(Message("The seconds of dates were left out"))
            return moment.replace(second=0)
        return moment

    def _report_order(self, shown: str | None, rows: Mapping[int, Cells]) -> None:
        if shown == "":
            return
        row, column, cell = next(
            (row, column, cells[column])
            for row, cells in rows.items()
            for column, found in self._dates.items()
            if (typed := found.get(cells.get(column, ""))) and typed.swappable and typed.day != typed.month
        )
        if self._order is None:
            cause = Message("{0} could have the day or the month first", quoted(cell_text(cell)))
            cure = Message("{0} or {1}", "--date-order dmy", "--date-order mdy")
            self._findings.refuse(cause, row, column, cure)
        elif self._order == "dmy":
            self._findings.note(Message("Dates were read with the day first"))
        else:
            self._findings.note(Message("Dates were read with the month first"))
