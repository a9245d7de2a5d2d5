"""The cells of an .xlsx workbook.

They are taken from the XML here: openpyxl's streaming mode loses merged cells, trusts the declared size, and
cannot tell an uncalculated formula from an empty cell.
"""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from xml.etree.ElementTree import Element, ParseError, fromstring

from openpyxl.utils.cell import column_index_from_string, range_boundaries

from core.formats.tables.grid import HEAD_ROWS, MAX_ROWS, Cell, Cells, Grid, Unusable, check_extent
from core.formats.tables.layout import TableLayout, find_layout, row_limit
from core.formats.tables.rows.body import is_surely_job
from core.formats.tables.vocabulary import Role
from core.formats.tables.xlsx.archive import Archive, SheetCounts
from core.formats.tables.xlsx.formulas import Formulas, without_value
from core.formats.tables.xlsx.number_formats import DAY, NumberFormat, cell_formats
from core.formats.tables.xlsx.package import NS, Package, is_set, wants_calculating
from core.model.errors import InputError
from core.model.limits import MAX_JOBS, MAX_MACHINES, MAX_OPERATIONS, check_size
from core.model.messages import Message

_ROW, _VALUE, _FORMULA, _INLINE, _TEXT, _RUN = (NS + tag for tag in ("row", "v", "f", "is", "t", "r"))
_COLUMN, _MERGED, _CALCULATION = f"{NS}col", f"{NS}mergeCell", f"{NS}sheetCalcPr"
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_DIGITS = "0123456789"
_column_number = cache(column_index_from_string)


class Workbook:
    """An .xlsx file, whose sheets are read on demand."""

    def __init__(self, data: bytes) -> None:
        with _damage_explained():
            self._archive = archive = Archive(data)
            self._package = package = Package(archive)
            styles = fromstring(archive.read(package.styles)) if package.styles else Element("none")
            self._formats = cell_formats(styles, package.from_1904)
        if not package.sheets:
            raise InputError(
                Message("the workbook has no sheet that can be read; save it as an ordinary .xlsx file")
            )
        self._general = NumberFormat(0, package.from_1904)
        self.sheets, self.hidden = list(package.sheets), package.hidden

    def head(self, sheet: str) -> Grid:
        """The rows among which the header must be."""
        return self._read(Grid(sheet=sheet), HEAD_ROWS)

    def grid(self, sheet: str) -> Grid:
        most_rows = MAX_ROWS
        with suppress(InputError):  # Counting says better what is wrong.
            most_rows = row_limit(self.head(sheet))
        with _damage_explained():
            counts = self._archive.count_cells(self._package.sheets[sheet], most_rows)
            if counts.rows.total() > MAX_OPERATIONS // MAX_MACHINES:
                self._check_size(sheet, counts)
            saved_here = self._package.saved_here
        return self._read(Grid(sheet=sheet, most_rows=most_rows, saved_here=saved_here), math.inf)

    def _check_size(self, sheet: str, counts: SheetCounts) -> None:
        """Parsing this many rows takes seconds, so first count those that are sure to be jobs."""
        layout = find_layout(self.head(sheet))
        machines = len(layout.columns(Role.MACHINE))
        if not machines or counts.rows.total() <= min(MAX_JOBS, MAX_OPERATIONS // machines):
            return
        # Most tables have two names and all their times on each row.
        jobs = sum(
            rows for (texts, numbers), rows in counts.rows.items() if texts > 1 and numbers >= machines
        )
        jobs -= not all(isinstance(cell, str) for cell in layout.header.values())
        check_size(max(jobs, 1), machines, 1)
        with suppress(ParseError):
            rows = self._names_and_first_times(sheet, layout, counts).rows.items()
            check_size(
                max(sum(is_surely_job(number, cells, layout) for number, cells in rows), 1), machines, 1
            )

    def _names_and_first_times(self, sheet: str, layout: TableLayout, counts: SheetCounts) -> Grid:
        """The names and the first machine's times alone."""
        columns = [*layout.columns(Role.JOB), *layout.columns(Role.PRODUCT), layout.columns(Role.MACHINE)[0]]
        grid, strings = Grid(), _Strings(self._archive, self._package.strings)
        for cells in self._archive.cells_in(self._package.sheets[sheet], columns):
            for element in fromstring(b'<row xmlns="%b">%b</row>' % (NS[1:-1].encode(), cells)):
                letters = (place := element.attrib["r"]).rstrip(_DIGITS)
                if (cell := self._cell(element, strings)) != "":
                    row = grid.rows.setdefault(int(place[len(letters) :]), {})
                    row[_column_number(letters) - 1] = cell
        _fill_down(grid, [(_column_number(left) - 1, top, bottom) for left, top, bottom in counts.merged])
        return grid

    def _read(self, grid: Grid, most_rows: float) -> Grid:
        sheet, strings = grid.sheet, _Strings(self._archive, self._package.strings)
        formulas, uncalculated = Formulas(), self._package.wants_calculating
        number, merged, hidden = 0, [], []
        with _damage_explained():
            for element in self._archive.elements(self._package.sheets[sheet]):
                if element.tag == _ROW:
                    number = int(element.get("r") or number + 1)
                    grid.add_row(number, self._cells(element, number, strings, formulas))
                    if is_set(element, "hidden") and number in grid.rows:
                        grid.hidden_rows.append(number)
                    element.clear()
                    if len(grid.rows) >= most_rows:
                        break
                elif element.tag == _MERGED:
                    left, top, _, bottom = range_boundaries(element.attrib["ref"])
                    if left and top and bottom:
                        merged.append((left - 1, top, bottom))
                elif element.tag == _COLUMN and (is_set(element, "hidden") or element.get("width") == "0"):
                    hidden.append(range(int(element.attrib["min"]) - 1, int(element.attrib["max"])))
                elif element.tag == _CALCULATION:
                    uncalculated |= wants_calculating(element)
        grid.hidden_columns = {column for column in grid.columns if any(column in span for span in hidden)}
        formulas.mark_uncalculated(grid, uncalculated)
        grid.rows = dict(sorted(grid.rows.items()))
        _fill_down(grid, merged)
        return grid

    def _cells(self, row: Element, number: int, strings: "_Strings", formulas: Formulas) -> Cells:
        cells: Cells = {}
        column = -1
        for element in row:
            place = element.get("r")
            column = _column_number(place.rstrip(_DIGITS)) - 1 if place else column + 1
            if not len(element):
                continue
            if (cell := self._cell(element, strings)) != "":
                cells[column] = cell
            if (formula := element.find(_FORMULA)) is not None or formulas.arrays:
                failed = isinstance(cell, Unusable) and cell.failed
                formulas.add(number, column, formula, None if failed else element.findtext(_VALUE))
        return cells

    def _cell(self, element: Element, strings: "_Strings") -> Cell:
        kind, value = element.get("t", "n"), element.findtext(_VALUE)
        if not value:
            if (inline := element.find(_INLINE)) is not None:
                return _text(inline)
            formula = element.findtext(_FORMULA)
            return "" if formula is None or (kind == "str" and value is not None) else without_value(formula)
        if kind == "n":
            number = int(value) if value.isdigit() and len(value) < 30 else float(value)
            if not math.isfinite(number * float(DAY)):
                return value
            style = element.get("s", "0")
            if style != "0" and self._package.styles is None:
                raise _damaged(
                    Message("its styles are missing, so a clock time cannot be told from a number")
                )
            styled = self._formats.get(style)
            return styled.cell(number) if styled else number
        if kind == "s":
            return strings[int(value)]
        if kind == "d":
            return self._formats.get(element.get("s", "0"), self._general).iso_cell(value.strip())
        if kind == "e":
            return Unusable(value, Message("is a formula's error"), failed=True)
        if kind == "b":
            return "FALSE" if value in ("0", "false") else "TRUE"
        return _unescaped(value)


class _Strings:
    """The texts that the sheets share, read only as far as they are asked for."""

    def __init__(self, archive: Archive, part: str | None) -> None:
        elements = archive.elements(part) if part else ()
        self._elements = (element for element in elements if element.tag == f"{NS}si")
        self._texts: list[str] = []

    def __getitem__(self, index: int) -> str:
        while len(self._texts) <= index:
            element = next(self._elements, None)
            if element is None:
                break
            self._texts.append(_text(element))
            element.clear()
        return self._texts[index]


def _text(element: Element) -> str:
    runs = [run.findtext(_TEXT, "") for run in element.findall(_RUN)]
    return _unescaped("".join([element.findtext(_TEXT, ""), *runs]))


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text).strip()


def _fill_down(grid: Grid, merged: list[tuple[int, int, int]]) -> None:
    """Give each merged cell's value to the filled rows that it covers: a column, from a row to a row."""
    last, covered = max(grid.rows, default=0), 0
    for column, top, bottom in merged:
        if (cell := grid.rows.get(top, {}).get(column)) is not None:
            rows = range(top + 1, min(bottom, last) + 1)
            covered += len(rows)
            check_extent(0, covered)
            for number in rows:
                if number in grid.rows:
                    grid.rows[number][column] = cell


def _damaged(how: str = "") -> InputError:
    damaged = Message("the workbook is damaged: {0}", how) if how else Message("the workbook is damaged")
    return InputError(Message("{0}; open it in a spreadsheet and save it again", damaged))


@contextmanager
def _damage_explained() -> Iterator[None]:
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:  # The zip, XML and workbook libraries each have many ways to fail.
        raise _damaged() from error
