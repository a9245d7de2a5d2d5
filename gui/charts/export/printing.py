"""Sends pages to a printer, as the print dialog was told to."""

from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QPageLayout
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QWidget

from core.formats.filesystem.safe_io import save_bytes
from core.model.errors import InputError
from gui.charts.export.output import MARGINS, OnPage, Paged, print_pages


def new_printer() -> QPrinter:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setPageOrientation(QPageLayout.Orientation.Landscape)
    printer.setPageMargins(MARGINS, QPageLayout.Unit.Millimeter)
    printer.setColorMode(QPrinter.ColorMode.Color)
    return printer


def choose_printer(parent: QWidget, printer: QPrinter) -> bool:
    """Shows the print dialog. False if it is cancelled."""
    dialog = QPrintDialog(printer, parent)
    accepted = dialog.exec()
    dialog.deleteLater()
    return bool(accepted)


def print_chart(chart: Paged, printer: QPrinter, on_page: OnPage | None = None) -> int:
    """Returns the number of pages printed."""
    name = printer.outputFileName()
    if not name or printer.outputFormat() != QPrinter.OutputFormat.PdfFormat:
        return _print(chart, printer, on_page)
    # Qt would write straight into the file, and a failure would leave half of it.
    with TemporaryDirectory() as folder:
        draft = Path(folder, Path(name).name)
        printer.setOutputFileName(str(draft))
        try:
            count = _print(chart, printer, on_page)
        finally:
            printer.setOutputFileName(name)
        save_bytes(draft.read_bytes(), Path(name))
    return count


def _print(chart: Paged, printer: QPrinter, on_page: OnPage | None) -> int:
    count = print_pages(chart, printer, on_page, partial(_page_numbers, printer))
    if printer.printerState() == QPrinter.PrinterState.Error:
        raise InputError(QCoreApplication.translate("ExportPage", "the printer reports an error"))
    return count


def _page_numbers(printer: QPrinter, pages: range) -> list[int]:
    """Qt leaves the range, the order and, with some printers, the copies to the program."""
    ranges = printer.pageRanges()
    numbers = [number for number in pages if ranges.isEmpty() or ranges.contains(number)]
    if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
        numbers.reverse()
    copies = 1 if printer.supportsMultipleCopies() else printer.copyCount()
    return numbers * copies if printer.collateCopies() else [n for n in numbers for _ in range(copies)]
