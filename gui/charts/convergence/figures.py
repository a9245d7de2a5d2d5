"""A row of headline figures."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from gui.charts.style import ChartColors, scaled_font

_MARGIN = 12
_VALUE_SIZES = (1.5, 1.3, 1.15, 1.0)


class Figure(NamedTuple):
    """A large value under its caption, with a note beside it."""

    caption: str
    value: str
    note: str = ""


class FigureRow(QWidget):
    """Painted rather than laid out, so that changing digits never move the window's other parts."""

    def __init__(self) -> None:
        super().__init__()
        self.figures: Sequence[Figure] = ()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def show_figures(self, figures: Sequence[Figure]) -> None:
        if figures != self.figures:
            self.figures = figures
            summary = "; ".join(" ".join(figure).strip() for figure in figures)
            self.setAccessibleName(summary)
            self.update()

    def sizeHint(self) -> QSize:
        return QSize(360, round(self.fontMetrics().height() * 2.4) + 10)

    def paintEvent(self, event: QPaintEvent) -> None:
        colors = ChartColors.from_palette(self.palette())
        small, room = scaled_font(self.font(), 0.88), self.width() - _MARGIN
        for size in _VALUE_SIZES:
            large = scaled_font(self.font(), size, bold=True)
            needs = [_width(figure, small, large) for figure in self.figures]
            if sum(needs) <= room:
                break
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colors.background)
            left, caption_line, value_line = float(_MARGIN), 6 + small.pixelSize(), self.height() - 7
            for figure, width in zip(self.figures, _columns(needs, room), strict=True):
                box = QRectF(left, 0, width - _MARGIN / 2, 0)
                painter.setPen(colors.text)
                after = _write(painter, large, box, value_line, figure.value)
                painter.setPen(colors.muted)
                _write(painter, small, box, caption_line, figure.caption)
                _write(painter, small, box.adjusted(after + 6, 0, 0, 0), value_line, figure.note)
                left += width


def _columns(needs: list[float], room: float) -> list[float]:
    """Equal widths as far as the needs allow, so that a figure stays put while its neighbours change."""
    spare = room - sum(needs)
    if spare < 0:
        return [need * room / sum(needs) for need in needs]
    widths = []
    for need in needs:
        extra = min(spare, max(0.0, room / len(needs) - need))
        widths.append(need + extra)
        spare -= extra
    return widths


def _width(figure: Figure, small: QFont, large: QFont) -> float:
    minor, major = QFontMetricsF(small).horizontalAdvance, QFontMetricsF(large).horizontalAdvance
    return max(minor(figure.caption), major(figure.value) + 6 + minor(figure.note)) + _MARGIN


def _write(painter: QPainter, font: QFont, box: QRectF, baseline: int, text: str) -> float:
    metrics = QFontMetricsF(font)
    text = metrics.elidedText(text, Qt.TextElideMode.ElideRight, box.width())
    painter.setFont(font)
    painter.drawText(round(box.left()), baseline, text)
    return metrics.horizontalAdvance(text)
