"""Paints rows of bars: as shapes where they are few, else as an image, whose cost is set by its size."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QImage, QPainter

from gui.charts.gantt.geometry import Bars
from gui.charts.gantt.labels import NARROWEST_LABEL, SMALLEST_TEXT, Labeller
from gui.charts.gantt.raster import scan
from gui.charts.patterns import SMALLEST_PATTERNED, paint_patterns
from gui.look.colors import text_color_on

_NARROWEST_PARTED = 3
_MOST_ROUNDED = 600


@dataclass(frozen=True)
class BarPainter:
    """Paints the time from `start` to `end` across `area`. `colors`, `names` and `patterns` are by item.

    `tops` has the top of the bars of each row on the page, and all are `height` high. `ratio` is the number
    of device pixels to one unit of the page.
    """

    area: QRectF
    start: float
    end: float
    tops: NDArray[np.float64]
    height: float
    colors: NDArray[np.uint32]
    patterns: NDArray[np.int64]
    names: Sequence[str]
    font: QFont
    ratio: float
    turn_names: bool

    def paint_paused(
        self, painter: QPainter, pieces: Bars, pauses: Bars, bar_of: NDArray[np.int64], most_shapes: int
    ) -> None:
        """Bars in pieces, which a thin line joins across each pause. The longest piece in view is named."""
        if not len(pauses.items):
            self.paint(painter, pieces, most_shapes)
            return
        if self.height >= SMALLEST_PATTERNED:
            self._lowered(2)._paint_plain(painter, pauses, most_shapes)
        named = pieces
        if self.height >= SMALLEST_TEXT:
            widths = self._x(pieces.ends, 0) - self._x(pieces.starts, 0)
            wide = np.flatnonzero(widths >= NARROWEST_LABEL)
            wide = wide[np.argsort(-widths[wide])]
            longest = wide[np.unique(bar_of[wide], return_index=True)[1]]
            named = pieces.part(longest)
        self.paint(painter, pieces, most_shapes, named)

    def paint_low(self, painter: QPainter, bars: Bars, color: QColor, most_shapes: int) -> None:
        """Plain bars of one colour and less than half the height, for what is not work on a job."""
        low = replace(
            self._lowered(self.height * 0.4), colors=np.full_like(self.colors, color.rgb() & 0xFFFFFF)
        )
        low._paint_plain(painter, bars, most_shapes)

    def _lowered(self, height: float) -> "BarPainter":
        return replace(self, tops=self.tops + (self.height - height) / 2, height=height)

    def _paint_plain(self, painter: QPainter, bars: Bars, most_shapes: int) -> None:
        plain = replace(self, patterns=np.zeros_like(self.patterns))
        plain.paint(painter, bars, most_shapes, bars.part(slice(0)))

    def paint(self, painter: QPainter, bars: Bars, most_shapes: int, named: Bars | None = None) -> None:
        """`named` are those that may bear their names, by default all."""
        count = len(bars.items)
        if not count:
            return
        painter.save()
        # Wider than the area, so that a mark at its very edge shows whole.
        painter.setClipRect(self.area.adjusted(-1, 0, 1, 0), Qt.ClipOperation.IntersectClip)
        if count <= most_shapes:
            self._paint_shapes(painter, bars, rounded=count <= _MOST_ROUNDED and self.height >= 8)
        else:
            self._paint_image(painter, bars)
        if self.height >= SMALLEST_PATTERNED:
            paint_patterns(painter, self._boxes(bars), self.colors[bars.items], self.patterns[bars.items])
        if self.height >= SMALLEST_TEXT:
            self._paint_labels(painter, bars if named is None else named)
        painter.restore()

    def _x(self, times: NDArray[np.float64], overhang: float) -> NDArray[np.float64]:
        width = self.area.width()
        across = (times - self.start) * (width / (self.end - self.start))
        return self.area.left() + np.minimum(np.maximum(across, -overhang), width + overhang)

    def _snap(self, places: NDArray[np.float64]) -> NDArray[np.float64]:
        return np.rint(places * self.ratio) / self.ratio

    def _boxes(self, bars: Bars) -> NDArray[np.float64]:
        """Each bar's left, top, width and height."""
        tops, bottoms = self._snap(self.tops)[bars.rows], self._snap(self.tops + self.height)[bars.rows]
        lefts = self._snap(self._x(bars.starts, 8))
        widths = self._snap(self._x(bars.ends, 8)) - lefts
        pixel = 1 / self.ratio
        parted = (widths >= _NARROWEST_PARTED) & (bottoms - tops >= _NARROWEST_PARTED)
        widths = np.maximum(widths - parted * pixel, pixel)
        return np.column_stack([lefts, tops, widths, np.maximum(bottoms - tops, pixel)])

    def _paint_shapes(self, painter: QPainter, bars: Bars, rounded: bool) -> None:
        boxes, colors, instant = self._boxes(bars), self.colors[bars.items], bars.starts == bars.ends
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, rounded)
        by_color: dict[int, list[QRectF]] = {}
        for color, box in zip(colors[~instant].tolist(), boxes[~instant].tolist(), strict=True):
            by_color.setdefault(color, []).append(QRectF(*box))
        for color in sorted(by_color):
            painter.setBrush(QColor(color))
            if rounded:
                for rect in by_color[color]:
                    painter.drawRoundedRect(rect, 2, 2)
            else:
                painter.drawRects(by_color[color])
        # Work of no length still takes its turn, so it gets a short pin.
        for color, (x, y, _, height) in zip(colors[instant].tolist(), boxes[instant].tolist(), strict=True):
            painter.fillRect(QRectF(x - 1, y + height / 4, 2, height / 2), QColor(color).darker(125))

    def _paint_image(self, painter: QPainter, bars: Bars) -> None:
        across, height = round(self.area.width() * self.ratio), round(self.area.height() * self.ratio)
        scale = across / (self.end - self.start)
        lefts, rights = (bars.starts - self.start) * scale, (bars.ends - self.start) * scale
        # Machines often finish long before assembly does, which leaves most of a row empty.
        width = min(max(1, math.ceil(rights.max())), across)
        parted = _NARROWEST_PARTED * self.ratio if self.height >= _NARROWEST_PARTED else math.inf
        lines = scan(lefts, rights, bars.rows, self.colors[bars.items], width, parted)
        image = QImage(lines.data, width, len(lines), QImage.Format.Format_ARGB32)
        image = image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)
        lines = np.frombuffer(image.constBits(), np.uint32).reshape(lines.shape)
        pixels = np.zeros((height, width), np.uint32)
        for row in np.flatnonzero(np.bincount(bars.rows)).tolist():
            top = (float(self.tops[row]) - self.area.top()) * self.ratio
            bottom = max(round(top + self.height * self.ratio), round(top) + 1)
            pixels[max(0, round(top)) : max(0, bottom)] = lines[row]
        target = self.area.adjusted(0, 0, self.area.width() * (width / across - 1), 0)
        painter.drawImage(target, QImage(pixels.data, width, height, image.format()))

    def _paint_labels(self, painter: QPainter, bars: Bars) -> None:
        labeller = Labeller(self.font, self.height, self.turn_names)
        lefts, rights = self._x(bars.starts, 0), self._x(bars.ends, 0)
        wide = rights - lefts >= NARROWEST_LABEL
        columns = (array[wide].tolist() for array in (bars.items, lefts, rights, self.tops[bars.rows]))
        for item, left, right, top in zip(*columns, strict=True):
            centre = QPointF((left + right) / 2, top + self.height / 2)
            labeller.write(painter, self.names[item], centre, right - left, _ink(int(self.colors[item])))


@lru_cache(maxsize=1024)
def _ink(rgb: int) -> QColor:
    return text_color_on(QColor(rgb))
