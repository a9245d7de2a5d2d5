"""The field in which a cell is typed, and the list of names under it."""

from collections.abc import Sequence

from PySide6.QtCore import QModelIndex, QStringListModel, Qt, Signal
from PySide6.QtGui import QHideEvent, QMoveEvent, QShowEvent
from PySide6.QtWidgets import QLineEdit, QListView, QTableView, QWidget

from gui.widgets.refusal import top_beside

_MOST_ROWS = 6
# Qt's own limit would cut a long list of holidays short.
_LONGEST = 1_000_000


class Entry(QLineEdit):
    """`choices` are only offered. Completing them unasked would turn "Pump" into "Pump 40".

    The list is no pop-up, which would take the keys away from the table.
    """

    picked = Signal()

    def __init__(self, view: QTableView, choices: Sequence[str]) -> None:
        super().__init__(view.viewport(), frame=False, maxLength=_LONGEST)
        self._view, self._choices = view, choices
        self.list = QListView(view, uniformItemSizes=True)
        self._offered = QStringListModel(self.list)
        self.list.setProperty("role", "suggestions")
        self.list.setModel(self._offered)
        self.list.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.list.setFocusProxy(self)
        self.list.hide()
        self.list.clicked.connect(self._pick)
        self.destroyed.connect(self.list.deleteLater)
        self.textEdited.connect(self._offer)

    def step_in_list(self, step: int) -> bool:
        """Take the next or the previous name. False if the key is not for the list."""
        row = self.list.currentIndex().row()
        if self.list.isHidden() or (row < 0 and step < 0):
            return False
        self._take(self._offered.index(min(max(row + step, 0), self._offered.rowCount() - 1)))
        return True

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._offer("")
        if self.text() in self._choices:
            self.list.setCurrentIndex(self._offered.index(self._choices.index(self.text())))

    def hideEvent(self, event: QHideEvent) -> None:
        self.list.hide()
        super().hideEvent(event)

    def moveEvent(self, event: QMoveEvent) -> None:
        super().moveEvent(event)
        self._place_list()

    def _offer(self, typed: str) -> None:
        wanted = typed.strip().casefold()
        names = [name for name in self._choices if wanted in name.casefold()]
        names.sort(key=lambda name: not name.casefold().startswith(wanted))
        self._offered.setStringList(names)
        self._place_list()
        self.list.setVisible(names not in ([], [typed]))
        self.list.raise_()

    def _place_list(self) -> None:
        view: QWidget = self._view
        self.list.ensurePolished()
        cell = self.geometry().translated(self._view.viewport().pos())
        room = max(cell.top(), view.height() - cell.bottom()) - 6
        height = min(min(self._offered.rowCount(), _MOST_ROWS) * self.list.sizeHintForRow(0) + 2, room)
        width = min(max(cell.width(), self.list.sizeHintForColumn(0) + 30, 180), view.width() - cell.left())
        self.list.setGeometry(cell.left(), top_beside(cell, height, view), width, height)

    def _take(self, index: QModelIndex) -> None:
        self.list.setCurrentIndex(index)
        self.setText(index.data())
        self.selectAll()

    def _pick(self, index: QModelIndex) -> None:
        self._take(index)
        self.picked.emit()
