"""A file that holds a table, and the choice of its sheet."""

import codecs
from collections.abc import Callable, Sequence
from contextlib import suppress

from core.formats.filesystem.text import decode
from core.formats.tables import delimited
from core.formats.tables.choices import Choices
from core.formats.tables.findings import some_of
from core.formats.tables.grid import Grid, cell_text
from core.formats.tables.instance_table import SHEET
from core.formats.tables.layout import columns_called, find_layout, named_roles
from core.formats.tables.reading import Table, read
from core.formats.tables.vocabulary import Role
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message, joined, listed, quoted

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    """Whether the bytes begin as an .xlsx or .xls file does."""
    return data.startswith((_ZIP, _OLD_EXCEL))


class TableFile:
    """CSV or TSV text, which has no `sheets`, or a workbook."""

    def __init__(self, data: bytes, name: str) -> None:
        self.name, self._data, self._workbook = name, data, None
        self.sheets: list[str] = []
        self._heads: dict[str, Grid] = {}
        if data.startswith(_OLD_EXCEL):
            raise InputError(
                Message("it is an .xls workbook, or has a password; save it as .xlsx without one")
            )
        if data.startswith(_ZIP):
            from core.formats.tables.xlsx.workbook import Workbook  # openpyxl is slow to import.

            self._workbook = Workbook(data)
            self.sheets = self._workbook.sheets

    def likely_sheets(self) -> list[str]:
        """The sheets that look like an instance, or else the one that comes nearest."""
        workbook = self._workbook
        if workbook is None or len(self.sheets) == 1:
            return self.sheets

        def merit(sheet: str) -> int:
            return len(named_roles(self._head(sheet)) & {Role.PRODUCT, Role.ASSEMBLY})

        own = [sheet for sheet in self.sheets if sheet.casefold() == SHEET.casefold()]
        if own and merit(own[0]):
            return own[:1]
        shown = self._shown()
        merits = {sheet: merit(sheet) for sheet in shown}
        for test in (lambda sheet: merits[sheet] == 2, self._has_operations, self._has_jobs):
            if found := list(filter(test, shown)):
                return found
        return [max(shown, key=merits.__getitem__)]

    def likely_orders(self, routings: str) -> list[str]:
        """The sheets that list orders for the products of this one, unless it stands alone."""
        if len(self.sheets) < 2 or routings.casefold() == SHEET.casefold():
            return []
        head = self._head(routings)
        layout = find_layout(head)
        whole = layout.columns(Role.FACTORIES) and layout.columns(Role.MACHINE)
        if not layout.columns(Role.PRODUCT, Role.JOB) or whole or layout.columns(Role.ORDER, Role.DUE):
            return []
        merits = {sheet: self._merit_as_orders(sheet) for sheet in self._shown() if sheet != routings}
        return [sheet for sheet, merit in merits.items() if merit == max(*merits.values(), 1)]

    def _merit_as_orders(self, sheet: str) -> int:
        roles = named_roles(self._head(sheet))
        if roles.isdisjoint((Role.PRODUCT, Role.JOB)) or self._has_operations(sheet):
            return 0
        layout = find_layout(self._head(sheet), orders=True)
        # A bill of materials has quantities too, but beside parts.
        marks = layout.columns(Role.DUE) + layout.columns(Role.ORDER) * (Role.ORDER in roles)
        return 2 if marks else int(Role.QUANTITY in roles and not {Role.PRODUCT, Role.JOB} <= roles)

    def _has_operations(self, sheet: str) -> bool:
        layout = find_layout(self._head(sheet))
        return bool(layout.columns(Role.WORK_CENTRE) and layout.columns(Role.JOB, Role.PRODUCT))

    def _has_jobs(self, sheet: str) -> bool:
        head = self._head(sheet)
        named = not named_roles(head).isdisjoint((Role.JOB, Role.PRODUCT))
        return named and len(find_layout(head).columns(Role.MACHINE)) > 1

    def _shown(self) -> list[str]:
        hidden = self._workbook.hidden if self._workbook else ()
        return [sheet for sheet in self.sheets if sheet not in hidden] or self.sheets

    def _head(self, sheet: str) -> Grid:
        """Its first rows, or none if it is damaged."""
        if sheet not in self._heads:
            self._heads[sheet] = Grid()
            with suppress(InputError):
                self._heads[sheet] = self._workbook.head(sheet) if self._workbook else Grid()
        return self._heads[sheet]

    def grid(self, sheet: str = "", encoding: str | None = None) -> Grid:
        """The cells of a sheet, or of the text in this encoding."""
        if self._workbook:
            return self._workbook.grid(sheet)
        decoded = decode(self._data, encoding)
        grid = delimited.read(decoded.text)
        grid.encoding, grid.notes = (
            decoded.encoding,
            [decoded.note, *grid.notes] if decoded.note else grid.notes,
        )
        grid.saved_here = (
            self._data.startswith(codecs.BOM_UTF8 + b"Job")
            and self._data.endswith(b"\r\n")
            and grid.delimiter in ",\t"
        )
        return grid

    def instance(self, sheet: str | None, choices: Choices, on_note: Callable[[str], object]) -> Instance:
        """The instance, with no one to ask. The error lists every problem."""
        chosen = self._chosen(sheet)
        chosen, orders = self._paired(chosen, sheet is not None)
        tables = [
            self._table(chosen, choices, False),
            *([self._table(orders, choices, True)] if orders else []),
        ]
        if not choices.shared:
            _check_headers(choices, tables)
        reading = read(tables[0], self.name, choices, tables[1] if orders else None)
        if reading.instance is None:
            place = Message("sheet {0}", quoted(chosen)) if chosen and not orders else ""
            first, *others = reading.problems
            if not others:
                raise InputError(first.cause, joined(filter(None, [place, first.place])))
            lines = [problem.message for problem in reading.problems]
            raise InputError(joined([Message("the table has these problems:"), *lines], "\n  "), place)
        if orders:
            on_note(
                Message("The orders on {0} were given the routings on {1}.", quoted(orders), quoted(chosen))
            )
        elif sheet is None and len(self.sheets) > 1:
            on_note(Message("Of {0} sheets, only {1} was read.", len(self.sheets), quoted(chosen)))
        for note in reading.summary + reading.notes:
            on_note(note)
        return reading.instance

    def _paired(self, chosen: str, by_user: bool) -> tuple[str, str]:
        """The sheet of times, and that of its orders if it has one. The user may name either."""
        if by_user:
            likely = self.likely_sheets() if len(self.sheets) > 1 else []
            paired = len(likely) == 1 and self._merit_as_orders(chosen) and not self._has_jobs(chosen)
            return (likely[0], chosen) if paired and likely[0] != chosen else (chosen, "")
        found = self.likely_orders(chosen)
        if len(found) > 1:
            names = some_of(list(map(quoted, found)))
            raise InputError(Message("several sheets list orders; choose one with --sheet NAME: {0}", names))
        return chosen, found[0] if found else ""

    def _table(self, sheet: str, choices: Choices, orders: bool) -> Table:
        try:
            grid = self.grid(sheet)
        except InputError as error:
            raise (error.within(Message("sheet {0}", quoted(sheet))) if sheet else error) from None
        layout = find_layout(grid, orders=orders)
        chosen = {c: role for name, role in choices.columns.items() for c in columns_called(name, layout)}
        return Table(grid, find_layout(grid, chosen, orders=orders) if chosen else layout)

    def _chosen(self, sheet: str | None) -> str:
        if not self.sheets:
            return ""
        if sheet is None:
            found = self.likely_sheets()
        else:
            found = [name for name in self.sheets if name.strip().casefold() == str(sheet).strip().casefold()]
            found = [sheet] if sheet in found else found
        if not found:
            names = some_of(list(map(quoted, self.sheets)))
            raise InputError(
                Message("there is no sheet {0}; the workbook has {1}", quoted(str(sheet)), names)
            )
        if len(found) > 1:
            names = some_of(list(map(quoted, found)))
            raise InputError(Message("several sheets hold a table; choose one with --sheet NAME: {0}", names))
        return found[0]


def _check_headers(choices: Choices, tables: Sequence[Table]) -> None:
    for name in choices.columns:
        if not any(columns_called(name, table.layout) for table in tables):
            headers = [quoted(cell_text(cell)) for table in tables for cell in table.layout.header.values()]
            raise InputError(
                Message("there is no column {0}; the table has {1}", quoted(name), listed(headers, 30))
            )
