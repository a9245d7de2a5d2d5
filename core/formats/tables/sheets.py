"""Writing tables for spreadsheets. A str stays text whatever it looks like, and a number is a number."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date, datetime, time
from decimal import Decimal
from typing import TYPE_CHECKING, Any
from unicodedata import east_asian_width

from core.model.messages import Message

if TYPE_CHECKING:
    from openpyxl import Workbook

Value = str | int | float | Decimal | date | time | None
Row = Sequence[Value]
# Puts a Message into the reader's language. `str` leaves it in English.
Wording = Callable[[str], str]

# An earlier date is written as text. Spreadsheets disagree on 1900, and take small numbers for such dates.
FIRST_YEAR = 1950

# A spreadsheet would run CSV text that starts so. Apostrophes count too, so that the guard can be undone.
_FORMULA = re.compile(r"'*[=+\-@]")
# In a workbook, _x0041_ stands for "A".
_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_MEASURED_ROWS = 500
_PORTRAIT_WIDTH = 90


def write_csv(header: Sequence[str], rows: Iterable[Row], delimiter: str = ",") -> Iterator[str]:
    """The file's text, a line at a time. Without the byte-order mark, Excel would not take it for UTF-8."""
    line = io.StringIO()
    writer = csv.writer(line, delimiter=delimiter)
    yield "\ufeff"
    for part in ([header], rows):
        for row in part:
            writer.writerow([_guarded(value) if isinstance(value, str) else value for value in row])
            yield line.getvalue()
            line.seek(0)
            line.truncate()


def unguarded(text: str) -> str:
    """CSV text without the apostrophe that kept it from being a formula."""
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def new_workbook() -> "Workbook":
    """An empty workbook whose rows do not stay in memory. It must end in `workbook_bytes`."""
    from openpyxl import Workbook

    workbook = Workbook(write_only=True)
    workbook.properties.creator = "DAPFSP Studio"
    return workbook


def workbook_bytes(workbook: "Workbook") -> bytes:
    stream = io.BytesIO()
    workbook.save(stream)
    return stream.getvalue()


def add_sheet(
    workbook: "Workbook",
    title: str,
    header: Sequence[str],
    rows: Iterable[Row],
    *,
    heading: str = "",
    help: Sequence[str] = (),
    dated: Sequence[str] = (),
    seconds: bool = False,
    wording: Wording = str,
) -> None:
    """Add a table that prints one page wide, with its header frozen and repeated on every page.

    The sheet is named `title`, or the nearest name that Excel allows. `heading` is a line above the header,
    and `help` several small ones. Clock times show their `seconds`, or else end with the minutes. The
    columns whose headings are `dated` have room for a date and time, even while they are empty.
    """
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font, PatternFill

    def worded(row: Row) -> Row:
        return [wording(value) if isinstance(value, Message) else value for value in row]

    sheet = workbook.create_sheet(_sheet_name(wording(title), workbook.sheetnames))
    clock = "hh:mm:ss" if seconds else "hh:mm"
    formats: dict[type, str] = {date: "yyyy-mm-dd", datetime: f"yyyy-mm-dd {clock}", time: clock}
    room = [formats[datetime] if name in dated else None for name in header]
    header, rest = list(map(str, worded(header))), map(worded, rows)
    first = [row for _, row in zip(range(_MEASURED_ROWS), rest, strict=False)]
    columns = [[row[k] for row in first if k < len(row)] for k in range(len(header))]
    widths = [
        _width([name, least, *(formats.get(type(value), value) for value in column)])
        for name, least, column in zip(header, room, columns, strict=True)
    ]
    # An empty row keeps the help out of the table when that is sorted.
    header_row = 1 + bool(heading) + len(help) + bool(help)
    _lay_out(sheet, widths, header_row)

    def text_cell(text: str, **style: object) -> Any:
        cell = WriteOnlyCell(sheet, _ESCAPE.sub("_x005F_", text))
        cell.data_type = "s"
        cell.number_format = "@"
        for name, value in style.items():
            setattr(cell, name, value)
        return cell

    def header_cell(name: str, column: list[Value]) -> Any:
        numbers = any(not isinstance(value, str | None) for value in column)
        return text_cell(
            name,
            font=Font(name="Calibri", size=11, bold=True, color="FFFFFF"),
            fill=PatternFill("solid", fgColor="2F4B6E"),
            alignment=Alignment(horizontal="right" if numbers else "left"),
        )

    def cell_of(value: Value) -> Any:
        if isinstance(value, date) and value.year < FIRST_YEAR:
            value = str(value)
        if isinstance(value, date | time):
            cell = WriteOnlyCell(sheet, value)  # type: ignore[arg-type]
            cell.number_format = formats[type(value)]
            return cell
        return text_cell(value) if isinstance(value, str) else value

    if heading:
        sheet.append([text_cell(wording(heading), font=Font(name="Calibri", size=14, bold=True))])
    for line in help:
        sheet.append([text_cell(wording(line), font=Font(name="Calibri", size=10, color="555555"))])
    if help:
        sheet.append([])
    sheet.append(list(map(header_cell, header, columns)))
    for part in (first, rest):
        for row in part:
            sheet.append(list(map(cell_of, row)))


def _guarded(text: str) -> str:
    return f"'{text}" if _FORMULA.match(text) else text


def _sheet_name(title: str, taken: Iterable[str]) -> str:
    used = {name.casefold() for name in taken} | {"history"}
    # Excel counts the 31 characters in UTF-16.
    units = re.sub(r"[\\/?*:\[\]]", " ", title).encode("utf-16-le")
    name, number = units[:62].decode("utf-16-le", "ignore").strip(" '") or "Sheet", 1
    while name.casefold() in used:
        number += 1
        name = f"{units[:50].decode('utf-16-le', 'ignore')} ({number})".strip(" '")
    return name


def _width(values: Iterable[Value]) -> int:
    texts = {str(value) for value in values if value is not None}
    longest = max(sum(1 + (east_asian_width(letter) in "WF") for letter in text) for text in texts)
    return min(max(longest + 3, 9), 60)


def _lay_out(sheet: Any, widths: Sequence[int], header_row: int) -> None:
    from openpyxl.utils import get_column_letter

    for number, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(number)].width = width
    sheet.freeze_panes = f"A{header_row + 1}"
    sheet.print_title_rows = f"1:{header_row}"
    sheet.print_options.gridLines = True
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_setup.fitToHeight = 0
    sheet.page_setup.orientation = "landscape" if sum(widths) > _PORTRAIT_WIDTH else "portrait"
    sheet.oddFooter.left.text = "&A"
    sheet.oddFooter.right.text = "&P / &N"
