"""What a drag shows on the Gantt chart: the legal places, the held bar, and what a drop would change."""

import math

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen

from core.editing.moves import Move, Place
from gui.charts.gantt.geometry import Bar, Operation, Region
from gui.charts.gantt.page import GanttPage
from gui.charts.gantt.places import place_times
from gui.charts.style import ChartColors, scaled_font, write_text

# Marks that are closer than this many pixels would merge, and cost time.
_CLOSEST = 6
_MOST_MARKS = 600


def paint_places(
    painter: QPainter, page: GanttPage, region: Region, colors: ChartColors, move: Move, chosen: Place
) -> None:
    """A mark at each legal place on each row, and a bold one at the chosen place."""
    fade = QColor(colors.background)
    fade.setAlphaF(0.55)
    for area in (page.shop, page.assembly):
        painter.fillRect(area, fade)
    area = page.assembly if chosen.factory is None else page.shop
    factories = [None] if chosen.factory is None else list(page.geometry.factories_in(region))
    marks, bold = [], []
    for factory in factories:
        xs = page.shop.left() + (place_times(move, factory) - region.start) * (
            page.shop.width() / (region.end - region.start)
        )
        xs = np.rint(xs.clip(area.left() - 20, area.right() + 20))
        top, height = area.top(), area.height()
        if not len(xs):
            continue
        if factory is not None:
            top, height = page.y_of(page.geometry.top_of(factory), region), page.row_height(region)
        # Thin rows share a mark.
        step = math.ceil(_CLOSEST / height)
        for column in range(0, xs.shape[1], step):
            upper, lower = (top + k * height for k in (column, min(column + step, xs.shape[1])))
            if lower > area.top() and upper < area.bottom():
                apart = np.unique(xs[:, column] // _CLOSEST, return_index=True)[1]
                marks.append([(x, upper, x, lower) for x in xs[apart, column].tolist()])
                if factory == chosen.factory:
                    x = xs[move.positions(factory).index(chosen.position), column]
                    bold.append(QLineF(x, upper, x, lower))
    painter.save()
    painter.setClipRect(area.adjusted(-4, 0, 4, 0))
    every = math.ceil(sum(map(len, marks)) / _MOST_MARKS) or 1
    lines = [QLineF(*mark) for row in marks[::every] for mark in row]
    for shown, color, width in (
        (lines, colors.background, 4),
        (lines, colors.text, 2),
        (bold, colors.background, 8),
        (bold, colors.accent, 6),
    ):
        if shown:
            painter.setPen(QPen(color, width, c=Qt.PenCapStyle.FlatCap))
            painter.drawLines(shown)
    painter.restore()


def paint_held(
    painter: QPainter, page: GanttPage, region: Region, colors: ChartColors, bar: Bar, pointer: QPointF
) -> None:
    """Dashes where it came from, and a copy of it under the pointer."""
    bars = [bar]
    if isinstance(bar, Operation) and page.row_height(region) >= 5:
        bars = [*page.geometry.route(bar.job)]
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(colors.text, 1, Qt.PenStyle.DashLine))
    for each in bars:
        if not (rect := page.rect_of(each, region)).isNull():
            painter.drawRoundedRect(rect, 2, 2)
    held = page.rect_of(bar, region)
    copy = QRectF(0, 0, min(max(held.width(), 10), 60), min(max(held.height(), 10), 20))
    copy.moveCenter(pointer)
    painter.setPen(QPen(colors.text, 1))
    painter.setBrush(page.color_of(bar))
    painter.setOpacity(0.8)
    painter.drawRoundedRect(copy, 2, 2)
    painter.setOpacity(1)


def paint_badge(
    painter: QPainter, room: QRectF, colors: ChartColors, target: QRectF, text: str, ink: QColor
) -> None:
    """Above `target`, else below it, so that it hides no mark there; and always within `room`."""
    painter.setFont(scaled_font(painter.font(), 1, bold=True))
    metrics = QFontMetricsF(painter.font())
    width, height = math.ceil(metrics.horizontalAdvance(text)) + 16, math.ceil(metrics.height()) + 8
    left = max(room.left(), min(target.center().x() - width / 2, room.right() - width - 2))
    above, below = target.top() - height - 3, target.bottom() + 3
    top = above if above >= room.top() else min(below, room.bottom() - height - 2)
    box = QRectF(round(left) + 0.5, round(top) + 0.5, width, height)
    painter.setPen(QPen(colors.rule, 1))
    painter.setBrush(colors.background)
    painter.drawRoundedRect(box, 4, 4)
    write_text(painter, box, text, Qt.AlignmentFlag.AlignHCenter, ink)
