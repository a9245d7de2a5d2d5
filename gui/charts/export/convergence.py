"""The convergence chart as a picture or a page. It is painted directly, so it needs no widget."""

import math

import numpy as np
from PySide6.QtCore import QCoreApplication, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter, QPen

from core.model.errors import InputError
from core.model.names import name_from_text
from core.model.result import Result
from gui.charts.convergence.curves import percent_gained, readable_scale, staircase, tick_text
from gui.charts.export.page import (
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
from gui.charts.sentences import objective_name, with_unit
from gui.charts.style import mix, round_step, scaled_font, write_text
from gui.text.display import number_text

_PICTURE = QSizeF(1000, 560)
_LINE = 18
_RIGHT, _CENTRE = Qt.AlignmentFlag.AlignRight, Qt.AlignmentFlag.AlignHCenter


def has_history(result: Result) -> bool:
    """Whether its run recorded values that can be plotted."""
    return bool(result.run and result.run.history)


class ConvergenceRenderer:
    """Raises InputError for a result without a history."""

    def __init__(self, result: Result) -> None:
        if not (result.run and result.run.history):
            raise InputError(
                QCoreApplication.translate(
                    "ConvergenceRenderer",
                    "the schedule has no record of its search, so there is no convergence chart",
                )
            )
        self._result, self._run = result, result.run
        self._best = staircase(self._run.history, self._run.seconds, result.value)
        # A bound of 0 says nothing.
        self._bound = result.lower_bound or None
        self._scale = readable_scale(self._best, np.empty((0, 2)), self._bound)
        self._seconds = float(self._best[-1, 0]) or 1.0
        self._colors = colors = page_colors()
        self._best_pen = QPen(colors.accent, 2, c=Qt.PenCapStyle.FlatCap, j=Qt.PenJoinStyle.MiterJoin)
        self._bound_pen = QPen(colors.good, 1.5, Qt.PenStyle.DashLine)
        self._shade = mix(colors.background, colors.muted, 0.11)

    def picture(self) -> ExportPage:
        return self.pages(_PICTURE)[0]

    def pages(self, size: QSizeF) -> list[ExportPage]:
        title = titled(self._result, QCoreApplication.translate("ConvergenceRenderer", "Convergence"))
        frame = Frame(size.width(), title, self._facts(), self._keys(), imprint(self._result))
        return [ExportPage(frame, size.height() - frame.height, self._paint)]

    def _facts(self) -> str:
        result, run = self._result, self._run
        start = run.history[0][1]
        gain = QCoreApplication.translate("ConvergenceRenderer", "{0:.2f}% gained from {1}")
        search = QCoreApplication.translate("ConvergenceRenderer", "{0}, seed {1}")
        return facts_line(
            value_fact(result, result.objective),
            gain.format(percent_gained(start, result.value), number_text(start)),
            search.format(name_from_text(run.algorithm), run.seed),
            QCoreApplication.translate("ConvergenceRenderer", "Iterations: {0:,}").format(run.iterations),
        )

    def _keys(self) -> list[LegendEntry]:
        keys = [LegendEntry(QCoreApplication.translate("ConvergenceRenderer", "Best"), self._best_pen)]
        if self._bound:
            bound = QCoreApplication.translate("ConvergenceRenderer", "Lower bound {0}")
            keys.append(LegendEntry(bound.format(number_text(self._bound)), self._bound_pen))
        if self._scale.far_ends:
            keys.append(
                LegendEntry(
                    QCoreApplication.translate("ConvergenceRenderer", "Compressed scale"), self._shade
                )
            )
        return keys

    def _paint(self, painter: QPainter, rect: QRectF) -> None:
        painter.setFont(scaled_font(page_font(), 0.92))
        marks = self._value_marks(rect.height())
        widest = max(map(QFontMetricsF(painter.font()).horizontalAdvance, marks.values()), default=0)
        plot = rect.adjusted(widest + 2.5 * _LINE, _LINE, -1.5 * _LINE, -2.5 * _LINE)
        self._paint_values(painter, plot, marks)
        self._paint_seconds(painter, plot)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if self._bound:
            height = float(self._scale.heights(float(self._bound)))
            painter.setPen(self._bound_pen)
            painter.drawLine(self._at(plot, 0, height), self._at(plot, self._seconds, height))
        corners = zip(self._best[:, 0].tolist(), self._scale.heights(self._best[:, 1]).tolist(), strict=True)
        points = [self._at(plot, *corner) for corner in corners]
        painter.setPen(self._best_pen)
        painter.drawPolyline(points)
        # A run that ends at once has no line to show.
        painter.setBrush(self._colors.accent)
        painter.drawEllipse(points[-1], 2.5, 2.5)

    def _at(self, plot: QRectF, seconds: float, height: float) -> QPointF:
        bottom, top = self._scale.view
        return QPointF(
            plot.left() + plot.width() * seconds / self._seconds,
            plot.bottom() - plot.height() * (height - bottom) / (top - bottom),
        )

    def _value_marks(self, room: float) -> dict[float, str]:
        (bottom, top), (first, last) = self._scale.view, self._scale.true_span
        step = round_step(max((top - bottom) * 40 / room, 1 / self._result.schedule.instance.scale))
        counts = range(math.ceil(max(bottom, first) / step), math.floor(min(top, last) / step) + 1)
        return {count * step: tick_text(count * step, step) for count in counts} | self._scale.far_ends

    def _paint_values(self, painter: QPainter, plot: QRectF, marks: dict[float, str]) -> None:
        scale, colors = self._scale, self._colors
        for room, lower, upper in (
            (scale.room_below, scale.view[0], scale.low),
            (scale.room_above, scale.high, scale.view[1]),
        ):
            if room:
                band = QRectF(self._at(plot, 0, upper), self._at(plot, self._seconds, lower))
                painter.fillRect(band, self._shade)
        for height, text in marks.items():
            y = round(self._at(plot, 0, height).y())
            painter.fillRect(QRectF(plot.left(), y, plot.width(), 1), colors.grid)
            write_text(painter, QRectF(0, y - _LINE / 2, plot.left() - 6, _LINE), text, _RIGHT, colors.muted)
        name = with_unit(objective_name(self._result.objective), self._result.schedule.instance)
        painter.save()
        painter.translate(10, plot.bottom())
        painter.rotate(-90)
        write_text(painter, QRectF(0, 0, plot.height(), _LINE), name, _CENTRE, colors.text)
        painter.restore()

    def _paint_seconds(self, painter: QPainter, plot: QRectF) -> None:
        colors, step = self._colors, round_step(self._seconds * 70 / plot.width())
        below = QRectF(plot.left(), plot.bottom(), plot.width(), 1)
        painter.fillRect(below, colors.rule)
        for count in range(math.floor(self._seconds / step) + 1):
            x = round(self._at(plot, count * step, 0).x())
            painter.fillRect(QRectF(x, plot.bottom(), 1, 4), colors.rule)
            box = QRectF(x - 35, plot.bottom() + 4, 70, _LINE)
            write_text(painter, box, tick_text(count * step, step), _CENTRE, colors.muted)
        name = QCoreApplication.translate("ConvergenceRenderer", "Seconds of search")
        write_text(painter, below.adjusted(0, _LINE + 6, 0, 2 * _LINE + 5), name, _CENTRE, colors.text)
