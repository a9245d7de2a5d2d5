"""A week's working hours, which are opened and closed by dragging."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QApplication, QWidget

from core.editing.shifts import Span, day_spans
from core.model.calendars import Shift
from core.model.clock import DAY
from gui.editor.plant.tables import day_names

_STEP = 1800  # Seconds.
_STEPS = DAY // _STEP
_MARGIN = 10
_Align = Qt.AlignmentFlag


class WeekGrid(QWidget):
    """A drag that begins on closed time makes a shift, and one that begins on a shift closes time."""

    dragged = Signal(object, int, int, bool)  # The days, from which second, to which, and whether to work.

    def __init__(self) -> None:
        super().__init__()
        self._spans: list[Span] = []
        # The day and the half hour where a drag began, and where it is.
        self._drag: tuple[tuple[int, int], tuple[int, int]] | None = None
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.setAccessibleName(self.tr("Shifts of the week"))
        self.setToolTip(
            self.tr("Drag across days and hours to add a shift. Drag on a shift to take hours away.")
        )

    def show_shifts(self, shifts: Sequence[Shift]) -> None:
        self._spans, self._drag = day_spans(shifts), None
        self.update()

    def minimumSizeHint(self) -> QSize:
        return QSize(240, 8 * self.fontMetrics().height() + 6)

    def rect_of(self, span: Span) -> QRectF:
        area = self._area()
        second, row = area.width() / DAY, area.height() / 7
        return QRectF(
            area.left() + span.begin * second,
            area.top() + span.day * row,
            (span.end - span.begin) * second,
            row,
        )

    def mousePressEvent(self, event: QMouseEvent) -> None:
        begins = event.button() == Qt.MouseButton.LeftButton and self._area().contains(event.position())
        cell = self._cell_at(event.position())
        self._drag = (cell, cell) if begins else None
        self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._drag:
            self._drag = self._drag[0], self._cell_at(event.position())
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)
        if self._drag:
            marked, self._drag = self._marked(), None
            self.dragged.emit(*marked)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._drag = None
            self.update()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        palette, area = QApplication.palette(), self._area()
        with QPainter(self) as painter:
            font = self.font()
            font.setPointSizeF(font.pointSizeF() * 0.88)
            painter.setFont(font)
            painter.fillRect(self.rect(), palette.base())
            for day, name in enumerate(day_names()):
                row = self.rect_of(Span(day, 0, DAY))
                painter.fillRect(row.adjusted(0, 1, 0, -1), palette.window())
                painter.setPen(palette.placeholderText().color())
                painter.drawText(
                    QRectF(_MARGIN, row.top(), area.left(), row.height()), _Align.AlignVCenter, name
                )
            for hour in range(0, 25, 2):
                x = round(area.left() + area.width() * hour / 24)
                painter.setPen(palette.mid().color())
                painter.drawLine(QPointF(x, area.top()), QPointF(x, area.bottom() - 1))
                painter.setPen(palette.placeholderText().color())
                painter.drawText(QRectF(x - 15, 0, 30, area.top()), _Align.AlignCenter, str(hour))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(palette.highlight())
            for span in self._spans:
                painter.drawRoundedRect(self.rect_of(span).adjusted(1, 1.5, -0.5, -1.5), 2, 2)
            if self._drag:
                self._paint_drag(painter)

    def _paint_drag(self, painter: QPainter) -> None:
        (days, begin, end, working), palette = self._marked(), QApplication.palette()
        fill = (palette.highlight() if working else palette.base()).color()
        fill.setAlphaF(0.7)
        painter.setBrush(fill)
        painter.setPen(QPen(palette.text().color(), 1))
        rect = self.rect_of(Span(days[0], begin, end)) | self.rect_of(Span(days[-1], begin, end))
        painter.drawRect(rect)
        heading = QRectF(0, 0, self.width(), self._area().top() - 1)
        painter.fillRect(heading, palette.base())
        hours = "–".join(f"{second // 3600:02}:{second // 60 % 60:02}" for second in (begin, end))
        text = self.tr("Work {0}") if working else self.tr("Close {0}")
        painter.drawText(heading, _Align.AlignCenter, text.format(hours))

    def _marked(self) -> tuple[range, int, int, bool]:
        assert self._drag
        (day, step), _ = self._drag
        days, steps = map(sorted, zip(*self._drag, strict=True))
        middle = (step + 0.5) * _STEP
        on_shift = any(span.day == day and span.begin <= middle < span.end for span in self._spans)
        return range(days[0], days[1] + 1), steps[0] * _STEP, (steps[1] + 1) * _STEP, not on_shift

    def _area(self) -> QRectF:
        metrics = self.fontMetrics()
        left = _MARGIN + max(map(metrics.horizontalAdvance, day_names())) + 4
        return QRectF(self.rect()).adjusted(left, metrics.height(), -_MARGIN - 2, -6)

    def _cell_at(self, point: QPointF) -> tuple[int, int]:
        area = self._area()
        day = int((point.y() - area.top()) / area.height() * 7)
        step = int((point.x() - area.left()) / area.width() * _STEPS)
        return min(max(day, 0), 6), min(max(step, 0), _STEPS - 1)
