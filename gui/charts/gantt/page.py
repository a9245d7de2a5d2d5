"""Paints the Gantt chart with any QPainter: a widget, a picture or a printer."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QCoreApplication, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter

from gui.charts.gantt.areas import ASSEMBLY_GAP, MARGIN, ON_SCREEN, GanttAreas, RowSizes, inset, widest
from gui.charts.gantt.axis import paint_axis
from gui.charts.gantt.bars import BarPainter
from gui.charts.gantt.frozen import (
    LOCK_WIDTH,
    frozen_colors,
    paint_frozen_area,
    paint_frozen_edge,
    paint_lock,
)
from gui.charts.gantt.geometry import Bar, Bars, GanttGeometry, Region, Resource
from gui.charts.gantt.labels import SMALLEST_TEXT
from gui.charts.gantt.marks import (
    changeover_color,
    name_downtime,
    paint_closed,
    paint_downtime,
    paint_due_marks,
    paint_now,
)
from gui.charts.gantt.pauses import closed_in_rows, cut_at_pauses
from gui.charts.style import ChartColors, round_step, write_text
from gui.look.colors import product_patterns, product_rgb

# Past this many bars in view, an image is quicker than shapes.
MOST_SHAPES = 2500
# On a lower row, nothing would tell a changeover from a job.
_LOWEST_WITH_CHANGEOVERS = 4
_LEFT, _RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight


class GanttPage(GanttAreas):
    """Paints the chart in those areas. `rgb` and `patterns` are by product."""

    def __init__(
        self, geometry: GanttGeometry, rect: QRectF, font: QFont, sizes: RowSizes = ON_SCREEN
    ) -> None:
        super().__init__(geometry, rect, font, sizes)
        self._vivid = product_rgb(self.instance)
        self.rgb = rgb = self._vivid.copy()
        rgb[geometry.frozen_products] = frozen_colors(rgb[geometry.frozen_products])
        self.patterns = product_patterns(self.instance)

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
        _paint_within(painter, paint_frozen_area, [*frozen, *self._past_areas(region)], colors)
        paint_closed(painter, self, region, colors)
        paint_axis(painter, self, region, colors, ratio)
        stops = paint_downtime(painter, self, region, colors)
        self.paint_bars(painter, region, colors, ratio, most_shapes)
        name_downtime(painter, self, stops, colors)
        _paint_within(painter, paint_frozen_edge, frozen, colors)
        self._paint_lock(painter, region, colors)
        paint_now(painter, self, region, colors)
        painter.restore()

    def paint_bars(
        self,
        painter: QPainter,
        region: Region,
        colors: ChartColors,
        ratio: float,
        most_shapes: int = MOST_SHAPES,
        only: int | None = None,
    ) -> None:
        """Those of every product, or of `only` one, with their changeovers and due marks."""
        geometry, instance, row = self.geometry, self.instance, self.row_height(region)
        painter_for = partial(
            BarPainter,
            start=region.start,
            end=region.end,
            font=self.font,
            ratio=ratio,
            turn_names=self.sizes.turn_names,
        )
        pixel = self.ticks_a_pixel(region)
        if self.sizes.rows != 0:
            places = geometry.places_in(region, most=math.ceil(self.shop.height() * ratio))
            margin, height = inset(0, row)
            closed = closed_in_rows(geometry, places, region, pixel)
            jobs = painter_for(
                area=self.shop,
                tops=np.array([self.y_of(geometry.top_of(*place), region) for place in places]) + margin,
                height=height,
                colors=self._vivid[instance.product_of],
                patterns=self.patterns[instance.product_of],
                names=instance.job_names,
            )
            if any(instance.changeovers) and height >= _LOWEST_WITH_CHANGEOVERS:
                changing = cut_at_pauses(geometry.operations_in(region, places, only, True), *closed)[0]
                jobs.paint_low(painter, changing, changeover_color(colors), most_shapes)
            jobs, bars = self._with_fixed(
                jobs, geometry.operations_in(region, places, only), geometry.fixed.frozen_jobs
            )
            jobs.paint_paused(painter, *cut_at_pauses(bars, *closed), most_shapes)
        if self.sizes.assembly:
            margin, height = inset(0, self.station_height)
            products = painter_for(
                area=self.assembly,
                tops=np.array([self.row_span(station, region)[0] for station in self._stations]) + margin,
                height=height,
                colors=self._vivid,
                patterns=self.patterns,
                names=instance.product_names,
            )
            products, bars = self._with_fixed(
                products, geometry.assemblies_in(region, only), geometry.frozen_products
            )
            closed = closed_in_rows(geometry, self._stations, region, pixel)
            products.paint_paused(painter, *cut_at_pauses(bars, *closed), most_shapes)
            paint_due_marks(painter, self, region, colors, self.rgb, only)

    def _with_fixed(self, look: BarPainter, bars: Bars, frozen: NDArray[np.bool_]) -> tuple[BarPainter, Bars]:
        """Frozen and started bars are given to pale copies of their items."""
        if not (self.geometry.frozen or self.geometry.now):
            return look, bars
        fixed = frozen[bars.items] | (bars.starts < (self.geometry.now or 0))
        look = replace(
            look,
            colors=np.append(look.colors, frozen_colors(look.colors)),
            patterns=np.tile(look.patterns, 2),
            names=2 * tuple(look.names),
        )
        return look, bars._replace(items=bars.items + fixed * len(frozen))

    def _across(self, top: float, height: float) -> QRectF:
        left = self.rect.left() + MARGIN / 2
        return QRectF(left, top, self.shop.right() - left, height)

    def _paint_factories(self, painter: QPainter, region: Region, colors: ChartColors) -> None:
        geometry, row = self.geometry, self.row_height(region)
        visible = self._across(self.shop.top(), self.shop.height())
        machine_size = min(self.font.pixelSize(), int(row) - 1)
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
                box = self.names_box(band.top(), max(band.height(), line))
                if name_machines:
                    box.setWidth(self._factory_width)
                write_text(painter, box, self.instance.factory_names[factory], _LEFT, colors.text)
        if name_machines:
            font = QFont(self.font)
            font.setPixelSize(machine_size)
            painter.setFont(font)
            for factory, machine in geometry.places_in(region):
                top = self.y_of(geometry.top_of(factory, machine), region)
                box = self.names_box(top, row, self._factory_width + MARGIN)
                if visible.top() + 3 <= box.center().y() <= visible.bottom() - 3:
                    write_text(painter, box, self.instance.machine_names[machine], _RIGHT, colors.muted)

    def _paint_stations(self, painter: QPainter, region: Region, colors: ChartColors) -> None:
        top, height = self.assembly.top(), self.assembly.height()
        painter.fillRect(self._across(top, height), colors.band)
        if self.sizes.rows != 0:
            painter.fillRect(self._across(self.due.top() - ASSEMBLY_GAP / 2, 1), colors.rule)
        if self.due.height():
            painter.setFont(self.font)
            box = self.names_box(self.due.top(), self.due.height())
            write_text(painter, box, QCoreApplication.translate("GanttPage", "Due"), _LEFT, colors.muted)
        painter.setFont(self._bold)
        every = math.ceil((self._bold.pixelSize() + 2) / self.station_height)
        for station in self._stations[::every]:
            top, height = self.row_span(station, region)
            box = self.names_box(top, height * every)
            write_text(painter, box, self._station_names[station[1]], _LEFT, colors.text)

    def _past_areas(self, region: Region) -> list[tuple[QRectF, list[QRectF]]]:
        """The shop and the assembly, each with its part before now."""
        if not (now := self.geometry.now) or now <= region.start:
            return []
        width = self.x_of(min(now, region.end), region) - self.shop.left()
        return [(a, [QRectF(a.left(), a.top(), width, a.height())]) for a in (self.shop, self.assembly)]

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
        """Beside the stations' names, where no bar can be. The word is left out unless they are idle."""
        if self.sizes.assembly and self.geometry.frozen:
            centre = QPointF(self.assembly.left() - LOCK_WIDTH, self.assembly.top() + self.station_height / 2)
            paint_lock(painter, centre, colors.text)
            box = self.assembly.adjusted(4, 0, 0, self.station_height - self.assembly.height())
            box.setRight(min(box.right(), self.x_of(self.geometry.first_assembly, region)))
            text = QCoreApplication.translate("GanttPage", "Frozen")
            if box.width() > widest([text], self.font):
                painter.setFont(self.font)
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
