"""A table's cells as they are in the file, with a box above each column to choose its role."""

from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QPersistentModelIndex,
    QSignalBlocker,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QFont, QPalette
from PySide6.QtWidgets import QApplication, QComboBox, QHeaderView, QTableView, QWidget

from core.formats.tables.grid import Grid, cell_text, column_letter
from core.formats.tables.layout import TableLayout
from core.formats.tables.reading import Reading
from core.formats.tables.vocabulary import TIMED, Role
from gui.text.display import tooltip
from gui.text.language import core_text

_Index = QModelIndex | QPersistentModelIndex
_Data = Qt.ItemDataRole
_ROOT = QModelIndex()
_GAP = 3
_BOX_FRAME = 50
_NUMERIC = (*TIMED, Role.FACTORIES, Role.QUANTITY, Role.ORDER_QUANTITY, Role.WEIGHT, Role.RANK)


def problem_color() -> QColor:
    return QColor("#ffb4ab" if QApplication.palette().base().color().lightness() < 128 else "#b3261e")


class Preview(QTableView):
    role_chosen = Signal(int, Role)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Preview"))
        self.cells = _Cells(self)
        self.setModel(self.cells)
        self.role_header = _RoleHeader(self)
        self.setHorizontalHeader(self.role_header)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalScrollBar().valueChanged.connect(self.role_header.place_boxes)

    def show_grid(self, grid: Grid, layout: TableLayout) -> None:
        self.cells.set_grid(grid, layout)
        self.role_header.set_boxes([self._role_box(column) for column in layout.roles])
        self.show_roles(layout)

    def show_roles(self, layout: TableLayout) -> None:
        """A box whose role is unclear is left empty."""
        for section, (box, role) in enumerate(
            zip(self.role_header.boxes, layout.roles.values(), strict=True)
        ):
            with QSignalBlocker(box):
                box.setCurrentIndex(box.findData(role))
            shown = self.fontMetrics().horizontalAdvance(box.currentText() or box.placeholderText())
            self.setColumnWidth(
                section, min(max(self.sizeHintForColumn(section) + 12, shown + _BOX_FRAME), 220)
            )

    def unclear_box(self) -> QComboBox | None:
        return next((box for box in self.role_header.boxes if box.currentIndex() < 0), None)

    def go_to(self, row: int | None, column: int | None) -> None:
        row = row or next(iter(self.cells.rows), None) if column is not None else row
        if row in self.cells.rows:
            section = self.cells.columns.index(column) if column in self.cells.columns else 0
            self.setCurrentIndex(self.cells.index(self.cells.rows.index(row), section))

    def _role_box(self, column: int) -> QComboBox:
        box = QComboBox(self.role_header)
        box.setAccessibleName(self.tr("Role of column {0}").format(column_letter(column)))
        for role, text in (
            (Role.JOB, self.tr("Job")),
            (Role.PRODUCT, self.tr("Product")),
            (Role.MACHINE, self.tr("Machine")),
            (Role.ASSEMBLY, self.tr("Assembly")),
            (Role.FACTORIES, self.tr("Factories")),
            (Role.LABEL, self.tr("Label")),
            (Role.IGNORED, self.tr("Skip")),
            (None, ""),
            (Role.ORDER, self.tr("Order")),
            (Role.DUE, self.tr("Due date")),
            (Role.RELEASE, self.tr("Release")),
            (Role.QUANTITY, self.tr("Quantity")),
            (Role.ORDER_QUANTITY, self.tr("Order quantity")),
            (Role.SETUP, self.tr("Set-up")),
            (Role.FAMILY, self.tr("Family")),
            (Role.WEIGHT, self.tr("Weight")),
            (Role.RANK, self.tr("Priority, 1 highest")),
            (Role.ALLOWED, self.tr("Allowed factories")),
            (None, ""),
            (Role.STEP, self.tr("Step")),
            (Role.WORK_CENTRE, self.tr("Work centre")),
            (Role.TIME, self.tr("Run time")),
        ):
            if role:
                box.addItem(text, role)
            else:
                box.insertSeparator(box.count())
        box.setPlaceholderText(self.tr("Choose…"))
        box.setMaxVisibleItems(box.count())
        box.view().setMinimumWidth(box.sizeHint().width())
        box.currentIndexChanged.connect(self._tell_role)
        return box

    def _tell_role(self) -> None:
        box = self.sender()
        assert isinstance(box, QComboBox)
        self.role_chosen.emit(self.cells.columns[self.role_header.boxes.index(box)], box.currentData())


class _RoleHeader(QHeaderView):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Horizontal, parent)
        self.boxes: list[QComboBox] = []
        self.setDefaultAlignment(Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop)
        self.setResizeContentsPrecision(50)
        self.sectionResized.connect(self.place_boxes)
        self.geometriesChanged.connect(self.place_boxes)

    def sizeHint(self) -> QSize:
        return QSize(0, 2 * self.fontMetrics().height() + 22)

    def set_boxes(self, boxes: list[QComboBox]) -> None:
        for box in self.boxes:
            box.hide()
            box.deleteLater()
        self.boxes = boxes
        self.place_boxes()
        for box in boxes:
            box.show()

    def place_boxes(self) -> None:
        top = self.fontMetrics().height() + 8
        height = self.sizeHint().height() - top - _GAP - 2
        for section, box in enumerate(self.boxes):
            left = self.sectionViewportPosition(section) + _GAP
            box.setGeometry(left, top, self.sectionSize(section) - 2 * _GAP, height)


class _Cells(QAbstractTableModel):
    """The filled rows and columns, numbered as in the file. Skipped cells are pale, and wrong ones red."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.set_grid(Grid(), TableLayout({}, (0,), {}))

    def set_grid(self, grid: Grid, layout: TableLayout) -> None:
        self.beginResetModel()
        self._grid, self._layout = grid, layout
        self.rows, self.columns = list(grid.rows), list(layout.roles)
        self._used: frozenset[int] = frozenset()
        self._causes: dict[tuple[int | None, int | None], str] = {}
        self.endResetModel()

    def set_reading(self, layout: TableLayout, reading: Reading) -> None:
        sheet = self._grid.sheet
        self._layout, self._used = layout, reading.rows.get(sheet, frozenset()) | set(layout.header_rows)
        own = (problem for problem in reading.problems if problem.sheet in ("", sheet))
        self._causes = {
            (problem.row or layout.header_rows[0], problem.column): problem.cause for problem in own
        }
        if self.rows:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.rows) - 1, len(self.columns) - 1))

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Data.DisplayRole) -> object:
        if role != _Data.DisplayRole:
            return None
        across = orientation == Qt.Orientation.Horizontal
        return column_letter(self.columns[section]) if across else str(self.rows[section])

    def data(self, index: _Index, role: int = _Data.DisplayRole) -> object:
        row, column = self.rows[index.row()], self.columns[index.column()]
        cell, cause = self._grid.rows[row].get(column), self._causes.get((row, column))
        if role == _Data.DisplayRole:
            return cell_text(cell)[:200]
        if role == _Data.ToolTipRole and (cause or cell):
            return tooltip(core_text(cause) if cause else cell_text(cell)[:1000])
        if role == _Data.BackgroundRole and cause:
            return QColor(230, 60, 50, 48)
        if role == _Data.ForegroundRole and cause:
            return problem_color()
        if role == _Data.ForegroundRole and (row not in self._used or self._role(column) is Role.IGNORED):
            return QApplication.palette().color(QPalette.ColorGroup.Disabled, QPalette.ColorRole.Text)
        if role == _Data.FontRole and row in self._layout.header_rows:
            font = QFont()
            font.setWeight(QFont.Weight.DemiBold)
            return font
        if role == _Data.TextAlignmentRole and self._role(column) in _NUMERIC:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None

    def _role(self, column: int) -> Role:
        return self._layout.roles[column]
