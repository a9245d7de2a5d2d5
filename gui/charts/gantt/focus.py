"""Highlights one product on a Gantt chart, with its critical path, and reports clicks."""

import numpy as np
from PySide6.QtCore import QEvent, QObject, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPainterPath, QPen
from PySide6.QtWidgets import QApplication

from core.analysis.critical_path import CriticalPath, critical_path
from core.model.schedule import Schedule
from gui.charts.gantt.canvas import GanttCanvas
from gui.charts.gantt.geometry import Assembly, Region
from gui.charts.gantt.marks import name_downtime, paint_closed, paint_downtime, paint_lateness, paint_now
from gui.charts.gantt.page import GanttPage
from gui.charts.style import ChartColors

_MOST_EDGED = 400


class GanttFocus(QObject):
    """An attachment to a canvas. It only reports a click; its owner decides what to highlight."""

    picked = Signal(object)  # The Bar that was clicked; None after a click beside the bars, or Escape.

    def __init__(self, canvas: GanttCanvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._pressed: QPointF | None = None
        self._schedule: Schedule | None = None
        self.product: int | None = None
        self.job: int | None = None
        self.path: CriticalPath | None = None
        canvas.layers.append(self._paint)
        canvas.installEventFilter(self)
        canvas.viewport().installEventFilter(self)

    def highlight(self, product: int | None, job: int | None = None) -> None:
        """By their numbers in the shown schedule. Call it again whenever that changes."""
        page, before = self._canvas.page, (self.product, self.job, self.path)
        schedule = page.geometry.schedule if page else None
        if schedule is not self._schedule or product != self.product:
            self.path = critical_path(schedule, product) if schedule and product is not None else None
        self._schedule, self.product, self.job = schedule, product, job
        if (self.product, self.job, self.path) != before:
            self._canvas.redraw_layers()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if isinstance(event, QKeyEvent) and kind == QEvent.Type.KeyPress and event.key() == Qt.Key.Key_Escape:
            self.picked.emit(None)
        elif isinstance(event, QMouseEvent) and watched is self._canvas.viewport():
            point, page = event.position(), self._canvas.page
            if kind == QEvent.Type.MouseButtonPress and event.button() == Qt.MouseButton.LeftButton:
                self._pressed = point
            elif self._pressed is not None and is_drag(self._pressed, point):
                self._pressed = None
            elif self._pressed is not None and kind == QEvent.Type.MouseButtonRelease and page:
                point, self._pressed = self._pressed, None
                region = self._canvas.box.region
                due = page.due_at(point, region)
                self.picked.emit(Assembly(due[0]) if due else page.bar_at(point, region))
        return False

    def _paint(self, painter: QPainter, page: GanttPage, region: Region, colors: ChartColors) -> None:
        if self.path is None or self.product is None:
            return
        path = self.path
        stretches = [page.rect_on((path.factory, s.resource), s.start, s.end, region) for s in path.stretches]
        assemblies = [page.rect_on((None, s.resource), s.start, s.end, region) for s in path.assemblies]
        shop, station = page.shop.adjusted(-2, 0, 2, 0), page.assembly.adjusted(-2, 0, 2, 0)
        on_path = [*(rect & shop for rect in stretches), *(rect & station for rect in assemblies)]
        # Other products fade, but less where they lie on the path.
        fade, off_path = QColor(colors.background), QPainterPath()
        for area in (shop, page.due.adjusted(-8, 0, 8, 0), station):
            fade.setAlphaF(0.55)
            painter.fillRect(area, fade)
            off_path.addRect(area)
        for rect in on_path:
            off_path.addRect(rect)
        fade.setAlphaF(0.5)
        painter.fillPath(off_path, fade)
        # Closed time and downtime may be the very cause.
        painter.setOpacity(0.6)
        paint_closed(painter, page, region, colors)
        name_downtime(painter, page, paint_downtime(painter, page, region, colors), colors)
        painter.setOpacity(1)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        paint_lateness(painter, page, region, colors, self.product)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        paint_now(painter, page, region, colors)
        page.paint_bars(painter, region, colors, self._canvas.devicePixelRatioF(), only=self.product)

        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if page.row_height(region) >= 8:
            self._mark_jobs(painter, page, region, colors)
        painter.setPen(QPen(colors.text, 2 if page.row_height(region) >= 8 else 1))
        _outline(painter, stretches, shop)
        _outline(painter, assemblies, station)
        if stretches:
            # It slants by the time in transport.
            left, reached = stretches[-1].bottomRight(), assemblies[0].topLeft()
            left.setY(min(max(left.y(), shop.top()), shop.bottom()))
            if max(left.x(), reached.x()) >= shop.left() and min(left.x(), reached.x()) <= shop.right():
                painter.setClipRect(shop.united(station))
                painter.setPen(QPen(colors.text, 1.5, Qt.PenStyle.DotLine))
                painter.drawLine(left, reached)

    def _mark_jobs(self, painter: QPainter, page: GanttPage, region: Region, colors: ChartColors) -> None:
        """An edge, without which a pale product would pass for a faded one; and a line under the job."""
        instance = page.geometry.schedule.instance
        jobs = np.flatnonzero(instance.product_of == self.product).tolist()
        if len(jobs) * instance.machines > _MOST_EDGED:
            jobs = [] if self.job is None else [self.job]
        painter.setPen(QPen(colors.muted, 1))
        for bar in (bar for job in jobs for bar in page.geometry.route(job)):
            if not (rect := page.rect_of(bar, region)).isNull():
                painter.drawRoundedRect(rect, 2, 2)
                if bar.job == self.job:
                    painter.fillRect(QRectF(rect.left(), rect.bottom() - 2, rect.width(), 3), colors.accent)


def is_drag(pressed: QPointF, point: QPointF) -> bool:
    """Whether the pointer has moved too far since the press for a click."""
    return (point - pressed).manhattanLength() >= QApplication.startDragDistance()


def _outline(painter: QPainter, rects: list[QRectF], area: QRectF) -> None:
    painter.save()
    painter.setClipRect(area)
    for rect in rects:
        if rect.intersects(area):
            painter.drawRoundedRect(rect & area.adjusted(-8, -8, 8, 8), 2, 2)
    painter.restore()
