"""What the editor's tables have in common."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any, ClassVar, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap
from PySide6.QtWidgets import QApplication

from core.editing import edits
from core.editing.cells import Cell, Values, write_cells
from core.editing.columns import HINTS, Column, Form, cell_choices, cell_text, columns_of
from core.editing.listing import Listing, matching, natural_key
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.names import check_name
from gui.charts.patterns import paint_swatch
from gui.editor.cell_reading import DATED, typed_value
from gui.editor.shown import ShownFeatures
from gui.editor.steps import Arrange, Arrangement
from gui.state.document import Document
from gui.text.display import sentence, tooltip
from gui.text.language import core_text

Index = QModelIndex | QPersistentModelIndex
# An edited instance, and the name of the undo step.
Change = tuple[Instance, str]

SWATCH_SIZE = 13
ROOT = QModelIndex()
_Role = Qt.ItemDataRole
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_FIXED = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _FIXED | Qt.ItemFlag.ItemIsEditable


class RefusedEntry(NamedTuple):
    """A refused entry, which stays in its cell until it is corrected or given up."""

    typed: str
    problem: str
    kept: str  # What the cell still holds.


class InstanceTable(QAbstractTableModel):
    """One row for each job, product, machine or factory, or without a `kind` for each entry of a list.

    Sorting and filtering only rearrange rows. `shown[row]` is the `item`: its number in the instance.

    A row that is `offered` is in the table's `instance`, and in the document only after its first entry.
    """

    kind: ClassVar[edits.Kind | None] = None
    growing: ClassVar[bool] = True
    sortable: ClassVar[bool] = False

    refused = Signal(QModelIndex, str)
    # An edit did more than was asked, and this says what.
    remarked = Signal(str)
    rearranged = Signal()
    columns_changed = Signal()

    def __init__(self, document: Document, features: ShownFeatures) -> None:
        super().__init__(document)
        self.document, self.features = document, features
        self.arrangement = Arrangement()
        self.changing = False
        self.offered: int | None = None
        self._offer: Change | None = None
        # By the row's name and the column's title.
        self._refused_entries: dict[tuple[str, str], RefusedEntry] = {}
        self.shown: Sequence[int] = ()
        self._listing: Listing | None = None
        self._rows = 0
        self._titles: Sequence[str] = ()
        # An entry is checked and then taken in, and would otherwise be worked out twice.
        self._checked: tuple[tuple[int, int, str], Change] | None = None
        self._readers = {
            _Role.DisplayRole.value: self._shown_text,
            _Role.EditRole.value: self.text,
            _Role.DecorationRole.value: self.icon,
            _Role.BackgroundRole.value: self.shade,
            _Role.ForegroundRole.value: self._ink,
            _Role.TextAlignmentRole.value: self._alignment,
            _Role.ToolTipRole.value: self._tooltip,
        }
        self._follow()
        document.instance_changed.connect(self._follow_document)
        features.changed.connect(self._follow_document)
        document.loaded.connect(self.start_afresh)

    def titles(self) -> Sequence[str]:
        return self._titles

    def names_in(self, instance: Instance) -> Sequence[str]:
        assert self.kind
        return instance.names(self.kind)

    def columns_in(self, instance: Instance) -> Sequence[Column]:
        assert self.kind
        return columns_of(instance, self.kind, self.features.now)

    def column_at(self, item: int, column: int) -> Column:
        """What a cell holds, even in a row that a paste is about to add."""
        return self.columns[column]

    def written(self, values: Values) -> Instance:
        """The instance with these values in its cells. Raises InputError."""
        assert self.kind
        return write_cells(self.instance, self.kind, values, self.columns)

    def placed(self, lines: list[list[str]], top: int, left: int) -> dict[Cell, str] | None:
        """Where a pasted block's cells go, if not simply where they land."""
        return None

    def added(self, after: int) -> tuple[Change, int]:
        """The instance with one more row, and its item. `after` is the item that the user is on."""
        raise NotImplementedError

    def removed(self, items: Sequence[int]) -> Change:
        raise NotImplementedError

    def duplicated(self, items: Sequence[int]) -> tuple[Change, range]:
        """The instance with copies of these items, and the copies."""
        raise NotImplementedError

    def side_effects(self, edited: Instance) -> list[str]:
        """What an edit does that was not plainly asked for."""
        return []

    def holds_numbers(self, column: int) -> bool:
        return column < len(self.columns) and self.columns[column].form in (
            Form.TIME,
            Form.COUNT,
            Form.DERIVED,
        )

    def start_afresh(self) -> None:
        self._refused_entries.clear()

    def sort_keys(self, column: int) -> Sequence[Any]:
        _, form, field, part, _ = self.columns[column]
        if field and form in (Form.TIME, Form.COUNT):
            numbers = field.of(self.instance)
            return list((numbers if part is None else numbers[:, part]).tolist())
        if field and form is Form.MOMENT:
            # No due date is the latest of all, and no release the earliest.
            clock, due = self.instance.clock, field is Instance.due
            none = math.inf if due else -math.inf
            return [
                none if each is None else clock.thousandths(each, due) for each in field.of(self.instance)
            ]
        texts = [self.text(item, column) for item in range(len(self.names))]
        return list(map(float, texts) if form is Form.DERIVED else map(natural_key, texts))

    def searched_texts(self) -> Iterable[str]:
        """Each row's name, with its product, family and labels."""
        forms = enumerate(column.form for column in self.columns)
        columns = [k for k, form in forms if form in (Form.NAME, Form.TEXT) and not self.columns[k].empty]
        return ("\t".join(self.text(item, k) for k in columns) for item in range(len(self.names)))

    def read_instance(self) -> None:
        """Work out, once for each instance, whatever painting needs."""

    def text(self, item: int, column: int) -> str:
        return core_text(cell_text(self.instance, item, self.column_at(item, column)))

    def description(self, item: int, column: int) -> str:
        return self.text(item, column)

    def icon(self, item: int, column: int) -> QIcon | None:
        return None

    def shade(self, item: int, column: int) -> QColor | None:
        return None

    def choices(self, item: int, column: int) -> Sequence[str]:
        """The names that are offered to someone who types in this cell."""
        return list(map(core_text, cell_choices(self.instance, self.column_at(item, column))))

    def editable(self, column: int) -> bool:
        return column < len(self.columns) and self.columns[column].form is not Form.DERIVED

    def step_of(self, item: int, column: int) -> str:
        """The name of the undo step that changes this cell."""
        if self.columns[column].form is Form.NAME:
            return self.tr("Rename {0}").format(self.names[item])
        return self.tr("Set {0} of {1}").format(self._titles[column], self.names[item])

    def edited(self, item: int, column: int, text: str) -> Change:
        """What typing this would give. Raises InputError."""
        step, held = self.step_of(item, column), self.column_at(item, column)
        if held.form is Form.NAME:
            check_name(text.strip())
            if self.kind:
                return edits.rename(self.instance, self.kind, item, text.strip()), step
        return self.written({(item, column): typed_value(text, held, self.instance)[0]}), step

    def problem(self, index: Index, text: str) -> str:
        """Why this cannot go in the cell, or nothing if it can."""
        try:
            self._entered(index, text)
        except InputError as error:
            return sentence(error)
        return ""

    def commit(self, change: Change, *remarks: str, quietly: bool = False) -> None:
        """`quietly` is for a caller whose remarks tell the side effects too."""
        said = " ".join([*remarks, *([] if quietly else self.side_effects(change[0]))])
        self.document.edit(*change)
        self.withdraw_row()
        if said:
            self.remarked.emit(said)

    def offer_row(self) -> int:
        """Show one more row, and give its item. Raises InputError."""
        self.withdraw_row()
        self._offer, self.offered = self.added(len(self.names) - 1)
        self._follow()
        return self.offered

    def withdraw_row(self) -> None:
        if self._offer:
            self._follow_document()

    def refused_entry(self, index: Index) -> RefusedEntry | None:
        return self._refused_entry(self.shown[index.row()], index.column()) if index.isValid() else None

    def has_refused_entries(self) -> bool:
        return bool(self._refused_entries)

    def forget_refused_entry(self, index: Index) -> None:
        if self.refused_entry(index):
            del self._refused_entries[self._key(self.shown[index.row()], index.column())]
            self.dataChanged.emit(index, index)

    def arrange(self, arrangement: Arrangement, step: str) -> None:
        """Sort or filter, as one undo step."""
        if arrangement == self.arrangement:
            self.show_as(arrangement)  # Edits may have left the rows out of order.
        else:
            self.document.history.push(Arrange(self, arrangement, step))

    def show_as(self, arrangement: Arrangement) -> None:
        if (arrangement.column or 0) >= len(self.columns):
            # Putting an empty column away is no undo step, so Redo may come to sort by it.
            arrangement = arrangement._replace(column=None)
        self.arrangement, self._listing = arrangement, None
        if arrangement != Arrangement():
            shown = matching(self.searched_texts(), arrangement.wanted)
            if arrangement.column is not None:
                shown.sort(key=self.sort_keys(arrangement.column).__getitem__, reverse=arrangement.descending)
            self._listing = Listing(self.names, shown)
        self._follow()
        self.rearranged.emit()

    def rows_of(self, items: Iterable[int]) -> list[int]:
        """Those that are shown."""
        wanted = set(items)
        return [row for row, item in enumerate(self.shown) if item in wanted]

    def describe(self, items: Sequence[int]) -> str:
        return self.listed([self.names[item] for item in items])

    def listed(self, names: Sequence[str]) -> str:
        return names[0] if len(names) == 1 else self.tr("{0} and {1:,} more").format(names[0], len(names) - 1)

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self._rows

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._titles)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if self.editable(index.column()) else _FIXED

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        reader = self._readers.get(role)
        return reader(self.shown[index.row()], index.column()) if reader and index.isValid() else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            if role == _Role.DisplayRole and self.growing and 0 <= section < self._rows:
                return "+" if self.shown[section] == self.offered else self.shown[section] + 1
            return _RIGHT if role == _Role.TextAlignmentRole else None
        if role == _Role.TextAlignmentRole:
            return self._alignment(0, section)
        if not 0 <= section < len(self._titles):
            return None
        if role == _Role.ToolTipRole:
            title, hint = self._titles[section], core_text(HINTS.get(self.column_at(0, section).field, ""))
            return tooltip(self.tr("{0}: {1}").format(title, hint) if hint and self.kind else title)
        if role != _Role.DisplayRole:
            return None
        arrow = " ↓" if self.arrangement.descending else " ↑"
        return self._titles[section] + (arrow if section == self.arrangement.column else "")

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        item, column = self.shown[index.row()], index.column()
        self.forget_refused_entry(index)
        try:
            edited, step = self._entered(index, str(value))
            held = self.column_at(item, column)
            assumed = typed_value(str(value), held, self.instance)[1] if held.form in DATED else []
            self.commit((edited, self._offer[1] if self._offer else step), *assumed)
        except InputError as error:
            if self._offer:
                self.commit(self._offer)
            problem = self.tr("Not changed. {0}").format(sentence(error))
            if str(value).strip():
                self._refused_entries[self._key(item, column)] = RefusedEntry(
                    str(value), problem, self.text(item, column)
                )
            self.refused.emit(index, problem)
            return False
        return True

    def _entered(self, index: Index, text: str) -> Change:
        item, column = self.shown[index.row()], index.column()
        # The table's own 1.234 is never in doubt, whatever the region.
        if text == self.text(item, column):
            return self.instance, ""
        if not (self._checked and self._checked[0] == (item, column, text)):
            self._checked = (item, column, text), self.edited(item, column, text)
        return self._checked[1]

    def _shown_text(self, item: int, column: int) -> str:
        return self.text(item, column) or core_text(self.column_at(item, column).empty)

    def _key(self, item: int, column: int) -> tuple[str, str]:
        return self.names[item], self._titles[column]

    def _refused_entry(self, item: int, column: int) -> RefusedEntry | None:
        entry = self._refused_entries.get(self._key(item, column))
        return entry if entry and entry.kept == self.text(item, column) else None

    def _ink(self, item: int, column: int) -> QColor | None:
        faint = item == self.offered or (self.column_at(item, column).empty and not self.text(item, column))
        return QApplication.palette().placeholderText().color() if faint else None

    def _alignment(self, _item: int, column: int) -> Qt.AlignmentFlag:
        return _RIGHT if self.holds_numbers(column) else _LEFT

    def _tooltip(self, item: int, column: int) -> str:
        if entry := self._refused_entry(item, column):
            return tooltip(self.tr("{0} The cell still holds {1}.").format(entry.problem, entry.kept))
        return tooltip(self.description(item, column))

    def _follow_document(self) -> None:
        self._offer = self.offered = None
        self._follow()
        if self._refused_entries:
            items = {name: item for item, name in enumerate(self.names)}
            columns = {title: column for column, title in enumerate(self._titles)}
            self._refused_entries = {
                (name, title): entry
                for (name, title), entry in self._refused_entries.items()
                if name in items and title in columns and self._refused_entry(items[name], columns[title])
            }

    def _follow(self) -> None:
        """Rows come and go at the end, and then all are redrawn; a reset would lose the user's place."""
        instance = self._offer[0] if self._offer else self.document.instance
        names, wanted = self.names_in(instance), self.columns_in(instance)
        self._checked = None
        if self._listing:
            self._listing.follow(names)
        shown = self._listing.shown if self._listing else range(len(names))
        self.changing, titles = True, self._titles
        if len(shown) < self._rows:
            self.beginRemoveRows(ROOT, len(shown), self._rows - 1)
            self._rows = len(shown)
            self.endRemoveRows()
        columns = len(wanted)
        if columns < len(self._titles):
            self.beginRemoveColumns(ROOT, columns, len(self._titles) - 1)
            self._titles = self._titles[:columns]
            self.endRemoveColumns()
        self.instance: Instance = instance
        self.names: Sequence[str] = names
        self.columns: Sequence[Column] = wanted
        self.shown = shown
        self.read_instance()
        now = [core_text(column.title) for column in wanted]
        if columns > len(self._titles):
            self.beginInsertColumns(ROOT, len(self._titles), columns - 1)
            self._titles = now
            self.endInsertColumns()
        self._titles = now
        if self.arrangement.column is not None and titles != self._titles:
            column = edits.follow(titles, self._titles, self.arrangement.column)
            self.arrangement = self.arrangement._replace(column=column)
        if len(shown) > self._rows:
            self.beginInsertRows(ROOT, self._rows, len(shown) - 1)
            self._rows = len(shown)
            self.endInsertRows()
        self.changing = False
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, columns - 1)
        if self._rows:
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, self._rows - 1)
            self.dataChanged.emit(self.index(0, 0), self.index(self._rows - 1, columns - 1))
        if titles != now:
            self.columns_changed.emit()


def time_shade(time: float, longest: float) -> QColor:
    """A wash of the accent colour, stronger for a longer time, that keeps text readable in both themes."""
    color = QApplication.palette().highlight().color()
    color.setAlphaF(0.38 * time / longest if longest else 0)
    return color


@lru_cache(maxsize=256)
def swatch(color: str, pattern: int) -> QIcon:
    """A product as the charts show it."""
    pixmap = QPixmap(4 * SWATCH_SIZE, 4 * SWATCH_SIZE)
    with QPainter(pixmap) as painter:
        painter.scale(4, 4)
        paint_swatch(painter, QRectF(0, 0, SWATCH_SIZE, SWATCH_SIZE), QColor(color), pattern)
    icon = QIcon(pixmap)
    icon.addPixmap(pixmap, QIcon.Mode.Selected)
    return icon
