"""The plot of a run's values over time."""

import math

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QMouseEvent, QPainter, QPen

from core.model.times import Time
from gui.charts.convergence.curves import Points, ValueScale, readable_scale, tick_text
from gui.charts.style import ChartColors, mix, round_step, scaled_font

_LEGEND_HEIGHT = 18
_MOST_TICKS = 12


class _Axis(pg.AxisItem):
    """Round values, written in full and never crowded."""

    def __init__(self, side: str, pixels_apart: int, unit: str = "{}") -> None:
        super().__init__(side, maxTickLength=0)
        self._pixels_apart, self._unit = pixels_apart, unit
        self.setStyle(maxTickLevel=0, tickAlpha=255, hideOverlappingLabels=12)

    def tickSpacing(self, low: float, high: float, size: float) -> list[tuple[float, float]]:
        if high == low or size <= 0:
            return []
        return [(round_step(abs(high - low) * max(self._pixels_apart / size, 1 / _MOST_TICKS)), 0)]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [self._unit.format(tick_text(value, spacing)) for value in values]


class _ValueAxis(_Axis):
    """A compressed band gets one label, at its far end."""

    def __init__(self) -> None:
        super().__init__("left", 18)
        self._true_span = -math.inf, math.inf
        self._ends: dict[float, str] = {}
        self.time_unit = ""

    def show_scale(self, scale: ValueScale) -> None:
        self._true_span, self._ends = scale.true_span, scale.far_ends
        self.show_unit(self.time_unit)

    def show_unit(self, unit: str) -> None:
        self.time_unit = unit
        self.picture = None
        self.update()

    def boundingRect(self) -> QRectF:
        """A label that sticks out of this is dropped, as those at the ends of a low plot would be."""
        rect: QRectF = super().boundingRect()
        return rect.adjusted(0, -8, 0, 8)

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float, list[float]]]:
        first, last = self._true_span
        ends = [height for height in self._ends if low <= height <= high]
        return [
            (spacing, [value for value in values if first <= value <= last] + ends)
            for spacing, values in super().tickValues(low, high, size)
        ]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        texts = super().tickStrings(values, scale, spacing)
        texts = [self._ends.get(value, text) for value, text in zip(values, texts, strict=True)]
        return [f"{text} {self.time_unit}".rstrip() for text in texts]


class ConvergencePlot(pg.PlotWidget):
    """Follows the run until the user zooms or pans, and again after `fit` or a double click."""

    # The base class sends events before __init__ is through.
    _built = False

    def __init__(self, seconds_format: str, legend: tuple[str, str, str, str]) -> None:
        axes = {"left": _ValueAxis(), "bottom": _Axis("bottom", 60, seconds_format)}
        super().__init__(background=None, axisItems=axes, enableMenu=False)
        self._legend = legend
        self._following = True
        self._ranges: tuple[tuple[float, float], tuple[float, float]] | None = None
        self.current = pg.PlotCurveItem(antialias=True)
        self.best = pg.PlotCurveItem(antialias=True)
        for curve in (self.current, self.best):
            # Qt takes a fifth of a second to stroke a jagged line as one wide path.
            curve.setSegmentedLineMode("on")
        self.bound = pg.InfiniteLine(angle=0)
        self._bands = [
            pg.LinearRegionItem(orientation="horizontal", movable=False, pen=pg.mkPen(None)) for _ in range(2)
        ]
        for item in (*self._bands, self.current, self.bound, self.best):
            self.addItem(item)
        self.plotItem.hideButtons()
        self.plotItem.showGrid(y=True, alpha=1.0)
        self.plotItem.layout.setContentsMargins(6, _LEGEND_HEIGHT, 16, 4)
        for axis in axes.values():
            axis.setZValue(-1000)
        box = self.plotItem.vb
        box.disableAutoRange()
        box.setLimits(minXRange=1e-3, minYRange=1e-3)
        box.sigRangeChangedManually.connect(self._stop_following)
        # A dropped file is the window's business.
        self.setAcceptDrops(False)
        self._built = True
        self._restyle()
        self.show_message("")

    def show_message(self, text: str) -> None:
        """Show this in place of the curves."""
        self.message = text
        self._ranges, self._following = None, True
        self.best.setData([], [])
        self.current.setData([], [])
        self.plotItem.hide()
        self.viewport().update()

    def show_curves(self, best: Points, current: Points, bound: Time | None) -> None:
        scale = readable_scale(best, current, bound)
        self.best.setData(best[:, 0], scale.heights(best[:, 1]))
        self.current.setData(current[:, 0], scale.heights(current[:, 1]))
        self.bound.setVisible(bound is not None)
        self.bound.setValue(float(scale.heights(float(bound or 0))))
        self.plotItem.getAxis("left").show_scale(scale)
        bottom, top = scale.view
        regions = (bottom, scale.low), (scale.high, top)
        for band, region, room in zip(
            self._bands, regions, (scale.room_below, scale.room_above), strict=True
        ):
            band.setRegion(region)
            band.setVisible(room > 0)
        self.message = ""
        end = best[-1, 0] or 1.0
        # A little room, or the first and last ticks would be lost.
        self._ranges = (-0.005 * end, 1.005 * end), scale.view
        self.plotItem.vb.setLimits(xMin=self._ranges[0][0])
        self.plotItem.show()
        if self._following:
            self.fit()
        self.viewport().update()

    def show_unit(self, unit: str) -> None:
        """The unit of the values, which may be empty."""
        if unit != (axis := self.plotItem.getAxis("left")).time_unit:
            axis.show_unit(unit)

    def fit(self) -> None:
        self._following = True
        if self._ranges is not None:
            self.plotItem.vb.setRange(xRange=self._ranges[0], yRange=self._ranges[1], padding=0)
            # Left until painting, this would cause a second paint.
            self.scene().prepareForPaint()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.fit()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if self._built and event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange):
            self._restyle()

    def drawForeground(self, painter: QPainter, _: QRectF) -> None:
        painter.save()
        if self._ranges is None:
            painter.setFont(self.font())
            painter.setPen(self._colors.muted)
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(self.rect().adjusted(16, 0, -16, -8), flags, self.message)
        else:
            self._paint_legend(painter)
        painter.restore()

    def _paint_legend(self, painter: QPainter) -> None:
        """In a line above the plot, where it hides no curve."""
        painter.setFont(scaled_font(self.font(), 0.88))
        metrics, right, middle = QFontMetricsF(painter.font()), self.width() - 16, _LEGEND_HEIGHT // 2
        shown = (
            True,
            len(self.current.getData()[0]) > 0,
            self.bound.isVisible(),
            any(band.isVisible() for band in self._bands),
        )
        for name, pen, visible in reversed(list(zip(self._legend, self._pens, shown, strict=True))):
            if visible:
                right -= math.ceil(metrics.horizontalAdvance(name))
                painter.setPen(self._colors.muted)
                painter.drawText(right, round(middle + metrics.capHeight() / 2), name)
                painter.setPen(pen)
                painter.drawLine(right - 22, middle, right - 6, middle)
                right -= 36

    def _stop_following(self) -> None:
        self._following = False

    def _restyle(self) -> None:
        self._colors = colors = ChartColors.from_palette(self.palette())
        # Widths are in device pixels. One pixel is much the quickest, so the busy curve gets it.
        ratio = self.devicePixelRatioF()
        self._pens: tuple[QPen, ...] = (
            pg.mkPen(colors.accent, width=2 * ratio),
            pg.mkPen(mix(colors.rule, colors.muted, min(1.0, 0.3 * ratio)), width=1),
            pg.mkPen(colors.good, width=ratio, style=Qt.PenStyle.DashLine),
            QPen(mix(colors.background, colors.muted, 0.2), 9, c=Qt.PenCapStyle.FlatCap),
        )
        shade = QColor(colors.muted)
        shade.setAlphaF(0.11)
        for band in self._bands:
            band.setBrush(shade)
        for item, pen in zip((self.best, self.current, self.bound), self._pens[:3], strict=True):
            item.setPen(pen)
        self.setBackground(colors.background)
        for side, line in (("left", None), ("bottom", colors.rule)):
            axis = self.plotItem.getAxis(side)
            axis.setPen(pg.mkPen(line))
            axis.setTickPen(colors.grid)
            axis.setTextPen(colors.muted)
            axis.setTickFont(scaled_font(self.font(), 0.88))
