"""Shows how a table will be read, and lets the user correct it."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from core.formats.clipboard.pasted_table import choices_for
from core.formats.filesystem.text import ENCODINGS
from core.formats.tables.choices import Choices
from core.formats.tables.factories import NO_FACTORIES
from core.formats.tables.findings import Problem
from core.formats.tables.grid import Grid
from core.formats.tables.reading import Reading, read
from core.formats.tables.table_file import TableFile
from core.formats.tables.vocabulary import Role
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.limits import MAX_FACTORIES
from core.model.messages import Message
from gui.importing import remembered
from gui.importing.preview import problem_color
from gui.importing.questions import Questions
from gui.importing.sheet_page import SheetPage
from gui.text.display import plain_label
from gui.text.language import core_text
from gui.widgets.spin_boxes import CountBox
from gui.widgets.waiting import wait_for

_LONGEST_SUMMARY = 400


def import_table(parent: QWidget, table: TableFile, file_name: str) -> Instance | None:
    """The instance that the user accepted, or None if they cancelled."""
    dialog = ImportDialog(parent, table, file_name)
    accepted = dialog.exec()
    dialog.deleteLater()
    return dialog.reading.instance if accepted else None


class ImportDialog(QDialog):
    """The table is read again after each correction. One that is to join a `shop` takes its clock."""

    def __init__(
        self, parent: QWidget, table: TableFile, file_name: str, shop: Instance | None = None
    ) -> None:
        super().__init__(parent)
        self._table, self._shop = table, shop
        self._waiting = self.tr("Reading “{0}”…").format(file_name)
        self._unreadable: dict[SheetPage, InputError] = {}
        self._choices = choices_for(shop) if shop else Choices(cures=False)
        self.reading = Reading(None, [], [])
        self.setWindowTitle(self.tr("Import “{0}”").format(file_name))
        self.resize(1000, 620)
        self.sheet, self.orders, self.encoding = QComboBox(), QComboBox(), QComboBox()
        self.sheet.addItems(table.sheets)
        self.orders.addItems([self.tr("None"), *table.sheets])
        self.encoding.addItems(list(ENCODINGS))
        self.factories = CountBox(maximum=MAX_FACTORIES)
        self.factories.setSpecialValueText(self.tr("Not given"))
        self.questions = Questions()
        self.preview, self.order_preview = SheetPage(False, shop), SheetPage(True, shop)
        self._pages = QTabWidget()
        self.summary, self.route, self.columns = (
            plain_label(role="heading"),
            plain_label(),
            plain_label(role="muted"),
        )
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
        self.orders.currentIndexChanged.connect(self._change_orders)
        self.factories.valueChanged.connect(self._change_factories)
        for signal in (self.preview.changed, self.order_preview.changed, self.questions.changed):
            signal.connect(self._interpret)
        self.messages.currentRowChanged.connect(self._show_place)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._first_to_answer().setFocus()

    def accept(self) -> None:
        if not (self.questions.settle() and self.factories.settle() and self.reading.instance):
            return
        answers = self._answers()
        if self.preview.table.layout.columns(Role.FACTORIES):
            answers = replace(answers, factories=None)
        elif self._shop:
            recalled = self.preview.recalled
            answers = replace(answers, factories=recalled.choices.factories if recalled else None)
        remembered.keep(self.preview.table.layout, self.preview.chosen, answers)
        if self.orders.currentIndex():
            remembered.keep(self.order_preview.table.layout, self.order_preview.chosen, Choices())
        super().accept()

    def _arrange(self, buttons: QDialogButtonBox) -> None:
        options, sheets = QHBoxLayout(), len(self._table.sheets)
        fields = [
            (self.tr("&Sheet"), self.sheet) if sheets else (self.tr("&Encoding"), self.encoding),
            *[(self.tr("&Order list"), self.orders)] * (sheets > 1),
            (self.tr("&Factories"), self.factories),
        ]
        for text, field in fields:
            label = QLabel(text)
            label.setBuddy(field)
            field.setMinimumWidth(110)
            options.addWidget(label)
            options.addWidget(field)
            options.addSpacing(14)
        options.addStretch()
        self._pages.setDocumentMode(True)
        self._pages.addTab(self.preview, self.tr("Routings"))
        self._pages.addTab(self.order_preview, self.tr("Orders"))
        said = QVBoxLayout()
        said.setSpacing(3)
        for label in (self.summary, self.route, self.columns):
            label.setWordWrap(True)
            said.addWidget(label)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(16, 14, 16, 14)
        layout.setSpacing(10)
        layout.addLayout(options)
        layout.addWidget(self.questions)
        layout.addWidget(self._pages, 1)
        layout.addLayout(said)
        layout.addWidget(self.messages)
        layout.addWidget(buttons)

    def _first_to_answer(self) -> QWidget:
        if self.reading.instance:
            return self.import_button
        if box := self.preview.unclear_box():
            return box
        undecided = self.reading.needs_date_order and self.questions.date_order.currentIndex() < 0
        return self.questions.date_order if undecided else self.factories

    def _change_source(self) -> None:
        self._load(self.encoding.currentText())

    def _load(self, encoding: str | None) -> None:
        sheet = self.sheet.currentText()
        if self._load_page(self.preview, sheet, encoding):
            recalled = self.preview.recalled.choices if self.preview.recalled else Choices()
            self.questions.set_answers(recalled)
            if recalled.factories and not self._shop:
                self._choices = replace(self._choices, factories=recalled.factories)
        with QSignalBlocker(self.encoding), QSignalBlocker(self.orders):
            self.encoding.setCurrentText(self.preview.table.grid.encoding)
            orders = wait_for(self, self._waiting, partial(self._table.likely_orders, sheet))
            self.orders.setCurrentIndex(1 + self._table.sheets.index(orders[0]) if orders else 0)
        self._change_orders()

    def _change_orders(self) -> None:
        if listed := self.orders.currentIndex() > 0:
            self._load_page(self.order_preview, self.orders.currentText(), None)
        else:
            self._unreadable.pop(self.order_preview, None)
            self._pages.setCurrentWidget(self.preview)
        self._pages.tabBar().setVisible(listed)
        self._pages.setTabEnabled(1, listed)
        self._interpret()

    def _load_page(self, page: SheetPage, sheet: str, encoding: str | None) -> bool:
        self._unreadable.pop(page, None)
        try:
            grid = wait_for(self, self._waiting, partial(self._table.grid, sheet, encoding)) or Grid()
        except InputError as error:
            grid, self._unreadable[page] = Grid(), error
        return page.load(grid)

    def _shown_pages(self) -> list[SheetPage]:
        return [self.preview, self.order_preview] if self.orders.currentIndex() else [self.preview]

    def _is_dated(self) -> bool:
        return any(page.table.layout.dated for page in self._shown_pages())

    def _answers(self) -> Choices:
        return self.questions.answered(self._choices, self._is_dated())

    def _change_factories(self, count: int) -> None:
        self._choices = replace(self._choices, factories=count or None)
        instance = self.reading.instance
        if count and instance and Instance.job_factories not in self.reading.given:
            self._show(replace(self.reading, instance=instance.replace(factories=count), factories=count))
        else:
            self._interpret()

    def _interpret(self) -> None:
        if self._unreadable:
            self._show(Reading(None, [Problem(e.place, e.cause) for e in self._unreadable.values()], []))
            return
        orders = self.order_preview.table if self.orders.currentIndex() else None
        work = partial(read, self.preview.table, self._table.name, self._answers(), orders, self._shop)
        reading = wait_for(self, self._waiting, work)
        assert reading is not None
        with QSignalBlocker(self.factories):
            if self.factories.value() != (reading.factories or 0):
                self.factories.setValue(reading.factories or 0)
        self._show(reading)

    def _show(self, reading: Reading) -> None:
        self.reading, pages = reading, self._shown_pages()
        for page in pages:
            page.cells.set_reading(page.table.layout, reading)
        counted = any(page.table.layout.columns(Role.QUANTITY, Role.ORDER_QUANTITY) for page in pages)
        self.questions.ask(
            self._is_dated() and self._choices.start is None,
            reading.needs_date_order or self.questions.date_order.currentIndex() >= 0,
            counted and (self.questions.per_piece.isChecked() or not reading.per_piece),
        )
        self._show_messages(reading)
        self.import_button.setEnabled(reading.instance is not None)
        if instance := reading.instance:
            counts = self.tr("Jobs: {0:,}    Products: {1:,}    Machines: {2}    Factories: {3}")
            self.summary.setText(
                counts.format(instance.jobs, instance.products, instance.machines, instance.factories)
            )
        else:
            self.summary.setText(self.tr("The table cannot be imported yet"))
        for label, lines in ((self.route, reading.summary[:1]), (self.columns, reading.summary[1:])):
            text = "\n".join(map(core_text, lines))
            label.setText(text if len(text) <= _LONGEST_SUMMARY else f"{text[:_LONGEST_SUMMARY]}…")
            label.setVisible(bool(lines))

    def _show_messages(self, reading: Reading) -> None:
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
        if any(page.recalled for page in self._shown_pages()):
            self.messages.addItem(
                self.tr("Your choices for the last sheet with these headers were used again.")
            )
        self.messages.addItems([core_text(note) for note in reading.notes])
        self.messages.setFixedHeight(min(8, self.messages.count() + 2) * self.fontMetrics().height())
        self.messages.setVisible(self.messages.count() > 0)

    def _show_place(self, index: int) -> None:
        if 0 <= index < len(self.reading.problems):
            problem = self.reading.problems[index]
            page = next((p for p in self._shown_pages() if p.table.grid.sheet == problem.sheet), self.preview)
            self._pages.setCurrentWidget(page)
            page.go_to(problem.row, problem.column)
