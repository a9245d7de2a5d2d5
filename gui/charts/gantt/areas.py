"""Where the Gantt chart's rows and bars lie on a rectangle, and which bar is at a point."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QCoreApplication, QPointF, QRectF
from PySide6.QtGui import QFont, QFontMetricsF

from core.model.instance import Instance
from gui.charts.gantt.frozen import LOCK_WIDTH
from gui.charts.gantt.geometry import Assembly, Bar, GanttGeometry, Region, Resource, Spot
from gui.charts.gantt.labels import SMALLEST_TEXT, Labeller
from gui.charts.sentences import with_unit
from gui.charts.style import scaled_font

MARGIN = 8
ASSEMBLY_GAP = 8
_DUE_LANE = 18
# How far from a thin bar the pointer may be.
_REACH = 2


@dataclass(frozen=True)
class RowSizes:
    """Which rows get room, and how much. `rows` counts the machines' rows: all of them if it is None."""

    rows: float | None = None
    assembly: bool = True
    lowest_station: int = 0
    tallest_row: int = 40
    turn_names: bool = False


ON_SCREEN = RowSizes(tallest_row=64)


class GanttAreas:
    """`shop` holds the machines' rows. `assembly`, with the stations' rows, stays below it in any view.

    `due`, the lane of the due marks, lies just above the stations. Without due dates it has no height.
    """

    def __init__(self, geometry: GanttGeometry, rect: QRectF, font: QFont, sizes: RowSizes) -> None:
        self.geometry = geometry
        self.sizes = sizes
        self.rect = rect
        self._stations: list[Resource] = [(None, k) for k in range(len(geometry.stations))]
        self.instance = instance = geometry.schedule.instance
        self.font = scaled_font(font, 0.92)
        self._bold = scaled_font(font, 0.92, bold=True)
        # Without assembly time, a station's row only marks when each product is finished.
        name = (
            QCoreApplication.translate("GanttPage", "Assembly")
            if instance.assembly_times.any()
            else QCoreApplication.translate("GanttPage", "Finished")
        )
        stations = len(geometry.stations)
        self._station_names = [name] if stations == 1 else [f"{name} {k + 1}" for k in range(stations)]
        time = QCoreApplication.translate("GanttPage", "Time")
        self.axis_name = with_unit(time, instance) if instance.time_unit and not instance.start else ""
        line = math.ceil(QFontMetricsF(self.font).height())
        self.comfortable_row = line + 8

        self._factory_width = min(widest(instance.factory_names, self._bold), rect.width() * 0.11)
        machine_width = min(widest(instance.machine_names, self.font), rect.width() * 0.12)
        rows = geometry.height if sizes.rows is None else sizes.rows
        names = max(
            self._factory_width + MARGIN + machine_width if rows else 0,
            widest(self._station_names, self._bold) + (LOCK_WIDTH + 4) * bool(geometry.frozen)
            if sizes.assembly
            else 0,
            min(widest([self.axis_name], self.font), rect.width() * 0.2),
        )
        left = round(rect.left() + names + 2.5 * MARGIN)
        width = max(1, round(rect.right() - left - 1.5 * MARGIN))
        gap = ASSEMBLY_GAP if rows and sizes.assembly else 0
        lane = _DUE_LANE if sizes.assembly and instance.uses(Instance.due) else 0
        # The now line's tag stands above the rows, and dates take two lines.
        head = MARGIN if geometry.now is None else line + 1
        foot = (2 * line - 2 if instance.start else line) + MARGIN
        room = rect.height() - head - gap - lane - foot
        lowest = max(self.comfortable_row + 2, sizes.lowest_station)
        wanted = round(min(max(room / (rows + stations), lowest), sizes.tallest_row))
        # Many stations leave half of the room to the machines.
        most = max(wanted, room // 2 if rows else room)
        assembly = min(wanted * stations, most) if sizes.assembly else 0
        self.station_height = assembly / stations
        shop = max(1, round(min(room - assembly, rows * sizes.tallest_row)))
        self.shop = QRectF(left, rect.top() + head, width, shop)
        self.due = QRectF(left, self.shop.bottom() + gap, width, lane)
        self.assembly = QRectF(left, self.due.bottom(), width, assembly)
        # Few rows leave part of the rectangle unused.
        self.height = min(rect.height(), self.assembly.bottom() + foot - rect.top())

    def x_of(self, time: float, region: Region) -> float:
        return self.shop.left() + (time - region.start) / (region.end - region.start) * self.shop.width()

    def xs_of(self, times: NDArray[np.float64] | NDArray[np.int64], region: Region) -> NDArray[np.float64]:
        """`x_of` for many times. One that is out of view lies at the edge."""
        return self.shop.left() + ((times - region.start) / self.ticks_a_pixel(region)).clip(
            0, self.shop.width()
        )

    def ticks_a_pixel(self, region: Region) -> float:
        return (region.end - region.start) / self.shop.width()

    def names_box(self, top: float, height: float, indent: float = 0.0) -> QRectF:
        """Room in the column at the left of the rows."""
        left = self.rect.left() + 1.5 * MARGIN + indent
        return QRectF(left, top, self.shop.left() - MARGIN - left, height)

    def y_of(self, y: float, region: Region) -> float:
        return self.shop.top() + (y - region.top) * self.row_height(region)

    def row_height(self, region: Region) -> float:
        return self.shop.height() / (region.bottom - region.top)

    def chart_point(self, point: QPointF, region: Region) -> tuple[float, float]:
        """The time and the distance down the rows at a point of the page."""
        across = (point.x() - self.shop.left()) / self.shop.width()
        down = (point.y() - self.shop.top()) / self.row_height(region)
        return region.start + across * (region.end - region.start), region.top + down

    def spot_at(self, point: QPointF, region: Region) -> Spot | None:
        """The row and the moment at a point, whether or not a bar is there. `rect_on` is the way back."""
        time, y = self.chart_point(point, region)
        resource: Resource | None = None
        if self.assembly.contains(point):
            station = int((point.y() - self.assembly.top()) / self.station_height)
            resource = self._stations[min(station, len(self._stations) - 1)]
        elif self.shop.contains(point):
            resource = self.geometry.place_at(y)
        return Spot(resource, round(time)) if resource else None

    def due_at(self, point: QPointF, region: Region) -> list[int]:
        """The products whose due marks are at a point, the nearest first."""
        if not self.due.adjusted(-MARGIN, 0, MARGIN, 0).contains(point):
            return []
        products = self.geometry.due_in(region)
        distances = np.abs(self.xs_of(self.geometry.due[products], region) - point.x())
        return list(
            products[distances.argsort(kind="stable")][: np.count_nonzero(distances < MARGIN)].tolist()
        )

    def bar_at(self, point: QPointF, region: Region) -> Bar | None:
        time, y = self.chart_point(point, region)
        reach = _REACH * (region.end - region.start) / self.shop.width()
        if self.assembly.adjusted(-_REACH, 0, _REACH, 0).contains(point):
            station = int((point.y() - self.assembly.top()) / self.station_height)
            return self.geometry.assembly_at(time, min(station, len(self.geometry.stations) - 1), reach)
        if self.shop.adjusted(-_REACH, 0, _REACH, 0).contains(point):
            return self.geometry.operation_at(time, y, reach)
        return None

    def rect_of(self, bar: Bar, region: Region) -> QRectF:
        """The part of the bar that is in view; a null rectangle if none is."""
        area = self.assembly if isinstance(bar, Assembly) else self.shop
        whole = self.rect_on(self.geometry.resource_of(bar), *self.geometry.times_of(bar), region)
        return whole & area.adjusted(-1, 0, 1, 0)

    def row_span(self, resource: Resource, region: Region) -> tuple[float, float]:
        """The top and the height of its row."""
        factory, number = resource
        if factory is None:
            return self.assembly.top() + number * self.station_height, self.station_height
        return self.y_of(self.geometry.top_of(factory, number), region), self.row_height(region)

    def rect_on(self, resource: Resource, start: int, end: int, region: Region) -> QRectF:
        """A stretch of time in its row, whether in view or not."""
        top, height = inset(*self.row_span(resource, region))
        left, right = self.x_of(start, region), self.x_of(end, region)
        return QRectF(left - 0.5, top, max(1.0, right - left), height)

    def named(
        self, names: Sequence[str], lengths: NDArray[np.int64], row_height: float, span: float
    ) -> NDArray[np.bool_]:
        """Which bars have room for their name while `span` is in view. `lengths` has a row for each name."""
        height = inset(0, row_height)[1]
        if height < SMALLEST_TEXT:
            return np.zeros(lengths.shape, bool)
        labeller = Labeller(self.font, height, self.sizes.turn_names)
        needed = np.array([labeller.narrowest_bar(name) for name in names])
        return lengths * (self.shop.width() / span) >= needed[:, None]


def inset(top: float, row_height: float) -> tuple[float, float]:
    """The top and height of the bars in a row. Thin rows have no room for a margin."""
    margin = 0.0 if row_height < 4 else max(1, round(row_height * 0.14)) / 2
    return top + margin, row_height - 2 * margin


def widest(names: Sequence[str], font: QFont) -> float:
    metrics = QFontMetricsF(font)
    return math.ceil(max(map(metrics.horizontalAdvance, names))) + 1
