"""Lets the user mark a machine as down by dragging along its row of a Gantt chart."""

from PySide6.QtCore import QEvent, QPointF, Qt, Signal
from PySide6.QtGui import QBrush, QMouseEvent, QPainter, QPen

from core.editing.moments import round_ticks
from gui.charts.gantt.canvas import GanttCanvas
from gui.charts.gantt.drag_marks import paint_badge
from gui.charts.gantt.drag_tool import DragTool
from gui.charts.gantt.focus import is_drag
from gui.charts.gantt.geometry import Region, Resource
from gui.charts.gantt.page import GanttPage
from gui.charts.sentences import moment_text
from gui.charts.style import ChartColors


class GanttBreakdowns(DragTool):
    """With Shift, a drag may begin anywhere on a machine's row.

    Without, it must begin where it would neither move a bar nor pan. Attach it after those that do.
    """

    marked = Signal(object, object, object)  # A machine's Resource, and from when until when, in ticks.
    station_refused = Signal()  # A drag ran along an assembly station's row, and those have no downtime.

    def __init__(self, canvas: GanttCanvas) -> None:
        super().__init__(canvas)
        self._pressed: tuple[QPointF, Resource, int] | None = None
        self._span: tuple[int, int] | None = None
        self.enabled = False
        canvas.overlays.append(self._paint)
        canvas.installEventFilter(self)
        canvas.viewport().installEventFilter(self)

    def cancel(self) -> None:
        if self._span:
            self._canvas.viewport().update()
        self._pressed = self._span = None

    def time_at(self, ticks: float) -> int:
        """The round time that is meant by pointing there."""
        page, region = self._canvas.page, self._canvas.box.region
        assert page
        return round_ticks(
            page.instance, min(max(ticks, region.start), region.end), page.ticks_a_pixel(region)
        )

    def _is_dragging(self) -> bool:
        return self._span is not None

    def _take(self, event: QMouseEvent) -> bool:
        kind, point, page, box = event.type(), event.position(), self._canvas.page, self._canvas.box
        if kind == QEvent.Type.MouseMove:
            if page and self._pressed and (self._span or is_drag(self._pressed[0], point)):
                if self._pressed[1][0] is None:
                    self.cancel()
                    self.station_refused.emit()
                    return False
                times = self._pressed[2], self.time_at(page.chart_point(point, box.region)[0])
                self._span = min(times), max(times)
                self._canvas.point_at(None)
                self._canvas.viewport().update()
            return self._span is not None
        pressed, span = self._pressed, self._span
        self.cancel()
        if event.button() != Qt.MouseButton.LeftButton or not (page and self.enabled):
            return False
        if kind == QEvent.Type.MouseButtonRelease:
            if pressed and span and span[0] < span[1]:
                self.marked.emit(pressed[1], *span)
            return False
        spot, shift = self._canvas.spot_at(point), bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        if spot and (shift or not (box.zoomed or page.bar_at(point, box.region))):
            self._pressed = point, spot.resource, self.time_at(spot.time)
            self._canvas.setFocus()
            return shift
        return False

    def _paint(self, painter: QPainter, page: GanttPage, region: Region, colors: ChartColors) -> None:
        if self._pressed and self._span:
            rect = page.rect_on(self._pressed[1], *self._span, region) & page.shop
            painter.setPen(QPen(colors.bad, 1.5))
            painter.setBrush(QBrush(colors.bad, Qt.BrushStyle.BDiagPattern))
            painter.drawRect(rect)
            times = (moment_text(page.instance, ticks) for ticks in self._span)
            text = self.tr("Down from {0} until {1}").format(*times)
            paint_badge(painter, page.rect, colors, rect, text, colors.text)
