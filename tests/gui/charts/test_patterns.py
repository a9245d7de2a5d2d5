from itertools import combinations

import numpy as np
import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from gui.charts.patterns import paint_swatch
from gui.look.colors import PATTERNS


def greys(color, pattern):
    image = QImage(40, 32, QImage.Format.Format_Grayscale8)
    image.fill(QColor("grey"))
    with QPainter(image) as painter:
        paint_swatch(painter, QRectF(10, 10, 22, 14), QColor(color), pattern)
    return np.array(image.constBits()).reshape(32, 40).astype(int)


@pytest.mark.parametrize("color", [0x3A76C2, 0x45A86B, 0xEFCD4F])
def test_patterns_differ_in_grey_and_stay_inside_their_bars(color):
    for first, second in combinations([greys(color, pattern) for pattern in range(PATTERNS)], 2):
        differs = abs(first - second) > 12
        assert differs[10:24, 10:32].mean() > 0.08
        differs[9:25, 9:33] = False
        assert not differs.any()
