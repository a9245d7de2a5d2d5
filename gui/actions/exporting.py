"""Writing the document for other programs and for paper. An export leaves what is unsaved unsaved."""

import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QGuiApplication, QKeySequence
from PySide6.QtWidgets import QProgressDialog

from core.formats.catalog import formats, schedule_formats
from core.formats.filesystem.safe_io import check_can_write, same_file, save_bytes
from core.formats.records import ChartFormat, Format, ModelFormat
from core.formats.saving import export_schedule, save_model
from core.model.errors import InputError
from core.model.result import Result
from gui.actions.file_filters import filters_of
from gui.actions.files import FileActions
from gui.charts.export import output
from gui.charts.export.convergence import ConvergenceRenderer, has_history
from gui.charts.export.gantt import GanttRenderer
from gui.panels.parameters import ParameterPanel
from gui.shell import Shell
from gui.state.document import Document
from gui.text.display import plain_label
from gui.text.language import core_text
from gui.widgets import dialogs
from gui.widgets.waiting import wait_for

if TYPE_CHECKING:
    from PySide6.QtPrintSupport import QPrinter

MakeChart = Callable[[Result], output.Renderer]
# It is given a function to call now and then, which raises if the user cancels.
MakePages = Callable[[output.OnPage], output.Paged]
T = TypeVar("T")


class _CancelledError(Exception):
    pass


class ExportActions(QObject):
    def __init__(
        self, shell: Shell, document: Document, parameters: ParameterPanel, files: FileActions
    ) -> None:
        super().__init__(shell)
        self._shell = shell
        self._document = document
        self._parameters = parameters
        self._files = files
        self._printer: QPrinter | None = None
        self._add_commands()
        document.status_changed.connect(self._refresh)
        self._refresh()

    def _add_commands(self) -> None:
        add, menu, clipboard = self._shell.add_command, "file.export", "edit.clipboard"
        tip = self.tr("Write a workbook with dispatch lists and the assembly plan, or a CSV of operations")
        self._need_schedule = [
            add(
                "export_schedule",
                self.tr("E&xport Schedule…"),
                self.export_schedule,
                menu,
                shortcut="Ctrl+E",
                tip=tip,
            ),
            add("export_gantt", self.tr("Export &Gantt Chart…"), self.export_gantt, menu),
            add(
                "copy_gantt",
                self.tr("Copy &Gantt Chart"),
                self.copy_gantt,
                clipboard,
                shortcut="Ctrl+Shift+C",
            ),
        ]
        self._need_history = [
            add("export_convergence", self.tr("Export Convergence C&hart…"), self.export_convergence, menu),
            add("copy_convergence", self.tr("Copy Convergence C&hart"), self.copy_convergence, clipboard),
        ]
        tip = self.tr("Write the mixed-integer model for the chosen objective, for another solver to read")
        add("export_model", self.tr("Export &MILP Model…"), self.export_model, menu, tip=tip)
        keys = QKeySequence.StandardKey.Print
        self._need_schedule.append(
            add("print", self.tr("&Print Gantt Chart…"), self.print_gantt, menu, shortcut=keys)
        )

    def export_schedule(self) -> None:
        if result := self._result():
            kinds = schedule_formats(export=True)
            save = partial(self._write, partial(export_schedule, result, wording=core_text))
            self._export(self.tr("Export the Schedule"), "-schedule.xlsx", kinds, save)

    def export_gantt(self) -> None:
        self._export_chart(GanttRenderer, self.tr("Export the Gantt Chart"), "-gantt.pdf")

    def export_convergence(self) -> None:
        self._export_chart(ConvergenceRenderer, self.tr("Export the Convergence Chart"), "-convergence.pdf")

    def export_model(self) -> None:
        self._shell.finish_typing()
        objective = self._parameters.settings().objective
        self._export(
            self.tr("Export the MILP Model for {0}").format(self._parameters.objective_box.currentText()),
            f"-{objective}.lp",
            formats(ModelFormat),
            partial(self._write, partial(save_model, self._document.instance, objective)),
        )

    def copy_gantt(self) -> None:
        self._copy(GanttRenderer, self.tr("Copied the Gantt chart as a picture"))

    def copy_convergence(self) -> None:
        self._copy(ConvergenceRenderer, self.tr("Copied the convergence chart as a picture"))

    def print_gantt(self) -> None:
        if result := self._result():
            self.print_pages(
                lambda _: GanttRenderer(result), "-gantt", self.tr("The chart could not be printed.")
            )

    def export_pages(self, make: MakePages, title: str, question: str, ending: str) -> None:
        """Ask for a file, and write a PDF with this title."""
        kinds = [kind for kind in formats(ChartFormat) if ending.endswith(kind.suffix)]
        save = partial(self._save_drawn, lambda _, on_page: output.pdf_bytes(make(on_page), title, on_page))
        self._export(question, ending, kinds, save)

    def print_pages(self, make: MakePages, ending: str, failure: str) -> None:
        # Looking for printers takes time, so it waits until one is wanted.
        from gui.charts.export.printing import choose_printer, new_printer, print_chart

        printer = self._printer = self._printer or new_printer()
        printer.setDocName(self._files.saving.suggested_path(ending).name)
        if not choose_printer(self._shell, printer):
            return
        try:
            with self._printing() as on_page:
                count = print_chart(make(on_page), printer, on_page)
        except _CancelledError:
            self._shell.say(self.tr("Printing was cancelled"))
        except InputError as error:
            dialogs.show_error(self._shell, failure, core_text(error.message))
        else:
            self._shell.say(self.tr("Pages printed: {0}").format(count))

    def _result(self) -> Result | None:
        self._shell.finish_typing()
        return self._document.result

    def _export_chart(self, make: MakeChart, title: str, ending: str) -> None:
        if result := self._result():
            save = partial(
                self._save_drawn, lambda suffix, on_page: output.file_bytes(make(result), suffix, on_page)
            )
            self._export(title, ending, formats(ChartFormat), save)

    def _save_drawn(self, draw: Callable[[str, output.OnPage], bytes], path: Path) -> None:
        text = self.tr("Drawing “{0}”…").format(path.name)
        content = self._draw(text, partial(draw, path.suffix))
        self._write(partial(save_bytes, content), path)

    def _copy(self, make: MakeChart, message: str) -> None:
        if result := self._result():
            with suppress(_CancelledError):
                image = self._draw(self.tr("Drawing the chart…"), lambda _: output.image_of(make(result)))
                QGuiApplication.clipboard().setImage(image)
                self._shell.say(message)

    def _draw(self, text: str, draw: Callable[[output.OnPage], T]) -> T:
        """Qt can paint a picture or a PDF on any thread, as long as no widget takes part."""
        cancelled, ended = threading.Event(), threading.Event()

        def on_page(_done: int, _pages: int) -> None:
            if cancelled.is_set():
                raise _CancelledError

        def work() -> T:
            try:
                return draw(on_page)
            finally:
                ended.set()

        drawn = wait_for(self._shell, text, work, may_cancel=True)
        if drawn is None:
            cancelled.set()
            # A thread that is still painting would crash the program if it ended now.
            wait_for(self._shell, self.tr("Cancelling…"), ended.wait)
            raise _CancelledError
        return drawn

    def _export(self, title: str, ending: str, kinds: Iterable[Format], save: Callable[[Path], None]) -> None:
        path = dialogs.choose_file_to_save(
            self._shell, title, self._files.saving.suggested_path(ending), filters_of(kinds, ending)
        )
        if path is None:
            return
        try:
            if self._document.path and same_file(self._document.path, path):
                raise InputError(
                    self.tr("It is the open file, which the export would replace. Choose another name.")
                )
            check_can_write(path)
            save(path)
        except _CancelledError:
            self._shell.say(self.tr("The export was cancelled"))
        except InputError as error:
            summary = self.tr("“{0}” could not be exported.").format(path.name)
            dialogs.show_error(self._shell, summary, core_text(error.message))
        else:
            self._shell.say(self.tr("Exported {0}").format(path.name))

    def _write(self, save: Callable[[Path], None], path: Path) -> None:
        wait_for(self._shell, self.tr("Exporting “{0}”…").format(path.name), partial(save, path))

    @contextmanager
    def _printing(self) -> Iterator[output.OnPage]:
        """Not every system prints from another thread, so the window answers between pages."""
        progress = QProgressDialog(self._shell, minimumDuration=400)
        progress.setWindowTitle(self.tr("Please Wait"))
        progress.setWindowModality(Qt.WindowModality.WindowModal)
        progress.setLabel(plain_label(self.tr("Printing…")))

        def on_page(done: int, pages: int) -> None:
            progress.setMaximum(pages)
            progress.setValue(done)
            if progress.wasCanceled():
                raise _CancelledError

        try:
            yield on_page
        finally:
            progress.reset()
            progress.deleteLater()

    def _refresh(self) -> None:
        result = self._document.result
        for action in self._need_schedule:
            action.setEnabled(result is not None)
        for action in self._need_history:
            action.setEnabled(result is not None and has_history(result))
