"""Paints the Gantt chart with any QPainter: a widget, a picture or a printer."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np
from PySide6.QtCore import QCoreApplication, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

from core.model.times import from_ticks
from gui.charts.gantt.areas import ASSEMBLY_GAP, MARGIN, ON_SCREEN, GanttAreas, RowSizes, inset, widest
from gui.charts.gantt.bars import BarPainter
from gui.charts.gantt.frozen import (
    LOCK_WIDTH,
    frozen_colors,
    paint_frozen_area,
    paint_frozen_edge,
    paint_lock,
)
from gui.charts.gantt.geometry import Bar, GanttGeometry, Region, Resource
from gui.charts.gantt.labels import SMALLEST_TEXT
from gui.charts.style import ChartColors, round_step, write_text
from gui.look.colors import product_patterns, product_rgb
from gui.text.display import number_text

# Past this many bars in view, an image is quicker than shapes.
MOST_SHAPES = 2500
_LEFT, _RIGHT, _CENTRE = (
    Qt.AlignmentFlag.AlignLeft,
    Qt.AlignmentFlag.AlignRight,
    Qt.AlignmentFlag.AlignHCenter,
)


class GanttPage(GanttAreas):
    """Paints the chart in those areas. `rgb` and `patterns` are by product."""

    def __init__(
        self, geometry: GanttGeometry, rect: QRectF, font: QFont, sizes: RowSizes = ON_SCREEN
    ) -> None:
        super().__init__(geometry, rect, font, sizes)
        self.rgb = rgb = product_rgb(self._instance)
        rgb[geometry.frozen_products] = frozen_colors(rgb[geometry.frozen_products])
        self.patterns = product_patterns(self._instance)

    def color_of(self, bar: Bar) -> QColor:
        return QColor(int(self.rgb[self.geometry.product_of(bar)]))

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
        if self.sizes.rows != 0:
            self._paint_factories(painter, region, colors)
        if self.sizes.assembly:
            self._paint_stations(painter, region, colors)
        frozen = self._frozen_areas(region)
        _paint_within(painter, paint_frozen_area, frozen, colors)
        self._paint_time_axis(painter, region, colors, ratio)
        self.paint_bars(painter, region, ratio, most_shapes)
        _paint_within(painter, paint_frozen_edge, frozen, colors)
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
            turn_names=self.sizes.turn_names,
        )
        if self.sizes.rows != 0:
            places = geometry.places_in(region, most=math.ceil(self.shop.height() * ratio))
            margin, height = inset(0, row)
            painter_for(
                area=self.shop,
                tops=np.array([self.y_of(geometry.top_of(*place), region) for place in places]) + margin,
                height=height,
                colors=self.rgb[instance.product_of],
                patterns=self.patterns[instance.product_of],
                names=instance.job_names,
            ).paint(painter, geometry.operations_in(region, places, only), most_shapes)
        if self.sizes.assembly:
            margin, height = inset(0, self.station_height)
            painter_for(
                area=self.assembly,
                tops=np.array([self.row_span(station, region)[0] for station in self._stations]) + margin,
                height=height,
                colors=self.rgb,
                patterns=self.patterns,
                names=instance.product_names,
            ).paint(painter, geometry.assemblies_in(region, only), most_shapes)

    def _across(self, top: float, height: float) -> QRectF:
        left = self.rect.left() + MARGIN / 2
        return QRectF(left, top, self.shop.right() - left, height)

    def _names_box(self, top: float, height: float, indent: float = 0.0) -> QRectF:
        left = self.rect.left() + 1.5 * MARGIN + indent
        return QRectF(left, top, self.shop.left() - MARGIN - left, height)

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
                box = self._names_box(top, row, self._factory_width + MARGIN)
                if visible.top() + 3 <= box.center().y() <= visible.bottom() - 3:
                    write_text(painter, box, self._instance.machine_names[machine], _RIGHT, colors.muted)

    def _paint_stations(self, painter: QPainter, region: Region, colors: ChartColors) -> None:
        top, height = self.assembly.top(), self.assembly.height()
        painter.fillRect(self._across(top, height), colors.band)
        if self.sizes.rows != 0:
            painter.fillRect(self._across(top - ASSEMBLY_GAP / 2, 1), colors.rule)
        painter.setFont(self._bold)
        every = math.ceil((self._bold.pixelSize() + 2) / self.station_height)
        for station in self._stations[::every]:
            top, height = self.row_span(station, region)
            box = self._names_box(top, height * every)
            write_text(painter, box, self._station_names[station[1]], _LEFT, colors.text)

    def _paint_time_axis(self, painter: QPainter, region: Region, colors: ChartColors, ratio: float) -> None:
        scale, metrics = self._instance.scale, QFontMetricsF(self._font)
        longest = number_text(from_ticks(int(region.end) // scale * scale + scale - 1, scale))
        spacing = max(56.0, metrics.horizontalAdvance(longest) + 3 * MARGIN)
        step = round(round_step(max(1.0, (region.end - region.start) * spacing / self.shop.width())))
        top, bottom = self.shop.top(), self.assembly.bottom() + 3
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

    def _frozen_areas(self, region: Region) -> list[tuple[QRectF, list[QRectF]]]:
        """The shop and the assembly, each with the frozen parts of its rows."""
        geometry, sizes = self.geometry, self.sizes
        if not geometry.frozen:
            return []

        def parts(area: QRectF, resources: Sequence[Resource]) -> Iterator[QRectF]:
            for resource in resources:
                if (end := geometry.frozen_until(resource)) > region.start:
                    top, height = self.row_span(resource, region)
                    width = min(self.x_of(end, region), area.right() + 4) - area.left()
                    yield QRectF(area.left(), top, width, max(height, 1))

        machines = geometry.places_in(region, most=math.ceil(self.shop.height())) if sizes.rows != 0 else []
        return [
            (self.shop, list(parts(self.shop, machines))),
            (self.assembly, list(parts(self.assembly, self._stations if sizes.assembly else []))),
        ]

    def _paint_lock(self, painter: QPainter, region: Region, colors: ChartColors) -> None:
        """At the head of the stations' rows, which are idle until the first product is ready."""
        if self.sizes.assembly and max(map(self.geometry.frozen_until, self._stations)) > region.start:
            centre = QPointF(self.assembly.left() + LOCK_WIDTH, self.assembly.center().y())
            paint_lock(painter, centre, colors.text)
            box = self.assembly.adjusted(2 * LOCK_WIDTH, 0, 0, 0)
            box.setRight(min(box.right(), self.x_of(self.geometry.first_assembly, region)))
            text = QCoreApplication.translate("GanttPage", "Frozen")
            if box.width() > widest([text], self._font):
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
