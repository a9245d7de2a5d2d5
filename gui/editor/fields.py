"""The fields above the editor's tables."""

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QLineEdit, QMenu, QVBoxLayout, QWidget

from core.editing.merging import is_blank
from core.editing.units import converted, unit_meant
from core.model.clock import SECONDS_IN
from core.model.errors import InputError
from core.model.limits import MAX_FACTORIES, MAX_NAME_LENGTH
from core.model.names import name_from_text
from core.model.values import MAX_UNIT_LENGTH
from gui.editor.converting import take_converted
from gui.editor.plant.pages import Explaining, menu_button
from gui.state.document import Document
from gui.widgets import dialogs
from gui.widgets.spin_boxes import CountBox


class InstanceFields(QWidget):
    """What belongs to the instance as a whole: its name, number of factories and time unit."""

    remarked = Signal(str)

    def __init__(self, document: Document, explaining: Explaining) -> None:
        super().__init__()
        self._document, self._explaining = document, explaining
        self._asking = False
        self.name = QLineEdit(placeholderText=self.tr("Untitled"), maxLength=MAX_NAME_LENGTH)
        self.name.setAcceptDrops(False)  # A dropped file is for the window to open.
        self.factory_count = CountBox(minimum=1, maximum=MAX_FACTORIES)
        self.factory_count.setKeyboardTracking(False)
        self.time_unit = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self.time_unit.addItems(["", "s", "min", "h", self.tr("days")])
        self.time_unit.setToolTip(self.tr("The unit of all times in the tables"))
        self._unit_field = QLineEdit(placeholderText=self.tr("None"), maxLength=MAX_UNIT_LENGTH)
        self._unit_field.setAcceptDrops(False)
        self.time_unit.setLineEdit(self._unit_field)
        self.time_unit.setCompleter(None)  # type: ignore[arg-type]
        self._lay_out()
        self.name.editingFinished.connect(self._rename_instance)
        self.factory_count.valueChanged.connect(self._set_factory_count)
        self._unit_field.editingFinished.connect(self._set_time_unit)
        self.time_unit.activated.connect(self._set_time_unit)
        document.instance_changed.connect(self._refresh)

    def add_menu(self, menu: QMenu) -> None:
        self.features = menu_button(self.tr("Features"), menu)
        self.features.setToolTip(self.tr("Add due dates, shifts, changeovers and more"))
        self._below.addWidget(self.features)

    def _lay_out(self) -> None:
        # The name has a row of its own, or a narrow panel would leave it a few letters.
        head = QHBoxLayout()
        self._below = below = QHBoxLayout()
        for row, text, field, stretch in (
            (head, self.tr("Name"), self.name, 1),
            (below, self.tr("Factories"), self.factory_count, 0),
            (below, self.tr("Unit"), self.time_unit, 0),
        ):
            field.setAccessibleName(text)
            row.addWidget(QLabel(text))
            row.addWidget(field, stretch)
        below.insertSpacing(2, 8)
        below.addStretch()
        rows = QVBoxLayout(self)
        rows.setContentsMargins(10, 4, 6, 2)
        rows.setSpacing(5)
        rows.addLayout(head)
        rows.addLayout(below)

    def _rename_instance(self) -> None:
        renamed = self._document.instance.replace(name=name_from_text(self.name.text()))
        self.name.setText(renamed.name)
        self._document.edit(renamed, self.tr("Rename the Instance"))

    def _set_time_unit(self) -> None:
        unit = name_from_text(self.time_unit.currentText())
        # The question takes the focus, which ends the typing a second time.
        if not self._asking:
            self._asking = True
            with self._explaining():
                self._change_unit(unit)
            self._asking = False
            self._show_unit()

    def _change_unit(self, unit: str) -> None:
        instance, step = self._document.instance, self.tr("Set the Time Unit")
        old, new = unit_meant(instance.time_unit), unit_meant(unit)
        if instance.start:
            if new not in SECONDS_IN:
                raise InputError(self.tr("with a start date, times are in s or min"))
            unit = new
        answer = dialogs.Answer.DISCARD
        if old and new and old != new and not is_blank(instance):
            answer = dialogs.ask(
                self,
                self.tr("Convert all times from {0} to {1}?").format(instance.time_unit, unit),
                self.tr("If you keep the numbers, 1 {0} becomes 1 {1}.").format(instance.time_unit, unit),
                self.tr("&Convert"),
                self.tr("&Keep the Numbers"),
            )
        if answer is dialogs.Answer.DISCARD:
            self._document.edit(instance.replace(time_unit=unit), step)
        elif answer is dialogs.Answer.ACCEPT and old and new:
            result = converted(instance, old, new, time_unit=unit)
            take_converted(self._document, result, step)
            if result.rounded:
                self.remarked.emit(self.tr("Times rounded to three decimals: {0:,}.").format(result.rounded))

    def _set_factory_count(self, count: int) -> None:
        with self._explaining():
            self._document.edit(
                self._document.instance.replace(factories=count), self.tr("Set the Factory Count")
            )
        if count != self._document.instance.factories:
            self._refresh()

    def _show_unit(self) -> None:
        unit = self._document.instance.time_unit
        self.time_unit.setCurrentIndex(self.time_unit.findText(unit))
        self.time_unit.setEditText(unit)

    def _refresh(self) -> None:
        self.name.setText(self._document.instance.name)
        self.name.setCursorPosition(0)
        self._show_unit()
        with QSignalBlocker(self.factory_count):
            self.factory_count.setValue(self._document.instance.factories)
