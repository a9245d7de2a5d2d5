"""What the charts share: colours taken from a palette, fonts, and round steps for axes."""

import math
from dataclasses import dataclass

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontInfo, QFontMetricsF, QPainter, QPalette


@dataclass(frozen=True)
class ChartColors:
    """The colours of everything in a chart but the products' bars."""

    background: QColor
    band: QColor
    grid: QColor
    rule: QColor
    muted: QColor
    text: QColor
    accent: QColor
    good: QColor
    bad: QColor
    notice: QColor

    @classmethod
    def from_palette(cls, palette: QPalette) -> "ChartColors":
        base = palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.Base)
        text = palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.Text)
        highlight = palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.Highlight)
        dark = base.lightness() < text.lightness()
        return cls(
            background=base,
            band=mix(base, text, 0.04),
            grid=mix(base, text, 0.11),
            rule=mix(base, text, 0.28),
            muted=mix(base, text, 0.66),
            text=text,
            accent=mix(highlight, text, 0.2) if dark else highlight,
            good=QColor(0x5CC489 if dark else 0x1F7F4A),
            bad=QColor(0xF28B82 if dark else 0xB3261E),
            notice=mix(base, QColor(0xF2B233), 0.24),
        )


def mix(first: QColor, second: QColor, share: float) -> QColor:
    """`first`, moved by `share` of the way towards `second`."""
    channels = (QColor.red, QColor.green, QColor.blue)
    return QColor(*(round(of(first) + share * (of(second) - of(first))) for of in channels))


def scaled_font(font: QFont, factor: float, *, bold: bool = False) -> QFont:
    """A relative of `font`, sized in pixels so that it scales with the painter on any device."""
    scaled = QFont(font)
    scaled.setPixelSize(max(1, round(QFontInfo(font).pixelSize() * factor)))
    if bold:
        scaled.setWeight(QFont.Weight.DemiBold)
    return scaled


def round_step(least: float) -> float:
    """The smallest of 1, 2 or 5 times a power of ten that is at least `least`."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(step * power for step in (1, 2, 5, 10) if step * power >= least)


def write_text(painter: QPainter, box: QRectF, text: str, side: Qt.AlignmentFlag, color: QColor) -> None:
    """One line, cut to the box's width."""
    text = QFontMetricsF(painter.font()).elidedText(text, Qt.TextElideMode.ElideMiddle, box.width())
    painter.setPen(color)
    painter.drawText(box, side | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip, text)
