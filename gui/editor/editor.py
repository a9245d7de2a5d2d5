"""The instance editor: its tables, and the commands that add, rename and remove their rows."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from PySide6.QtCore import QItemSelectionModel, QModelIndex, QSize, Qt, Signal
from PySide6.QtGui import QAction, QColor, QKeySequence, QResizeEvent, QShortcut
from PySide6.QtWidgets import (
    QColorDialog,
    QHBoxLayout,
    QMenu,
    QTabWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from core.editing.cells import FIRST_TIME
from core.editing.columns import Form
from core.editing.features import LABELS
from core.editing.merging import is_blank
from core.model.errors import InputError
from core.model.fields import Field
from gui.editor.fields import InstanceFields
from gui.editor.filter_bar import FilterBar
from gui.editor.plant.feature_menu import FeatureMenu
from gui.editor.plant.tab import PlantTab
from gui.editor.shown import ShownFeatures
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
        self.document = document
        self.features = features = ShownFeatures(document)
        self._product_table = ProductTable(document, features)
        self.machine_table = MachineTable(document, features)
        self.job_table = JobTable(document, features)
        self.jobs = TableView(self.job_table)
        self.products = TableView(self._product_table)
        self.machines = TableView(self.machine_table)
        self.factories = TableView(FactoryTable(document, features))
        self.views = (self.jobs, self.products, self.machines, self.factories)
        self.plant = PlantTab(document, features, self.explaining)
        self.all_views = (*self.views, *self.plant.views)
        self.feature_menu = FeatureMenu(self)
        self.fields = InstanceFields(document, self.explaining)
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
        self.plant.currentChanged.connect(self._show_table)
        self.fields.remarked.connect(self.remark)
        within = Qt.ShortcutContext.WidgetWithChildrenShortcut
        for keys, slot, name in (
            (("Ctrl+PgDown", "Ctrl+Tab"), self._next_table, self.tr("Next Table")),
            (("Ctrl+PgUp", "Ctrl+Shift+Tab"), self._previous_table, self.tr("Previous Table")),
        ):
            shortcut = QShortcut(QKeySequence(), self, slot, context=within)
            shortcut.setKeys(list(map(QKeySequence, keys)))
            shortcut.setWhatsThis(name)
        self.products.activated.connect(self._product_activated)
        for view in self.all_views:
            view.horizontalHeader().sectionDoubleClicked.connect(self._rename_column)
            view.table.columns_changed.connect(self._fit_columns)
            view.table.remarked.connect(self.remark)
            view.selectionModel().selectionChanged.connect(self._refresh_actions)
        features.changed.connect(self._show_tabs)
        document.instance_changed.connect(self._show_tabs)
        document.instance_changed.connect(self.note.hide)
        document.loaded.connect(self._start_afresh)
        document.remarked.connect(self._announce)

    @property
    def view(self) -> TableView:
        return (
            self.plant.view
            if self.tabs.currentWidget() is self.plant
            else self.views[self.tabs.currentIndex()]
        )

    @property
    def row_action(self) -> QAction:
        """The command that adds a row to the table in view."""
        return dict(zip(self.views, self.add_actions, strict=True)).get(self.view, self.add_action)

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
        self.tabs.addTab(self.plant, self.tr("Plant"))
        self._row_buttons = []
        corner = QWidget()
        buttons = QHBoxLayout(corner)
        buttons.setContentsMargins(0, 0, 6, 2)
        buttons.setSpacing(0)
        for action in (self.add_action, self.remove_action):
            button = QToolButton(toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            button.setIconSize(QSize(15, 15))
            button.setDefaultAction(action)
            buttons.addWidget(button)
            self._row_buttons.append(button)
        more = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        more.setIconSize(QSize(15, 15))
        more.setDefaultAction(self.menu.menuAction())
        more.setProperty("role", "more")
        set_icon(self.menu.menuAction(), "more")
        self.menu.menuAction().setIconVisibleInMenu(False)
        self.menu.menuAction().setToolTip(self.tr("Sort, filter, fill down and more"))
        buttons.addWidget(more)
        self.tabs.setCornerWidget(corner)
        self.fields.add_menu(self.feature_menu)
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
        if view in self.plant.views:
            self.plant.setCurrentIndex(self.plant.views.index(view))
        self.tabs.setCurrentWidget(view if view in self.views else self.plant)
        view.setFocus()
        return view

    def go_to_field(self, field: Field[Any], heading: str | None = None) -> None:
        """Bring forward the first cell that holds a field, or with a heading a label."""
        for view in self.all_views:
            table = view.table
            # The plant's settings have a field in each row.
            for item in range(len(table.names)) if view is self.plant.settings else table.shown[:1] or [0]:
                for column in range(table.columnCount()):
                    held = table.column_at(item, column)
                    if held.field is field and heading in (None, held.part):
                        self.focus_table(view).select_items([item], range(column, column + 1))
                        return

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_buttons()

    def withdraw_rows(self) -> None:
        """An offered row must not slip into an edit that is about something else."""
        for view in self.all_views:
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

    def _rename_column(self, column: int) -> None:
        view, held = self.view, self.view.table.columns[column]
        if view is self.jobs and self.job_table.machine_of(column) is not None:
            self.edit_name(self.machines, column - FIRST_TIME)
        elif view is self.plant.families and column:
            self.edit_name(view, column - 1)
        elif held.field in LABELS:
            self.feature_menu.rename_heading(held.field, held.part)

    def _return_to_table(self) -> None:
        self.view.setFocus()

    def _next_table(self, step: int = 1) -> None:
        if self.view.finish_entry():
            views = [*self.views, *self.plant.offered()]
            view = self.focus_table(views[(views.index(self.view) + step) % len(views)])
            if not view.selectionModel().hasSelection():
                view.selectionModel().select(view.currentIndex(), QItemSelectionModel.SelectionFlag.Select)

    def _previous_table(self) -> None:
        self._next_table(-1)

    def _show_table(self) -> None:
        self.filter.serve(self.view.table)
        self._refresh_actions()

    def _product_activated(self, index: QModelIndex) -> None:
        if index.column() == self._product_table.color_column and self.color_action.isEnabled():
            self._choose_color()

    def _choose_color(self) -> None:
        items, table = self.products.selected_items(), self._product_table
        color = QColorDialog.getColor(QColor(table.color(items[0])), self, self.tr("Product Colour"))
        if color.isValid():
            table.commit(table.recolored(items, color.name()))

    def _clear_color(self) -> None:
        self._product_table.commit(self._product_table.recolored(self.products.selected_items(), None))

    def remark(self, text: str) -> None:
        self._show_note(text)
        self.remarked.emit(text)

    def _show_note(self, text: str, *, refused: bool = False) -> None:
        set_refused(self.note, refused)
        self.note.setText(text)
        self.note.show()

    def _announce(self, text: str) -> None:
        self.focus_table(self.view)
        self.remark(text)

    def _show_tabs(self) -> None:
        self.plant.show_offered()
        index, needed = self.tabs.indexOf(self.plant), bool(self.plant.offered())
        if self.tabs.isTabVisible(index) != needed:
            self.tabs.setTabVisible(index, needed)
            self._fit_buttons()

    def _fit_buttons(self) -> None:
        """In a narrow panel, the tabs need the room of the buttons' words."""
        metrics, style = self.fontMetrics(), Qt.ToolButtonStyle
        words = sum(metrics.horizontalAdvance(button.text()) + 42 for button in self._row_buttons)
        roomy = self.tabs.tabBar().sizeHint().width() + words + 36 <= self.width()
        for button in self._row_buttons:
            button.setToolButtonStyle(style.ToolButtonTextBesideIcon if roomy else style.ToolButtonIconOnly)

    def _fit_columns(self) -> None:
        self._fit(next(view for view in self.all_views if view.table is self.sender()))

    def _fit(self, view: TableView) -> None:
        view.fit_columns()
        least: dict[int, int] = {}
        if view is self.products:
            # "Automatic" may give way to a code, and in some languages it is the shorter.
            color = self._product_table.color_column
            least = {color: view.fontMetrics().horizontalAdvance("#dddddd") + 2 * SWATCH_SIZE + 6}
            least[0] = 200 if color == 2 else 0
        elif view in (self.machines, self.factories):
            least[0] = 260 if view.table.columnCount() == 1 + (view is self.machines) else 0
        elif view is self.plant.settings:
            least[0] = 170
        for column, width in least.items():
            view.setColumnWidth(column, max(view.columnWidth(column), width))

    def _start_afresh(self) -> None:
        for view in self.all_views:
            view.table.show_as(Arrangement())
            view.reset()
            view.go_to_start()
            self._fit(view)
        self.filter.hide()
        self._show_table()
        if is_blank(self.document.instance):
            self.focus_table(self.jobs)
            hint = self.tr(
                "Type over the cells, or paste a table. Tab moves on, and adds a row after the last cell. "
                "Ctrl+PgDown goes to the products and their assembly times."
            )
            self._show_note(hint)

    def _refresh_actions(self) -> None:
        selected = self.view.selectionModel().hasSelection()
        table = self.view.table
        self.add_action.setEnabled(table.growing)
        self.rename_action.setEnabled(selected and table.columns[0].form is Form.NAME)
        self.remove_action.setEnabled(selected and table.growing)
        for action in (self.color_action, self.automatic_action):
            action.setEnabled(selected and self.view is self.products)
        self.add_action.setToolTip(self.tr("{0} (Ins)").format(self.row_action.iconText()))
        self.selection_moved.emit()
