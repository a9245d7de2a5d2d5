from PySide6.QtGui import QFont

from gui.charts.gantt.labels import Labeller


def test_a_laptops_low_bars_still_take_a_name_on_two_lines():
    font = QFont()
    font.setPixelSize(11)
    assert Labeller(font, 18).narrowest_bar("Gear W80") < 0.6 * Labeller(font, 17).narrowest_bar("Gear W80")
