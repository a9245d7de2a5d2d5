"""The fields above the editor's tables."""

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QLineEdit, QWidget

from core.model.limits import MAX_FACTORIES, MAX_NAME_LENGTH
from core.model.names import name_from_text
from core.model.values import MAX_UNIT_LENGTH
from gui.state.document import Document
from gui.widgets.spin_boxes import CountBox


class InstanceFields(QWidget):
    """What belongs to the instance as a whole: its name, number of factories and time unit."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.name = QLineEdit(placeholderText=self.tr("Untitled"), maxLength=MAX_NAME_LENGTH)
        self.name.setAcceptDrops(False)  # A dropped file is for the window to open.
        self.factory_count = CountBox(minimum=1, maximum=MAX_FACTORIES)
        self.factory_count.setKeyboardTracking(False)
        self.time_unit = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self.time_unit.addItems(["", "s", "min", "h", self.tr("days")])
        self.time_unit.setToolTip(self.tr("The time unit, for charts and exports. It converts nothing."))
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

    def _lay_out(self) -> None:
        head = QHBoxLayout(self)
        head.setContentsMargins(10, 6, 10, 4)
        head.setSpacing(8)
        for text, field, stretch in (
            (self.tr("Name"), self.name, 1),
            (self.tr("Factories"), self.factory_count, 0),
            (self.tr("Time unit"), self.time_unit, 0),
        ):
            field.setAccessibleName(text)
            head.addWidget(QLabel(text))
            head.addWidget(field, stretch)

    def _rename_instance(self) -> None:
        renamed = self._document.instance.replace(name=name_from_text(self.name.text()))
        self.name.setText(renamed.name)
        self._document.edit(renamed, self.tr("Rename the Instance"))

    def _set_time_unit(self) -> None:
        unit = name_from_text(self.time_unit.currentText())
        self.time_unit.setEditText(unit)
        self._document.edit(self._document.instance.replace(time_unit=unit), self.tr("Set the Time Unit"))

    def _set_factory_count(self, count: int) -> None:
        self._document.edit(
            self._document.instance.replace(factories=count), self.tr("Set the Factory Count")
        )

    def _refresh(self) -> None:
        self.name.setText(self._document.instance.name)
        self.name.setCursorPosition(0)
        unit = self._document.instance.time_unit
        self.time_unit.setCurrentIndex(self.time_unit.findText(unit))
        self.time_unit.setEditText(unit)
        with QSignalBlocker(self.factory_count):
            self.factory_count.setValue(self._document.instance.factories)
