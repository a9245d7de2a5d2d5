"""Keeps the rows' names in sight while a wide table is scrolled sideways."""

from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QTableView, QWidget

from core.editing.columns import Form
from gui.editor.table_model import InstanceTable


class PinnedNames(QWidget):
    """A picture of the first column, over whatever has scrolled into its place. A click leads back to it."""

    def __init__(self, view: QTableView, table: InstanceTable) -> None:
        super().__init__(view)
        self._view, self._table = view, table
        self.hide()
        view.horizontalScrollBar().valueChanged.connect(self.place)
        view.verticalScrollBar().valueChanged.connect(self.place)
        table.dataChanged.connect(self.place)

    def covered(self) -> int:
        """The width that it takes, which is none where too little would be left."""
        width, named = self._view.columnWidth(0), self._table.columns[0].form is Form.NAME
        return width if named and 2 * width <= self._view.viewport().width() else 0

    def place(self) -> None:
        area = self._view.viewport().geometry()
        top = self._view.horizontalHeader().y()
        self.setGeometry(area.left(), top, self.covered(), area.bottom() + 1 - top)
        self.setVisible(self._view.horizontalScrollBar().value() > 0 and self.width() > 0)
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        row = self._view.rowAt(event.position().toPoint().y() - self._head())
        if row >= 0:
            self._view.setFocus()
            self._view.setCurrentIndex(self._table.index(row, 0))
        self._view.horizontalScrollBar().setValue(0)

    def paintEvent(self, event: QPaintEvent) -> None:
        view, table, palette, head = self._view, self._table, QApplication.palette(), self._head()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), palette.base())
            painter.setPen(palette.text().color())
            last = view.rowAt(self.height() - head)
            for row in range(max(0, view.rowAt(0)), table.rowCount() if last < 0 else last + 1):
                top = head + view.rowViewportPosition(row)
                self._draw(painter, top, view.rowHeight(row) - 1, table.names[table.shown[row]])
            painter.fillRect(0, 0, self.width(), head, palette.base())
            painter.setPen(palette.placeholderText().color())
            self._draw(painter, 0, head - 1, table.titles()[0])
            painter.setPen(palette.mid().color())
            corner = QPoint(self.width() - 1, head - 1)
            painter.drawLine(QPoint(0, corner.y()), corner)
            painter.drawLine(corner.x(), 0, corner.x(), self.height())

    def _head(self) -> int:
        return self._view.viewport().y() - self.y()

    def _draw(self, painter: QPainter, top: int, height: int, text: str) -> None:
        rect = QRect(3, top, self.width() - 7, height)
        shown = self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, rect.width())
        painter.drawText(rect, Qt.AlignmentFlag.AlignVCenter, shown)
