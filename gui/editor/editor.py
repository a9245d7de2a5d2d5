"""The instance editor: four tables, and the commands that add, rename and remove their rows."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from PySide6.QtCore import QItemSelectionModel, QModelIndex, QSize, Qt, Signal
from PySide6.QtGui import QAction, QColor, QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QColorDialog,
    QHBoxLayout,
    QMenu,
    QTabWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from core.editing.merging import is_blank
from core.model.errors import InputError
from gui.editor.fields import InstanceFields
from gui.editor.filter_bar import FilterBar
from gui.editor.steps import Arrangement
from gui.editor.table_model import SWATCH_SIZE
from gui.editor.table_view import TableView
from gui.editor.tables import FactoryTable, JobTable, MachineTable, ProductTable
from gui.look.icons import set_icon
from gui.state.document import Document
from gui.text.display import plain_label, sentence
from gui.text.mnemonics import Command
from gui.widgets.refusal import set_refused


class InstanceEditor(QWidget):
    """Holds the tables, and the note under them that explains a refusal or an edit's side effects."""

    remarked = Signal(str)
    refused = Signal(str)
    selection_moved = Signal()  # Other cells, or another table.

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._product_table = ProductTable(document)
        self.machine_table = MachineTable(document)
        self.jobs = TableView(JobTable(document))
        self.products = TableView(self._product_table)
        self.machines = TableView(self.machine_table)
        self.factories = TableView(FactoryTable(document))
        self.views = (self.jobs, self.products, self.machines, self.factories)
        self.fields = InstanceFields(document)
        self.filter = FilterBar([self.jobs.table, self.products.table])
        self.menu = QMenu(self.tr("&Table"), self)
        self.tabs = QTabWidget(documentMode=True)
        self.note = plain_label(role="note")
        self.note.setWordWrap(True)
        self._make_actions()
        self._lay_out()
        self.setFocusProxy(self.jobs)

        self.filter.left.connect(self._return_to_table)
        self.tabs.currentChanged.connect(self._show_table)
        within = Qt.ShortcutContext.WidgetWithChildrenShortcut
        for keys, slot, name in (
            (("Ctrl+PgDown", "Ctrl+Tab"), self._next_table, self.tr("Next Table")),
            (("Ctrl+PgUp", "Ctrl+Shift+Tab"), self._previous_table, self.tr("Previous Table")),
        ):
            shortcut = QShortcut(QKeySequence(), self, slot, context=within)
            shortcut.setKeys(list(map(QKeySequence, keys)))
            shortcut.setWhatsThis(name)
        self.jobs.horizontalHeader().sectionDoubleClicked.connect(self._rename_machine)
        self.jobs.table.headerDataChanged.connect(self._fit_machine_names)
        self.products.activated.connect(self._product_activated)
        for view in self.views:
            view.table.remarked.connect(self._remark)
            view.selectionModel().selectionChanged.connect(self._refresh_actions)
        self._machine_names = document.instance.machine_names
        document.instance_changed.connect(self.note.hide)
        document.loaded.connect(self._start_afresh)
        document.remarked.connect(self._announce)

    @property
    def view(self) -> TableView:
        return self.views[self.tabs.currentIndex()]

    def _make_actions(self) -> None:
        texts = self.tr("Add &Job"), self.tr("Add &Product"), self.tr("Add &Machine"), self.tr("Add &Factory")
        self.add_actions = [self._action(text, self._add) for text in texts]
        self.add_action = self._action(self.tr("Add"), self._add, "add", "Ins")
        self.rename_action = self._action(self.tr("Re&name"), self._rename)
        self.remove_action = self._action(self.tr("Remo&ve"), self._remove, "remove", "Ctrl+Del")
        self.remove_action.setToolTip(self.tr("Remove the selected rows (Ctrl+Del)"))
        self.color_action = self._action(self.tr("&Colour…"), self._choose_color)
        self.automatic_action = self._action(self.tr("&Automatic Colour"), self._clear_color)
        self.selection_actions = [
            self.rename_action,
            self.remove_action,
            self.color_action,
            self.automatic_action,
        ]
        self.addAction(self.add_action)

    def _action(self, text: str, slot: Callable[[], None], icon: str = "", shortcut: str = "") -> QAction:
        action = Command(text, self)
        action.triggered.connect(slot)
        action.setShortcut(QKeySequence(shortcut))
        if icon:
            set_icon(action, icon)
        return action

    def _lay_out(self) -> None:
        titles = self.tr("Jobs"), self.tr("Products"), self.tr("Machines"), self.tr("Factories")
        for view, title in zip(self.views, titles, strict=True):
            view.setAccessibleName(title)
            self.tabs.addTab(view, title)
        corner = QWidget()
        buttons = QHBoxLayout(corner)
        buttons.setContentsMargins(0, 0, 6, 2)
        buttons.setSpacing(0)
        for action in (self.add_action, self.remove_action):
            button = QToolButton(toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            button.setIconSize(QSize(15, 15))
            button.setDefaultAction(action)
            buttons.addWidget(button)
        more = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        more.setIconSize(QSize(15, 15))
        more.setDefaultAction(self.menu.menuAction())
        more.setProperty("role", "more")
        set_icon(self.menu.menuAction(), "more")
        self.menu.menuAction().setIconVisibleInMenu(False)
        self.menu.menuAction().setToolTip(self.tr("Sort, filter, fill down and more"))
        buttons.addWidget(more)
        self.tabs.setCornerWidget(corner)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.fields)
        layout.addWidget(self.tabs, 1)
        layout.addWidget(self.filter)
        layout.addWidget(self.note)

    def focus_table(self, view: TableView) -> TableView:
        """Bring a table forward. Taking the focus also ends any typing, before rows move under it."""
        dock = self.parentWidget()
        if dock:
            dock.show()
        self.tabs.setCurrentWidget(view)
        view.setFocus()
        return view

    def withdraw_rows(self) -> None:
        """An offered row must not slip into an edit that is about something else."""
        for view in self.views:
            view.table.withdraw_row()

    @contextmanager
    def explaining(self) -> Iterator[None]:
        """An edit that is refused in this block ends it. It is explained at the cell, or else in the note."""
        try:
            yield
        except InputError as error:
            text = self.tr("Not changed. {0}").format(sentence(error, with_place=True))
            view, cell = self.view, self.view.currentIndex()
            if view is self.window().focusWidget() and view.isVisible() and cell.isValid():
                self.note.hide()
                view.scrollTo(cell)
                view.explain(cell, text)
            else:
                self._show_note(text, refused=True)
            self.refused.emit(text)

    def add_to(self, view: TableView, after: int) -> None:
        """Add a row, and let the user name it."""
        self.focus_table(view).table.withdraw_row()
        with self.explaining():
            change, item = view.table.added(min(after, len(view.table.names) - 1))
            view.table.commit(change)
            self.edit_name(view, item)

    def edit_name(self, view: TableView, item: int) -> None:
        table = self.focus_table(view).table
        if item not in table.shown:
            table.arrange(table.arrangement._replace(wanted=""), self.tr("Filter"))
        view.select_items([item], range(1))
        view.edit(view.currentIndex())

    def _add(self) -> None:
        asked = dict(zip(self.add_actions, self.views, strict=True))
        view = self.focus_table(
            next((view for action, view in asked.items() if action is self.sender()), self.view)
        )
        items = view.selected_items()
        self.add_to(view, items[-1] if items else len(view.table.names) - 1)

    def _remove(self) -> None:
        view = self.focus_table(self.view)
        row = view.selected_rows()[0]
        with self.explaining():
            view.table.commit(view.table.removed(view.selected_items()))
            view.select_items(view.table.shown[: row + 1][-1:], range(1))

    def _rename(self) -> None:
        self.edit_name(self.view, self.view.selected_items()[0])

    def _rename_machine(self, column: int) -> None:
        if column >= JobTable.first_number_column:
            self.edit_name(self.machines, column - JobTable.first_number_column)

    def _return_to_table(self) -> None:
        self.view.setFocus()

    def _next_table(self, step: int = 1) -> None:
        if self.view.finish_entry():
            view = self.focus_table(self.views[(self.tabs.currentIndex() + step) % len(self.views)])
            if not view.selectionModel().hasSelection():
                view.selectionModel().select(view.currentIndex(), QItemSelectionModel.SelectionFlag.Select)

    def _previous_table(self) -> None:
        self._next_table(-1)

    def _show_table(self) -> None:
        self.filter.serve(self.view.table)
        self._refresh_actions()

    def _product_activated(self, index: QModelIndex) -> None:
        if index.column() == ProductTable.COLOR and self.color_action.isEnabled():
            self._choose_color()

    def _choose_color(self) -> None:
        items, table = self.products.selected_items(), self._product_table
        color = QColorDialog.getColor(QColor(table.color(items[0])), self, self.tr("Product Colour"))
        if color.isValid():
            table.commit(table.recolored(items, color.name()))

    def _clear_color(self) -> None:
        self._product_table.commit(self._product_table.recolored(self.products.selected_items(), None))

    def _remark(self, text: str) -> None:
        self._show_note(text)
        self.remarked.emit(text)

    def _show_note(self, text: str, *, refused: bool = False) -> None:
        set_refused(self.note, refused)
        self.note.setText(text)
        self.note.show()

    def _announce(self, text: str) -> None:
        self.focus_table(self.view)
        self._remark(text)

    def _fit_machine_names(self) -> None:
        if self._machine_names != self._document.instance.machine_names:
            self._machine_names = self._document.instance.machine_names
            self.jobs.fit_columns()

    def _start_afresh(self) -> None:
        for view in self.views:
            view.table.show_as(Arrangement())
            view.reset()
            view.go_to_start()
            view.fit_columns()
        self.products.setColumnWidth(0, max(self.products.columnWidth(0), 200))
        # "Automatic" may give way to a code, and in some languages it is the shorter.
        code = self.products.fontMetrics().horizontalAdvance("#dddddd") + 2 * SWATCH_SIZE + 6
        color = ProductTable.COLOR
        self.products.setColumnWidth(color, max(self.products.columnWidth(color), code))
        for view in (self.machines, self.factories):
            view.setColumnWidth(0, 260)
        self.filter.hide()
        self._show_table()
        if is_blank(self._document.instance):
            self.focus_table(self.jobs)
            hint = self.tr(
                "Type over the cells, or paste a table. Tab moves on, and adds a row after the last cell. "
                "Ctrl+PgDown goes to the products and their assembly times."
            )
            self._show_note(hint)

    def _refresh_actions(self) -> None:
        selected = self.view.selectionModel().hasSelection()
        self.rename_action.setEnabled(selected)
        self.remove_action.setEnabled(selected)
        for action in (self.color_action, self.automatic_action):
            action.setEnabled(selected and self.view is self.products)
        self.add_action.setToolTip(
            self.tr("{0} (Ins)").format(self.add_actions[self.tabs.currentIndex()].iconText())
        )
        self.selection_moved.emit()
