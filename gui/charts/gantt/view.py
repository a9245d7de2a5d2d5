"""The live Gantt chart."""

from PySide6.QtCore import QEvent, QRectF, QSignalBlocker, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QGridLayout, QScrollBar, QWidget

from core.model.schedule import Schedule
from gui.charts.gantt.canvas import ZOOM_STEP, GanttCanvas
from gui.charts.gantt.geometry import Bar, GanttGeometry
from gui.charts.style import ChartColors, scaled_font
from gui.text.display import plain_label

_SCROLL_STEPS = 1_000_000
# The sketch in the empty chart: each bar's left, row and width.
_SKETCH = ((0, 0, 30), (33, 0, 44), (16, 1, 38), (57, 1, 36), (42, 2, 26), (71, 2, 45))


class GanttView(QWidget):
    """The wheel zooms, a drag pans and a double click fits; so do +, -, the arrow keys and Home."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.canvas = GanttCanvas()
        self.canvas.setAccessibleName(self.tr("Gantt chart"))
        self.banner = plain_label()
        self.banner.hide()
        self.banner.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.banner.setWordWrap(True)
        self.banner.setMargin(5)
        self.time_bar = QScrollBar(Qt.Orientation.Horizontal)
        self.row_bar = QScrollBar(Qt.Orientation.Vertical)
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.banner, 0, 0, 1, 2)
        layout.addWidget(self.canvas, 1, 0)
        layout.addWidget(self.row_bar, 1, 1)
        layout.addWidget(self.time_bar, 2, 0)
        layout.setRowStretch(1, 1)
        self.setMinimumSize(280, 140)
        self.canvas.box.sigRangeChanged.connect(self._place_scroll_bars)
        self.time_bar.valueChanged.connect(self._scroll_time)
        self.row_bar.valueChanged.connect(self._scroll_rows)
        self.show_schedule(None)

    @property
    def schedule(self) -> Schedule | None:
        return self.canvas.page.geometry.schedule if self.canvas.page else None

    def show_schedule(self, schedule: Schedule | None, frozen: int = 0, horizon: float = 0.0) -> None:
        """The axis runs at least to `horizon`. The zoom is kept while the shop's size and the tick stay."""
        shown = self.schedule
        if schedule is None or (shown is not None and _shape(shown) != _shape(schedule)):
            self.canvas.clear()
        page = self.canvas.page
        if schedule is not None:
            new, old = GanttGeometry(schedule, frozen, horizon), page and page.geometry
            if not (old and schedule is shown and (frozen, new.horizon) == (old.frozen, old.horizon)):
                self.canvas.show_geometry(new)
        self.canvas.setVisible(schedule is not None)
        self._place_scroll_bars()

    def show_notice(self, text: str) -> None:
        """In a banner above the chart, which an empty text hides."""
        if text != self.banner.text():
            self.banner.setText(text)
            self.banner.setVisible(bool(text))
            self.update()

    def bring_into_view(self, bar: Bar) -> None:
        """Pan a zoomed chart, if the bar is out of sight."""
        page, box = self.canvas.page, self.canvas.box
        if page and box.zoomed and page.rect_of(bar, box.region).isNull():
            region, (factory, machine) = box.region, page.geometry.resource_of(bar)
            down = (
                0
                if factory is None
                else page.geometry.top_of(factory, machine) - (region.top + region.bottom) / 2
            )
            box.translateBy(x=page.geometry.times_of(bar)[0] - (region.start + region.end) / 2, y=down)

    def fit(self) -> None:
        self.canvas.box.fit()

    def zoom_in(self) -> None:
        self._zoom_by(ZOOM_STEP)

    def zoom_out(self) -> None:
        self._zoom_by(1 / ZOOM_STEP)

    def sizeHint(self) -> QSize:
        return QSize(1000, 330)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colors = ChartColors.from_palette(self.palette())
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colors.background)
            if self.schedule is None:
                self._paint_placeholder(painter, colors)
            elif self.banner.text():
                painter.fillRect(self.banner.geometry(), colors.notice)

    def _paint_placeholder(self, painter: QPainter, colors: ChartColors) -> None:
        left, top = self.width() / 2 - 58, self.height() / 2 - 56
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        for index, (x, row, width) in enumerate(_SKETCH):
            painter.setBrush(colors.grid if index % 2 else colors.rule)
            painter.drawRoundedRect(QRectF(left + x, top + 15 * row, width, 11), 2.5, 2.5)
        flags = Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap
        box = QRectF(12, top + 56, self.width() - 24, self.height())
        painter.setPen(colors.text)
        painter.setFont(scaled_font(self.font(), 1.15, bold=True))
        painter.drawText(box, flags, self.tr("No schedule yet"))
        box.translate(0, painter.fontMetrics().height() + 4)
        painter.setPen(colors.muted)
        painter.setFont(self.font())
        painter.drawText(box, flags, self.tr("Press Run to see where and when each job is made."))

    def _zoom_by(self, factor: float) -> None:
        # A view at an edge stays there, since the middle of a chart is often idle.
        if self.schedule is not None:
            region = self.canvas.box.region
            self.canvas.box.zoom_by(factor, 0.5 if region.start > 0 else 0, 0.5 if region.top > 0 else 0)

    def _place_scroll_bars(self) -> None:
        region, whole = self.canvas.box.region, self.canvas.box.whole
        for bar, first, last, total in (
            (self.time_bar, region.start, region.end, whole.end),
            (self.row_bar, region.top, region.bottom, whole.bottom),
        ):
            page = max(1, min(_SCROLL_STEPS, round((last - first) / total * _SCROLL_STEPS)))
            with QSignalBlocker(bar):
                bar.setRange(0, _SCROLL_STEPS - page)
                bar.setPageStep(page)
                bar.setSingleStep(max(1, page // 20))
                bar.setValue(round(min(1.0, first / total) * _SCROLL_STEPS))
            bar.setVisible(self.schedule is not None and page < _SCROLL_STEPS)

    def _scroll_time(self, value: int) -> None:
        box = self.canvas.box
        box.translateBy(x=value / _SCROLL_STEPS * box.whole.end - box.region.start)

    def _scroll_rows(self, value: int) -> None:
        box = self.canvas.box
        box.translateBy(y=value / _SCROLL_STEPS * box.whole.bottom - box.region.top)


def _shape(schedule: Schedule) -> tuple[int, ...]:
    instance = schedule.instance
    return instance.jobs, instance.machines, instance.factories, instance.scale
