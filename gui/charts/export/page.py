"""A chart as others get to see it: on white, with a title above and a legend below."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import NamedTuple

from PySide6.QtCore import QCoreApplication, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontInfo, QFontMetricsF, QPainter, QPalette, QPen

from core.analysis.plan_code import plan_code
from core.model.objectives import Objective
from core.model.result import Result
from gui.charts.patterns import paint_swatch
from gui.charts.sentences import moment_text, objective_name, time_text
from gui.charts.style import ChartColors, scaled_font, write_text

# Pixels to one unit, in a PNG and in the parts of an SVG or a page that are too dense for shapes.
SHARPNESS = 2
_MARGIN = 12
_HEAD = 58
_LINE = 18
_MARK = 22
_WIDEST_NAME = 220
_LEFT, _RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight

PaintChart = Callable[[QPainter, QRectF], None]


class LegendEntry(NamedTuple):
    """One entry of a legend: a patch of colour, a line, or what a function paints."""

    name: str
    mark: QColor | QPen | PaintChart
    pattern: int = 0


def page_font() -> QFont:
    """Its size is the same on every desktop, and without hinting its widths hold at any scale."""
    font = QFont(QFontInfo(QFont()).family())
    font.setPixelSize(13)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


def page_colors() -> ChartColors:
    """Dark on white, whatever the window's theme."""
    palette, role = QPalette(), QPalette.ColorRole
    for part, color in ((role.Base, 0xFFFFFF), (role.Text, 0x14181F), (role.Highlight, 0x2563D0)):
        palette.setColor(part, QColor(color))
    return ChartColors.from_palette(palette)


def titled(result: Result, subject: str) -> str:
    """The subject, after the instance's name if it has one."""
    name = result.schedule.instance.name
    return f"{name}: {subject}" if name else subject


def imprint(result: Result) -> str:
    """The foot of every page: which plan it shows, and when the page was made."""
    schedule, instance = result.schedule, result.schedule.instance
    since = QCoreApplication.translate("ExportPage", "Replanned from {0}")
    return facts_line(
        instance.name,
        QCoreApplication.translate("ExportPage", "Plan {0}").format(plan_code(schedule)),
        since.format(moment_text(instance, schedule.started.now)) if schedule.started else "",
        QCoreApplication.translate("ExportPage", "Made {0}").format(f"{datetime.now():%Y-%m-%d %H:%M}"),
    )


def facts_line(*facts: str) -> str:
    """The line under a title. Empty facts are left out."""
    return "  ·  ".join(filter(None, facts))


def value_fact(result: Result, objective: Objective) -> str:
    """The value, and how good it is known to be if it is the one that was minimised."""
    schedule = result.schedule
    text = f"{objective_name(objective)} {time_text(schedule.instance, schedule.value_ticks(objective))}"
    gap = result.gap_percent
    if gap is None or objective is not result.objective:
        return text
    if gap:
        return QCoreApplication.translate("ExportPage", "{0} (at most {1}% above optimal)").format(text, gap)
    return QCoreApplication.translate("ExportPage", "{0} (optimal)").format(text)


@dataclass(frozen=True)
class Frame:
    """What surrounds a chart. Keys that do not fit in `legend_lines` are counted, not shown."""

    width: float
    title: str
    facts: str
    keys: Sequence[LegendEntry]
    imprint: str
    legend_lines: int = 4

    @property
    def height(self) -> float:
        """What the frame takes from the chart."""
        return _HEAD + (math.ceil(len(self._shown) / self._columns) + 1) * _LINE + _MARGIN

    def paint(self, painter: QPainter, legend_top: float, page_label: str) -> None:
        colors, font = page_colors(), page_font()
        line = QRectF(_MARGIN, _MARGIN, self.width - 2 * _MARGIN, 24)
        painter.setFont(scaled_font(font, 1.4, bold=True))
        write_text(painter, line.adjusted(0, 0, -130 * bool(page_label), 0), self.title, _LEFT, colors.text)
        painter.setFont(scaled_font(font, 0.92))
        write_text(painter, line, page_label, _RIGHT, colors.muted)
        write_text(painter, line.translated(0, 22), self.facts, _LEFT, colors.muted)
        painter.setFont(self._key_font)
        foot = QRectF(_MARGIN, legend_top + self.height - _HEAD - _LINE - _MARGIN / 4, line.width(), _LINE)
        write_text(painter, foot, self.imprint, _RIGHT, colors.muted)
        for index, (name, mark, pattern) in enumerate(self._shown):
            row, column = divmod(index, self._columns)
            left, top = _MARGIN + column * self._pitch, legend_top + _MARGIN / 2 + row * _LINE
            if isinstance(mark, QPen):
                painter.setPen(mark)
                painter.drawLine(QPointF(left, top + _LINE / 2), QPointF(left + _MARK, top + _LINE / 2))
            elif isinstance(mark, QColor):
                paint_swatch(painter, QRectF(left, top + 2, _MARK, _LINE - 4), mark, pattern)
            else:
                painter.save()
                mark(painter, QRectF(left, top + 2, _MARK, _LINE - 4))
                painter.restore()
            box = QRectF(left + _MARK + 5, top, self._pitch - _MARK - 5 - _MARGIN, _LINE)
            if index == len(self._shown) - 1 and len(self._shown) < len(self.keys):
                box.setLeft(left)
                box.setRight(self.width)
            write_text(painter, box, name, _LEFT, colors.text)

    @cached_property
    def _key_font(self) -> QFont:
        return scaled_font(page_font(), 0.85)

    @cached_property
    def _pitch(self) -> int:
        width = QFontMetricsF(self._key_font).horizontalAdvance
        # No legend has room for more keys than these.
        widest = max((width(key.name) for key in self.keys[:500]), default=0)
        return math.ceil(min(widest, _WIDEST_NAME)) + _MARK + 7 + _MARGIN

    @property
    def _columns(self) -> int:
        return max(1, int((self.width - _MARGIN) // self._pitch))

    @cached_property
    def _shown(self) -> Sequence[LegendEntry]:
        room = self._columns * self.legend_lines
        if len(self.keys) <= room:
            return self.keys
        kept = max(0, room - math.ceil(110 / self._pitch))
        rest = QCoreApplication.translate("ExportPage", "and {0:,} more").format(len(self.keys) - kept)
        return [*self.keys[:kept], LegendEntry(rest, page_colors().background)]


@dataclass(frozen=True)
class ExportPage:
    """One picture or one page."""

    frame: Frame
    chart_height: float
    paint_chart: PaintChart

    @property
    def size(self) -> QSizeF:
        return QSizeF(math.ceil(self.frame.width), math.ceil(self.frame.height + self.chart_height))

    def paint(self, painter: QPainter, page_label: str = "") -> None:
        rect = QRectF(0, _HEAD, self.frame.width, self.chart_height)
        painter.fillRect(QRectF(QPointF(), self.size), page_colors().background)
        painter.save()
        self.paint_chart(painter, rect)
        painter.restore()
        # Last, since a chart may clear more than it uses.
        self.frame.paint(painter, rect.bottom(), page_label)
