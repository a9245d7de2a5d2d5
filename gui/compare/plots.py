"""Plots of several series, whose points can be picked with the mouse or the arrow keys."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pyqtgraph as pg
from pyqtgraph.graphicsItems.ScatterPlotItem import drawSymbol
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QIcon, QKeyEvent, QMouseEvent, QPainter, QPixmap

from gui.charts.convergence.curves import Points, readable_scale
from gui.charts.convergence.plot import ConvergencePlot
from gui.charts.style import ChartColors, scaled_font

# Seven colours and five shapes, so that hue alone never has to tell two series apart.
_COLORS = (0x3A76C2, 0xE08A2B, 0x45A86B, 0xCB4B4B, 0x9160BE, 0x3FAAB5, 0xD577A5)
_SYMBOLS = "ostd+"
_CLICK_SLIP = 4
_NO_POINTS = np.empty((0, 2))
_STEP_KEYS: dict[int, int] = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}


@dataclass(frozen=True)
class Series:
    """`look` chooses the colour and the shape. `dots` are the points that can be picked."""

    look: int
    line: Points
    dots: Points


def marker(look: int) -> QIcon:
    """A series' dot, as a legend shows it."""
    picture = QPixmap(32, 32)
    picture.fill(Qt.GlobalColor.transparent)
    color, symbol = _style(look)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(16, 16)
        drawSymbol(painter, symbol, 24, pg.mkPen("w", width=2), pg.mkBrush(color))
    icon = QIcon(picture)
    icon.addPixmap(picture, QIcon.Mode.Selected)
    return icon


def _style(look: int) -> tuple[QColor, str]:
    return QColor(_COLORS[look % len(_COLORS)]), _SYMBOLS[look % len(_SYMBOLS)]


class SeriesPlot(ConvergencePlot):
    """A click picks the nearest dot. `caption` stands above the plot."""

    picked = Signal(int, int)  # The series, and its dot.

    def __init__(self, across: str, name: str) -> None:
        super().__init__(across, ("", "", "", ""))
        self.setAccessibleName(name)
        self.caption = ""
        self._items: list[pg.PlotCurveItem | pg.ScatterPlotItem] = []
        self._dots: list[Points] = []
        self._marked: tuple[int, int] | None = None
        self._pressed = QPointF()
        self.best.hide()

    def show_series(self, series: Sequence[Series], outline: Points) -> None:
        """The axes are those that a single run with the curve `outline` would get."""
        self._clear_series()
        self.show_curves(outline, _NO_POINTS, None)
        scale = readable_scale(outline, _NO_POINTS, None)
        for one in series:
            line, dots = (np.column_stack([p[:, 0], scale.heights(p[:, 1])]) for p in (one.line, one.dots))
            color, symbol = _style(one.look)
            pen = pg.mkPen(color, width=1.5 * self.devicePixelRatioF())
            curve = pg.PlotCurveItem(*line.T, pen=pen, antialias=True)
            curve.setSegmentedLineMode("on")
            self._items += [curve, pg.ScatterPlotItem(*dots.T, symbol=symbol, size=7, brush=color, pen=None)]
            self._dots.append(dots)
        for item in self._items:
            self.addItem(item)

    def show_no_series(self, message: str) -> None:
        self._clear_series()
        self.show_message(message)

    def mark(self, dot: tuple[int, int] | None) -> None:
        """Ring this dot of this series, and bring the series to the front."""
        self._marked = dot
        for number, item in enumerate(self._items):
            item.setZValue(int(dot is not None and number // 2 == dot[0]))
        self.viewport().update()

    def place_of(self, series: int, dot: int) -> QPointF:
        scene = self.plotItem.vb.mapViewToScene(QPointF(*self._dots[series][dot]))
        return QPointF(self.mapFromScene(scene))

    def drawForeground(self, painter: QPainter, rect: QRectF) -> None:
        if self.message or not self._built:
            super().drawForeground(painter, rect)
            return
        colors = ChartColors.from_palette(self.palette())
        painter.save()
        painter.setFont(scaled_font(self.font(), 0.88))
        painter.setPen(colors.muted)
        room = self.width() - 20
        caption = painter.fontMetrics().elidedText(self.caption, Qt.TextElideMode.ElideRight, room)
        painter.drawText(QRectF(10, 0, room, 18), Qt.AlignmentFlag.AlignVCenter, caption)
        if self._marked and self.plotItem.vb.sceneBoundingRect().contains(at := self.place_of(*self._marked)):
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(pg.mkPen(colors.text, width=1.5))
            painter.drawEllipse(at, 7, 7)
        painter.restore()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed = event.position()
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        dragged = (event.position() - self._pressed).manhattanLength() > _CLICK_SLIP
        if event.button() == Qt.MouseButton.LeftButton and self._dots and not dragged:
            self.picked.emit(*self.dot_at(event.position()))

    def dot_at(self, point: QPointF) -> tuple[int, int]:
        places = [(series, dot) for series, dots in enumerate(self._dots) for dot in range(len(dots))]
        return min(places, key=lambda place: _distance(self.place_of(*place), point))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self._marked and event.key() in _STEP_KEYS:
            series, dot = self._marked
            self.picked.emit(series, max(0, min(dot + _STEP_KEYS[event.key()], len(self._dots[series]) - 1)))
        else:
            event.ignore()

    def _clear_series(self) -> None:
        for item in self._items:
            self.removeItem(item)
        self._items, self._dots, self._marked = [], [], None


class StepPlot(SeriesPlot):
    """Each dot's value holds until the next dot, so a click on a step picks the dot that began it."""

    def dot_at(self, point: QPointF) -> tuple[int, int]:
        distances = {}
        for series, dots in enumerate(self._dots):
            places = [self.place_of(series, dot) for dot in range(len(dots))]
            end = self._items[2 * series].getData()[0][-1]
            ends = [*(p.x() for p in places[1:]), self.plotItem.vb.mapViewToScene(QPointF(end, 0)).x()]
            for dot, (place, right) in enumerate(zip(places, ends, strict=True)):
                nearest = QPointF(max(place.x(), min(point.x(), right)), place.y())
                # A dot wins against a step that passes by it.
                distances[series, dot] = min(_distance(place, point), _distance(nearest, point) + _CLICK_SLIP)
        front = self._marked[0] if self._marked else None
        return min(distances, key=lambda place: (distances[place], place[0] != front))


class CountPlot(SeriesPlot):
    """One value for each whole number."""

    _counts = range(1, 2)

    def show_counts(self, counts: range, points: Points) -> None:
        self._counts = counts
        ticks = [(count, str(count)) for count in counts[:: 1 + len(counts) // 12]]
        self.plotItem.getAxis("bottom").setTicks([ticks])
        most, least = points[:, 1].max(), points[:, 1].min()
        self.show_series([Series(0, points, points)], np.array([(counts[-1], most), (counts[-1], least)]))

    def fit(self) -> None:
        super().fit()
        self.plotItem.vb.setXRange(self._counts[0] - 0.3, self._counts[-1] + 0.3, padding=0)


def _distance(first: QPointF, second: QPointF) -> float:
    return float(np.hypot(first.x() - second.x(), first.y() - second.y()))
