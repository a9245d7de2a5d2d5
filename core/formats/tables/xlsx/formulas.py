"""Telling the results of formulas from what a library stores in their place.

A library that cannot calculate stores 0 or nothing, and asks for the workbook to be calculated when it is
opened. A spreadsheet drops that request as it saves, but some libraries that do calculate leave it in.
"""

from collections import defaultdict
from xml.etree.ElementTree import Element

from openpyxl.utils.cell import range_boundaries

from core.formats.tables.findings import some_of
from core.formats.tables.grid import Grid, Unusable, column_letter
from core.model.messages import Message

# LibreOffice keeps the stored zeros unless it is told to recalculate.
_CURE = Message(
    "open the workbook in a spreadsheet, recalculate it (Ctrl+Shift+F9 in LibreOffice) and save it"
)
_TOTALS = ("SUM(", "SUBTOTAL(")


def without_value(formula: str) -> Unusable:
    """The cell of a formula whose result is not stored."""
    return Unusable(f"={formula}", Message("is a formula with no stored value; {0}", _CURE), failed=True)


class Formulas:
    """Those of one sheet, met row by row."""

    def __init__(self) -> None:
        self._blanks: dict[int, list[tuple[int, str]]] = defaultdict(list)
        # Columns in which a formula has a result. A total does not count: its author may have supplied it.
        self._calculated: set[int] = set()
        self._any_result = False
        # By column, the last row and the text of the formula that fills a range. Only its first cell has it.
        self.arrays: dict[int, tuple[int, str]] = {}

    def add(self, row: int, column: int, formula: Element | None, value: str | None) -> None:
        """`formula` is None for a cell that may lie in the range of one."""
        if formula is not None:
            text = formula.text or ""
            if formula.get("t") in ("array", "dataTable") and (cells := formula.get("ref")):
                _, _, right, bottom = range_boundaries(cells)
                self.arrays |= dict.fromkeys(
                    range(column, min(right or 0, column + 256)), (bottom or 0, text)
                )
        else:
            bottom, text = self.arrays.get(column, (0, ""))
            if row > bottom:
                return
        if (value or "").strip("0."):
            self._any_result = True
            if not text.lstrip("=").upper().startswith(_TOTALS):
                self._calculated.add(column)
        elif value is not None and column not in self._calculated:
            self._blanks[column].append((row, text))

    def mark_uncalculated(self, grid: Grid, wants_calculating: bool) -> None:
        """Mark the cells whose 0 is no result, so that they are refused if they are used."""
        doubted = {column: cells for column, cells in self._blanks.items() if column not in self._calculated}
        if wants_calculating:
            cause = Message("is a formula that was never calculated; {0}", _CURE)
            for column, cells in doubted.items():
                for row, text in cells:
                    # A date or a percentage would be no time if it were calculated either.
                    if not isinstance(grid.rows.get(row, {}).get(column), Unusable):
                        grid.set_cell(row, column, Unusable(f"={text}", cause, failed=True))
            if self._any_result:
                grid.notes.append(
                    Message(
                        "The workbook asks to be recalculated, and its formulas' stored results were read. If"
                        " they are out of date, {0}.",
                        _CURE,
                    )
                )
        elif not self._any_result:
            filled = [c for c, cells in doubted.items() if any(c in grid.rows.get(r, ()) for r, _ in cells)]
            if filled:
                places = some_of([Message("column {0}", column_letter(column)) for column in sorted(filled)])
                grid.notes.append(
                    Message("Every formula gives 0: {0}. If that is wrong, {1}.", places, _CURE)
                )
