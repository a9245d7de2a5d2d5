"""What a plant adds to a Gantt chart beside its bars: closed time, downtime, due dates, lateness and now."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QCoreApplication, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen, QPolygonF

from gui.charts.gantt.areas import GanttAreas, inset
from gui.charts.gantt.geometry import Region
from gui.charts.gantt.pauses import closed_spans
from gui.charts.patterns import CROSSED, paint_patterns
from gui.charts.style import ChartColors, mix, scaled_font, write_text

_CENTRE = Qt.AlignmentFlag.AlignHCenter
# Closer together than this many pixels, marks would hide each other.
_CLOSEST = 5
# Smooth, rounded frames are slow to paint.
_MOST_ROUNDED = 40
_SIGN_CELL = 18


def closed_color(colors: ChartColors) -> QColor:
    return mix(colors.background, colors.text, 0.14)


def down_color(colors: ChartColors) -> QColor:
    return mix(colors.background, colors.bad, 0.42)


def changeover_color(colors: ChartColors) -> QColor:
    return mix(colors.background, colors.text, 0.55)


def paint_closed(painter: QPainter, page: GanttAreas, region: Region, colors: ChartColors) -> None:
    """Time outside shifts, shaded across each factory and across the stations."""
    geometry, rules, bands = page.geometry, page.instance.rules, []
    for factory in geometry.factories_in(region) if page.sizes.rows != 0 else ():
        top, height = page.row_span((factory, 0), region)
        band = QRectF(page.shop.left(), top, page.shop.width(), height * geometry.machines) & page.shop
        bands.append((rules.shift_time(factory), band))
    if page.sizes.assembly:
        bands.append((rules.assembly_time, page.assembly))
    rects: list[QRectF] = []
    for hours, band in bands:
        spans = page.xs_of(closed_spans(hours, region, page.ticks_a_pixel(region)), region).round()
        rects += [QRectF(left, band.top(), right - left, band.height()) for left, right in spans.tolist()]
    if rects:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(closed_color(colors))
        painter.drawRects(rects)
        painter.setBrush(Qt.BrushStyle.NoBrush)


def paint_downtime(painter: QPainter, page: GanttAreas, region: Region, colors: ChartColors) -> list[QRectF]:
    """Cross-hatched over the whole height of a row. Gives the blocks, for `name_downtime`."""
    if not page.instance.downtime or page.sizes.rows == 0:
        return []
    rects = []
    for place in page.geometry.places_in(region, most=math.ceil(page.shop.height())):
        if len(stops := page.geometry.downtime_of(place)):
            stops = stops[(stops[:, 1] > region.start) & (stops[:, 0] < region.end)]
            top, height = page.row_span(place, region)
            for left, right in page.xs_of(stops, region).tolist():
                rects.append(QRectF(left, top, max(1.0, right - left), max(1.0, height)) & page.shop)
    fill = down_color(colors)
    for rect in rects:
        painter.fillRect(rect, fill)
    boxes = np.array([(r.left(), r.top(), r.width(), r.height()) for r in rects]).reshape(-1, 4)
    paint_patterns(painter, boxes, np.full(len(boxes), fill.rgb(), np.uint32), np.full(len(boxes), CROSSED))
    return rects


def name_downtime(painter: QPainter, page: GanttAreas, rects: list[QRectF], colors: ChartColors) -> None:
    """Where there is room. It comes after the bars, or the line of paused work would strike it out."""
    fill, text = down_color(colors), QCoreApplication.translate("GanttPage", "Down")
    painter.setFont(page.font)
    size = QFontMetricsF(page.font).size(0, text)
    for rect in rects:
        if rect.width() >= size.width() + 6 and rect.height() >= page.font.pixelSize():
            label = QRectF(0, 0, size.width() + 4, page.font.pixelSize())
            label.moveCenter(rect.center())
            painter.fillRect(label, fill)
            write_text(painter, label, text, _CENTRE, colors.text)


def paint_due_marks(
    painter: QPainter,
    page: GanttAreas,
    region: Region,
    colors: ChartColors,
    rgb: NDArray[np.uint32],
    only: int | None = None,
) -> None:
    """A diamond at each due date that is met, and a warning sign at each that is missed and on its bar."""
    geometry = page.geometry
    if not page.due.height():
        return
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    products = geometry.due_in(region)
    products = products if only is None else products[products == only]
    late, y = geometry.late[products], page.due.center().y()
    for product, x in _apart(products[~late], page.xs_of(geometry.due[products[~late]], region)):
        paint_diamond(painter, QPointF(x, y), colors, QColor(int(rgb[product])))
    taken = -math.inf
    for _, x in _apart(products[late], page.xs_of(geometry.due[products[late]], region)):
        if x >= taken:
            paint_warning(painter, QPointF(x, y), colors)
            taken = x + 2 * _CLOSEST
    _paint_late_bars(painter, page, region, colors, only)
    painter.restore()


def paint_lateness(
    painter: QPainter, page: GanttAreas, region: Region, colors: ChartColors, product: int
) -> None:
    """One product's due date as a line through the chart, and a bracket from there to its finish."""
    geometry = page.geometry
    if not page.due.height() or math.isinf(due := geometry.due[product]):
        return
    color = colors.bad if geometry.late[product] else colors.muted
    x, end = page.xs_of(np.array([due, geometry.schedule.assembly_end[product]]), region).tolist()
    painter.setPen(QPen(color, 1.5, Qt.PenStyle.DashLine))
    if region.start <= due <= region.end:
        painter.drawLine(QPointF(x, page.shop.top()), QPointF(x, page.assembly.bottom()))
    painter.setPen(QPen(color, 1.5))
    if x != end:
        y = page.due.center().y()
        painter.drawLine(QPointF(x, y), QPointF(end, y))
        if geometry.schedule.assembly_end[product] <= region.end:
            painter.drawLine(QPointF(end, y - 4), QPointF(end, page.due.bottom()))


def paint_diamond(painter: QPainter, centre: QPointF, colors: ChartColors, fill: QColor) -> None:
    painter.setPen(QPen(colors.muted, 1))
    painter.setBrush(fill)
    painter.drawPolygon(_polygon(centre.x(), centre.y(), (0, -5), (4.5, 0), (0, 5), (-4.5, 0)))


def paint_warning(painter: QPainter, centre: QPointF, colors: ChartColors) -> None:
    """A triangle with an exclamation mark, which needs no hue to be seen."""
    x, y = centre.x(), centre.y()
    painter.setPen(QPen(colors.background, 1))
    painter.setBrush(colors.bad)
    painter.drawPolygon(_polygon(x, y, (0, -7), (7.5, 6), (-7.5, 6)))
    painter.fillRect(QRectF(x - 0.8, y - 2.8, 1.6, 4.3), colors.background)
    painter.fillRect(QRectF(x - 0.8, y + 2.6, 1.6, 1.6), colors.background)


def paint_now(painter: QPainter, page: GanttAreas, region: Region, colors: ChartColors) -> None:
    now = page.geometry.now
    if now is None or not region.start <= now <= region.end:
        return
    x, text = round(page.x_of(now, region)), QCoreApplication.translate("GanttPage", "Now")
    font = scaled_font(page.font, 0.9, bold=True)
    tag = QRectF(0, page.rect.top() + 2, QFontMetricsF(font).horizontalAdvance(text) + 10, 0)
    tag.setBottom(page.shop.top() - 1)
    tag.moveLeft(min(x - tag.width() / 2, page.rect.right() - tag.width()))
    painter.fillRect(QRectF(x - 1, tag.bottom(), 2, page.assembly.bottom() + 3 - tag.bottom()), colors.accent)
    painter.fillRect(tag, colors.accent)
    painter.setFont(font)
    write_text(painter, tag, text, _CENTRE, colors.background)


def _paint_late_bars(
    painter: QPainter, page: GanttAreas, region: Region, colors: ChartColors, only: int | None
) -> None:
    """A heavy frame around each late assembly, with a warning sign at its end."""
    bars = page.geometry.assemblies_in(region, only)
    late = page.geometry.late[bars.items]
    lefts, rights = (page.xs_of(times[late], region) for times in (bars.starts, bars.ends))
    top, height = inset(page.assembly.top(), page.station_height)
    tops = top + bars.rows[late] * page.station_height
    frames = np.column_stack([lefts - 0.5, tops, rights - lefts])[rights - lefts >= _CLOSEST]
    painter.setPen(QPen(colors.bad, 2 if height >= 14 else 1))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    rects = [QRectF(left, upper, width, height) for left, upper, width in frames.tolist()]
    if len(rects) > _MOST_ROUNDED:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.drawRects(rects)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    else:
        for rect in rects:
            painter.drawRoundedRect(rect, 2, 2)
    # One sign to a cell, or they would hide the bars.
    cells = rights // _SIGN_CELL + (tops - top) // _SIGN_CELL * page.rect.right()
    for bar in np.unique(cells, return_index=True)[1].tolist():
        paint_warning(painter, QPointF(rights[bar] - 3, tops[bar] + 1.5), colors)


def _apart(products: NDArray[np.int64], xs: NDArray[np.float64]) -> list[tuple[int, float]]:
    kept = np.unique(xs // _CLOSEST, return_index=True)[1]
    return list(zip(products[kept].tolist(), xs[kept].tolist(), strict=True))


def _polygon(x: float, y: float, *corners: Sequence[float]) -> QPolygonF:
    return QPolygonF([QPointF(x + across, y + down) for across, down in corners])
