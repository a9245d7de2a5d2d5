"""The Edit menu."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QKeySequence

from gui.editor.diagram.page import ShopPage
from gui.editor.editor import InstanceEditor
from gui.editor.linking import TableLink
from gui.editor.sheet_commands import SheetCommands
from gui.shell import Shell
from gui.state.document import Document
from gui.text.display import menu_text


class EditActions(QObject):
    def __init__(self, shell: Shell, document: Document, editor: InstanceEditor) -> None:
        super().__init__(shell)
        self._shell = shell
        self._editor = editor
        self._history = document.history
        shell.selection.watch(document)
        places, keys = ("edit.history", "tools.edit"), QKeySequence.StandardKey
        self._undo = shell.add_command(
            "undo", self.tr("&Undo"), self.undo, *places, icon="undo", shortcut=keys.Undo
        )
        self._redo = shell.add_command(
            "redo", self.tr("&Redo"), self.redo, *places, icon="redo", shortcut=keys.Redo
        )
        for action in editor.add_actions:
            shell.place(action, "edit.add")
        for action in editor.selection_actions:
            shell.place(action, "edit.selection")
        SheetCommands(shell, editor)
        TableLink(editor, shell.selection)
        self.shop = ShopPage(document, editor, shell.selection)
        shell.add_page(self.shop, self.tr("Shop"))
        editor.remarked.connect(self._pass_on)
        self._history.undoTextChanged.connect(self._name_undo)
        self._history.redoTextChanged.connect(self._name_redo)
        self._name_undo("")
        self._name_redo("")

    def undo(self) -> None:
        self._shell.finish_typing()
        self._shell.say(self.tr("Undone: {0}").format(self._history.undoText()))
        self._history.undo()

    def redo(self) -> None:
        self._shell.finish_typing()
        if self._history.canRedo():
            self._shell.say(self.tr("Redone: {0}").format(self._history.redoText()))
            self._history.redo()

    def _pass_on(self, remark: str) -> None:
        if not self._editor.isVisible():
            self._shell.say(remark)

    def _name_undo(self, step: str) -> None:
        self._undo.setEnabled(bool(step))
        self._undo.setText(self.tr("&Undo {0}").format(menu_text(step)).strip())

    def _name_redo(self, step: str) -> None:
        self._redo.setEnabled(bool(step))
        self._redo.setText(self.tr("&Redo {0}").format(menu_text(step)).strip())
