"""The patterns that tell products apart where colour cannot. They are lines, so exports stay sharp."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, qGray

from gui.look.colors import text_color_on

# A bar that is narrower or lower has no room to show a pattern.
SMALLEST_PATTERNED = 5


class _Pattern(NamedTuple):
    """One family of parallel lines for each of the strokes, which are among - | / and \\."""

    strokes: str
    pitch: int = 6
    width: float = 1.0
    dotted: bool = False


_PATTERNS = (
    _Pattern(""),
    _Pattern("/"),
    _Pattern("-", 5, 2, dotted=True),
    _Pattern("\\"),
    _Pattern("-", 4),
    _Pattern("/\\", 8),
    _Pattern("/", 11, 3),
    _Pattern("|", 4),
    _Pattern("\\", 11, 3),
    _Pattern("-|", 5),
)
CROSSED = 5


def paint_patterns(
    painter: QPainter, boxes: NDArray[np.float64], rgb: NDArray[np.uint32], patterns: NDArray[np.int64]
) -> None:
    """`boxes` has a row of left, top, width and height for each bar, which is already filled with `rgb`."""
    shown = (patterns > 0) & (boxes[:, 2:].min(axis=1) >= SMALLEST_PATTERNED)
    if not shown.any():
        return
    boxes, patterns = boxes[shown], patterns[shown]
    colors, which = np.unique(rgb[shown], return_inverse=True)
    inks = np.array([_ink(color) for color in colors.tolist()])[which]
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for number, ink in sorted(set(zip(patterns.tolist(), inks.tolist(), strict=True))):
        pattern = _PATTERNS[number]
        pen = QPen(QColor.fromRgba(ink), pattern.width, c=Qt.PenCapStyle.FlatCap)
        if pattern.dotted:
            pen.setDashPattern([1, pattern.pitch / pattern.width - 1])
        painter.setPen(pen)
        group = boxes[(patterns == number) & (inks == ink)]
        for stroke in pattern.strokes:
            if lines := [QLineF(*line) for line in _lines(group, stroke, pattern).tolist()]:
                painter.drawLines(lines)
    painter.restore()


def paint_swatch(painter: QPainter, rect: QRectF, color: QColor, pattern: int) -> None:
    """A sample of a product's look, for a legend."""
    painter.fillRect(rect, color)
    box = np.array([[rect.left(), rect.top(), rect.width(), rect.height()]])
    paint_patterns(painter, box, np.array([color.rgb()], np.uint32), np.array([pattern]))


@lru_cache(maxsize=1024)
def _ink(rgb: int) -> int:
    """As 0xAARRGGBB. It is the opposite of the name's ink, so the name loses no contrast."""
    if text_color_on(QColor(rgb)).lightness() > 128:
        return 0x48000000
    return 0xB0FFFFFF if qGray(rgb) > 185 else 0x58FFFFFF


def _lines(boxes: NDArray[np.float64], stroke: str, pattern: _Pattern) -> NDArray[np.float64]:
    """Both ends of each line, cut to its box."""
    # The corners of a wide line would stick out.
    margin = pattern.width // 2
    boxes = boxes + np.array([margin, margin, -2 * margin, -2 * margin])
    spans = boxes[:, 2] * (stroke != "-") + boxes[:, 3] * (stroke != "|")
    counts = np.maximum(1, np.rint(spans / pattern.pitch)).astype(np.int64)
    index = np.arange(counts.sum()) - np.repeat(counts.cumsum() - counts, counts)
    first = (spans - (counts - 1) * pattern.pitch) // 2 + pattern.width % 2 / 2
    at = np.repeat(first, counts) + index * pattern.pitch
    left, top, width, height = np.repeat(boxes, counts, axis=0).T
    if stroke == "-":
        return np.column_stack([left, top + at, left + width, top + at])
    if stroke == "|":
        return np.column_stack([left + at, top, left + at, top + height])
    near, far = np.maximum(at - height, 0), np.minimum(at, width)
    if stroke == "/":
        return np.column_stack([left + near, top + at - near, left + far, top + at - far])
    return np.column_stack([left + near, top + height - at + near, left + far, top + height - at + far])
