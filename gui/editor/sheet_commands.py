"""The commands that make the editor's tables work like a spreadsheet, and their menus."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QPoint, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QHeaderView, QMenu

from gui.editor.blocks import Blocks
from gui.editor.editor import InstanceEditor
from gui.shell import Shell, Shortcut


class SheetCommands(QObject):
    def __init__(self, shell: Shell, editor: InstanceEditor) -> None:
        super().__init__(shell)
        self._shell, self._editor = shell, editor
        self._blocks = {view: Blocks(view) for view in editor.all_views}
        keys, add, menu = QKeySequence.StandardKey, self._command, "edit.clipboard"
        self._clipboard = [
            add("cut", self.tr("Cu&t"), self.cut, keys.Cut, menu),
            add("copy", self.tr("&Copy"), self.copy, keys.Copy, menu),
            add("paste", self.tr("&Paste"), self.paste, keys.Paste, menu),
        ]
        self._filling = [
            add("fill_down", self.tr("Fill &Down"), self.fill_down, "Ctrl+D"),
            add("clear_cells", self.tr("C&lear Cells"), self.clear, "Del"),
        ]
        self._duplicate = add("duplicate", self.tr("D&uplicate"), self.duplicate, "Ctrl+Shift+D")
        self._moving = [
            add("machine_earlier", self.tr("Move Machine &Earlier"), self.move_earlier, "Alt+Left"),
            add("machine_later", self.tr("Move Machine Late&r"), self.move_later, "Alt+Right"),
        ]
        self._sorting = [
            add("sort_ascending", self.tr("Sort &Ascending"), self.sort_ascending, "Alt+Up"),
            add("sort_descending", self.tr("Sort De&scending"), self.sort_descending, "Alt+Down"),
            add("unsort", self.tr("&Original Order"), self.unsort, "Alt+Home"),
            add("filter", self.tr("&Filter…"), self.filter, keys.Find),
        ]
        self._sorting[-1].setShortcutContext(Qt.ShortcutContext.WindowShortcut)
        _fill(editor.menu, self._sorting, self._filling, [self._duplicate, *self._moving])
        shell.place(editor.menu.menuAction(), "edit.selection")
        shell.place(editor.feature_menu.menuAction(), "edit.add")
        for view in editor.all_views:
            for widget in (view, view.horizontalHeader(), view.verticalHeader()):
                widget.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
                widget.customContextMenuRequested.connect(self._offer)
            view.table.rearranged.connect(self._refresh)
            view.table.dataChanged.connect(self._refresh)
            view.table.dataChanged.connect(shell.take_back_refusal)
        editor.selection_moved.connect(self._refresh)
        editor.selection_moved.connect(shell.take_back_refusal)
        editor.refused.connect(shell.refuse)

    def cut(self) -> None:
        self._on_cells(Blocks.cut)

    def copy(self) -> None:
        self._on_cells(Blocks.copy)

    def paste(self) -> None:
        self._on_cells(Blocks.paste)

    def fill_down(self) -> None:
        self._on_cells(Blocks.fill_down)

    def clear(self) -> None:
        self._on_cells(Blocks.clear)

    def duplicate(self) -> None:
        view = self._editor.focus_table(self._editor.view)
        with self._editor.explaining():
            change, copies = view.table.duplicated(view.selected_items())
            view.table.commit(change)
            view.select_items(copies)

    def move_earlier(self) -> None:
        self._move_machine(-1)

    def move_later(self) -> None:
        self._move_machine(1)

    def sort_ascending(self) -> None:
        self._sort(max(0, self._editor.view.currentIndex().column()))

    def sort_descending(self) -> None:
        self._sort(max(0, self._editor.view.currentIndex().column()), descending=True)

    def unsort(self) -> None:
        self._sort(None)

    def filter(self) -> None:
        editor = self._editor
        editor.focus_table(editor.view if editor.view.table.sortable else editor.jobs)
        editor.filter.begin()

    def _command(self, name: str, text: str, slot: Callable[[], None], keys: Shortcut, *menu: str) -> QAction:
        """Its keys work in a table alone, which leaves them to text fields and charts elsewhere."""
        action = self._shell.add_command(name, text, slot, *menu, shortcut=keys)
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        for view in self._editor.all_views:
            view.addAction(action)
        return action

    def _on_cells(self, command: Callable[[Blocks], None]) -> None:
        with self._editor.explaining():
            command(self._blocks[self._editor.focus_table(self._editor.view)])

    def _sort(self, column: int | None, descending: bool = False) -> None:
        view = self._editor.focus_table(self._editor.view)
        table, current = view.table, max(0, view.currentIndex().column())
        step = (
            self.tr("Original Order")
            if column is None
            else self.tr("Sort by {0}").format(table.titles()[column])
        )
        table.arrange(table.arrangement._replace(column=column, descending=descending), step)
        view.select_items(table.shown[:1], range(current, current + 1))
        view.setColumnWidth(
            current, max(view.columnWidth(current), view.horizontalHeader().sectionSizeHint(current))
        )

    def _machine(self) -> int | None:
        """The one whose row or column the user is on."""
        editor, index = self._editor, self._editor.view.currentIndex()
        if not index.isValid():
            return None
        if editor.view is editor.jobs:
            return editor.job_table.machine_of(index.column())
        return index.row() if editor.view is editor.machines else None

    def _move_machine(self, step: int) -> None:
        editor, machine = self._editor, self._machine()
        view, table = editor.focus_table(editor.view), editor.machine_table
        editor.withdraw_rows()
        if machine is None or not view.currentIndex().isValid() or not 0 <= machine < len(table.names):
            return
        if not 0 <= machine + step < len(table.names):
            return
        row, column = view.currentIndex().row(), view.currentIndex().column()
        table.commit(table.moved(machine, machine + step))
        row, column = (row, column + step) if view is editor.jobs else (row + step, column)
        view.select_items([view.table.shown[row]], range(column, column + 1))

    def _offer(self, place: QPoint) -> None:
        editor, view, source = self._editor, self._editor.view, self.sender()
        header = source if isinstance(source, QHeaderView) else None
        section = header.logicalIndexAt(place) if header else -1
        if header is view.horizontalHeader() and section >= 0:
            view.selectColumn(section)
        elif section >= 0 and section not in view.selected_rows():
            view.selectRow(section)
        rows = [editor.row_action, self._duplicate, *editor.selection_actions]
        groups = [self._clipboard, self._filling, rows, self._moving, self._sorting]
        if header is view.horizontalHeader():
            groups = [self._sorting, self._moving, self._clipboard]
        menu = QMenu(view)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        _fill(menu, *([action for action in group if action.isEnabled()] for group in groups))
        menu.popup((header or view).viewport().mapToGlobal(place))

    def _refresh(self) -> None:
        view = self._editor.view
        selected, table, machine = view.selectionModel().hasSelection(), view.table, self._machine()
        for action in (*self._clipboard[:2], *self._filling):
            action.setEnabled(selected)
        self._duplicate.setEnabled(selected and table.sortable)
        for action in self._moving:
            action.setEnabled(machine is not None)
        for action in self._sorting[:2]:
            action.setEnabled(table.sortable)
        self._sorting[2].setEnabled(table.arrangement.column is not None)


def _fill(menu: QMenu, *groups: list[QAction]) -> None:
    for group in filter(None, groups):
        if not menu.isEmpty():
            menu.addSeparator()
        menu.addActions(group)
