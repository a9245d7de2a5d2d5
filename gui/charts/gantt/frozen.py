"""How frozen work looks: pale bars on a tinted area, with a line at its end and a padlock."""

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from gui.charts.style import ChartColors, mix

_TINT = 0xB4C4D4
LOCK_WIDTH = 10


def frozen_colors(rgb: NDArray[np.uint32]) -> NDArray[np.uint32]:
    """The colours of frozen bars: pale, yet still each product's own."""
    shifts = np.array([16, 8, 0])
    channels = (2 * (rgb[:, None] >> shifts & 0xFF) + 3 * (_TINT >> shifts & 0xFF)) // 5
    return (channels << shifts).sum(axis=1).astype(np.uint32)


def paint_frozen_area(painter: QPainter, rects: list[QRectF], colors: ChartColors) -> None:
    """Each rectangle is the part of a row in which nothing can change."""
    tint = mix(colors.background, QColor(0x5B9BD5), 0.22)
    for rect in rects:
        painter.fillRect(rect, tint)


def paint_frozen_edge(painter: QPainter, rects: list[QRectF], colors: ChartColors) -> None:
    """The line at which each row's frozen part ends."""
    for rect in rects:
        painter.fillRect(QRectF(rect.right() - 1.5, rect.top(), 2, rect.height()), colors.muted)


def paint_lock(painter: QPainter, centre: QPointF, color: QColor) -> None:
    painter.save()
    painter.translate(centre)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(color, 1.5))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRoundedRect(QRectF(-2.75, -5.5, 5.5, 9), 2.75, 2.75)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(color)
    painter.drawRoundedRect(QRectF(-LOCK_WIDTH / 2, -1, LOCK_WIDTH, 7), 1.5, 1.5)
    painter.restore()
