"""The field that narrows a table down. It is hidden until it is asked for."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QLineEdit, QToolButton, QWidget

from gui.editor.table_model import InstanceTable
from gui.text.display import plain_label


class FilterBar(QWidget):
    left = Signal()  # The user wants to go back to the table.

    def __init__(self, tables: Sequence[InstanceTable]) -> None:
        super().__init__()
        self._table = tables[0]
        self.field = QLineEdit(placeholderText=self.tr("Names, with commas between"))
        self.field.setAccessibleName(self.tr("Filter"))
        self.field.setAcceptDrops(False)
        self.count = plain_label(role="muted")
        close = QToolButton()
        close.setText(self.tr("Show All"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(10, 4, 6, 4)
        for widget in (QLabel(self.tr("Filter")), self.field, self.count, close):
            layout.addWidget(widget)
        self.hide()
        self.field.textEdited.connect(self._filter)
        close.clicked.connect(self._close)
        for table in tables:
            table.rearranged.connect(self._refresh)
            table.headerDataChanged.connect(self._refresh)

    def serve(self, table: InstanceTable) -> None:
        self._table = table
        self.hide()
        self._refresh()

    def begin(self) -> None:
        self.show()
        self.field.setFocus()
        self.field.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._close()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.left.emit()
        else:
            super().keyPressEvent(event)

    def _filter(self, wanted: str) -> None:
        self._table.arrange(self._table.arrangement._replace(wanted=wanted), self.tr("Filter"))

    def _close(self) -> None:
        self._filter("")
        self.left.emit()
        self.hide()

    def _refresh(self) -> None:
        table, wanted = self._table, self._table.arrangement.wanted
        if self.field.text() != wanted:
            self.field.setText(wanted)
        self.count.setText(self.tr("{0:,} of {1:,}").format(len(table.shown), len(table.names)))
        if wanted:
            self.show()
