"""The legend's entries for what a plant adds to a Gantt chart. Paper has no tooltips to explain them."""

from collections.abc import Iterator

from PySide6.QtCore import QCoreApplication, QRectF
from PySide6.QtGui import QPainter

from core.model.instance import Instance
from core.model.schedule import Schedule
from gui.charts.export.page import LegendEntry, page_colors
from gui.charts.gantt.marks import changeover_color, closed_color, down_color, paint_diamond, paint_warning
from gui.charts.patterns import CROSSED


def plant_keys(schedule: Schedule, shop: bool = True, assembly: bool = True) -> Iterator[LegendEntry]:
    """For a chart with the machines' rows, the stations' rows, or both."""
    instance, colors = schedule.instance, page_colors()
    if (shop and any(instance.factory_calendars)) or (assembly and instance.assembly_calendar):
        yield LegendEntry(QCoreApplication.translate("GanttRenderer", "Closed"), closed_color(colors))
    if shop and instance.downtime:
        yield LegendEntry(
            QCoreApplication.translate("GanttRenderer", "Downtime"), down_color(colors), CROSSED
        )
    if shop and schedule.changeover.any():
        yield LegendEntry(QCoreApplication.translate("GanttRenderer", "Changeover"), _changeover)
    if assembly and instance.uses(Instance.due):
        yield LegendEntry(QCoreApplication.translate("GanttRenderer", "Due"), _due)
    if assembly and schedule.tardiness.any():
        yield LegendEntry(QCoreApplication.translate("GanttRenderer", "Late"), _late)


def _changeover(painter: QPainter, rect: QRectF) -> None:
    painter.fillRect(rect.adjusted(0, 4, 0, -4), changeover_color(page_colors()))


def _due(painter: QPainter, rect: QRectF) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    paint_diamond(painter, rect.center(), page_colors(), page_colors().background)


def _late(painter: QPainter, rect: QRectF) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    paint_warning(painter, rect.center(), page_colors())
