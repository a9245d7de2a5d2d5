"""The surface on which the Gantt chart is shown, pointed at, zoomed and dragged."""

from collections.abc import Callable

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPen, QPixmap, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QToolTip

from gui.charts.gantt.details import bar_details, due_details, row_details, spot_details
from gui.charts.gantt.geometry import Assembly, Bar, GanttGeometry, Operation, Region, Spot
from gui.charts.gantt.navigation import GanttViewBox
from gui.charts.gantt.page import GanttPage
from gui.charts.style import ChartColors

Layer = Callable[[QPainter, GanttPage, Region, ChartColors], None]

ZOOM_STEP = 1.5
_WHEEL_ZOOM = 1.25
_WHEEL_NOTCH = 120
_PAN_STEP = 0.1
_PAN_KEYS: dict[int, tuple[float, float]] = {
    Qt.Key.Key_Left: (-_PAN_STEP, 0),
    Qt.Key.Key_Right: (_PAN_STEP, 0),
    Qt.Key.Key_Up: (0, -_PAN_STEP),
    Qt.Key.Key_Down: (0, _PAN_STEP),
    Qt.Key.Key_PageUp: (0, -0.9),
    Qt.Key.Key_PageDown: (0, 0.9),
}
_ZOOM_KEYS: dict[int, float] = {
    Qt.Key.Key_Plus: ZOOM_STEP,
    Qt.Key.Key_Equal: ZOOM_STEP,
    Qt.Key.Key_Minus: 1 / ZOOM_STEP,
}
# In milliseconds.
_PUT_OFF = 10


class GanttCanvas(pg.GraphicsView):
    """The page is the scene's background, kept as a picture so that hovering does not paint it again.

    Attachments add `layers`, which are kept on a copy of that picture, and `overlays`, painted each time.
    """

    # The base class sends events before __init__ is through.
    page: GanttPage | None = None

    def __init__(self) -> None:
        super().__init__(background=None)
        self._page_picture: QPixmap | None = None
        self._picture: QPixmap | None = None
        self._pointer: QPointF | None = None
        self._hovered: Bar | None = None
        self._details = ""
        self._cursor: Qt.CursorShape | None = None
        self.layers: list[Layer] = []
        self.overlays: list[Layer] = []
        self.box = GanttViewBox()
        self.addItem(self.box)
        self.box.sigRangeChanged.connect(self.redraw)
        self.setCacheMode(self.CacheModeFlag.CacheNone)
        self.setViewportUpdateMode(self.ViewportUpdateMode.FullViewportUpdate)
        # A dropped file is the window's business.
        self.setAcceptDrops(False)

    def show_geometry(self, geometry: GanttGeometry) -> None:
        self.page = GanttPage(geometry, QRectF(self.rect()), self.font())
        self.box.set_page(self.page)
        self.redraw()

    def put_off_painting(self) -> None:
        """Until the window has answered waiting keys and clicks, after other work that took long."""
        self.viewport().setUpdatesEnabled(False)
        QTimer.singleShot(0, self, self._start_pause)

    def _start_pause(self) -> None:
        QTimer.singleShot(_PUT_OFF, self, self._resume_painting)

    def _resume_painting(self) -> None:
        self.viewport().setUpdatesEnabled(True)

    def clear(self) -> None:
        self.point_at(None)
        self.page = self._page_picture = self._picture = None
        self.box.fit()

    def spot_at(self, point: QPointF) -> Spot | None:
        """The machine or station, and the moment, under a point of the canvas."""
        return self.page.spot_at(point, self.box.region) if self.page else None

    def set_cursor(self, shape: Qt.CursorShape | None) -> None:
        """None brings back the usual one."""
        self._cursor = shape
        usual = Qt.CursorShape.OpenHandCursor if self.box.zoomed else Qt.CursorShape.ArrowCursor
        self.viewport().setCursor(shape or usual)

    def drawBackground(self, painter: QPainter, _: QRectF) -> None:
        if self.page is None:
            return
        colors = ChartColors.from_palette(self.palette())
        painter.save()
        painter.fillRect(self.rect(), colors.background)
        painter.drawPixmap(0, 0, self._pictured(self.page, colors))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(colors.text, 1.5))
        for bar in self._outlined(self.page):
            rect = self.page.rect_of(bar, self.box.region)
            if not rect.isNull():
                painter.drawRoundedRect(rect, 2, 2)
        painter.restore()
        self._paint_layers(painter, self.page, self.overlays, colors)

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if self.page is not None:
            self.show_geometry(self.page.geometry)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if self.page is not None and event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange):
            self.show_geometry(self.page.geometry)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.page is None:
            return
        across, down = event.angleDelta().x() / _WHEEL_NOTCH, event.angleDelta().y() / _WHEEL_NOTCH
        shop, point = self.page.shop, event.position()
        if abs(across) > abs(down):
            self.box.pan_by(-across * _PAN_STEP, 0)
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.box.pan_by(-down * _PAN_STEP, 0)
        elif point.x() < shop.left():
            self.box.pan_by(0, -down * _PAN_STEP)
        else:
            share = min(1.0, (point.y() - shop.top()) / shop.height())
            self.box.zoom_by(_WHEEL_ZOOM**down, (point.x() - shop.left()) / shop.width(), share)
        event.accept()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _PAN_KEYS:
            self.box.pan_by(*_PAN_KEYS[event.key()])
        elif event.key() in _ZOOM_KEYS:
            self.box.zoom_by(_ZOOM_KEYS[event.key()])
        elif event.key() == Qt.Key.Key_Home:
            self.box.fit()
        else:
            event.ignore()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.box.fit()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.point_at(event.position() if event.buttons() == Qt.MouseButton.NoButton else None)
        super().mouseMoveEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        # Once the pointer rests, the scene would look for a tooltip of its own, and hide the details.
        return event.type() == QEvent.Type.ToolTip or bool(super().viewportEvent(event))

    def leaveEvent(self, event: QEvent) -> None:
        self.point_at(None)
        super().leaveEvent(event)

    def redraw(self) -> None:
        self._page_picture = None
        self.point_at(self._pointer)
        self.set_cursor(self._cursor)
        self.redraw_layers()

    def redraw_layers(self) -> None:
        self._picture = None
        self.viewport().update()

    def point_at(self, point: QPointF | None) -> None:
        self._pointer = point
        bar, details = None, ""
        if point is not None and (page := self.page) is not None:
            bar = page.bar_at(point, self.box.region)
            place = page.geometry.place_at(page.chart_point(point, self.box.region)[1])
            if bar is not None:
                details = bar_details(page.geometry, bar)
            elif due := page.due_at(point, self.box.region):
                bar, details = Assembly(due[0]), due_details(page.geometry.schedule, due)
            elif spot := self.spot_at(point):
                details = spot_details(page.geometry, spot)
            elif place and point.x() < page.shop.left() and page.shop.top() <= point.y() < page.shop.bottom():
                details = row_details(page.geometry.schedule.instance, *place)
        if details != self._details:
            # An empty text hides the tooltip.
            QToolTip.showText(self.mapToGlobal((point or QPointF()).toPoint()), details, self)
            self._hovered, self._details = bar, details
            self.viewport().update()

    def _pictured(self, page: GanttPage, colors: ChartColors) -> QPixmap:
        ratio = self.devicePixelRatioF()
        if self._page_picture is None or self._page_picture.devicePixelRatio() != ratio:
            self._page_picture, self._picture = QPixmap(self.size() * ratio), None
            self._page_picture.setDevicePixelRatio(ratio)
            self._page_picture.fill(colors.background)
            with QPainter(self._page_picture) as recorder:
                page.paint(recorder, self.box.region, colors, ratio)
        if self._picture is None:
            self._picture = self._page_picture.copy()
            with QPainter(self._picture) as recorder:
                self._paint_layers(recorder, page, self.layers, colors)
        return self._picture

    def _paint_layers(
        self, painter: QPainter, page: GanttPage, layers: list[Layer], colors: ChartColors
    ) -> None:
        for layer in layers:
            painter.save()
            painter.setFont(self.font())
            layer(painter, page, self.box.region, colors)
            painter.restore()

    def _outlined(self, page: GanttPage) -> list[Bar]:
        """The hovered job's whole route, up to its product's assembly."""
        bar = self._hovered
        if not isinstance(bar, Operation):
            return [bar] if bar else []
        instance = page.geometry.schedule.instance
        assembly = Assembly(int(instance.product_of[bar.job]))
        if page.row_height(self.box.region) < 5:
            return [bar, assembly]
        return [*page.geometry.route(bar.job), assembly]
