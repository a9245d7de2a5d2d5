"""Writing tables for spreadsheets. A str stays text whatever it looks like, and a number is a number."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, Any
from unicodedata import east_asian_width

if TYPE_CHECKING:
    from openpyxl import Workbook

Value = str | int | float | Decimal | None
Row = Sequence[Value]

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
    workbook: "Workbook", title: str, header: Sequence[str], rows: Iterable[Row], *, heading: str = ""
) -> None:
    """Add a table that prints one page wide, with its header frozen and repeated on every page.

    The sheet is named `title`, or the nearest name that Excel allows. `heading` is a line above the header.
    """
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font, PatternFill

    sheet = workbook.create_sheet(_sheet_name(title, workbook.sheetnames))
    rest = iter(rows)
    first = [row for _, row in zip(range(_MEASURED_ROWS), rest, strict=False)]
    columns = [[row[k] for row in first if k < len(row)] for k in range(len(header))]
    widths = [_width([name, *column]) for name, column in zip(header, columns, strict=True)]
    _lay_out(sheet, widths, header_row=2 if heading else 1)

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

    if heading:
        sheet.append([text_cell(heading, font=Font(name="Calibri", size=14, bold=True))])
    sheet.append(list(map(header_cell, header, columns)))
    for part in (first, rest):
        for row in part:
            sheet.append([text_cell(value) if isinstance(value, str) else value for value in row])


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
