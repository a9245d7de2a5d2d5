"""A table with a spreadsheet's keys, which explains a wrong entry at the cell where it was typed."""

from collections.abc import Iterable
from itertools import groupby

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QModelIndex, QSize, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractItemDelegate, QApplication, QHeaderView, QMenuBar, QTableView, QWidget

from core.editing.columns import Form
from core.model.errors import InputError
from gui.editor.delegate import ENTER, TAB, Delegate
from gui.editor.entry import Entry
from gui.editor.pinned_names import PinnedNames
from gui.editor.table_model import SWATCH_SIZE, Index, InstanceTable
from gui.text.display import sentence
from gui.text.language import core_text
from gui.widgets.refusal import RefusalNote, set_refused

# With Ctrl, these go as far as they can: down or up, and right or left.
_EDGES = {
    Qt.Key.Key_Down: (1, 0),
    Qt.Key.Key_Up: (-1, 0),
    Qt.Key.Key_Right: (0, 1),
    Qt.Key.Key_Left: (0, -1),
    Qt.Key.Key_End: (1, 1),
    Qt.Key.Key_Home: (-1, -1),
}
_ROWS_IN_VIEW = 8
_Select = QItemSelectionModel.SelectionFlag
_Modifier = Qt.KeyboardModifier
_Hint = QAbstractItemDelegate.EndEditHint


class TableView(QTableView):
    def __init__(self, table: InstanceTable) -> None:
        super().__init__()
        self.table = table
        self.empty_text = ""  # Shown while it has no rows.
        self.problem = RefusalNote(self)
        self.problem.hidden.connect(self._repaint)
        self._explained = QModelIndex()
        self._tabbed_from: int | None = None  # Where typing along a row began. Enter returns there.
        self.just_refused = False
        self.typed_over = False  # The open entry was begun by typing, so every arrow key leaves it.
        self._pinned = PinnedNames(self, table)
        self._pinned.stackUnder(self.problem)
        self.setModel(table)
        self.setItemDelegate(Delegate(self))
        self.setWordWrap(False)
        self.setIconSize(QSize(SWATCH_SIZE, SWATCH_SIZE))
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        header = self.horizontalHeader()
        header.setTextElideMode(Qt.TextElideMode.ElideRight)
        header.setResizeContentsPrecision(50)
        # To paint itself, the header would otherwise ask about every row of each selected column.
        header.setSelectionModel(QItemSelectionModel(table, self))
        if isinstance(app := QApplication.instance(), QApplication):
            app.focusChanged.connect(self._focus_moved)
        table.refused.connect(self.explain)
        table.dataChanged.connect(self.problem.hide)
        self.verticalScrollBar().valueChanged.connect(self.problem.hide)
        self.horizontalScrollBar().valueChanged.connect(self.problem.hide)

    def selected_spans(self) -> list[tuple[range, range]]:
        """The rows and the columns of each selected rectangle."""
        selection = self.selectionModel().selection()
        spans = map(selection.at, range(selection.count()))
        return [(range(s.top(), s.bottom() + 1), range(s.left(), s.right() + 1)) for s in spans]

    def selected_rows(self) -> list[int]:
        return sorted({row for rows, _ in self.selected_spans() for row in rows})

    def selected_columns(self) -> list[int]:
        return sorted({column for _, columns in self.selected_spans() for column in columns})

    def selected_items(self) -> list[int]:
        return [self.table.shown[row] for row in self.selected_rows()]

    def current_item(self) -> int | None:
        index = self.currentIndex()
        return self.table.shown[index.row()] if index.isValid() else None

    def select_items(self, items: Iterable[int], columns: range | None = None) -> None:
        """Select those that are shown, in `columns` or in all, and bring the first into view."""
        table, model = self.table, self.selectionModel()
        rows, columns = table.rows_of(items), columns or range(table.columnCount())
        selection = QItemSelection()
        for _, pairs in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]):
            run = [row for _, row in pairs]
            selection.select(table.index(run[0], columns[0]), table.index(run[-1], columns[-1]))
        if rows:
            model.setCurrentIndex(table.index(rows[0], columns[0]), _Select.NoUpdate)
            self.scrollTo(table.index(rows[min(len(rows), _ROWS_IN_VIEW) - 1], columns[0]))
            self.scrollTo(self.currentIndex())
        model.select(selection, _Select.ClearAndSelect)

    def go_to_start(self) -> None:
        """The keys then work from the first cell, though nothing is selected."""
        self.selectionModel().setCurrentIndex(self.table.index(0, 0), _Select.NoUpdate)
        self.scrollTo(self.currentIndex())

    def fit_columns(self) -> None:
        """As wide as the first rows need, with room to type."""
        count = self.table.columnCount()
        items = self.table.shown[: min(100, 3000 // count + 1)]
        for column in range(count):
            self.setColumnWidth(column, self._width_for(column, items))

    def widen_columns(self) -> None:
        for column in range(self.table.columnCount()):
            width = self._width_for(column, self.table.shown[:20])
            self.setColumnWidth(column, max(width, self.columnWidth(column)))

    def explain(self, index: Index, problem: str) -> None:
        self._explained = self.table.index(index.row(), index.column())
        self.problem.show_at(self.visualRect(index).translated(self.viewport().pos()), problem)
        self.viewport().update()

    def finish_entry(self) -> bool:
        """Take in the open entry, if there is one. A wrong one stays open, and is explained."""
        index = self.currentIndex()
        entry = self.indexWidget(index)
        if not isinstance(entry, Entry):
            return True
        if problem := self.table.problem(index, entry.text()):
            self.typed_over = False
            set_refused(entry, True)
            entry.selectAll()
            entry.list.hide()
            self.explain(index, problem)
            return False
        self.commitData(entry)
        self.closeEditor(entry, _Hint.NoHint)
        if (item := self.current_item()) is not None:
            column = index.column()
            self.setColumnWidth(column, max(self.columnWidth(column), self._width_for(column, [item])))
        return True

    def move_on(self, event: QKeyEvent, typed_over: bool = False) -> bool:
        """Do as Tab, Enter or an arrow key asks. False if Tab has no cell to go to."""
        back = bool(event.modifiers() & _Modifier.ShiftModifier) or event.key() == Qt.Key.Key_Backtab
        row, column = self.currentIndex().row(), self.currentIndex().column()
        start = self._tabbed_from
        if event.key() in TAB:
            columns = list(filter(self.table.editable, range(self.table.columnCount())))
            ahead = [k for k in columns if (k < column if back else k > column)]
            end = -1 if back else 0
            if not ahead:
                return self._go_to(row + (-1 if back else 1), columns[end], may_add=True)
            self._go_to(row, ahead[end])
            self._tabbed_from = column if start is None and typed_over else start
        elif event.key() in ENTER:
            column = column if start is None else start
            if not self._go_to(row + (-1 if back else 1), column, may_add=typed_over or start is not None):
                self._go_to(row, column)
        else:
            self.keyPressEvent(event)
        return True

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        self.typed_over = False
        if hint == _Hint.RevertModelCache:
            self.problem.hide()
            self.table.forget_refused_entry(self.currentIndex())

    def scrollTo(
        self, index: Index, hint: QTableView.ScrollHint = QTableView.ScrollHint.EnsureVisible
    ) -> None:
        super().scrollTo(index, hint)
        hidden = self._pinned.covered() - self.columnViewportPosition(index.column())
        if index.column() > 0 and hidden > 0:
            self.horizontalScrollBar().setValue(self.horizontalScrollBar().value() - hidden)

    def updateGeometries(self) -> None:
        super().updateGeometries()
        self._pinned.place()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.empty_text and not self.table.rowCount():
            with QPainter(self.viewport()) as painter:
                painter.setPen(self.palette().placeholderText().color())
                flags = Qt.AlignmentFlag.AlignCenter.value | Qt.TextFlag.TextWordWrap.value
                painter.drawText(self.viewport().rect().adjusted(20, 0, -20, 0), flags, self.empty_text)
        if self.table.has_refused_entries() or not self.problem.isHidden():
            with QPainter(self.viewport()) as painter:
                self._paint_refusals(painter)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self.problem.hide()
        key, shift = event.key(), event.modifiers() & _Modifier.ShiftModifier
        control = event.modifiers() & _Modifier.ControlModifier
        editing, current = self.state() == QTableView.State.EditingState, self.currentIndex()
        if editing or not current.isValid():
            super().keyPressEvent(event)
        elif key in TAB or (key in ENTER and self.table.editable(current.column())):
            # Qt gives the focus to the next field if Tab is not accepted.
            event.setAccepted(self.move_on(event))
        elif key == Qt.Key.Key_Space and (shift or control):
            rows = self.selected_rows() or [current.row()]
            columns = self.selected_columns() or [current.column()]
            top, bottom = (0, self.table.rowCount() - 1) if control else (rows[0], rows[-1])
            left, right = (0, self.table.columnCount() - 1) if shift else (columns[0], columns[-1])
            whole = QItemSelection(self.table.index(top, left), self.table.index(bottom, right))
            self.selectionModel().select(whole, _Select.ClearAndSelect)
        elif key == Qt.Key.Key_Escape:
            if self.table.refused_entry(current):
                self.table.forget_refused_entry(current)
            else:
                self.table.withdraw_row()
                self.clearSelection()
        else:
            self.typed_over = bool(event.text())
            if control and key in _EDGES:
                # To Qt, Ctrl would mean to leave the selection behind.
                edge = self._edge(*_EDGES[Qt.Key(key)])
                corner = self._anchor() if shift else edge
                self.selectionModel().setCurrentIndex(edge, _Select.NoUpdate)
                self.selectionModel().select(QItemSelection(corner, edge), _Select.ClearAndSelect)
            else:
                super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.typed_over = False
        super().mousePressEvent(event)

    def _width_for(self, column: int, items: Iterable[int]) -> int:
        metrics, table = self.fontMetrics(), self.table
        digit = metrics.horizontalAdvance("0")
        held = table.columns[column]
        texts = {
            table.titles()[column],
            core_text(held.empty),
            *(table.text(item, column)[:60] for item in items),
        }
        width = max(map(metrics.horizontalAdvance, texts)) + 20 + (18 if table.icon(0, column) else 0)
        least = 7 if table.holds_numbers(column) else 10
        if held.form is Form.MOMENT and table.instance.start:
            least = 17
        return min(max(width, least * digit), 28 * digit)

    def _go_to(self, row: int, column: int, *, may_add: bool = False) -> bool:
        table = self.table
        if row == table.rowCount() and may_add and table.growing and table.offered is None:
            try:
                row = table.rows_of([table.offer_row()])[0]
            except InputError as error:
                self.explain(self.currentIndex(), sentence(error))
                return True
        if not 0 <= row < table.rowCount():
            return False
        self.selectionModel().setCurrentIndex(table.index(row, column), _Select.ClearAndSelect)
        self.scrollTo(self.currentIndex())
        self._tabbed_from = None
        return True

    def _repaint(self) -> None:
        self.viewport().update()

    def _focus_moved(self, _old: QWidget | None, new: QWidget | None) -> None:
        """A menu, a dialog or another program leaves an offered row in place, to be pasted into."""
        elsewhere = new and self.window().isAncestorOf(new) and not isinstance(new, QMenuBar)
        if elsewhere and self.table.offered is not None:
            self._withdraw_soon()

    def _withdraw_soon(self) -> None:
        """Qt is still using the row while it tells of the move."""
        QTimer.singleShot(0, self, self._withdraw_if_left)

    def _withdraw_if_left(self) -> None:
        focus = self.window().focusWidget()
        within = focus is self or (focus is not None and self.isAncestorOf(focus))
        if not within or self.current_item() != self.table.offered:
            self.table.withdraw_row()

    def _paint_refusals(self, painter: QPainter) -> None:
        table, area = self.table, self.viewport().rect()
        self.problem.ensurePolished()
        colors = self.problem.palette()
        painter.setPen(QPen(colors.windowText(), 2, j=Qt.PenJoinStyle.MiterJoin))
        last = self.rowAt(area.bottom())
        for row in range(max(0, self.rowAt(0)), table.rowCount() if last < 0 else last + 1):
            for column in range(table.columnCount()):
                index = table.index(row, column)
                refused = table.refused_entry(index)
                if not (refused or (index == self._explained and not self.problem.isHidden())):
                    continue
                cell = self.visualRect(index).adjusted(1, 1, -1, -1)
                if refused:
                    painter.fillRect(cell, colors.window())
                    side = table.data(index, Qt.ItemDataRole.TextAlignmentRole)
                    painter.drawText(cell.adjusted(3, 0, -3, 0), side, refused.typed)
                painter.drawRect(cell)

    def _edge(self, down: int, right: int) -> QModelIndex:
        current, table = self.currentIndex(), self.table
        row = (current.row(), table.rowCount() - 1, 0)[down]
        return table.index(row, (current.column(), table.columnCount() - 1, 0)[right])

    def _anchor(self) -> QModelIndex:
        """The corner of the selection that lies opposite the current cell."""
        current, spans = self.currentIndex(), self.selected_spans()
        if not spans:
            return current
        rows, columns = spans[-1]
        row = rows[-1] if current.row() == rows[0] else rows[0]
        return self.table.index(row, columns[-1] if current.column() == columns[0] else columns[0])

    def currentChanged(self, current: Index, previous: Index) -> None:
        # Leaving an open editor may bring an explanation, which has to stay.
        if not self.just_refused:
            self.problem.hide()
        super().currentChanged(current, previous)
        self.just_refused, self._tabbed_from = False, None
        if self.table.changing:
            return
        if refused := self.table.refused_entry(current):
            self.explain(current, refused.problem)
        if self.table.offered not in (None, self.current_item()):
            self._withdraw_soon()
