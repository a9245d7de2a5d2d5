"""The Gantt chart as one picture, or shared out over pages so that its names can be read."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QCoreApplication, QRectF, QSizeF
from PySide6.QtGui import QColor, QPainter

from core.model.instance import Instance
from core.model.objectives import objectives_shown
from core.model.result import Result
from gui.charts.export.legend import plant_keys
from gui.charts.export.page import (
    SHARPNESS,
    ExportPage,
    Frame,
    LegendEntry,
    facts_line,
    imprint,
    page_colors,
    page_font,
    titled,
    value_fact,
)
from gui.charts.gantt.areas import RowSizes
from gui.charts.gantt.geometry import GanttGeometry, Region
from gui.charts.gantt.page import GanttPage
from gui.charts.sentences import headline_text, moment_text

# A chart is readable once this share of its bars bear their names.
_READABLE = 0.8
_LOWEST_ROW = 14
_MOST_FOLDS = 8
_MOST_SHAPES = 12_000
# Each as a width and the most height for a row.
_PICTURE_SIZES = ((1200, 40), (1600, 80), (2000, 80), (2600, 80))
_TALLEST_PICTURE = 2400
_AXIS = 50
# Dates, due marks and the now line each take one more.
_LINE = 16
_WHOLE = RowSizes(lowest_station=40, tallest_row=80, turn_names=True)
_PART = RowSizes(tallest_row=100, turn_names=True)


@dataclass(frozen=True)
class _View:
    """A region on a chart of some size. Its time is folded into `folds` bands, one below the other."""

    geometry: GanttGeometry
    region: Region
    sizes: RowSizes
    size: QSizeF
    folds: int = 1

    @property
    def band(self) -> GanttPage:
        rect = QRectF(0, 0, self.size.width(), self.size.height() // self.folds)
        return GanttPage(self.geometry, rect, page_font(), self.sizes)

    @property
    def span(self) -> float:
        return (self.region.end - self.region.start) / self.folds

    @property
    def row_height(self) -> float:
        return self.band.station_height if self.sizes.rows == 0 else self.band.row_height(self.region)

    def share_named(self, names: Sequence[str], lengths: NDArray[np.int64]) -> float:
        # A sample tells as much.
        step = math.ceil(len(names) / 300)
        names, lengths = names[::step], lengths[::step]
        named = self.band.named(names, lengths, self.row_height, self.span)[lengths > 0]
        return float(named.mean()) if named.size else 1.0

    def folded_for(self, names: Sequence[str], lengths: NDArray[np.int64]) -> "_View":
        """With the fewest folds that make it readable, else with those that name the most bars."""
        views = [replace(self, folds=folds) for folds in range(2, _MOST_FOLDS + 1)]
        views = [self, *(view for view in views if view.row_height >= _LOWEST_ROW)]
        return max(views, key=lambda view: min(_READABLE + 0.05, view.share_named(names, lengths)))

    def page(self, frame: Frame) -> ExportPage:
        return ExportPage(frame, self.folds * self.band.height, self._paint)

    def _paint(self, painter: QPainter, rect: QRectF) -> None:
        band = self.band
        painter.translate(rect.topLeft())
        for fold in range(self.folds):
            start = self.region.start + fold * self.span
            region = replace(self.region, start=start, end=start + self.span)
            band.paint(painter, region, page_colors(), SHARPNESS, _MOST_SHAPES)
            painter.translate(0, band.height)


class GanttRenderer:
    """Lays a result's Gantt chart out as a picture, or as pages of a given size."""

    def __init__(self, result: Result) -> None:
        self._result = result
        self._schedule = schedule = result.schedule
        self._instance = instance = schedule.instance
        self._geometry = GanttGeometry(schedule, result.frozen)
        self._imprint = imprint(result)
        self._lengths = schedule.work
        self._assembly_lengths = instance.assembly_ticks[:, None]
        self._axis = _AXIS + _LINE * sum(
            map(bool, (instance.start, instance.uses(Instance.due), schedule.past))
        )
        page = self._whole(QSizeF(1, 1)).band
        rgb, patterns = page.rgb.tolist(), page.patterns.tolist()
        self._keys = {
            k: LegendEntry(instance.product_names[k], QColor(rgb[k]), patterns[k])
            for k in schedule.solution.product_order
        }

    def picture(self) -> ExportPage:
        """As large as its names need, within reason."""
        rows = self._geometry.height + len(self._geometry.stations)
        for width, row in _PICTURE_SIZES:
            height = min(_TALLEST_PICTURE, rows * min(row, max(20, 1100 / rows)) + self._axis)
            view = self._whole(QSizeF(width, height))
            if self._names_jobs(view):
                break
        return view.page(replace(self._whole_frame(width), legend_lines=12))

    def pages(self, size: QSizeF) -> list[ExportPage]:
        """The whole chart. Where that is unreadable, pages follow for the factories or the assembly."""
        frame, instance = self._whole_frame(size.width()), self._instance
        view = self._whole(_inside(frame, size))
        pages = [view.page(frame)]
        if not self._names_jobs(view):
            for factory in range(instance.factories):
                pages += self._factory_pages(factory, size)
        station = replace(view, sizes=replace(_WHOLE, rows=0, tallest_row=round(view.band.station_height)))
        if station.share_named(instance.product_names, self._assembly_lengths) < _READABLE:
            pages.append(self._assembly_page(size))
        return pages

    def _whole(self, size: QSizeF) -> _View:
        return _View(self._geometry, self._geometry.whole, _WHOLE, size)

    def _names_jobs(self, view: _View) -> bool:
        return view.share_named(self._instance.job_names, self._lengths) >= _READABLE

    def _whole_frame(self, width: float) -> Frame:
        result, instance = self._result, self._instance
        shown = objectives_shown(instance, result.objective)
        objectives = sorted(shown, key=lambda objective: objective is not result.objective)
        facts = facts_line(
            headline_text(result.schedule),
            *(value_fact(result, objective) for objective in objectives),
            QCoreApplication.translate("GanttRenderer", "Jobs: {0:,}").format(instance.jobs),
            QCoreApplication.translate("GanttRenderer", "Products: {0:,}").format(instance.products),
            QCoreApplication.translate("GanttRenderer", "Frozen: {0:,}").format(result.frozen)
            if result.frozen
            else "",
        )
        title = titled(result, QCoreApplication.translate("GanttRenderer", "Schedule"))
        return Frame(width, title, facts, [*plant_keys(self._schedule), *self._keys.values()], self._imprint)

    def _factory_pages(self, factory: int, size: QSizeF) -> Iterator[ExportPage]:
        """One page; more only if it has too many machines for one, and none if it has no jobs."""
        instance, jobs = self._instance, list(self._schedule.solution.factories[factory])
        if not jobs:
            return
        end = int(self._schedule.end[jobs].max())
        frame = Frame(
            size.width(),
            titled(self._result, instance.factory_names[factory]),
            facts_line(
                QCoreApplication.translate("GanttRenderer", "Jobs: {0:,}").format(len(jobs)),
                self._finish(end),
            ),
            [
                *plant_keys(self._schedule, assembly=False),
                *(self._keys[product] for product in dict.fromkeys(instance.product_of[jobs].tolist())),
            ],
            self._imprint,
        )
        room, names = _inside(frame, size), [instance.job_names[job] for job in jobs]
        most_rows = max(1, (room.height() - self._axis) // _LOWEST_ROW)
        for machines in np.array_split(range(instance.machines), math.ceil(instance.machines / most_rows)):
            top = self._geometry.top_of(factory, int(machines[0]))
            region = Region(0, end or instance.scale, top, top + len(machines))
            view = _View(self._geometry, region, replace(_PART, rows=len(machines), assembly=False), room)
            yield _folded(view, frame, names, self._lengths[jobs][:, machines])

    def _assembly_page(self, size: QSizeF) -> ExportPage:
        instance, geometry = self._instance, self._geometry
        title = titled(self._result, QCoreApplication.translate("GanttRenderer", "Assembly"))
        facts = facts_line(
            QCoreApplication.translate("GanttRenderer", "Products: {0:,}").format(instance.products),
            self._finish(int(self._schedule.assembly_end.max())),
        )
        keys = [*plant_keys(self._schedule, shop=False), *self._keys.values()]
        frame = Frame(size.width(), title, facts, keys, self._imprint)
        region = replace(geometry.whole, start=geometry.first_assembly)
        view = _View(geometry, region, replace(_PART, rows=0), _inside(frame, size))
        return _folded(view, frame, instance.product_names, self._assembly_lengths)

    def _finish(self, ticks: int) -> str:
        time = moment_text(self._instance, ticks)
        return QCoreApplication.translate("GanttRenderer", "Finished at {0}").format(time)


def _folded(view: _View, frame: Frame, names: Sequence[str], lengths: NDArray[np.int64]) -> ExportPage:
    """A page that tells its reader how to read it, and where to find the names that it lacks."""
    view = view.folded_for(names, lengths)
    facts = [frame.facts]
    if view.folds > 1:
        facts.append(QCoreApplication.translate("GanttRenderer", "Time runs on from one band to the next"))
    if view.share_named(names, lengths) < _READABLE:
        facts.append(QCoreApplication.translate("GanttRenderer", "The schedule's workbook has every name"))
    return view.page(replace(frame, facts=facts_line(*facts)))


def _inside(frame: Frame, page: QSizeF) -> QSizeF:
    return QSizeF(page.width(), page.height() - frame.height)
