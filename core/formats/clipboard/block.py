"""A block of cells as spreadsheets put it on the clipboard, and take it from there."""

import csv
import html
import io
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from functools import cache

from core.editing.cells import Cell
from core.formats.tables.grid import Duration
from core.formats.tables.numbers import decimal_mark, is_ambiguous, number_in
from core.formats.tables.sheets import unguarded, write_csv
from core.formats.tables.vocabulary import tidy
from core.model.errors import InputError
from core.model.limits import MAX_DECIMALS, MAX_JOBS, MAX_OPERATIONS, MAX_TIME
from core.model.messages import Message, quoted

Block = Sequence[Sequence[str | Decimal]]

_MOST_CELLS = MAX_OPERATIONS + 4 * MAX_JOBS
_TOO_LARGE = Message("the block is larger than the largest allowed instance")
_NOISE = 1e-9
# Excel reads the style and LibreOffice the attribute. Both then leave 007 and =1+1 as they are.
_TEXT_CELL = """<td style='mso-number-format:"\\@"' sdnum="1033;0;@">{}</td>"""


def to_text(block: Block, mark: str = ".") -> str:
    """Cells between tabs. `mark` is the decimal mark that the user's spreadsheet expects."""
    rows = [[_shown(value, mark) for value in row] for row in block]
    return "".join(write_csv(rows[0], rows[1:], "\t")).removeprefix("\ufeff")


def to_html(block: Block, mark: str = ".") -> str:
    """The form that spreadsheets prefer, which tells them what is text and what is a number."""

    @cache
    def cell(value: str | Decimal) -> str:
        if isinstance(value, str):
            return _TEXT_CELL.format(html.escape(value).replace("  ", " &#160;"))
        return f'<td sdval="{value}" sdnum="1033;">{_shown(value, mark)}</td>'

    rows = "".join(f"<tr>{''.join(map(cell, row))}</tr>" for row in block)
    head = '<meta http-equiv="content-type" content="text/html; charset=utf-8">'
    return f"<html><head>{head}</head><body><table>{rows}</table></body></html>"


def from_text(text: str, room: tuple[int, int] = (0, 0)) -> list[list[str]]:
    """Rows of one width. Empty rows and columns at the end are kept only as far as there is `room`."""
    text = text.removeprefix("\ufeff")
    body = text.rstrip()
    if body.count("\n") > MAX_JOBS or body.count("\t") > 2 * _MOST_CELLS:
        raise InputError(_TOO_LARGE)
    tail = text[len(body) :]
    text = body + "\n".join(line[: room[1]] for line in tail.split("\n", room[0] + 1)[: room[0] + 1])
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter="\t", strict=True))
    except csv.Error:
        # Spreadsheets leave a quotation mark bare unless its cell has a line break.
        rows = [line.split("\t") for line in text.splitlines()]
    rows = [[unguarded(cell.strip()) for cell in row] for row in rows]
    while len(rows) > room[0] and not any(rows[-1]):
        rows.pop()
    for row in rows:
        while len(row) > room[1] and not row[-1]:
            row.pop()
    width = max([1, *map(len, rows)])
    if width * len(rows) > _MOST_CELLS:
        raise InputError(_TOO_LARGE)
    return [row + [""] * (width - len(row)) for row in rows]


def read_name(text: str) -> str:
    """A cell may hold line breaks, which a name cannot."""
    return text if text.isprintable() else tidy(text)


def read_times(
    texts: Mapping[Cell, str], mark: str, place_of: Callable[[Cell], str]
) -> tuple[dict[Cell, float], int]:
    """The times, and how many were rounded. An empty cell is 0. `mark` decides what the cells leave open."""
    mark = decimal_mark(texts.values()) or mark
    exact: dict[str, float] = {"": 0.0}
    for cell, text in texts.items():
        if text not in exact:
            try:
                exact[text] = _time(text, mark)
            except InputError as error:
                raise InputError(Message("{0} {1}", quoted(text), error.cause), place_of(cell)) from None
    rounded = {text: round(time, MAX_DECIMALS) for text, time in exact.items()}
    changed = sum(abs(rounded[text] - exact[text]) > _NOISE for text in texts.values())
    return {cell: rounded[text] for cell, text in texts.items()}, changed


def in_doubt(texts: Mapping[Cell, str]) -> Cell | None:
    """The first cell like 1,234, unless the other cells show what its mark means."""
    doubtful = set(filter(is_ambiguous, {text for text in texts.values() if not text.isdigit()}))
    if not doubtful or decimal_mark(texts.values()):
        return None
    return next(cell for cell, text in texts.items() if text in doubtful)


def _time(text: str, mark: str) -> float:
    time = number_in(text, mark)
    if isinstance(time, Duration):
        raise InputError(Message("is a clock time; give it as a plain number"))
    if not 0 <= time <= MAX_TIME:
        raise InputError(
            Message("is negative") if time < 0 else Message("is above the limit of {0:,}", MAX_TIME)
        )
    return time


def _shown(value: str | Decimal, mark: str) -> str:
    return value if isinstance(value, str) else str(value).replace(".", mark)
