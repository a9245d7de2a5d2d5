"""A scrolling drawing whose parts can be pointed at, dragged and given commands."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPoint, QRect, QRectF, QSize, Qt, QTimer
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPalette,
    QPen,
    QResizeEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QApplication, QFrame, QMenu, QToolTip

from core.model.instance import Instance
from core.model.kinds import Kind
from gui.editor.editor import InstanceEditor
from gui.editor.table_view import TableView
from gui.state.document import Document
from gui.text.display import menu_text, tooltip

MARGIN = 12
# A drag this near an edge scrolls.
_EDGE = 24

MenuEntry = tuple[str, Callable[[], object]]


class Part(NamedTuple):
    """The job, product, machine or factory that a shape stands for."""

    kind: Kind
    number: int


class Diagram(QAbstractScrollArea):
    """Subclasses work in the drawing's coordinates, and paint only what is in view."""

    draggable: Kind

    def __init__(self, document: Document, editor: InstanceEditor) -> None:
        super().__init__()
        self._document, self.editor = document, editor
        self.pointer: QPoint | None = None  # In the viewport.
        self.dragged: Part | None = None
        self._pressed: tuple[Part, QPoint] | None = None
        self._stale = True
        self._scrolling = QTimer(self, interval=25)
        self._scrolling.timeout.connect(self._scroll_at_edge)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.viewport().setMouseTracking(True)
        for bar in (self.horizontalScrollBar(), self.verticalScrollBar()):
            bar.setSingleStep(24)
        document.instance_changed.connect(self._take_edit)

    def lay_out(self) -> QSize:
        raise NotImplementedError

    def draw(self, painter: QPainter, visible: QRect) -> None:
        raise NotImplementedError

    def part_at(self, point: QPoint) -> Part | None:
        raise NotImplementedError

    def describe(self, part: Part) -> str:
        raise NotImplementedError

    def commands(self, part: Part) -> list[MenuEntry]:
        """Besides renaming and removing."""
        raise NotImplementedError

    def click(self, part: Part | None, point: QPoint) -> None:
        raise NotImplementedError

    def destination(self, part: Part, point: QPoint) -> int | None:
        """Where a dragged part would go, if letting go there would change anything."""
        raise NotImplementedError

    def drop(self, part: Part, destination: int) -> None:
        raise NotImplementedError

    @property
    def instance(self) -> Instance:
        return self._document.instance

    @property
    def origin(self) -> QPoint:
        return QPoint(self.horizontalScrollBar().value(), self.verticalScrollBar().value())

    @property
    def pointed(self) -> Part | None:
        return None if self.pointer is None else self.part_at(self.pointer + self.origin)

    @property
    def target(self) -> int | None:
        if self.dragged is None or self.pointer is None or not self.viewport().rect().contains(self.pointer):
            return None
        return self.destination(self.dragged, self.pointer + self.origin)

    def view_of(self, kind: Kind) -> TableView:
        return next(view for view in self.editor.views if view.table.kind == kind)

    def name_of(self, part: Part) -> str:
        return self.view_of(part.kind).table.names[part.number]

    def with_unit(self, time: str) -> str:
        return f"{time} {self.instance.time_unit}".strip()

    def add(self, kind: Kind, after: int) -> None:
        self.editor.withdraw_rows()
        table = self.view_of(kind).table
        with self.editor.explaining():
            table.commit(table.added(after)[0])

    def remove(self, part: Part) -> None:
        table = self.view_of(part.kind).table
        with self.editor.explaining():
            table.commit(table.removed([part.number]))

    def rename(self, part: Part) -> None:
        self.editor.edit_name(self.view_of(part.kind), part.number)

    def invalidate(self) -> None:
        """Laying out waits until the drawing is needed, so a hidden one costs nothing."""
        self._stale = True
        if self.isVisible():
            self.prepare()
            self.viewport().update()

    def prepare(self) -> None:
        if not self._stale:
            return
        self._stale = False
        size, room = self.lay_out(), self.viewport().size()
        for bar, whole, page in (
            (self.horizontalScrollBar(), size.width(), room.width()),
            (self.verticalScrollBar(), size.height(), room.height()),
        ):
            bar.setRange(0, max(0, whole - page))
            bar.setPageStep(page)

    def color(self, role: str) -> QColor:
        return QApplication.palette().color(QPalette.ColorRole[role])

    def draw_box(self, painter: QPainter, rect: QRect, fill: str, marked: bool = False) -> None:
        painter.setPen(QPen(self.color("Highlight"), 2) if marked else QPen(self.color("Mid")))
        painter.setBrush(self.color(fill))
        painter.drawRoundedRect(QRectF(rect).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5)

    def draw_text(
        self,
        painter: QPainter,
        rect: QRect,
        text: str,
        role: str = "Text",
        side: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignLeft,
    ) -> None:
        painter.setPen(self.color(role))
        shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, rect.width())
        painter.drawText(rect, side | Qt.AlignmentFlag.AlignVCenter, shown)

    def paintEvent(self, event: QPaintEvent) -> None:
        self.prepare()
        with QPainter(self.viewport()) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(event.rect(), self.color("Base"))
            painter.save()
            painter.translate(-self.origin)
            self.draw(painter, self.viewport().rect().translated(self.origin))
            painter.restore()
            if self.dragged and self.pointer is not None:
                name, metrics = self.name_of(self.dragged), self.fontMetrics()
                size = QSize(min(metrics.horizontalAdvance(name) + 20, 240), metrics.height() + 8)
                tag = QRect(self.pointer + QPoint(10, 6), size)
                self.draw_box(painter, tag, "Highlight", marked=True)
                self.draw_text(painter, tag, name, "HighlightedText", Qt.AlignmentFlag.AlignHCenter)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.invalidate()

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave and not self.dragged:
            self.pointer = None
            self.viewport().update()
        elif isinstance(event, QHelpEvent):
            part = self._part_under(event.pos())
            QToolTip.showText(event.globalPos(), tooltip(self.describe(part)) if part else "", self)
            return True
        return super().viewportEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.editor.withdraw_rows()
        self._end_drag()
        self.pointer = event.position().toPoint()
        if event.button() == Qt.MouseButton.LeftButton:
            part, point = self._part_under(self.pointer), self.pointer + self.origin
            self._pressed = (part, self.pointer) if part and part.kind == self.draggable else None
            self.click(part, point)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.pointer = event.position().toPoint()
        if self._pressed and not self.dragged:
            part, start = self._pressed
            if (self.pointer - start).manhattanLength() >= QApplication.startDragDistance():
                self.dragged = part
                self.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
                self._scrolling.start()
        self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.pointer = event.position().toPoint()
        part, target = self.dragged, self.target
        self._end_drag()
        if part and target is not None:
            self.drop(part, target)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        part = self._part_under(event.position().toPoint())
        if part and event.button() == Qt.MouseButton.LeftButton:
            self.rename(part)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._end_drag()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if part := self._part_under(event.pos()):
            self.offer(part, event.globalPos())

    def offer(self, part: Part, place: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for text, command in (
            *self.commands(part),
            (self.tr("Re&name"), lambda: self.rename(part)),
            (self.tr("Remo&ve {0}").format(menu_text(self.name_of(part)[:40])), lambda: self.remove(part)),
        ):
            menu.addAction(text, command)
        menu.popup(place)

    def _part_under(self, position: QPoint) -> Part | None:
        self.prepare()
        return self.part_at(position + self.origin)

    def _take_edit(self) -> None:
        self._end_drag()
        self.invalidate()

    def _end_drag(self) -> None:
        self._pressed = self.dragged = None
        self._scrolling.stop()
        self.viewport().unsetCursor()
        self.viewport().update()

    def _scroll_at_edge(self) -> None:
        if self.pointer is None:
            return
        for bar, at, length in (
            (self.horizontalScrollBar(), self.pointer.x(), self.viewport().width()),
            (self.verticalScrollBar(), self.pointer.y(), self.viewport().height()),
        ):
            bar.setValue(bar.value() + min(0, at - _EDGE) + max(0, at - length + _EDGE))
