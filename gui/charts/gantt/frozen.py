"""How frozen work looks: on ice, behind a firm line, under a padlock."""

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from gui.charts.style import ChartColors, mix

_ICE = 0xB4C4D4
LOCK_WIDTH = 10


def frosted(rgb: NDArray[np.uint32]) -> NDArray[np.uint32]:
    """Colours as if seen through ice: pale, yet still each product's own."""
    shifts = np.array([16, 8, 0])
    channels = (2 * (rgb[:, None] >> shifts & 0xFF) + 3 * (_ICE >> shifts & 0xFF)) // 5
    return (channels << shifts).sum(axis=1).astype(np.uint32)


def paint_ice(painter: QPainter, rects: list[QRectF], colors: ChartColors) -> None:
    """Each rectangle is the part of a row in which nothing can change."""
    ice = mix(colors.background, QColor(0x5B9BD5), 0.22)
    for rect in rects:
        painter.fillRect(rect, ice)


def paint_ice_edge(painter: QPainter, rects: list[QRectF], colors: ChartColors) -> None:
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
