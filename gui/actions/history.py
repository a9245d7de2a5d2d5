"""Undo and Redo."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QKeySequence

from gui.shell import Shell
from gui.state.document import Document
from gui.text.display import menu_text


class HistoryActions(QObject):
    """The two commands, named after the step that each would take."""

    def __init__(self, shell: Shell, document: Document) -> None:
        super().__init__(shell)
        self._shell = shell
        self._history = document.history
        places, keys = ("edit.history", "tools.edit"), QKeySequence.StandardKey
        self._undo = shell.add_command(
            "undo", self.tr("&Undo"), self.undo, *places, icon="undo", shortcut=keys.Undo
        )
        self._redo = shell.add_command(
            "redo", self.tr("&Redo"), self.redo, *places, icon="redo", shortcut=keys.Redo
        )
        self._history.undoTextChanged.connect(self._name_undo)
        self._history.redoTextChanged.connect(self._name_redo)
        self._name_undo("")
        self._name_redo("")

    def undo(self) -> None:
        self._shell.finish_typing()
        step = self._history.undoText()
        self._history.undo()
        self._shell.say(self.tr("Undone: {0}").format(step))

    def redo(self) -> None:
        self._shell.finish_typing()
        if self._history.canRedo():
            step = self._history.redoText()
            self._history.redo()
            self._shell.say(self.tr("Redone: {0}").format(step))

    def _name_undo(self, step: str) -> None:
        self._undo.setEnabled(bool(step))
        self._undo.setText(self.tr("&Undo {0}").format(menu_text(step)).strip())

    def _name_redo(self, step: str) -> None:
        self._redo.setEnabled(bool(step))
        self._redo.setText(self.tr("&Redo {0}").format(menu_text(step)).strip())
