"""A month in which holidays are clicked."""

from collections.abc import Iterable
from datetime import date

from PySide6.QtCore import QDate, QRect, QSize, Qt
from PySide6.QtGui import QPainter, QTextCharFormat
from PySide6.QtWidgets import QApplication, QCalendarWidget

from gui.text.dates import worded_locale


class HolidayMonth(QCalendarWidget):
    """It marks holidays alone, since Qt's mark of the selected day would pass for one."""

    def __init__(self) -> None:
        super().__init__()
        self._holidays: set[date] = set()
        self.setLocale(worded_locale())
        self.setFirstDayOfWeek(Qt.DayOfWeek.Monday)
        self.setVerticalHeaderFormat(QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader)
        for day in (Qt.DayOfWeek.Saturday, Qt.DayOfWeek.Sunday):
            self.setWeekdayTextFormat(day, QTextCharFormat())
        self.setToolTip(self.tr("Click a day to make it a holiday, or a working day again"))
        self.setMinimumSize(self.sizeHint() + QSize(24, 24))

    def mark(self, holidays: Iterable[date]) -> None:
        self._holidays = set(holidays)
        self.updateCells()

    def paintCell(self, painter: QPainter, rect: QRect, day: QDate) -> None:
        palette = QApplication.palette()
        painter.save()
        painter.fillRect(rect, palette.base())
        ink = palette.text() if day.month() == self.monthShown() else palette.placeholderText()
        if day.toPython() in self._holidays:
            painter.fillRect(rect.adjusted(1, 1, -1, -1), palette.highlight())
            ink = palette.highlightedText()
        if day == self.selectedDate():
            painter.setPen(palette.mid().color())
            painter.drawRect(rect.adjusted(0, 0, -1, -1))
        painter.setPen(ink.color())
        painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, str(day.day()))
        painter.restore()
