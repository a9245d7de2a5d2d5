"""The Gantt chart laid out on a rectangle, for any QPainter: a widget, a picture or a printer."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QCoreApplication, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

from core.model.times import from_ticks
from gui.charts.gantt.bars import BarPainter
from gui.charts.gantt.frozen import LOCK_WIDTH, frosted, paint_ice, paint_ice_edge, paint_lock
from gui.charts.gantt.geometry import Assembly, Bar, GanttGeometry, Region
from gui.charts.gantt.labels import SMALLEST_TEXT, Labeller
from gui.charts.sentences import with_unit
from gui.charts.style import ChartColors, round_step, scaled_font, write_text
from gui.look.colors import product_patterns, product_rgb
from gui.text.display import number_text

# Past this many bars in view, an image is quicker than shapes.
MOST_SHAPES = 2500
_MARGIN = 8
_STATION_GAP = 8
# How far from a thin bar the pointer may be.
_REACH = 2
_LEFT, _RIGHT, _CENTRE = (
    Qt.AlignmentFlag.AlignLeft,
    Qt.AlignmentFlag.AlignRight,
    Qt.AlignmentFlag.AlignHCenter,
)


@dataclass(frozen=True)
class Layout:
    """`rows` is how many of the machines' rows get room: all of them if it is None."""

    rows: float | None = None
    station: bool = True
    lowest_station: int = 0
    tallest_row: int = 40
    turn_names: bool = False


ON_SCREEN = Layout()


class GanttPage:
    """`shop` holds the machines' rows. `station`, the assembly row, stays below it whatever is in view."""

    def __init__(
        self, geometry: GanttGeometry, rect: QRectF, font: QFont, layout: Layout = ON_SCREEN
    ) -> None:
        self.geometry = geometry
        self._layout = layout
        self.rect = rect
        self._instance = instance = geometry.schedule.instance
        self.rgb = rgb = product_rgb(instance)
        rgb[geometry.frozen_products] = frosted(rgb[geometry.frozen_products])
        self.patterns = product_patterns(instance)
        self._font = scaled_font(font, 0.92)
        self._bold = scaled_font(font, 0.92, bold=True)
        # Without assembly time, the station's row only marks when each product is finished.
        self._station_name = (
            QCoreApplication.translate("GanttPage", "Assembly")
            if instance.assembly_ticks.any()
            else QCoreApplication.translate("GanttPage", "Finished")
        )
        time = QCoreApplication.translate("GanttPage", "Time")
        self._axis_name = with_unit(time, instance) if instance.time_unit else ""
        line = math.ceil(QFontMetricsF(self._font).height())
        self.comfortable_row = line + 8

        self._factory_width = min(_widest(instance.factory_names, self._bold), rect.width() * 0.11)
        machine_width = min(_widest(instance.machine_names, self._font), rect.width() * 0.12)
        rows = geometry.height if layout.rows is None else layout.rows
        names = max(
            self._factory_width + _MARGIN + machine_width if rows else 0,
            _widest([self._station_name], self._bold) if layout.station else 0,
            min(_widest([self._axis_name], self._font), rect.width() * 0.2),
        )
        left = round(rect.left() + names + 2.5 * _MARGIN)
        width = max(1, round(rect.right() - left - 1.5 * _MARGIN))
        gap = _STATION_GAP if rows and layout.station else 0
        room = rect.height() - _MARGIN - gap - (line + _MARGIN)
        lowest = max(self.comfortable_row + 2, layout.lowest_station)
        station = round(min(max(room / (rows + 1), lowest), layout.tallest_row)) if layout.station else 0
        shop = max(1, round(min(room - station, rows * layout.tallest_row)))
        self.shop = QRectF(left, rect.top() + _MARGIN, width, shop)
        self.station = QRectF(left, self.shop.bottom() + gap, width, station)
        # Few rows leave part of the rectangle unused.
        self.height = min(rect.height(), self.station.bottom() + line + _MARGIN - rect.top())

    def x_of(self, time: float, region: Region) -> float:
        return self.shop.left() + (time - region.start) / (region.end - region.start) * self.shop.width()

    def y_of(self, y: float, region: Region) -> float:
        return self.shop.top() + (y - region.top) * self.row_height(region)

    def row_height(self, region: Region) -> float:
        return self.shop.height() / (region.bottom - region.top)

    def chart_point(self, point: QPointF, region: Region) -> tuple[float, float]:
        """The time and the distance down the rows at a point of the page."""
        across = (point.x() - self.shop.left()) / self.shop.width()
        down = (point.y() - self.shop.top()) / self.row_height(region)
        return region.start + across * (region.end - region.start), region.top + down

    def bar_at(self, point: QPointF, region: Region) -> Bar | None:
        time, y = self.chart_point(point, region)
        reach = _REACH * (region.end - region.start) / self.shop.width()
        if self.station.adjusted(-_REACH, 0, _REACH, 0).contains(point):
            return self.geometry.assembly_at(time, reach)
        if self.shop.adjusted(-_REACH, 0, _REACH, 0).contains(point):
            return self.geometry.operation_at(time, y, reach)
        return None

    def rect_of(self, bar: Bar, region: Region) -> QRectF:
        """The part of the bar that is in view; a null rectangle if none is."""
        area, place = self.station, None
        if not isinstance(bar, Assembly):
            area, place = self.shop, (int(self.geometry.schedule.factory_of[bar.job]), bar.machine)
        return self.rect_on(place, *self.geometry.times_of(bar), region) & area.adjusted(-1, 0, 1, 0)

    def rect_on(self, place: tuple[int, int] | None, start: int, end: int, region: Region) -> QRectF:
        """A stretch of time on a factory's machine, or with None at the station, whether in view or not."""
        if place is None:
            top, height = _inset(self.station.top(), self.station.height())
        else:
            top, height = _inset(self.y_of(self.geometry.top_of(*place), region), self.row_height(region))
        left, right = self.x_of(start, region), self.x_of(end, region)
        return QRectF(left - 0.5, top, max(1.0, right - left), height)

    def color_of(self, bar: Bar) -> QColor:
        return QColor(int(self.rgb[self.geometry.product_of(bar)]))

    def named(
        self, names: Sequence[str], lengths: NDArray[np.int64], row_height: float, span: float
    ) -> NDArray[np.bool_]:
        """Which bars have room for their name while `span` is in view. `lengths` has a row for each name."""
        height = _inset(0, row_height)[1]
        if height < SMALLEST_TEXT:
            return np.zeros(lengths.shape, bool)
        labeller = Labeller(self._font, height, self._layout.turn_names)
        needed = np.array([labeller.narrowest_bar(name) for name in names])
        return lengths * (self.shop.width() / span) >= needed[:, None]

    def paint(
        self,
        painter: QPainter,
        region: Region,
        colors: ChartColors,
        ratio: float = 1.0,
        most_shapes: int = MOST_SHAPES,
    ) -> None:
        """`ratio` is the number of device pixels to one unit of the page."""
        painter.save()
        painter.setClipRect(self.rect)
        painter.fillRect(self.rect, colors.background)
        if self._layout.rows != 0:
            self._paint_factories(painter, region, colors)
        if self._layout.station:
            self._paint_station(painter, colors)
        ice = self._ice(region)
        _paint_within(painter, paint_ice, ice, colors)
        self._paint_time_axis(painter, region, colors, ratio)
        self.paint_bars(painter, region, ratio, most_shapes)
        _paint_within(painter, paint_ice_edge, ice, colors)
        self._paint_lock(painter, region, colors)
        painter.restore()

    def paint_bars(
        self,
        painter: QPainter,
        region: Region,
        ratio: float,
        most_shapes: int = MOST_SHAPES,
        only: int | None = None,
    ) -> None:
        """Those of every product, or of `only` one."""
        geometry, instance, row = self.geometry, self._instance, self.row_height(region)
        painter_for = partial(
            BarPainter,
            start=region.start,
            end=region.end,
            font=self._font,
            ratio=ratio,
            turn_names=self._layout.turn_names,
        )
        if self._layout.rows != 0:
            places = geometry.places_in(region, most=math.ceil(self.shop.height() * ratio))
            margin, height = _inset(0, row)
            painter_for(
                area=self.shop,
                tops=np.array([self.y_of(geometry.top_of(*place), region) for place in places]) + margin,
                height=height,
                colors=self.rgb[instance.product_of],
                patterns=self.patterns[instance.product_of],
                names=instance.job_names,
            ).paint(painter, geometry.operations_in(region, places, only), most_shapes)
        if self._layout.station:
            top, height = _inset(self.station.top(), self.station.height())
            painter_for(
                area=self.station,
                tops=np.array([top]),
                height=height,
                colors=self.rgb,
                patterns=self.patterns,
                names=instance.product_names,
            ).paint(painter, geometry.assemblies_in(region, only), most_shapes)

    def _across(self, top: float, height: float) -> QRectF:
        left = self.rect.left() + _MARGIN / 2
        return QRectF(left, top, self.shop.right() - left, height)

    def _names_box(self, top: float, height: float, indent: float = 0.0) -> QRectF:
        left = self.rect.left() + 1.5 * _MARGIN + indent
        return QRectF(left, top, self.shop.left() - _MARGIN - left, height)

    def _paint_factories(self, painter: QPainter, region: Region, colors: ChartColors) -> None:
        geometry, row = self.geometry, self.row_height(region)
        visible = self._across(self.shop.top(), self.shop.height())
        machine_size = min(self._font.pixelSize(), int(row) - 1)
        name_machines = machine_size >= SMALLEST_TEXT
        line = self._bold.pixelSize() + 2
        name_every = int(round_step(max(1.0, 1.3 * line / (geometry.pitch * row))))
        bands = {
            factory: self._across(self.y_of(geometry.top_of(factory), region), geometry.machines * row)
            & visible
            for factory in geometry.factories_in(region)
        }
        for factory, band in bands.items():
            # Where no gap can be seen between factories, stripes part them.
            if geometry.gap * row >= 2:
                painter.fillRect(band, colors.band)
            elif factory // name_every % 2 == 0:
                painter.fillRect(band.adjusted(0, 0, 0, geometry.gap * row) & visible, colors.band)
        painter.setFont(self._bold)
        for factory, band in bands.items():
            cut_short = band.height() < min(line, geometry.machines * row - 0.5)
            if factory % name_every == 0 and not cut_short:
                box = self._names_box(band.top(), max(band.height(), line))
                if name_machines:
                    box.setWidth(self._factory_width)
                write_text(painter, box, self._instance.factory_names[factory], _LEFT, colors.text)
        if name_machines:
            font = QFont(self._font)
            font.setPixelSize(machine_size)
            painter.setFont(font)
            for factory, machine in geometry.places_in(region):
                top = self.y_of(geometry.top_of(factory, machine), region)
                box = self._names_box(top, row, self._factory_width + _MARGIN)
                if visible.top() + 3 <= box.center().y() <= visible.bottom() - 3:
                    write_text(painter, box, self._instance.machine_names[machine], _RIGHT, colors.muted)

    def _paint_station(self, painter: QPainter, colors: ChartColors) -> None:
        top, height = self.station.top(), self.station.height()
        painter.fillRect(self._across(top, height), colors.band)
        if self._layout.rows != 0:
            painter.fillRect(self._across(top - _STATION_GAP / 2, 1), colors.rule)
        painter.setFont(self._bold)
        write_text(painter, self._names_box(top, height), self._station_name, _LEFT, colors.text)

    def _paint_time_axis(self, painter: QPainter, region: Region, colors: ChartColors, ratio: float) -> None:
        scale, metrics = self._instance.scale, QFontMetricsF(self._font)
        longest = number_text(from_ticks(int(region.end) // scale * scale + scale - 1, scale))
        spacing = max(56.0, metrics.horizontalAdvance(longest) + 3 * _MARGIN)
        step = round(round_step(max(1.0, (region.end - region.start) * spacing / self.shop.width())))
        top, bottom = self.shop.top(), self.station.bottom() + 3
        painter.setFont(self._font)
        caption = self._names_box(bottom + 1, metrics.height())
        write_text(painter, caption, self._axis_name, _LEFT, colors.muted)
        # The caption comes before a number that would run into it.
        taken = caption.left() + metrics.horizontalAdvance(self._axis_name) if self._axis_name else -math.inf
        for time in range(math.ceil(region.start / step) * step, math.floor(region.end) + 1, step):
            x = round(self.x_of(time, region) * ratio) / ratio
            painter.fillRect(QRectF(x, top, 1, bottom - top), colors.grid)
            text = number_text(from_ticks(time, scale))
            width = metrics.horizontalAdvance(text) + 2
            box = QRectF(min(x - width / 2, self.rect.right() - width), bottom + 1, width, metrics.height())
            if box.left() > min(taken, caption.right()):
                write_text(painter, box, text, _CENTRE, colors.muted)

    def _ice(self, region: Region) -> list[tuple[QRectF, list[QRectF]]]:
        """The shop and the station, each with the frozen parts of its rows."""
        geometry, row = self.geometry, self.row_height(region)
        if not geometry.frozen:
            return []
        places = (
            geometry.places_in(region, most=math.ceil(self.shop.height())) if self._layout.rows != 0 else []
        )
        machines = [(place, self.y_of(geometry.top_of(*place), region), max(row, 1)) for place in places]
        station = [(None, self.station.top(), self.station.height())] if self._layout.station else []
        return [
            (
                area,
                [
                    QRectF(
                        area.left(), top, min(self.x_of(end, region), area.right() + 4) - area.left(), height
                    )
                    for place, top, height in rows
                    if (end := geometry.frozen_until(place)) > region.start
                ],
            )
            for area, rows in ((self.shop, machines), (self.station, station))
        ]

    def _paint_lock(self, painter: QPainter, region: Region, colors: ChartColors) -> None:
        """At the head of the station's row, which is idle until the first product is ready."""
        if self._layout.station and self.geometry.frozen_until(None) > region.start:
            centre = QPointF(self.station.left() + LOCK_WIDTH, self.station.center().y())
            paint_lock(painter, centre, colors.text)
            box = self.station.adjusted(2 * LOCK_WIDTH, 0, 0, 0)
            box.setRight(min(box.right(), self.x_of(self.geometry.assembly.starts[0], region)))
            text = QCoreApplication.translate("GanttPage", "Frozen")
            if box.width() > _widest([text], self._font):
                painter.setFont(self._font)
                write_text(painter, box, text, _LEFT, colors.text)


def _paint_within(
    painter: QPainter,
    paint: Callable[[QPainter, list[QRectF], ChartColors], None],
    parts: list[tuple[QRectF, list[QRectF]]],
    colors: ChartColors,
) -> None:
    for area, rects in parts:
        painter.save()
        painter.setClipRect(area, Qt.ClipOperation.IntersectClip)
        paint(painter, rects, colors)
        painter.restore()


def _inset(top: float, row_height: float) -> tuple[float, float]:
    """The top and height of the bars in a row. Thin rows have no room for a margin."""
    margin = 0.0 if row_height < 4 else max(1, round(row_height * 0.14)) / 2
    return top + margin, row_height - 2 * margin


def _widest(names: Sequence[str], font: QFont) -> float:
    metrics = QFontMetricsF(font)
    return math.ceil(max(map(metrics.horizontalAdvance, names))) + 1
