"""One sheet of a plant's workbook as it is read: its columns by heading, and errors that name the cell."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from core.formats.plant_workbook import cells, words
from core.formats.plant_workbook.layout import Topic
from core.formats.plant_workbook.words import Glossary
from core.formats.tables.grid import Cell, Cells, Grid, cell_text, column_letter
from core.model.errors import InputError
from core.model.messages import Message, joined, listed, quoted
from core.model.names import check_name

T = TypeVar("T")


class Sheet:
    """`rows` are those below the header. A sheet that the workbook lacks has none."""

    def __init__(self, topic: Topic, grid: Grid, glossary: Glossary) -> None:
        self.topic, self._grid, self._glossary = topic, grid, glossary
        self.title = quoted(grid.sheet or glossary.written(topic.title))
        self.rows: dict[int, Cells] = {}
        self._columns: dict[str, int] = {}
        # For each prefix, the columns by the name after it.
        self.named: dict[str, dict[str, int]] = {prefix: {} for prefix in topic.prefixes}
        self._noted: dict[str, list[tuple[int, int | None]]] = defaultdict(list)
        if grid.rows:
            self.header_row = self._find_header()
            self.rows = {number: row for number, row in grid.rows.items() if number > self.header_row}
            self._read_header()
        for row in self.rows.keys() & set(grid.hidden_rows):
            self.note(Message("Hidden rows were read too"), row)

    def column(self, heading: Message) -> int | None:
        return self._columns.get(heading)

    def is_filled(self, column: int) -> bool:
        return any(column in row for row in self.rows.values())

    def value(self, row: int, column: int | None, read: Callable[[Cell], T]) -> T | None:
        """None for an empty cell."""
        if column is None or column not in self.rows[row]:
            return None
        try:
            return read(self.rows[row][column])
        except InputError as error:
            raise InputError(error.cause, self.place(row, column)) from None

    def optional(self, row: int, heading: Message, read: Callable[[Cell], T]) -> T | None:
        return self.value(row, self.column(heading), read)

    def needed(self, row: int, heading: Message, read: Callable[[Cell], T]) -> T:
        column, shown = self.column(heading), quoted(self._glossary.written(heading))
        if column is None:
            raise InputError(Message("no column is headed {0}", shown), self.place(self.header_row))
        if (value := self.value(row, column, read)) is None:
            raise InputError(Message("it is empty, and {0} is needed", shown), self.place(row, column))
        return value

    def names(self) -> dict[str, int]:
        """The row of each name under the first heading. They must all differ."""
        rows: dict[str, int] = {}
        heading = self.topic.headings[0]
        for row in self.rows:
            name = self.needed(row, heading, name_in)
            if rows.setdefault(name, row) != row:
                cause = Message("{0} is already in row {1}", quoted(name), rows[name])
                raise InputError(cause, self.place(row, self.column(heading)))
        return rows

    def place(self, row: int | None = None, column: int | None = None) -> Message:
        sheet = Message("sheet {0}", self.title)
        return sheet if row is None else joined([sheet, _place(row, column)])

    @contextmanager
    def at(self, row: int | None = None, column: int | None = None) -> Iterator[None]:
        """Gives this place to an error of the model's, which knows no cells."""
        try:
            yield
        except InputError as error:
            raise InputError(error.cause, self.place(row, column)) from None

    def note(self, what: Message, row: int, column: int | None = None) -> None:
        self._noted[what].append((row, column))

    def notes(self) -> Iterator[str]:
        yield from self._grid.notes
        for what, places in self._noted.items():
            shown = [_place(*place) for place in sorted(places, key=lambda place: place[0])[:4]]
            yield Message("{0}: {1}.", what, joined([self.place(), listed(shown + [""] * (len(places) - 4))]))

    def _find_header(self) -> int:
        first = self.topic.headings[0]
        for number, row in self._grid.rows.items():
            if any(isinstance(cell, str) and self._glossary.means(cell, first) for cell in row.values()):
                return number
            # Only lines of explanation stand above the header.
            if len(row) > 1:
                break
        cause = Message(
            "the table must begin with a header that has {0}", quoted(self._glossary.written(first))
        )
        raise InputError(cause, self.place(number))

    def _read_header(self) -> None:
        header = self._grid.rows[self.header_row]
        for column in sorted(self._grid.columns):
            text = cells.one_line(cell_text(header.get(column)))
            found, key = self._meaning(text)
            if found is None and self.is_filled(column):
                found, key = self._as_label(text, column)
            if found is not None:
                with self.at(self.header_row, column):
                    check_name(key)
                    if found.setdefault(key, column) != column:
                        raise InputError(
                            Message("column {0} has the same heading", column_letter(found[key]))
                        )

    def _meaning(self, text: str) -> tuple[dict[str, int] | None, str]:
        for heading in self.topic.headings:
            if self._glossary.means(text, heading):
                return self._columns, heading
        for prefix in self.topic.prefixes:
            if (name := self._glossary.name_after(text, prefix)) is not None:
                return self.named[prefix], name
        return None, ""

    def _as_label(self, text: str, column: int) -> tuple[dict[str, int] | None, str]:
        """Words under an unknown heading do no harm. Numbers or dates there were meant to count."""
        filled = {number: row[column] for number, row in self.rows.items() if column in row}
        if not text:
            raise InputError(Message("its column has no heading"), self.place(next(iter(filled)), column))
        if words.LABEL in self.named and all(map(cells.is_words, filled.values())):
            self.note(Message("An unknown heading was read as a label"), self.header_row, column)
            return self.named[words.LABEL], text
        if self._glossary.means(text, words.NOTE):
            return None, ""
        written = self._glossary.written
        known = [*map(written, self.topic.headings), *(f"{written(each)}: …" for each in self.topic.prefixes)]
        cause = Message("the heading {0} is not one of {1}", quoted(text), joined(map(quoted, known)))
        raise InputError(cause, self.place(self.header_row, column))


def name_in(cell: Cell) -> str:
    check_name(name := cells.text_in(cell))
    return name


def _place(row: int, column: int | None) -> Message:
    return Message("row {0}", row) if column is None else Message("cell {0}", f"{column_letter(column)}{row}")
