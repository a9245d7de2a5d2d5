"""Copying, pasting, filling and clearing the selected cells of a table. Refusals are InputErrors."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal, InvalidOperation
from functools import lru_cache, partial
from typing import NamedTuple, TypeVar

from PySide6.QtCore import QMimeData, QObject
from PySide6.QtWidgets import QApplication

from core.editing import merging
from core.editing.cells import ASSEMBLY, FIRST_TIME, NAME, Cell
from core.editing.columns import MATRIX, Form
from core.formats.clipboard import block, pasted_table
from core.formats.tables.vocabulary import Role, role_named
from core.model.errors import InputError
from core.model.instance import Instance
from gui.editor.cell_reading import DASHES, pasted_values
from gui.editor.table_paste import TablePaste
from gui.editor.table_view import TableView
from gui.text.language import core_text
from gui.text.numbers import own_mark
from gui.widgets.waiting import wait_for

_T = TypeVar("_T")
_Spans = list[tuple[range, range]]


class _Written(NamedTuple):
    instance: Instance
    remarks: list[str]


class Blocks(QObject):
    """Whatever grows with the number of cells is done through `_wait`, and must not touch the view."""

    def __init__(self, view: TableView) -> None:
        super().__init__(view)
        self._view, self._table = view, view.table
        self._whole_tables = TablePaste(view)

    def copy(self) -> None:
        """As in a spreadsheet, cells that lie apart close up."""
        table, items, mark = self._table, self._view.selected_items(), own_mark()
        number = lru_cache(maxsize=None)(_number)
        readers = [(k, number if table.holds_numbers(k) else str) for k in self._view.selected_columns()]

        def write() -> tuple[str, str]:
            cells: block.Block = [[read(table.text(item, k)) for k, read in readers] for item in items]
            return block.to_text(cells, mark), block.to_html(cells, mark)

        text, html = self._wait(self.tr("Copying…"), write)
        data = QMimeData()
        data.setText(text)
        data.setHtml(html)
        QApplication.clipboard().setMimeData(data)

    def cut(self) -> None:
        self.copy()
        self._empty(self.tr("Cut"))

    def clear(self) -> None:
        self._empty(self.tr("Clear Cells"))

    def fill_down(self) -> None:
        """Each column's first selected cell goes into the rest. A lone cell takes the one above."""
        table, spans = self._table, self._view.selected_spans()
        filling = [k for k in self._view.selected_columns() if table.columns[k].form is not Form.NAME]
        if not filling:
            raise InputError(self.tr("names must differ, so they cannot be filled down"))

        def filled() -> dict[Cell, str]:
            texts: dict[Cell, str] = {}
            for column in filling:
                if rows := sorted({row for rows, columns in spans if column in columns for row in rows}):
                    source = rows[0] if len(rows) > 1 else max(0, rows[0] - 1)
                    text = table.text(table.shown[source], column)
                    texts |= {(table.shown[row], column): text for row in rows}
            return texts

        self._write(filled, self.tr("Fill Down"))

    def paste(self) -> None:
        """From the selection's first cell. A block with another header, or too wide, is read as a table."""
        table, view = self._table, self._view
        rows = view.selected_rows() or [max(0, view.currentIndex().row())]
        columns = view.selected_columns() or [max(0, view.currentIndex().column())]
        top, left, titles = rows[0], columns[0], table.titles()
        text, room = QApplication.clipboard().text(), (table.rowCount() - top, len(titles) - left)
        lines, named = self._wait(
            self.tr("Pasting…"), lambda: (block.from_text(text, room), pasted_table.names_its_columns(text))
        )
        if not lines:
            raise InputError(self.tr("there are no cells on the clipboard"))
        width = len(lines[0])
        header = [title.casefold() for title in titles[left : left + width]]
        own_header = len(lines) > 1 and [cell.casefold() for cell in lines[0]] == header
        if (placed := table.placed(lines, top, left)) is not None:
            self._write(placed.copy, self.tr("Paste"), mark=own_mark())
        elif own_header and not (
            named and table.kind == "job" and left == NAME and merging.is_blank(table.instance)
        ):
            self._paste_cells(lines[1:], rows, columns)
        elif table.kind == "product" and len(lines) > 1 and (found := self._product_columns(lines[0], named)):
            self._paste_products(lines, found)
        elif named and table.kind:
            self._whole_tables.paste(pasted_table.as_file(text))
        elif self._among_times(lines, left) and (
            (headed := pasted_table.starts_with_header(lines, left)) or width > room[1]
        ):
            work = partial(
                pasted_table.completed, lines, headed, table.document.instance, table.shown[top:], left
            )
            self._whole_tables.paste(
                self._wait(self.tr("Pasting…"), work), guessed=True, in_place=left > NAME
            )
        elif width > room[1]:
            cause = self.tr("the block is {0:,} columns wide, but from “{1}” there is room for {2:,}")
            raise InputError(cause.format(width, titles[left], room[1]))
        else:
            self._paste_cells(lines, rows, columns)

    def _among_times(self, lines: list[list[str]], left: int) -> bool:
        """Whether a block may be a table of jobs. A plant's columns past the times are no machines."""
        table, end = self._table, FIRST_TIME + self._table.instance.machines
        if table.kind != "job" or not DASHES.isdisjoint(lines[0][max(0, FIRST_TIME - left) :]):
            return False
        return len(table.columns) == end or left + len(lines[0]) <= end

    def _paste_cells(self, lines: list[list[str]], rows: list[int], columns: list[int]) -> None:
        """A block is repeated over a selection that it divides evenly."""
        table, spans, width = self._table, self._view.selected_spans(), len(lines[0])
        if len(rows) % len(lines) or len(columns) % width:
            rows = list(range(rows[0], rows[0] + len(lines)))
            columns = list(range(columns[0], columns[0] + width))
        shown, count = table.shown, len(table.names)
        items = [shown[row] if row < len(shown) else count + row - len(shown) for row in rows]

        if not table.growing and items[-1] >= count:
            raise InputError(self.tr("the block has more rows than there is room for"))

        def placed() -> dict[Cell, str]:
            if len(lines) == width == 1 and spans:
                return dict.fromkeys(self._cells(spans), lines[0][0])
            return {
                (item, column): lines[down % len(lines)][across % width]
                for down, item in enumerate(items)
                for across, column in enumerate(columns)
            }

        added = sum(item >= count or item == table.offered for item in items)
        remarks = [self.tr("Rows added at the end: {0:,}.").format(added)] if added else []
        self._write(placed, self.tr("Paste"), remarks, own_mark())
        if len(lines) * width > 1:
            self._view.select_items(items, range(columns[0], columns[-1] + 1))

    def _product_columns(self, header: Sequence[str], named: bool) -> dict[int, int]:
        """For the header of a list of products, which of its cells each of the table's columns takes."""
        table, folded = self._table, [cell.casefold() for cell in header]
        roles = [known[0] if known else None for known in map(role_named, header)]
        found = {
            column: folded.index(title.casefold())
            for column, title in enumerate(table.titles())
            if title.casefold() in folded and table.editable(column)
        }
        if named:
            found |= {
                k: roles.index(r) for k, r in ((NAME, Role.PRODUCT), (ASSEMBLY, Role.ASSEMBLY)) if r in roles
            }
        # The Products table has a column "Jobs" too, which only counts them.
        of_jobs = any(role is Role.JOB and cell != "jobs" for cell, role in zip(folded, roles, strict=True))
        return found if NAME in found and len(found) > 1 and not of_jobs else {}

    def _paste_products(self, lines: list[list[str]], found: Mapping[int, int]) -> None:
        """The cells go to the products that the block names, wherever their rows are."""
        table, (header, *body), name = self._table, lines, found[NAME]
        table.withdraw_row()
        numbers = (
            {} if merging.is_blank(table.instance) else {known: k for k, known in enumerate(table.names)}
        )
        texts: dict[Cell, str] = {}
        for line in filter(any, body):
            if not line[name] or (item := numbers.setdefault(line[name], len(numbers)), NAME) in texts:
                raise InputError(self.tr("each row of the block must name another product"))
            texts |= {(item, column): line[k] for column, k in found.items()}
        skipped = [title for k, title in enumerate(header) if title and k not in found.values()]
        remarks = [self.tr("Columns skipped: {0}.").format(", ".join(skipped))] if skipped else []
        self._write(texts.copy, self.tr("Paste"), remarks, own_mark())

    def _cells(self, spans: _Spans) -> list[Cell]:
        shown = self._table.shown
        return [(shown[row], column) for rows, columns in spans for row in rows for column in columns]

    def _empty(self, step: str) -> None:
        table, spans = self._table, self._view.selected_spans()
        columns = {
            k
            for k in self._view.selected_columns()
            if table.columns[k].form not in (Form.NAME, Form.DERIVED)
            and table.columns[k].field is not Instance.product_of
        }
        if not columns:
            raise InputError(self.tr("names and totals cannot be cleared; Remove (Ctrl+Del) takes rows"))
        self._write(lambda: {cell: "" for cell in self._cells(spans) if cell[1] in columns}, step)

    def _write(
        self, texts: Callable[[], Mapping[Cell, str]], step: str, remarks: Sequence[str] = (), mark: str = "."
    ) -> None:
        written = self._wait(self.tr("Changing the cells…"), lambda: self._written(texts(), mark))
        self._table.commit((written.instance, step), *remarks, *written.remarks)

    def _written(self, texts: Mapping[Cell, str], mark: str) -> _Written:
        table, matrix = self._table, core_text(MATRIX)
        # The word only stands for a machine's matrix, which stays.
        kept = {
            cell
            for cell, text in texts.items()
            if text == matrix and cell[0] < len(table.names) and table.text(*cell) == matrix
        }
        texts = {cell: text for cell, text in texts.items() if cell not in kept} if kept else texts
        values, remarks = pasted_values(texts, table.column_at, table.instance, mark, self._place)
        if not values:
            raise InputError(self.tr("these cells are worked out from the others"))
        return _Written(table.written(values), remarks)

    def _wait(self, text: str, work: Callable[[], _T]) -> _T:
        outcome = wait_for(self._view, text, work)
        assert outcome is not None
        return outcome

    def _place(self, cell: Cell) -> str:
        return self.tr("row {0:,}, column {1}").format(
            cell[0] + 1, core_text(self._table.column_at(*cell).title)
        )


def _number(text: str) -> Decimal | str:
    """A dash, an empty cell or a word among the numbers stays text."""
    try:
        return Decimal(text)
    except InvalidOperation:
        return text
