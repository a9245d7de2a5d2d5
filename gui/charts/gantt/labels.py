"""Writes names on bars, where they fit."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

SMALLEST_TEXT = 9
_PADDING = 2
# Cut any shorter, a name says nothing.
_NARROWEST_CUT = 60
NARROWEST_LABEL = 10


class Labeller:
    """For bars of one height. A name goes on one line, else on two, else it is cut, else it is left out.

    With `may_turn`, a name that would be cut or left out is written upwards if it then fits.
    """

    def __init__(self, font: QFont, height: float, may_turn: bool = False) -> None:
        self._turned = _Lettering(font, NARROWEST_LABEL)
        self._room_upwards = height - 2 * _PADDING if may_turn else 0
        self._one_line = _Lettering(font, int(height))
        half = max(SMALLEST_TEXT, int((height - 3) / 2))
        self._two_lines = _Lettering(font, half) if height >= 2 * SMALLEST_TEXT else None

    def narrowest_bar(self, name: str) -> float:
        """The least width of a bar that bears this name."""
        if self._upwards(name):
            return NARROWEST_LABEL
        room = min(self._one_line.width(name), _NARROWEST_CUT)
        if self._two_lines and (halves := _halves(name)):
            room = min(room, max(map(self._two_lines.width, halves)))
        return max(NARROWEST_LABEL, room + 2 * _PADDING)

    def write(self, painter: QPainter, name: str, centre: QPointF, width: float, ink: QColor) -> None:
        room, one, two = width - 2 * _PADDING, self._one_line, self._two_lines
        if one.width(name) <= room:
            one.write(painter, [name], centre, ink)
        elif two and (halves := _halves(name)) and max(map(two.width, halves)) <= room:
            two.write(painter, halves, centre, ink)
        elif room < max(self._room_upwards, _NARROWEST_CUT) and (text := self._upwards(name)):
            painter.save()
            painter.translate(centre)
            painter.rotate(-90)
            self._turned.write(painter, [text], QPointF(), ink)
            painter.restore()
        elif room >= _NARROWEST_CUT:
            one.write(painter, [one.cut(name, room)], centre, ink)

    def _upwards(self, name: str) -> str:
        if self._room_upwards >= _NARROWEST_CUT:
            return self._turned.cut(name, self._room_upwards)
        return name if self._room_upwards and self._turned.width(name) <= self._room_upwards else ""


class _Lettering:
    def __init__(self, font: QFont, largest: int) -> None:
        self._size = min(font.pixelSize(), largest)
        self._font = QFont(font)
        self._font.setPixelSize(self._size)
        self.metrics = QFontMetricsF(self._font)
        self._widths: dict[str, float] = {}

    def width(self, text: str) -> float:
        if text not in self._widths:
            self._widths[text] = self.metrics.horizontalAdvance(text)
        return self._widths[text]

    def cut(self, text: str, room: float) -> str:
        # Names tend to differ at their ends: "Shaft 40", "Shaft 60".
        return self.metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, room)

    def write(self, painter: QPainter, lines: list[str], centre: QPointF, ink: QColor) -> None:
        painter.setFont(self._font)
        painter.setPen(ink)
        baseline = round(centre.y() + (self.metrics.capHeight() - (len(lines) - 1) * self._size) / 2)
        for index, line in enumerate(lines):
            painter.drawText(QPointF(centre.x() - self.width(line) / 2, baseline + index * self._size), line)


def _halves(name: str) -> list[str]:
    """The name, split at the space nearest to its middle. Empty if it has no space."""
    spaces = [place for place, character in enumerate(name) if character == " "]
    if not spaces:
        return []
    split = min(spaces, key=lambda place: abs(2 * place + 1 - len(name)))
    return [name[:split], name[split + 1 :]]
