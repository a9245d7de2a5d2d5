"""What a table leaves open: the start, the order of day and month, and whether times are per piece."""

from dataclasses import replace
from datetime import date, datetime, time
from typing import cast

from PySide6.QtCore import QSignalBlocker, QTimer, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QLabel, QWidget

from core.formats.tables.choices import Choices
from gui.widgets.start_field import StartField

# The table is read again this many milliseconds after the last key.
_TYPING_PAUSE = 500


class Questions(QWidget):
    """Each is shown only where the table raises it."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.use_dates = QCheckBox(self.tr("&Use the dates; the plan starts at"))
        self.start = StartField()
        self.start.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 20)
        self._start = datetime.combine(date.today(), time())
        self._typing = QTimer(self, singleShot=True, interval=_TYPING_PAUSE)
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
        for widget in (
            self.use_dates,
            self.start,
            self.start.reading,
            self._order_label,
            self.date_order,
            self.per_piece,
        ):
            row.addWidget(widget, int(widget is self.start.reading))
        row.setSpacing(10)
        row.addStretch()
        self.set_answers(Choices())
        self.use_dates.toggled.connect(self.start.setEnabled)
        for signal in (
            self.use_dates.toggled,
            self.date_order.currentIndexChanged,
            self.per_piece.toggled,
        ):
            signal.connect(self.changed)
        self.start.textChanged.connect(self._wait_for_pause)
        self._typing.timeout.connect(self._take_start)

    def settle(self) -> bool:
        """Take in a start that was just typed. False if it is needed and cannot be read."""
        self._take_start()
        if self.start.moment or self.start.isHidden() or not self.use_dates.isChecked():
            return True
        self.start.setFocus()
        return False

    def _wait_for_pause(self) -> None:
        self._typing.start()

    def _take_start(self) -> None:
        self._typing.stop()
        if self.start.moment not in (None, self._start):
            self._start = self.start.moment or self._start
            self.changed.emit()

    def set_answers(self, choices: Choices) -> None:
        """The start is today unless one is given."""
        self._start = choices.start or datetime.combine(date.today(), time())
        with QSignalBlocker(self):
            self.use_dates.setChecked(True)
            self.start.setText(self._start.isoformat(" ", "seconds" if self._start.second else "minutes"))
            self.date_order.setCurrentIndex(self.date_order.findData(choices.date_order))
            self.per_piece.setChecked(bool(choices.per_piece))

    def answered(self, choices: Choices, dated: bool) -> Choices:
        """The choices with these answers. A table that is not `dated` gets no start."""
        return replace(
            choices,
            start=(choices.start or self._start) if dated and self.use_dates.isChecked() else None,
            date_order=cast(str | None, self.date_order.currentData()),
            per_piece=self.per_piece.isChecked() or None,
        )

    def ask(self, start: bool, date_order: bool, per_piece: bool) -> None:
        for widgets, asked in (
            ((self.use_dates, self.start, self.start.reading), start),
            ((self._order_label, self.date_order), date_order),
            ((self.per_piece,), per_piece),
        ):
            for widget in widgets:
                widget.setVisible(asked)
        self.setVisible(start or date_order or per_piece)
