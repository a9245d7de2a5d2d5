"""Opens a cell for typing, and decides what the keys that end an entry do."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem, QWidget

from gui.editor.entry import Entry
from gui.editor.table_model import Index
from gui.widgets.refusal import set_refused

if TYPE_CHECKING:
    from gui.editor.table_view import TableView

ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
TAB = (Qt.Key.Key_Tab, Qt.Key.Key_Backtab)
_SIDEWAYS = (Qt.Key.Key_Left, Qt.Key.Key_Right)
_UPRIGHT = (Qt.Key.Key_Up, Qt.Key.Key_Down)
_Modifier = Qt.KeyboardModifier


class Delegate(QStyledItemDelegate):
    def __init__(self, view: "TableView") -> None:
        super().__init__(view)
        self._view = view

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        table = self._view.table
        entry = Entry(self._view, table.choices(table.shown[index.row()], index.column()))
        entry.setAlignment(table.data(index, Qt.ItemDataRole.TextAlignmentRole))
        refused = table.refused_entry(index)
        entry.setText(refused.typed if refused else index.data(Qt.ItemDataRole.EditRole))
        entry.selectAll()
        set_refused(entry, refused is not None)
        entry.textChanged.connect(self._retyped)
        entry.picked.connect(self._picked)
        return entry

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """Qt calls this on changes to the table too, and it would overwrite what is being typed."""

    def setModelData(self, editor: QWidget, _model: QObject, index: Index) -> None:
        assert isinstance(editor, Entry)
        self._view.just_refused = not self._view.table.setData(index, editor.text())
        set_refused(editor, self._view.just_refused)

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        """The keys that end an entry leave a wrong one open, to be corrected."""
        if not (isinstance(editor, Entry) and event.type() == QEvent.Type.KeyPress):
            return super().eventFilter(editor, event)
        assert isinstance(event, QKeyEvent)
        view, key = self._view, event.key()
        plain = not event.modifiers() & (_Modifier.ShiftModifier | _Modifier.ControlModifier)
        if key in _UPRIGHT and editor.step_in_list(1 if key == Qt.Key.Key_Down else -1):
            return True
        if not (key in (*ENTER, *TAB, *_UPRIGHT) or (key in _SIDEWAYS and plain and view.typed_over)):
            return super().eventFilter(editor, event)
        typed_over = view.typed_over
        if view.finish_entry():
            view.move_on(event, typed_over)
        return True

    def _retyped(self) -> None:
        if isinstance(entry := self.sender(), Entry):
            set_refused(entry, False)
        self._view.problem.hide()

    def _picked(self) -> None:
        self._view.finish_entry()
