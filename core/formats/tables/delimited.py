"""The cells of CSV and TSV text."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress

from core.formats.tables.findings import row_place, some_of
from core.formats.tables.grid import HEAD_ROWS, MAX_COLUMNS, Grid
from core.formats.tables.layout import named_roles, row_limit
from core.formats.tables.sheets import unguarded
from core.formats.tables.vocabulary import Role
from core.model.errors import InputError
from core.model.messages import Message

_DELIMITERS = ",;\t|"
_SEP_LINE = re.compile(r'\s{0,9}"?sep=([^\w"\r\n])"?[,;\t ]*(\r\n|\r|\n)', re.IGNORECASE)
_LINE = re.compile(r"[^\r\n]+(?:\r\n|\r|\n)?|\r\n|\r|\n")
_HEAD_SIZE = 2**17
# A sheet can be saved with all its empty rows and columns.
_MOST_LINES = 2**20 + 1
_MOST_FIELDS = 2**14
_MOST_DELIMITERS = 20_000_000


def recognises(text: str) -> bool:
    """Whether it has a header that names jobs or products, and more."""
    roles = named_roles(_best_head(text))
    basic = roles & {Role.JOB, Role.PRODUCT, Role.ASSEMBLY, Role.FACTORIES}
    operations = {Role.WORK_CENTRE, Role.TIME} <= roles
    details = Role.JOB in roles and not roles.isdisjoint({Role.ORDER, Role.DUE, Role.QUANTITY, Role.FAMILY})
    return len(basic) > 1 or details or (operations and bool(basic))


def read(text: str) -> Grid:
    head = _best_head(text)
    delimiter = head.delimiter
    if max(text.count("\n"), text.count("\r")) > _MOST_LINES or text.count(delimiter) > _MOST_DELIMITERS:
        raise InputError(
            Message("the table has more rows or cells than the limits allow, counting the empty ones")
        )
    grid = Grid(delimiter=delimiter, most_rows=row_limit(head))
    if parted := [row_place(number) for number in _fill(grid, text) if number]:
        grid.notes.append(Message("Read with another separator than the header's: {0}.", some_of(parted)))
    return grid


def _best_head(text: str) -> Grid:
    """The first rows, split by the delimiter that shows the most of a header."""
    declared = _SEP_LINE.match(text)
    heads = [Grid(delimiter=delimiter) for delimiter in (declared[1] if declared else _DELIMITERS)]
    for head in heads:
        with suppress(InputError):
            for _ in _fill(head, text[:_HEAD_SIZE]):
                if len(head.rows) >= HEAD_ROWS:
                    break
    return max(heads, key=lambda head: (len(named_roles(head)), sum(map(len, head.rows.values()))))


def _fill(grid: Grid, text: str) -> Iterator[int]:
    """Add a row at each step, and yield its number if it has another separator, or else 0.

    Rows are numbered as a spreadsheet would show them.
    """
    declared = _SEP_LINE.match(text)
    lines = (line[0] for line in _LINE.finditer(text, declared.end() if declared else 0))
    reader = csv.reader(lines, delimiter=grid.delimiter, skipinitialspace=grid.delimiter != " ")
    number = width = 0
    try:
        for number, fields in enumerate(reader, 1):
            if len(fields) > _MOST_FIELDS:
                raise InputError(
                    Message("a table can have at most {0} columns", MAX_COLUMNS), Message("row {0}", number)
                )
            joined = "".join(fields)
            if not joined or joined.isspace():
                continue
            if "\n" in joined or "\r" in joined:
                _check_quotes(fields, grid.delimiter, number)
            parted = _parted_otherwise(fields, grid.delimiter, width)
            width = max(width, len(fields) - fields.count(""))
            cells = map(str.strip, parted or fields)
            if "'" in joined:
                cells = map(unguarded, cells)
            grid.add_row(number, {column: cell for column, cell in enumerate(cells) if cell})
            yield number if parted else 0
    except csv.Error:
        raise InputError(
            Message("a cell is far too long; is a quotation mark not closed?"), Message("row {0}", number + 1)
        ) from None


def _parted_otherwise(fields: list[str], delimiter: str, width: int) -> list[str] | None:
    """The cells of a row that was added with another separator, in a table of this width."""
    if width > 2 and len(fields) - fields.count("") < width - 1:
        for other in _DELIMITERS.replace(delimiter, ""):
            if fields[0].count(other) > 1 and not any("\n" in text or "\r" in text for text in fields):
                parts = next(csv.reader([delimiter.join(fields).rstrip(delimiter)], delimiter=other))
                if len(parts) >= width - 2 and any(part.strip()[:1].isdigit() for part in parts[1:]):
                    return parts
    return None


def _check_quotes(fields: list[str], delimiter: str, number: int) -> None:
    """A stray quotation mark would make the rows after it vanish into one cell."""
    for text in fields:
        for line in text.splitlines()[1:]:
            parts = line.split(delimiter)
            if len(parts) >= max(4, len(fields) - 2) and any(part.strip()[:1].isdigit() for part in parts):
                raise InputError(
                    Message("a quotation mark is not closed, so it takes in the next row"),
                    Message("row {0}", number),
                )
