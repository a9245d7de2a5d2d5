"""Lets the user drag a job or a product to another place on a Gantt chart."""

from contextlib import suppress
from dataclasses import dataclass

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QMouseEvent, QPainter

from core.editing.moves import Move, Place
from core.model.errors import InputError
from core.model.objectives import DEFAULT_OBJECTIVE
from core.model.schedule import Schedule
from gui.charts.gantt.canvas import GanttCanvas
from gui.charts.gantt.drag_marks import paint_badge, paint_held, paint_places
from gui.charts.gantt.drag_tool import DragTool
from gui.charts.gantt.focus import is_drag
from gui.charts.gantt.geometry import Bar, Operation, Region
from gui.charts.gantt.page import GanttPage
from gui.charts.gantt.places import move_of, nearest_place
from gui.charts.sentences import change_text
from gui.charts.style import ChartColors

# This close to the edge of a zoomed chart, a drag scrolls it.
_EDGE = 10
_SCROLL_STEP = 0.025


@dataclass
class Drag:
    """`outcome` is the schedule that a drop would give."""

    bar: Bar
    move: Move
    pointer: QPointF
    place: Place
    outcome: Schedule


class GanttDragging(DragTool):
    """In a zoomed view only the `selected` product's bars move: the rest pans."""

    changed = Signal()  # A drag has begun, found another place, or ended.
    dropped = Signal(object)  # Drag
    refused = Signal(object)  # The user tried to drag this Bar, which is frozen or has started.

    def __init__(self, canvas: GanttCanvas) -> None:
        super().__init__(canvas)
        self._pressed: tuple[QPointF, Bar] | None = None
        # From a press on a movable bar to the release, even after Escape, the chart must not pan.
        self._holding = False
        self._double_click = False
        self._scrolling = QTimer(self, interval=30)
        self._scrolling.timeout.connect(self._scroll)
        self.enabled = True
        self.objective = DEFAULT_OBJECTIVE
        self.selected: int | None = None
        self.drag: Drag | None = None
        canvas.overlays.append(self._paint)
        canvas.box.sigRangeChanged.connect(self._aim)
        canvas.installEventFilter(self)
        canvas.viewport().installEventFilter(self)

    def cancel(self) -> None:
        self._pressed = None
        if self.drag:
            self.drag = None
            self._scrolling.stop()
            self._canvas.set_cursor(None)
            self._canvas.viewport().update()
            self.changed.emit()

    def _is_dragging(self) -> bool:
        return self.drag is not None

    def _take(self, event: QMouseEvent) -> bool:
        kind, point = event.type(), event.position()
        if kind == QEvent.Type.MouseMove:
            if self._holding and event.buttons() & Qt.MouseButton.LeftButton:
                self._follow(point)
                return True
            bar = None if event.buttons() else self._bar_at(point)
            self._canvas.set_cursor(Qt.CursorShape.SizeAllCursor if bar and self._may_move(bar) else None)
        elif event.button() != Qt.MouseButton.LeftButton:
            self.cancel()
        elif kind == QEvent.Type.MouseButtonRelease:
            self._release()
        else:
            bar = self._bar_at(point)
            self._pressed, self._holding = (point, bar) if bar else None, bar is not None
            # A drag that follows a click at once arrives as a double click, so fitting waits for the release.
            self._double_click = kind == QEvent.Type.MouseButtonDblClick
            return self._holding and self._double_click
        return False

    def _bar_at(self, point: QPointF) -> Bar | None:
        """The bar that a drag from here would take hold of."""
        page, box = self._canvas.page, self._canvas.box
        bar = page.bar_at(point, box.region) if page and self.enabled else None
        return (
            bar
            if page and bar and (not box.zoomed or page.geometry.product_of(bar) == self.selected)
            else None
        )

    def _may_move(self, bar: Bar) -> bool:
        assert self._canvas.page
        return not self._canvas.page.geometry.is_fixed(bar)

    def _follow(self, point: QPointF) -> None:
        if self._pressed and is_drag(self._pressed[0], point):
            bar, self._pressed = self._pressed[1], None
            self._begin(bar, point)
        if self.drag:
            self.drag.pointer = point
            self._aim()

    def _begin(self, bar: Bar, point: QPointF) -> None:
        assert self._canvas.page
        geometry = self._canvas.page.geometry
        if geometry.is_fixed(bar):
            self.refused.emit(bar)
            return
        move = move_of(geometry, bar)
        self.drag = Drag(bar, move, point, move.home, geometry.schedule)
        self._canvas.point_at(None)
        self._canvas.set_cursor(Qt.CursorShape.ClosedHandCursor)
        self._scrolling.start()
        self.changed.emit()

    def _aim(self) -> None:
        drag, page = self.drag, self._canvas.page
        if not (drag and page):
            return
        place = drag.move.home
        if page.rect.contains(drag.pointer):
            time, y = page.chart_point(drag.pointer, self._canvas.box.region)
            place = nearest_place(drag.move, page.geometry, drag.bar, time, y)
        if place != drag.place:
            # A plan that would run past the limit of years is no place to go.
            with suppress(InputError):
                drag.place, drag.outcome = place, drag.move.to(place)
            self.changed.emit()
        self._canvas.viewport().update()

    def _release(self) -> None:
        drag = self.drag
        if self._pressed and self._double_click:
            self._canvas.box.fit()
        self._holding = False
        self.cancel()
        if drag and drag.place != drag.move.home:
            self.dropped.emit(drag)

    def _scroll(self) -> None:
        drag, page, box = self.drag, self._canvas.page, self._canvas.box
        if not (drag and page and box.zoomed and page.rect.contains(drag.pointer)):
            return
        inner, (x, y) = page.shop.adjusted(_EDGE, 0, -_EDGE, 0), (drag.pointer.x(), drag.pointer.y())
        across = (x > inner.right()) - (x < inner.left())
        down = (y > inner.bottom()) - (y < inner.top()) if isinstance(drag.bar, Operation) else 0
        if across or down:
            box.pan_by(across * _SCROLL_STEP, down * 2 * _SCROLL_STEP)

    def _paint(self, painter: QPainter, page: GanttPage, region: Region, colors: ChartColors) -> None:
        if drag := self.drag:
            before, after = (each.value(self.objective) for each in (drag.move.schedule, drag.outcome))
            paint_places(painter, page, region, colors, drag.move, drag.place)
            paint_held(painter, page, region, colors, drag.bar, drag.pointer)
            ink = colors.good if after < before else colors.bad if after > before else colors.text
            text = change_text(self.objective, drag.move.schedule, drag.outcome)
            top, height = page.assembly.top(), page.assembly.height()
            if drag.place.factory is not None:
                top = page.y_of(page.geometry.top_of(drag.place.factory), region)
                height = page.geometry.machines * page.row_height(region)
            paint_badge(painter, page.rect, colors, QRectF(drag.pointer.x(), top, 0, height), text, ink)
