"""What a table leaves open: the start, the order of day and month, and whether times are per piece."""

from dataclasses import replace
from datetime import datetime
from typing import cast

from PySide6.QtCore import QDate, QDateTime, QSignalBlocker, QTime, QTimeZone, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QDateTimeEdit, QHBoxLayout, QLabel, QWidget

from core.formats.tables.choices import Choices


class Questions(QWidget):
    """Each is shown only where the table raises it."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.use_dates = QCheckBox(self.tr("&Use the dates; the plan starts at"))
        self.start = QDateTimeEdit()
        # Wall time has no zone, and so no hour that daylight saving leaves out.
        self.start.setTimeZone(QTimeZone.utc())
        self.start.setDisplayFormat("yyyy-MM-dd HH:mm")
        self.start.setCalendarPopup(True)
        self.start.setKeyboardTracking(False)
        self.start.setAccessibleName(self.tr("Start"))
        self.date_order = QComboBox()
        self.date_order.setPlaceholderText(self.tr("Choose…"))
        self.date_order.addItem(self.tr("Day first"), "dmy")
        self.date_order.addItem(self.tr("Month first"), "mdy")
        self._order_label = QLabel(self.tr("&Dates have the"))
        self._order_label.setBuddy(self.date_order)
        self.per_piece = QCheckBox(self.tr("All times are per &piece"))
        self.per_piece.setToolTip(
            self.tr("Each job's quantity then multiplies its times, but not its set-ups.")
        )
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (self.use_dates, self.start, self._order_label, self.date_order, self.per_piece):
            row.addWidget(widget)
        row.setSpacing(10)
        row.addStretch()
        self.set_answers(Choices())
        self.use_dates.toggled.connect(self.start.setEnabled)
        for signal in (
            self.use_dates.toggled,
            self.start.dateTimeChanged,
            self.date_order.currentIndexChanged,
            self.per_piece.toggled,
        ):
            signal.connect(self.changed)

    def set_answers(self, choices: Choices) -> None:
        """The start is today unless one is given."""
        start = choices.start
        day = QDate(start.year, start.month, start.day) if start else QDate.currentDate()
        clock = QTime(start.hour, start.minute) if start else QTime(0, 0)
        with QSignalBlocker(self):
            self.use_dates.setChecked(True)
            self.start.setDateTime(QDateTime(day, clock, QTimeZone.utc()))
            self.date_order.setCurrentIndex(self.date_order.findData(choices.date_order))
            self.per_piece.setChecked(bool(choices.per_piece))

    def answered(self, choices: Choices, dated: bool) -> Choices:
        """The choices with these answers. A table that is not `dated` gets no start."""
        day, clock = self.start.date(), self.start.time()
        start = datetime(day.year(), day.month(), day.day(), clock.hour(), clock.minute())
        return replace(
            choices,
            start=(choices.start or start) if dated and self.use_dates.isChecked() else None,
            date_order=cast(str | None, self.date_order.currentData()),
            per_piece=self.per_piece.isChecked() or None,
        )

    def ask(self, start: bool, date_order: bool, per_piece: bool) -> None:
        for widgets, asked in (
            ((self.use_dates, self.start), start),
            ((self._order_label, self.date_order), date_order),
            ((self.per_piece,), per_piece),
        ):
            for widget in widgets:
                widget.setVisible(asked)
        self.setVisible(start or date_order or per_piece)
