"""The commands that print dispatch lists, or save them as a PDF."""

from functools import partial

from PySide6.QtCore import QObject

from core.formats.exports.dispatch import DispatchList, dispatch_lists
from core.model.result import Result
from gui.actions.dispatch_dialog import DispatchDialog
from gui.actions.exporting import ExportActions
from gui.charts.export.dispatch import DispatchRenderer
from gui.charts.export.page import titled
from gui.shell import Shell
from gui.state.document import Document
from gui.widgets.waiting import wait_for


class DispatchActions(QObject):
    def __init__(self, shell: Shell, document: Document, exports: ExportActions) -> None:
        super().__init__(shell)
        self._shell, self._document, self._exports = shell, document, exports
        tip = self.tr("A page for each machine or station and day, with its work in order")
        add, menu = partial(shell.add_command, tip=tip), "file.export"
        self._commands = (
            add(
                "print_dispatch",
                self.tr("Print D&ispatch Lists…"),
                self.print_lists,
                menu,
                shortcut="Ctrl+Shift+P",
            ),
            add("export_dispatch", self.tr("Save Dispatch Lists as PD&F…"), self.save_lists, menu),
        )
        document.status_changed.connect(self._refresh)
        self._refresh()

    def print_lists(self) -> None:
        if chosen := self._choose(self.tr("Print…")):
            failure = self.tr("The dispatch lists could not be printed.")
            self._exports.print_pages(partial(DispatchRenderer, *chosen), "-dispatch", failure)

    def save_lists(self) -> None:
        if chosen := self._choose(self.tr("Save…")):
            title = titled(chosen[0], self.tr("Dispatch Lists"))
            question = self.tr("Save the Dispatch Lists")
            self._exports.export_pages(partial(DispatchRenderer, *chosen), title, question, "-dispatch.pdf")

    def _choose(self, accept: str) -> tuple[Result, list[DispatchList]] | None:
        self._shell.finish_typing()
        if (result := self._document.result) is None:
            return None
        lists = wait_for(self._shell, self.tr("Making the lists…"), partial(dispatch_lists, result.schedule))
        dialog = DispatchDialog(self._shell, result.schedule, lists or [], accept)
        accepted = dialog.exec()
        dialog.deleteLater()
        return (result, dialog.chosen()) if accepted else None

    def _refresh(self) -> None:
        for command in self._commands:
            command.setEnabled(self._document.result is not None)
