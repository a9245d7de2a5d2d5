"""The pages of the Plant tab that have more than a table."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from datetime import date
from typing import Any

from PySide6.QtCore import QDate, QSignalBlocker, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLineEdit,
    QMenu,
    QScrollArea,
    QToolButton,
    QVBoxLayout,
    QWidget,
    QWidgetAction,
)

from core.editing import calendars, edits
from core.editing.columns import Column, Form, cell_text
from core.editing.shifts import PRESETS, weekly_hours, with_hours
from core.model.calendars import Calendar
from core.model.instance import Instance
from core.model.messages import listed
from gui.editor.plant.month import HolidayMonth
from gui.editor.plant.tables import FamilyTable
from gui.editor.plant.week_grid import WeekGrid
from gui.editor.table_view import TableView
from gui.text.display import plain_label
from gui.text.language import core_text
from gui.text.numbers import typed_time
from gui.widgets.elided_label import ElidedLabel

# Edits in such a block have their refusals explained.
Explaining = Callable[[], AbstractContextManager[None]]
_CHANGEOVER = Column("", Form.TIME, Instance.changeovers)


class CalendarPage(QScrollArea):
    """The calendars, and the week of the one that the user is on."""

    def __init__(self, view: TableView, explaining: Explaining) -> None:
        super().__init__(widgetResizable=True)
        self._view, self._table, self._explaining = view, view.table, explaining
        self.grid = WeekGrid()
        self.summary = ElidedLabel()
        self.presets, self.holidays = QMenu(self), QMenu(self)
        for title, shifts in PRESETS.items():
            self.presets.addAction(core_text(title)).setData(list(PRESETS.values()).index(shifts))
        self.presets.addSeparator()
        self.everywhere = self.presets.addAction(self.tr("Use in All Factories and Assembly"))
        self.month: HolidayMonth | None = None
        self._buttons = [
            menu_button(self.tr("Presets"), self.presets),
            menu_button(self.tr("Holidays"), self.holidays),
        ]
        self._lay_out()
        self.grid.dragged.connect(self._drag)
        self.presets.triggered.connect(self._take_preset)
        self.holidays.aboutToShow.connect(self._open_month)
        view.selectionModel().currentChanged.connect(self._refresh)
        view.table.headerDataChanged.connect(self._refresh)

    def _lay_out(self) -> None:
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setWidget(content := QWidget())
        bar = QHBoxLayout()
        bar.setContentsMargins(10, 2, 6, 2)
        bar.setSpacing(6)
        bar.addWidget(self.summary, 1)
        for button in self._buttons:
            bar.addWidget(button)
        layout = QVBoxLayout(content)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self._view)
        layout.addLayout(bar)
        layout.addWidget(self.grid, 1)

    def _current(self) -> tuple[str, Calendar] | None:
        names = self._table.names
        if not names:
            return None
        name = names[min(max(0, self._view.currentIndex().row()), len(names) - 1)]
        return name, self._table.instance.calendars[name]

    def _refresh(self) -> None:
        if self._table.changing:
            return
        view, current = self._view, self._current()
        rows = min(max(len(self._table.names), 2), 4) * view.verticalHeader().defaultSectionSize()
        view.setFixedHeight(view.horizontalHeader().sizeHint().height() + rows + 14)
        for widget in (self.grid, *self._buttons):
            widget.setEnabled(current is not None)
        self.grid.show_shifts(current[1].shifts if current else ())
        text = self.tr("Add a calendar to set shifts.")
        if current:
            users = calendars.users_of(self._table.instance, current[0])
            text = (
                self.tr("{2}: {0:g} h a week, for {1}")
                if users
                else self.tr("{2}: {0:g} h a week, not in use")
            )
            text = text.format(
                round(weekly_hours(current[1].shifts), 2), core_text(listed(users)), current[0]
            )
        self.summary.show_text(text)

    def _change(self, step: str, **changes: Any) -> None:
        if current := self._current():
            with self._explaining():
                edited = calendars.change_calendar(self._table.instance, current[0], **changes)
                self._table.commit((edited, step))

    def _drag(self, days: range, begin: int, end: int, working: bool) -> None:
        if current := self._current():
            shifts = with_hours(current[1].shifts, days, begin, end, working=working)
            self._change(self.tr("Set Shifts"), shifts=shifts)

    def _take_preset(self, action: QAction) -> None:
        if action is not self.everywhere:
            self._change(self.tr("Set Shifts"), shifts=list(PRESETS.values())[action.data()])
        elif current := self._current():
            with self._explaining():
                edited = calendars.used_everywhere(self._table.instance, current[0])
                self._table.commit((edited, self.tr("Use {0} Everywhere").format(current[0])))

    def _open_month(self) -> None:
        if self.month is None:
            self.month = HolidayMonth()
            self.month.clicked.connect(self._toggle_holiday)
            action = QWidgetAction(self.holidays)
            action.setDefaultWidget(self.month)
            self.holidays.addAction(action)
        start = self._table.instance.start or date.today()
        self.month.setSelectedDate(QDate(start.year, start.month, start.day))
        self._mark_holidays()

    def _toggle_holiday(self, clicked: QDate) -> None:
        if current := self._current():
            day = date(clicked.year(), clicked.month(), clicked.day())
            self._change(self.tr("Set Holidays"), holidays=sorted({*current[1].holidays} ^ {day}))
            self._mark_holidays()

    def _mark_holidays(self) -> None:
        if self.month and (current := self._current()):
            self.month.mark(current[1].holidays)


class ChangeoverPage(QWidget):
    """One machine's changeovers: one time for any change of family, or the matrix below."""

    def __init__(self, view: TableView, table: FamilyTable, explaining: Explaining) -> None:
        super().__init__()
        self._table, self._explaining = table, explaining
        self.machine = QComboBox(
            sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.machine.setMinimumContentsLength(8)
        self.any_change = QLineEdit(alignment=Qt.AlignmentFlag.AlignRight)
        self.any_change.setAcceptDrops(False)
        self.any_change.setFixedWidth(64)
        self.any_change.setToolTip(self.tr("One time for every change of family, in place of the matrix"))
        self._unit = plain_label(role="muted")
        bar = QHBoxLayout()
        bar.setContentsMargins(10, 4, 10, 4)
        bar.setSpacing(8)
        for text, field in ((self.tr("Machine"), self.machine), (self.tr("Any change"), self.any_change)):
            field.setAccessibleName(text)
            bar.addWidget(plain_label(text))
            bar.addWidget(field, field is self.machine)
        bar.addWidget(self._unit)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(bar)
        layout.addWidget(view, 1)
        self.machine.currentIndexChanged.connect(table.show_machine)
        self.any_change.editingFinished.connect(self._set_one_time)
        table.headerDataChanged.connect(self._refresh)

    def _refresh(self) -> None:
        instance, machine = self._table.instance, self._table.machine
        with QSignalBlocker(self.machine):
            if tuple(map(self.machine.itemText, range(self.machine.count()))) != instance.machine_names:
                self.machine.clear()
                self.machine.addItems(instance.machine_names)
            self.machine.setCurrentIndex(machine)
        changeover, text = instance.changeovers[machine], core_text(cell_text(instance, machine, _CHANGEOVER))
        one_time = changeover is not None and not changeover.thousandths.ndim
        self.any_change.setText(text if one_time else "")
        self.any_change.setPlaceholderText("" if one_time else text or "0")
        self._unit.setText(instance.time_unit)

    def _set_one_time(self) -> None:
        table, text = self._table, self.any_change.text().strip()
        if self.any_change.isModified() and (text or not self.any_change.placeholderText()):
            table.withdraw_row()
            with self._explaining():
                time = typed_time(text) if text else None
                edited = edits.set_entry(table.instance, Instance.changeovers, table.machine, time)
                table.commit((edited, self.tr("Set Changeover")))


def menu_button(text: str, menu: QMenu) -> QToolButton:
    button = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
    button.setText(text)
    button.setMenu(menu)
    button.setProperty("role", "menu")
    return button
