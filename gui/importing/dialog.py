"""Shows how a table will be read, and lets the user correct it."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from core.formats.filesystem.text import ENCODINGS
from core.formats.tables.findings import Problem
from core.formats.tables.grid import Grid
from core.formats.tables.layout import TableLayout, find_layout
from core.formats.tables.reading import NO_FACTORIES, Reading, read
from core.formats.tables.table_file import TableFile
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.limits import MAX_FACTORIES
from core.model.messages import Message
from gui.importing.preview import Preview, problem_color
from gui.text.display import plain_label
from gui.text.language import core_text
from gui.widgets.spin_boxes import CountBox
from gui.widgets.waiting import wait_for


def import_table(parent: QWidget, table: TableFile, file_name: str) -> Instance | None:
    """The instance that the user accepted, or None if they cancelled."""
    dialog = ImportDialog(parent, table, file_name)
    accepted = dialog.exec()
    dialog.deleteLater()
    return dialog.reading.instance if accepted else None


class ImportDialog(QDialog):
    """`reader` makes the instance from the cells, and is asked again after each correction."""

    def __init__(
        self,
        parent: QWidget,
        table: TableFile,
        file_name: str,
        reader: Callable[[Grid, TableLayout, str, int | None], Reading] = read,
    ) -> None:
        super().__init__(parent)
        self._reader = reader
        self._table, self._waiting = table, self.tr("Reading “{0}”…").format(file_name)
        self._grid, self._layout = Grid(), find_layout(Grid())
        self._unreadable: InputError | None = None
        self._own_factories: int | None = None
        self.reading = Reading(None, [], [])
        self.setWindowTitle(self.tr("Import “{0}”").format(file_name))
        self.resize(920, 580)
        self.sheet, self.encoding = QComboBox(), QComboBox()
        self.sheet.addItems(table.sheets)
        self.encoding.addItems(list(ENCODINGS))
        self.factories = CountBox(maximum=MAX_FACTORIES)
        self.factories.setSpecialValueText(self.tr("Not given"))
        self.preview = Preview()
        self.summary = plain_label(role="heading")
        self.messages = QListWidget()
        self.messages.setWordWrap(True)
        self.messages.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.messages.setAccessibleName(self.tr("Problems and notes"))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.import_button = buttons.addButton(self.tr("&Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.import_button.setDefault(True)
        self._arrange(buttons)
        if table.sheets:
            likely = wait_for(parent, self._waiting, table.likely_sheets) or table.sheets
            self.sheet.setCurrentIndex(table.sheets.index(likely[0]))
        self._load(None)
        self.sheet.currentIndexChanged.connect(self._change_source)
        self.encoding.currentIndexChanged.connect(self._change_source)
        self.factories.valueChanged.connect(self._change_factories)
        self.preview.roles_changed.connect(self._interpret)
        self.messages.currentRowChanged.connect(self._show_place)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        (self.import_button if self.reading.instance else self.factories).setFocus()

    @property
    def table_layout(self) -> TableLayout:
        return self._layout

    def accept(self) -> None:
        if self.factories.settle() and self.reading.instance:
            super().accept()

    def _arrange(self, buttons: QDialogButtonBox) -> None:
        options = QHBoxLayout()
        source = (
            (self.tr("&Sheet"), self.sheet) if self._table.sheets else (self.tr("&Encoding"), self.encoding)
        )
        for text, field in (source, (self.tr("&Factories"), self.factories)):
            label = QLabel(text)
            label.setBuddy(field)
            field.setMinimumWidth(110)
            options.addWidget(label)
            options.addWidget(field)
            options.addSpacing(14)
        options.addStretch()
        options.addWidget(plain_label(self.tr("One row a job. Machines run from left to right."), "muted"))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(16, 14, 16, 14)
        layout.setSpacing(10)
        layout.addLayout(options)
        layout.addWidget(self.preview, 1)
        self.messages.setFixedHeight(8 * self.fontMetrics().height())
        for widget in (self.summary, self.messages, buttons):
            layout.addWidget(widget)

    def _change_source(self) -> None:
        self._load(self.encoding.currentText())

    def _load(self, encoding: str | None) -> None:
        before, self._unreadable = self._layout, None
        try:
            work = partial(self._table.grid, self.sheet.currentText(), encoding)
            self._grid = wait_for(self, self._waiting, work) or Grid()
        except InputError as error:
            self._grid, self._unreadable = Grid(), error
        self._layout = find_layout(self._grid)
        if self._layout.header == before.header and self._layout.roles.keys() == before.roles.keys():
            self._layout = replace(self._layout, roles=before.roles)
        self.encoding.blockSignals(True)
        self.encoding.setCurrentText(self._grid.encoding)
        self.encoding.blockSignals(False)
        self.preview.show_grid(self._grid, self._layout)
        self._interpret()

    def _change_factories(self, count: int) -> None:
        self._own_factories = count or None
        if count and self.reading.instance:
            instance = self.reading.instance.replace(factories=count)
            self._show(replace(self.reading, instance=instance, factories=count))
        else:
            self._interpret()

    def _interpret(self) -> None:
        self._layout = replace(self._layout, roles=self.preview.roles())
        if self._unreadable:
            self._show(Reading(None, [Problem(self._unreadable.place, self._unreadable.cause)], []))
            return
        work = partial(self._reader, self._grid, self._layout, self._table.name, self._own_factories)
        reading = wait_for(self, self._waiting, work)
        assert reading is not None
        self.factories.blockSignals(True)
        if self.factories.value() != (reading.factories or 0):
            self.factories.setValue(reading.factories or 0)
        self.factories.blockSignals(False)
        self._show(reading)

    def _show(self, reading: Reading) -> None:
        self.reading = reading
        self.preview.cells.set_reading(self._layout, reading)
        self.messages.clear()
        for problem in reading.problems:
            text = core_text(problem.message)
            if not text.endswith(("?", "？")):
                text = core_text(Message("{0}.", text))
            text = text[:1].upper() + text[1:]
            if problem.cause == NO_FACTORIES:
                text = self.tr("Enter the number of factories.")
            item = QListWidgetItem(text, self.messages)
            item.setForeground(problem_color())
        self.messages.addItems([core_text(note) for note in reading.notes])
        self.messages.setVisible(self.messages.count() > 0)
        self.import_button.setEnabled(reading.instance is not None)
        if instance := reading.instance:
            counts = self.tr("Jobs: {0:,}    Products: {1:,}    Machines: {2}    Factories: {3}")
            self.summary.setText(
                counts.format(instance.jobs, instance.products, instance.machines, instance.factories)
            )
        else:
            self.summary.setText(self.tr("The table cannot be imported yet"))

    def _show_place(self, index: int) -> None:
        if 0 <= index < len(self.reading.problems):
            problem = self.reading.problems[index]
            self.preview.go_to(problem.row, problem.column)
