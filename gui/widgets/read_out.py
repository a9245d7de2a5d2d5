"""Parts for views that only show figures."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QEvent,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    Qt,
    QTimer,
)
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QHeaderView, QLabel, QTableView, QWidget

from core.model.times import Time
from gui.text.display import number_text, plain_label, tooltip

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_ROOT = QModelIndex()


def value_text(value: Time, unit: str) -> str:
    """A number with its unit, if there is one."""
    return f"{number_text(value)} {unit}".rstrip()


def placeholder(text: str = "") -> QLabel:
    """What stands in the place of a view that has nothing to show yet."""
    label = plain_label(text, "muted")
    label.setAlignment(Qt.AlignmentFlag.AlignCenter)
    label.setWordWrap(True)
    label.setBackgroundRole(QPalette.ColorRole.Base)
    label.setAutoFillBackground(True)
    return label


class Refresher(QObject):
    """Calls `refresh` after a `request`, but only once `view` is in sight, so a hidden view costs nothing."""

    def __init__(self, view: QWidget, refresh: Callable[[], None]) -> None:
        super().__init__(view)
        self._view = view
        self._stale = True
        self._refresh = refresh
        self._timer = QTimer(self, singleShot=True, interval=400)
        self._timer.timeout.connect(self.request)
        view.installEventFilter(self)

    def request(self) -> None:
        self._timer.stop()
        self._stale = not self._view.isVisible()
        if not self._stale:
            self._refresh()

    def request_soon(self) -> None:
        """For news that comes many times a second."""
        if not self._timer.isActive():
            self._timer.start()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show and self._stale:
            self.request()
        return False


class FigureTable(QAbstractTableModel):
    """Cells made on demand by `text`. Columns hold numbers, except for `word_columns`."""

    word_columns: Sequence[int] = (0,)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.titles: Sequence[str] = ()
        self.tips: Sequence[str] = ()
        self._rows = 0

    def text(self, row: int, column: int) -> str:
        raise NotImplementedError

    def extra(self, row: int, column: int, role: int) -> object:
        """A cell's icon, tick or other data."""
        return None

    def announce(self, titles: Sequence[str], rows: int) -> None:
        """Tell the views of new contents. While the shape stays, they keep their place."""
        if (titles, rows) != (self.titles, self._rows):
            self.beginResetModel()
            self.titles, self._rows = titles, rows
            self.endResetModel()
        elif rows:
            self.dataChanged.emit(self.index(0, 0), self.index(rows - 1, len(titles) - 1))

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._rows

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.titles)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        row, column = index.row(), index.column()
        if role == Role.DisplayRole:
            return self.text(row, column)
        if role == Role.TextAlignmentRole:
            return self.alignment(column)
        if role == Role.ToolTipRole:
            text = str(self.extra(row, column, role) or self.text(row, column))
            return tooltip(text) if text else None
        return self.extra(row, column, role)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical or section >= len(self.titles):
            return None
        if role == Role.ToolTipRole:
            return tooltip((self.tips or self.titles)[section])
        if role == Role.TextAlignmentRole:
            return self.alignment(section)
        return self.titles[section] if role == Role.DisplayRole else None

    def alignment(self, column: int) -> Qt.AlignmentFlag:
        side = Qt.AlignmentFlag.AlignLeft if column in self.word_columns else Qt.AlignmentFlag.AlignRight
        return side | Qt.AlignmentFlag.AlignVCenter


class FigureView(QTableView):
    """One row is selected at a time."""

    def __init__(self, table: FigureTable, name: str) -> None:
        super().__init__()
        self._table = table
        self.setModel(table)
        self.setAccessibleName(name)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setWordWrap(False)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.horizontalHeader().setHighlightSections(False)

    @property
    def selected_row(self) -> int | None:
        rows = self.selectionModel().selectedRows()
        return rows[0].row() if rows else None

    def fit_columns(self, stretched: int | None = None) -> None:
        """As wide as the first and last rows need. Qt's own measuring would be felt during a run."""
        table, advance = self._table, self.fontMetrics().horizontalAdvance
        count = table.rowCount()
        rows = {*range(min(count, 20)), *range(max(0, count - 20), count)}
        widths = []
        for column, title in enumerate(table.titles):
            widest = max((advance(table.text(row, column)) for row in rows), default=0)
            marks = (Role.DecorationRole, Role.CheckStateRole) if count else ()
            widest += sum(table.extra(0, column, role) is not None for role in marks) * 21
            widths.append(min(max(widest, advance(title)) + 24, 60 * advance("0")))
        header = self.horizontalHeader()
        for column, width in enumerate(widths):
            header.resizeSection(column, width)
        if stretched is not None and widths:
            header.setSectionResizeMode(stretched, QHeaderView.ResizeMode.Stretch)
