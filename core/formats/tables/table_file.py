"""A file that holds a table, and the choice of its sheet."""

from collections.abc import Callable
from contextlib import suppress

from core.formats.filesystem.text import decode
from core.formats.tables import delimited
from core.formats.tables.findings import some_of
from core.formats.tables.grid import Grid
from core.formats.tables.instance_table import SHEET
from core.formats.tables.layout import find_layout, named_roles
from core.formats.tables.reading import read
from core.formats.tables.vocabulary import Role
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message, joined, quoted

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    """Whether the bytes begin as an .xlsx or .xls file does."""
    return data.startswith((_ZIP, _OLD_EXCEL))


class TableFile:
    """CSV or TSV text, which has no `sheets`, or a workbook."""

    def __init__(self, data: bytes, name: str) -> None:
        self.name, self._data, self._workbook = name, data, None
        self.sheets: list[str] = []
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
            with suppress(InputError):
                return len(named_roles(workbook.head(sheet)) & {Role.PRODUCT, Role.ASSEMBLY})
            return 0

        own = [sheet for sheet in self.sheets if sheet.casefold() == SHEET.casefold()]
        if own and merit(own[0]):
            return own[:1]
        shown = [sheet for sheet in self.sheets if sheet not in workbook.hidden] or self.sheets
        merits = {sheet: merit(sheet) for sheet in shown}
        return [sheet for sheet in shown if merits[sheet] == 2] or [max(shown, key=merits.__getitem__)]

    def grid(self, sheet: str = "", encoding: str | None = None) -> Grid:
        """The cells of a sheet, or of the text in this encoding."""
        if self._workbook:
            return self._workbook.grid(sheet)
        decoded = decode(self._data, encoding)
        grid = delimited.read(decoded.text)
        grid.encoding, grid.notes = decoded.encoding, [decoded.note] if decoded.note else []
        return grid

    def instance(
        self, sheet: str | None, factories: int | None, on_note: Callable[[str], object]
    ) -> Instance:
        """The instance, with no one to ask. The error lists every problem."""
        chosen = self._chosen(sheet)
        place = Message("sheet {0}", quoted(chosen)) if chosen else ""
        try:
            grid = self.grid(chosen)
        except InputError as error:
            raise (error.within(place) if place else error) from None
        reading = read(grid, find_layout(grid), self.name, factories)
        if reading.instance is None:
            first, *others = reading.problems
            if not others:
                raise InputError(first.cause, joined(filter(None, [place, first.place])))
            lines = [problem.message for problem in reading.problems]
            raise InputError(joined([Message("the table has these problems:"), *lines], "\n  "), place)
        if sheet is None and len(self.sheets) > 1:
            on_note(Message("Of {0} sheets, only {1} was read.", len(self.sheets), quoted(chosen)))
        for note in reading.notes:
            on_note(note)
        return reading.instance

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
