"""Paints a Gantt chart's time axis and its grid: in numbers, or on a clock in dates."""

import math
from datetime import datetime
from itertools import pairwise

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter

from core.model.clock import SECONDS_IN
from core.model.times import from_ticks
from gui.charts.gantt.areas import MARGIN, GanttAreas
from gui.charts.gantt.dates import date_marks
from gui.charts.gantt.geometry import Region
from gui.charts.style import ChartColors, round_step, write_text
from gui.text.display import number_text
from gui.text.language import core_text

_LEFT, _CENTRE = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignHCenter


def paint_axis(
    painter: QPainter, page: GanttAreas, region: Region, colors: ChartColors, ratio: float
) -> None:
    painter.setFont(page.font)
    (_paint_dates if page.instance.start else _paint_numbers)(painter, page, region, colors, ratio)


def _paint_numbers(
    painter: QPainter, page: GanttAreas, region: Region, colors: ChartColors, ratio: float
) -> None:
    scale, metrics = page.instance.scale, QFontMetricsF(page.font)
    longest = number_text(from_ticks(int(region.end) // scale * scale + scale - 1, scale))
    spacing = max(56.0, metrics.horizontalAdvance(longest) + 3 * MARGIN)
    step = round(round_step(max(1.0, (region.end - region.start) * spacing / page.shop.width())))
    top, bottom = page.shop.top(), page.assembly.bottom() + 3
    caption = page.names_box(bottom + 1, metrics.height())
    write_text(painter, caption, page.axis_name, _LEFT, colors.muted)
    # The caption comes before a number that would run into it.
    taken = caption.left() + metrics.horizontalAdvance(page.axis_name) if page.axis_name else -math.inf
    for time in range(math.ceil(region.start / step) * step, math.floor(region.end) + 1, step):
        x = round(page.x_of(time, region) * ratio) / ratio
        painter.fillRect(QRectF(x, top, 1, bottom - top), colors.grid)
        text = number_text(from_ticks(time, scale))
        width = metrics.horizontalAdvance(text) + 2
        box = QRectF(min(x - width / 2, page.rect.right() - width), bottom + 1, width, metrics.height())
        if box.left() > min(taken, caption.right()):
            write_text(painter, box, text, _CENTRE, colors.muted)


def _paint_dates(
    painter: QPainter, page: GanttAreas, region: Region, colors: ChartColors, ratio: float
) -> None:
    instance, metrics, area = page.instance, QFontMetricsF(page.font), page.shop
    start, line = instance.start, metrics.height()
    assert start
    top, bottom = area.top(), page.assembly.bottom() + 3
    first, last = (instance.clock.datetime_at(int(t), instance.scale) for t in (region.start, region.end))
    sample = "00:00:00" if (last - first).total_seconds() < 900 else "Wed 00"
    marks = date_marks(first, last, area.width() / (metrics.horizontalAdvance(sample) + MARGIN))

    def x_of(moment: datetime) -> float:
        ticks = (moment - start).total_seconds() / SECONDS_IN[instance.time_unit] * instance.scale
        return round(page.x_of(ticks, region) * ratio) / ratio

    for (moment, name), (following, _) in pairwise([*marks.fine, (last, "")]):
        x, text = x_of(moment), core_text(name)
        width = metrics.horizontalAdvance(text) + 2
        box = QRectF(x - width / 2, bottom + 1, width, line)
        if x >= area.left():
            painter.fillRect(QRectF(x, top, 1, bottom - top), colors.grid)
        if marks.periods:
            box.setLeft(max(x, area.left()))
            box.setRight(x_of(following))
        if box.width() >= width - 1 and (marks.periods or area.left() <= x <= page.rect.right() - width / 2):
            write_text(painter, box, text, _CENTRE, colors.muted)
    for (moment, name), (following, _) in pairwise([*marks.coarse, (last, "")]):
        x, text = x_of(moment), core_text(name)
        if x >= area.left():
            painter.fillRect(QRectF(x, top, 1, bottom - top), colors.rule)
            painter.fillRect(QRectF(x, bottom + line + 2, 1, line - 2), colors.rule)
        # A period's name stays in view for as long as it fits.
        left = max(x + 5, area.left())
        right = page.rect.right() if following is last else x_of(following)
        if right - left >= metrics.horizontalAdvance(text) + 1:
            write_text(painter, QRectF(left, bottom + line + 1, right - left, line), text, _LEFT, colors.text)
