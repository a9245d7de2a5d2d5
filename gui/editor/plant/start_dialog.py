"""Asks when the plan starts, and what unit its times are in."""

from datetime import date

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QWidget

from core.editing.units import SECONDS, Converted, on_a_clock, unit_meant
from core.model.errors import InputError
from core.model.instance import Instance
from gui.text.display import plain_label, sentence
from gui.widgets.start_field import StartField


class StartDialog(QDialog):
    """Once it is accepted, `converted` has the instance on a clock, or None if numbers are to stay."""

    def __init__(self, parent: QWidget, instance: Instance, *, optional: bool) -> None:
        super().__init__(parent)
        self._instance = instance
        self.converted: Converted | None = None
        self.setWindowTitle(self.tr("Start of the Plan"))
        self.start = StartField()
        self.start.setText(f"{date.today()} 06:00")
        self.unit = QComboBox(placeholderText=self.tr("Choose…"))
        names = self.tr("seconds"), self.tr("minutes"), self.tr("hours"), self.tr("days of 24 hours")
        for unit, name in zip(SECONDS, names, strict=True):
            self.unit.addItem(name, unit)
        self.unit.setCurrentIndex(self.unit.findData(unit_meant(instance.time_unit) or ""))
        self.reading, self.effect = self.start.reading, plain_label(role="muted")
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.set_button = self.buttons.addButton(self.tr("Set Start"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.set_button.setDefault(True)
        self.numbers_button = self.buttons.addButton(
            self.tr("Use Numbers"), QDialogButtonBox.ButtonRole.ActionRole
        )
        self.numbers_button.setToolTip(self.tr("Go without dates, and count time from 0"))
        self.numbers_button.setVisible(optional)
        self._lay_out()
        self.start.textChanged.connect(self._refresh)
        self.unit.currentIndexChanged.connect(self._refresh)
        self.buttons.accepted.connect(self._set)
        self.buttons.rejected.connect(self.reject)
        self.numbers_button.clicked.connect(self.accept)
        self._refresh()
        self.start.setFocus()
        self.start.selectAll()

    def _lay_out(self) -> None:
        form = QFormLayout(self)
        form.setContentsMargins(16, 14, 16, 12)
        form.addRow(plain_label(self.tr("Dates and shifts need to know when the plan starts."), "heading"))
        for title, field, note in (
            (self.tr("&Start"), self.start, self.reading),
            (self.tr("&Times are in"), self.unit, self.effect),
        ):
            note.setWordWrap(True)
            note.setAlignment(Qt.AlignmentFlag.AlignTop)
            note.setMinimumSize(360, 2 * self.fontMetrics().height())
            form.addRow(title, field)
            form.addRow("", note)
        form.addRow(self.buttons)

    def _refresh(self) -> None:
        unit = self.unit.currentData()
        effect = self.tr("The numbers stay as they are.")
        if unit is None:
            effect = self.tr("What does a time of 1 in the tables stand for?")
        elif SECONDS[unit] > SECONDS["min"]:
            effect = self.tr("All times will be converted to minutes: 1 becomes {0:,}.").format(
                SECONDS[unit] // 60
            )
        self.effect.setText(effect)
        self.set_button.setEnabled(bool(self.start.moment and unit))

    def _set(self) -> None:
        assert self.start.moment
        try:
            self.converted = on_a_clock(self._instance, self.start.moment, self.unit.currentData())
        except InputError as error:
            self.effect.setText(sentence(error, with_place=True))
        else:
            self.accept()
